package baplie

import (
	"cmp"
	"math"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/edifact"
	"plimsoll/internal/shipdata/tables/numbers"
)

// unit is a box, or a slot's share of a piece of break-bulk, as it is read.
type unit struct {
	model.Container
	slot     slot
	masses   masses
	later    masses  // that came once it had both its EQD and a mass, and may be the next box's
	leading  Cell    // the slot that has the mass of its break-bulk
	height   float64 // of its break-bulk
	equipped bool    // it has had its EQD

	disputed, garbled bool
}

// masses are in tonnes, and 0 where there is no figure.
type masses struct{ verified, stated, least float64 }

const mostDangerousGoods = 99

func (u *unit) take(s edifact.Segment, third bool) {
	switch tag, qualifier := s.Tag(), s.At(1, 1); {
	case tag == "MEA":
		u.weigh(s, third)
	case tag == "LOC" && (qualifier == "9" || qualifier == "6"):
		u.LoadPort = portOf(s)
	case tag == "LOC" && (qualifier == "11" || qualifier == "12" && u.DischargePort == ""):
		u.DischargePort = portOf(s)
	case tag == "NAD" && (qualifier == "CA" || qualifier == "CF"):
		u.Operator = clip(s.At(2, 1))
	case tag == "RFF" && qualifier == "ET":
		u.leading, _ = ParseCell(s.At(1, 2))
	case tag == "TMP" && s.At(2, 1) != "":
		degrees, ok := figure(s.At(2, 1))
		if s.At(2, 2) == "FAH" {
			degrees = numeric.Round((degrees-32)/1.8, 2)
		}
		if u.garbled = u.garbled || !ok; ok {
			u.Temperature = &degrees
		}
	case tag == "DGS" && len(u.DangerousGoods) < mostDangerousGoods:
		u.DangerousGoods = append(u.DangerousGoods,
			model.DangerousGood{Class: clip(s.At(2, 1)), UNNumber: clip(s.At(3, 1))})
	case tag == "DIM":
		u.measure(s)
	}
}

// weigh takes only a gross mass. In 3.1 a MEA may also be a height, a tare, or the mass of the dangerous goods inside.
func (u *unit) weigh(s edifact.Segment, third bool) {
	what := s.At(1, 1)
	if what == "AAE" || s.At(2, 1) == "VGM" || what == "WT" && s.At(2, 1) != "" {
		what = s.At(2, 1)
	}
	gross := what == "WT" || what == "AET" || what == "G"
	if what != "VGM" && !gross || third && len(u.DangerousGoods) > 0 {
		return
	}
	value, ok := figure(s.At(3, 2))
	switch s.At(3, 1) {
	case "KGM":
		value /= 1000
	case "LBR":
		value *= 0.00045359237
	case "TNE":
	default:
		ok = false
	}
	if !ok || value <= 0 {
		return
	}
	into := &u.masses
	if !third && u.equipped && u.masses != (masses{}) {
		into = &u.later
	}
	if value = numeric.Tidy(value); gross {
		into.add(masses{stated: value, least: value})
	} else {
		into.add(masses{verified: value, least: value})
	}
}

func (m *masses) add(other masses) {
	m.verified, m.stated = max(m.verified, other.verified), max(m.stated, other.stated)
	m.least = min(cmp.Or(m.least, other.least), cmp.Or(other.least, m.least))
}

func (u *unit) measure(s edifact.Segment) {
	size := func(component int) float64 {
		// Some writers put the only figure in the first place, whichever way it is measured.
		text := s.At(2, component)
		if s.At(1, 1) != "1" {
			text = cmp.Or(text, s.At(2, 2), s.At(2, 3), s.At(2, 4))
		}
		value, ok := figure(cmp.Or(text, "0"))
		scale := map[string]float64{"CM": 0.01, "CMT": 0.01, "INH": 0.0254, "MMT": 0.001, "MTR": 1,
			"FOT": 0.3048}[s.At(2, 1)]
		u.garbled = u.garbled || !ok || scale == 0 || value < 0
		return numeric.Tidy(max(value, 0) * scale)
	}
	over := cmp.Or(u.Oversize, &model.Oversize{})
	switch s.At(1, 1) {
	case "1":
		u.height = size(4)
	case "5":
		over.Front = size(2)
	case "6":
		over.Back = size(2)
	case "7":
		over.Right = size(3)
	case "8":
		over.Left = size(3)
	case "9", "13":
		over.Top = size(4)
	}
	if *over != (model.Oversize{}) {
		u.Oversize = over
	}
}

// settle takes a verified mass that has a figure, or else the stated one, and never their sum.
func (u *unit) settle() {
	u.masses.add(u.later)
	u.Bay, u.Row, u.Tier = u.slot.Bay, u.slot.Row, u.slot.Tier
	u.Mass, u.Verified = cmp.Or(u.masses.verified, u.masses.stated), u.masses.verified > 0
	u.disputed = max(u.masses.verified, u.masses.stated)-u.masses.least > 1
	if over := u.height - stowage.SizeOf(u.Type).Height; u.BreakBulk && over > 0 {
		u.Oversize = cmp.Or(u.Oversize, &model.Oversize{})
		u.Oversize.Top = max(u.Oversize.Top, numeric.Tidy(over))
	}
}

// figure reads a number, whose decimal mark in EDIFACT is a point or a comma.
func figure(text string) (float64, bool) {
	value, ok := numbers.Bare(text)
	if !ok || !(math.Abs(value) < 1e9) || strings.Trim(text, "0123456789.,+-") != "" {
		return 0, false
	}
	return value, true
}

// portOf is a port's code, or else its name.
func portOf(loc edifact.Segment) string { return clip(cmp.Or(loc.At(2, 1), loc.At(2, 4))) }

// clip keeps a text to the length that EDIFACT gives a name.
func clip(text string) string {
	const longest = 35
	if len(text) <= longest {
		return text
	}
	letters := []rune(text)
	return strings.TrimSpace(string(letters[:min(len(letters), longest)]))
}

// Code is a short name, such as that of a port, in capitals.
func Code(text string) string { return clip(strings.ToUpper(text)) }

// Number is a box's number without the spaces that some put in it.
func Number(text string) string { return Code(strings.Join(strings.Fields(text), "")) }
