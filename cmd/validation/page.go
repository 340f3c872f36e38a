package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/words"
)

const introduction = `# Validation

` + "`make validation`" + ` writes this page from the reference data in ` + "`../shared/data`" + `, and a test holds every row to its tolerances.
The few that miss one are marked **outside**, with the reason above their table; the test fails if their number changes.
Plimsoll is not class-approved: these are its own comparisons.

The **class tolerance** is that of the Russian Maritime Register of Shipping for stability software. Where it gives both a percentage and a
length, the greater applies. A stricter reading takes the smaller, and a row that meets only the greater is marked "within, wide reading".
Shear and bending may differ by 5% of the permissible value. The **aim** is the closer tolerance that the project sets itself.

The tests also check closed forms (a wall-sided hull, loll, a box tank, a beam, a flooded barge) and the rule sets' published values.
`

type section struct {
	ship
	rows []row
}

func page(sections []section) string {
	var b strings.Builder
	b.WriteString(introduction)
	b.WriteString("\n## Greatest differences\n\n| Ship | Figures | Outside a tolerance | Draught | GM | GZ |\n|---|--:|--:|--:|--:|--:|\n")
	for _, s := range sections {
		outside := slices.DeleteFunc(slices.Clone(s.rows), row.met)
		fmt.Fprintf(&b, "| %s | %d | %d | %s | %s | %s |\n", s.title, len(s.rows), len(outside), s.greatest(draught), s.greatest(gm), s.greatest(gz))
	}
	for _, s := range sections {
		fmt.Fprintf(&b, "\n## %s\n\n%s\n\n", s.title, s.about)
		b.WriteString("| Condition | Figure | Reference | Ours | Difference | Class tolerance | Aim | Verdict |\n|---|---|--:|--:|--:|--:|--:|---|\n")
		for i, r := range s.rows {
			if i > 0 && s.rows[i-1].condition == r.condition {
				r.condition = ""
			}
			b.WriteString(r.line())
		}
	}
	return b.String()
}

func (s section) greatest(q quantity) string {
	most := -1.0
	for _, r := range s.rows {
		if r.quantity == q {
			most = max(most, math.Abs(r.difference()))
		}
	}
	if most < 0 {
		return ""
	}
	return words.Fixed(1000*most, 1) + " mm"
}

func (r row) line() string {
	fixed := func(value float64, shown bool) string {
		if !shown {
			return ""
		}
		return words.Fixed(value, r.quantity.decimals)
	}
	return fmt.Sprintf("| %s | %s, %s | %g | %s | %s | %s | %s | %s |\n", r.condition, r.name(), r.quantity.unit, r.reference,
		fixed(r.ours.Value, r.ours.Known), fixed(r.difference(), r.ours.Known), fixed(r.tolerance(), r.tolerance() > 0), fixed(r.aim, r.aim > 0), r.verdict())
}

func (r row) verdict() string {
	switch {
	case !r.met():
		return "**outside**"
	case r.tolerance() == 0 && r.aim == 0:
		return "no tolerance set"
	case !r.within(r.quantity.class.Narrower(r.reference)):
		return "within, wide reading"
	}
	return "within"
}
