package report

import (
	"encoding/xml"
	"regexp"
	"strings"
	"testing"
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

var slips = regexp.MustCompile(`NaN|Inf\b|%!|10000000|\b(rules|label|state|kind|warning|reason|criterion|standard|status)\.[a-z]`)

func reportOn(t *testing.T, extended bool, analyses ...*stability.Analysis) *Report {
	t.Helper()
	loadings, err := Study(t.Context(), analyses...)
	r := &Report{Stamp: NewStamp(analyses[0].Ship.Vessel, time.Date(2030, 4, 5, 6, 7, 0, 0, time.UTC)), Loadings: loadings}
	if extended && err == nil {
		err = r.Extend(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func written(t *testing.T, r *Report, l words.Language, phrases ...string) string {
	t.Helper()
	text := new(chart.Markup).Raw("<div>").Node(r.Paper(l)).Raw("</div>").String()
	if err := xml.Unmarshal([]byte(text), new(struct{})); err != nil {
		t.Fatal(err)
	}
	if at := slips.FindStringIndex(text); at != nil {
		t.Errorf("%s: …%s…", r.Title(l), text[max(0, at[0]-150):at[1]+20])
	}
	for _, phrase := range phrases {
		if !strings.Contains(text, new(chart.Markup).Text(phrase).String()) {
			t.Errorf("%s lacks %q", r.Title(l), phrase)
		}
	}
	return text
}

func bargeWith(t *testing.T, condition model.Condition) *stability.Analysis {
	return fleettest.Calculate(t, fleettest.Ship(t, "barge"), condition)
}

func TestTheLoadingReportHasAllThatIsSignedFor(t *testing.T) {
	a := bargeWith(t, model.Condition{Name: "Stone", Weights: []model.Weight{{Name: "Granite", Mass: 576, LCG: 30, VCG: 3.2}}})
	written(t, reportOn(t, false, a), words.English, "Box barge · Stone", "2030-04-05 06:07", "Plimsoll development", files.Checksum(a.Ship.Vessel),
		"Granite", "1476.0", "2.000 m", "3.800 m", "GZ curve: GM 3.800 m", "Area to 30°", "✓ Pass", "Still-water strength", "Master", "not class-approved",
		"≤ "+model.Metres.Format(a.Ship.Vessel.Particulars.SummerDraught), "5 mm of grace is allowed")
}

func TestSoundingsDamageAndASequence(t *testing.T) {
	sounded := model.Condition{Loads: []model.Load{{Space: "WB1", Sounding: new(1.5), ReadAt: &model.ReadAt{}}}}
	written(t, reportOn(t, false, bargeWith(t, sounded)), words.English, "sounding 1.500 m", "150.0")

	// With 16 of her 60 m open she sinks to 900/1.025/12/44 m, and the hold takes 16/44 of her weight.
	holed := model.Condition{Damage: []model.Opened{{Space: "H1", Permeability: 1}}}
	written(t, reportOn(t, false, bargeWith(t, holed)), words.English, "Open to the sea", "1.663 m", "327.3", "Vent, port")

	overfill := model.Condition{Sequence: &model.Sequence{Steps: []model.Step{{Name: "Overfill", Loads: []model.Load{{Space: "WB1", Mass: new(400.0)}}}}}}
	a := bargeWith(t, overfill)
	if text := written(t, reportOn(t, false, a), words.English, "Overfill"); a.Result.Status != model.Pass || !strings.Contains(text, `data-verdict="fail"`) {
		t.Errorf("a loading that is a %s, with a sequence that fails, is not reported as failing", a.Result.Status)
	}
}

func TestEveryWarningCriterionAndPartOfEverySample(t *testing.T) {
	for i, entry := range fleet.List() {
		samples, l := fleettest.Samples(t, entry.ID), []words.Language{words.English, words.Chinese}[i%2]
		var phrases []string
		for _, a := range samples {
			for _, w := range a.Result.Warnings {
				phrases = append(phrases, l.Say(w.Message))
			}
			for _, c := range a.Result.Criteria {
				phrases = append(phrases, l.Say(c.Name), l.T(c.Clause), l.Say(c.Reason), l.Say(c.Caveat))
			}
		}
		r := reportOn(t, true, samples...)
		if text := written(t, r, l, phrases...); strings.Count(text, "data-part=") != 10 || strings.Contains(text, `data-verdict="pass"`) {
			t.Errorf("%s: %d parts, or a pass though a sample fails", entry.ID, strings.Count(text, "data-part="))
		}
		written(t, &Report{Stamp: r.Stamp, Loadings: r.Loadings}, l, phrases...)
	}
}

func TestAShipThatDoesNotFloatIsReported(t *testing.T) {
	for _, id := range []string{"barge", "coaster-1960"} {
		for _, weight := range []model.Weight{{Mass: 1e5, LCG: 30, VCG: 3}, {Mass: 900, LCG: 35, VCG: 60}} {
			a := fleettest.Calculate(t, fleettest.Ship(t, id), model.Condition{Weights: []model.Weight{weight}})
			for _, extended := range []bool{false, true} {
				written(t, reportOn(t, extended, a), words.English, words.English.T("state."+string(a.Result.State)))
			}
		}
	}
}

func TestNamesStayText(t *testing.T) {
	const name = `"}</style></title><i>x`
	ship := fleettest.Ship(t, "barge", func(v *model.Vessel) {
		v.Name, v.Type, v.Source, v.Spaces[0].Name, v.Openings[0].Name, v.Openings[1].Name = name, name, name, name, name, name
	})
	a := fleettest.Calculate(t, ship, model.Condition{
		Name: name, Note: name, Loads: []model.Load{{Space: "WB1", Sounding: new(1.0)}}, Weights: []model.Weight{{Name: name, Mass: 9, LCG: 30, VCG: 3}},
	})
	for _, extended := range []bool{false, true} {
		r := reportOn(t, extended, a, a)
		written(t, r, words.English, name)
		if text := new(chart.Markup).Node(paper.Document(r.Title(words.English), words.English, r.Paper(words.English))).String(); strings.Contains(text, "<i>") {
			t.Error("a name became markup")
		}
	}
}
