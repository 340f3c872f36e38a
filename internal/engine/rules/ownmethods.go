package rules

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// An ownMethod is a way in which one set draws her curve otherwise than the rest do. It never changes her GM.
type ownMethod struct {
	gain     curve.Curve // nil where it changes nothing
	flooding *buoyancy.Immersion
	said     model.Warning
}

// Refloater gives what a loading's curve would gain if it were floated otherwise. Each gain is found once, and holds
// when G is raised or an unknown is tried.
type Refloater struct {
	Superstructure func() *buoyancy.Superstructure
	// ShortHouses name the deckhouses that it leaves out.
	ShortHouses []model.Warning
	// Frozen is the gain where some liquids cannot move, or nil if she cannot be floated so.
	Frozen func(Liquids) curve.Curve
	// Correction is her free-surface correction as she was floated.
	Correction float64
}

// Liquids are the loads that a method leaves out of the curve.
type Liquids int

// The kinds of liquid that are left out.
const (
	AllLiquids Liquids = iota
	nearlyFull
	nearlyFullOrLow
	slackTanks
)

// Takes reports that a load is one of them. One whose greatest surface is asked for keeps it.
func (which Liquids) Takes(l weights.Load) bool {
	const full1960 = 95 - 1e-6
	if l.FreeSurfaceMoment <= 0 || l.Entry.FreeSurface != "" {
		return false
	}
	if which == slackTanks {
		return l.Slack()
	}
	return l.Percent() >= full1960 || which == nearlyFullOrLow && l.Space.InDoubleBottom
}

func (which Liquids) of(w *weights.Weights) (loads []weights.Load, names words.Message) {
	var each []words.Message
	for _, l := range w.Loads {
		if which.Takes(l) {
			loads, each = append(loads, l), append(each, words.M("%s", l.Space.Name))
		}
	}
	return loads, words.List(each...)
}

// HasOwnMethods reports that some set might draw her curve in its own way.
func HasOwnMethods(vessel *model.Vessel, condition *model.Condition) bool {
	return condition.FreeSurfaceExemptions || condition.HalfFullLever || hasSuperstructure(vessel)
}

func hasSuperstructure(v *model.Vessel) bool {
	return len(v.Superstructures)+len(v.SuperstructureCurves) > 0
}

func (set Set) ownMethods(ship *Ship) []ownMethod {
	if set.methods == nil || ship.Refloater == nil {
		return nil
	}
	return set.methods(ship)
}

func methods1960(ship *Ship) (methods []ownMethod) {
	short := ship.Refloater.ShortHouses
	for _, said := range short {
		methods = append(methods, ownMethod{said: said})
	}
	allShort := len(short) > 0 && len(short) == len(ship.Vessel.Superstructures)
	if hasSuperstructure(ship.Vessel) && !allShort {
		methods = append(methods, ship.superstructure1960())
	}
	if ship.Condition.FreeSurfaceExemptions {
		methods = append(methods, ship.exemptions1960())
	}
	return methods
}

func taken(gain curve.Curve, code string, proviso words.Message, args ...any) ownMethod {
	said := model.Warn(model.Caution, code, args...)
	said.Proviso = proviso
	return ownMethod{gain: gain, said: said}
}

// DoorAngle is the least heel at which a superstructure floods, and is infinite where none is known to.
func (ship *Ship) DoorAngle() float64 {
	if ship.Refloater == nil || ship.Refloater.Superstructure() == nil {
		return math.Inf(1)
	}
	return ship.Refloater.Superstructure().Step
}

// superstructure1960 is §16, with the step of §18.
func (ship *Ship) superstructure1960() ownMethod {
	s := ship.Refloater.Superstructure()
	if s == nil {
		return ownMethod{said: model.Warn(model.Note, "superstructure-left-out")}
	}
	until := words.M("superstructure.always")
	if s.Step < ship.Floating.GZ.End() {
		until = words.M("superstructure.until", s.Step)
	}
	method := taken(s.Gain, "superstructure-counted", words.M("proviso.superstructure"), until)
	method.flooding = &s.Flooding
	return method
}

