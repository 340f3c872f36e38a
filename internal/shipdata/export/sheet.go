package export

import (
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// sheet is CSV that a spreadsheet opens rightly: UTF-8 with a mark, and no cell that could be taken for a formula.
type sheet struct {
	text  []byte
	begun bool // the row has a cell
}

// newSheet states the water's density in a title, unless it is the usual one.
func newSheet(density float64, headings ...string) *sheet {
	s := &sheet{text: []byte("\uFEFF")}
	if density != model.SeaWater {
		s.texts("Water density " + words.Fixed(density, 4) + " t/m³").endRow()
	}
	s.texts(headings...).endRow()
	return s
}

func (s *sheet) cell(text string) *sheet {
	if s.begun {
		s.text = append(s.text, ',')
	}
	s.text, s.begun = append(s.text, text...), true
	return s
}

func (s *sheet) endRow() { s.text, s.begun = append(s.text, "\r\n"...), false }

// figures have four decimals, so that none can be read as having a thousands separator.
func (s *sheet) figures(values ...float64) *sheet {
	for _, value := range values {
		s.cell(words.Fixed(value, 4))
	}
	return s
}

// stated leaves blank a figure that the vessel does not give.
func (s *sheet) stated(value float64) *sheet {
	if value == 0 {
		return s.cell("")
	}
	return s.figures(value)
}

// texts puts an apostrophe before what would start a formula, also where a
// spreadsheet that parts cells at semicolons or tabs would start a cell.
func (s *sheet) texts(texts ...string) *sheet {
	for _, text := range texts {
		var safe strings.Builder
		starts := true
		for _, r := range text {
			if starts && strings.ContainsRune("=+-@＝＋－＠", r) {
				safe.WriteByte('\'')
			}
			safe.WriteRune(r)
			starts = strings.ContainsRune(";\t\r\n", r) || starts && (r == ' ' || r == '"')
		}
		if text = safe.String(); strings.ContainsAny(text, "\",;\t\r\n") {
			text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
		}
		s.cell(text)
	}
	return s
}
