package widgets

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// MarkOptions are the load lines that she has, each with its draught, and the one that is chosen in any case.
func MarkOptions(l words.Language, v *model.Vessel, chosen model.LoadLineMark, first ...Option) []Option {
	for _, mark := range model.LoadLineMarks {
		label := l.Say(mark.Name())
		if draught, _ := v.LoadLineDraught(mark); draught > 0 {
			label += " · " + model.Metres.Format(draught)
		} else if mark != chosen {
			continue
		}
		first = append(first, Option{Value: string(mark), Label: label})
	}
	return first
}

// LoadLineTable lists her marks, and says which are from her certificate.
func LoadLineTable(l words.Language, ship *stability.Ship) *Table {
	t := &Table{Name: l.T("Load lines"), Head: []Column{
		{Title: l.T("Load line")}, {Title: l.T("In the sea"), Unit: "m"}, {Title: l.T("In fresh water"), Unit: "m"},
		{Title: l.T("Taken from"), Text: true},
	}}
	for _, name := range model.LoadLineMarks {
		mark, from := ship.MarkNamed(name), l.T("The formula")
		if mark.Certified {
			from = l.T("Her certificate")
		}
		if mark.Draught > 0 {
			t.Add("", l.Say(name.Name()), words.Fixed(mark.Draught, 3), words.Fixed(mark.Draught+mark.FreshWater, 3), from)
		}
	}
	return t
}

// MassCurveTable lists her hold mass curves at sea.
func MassCurveTable(l words.Language, ship *stability.Ship) *Table {
	t := &Table{Name: l.T("Hold mass curves"), Head: []Column{
		{Title: l.T("Draught at its middle"), Unit: "m"},
		{Title: l.T("Least mass"), Unit: "t"}, {Title: l.T("Greatest mass"), Unit: "t"},
	}}
	for _, block := range ship.Holds.Blocks() {
		t.Add(HeadingRow, l.Say(block.Name))
		for _, row := range block.Rows {
			t.Add("", words.Fixed(row.Draught, 3), words.Fixed(row.Min, 0), words.Fixed(row.Max, 0))
		}
	}
	return t
}
