package ui

import (
	"html"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state/saved"
)

// entry is a field of the loading, the way to it, and text that it refuses after taking a part of it.
type entry struct {
	route       string
	reach       func(*tab)
	action, arg string
	text, sound string
}

func entries() map[string]entry {
	nothing := func(*tab) {}
	press := func(action, arg string) func(*tab) { return func(p *tab) { p.click(action, arg) } }
	secondStep := func(p *tab) {
		p.click("add-step", "")
		p.click("add-step", "")
		p.choose("add-space", "H1")
	}
	return map[string]entry{
		"a hold":             {"", nothing, "mass", "H1", "7,250", "7250"},
		"letters":            {"", nothing, "mass", "H1", "7abc", "7"},
		"a hold's details":   {"", press("details", "H1"), "stowageFactor", "H1", "1.x", "1.3"},
		"a weight's details": {"", press("weight-details", "0"), "weight.freeSurfaceMoment", "0", "1,200", "1200"},
		"a step":             {"view=sequence", secondStep, "amount", "H1", "7,250", "7250"},
		"a step's water":     {"view=sequence", secondStep, "water", "", "1025", "1.025"},
		"a draught":          {"view=draughts", nothing, "observed", "aft.port", "9.5ft", "9.5"},
		"the dock's water":   {"view=draughts", nothing, "observed", "dockDensity", "1025", "1.02"},
		"a permeability":     {"view=damage&tab=breach", press("space", "H1"), "permeability", "H1", "095", "0.95"},
		"the wind":           {"view=rules&tab=wind", nothing, "windSpeed", "", "200", "20"},
		"a grain moment":     {"view=rules&tab=cargo", nothing, "grainMoment", "H1", "7,250", "7250"},
	}
}

func (e entry) open(t *testing.T) *tab {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=bulk-carrier"})
	p.typeKeys("weight.tcg", "0", "0") // an edit, after which she is no longer the sample
	p.route(e.route)
	e.reach(p)
	return p
}

func (p *tab) expectMarked(after, text string) {
	p.t.Helper()
	if p.c.Analysis != nil || !strings.Contains(p.text("standing"), "No verdict") {
		p.t.Errorf("after %s the header reads %q", after, p.text("standing"))
	}
	for _, element := range tag.FindAllString(p.html("app"), -1) {
		if strings.Contains(element, `value="`+html.EscapeString(text)+`"`) &&
			strings.Contains(element, `aria-invalid="true"`) {
			return
		}
	}
	p.t.Errorf("after %s no marked field holds %q", after, text)
}

func TestRefusedTextStaysInItsFieldAndOutOfTheLoading(t *testing.T) {
	for name, e := range entries() {
		t.Run(name, func(t *testing.T) {
			p := e.open(t)
			before := p.c.Condition
			idle := p.reload()
			p.typeKeys(e.action, e.arg, e.text)
			p.expectMarked("typing", e.text)
			if diff := cmp.Diff(before, p.c.Condition); diff != "" {
				t.Errorf("a part of the text is in the loading:\n%s", diff)
			}

			idle.send(kit.Event{Kind: Stored, Value: saved.LoadingKey("bulk-carrier")})
			idle.route("view=report")
			idle.click("kit-seek", "")
			idle.expectMarked("following another tab", e.text)

			p = p.reload()
			p.expectMarked("a reload", e.text)
			p.choose("shell-vessel", "barge")
			p.shows("standing", "Pass")
			p.choose("shell-vessel", "bulk-carrier")
			p.shows("standing", "No verdict")
			p.route(e.route)
			p.expectMarked("a change of ship", e.text)

			p.choose("shell-condition", "1")
			p = p.reload()
			p.choose("shell-condition", p.c.Aside.List()[0].Key)
			p.route("view=conditions")
			p.click("kit-seek", "")
			p.expectMarked("a change of condition", e.text)

			if p.typeKeys(e.action, e.arg, e.sound); p.reload().c.Analysis == nil {
				t.Errorf("%q does not correct it: %v", e.sound, p.c.Problem)
			}
		})
	}
}

func TestNothingLeavesThePageWhileTextIsRefused(t *testing.T) {
	for name, e := range entries() {
		t.Run(name, func(t *testing.T) {
			p := e.open(t)
			p.typeKeys(e.action, e.arg, e.text)
			p = p.reload()
			for _, route := range []string{"", "view=report", "view=report&print=now", "view=conditions", e.route} {
				p.route(route)
				for _, action := range []string{"shell-print", "shell-save", "print", "save"} {
					p.click(action, "")
				}
				p.shows("app", "Nothing is printed")
			}
			p.route("view=conditions")
			p.click("share", "current")
			if h := p.host; h.Prints+len(h.Downloads)+len(h.Clipboard)+len(h.Keys("library/")) > 0 {
				t.Errorf("%d prints, %d files, the link %q and %q",
					h.Prints, len(h.Downloads), h.Clipboard, h.Keys("library/"))
			}
		})
	}
}

