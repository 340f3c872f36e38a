package tables

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// trimReader finds each row's trim, wherever the file gives it, and which way it is positive.
type trimReader struct {
	*rowSet
	columns *figureReader
	kind    Kind
	sheets  []sheets.Sheet
	file    string // its name, without the folder and the extension
}

// trimming is each row's trim as written, and the way that the file says is positive.
type trimming struct {
	series
	positive  headers.Direction
	unclear   bool // it speaks of the sign, in words that were not understood
	mentioned bool // the file says something of trim
}

// read takes each row's trim from its column, or else from a title, or else from its sheet's name.
func (r *trimReader) read() trimming {
	t := trimming{series: r.columns.asWritten(headers.Trim)}
	var current *block
	var named namedTrim
	for i, rec := range r.records {
		column := rec.Find(headers.Trim)
		if rec.block != current {
			current, named = rec.block, r.named(rec.block)
			t.mentioned = t.mentioned || column != nil || named.given
			if t.positive == headers.NoDirection && column != nil {
				t.positive, t.unclear = column.Positive, t.unclear || isUnclear(column.Text)
			}
			if t.positive == headers.NoDirection && !t.unclear {
				t.positive, t.unclear = trimSign(rec.notes)
			}
		}
		switch {
		case !blank(t.values[i]):
		case column == nil:
			t.values[i], t.letters[i], t.units[i] = named.value, named.towards, named.unit
		case i > 0 && r.records[i-1].Sheet == rec.Sheet: // a merged cell, or one that is written only where it changes
			t.values[i], t.letters[i], t.units[i] = t.values[i-1], t.letters[i-1], t.units[i-1]
		default:
			r.need(t.series, i)
		}
	}
	if largest(t.given()) > 0 {
		t.series = r.columns.inUnits(t.series, 0)
	}
	return t
}

type namedTrim struct {
	value   float64
	towards headers.Direction
	unit    headers.Unit
	given   bool
}

func (r *trimReader) named(b *block) namedTrim {
	for _, note := range append(slices.Clone(b.notes), b.Sheet, r.file) {
		for _, clause := range clausesOn(ofTrim, []string{note}) {
			if named, ok := trimIn(clause); ok {
				return named
			}
		}
		if named, ok := bareTrim(note); ok && named.towards != headers.NoDirection &&
			r.kind != Tanks && slices.Contains(b.notes, note) {
			return named
		}
		if len(clausesOn(ofEvenKeel, []string{note})) > 0 {
			return namedTrim{given: true}
		}
	}
	if named, ok := bareTrim(b.Sheet); ok && r.sheetsAreTrims() {
		return named
	}
	return namedTrim{}
}

// bareTrim reads a sheet's name such as "-0.50", "T=0.5" or "0.5 aft".
func bareTrim(sheet string) (namedTrim, bool) {
	name := strings.TrimLeft(sheet, "tTrRтТ=_ ")
	if _, ok := numbers.Parse(name); !ok {
		return namedTrim{}, false
	}
	return trimIn(name)
}

// sheetsAreTrims tells sheets that are named for their trims from tanks or pages that are merely numbered.
func (r *trimReader) sheetsAreTrims() bool {
	return r.kind != Tanks && len(r.sheets) > 1 && slices.ContainsFunc(r.sheets, func(sheet sheets.Sheet) bool {
		named, ok := bareTrim(sheet.Name)
		return ok &&
			(named.value <= 0 || named.towards != headers.NoDirection || strings.ContainsAny(sheet.Name, ".,=+"))
	})
}

// trimIn reads "Trim = 0.5 m by the stern". With a sign or a word such as "positive",
// the direction is the convention's instead.
func trimIn(clause string) (named namedTrim, ok bool) {
	var rest string
	if named.value, rest, ok = numbers.First(strings.ReplaceAll(clause, "_", " ")); !ok {
		return named, false
	}
	if named.unit, _ = headers.UnitIn(rest); named.unit.Dimension != headers.OfLength {
		named.unit, _ = headers.UnitIn(strings.TrimSuffix(clause, rest))
	}
	if named.value > 0 && !headers.StatesSign(clause) {
		if named.towards = headers.SenseOf(clause).Positive; named.towards == headers.NoDirection {
			named.towards = headers.Letter(strings.TrimPrefix(strings.TrimSpace(rest), "m"))
		}
	}
	named.given = true
	return named, true
}

// byStern gives each row's trim by the stern. shown is asked for the sign where the file does not state it.
func (r *trimReader) byStern(t trimming, shown func(written []float64) finding) []float64 {
	trims := make([]float64, len(t.values))
	if !t.mentioned {
		ask := files.Question{
			Flag: "trim", Form: "METRES", Ask: words.M("What trim by the stern is the table for, in metres?"),
		}
		return slices.Repeat([]float64{r.settleNumber(ask, proven("0", words.M("it names no trim")))}, len(trims))
	}
	sign := 1.0
	if largest(signedValues([]series{t.series})) > 0 && r.err == nil {
		var found finding
		if t.positive.Along() == 0 {
			// Only her hydrostatics can prove a sign that the file states in other words.
			if found = shown(t.values); t.unclear && (found.assumed || r.kind != Hydrostatics) {
				found = finding{}
			}
		}
		sign = -r.trimPositive(t.positive, found).Along()
	}
	for i := range trims {
		if trims[i] = numeric.Tidy(sign * t.or(i, 0)); t.letters[i].Along() != 0 {
			trims[i] = numeric.Tidy(-t.letters[i].Along() * math.Abs(t.or(i, 0)))
		}
	}
	return trims
}

// slopeWithTrim is how much a figure grows for each metre of trim, at the deepest key that the two extreme trims share.
func slopeWithTrim(trims, keys, figures []float64) float64 {
	low, high := span(trims)
	first, last := curveAt(low, trims, keys, figures), curveAt(high, trims, keys, figures)
	if low == high || len(first) == 0 || len(last) == 0 {
		return 0
	}
	key := min(first[len(first)-1][0], last[len(last)-1][0])
	if key < max(first[0][0], last[0][0]) {
		return 0
	}
	return (last.At(key) - first.At(key)) / (high - low)
}

func sternOrHead(byStern bool) string {
	if byStern {
		return "stern"
	}
	return "head"
}

func askTrimPositive() files.Question {
	return files.Question{Flag: "trim-positive", Ask: words.M("Which way is trim positive?"), Choices: []files.Choice{
		files.Offer("stern", words.M("By the stern")), files.Offer("head", words.M("By the head")),
	}}
}
