package hydrostatics

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// OrdinateCounts are those that all three rules can use: odd for Simpson's,
// and a multiple of one for which Tchebycheff's has real positions.
var OrdinateCounts = []int{3, 5, 7, 9, 15, 21}

// Ordinate is one half-breadth that a rule measures, with the length that it stands for.
type Ordinate struct{ X, HalfBreadth, Weight float64 }

// Estimate is a waterplane's figures by one rule, or exactly.
type Estimate struct {
	Ordinates                    []Ordinate
	Area, LCF, TransverseInertia float64
	// Assumed is the waterline, as x and half-breadth, whose area the rule finds exactly.
	Assumed [][2]float64
}

// Against gives an estimate's errors: shares of the exact area and inertia, and metres of LCF.
func (e Estimate) Against(exact Estimate) Estimate {
	return Estimate{
		Area: e.Area/exact.Area - 1, LCF: e.LCF - exact.LCF,
		TransverseInertia: e.TransverseInertia/exact.TransverseInertia - 1,
	}
}

// Comparison is one waterplane by the three rules of hand calculation, beside the exact cut.
type Comparison struct {
	Outline                                [][]geometry.Vec
	Aft, Fwd                               float64
	Exact, Trapezoid, Simpson, Tchebycheff Estimate
}

// CompareRules integrates the hull's even-keel waterplane over its own length, with one of OrdinateCounts.
func (c *Curves) CompareRules(draught float64, ordinates int) (Comparison, error) {
	if c.Ship.Solid == nil {
		return Comparison{}, words.M("hydrostatics.needs-hull")
	}
	if _, err := c.hullAt(draught, 0); err != nil {
		return Comparison{}, err
	}
	water := geometry.Plane{Frame: geometry.EvenKeel, Level: draught}
	cut, edges, bounds := c.Ship.Solid.Cut(water), c.Ship.Solid.Section(water), geometry.NoBounds()
	for _, edge := range edges {
		bounds = bounds.With(edge.From)
	}
	by := func(rule []Ordinate, assume func(aft float64, measured []Ordinate) [][2]float64) Estimate {
		e := integrate(edges, bounds.Min.X, bounds.Max.X, rule)
		e.Assumed = assume(bounds.Min.X, e.Ordinates)
		return e
	}
	return Comparison{
		Outline: c.Ship.Solid.Outline(water), Aft: bounds.Min.X, Fwd: bounds.Max.X,
		Exact:     Estimate{Area: cut.Area, LCF: cut.U / cut.Area, TransverseInertia: cut.Inertia().Transverse},
		Trapezoid: by(trapezoid(ordinates), chords), Simpson: by(simpson(ordinates), parabolas),
		Tchebycheff: by(tchebycheff(ordinates), steps),
	}, nil
}

// integrate stretches a rule for the interval from 0 to 1 over the waterline.
func integrate(edges []geometry.Segment, aft, fwd float64, rule []Ordinate) Estimate {
	e, moment := Estimate{Ordinates: rule}, 0.0
	for i := range rule {
		o := &rule[i]
		o.X, o.Weight = aft+o.X*(fwd-aft), o.Weight*(fwd-aft)
		breadth, cubes := across(edges, numeric.Clamp(o.X, aft+inset, fwd-inset))
		o.HalfBreadth = breadth / 2
		e.Area += o.Weight * breadth
		moment += o.Weight * breadth * o.X
		e.TransverseInertia += o.Weight * cubes / 3
	}
	if e.Area > 0 {
		e.LCF = moment / e.Area
	}
	return e
}

// across gives ∫dy and 3∫y²dy over the waterplane at x, so that twin hulls and skegs count rightly.
func across(edges []geometry.Segment, x float64) (breadth, cubes float64) {
	for _, e := range edges {
		if (e.From.X < x) == (e.To.X < x) {
			continue
		}
		y := e.From.Towards(e.To, (x-e.From.X)/(e.To.X-e.From.X)).Y * math.Copysign(1, e.From.X-e.To.X)
		breadth, cubes = breadth+y, cubes+y*y*y
	}
	return breadth, cubes
}

// evenlySpaced spreads ordinates, whose weights are in intervals, from 0 to 1.
func evenlySpaced(weights []float64) (rule []Ordinate) {
	intervals := float64(len(weights) - 1)
	for i, weight := range weights {
		rule = append(rule, Ordinate{X: float64(i) / intervals, Weight: weight / intervals})
	}
	return rule
}

func trapezoid(n int) []Ordinate {
	weights := slices.Repeat([]float64{1}, n)
	weights[0], weights[n-1] = 0.5, 0.5
	return evenlySpaced(weights)
}

func simpson(n int) []Ordinate {
	weights, _ := numeric.Simpson(numeric.Stations(n))
	return evenlySpaced(weights)
}

// tchebycheffPositions are those to one side of the middle, as shares of the half length, by the number of ordinates.
var tchebycheffPositions = map[int][]float64{
	3: {0.707106781187},
	5: {0.374541409554, 0.832497487001},
	7: {0.323911810520, 0.529656775285, 0.883861700758},
	9: {0.167906184215, 0.528761783058, 0.601018655380, 0.911589307728},
}

// tchebycheff has equal weights and unequal spacing. Beyond nine ordinates no
// such rule exists, so a shorter one is used on each third of the length.
func tchebycheff(n int) []Ordinate {
	panels := 1
	if n > 9 {
		panels = 3
	}
	half := tchebycheffPositions[n/panels]
	var rule []Ordinate
	for panel := range panels {
		for i := -len(half); i <= len(half); i++ {
			position := 0.0
			if i != 0 {
				position = math.Copysign(half[max(i, -i)-1], float64(i))
			}
			rule = append(rule, Ordinate{
				X: (float64(panel) + (1+position)/2) / float64(panels), Weight: 1 / float64(panels*(2*len(half)+1)),
			})
		}
	}
	return rule
}
