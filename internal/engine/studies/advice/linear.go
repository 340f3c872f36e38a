package advice

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
)

// linear is how the ship answers small changes to one loading. Apart from
// strength, all that the engine judges follows from her mass and the three
// coordinates of G, so four trial loadings give the slopes of every criterion.
type linear struct {
	base *stability.Analysis
	// about is where the slopes are taken: the base, or if that has no margins to measure, a sounder ship near it.
	about *stability.Analysis
	// aft and fore carry a little more over half her length each. The other two have G moved.
	aft, fore, lowered, listed *stability.Analysis
	trial                      float64 // tonnes
}

// How far G is moved in the trials, in metres.
const lowering, listing = 0.01, 0.002

// linearise gives nil for a ship that cannot be floated anywhere near this loading.
func (aim *aim) linearise(ctx context.Context, base *stability.Analysis) (*linear, error) {
	about, err := aim.soundShip(ctx, base)
	if err != nil || about.Floating.GZ == nil {
		return nil, err
	}
	w, lpp := about.Weights, base.Ship.Vessel.Particulars.Lpp
	l := &linear{base: base, about: about, trial: -0.002 * w.Mass}
	if about.Floating.Upright.DraughtMid < 0.7*base.Ship.Vessel.Particulars.SummerDraught {
		l.trial = -l.trial // away from the nearer end of her tables
	}
	g := w.Centre()
	spread := func(aft, fwd float64) *weights.Weights {
		return w.With(model.Weight{
			Mass: l.trial, LCG: (aft + fwd) / 2, TCG: g.Y, VCG: fluidKG(w), Aft: &aft, Fwd: &fwd,
		})
	}
	into := [...]**stability.Analysis{&l.aft, &l.fore, &l.lowered, &l.listed}
	for i, trial := range [...]*weights.Weights{
		spread(0, lpp/2), spread(lpp/2, lpp),
		w.Shifted(geometry.Vec{Z: -lowering}), w.Shifted(geometry.Vec{Y: math.Copysign(listing, about.OffCentre())}),
	} {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		*into[i] = base.Rejudged(trial)
	}
	return l, nil
}

func fluidKG(w *weights.Weights) float64 { return effectOf(w).z / w.Mass }

// soundShip changes her weights, by no real means, until she floats the right way up and every failure has a figure.
func (aim *aim) soundShip(ctx context.Context, a *stability.Analysis) (*stability.Analysis, error) {
	const tries, nearUpright = 10, 0.5
	for try := range tries {
		w, f := a.Weights, a.Floating
		figureless := slices.ContainsFunc(a.Result.Criteria, func(c model.Criterion) bool {
			return c.Status == model.Fail && !c.Margin.Known
		})
		switch {
		case f.GZ == nil:
			w = floatable(a)
		case !f.Unreliable.IsZero():
			w = w.Shifted(geometry.Vec{X: 0.6 * f.Upright.TrimByStern * 100 * f.MTC / w.Mass})
		case f.GM < 0:
			w = w.Shifted(geometry.Vec{Z: f.GM - safeGM})
		case math.Abs(a.OffCentre()) > 1e-3 &&
			(figureless || !f.State.Afloat() || math.Abs(f.Rest.Heel) > aim.heel+nearUpright):
			w = w.Shifted(geometry.Vec{Y: -a.OffCentre()})
		case figureless && try < tries/2:
			w = w.Shifted(geometry.Vec{Z: -0.1 * float64(try+1)})
		default:
			return a, nil
		}
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		a = a.Rejudged(w)
	}
	return a, nil
}

// floatable brings a ship that has no curve within her tables, or else lightens her and brings G towards midships.
func floatable(a *stability.Analysis) *weights.Weights {
	w, g := a.Weights, a.Weights.Centre()
	mass := 0.8 * w.Mass
	if a.Result.Method == model.BookletMethod {
		heavier := w.WaterDensity / a.Ship.Vessel.Booklet.Density
		low, high, _ := a.Ship.Tables.Hydrostatics.Covers(0, w.Mass/heavier)
		mass = w.Mass + 0.3*(heavier*(low+high)/2-w.Mass)
	}
	w = w.With(model.Weight{Mass: mass - w.Mass, LCG: g.X, TCG: g.Y, VCG: g.Z})
	return w.Shifted(geometry.Vec{X: 0.3 * (a.Ship.Vessel.Particulars.Lpp/2 - g.X)})
}

// gauge is a figure as a linear function of a change to the base loading.
type gauge struct {
	value float64 // at the base, were G on the centreline
	per   effect
	// perOffCentre is for each metre that G is off centre, to either side.
	perOffCentre float64
}

// gauge measures a figure, which is NaN where it cannot be had. Its value is NaN if the ship has no such figure.
func (l *linear) gauge(figure func(*stability.Analysis) float64) gauge {
	w, here := l.about.Weights, figure(l.about)
	slope := func(a *stability.Analysis, step float64) float64 {
		if a.Floating.GZ == nil {
			return 0
		}
		return model.Known((figure(a) - here) / step).Or(0)
	}
	g := gauge{
		per: l.alongShip(slope(l.aft, l.trial), slope(l.fore, l.trial)), perOffCentre: min(0, slope(l.listed, listing)),
	}
	g.per.z = slope(l.lowered, -lowering) / w.Mass
	g.per.mass -= g.per.z * fluidKG(w)
	g.value = here + g.per.dot(effectOf(l.base.Weights).plus(-1, effectOf(w))) -
		g.perOffCentre*math.Abs(l.about.OffCentre())
	return g
}

// alongShip turns the changes per tonne in the two trials into those per tonne and per tonne-metre.
func (l *linear) alongShip(aft, fore float64) effect {
	lpp := l.base.Ship.Vessel.Particulars.Lpp
	perMoment := (fore - aft) / (lpp / 2)
	return effect{mass: aft - perMoment*lpp/4, x: perMoment}
}

// offCentre is how far G is to starboard of where she would float upright.
func (l *linear) offCentre() gauge {
	w := l.base.Weights
	balanced := l.about.Weights.Centre().Y - l.about.OffCentre()
	return gauge{value: w.Centre().Y - balanced, per: effect{mass: -balanced / w.Mass, y: 1 / w.Mass}}
}
