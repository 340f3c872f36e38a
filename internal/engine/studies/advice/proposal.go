package advice

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/words"
)

// Proposal is one way to meet a goal.
type Proposal struct {
	// OnlyLowersG says that it gives a lolling ship a positive GM, and does not yet meet the goal.
	OnlyLowersG bool  `json:"onlyLowersG,omitempty"`
	Means       Means `json:"means"`
	// Tonnes is all that is pumped, and Moves is the order in which to do it.
	Tonnes float64 `json:"tonnes"`
	Moves  []Move  `json:"moves"`
	// Moved is the tonnes of weights that go elsewhere in the ship, and Landed those that leave her.
	Moved  float64 `json:"moved,omitempty"`
	Landed float64 `json:"landed,omitempty"`

	Status    model.Status    `json:"status"`
	Condition model.Condition `json:"condition"`
	// Caution says that she is worse off part of the way there, while tanks are slack.
	Caution words.Message `json:"caution,omitzero"`

	After *stability.Analysis `json:"-"`
	// Righted is a damaged ship judged only as she lies after counter-flooding. After has her earlier stages too.
	Righted *stability.Analysis `json:"-"`
	Cargo   *cargoplan.Plan     `json:"-"`
	// Steps are the moves as a sequence from the present loading. There are none if weights are handled.
	Steps []model.Step `json:"-"`
	// Record is how the sequence goes, for a proposal whose Condition is the start of one.
	Record *sequence.Record `json:"-"`
}

// Move is liquid that goes from one tank to another. The sea has no id. A move that has an Action pumps nothing.
type Move struct {
	// Step counts from 1. Moves of the same step are made together, to keep her upright.
	Step int           `json:"step"`
	From string        `json:"from,omitempty"`
	To   string        `json:"to,omitempty"`
	Mass float64       `json:"mass"`
	Text words.Message `json:"text"`
	// Then is how a damaged ship lies after it.
	Then words.Message `json:"then,omitzero"`

	Action Action `json:"action,omitempty"`
	// Weight is the name of the weight that is handled. Hold is where it goes, or the space that cargo is landed from.
	Weight string `json:"weight,omitempty"`
	Hold   string `json:"hold,omitempty"`
}

// flow is a move between tanks, of which nil is the sea.
type flow struct {
	from, to *tank
	mass     float64
}

// shift is what a flow does to the ship.
func (f flow) shift() (e effect) {
	if f.to != nil {
		e = e.plus(1, f.to.effect(f.to.Mass+f.mass)).plus(-1, f.to.effect(f.to.Mass))
	}
	if f.from != nil {
		e = e.plus(1, f.from.effect(f.from.Mass-f.mass)).plus(-1, f.from.effect(f.from.Mass))
	}
	return e
}

func (aim *aim) proposal(found *attempt) Proposal {
	p := Proposal{
		OnlyLowersG: aim.goal == lowerG, Means: ByBallast, Status: found.after.Result.Status,
		Condition: found.after.Condition, After: found.after,
	}
	level := map[*tank]float64{}
	for _, together := range aim.ordered(flows(found.tanks, found.rounded)) {
		var changed model.Condition
		change := func(t *tank, by float64) {
			if t != nil {
				level[t] += by
				changed = changed.WithLoad(t.entry(t.Mass + level[t]))
			}
		}
		for _, f := range together {
			change(f.from, -f.mass)
			change(f.to, f.mass)
			p.pump(f, len(p.Steps)+1, words.Message{})
		}
		p.Steps = append(p.Steps, model.Step{Loads: changed.Loads, Harbour: p.Condition.Harbour})
	}
	return p
}

