package advice

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

var upright, pass = model.Question{Goal: model.BringUpright}, model.Question{Goal: model.MakePass}

func onlyMove(t *testing.T, p Proposal, from, to string) float64 {
	t.Helper()
	if len(p.Moves) != 1 || p.Moves[0].From != from || p.Moves[0].To != to {
		t.Fatalf("want one move from %q to %q, got %+v", from, to, p.Moves)
	}
	return p.Moves[0].Mass
}

func obstructed(t *testing.T, advice *Advice, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if len(advice.Proposals) > 0 || advice.Room != nil || !strings.Contains(fmt.Sprint(advice.Obstacles), phrase) {
			t.Errorf("want only an obstacle with %q, got %d proposals and %v", phrase, len(advice.Proposals), advice.Obstacles)
		}
	}
}

func TestAListIsMetByTheLongestLever(t *testing.T) {
	// 450 t·m is 50 t in a wing 9 m out, or 28.1 t across the 16 m between the fuel tanks.
	advice := checked(t, carrying(box(t), 4500, 0.1, 6, holding("FOP", 60), holding("FOS", 60)), upright)
	if len(advice.Proposals) != 2 {
		t.Fatalf("want one by ballast and one by transfer, got %+v", advice)
	}
	expect.Near(t, "ballast", onlyMove(t, advice.Proposals[0], "", "WP"), 50, 0.1)
	expect.Near(t, "fuel", onlyMove(t, advice.Proposals[1], "FOS", "FOP"), 28.125, 0.1)
}

func TestATankThatIsSlackAlreadyIsPreferred(t *testing.T) {
	a := carrying(box(t), 4500, -0.05, 6, holding("WP", 0), holding("WS", 75))
	expect.Near(t, "ballast", onlyMove(t, checked(t, a, upright).Proposals[0], "WS", ""), 50, 0.1)
}

func TestALockedTankIsLeftAndNamed(t *testing.T) {
	ship := box(t)
	a := carrying(ship, 4500, 0.1, 6, locked(holding("WP", 0)))
	expect.Near(t, "ballast 4 m out", onlyMove(t, checked(t, a, upright).Proposals[0], "", "DBP"), 112.5, 0.1)
	obstructed(t, checked(t, carrying(ship, 4500, 0.1, 6, locked(holding("WP", 0)), locked(holding("DBP", 0))), upright), "locked: WP")
}

func TestATrimIsReachedWithTheMomentThatMTCGives(t *testing.T) {
	a := carrying(box(t), 4200, 0, 6)
	mass := onlyMove(t, checked(t, a, model.Question{Goal: model.ReachTrim, TrimByStern: new(0.3)}).Proposals[0], "", "AP")
	// At 4 m, BML is 100²/48 = 208.3 m and G is 4 m above B, so 0.3 m takes 8200 × 204.3 × 0.003 t·m.
	expect.Near(t, "moment", 45*mass, 5027, 50)
}

func TestTheLoadLineIsRespected(t *testing.T) {
	ship := box(t) // she displaces 12,300 t at her marks
	obstructed(t, checked(t, carrying(ship, 8300, 0.1, 5), upright), "nearest", "Load line")
	obstructed(t, checked(t, carrying(ship, 8500, 0, 5), pass), "Load line: 6.098 m", "Cargo")
	p := checked(t, carrying(ship, 8100, 0, 5, holding("WP", 200), holding("WS", 200)), pass).Proposals[0]
	expect.Near(t, "pumped out", p.Tonnes, 200, 11) // the 5 mm of grace is 10 t
}

func TestAnOverfullTankIsMended(t *testing.T) {
	p := checked(t, carrying(box(t), 4000, 0, 6, holding("AP", 450), holding("FP", 400)), pass).Proposals[0]
	expect.Near(t, "overflow", onlyMove(t, p, "AP", ""), 40, 0.01)
}

