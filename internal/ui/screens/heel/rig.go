package heel

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/heeling"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets/plots"
)

// setting is a figure that a dial or a drag may set.
type setting struct{ value, min, max float64 }

func (s *setting) set(value float64) { s.value = numeric.Clamp(value, s.min, s.max) }

// place is a point of the section that can be dragged.
type place struct{ y, z setting }

// rig is all that has been moved or brought aboard.
type rig struct {
	g       place
	loadedG geometry.Vec
	aboard  string // the experiment whose weight she carries, if any
	mass    setting
	crate   place
	head    place // of the derrick
	wire    setting
	lifted  bool
	deck    float64

	lever, strongest float64 // of the gust
	windSpeed        model.Figure
}

// newRig sizes everything to the ship, so that each experiment has room to show its point.
func newRig(a *stability.Analysis) rig {
	p, f, displacement := a.Ship.Vessel.Particulars, a.Floating, a.Weights.Mass
	half, top := math.Ceil(p.Breadth/2), math.Ceil(p.Depth+0.6*p.Breadth)
	_, greatest := f.GZ.Max(0, f.GZ.End())
	greatest = max(greatest, 0.1)
	// At her side, this weight lists her by some ten degrees.
	mass := displacement * numeric.Clamp(0.18*f.GM/half, 0.01, 0.06)
	step := max(1, numeric.RoundStep(mass, 20))
	centre := geometry.Vec{Y: a.Weights.Centre().Y, Z: f.KMT - f.GM}
	across := math.Ceil(math.Abs(centre.Y) + p.Breadth/8)
	return rig{
		g:       place{setting{centre.Y, -across, across}, setting{centre.Z, math.Floor(0.4 * centre.Z), math.Ceil(max(f.KMT, centre.Z) + p.Breadth/12)}},
		loadedG: centre,
		mass:    setting{step * math.Ceil(mass/step), 0, step * math.Ceil(displacement/5/step)},
		crate:   place{setting{0, -half, half}, setting{math.Round(10.8*p.Depth+0.5*p.Breadth) / 10, 0, math.Ceil(1.1*p.Depth + 0.3*p.Breadth)}},
		head:    place{setting{math.Round(half / 2), -math.Ceil(1.5 * half), math.Ceil(1.5 * half)}, setting{top - 1, math.Ceil(p.Depth + 0.2*p.Breadth), top + 1}},
		wire:    setting{math.Ceil(0.3 * p.Breadth), 1, math.Ceil(0.6*p.Breadth) + 1},
		lifted:  true, deck: p.Depth,
		lever: math.Ceil(35*greatest) / 100, strongest: math.Ceil(11*greatest) / 10,
	}
}

func (r *rig) changes() heeling.Changes {
	changes := heeling.Changes{Across: r.g.y.value - r.loadedG.Y, Up: r.g.z.value - r.loadedG.Z}
	switch {
	case r.aboard == withWeight:
		changes.Mass, changes.Y, changes.Z = r.mass.value, r.crate.y.value, r.crate.z.value
	case r.aboard == withDerrick && r.lifted:
		changes.Mass, changes.Y, changes.Z = r.mass.value, r.head.y.value, r.head.z.value
	case r.aboard == withDerrick:
		changes.Mass, changes.Z = r.mass.value, r.deck
	}
	return changes
}

// strongestWind, in m/s, is about the fastest gust on record.
const strongestWind = 110

// dials are those of the experiment in hand, each with what it sets.
func (s *screen) dials(c *kit.Context) (dials []classroom.Dial, setters []func(float64)) {
	add := func(name, label, unit string, decimals int, of setting, set func(float64)) {
		dials = append(dials, classroom.Dial{Name: name, Label: label, Unit: unit, Decimals: decimals, Value: of.value, Min: of.min, Max: of.max})
		setters = append(setters, set)
	}
	metres := func(name, label string, of *setting) { add(name, label, "m", 2, *of, of.set) }
	heel := func(label string, value float64) {
		if plots.HasCurve(s.played) {
			gz := s.played.Floating.GZ
			add("heel", label, "°", 1, setting{value, math.Ceil(gz.Start()), math.Floor(gz.End())}, s.hold)
		}
	}
	r := &s.rig
	switch s.experiment {
	case byHand:
		heel(c.T("Heel to starboard"), s.heel)
	case movingG:
		metres("kg", c.T("G, above the keel"), &r.g.z)
		metres("tcg", c.T("G, to starboard"), &r.g.y)
	case withWeight:
		add("mass", c.T("Weight"), "t", 0, r.mass, r.mass.set)
		metres("y", c.T("To starboard"), &r.crate.y)
		metres("z", c.T("Above the keel"), &r.crate.z)
	case withDerrick:
		add("mass", c.T("Weight"), "t", 0, r.mass, r.mass.set)
		metres("wire", c.T("Length of the wire"), &r.wire)
		metres("head-y", c.T("Head, to starboard"), &r.head.y)
		metres("head-z", c.T("Head, above the keel"), &r.head.z)
	case inGust:
		label := c.T("The gust's heeling lever")
		if r.windSpeed.Value > strongestWind {
			label = c.T("The gust's lever, past any real wind")
		} else if r.windSpeed.Known {
			label = c.T("The gust's lever, in a wind of %.0f m/s", r.windSpeed.Value)
		}
		add("lever", label, "m", 2, setting{r.lever, 0, r.strongest}, func(lever float64) {
			r.lever = lever
			s.hold(s.held)
		})
		heel(c.T("Her heel when it strikes"), s.held)
	}
	return dials, setters
}

func (s *screen) turn(c *kit.Context, e kit.Event) {
	dials, setters := s.dials(c)
	if i, value, turned := classroom.Turned(c, e, dials); turned {
		setters[i](value)
	}
}