// pump adds a flow to a step, with how she then lies if that is to be told.
func (p *Proposal) pump(f flow, step int, then words.Message) {
	move, means := Move{Step: step, Mass: numeric.Tidy(f.mass), Text: f.text(), Then: then}, ByBallast
	if f.from != nil {
		move.From = f.from.Space.ID
	}
	if f.to != nil {
		move.To = f.to.Space.ID
	}
	if f.from != nil && f.to != nil {
		means = ByTransfer
	}
	if len(p.Moves) > 0 && means != p.Means {
		means = ByBoth
	}
	p.Means, p.Moves, p.Tonnes = means, append(p.Moves, move), numeric.Tidy(p.Tonnes+f.mass)
}

func (f flow) text() words.Message {
	tonnes := words.Fixed(f.mass, 1)
	if f.mass < 10 && math.Abs(10*f.mass-math.Round(10*f.mass)) > 0.05 {
		tonnes = words.Fixed(f.mass, 2)
	}
	switch {
	case f.from == nil:
		return words.M("advice.take-in", tonnes, f.to.Space.Name)
	case f.to == nil:
		return words.M("advice.pump-out", tonnes, f.from.Space.Name)
	}
	return words.M("advice.transfer", tonnes, f.from.Space.Name, f.to.Space.Name)
}

// flows pairs what each pool's tanks give with what they receive: on one side first, and the largest first.
func flows(tanks []*tank, levels []float64) []flow {
	var all, giving, receiving []flow
	for i, t := range tanks {
		switch change := levels[i] - t.Mass; {
		case change > 0 && t.pool == 0:
			all = append(all, flow{to: t, mass: change})
		case change < 0 && t.pool == 0:
			all = append(all, flow{from: t, mass: -change})
		case change > 0:
			receiving = append(receiving, flow{to: t, mass: change})
		case change < 0:
			giving = append(giving, flow{from: t, mass: -change})
		}
	}
	largestFirst := func(a, b flow) int { return cmp.Compare(b.mass, a.mass) }
	slices.SortStableFunc(giving, largestFirst)
	slices.SortStableFunc(receiving, largestFirst)
	for _, crossing := range []bool{false, true} {
		for k := range giving {
			for i := range receiving {
				out, in := &giving[k], &receiving[i]
				allowed := in.to.pool == out.from.pool && (crossing || SideOf(in.to.Space) == SideOf(out.from.Space))
				if mass := min(out.mass, in.mass); allowed && mass > 100*hair {
					all, out.mass, in.mass = append(all, flow{out.from, in.to, mass}), out.mass-mass, in.mass-mass
				}
			}
		}
	}
	return all
}

// ordered groups the flows into steps. Those that lower G most go first. A lolling ship has one tank
// worked at a time, and never one that would leave weight on her high side while another is to be had.
func (aim *aim) ordered(waiting []flow) [][]flow {
	kg := fluidKG(aim.start.Weights)
	raising := func(f flow) float64 { return f.shift().dot(effect{mass: -kg, z: 1}) }
	slices.SortStableFunc(waiting, func(a, b flow) int { return cmp.Compare(raising(a), raising(b)) })
	var steps [][]flow
	toLowSide, side := 0.0, float64(aim.lowSide)
	for len(waiting) > 0 {
		safe := func(f flow) bool { return toLowSide+side*f.shift().y >= -stillCentred*aim.start.Weights.Mass }
		next := max(0, slices.IndexFunc(waiting, safe))
		step := []flow{waiting[next]}
		waiting, toLowSide = slices.Delete(waiting, next, next+1), toLowSide+side*step[0].shift().y
		if twin := slices.IndexFunc(waiting, step[0].abreast); twin >= 0 && aim.lowSide == 0 {
			step = append(step, waiting[twin])
			waiting = slices.Delete(waiting, twin, twin+1)
		}
		steps = append(steps, step)
	}
	return steps
}

func (f flow) abreast(other flow) bool {
	pair := func(a, b *tank) bool { return a == b || a != nil && b != nil && sequence.Abreast(a.Space, b.Space) }
	return pair(f.from, other.from) && pair(f.to, other.to)
}
