package advice

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/placing"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// checkWeights holds a proposal to what can be done: nothing appears, only cargo leaves, and a hold has room.
func checkWeights(t *testing.T, a, after *stability.Analysis, p Proposal) {
	t.Helper()
	gone := 0.0
	for _, w := range a.Condition.Weights {
		gone += w.Mass
		kept := slices.ContainsFunc(after.Condition.Weights, func(o model.Weight) bool {
			return o.Name == w.Name && o.Mass == w.Mass && o.LCG == w.LCG && o.TCG == w.TCG
		})
		if !kept && (w.Locked || w.Stow == nil && (w.Role == model.FixedRole || strings.Contains(w.Name, "Crew"))) {
			t.Errorf("%s is handled", w.Name)
		}
	}
	placed := map[string]float64{}
	for _, w := range after.Condition.Weights {
		if gone -= w.Mass; w.InHold() != "" {
			placed[w.InHold()] += w.Mass * w.Stow.StowageFactor
		}
	}
	for _, move := range p.Moves {
		if move.Action == Land && move.Hold == "" {
			gone -= move.Mass
		}
	}
	expect.Near(t, "tonnes of weights that the moves do not account for", gone, 0, 1e-4)
	for id, volume := range placed {
		if hold := a.Ship.Space(id); volume+after.Weights.In(hold).Volume > hold.Capacity+0.01 {
			t.Errorf("%s has no room for %.1f m³", id, volume)
		}
	}
	if !reflect.DeepEqual(placing.Settle(a.Ship, p.Condition), p.Condition) {
		t.Errorf("after %v, a load does not rest on what is under it", p.Moves)
	}
	if a.Result.GM.Or(0) < 0 && p.Steps == nil && fluidKG(after.Weights) >= fluidKG(a.Weights) {
		t.Errorf("%v does not lower G", p.Moves)
	}
}

func says(t *testing.T, p Proposal, phrases ...string) {
	t.Helper()
	for i, phrase := range phrases {
		if len(p.Moves) != len(phrases) || !strings.Contains(p.Moves[i].Text.Error(), phrase) {
			t.Fatalf("want %q, got %v", phrases, p.Moves)
		}
	}
}

func TestAHaulOnDeckIsPutBelowAndIsStillFish(t *testing.T) {
	a := fleettest.Sample(t, "trawler", "heavy haul")
	p := checked(t, a, pass).Proposals[0]
	says(t, p, "Put the 30 t of catch below")
	if w := p.Condition.Weights[2]; w.InHold() != "FISH" || w.FreeSurfaceMoment <= 0 || w.Name != "Catch" || p.Landed > 0 {
		t.Errorf("%+v", w)
	}

	shut := a.Condition.WithLoad(locked(holding("FISH", 0)))
	says(t, checked(t, must(a.Ship.Calculate(shut)), pass).Proposals[0], "Land")
	shut.Weights = slices.Clone(shut.Weights)
	shut.Weights[2].Locked = true
	obstructed(t, checked(t, must(a.Ship.Calculate(shut)), pass), "“Catch on deck” is locked")
}

func TestIceIsClearedWithAWarning(t *testing.T) {
	p := checked(t, fleettest.Sample(t, "trawler", "Iced"), pass).Proposals[0]
	says(t, p, "Clear the ice")
	expect.Error(t, p.Caution, "the rules still count it")
}

func TestTheLeastIsLanded(t *testing.T) {
	// At 6.005 m the box displaces 12,310.25 t, or 12,304.1 t with 0.05% in hand, and she has 12,500 t.
	c := carrying(box(t), 8500, 0, 5).Condition
	c.Weights[0].Locked = false
	says(t, checked(t, must(box(t).Calculate(c)), pass).Proposals[0], "Land 196 t of the 8500 t of “Cargo”")

	tug := fleettest.Sample(t, "tug", "cargo on deck")
	both := checked(t, tug, pass).Proposals
	if len(both) != 2 || both[0].Landed >= both[1].Landed || both[0].Tonnes == 0 {
		t.Fatalf("want less landed with ballast than without, got %+v", both)
	}
	for _, p := range both {
		if least, _ := p.After.Result.LeastMargin(); least.Margin.Value < 0.009 {
			t.Errorf("%v leaves %.4f of %s", p.Title(), least.Margin.Value, least.ID)
		}
	}
	alone := both[1].Condition
	alone.Weights = slices.Clone(alone.Weights)
	pipes := &alone.Weights[1]
	raised := func() model.Status { // by 0.01 m of her KG
		c := alone
		c.Weights = slices.Clone(c.Weights)
		c.Weights[0].VCG += 0.01 * both[1].After.Weights.Mass / c.Weights[0].Mass
		return must(tug.Ship.Calculate(c)).Result.Status
	}
	if raised() != model.Pass {
		t.Error("G has no room to rise")
	}
	pipes.Mass, pipes.PipeVolume = pipes.Mass+0.2, pipes.PipeVolume*(1+0.2/pipes.Mass)
	if raised() == model.Pass {
		t.Error("she has that room with 0.2 t less landed")
	}
}

