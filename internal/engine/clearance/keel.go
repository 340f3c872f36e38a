package clearance

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// lowestTide is how far in metres the weather, or a datum that is not the lowest tide, may leave the water under it.
const lowestTide = -0.5

// blank is an entry that is left out, with its worst credible value.
type blank struct {
	key     string
	atWorst func(*model.Clearance)
	taken   words.Message
}

func (s Ship) blanks(given *model.Clearance) (all []blank) {
	if given.Speed == nil {
		knots := s.fullSpeed()
		all = append(all, blank{"speed", func(c *model.Clearance) { c.Speed = &knots },
			words.M("clearance.worst-speed", knots)})
	}
	if given.Tide == nil {
		all = append(all, blank{"tide", func(c *model.Clearance) { c.Tide = new(lowestTide) },
			words.M("clearance.worst-tide", -lowestTide)})
	}
	if given.Channel == "" && given.ChannelWidth == 0 && numeric.Or(given.Speed, 1) > 0 {
		all = append(all, blank{"channel", func(c *model.Clearance) { c.Channel = model.ConfinedChannel },
			words.M("clearance.worst-channel")})
	}
	return all
}

// fullSpeed is her service speed in knots, or else the most that a displacement hull of her length is likely to make.
func (s Ship) fullSpeed() float64 {
	const froude, fastest = 0.45, 25
	ship := s.Vessel.Particulars
	return cmp.Or(ship.ServiceSpeed, min(fastest, froude*math.Sqrt(model.Gravity*ship.Lpp)/model.Knot))
}

// sounding is the water under her for one set of entries, in which a blank counts as nothing.
type sounding struct {
	passage
	squat, left float64
	criterion   model.Criterion
}

func (s Ship) sound(given model.Clearance, blanks ...blank) sounding {
	var working []words.Message
	for _, b := range blanks {
		b.atWorst(&given)
		working = append(working, b.taken)
	}
	ship, water := s.Vessel.Particulars, s.Floating.Upright
	moulded := max(water.Draught(0, ship.Lpp), water.Draught(ship.Lpp, ship.Lpp))
	tide, waves := numeric.Or(given.Tide, 0), numeric.Or(given.Waves, 0)
	p := passage{
		lpp: ship.Lpp, breadth: ship.Breadth, draught: water.DraughtMid, volume: s.Floating.Volume,
		depth: *given.Depth + tide, knots: numeric.Or(given.Speed, 0), width: given.ChannelWidth,
	}
	p.confined = given.Channel == model.ConfinedChannel || p.width > 0 && p.width < p.openWidth()
	heel, squat := math.Abs(s.Floating.Rest.Heel)+numeric.Or(given.Heel, 0), 0.0
	working = append(working,
		words.M("clearance.depth", *given.Depth, tide, p.depth),
		words.M("clearance.draught", moulded, s.Keel, moulded+s.Keel))
	if p.knots > 0 && p.depth > 0 {
		squat, working = p.squat(), append(working, p.working()...)
	}
	heeled := heelAllowance(ship.Breadth, water.DraughtMid, heel)
	left := p.depth - moulded - s.Keel - squat - heeled - waves

	c := model.Judge(model.UnderKeel, clause, model.AtLeast, given.Margin, left, model.Metres)
	c.Working = append(working,
		words.M("clearance.heel", heel, heeled),
		words.M("clearance.left", p.depth, moulded+s.Keel, squat, heeled, waves, left))
	if squat > 0 || heeled > 0.001 {
		c.Caveat = words.M("clearance.caveat")
	}
	return sounding{p, squat, left, c}
}

func (s Ship) underKeel(given *model.Clearance, a *Assessment) model.Criterion {
	blanks := s.blanks(given)
	entered, worst := s.sound(*given), s.sound(*given, blanks...)
	shown := worst
	// Near the critical speed no formula can be trusted, unless she has a whole draught in hand.
	hangs := worst.left-given.Margin < worst.draught
	switch {
	case entered.criterion.Status == model.Fail:
		shown = entered
		shown.criterion.WorstMargin = worst.criterion.Margin
	case worst.criterion.Status == model.Fail, given.Speed == nil && hangs && worst.froude() >= icorelsFastest:
		b := s.weightiest(*given, blanks)
		question := model.Warn(model.Doubt, "unstated-"+b.key).At("clearance." + b.key)
		a.warn(question)
		shown.criterion.Status, shown.criterion.Reason = model.Unknown, question.Message
	}
	a.UnderKeel = model.Known(shown.left)
	if given.Speed != nil || shown.knots > 0 {
		a.Squat = model.Known(shown.squat)
	}
	if given.Margin == 0 {
		a.proviso("no-keel-margin", "clearance.margin")
	}
	if shown.width > 0 && shown.width <= shown.breadth {
		return shown.criterion.Failed(words.M("clearance.too-narrow", shown.width, shown.breadth))
	}
	passes := shown.criterion.Status == model.Pass
	if passes {
		shown.warnOfAllowances(given, a)
	}
	if given.Speed != nil && shown.squat > 0 {
		shown.warnOfRanges(a, passes && hangs)
	}
	return shown.criterion
}

// weightiest is the blank to ask about: her speed, on which the others hang, or else the one that takes most water.
func (s Ship) weightiest(given model.Clearance, blanks []blank) blank {
	most := blanks[0]
	for _, b := range blanks[1:] {
		if given.Speed != nil && s.sound(given, b).left < s.sound(given, most).left {
			most = b
		}
	}
	return most
}

// warnOfAllowances names those that are left out where a usual one would take all that she has in hand. They have no
// worst value, since the master chooses them.
func (at sounding) warnOfAllowances(given *model.Clearance, a *Assessment) {
	const usualHeel, usualWaves = 2, 0.15 // degrees, and a share of her draught
	inHand := at.left - given.Margin
	if given.Heel == nil && at.knots > 0 && inHand < heelAllowance(at.breadth, at.draught, usualHeel) {
		a.proviso("no-turn", "clearance.heel")
	}
	if given.Waves == nil && inHand < usualWaves*at.draught {
		a.proviso("no-waves", "clearance.waves")
	}
}
