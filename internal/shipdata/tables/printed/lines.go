package printed

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/pdftext"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/words"
)

// The limits of a page. Work on it grows faster than its lines and columns do.
const (
	MostLines   = 999
	mostPhrases = 400 // in a line
)

// span is a stretch across the page.
type span struct{ left, right float64 }

func (s span) overlap(o span) float64 { return min(s.right, o.right) - max(s.left, o.left) }

func (s span) with(o span) span { return span{min(s.left, o.left), max(s.right, o.right)} }

func (s span) centre() float64 { return (s.left + s.right) / 2 }

// isFlush reports that two stretches share an edge or a centre.
func (s span) isFlush(o span, within float64) bool {
	return min(math.Abs(s.left-o.left), math.Abs(s.right-o.right), math.Abs(s.centre()-o.centre())) <= within
}

// phrase is words that single spaces part: one cell, as a rule.
type phrase struct {
	span
	text  string
	words []pdftext.Word
	sort  sort
	frame int
}

type sort int

const (
	wording sort = iota
	figure
	noFigure // stands where one would: NaN, a dash, or the ### of a column that was too narrow
	angle    // a figure in degrees
)

func (p phrase) y() float64 { return p.words[0].Y }

// style is a font and its size.
type style struct{ font, size int }

type line struct {
	page, number int
	frame        int // which of the page's columns of text it is in
	phrases      []phrase
	y, size      float64
	style        style

	ruled      float64 // how much of the gap above is taken by typed rules
	running    bool    // the same text is on most pages
	carriedOn  bool    // and here, on the page before, in the same place
	bottomSlot bool    // it is the last line, at the height of a neighbouring page's
	taken      bool    // by a table, as a row or a heading
}

func (l *line) export() Line {
	cells := make([]string, len(l.phrases))
	for i, p := range l.phrases {
		cells[i] = p.text
	}
	return Line{Page: l.page, Number: l.number, Cells: cells, Running: l.running}
}

func (l *line) text() string { return l.export().Text() }

func (l *line) count(sorts ...sort) (n int) {
	for _, p := range l.phrases {
		if slices.Contains(sorts, p.sort) {
			n++
		}
	}
	return n
}

// below is how far a line lies under another, in ems.
func (l *line) below(above *line) float64 {
	if l.frame != above.frame || l.page != above.page {
		return math.Inf(1)
	}
	return (l.y - l.ruled - above.y) / min(l.size, above.size)
}

// isData reports two figures side by side, or else three among words. A label and its figure are no row of a table.
func (l *line) isData() bool {
	figures := l.count(figure)
	for i := 1; i < len(l.phrases); i++ {
		if a, b := l.phrases[i-1].sort, l.phrases[i].sort; a != wording && b != wording &&
			(a == figure || b == figure || a == noFigure && l.count(wording, angle) == 0) {
			return true
		}
	}
	return figures >= 3 && figures > l.count(wording)
}

func sortOf(text string) sort {
	if numbers.IsBlank(text) || text[0] == '#' && (strings.Trim(text, "#") == "" || strings.HasSuffix(text, "!")) {
		return noFigure
	}
	f, ok := numbers.Parse(strings.TrimSuffix(text, "…")) // one that is cut off still belongs to its column
	if !ok {
		return wording
	} else if f.Suffix == "" || isSide(f.Suffix) {
		return figure
	}
	switch unit, ok := headers.UnitOf(f.Suffix); {
	case !ok:
		return wording
	case unit.Dimension == headers.OfAngle:
		return angle
	}
	return figure
}

// isSide knows the F, A, P or S that goes with a figure.
func isSide(text string) bool {
	return utf8.RuneCountInString(text) <= 4 && headers.Letter(text) != headers.NoDirection
}

// isTyped reports a space as wide as a letter, as in the listings of older programs. It may part two columns.
func isTyped(before, after pdftext.Word) bool { return after.Left-before.Right > 0.45*after.Size }

func phrasesOf(ctx context.Context, all []pdftext.Word) (phrases []phrase) {
	const mostWords = 60
	for i, w := range all {
		if i%64 == 0 && pace.Yield(ctx) != nil {
			return nil
		}
		// Leaders of dots, and the bars of a typed table, only part cells.
		if w.Text = strings.Trim(w.Text, "|│║"); strings.Contains(w.Text, "....") || strings.Contains(w.Text, "……") {
			cells := strings.FieldsFunc(strings.ReplaceAll(w.Text, "..", "……"), func(r rune) bool { return r == '…' })
			w.Text = strings.Join(cells, " ")
			w.Text = strings.Trim(strings.ReplaceAll(w.Text, " .", " "), ". ")
		}
		if w.Text == "" {
			continue
		}
		n := len(phrases) - 1
		if n >= 0 && w.Joined && len(phrases[n].words) < mostWords && continues(phrases[n], w, all[i+1:]) {
			phrases[n].add(w)
		} else {
			phrases = append(phrases, phraseOf(w))
		}
	}
	return phrases
}

func phraseOf(all ...pdftext.Word) phrase {
	p := phrase{span: span{all[0].Left, all[0].Right}, text: all[0].Text, words: all[:1:1], sort: sortOf(all[0].Text)}
	for _, w := range all[1:] {
		p.add(w)
	}
	return p
}

func (p *phrase) add(w pdftext.Word) {
	p.right, p.text, p.words = w.Right, p.text+" "+w.Text, append(p.words, w)
	p.sort = sortOf(p.text)
}

