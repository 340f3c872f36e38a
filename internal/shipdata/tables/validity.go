package tables

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// ValidTrimFlag begins the flags that give the trims which a table of limits holds for. "stern" or "head" follows.
const ValidTrimFlag = "valid-trim:"

// evenKeel is the trim each way of a curve that is for no other. A lone curve at 0 would apply at every trim.
const evenKeel = 0.001

// validity is the trims by the stern that a sentence allows a table of limits.
type validity struct {
	sentence   string
	low, high  float64
	understood bool
}

type validityWords struct {
	restricts, denies, beyond, within, trim, stern, head func(string) bool
	plain                                                headers.Glossary[bool]
	figure, label, link                                  *regexp.Regexp
}

var validitySays = sync.OnceValue(func() validityWords {
	const (
		beyond = "exceed|exceeds|exceeding|more than|greater than|over|beyond|outside|超过|大于|более"
		within = "up to|within|less than|at most|maximum trim|以内|до"
		denies = "not|no|不|не"
		spans  = "between|from|range|to|至|到|范围|от"
	)
	return validityWords{
		restricts: phrases("valid|validity|invalid|only|except|excepting|excluding|unless|provided|applies|apply|" +
			"applicable|not to be used|not be used|not use|not for|restricted|limited to|not exceed|not to exceed|" +
			"reduce|reduced|deduct|subtract|increase|increased|" +
			"仅|只|适用|有效|除|不得|только|кроме|действительна|действительны"),
		trim:  phrases("trim|trims|trimmed|纵倾|吃水差|首倾|尾倾|艏倾|艉倾|дифферент|дифференте|дифферента"),
		stern: phrases("stern|aft|尾|艉"), head: phrases("head|bow|fwd|forward|首|艏"),
		denies: phrases(denies), beyond: phrases(beyond), within: phrases(within),
		plain: headers.Glossary[bool]{}.Add(true, beyond+"|"+within+"|"+denies+"|"+spans+"|"+
			"valid|validity|only|applies|apply|applicable|be|used|use|is|are|must|shall|may|for|a|an|of|and|or|by|the|at|"+
			"in|on|with|when|if|this|these|table|curve|curves|values|limit|limits|note|trim|trims|m|metre|metres|meters|f|"+
			"either way|each way|stern|head|bow|aft|fwd|forward|max|maximum|allowable|kg|vcg|min|minimum|gm|"+
			"仅|只|适用|于|有效|本表|注|纵倾|首倾|尾倾|艏倾|艉倾|米|之间|在|内|时|得|的"),
		label:  regexp.MustCompile(`(?i)^\(?(note|table|注|表)? ?\d+(\.\d+)*[:)] *|^(note|table) \d+ `),
		link:   regexp.MustCompile(`(?i)\b(to|and|or)\b|[至到~…]|до|^[ m]*[-–] *$`),
		figure: regexp.MustCompile(`[-−–+]?\d+(?:[.,]\d+)?`),
	}
})

// restricts reports a sentence that says when a table may be used.
func restricts(text string) bool { return validitySays().restricts(text) }

// validityIn reads "valid for trim between 0.5 m by the head and 1 m by the stern". It is false of a sentence that
// sets no bounds to trim.
func validityIn(sentence string, positive headers.Direction) (v validity, ok bool) {
	say := validitySays()
	text := say.label.ReplaceAllString(strings.Map(halfWidth, sentence), "")
	text = inclineVocabulary().level.ReplaceAllString(text, " trim 0 ")
	text = strings.NewReplacer("+/-", "±", "+/−", "±", "+-", "±").Replace(text)
	at := say.figure.FindAllStringIndex(text, -1)
	if len(at) == 0 || !say.trim(text) {
		return v, false
	}
	wording := say.figure.ReplaceAllString(text, " ")
	v.sentence, v.understood = sentence, say.plain.Covers(wording) && say.denies(wording) == say.beyond(wording)
	size, _, _ := numbers.First(text)
	switch bounded := say.within(wording) || say.beyond(wording) || strings.ContainsAny(text, "±≤<"); {
	case strings.ContainsAny(text, "≥>"), len(at) > 2:
	case len(at) == 2 && v.understood && say.link.MatchString(text[at[0][1]:at[1][0]]) && say.trim(text[:at[0][0]]):
		v.low, v.high, v.understood = trimsBetween(text, at, positive)
		return v, true
	case len(at) == 1 && bounded && v.understood:
		v.low, v.high, v.understood = -size, size, size > 0
		side, both := sideOf(text[:at[0][0]], text[at[0][1]:]), say.stern(wording) && say.head(wording)
		switch {
		case both, strings.Contains(text, "±"):
		case side == headers.Aft:
			v.low = 0
		case side == headers.Forward:
			v.high = 0
		}
		return v, true
	case len(at) == 1 && !bounded && !say.denies(wording) && size == 0 && restricts(sentence):
		return validity{sentence, -evenKeel, evenKeel, true}, true
	case len(at) == 1 && v.understood:
		return v, false // it names the table's one trim
	case len(at) <= 2 && (bounded || strings.Contains(strings.ToLower(text), "between")):
		return validity{sentence: sentence}, true
	}
	return validity{sentence: sentence}, restricts(sentence)
}

