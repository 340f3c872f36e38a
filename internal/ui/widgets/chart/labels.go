package chart

import "math"

// label is a text with the places where it may stand, the best first.
type label struct {
	text string
	Style
	anchors []XY    // in per cent
	gap     float64 // in pixels, between an anchor and the text
	sides   []side
	key     key
}

// side is the direction from an anchor to its text: −1, 0 or 1 across and down.
type side struct{ across, down float64 }

var (
	around = []side{{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}}
	upon   = []side{{0, 0}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}}
	beside = []side{{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}
)

// key is the sample that stands for a label in the legend.
type key struct{ class, path string }

var (
	lineKey  = key{"chart-line", "M0 6H30"}
	ruleKey  = key{"chart-rule", "M15 0V12"}
	levelKey = key{"chart-rule", "M0 6H30"}
	areaKey  = key{"chart-fill", "M0 0H30V12H0Z"}
	pointKey = key{"chart-dot", "M11 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0"}
)

// labels writes every label that finds room, and returns the others for the legend.
func (p painter) labels() (unplaced []label) {
	put := func(l label) {
		if l.text != "" && !p.write(l) {
			unplaced = append(unplaced, l)
		}
	}
	for _, point := range p.chart.Points {
		at := p.place(point.At)
		if point.Shape == NoMarker && inside(at) {
			put(label{point.Label, point.Style, []XY{at}, 3, upon, pointKey})
		} else if inside(at) {
			put(label{point.Label, point.Style, []XY{at}, point.Shape.radius() + 2, around, pointKey})
		}
	}
	for _, area := range p.chart.Areas {
		if area.Label != "" {
			put(label{area.Label, area.Style, []XY{p.place(centroid(area.Outline))}, 3, upon, areaKey})
		}
	}
	for _, rule := range p.chart.Rules {
		anchors := p.along(p.ends(rule), 0, 0.08, 0.16, 0.24, 1, 0.92, 0.84, 0.32, 0.76, 0.5)
		if rule.Level && len(anchors) > 0 {
			put(label{rule.Label, rule.Style, anchors, 3, around[:4], levelKey})
		} else if len(anchors) > 0 {
			put(label{rule.Label, rule.Style, anchors, 3, beside, ruleKey})
		}
	}
	for _, series := range p.chart.Series {
		l := label{series.Label, series.Style, nil, 3, around[:4], lineKey}
		if !p.chart.Legend && l.text != "" {
			l.anchors = p.along(series.Points, 1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0)
		}
		put(l)
	}
	return unplaced
}

// along gives the places in view at some shares of the way through a line's points.
func (p painter) along(line []XY, shares ...float64) []XY {
	if len(line) == 0 {
		return nil
	}
	places := make([]XY, 0, len(shares))
	for _, share := range shares {
		whole, t := math.Modf(share * float64(len(line)-1))
		a, b := line[int(whole)], line[min(int(whole)+1, len(line)-1)]
		if at := p.place(XY{a.X + t*(b.X-a.X), a.Y + t*(b.Y-a.Y)}); inside(at) {
			places = append(places, at)
		}
	}
	return places
}

func centroid(outline []XY) XY {
	var area float64
	var moment XY
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		cross := a.X*b.Y - b.X*a.Y
		area, moment = area+cross, XY{moment.X + cross*(a.X+b.X), moment.Y + cross*(a.Y+b.Y)}
	}
	return XY{moment.X / (3 * area), moment.Y / (3 * area)}
}

// write puts a label where it meets no other and the fewest lines.
func (p painter) write(l label) bool {
	var best struct {
		anchor XY
		side   side
		box    box
	}
	least, width := math.Inf(1), TextWidth(l.text)*fontSize
	for i, anchor := range l.anchors {
		for j, side := range l.sides {
			const farther = 0.3 // the cost of each step down the order of choice, in crossed cells
			cost := farther * float64(i+j)
			if cost >= least {
				break
			}
			b := p.room.boxAt(anchor, side, l.gap, width)
			if cost += p.room.cost(b); cost < least {
				least, best.anchor, best.side, best.box = cost, anchor, side, b
			}
		}
	}
	if math.IsInf(least, 1) {
		return false
	}
	p.room.taken = append(p.room.taken, best.box)
	Style{Tone: l.Tone}.class(p.Raw("<text"), "chart-label").Percent("x", best.anchor.X).Percent("y", best.anchor.Y)
	p.Attr("dx", best.side.across*l.gap).Raw(` dy="`).Number(0.35 + best.side.down*(lineHeight/2+l.gap)/fontSize)
	p.Raw(`em" text-anchor="`).Raw([...]string{"end", "middle", "start"}[int(best.side.across)+1]).Raw(`">`).Text(l.text).Raw("</text>")
	return true
}

// TextWidth is a generous guess at a text's width in ems.
func TextWidth(text string) (ems float64) {
	const firstWide = 0x2E80 // CJK characters are square
	for _, r := range text {
		switch {
		case r >= firstWide:
			ems++
		case r == ' ' || r == '.' || r == ',' || r == 'i' || r == 'l':
			ems += 0.33
		case r >= 'A' && r <= 'Z' || r == 'm' || r == 'w':
			ems += 0.8
		default:
			ems += 0.61
		}
	}
	return ems
}
