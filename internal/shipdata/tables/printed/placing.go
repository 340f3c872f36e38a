package printed

import (
	"math"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/pdftext"
)

// pieces parts the phrases of a line where a space is all that lies between two columns' headings.
func (f *fragment) pieces(l *line) (all []phrase) {
	if f.unaligned {
		return l.phrases
	}
	ends := func(w pdftext.Word) bool {
		return slices.ContainsFunc(
			f.columns,
			func(c column) bool { return math.Abs(c.body.right-w.Right) < 0.3*w.Size },
		)
	}
	begins := func(w pdftext.Word) bool {
		return slices.ContainsFunc(f.columns, func(c column) bool { return math.Abs(c.body.left-w.Left) < 0.3*w.Size })
	}
	setRight := !slices.ContainsFunc(l.phrases, func(p phrase) bool { return !ends(p.words[len(p.words)-1]) })
	setLeft := !setRight && !slices.ContainsFunc(l.phrases, func(p phrase) bool { return !begins(p.words[0]) })
	for _, p := range l.phrases {
		start := 0
		for i := 1; i < len(p.words); i++ {
			before, after := p.words[i-1], p.words[i]
			if !isTyped(before, after) {
				continue
			}
			left, right := f.over(span{p.words[start].Left, before.Right}), f.over(span{after.Left, after.Right})
			overTwo := len(left) == 1 && len(right) == 1 && left[0] != right[0]
			if setRight && ends(before) || setLeft && begins(after) ||
				!setRight && !setLeft && overTwo && (!isUnit(after.Text) || isUnit(before.Text)) {
				all, start = append(all, phraseOf(p.words[start:i]...)), i
			}
		}
		if start > 0 {
			p = phraseOf(p.words[start:]...)
		}
		all = append(all, p)
	}
	return all
}

// over lists the columns that a stretch lies over.
func (f *fragment) over(s span) (columns []int) {
	for i, c := range f.columns {
		if c.overlap(s) > 0 {
			columns = append(columns, i)
		}
	}
	return columns
}

// place gives each phrase of a line its column. A heading may lie wholly beside its figures, as when it is set to the
// left of a cell and they to the right, so order counts for more than nearness. The main line widens the columns to
// its own phrases, and makes one for a heading that has nothing under it.
func (f *fragment) place(l *line, main bool) (all []placed) {
	pieces := f.pieces(l)
	inOrder := len(pieces) == len(f.columns)
	for i, p := range pieces {
		over := f.over(p.span)
		inOrder = inOrder && (f.unaligned || slices.Contains(over, i) || len(over) == 0 &&
			(i == 0 || p.left > f.columns[i-1].left) && (i+1 == len(pieces) || p.right < f.columns[i+1].right))
	}
	free := 0
	for i, p := range pieces {
		at := placed{p, i, i}
		if over := f.over(p.span); !inOrder && len(over) > 0 {
			at.from, at.to = over[0], over[len(over)-1]
			if main && at.from < free && at.to >= free {
				at.from = free
			}
			if main && i+1 < len(pieces) && pieces[i+1].left < p.right {
				at.to = at.from // it runs on under its neighbour, which hides the rest
			}
		} else if !inOrder {
			at.from = f.besideGap(p, pieces[i+1:], free, main)
			at.to = at.from
		}
		all, free = append(all, at), at.to+1
	}
	for _, p := range all {
		if c := &f.columns[p.from]; main && p.from == p.to {
			wide := c.with(p.span)
			if p.from > 0 {
				wide.left = min(c.left, max(wide.left, f.columns[p.from-1].right))
			}
			if p.from+1 < len(f.columns) {
				wide.right = max(c.right, min(wide.right, f.columns[p.from+1].left))
			}
			c.span = wide
		}
	}
	return all
}

// besideGap finds the column of a phrase that lies over none. Those before free have their headings.
func (f *fragment) besideGap(p phrase, later []phrase, free int, main bool) int {
	right := len(f.columns)
	if at := slices.IndexFunc(f.columns, func(c column) bool { return c.left >= p.right }); at >= 0 {
		right = at
	}
	leftIsFree := right > free
	rightIsFree := right < len(f.columns) && (len(later) == 0 || later[0].left >= f.columns[right].right ||
		later[0].overlap(f.columns[right].span) <= 0 && right+1 < len(f.columns) && later[0].left > f.columns[right].left)
	em := p.words[0].Size
	switch {
	case leftIsFree && rightIsFree:
		before, after := p.left-f.columns[right-1].right, f.columns[right].left-p.right
		if before < after && before > em {
			return right - 1
		}
		return right
	case rightIsFree:
		return right
	case leftIsFree && (p.left-f.columns[right-1].right < 4*em || !main):
		return right - 1
	case !main:
		return max(0, right-1)
	}
	return f.insertColumn(p.span)
}

func (f *fragment) head(p placed, upper bool) {
	add := func(to *string) { *to = strings.TrimSpace(*to + " " + p.text) }
	switch first := &f.columns[p.from]; {
	case p.from == p.to || p.sort == angle || !upper:
		if add(&first.Heading); p.sort == figure && first.Figure == "" {
			first.Figure = p.text
		}
	default:
		for i := p.from; i <= p.to; i++ {
			add(&f.columns[i].Group)
		}
	}
}

// spreadGroups gives the words over a run of angles or trims to each of them, wherever along it they stand.
func (f *fragment) spreadGroups() {
	for from := 0; from < len(f.columns); from++ {
		to, group := from, ""
		for ; to < len(f.columns) && f.columns[to].Figure != ""; to++ {
			c := &f.columns[to]
			before, _, _ := strings.Cut(" "+c.Heading, " "+c.Figure)
			for _, words := range []string{c.Group, strings.TrimSpace(before)} {
				if !strings.Contains(group, words) {
					group = strings.TrimSpace(group + " " + words)
				}
			}
			c.Heading = c.Heading[min(len(before), len(c.Heading)):]
		}
		for ; from < to; from++ {
			f.columns[from].Group = group
		}
	}
}
