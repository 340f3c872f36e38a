package setup

import (
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/panels/intake"
)

// draft is all that the user has given. The vessel is assembled from it afresh after each change, so a
// table that was read from midship moves when her length is corrected.
type draft struct {
	entries
	// base is the vessel that the set-up started from, with any hull that was added. It is large, and seldom changes.
	base  model.Vessel
	files []intake.File
}

// entries is the part that is stored after every keystroke.
type entries struct {
	Format string `json:"format"`
	Step   string `json:"step,omitempty"`
	InUse  inUse  `json:"inUse,omitzero"`

	// Figures and Texts are what was typed or chosen, by field. They lie over the base.
	Figures map[string]float64 `json:"figures,omitempty"`
	Texts   map[string]string  `json:"texts,omitempty"`

	// LightshipPlace is her LCG as it was typed, if that was from midship or by frame. PlacedBy is the rulerMark
	// of the time when anything else was first typed so.
	LightshipPlace *ruler.Place `json:"lightshipPlace,omitempty"`
	PlacedBy       string       `json:"placedBy,omitempty"`

	// Parts are the trees that have been edited, by key. Each takes the place of what the base or a file gave.
	Parts   map[string]any `json:"parts,omitempty"`
	TestIDs []string       `json:"testIds,omitempty"`

	Rules        []string              `json:"rules,omitempty"`
	Boxes        []model.Space         `json:"boxes,omitempty"`
	Removed      []string              `json:"removed,omitempty"` // spaces, by id
	Openings     []model.Opening       `json:"openings,omitempty"`
	Profile      []model.WindagePart   `json:"profile,omitempty"`      // only in an older draft
	BuiltProfile bool                  `json:"builtProfile,omitempty"` // it was begun here, from nothing
	Tests        []model.TestCondition `json:"tests,omitempty"`        // only in an older draft
	AsPrinted    []model.AsPrinted     `json:"asPrinted,omitempty"`
	Base         string                `json:"base,omitempty"`     // the end of the key that the base is under; "" until it is stored
	Searched     string                `json:"searched,omitempty"` // the last file that was searched for other tables
	PDFs         []pdfAccount          `json:"pdfs,omitempty"`
	Sources      []source              `json:"sources,omitempty"`
	Counter      int                   `json:"counter,omitempty"`
}

// inUse is the vessel on this device that finishing will take the place of, as long as the name stays hers.
type inUse struct {
	ID       string `json:"id"`
	Name     string `json:"name"`
	Checksum string `json:"checksum,omitempty"` // of what this draft last made of her
}

// source is a file as it is stored. Several may read different tables from the same data.
type source struct {
	ID      string        `json:"id"`
	Kind    tables.Kind   `json:"kind"`
	Name    string        `json:"name"`
	Data    string        `json:"data"` // the end of the key that the file is under
	Answers files.Answers `json:"answers,omitempty"`
}

func newDraft() draft {
	return draft{entries: entries{Figures: map[string]float64{}, Texts: map[string]string{}, Rules: []string{"imo-general"}}}
}

// draftOf starts from a vessel. Unless she is the user's own, the copy gets another id.
func draftOf(v *model.Vessel, own bool) draft {
	d := newDraft()
	d.base, d.Rules, d.Openings = *v, v.Rules, v.Openings
	d.base.Rules, d.base.Openings, d.base.TestConditions = nil, nil, nil
	d.AsPrinted, d.base.AsPrinted = v.AsPrinted, nil
	for _, test := range v.TestConditions {
		d.addTest(test)
	}
	if own {
		d.InUse = inUse{ID: v.ID, Name: strings.TrimSpace(v.Name)}
	}
	return d
}

// upgrade moves what an older draft kept elsewhere.
func (d *draft) upgrade() {
	for _, test := range d.Tests {
		d.addTest(test)
	}
	if len(d.Profile) > 0 {
		d.setPart(profileKey, treeOf(d.Profile))
	}
	d.Tests, d.Profile = nil, nil
}

func (d *draft) isBlank() bool {
	return len(d.Figures)+len(d.Texts)+len(d.Parts)+len(d.files) == 0 && !d.hasBase()
}

func (d *draft) hasBase() bool { return d.base.ID != "" || d.base.Hull != nil }

func (d *draft) nextID() string {
	d.Counter++
	return strconv.Itoa(d.Counter)
}

func (d *draft) filesOf(kinds ...tables.Kind) []intake.File {
	return without(d.files, func(f intake.File) bool { return !slices.Contains(kinds, f.Kind) })
}

// adding copies a list, which may be shared with a vessel in use.
func adding[T any](list []T, more ...T) []T { return append(slices.Clip(list), more...) }

// without is a copy of a list that lacks some items.
func without[T any](list []T, goes func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), goes)
}
