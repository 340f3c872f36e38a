package tables

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
)

// tankNames gives each row's tank as the file calls it: in a column, in a title, by its sheet, or by the file.
func (r *tankReader) tankNames() []string {
	titled := map[*block]string{}
	perSheet := map[string][]string{}
	r.preambles = map[*block]preamble{}
	for i, b := range r.blocks {
		p := preambleOf(b)
		titled[b] = cmp.Or(p.code, p.name, nameInTitles(b))
		if i > 0 && r.blocks[i-1].Sheet == b.Sheet && r.goesOn(b, titled[b], r.blocks[i-1]) {
			titled[b], p = titled[r.blocks[i-1]], r.preambles[r.blocks[i-1]]
		}
		r.preambles[b] = p
		if len(perSheet[b.Sheet]) < 2 && !slices.Contains(perSheet[b.Sheet], titled[b]) {
			perSheet[b.Sheet] = append(perSheet[b.Sheet], titled[b])
		}
	}
	file := cmp.Or(fileStem(r.Name), "tank")
	names := make([]string, len(r.records))
	for i, rec := range r.records {
		switch names[i] = cmp.Or(rec.text(headers.Space), rec.text(headers.Name)); {
		case names[i] != "":
		case rec.Has(headers.Space, headers.Name) && i > 0 && r.records[i-1].Sheet == rec.Sheet:
			names[i] = names[i-1]
		case r.preambles[rec.block].code != "":
			names[i] = titled[rec.block]
		case len(perSheet[rec.Sheet]) == 1 && !isUnnamed(rec.Sheet):
			names[i] = rec.Sheet
		case len(r.book.Sheets) > 1:
			names[i] = cmp.Or(titled[rec.block], rec.Sheet)
		default:
			names[i] = cmp.Or(titled[rec.block], file)
		}
	}
	return names
}

// goesOn reports a table that belongs with the one before it: it has no title, or only a page's running head over
// rows that carry on from the last.
func (r *tankReader) goesOn(b *block, title string, before *block) bool {
	if p := preambleOf(b); title == "" || p.code != "" || p.name != "" || NamesKind(title) {
		return title == ""
	}
	if b.supplement {
		return !strings.ContainsAny(title, digits)
	}
	level := func(b *block, row int) float64 {
		rec := record{block: b, row: b.Rows[max(0, min(row, len(b.Rows)-1))]}
		figure, _, _ := numbers.First(cmp.Or(rec.text(headers.Sounding), rec.text(headers.Ullage)))
		return figure
	}
	last := len(before.Rows) - 1
	step, next := level(before, last)-level(before, last-1), level(b, 0)-level(before, last)
	return step*next > 0 && math.Abs(next) <= 2*math.Abs(step) && (level(b, 1)-level(b, 0))*step >= 0
}

