package baplie

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/edifact"
	"plimsoll/internal/words"
)

// message is one plan as it is read. Up to 2.2 a box's figures come before its EQD, and in 3.1 after it.
// One rule serves both: a slot opens a box, and an EQD opens another only if that one has had its own.
type message struct {
	Plan
	kind     string
	third    bool // of version 3
	partial  bool
	segments int

	units []*unit
	unit  *unit // the one in hand, or nil in the heading and between slots
}

func newMessage(unh edifact.Segment) *message {
	m := &message{kind: Code(unh.At(2, 1)), segments: 1}
	if digits, named := strings.CutPrefix(unh.At(2, 5), "SMDG"); named && len(digits) >= 2 {
		m.Version = Code(digits[:1] + "." + digits[1:2])
	}
	m.third = m.Version >= "3" || unh.At(2, 3) == "13B"
	return m
}

func (m *message) take(s edifact.Segment) {
	m.segments++
	switch tag, qualifier := s.Tag(), s.At(1, 1); {
	case tag == "BGM":
		// The functions are original, replace, duplicate, final and copy. In 3.1, document 659 is a part of a plan.
		m.partial = !slices.Contains([]string{"", "9", "5", "7", "22", "31"}, s.At(3, 1)) || qualifier == "659"
	case tag == "TDT" && len(m.units) == 0 && m.Ship == "":
		m.Ship, m.Voyage.Number = clip(cmp.Or(s.At(8, 4), s.At(4, 4))), clip(s.At(2, 1))
	case tag == "LOC" && qualifier == "147":
		m.begin(slotOf(s))
	case tag == "LOC" && qualifier == "5" && len(m.units) == 0:
		m.Voyage.From = portOf(s)
	case tag == "LOC" && qualifier == "61" && len(m.units) == 0:
		m.Voyage.To = portOf(s)
	case tag == "CNT":
		m.unit = nil
	case tag == "EQD":
		m.equip(s)
	case m.unit != nil:
		m.unit.take(s, m.third)
	case tag == "MEA" && len(m.units) == 0 && !m.third: // of a first box that has lost its slot
		m.begin(slot{})
		m.unit.take(s, m.third)
	}
}

func (m *message) begin(at slot) {
	m.unit = &unit{slot: at}
	m.units = append(m.units, m.unit)
}

func (m *message) equip(s edifact.Segment) {
	switch earlier := m.unit; {
	case earlier == nil:
		m.begin(slot{})
	case earlier.equipped:
		m.begin(earlier.slot)
		m.unit.masses, earlier.later = earlier.later, masses{}
	}
	u := m.unit
	u.equipped, u.ID, u.Type = true, Number(s.At(2, 1)), Code(s.At(3, 1))
	u.Empty, u.BreakBulk = s.At(6, 1) == "4", s.At(1, 1) == "BB"
}

func (m *message) end(unt edifact.Segment) {
	if m.third {
		m.Notes = append(m.Notes, words.M(
			"Reading BAPLIE 3.1 is untried on a real file. Check the count and the tonnes against the terminal's."))
	} else if m.Version < "1" {
		m.Notes = append(m.Notes, words.M(
			"The plan does not say its version. Check the count and the tonnes against the terminal's."))
	}
	if declared, _ := strconv.Atoi(unt.At(1, 1)); declared != m.segments+1 {
		m.Notes = append(m.Notes, words.M(
			"The plan says that it has %d segments, but it has %d. It may have been edited: check the count of boxes.",
			declared, m.segments+1))
	}
	// Version 3 also lists slots that are blocked or lost.
	listed := len(m.units)
	m.units = slices.DeleteFunc(m.units, func(u *unit) bool { return m.third && !u.equipped && u.masses == masses{} })
	if vacant := listed - len(m.units); vacant > 0 {
		m.Notes = append(m.Notes, words.M("Slots that are listed with no box in them: %d.", vacant))
	}
	for _, u := range m.units {
		u.settle()
	}
	m.joinBreakBulk()
	m.Containers = make([]model.Container, len(m.units))
	for i, u := range m.units {
		m.Containers[i] = u.Container
	}
	m.noteDoubts()
}

// joinBreakBulk lets a slot of break-bulk go without mass only if another slot has the mass of that piece.
func (m *message) joinBreakBulk() {
	slots, pieces := map[Cell]bool{}, map[string]bool{}
	for _, u := range m.units {
		if u.BreakBulk && u.Mass > 0 {
			slots[u.slot.Cell], pieces[u.ID] = true, u.ID != ""
		}
	}
	for _, u := range m.units {
		if u.Mass == 0 {
			u.BreakBulk = u.leading != Cell{} && slots[u.leading] || u.BreakBulk && pieces[u.ID]
		}
	}
}

// noteDoubts gives one note to each kind of doubt, with the first few boxes that have it.
func (m *message) noteDoubts() {
	const most = 5
	note := func(what words.Message, has func(*unit) bool) {
		var names []string
		count := 0
		for i, u := range m.units {
			if !has(u) {
				continue
			}
			if count++; count <= most {
				names = append(names, cmp.Or(u.ID, u.slot.text, "#"+strconv.Itoa(i+1)))
			} else if count == most+1 {
				names = append(names, "…")
			}
		}
		if count > 0 {
			m.Notes = append(m.Notes, words.M("%s: %d (%s).", what, count, strings.Join(names, ", ")))
		}
	}
	note(words.M("Units in ro-ro or private places, which are kept without a slot"),
		func(u *unit) bool { return u.slot.foreign })
	note(words.M("Boxes whose slot cannot be read"),
		func(u *unit) bool { return !u.slot.foreign && u.slot.Cell == Cell{} })
	note(words.M("Boxes with no mass that can be read"), func(u *unit) bool { return u.Mass == 0 && !u.BreakBulk })
	note(words.M("Boxes under one tonne, whose mass may be in the wrong unit"),
		func(u *unit) bool { return 0 < u.Mass && u.Mass < 1 && !u.BreakBulk })
	note(words.M("Boxes with two masses over a tonne apart, of which the verified or else the greater is used"),
		func(u *unit) bool { return u.disputed })
	note(words.M("Boxes with a temperature or an oversize that cannot be read"),
		func(u *unit) bool { return u.garbled })
}
