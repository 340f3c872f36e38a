package files

import (
	"context"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

const sample = `{
  "format": "plimsoll-condition/1", "vessel": "barge", "name": "满载 \"A\", {1}", "waterDensity": 1.025,
  "loads": [{"space": "WB1", "mass": 0, "freeSurface": "max"}],
  "weights": [{"name": "Crane", "mass": 8e1, "lcg": 29, "vcg": 4.5}],
  "rules": []
}`

var sampleRead = model.Condition{
	Format: model.ConditionFormat, Vessel: "barge", Name: `满载 "A", {1}`, WaterDensity: 1.025,
	Loads:   []model.Load{{Space: "WB1", Mass: new(0.0), FreeSurface: "max"}},
	Weights: []model.Weight{{Name: "Crane", Mass: 80, LCG: 29, VCG: 4.5}},
	Rules:   []string{},
}

func littleEndian(text string) (data []byte) {
	for _, unit := range utf16.Encode([]rune(text)) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	return data
}

func TestAConditionAsEditorsSaveIt(t *testing.T) {
	written, err := WriteCondition(sampleRead)
	if err != nil {
		t.Fatal(err)
	}
	for name, data := range map[string][]byte{
		"plain": []byte(sample), "marked": []byte("\uFEFF" + sample), "Windows lines": []byte(strings.ReplaceAll(sample, "\n", "\r\n")),
		"UTF-16": littleEndian("\uFEFF" + sample), "unmarked UTF-16": littleEndian(sample), "our own": written,
	} {
		got, err := ReadCondition(data)
		if diff := cmp.Diff(sampleRead, got); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestSlipsAreNamedWithTheirPlace(t *testing.T) {
	for _, c := range [][]string{
		{`"weights"`, `"weightz"`, "line 4", `"weightz"`, `nearest known one is "weights"`},
		{`"vcg"`, `"VCG"`, "weights[0]", `"vcg"`},
		{`, "vcg": 4.5`, ``, "line 4, weights[0]", `"vcg" is missing from "Crane"`},
		{`4.5`, `null`, `"vcg" is missing`},
		{`4.5`, `"4,5"`, "weights[0].vcg", `expected a number, but found the text "4,5"`},
		{`4.5`, `1e999`, "too large"},
		{`"lcg": 29`, `"lcg": 29, "lcg": 3`, `"lcg" is given twice`},
		{`"max"`, `"most"`, "loads[0].freeSurface", "not one of max"},
		{`1.025,`, `1,025,`, "line 2, column"},
		{`condition/1`, `condition/2`, "a newer one is needed"},
		{`condition/1`, `vessel/1`, `a "plimsoll-condition/1" file is needed`},
		{`Crane`, "Gr\xfce", "line 4", "not UTF-8"},
	} {
		_, err := ReadCondition([]byte(strings.Replace(sample, c[0], c[1], 1)))
		expect.Error(t, err, c[2:]...)
	}
}

func TestEveryTruncationIsCalledOne(t *testing.T) {
	for end := 1; end < len(sample); end++ {
		_, err := ReadCondition([]byte(sample[:end]))
		expect.Error(t, err, "truncated")
	}
}

func TestAPointNeedsAllItsCoordinates(t *testing.T) {
	for _, point := range []string{"[1, 2]", "[1, 2, 3, 4]"} {
		_, err := ReadVessel(context.Background(), []byte(`{"deckEdge": [`+point+`]}`))
		expect.Error(t, err, "deckEdge[0]", "exactly 3")
	}
}

func TestChecksumFollowsTheFigures(t *testing.T) {
	one, other := &model.Vessel{ID: "a"}, &model.Vessel{ID: "a"}
	if Checksum(one) != Checksum(other) {
		t.Error("equal vessels differ")
	}
	if other.Lightship.VCG = 0.001; Checksum(one) == Checksum(other) {
		t.Error("a millimetre of KG went unnoticed")
	}
}

func FuzzWhatIsReadIsWrittenAndReadAgain(f *testing.F) {
	f.Add([]byte(sample))
	f.Add(littleEndian(sample))
	f.Add([]byte(`{"hull": {"parts": [{"mesh": {"vertices": [[0, 0, 0]], "triangles": [[0, 1, 2]]}}]}}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = ReadVessel(context.Background(), data)
		condition, err := ReadCondition(data)
		if err != nil {
			return
		}
		first, _ := WriteCondition(condition)
		again, err := ReadCondition(first)
		if second, _ := WriteCondition(again); err != nil || string(first) != string(second) {
			t.Errorf("%v:\n%s\n%s", err, first, second)
		}
	})
}