// exemptions1960 is §17. The whole correction that its first two clauses test is that of all but the tanks 95% full.
func (ship *Ship) exemptions1960() ownMethod {
	f, w, frozen := ship.Floating, ship.Weights, ship.Refloater.Frozen
	proviso, whole := words.M("proviso.exemptions"), f.FreeSurfaceCorrection
	full, _ := nearlyFull.of(w)
	for _, l := range full {
		whole -= (l.FreeSurfaceMoment - l.WaterMoment) / w.Mass
	}
	if all, ofFull := frozen(AllLiquids), frozen(nearlyFull); w.FreeSurfaceMoment > 0 && all != nil && ofFull != nil {
		const heel = 6
		lever := max(all.At(heel)-ofFull.At(heel), ofFull.At(-heel)-all.At(-heel))
		heeled := lever/math.Sin(geometry.Radians(heel)) + max(0, f.FreeSurfaceCorrection-ship.Refloater.Correction)
		switch {
		case whole < 0.1*f.GM && whole <= 0.05:
			return taken(all, "exempt-small", proviso, whole)
		case heeled <= 0.03 && heeled <= 0.06*f.GM:
			return taken(all, "exempt-at-six", proviso, whole, heeled)
		}
	}
	if tanks, names := nearlyFullOrLow.of(w); len(tanks) > 0 && frozen(nearlyFullOrLow) != nil {
		return taken(frozen(nearlyFullOrLow), "exempt-tanks", proviso, names)
	}
	return ownMethod{said: model.Warn(model.Note, "exempt-nothing")}
}

// halfFullLever is known only at 30°. It is taken to grow as sin(heel) up to there, and then to stay.
func halfFullLever(ship *Ship) []ownMethod {
	const heel = 30
	if !ship.Condition.HalfFullLever {
		return nil
	}
	tanks, _ := slackTanks.of(ship.Weights)
	freed := ship.Refloater.Frozen(slackTanks)
	if len(tanks) == 0 || freed == nil {
		return []ownMethod{{said: model.Warn(model.Note, "half-full-nothing")}}
	}
	moment := numeric.Sum(tanks, func(l weights.Load) float64 { return l.Density * l.Space.HalfFullShift(heel) })
	lever := moment / ship.Weights.Mass
	gain := freed.Less(func(at float64) float64 { return lever * max(-1, min(1, 2*math.Sin(geometry.Radians(at)))) })
	return []ownMethod{taken(gain, "half-full-lever", words.M("proviso.half-full"), moment, lever, freed.At(heel))}
}

// byOwnMethods is both sides with a set's own curve, or as they are if it has none.
func (set Set) byOwnMethods(sides [2]Stability) [2]Stability {
	ship, own := sides[0].Ship, sides[0].Floating
	for _, method := range set.ownMethods(ship) {
		if method.gain == nil {
			continue
		}
		own = new(*own)
		if own.GZ = own.GZ.Plus(1, method.gain); method.flooding != nil {
			missing := own.Flooding.Missing
			own.Flooding = own.Flooding.OrLess(*method.flooding)
			own.Flooding.Missing = missing
		}
	}
	if own == ship.Floating {
		return sides
	}
	own.FindRest()
	redrawn := *ship
	redrawn.Floating = own
	seen := redrawn.asLoaded()
	for i := range seen {
		seen[i].usual = &sides[0]
		if seen[i].Side != sides[0].Side {
			seen[i].usual = &sides[1]
		}
	}
	return seen
}

// IsRedrawn reports that the set judges a curve that it has drawn in its own way.
func (set Set) IsRedrawn(sides [2]Stability) bool { return set.byOwnMethods(sides)[0].usual != nil }

// OwnMethods says how the set has drawn her curve, where that is not as every other set does.
func (set Set) OwnMethods(sides [2]Stability) (said []model.Warning) {
	for _, method := range set.ownMethods(sides[0].Ship) {
		said = append(said, method.said)
	}
	own := set.byOwnMethods(sides)
	if own[0].usual == nil {
		return said
	}
	peak := func(s Stability) (heel, gz float64) { return s.GZ.Max(s.Heel, s.righting()) }
	heel, gz := peak(own[0])
	_, usual := peak(sides[0])
	said = append(said, model.Warn(model.Note, "own-curve", set.Name(), gz, heel, usual))
	plain, fails := set, func(c model.Criterion) bool { return c.Status == model.Fail }
	plain.methods = nil
	criteria := plain.Apply(sides).Criteria
	if i := slices.IndexFunc(criteria, fails); i >= 0 && !slices.ContainsFunc(set.Apply(sides).Criteria, fails) {
		only := model.Warn(model.Caution, "only-by-own-curve", criteria[i].Name)
		only.Proviso = words.M("proviso.only-so")
		said = append(said, only)
	}
	return said
}
