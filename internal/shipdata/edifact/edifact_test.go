package edifact_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/shipdata/edifact"
)

func read(text string) (all []edifact.Segment, err error) {
	for s, err := range edifact.Segments([]byte(text)) {
		if err != nil {
			return nil, err
		}
		all = append(all, s)
	}
	return all, nil
}

func TestSyntax(t *testing.T) {
	want := []edifact.Segment{{{"UNH"}, {"1"}, {"A", "B"}}, {{"FTX"}, {"AAA"}, {""}, {""}, {"5+5: O'NEIL?"}}}
	const plain = "UNH+1+A:B'FTX+AAA+++5?+5?: O?'NEIL??'"
	for name, text := range map[string]string{
		"plain":            plain,
		"broken anywhere":  "UNH+1+A:B'\r\nFT\nX+AAA+++5?\r\n+5?: O?'NE\nIL??'\r\n\x1a",
		"in a mail":        "\uFEFFSubject: UNAWARE\n\n" + plain,
		"usual advice":     "UNA:+.? '\n" + plain,
		"other marks":      "UNA>|,! ~UNH|1|A>B~FTX|AAA|||5+5: O'NEIL?~",
		"no release":       "UNA>|,  ~UNH|1|A>B~FTX|AAA|||5+5: O'NEIL?",
		"lines for ending": "UNA>|,! \nUNH|1|A>B\nFTX|AAA|||5+5: O'NEIL?\n",
		"UTF-16":           strings.Join(strings.Split(plain, ""), "\x00") + "\x00",
	} {
		got, err := read(text)
		if diff := cmp.Diff(want, got); err != nil || diff != "" || !edifact.Is([]byte(text)) {
			t.Error(name, err, diff)
		}
	}
}

func TestLimits(t *testing.T) {
	for text, want := range map[string]string{
		"Bay,Row\n1,2\n": "not an EDIFACT file",
		"UNH+1'FTX+" + strings.Repeat("+", edifact.LongestSegment): "segment 2 is longer",
		"UNH+" + strings.Repeat("'", edifact.Largest):              "32 MB",
	} {
		if _, err := read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzSegments(f *testing.F) {
	f.Add("UNA:+.? 'UNB+UNOA:2'UNH+1+BAPLIE:D:95B'FTX+AAA+++5?+5?: O?'NEIL??'\r\nUNT+3+1")
	f.Add("UNA>|,  ~UNH|1~")
	f.Fuzz(func(t *testing.T, text string) {
		if all, _ := read(text); len(all) > len(text) {
			t.Fatalf("%d segments in %q", len(all), text)
		}
		if !utf8.ValidString(text) || len(text) > 1000 ||
			strings.ContainsFunc(text, func(r rune) bool { return r < ' ' }) {
			return
		}
		all, err := read("UNH+" + edifact.Escape(text) + "'")
		if err != nil || len(all) != 1 || all[0].At(1, 1) != strings.TrimSpace(text) {
			t.Fatalf("%q came back as %q, %v", text, all, err)
		}
	})
}
