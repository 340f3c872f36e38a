package slips

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/words"
)

// weights checks the masses that are in no space.
func (c *Checker) weights(l *Loading) (warnings []model.Warning, suspects []suspect) {
	deadweight := 0.0
	for _, load := range l.Weights.Loads {
		deadweight += load.Mass
	}
	for _, w := range l.Condition.Weights {
		deadweight += w.Mass
	}
	if l.carriesBoxes() {
		deadweight += l.Weights.Containers.Totals.Mass
	}
	for i, w := range l.Condition.Weights {
		e := entry{name: w.Name, list: "weights", index: i, datum: ruler.Of(c.Vessel).Datum()}
		if w.Mass != 0 {
			c.place(&e, w)
		}
		c.attachments(&e, w, l.Condition)
		suspect := func(code, field, hint string, mass, vcg float64) {
			doubted := entry{name: w.Name, list: e.list, index: i}
			doubted.flag(model.Caution, code, field)
			suspects = append(suspects, suspect{doubted.warnings[0], words.M(hint, mass, vcg), func(meant *model.Condition) {
				meant.Weights[i].Mass, meant.Weights[i].VCG = mass, vcg
			}})
		}
		switch light, depth := c.Vessel.Lightship.Mass, c.size.Depth; {
		case e.isDoubted():
		case w.Mass < 0 && (deadweight < 0 || w.Mass < -0.1*light):
			e.add("mass", negativeWeight(w, light+deadweight, light))
		case w.Mass < 0:
			suspect("negative-weight", "mass", "slip.hangs.mass", -w.Mass, w.VCG)
		case w.InHold() != "": // the hold's floor bounds its height
		case w.Mass > 0 && c.liesInBottom(l, w) && (10*w.VCG > depth+w.VCG || !isOnDeck(w)):
			suspect("weight-in-bottom", "vcg", "slip.hangs.vcg", w.Mass, 10*w.VCG)
		case w.Mass > 0 && w.VCG < 0.45*depth && isOnDeck(w):
			suspect("deck-cargo-below-deck", "vcg", "slip.hangs.over-deck", w.Mass, depth+w.VCG)
		}
		warnings = append(warnings, e.warnings...)
	}
	return warnings, suspects
}

// isOnDeck goes by a weight's name. A deck within her hull is no such deck.
func isOnDeck(w model.Weight) bool {
	return words.Contains(w.Name, onDeck...) && !words.Contains(w.Name, innerDeck...)
}

func negativeWeight(w model.Weight, displacement, lightship float64) model.Warning {
	why := words.M("slip.large-deduction")
	if displacement < lightship {
		why = words.M("slip.under-lightship", displacement, lightship)
	}
	warning := model.Warn(model.Doubt, "negative-weight", w.Name)
	warning.Message = words.Join(" ", warning.Message, why)
	return warning
}

// place holds a weight's mass and centre to the ship. Only a load on a crane, high above the deck, is clear of her.
func (c *Checker) place(e *entry, w model.Weight) {
	s := c.size
	x, y := bounds{-0.15 * s.Lpp, 1.15 * s.Lpp}, bounds{-0.55 * s.Breadth, 0.55 * s.Breadth}
	aboard := x.hold(w.LCG) && y.hold(w.TCG) && w.VCG <= 3*s.Depth+15
	if w.VCG > s.Depth {
		y = s.sideways()
	}
	if outreach := min(w.VCG-s.Depth, 2*s.Breadth); outreach > 0 {
		x, y = bounds{x.low - outreach, x.high + outreach}, bounds{y.low - 2*outreach, y.high + 2*outreach}
	}
	switch {
	case !e.bound("weight-too-heavy", "mass", mass, w.Mass, bounds{-4 * s.block(), 4 * s.block()}):
	case w.VCG < 0:
		e.flag(model.Doubt, "weight-below-keel", "vcg")
	case w.VCG == 0:
		e.flag(model.Doubt, "weight-on-keel", "vcg")
	case !e.bound("weight-outside-ship", "vcg", height, w.VCG, bounds{0, s.mastTop() + s.Breadth}):
	case !e.bound("weight-outside-ship", "lcg", along, w.LCG, x):
	case !e.bound("weight-outside-ship", "tcg", athwart, w.TCG, y):
	case w.Aft != nil && !e.bound("weight-outside-ship", "aft", position(words.M("slip.name.aft-end")), *w.Aft, x):
	case w.Fwd != nil && !e.bound("weight-outside-ship", "fwd", position(words.M("slip.name.forward-end")), *w.Fwd, x):
	case w.Aft != nil && !e.bound("weight-outside-ends", "lcg", along, w.LCG,
		bounds{*w.Aft - s.Lpp/50, *w.Fwd + s.Lpp/50}):
	case !e.bound("weight-too-low", "vcg", height, w.VCG, bounds{c.lowestCentre(w), s.mastTop() + s.Breadth}):
	case !aboard:
		e.flag(model.Caution, "weight-outside-ship", "lcg")
	}
}

