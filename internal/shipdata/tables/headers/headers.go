// Package headers recognises column headings in English, Chinese and Russian:
// what they measure, in what unit, and from where.
package headers

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"plimsoll/internal/shipdata/tables/numbers"
)

// Heading is what a column's title means.
type Heading struct {
	Quantity Quantity // "" if it is not known
	Unit     Unit     // zero if it is not given
	Sense
	// Rank orders columns that claim one quantity: the least is the best.
	Rank int
	// Symbol is set where the heading is only a letter or two, such as Xc.
	Symbol string
}

// Vocabulary is the headings of one kind of table.
type Vocabulary struct {
	Quantities []Quantity
	phrases    Glossary[entry]
}

type entry struct {
	quantity Quantity
	rank     int
	symbol   bool
}

// NewVocabulary knows the quantities by their usual names, and by the symbols that this kind of table gives them.
// The phrases that symbols gives to no quantity mean nothing in this kind of table.
func NewVocabulary(symbols map[Quantity]string, quantities ...Quantity) *Vocabulary {
	v := &Vocabulary{quantities, Glossary[entry]{}.Add(entry{}, otherPhrases)}
	for _, q := range quantities {
		for rank, phrases := range strings.Split(q.phrases(), " > ") {
			v.phrases.Add(entry{q, rank, false}, phrases)
		}
	}
	for q, phrases := range symbols {
		v.phrases.Add(entry{q, 1, q != ""}, phrases)
	}
	return v
}

// otherPhrases hold a known name inside them, but mean something else.
const otherPhrases = "km l|km long|km longitudinal|long km|bm l|bm long|gm t|gm l|longitudinal metacentre|纵稳心|wetted area|wetted surface|lateral inertia|" +
	"inertia long|inertia longl|inertia longitudinal|long inertia|longl inertia|inertia l|纵向惯性矩|" +
	"longitudinal moment of inertia|moment of inertia long|продольный момент инерции|" +
	"fsm long|fsm longitudinal|long fsm|longitudinal fsm|fsm l|longitudinal free surface moment|" +
	"longitudinal inertia|dead weight|light weight|air draft|air draught"

var qualifiers = sync.OnceValue(func() Glossary[int] {
	return Glossary[int]{}.
		Add(disqualifies,
			"moment|moments|mom|mmt|corr|correction|diff|difference|change|"+
				"coefficient|coeff|момент|поправка|力矩|矩|修正|系数|差").
		Add(0, "from|of|in|to|at|the|by|above|abv|bl|base|baseline|cl|centreline|centerline|"+
			"ve|is|positive|negative|pos|neg|от|в|на|距|基|线|向|为|正|负|倾")
})

const disqualifies = -1

// otherDatums are what a height may be measured from that is not the baseline.
var otherDatums = Phrases("deck|hatch|tank top|tank bottom|waterline|wl|палубы|甲板|舱底")

// Read gives the meaning of a heading.
func (v *Vocabulary) Read(text string) Heading {
	// "KMT, trim 1 m" is a KMT, though the word "trim" is the longer.
	if name, ok := beforeTrim(text); ok {
		if h := v.read(name); h.Quantity != "" && v.read(text).Quantity == Trim {
			h.Rank |= 1
			return h
		}
	}
	return v.read(text)
}

// beforeTrim gives the start of a heading that goes on to state a trim.
func beforeTrim(text string) (string, bool) {
	for _, word := range []string{"trim", "Trim", "TRIM"} {
		if name, after, _ := strings.Cut(text, word); name != "" && strings.ContainsAny(after, "0123456789") {
			return name, true
		}
	}
	return "", false
}

// StatedTrim is the figure in a heading such as "KMT, trim 1 m".
func StatedTrim(text string) (float64, bool) {
	name, ok := beforeTrim(text)
	if !ok {
		return 0, false
	}
	trim, _, ok := numbers.First(text[len(name):])
	return trim, ok
}

