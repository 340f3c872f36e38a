package advice

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/words"
)

// easyList is the heel in degrees that is not worth pumping against, and easyTrim that trim as a share of her length.
const easyList, easyTrim = 1.0, 0.015

// onTheWay are the shares of a move at which it is checked. A tank's free surface is often worst when
// it has only just been started, or is nearly pressed up.
var onTheWay = []float64{0.03, 0.25, 0.5, 0.75, 0.95}

// righting is a damaged ship whose flooding is over, as tank after tank is worked.
type righting struct {
	start, now *stability.Analysis
	tanks      []*tank // those that are whole, free and not yet worked
}

// counterFlood takes one move at a time: the one that helps most, of those that leave her no worse on the way.
// A damaged ship is far from linear, so every move is tried on the full engine.
func (advice *Advice) counterFlood(ctx context.Context, a *stability.Analysis) error {
	const mostMoves = 8
	if why := beyondRighting(a); !why.IsZero() {
		advice.Obstacles = []words.Message{why}
		return nil
	}
	r, err := newRighting(ctx, a)
	if err != nil {
		return err
	}
	if advice.Met = distress(r.start) < easyList; advice.Met {
		return nil
	}
	var p Proposal
	for len(p.Moves) < mostMoves && distress(r.now) >= easyList {
		f, found, err := r.next(ctx)
		if err != nil {
			return err
		}
		if !found {
			break
		}
		p.pump(f, len(p.Moves)+1, lying(r.now))
	}
	if len(p.Moves) == 0 {
		advice.Obstacles = []words.Message{words.M("counter.nothing-helps")}
		if r.start.Result.State == model.Lolling {
			advice.Obstacles = append(advice.Obstacles, words.M("counter.lolls"))
		}
		return nil
	}
	p.Condition = Pumped(a.Condition, r.now.Condition.Loads, p.Tanks())
	if p.After, err = a.Ship.Calculate(p.Condition); err != nil {
		return err
	}
	p.Righted, p.Status = r.now, p.After.Result.Status
	p.Caution = words.M("counter.meets")
	if left := faults(&r.now.Result); r.now.Result.Status != model.Pass && len(left) > 0 {
		p.Caution = words.M("counter.still-short", left[0])
	}
	p.Caution = words.Join(" ", p.Caution, r.softening())
	advice.Proposals = []Proposal{p}
	return nil
}

// softening warns where the moves have taken a quarter of her GM at rest.
func (r *righting) softening() words.Message {
	was, now := r.start.Result.Damage.GMAtRest.Value, r.now.Result.Damage.GMAtRest.Value
	if now >= 0.75*was {
		return words.Message{}
	}
	_, why := r.now.SoftAtRest()
	return words.Join(" ", words.M("counter.softer", was, now), why)
}

// Pumped is a holed loading with new loads, which remembers what each tank held before it was first worked.
func Pumped(condition model.Condition, loads []model.Load, worked []string) model.Condition {
	var before model.Condition
	if condition.BeforeDamage != nil {
		before.Loads = condition.BeforeDamage.Loads
	}
	for _, id := range worked {
		if _, kept := before.Load(id); !kept {
			load, found := condition.Load(id)
			if !found {
				load = load.WithMass(0)
			}
			before = before.WithLoad(load)
		}
	}
	condition.Loads, condition.BeforeDamage = loads, &model.BeforeDamage{Loads: before.Loads}
	return condition
}

func beyondRighting(a *stability.Analysis) words.Message {
	if len(a.Condition.Damage) == 0 {
		return words.M("counter.intact")
	}
	if a.Result.Damage == nil || a.Result.State == model.Unsolved {
		return words.M("counter.unsolved")
	}
	if a.Result.GroundReaction.Value > 0 {
		return words.M("counter.aground")
	}
	lost := func(s model.FloodingStage) bool { return s.State == model.Sunk || s.State == model.Capsized }
	if slices.ContainsFunc(a.Result.Damage.Stages, lost) {
		return words.M("counter.lost")
	}
	return words.Message{}
}

// newRighting opens every space that the water has reached, for no pumping will dry those.
func newRighting(ctx context.Context, a *stability.Analysis) (r *righting, err error) {
	settled := a.Condition
	settled.Damage = nil
	for _, space := range a.Result.Damage.Spaces {
		// A deeper draught would lower the permeability that the rules give, but lets no water out.
		settled.Damage = append(settled.Damage, space.Opened)
	}
	r = &righting{}
	if r.start, err = a.Ship.Flooded(settled); err != nil {
		return nil, err
	}
	r.now = r.start
	r.tanks, err = (&aim{start: r.start}).movableTanks(ctx)
	r.tanks = slices.DeleteFunc(r.tanks, func(t *tank) bool {
		flooded := func(o model.Opened) bool { return o.Space == t.Space.ID }
		return t.Entry.Locked || slices.ContainsFunc(settled.Damage, flooded)
	})
	return r, err
}

// distress is in degrees of list: what she has, and more for her trim, a loll and each unmet criterion.
func distress(a *stability.Analysis) float64 {
	const perTrim, perLoll, perCriterion = 100, 20, 10
	r := &a.Result
	sum := math.Abs(r.Heel.Value) + perTrim*max(0, math.Abs(r.TrimByStern.Value)/a.Ship.Vessel.Particulars.Lpp-easyTrim)
	if r.State == model.Lolling {
		sum += perLoll * (0.1 - r.GM.Value)
	}
	for i := range r.Criteria {
		if c := &r.Criteria[i]; c.Status == model.Fail {
			sum += perCriterion * (1 + min(2, -c.Margin.Or(-1)))
		}
	}
	return sum
}

