package setup

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

const (
	seaKey, harbourKey = "strengthLimits.sea", "strengthLimits.harbour"
	distributionKey    = "lightship.distribution"
	bonjeanKey         = "booklet.bonjean"

	// forceUnitKey chooses how the limits are typed and shown. They are kept in kN.
	forceUnitKey, inTonnes = "strength.unit", "t"

	actionSignLimits = "sign-limits"
)

func (d *draft) forceUnit() (symbol string, kilonewtons float64) {
	if d.Texts[forceUnitKey] == inTonnes {
		return "t", model.Gravity
	}
	return "kN", 1
}

// scaleAt is what a figure is multiplied by on its way from its field.
func (d *draft) scaleAt(address string) float64 {
	if _, scale := d.forceUnit(); strings.HasPrefix(address, "strengthLimits.") && !strings.HasSuffix(address, "/x") {
		return scale
	}
	return 1
}

func (d *draft) limitRows(key string) entry {
	force, _ := d.forceUnit()
	label := words.M("Limits at sea")
	if key == harbourKey {
		label = words.M("Limits in harbour")
	}
	return rows(key, label, position("x", words.M("Position")).need(),
		signed("shearMax", words.M("Shear (+)"), force).need(), signed("shearMin", words.M("Shear (−)"), force).need(),
		signed("bendingMax", words.M("Hogging (+)"), force+"·m").need(),
		signed("bendingMin", words.M("Sagging (−)"), force+"·m").need(),
	)
}

func distributionRows() entry {
	return rows(distributionKey, words.M("Lightship weight along her length"),
		position("aft", words.M("Aft end")).need(), position("fwd", words.M("Fore end")).need(),
		signed("mass", words.M("Mass"), "t").need(),
	)
}

// bonjeanEntry has an area for each draught that is given.
func bonjeanEntry(draughts int) entry {
	station := []entry{position("x", words.M("Position")).need()}
	for i := range draughts {
		station = append(station, figure("areas/"+strconv.Itoa(i), words.M("Area at draught %d", i+1), "m²").need())
	}
	return group(bonjeanKey, words.M("Bonjean curves"),
		rows("draughts", words.M("Draughts"), signed("", words.M("Draught"), "m")).need(),
		rows("stations", words.M("Stations"), station...).need(),
	)
}

func spaceEnds(space model.Space) []entry {
	return []entry{
		position(ofSpace(space.ID, "aft"), words.M("Aft end")),
		position(ofSpace(space.ID, "fwd"), words.M("Fore end")),
	}
}

// tabledSpaces have no shape to say where they end.
func (s strengthPage) tabledSpaces() []model.Space {
	return without(s.vessel.Spaces, func(space model.Space) bool { return space.Shape != nil })
}

func (s strengthPage) parts() []entry {
	entries := []entry{s.limitRows(seaKey), s.limitRows(harbourKey), distributionRows()}
	if s.vessel.Booklet != nil {
		entries = append(entries, bonjeanEntry(len(rowsOf(valueAt(s.Parts[bonjeanKey], "draughts")))))
	}
	return append(entries, entriesIn(s.page.marks.massSubjects())...)
}

// lack is for what the entries cannot see.
func (s strengthPage) lack() words.Message {
	if slices.Contains(rowsOf(valueAt(s.Parts[bonjeanKey], "draughts")), nil) && !s.isFromFile(bonjeanKey) {
		return words.M("%s: %s", words.M("Bonjean curves"), words.M("“%s” is blank.", words.M("Draught")))
	}
	for _, space := range s.vessel.Spaces {
		if (space.Aft == nil) != (space.Fwd == nil) || space.Aft != nil && *space.Aft >= *space.Fwd {
			return words.M("%s needs both its ends, the aft one first, or neither.", space.Name)
		}
	}
	return words.Message{}
}

func (s strengthPage) limits() *model.StrengthLimits {
	return cmp.Or(s.vessel.StrengthLimits, &model.StrengthLimits{})
}

// gap is what she has begun and still needs before her strength is judged at sea, or the zero message.
func (s strengthPage) gap() words.Message {
	limits, spread, curves := s.limits(), len(s.vessel.Lightship.Distribution) > 0, s.booklet().Bonjean != nil
	switch {
	case len(limits.Sea)+len(limits.Harbour) == 0 && !spread && !curves:
	case len(limits.Sea) == 0:
		return words.M("Her strength cannot be judged at sea without her limits at sea.")
	case !spread:
		return words.M("Her strength cannot be judged without her lightship weight along her length.")
	case !curves && s.vessel.Hull == nil:
		return words.M("Her strength cannot be judged without Bonjean curves or a hull.")
	case s.vessel.Lightship.Mass > 0:
		if fault := strength.DistributionFault(s.vessel); !fault.IsZero() {
			return words.M("Her strength cannot be judged until the blocks agree with her lightship. %s", fault)
		}
	}
	return words.Message{}
}

func (s strengthPage) doubted() bool {
	unsigned := func(limits []model.StrengthLimit) bool {
		shear, bending := lacksSigns(limits)
		return shear || bending
	}
	return !s.gap().IsZero() || unsigned(s.limits().Sea) || unsigned(s.limits().Harbour)
}

func (s strengthPage) given() bool { return len(s.limits().Sea) > 0 && s.gap().IsZero() }

// lacksSigns reports limits that allow only one sense of load at every station: a minus has most likely been left off.
func lacksSigns(limits []model.StrengthLimit) (shear, bending bool) {
	onlyPositive := func(least func(model.StrengthLimit) float64) bool {
		return slices.ContainsFunc(limits, func(l model.StrengthLimit) bool { return least(l) > 0 }) &&
			!slices.ContainsFunc(limits, func(l model.StrengthLimit) bool { return least(l) < 0 })
	}
	return onlyPositive(func(l model.StrengthLimit) float64 { return l.ShearMin }),
		onlyPositive(func(l model.StrengthLimit) float64 { return l.BendingMin })
}

// editStrength gives the lesser limits their minus.
func (s strengthPage) editStrength(c *kit.Context, e kit.Event) bool {
	if e.Action != actionSignLimits {
		return false
	}
	key, column := lastStep(e.Arg)
	for i := range rowsOf(s.part(key).value) {
		if cell := s.part(key).to(strconv.Itoa(i)).to(column); cell.figure().Value > 0 {
			s.set(c, cell.address, -cell.figure().Value)
		}
	}
	return true
}
