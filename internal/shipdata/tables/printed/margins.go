package printed

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/tables/headers"
)

// marginDepth is how many lines at the head or the foot of a page may be its margin's.
const marginDepth = 5

var pageNumber = headers.Pattern(
	`(?i)(\b(page|sheet|pg|p)|стр|страница|лист)(\.|:| no\.?)? \d+([-.]\d+)?( ?(of|/|из) ?\d+)?` +
		`|第 ?\d+ ?页|共 ?\d+ ?页|^\d+ ?(/|of) ?\d+$|^[-–—] ?\d+ ?[-–—]$`)

// dropPageNumbers takes them out of the margins, so that they are neither figures nor titles.
func dropPageNumbers(ctx context.Context, pages [][]*line) {
	// A bare number is the page's if it keeps step with one on a neighbouring page, or else ends the only page.
	type counter struct{ y, offset int }
	counted := map[counter]int{}
	counterOf := func(l *line, p phrase) (counter, bool) {
		n, err := strconv.Atoi(p.text)
		return counter{int(l.y), n - l.page}, err == nil && n > 0 && l.count(figure) == 1
	}
	for _, page := range pages {
		for _, l := range edges(page, 1) {
			for _, p := range l.phrases {
				if c, ok := counterOf(l, p); ok {
					counted[c]++
				}
			}
		}
	}
	for i, page := range pages {
		if pace.Yield(ctx) != nil {
			return
		}
		for _, l := range edges(page, marginDepth) {
			if l.isData() {
				continue
			}
			var kept []phrase
			for k, p := range l.phrases {
				c, bare := counterOf(l, p)
				labelled := bare && k > 0 && pageNumber().MatchString(l.phrases[k-1].text+" "+p.text) &&
					!pageNumber().MatchString(l.phrases[k-1].text)
				if bare &&
					(counted[c] > 1 || labelled || len(l.phrases) == 1 && (l.page == 0 || c.offset == 0 && l == page[len(page)-1])) {
					continue
				}
				if strings.ContainsAny(p.text, "0123456789") && pageNumber().MatchString(p.text) {
					p.text = strings.Trim(pageNumber().ReplaceAllString(p.text, ""), " ,，/")
				}
				if p.text != "" {
					kept = append(kept, p)
				}
			}
			l.phrases = kept
		}
		pages[i] = slices.DeleteFunc(page, func(l *line) bool { return len(l.phrases) == 0 })
	}
}

// edges are the lines at the head and the foot of a page. In pasted text, any line may be.
func edges(page []*line, depth int) []*line {
	if len(page) <= 2*depth || page[0].page == 0 {
		return page
	}
	return slices.Concat(page[:depth], page[len(page)-depth:])
}

// markRepeats finds the running heads and feet.
func markRepeats(ctx context.Context, pages [][]*line) {
	type place struct {
		text    string
		page, y int
	}
	seen, times, written := map[place]bool{}, map[string]int{}, 0
	for i, page := range pages {
		if pace.Yield(ctx) != nil {
			return
		}
		for _, l := range edges(page, marginDepth) {
			if text := l.text(); !l.isData() && !seen[place{text, i, int(l.y)}] {
				seen[place{text, i, int(l.y)}], times[text] = true, times[text]+1
			}
		}
		written += min(len(page), 1)
	}
	for i, page := range pages {
		if pace.Yield(ctx) != nil {
			return
		}
		for _, l := range edges(page, marginDepth) {
			text := l.text()
			l.carriedOn = seen[place{text, i - 1, int(l.y)}]
			l.running = times[text] > 1 && 2*times[text] > written && (l.page > 0 || !hasFigure(text))
			l.carriedOn = l.carriedOn || l.running && l.page == 0
		}
		if i > 0 && len(page) > 0 && len(pages[i-1]) > 0 {
			if a, b := page[len(page)-1], pages[i-1][len(pages[i-1])-1]; math.Abs(a.y-b.y) < 1 && !a.isData() &&
				!b.isData() {
				a.bottomSlot, b.bottomSlot = true, true
			}
		}
	}
}

func hasFigure(text string) bool {
	return slices.ContainsFunc(
		strings.Fields(strings.ReplaceAll(text, "=", " ")),
		func(word string) bool { return sortOf(word) == figure },
	)
}

