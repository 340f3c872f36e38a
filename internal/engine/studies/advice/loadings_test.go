package advice

import (
	"math"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// The tests make much short-lived garbage on a small heap, so they collect it seldom.
func TestMain(m *testing.M) {
	debug.SetGCPercent(800)
	m.Run()
}

// ship is a vessel with the loadings that seeded ones are made from.
type ship struct {
	*stability.Ship
	samples []model.Condition
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func bundled(t testing.TB, id string) ship {
	return ship{fleettest.Ship(t, id), must(fleet.Samples(id))}
}

func sofia(t testing.TB) ship {
	s := ship{Ship: must(stability.Prepare(t.Context(), must(files.ReadVessel(t.Context(), reference.Read(t, "sofia/vessel.json")))))}
	for _, name := range []string{"homogeneous-departure", "heavy-cargo-arrival"} {
		s.samples = append(s.samples, must(files.ReadCondition(reference.Read(t, "sofia/"+name+".json"))))
	}
	return s
}

// troubled is a passing sample with some of an officer's usual mishaps, until she lists or fails.
func (s ship) troubled(random *rand.Rand) *stability.Analysis {
	for {
		start := must(s.Calculate(s.samples[random.IntN(len(s.samples))]))
		if start.Result.Status != model.Pass {
			continue
		}
		condition := start.Condition
		for range 1 + random.IntN(3) {
			condition = s.mishap(random, start, condition)
		}
		if a := must(s.Calculate(condition)); a.Result.Status != model.Pass || math.Abs(a.Result.Heel.Value) > 0.3 {
			return a
		}
	}
}

func (s ship) mishap(random *rand.Rand, start *stability.Analysis, c model.Condition) model.Condition {
	p, displacement := s.Vessel.Particulars, start.Weights.Mass
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	anyTank := func() model.Load {
		for {
			if space := s.Spaces[random.IntN(len(s.Spaces))]; Movable(space.Kind) {
				load, found := c.Load(space.ID)
				if !found {
					load = load.WithMass(0)
				}
				return load
			}
		}
	}
	deckLoad := func(share, tcg float64) {
		if random.IntN(10) > 0 { // mostly it takes the place of other cargo
			c = cargoLess(c, share*displacement)
		}
		x := between(0.25, 0.75) * p.Lpp
		c.Weights = append(c.Weights[:len(c.Weights):len(c.Weights)], model.Weight{
			Name: "Deck load", Mass: share * displacement, LCG: x, TCG: tcg, VCG: p.Depth + between(1, 4), Aft: new(x - 10), Fwd: new(x + 10),
		})
	}
	switch random.IntN(5) {
	case 0: // a heavy lift off centre
		deckLoad(between(0.001, 0.015), between(-0.4, 0.4)*p.Breadth)
	case 1: // top weight
		deckLoad(between(0.01, 0.05), 0)
	case 2: // tanks left at any level
		for range 1 + random.IntN(6) {
			load := anyTank().WithoutAmount()
			load.Percent = new([]float64{0, between(5, 95), between(5, 95), 98}[random.IntN(4)])
			c = c.WithLoad(load)
		}
	case 3: // all the ballast on one side, or on both, pumped out
		side := model.Side(random.IntN(3) - 1)
		for _, load := range start.Weights.Loads {
			if load.Space.Kind == model.Ballast && (side == 0 || SideOf(load.Space) == side) && random.IntN(3) > 0 {
				c = c.WithLoad(load.Entry.WithMass(0))
			}
		}
	case 4: // tanks out of use
		for range 1 + random.IntN(4) {
			load := anyTank()
			load.Locked = true
			c = c.WithLoad(load)
		}
	}
	return c
}

// cargoLess takes tonnes off the cargo in proportion, if there is any.
func cargoLess(c model.Condition, tonnes float64) model.Condition {
	const cargoLot = 1000
	c.Loads, c.Weights = slices.Clone(c.Loads), slices.Clone(c.Weights)
	var lots []*float64
	for i, load := range c.Loads {
		if load.Mass != nil && *load.Mass > cargoLot {
			c.Loads[i].Mass = new(*load.Mass)
			lots = append(lots, c.Loads[i].Mass)
		}
	}
	for i, weight := range c.Weights {
		if weight.Mass > 3*cargoLot {
			lots = append(lots, &c.Weights[i].Mass)
		}
	}
	for _, mass := range lots {
		*mass -= tonnes / float64(len(lots))
	}
	return c
}

func bulkCarrier(t testing.TB) ship { return bundled(t, "bulk-carrier") }

func (s ship) sample(name string) model.Condition {
	return s.samples[slices.IndexFunc(s.samples, func(c model.Condition) bool { return strings.Contains(c.Name, name) })]
}