func (v *Vocabulary) read(text string) Heading {
	all := tokens(text)
	name, e := v.longest(all, false)
	if name.text == "" {
		name, e = v.longest(all, true)
	}
	all = slices.Replace(all, name.from, name.to, "")
	h := Heading{Quantity: e.quantity, Sense: takeSense(text, all)}
	if h.Quantity == Trim && h.Positive == NoDirection {
		if h.Positive = SenseOf(text).Positive; !NamesDirection(text) { // 尾倾 is trim by the stern in one word
			byFormula, _ := Subtracted(text)
			h.Positive = cmp.Or(h.Positive, byFormula)
		}
	}
	h.Unit, _ = units().take(all)
	h.Unit = implied(h.Quantity, text, h.Unit)
	if _, elsewhere := otherDatums().take(all); elsewhere &&
		(h.Quantity == VCG || h.Quantity == Z && strings.Contains(strings.ToLower(text), "above")) {
		h.Quantity = ""
	}
	for i, token := range all {
		if _, again := v.phrases[token]; again && e.quantity == v.phrases[token].quantity {
			all[i] = "" // the same name in a second language
		}
	}
	for kind, ok := qualifiers().take(all); ok; kind, ok = qualifiers().take(all) {
		if kind == disqualifies && e.quantity.Dimension() != OfMoment && e.quantity != MTC && e.quantity != Inertia &&
			e.quantity != FreeSurface {
			h.Quantity = ""
		}
	}
	h.Rank = 2 * e.rank
	if slices.ContainsFunc(all, func(token string) bool { return token != "" }) {
		if h.Rank++; e.symbol {
			h.Quantity = ""
		}
	}
	if e.symbol {
		h.Symbol = name.text
	}
	return v.byUnit(h, name.text == "" || e.symbol)
}

// longest finds a name anywhere in a heading, or a symbol at its start.
func (v *Vocabulary) longest(tokens []string, symbol bool) (best run, meaning entry) {
	for r := range runs(tokens) {
		e, ok := v.phrases[r.text]
		if !ok || e.symbol != symbol || symbol && r.from > 0 {
			continue
		}
		// A name that is also a unit, as kg is, yields to any name before it.
		if _, isUnit := units()[r.text]; isUnit && best.text != "" && r.from >= best.to {
			continue
		}
		// So does the density that a mass or a moment is worked for.
		if e.quantity == Density &&
			(meaning.quantity == Mass || meaning.quantity == FreeSurfaceMoment) && r.from >= best.to {
			continue
		}
		if utf8.RuneCountInString(r.text) > utf8.RuneCountInString(best.text) {
			best, meaning = r, e
		}
	}
	return best, meaning
}

// byUnit lets the unit decide between, say, a capacity in cubic metres and one in tonnes.
func (v *Vocabulary) byUnit(h Heading, nameless bool) Heading {
	as := func(candidates ...Quantity) {
		for _, q := range candidates {
			if q != h.Quantity && slices.Contains(v.Quantities, q) {
				h.Quantity, h.Rank = q, h.Rank+1
				return
			}
		}
	}
	amount := slices.Contains([]Quantity{Displacement, Mass, Volume, Percent, Name, Count}, h.Quantity)
	surface := h.Quantity == Inertia || h.Quantity == FreeSurfaceMoment || h.Quantity == FreeSurface
	switch d := h.Unit.Dimension; {
	case d == h.Quantity.Dimension():
	case h.Quantity == "" && nameless && d == OfTrimming:
		as(MTC)
	case h.Quantity == "" && nameless && d == OfImmersion:
		as(TPC)
	case h.Quantity == Draught && h.Symbol == "d" && d == OfMass: // as Russian booklets write displacement
		as(Displacement)
	case amount && d == OfVolume:
		as(Volume)
	case amount && d == OfMass:
		as(Mass, Displacement)
	case (amount || h.Quantity == Sounding) && d == OfShare:
		as(Percent)
	case surface && d == OfInertia:
		as(Inertia)
	case surface && (d == OfMoment || d == OfMass):
		as(FreeSurfaceMoment)
	case surface && d == OfLength && h.Quantity == FreeSurface: // the loss of GM
		h.Quantity = ""
	case h.Quantity == "" && nameless && d == OfDensity:
		as(Density)
	case h.Quantity == "" && nameless && d == OfInertia && slices.Contains(v.Quantities, Count):
		as(Inertia) // a list has no other use for one
	case h.Quantity == Density && d == OfStowage, h.Quantity == "" && nameless && d == OfStowage:
		as(StowageFactor)
	case h.Quantity == StowageFactor && d == OfDensity:
		as(Density)
	case h.Quantity.Dimension() == OfLength && slices.Contains([]Dimension{OfMoment, OfShare, OfInertia}, d):
		h.Quantity = ""
	}
	return h
}

var (
	freshWater = Phrases("fw|fresh|淡水|пресной")
	evenKeel   = Phrases("even keel|level keel|no trim|zero trim|平浮|ровный киль")
	total      = Phrases("total|общая|общий|总")
)

// IsFreshWater reports a heading such as "Displacement FW".
func IsFreshWater(text string) bool { return freshWater.In(text) }

// IsEvenKeel reports a heading such as "KMT, trim 0".
func IsEvenKeel(text string) bool {
	_, after, _ := strings.Cut(strings.ToLower(text), "trim")
	if figure, _, ok := numbers.First(after); ok {
		return figure == 0
	}
	return evenKeel.In(text)
}

// IsTotal reports a heading such as "Total weight".
func IsTotal(text string) bool { return total.In(text) }
