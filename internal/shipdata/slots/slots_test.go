package slots_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/slots"
)

type stack = model.ContainerStack

func TestTheRealProfile(t *testing.T) {
	var expected map[string]struct {
		SlotsByLength map[int]int
		HeightFactor  float64
	}
	if err := json.Unmarshal(reference.Read(t, "containers/expected.json"), &expected); err != nil {
		t.Fatal(err)
	}
	want, data := expected["profile-ovd.json"], reference.Read(t, "containers/profile-ovd.json")
	p, notes, err := slots.ReadOVD(t.Context(), data)
	if err != nil || len(notes) > 0 || !slots.IsOVD(data) || p.Centre != want.HeightFactor {
		t.Fatal(err, notes, p.Centre)
	}
	// The file does put one stack of row 18 at a TCG of 0.
	if doubts := slots.Doubts(p.Stacks, nil); len(doubts) != 1 ||
		!strings.Contains(doubts[0].Error(), "bay 79, row 18") {
		t.Error(doubts)
	}
	counted, vector := map[int]int{}, map[int][3]float64{}
	for _, s := range p.Stacks {
		if counted[s.Length] += (s.HighestTier-s.LowestTier)/2 + 1; s.Bay <= 2 && s.Row == 11 && s.LowestTier == 82 {
			vector[s.Bay] = [3]float64{s.LCG, s.TCG, s.Base}
		}
	}
	if diff := cmp.Diff(want.SlotsByLength, counted) +
		cmp.Diff(map[int][3]float64{1: {333.58, 13.97, 31.524}, 2: {330.51, 13.97, 31.524}}, vector); diff != "" {
		t.Error(diff)
	}
}

const profile = `{"shipData": {"vcgOptions": {"values": 1, "heightFactor": 0.45},
  "masterCGs": {"aboveTcgs": {"01": 1250}, "belowTcgs": {"01": 1300}, "bottomBases": {"02": 1500}}},
"baysData": [
  {"isoBay": "003", "level": 2, "pairedBay": 1,
   "infoByContLength": {"20": {"lcg": 80000, "rowWeight": 96000000}, "40": {"lcg": 83067, "rowWeight": 120000000}},
   "perRowInfo": {"common": {"maxHeight": 8000}, "each": {"01": {"rowInfoByLength": {"40": {"rowWeight": 90500000}}}}},
   "perSlotInfo": {"0102": {"sizes": {"20": 1, "40": 0}}, "0104": {"sizes": {"20": {"cone": 1}, "40": 1}},
     "0106": {"sizes": {"20": 1}, "restricted": 1}, "0302": {"sizes": {"20": 1}}}},
  {"isoBay": "005", "level": 1, "infoByContLength": {"20": {"lcg": 70000}},
   "perRowInfo": {"common": {"bottomBase": 12000}}, "perSlotInfo": {"0110": {"sizes": {"20": 1}}}}]}`

func TestAProfileIsInMillimetresAndGrams(t *testing.T) {
	p, notes, err := slots.ReadOVD(t.Context(), []byte("\uFEFF"+profile))
	want := slots.Profile{Centre: 0.45, Stacks: []stack{
		{Bay: 2, Row: 1, LowestTier: 4, HighestTier: 4, Length: 40, LCG: 83.067, TCG: 1.3, Base: 4.091, Top: 9.5,
			MaxMass: 90.5},
		{Bay: 3, Row: 1, LowestTier: 2, HighestTier: 4, Length: 20, LCG: 80, TCG: 1.3, Base: 1.5, Top: 9.5,
			MaxMass: 96},
		{Bay: 5, Row: 1, LowestTier: 10, HighestTier: 10, Length: 20, LCG: 70, TCG: 1.25, Base: 12, OnDeck: new(true)},
	}}
	if diff := cmp.Diff(want, p); err != nil || diff != "" {
		t.Fatal(err, diff)
	}
	if len(notes) != 2 || !strings.Contains(notes[0].Error(), "bay 03, row 03") ||
		!strings.Contains(notes[1].Error(), "estimates") {
		t.Error(notes)
	}
}

func TestASpoiltProfileIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		profile[:400]: "cut short",
		strings.Replace(profile, "0.45", "45", 1):           "0 to 1",
		strings.Replace(profile, "80000", `"80 m"`, 1):      "bay 003",
		strings.Replace(profile, `"0302"`, `"3"`, 1):        "not a row and a tier",
		strings.ReplaceAll(profile, `"lcg"`, `"elsewhere"`): "does not say where",
		`{"baysData": []}`: "no slots",
	} {
		if _, _, err := slots.ReadOVD(t.Context(), []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzProfile(f *testing.F) {
	f.Add(profile)
	f.Fuzz(func(t *testing.T, text string) {
		if p, _, err := slots.ReadOVD(t.Context(), []byte(text)); (err == nil) != (len(p.Stacks) > 0) {
			t.Fatal(err, p)
		}
	})
}

func TestAFewFiguresForEachBay(t *testing.T) {
	stacks, _, fault := slots.FromBays([]slots.Bay{
		{Bay: 2, LCG: 50, Rows: 3, LowestTier: 4, Base: 3.8, MaxMass20: 72, MaxMass40: 90},
		{Bay: 2, LCG: 50, Rows: 1, LowestTier: 2, Base: 1.2},
		{Bay: 5, LCG: 40, Rows: 4, LowestTier: 82, HighestTier: 86, Base: 12, Spacing: 2.6},
	})
	got := map[[2]int][4]float64{}
	for _, s := range stacks {
		got[[2]int{s.Bay, s.Row}] = [4]float64{s.LCG, s.TCG, s.Base, s.MaxMass}
	}
	want := map[[2]int][4]float64{
		{1, 0}: {53.067, 0, 1.2}, {1, 1}: {53.067, 2.5, 3.8, 72}, {1, 2}: {53.067, -2.5, 3.8, 72},
		{2, 0}: {50, 0, 1.2}, {2, 1}: {50, 2.5, 3.8, 90}, {2, 2}: {50, -2.5, 3.8, 90},
		{3, 0}: {46.933, 0, 1.2}, {3, 1}: {46.933, 2.5, 3.8, 72}, {3, 2}: {46.933, -2.5, 3.8, 72},
		{5, 1}: {40, 1.3, 12}, {5, 2}: {40, -1.3, 12}, {5, 3}: {40, 3.9, 12}, {5, 4}: {40, -3.9, 12},
	}
	if diff := cmp.Diff(want, got); !fault.IsZero() || diff != "" || len(stacks) != len(want) {
		t.Error(fault, diff)
	}
	first := slots.Bay{Bay: 2, Rows: 3, LowestTier: 2}
	for want, second := range map[string]slots.Bay{
		"listed already": {Bay: 2, Rows: 4, LowestTier: 4},
		"would share":    {Bay: 4, Rows: 3, LowestTier: 2},
		"even numbers":   {Bay: 6, Rows: 3, LowestTier: 1},
		"2.438 m wide":   {Bay: 6, Rows: 3, LowestTier: 2, Spacing: 0.05},
	} {
		if _, _, fault := slots.FromBays([]slots.Bay{first, second}); !strings.Contains(fault.Error(), want) {
			t.Errorf("got %v, want %q", fault, want)
		}
	}
}
