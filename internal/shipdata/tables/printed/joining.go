package printed

import (
	"context"
	"math"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/tables/headers"
)

// strip is fragments that follow one another down the pages. A table is one strip, or several side by side.
type strip struct {
	fragment
	earlier []*line
	last    *fragment
	pages   []int
	fresh   bool // its keys begin again, so it is another table even if no title says so
}

// joiner makes tables of fragments.
type joiner struct {
	fragments []*fragment
	strips    []*strip
	beside    []*fragment // the last, if they stood side by side
}

// reach is how many strips back one may be continued, where a wide table is printed across before it is printed down.
const reach = 12

func (j *joiner) tables(ctx context.Context) (tables []*Table) {
	for _, f := range j.fragments {
		if pace.Yield(ctx) != nil {
			return nil
		}
		for _, part := range j.likeThoseAbove(f) {
			j.add(part)
		}
	}
	var whole []*strip
	for _, s := range j.strips {
		if n := len(whole) - 1; n < 0 || !whole[n].widen(s) {
			whole = append(whole, s)
		}
	}
	for i, s := range whole {
		if i > 0 && sameHeadings(whole[i-1].columns, s.columns) {
			if s.earlier = whole[i-1].earlier; s.earlier == nil {
				s.earlier = whole[i-1].titles
			}
		}
		tables = append(tables, s.export())
		if pace.Yield(ctx) != nil {
			return nil
		}
	}
	return tables
}

// likeThoseAbove parts a fragment that has no headings as the tables that it goes on from stand side by side.
func (j *joiner) likeThoseAbove(f *fragment) []*fragment {
	if !f.isHeaded() && j.beside != nil && f.rows[0].page == j.beside[0].rows[0].page+1 {
		starts := []int{0}
		for _, part := range j.beside[1:] {
			reaches := func(c column) bool { return c.right > part.columns[0].left }
			if at := slices.IndexFunc(f.columns, reaches); at > starts[len(starts)-1] {
				starts = append(starts, at)
			}
		}
		if parts := f.partedAt(starts); len(parts) > 1 {
			parts[0].titles, parts[0].notes, j.beside = f.titles, f.notes, parts
			return parts
		}
	}
	j.beside = f.beside
	return []*fragment{f}
}

func (j *joiner) add(f *fragment) {
	s, places := j.above(f)
	fresh := slices.ContainsFunc(j.strips[j.firstOfLatest():], func(s *strip) bool { return s.beginsAgain(f) })
	apart := s != nil && s.hasOtherLimits(f)
	if s != nil && !fresh && !apart &&
		(!s.isRetitled(f) && (f.beside == nil || s.last.rows[0].page < f.rows[0].page) || s.runsOn(f, places)) {
		s.extend(f, places)
		return
	}
	made := &strip{fragment: *f, last: f, pages: []int{f.rows[0].page}, fresh: fresh}
	if apart && s.runsOn(f, places) {
		made.titles = slices.Concat(s.titlesOfTrim(), f.titles)
	} else if s != nil && !apart && !s.isRetitled(f) {
		made.titles = s.titles
	}
	if s != nil && !f.isHeaded() { // a title among the rows begins another table, under the same headings
		made.columns, made.rows = slices.Clone(s.columns), nil
		made.extend(f, places)
	}
	if n := len(j.strips) - 1; n >= 0 && !made.isHeaded() && !j.strips[n].isRetitled(f) &&
		!f.columns[0].figures && j.strips[n].rows[0].cells[0] == f.rows[0].cells[0] {
		made.titles = j.strips[n].titles // a table with its headings down the side goes on
	}
	j.strips = append(j.strips, made)
}

