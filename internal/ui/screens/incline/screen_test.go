package incline

import (
	"errors"
	"os"
	"strings"
	"testing"

	"plimsoll/internal/ui/kit/kittest"
)

func example(t *testing.T) *kittest.Driver {
	d := kittest.Open(t, New(), "barge")
	d.Click("example", "")
	return d
}

func TestAKeptDraftOpensWithItsBlanks(t *testing.T) {
	kept, err := os.ReadFile("testdata/draft-1.json")
	if err != nil {
		t.Fatal(err)
	}
	host := kittest.NewHost()
	host.Stored[storageKey] = string(kept)
	d := kittest.OpenOn(t, host, New(), "barge")
	d.Shows("To take off, row 1: VCG: this figure is needed") // a height is never taken as zero
	d.Type("figure", "remove[0].vcg", "5")
	kittest.OpenOn(t, host, New(), "barge").Shows("GM as inclined 1.000 m", "Lightship 900.00 t", "Lightship KG 5.000 m")
}

func TestATestFromReadDraughts(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Click("new", "")
	d.Click("source", "draughts")
	d.Click("delete", "pendulums:1")
	for _, place := range []string{"aft", "mid", "fwd"} {
		d.Type("observed", place+".port", "2")
		d.Type("observed", place+".starboard", "2")
	}
	// 60 × 12 × 2 m of fresh water is 1440 t, with a KM of 7 m.
	for place, figure := range map[string]string{"waterDensity": "1", "pendulums[0].length": "5", "shifts[0].readings[0]": "0", "shifts[1].moment": "144", "shifts[1].readings[0]": "0,2"} {
		d.Type("figure", place, figure)
	}
	d.Shows("GM as inclined 2.500 m", "KG as inclined 4.500 m", "One shift alone")

	d.Do(func() { _ = d.Vessels.Open("tug", nil) })
	d.Lacks("2.500 m")
	d.Click("her-ship", "")
	d.Shows("2.500 m")
}

func TestNoResultStandsBesideAMistypedFigure(t *testing.T) {
	d := example(t)
	d.Type("figure", "freeSurfaceMoment", "45x")
	d.Lacks("7.063")
	d.Type("figure", "freeSurfaceMoment", "457")
	d.Shows("KG as inclined 6.963 m")
}

func TestDeletingAPendulumKeepsTheOthersMarks(t *testing.T) {
	d := example(t)
	d.Click("use", "2:2")
	d.Click("delete", "pendulums:0")
	d.Shows("shift 2, No. 3: left out", "Undo")
}

func TestABadFileOrFullStorageLosesNothing(t *testing.T) {
	d := example(t)
	d.OpenFile("open", "", "bad.json", []byte(`{"pendulums": [{"length": 4}], "shifts": [{"moment": 0, "readings": []}]}`))
	d.Shows("bad.json: shifts[0].readings", "2.237")

	d.Host.SetError = errors.New("full")
	d.Type("name", "", "</style><b>Lily")
	d.Shows("save it to a file", "2.237")
	if strings.Contains(d.HTML(), "<b>Lily") {
		t.Error("a name became markup")
	}
}

func TestPracticeHidesTheTruthAndSurvivesAReload(t *testing.T) {
	d := kittest.Open(t, New(), "coaster-1960")
	d.Click("practise", "")
	d.Click("move", "weight:0")
	d = kittest.OpenOn(t, d.Host, New(), "coaster-1960")
	d.Shows("← A to port", "° to starboard")
	d.Lacks("true lightship")
	d.Click("reveal", "")
	d.Shows("true lightship")
}

// 40 t·m heels 1000 t by 0.16 m on a pendulum of 4 m, so GM is 1 m. The lightship's KG is (5000 − 65)/990.
func TestAFileOfVersion1StillOpens(t *testing.T) {
	file, err := os.ReadFile("testdata/inclining-1.json")
	if err != nil {
		t.Fatal(err)
	}
	d := kittest.Open(t, New(), "barge")
	d.OpenFile("open", "", "inclining-1.json", file)
	d.Shows("GM as inclined 1.000 m", "Lightship 990.00 t", "Lightship KG 4.985 m")
}

func TestAPhoneHasAMinusForWhatGoesToPort(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Click("new", "")
	for place, signed := range map[string]bool{"shifts[1].moment": true, "shifts[1].readings[0]": true, "tcg": true, "displacement": false} {
		if d.HasMinus("figure", place) != signed {
			t.Errorf("%s has a minus: want %t", place, signed)
		}
	}
}

func TestAShipFarFromHerLightshipIsUnknown(t *testing.T) {
	d := example(t)
	d.Shows("Pass", "4.7% of the lightship. The 1960 code allows 5.0 t")
	d.Type("figure", "add[0].mass", "1000")
	d.Shows("Unknown", "too far from her lightship")
}
