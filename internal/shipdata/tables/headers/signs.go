package headers

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

// mark is a sign, a direction or a pause, at its place in a sentence.
type mark struct {
	at      int
	sign    Direction // 1 or −1
	loose   bool      // a dash, which may be only punctuation
	towards Direction
}

type signPatterns struct{ marks, doubt, deeper, datum, ends, formula *regexp.Regexp }

var signWords = sync.OnceValue(func() signPatterns {
	const (
		draught = `(?:draught|draft|осадка)`
		side    = `(?:aft(?:er)?|stern|ap|forward|fwd|fore|bow|fp|носом|кормой)`
		end     = `(\b[td][ _]?(?:aft|fwd|ap|fp|a|f)\b|[тtd][нк]|[首艏尾艉]吃水|[td][首艏尾艉]|` +
			draught + `[ (]*(?:at )?(?:the )?` + side + `\)?|` + side + `(?: ` + draught + `)?)`
	)
	return signPatterns{
		marks: regexp.MustCompile(`[修校改]正|正[浮常]|负[荷载]|` +
			`(\+|\bpos(?:itive(?:ly)?)?\b|\bplus\b|正|плюс|положит)|` +
			`(-ve\b|\bneg(?:ative(?:ly)?)?\b|\bminus\b|负|минус|отриц|[(\["“«'] ?-|- ?[)\]"”»']|, -)|` +
			`(-)|([,;/()\[\]、。]|\b(?:and|while|whereas|but)\b)`),
		doubt: regexp.MustCompile(`\b(not|never|unless|except|opposite|reversed?|up|higher|rises?|raised|less|smaller|` +
			`shallower)\b|不|小于|相反|меньше|(^| )не `),
		deeper:  regexp.MustCompile(`\b(greater|larger|deeper|more|exceeds?)\b|>|大于|больше`),
		datum:   regexp.MustCompile(`(\bfrom|(forward|fwd|aft) of) (the )?$`),
		ends:    regexp.MustCompile(`\b(aft|fwd|forward|fore) (end|limit)\b|[前后首尾]端`),
		formula: regexp.MustCompile(end + ` *(?:-|minus|less|减去?) *(?:the )?` + end),
	}
})

func plainSigns(text string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("−–—", r) {
			return '-'
		}
		return narrow(r)
	}, strings.ToLower(text[:min(len(text), 400)]))
}

// StatesSign reports a text that speaks of positive or negative figures.
func StatesSign(text string) bool {
	return slices.ContainsFunc(signsIn(plainSigns(text)), mark.isFirm)
}

func (m mark) isFirm() bool { return m.sign != 0 && !m.loose }

func (m mark) isPause() bool { return m.sign == 0 && m.towards == NoDirection }

func signsIn(text string) (marks []mark) {
	for _, at := range signWords().marks.FindAllStringSubmatchIndex(text, -1) {
		switch {
		case at[2] >= 0:
			marks = append(marks, mark{at: at[0], sign: 1})
		case at[4] >= 0:
			if strings.ContainsAny(text[at[0]:at[0]+1], ",([") {
				marks = append(marks, mark{at: at[0]})
			}
			marks = append(marks, mark{at: at[0], sign: -1})
		case at[6] >= 0:
			marks = append(marks, mark{at: at[0], sign: -1, loose: true})
		case at[8] >= 0:
			marks = append(marks, mark{at: at[0]})
		}
	}
	return marks
}

// directionsIn passes over those that only name a place, as in "from the aft perpendicular".
func directionsIn(text string) (marks []mark) {
	skipTo := 0
	for _, at := range wordStarts(text) {
		if at < skipTo {
			continue
		}
		if _, end := origins().prefix(text[at:]); end > 0 {
			skipTo = at + end
		} else if towards, end := directions().prefix(text[at:]); end > 0 {
			place := signWords().ends.FindStringIndex(text[at:])
			if skipTo = at + end; (place == nil || place[0] > 0) && !signWords().datum.MatchString(text[:at]) {
				marks = append(marks, mark{at: at, towards: towards})
			}
		}
	}
	return marks
}

