package drawing

import (
	"encoding/xml"
	"math"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

func markup(t *testing.T, node g.Node) string {
	t.Helper()
	var m chart.Markup
	text := m.Node(node).String()
	if err := xml.Unmarshal([]byte(text), new(struct{})); err != nil {
		t.Fatal(err)
	}
	if strings.Contains(text, "10000000") {
		t.Error("a coordinate is no number")
	}
	return text
}

func TestATankIsFilledToItsLevelAndTheSeaStandsAtHerDraught(t *testing.T) {
	ship := fleettest.Ship(t, "barge")
	half := []model.Load{{Space: "WB1", Percent: new(50.0)}, {Space: "WB2", Percent: new(50.0)}}
	a := fleettest.Calculate(t, ship, model.Condition{Loads: half})
	text, profile := markup(t, Sheet{ID: "s", Analysis: a}), Of(ship).Profile()
	for what, z := range map[string]float64{"d-contents k-ballast": 1, "d-waterline": 1105 / 1.025 / 720} {
		_, path, _ := strings.Cut(text, what)
		path, _, _ = strings.Cut(path, "/>")
		if y := new(chart.Markup).Raw(" ").Number(profile.Point(0, z).Y).String(); !strings.Contains(path, y) {
			t.Errorf("%s is not at%s: %s", what, y, path)
		}
	}
}

func TestASurfaceStaysLevelAndKeepsItsArea(t *testing.T) {
	tank := outline{{{X: -5}, {X: 5}, {X: 5, Y: 2}, {X: -5, Y: 2}}}
	sin, cos := math.Sincos(0.1)
	expect.Near(t, "wall-sided", tank.levelled(1, XY{X: -sin, Y: cos}), cos, 1e-3)
	expect.Near(t, "on its side", tank.levelled(0.5, XY{X: -1}), -2.5, 1e-3)
}

func TestASectionHeelsToTheRightAndStaysInItsPicture(t *testing.T) {
	for _, entry := range fleet.List() {
		for _, a := range fleettest.Samples(t, entry.ID) {
			for heel := -180.0; heel <= 180; heel += 15 {
				p := Section{Analysis: a, Heel: heel}.Pose()
				if b := outline(p.Hull()).box(); b.left < 0 || b.top < 0 || b.right > SectionWidth || b.bottom > SectionHeight {
					t.Fatalf("%s, %s at %v°: %+v", entry.ID, a.Condition.Name, heel, b)
				}
				y, z := p.At(p.Point(3, 4))
				expect.Near(t, "there and back", math.Hypot(y-3, z-4), 0, 1e-9)
				if heel == 15 && p.Point(1, 0).Y <= p.Point(-1, 0).Y {
					t.Fatal("the starboard side is the high one")
				}
			}
		}
	}
}

func TestEverySpaceIsOneButton(t *testing.T) {
	for _, entry := range fleet.List() {
		for _, a := range fleettest.Samples(t, entry.ID) {
			text := markup(t, Sheet{ID: "s", Analysis: a, Action: "space", Key: true})
			for _, space := range a.Ship.Spaces {
				if strings.Count(text, `data-arg="`+space.ID+`" role="button"`) != 1 {
					t.Errorf("%s: %s", entry.ID, space.ID)
				}
			}
			markup(t, Section{ID: "s", Analysis: a, Heel: 30, Slack: true})
		}
	}
}

func TestAPlanKeepsATankBetweenItsBulkheads(t *testing.T) {
	s := Of(fleettest.Ship(t, "bulk-carrier"))
	for _, d := range s.spaces {
		if parts := d.Shape.Parts; strings.HasPrefix(d.ID, "DB") {
			aft, fwd := s.Plan().Point(parts[0].Box.Aft, 0).X, s.Plan().Point(parts[0].Box.Fwd, 0).X
			if d.plan.box.left < aft-0.1 || d.plan.box.right > fwd+0.1 {
				t.Errorf("%s is drawn at %+v, outside %.1f to %.1f", d.ID, d.plan.box, aft, fwd)
			}
		}
	}
}

func TestScantDataStillDraws(t *testing.T) {
	ship := fleettest.Ship(t, "coaster-1960", func(v *model.Vessel) {
		v.Windage, v.Particulars.Loa = nil, 0
		for i := range v.Spaces {
			space := &v.Spaces[i]
			space.Aft, space.Fwd = nil, nil
			for k := range space.Table {
				space.Table[k].Inertia, space.Table[k].LCG = 0, float64(i-3)*20
			}
		}
	})
	a := fleettest.Calculate(t, ship, fleettest.Samples(t, "coaster-1960")[0].Condition)
	markup(t, Sheet{ID: "s", Analysis: a, Action: "space"})
	markup(t, Section{ID: "s", Analysis: a, Heel: 40, Slack: true})
}

func TestAKeystrokeSendsLittle(t *testing.T) {
	a := fleettest.Samples(t, "bulk-carrier")[0]
	var painter widgets.Painter
	sent := func(mass float64) (size int) {
		typed := fleettest.Calculate(t, a.Ship, a.Condition.WithLoad(model.Load{Space: "DB1P", Mass: &mass}))
		patches, err := painter.Paint(Sheet{ID: "s", Analysis: typed, Action: "space", Key: true})
		if err != nil {
			t.Fatal(err)
		}
		for _, patch := range patches {
			size += len(patch.HTML)
		}
		return size
	}
	if first, next := sent(100), sent(200); next == 0 || next > first/4 {
		t.Errorf("%d bytes at first, and %d for a keystroke", first, next)
	}
}

func TestNamedStatesHavePictures(t *testing.T) {
	ship := fleettest.Ship(t, "barge")
	for state, weight := range map[model.State]model.Weight{
		model.Sunk: {Mass: 9000, VCG: 3}, model.Capsized: {Mass: 900, VCG: 30}, model.Lolling: {Mass: 945, VCG: 8.9}, model.Upright: {Mass: 100, VCG: 3},
	} {
		weight.LCG = 30
		a := fleettest.Calculate(t, ship, model.Condition{Weights: []model.Weight{weight}})
		markup(t, Sheet{ID: "s", Analysis: a})
		picture := State("s", a, words.English)
		if a.Result.State != state || (picture == nil) != (state == model.Upright) {
			t.Fatalf("%s: she is %s", state, a.Result.State)
		}
		if state == model.Sunk {
			if b := outline(picture.(Section).Pose().Hull()).box(); b.top < SeaLevel || b.bottom > SectionHeight {
				t.Errorf("sunk at %+v", b)
			}
		}
	}
}

func TestNamesStayText(t *testing.T) {
	ship := fleettest.Ship(t, "barge", func(v *model.Vessel) {
		v.Name, v.Spaces[0].Name, v.Spaces[0].ID, v.DamageCases = `"><i>`, "</title><i>", `"><i>`, nil
	})
	if text := markup(t, Sheet{ID: "s", Ship: ship, Action: "space", Chosen: []string{`"><i>`, "gone"}}); strings.Contains(text, "<i>") {
		t.Error(text)
	}
}
