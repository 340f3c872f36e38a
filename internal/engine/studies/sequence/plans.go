package sequence

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
)

// Stock is how much of one consumable she has, in tonnes, and how much of it a voyage uses.
type Stock struct {
	Kind         model.Kind
	Aboard, Used float64
}

// Stocks lists the consumables in tanks that are not locked, each used down to the tenth
// that the rules assume on arrival.
func Stocks(a *stability.Analysis) []Stock {
	const usualUse = 0.9
	var stocks []Stock
	for _, kind := range model.Kinds {
		aboard := numeric.Sum(loaded(a, kind), func(l weights.Load) float64 { return l.Mass })
		if kind.Consumable() && aboard > 0 {
			stocks = append(stocks, Stock{kind, aboard, math.Floor(10*usualUse*aboard+1e-6) / 10})
		}
	}
	return stocks
}

// loaded are the tanks of a kind that are in use and not locked.
func loaded(a *stability.Analysis, kind model.Kind) []weights.Load {
	return slices.DeleteFunc(slices.Clone(a.Weights.Loads), func(l weights.Load) bool {
		return l.Space.Kind != kind || l.Mass <= 0 || l.Entry.Locked
	})
}

// Voyage uses the stocks in equal legs, one for each name. Every free tank of a kind
// is drawn down in proportion, so all are slack at once, which is the safe assumption.
func Voyage(a *stability.Analysis, stocks []Stock, names ...string) []model.Step {
	steps := make([]model.Step, len(names))
	for i, name := range names {
		steps[i].Name = name
		for _, stock := range stocks {
			if stock.Used <= 0 {
				continue
			}
			left := max(0, 1-stock.Used/stock.Aboard*float64(i+1)/float64(len(names)))
			for _, load := range loaded(a, stock.Kind) {
				steps[i].Loads = append(steps[i].Loads, load.Entry.WithMass(numeric.Round(left*load.Mass, 2)))
			}
		}
	}
	return Tied(a.Weights, steps)
}

// Exchange empties and refills each ballast tank that is in use and not locked.
// Tanks abreast go together, to keep her upright. This is the plain order, which is not arranged to pass.
func Exchange(a *stability.Analysis) []model.Step {
	abreast := func(a, b weights.Load) bool { return Abreast(a.Space, b.Space) }
	var steps []model.Step
	for _, group := range Pairs(loaded(a, model.Ballast), abreast) {
		if len(steps)+2 > model.MostSteps {
			break
		}
		var empty, refill model.Step
		for _, load := range group {
			empty.Loads = append(empty.Loads, load.Entry.WithMass(0))
			again := load.Entry
			if again.IsReading() {
				again = again.WithMass(numeric.Round(load.Mass, 4))
			}
			refill.Loads = append(refill.Loads, again)
		}
		steps = append(steps, empty, refill)
	}
	return steps
}

// Abreast reports whether two spaces are a port and starboard pair.
func Abreast(a, b *spaces.Space) bool {
	const alike = 0.25
	p, q, size := a.Bounds.Centre(), b.Bounds.Centre(), a.Bounds.Size()
	return a.Kind == b.Kind && p.Y*q.Y < 0 && math.Abs(p.Y+q.Y) < alike*math.Abs(p.Y-q.Y) &&
		math.Abs(p.X-q.X) < alike*size.X && math.Abs(p.Z-q.Z) < alike*size.Z
}

// Pairs groups things in their order, each with the first of its twins that is still free, or else alone.
func Pairs[T any](all []T, twins func(earlier, later T) bool) (groups [][]T) {
	for _, next := range all {
		if i := slices.IndexFunc(groups, func(g []T) bool { return len(g) == 1 && twins(g[0], next) }); i >= 0 {
			groups[i] = append(groups[i], next)
		} else {
			groups = append(groups, []T{next})
		}
	}
	return groups
}