// lowestCentre is that of solid steel laid on her bottom, or of any cargo that stands on deck.
func (c *Checker) lowestCentre(w model.Weight) float64 {
	s, length := c.size, c.size.Lpp
	if w.Timber != nil || w.PipeVolume > 0 || w.Windage != nil && w.Windage.Area > 0 {
		return s.Depth / 3 // it may start in a well or an open hold
	}
	// Ends that are close together stand for a point load.
	if w.Aft != nil {
		length = max(*w.Fwd-*w.Aft, s.Breadth)
	}
	return w.Mass / (steel * length * s.Breadth) / 2
}

// attachments are what a weight brings besides its mass.
func (c *Checker) attachments(e *entry, w model.Weight, condition model.Condition) {
	s := c.size
	if w.FreeSurfaceMoment < 0 {
		e.flag(model.Doubt, "negative-free-surface", "freeSurfaceMoment")
	} else if w.FreeSurfaceMoment == 0 && w.Mass > 0 && words.Contains(w.Name, slackTank...) {
		e.flag(model.Doubt, "slack-without-surface", "freeSurfaceMoment")
	} else {
		surface, whole := quantity{words.M("slip.name.free-surface-moment"), "t·m"}, s.Lpp*cube(s.Breadth)/12
		e.bound("free-surface-too-great", "freeSurfaceMoment", surface, w.FreeSurfaceMoment, bounds{0, 3 * whole})
	}
	switch wind := w.Windage; {
	case wind == nil || wind.Area == 0:
	case wind.Area < 0 || wind.CentroidHeight < s.SummerDraught:
		e.flag(model.Doubt, "windage-implausible", "windage")
	case e.bound("windage-implausible", "windage.area", area, wind.Area, bounds{0, s.Lpp * s.mastTop()}):
		// One that is measured from the deck falls under both the deck and the weight's own centre.
		height, heights := windageHeight, bounds{0.9 * min(s.Depth, w.VCG), s.mastTop() + s.Breadth}
		if !heights.hold(wind.CentroidHeight) && heights.hold(wind.CentroidHeight+s.Depth) {
			says := sentence(named(e.name), height.finding(wind.CentroidHeight, heights).Cause,
				words.M("slip.guess.deck"))
			e.add("windage.centroidHeight",
				model.Warning{Code: "windage-implausible", Severity: model.Doubt, Message: says})
		} else {
			e.bound("windage-implausible", "windage.centroidHeight", height, wind.CentroidHeight, heights)
		}
	}
	if w.Mass <= 0 {
		return
	}
	if w.PipeVolume > 0 { // a stack of pipes is mostly air
		volume := quantity{words.M("slip.name.volume"), "m³"}
		e.bound("pipes-implausible", "pipeVolume", volume, w.PipeVolume, bounds{w.Mass / (steel / 2), s.block()})
	}
	if stow := w.Timber; stow != nil && stow.Breadth > 0 && stow.Height > 0 && w.Aft != nil && *w.Fwd > *w.Aft {
		plan := (*w.Fwd - *w.Aft) * stow.Breadth
		_ = e.bound("timber-implausible", "timber.breadth", metres(words.M("slip.name.breadth")), stow.Breadth,
			bounds{0, 1.3 * s.Breadth}) &&
			e.bound("timber-implausible", "timber.height", metres(words.M("slip.name.timber-height")), stow.Height,
				bounds{w.Mass / (2 * plan), s.houseTop()})
	}
	const heaviest = 0.4 // t for one passenger with baggage
	if aboard := condition.Passengers; aboard != nil && w.Mass > heaviest*float64(*aboard) &&
		(w.Role == model.PassengersRole || w.Role == "" && *aboard == 0 && words.Contains(w.Name, travellers...)) {
		warning := model.Warn(model.Doubt, "passengers-too-few", w.Name, w.Mass, *aboard)
		e.warnings = append(e.warnings, warning.In(model.DataArea).At("passengers"))
	}
}

// liesInBottom reports a weight as low as a tenth of a likely height would put it, where she has no room for it.
func (c *Checker) liesInBottom(l *Loading, w model.Weight) bool {
	isHigh := func(w model.Weight) bool { return w.VCG > 0.2*c.size.Depth }
	belongsHigh, all := func(w model.Weight) bool { return words.Contains(w.Name, highUp...) }, l.Condition.Weights
	switch {
	case isHigh(w):
		return false
	case belongsHigh(w), !slices.ContainsFunc(all, isHigh) && slices.ContainsFunc(all, belongsHigh): // the whole column
		return true
	case len(c.Spaces) == 0 || w.FreeSurfaceMoment > 0 || words.Contains(w.Name, inBottom...):
		return false
	}
	// Steel on a hold's floor is that low, and so is a tank that is entered as a weight.
	return !slices.ContainsFunc(c.Spaces, func(space *spaces.Space) bool {
		const reach = 1 // m, since a table gives only a rough box
		box := space.Bounds
		over := bounds{box.Min.X - reach, box.Max.X + reach}.hold(w.LCG) && box.Min.Z < w.VCG+0.05
		if space.Kind == model.Hold {
			return over || space.Solid == nil && space.Aft == nil && box.Min.Z < w.VCG
		}
		fits := w.Mass <= 1.1*space.Capacity*max(1, space.Density) && l.Weights.Load(space.ID).Mass == 0 &&
			(w.Aft == nil || *w.Fwd-*w.Aft <= 1.5*box.Size().X+reach)
		return over && fits && bounds{box.Min.Y - reach, box.Max.Y + reach}.hold(w.TCG)
	})
}