// above finds the strip that has a fragment's columns, and where each of them is in it.
func (j *joiner) above(f *fragment) (best *strip, places []int) {
	least, page := math.Inf(1), f.rows[0].page
	for _, s := range slices.Backward(j.strips[max(0, len(j.strips)-reach):]) {
		// Of tables side by side, each goes on under itself.
		if last := s.last; last.rows[0].page == page-1 && len(last.columns) == len(f.columns) &&
			last.columns[0].overlap(f.columns[0].span) > 0 &&
			s.standsBeside &&
			(!f.isHeaded() || sameHeadings(s.columns, f.columns)) &&
			len(s.columns) == len(f.columns) &&
			s.runsOn(f, inTurn(len(f.columns))) {
			return s, inTurn(len(f.columns))
		}
	}
	first := j.firstOfLatest()
	for k := len(j.strips) - 1; k >= first; k-- {
		s := j.strips[k]
		back := page - s.pages[len(s.pages)-1]
		if back > len(j.strips)-first {
			continue
		}
		if f.isHeaded() {
			if slices.EqualFunc(s.columns, f.columns, column.isRepeatedBy) {
				return s, inTurn(len(f.columns))
			}
		} else if at := s.match(f, k == len(j.strips)-1 && !s.isRetitled(f) &&
			(back == 1 || f.beside != nil || f.rows[0].frame > s.last.rows[0].frame)); at != nil && s.isHeaded() {
			if jump := s.jump(f, at); jump < least {
				best, places, least = s, at, jump
			}
		}
	}
	return best, places
}

// firstOfLatest is the first of the strips that are under the latest title.
func (j *joiner) firstOfLatest() int {
	first := max(0, len(j.strips)-1)
	for first > max(0, len(j.strips)-reach) && !j.strips[first].fresh && !j.strips[first-1].isRetitled(&j.strips[first].fragment) {
		first--
	}
	return first
}

func inTurn(n int) []int {
	places := make([]int, n)
	for i := range places {
		places[i] = i
	}
	return places
}

func sameHeadings(a, b []column) bool {
	return slices.EqualFunc(a, b, func(a, b column) bool { return a.key() == b.key() })
}

// isRepeatedBy allows a later page to have only the upper lines of a heading.
func (c column) isRepeatedBy(later column) bool {
	return c.key() == later.key() || c.Group == later.Group &&
		(strings.HasPrefix(c.Heading, later.Heading+" ") || later.Heading == "" && len(c.Heading) == 1)
}

func (c column) key() string { return strings.ReplaceAll(c.Group+c.Heading, " ", "") }

// match places the columns of a fragment that has no headings: by where they lie, or else by their number.
func (s *strip) match(f *fragment, overleaf bool) (places []int) {
	for _, c := range f.columns {
		at, most := -1, 0.0
		for i, above := range s.columns {
			if shared := above.overlap(c.span); shared > most {
				at, most = i, shared
			}
		}
		if at < 0 || len(places) > 0 && at <= places[len(places)-1] {
			places = nil
			break
		}
		places = append(places, at)
	}
	filled := slices.DeleteFunc(inTurn(len(s.columns)), func(i int) bool {
		return !slices.ContainsFunc(s.rows[max(0, len(s.rows)-50):], func(r row) bool { return r.cells[i] != "" })
	})
	if len(filled) == len(f.columns) && overleaf {
		places = filled
	}
	// After a gap or a title, only columns that keep their very places are the same columns.
	if !overleaf && slices.ContainsFunc(inTurn(len(places)), func(i int) bool {
		c, above := f.columns[i].body, s.columns[places[i]].body
		return above != span{} && f.columns[i].figures && !c.isFlush(above, 0.8*f.rows[0].size)
	}) {
		return nil
	}
	if s.isRetitled(f) && 3*len(places) < 2*len(filled) {
		return nil
	}
	// A label and its figures do not go on from a column of draughts, nor the reverse.
	for i, at := range places {
		if c := f.columns[i]; c.figures != s.columns[at].figures && slices.Contains(filled, at) && len(f.rows) > 1 {
			return nil
		}
	}
	return places
}

// jump is how unlike the strip's last row a fragment's first is, from 0 to 1.
func (s *strip) jump(f *fragment, places []int) float64 {
	sum, last := 0.0, s.rows[len(s.rows)-1]
	for i, at := range places {
		a, b := valueOf(last.cells[at]), valueOf(f.rows[0].cells[i])
		sum += math.Abs(a-b) / (math.Abs(a) + math.Abs(b) + 1e-9)
	}
	return (sum + float64(len(s.columns)-len(places))/2) / float64(len(s.columns))
}