func TestBallastIsTheWaterThatSheFloatsIn(t *testing.T) {
	ship := box(t)
	condition := carrying(ship, 4500, 0.1, 6).Condition
	condition.WaterDensity = 1
	after := checked(t, must(ship.Calculate(condition)), upright).Proposals[0].After
	expect.Near(t, "density", after.Weights.In(ship.Space("WP")).Density, 1, 1e-9)
}

func TestALighterOilCannotOverflowItsNewTank(t *testing.T) {
	ship, light := box(t), holding("FOS", 130)
	light.Density = new(0.85)
	advice := checked(t, carrying(ship, 4500, 0.2, 6, light), upright)
	expect.Near(t, "density", advice.Proposals[1].After.Weights.In(ship.Space("FOP")).Density, 0.85, 1e-9)
}

func TestReadingsKeepTheirTonnes(t *testing.T) {
	s := bulkCarrier(t)
	condition := s.sample("Coal, arrival").WithLoad(model.Load{Space: "DB3S", Sounding: new(1.0), Locked: true})
	if len(checked(t, must(s.Calculate(condition)), upright).Proposals) == 0 {
		t.Error("no proposal")
	}
}

func TestStrengthIsMendedByBallast(t *testing.T) {
	for id, name := range map[string]string{"bulk-carrier": "ore amidships", "product-tanker": "cargo amidships"} {
		s := bundled(t, id)
		a := must(s.Calculate(s.sample(name)))
		if least, _ := a.Result.LeastMargin(); !isStrength(least) || least.Status != model.Fail {
			t.Fatalf("%s: the sample is governed by %s, %s", id, least.ID, least.Status)
		}
		if advice := checked(t, a, pass); len(advice.Proposals) == 0 {
			t.Errorf("%s: %v", id, advice.Obstacles)
		}
	}
}

// Halving on the full engine finds the least that each single tank needs.
func TestNoSingleTankDoesItWithMuchLess(t *testing.T) {
	s := bulkCarrier(t)
	for _, name := range []string{"Coal, arrival", "Ballast, departure"} {
		condition := s.sample(name)
		condition.Weights = append(slices.Clip(condition.Weights), model.Weight{Name: "Lift", Mass: 90, LCG: 90, TCG: 12, VCG: 16})
		a, least := must(s.Calculate(condition)), math.Inf(1)
		for _, space := range s.Spaces {
			if space.Kind != model.Ballast || SideOf(space) == 0 {
				continue
			}
			load := a.Weights.In(space)
			room := map[model.Side]float64{model.Port: 1.025*space.Capacity - load.Mass, model.Starboard: -load.Mass}[SideOf(space)]
			low, high := 0.0, 1.0
			for range 12 {
				if middle := (low + high) / 2; must(s.Weigh(condition.WithLoad(load.Entry.WithMass(load.Mass+middle*room)))).Moment.Y > 0 {
					low = middle
				} else {
					high = middle
				}
			}
			if high < 1 {
				least = min(least, math.Abs(high*room))
			}
		}
		if got := checked(t, a, upright).Proposals[0].Tonnes; got > 1.1*least {
			t.Errorf("%s: %.1f t, where one tank does it with %.1f t", name, got, least)
		}
	}
}

func TestALollingShipHasNothingMovedToHerHighSide(t *testing.T) {
	ship, proposals := box(t), 0
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 6))
		fuel := 20 + 100*random.Float64()
		a := carrying(ship, 6250, 0.04*float64(random.IntN(3)-1)*random.Float64(), 11.45+0.5*random.Float64(), holding("FOP", fuel), holding("FOS", fuel))
		if a.Result.State != model.Lolling {
			t.Fatalf("seed %d: she is %s, with GM %.3f", seed, a.Result.State, a.Result.GM.Value)
		}
		for _, q := range []model.Question{upright, pass, {Goal: model.ReachTrim, TrimByStern: new(0.2)}} {
			for _, p := range checked(t, a, q).Proposals {
				proposals++
				checkLoll(t, a, p)
			}
		}
	}
	if proposals < 90 {
		t.Errorf("only %d proposals", proposals)
	}
}

