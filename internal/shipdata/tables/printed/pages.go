package printed

import (
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// Pages are numbered from 1, as a viewer counts them.
type Pages []int

// With adds some pages, and puts all in order.
func (p Pages) With(more ...int) Pages {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(p, more))))
}

// String is such as "3-8, 12".
func (p Pages) String() string {
	var runs []string
	for from := 0; from < len(p); from++ {
		run := strconv.Itoa(p[from])
		to := from
		for to+1 < len(p) && p[to+1] == p[to]+1 {
			to++
		}
		if to > from {
			run += "-" + strconv.Itoa(p[to])
		}
		runs, from = append(runs, run), to
	}
	return strings.Join(runs, ", ")
}

// Message names the pages to the user.
func (p Pages) Message() words.Message {
	if len(p) == 1 {
		return words.M("page %d", p[0])
	}
	return words.M("pages %s", p.String())
}

var pageDash, pageGap = headers.Pattern(`[–—~至]| to `), headers.Pattern(`[，、,;]`)

// ParsePages reads what String writes, as people type it.
func (d *Document) ParsePages(text string) (pages Pages, err error) {
	runs := strings.Join(strings.Fields(pageGap().ReplaceAllString(pageDash().ReplaceAllString(text, "-"), " ")), " ")
	for run := range strings.FieldsSeq(strings.NewReplacer(" - ", "-", " -", "-", "- ", "-").Replace(runs)) {
		first, last, isRun := strings.Cut(run, "-")
		if !isRun {
			last = first
		}
		from, _ := strconv.Atoi(first)
		to, _ := strconv.Atoi(last)
		if from < 1 || to < from || to > d.Pages {
			return nil, words.M("“%s” names no pages of this PDF, which has %d; write them as 3-8, 12", run, d.Pages)
		}
		for page := from; page <= to; page++ {
			pages = append(pages, page)
		}
		pages = pages.With()
	}
	return pages, nil
}

// On is the part of a table whose rows begin on some pages, or nil. A row that is printed over several goes whole.
func (t *Table) On(pages Pages) *Table {
	part := *t
	elsewhere := func(row Line) bool { return !slices.Contains(pages, row.Page) }
	part.Rows = slices.DeleteFunc(slices.Clone(t.Rows), elsewhere)
	if len(part.Rows) == 0 {
		return nil
	}
	if len(part.Rows) == len(t.Rows) {
		return t
	}
	part.Pages = slices.DeleteFunc(slices.Clone(t.Pages), func(page int) bool { return !slices.Contains(pages, page) })
	return &part
}
