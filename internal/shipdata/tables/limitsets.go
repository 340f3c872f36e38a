package tables

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// limitSet is the tables of limits that stand under one title: a curve, or one for each trim.
type limitSet struct {
	limitTitle
	place   int // among the sets, from 1
	records []record
	trims   []namedTrim
	foreign []string // the titles of the other sets
}

// limitTitle is what the lines over a table say that it is for.
type limitTitle struct {
	lines           []string
	words           []string // that not every table of limits might have
	damage, special bool
}

type limitTitleWords struct {
	special, intact, damage, denies, continued func(string) bool
	usual                                      headers.Glossary[bool]
}

var limitTitlesSay = sync.OnceValue(func() limitTitleWords {
	const damage = "damage|damaged|subdivision|probabilistic|破损|破舱|аварийная|аварийной"
	return limitTitleWords{
		special: phrases("timber|lumber|logs|grain|ice|icing|deck cargo|containers|towing|dredging|crane|" +
			"木材|谷物|结冰|甲板货|集装箱|拖带|лес|лесной|лесным|зерно|обледенение|обледенением"),
		damage: phrases(damage), denies: phrases("no|not|without|except|excluding|see|无|不|除|без|кроме"),
		intact: phrases("intact|完整|неповрежденного"), continued: phrases("continued|cont|contd|续|продолжение"),
		usual: headers.Glossary[bool]{}.Add(true, damage+"|intact|stability|max|maximum|min|minimum|greatest|least|"+
			"allowable|permissible|required|limit|limits|limiting|kg|vcg|gm|curve|curves|table|tables|sheet|page|values|"+
			"of|for|the|at|by|in|on|and|m|t|a|f|trim|even|level|keel|stern|head|bow|aft|fwd|forward|draught|draft|"+
			"displacement|general|完整|稳性|许用|极限|重心|高度|初|曲线|表|纵倾|首倾|尾倾|艏倾|艉倾|平浮|米|лист|дифферент|м"),
	}
})

// isSpecial reports a title that names a cargo or a service which has limits of its own.
func isSpecial(text string) bool {
	return limitTitlesSay().special(text) && !limitTitlesSay().denies(text)
}

// titleOf is false of a table that only goes on from the one before, perhaps at another trim.
func titleOf(b, before *block) (title limitTitle, own bool) {
	say := limitTitlesSay()
	lines := slices.Clone(b.notes[:min(len(b.Titles), len(b.notes))])
	slices.Reverse(lines)
	if _, isTrim := bareTrim(b.Sheet); !isTrim && b.Sheet != "" && (before == nil || before.Sheet != b.Sheet) {
		lines, own = append(lines, b.Sheet), true
	}
	for _, line := range lines {
		if line == "" || isConvention(line) {
			continue
		}
		title.lines = append(title.lines, line)
		// "Intact and damage stability" may head either table, so the nearest line that names only one decides.
		if intact := say.intact(line); intact != say.damage(line) {
			title.damage = !intact
		}
		title.special = title.special || isSpecial(line)
		for word := range strings.FieldsFuncSeq(strings.ToLower(line), func(r rune) bool { return !unicode.IsLetter(r) }) {
			if !say.usual.Covers(word) && !say.continued(word) {
				title.words = append(title.words, word)
			}
		}
		_, titled := subjects().Find(line)
		own = own || titled || axisIn(line) == "" && !inclineVocabulary().level.MatchString(line) &&
			!strings.ContainsAny(line, digits) || say.intact(line)
	}
	own = own && !slices.ContainsFunc(lines, say.continued)
	return title, own || before == nil || title.damage || title.special || len(title.words) > 0
}

func (t limitTitle) hasAllWordsOf(other limitTitle) bool {
	return !slices.ContainsFunc(other.words, func(word string) bool { return !slices.Contains(t.words, word) })
}

// limitSets parts the rows by their titles. Titles that differ only for tables at different trims part nothing.
func (r limitReader) limitSets() (sets []limitSet) {
	var before *block
	at := 0
	for _, run := range byBlock(r.records) {
		b := run[0].block
		title, own := titleOf(b, before)
		trim := r.trims.named(b)
		if trim.unit = (headers.Unit{}); trim.value == 0 {
			trim = namedTrim{}
		}
		if own {
			at = slices.IndexFunc(sets, func(s limitSet) bool {
				return s.damage == title.damage && s.special == title.special &&
					(s.hasAllWordsOf(title) && title.hasAllWordsOf(s.limitTitle) ||
						s.hasAllWordsOf(title) && !slices.Contains(s.trims, trim) && len(b.inclines) == 0)
			})
		}
		if at < 0 {
			at, sets = len(sets), append(sets, limitSet{limitTitle: title, place: len(sets) + 1})
		}
		sets[at].records, sets[at].trims, before = append(sets[at].records, run...), append(sets[at].trims, trim), b
	}
	for i := range sets {
		for _, other := range sets {
			sets[i].foreign = append(sets[i].foreign, slices.DeleteFunc(slices.Clone(other.lines), func(line string) bool {
				return slices.ContainsFunc(byBlock(sets[i].records), func(run []record) bool {
					return slices.Contains(run[0].notes[:min(len(run[0].Titles), len(run[0].notes))], line)
				})
			})...)
		}
	}
	return sets
}

