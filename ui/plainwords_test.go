package ui

import (
	"encoding/json"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

// fileKeys matches a key of the vessel or condition file wherever it cannot be an ordinary word:
// in camel case, in a path, or alone in quotation marks.
func fileKeys(t *testing.T) *regexp.Regexp {
	var all, camel []string
	for _, name := range []string{"vessel", "condition"} {
		paths, _ := filepath.Glob("../docs/schemas/*" + name + "*")
		if len(paths) == 0 {
			t.Fatalf("there is no schema of a %s", name)
		}
		schema, err := os.ReadFile(paths[0])
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile(`"([a-z][A-Za-z]+)": \{`).FindAllStringSubmatch(string(schema), -1) {
			if all = append(all, match[1]); match[1] != strings.ToLower(match[1]) {
				camel = append(camel, match[1])
			}
		}
	}
	key := "(" + strings.Join(all, "|") + ")"
	return regexp.MustCompile(`^(` + strings.Join(camel, "|") + `)$|^` + key + `(\.` + key + `|\[\d)|^["“]` + key + `["”]$`)
}

var fileWord = regexp.MustCompile(`["“][a-z]+["”]|[A-Za-z]+(\.[a-z][A-Za-z]+|\[\d)?`)

func (p *tab) lacksKeys(keys *regexp.Regexp, where string) {
	p.t.Helper()
	text, tried := html.UnescapeString(tag.ReplaceAllString(p.html("app"), " ")), map[string]bool{}
	for _, at := range fileWord.FindAllStringIndex(text, -1) {
		if word := text[at[0]:at[1]]; !tried[word] {
			if tried[word] = true; keys.MatchString(word) {
				p.t.Errorf("%s shows the key %s: %s", where, word, text[max(0, at[0]-80):min(len(text), at[1]+40)])
			}
		}
	}
}

func TestTheSearchForKeysFindsThem(t *testing.T) {
	keys := fileKeys(t)
	for text, want := range map[string]bool{
		"stowageFactor": true, "lightship.distribution": true, "“openings”": true, "weights[2]": true,
		"openings": false, "kN": false,
	} {
		if keys.MatchString(fileWord.FindString(text)) != want {
			t.Errorf("%s is a key: want %t", text, want)
		}
	}
}

// A ship with none of her optional data, judged by every rule set, says all that can be missing.
func TestNoKeyOfAFileAppearsOnAScreenOrOnPaper(t *testing.T) {
	keys := fileKeys(t)
	for _, id := range []string{"barge", "coaster-1960"} {
		v := *fleettest.Ship(t, id).Vessel
		v.ID, v.RuleData, v.Openings, v.Windage, v.Marks = "bare", model.RuleData{}, nil, nil, nil
		v.Lightship.Distribution, v.TestConditions, v.Rules = nil, nil, nil
		v.Particulars.ServiceArea, v.Particulars.ServiceSpeed = "", 0
		v.StrengthLimits = fleettest.Ship(t, "bulk-carrier").Vessel.StrengthLimits
		if v.Booklet != nil {
			v.Booklet = &model.Booklet{Density: v.Booklet.Density, Hydrostatics: v.Booklet.Hydrostatics, CrossCurves: v.Booklet.CrossCurves}
		}
		for _, set := range rules.Sets {
			v.Rules = append(v.Rules, set.ID)
		}
		file, err := json.Marshal(v)
		if err != nil {
			t.Fatal(err)
		}
		p := openBarge(t, kittest.NewHost())
		p.openFile("bare.json", string(file))
		p.openFile("c.json", `{"vessel": "bare", "waterDensity": 1.025, "icing": true, "weights": [
			{"name": "Cargo", "mass": 800, "lcg": 32, "vcg": 2}, {"name": "Logs", "mass": 20, "lcg": 30, "vcg": 7, "timber": {}}]}`)
		if p.c.Ship.Vessel.ID != "bare" || len(p.c.Condition.Weights) != 2 {
			t.Fatalf("%s was not opened: %s", id, p.text("notices"))
		}
		for _, language := range []string{"zh", "en"} {
			p.send(kit.Event{Kind: kit.Click, Action: "shell-language", Arg: language})
			p.walk(func(where string) { p.lacksKeys(keys, id+" "+where) })
		}
	}
	for _, entry := range fleet.List() {
		p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=" + entry.ID})
		p.lacksKeys(keys, entry.ID)
		p.send(kit.Event{Kind: routed, Value: "#view=report"})
		p.lacksKeys(keys, entry.ID+" report")
	}
}

// walk visits each area of the first screen, every other screen, and the stability report.
func (p *tab) walk(visit func(where string)) {
	p.send(kit.Event{Kind: routed, Value: "#view="})
	for _, area := range append(model.CheckAreas, "") {
		p.send(kit.Event{Kind: kit.Click, Action: "area", Arg: string(area)})
		visit("area " + string(area))
	}
	views := []string{"report&kind=stability", "rules&tab=wind", "rules&tab=cargo"}
	for _, job := range menu(nil) {
		for _, view := range job.Views {
			views = append(views, view.Name)
		}
	}
	for _, view := range views {
		p.send(kit.Event{Kind: routed, Value: "#view=" + view})
		visit(view)
	}
}

func TestAFaultInTheListIsSaidInPlainWords(t *testing.T) {
	keys := fileKeys(t)
	for want, entries := range map[string][][3]string{
		"stowage factor or the height of its centre": {{"mass", "H1", "100"}},
		"give both its ends":                         {{"weight.aft", "0", "10"}, {"weight.fwd", "0", ""}},
		"forward of its aft end":                     {{"weight.aft", "0", "40"}, {"weight.fwd", "0", "20"}},
		"no sensor in this space":                    {{"sensorHead", "WB1", "1"}},
	} {
		p := openBarge(t, kittest.NewHost())
		for _, entry := range entries {
			p.typeIn(entry[0], entry[1], entry[2])
		}
		p.shows("standing", want)
		p.lacksKeys(keys, want)
	}
}
