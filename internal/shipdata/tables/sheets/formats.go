package sheets

import (
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"

	"plimsoll/internal/shipdata/tables/headers"
)

// look is what a number format adds to the meaning of a figure. Rounding adds nothing, so every digit is kept.
type look struct {
	date          bool
	power         int    // of ten, that the figure is shown times
	before, after string // the text round it
}

// format has a look for positive figures, and perhaps others for negative ones and for zero.
type format []look

// parseFormat reads an Excel format, which is one of those built in where it has no code.
func parseFormat(id int, code string) format {
	switch {
	case code != "":
	case id == 9 || id == 10:
		code = "0%"
	case 14 <= id && id <= 22 || 27 <= id && id <= 36 || 45 <= id && id <= 47 || 50 <= id && id <= 58:
		code = "yy"
	}
	const longest = 255
	letters := []rune(strings.NewReplacer("General", "0", "GENERAL", "0", "general", "0", "G/通用格式", "0").
		Replace(code[:min(len(code), 4*longest)]))
	f, placed, commas := format{{}}, false, 0
	endFigure := func() { f[len(f)-1].power, commas = f[len(f)-1].power-3*commas, 0 }
	for i := 0; i < len(letters); i++ {
		l, literal := &f[len(f)-1], ""
		upTo := func(end rune) string {
			from := i + 1
			for i++; i < len(letters) && letters[i] != end; i++ {
			}
			return string(letters[from:min(i, len(letters))])
		}
		switch r := letters[i]; {
		case r == ';':
			endFigure()
			f, placed = append(f, look{}), false
		case r == '"':
			literal = upTo('"')
		case r == '[':
			if strings.ContainsAny(upTo(']'), "<>=") {
				return format{{}} // its parts go by conditions, not by sign
			}
		case r == '\\' && i+1 < len(letters):
			i++
			literal = string(letters[i])
		case r == '_' || r == '*':
			i++
		case r == '0' || r == '#' || r == '?':
			placed, commas, l.after = true, 0, strings.Trim(l.after, " .,")
		case r == ',' && placed:
			commas++ // after the last digit, each is a thousand
		case r == '%':
			l.power, literal = l.power+2, "%"
		case strings.ContainsRune("ymdhs", unicode.ToLower(r)) && !strings.ContainsAny(code, "#?") && !placed:
			l.date = true
		case r != '.' && r != 'E' && r != 'e' && r != '+' && r != '@':
			literal = string(r)
		}
		if placed {
			l.after += literal
		} else {
			l.before += literal
		}
	}
	endFigure()
	return f
}

func (f format) show(number string) Cell {
	if len(f) > 1 && strings.HasPrefix(number, "-") && !f[0].date {
		return f[1].show(number)
	}
	if value, _ := strconv.ParseFloat(number, 64); len(f) > 2 && value == 0 {
		return Cell{Text: number, Exact: true}
	}
	return f[0].show(number)
}

// show makes a cell of a number: 0.5 that is shown as 50% is 50, and −2 that is shown as "2 A" is 2 m aft.
func (l look) show(number string) Cell {
	value, err := strconv.ParseFloat(number, 64)
	switch {
	case err != nil || l == look{}:
		return Cell{Text: number, Exact: true}
	case l.date: // A spreadsheet makes 1 May of a typed 1.5, and its serial number is no figure.
		return Cell{Text: time.Date(1899, time.December, 30+int(value), 0, 0, 0, 0, time.UTC).Format(time.DateOnly)}
	case l.power != 0:
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value*math.Pow10(l.power), 'g', 14, 64), 64)
		number = strconv.FormatFloat(value, 'f', -1, 64)
	}
	const signs = " -−+()"
	before, after := tidy(strings.Trim(l.before, signs)), tidy(strings.Trim(l.after, signs))
	word := strings.TrimSpace(before + " " + after)
	unit, _ := headers.UnitOf(word)
	switch {
	case headers.Letter(word) != headers.NoDirection:
		return Cell{Text: strings.TrimPrefix(number, "-") + " " + word, Exact: true}
	case unit.Factor != 0:
		return Cell{Text: number + " " + word, Exact: true}
	case strings.ContainsFunc(before, unicode.IsLetter): // a name, such as "WB 1"
		return Cell{Text: tidy(l.before + number + l.after)}
	}
	return Cell{Text: number, Exact: true}
}