func TestNoOtherEditBringsTheVerdictBack(t *testing.T) {
	hold, step := entries()["a hold's details"], entries()["a step"]
	for name, trial := range map[string]struct {
		entry
		act func(*tab)
	}{
		"folding it away":   {hold, func(p *tab) { p.click("details", "H1") }},
		"removing a weight": {hold, func(p *tab) { p.click("remove-weight", "0") }},
		"undoing a later edit": {hold, func(p *tab) {
			p.typeKeys("mass", "H2", "100")
			p.send(kit.Event{Kind: undo})
		}},
		"a cargo list": {hold, func(p *tab) {
			p.route("view=import")
			p.send(kit.Event{Kind: kit.File, Action: "list", Value: "list.csv",
				Data: []byte("Tank or hold,Mass (t)\nH2,100\n")})
			p.shows("view-import", "1.x")
			p.click("apply", "")
		}},
		"opening another step": {step, func(p *tab) { p.click("step", "1") }},
		"moving the step":      {step, func(p *tab) { p.click("earlier", "") }},
		"changing its unit": {step, func(p *tab) {
			p.send(kit.Event{Kind: kit.Change, Action: "unit", Arg: "H1", Value: "percent"})
		}},
	} {
		p := trial.open(t)
		p.typeKeys(trial.action, trial.arg, trial.text)
		trial.act(p)
		p.route(trial.route)
		p.expectMarked(name, trial.text)
	}
}

func TestRefusedTextGoesWithWhatItBelongsTo(t *testing.T) {
	for name, removal := range map[string][2]string{
		"a weight's details": {"remove-weight", "0"}, "a step": {"remove-step", ""}, "a step's water": {"clear", ""},
		"a draught": {"clear", ""}, "a permeability": {"close-all", ""},
	} {
		e := entries()[name]
		p := e.open(t)
		p.typeKeys(e.action, e.arg, e.text)
		if p.click(removal[0], removal[1]); p.reload().c.Analysis == nil {
			t.Errorf("%s: %v", name, p.c.Problem)
		}
	}
}

func TestRefusedTextNeverMovesToAnotherWeight(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.openFile("two.json", `{"vessel": "barge", "waterDensity": 1.025, "weights": [
		{"name": "A", "mass": 1, "lcg": 30, "vcg": 5}, {"name": "B", "mass": 2, "lcg": 30, "vcg": 5}]}`)
	p.typeKeys("weight.mass", "1", "1,050")
	p.click("remove-weight", "0")
	p.shows("notices", "Correct the marked entry first")
	if len(p.c.Condition.Weights) != 2 {
		t.Error("the weights moved under the refused text")
	}
}

// An early version stored the text alone, beside the part of it that was a number.
func TestTextThatAnEarlyVersionRefusedWithdrawsTheVerdict(t *testing.T) {
	host := kittest.NewHost()
	host.Stored[saved.LoadingKey("barge")] = `{"format": "plimsoll-autosave/1", "mistyped": "1,050", "condition":
		{"vessel": "barge", "waterDensity": 1.025, "weights": [{"name": "Case", "mass": 1.05, "lcg": 30, "vcg": 9}]}}`
	p := openBarge(t, host)
	p.typeKeys("mass", "WB1", "10")
	p = p.reload()
	p.shows("standing", "No verdict")
	p.shows("notices", "1,050", "I have checked them")
	p.click("kit-discard", "")
	p.reload().shows("standing", "Pass")
}

func TestARescuedLoadingOpensWithItsMarks(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.typeKeys("weight.mass", "0", "1,050")
	other := openBarge(t, kittest.NewHost())
	other.openFile("loading.json", p.host.Stored[saved.LoadingKey("barge")])
	other.expectMarked("opening the file", "1,050")
}

func TestADecimalCommaIsTakenWhereThousandsAreImpossible(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.typeKeys("waterDensity", "", "1,015")
	p.typeKeys("weight.vcg", "0", "5,250")
	if k := p.c.Condition; p.c.Analysis == nil || k.WaterDensity != 1.015 || k.Weights[0].VCG != 5.25 {
		t.Errorf("%v t/m³ and %v m, with the problem %v", k.WaterDensity, k.Weights[0].VCG, p.c.Problem)
	}
}

func TestTheUndoKeysLeaveALoadingThatIsOutOfSight(t *testing.T) {
	for _, view := range []string{"lessons", "setup", "incline"} {
		p := openBarge(t, kittest.NewHost())
		p.typeKeys("mass", "WB1", "2.75")
		p.route("view=" + view)
		p.send(kit.Event{Kind: undo})
		p.route("")
		p.shows("figure-deadweight", "displ. 1754.0 t")
	}
}
