package pdftext

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"plimsoll/internal/words"
)

// typesetter gathers glyphs into words, as they are drawn.
type typesetter struct {
	*document
	placed  []turned
	letters []byte // of the last word
	spaces  int    // since the last glyph
	apart   bool   // a text object has begun since then, as it does for each cell of a table
	seen    bool   // some of the last word is in view
	cut     bool   // the last word runs off the paper, or out of its cell
	glyphs  int
	unnamed int
}

// turned is a word in the axes of its own direction, which is some quarter turns from the page's.
type turned struct {
	Word
	turns int
}

// quarter turns a point of the page, whose y runs up, into the axes of a direction.
func quarter(x, y float64, turns int) (along, down float64) {
	for range turns {
		x, y = y, -x
	}
	return x, -y
}

func (s *typesetter) set(letter string, width float64, placing matrix, font int) {
	angle := math.Atan2(placing[1], placing[0]) / (math.Pi / 2)
	em := math.Hypot(placing[0], placing[1])
	size := math.Abs(placing[0]*placing[3]-placing[1]*placing[2]) / em
	if !(math.Abs(angle-math.Round(angle)) < 0.05 && 0.1 < size && size < 1e4 && math.Abs(placing[4])+math.Abs(placing[5]) < 1e7) {
		return // a watermark, or a label along a curve
	}
	if letter != "" && strings.TrimSpace(letter) == "" {
		s.spaces++
		return
	}
	if s.glyphs++; letter == nameless {
		s.unnamed++
	}
	glyph := turned{Word{Size: size, Font: font}, (int(math.Round(angle)) + 4) % 4}
	glyph.Left, glyph.Y = quarter(placing[4], placing[5], glyph.turns)
	glyph.Right = glyph.Left + width*em
	if !s.extends(&glyph) {
		s.close()
		if s.words++; s.words > MostWords {
			panic(stop{words.M("this PDF has more than the limit of %d words", MostWords)})
		}
		s.placed = append(s.placed, glyph)
	}
	s.spend(len(letter))
	s.letters, s.spaces, s.apart = append(s.letters, letter...), 0, false
}

// extends adds a glyph to the last word if it follows closely. Otherwise it notes whether one space parts them.
func (s *typesetter) extends(glyph *turned) bool {
	if len(s.placed) == 0 {
		return false
	}
	last := &s.placed[len(s.placed)-1]
	em := max(last.Size, glyph.Size)
	gap, drop := (glyph.Left-last.Right)/em, math.Abs(glyph.Y-last.Y)/em
	raised := min(last.Size, glyph.Size) < 0.9*em // as the 3 of m³
	if last.turns != glyph.turns || drop > 0.6 || drop > 0.2 && !raised {
		return false
	}
	widest, deepest := 0.17, -0.3
	if s.apart {
		widest, deepest = 0.09, -0.12
	}
	if s.spaces == 0 && deepest < gap && gap < widest {
		last.Right = max(last.Right, glyph.Right)
		if glyph.Size > last.Size {
			last.Y, last.Size = glyph.Y, glyph.Size
		}
		return true
	}
	glyph.Joined = gap > 0 && (s.spaces == 1 && gap < 0.75 || s.spaces == 0 && !s.apart && gap < 0.4)
	return false
}

func (s *typesetter) close() {
	if len(s.placed) == 0 {
		return
	}
	last := &s.placed[len(s.placed)-1]
	last.Text = spelt(string(s.letters))
	// A browser leaves out the digits that would lie beyond the edge, and what is left must not pass for the figure.
	if s.cut && !last.Joined && strings.Trim(last.Text, "-+0123456789.,") == "" {
		last.Text += "…"
	}
	s.letters, s.seen, s.cut = s.letters[:0], false, false
}

// spelt parts ligatures, and drops what is not seen.
func spelt(word string) string {
	if !strings.ContainsFunc(word, func(r rune) bool { return r < ' ' || r > '~' }) {
		return word
	}
	var out strings.Builder
	for _, r := range word {
		switch {
		case 'ﬀ' <= r && r <= 'ﬄ':
			out.WriteString([]string{"ff", "fi", "fl", "ffi", "ffl"}[r-'ﬀ'])
		case r == '\u00AD': // some fonts give their hyphen, and so their minus sign, as the soft one
			out.WriteByte('-')
		case !unicode.IsControl(r) && !unicode.Is(unicode.Cf, r):
			out.WriteRune(r)
		}
	}
	return out.String()
}

// page turns the words to the direction that most of them have.
func (s *typesetter) page() (page Page) {
	s.close()
	if 3*s.unnamed > s.glyphs {
		s.nameless++
		return Page{Unread: true}
	}
	all := withoutEchoes(s.placed)
	var counts [4]int
	for _, w := range all {
		counts[w.turns]++
	}
	upright := slices.Index(counts[:], slices.Max(counts[:]))
	left, right := math.Inf(1), math.Inf(-1)
	for _, w := range all {
		if w.turns == upright {
			left, right = min(left, w.Left-w.Size), max(right, w.Right+w.Size)
		}
	}
	for i := 0; i < len(all); i++ {
		w := all[i]
		if w.turns == upright {
			page.Words = append(page.Words, w.Word)
			continue
		}
		texts := []string{w.Text}
		for ; i+1 < len(all) && all[i+1].Joined; i++ {
			texts, w.Right = append(texts, all[i+1].Text), all[i+1].Right
		}
		// A heading that is set on its side stands as one word, on the line where it ends lowest.
		x0, y0 := quarter(w.Left, -w.Y, (upright-w.turns+4)%4)
		x1, y1 := quarter(w.Right, 0.7*w.Size-w.Y, (upright-w.turns+4)%4)
		w.Text, w.Left, w.Right, w.Y = strings.Join(texts, " "), min(x0, x1), max(x0, x1), max(y0, y1)
		if left < w.Left && w.Right < right {
			page.Words = append(page.Words, w.Word)
		} else {
			page.Aside = append(page.Aside, w.Text)
		}
	}
	return page
}

// withoutEchoes drops words that are drawn again on the same spot to make them bold.
func withoutEchoes(all []turned) []turned {
	type spot struct {
		text string
		x, y int
		size float64
	}
	seen := make(map[spot]bool, len(all))
	return slices.DeleteFunc(all, func(w turned) bool {
		x, y := int(5*w.Left/w.Size), int(5*w.Y/w.Size)
		for i := range 9 {
			if seen[spot{w.Text, x + i%3 - 1, y + i/3 - 1, w.Size}] {
				return true
			}
		}
		seen[spot{w.Text, x, y, w.Size}] = true
		return w.Text == ""
	})
}