func continues(p phrase, w pdftext.Word, after []pdftext.Word) bool {
	last := p.words[len(p.words)-1]
	switch {
	case w.Left-last.Right > w.Size:
		return false
	case sortOf(w.Text) == wording:
		return true
	case p.sort != wording: // only the thousands of 3 480.0 go on from a figure
		return w.Text == "%" || !isTyped(last, w) && sortOf(p.text+" "+w.Text) == figure ||
			len(after) > 0 && sortOf(after[0].Text) == wording && p.sort == noFigure
	}
	return !isTyped(last, w) || len(after) == 0 || sortOf(after[0].Text) == wording ||
		!strings.ContainsAny(w.Text, ".,") && after[0].Left-w.Right > w.Size
}

// linesOf sorts a page's phrases into lines.
func linesOf(ctx context.Context, page pdftext.Page) ([]*line, error) {
	phrases := phrasesOf(ctx, page.Words)
	findFrames(phrases)
	slices.SortStableFunc(phrases, func(a, b phrase) int { return cmp.Or(a.frame-b.frame, cmp.Compare(a.y(), b.y())) })
	var lines []*line
	for _, text := range page.Aside {
		aside := phraseOf(pdftext.Word{Text: text, Size: 1})
		lines = append(lines, &line{page: page.Number, frame: -1, size: 1, phrases: []phrase{aside}})
	}
	lines = lines[:min(len(lines), 8)]
	ruled := 0.0
	for len(phrases) > 0 {
		first := phrases[0]
		n := 1
		for ; n < len(phrases) && phrases[n].frame == first.frame &&
			phrases[n].y()-first.y() < 0.36*max(first.words[0].Size, phrases[n].words[0].Size); n++ {
		}
		l := &line{page: page.Number, frame: first.frame, y: first.y(), ruled: ruled}
		l.setPhrases(phrases[:n:n])
		if phrases, ruled = phrases[n:], 0; isRule(l) {
			ruled = l.ruled + 1.2*l.size
		} else {
			lines = append(lines, l)
		}
		if len(lines) > MostLines && page.Number > 0 || n > mostPhrases {
			return nil, words.M(
				"page %d has more than the limit of %d lines or %d columns",
				page.Number,
				MostLines,
				mostPhrases,
			)
		} else if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
	}
	for i, l := range lines {
		if l.number = i + 1; page.Number == 0 {
			l.number = int(math.Round(l.y / typedLine))
		}
	}
	return lines, pace.Yield(ctx)
}

// setPhrases puts them in order, and gives each figure the letter that follows it.
func (l *line) setPhrases(phrases []phrase) {
	slices.SortStableFunc(phrases, func(a, b phrase) int { return cmp.Compare(a.left, b.left) })
	for _, p := range phrases {
		if w := p.words[0]; w.Size > l.size {
			l.size, l.style = w.Size, style{w.Font, int(math.Round(2 * w.Size))}
		}
		n, isLetter := len(l.phrases)-1, len(p.text) == 1 && strings.Contains("FAPS", p.text)
		if isLetter && n >= 0 && l.phrases[n].sort == figure && sortOf(l.phrases[n].text+" "+p.text) == figure {
			l.phrases[n].text += " " + p.text
		} else {
			l.phrases = append(l.phrases, p)
		}
	}
}

func isRule(l *line) bool {
	text := l.text()
	return len(text) > 2*len(l.phrases)+2 && strings.Trim(text, "-=_+*─═┼┬┴├┤┌┐└┘ ") == ""
}

// findFrames parts a page that is set in columns, like a newspaper. It is drawn down one and then down the next,
// and each has a table of its own.
func findFrames(phrases []phrase) {
	const mostFrames = 8
	start, frame := 0, 0
	for i := 1; i < len(phrases) && frame < mostFrames; i++ {
		head := phrases[i]
		em := head.words[0].Size
		if phrases[i-1].y()-head.y() < 3.5*em {
			continue
		}
		edge, bottom, left := math.Inf(-1), head.y(), 0
		for k := i - 1; k >= max(start, i-20_000) && phrases[k].y() > head.y()-2*em && edge < head.left; k-- {
			if bottom = max(bottom, phrases[k].y()); phrases[k].sort == figure {
				if edge = max(edge, phrases[k].right); k > 0 && beside(phrases[k-1], phrases[k]) {
					left++
				}
			}
		}
		right := 0
		for k := i + 1; k < min(len(phrases), i+200) && phrases[k].left > edge && edge < head.left && left >= 3; k++ {
			if beside(phrases[k-1], phrases[k]) {
				right++
			}
		}
		if right == 0 {
			continue
		}
		start, frame = i, frame+1
		for k := i; k < len(phrases); k++ {
			if p := &phrases[k]; p.y() > head.y()-2*em && (p.left > edge || p.y() > bottom) {
				p.frame = frame
			}
		}
	}
}

func beside(a, b phrase) bool {
	return a.sort == figure && b.sort == figure && math.Abs(a.y()-b.y()) < 1
}

var vocabulary = sync.OnceValue(func() *headers.Vocabulary {
	return headers.NewVocabulary(
		nil,
		headers.Trim,
		headers.Draught,
		headers.Displacement,
		headers.Volume,
		headers.LCB,
		headers.LCF,
		headers.KB,
		headers.KMT,
		headers.BMT,
		headers.KML,
		headers.BML,
		headers.TPC,
		headers.MTC,
		headers.Waterplane,
		headers.Heel,
		headers.KN,
		headers.FloodingAngle,
		headers.DeckEdgeAngle,
		headers.MaximumKG,
		headers.MinimumGM,
		headers.Area,
		headers.Sounding,
		headers.Ullage,
		headers.Mass,
		headers.Percent,
		headers.Density,
		headers.LCG,
		headers.TCG,
		headers.VCG,
		headers.Inertia,
		headers.FreeSurfaceMoment,
		headers.FreeSurface,
	)
})

// isKnown reports the name of a quantity, or a unit.
func isKnown(text string) bool { return headers.IsUnit(text) || vocabulary().Read(text).Quantity != "" }
