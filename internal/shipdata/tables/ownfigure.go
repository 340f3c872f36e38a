package tables

import (
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
)

const digits = "0123456789"

// links are the words that may stand between a keyword and its own figure.
var links = headers.Phrases("by|the|of|is|at|to|in|m|cm|mm|metres|meters|a|f|value|" +
	"ve|positive|negative|assumed|above|base|baseline|bl|keel|" +
	"stern|head|bow|aft|fwd|forward|t|d|z|zp|zg|на|в|нос|корму|равен|为|值|米|首|尾|艏|艉")

// ownText drops from a clause the figures that are not its keyword's: the 3 of "Table 3, trim 0.5 m",
// and the 14 of "trim: see page 14", but not the 1 of "1 m trim".
func ownText(clause headers.Clause[topic]) string {
	lead, keyword, tail := clause.Text[:clause.From], clause.Text[clause.From:clause.To], clause.Text[clause.To:]
	hasOwn := false
	if at := strings.IndexAny(tail, digits); at >= 0 {
		if hasOwn = clause.Meaning != ofTrim && clause.Meaning != ofPole || leadsTo(tail[:at], tail[at:]); !hasOwn {
			tail = tail[:at]
		}
	}
	if end := strings.LastIndexAny(lead, digits) + 1; end > 0 {
		from := len(strings.TrimRight(lead[:end], digits+".,+-−"))
		unit, _ := headers.UnitIn(lead[end:])
		measured := unit.Dimension == headers.OfLength ||
			strings.ContainsAny(strings.TrimLeft(lead[from:end], ".,"), ".,")
		if hasOwn || !measured || !links().Covers(lead[end:]) || strings.ContainsAny(lead[end:], ",:，：") {
			from = end
		}
		lead = lead[from:]
	}
	return lead + keyword + tail
}

// leadsTo reports whether the words after a keyword introduce the figure that follows them.
func leadsTo(between, figure string) bool {
	if links().Covers(between) {
		return true
	}
	_, rest, _ := numbers.First(figure)
	word, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
	unit, _ := headers.UnitOf(word)
	afterBrackets := between[strings.LastIndexByte(between, ')')+1:]
	assigned := strings.HasSuffix(strings.TrimRight(between, " +-−."), "=") ||
		strings.HasSuffix(strings.TrimRight(between, " +-−."), ":")
	return !strings.ContainsAny(afterBrackets, ",，") && (unit.Symbol == "m" || assigned)
}