// fileStem is the file's name without its folder and its extension.
func fileStem(name string) string {
	file := path.Base(strings.ReplaceAll(name, `\`, "/"))
	if extension := path.Ext(file); strings.ContainsFunc(extension, unicode.IsLetter) {
		file = strings.TrimSuffix(file, extension)
	}
	return strings.Trim(file, "./")
}

func isUnnamed(sheet string) bool {
	stem := strings.ToLower(strings.TrimRight(sheet, "0123456789 "))
	return sheet == "" || slices.Contains([]string{"sheet", "table", "data", "лист", "工作表", "tabelle", "feuil"}, stem)
}

var nameLabels = headers.Phrases(
	"tank|tank name|name|space|compartment|compartment name|hold|танк|цистерна|наименование|舱名|舱室|名称")

// nameInTitles finds the nearest title that sounds like a tank.
func nameInTitles(b *block) string {
	likely := ""
	for _, title := range b.Titles {
		cells := title.Filled()
		if len(cells) == 0 {
			continue
		}
		if label, _, labelled := strings.Cut(cells[0], ":"); labelled && preambleLabels()[headers.Key(label)] != 0 {
			continue
		}
		if cells[0] = withoutCaption(b, cells[0]); cells[0] == "" {
			continue
		}
		_, isTank := purposes().Find(cells[0])
		if !captions.In(cells[0]) && len(topics().Split(cells[0])) == 0 && (isTank || likely == "") {
			likely = strings.TrimLeft(cells[0], "# ")
		} else if isTank && likely == "" && strings.ContainsFunc(cells[0], unicode.IsDigit) {
			likely = cells[0]
		}
	}
	return likely
}

// withoutCaption drops from a title the words that say what the columns under it are corrections for.
func withoutCaption(b *block, title string) string {
	if len(b.inclines) == 0 || !b.supplement && !inclineVocabulary().corrects.MatchString(title) {
		return title
	}
	return withoutCorrections(title)
}

var captions = headers.Phrases(
	"table|tables|page|continued|note|notes|mv|ship|vessel|exported|таблица|таблицы|стр|продолжение|表|页")

// purposes know a space by its name. The longest phrase wins, so "hold bilge" is no hold.
var purposes = sync.OnceValue(func() headers.Glossary[model.Kind] {
	return headers.Glossary[model.Kind]{}.
		Add("", "tk|танк|舱").
		Add(model.Hold, "hold|cargo hold|tween deck|трюм|твиндек|货舱").
		Add(model.Ballast, "ballast|wb|wbt|swb|bw|water ballast|sea water|salt water|peak|forepeak|aftpeak|afterpeak|fpt|apt|fp tk|ap tk|deep tank|"+
			"балласт|балластный|балластная|форпик|ахтерпик|диптанк|压载|尖舱").
		Add(model.Fuel,
			"fuel|fuel oil|hfo|ifo|vlsfo|lsfo|fo|fot|bunker|топливо|топлива|топливный|топливная|мазут|燃油|重油|燃料").
		Add(model.Diesel, "diesel|diesel oil|do|dot|mdo|mgo|mdf|gas oil|дизельного топлива|дизельное|газойля|柴油|轻油").
		Add(model.Lube, "lube|lub|lube oil|lub oil|lubricating|lubricating oil|lo|смаз масла|смазочного масла|滑油").
		Add(model.FreshWater, "fresh water|fw|fwt|potable|drinking|feed water|пресной|пресная|питьевой|淡水|饮用水").
		Add(model.CargoTank, "cargo tank|cargo oil|cot|slop|грузовой танк|货油舱|液货舱").
		Add(model.Void, "void|cofferdam|коффердам|空舱|隔离舱").
		Add(model.Other,
			"other|sludge|bilge|sewage|dirty oil|waste oil|drain|шламовая|льяльных|сточная|грязного масла|污水|污油|油渣")
})

// kindOf gives "" where the name does not tell.
func kindOf(name string) model.Kind {
	spaced := strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return ' ' // HFO1
		}
		return r
	}, name)
	kind, _ := purposes().Find(spaced)
	// A hold has no free surface, so nothing that might hold a liquid is taken for one.
	tank, _ := (headers.Glossary[bool]{}).Add(true, "tank|tk|well|wb|fo|fw|танк|цистерна|колодец").Find(spaced)
	if kind == model.Hold && tank {
		return ""
	}
	return kind
}

// UsualDensity is that of what a kind of space commonly holds, or 0 for a hold.
func UsualDensity(kind model.Kind) float64 {
	switch kind {
	case model.Hold:
		return 0
	case model.Ballast, model.Void:
		return model.SeaWater
	case model.Fuel:
		return 0.97
	case model.Diesel, model.CargoTank:
		return 0.85
	case model.Lube:
		return 0.9
	default:
		return 1
	}
}

// idFor is the number in brackets that ends a name, as in "Fore peak (201)", or else the name.
func idFor(name string, taken map[string]bool) string {
	id := name
	if open := strings.LastIndexByte(name, '('); open > 0 && strings.HasSuffix(name, ")") {
		if code := name[open+1 : len(name)-1]; len(code) > 1 && unicode.IsDigit(rune(code[0])) && !taken[code] {
			id = code
		}
	}
	for n := 2; taken[id]; n++ {
		id = name + " " + strconv.Itoa(n)
	}
	taken[id] = true
	return id
}

// NamesKind reports whether a space's name says what it holds.
func NamesKind(name string) bool { return kindOf(name) != "" }
