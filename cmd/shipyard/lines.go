package main

import (
	"math"

	"gonum.org/v1/gonum/interp"

	"plimsoll/internal/engine/model"
)

// spline is a fair curve through pairs of values. It never overshoots, and holds its ends.
type spline func(float64) float64

func fair(pairs ...[2]float64) spline {
	var xs, ys []float64
	for _, p := range pairs {
		xs, ys = append(xs, p[0]), append(ys, p[1])
	}
	var curve interp.FritschButland
	if err := curve.Fit(xs, ys); err != nil {
		panic(err)
	}
	return curve.Predict
}

// xy is a pair of values: a point of an outline, or of a curve.
type xy = [2]float64

// taper is the run or the entrance. At each height the waterline leaves the
// midship breadth at the shoulder and closes at the tip, as (1 − t^fullness)^sharpness.
// A sharpness below 1 rounds the tip, and one above 1 hollows it.
type taper struct{ shoulder, tip, fullness, sharpness spline }

func (e taper) share(x, z float64) float64 {
	t := (x - e.shoulder(z)) / (e.tip(z) - e.shoulder(z))
	if t <= 0 {
		return 1
	}
	if t >= 1 {
		return 0
	}
	return math.Pow(1-math.Pow(t, e.fullness(z)), e.sharpness(z))
}

// bulb is an ellipsoid on the centreline, by its centre and half axes.
type bulb struct{ x, z, length, breadth, height float64 }

func (b bulb) halfBreadth(x, z float64) float64 {
	if b.breadth == 0 {
		return 0
	}
	along, up := (x-b.x)/b.length, (z-b.z)/b.height
	return b.breadth * math.Sqrt(max(0, 1-along*along-up*up))
}

// lines is a hull drawn by its waterlines. A run whose tip lies abaft the first station ends in a transom.
type lines struct {
	midship       spline // half-breadth by height
	run, entrance taper
	bulb          bulb
	deck          spline // height at side by x

	stations   []float64
	waterlines []float64 // the heights of the offsets; those above the deck are taken at the deck
}

// roundBilge is a flat bottom and an upright side joined by an arc.
func roundBilge(halfBreadth, radius float64) spline {
	return func(z float64) float64 {
		below := max(0, radius-z)
		return halfBreadth - radius + math.Sqrt(radius*radius-below*below)
	}
}

func (l lines) halfBreadth(x, z float64) float64 {
	body, nose := l.midship(z)*l.run.share(x, z)*l.entrance.share(x, z), l.bulb.halfBreadth(x, z)
	return min(l.midship(z), math.Cbrt(body*body*body+nose*nose*nose)) // the cubes fillet the join
}

// shape is the table of offsets. Every station has a point for each waterline, so that the loft follows them.
func (l lines) shape() model.Shape {
	var shape model.Shape
	for _, x := range l.stations {
		station := model.Station{X: x}
		for _, z := range l.waterlines {
			station.Points = append(station.Points, l.offset(x, min(z, l.deck(x))))
		}
		shape.Stations = append(shape.Stations, station)
	}
	return shape
}

// offset moves a point that misses the hull up or down to the stem or the keel, which keeps the profile fair.
func (l lines) offset(x, z float64) xy {
	if y := l.halfBreadth(x, z); y > 0 {
		return xy{cm(y), cm(z)}
	}
	const step = 0.005
	towards := step
	if overBulb := l.bulb.halfBreadth(x, l.bulb.z) > 0; overBulb && l.bulb.z < z && z < l.bulb.z+1.05*l.bulb.height {
		towards = -step
	}
	for l.halfBreadth(x, z) == 0 && z < l.deck(x) {
		z += towards
	}
	return xy{0, cm(min(z, l.deck(x)))}
}
