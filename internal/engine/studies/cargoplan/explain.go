package cargoplan

import (
	"cmp"
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// nearBound is the share of a bound within which a lift is said to be stopped by it.
const nearBound = 0.005

func (p *planner) parcelName(i int) words.Message {
	switch {
	case p.parcels[i].Name != "":
		return words.M("%s", p.parcels[i].Name)
	case len(p.parcels) == 1:
		return words.M("cargoplan.the-cargo")
	}
	return words.M("cargoplan.parcel", i+1)
}

// title is a limit's name, with when it holds.
func (p *planner) title(l *limit) words.Message {
	switch v := &p.passage; {
	case l.allowance > 0:
		return l.name
	case l.stage == 0:
		return words.M("cargoplan.on-leaving", l.name)
	case l.stage == v.arrival():
		return words.M("cargoplan.on-arrival", l.name)
	case v.shares[l.stage] == v.zone:
		return words.M("cargoplan.in-zone", l.name)
	}
	return words.M("cargoplan.on-passage", l.name)
}

// describe finishes the plan of a stow that has passed. One that falls short of a fixed quantity is no plan.
func (p *planner) describe(ctx context.Context, found *attempt, plan *Plan) (_ *Plan, err error) {
	lift := &Lift{Arrival: p.loading(found.measured, p.passage.arrival()), Notes: p.notes(found)}
	lift.Arrival.LoadLine = p.passage.to.Condition.LoadLine
	loaded := make([]float64, len(p.parcels))
	for j, f := range p.fillings {
		if f.isBallast() || found.measured[j] == 0 && !p.isTrimming() {
			continue
		}
		for _, load := range f.loads(found.measured[j] - f.floor) {
			lift.Stow = append(lift.Stow, Stowed{load.Space, f.parcel, p.parcelName(f.parcel), *load.Mass})
			lift.Mass, loaded[f.parcel] = numeric.Tidy(lift.Mass+*load.Mass), loaded[f.parcel]+*load.Mass
		}
	}
	var short []words.Message
	wantsMore := make([]bool, len(p.parcels))
	for i, parcel := range p.parcels {
		if wantsMore[i] = loaded[i] < numeric.Or(parcel.Mass, math.Inf(1))-0.05; wantsMore[i] && parcel.Mass != nil {
			short = append(short, words.M("cargoplan.only", p.parcelName(i), numeric.Floor(loaded[i], 0), *parcel.Mass))
		}
	}
	if err := p.bound(ctx, found, lift, wantsMore); err != nil {
		return nil, err
	}
	if lift.Mass == 0 && short == nil {
		short = append(short, words.M("cargoplan.nothing"))
	}
	if short != nil {
		return &Plan{Obstacles: append(short, lift.LimitedBy())}, nil
	}
	plan.Lift = lift
	for _, space := range p.ship.Spaces {
		load, listed := plan.Departure.Condition.Load(space.ID)
		if !listed {
			load = load.WithMass(0)
		}
		if model.ForCargo(space.Kind) || space.Kind == model.Ballast {
			plan.Finished = append(plan.Finished, load)
		}
	}
	plan.Arrival, err = p.ship.Calculate(lift.Arrival)
	return plan, err
}

// LimitedBy reads "Limited by: her marks on leaving".
func (l *Lift) LimitedBy() words.Message { return words.M("cargoplan.limited-by", l.Limit.Name) }

// Summary reads "She can lift 33,100 t."
func (l *Lift) Summary() words.Message {
	mass := numeric.Floor(l.Mass+1e-7, 1) // as the total of its table is
	if l.Limit.ID == quantity {
		return words.M("cargoplan.stowed", mass)
	}
	return words.M("cargoplan.can-lift", mass)
}

// bound gives a lift its bounds, and finds the one that stops it.
func (p *planner) bound(ctx context.Context, found *attempt, lift *Lift, wantsMore []bool) error {
	v, asked := &p.passage, !slices.Contains(wantsMore, true)
	add := func(id string, name words.Message, more float64) {
		lift.Bounds = append(lift.Bounds, LiftBound{id, name, numeric.Round(lift.Mass+more, 1)})
	}
	if asked {
		add(quantity, words.M("cargoplan.quantity"), 0)
	}
	for _, l := range found.limits {
		entersZone := v.shares[l.stage] == v.zone && v.entersLowerZone(p.ship.Vessel)
		if l.tonnes > 0 && (l.id == draughtLimit || l.stage == 0 || entersZone) {
			add(l.id, p.title(l), -l.shortfall()*l.tonnes)
		}
	}
	room := 0.0
	for j, f := range p.fillings {
		// An empty place counts once, for the parcel of which it takes most.
		taken := slices.ContainsFunc(f.rivals, func(k int) bool {
			rival := p.fillings[k]
			return f.isBallast() || found.measured[k] > 0 || found.measured[j] == 0 && (asked || wantsMore[rival.parcel]) &&
				cmp.Or(cmp.Compare(rival.top, f.top), j-k) > 0
		})
		if !f.isBallast() && !taken && (asked || wantsMore[f.parcel]) {
			room += f.top - found.measured[j]
		}
	}
	add(spaceLimit, words.M("cargoplan.space."+string(SpaceFor(p.parcels[0].Cargo))), room)
	byMass := func(a, b LiftBound) int { return cmp.Compare(a.Mass, b.Mass) }
	if slices.MinFunc(lift.Bounds, byMass).Mass*(1-nearBound) > lift.Mass {
		l, err := found.restraint(ctx, wantsMore)
		if err != nil {
			return err
		}
		if l == nil {
			add("search", words.M("cargoplan.search"), 0)
		} else {
			add(l.id, p.title(l), 0)
		}
	}
	slices.SortStableFunc(lift.Bounds, byMass)
	lift.Limit = lift.Bounds[0]
	return nil
}

// restraint is the limit that gives way first when she is made to take a little more.
func (t *attempt) restraint(ctx context.Context, wantsMore []bool) (*limit, error) {
	more := &limit{price: 10 * required, scale: 1, stage: 0}
	counted, least := make([]float64, len(t.measured)), 0.0
	for j, f := range t.fillings {
		if !f.isBallast() && wantsMore[f.parcel] {
			counted[j], least = -1, least+t.measured[j]
		}
	}
	more.addSum(-least-max(nearBound*least, 1), t.measured, counted)
	forced := *t.problem
	forced.limits, forced.work = append(slices.Clone(t.limits), more), effort/2
	if err := pace.Yield(ctx); err != nil {
		return nil, err
	}
	s, err := forced.choose(ctx, nil, 1)
	if s == nil {
		return nil, err
	}
	if i := slices.IndexFunc(s.missed, func(l *limit) bool { return !l.name.IsZero() }); i >= 0 {
		return s.missed[i], nil
	}
	lists := func(l *limit) bool { return l.id == listLimit && l.shortfall() > -l.scale }
	if i := slices.IndexFunc(t.limits, lists); i >= 0 {
		return t.limits[i], nil
	}
	return nil, nil
}

func (p *planner) notes(found *attempt) (notes []words.Message) {
	say := func(when bool, key string, args ...any) {
		if when {
			notes = append(notes, words.M(key, args...))
		}
	}
	leaving, arriving := found.stages[0].actual, found.stages[p.passage.arrival()].actual
	now, sails := p.now.Weights.MassIn(model.Ballast), leaving.Weights.MassIn(model.Ballast)
	kept, arrives := p.passage.from.Weights.MassIn(model.Ballast), arriving.Weights.MassIn(model.Ballast)
	say(now > 0 && sails == 0, "cargoplan.pumped-out", now)
	say(sails > kept, "cargoplan.ballast-needed", sails-kept, now-kept)
	say(kept > 0, "cargoplan.ballast-kept", kept)
	say(arrives > sails, "cargoplan.ballast-at-sea", arrives-sails)

	landed, stays := 0.0, 0.0
	for _, load := range p.now.Weights.Loads {
		if kind := load.Space.Kind; model.ForCargo(kind) && !p.isTrimming() {
			left := p.passage.from.Load(load.Space.ID).Mass
			landed, stays = landed+load.Mass-left, stays+left
		}
	}
	say(landed > 0, "cargoplan.replaces", landed)
	say(stays > 0, "cargoplan.cargo-kept", stays)

	uses := len(p.passage.used.Loads) > 0
	say(uses && p.question.DaysAtSea == nil, "cargoplan.a-tenth")
	say(!uses && p.question.DaysAtSea == nil, "cargoplan.no-bunkers")
	say(p.passage.port.LoadLine != "" && p.passage.port.ZoneAfterDays == nil && uses, "cargoplan.zone-on-arrival")
	say(slices.ContainsFunc(p.parcels, func(parcel model.Parcel) bool { return parcel.Cargo == model.BulkCargo }),
		"cargoplan.as-bulk")
	for i, parcel := range p.parcels {
		sign := SignOfGrain(&p.now.Condition, parcel)
		say(!sign.IsZero() && parcel.Cargo != model.GrainCargo && parcel.Cargo != model.LiquidCargo,
			"cargoplan.not-as-grain", sign, p.parcelName(i))
	}
	heel := leaving.Floating.Rest.Heel
	say(math.Abs(heel) > 0.5, "cargoplan.lists", words.Heel(heel))
	return notes
}

func nearestFails(when words.Message, a *stability.Analysis) words.Message {
	return words.M("%s: %s", when, a.Result.Reason)
}

// obstacles say what the nearest stow cannot keep to.
func (p *planner) obstacles(nearest *attempt) (said []words.Message) {
	var names []words.Message
	for _, l := range nearest.missed {
		if l.id == trimWanted {
			trim := nearest.stages[l.stage].actual.Floating.Rest.TrimByStern
			said = append(said, words.M("cargoplan.nearest-trim", words.Trim(trim)))
		} else if !l.name.IsZero() && len(names) < 3 {
			names = append(names, p.title(l))
		}
	}
	if names != nil {
		said = append(said, words.M("cargoplan.cannot-meet", words.List(names...)))
	}
	for _, s := range nearest.stages {
		if s.actual.Result.Status != model.Pass {
			said = append(said, nearestFails(p.title(&limit{name: words.M("cargoplan.nearest"), stage: s.index}), s.actual))
			break
		}
	}
	if said == nil {
		said = append(said, words.M("advice.not-found"))
	}
	if p.leastGM > 0 && !slices.ContainsFunc(nearest.missed, func(l *limit) bool { return l.id == leastGM }) {
		said = append(said, words.M("cargoplan.cannot-meet", p.leastGMFor))
	}
	if p.question.KeepBallast || slices.ContainsFunc(p.ship.Spaces, func(s *spaces.Space) bool {
		return !s.Kind.Consumable() && p.isLocked(s)
	}) {
		said = append(said, words.M("cargoplan.some-kept"))
	}
	return said
}