func (s limitSet) name() words.Message {
	place := s.records[0].place().Message()
	if len(s.lines) == 0 {
		return place
	}
	return words.M("“%s” (%s)", s.title(), place)
}

func (s limitSet) title() string { return strings.Join(s.lines[max(0, len(s.lines)-2):], ", ") }

func namesOf(sets []limitSet) words.Message {
	const most = 8
	var names []words.Message
	for _, s := range sets {
		names = append(names, s.name())
	}
	return sheets.List(names, most)
}

func (s limitSet) number() string { return strconv.Itoa(s.place) }

func askLimitTable(sets []limitSet, orAll bool) files.Question {
	ask := files.Question{Flag: "limit-table", Ask: words.M("The file has several tables of limits. Which is she judged by?")}
	for _, s := range sets {
		ask.Choices = append(ask.Choices, files.Offer(s.number(), s.name()))
	}
	if orAll {
		ask.Choices = append(ask.Choices, files.Offer("strictest", words.M("The strictest at each draught")))
	}
	return ask
}

// chooseLimits gives the sets that she must meet, and names those that are left.
func (r limitReader) chooseLimits(sets []limitSet) (chosen []limitSet) {
	if chosen = sets; len(sets) > 1 {
		ask := askLimitTable(sets, true)
		special, general := partition(sets, func(s limitSet) bool { return s.special })
		var found finding
		switch {
		case len(general) == 1 && !general[0].damage && special[0].hasAllWordsOf(general[0].limitTitle):
			found = proven(general[0].number(), words.M("the others are for a special cargo or service"))
		case len(general) == 2 && general[0].damage != general[1].damage:
			found = proven("strictest", words.M("she must meet both the intact and the damage limits"))
			if _, answered := r.answer(ask); !answered {
				chosen = general
			}
		}
		if answer := cmp.Or(r.settle(ask, found), "none"); answer != "strictest" {
			chosen = slices.DeleteFunc(slices.Clone(sets), func(s limitSet) bool { return s.number() != answer })
		}
	}
	if left := slices.DeleteFunc(slices.Clone(sets), func(s limitSet) bool {
		return slices.ContainsFunc(chosen, func(c limitSet) bool { return c.number() == s.number() })
	}); len(left) > 0 {
		r.note(words.M("These limits are not used, and no verdict covers them: %s.", namesOf(left)))
		for _, set := range left {
			r.remark(cmp.Or(set.title(), set.name().Error()))
		}
		r.blocks = slices.DeleteFunc(slices.Clone(r.blocks), func(b *block) bool {
			return slices.ContainsFunc(left, func(s limitSet) bool {
				return slices.ContainsFunc(s.records, func(rec record) bool { return rec.block == b })
			})
		})
	}
	if len(chosen) > 1 {
		r.note(words.M("The strictest of these is taken at each draught, and only where all give a limit: %s.",
			namesOf(chosen)))
	}
	for _, set := range chosen {
		r.noteRestrictions(set)
	}
	return chosen
}

// partDamage makes a table of its own of a column of damage limits that stands beside the intact ones.
func (r limitReader) partDamage(quantity headers.Quantity, valid map[*block]validity) {
	say, subjects := limitTitlesSay(), inclineVocabulary().subjects
	var damaged []record
	for _, run := range byBlock(r.records) {
		whole := run[0].block
		hasOther := slices.ContainsFunc(whole.Columns, func(c grid.Column) bool {
			q := subjects.Read(c.Text).Quantity
			return q != quantity && Kind(q).isLimitCurve()
		})
		damage, intact := partition(whole.Columns, func(c grid.Column) bool {
			return say.damage(c.Text) && c.Rank != -1 &&
				(c.Quantity == quantity || c.Quantity == "" && !hasOther && say.usual.Covers(c.Text))
		})
		if len(damage) != 1 || len(whole.inclines) > 0 || !(&grid.Block{Columns: intact}).Has(quantity) {
			continue
		}
		part, own := *whole, damage[0]
		whole.take(&own)
		own.Quantity, own.Rank = quantity, -1
		whole.Columns, part.taken = intact, nil
		part.Columns = append(slices.DeleteFunc(slices.Clone(intact), func(c grid.Column) bool {
			return c.Quantity == quantity
		}), own)
		part.Titles = append(slices.Clone(whole.Titles), sheets.Row{})
		part.notes = append([]string{own.Text}, whole.notes...)
		valid[&part] = valid[whole]
		for _, rec := range run {
			if rec = (record{block: &part, row: rec.row}); rec.text(quantity) != "" {
				damaged = append(damaged, rec)
			}
		}
	}
	r.records = slices.Concat(r.records, damaged)
}