// Subtracted reads which way trim is positive from a formula such as "Tf − Ta", and gives the rest of the text.
func Subtracted(text string) (positive Direction, rest string) {
	text = plainSigns(text)
	at := signWords().formula.FindStringSubmatchIndex(text)
	if at == nil {
		return NoDirection, text
	}
	first, second := text[at[2]:at[3]], text[at[4]:at[5]]
	_, bare := directions().Whole(first)
	if endOf(first) == endOf(second) || bare && strings.Contains(text, "+") {
		return NoDirection, text
	}
	return endOf(first), text[:at[0]] + text[at[1]:]
}

func endOf(draught string) Direction {
	if draught = strings.NewReplacer("draft", "", "aft", "").Replace(draught); strings.ContainsAny(draught, "fbн首艏") {
		return Forward
	}
	return Aft
}

// tieSigns gives the direction that is positive, where each sign in a text goes with one direction and all agree.
// Otherwise it gives none. stated is false if the text has no sign.
func tieSigns(text string) (positive Direction, stated bool) {
	byFormula, text := Subtracted(text)
	marks, named := signsIn(text), directionsIn(text)
	if !slices.ContainsFunc(marks, mark.isFirm) || len(named) == 0 && byFormula != NoDirection {
		return byFormula, byFormula != NoDirection
	}
	if len(named) == 0 || signWords().doubt.MatchString(text) {
		return NoDirection, true
	}
	first := named[0].towards
	if len(named) == 2 && signWords().deeper.MatchString(text[named[0].at:named[1].at]) {
		named = named[:1] // "when the draught aft is greater than the draught forward"
	}
	bothWays := slices.ContainsFunc(named, func(m mark) bool { return m.towards == -first })
	marks = append(marks, named...)
	slices.SortStableFunc(marks, func(a, b mark) int { return a.at - b.at })
	marks = withoutDashes(marks, bothWays)
	positive = byPauses(marks, first)
	if byFormula != NoDirection && byFormula != positive {
		return NoDirection, true
	}
	return positive, true
}

// withoutDashes keeps a bare dash only where it answers a plus, and has a direction of its own.
func withoutDashes(marks []mark, bothWays bool) (kept []mark) {
	needed := bothWays && !slices.ContainsFunc(marks, func(m mark) bool { return m.sign < 0 && !m.loose })
	for i, m := range marks {
		if !m.loose || needed && (i+1 == len(marks) || marks[i+1].sign == 0) {
			kept = append(kept, m)
		}
	}
	return kept
}

// byPauses pairs the marks between each two pauses, or else those of the whole sentence, for the axis of a direction.
func byPauses(marks []mark, axis Direction) Direction {
	var found []Direction
	onAxis := func(d Direction) bool { return d == axis || d == -axis }
	for start, i := 0, 0; i <= len(marks); i++ {
		if i < len(marks) && !marks[i].isPause() {
			continue
		}
		if part := marks[start:i]; slices.ContainsFunc(part, func(m mark) bool { return m.sign != 0 }) {
			found = append(found, paired(part)...)
		}
		start = i + 1
	}
	if slices.Contains(found, NoDirection) {
		found = paired(slices.DeleteFunc(slices.Clone(marks), mark.isPause))
	}
	found = slices.Compact(slices.DeleteFunc(found, func(d Direction) bool { return d != NoDirection && !onAxis(d) }))
	if len(found) != 1 {
		return NoDirection
	}
	return found[0]
}

// paired takes marks two by two, and gives what each pair makes positive: none, if they do not pair off.
func paired(all []mark) (positive []Direction) {
	marks := slices.CompactFunc(slices.Clone(all), func(a, b mark) bool {
		return a.sign == b.sign && a.towards == b.towards
	})
	if len(marks) == 4 && (marks[0].sign == 0) == (marks[1].sign == 0) {
		marks[1], marks[2] = marks[2], marks[1] // "+/− is fwd/aft"
	}
	for pair := range slices.Chunk(marks, 2) {
		if len(pair) < 2 || (pair[0].sign == 0) == (pair[1].sign == 0) {
			return []Direction{NoDirection}
		}
		positive = append(positive, (pair[0].sign+pair[1].sign)*(pair[0].towards+pair[1].towards))
	}
	return positive
}
