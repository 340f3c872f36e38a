package damage

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// MarginBelowDeck is how far the margin line lies under the deck at the side, in metres.
const MarginBelowDeck = 0.076

// Floodable is the curve of floodable length for one loading and permeability, with her compartments against it.
type Floodable struct {
	Aft, Fwd     float64 // the ends of the hull
	Factor       float64 // of subdivision
	Curve        []Stretch
	Compartments []Division
	MarginLine   []geometry.Vec
}

// MarginAt is the height of the margin line at its nearest point to a station.
func (f *Floodable) MarginAt(x float64) float64 {
	return slices.MinFunc(f.MarginLine, func(a, b geometry.Vec) int {
		return cmp.Compare(math.Abs(a.X-x), math.Abs(b.X-x))
	}).Z
}

// Stretch is the longest part of the ship about a centre that may flood from
// side to side without her margin line going under.
type Stretch struct {
	Centre, Length float64
	trim           float64
}

// Division is the part of the ship between two bulkheads.
type Division struct{ Aft, Fwd, Floodable, Permissible float64 }

// Length is from bulkhead to bulkhead.
func (d Division) Length() float64 { return d.Fwd - d.Aft }

// Fits reports that the division is no longer than is permissible.
func (d Division) Fits() bool { return d.Length() <= d.Permissible }

// FloodableLength follows Shirokauer: each waterline that touches the margin
// line calls for so much floodwater at such a centre, and one stretch of the hull holds just that.
func (s Ship) FloodableLength(ctx context.Context, permeability, factor float64) (*Floodable, error) {
	if len(s.DeckEdge) == 0 {
		return nil, words.M("missing.deck-edge")
	}
	bounds := s.Solid.Bounds()
	result := &Floodable{Aft: bounds.Min.X, Fwd: bounds.Max.X, Factor: factor}
	for _, p := range s.DeckEdge {
		result.MarginLine = append(result.MarginLine, geometry.Vec{X: p.X, Y: p.Y, Z: p.Z - MarginBelowDeck})
	}
	intact := s.Hull.Settle(s.Weights)
	if intact.GZ == nil || leastHeight(intact.Upright.Water(s.Vessel.Particulars.Lpp), result.MarginLine) <= 0 {
		return nil, words.M("reason.margin-line-under")
	}

	lines := trimLines{ctx: ctx, ship: s, margin: result.MarginLine, permeability: permeability}
	result.Curve = lines.scan(intact.Upright.TrimByStern)
	if err := pace.Yield(ctx); err != nil {
		return nil, err
	}
	if len(result.Curve) == 0 {
		return nil, words.M("reason.no-floodable-limit")
	}
	result.divide(s.Vessel.Bulkheads, lines)
	return result, pace.Yield(ctx)
}

func (f *Floodable) divide(bulkheads []float64, lines trimLines) {
	walls := slices.DeleteFunc(slices.Clone(bulkheads), func(x float64) bool { return x <= f.Aft || x >= f.Fwd })
	if len(walls) == 0 {
		return
	}
	walls = append(walls, f.Aft, f.Fwd)
	slices.Sort(walls)
	walls = slices.Compact(walls)
	for i, fwd := range walls[1:] {
		length := f.refineAt((walls[i]+fwd)/2, lines)
		f.Compartments = append(f.Compartments, Division{walls[i], fwd, length, length * f.Factor})
	}
}

// refineAt adds points to the curve until one stands at a centre, and reads it there. Beyond its ends it is held.
func (f *Floodable) refineAt(centre float64, lines trimLines) float64 {
	const passes, near = 5, 1e-4
	for pass := 0; ; pass++ {
		i, j, t := numeric.Locate(len(f.Curve), func(k int) float64 { return f.Curve[k].Centre }, centre)
		a, b := f.Curve[i], f.Curve[j]
		length := numeric.Between(a.Length, b.Length, numeric.Clamp(t, 0, 1))
		if pass == passes || min(centre-a.Centre, b.Centre-centre) < near {
			return length
		}
		between, ok := lines.stretch(numeric.Between(a.trim, b.trim, t))
		if !ok {
			return length
		}
		f.Curve = append(f.Curve, between)
		sortByCentre(f.Curve)
	}
}

func sortByCentre(curve []Stretch) {
	slices.SortFunc(curve, func(a, b Stretch) int { return cmp.Compare(a.Centre, b.Centre) })
}

// trimLines are the waterlines that touch the margin line, one for each trim.
type trimLines struct {
	ctx          context.Context
	ship         Ship
	margin       []geometry.Vec
	permeability float64
}

type trial struct {
	Stretch
	found bool
}

func (l trimLines) try(trim float64) trial {
	s, found := l.stretch(trim)
	s.trim = trim
	return trial{s, found}
}

// scan steps through the trims, among them the intact ship's and even keel,
// where a level deck gives the curve its peak.
func (l trimLines) scan(intactTrim float64) []Stretch {
	const steps = 8
	bounds := l.ship.Solid.Bounds()
	trims := []float64{intactTrim}
	for i := -steps; i <= steps; i++ {
		trims = append(trims, 2*bounds.Size().Z*float64(i)/steps)
	}
	slices.Sort(trims)
	var curve []Stretch
	var last trial
	for i, trim := range slices.Compact(trims) {
		next := l.try(trim)
		if i > 0 {
			curve = l.between(curve, last, next, 0)
		}
		if last = next; next.found {
			curve = append(curve, next.Stretch)
		}
	}
	sortByCentre(curve)
	return curve
}

// between fills in where two points lie far apart, and closes in on the trim at which a stretch reaches the ship's end.
func (l trimLines) between(curve []Stretch, a, b trial, depth int) []Stretch {
	const deepest, points = 11, 30
	smooth := math.Abs(a.Centre-b.Centre) < l.ship.Solid.Bounds().Size().X/points
	if depth == deepest || !a.found && !b.found || a.found && b.found && smooth {
		return curve
	}
	middle := l.try((a.trim + b.trim) / 2)
	if middle.found {
		curve = append(curve, middle.Stretch)
	}
	return l.between(l.between(curve, a, middle, depth+1), middle, b, depth+1)
}

// stretch finds the part of the hull whose flooding brings her to the line at a trim, if any part can.
func (l trimLines) stretch(trim float64) (Stretch, bool) {
	w := l.ship.Weights
	water := geometry.Plane{Frame: geometry.Trimmed(0, trim, l.ship.Vessel.Particulars.Lpp)}
	water.Level = leastHeight(water, l.margin)
	whole, borne := l.ship.Hull.Body().Cut(water), w.Mass/w.WaterDensity
	volume := (whole.Volume - borne) / l.permeability
	if volume <= 0 || volume >= whole.Volume || pace.Yield(l.ctx) != nil {
		return Stretch{}, false
	}
	// B must come under G, which fixes the moment of the flooded stretch about the level axis.
	moment := whole.Moment.Sub(w.Centre().Scale(borne)).Dot(water.Along) / l.permeability
	immersed := geometry.NewPlain(l.ship.Solid.Within([]geometry.HalfSpace{{Normal: water.Up, Level: water.Level}}))
	aft, fwd, found := slab(l.ctx, immersed, volume, moment, water.Along)
	return Stretch{(aft + fwd) / 2, fwd - aft, trim}, found
}
