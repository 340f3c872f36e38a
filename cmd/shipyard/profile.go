package main

import (
	"strings"

	"plimsoll/internal/engine/model"
)

// The shares of an outline that take the wind.
const (
	roundSolidity = 0.6
	railSolidity  = 0.2
)

// profile is a side view, or a part of one.
type profile = []model.WindagePart

func outline(name string, points ...xy) model.WindagePart {
	part := model.WindagePart{Name: name}
	for _, p := range points {
		part.Outline = append(part.Outline, xy{cm(p[0]), cm(p[1])})
	}
	return part
}

func block(name string, aft, fwd, bottom, top float64) model.WindagePart {
	return outline(name, xy{aft, bottom}, xy{fwd, bottom}, xy{fwd, top}, xy{aft, top})
}

// mast tapers to a third of its width at the foot.
func mast(name string, x, width, foot, head float64) model.WindagePart {
	part := outline(name, xy{x - width/2, foot}, xy{x + width/2, foot}, xy{x + width/6, head}, xy{x - width/6, head})
	part.Kind, part.Solidity = "mast", roundSolidity
	return part
}

// spar is a boom or a yard from heel to head.
func spar(name string, heel, head xy, depth float64) model.WindagePart {
	part := outline(name, heel, head, xy{head[0], head[1] + depth/2}, xy{heel[0], heel[1] + depth})
	part.Kind, part.Solidity = "mast", roundSolidity
	return part
}

// alongDeck is a strip that stands on the sheer line.
func alongDeck(name string, deck spline, height float64, xs ...float64) model.WindagePart {
	points := make([]xy, 2*len(xs))
	for i, x := range xs {
		points[i], points[len(points)-1-i] = xy{x, deck(x)}, xy{x, deck(x) + height}
	}
	return outline(name, points...)
}

func rails(deck spline, xs ...float64) model.WindagePart {
	part := alongDeck("Rails", deck, 1, xs...)
	part.Kind, part.Solidity = "rail", railSolidity
	return part
}

// rudder hangs on the aft perpendicular, with a quarter of its chord before the stock.
func rudder(chord, bottom, top float64) model.WindagePart {
	return outline("Rudder", xy{-0.6 * chord, bottom}, xy{0.2 * chord, bottom}, xy{0.28 * chord, top}, xy{-0.72 * chord, top})
}

// mastheads are the tops of her upright masts.
func mastheads(parts profile) (points []model.HighPoint) {
	for _, part := range parts {
		if part.Kind == "mast" && strings.HasSuffix(strings.ToLower(part.Name), "mast") {
			head := part.Outline[2:]
			points = append(points, model.HighPoint{Name: part.Name, X: cm((head[0][0] + head[1][0]) / 2), Z: head[0][1]})
		}
	}
	return points
}