func (s *strip) extend(f *fragment, places []int) {
	for _, r := range f.rows {
		cells := make([]string, len(s.columns))
		for i, at := range places {
			cells[at] = r.cells[i]
		}
		s.rows = append(s.rows, row{r.line, cells})
	}
	if s.last != f {
		s.notes = append(s.notes, f.notes...)
	}
	for i, at := range places {
		if s.columns[at].body = f.columns[i].body; f.isHeaded() {
			s.columns[at].span = f.columns[i].span
		}
	}
	s.last, s.pages = f, slices.Compact(append(s.pages, f.rows[0].page))
}

var sequels = headers.Phrases(
	"continued|cont|contd|cont d|continuation|续|续表|续上表|接上页|продолжение|окончание")

// gist is a title without the words that say that its table goes on.
func gist(l *line) string {
	var kept []string
	isBreak := func(r rune) bool { return strings.ContainsRune(" ()（）[],:—–", r) }
	all := strings.FieldsFunc(strings.ToLower(l.text()), isBreak)
	for i, word := range all {
		part := word == "part" || i > 0 && all[i-1] == "part" ||
			len(word) == 3 && word[1] == '/' && '0' < word[0] && word[0] <= word[2] && word[2] <= '9'
		if !sequels.Is(word) && !part && word != "-" {
			kept = append(kept, word)
		}
	}
	return strings.Join(kept, " ")
}

// isRetitled reports that a fragment has a title which the strip has not.
func (s *strip) isRetitled(f *fragment) bool {
	return slices.ContainsFunc(f.titles, func(l *line) bool {
		own := gist(l)
		// A running head says nothing new. A title that was on the last page too is new if another has come between.
		old := l.carriedOn && (l.running || s.pages[len(s.pages)-1] == l.page-1)
		return own != "" && !old &&
			!slices.ContainsFunc(s.titles, func(title *line) bool { return gist(title) == own })
	})
}

var keys = sync.OnceValue(func() *headers.Vocabulary {
	return headers.NewVocabulary(map[headers.Quantity]string{headers.Sounding: "h"}, headers.Sounding, headers.Draught)
})

// beginsAgain reports a fragment whose soundings or draughts turn back from where the strip's stopped.
func (s *strip) beginsAgain(f *fragment) bool {
	if !f.isHeaded() || f.standsBeside || len(s.rows) < 3 || keys().Read(f.columns[0].Heading).Quantity == "" {
		return false
	}
	n := min(len(s.columns), len(f.columns))
	if !sameHeadings(s.columns[:n], f.columns[:n]) || n < 3 && len(s.columns) != len(f.columns) {
		return false
	}
	first, last := valueOf(s.rows[0].cells[0]), valueOf(s.rows[len(s.rows)-1].cells[0])
	return (valueOf(f.rows[0].cells[0])-last)*(last-first) < 0
}

// runsOn reports that a fragment takes up the strip's keys where they stopped, under titles that have no figures.
// So a title that is worded another way on a later page does not cut that page off from the table's trim.
func (s *strip) runsOn(f *fragment, places []int) bool {
	n := len(s.rows)
	if n < 2 || places[0] != 0 || !s.columns[0].figures || slices.ContainsFunc(f.titles, func(l *line) bool {
		return hasFigure(l.text()) && s.isRetitled(&fragment{titles: []*line{l}})
	}) {
		return false
	}
	before, last, next := valueOf(s.rows[n-2].cells[0]), valueOf(s.rows[n-1].cells[0]), valueOf(f.rows[0].cells[0])
	steps := (next - last) / (last - before)
	return 0.4 < steps && steps < 2.5
}

func (s *strip) export() *Table {
	t := &Table{
		Titles: exported(s.titles), Earlier: exported(s.earlier), Notes: exported(s.notes),
		Pages: Pages(s.pages).With(),
	}
	for _, c := range s.columns {
		t.Columns = append(t.Columns, c.Column)
	}
	for _, r := range s.rows {
		t.Rows = append(t.Rows, Line{Page: r.page, Number: r.number, Cells: r.cells})
	}
	return t
}

func exported(lines []*line) (all []Line) {
	for _, l := range lines {
		all = append(all, l.export())
	}
	return all
}
