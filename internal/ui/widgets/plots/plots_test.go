package plots

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/limits"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// barge floats at 2 m with KG 3.2 m: BM is 6 m and GM 3.8 m.
func barge(t *testing.T, tcg float64) *stability.Analysis {
	return fleettest.Calculate(t, fleettest.Ship(t, "barge"), model.Condition{Weights: []model.Weight{{Mass: 576, LCG: 30, TCG: tcg, VCG: 3.2}}})
}

func TestTheCurveIsTheWallSidedOne(t *testing.T) {
	c := GZ{Analysis: barge(t, 0)}.Chart(words.English)
	bold := c.Series[slices.IndexFunc(c.Series, func(s chart.Series) bool { return s.Weight == chart.Bold })]
	for _, p := range bold.Points {
		if sin, cos := math.Sincos(p.X * math.Pi / 180); math.Abs(p.X) < 15 {
			expect.Near(t, "GZ", p.Y, sin*(3.8+3*sin*sin/cos/cos), 0.002)
		}
	}
	tangent := c.Series[len(c.Series)-1]
	expect.Near(t, "the tangent at one radian", tangent.Points[len(tangent.Points)-1].Y, 3.8, 1e-6)
}

func TestTheShadedAreaIsTheCriterions(t *testing.T) {
	a := barge(t, 0)
	criterion := a.Result.Criteria[0]
	outline, area := GZ{Analysis: a, Criterion: criterion.ID}.Chart(words.English).Areas[0].Outline, 0.0
	for i, p := range outline {
		q := outline[(i+1)%len(outline)]
		area += (q.X - p.X) * (p.Y + q.Y) / 2 * math.Pi / 180
	}
	expect.Near(t, criterion.ID, area, criterion.Actual.Value, 0.001)
}

func TestAListToPortIsDrawnToTheRight(t *testing.T) {
	p := GZ{Analysis: barge(t, -1)}
	if c := p.Chart(words.English); !strings.Contains(c.X.Title, "port") || c.Points[0].At.X <= 0 || p.HeelAt(1) != -c.X.Max {
		t.Errorf("%+v, rest at %+v, right edge %v", c.X, c.Points[0].At, p.HeelAt(1))
	}
	for _, series := range Overlay(words.English, p.Analysis).Series {
		if start := series.Points[0]; start.X == 0 && start.Y >= 0 {
			t.Errorf("the overlay shows her high side, from %+v", start)
		}
	}
}

func TestTheFailingSideOfALimitIsShaded(t *testing.T) {
	point := func(mass float64) limits.Point {
		return limits.Point{Displacement: mass, Found: true, Limit: stability.Limit{GM: 0.5, FluidKG: 6}}
	}
	curves := limits.Curves{Governing: []limits.Point{point(1000), point(2000)}}
	if outline := (Limits{Curves: curves}).Chart(words.English).Areas[0].Outline; outline[3].Y >= 0.5 {
		t.Errorf("GM: %v", outline)
	}
	if outline := (Limits{Curves: curves, KG: true}).Chart(words.English).Areas[0].Outline; outline[3].Y <= 6 {
		t.Errorf("KG: %v", outline)
	}
}

func TestEveryPlotOfEverySampleIsWellFormed(t *testing.T) {
	for _, entry := range fleet.List() {
		samples := fleettest.Samples(t, entry.ID)
		sunk := fleettest.Calculate(t, samples[0].Ship, model.Condition{Weights: []model.Weight{{Mass: 1e6, LCG: 10, VCG: 1}}})
		all := g.Group{Overlay(words.Chinese, samples[0], nil, sunk, samples[1]), GZ{}.Chart(words.English)}
		for _, a := range append(samples, sunk) {
			all = append(all, Strength("strength", a, words.English))
			for _, c := range a.Result.Criteria {
				plot := GZ{Analysis: a, Criterion: c.ID, Cursor: model.Known(20)}
				all = append(all, plot.Chart(words.English), plot.Dynamic(words.English))
			}
		}
		var m chart.Markup
		text := m.Raw("<div>").Node(all).Raw("</div>").String()
		if err := xml.Unmarshal([]byte(text), new(struct{})); err != nil {
			t.Error(entry.ID, err)
		}
		for _, slip := range []string{"NaN", "Inf", "%!", "label.", "10000000"} {
			if i := strings.Index(text, slip); i >= 0 {
				t.Errorf("%s: %s", entry.ID, text[max(0, i-200):i+20])
			}
		}
	}
}
