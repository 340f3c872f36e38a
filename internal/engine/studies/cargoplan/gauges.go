package cargoplan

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

// stage is the ship at one time on her passage.
type stage struct {
	index  int
	actual *stability.Analysis
	// about is where figures are read: the ship as she is, or if that has none to read, a sounder one near it.
	about *stability.Analysis
	// trials give the slopes. They are those of the nearer port.
	trials *trials
}

// trials are a ship with one thing changed in each.
type trials struct {
	from                                       *stability.Analysis
	lighter, trimmed, lowered, listed, shifted *stability.Analysis
	// holed are those loadings in the damage cases that have been run on them.
	holed map[holing]*stability.Analysis
}

// serve reports that a ship lies so near to the one that was tried that her slopes are the same.
func (t *trials) serve(a *stability.Analysis) bool {
	const mass, trim, height, heel = 0.01, 0.002, 0.1, 0.5 // of her mass and her length, metres and degrees
	if t == nil || len(a.Result.Criteria) != len(t.from.Result.Criteria) {
		return false
	}
	here, there := a.Floating, t.from.Floating
	return math.Abs(a.Weights.Mass/t.from.Weights.Mass-1) < mass && math.Abs(here.GM-there.GM) < height &&
		math.Abs(here.Rest.TrimByStern-there.Rest.TrimByStern) < trim*a.Ship.Vessel.Particulars.Lpp &&
		math.Abs(here.Rest.Heel-there.Rest.Heel) < heel
}

// How far the trials go: shares of her mass and of her length, and metres.
const lightening, trimming, lowering, listing, shifting = 0.002, 0.0002, 0.01, 0.002, 0.002

// stages calculates her at every share. It stops after one at which she cannot be floated.
func (p *planner) stages(ctx context.Context, levels []float64) (stages []*stage, afloat bool, err error) {
	for i, share := range p.passage.shares {
		s := &stage{index: i}
		if s.actual, err = p.ship.Calculate(p.loading(levels, i)); err != nil {
			return nil, false, err
		}
		if s.about, err = sounder(ctx, s.actual); err != nil || s.about.Floating.GZ == nil {
			return append(stages, s), false, err
		}
		// Only a tanker is slow enough for old slopes to be worth their error, and not while her stows just miss.
		if i <= 1 && !(p.ship.IsJudgedByDamageCases() && p.caution == 0 && p.tried[i].serve(s.about)) {
			if p.tried[i], err = try(ctx, s.about); err != nil {
				return nil, false, err
			}
		}
		s.trials = p.tried[int(math.Round(share))]
		stages = append(stages, s)
	}
	return stages, true, nil
}

// sounder moves G, by no real means, until she floats nearly upright and every failure has a figure.
func sounder(ctx context.Context, a *stability.Analysis) (*stability.Analysis, error) {
	const tries, someGM, nearUpright = 10, 0.1, 3
	figureless := func(c model.Criterion) bool {
		return c.Status == model.Fail && !c.Margin.Known && c.Area == model.StabilityArea
	}
	for try := range tries {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		w, f := a.Weights, a.Floating
		switch g := w.Centre(); {
		case f.GZ == nil:
			light, deep := a.Ship.DisplacementRange(a.Condition)
			g.X += 0.2 * float64(min(try, 1)) * (a.Ship.Vessel.Particulars.Lpp/2 - g.X)
			w = w.Totalling(max(1.02*light, min(0.98*w.Mass, deep)), g)
		case !f.Unreliable.IsZero():
			w = w.Shifted(geometry.Vec{X: 0.7 * f.Upright.TrimByStern * 100 * f.MTC / w.Mass})
		case f.GM < someGM:
			w = w.Shifted(geometry.Vec{Y: -a.OffCentre(), Z: f.GM - 3*someGM})
		case math.Abs(a.OffCentre()) > 1e-3 && (!f.State.Afloat() || math.Abs(f.Rest.Heel) > nearUpright):
			w = w.Shifted(geometry.Vec{Y: -a.OffCentre()})
		case slices.ContainsFunc(a.Result.Criteria, figureless) && try < tries/2:
			w = w.Shifted(geometry.Vec{Z: -0.15 * float64(try+1)})
		default:
			return a, nil
		}
		a = a.Rejudged(w)
	}
	return a, nil
}

func try(ctx context.Context, a *stability.Analysis) (*trials, error) {
	t, w := &trials{from: a, shifted: a, holed: map[holing]*stability.Analysis{}}, a.Weights
	into := []**stability.Analysis{&t.lighter, &t.trimmed, &t.lowered, &t.listed, &t.shifted}
	changed := []*weights.Weights{
		w.Totalling(w.Mass*(1-lightening), w.Centre()),
		w.Shifted(geometry.Vec{X: -trimming * a.Ship.Vessel.Particulars.Lpp}),
		w.Shifted(geometry.Vec{Z: -lowering}),
		w.Shifted(geometry.Vec{Y: math.Copysign(listing, a.OffCentre())}),
	}
	if a.Condition.CarriesGrain() {
		shift := model.WeightRuleData{GrainHeelingMoment: shifting * w.Mass}
		changed = append(changed, w.With(model.Weight{WeightRuleData: shift}))
	}
	for i, trial := range changed {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		*into[i] = a.Rejudged(trial)
	}
	return t, nil
}

// gauge is a figure as a linear function of a change to the ship.
type gauge struct {
	value float64
	per   effect
}

func (g gauge) times(factor, plus float64) gauge {
	return gauge{factor*g.value + plus, effect{}.plus(factor, g.per)}
}

// gauge measures a figure, which is NaN where it cannot be had. loss is what a metre of G off centre takes from it.
func (s *stage) gauge(figure func(*stability.Analysis) float64) (g gauge, loss float64) {
	t := s.trials
	w, here := t.from.Weights, figure(t.from)
	change := func(a *stability.Analysis) float64 {
		if a.Floating.GZ == nil {
			return 0
		}
		return model.Known(figure(a) - here).Or(0)
	}
	g.per.x = change(t.trimmed) / (t.trimmed.Weights.Moment.X - w.Moment.X)
	g.per.z = change(t.lowered) / (-lowering * w.Mass)
	g.per.grain = change(t.shifted) / (shifting * w.Mass)
	lighter := effectOf(t.lighter.Weights).plus(-1, effectOf(w))
	g.per.mass = (change(t.lighter) - g.per.dot(lighter)) / lighter.mass
	g.value = figure(s.about)
	return s.asSheIs(g), max(0, -change(t.listed)/listing)
}

// asSheIs carries a gauge from where it was read to the ship as she is.
func (s *stage) asSheIs(g gauge) gauge {
	g.value += g.per.dot(effectOf(s.actual.Weights).plus(-1, effectOf(s.about.Weights)))
	return g
}

// offCentre gauges G's offset.
func (s *stage) offCentre() gauge {
	return s.asSheIs(gauge{s.about.OffCentre(), effect{y: 1 / s.about.Weights.Mass}})
}
