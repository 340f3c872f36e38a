package advice

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
)

// effect is a mass and its moments. The vertical one includes the free surface, which is also given alone.
type effect struct{ mass, x, y, z, surface float64 }

func (e effect) plus(times float64, o effect) effect {
	return effect{e.mass + times*o.mass, e.x + times*o.x, e.y + times*o.y, e.z + times*o.z, e.surface + times*o.surface}
}

func (e effect) dot(o effect) float64 {
	return e.mass*o.mass + e.x*o.x + e.y*o.y + e.z*o.z + e.surface*o.surface
}

func effectOf(w *weights.Weights) effect {
	return effect{w.Mass, w.Moment.X, w.Moment.Y, w.Moment.Z + w.FreeSurfaceMoment, w.FreeSurfaceMoment}
}

// tank is one that advice may change. Its levels are all masses.
type tank struct {
	weights.Load // as it is now
	// pool is the same for tanks that can pass liquid to each other, and zero for ballast, which has the sea.
	pool int
	// incoming is the density of what it would receive.
	incoming float64
	// rest is its level if it is left alone: the present one, unless that is an overflow to be corrected.
	rest float64
	// From pressed it has no free surface, and top is the most that it is given.
	pressed, top float64

	// parts are the two tanks that a pair stands for.
	parts []*tank

	samples []spaces.Contents
	// restEffect is that of its contents at rest; toTop and toEmpty are the changes per tonne from there.
	restEffect, toTop, toEmpty effect
}

// Oil and fresh water need room to expand; ballast is pressed right up.
func topPercent(kind model.Kind) float64 {
	if kind == model.Ballast {
		return 100
	}
	return weights.NominallyFull
}

func newTank(load weights.Load, pool int, incoming float64, mendOverflow bool) *tank {
	const sameLiquid = 0.003
	t := &tank{Load: load, pool: pool, incoming: incoming, rest: load.Mass}
	if math.Abs(incoming-load.Density) < sameLiquid*incoming {
		t.incoming = load.Density
	}
	t.pressed, t.top = t.massAt(weights.NominallyFull), t.massAt(topPercent(load.Space.Kind))
	if mendOverflow && load.Overflows() {
		t.rest = t.top
	}
	for _, percent := range []float64{0.01, 3, 10, 22, 36, 50, 65, 80, 92, weights.NominallyFull, 100} {
		t.samples = append(t.samples, load.Space.Holding(load.Space.Capacity*percent/100))
	}
	t.measure()
	return t
}

func (t *tank) measure() {
	t.restEffect = t.effect(t.rest)
	t.toTop, t.toEmpty = t.chord(t.top), t.chord(0)
}

func (t *tank) chord(to float64) effect {
	if to == t.rest {
		return effect{}
	}
	return effect{}.plus(1/math.Abs(to-t.rest), t.effect(to).plus(-1, t.restEffect))
}

func (t *tank) massAt(percent float64) float64 {
	more := t.Space.Capacity*percent/100 - t.Volume
	if more > 0 {
		return t.Mass + more*t.incoming
	}
	return t.Mass + more*t.Density
}

func (t *tank) volumeAt(mass float64) float64 {
	switch more := mass - t.Mass; {
	case more > 0:
		return t.Volume + more/t.incoming
	case more < 0:
		return t.Volume + more/t.Density
	}
	return t.Volume
}

// hair is a mass too small to matter, in tonnes.
const hair = 1e-6

func (t *tank) slackAt(mass float64) bool { return mass > hair && mass < t.pressed-hair }

// effect is that of the contents at a level, read between the samples.
func (t *tank) effect(mass float64) effect {
	if mass <= hair {
		return effect{}
	}
	centre, inertia := t.sample(mass)
	e := effect{}.plus(mass, centre)
	// An allowance for the greatest moment is the same at every level.
	if t.slackAt(mass) && t.Entry.FreeSurface == "" {
		e.surface = inertia * mass / t.volumeAt(mass)
		e.z += e.surface
	}
	return e
}

// layer is the effect of one more tonne at a level, leaving the free surface as it is.
func (t *tank) layer(mass float64) effect {
	low, high := max(0, mass-0.01*t.top), mass+0.01*t.top
	below, _ := t.sample(low)
	above, _ := t.sample(high)
	return effect{}.plus(high/(high-low), above).plus(-low/(high-low), below)
}

func (t *tank) sample(mass float64) (centre effect, inertia float64) {
	i, j, share := numeric.Locate(len(t.samples), func(k int) float64 { return t.samples[k].Volume }, t.volumeAt(mass))
	share = numeric.Clamp(share, 0, 1)
	a, b := t.samples[i], t.samples[j]
	c := a.Centre.Towards(b.Centre, share)
	return effect{1, c.X, c.Y, c.Z, 0}, numeric.Between(a.Inertia, b.Inertia, share)
}

// entry is the tank's line of the loading at another level.
func (t *tank) entry(mass float64) model.Load {
	entry := t.Entry.WithMass(numeric.Tidy(mass))
	if math.Abs(mass-t.top) < hair {
		entry.Mass, entry.Percent = nil, new(topPercent(t.Space.Kind))
	}
	if mass > t.Mass && t.incoming != t.Density {
		entry = entry.WithDensity(numeric.Tidy(mass / t.volumeAt(mass)))
	}
	return entry
}
