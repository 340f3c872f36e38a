package ui

import (
	"html"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/widgets"
)

// tab is the app with a stand-in for the browser's page, which it builds from the patches alone.
type tab struct {
	*App
	t       testing.TB
	host    *kittest.Host
	regions map[string]string
	frame   Frame
}

func openTab(t testing.TB, host *kittest.Host, start Start) *tab {
	p := &tab{App: New(host, start), t: t, host: host, regions: map[string]string{}}
	p.settle()
	return p
}

func (p *tab) draw() {
	p.frame = p.Frame()
	for _, patch := range p.frame.Patches {
		p.regions[patch.ID] = patch.HTML
	}
}

func (p *tab) settle() {
	p.draw()
	p.Finish(p.host.Finish)
	p.draw()
}

func (p *tab) send(e kit.Event) {
	p.Handle(e)
	p.settle()
}

func (p *tab) typeIn(field, space, text string) {
	p.send(kit.Event{Kind: kit.Input, Action: field, Arg: space, Value: text, Numeric: true})
}

// typeKeys types one key at a time, and then leaves the field.
func (p *tab) typeKeys(field, arg, text string) {
	typed := ""
	for _, key := range text {
		typed += string(key)
		p.typeIn(field, arg, typed)
	}
	p.send(kit.Event{Kind: kit.Leave})
}

func (p *tab) click(action, arg string) { p.send(kit.Event{Kind: kit.Click, Action: action, Arg: arg}) }

func (p *tab) choose(action, value string) {
	p.send(kit.Event{Kind: kit.Change, Action: action, Value: value})
}

func (p *tab) route(fragment string) { p.send(kit.Event{Kind: routed, Value: fragment}) }

// reload opens the page again, at the address that it has now.
func (p *tab) reload() *tab { return openTab(p.t, p.host, Start{Fragment: p.frame.Route}) }

func (p *tab) lacks(region, phrase string) {
	p.t.Helper()
	if text := p.text(region); strings.Contains(text, phrase) {
		p.t.Errorf("%s shows %q: %s", region, phrase, text)
	}
}

var (
	placeholder = regexp.MustCompile(`<\w+ id="([^"]+)" data-keep></\w+>`)
	tag         = regexp.MustCompile(`<[^>]*>`)
)

func (p *tab) html(region string) string {
	return placeholder.ReplaceAllStringFunc(p.regions[region], func(inner string) string {
		return p.html(placeholder.FindStringSubmatch(inner)[1])
	})
}

func (p *tab) text(region string) string {
	return html.UnescapeString(tag.ReplaceAllString(p.html(region), ""))
}

func (p *tab) shows(region string, phrases ...string) {
	p.t.Helper()
	for _, phrase := range phrases {
		if text := p.text(region); !strings.Contains(text, phrase) {
			p.t.Errorf("%s lacks %q: %s", region, phrase, text)
		}
	}
}

// accept presses the button of the notice that offers something.
func (p *tab) accept(offer string) {
	p.t.Helper()
	button := regexp.MustCompile(`data-action="([^"]+)" data-arg="(\d+)">` + regexp.QuoteMeta(html.EscapeString(offer))).FindStringSubmatch(p.html("notices"))
	if button == nil {
		p.t.Fatalf("no notice offers %q: %s", offer, p.text("notices"))
	}
	p.send(kit.Event{Kind: kit.Click, Action: button[1], Arg: button[2]})
}

func (p *tab) openFile(name, text string) {
	p.send(kit.Event{Kind: kit.File, Action: "shell-open", Value: name, Data: []byte(text)})
}

// The barge's first sample displaces 1853.75 t, of which 102.5 t are in WB1.
func openBarge(t *testing.T, host *kittest.Host) *tab {
	return openTab(t, host, Start{Fragment: "#vessel=barge"})
}

