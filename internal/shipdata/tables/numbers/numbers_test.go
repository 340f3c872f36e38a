package numbers

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestFiguresAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]Figure{
		"12": {value: 12}, "+0.5": {Shows: Point, value: 0.5}, ",5": {Shows: Comma, value: 0.5},
		"1,234.5": {Shows: Point, value: 1234.5}, "1.234,5": {Shows: Comma, value: 1234.5}, "1 234,5": {Shows: Comma, value: 1234.5},
		"1'234": {value: 1234}, "1.234.567": {Shows: Comma, value: 1234567}, "0,125": {Shows: Comma, value: 0.125},
		"1,234": {Doubtful: Comma, value: 1.234}, "−0.8": {Shows: Point, value: -0.8}, "(3.2)": {Shows: Point, value: -3.2},
		"3.2-": {Shows: Point, value: -3.2}, "１２．５": {Shows: Point, value: 12.5}, "1.5E-2": {Shows: Point, value: 0.015},
		"8.84 F": {Suffix: "F", Shows: Point, value: 8.84}, "12 m3": {Suffix: "m3", value: 12}, "6769.24*": {Shows: Point, value: 6769.24},
	} {
		if got, ok := Parse(text); !ok || got != want {
			t.Errorf("%q gave %+v, want %+v", text, got, want)
		}
	}
	for _, text := range []string{"", "-", "abc", "1.2.3", "1,23,4", "12 34", "1O5", "2024-01-02", "1/2", "NaN", "Inf", "1e400", "0x10"} {
		if got, ok := Parse(text); ok {
			t.Errorf("%q gave %+v", text, got)
		}
	}
}

func TestAFigureIsReadBackInEveryLocale(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		thousandths := rapid.IntRange(0, 99_999_999_999).Draw(t, "thousandths")
		locale := rapid.SampledFrom([]string{",.", ".,", " ,", "'."}).Draw(t, "locale")
		whole := strconv.Itoa(thousandths / 1000)
		for at := len(whole) - 3; at > 0; at -= 3 {
			whole = whole[:at] + locale[:1] + whole[at:]
		}
		text := whole + locale[1:] + strconv.Itoa(1000 + thousandths%1000)[1:]
		if got, ok := Parse(text); !ok || got.Value(Mark(locale[1])) != float64(thousandths)/1000 {
			t.Fatalf("%q gave %+v", text, got)
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1.234,5", "(3.2)", "8.84 F", "1e-3", "Trim = -0,5 m", "１２"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if figure, ok := Parse(text); ok && !(math.Abs(figure.Value(Comma)) <= largest) {
			t.Fatalf("%q gave %+v", text, figure)
		}
		if value, rest, ok := First(text); ok && (math.IsNaN(value) || strings.Count(rest, "") > strings.Count(text, "")) {
			t.Fatalf("%q gave %v and %q", text, value, rest)
		}
	})
}