func checkLoll(t *testing.T, a *stability.Analysis, p Proposal) {
	t.Helper()
	low, moment := math.Copysign(1, a.Result.Heel.Value), 0.0
	offset := func(id string) float64 {
		if space := a.Ship.Space(id); space != nil {
			return low * space.Bounds.Centre().Y
		}
		return 0
	}
	for _, move := range p.Moves {
		if move.From != "" && move.To != "" && offset(move.To) < offset(move.From) {
			t.Errorf("%v goes to the high side", move.Text)
		}
		if moment += move.Mass * (offset(move.To) - offset(move.From)); moment < -3 {
			t.Errorf("after %v, %.1f t·m has gone to the high side", move.Text, -moment)
		}
	}
	if fluidKG(p.After.Weights) >= fluidKG(a.Weights) {
		t.Error("G is not lowered")
	}
}

func TestLollAndListAreCuredInTwoGoes(t *testing.T) {
	first := checked(t, carrying(box(t), 6250, 0.03, 11.7), upright).Proposals[0]
	if !first.OnlyLowersG || first.Moves[0].To != "DBS" {
		t.Fatalf("want G lowered, low side first; got %+v", first.Moves)
	}
	if second := checked(t, first.After, upright); len(second.Proposals) == 0 || second.Proposals[0].OnlyLowersG {
		t.Errorf("%+v", second)
	}
}

func TestASlackTankOnTheWayIsWarnedOf(t *testing.T) {
	// The barge's GM is 0.08 m, and each of her tanks has a free surface of 0.44 m until it is full.
	tender := model.Condition{Weights: []model.Weight{{Name: "Deck load", Mass: 945, LCG: 30, VCG: 8.6}}}
	p := checked(t, fleettest.Calculate(t, fleettest.Ship(t, "barge"), tender), pass).Proposals[0]
	expect.Error(t, p.Caution, "step 1", "she will loll")
	if calm := checked(t, carrying(box(t), 4500, 0.1, 6), upright).Proposals[0]; !calm.Caution.IsZero() {
		t.Error(calm.Caution)
	}
}

func TestWhatCannotBeAdvisedOnSaysWhy(t *testing.T) {
	ship := box(t)
	obstructed(t, checked(t, carrying(ship, 6250, 0, 14), upright), "cannot lower G", "nothing to the high side")
	obstructed(t, checked(t, carrying(ship, 30000, 0, 6), upright), "no floating position")
	for phrase, change := range map[string]func(*model.Condition){
		"intact ship":           func(c *model.Condition) { c.Damage = []model.Opened{{Space: "AP", Permeability: 1}} },
		"No rule set":           func(c *model.Condition) { c.Rules = []string{} },
		"draught check":         func(c *model.Condition) { c.Survey = &model.Survey{RollTime: new(40.0)} },
		"side area in the wind": func(c *model.Condition) { c.Rules = []string{"imo-weather"} },
	} {
		condition := carrying(ship, 4000, 0, 6).Condition
		change(&condition)
		obstructed(t, checked(t, must(ship.Calculate(condition)), pass), phrase)
	}
}

func TestAnUnusableQuestionIsAnError(t *testing.T) {
	a := carrying(box(t), 4000, 0, 6)
	for phrase, q := range map[string]model.Question{
		"“trimByStern”":        {Goal: model.ReachTrim},
		"advice.trimByStern":   {Goal: model.ReachTrim, TrimByStern: new(500.0)},
		"“space”":              {Goal: model.FillHold},
		`"WP" is not a hold`:   {Goal: model.FillHold, Space: "WP"},
		"advice.stowageFactor": {Goal: model.FillHold, Space: "hold", StowageFactor: new(0.0)},
	} {
		_, err := Advise(t.Context(), a, q)
		expect.Error(t, err, phrase)
	}
}

func TestAdviceCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, q := range []model.Question{upright, {Goal: model.FillHold, Space: "hold", StowageFactor: new(1.0)}} {
		if _, err := Advise(ctx, carrying(box(t), 4500, 0.1, 6), q); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: %v", q.Goal, err)
		}
	}
}
