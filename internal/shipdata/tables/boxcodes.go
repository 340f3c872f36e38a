package tables

import (
	"cmp"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
)

func hasBoxNumber(row sheets.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell sheets.Cell) bool {
		if len(cell.Text) < 10 || len(cell.Text) > 14 {
			return false
		}
		_, shaped := stowage.CheckDigit(strings.ReplaceAll(cell.Text, "-", ""))
		return shaped
	})
}

// sizeText is a box's size and type together, which a list may give in two columns: 40 and HC.
func sizeText(rec record) string {
	size := strings.TrimSuffix(baplie.Number(rec.code(headers.BoxSize)), ".0")
	kind := baplie.Number(rec.code(headers.BoxType))
	if len(kind) > 2 && strings.ContainsAny(kind[:2], digits) {
		return kind
	}
	if isInFeet(size) && strings.ContainsAny(kind, digits) {
		return size
	}
	return size + kind
}

// isInFeet reports a size as the trade says it, such as 40 or 20DV. As ISO codes these would be boxes 8 ft high.
func isInFeet(text string) bool {
	return (strings.HasPrefix(text, "20") || strings.HasPrefix(text, "40")) && !strings.ContainsAny(text[2:], digits)
}

// isoCode turns a size as it is listed into an ISO code. Where the list gives no height, the code gives none.
func isoCode(text string, inFeet bool) string {
	if code, isFeetAndHeight := map[string]string{
		"2086": "2299", "2096": "2599", "4086": "4299", "4096": "4599", "4596": "L599",
	}[text]; isFeetAndHeight {
		return code
	}
	if len(text) < 2 || len(text) == 4 && strings.ContainsAny(text[3:], digits) {
		return text
	}
	kind := strings.TrimPrefix(strings.TrimLeft(text[2:], "'’′\"-/英尺"), "FT")
	high := slices.Contains([]string{"HC", "HQ", "DH", "HIGHCUBE", "高箱", "高柜"}, kind)
	length := map[string]string{"10": "1", "20": "2", "30": "3", "40": "4", "45": "L", "48": "M", "53": "P"}[text[:2]]
	if length == "" || length == "L" && !inFeet && !high && kind == text[2:] {
		if len(text) == 2 {
			return text + "99"
		}
		return text
	}
	switch kind {
	case "GP", "DV", "DC", "DRY", "ST", "SD":
		return length + map[bool]string{true: "5G1", false: "2G1"}[length == "L"]
	case "RH", "HR", "RQ":
		return length + "5R1"
	case "RF", "RE":
		return length + map[bool]string{true: "2R1", false: "5R1"}[length == "2"]
	case "OT", "UT":
		return length + "2U1"
	case "FR", "PF":
		return length + "2P1"
	case "TK", "TN":
		return length + "2T1"
	}
	if high {
		return length + "5G1"
	}
	return length + "999"
}

func isEmptyBox(rec record) bool {
	text := strings.ToUpper(rec.code(headers.FullOrEmpty))
	return slices.Contains([]string{"E", "EMPTY", "MT", "MTY", "空", "空箱"}, text) ||
		slices.Contains([]string{"Y", "YES", "TRUE"}, text) &&
			headers.Key(rec.Find(headers.FullOrEmpty).Text) == "empty"
}

// celsius reads a set point, which its cell or its heading may say is in Fahrenheit.
func celsius(text, heading string) *float64 {
	value, rest, ok := numbers.First(text)
	if figure, whole := numbers.Parse(text); whole {
		value, rest = figure.Value(numbers.Unknown), figure.Suffix
	}
	if !ok {
		return nil
	}
	if unit := cmp.Or(strings.Trim(rest, " °º"), strings.TrimRight(heading, " )]")); strings.HasSuffix(unit, "F") ||
		strings.HasSuffix(unit, "℉") {
		value = numeric.Round((value-32)/1.8, 2)
	}
	return &value
}

// dangerousGoods pairs the classes in one cell with the UN numbers in another. "N" or "0" is no class.
func dangerousGoods(classes, unNumbers string) (goods []model.DangerousGood) {
	split := func(text string) []string {
		// A spreadsheet that has decimal commas writes class 5.1 as 5,1.
		if len(text) == 3 && strings.Contains("12456", text[:1]) && strings.Contains("123", text[2:]) {
			text = strings.Replace(text, ",", ".", 1)
		}
		return slices.DeleteFunc(strings.FieldsFunc(baplie.Code(text), func(r rune) bool {
			return strings.ContainsRune(" ,;/+，、", r)
		}), func(part string) bool {
			return !strings.ContainsAny(part, "123456789") && !slices.Contains([]string{"Y", "YES", "是"}, part)
		})
	}
	class, un := split(classes), split(unNumbers)
	for i := range max(len(class), len(un)) {
		var entry model.DangerousGood
		if i < len(class) && strings.ContainsAny(class[i], digits) {
			entry.Class = class[i]
		}
		if i < len(un) {
			number := strings.TrimPrefix(un[i], "UN")
			entry.UNNumber = strings.Repeat("0", max(0, 4-len(number))) + number
		}
		goods = append(goods, entry)
	}
	return goods
}
