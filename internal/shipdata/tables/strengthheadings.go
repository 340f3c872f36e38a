package tables

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// limitQuantities are in pairs, the upper limit first: shear and bending at sea, and then in harbour.
func limitQuantities() []headers.Quantity {
	return []headers.Quantity{
		headers.ShearMax, headers.ShearMin, headers.Hogging, headers.Sagging,
		headers.HarbourShearMax, headers.HarbourShearMin, headers.HarbourHogging, headers.HarbourSagging,
	}
}

type limitWords struct {
	shear, bending, hogging, sagging, positive, negative, least, sea, harbour, other func(string) bool
	minus, power                                                                     *regexp.Regexp
}

var limitsSay = sync.OnceValue(func() limitWords {
	return limitWords{
		shear: phrases(headers.ShearPhrases), bending: phrases(headers.BendingPhrases + "|moment|момент"),
		hogging: phrases(headers.HoggingPhrases), sagging: phrases(headers.SaggingPhrases),
		positive: phrases("pos|positive|plus|положительная|положительный|正"),
		negative: phrases("neg|negative|minus|отрицательная|отрицательный|负"),
		least:    phrases("min|minimum|lower|low|мин|最小|下限"),
		sea:      phrases("sea|seagoing|ocean|voyage|море|моря|航行|海上|海况"),
		harbour:  phrases("harbour|harbor|port|sheltered|порт|порту|порта|рейд|рейде|港内|港口|在港"),
		other: phrases("%|actual|calculated|flooded|flooding|damaged|wave|torsion|torsional|" +
			"фактический|фактическая|实际|计算值|进水|波浪|扭矩"),
		minus: regexp.MustCompile(`(^|[\s(（\[])[-−–－](ve\b|[\s)）\]]|$)|[A-Za-z\p{Han}][-−–－]($|\s*[(（\[])`),
		power: regexp.MustCompile(`10\s*\^?\s*([1-9³⁴⁵⁶])\b|10\s*([³⁴⁵⁶])|(?:^|\D)1[ ,]?(0{3,6})|'(000)`),
	}
})

// nameLimit reads which limit a heading is. A result, a share or a wave load is none.
func nameLimit(c *grid.Column) {
	say, text := limitsSay(), c.Text
	shear, bending := say.shear(text), say.bending(text)
	hogging, sagging := say.hogging(text), say.sagging(text)
	if !shear && !bending && !hogging && !sagging {
		return
	}
	// "From MS (m)" is a position, whatever else Ms may stand for.
	if _, ofLoad := loadUnits().Find(text); !ofLoad && measureOf(*c) == inLength && (c.Quantity == headers.X || !hogging && !sagging && strings.Contains(text, "MS")) {
		c.Quantity, c.Origin = headers.X, headers.SenseOf(text).Origin
		return
	}
	lower := say.negative(text) || say.minus.MatchString(text) || say.least(text)
	if say.positive(text) || strings.ContainsAny(text, "+±") {
		lower = false
	}
	index := 0
	if !shear || bending && isMoment(text) {
		index, lower = 2, sagging && !hogging || lower && !hogging
	}
	if lower {
		index++
	}
	if say.harbour(text) && !say.sea(text) {
		index += 4
	}
	if c.Quantity, c.Rank = limitQuantities()[index], 0; say.other(text) {
		c.Quantity = ""
	}
	c.Unit, c.TwoUnits = headers.Unit{}, false
}

// loadUnit converts to kN or kN·m.
type loadUnit struct {
	symbol string
	factor float64
	moment bool
}

func loadUnitChoices(moment bool) []loadUnit {
	if moment {
		return []loadUnit{{"kN·m", 1, true}, {"t·m", model.Gravity, true}, {"MN·m", 1000, true}, {"kt·m", 1000 * model.Gravity, true}}
	}
	return []loadUnit{{"kN", 1, false}, {"t", model.Gravity, false}, {"MN", 1000, false}, {"kt", 1000 * model.Gravity, false}}
}

func (u loadUnit) plain() string { return strings.ReplaceAll(u.symbol, "·", ".") }

