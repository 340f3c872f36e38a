package pours

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// With PLIMSOLL_PLANS=100, the counts that this logs are those of docs/reference/planning.md.
func TestEveryPlanPassesWhenRecalculated(t *testing.T) {
	count, _ := strconv.Atoi(os.Getenv("PLIMSOLL_PLANS"))
	for name, open := range traders {
		t.Run(name, func(t *testing.T) {
			s := open(t)
			var pours []int
			impossible, missed, waiting := 0, 0, 0
			for seed := range uint64(cmp.Or(count, 3)) {
				a, q := s.fixture(t, seed)
				answer := ask(t, a, q)
				if answer.Start == nil {
					if t.Logf("seed %d: %v", seed, answer.Obstacles); strings.HasSuffix(answer.Obstacles[0].Key, "-fails") {
						impossible++
					} else {
						missed++
					}
					continue
				}
				n, waits := audit(t, answer, q)
				pours, waiting = append(pours, n), waiting+min(1, waits)
			}
			if len(pours) < 3*(impossible+missed) {
				t.Fatalf("only %d plans", len(pours))
			}
			slices.Sort(pours)
			t.Logf("%d plans of %d to %d pours, median %d; %d wait for ballast; %d fail at an end; %d found no order",
				len(pours), pours[0], pours[len(pours)-1], pours[len(pours)/2], waiting, impossible, missed)
		})
	}
}

func inBallast(t testing.TB) *stability.Analysis {
	return fleettest.Sample(t, "bulk-carrier", "Ballast, departure")
}

func coal(t testing.TB) []model.Load {
	return cargoOf(fleettest.Sample(t, "bulk-carrier", "Coal, departure"))
}

func TestCoalIsLoadedInFewPoursWithTheBallastInPairs(t *testing.T) {
	q := question(2000, 1000, coal(t)...)
	answer := ask(t, inBallast(t), q)
	if pours, waits := audit(t, answer, q); pours > 12 || waits > 0 {
		t.Errorf("%d pours and %d waits", pours, waits)
	}
	for _, m := range answer.Record.Moments {
		expect.Near(t, "heel", m.Heel.Value, 0, 0.01)
	}
	table := must(Read(answer.Start.Ship, answer.Start.Condition))
	expect.Near(t, "hours", table.Hours.Value, 33100.0/2000, 1e-6)
	if rows := table.Rows[len(table.Rows)-3:]; !rows[0].Trimming || !rows[1].Trimming || !rows[2].IsDeparture() {
		t.Errorf("it ends with %+v", rows)
	}
}

func TestASlowPumpMeansAStatedWait(t *testing.T) {
	q := question(4000, 400, coal(t)...)
	answer := ask(t, inBallast(t), q)
	_, waits := audit(t, answer, q)
	titles := fmt.Sprint(answer.Record.Steps)
	if waits == 0 || waits > 3 || !strings.Contains(titles, "Wait for ballast") {
		t.Errorf("%d waits", waits)
	}
}

func TestAStartThatIsNotFitForSeaIsJudgedInHarbour(t *testing.T) {
	q := question(2000, 1000, coal(t)...)
	answer := ask(t, fleettest.Sample(t, "bulk-carrier", "topside tanks empty"), q)
	if audit(t, answer, q); !answer.Start.Condition.Harbour {
		t.Error("the start is not in harbour")
	}
}

func TestGrainAndUnnamedCargoesAreLoaded(t *testing.T) {
	unnamed := coal(t)
	for i := range unnamed {
		unnamed[i].Cargo = ""
	}
	for _, loads := range [][]model.Load{unnamed, cargoOf(fleettest.Sample(t, "bulk-carrier", "Grain, one hold slack"))} {
		q := question(1500, 1000, loads...)
		answer := ask(t, inBallast(t), q)
		if audit(t, answer, q); answer.Assumed.IsZero() != (loads[0].Cargo != "") {
			t.Errorf("it assumes %q", answer.Assumed)
		}
	}
	laden := must(Finished(t.Context(), inBallast(t), unnamed))
	q := question(1500, 1000, NoCargo(laden.Ship)...)
	audit(t, ask(t, laden, q), q)
}

func TestNamedBallastAndTheBerthAreKeptTo(t *testing.T) {
	a, q := inBallast(t), question(2000, 1500, append(coal(t), model.Load{Space: "FPT", Mass: new(150.0)})...)
	a.Condition.Berth = &model.Berth{MaxDraught: new(10.5), MaxAirDraught: new(11.2)}
	answer := ask(t, a, q)
	audit(t, answer, q)
	for _, m := range answer.Record.Moments {
		if m.DraughtAft.Value > 10.5 || m.DraughtFwd.Value > 10.5 || m.HatchHeight.Value > 11.2 {
			t.Errorf("%s: %v aft, %v forward, hatch %v", m.When(), m.DraughtAft, m.DraughtFwd, m.HatchHeight)
		}
	}
}

func TestWithNoPlanItSaysWhatStandsInTheWay(t *testing.T) {
	with := func(change func(*model.Condition)) *stability.Analysis {
		a := inBallast(t)
		change(&a.Condition)
		return a
	}
	for want, c := range map[string]struct {
		a     *stability.Analysis
		loads []model.Load
	}{
		"does not pass for sea": {inBallast(t), cargoOf(fleettest.Sample(t, "bulk-carrier", "Overloaded"))},
		"even in harbour":       {fleettest.Sample(t, "bulk-carrier", "Overloaded"), coal(t)},
		"the berth allows 9.00": {with(func(c *model.Condition) { c.Berth = &model.Berth{MaxDraught: new(9.0)} }), coal(t)},
		"air draught":           {with(func(c *model.Condition) { c.Berth = &model.Berth{MaxAirDraught: new(7.0)} }), coal(t)},
		"No. 2 hold is locked": {with(func(c *model.Condition) {
			*c = c.WithLoad(model.Load{Space: "H2", Mass: new(0.0), Locked: true})
		}), coal(t)},
	} {
		answer := ask(t, c.a, question(2000, 1000, c.loads...))
		if answer.Start != nil || !strings.Contains(fmt.Sprint(answer.Obstacles), want) {
			t.Errorf("want %q in %v", want, answer.Obstacles)
		}
	}
}

