package advice

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
)

// The counts that this logs are those of docs/reference/planning.md.
func TestEveryProposalDoesWhatItClaims(t *testing.T) {
	for name, open := range map[string]func(testing.TB) ship{"bulk carrier": bulkCarrier, "Sofia": sofia} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s, asked, unanswered := open(t), map[model.Goal]int{}, map[model.Goal]int{}
			for seed := range uint64(100) {
				random := rand.New(rand.NewPCG(seed, 4))
				a := s.troubled(random)
				trim := a.Result.TrimByStern.Value + random.Float64() - 0.5
				for _, q := range []model.Question{{Goal: model.BringUpright}, {Goal: model.MakePass}, {Goal: model.ReachTrim, TrimByStern: &trim}} {
					advice := checked(t, a, q)
					if !advice.Met {
						asked[q.Goal]++
					}
					if !advice.Met && len(advice.Proposals) == 0 {
						unanswered[q.Goal]++
					}
				}
				if t.Failed() {
					t.Fatalf("seed %d", seed)
				}
			}
			t.Logf("asked %v, no proposal %v", asked, unanswered)
			for goal, count := range asked {
				if 3*unanswered[goal] > count {
					t.Errorf("%s: no proposal for %d of %d", goal, unanswered[goal], count)
				}
			}
		})
	}
}

// Where only ballast has been moved, putting it back is one answer, so an answer must be found.
func TestWhatBallastDidBallastCanUndo(t *testing.T) {
	for name, open := range map[string]func(testing.TB) ship{"bulk carrier": bulkCarrier, "Sofia": sofia} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := open(t)
			for seed, failing := uint64(0), 0; failing < 25; seed++ {
				random := rand.New(rand.NewPCG(seed, 5))
				condition := s.samples[random.IntN(len(s.samples))]
				if must(s.Calculate(condition)).Result.Status != model.Pass {
					continue
				}
				for _, space := range s.Spaces {
					if load, _ := condition.Load(space.ID); space.Kind == model.Ballast && random.IntN(4) == 0 {
						condition = condition.WithLoad(load.WithMass(space.Capacity * []float64{0, random.Float64()}[random.IntN(2)]))
					}
				}
				if a := must(s.Calculate(condition)); a.Result.Status != model.Pass {
					failing++
					if advice := checked(t, a, model.Question{Goal: model.MakePass}); len(advice.Proposals) == 0 {
						t.Errorf("seed %d: %v", seed, advice.Obstacles)
					}
				}
			}
		})
	}
}

// checked asks a question, and recalculates each proposal from its file.
func checked(t *testing.T, a *stability.Analysis, q model.Question) *Advice {
	t.Helper()
	advice := must(Advise(t.Context(), a, q))
	if !advice.Met && len(advice.Proposals) == 0 && len(advice.Obstacles) == 0 {
		t.Errorf("%s: no proposal, and no reason", q.Goal)
	}
	for _, p := range advice.Proposals {
		after := must(a.Ship.Calculate(must(files.ReadCondition(must(files.WriteCondition(p.Condition))))))
		switch r := &after.Result; {
		case r.Status != p.Status || !r.State.Afloat() || r.GM.Value <= 0:
			t.Errorf("%s: it claims %s, and is %s and %s with GM %.3f", q.Goal, p.Status, r.Status, r.State, r.GM.Value)
		case p.OnlyLowersG:
			if a.Result.GM.Value >= 0 {
				t.Errorf("%s: G is only lowered, though she does not loll", q.Goal)
			}
		case q.Goal == model.BringUpright:
			expect.Near(t, "heel", r.Heel.Value, 0, 0.05)
		case q.Goal == model.ReachTrim:
			expect.Near(t, "trim", r.TrimByStern.Value, *q.TrimByStern, 0.005)
		case r.Status != model.Pass:
			t.Errorf("she does not pass: %v", faults(r))
		}
		for _, c := range a.Result.Criteria {
			if i := slices.IndexFunc(after.Result.Criteria, func(k model.Criterion) bool { return k.ID == c.ID }); c.Status == model.Pass && after.Result.Criteria[i].Status != model.Pass {
				t.Errorf("%s: %s passed and no longer does", q.Goal, c.ID)
			}
		}
		checkMoves(t, a, after, p)
		checkWeights(t, a, after, p)
	}
	return advice
}

// checkMoves holds the moves, the steps and the loading to the same tonnes.
func checkMoves(t *testing.T, a, after *stability.Analysis, p Proposal) {
	t.Helper()
	gains := map[string]float64{}
	for _, move := range p.Moves {
		if move.Action == Land {
			gains[move.Hold] -= move.Mass
		}
		gains[move.From] -= move.Mass
		gains[move.To] += move.Mass
		from, to := a.Ship.Space(move.From), a.Ship.Space(move.To)
		switch {
		case from != nil && to != nil:
			if from.Kind != to.Kind || !from.Kind.Consumable() {
				t.Errorf("%v mixes kinds", move.Text)
			}
		case from != nil && from.Kind != model.Ballast, to != nil && to.Kind != model.Ballast:
			t.Errorf("%v is not ballast", move.Text)
		}
	}
	states := must(sequence.States(a, p.Steps))
	for _, space := range a.Ship.Spaces {
		was, is := a.Weights.In(space), after.Weights.In(space)
		expect.Near(t, space.ID+" by the moves", was.Mass+gains[space.ID], is.Mass, 0.005)
		if p.Steps != nil {
			expect.Near(t, space.ID+" by the steps", states[len(p.Steps)].Load(space.ID).Mass, is.Mass, 0.005)
		}
		if changed := math.Abs(is.Mass-was.Mass) > 0.005; changed && (was.Entry.Locked || is.Mass < 0 || is.Percent() > 100.001) {
			t.Errorf("%s is changed to %.2f%%, locked %t", space.ID, is.Percent(), was.Entry.Locked)
		}
	}
}