var loadUnits = sync.OnceValue(func() headers.Glossary[loadUnit] {
	force, moment := loadUnitChoices(false), loadUnitChoices(true)
	return headers.Glossary[loadUnit]{}.
		Add(force[0], "kn|кн|千牛").Add(force[1], "t|tf|mt|ton|tons|tonne|tonnes|тс|吨").Add(force[2], "mn").Add(force[3], "kt").
		Add(moment[0], "kn m|кн м|千牛米|千牛 m").
		Add(moment[1], "t m|tf m|mt m|m mt|ton m|tons m|tonne m|tonnes m|тс м|吨米|吨 m").
		Add(moment[2], "mn m").Add(moment[3], "kt m").
		Add(loadUnit{}, foreignPhrases)
})

func isLimit(text string) bool { return limitsSay().shear(text) || limitsSay().bending(text) }

func isMoment(text string) bool {
	unit, _ := loadUnits().Find(text)
	return unit.moment
}

const foreignPhrases = "lt|ft|long|short|kips|kgf|gn m|тыс|thousand|thousands|万"

var foreignUnits = headers.Phrases(foreignPhrases)

// loadUnitIn reads "kN·m" or "×10³ kN". It finds nothing where it cannot be sure of the whole unit.
func loadUnitIn(text string, moment bool) (loadUnit, bool) {
	unit, _ := loadUnits().Find(text)
	if unit.factor == 0 || unit.moment != moment || foreignUnits.In(text) {
		return unit, false
	}
	match := limitsSay().power.FindStringSubmatch(text)
	if match == nil {
		return unit, !strings.Contains(text, "10")
	}
	power, _ := strconv.Atoi(strings.NewReplacer("³", "3", "⁴", "4", "⁵", "5", "⁶", "6").Replace(match[1] + match[2]))
	unit.factor *= math.Pow10(power + len(match[3]+match[4]))
	choices := loadUnitChoices(moment)
	if i := slices.IndexFunc(choices, func(u loadUnit) bool { return math.Abs(u.factor/unit.factor-1) < 1e-9 }); i >= 0 {
		return choices[i], !strings.Contains(text, "/")
	}
	return unit, false
}

// loadUnitOf is the unit in a column's heading, or else the only one that its fellows or the titles give.
func (b *block) loadUnitOf(column *grid.Column, moment bool) (loadUnit, bool) {
	if _, said := loadUnits().Find(column.Text); said {
		return loadUnitIn(column.Text, moment)
	}
	var texts []string
	for _, c := range b.Columns {
		if slices.Contains(limitQuantities(), c.Quantity) {
			texts = append(texts, c.Text)
		}
	}
	for _, note := range b.notes {
		note = strings.NewReplacer(" and ", ";", ", ", ";", "，", ";", "；", ";").Replace(note)
		texts = append(texts, strings.Split(note, ";")...)
	}
	var found []loadUnit
	for _, text := range texts {
		// A title may give her deadweight in tonnes.
		numbered := strings.ContainsAny(text, digits)
		if unit, ok := loadUnitIn(text, moment); ok && !slices.Contains(found, unit) && (!numbered || unit.factor >= 1000 && isLimit(text)) {
			found = append(found, unit)
		}
	}
	if len(found) != 1 {
		return loadUnit{}, false
	}
	return found[0], true
}

func askLoadUnit(moment bool) files.Question {
	ask := files.Question{Flag: UnitFlag + "shear", Ask: words.M("What unit is %s in?", words.M("Shear"))}
	if moment {
		ask = files.Question{Flag: UnitFlag + "bending", Ask: words.M("What unit is %s in?", words.M("Bending"))}
	}
	for _, unit := range loadUnitChoices(moment) {
		ask.Choices = append(ask.Choices, files.Offer(unit.plain(), words.M("%s", unit.symbol)))
	}
	return ask
}

// readLoad gives a limit in kN or kN·m.
func (r strengthReader) readLoad(q headers.Quantity, moment bool) series {
	s, ask := r.columns.asWritten(q), askLoadUnit(moment)
	var current *block
	factor := 1.0
	for i, rec := range r.records {
		if blank(s.values[i]) || r.err != nil {
			continue
		}
		if rec.block != current {
			var found finding
			if unit, ok := rec.loadUnitOf(rec.Find(q), moment); ok {
				found = stated(unit.plain())
			}
			chosen := r.settle(ask, found)
			for _, unit := range loadUnitChoices(moment) {
				if unit.plain() == chosen {
					current, factor = rec.block, unit.factor
				}
			}
		}
		s.values[i] *= factor
	}
	return s
}
