package tables

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// The second character of an ISO code, for each height.
const (
	eightFeet = '0'
	standard  = '2'
	nineFeet  = '4'
	highCube  = '5'
)

// saysHighCube finds the trade's words for one in any text.
func saysHighCube(text string) bool {
	parts := strings.FieldsFunc(strings.ToUpper(text), func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(parts, func(part string) bool {
		return slices.Contains([]string{"HC", "HQ", "CUBE", "HIGHCUBE", "HICUBE"}, strings.TrimPrefix(part, "FT"))
	}) || slices.ContainsFunc([]string{"9'6", "9’6", "9′6", "高箱", "高柜"}, func(word string) bool {
		return strings.Contains(text, word)
	})
}

// heightCode reads a word, feet and inches, or a figure in any usual unit. It is 0 for no height that boxes have.
func heightCode(text string) byte {
	switch word := strings.ToUpper(strings.TrimSpace(text)); {
	case saysHighCube(word), slices.Contains([]string{"HIGH", "HI", "高"}, word):
		return highCube
	case slices.Contains([]string{"STD", "STANDARD", "ST", "SD", "GP", "DV", "DC", "NORMAL", "标准", "普通", "平"}, word):
		return standard
	}
	parts := strings.FieldsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
	if len(parts) == 0 || len(parts) > 2 {
		return 0
	}
	if len(parts) == 2 {
		if parts[1] = strings.TrimRight(parts[1], "0"); parts[1] == "06" {
			parts[1] = "6"
		}
	}
	figures := strings.Join(parts, "")
	if code, found := map[string]byte{
		"8": eightFeet, "80": eightFeet, "86": standard, "806": standard, "85": standard, "102": standard,
		"9": nineFeet, "90": nineFeet, "108": nineFeet, "96": highCube, "906": highCube, "95": highCube, "114": highCube,
	}[figures]; found {
		return code
	}
	metres, _ := strconv.ParseFloat("0."+figures, 64) // whether it is written in m, cm or mm
	for code, height := range map[byte]float64{
		eightFeet: stowage.LowHeight, standard: stowage.Standard, nineFeet: 2.743, highCube: stowage.HighCube,
	} {
		if math.Abs(10*metres-height) < 0.012 {
			return code
		}
	}
	return 0
}

func isYes(text string) bool {
	return slices.Contains([]string{"Y", "YES", "X", "1", "TRUE", "✓", "√", "是"}, strings.ToUpper(text))
}

func isNo(text string) bool {
	return numbers.IsBlank(text) || slices.Contains([]string{"N", "NO", "0", "FALSE", "否"}, strings.ToUpper(text))
}

var heightWords = headers.Phrases(
	"ht|high|tall|oog|out of gauge|oversize|over size|overhigh|höhe|hoogte|hauteur|altura|высота|高|超限")

var sideWords = headers.Phrases(
	"left|right|front|back|fore|aft|port|stbd|starboard|width|wide|length|long|temp|左|右|前|后|宽|长")

// settleHeights takes an unknown column for heights if it holds nothing else, and asks about one whose heading
// speaks of height.
func (r boxReader) settleHeights() {
	for _, alike := range r.byHeadings() {
		columns := slices.Clone(alike[0].Columns)
		for i, c := range columns {
			if c.Quantity != "" || c.Rank < 0 {
				continue
			}
			filled, read, high := 0, 0, false
			for _, b := range alike {
				for _, row := range b.Rows {
					if text := shown(row.At(c.Index)); !isNo(text) && read == filled {
						code := heightIn(c, text)
						if filled, high = filled+1, high || code == highCube; code != 0 {
							read++
						}
					}
				}
			}
			switch hints := heightWords.In(c.Text); {
			case filled == 0, sideWords.In(c.Text):
			case read == filled && (high || hints):
				columns[i].Quantity = headers.BoxHeight
			case hints:
				r.fail(files.Question{
					Flag: ColumnFlag + sheets.Letter(c.Index),
					Ask: words.M("Column %s may bear on the height of the boxes. What does it hold?",
						alike[0].columnName(c)),
					Choices: []files.Choice{
						files.Offer(string(headers.BoxHeight), headers.BoxHeight.Label()),
						files.Offer(string(headers.OverHeight), headers.OverHeight.Label()),
						files.Offer("none", words.M("Neither of these")),
					},
				})
			}
		}
		for _, b := range alike {
			b.Columns = columns
		}
	}
}

// heightIn also reads the ticks of a column that is headed "HC".
func heightIn(c grid.Column, text string) byte {
	if isYes(text) && saysHighCube(c.Text) {
		return highCube
	}
	return heightCode(text)
}

// giveHeight takes the greatest height that any cell of a box's row gives. A height that cannot be read leaves
// the box at its tallest, unless it has an ISO code.
func (r boxReader) giveHeight(box *model.Container, rec record) {
	var listed byte
	unread := false
	for _, c := range rec.Columns {
		text := shown(rec.row.At(c.Index))
		switch {
		case isNo(text):
		case c.Quantity == headers.BoxHeight:
			rec.take(&c)
			code := heightIn(c, text)
			if over := overHighCube(rec.row.At(c.Index), c.Unit); code == 0 && over > 0 {
				code, box.Oversize = highCube, &model.Oversize{Top: over}
			} else if code == 0 {
				unread = true
				r.note(words.M(
					"“%s” under “%s” is no height of a box. Without an ISO code, the box is taken at its tallest.",
					clipped(text), c.Text))
			}
			listed = max(listed, code)
		case c.Quantity == headers.BoxSize, c.Quantity == headers.BoxType, c.Quantity == "" && c.Rank >= 0:
			if saysHighCube(text) || isHighCubesCode(text) {
				listed = highCube
			}
		}
	}
	size := stowage.SizeOf(box.Type)
	switch isCoded := box.Type == sizeText(rec); {
	case size.Feet == 0 || size.Height-size.Spare >= stowage.HighCube:
	case unread && listed != highCube && !isCoded:
		box.Type = box.Type[:1] + "999"
	case listed != 0:
		raised := box.Type[:1] + string(listed) + box.Type[2:]
		if to := stowage.SizeOf(raised); to.Height > size.Height || !size.IsKnown() {
			box.Type = raised
		}
	}
}

// isHighCubesCode reports such as 45G1.
func isHighCubesCode(text string) bool {
	return len(text) == 4 && strings.Contains("24L", text[:1]) && text[1] == highCube &&
		unicode.IsUpper(rune(text[2])) && unicode.IsDigit(rune(text[3]))
}

// overHighCube is how far a height in a stated unit is above a high cube's, as on a flat with tall cargo; or 0.
func overHighCube(cell sheets.Cell, unit headers.Unit) float64 {
	figure, ok := cell.Figure()
	if own, has := headers.UnitOf(figure.Suffix); has {
		unit = own
	}
	over := figure.Value(numbers.Unknown)*unit.Factor - stowage.HighCube
	if !ok || unit.Dimension != headers.OfLength || !(over > 0 && over < 5) {
		return 0
	}
	return numeric.Round(over, 3)
}