func TestAnUnusableQuestionIsNamed(t *testing.T) {
	a, hold := inBallast(t), model.Load{Space: "H1", Mass: new(100.0)}
	for place, q := range map[string]model.Question{
		"loads":                 question(2000, 1000),
		"advice.pumpRate":       question(2000, 0, hold),
		"advice.loadingRate":    question(2e6, 1000, hold),
		"advice.loads[1].space": question(2000, 1000, hold, model.Load{Space: "H9", Mass: new(1.0)}),
		"advice.loads[0].mass":  question(2000, 1000, hold.WithMass(-5)),
	} {
		_, err := Plan(t.Context(), a, q, func(float64) {})
		expect.Error(t, err, place)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Plan(ctx, a, question(2000, 1000, hold), func(float64) {}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

var exchangeQuestion = model.Question{Goal: model.PlanExchange}

// auditExchange gives the tanks in use that some steps never empty.
func auditExchange(t *testing.T, a *stability.Analysis, steps []model.Step) (kept []string) {
	t.Helper()
	planned := a.Condition
	planned.Sequence = &model.Sequence{Steps: steps}
	masses := replay(t, a.Ship, planned, 13)
	for _, space := range a.Ship.Spaces {
		id := space.ID
		expect.Near(t, id+" at the end", masses[len(steps)][id], masses[0][id], 1e-3)
		isDry := func(m map[string]float64) bool { return m[id] == 0 }
		if space.Kind == model.Ballast && !slices.ContainsFunc(masses, isDry) {
			kept = append(kept, id)
		}
	}
	return kept
}

func TestAnExchangeEmptiesEveryFreeTankAndEndsAsItBegan(t *testing.T) {
	for name, open := range traders {
		t.Run(name, func(t *testing.T) {
			a := open(t).inBallast
			answer := ask(t, a, exchangeQuestion)
			if answer.Start == nil {
				t.Fatal(answer.Obstacles)
			}
			if kept := auditExchange(t, a, answer.Start.Condition.Sequence.Steps); kept != nil {
				t.Errorf("%v are not exchanged", kept)
			}
		})
	}
}

func TestTanksThatCannotBeEmptiedAreNamed(t *testing.T) {
	a := fleettest.Sample(t, "barge", "pressed up")
	answer := ask(t, a, exchangeQuestion)
	said := fmt.Sprint(answer.Obstacles)
	if answer.Start != nil || !strings.Contains(said, "flow-through") || !strings.Contains(said, "Aft ballast") {
		t.Errorf("it says %s", said)
	}

	// Without her fore peak her bow is too light, and no locked tank can bring it down.
	a = inBallast(t)
	for _, space := range a.Ship.Spaces {
		if space.Kind == model.Ballast && space.ID != "FPT" && !strings.HasPrefix(space.ID, "TS3") {
			load := a.Weights.In(space)
			entry := load.Entry.WithMass(load.Mass)
			entry.Locked = true
			a.Condition = a.Condition.WithLoad(entry)
		}
	}
	answer = ask(t, a, exchangeQuestion)
	if answer.Start != nil || answer.Stuck.Error() != "Fore peak" || answer.Rest == nil {
		t.Fatalf("it says %v", answer.Obstacles)
	}
	if kept := auditExchange(t, a, answer.Rest); slices.Contains(kept, "TS3P") {
		t.Errorf("it keeps %v", kept)
	}
}

// With these tanks alone free, neither pair can be emptied whole, nor both together.
func TestDiagonalPairsAreExchanged(t *testing.T) {
	a := inBallast(t)
	for _, space := range a.Ship.Spaces {
		if id := space.ID[:min(3, len(space.ID))]; space.Kind == model.Ballast && id != "DB1" && id != "DB5" {
			load := a.Weights.In(space)
			entry := load.Entry.WithMass(load.Mass)
			if entry.Locked = true; id == "TS3" {
				entry = entry.WithMass(0)
			}
			a.Condition = a.Condition.WithLoad(entry)
		}
	}
	a = must(a.Ship.Calculate(a.Condition))
	answer := ask(t, a, exchangeQuestion)
	if answer.Start == nil {
		t.Fatal(answer.Obstacles)
	}
	steps := answer.Start.Condition.Sequence.Steps
	auditExchange(t, a, steps)
	var emptied []string
	for _, step := range steps {
		if *step.Loads[0].Mass == 0 {
			emptied = append(emptied, step.Loads[0].Space+" "+step.Loads[len(step.Loads)-1].Space)
		}
	}
	if slices.Sort(emptied); !slices.Equal(emptied, []string{"DB1P DB5S", "DB1S DB5P"}) {
		t.Errorf("it empties %q", emptied)
	}
}

func BenchmarkPlan(b *testing.B) {
	for name, open := range traders {
		s := open(b)
		a, q := s.fixture(b, 0)
		for goal, q := range map[string]model.Question{"pours": q, "exchange": exchangeQuestion} {
			b.Run(name+"/"+goal, func(b *testing.B) {
				for b.Loop() {
					ask(b, a, q)
				}
			})
		}
	}
}
