package model

import (
	"cmp"
	"strings"

	"plimsoll/internal/words"
)

// LoadLineMark is one of her marks. If it is left out, it is the summer mark.
type LoadLineMark string

// The marks.
const (
	Summer                    LoadLineMark = "summer"
	Winter                    LoadLineMark = "winter"
	WinterNorthAtlantic       LoadLineMark = "winter-north-atlantic"
	Tropical                  LoadLineMark = "tropical"
	TimberSummer              LoadLineMark = "timber-summer"
	TimberWinter              LoadLineMark = "timber-winter"
	TimberWinterNorthAtlantic LoadLineMark = "timber-winter-north-atlantic"
	TimberTropical            LoadLineMark = "timber-tropical"
)

// LoadLineMarks lists them all.
var LoadLineMarks = []LoadLineMark{
	Summer, Winter, WinterNorthAtlantic, Tropical, TimberSummer, TimberWinter, TimberWinterNorthAtlantic, TimberTropical,
}

// Choices lists the values that a file may give.
func (LoadLineMark) Choices() []string { return Names(LoadLineMarks...) }

// Name is the mark as people are told it, such as "Winter".
func (m LoadLineMark) Name() words.Message { return words.M("mark." + string(cmp.Or(m, Summer))) }

// Ordinary is the mark of the same season for a ship without timber on deck.
func (m LoadLineMark) Ordinary() LoadLineMark {
	return LoadLineMark(strings.TrimPrefix(string(cmp.Or(m, Summer)), "timber-"))
}

// IsTimber reports one of the four timber marks.
func (m LoadLineMark) IsTimber() bool { return strings.HasPrefix(string(m), "timber-") }

// LoadLines are the figures of her certificate, as moulded draughts in the sea. One that is left out follows from
// the Convention's formula, but she has no timber marks without TimberSummer.
type LoadLines struct {
	Tropical                  float64 `json:"tropical,omitempty"`
	Winter                    float64 `json:"winter,omitempty"`
	WinterNorthAtlantic       float64 `json:"winterNorthAtlantic,omitempty"`
	TimberSummer              float64 `json:"timberSummer,omitempty"`
	TimberTropical            float64 `json:"timberTropical,omitempty"`
	TimberWinter              float64 `json:"timberWinter,omitempty"`
	TimberWinterNorthAtlantic float64 `json:"timberWinterNorthAtlantic,omitempty"`
	// The allowances are in metres.
	FreshWaterAllowance       float64 `json:"freshWaterAllowance,omitempty"`
	TimberFreshWaterAllowance float64 `json:"timberFreshWaterAllowance,omitempty"`
}

// Certificate is her load lines, which are all zero if she states none.
func (v *Vessel) Certificate() LoadLines {
	if v.LoadLines == nil {
		return LoadLines{}
	}
	return *v.LoadLines
}

// LoadLineDraught is the draught of a mark in the sea, and whether it is stated or follows from a formula.
// It is zero for a timber mark that she has not been assigned.
func (v *Vessel) LoadLineDraught(mark LoadLineMark) (draught float64, certified bool) {
	own, summer := v.Certificate(), v.Particulars.SummerDraught
	if mark.IsTimber() && own.TimberSummer == 0 {
		return 0, false
	}
	stated, formula := summer, summer
	switch mark {
	case Tropical:
		stated, formula = own.Tropical, summer+summer/48
	case Winter:
		stated, formula = own.Winter, summer-summer/48
	case WinterNorthAtlantic:
		stated = own.WinterNorthAtlantic
		if formula, _ = v.LoadLineDraught(Winter); v.Particulars.Lpp <= 100 {
			formula -= 0.05
		}
	case TimberSummer:
		stated = own.TimberSummer
	case TimberTropical:
		stated, formula = own.TimberTropical, own.TimberSummer+own.TimberSummer/48
	case TimberWinter:
		stated, formula = own.TimberWinter, own.TimberSummer-own.TimberSummer/36
	case TimberWinterNorthAtlantic:
		stated = own.TimberWinterNorthAtlantic
		formula, _ = v.LoadLineDraught(WinterNorthAtlantic)
	}
	return cmp.Or(stated, formula), stated != 0
}