// next makes the best move that is safe, if any helps.
func (r *righting) next(ctx context.Context) (made flow, found bool, err error) {
	const worthwhile = 0.5 // degrees
	const perWeight = 20   // degrees for her whole displacement, so that of two moves the smaller and lighter is taken
	type outcome struct {
		flow
		after *stability.Analysis
		cost  float64
	}
	var helpful []outcome
	for _, f := range r.moves() {
		after, err := r.try(ctx, f, 1)
		if err != nil {
			return made, false, err
		}
		if r.allows(after) && distress(after) < distress(r.now)-worthwhile {
			weight := (f.mass + after.Weights.Mass - r.now.Weights.Mass) / r.now.Weights.Mass
			helpful = append(helpful, outcome{f, after, distress(after) + perWeight*weight})
		}
	}
	slices.SortStableFunc(helpful, func(a, b outcome) int { return cmp.Compare(a.cost, b.cost) })
	for _, o := range helpful {
		safe := true
		for i := 0; safe && i < len(onTheWay); i++ {
			part, err := r.try(ctx, o.flow, onTheWay[i])
			if err != nil {
				return made, false, err
			}
			safe = r.allows(part)
		}
		if safe {
			r.now, r.tanks = o.after, slices.DeleteFunc(r.tanks, func(t *tank) bool { return t == o.from || t == o.to })
			return o.flow, true, nil
		}
	}
	return made, false, nil
}

// moves fill or empty a ballast tank, or cross between twins: as far as they can, and just far enough to bring
// her upright. None puts weight on the high side of a ship that lolls, or on the low side of one that lists.
func (r *righting) moves() (all []flow) {
	mass, heel := r.now.Weights.Mass, r.now.Result.Heel.Value
	heeling, lolls := r.now.OffCentre()*mass, r.now.Result.State == model.Lolling
	add := func(from, to *tank, most float64) {
		f := flow{from, to, most}
		if most < 1e-4*mass {
			return
		}
		moment := f.shift().y
		toLowSide := moment * math.Copysign(1, heel) / mass
		if lolls && toLowSide < -stillCentred || !lolls && toLowSide > stillCentred && math.Abs(heel) > easyList {
			return
		}
		all = append(all, f)
		if f.mass = numeric.Round(-most*heeling/moment, 1); f.mass > 0 && f.mass < 0.95*most {
			all = append(all, f)
		}
	}
	for _, t := range r.tanks {
		if t.pool == 0 {
			add(nil, t, t.top-t.Mass)
			add(t, nil, t.Mass)
		}
		for _, other := range r.tanks {
			if other.pool == t.pool && sequence.Abreast(t.Space, other.Space) {
				add(t, other, min(t.Mass, other.top-other.Mass))
			}
		}
	}
	return all
}

// try is the ship with a share of a move made.
func (r *righting) try(ctx context.Context, f flow, share float64) (*stability.Analysis, error) {
	if err := pace.Yield(ctx); err != nil {
		return nil, err
	}
	condition := r.now.Condition
	if f.from != nil {
		condition = condition.WithLoad(f.from.entry(f.from.Mass - share*f.mass))
	}
	if f.to != nil {
		condition = condition.WithLoad(f.to.entry(f.to.Mass + share*f.mass))
	}
	return r.now.Ship.Flooded(condition)
}

func (r *righting) allows(a *stability.Analysis) bool {
	return unharmed(a, r.start) && unharmed(a, r.now)
}

// unharmed lets her spend a reserve, such as freeboard, only while some of it is left.
func unharmed(a, before *stability.Analysis) bool {
	const (
		swing   = 0.5  // degrees, for the free surface of a tank that is being worked
		reserve = 0.3  // m, of her deck edge and her lowest opening
		grace   = 0.01 // m, or a share of a limit
	)
	r, was := &a.Result, &before.Result
	if !r.State.Afloat() {
		return false
	}
	heel, rest := r.Heel.Value*math.Copysign(1, was.Heel.Value), math.Abs(was.Heel.Value)
	if r.State == model.Lolling && (was.State != model.Lolling || r.GM.Value < was.GM.Value-1e-3) ||
		heel > rest+swing || heel < -easyList || was.State == model.Lolling && heel > rest+uprightWithin {
		return false
	}
	keeps := func(now, then float64) bool { return now >= min(then-grace, reserve) }
	if !keeps(r.Damage.DeckEdgeHeight.Value, was.Damage.DeckEdgeHeight.Value) {
		return false
	}
	for _, o := range r.Damage.Openings {
		wet := func(old model.OpeningHeight) bool { return old.Name == o.Name && old.Height <= 0 }
		if o.Height <= 0 && !o.Flooded && !slices.ContainsFunc(was.Damage.Openings, wet) {
			return false
		}
	}
	for i := range r.Criteria {
		c := &r.Criteria[i]
		old, found := model.FindCriterion(was.Criteria, c.ID)
		if !found {
			return false
		}
		if c.Status.WorseThan(old.Status) || c.Status == model.Fail && c.Margin.Value < old.Margin.Value-grace ||
			c.ID == "damage-openings" && !keeps(c.Actual.Value, old.Actual.Value) {
			return false
		}
	}
	return true
}

func lying(a *stability.Analysis) words.Message {
	r := &a.Result
	return words.M("counter.then",
		words.Heel(r.Heel.Value), words.Trim(r.TrimByStern.Value), r.Damage.GMAtRest.Value, r.Damage.DeckEdgeHeight.Value)
}
