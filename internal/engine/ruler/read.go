package ruler

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// Place is a position as it was given. Its x depends on the ship's length or frames, which may yet be corrected.
type Place struct {
	Datum  model.Datum `json:"datum"`
	Value  float64     `json:"value"`            // metres or frames
	Offset float64     `json:"offset,omitempty"` // metres forward of a frame
}

// Read gives the x of typed text.
func (r Ruler) Read(text string) (float64, error) {
	place, _, err := r.Parse(text)
	if err != nil {
		return 0, err
	}
	return r.Locate(place)
}

// Locate gives the x of a place.
func (r Ruler) Locate(p Place) (float64, error) {
	from := r.From(p.Datum)
	switch {
	case from.Datum() == p.Datum:
	case p.Datum == model.ByFrame:
		return 0, words.M("ruler.no-frames")
	default:
		return 0, words.M("ruler.no-length")
	}
	x := from.X(p.Value)
	// An offset that passes the frame after next is a slip, or the other end of a range.
	if p.Offset != 0 && math.Abs(from.Value(x+p.Offset)-p.Value) > 2+1e-9 {
		return 0, words.M("ruler.offset-far", p.Offset)
	}
	if p.Datum == model.FromAP {
		return x, nil
	}
	return numeric.Tidy(x + p.Offset), nil
}

// Parse reads "Fr 42 +0.30", "12.5 A" or "12.5 F" from midship, and "80 AP", whatever the ruler's datum.
// A bare figure is from that datum, and is not stated. Text that could be read two ways is refused.
func (r Ruler) Parse(text string) (p Place, stated bool, err error) {
	text = strings.TrimSpace(text)
	refuse := func(key string) (Place, bool, error) { return Place{}, false, words.M(key, text) }
	s := scanner(strings.Map(plain, text))
	before := s.word()
	figure, isFigure := s.figure()
	after, metric := cutUnit(s.word())
	mark := before + after
	switch {
	case !isFigure || before != "" && after != "":
		return refuse("ruler.no-position")
	case slices.Contains(frameWords, mark) && !metric, mark == "" && !metric && r.datum == model.ByFrame:
		offset, fault := s.offset()
		if fault != "" {
			return refuse(fault)
		}
		if figure.pointed && (mark == "" || offset != 0) {
			return refuse("ruler.frame-or-metres")
		}
		return Place{model.ByFrame, figure.value, offset}, mark != "", nil
	case s != "":
		return refuse("ruler.no-position")
	case mark == "" && r.datum == model.ByFrame:
		return refuse("ruler.metres-from-where")
	case mark == "":
		return Place{Datum: r.Datum(), Value: figure.value}, false, nil
	case slices.Contains(apWords, mark):
		return Place{Datum: model.FromAP, Value: figure.value}, true, nil
	case !slices.Contains(midshipWords, mark) || before == "f": // F42 is a frame in some yards
		return refuse("ruler.no-position")
	case figure.signed:
		return refuse("ruler.sign-and-letter")
	case slices.Contains(midshipWords[:aftWords], mark):
		return Place{Datum: model.AftOfMidship, Value: figure.value}, true, nil
	}
	return Place{Datum: model.ForwardOfMidship, Value: figure.value}, true, nil
}

// The words for each datum, in small letters and with no spaces. Those for aft of midship come first.
var (
	frameWords   = []string{"fr", "frm", "frame", "#", "fr#", "frno", "frameno", "肋位", "肋", "号肋位", "#肋位", "шп"}
	apWords      = []string{"ap", "fromap", "距尾垂线"}
	midshipWords = []string{"a", "aft", "aftofmidship", "舯后", "f", "fwd", "forward", "forwardofmidship", "舯前"}
)

const aftWords = 4

func cutUnit(word string) (rest string, metric bool) {
	if rest, metric = strings.CutPrefix(word, "m"); metric {
		return rest, true
	}
	return strings.CutPrefix(word, "米")
}

// plain turns capitals, full-width characters and printers' signs into what the scanner reads.
func plain(r rune) rune {
	if '！' <= r && r <= '～' {
		r += '!' - '！'
	}
	switch {
	case r == ',' || r == '。':
		return '.'
	case r == '−' || r == '–':
		return '-'
	case unicode.IsSpace(r):
		return ' '
	}
	return unicode.ToLower(r)
}

// scanner is the text that has yet to be read.
type scanner string

// word takes letters, with the spaces between them and the stop of an abbreviation.
func (s *scanner) word() string {
	var word []rune
	abbreviated := false
	for i, r := range *s {
		letter := unicode.IsLetter(r) || r == '#'
		switch {
		case letter:
			word = append(word, r)
		case r != ' ' && (r != '.' || !abbreviated):
			*s = (*s)[i:]
			return string(word)
		}
		// The point of "A.5" is a decimal one.
		abbreviated = letter && (len(word) > 1 || i+2 >= len(*s))
	}
	*s = ""
	return string(word)
}

type figure struct {
	value           float64
	signed, pointed bool
}

func (s *scanner) figure() (f figure, ok bool) {
	const largest = 1e12
	text, sign := string(*s), ""
	if f.signed = text != "" && (text[0] == '+' || text[0] == '-'); f.signed {
		sign, text = text[:1], strings.TrimLeft(text[1:], " ")
	}
	rest := strings.TrimLeft(text, "0123456789.")
	digits := text[:len(text)-len(rest)]
	value, err := strconv.ParseFloat(sign+digits, 64)
	*s, f.value, f.pointed = scanner(rest), value, strings.Contains(digits, ".")
	return f, err == nil && math.Abs(value) <= largest
}

// offset takes all that follows a frame's number. Its fault is the key of a message.
func (s *scanner) offset() (metres float64, fault string) {
	if *s == "" {
		return 0, ""
	}
	f, isFigure := s.figure()
	unit := s.word()
	switch {
	case !isFigure || !f.signed || *s != "":
	case unit == "mm", unit == "" && !f.pointed && f.value >= 10: // booklets write 42+300
		return f.value / 1000, ""
	case unit == "m", unit == "" && (f.pointed || f.value == 0):
		return f.value, ""
	case unit == "":
		return 0, "ruler.offset-unit"
	}
	return 0, "ruler.no-position"
}