func fixture(t *testing.T, name string) string {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestEveryScreenDrawsWithAndWithoutAResult(t *testing.T) {
	for _, text := range []string{"100", "x", "9000"} {
		p := openBarge(t, kittest.NewHost())
		p.typeIn("mass", "WB1", text)
		for _, group := range menu(nil) {
			for _, view := range group.Views {
				p.send(kit.Event{Kind: routed, Value: "#view=" + view.Name})
				if page := p.text("app"); strings.Contains(page, "fault in Plimsoll") || !strings.Contains(page, p.c.Say(view.Title)) {
					t.Errorf("%s with %s t: %s", view.Name, text, page)
				}
			}
		}
	}
}

func TestWhatIsPatchedIsWhatAFreshDrawingGives(t *testing.T) {
	random, p := rand.New(rand.NewPCG(3, 4)), openBarge(t, kittest.NewHost())
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	for step := range 300 {
		switch random.IntN(8) {
		case 0:
			p.send(kit.Event{Kind: kit.Kind(pick("undo", "redo", "leave"))})
		case 1:
			p.send(kit.Event{Kind: kit.Click, Action: pick("details", "space"), Arg: pick("WB1", "WB2", "H1")})
		case 2:
			p.send(kit.Event{Kind: kit.Click, Action: pick("strength", "criterion", "shell-menu"), Arg: "gm"})
		case 3:
			p.send(kit.Event{Kind: kit.Change, Action: "shell-condition", Value: pick("0", "1", "2")})
		case 4:
			p.typeIn(pick("weight.vcg", "weight.mass"), "0", pick("", "3", "9", "900"))
		default:
			p.typeIn(pick("mass", "percent", "sounding"), pick("WB1", "WB2"), pick("", "1", "1.5", "60", "x", "9000"))
		}
		patched := maps.Clone(p.regions)
		p.painter.Forget()
		p.draw()
		for id, fresh := range p.regions {
			if patched[id] != fresh {
				t.Fatalf("step %d left\n%s\nin place of\n%s", step, patched[id], fresh)
			}
		}
	}
}

func TestARouteThatLeadsNowhereStillOpensAShip(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=atlantis&view=nothing&%zz"})
	p.shows("notices", "atlantis")
	if p.frame.Route != "vessel=bulk-carrier" {
		t.Errorf("the route is %q", p.frame.Route)
	}
}

func TestTheKGMarginIsNeverThatOfAnEarlierLoading(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.shows("figure-kgMargin", " m")
	// So near her marks, the height of G is not the headline, and is found after the keystroke.
	p.typeIn("weight.vcg", "0", "2")
	p.Handle(kit.Event{Kind: kit.Input, Action: "weight.mass", Arg: "0", Value: "2200", Numeric: true})
	p.draw()
	p.shows("figure-kgMargin", "…")
	p.typeIn("mass", "WB1", "x")
	p.shows("figure-kgMargin", widgets.Missing)
}

func TestAShipThatIsLostSaysHow(t *testing.T) {
	for state, entry := range map[string][2]string{"Sunk": {"weight.mass", "9000"}, "Capsized": {"weight.vcg", "30"}} {
		p := openBarge(t, kittest.NewHost())
		p.typeIn(entry[0], "0", entry[1])
		p.shows("standing", "Fail", p.c.Say(p.c.Analysis.Result.Reason), state)
		p.shows("curve", state)
		p.shows("tally", "Get advice")
	}
}

func TestAFileThatCannotBeUsedIsNamedAndChangesNothing(t *testing.T) {
	const start = `{"format": "plimsoll-condition/1", "waterDensity": 1.025, "vessel": `
	pontoon := fixture(t, "pontoon.json")
	for _, c := range [][2]string{
		{start + `"barge", "weightz": []}`, "weightz"},
		{start + `"barge", "loads": [{"space": "WB9", "mass": 1}]}`, "WB9"},
		{start + `"barge", "weights": [{"name": "Case", "mass": 1, "lcg": 3}]}`, "vcg"},
		{start + `"tug"}`, "tug"},
		{start, "bad.json"},
		{"", "bad.json"},
		{pontoon[:len(pontoon)/2], "bad.json"},
		{strings.Replace(pontoon, `"lpp": 20`, `"lpp": -20`, 1), "lpp"},
	} {
		p := openBarge(t, kittest.NewHost())
		p.typeIn("mass", "WB1", "2.75")
		p.openFile("bad.json", c[0])
		p.shows("notices", "bad.json was not opened", c[1])
		p.shows("figure-deadweight", "displ. 1754.0 t")
	}
}

func TestAVesselAndHerConditionOpenInEitherOrder(t *testing.T) {
	files := []string{fixture(t, "pontoon.json"), `{"vessel": "pontoon", "waterDensity": 1, "loads": [{"space": "T", "mass": 60}]}`}
	for range 2 {
		p := openBarge(t, kittest.NewHost())
		for _, text := range files {
			p.Handle(kit.Event{Kind: kit.File, Action: "shell-open", Data: []byte(text)})
		}
		p.settle()
		p.shows("figure-draughtMid", "0.800 m")
		slices.Reverse(files)
	}
}

func TestAKeyIsSavedByWhateverComesNext(t *testing.T) {
	for _, next := range []kit.Event{{Kind: caughtUp}, {Kind: hidden}, {Kind: kit.Leave}, {Kind: routed, Value: "vessel=barge"}} {
		p := openTab(t, kittest.NewHost(), Start{})
		p.typeIn("mass", "H3", "6")
		p.send(kit.Event{Kind: kit.Input, Action: "mass", Arg: "H3", Value: "6543", Numeric: true, Keyed: true})
		saved := func() bool { return strings.Contains(p.host.Stored["autosave/bulk-carrier"], "6543") }
		if saved() {
			t.Error("it was saved before its figures were drawn")
		}
		if p.send(next); !saved() {
			t.Errorf("%s saved nothing", next.Kind)
		}
	}
}
