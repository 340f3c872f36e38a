package check

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/words"
)

// Weight says in a word how much a finding matters.
func Weight(f slips.Finding) words.Message {
	switch {
	case f.Minor:
		return words.M("Minor")
	case f.AsPrinted:
		return words.M("As printed")
	case f.Impossible:
		return words.M("Impossible")
	}
	return words.M("Likely slip")
}

// Summary sums up some findings.
func Summary(found []slips.Finding) words.Message {
	standing, marked := 0, 0
	for _, f := range found {
		if f.Stands() {
			standing++
		} else if f.AsPrinted {
			marked++
		}
	}
	switch {
	case standing > 0:
		return words.M("Likely slips: %d. Compare them with the booklet before you rely on her.", standing)
	case marked > 0:
		return words.M("The data is consistent, but for figures marked as printed: %d.", marked)
	case len(found) > 0:
		return words.M("The data is consistent, but for minor oddities: %d.", len(found))
	}
	return words.M("The data is consistent.")
}

// Verdict says how a trial came out.
func Verdict(t slips.Trial) words.Message {
	switch {
	case !t.Problem.IsZero():
		return words.M("cannot be checked: %s", t.Problem)
	case t.Reproduces:
		return words.M("agrees with the booklet")
	}
	return words.M("does NOT agree with the booklet")
}

// Disagreement names a figure that is outside its tolerance, with both values.
func Disagreement(c slips.Comparison) words.Message {
	text := func(value float64) string {
		if c.Unit == "°" {
			return words.Fixed(value, c.Decimals) + c.Unit
		}
		return words.Fixed(value, c.Decimals) + " " + c.Unit
	}
	figure := func(value float64) any {
		if c.IsPosition() {
			return c.Ruler.Say(value, c.Decimals)
		}
		return text(value)
	}
	if !c.Ours.Known {
		return words.M("%s: the booklet has %s, and her data gives no figure.", c.Label, figure(c.Booklet))
	}
	return words.M("%s: the booklet has %s, and her data gives %s. They may differ by %s.",
		c.Label, figure(c.Booklet), figure(c.Ours.Value), text(c.Tolerance))
}

// TrialsSummary sums up the test conditions.
func TrialsSummary(trials []slips.Trial) words.Message {
	if len(trials) == 0 {
		return words.M("She carries no test conditions.")
	}
	agreed := 0
	for _, t := range trials {
		if t.Reproduces {
			agreed++
		}
	}
	return words.M("Test conditions within the class tolerances: %d of %d.", agreed, len(trials))
}

// Headings are those of a table of comparisons.
func Headings(l words.Language) []string {
	return []string{
		l.T("Quantity"), l.T("Booklet"), l.T("Plimsoll"),
		l.T("Difference"), l.T("Tolerance"), l.T("Unit"), l.T("Verdict"),
	}
}

// Cells is a comparison as a row of that table.
func Cells(l words.Language, c slips.Comparison) []string {
	text := func(f model.Figure) string {
		if !f.Known {
			return "–"
		}
		return words.Fixed(f.Value, c.Decimals)
	}
	if along := c.Ruler.InMetres(); c.IsPosition() {
		c.Label, c.Booklet, c.Ours.Value = along.Label(c.Label), along.Value(c.Booklet), along.Value(c.Ours.Value)
	}
	verdict := l.T("✗ outside")
	if c.Within {
		verdict = l.T("✓ within")
	}
	return []string{
		l.Say(c.Label), text(model.Known(c.Booklet)), text(c.Ours),
		text(c.Difference()), "±" + text(model.Known(c.Tolerance)), c.Unit, verdict,
	}
}