func TestLooseFishInTheHoldArePoundedBeforeAnyIsLanded(t *testing.T) {
	a := fleettest.Sample(t, "trawler", "Departure")
	with := func(tonnes float64) Proposal {
		fish := placing.New("Fish", model.LooseFish, tonnes)
		c := must(placing.Put(a.Ship, a.Condition, len(a.Condition.Weights), fish, placing.Spot{X: 14, Hold: "FISH"}))
		return checked(t, must(a.Ship.Calculate(c)), pass).Proposals[0]
	}
	says(t, with(30), "Put the 30 t of catch between pound boards")
	says(t, with(60), "Land", "between pound boards")
}

func TestALoadToOneSideIsBroughtToTheCentreline(t *testing.T) {
	a := fleettest.Samples(t, "tug")[1]
	c := must(placing.Put(a.Ship, a.Condition, 1, placing.New("Drums", model.DeckCargo, 5), placing.Spot{X: 10, Y: 3}))
	says(t, checked(t, must(a.Ship.Calculate(c)), upright).Proposals[0], "Move the 5 t of deck cargo to the centreline")
}

func TestSeededLoadsOnAWorkboatGetSoundAdvice(t *testing.T) {
	for _, id := range []string{"trawler", "tug"} {
		s, unanswered := bundled(t, id), 0
		ship := s.Vessel.Particulars
		for seed, failing := uint64(0), 0; failing < 20; seed++ {
			random := rand.New(rand.NewPCG(seed, 7))
			c := s.samples[random.IntN(2)]
			for i := range 1 + random.IntN(3) {
				goods := []model.Goods{model.LooseFish, model.BoxedCatch, model.DeckCargo, model.Pipes}[random.IntN(4)]
				w := placing.New(fmt.Sprint("Load ", i), goods, math.Ceil(40*random.Float64()))
				w.Locked = w.Mass < 4
				c, _ = placing.Put(s.Ship, c, len(c.Weights), w, placing.Spot{
					X: random.Float64() * ship.Lpp, Y: (random.Float64() - 0.5) * ship.Breadth,
				})
			}
			a := must(s.Calculate(c))
			if a.Result.Status == model.Pass {
				continue
			}
			failing++
			advice := checked(t, a, pass)
			if len(advice.Proposals) == 0 {
				unanswered++
			}
			lands := func(p Proposal) bool { return p.Landed > 0 }
			if slices.ContainsFunc(advice.Proposals, lands) && !lands(advice.Proposals[0]) {
				t.Error("cargo is landed where it need not be")
			}
			if t.Failed() {
				t.Fatalf("%s, seed %d", id, seed)
			}
		}
		// Without the loads she passes, so only those that are locked can stand in the way.
		if unanswered > 1 {
			t.Errorf("%s: no proposal for %d of 20", id, unanswered)
		}
	}
}

func TestAnUprightShipHasHerPairsWorkedAlike(t *testing.T) {
	for _, id := range []string{"bulk-carrier", "frigate", "tug"} {
		s, pairs := bundled(t, id), 0
		for seed := range uint64(4) {
			random := rand.New(rand.NewPCG(seed, 8))
			a := must(s.Calculate(s.samples[random.IntN(len(s.samples))]))
			trim := a.Result.TrimByStern.Value + (random.Float64()-0.5)*s.Vessel.Particulars.Lpp/80
			for _, q := range []model.Question{pass, {Goal: model.ReachTrim, TrimByStern: &trim}} {
				for _, p := range checked(t, a, q).Proposals {
					pairs += checkPairs(t, a, p)
				}
			}
		}
		if pairs == 0 {
			t.Errorf("%s: no pair was worked", id)
		}
	}
	short := fleettest.Sample(t, "bulk-carrier", "topside tanks empty")
	checkPairs(t, short, checked(t, short, pass).Proposals[0])
}

func checkPairs(t *testing.T, a *stability.Analysis, p Proposal) (pairs int) {
	t.Helper()
	for _, id := range p.Tanks() {
		one := a.Ship.Space(id)
		for _, other := range a.Ship.Spaces {
			if sequence.Abreast(one, other) && math.Abs(a.Weights.In(one).Mass-a.Weights.In(other).Mass) < 0.01 {
				pairs++
				expect.Near(t, id+" against "+other.ID, p.After.Weights.In(one).Mass, p.After.Weights.In(other).Mass, 0.01)
			}
		}
	}
	return pairs
}