// captioner gives the lines of text to the fragments that they belong to: as titles, or as the notes under them.
type captioner struct {
	last   *fragment
	left   []*line // at the foot of the last page
	styles map[style]bool
}

func (c *captioner) caption(page []*line, fragments []*fragment) {
	if c.styles == nil {
		c.styles = map[style]bool{}
	}
	at := 0
	textUpTo := func(number int) (text []*line) {
		for ; at < len(page) && page[at].number < number; at++ {
			if !page[at].taken {
				text = append(text, page[at])
			}
		}
		return text
	}
	for i, f := range fragments {
		if f.beside != nil {
			f.shareTitles()
			continue
		}
		text := textUpTo(f.rows[0].number)
		if i == 0 {
			text = c.turnPage(text)
		} else {
			cut := partingOf(c.last, text)
			c.last.notes, text = append(c.last.notes, text[:cut]...), text[cut:]
		}
		f.titles, c.last = nearest(text, f.rows[0].size), f
		for _, l := range f.titles {
			c.styles[l.style] = c.styles[l.style] || !l.running
		}
	}
	if len(fragments) == 0 {
		c.finish()
		c.last = nil
	}
	c.left = textUpTo(math.MaxInt)
	// A foot that names the table, as a spreadsheet prints it, is a title of the whole page.
	if n := len(c.left) - 1; len(fragments) > 0 && n >= 0 && c.left[n].bottomSlot && !c.styles[c.left[n].style] {
		fragments[0].titles, c.left = slices.Insert(fragments[0].titles, 0, c.left[n]), c.left[:n]
	}
}

// turnPage puts before a page's first titles any that were stranded at the foot of the page before.
func (c *captioner) turnPage(text []*line) []*line {
	own := slices.DeleteFunc(slices.Clone(text), func(l *line) bool { return l.running })
	left := slices.DeleteFunc(c.left, func(l *line) bool { return l.running || l.taken })
	from := 0
	if c.last != nil {
		from = partingOf(c.last, left)
	}
	for ; from < len(left); from++ {
		l := left[from]
		larger := len(own) == 0 || l.size > 1.05*own[0].size
		if larger && !isNote(l) && len(left)-from <= 4 &&
			(c.styles[l.style] || c.last == nil || l.size > 1.05*c.last.rows[0].size) {
			break
		}
	}
	stranded := left[from:]
	c.left = left[:from]
	c.finish()
	if len(stranded) == 0 {
		return text
	}
	running := slices.DeleteFunc(text, func(l *line) bool { return !l.running })
	return slices.Concat(running, stranded, own)
}

func (c *captioner) finish() {
	if c.last != nil {
		c.last.notes = append(c.last.notes, c.left...)
	}
	c.left = nil
}

// partingOf counts the lines between two tables that are notes to the first: those above the widest gap.
func partingOf(above *fragment, text []*line) (cut int) {
	if len(text) == 0 || text[0].frame > above.rows[len(above.rows)-1].frame {
		return 0 // what heads the page's next column is no note
	}
	widest := 1.3 * (text[0].y - above.rows[len(above.rows)-1].y)
	for i := 1; i < len(text); i++ {
		if gap := text[i].y - text[i-1].y; gap > widest && text[i].number == text[i-1].number+1 ||
			text[i].frame != text[i-1].frame {
			widest, cut = gap, i
		}
	}
	for cut < len(text) && isNote(text[cut]) {
		cut++
	}
	return cut
}

var noteWords = headers.Phrases("note|notes|nb|remark|remarks|注|说明|примечание")

func isNote(l *line) bool {
	label, _, _ := strings.Cut(strings.ReplaceAll(l.phrases[0].text, "：", ":"), ":")
	return noteWords.Is(label) || label != "" && label[0] == '*'
}

// nearest keeps, of the text above a table, what follows the last section heading, and the running heads.
func nearest(text []*line, size float64) []*line {
	const most = 14
	from := max(0, len(text)-most)
	for i := len(text) - 1; i > from; i-- {
		if text[i].size > 1.08*size && text[i-1].size < text[i].size/1.08 && text[i].page == text[i-1].page && i > 2 {
			from = i
		}
	}
	return append(
		slices.DeleteFunc(slices.Clone(text[:from]), func(l *line) bool { return !l.running }),
		text[from:]...)
}