// trimsBetween gives two figures as trims by the stern. Their directions both follow them, or both go before.
func trimsBetween(text string, at [][]int, positive headers.Direction) (low, high float64, sure bool) {
	lead, middle, tail := text[:at[0][0]], text[at[0][1]:at[1][0]], text[at[1][1]:]
	sides := []headers.Direction{sideOf("", middle), sideOf("", tail)}
	if headers.NamesDirection(lead) {
		sides = []headers.Direction{sideOf(lead, ""), cmp.Or(sideOf(middle, ""), sideOf(lead, ""))}
		if headers.NamesDirection(tail) {
			return 0, 0, false
		}
	}
	first, _, _ := numbers.First(text[at[0][0]:])
	second, _, _ := numbers.First(text[at[1][0]:])
	trims := []float64{first, second}
	for i, trim := range trims {
		switch side := cmp.Or(sides[i], sides[1], positive); {
		case sides[i] != headers.NoDirection && (trim >= 0 || sides[1-i] == -side):
			trims[i] = -side.Along() * math.Abs(trim)
		case first == -second, trim == 0:
		case side == headers.NoDirection, trim < 0 && sides[1] != headers.NoDirection:
			return 0, 0, false
		default:
			trims[i] = -side.Along() * trim
		}
	}
	low, high = span(trims)
	return low + 0, high + 0, low < high
}

// takeValidity finds the trims that each table is for, and takes those sentences from its notes lest they be read as
// its own trim. Any other that restricts a table is shown.
func (r limitReader) takeValidity() map[*block]validity {
	valid, said := map[*block]validity{}, map[string]bool{}
	var unsure *block
	for _, b := range r.blocks {
		var kept []string
		for n, note := range b.notes {
			var others []string
			for _, sentence := range sentences(note) {
				sentence = strings.Trim(sentence, " .")
				v, bounds := validityIn(sentence, r.signBeside(b))
				if !bounds {
					others = append(others, sentence)
					continue
				}
				said[sentence] = true
				if first, taken := valid[b]; !taken {
					if valid[b] = v; n >= len(b.Titles) {
						unsure = b
					}
				} else if n < len(b.Titles) && first != v {
					valid[b] = validity{sentence: sentence + "; " + first.sentence}
				}
			}
			if len(others) < len(sentences(note)) {
				note = strings.Join(others, "; ")
			}
			kept = append(kept, note)
		}
		b.notes = kept
	}
	// Notes may stand under their tables as well as over them.
	if unsure != nil && len(said) > 1 && len(r.blocks) > 1 && len(unsure.Rows) > 0 {
		r.fail(record{block: unsure, row: unsure.Rows[0]}.fault(words.M(
			"it is not clear which trims this table is for: put the trims of each table in its title")))
	}
	return valid
}

func (r limitReader) signBeside(b *block) headers.Direction {
	if answer, ok := r.answer(askTrimPositive()); ok {
		return headers.Letter(answer)
	}
	return trimConvention(slices.DeleteFunc(slices.Clone(b.notes), func(note string) bool {
		return strings.ContainsAny(note, digits)
	}))
}

// noteRestrictions shows what is said of a table's use, which no verdict will cover.
func (r limitReader) noteRestrictions(set limitSet) {
	for _, run := range byBlock(set.records) {
		for _, note := range run[0].notes {
			if (restricts(note) || isSpecial(note)) && !slices.Contains(set.foreign, note) {
				r.note(words.M("Beside the limits the file says “%s”. This is not checked: see that it holds for each loading.",
					note))
				r.remark(note)
			}
		}
	}
}

func (r limitReader) remark(text string) {
	if !slices.Contains(r.table.LimitRemarks, text) {
		r.table.LimitRemarks = append(r.table.LimitRemarks, text)
	}
}

func byValidity(records []record, valid map[*block]validity) (parts [][]record) {
	for _, run := range byBlock(records) {
		at := slices.IndexFunc(parts, func(part []record) bool { return valid[part[0].block] == valid[run[0].block] })
		if at < 0 {
			at, parts = len(parts), append(parts, nil)
		}
		parts[at] = append(parts[at], run...)
	}
	return parts
}

// withinValidity gives curves that end at the trims which the file allows, so that she cannot pass beyond them.
func (r limitReader) withinValidity(curves limitCurves, v validity) (rows limitCurves) {
	if v.sentence == "" || len(curves) == 0 {
		return curves
	}
	var byStern, byHead finding
	if v.understood {
		byStern, byHead = stated(plain(v.high)), stated(plain(0-v.low))
	}
	high := r.settleNumber(files.Question{Flag: ValidTrimFlag + "stern", Form: "METRES", Ask: words.M(
		"The file says “%s”. Up to what trim by the stern do the limits hold, in metres?", v.sentence)}, byStern)
	low := 0 - r.settleNumber(files.Question{Flag: ValidTrimFlag + "head", Form: "METRES", Ask: words.M(
		"The file says “%s”. Up to what trim by the head do the limits hold, in metres?", v.sentence)}, byHead)
	if low == 0 && high == 0 {
		low, high = -evenKeel, evenKeel
	}
	trims := curves.trims()
	if len(trims) == 1 {
		curves, trims = curves.movedTo(0), nil
	}
	for _, trim := range slices.Compact(slices.Sorted(slices.Values(append(trims, low, high)))) {
		if low <= trim && trim <= high {
			rows = append(rows, curves.at(trim)...)
		}
	}
	if slices.Equal(rows.trims(), []float64{0}) {
		rows = slices.Concat(rows.movedTo(-evenKeel), rows.movedTo(evenKeel))
	}
	if len(rows) == 0 {
		r.failAt(0, words.M("none of its curves is within the trims that it is valid for"))
	}
	r.note(words.M("The limits are kept only for trims by the stern from %s m to %s m.", plain(low), plain(high)))
	return rows
}
