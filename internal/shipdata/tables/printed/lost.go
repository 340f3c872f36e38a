package printed

import (
	"strconv"

	"plimsoll/internal/shipdata/tables/headers"
)

var pageMark = headers.Pattern(
	`(?i)(?:\bpage|\bsheet|стр\.?|страница|лист|第) ?(\d{1,4}) ?(?:页[ ,，/]*共|of|/|из)? ?(\d{1,4})?` +
		`|^(\d{1,4}) ?(?:/|of) ?(\d{1,4})$|^[-–—] ?(\d{1,4}) ?[-–—]$`)

// mark is the number that a page bears, out of a total that may be 0.
type mark struct{ page, number, total int }

// markOf reads the last such number in a page's margins. One such as "Page 3-2" counts within a section, and is none.
func markOf(page []*line) (found mark, ok bool) {
	const margin = 2
	for _, l := range edges(page, margin) {
		for _, p := range l.phrases {
			at := pageMark().FindStringSubmatchIndex(p.text)
			if at == nil || l.isData() || at[1] < len(p.text) && (p.text[at[1]] == '-' || p.text[at[1]] == '.') {
				continue
			}
			m := pageMark().FindStringSubmatch(p.text)
			number, _ := strconv.Atoi(m[1] + m[3] + m[5])
			total, _ := strconv.Atoi(m[2] + m[4])
			found, ok = mark{l.page, number, total}, true
		}
	}
	return found, ok
}

// Gap is a run of pages that the printed numbers show to be missing.
type Gap struct {
	After   int   // the page before it, as a viewer counts
	Printed Pages // the numbers that are missing
}

// gapsIn compares the printed numbers with the pages that lie between them. A count that starts again is a new section.
// The file may start anywhere, since a user may have taken out the pages that are wanted.
func gapsIn(pages [][]*line) (gaps []Gap) {
	var marks []mark
	for _, page := range pages {
		if m, ok := markOf(page); ok {
			marks = append(marks, m)
		}
	}
	if len(marks) == 0 || 2*len(marks) < len(pages) {
		return nil // they are references in the text
	}
	last := marks[len(marks)-1]
	marks = append(marks, mark{len(pages) + 1, last.total + 1, last.total})
	for i, next := range marks[1:] {
		m := marks[i]
		gap := Gap{After: next.page - 1}
		for number := m.number + next.page - m.page; number < next.number && m.total == next.total; number++ {
			gap.Printed = append(gap.Printed, number)
		}
		if len(gap.Printed) > 0 {
			gaps = append(gaps, gap)
		}
	}
	return gaps
}
