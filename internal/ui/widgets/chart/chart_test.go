package chart

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"
)

func rendered(t *testing.T, c Chart) string {
	t.Helper()
	var m Markup
	text := m.Node(c).String()
	if err := xml.Unmarshal([]byte(text), new(struct{})); err != nil {
		t.Fatal(err, text)
	}
	return text
}

func TestAnAxisFitsItsDataAndEndsOnRoundValues(t *testing.T) {
	x, y := Chart{Y: Axis{Zero: true}, Series: []Series{{Points: []XY{{1013, 0.31}, {1890, 0.77}}}}}.scales()
	if x.low != 1000 || x.high != 1900 || y.low != 0 || math.Abs(y.high-0.8) > 1e-12 {
		t.Errorf("%+v %+v", x, y)
	}
	if got := (scale{low: -0.5, high: 0.5, step: 0.25}); !slices.Equal(got.ticks(), []float64{-0.5, -0.25, 0, 0.25, 0.5}) || got.text(0.5) != "0.50" {
		t.Error(got.ticks(), got.text(0.5))
	}
}

func TestPointsLieWhereThePointerFindsThem(t *testing.T) {
	c := Chart{X: Axis{Min: -10, Max: 90}, Y: Axis{Min: 0, Max: 2}, Points: []Point{{At: XY{15, 1.5}}}}
	if !strings.Contains(rendered(t, c), `cx="25%" cy="25%"`) || c.At(0.25, 0.25) != (XY{15, 1.5}) {
		t.Error(rendered(t, c), c.At(0.25, 0.25))
	}
}

func TestAFigureThatIsNoNumberBreaksTheLine(t *testing.T) {
	c := Chart{X: Axis{Max: 4}, Y: Axis{Max: 1}, Series: []Series{{Points: []XY{{0, 0}, {1, 1}, {2, math.NaN()}, {3, 1}, {4, 0}}}}}
	if text := rendered(t, c); !strings.Contains(text, `d="M0 100L25 0M75 0L100 100"`) {
		t.Error(text)
	}
}

func TestOddDataStillDraws(t *testing.T) {
	for _, points := range [][]XY{nil, {{1, 1}}, {{0, 1e300}, {1e-300, -1e300}}, {{math.Inf(1), math.NaN()}}, {{5, 5}, {5, 5}}} {
		text := rendered(t, Chart{Series: []Series{{Label: "a", Points: points}}, Areas: []Area{{Label: "b", Outline: points}}})
		if strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
			t.Error(points, text)
		}
	}
}

func TestALabelWithNoRoomGoesToTheLegendAsText(t *testing.T) {
	long := "<b>" + strings.Repeat("wide ", 40)
	text := rendered(t, Chart{Name: `"><i>`, Series: []Series{{Label: long, Points: []XY{{0, 0}, {1, 1}}}}})
	if _, legend, _ := strings.Cut(text, "chart-legend"); !strings.Contains(legend, "&lt;b&gt;wide") || strings.Contains(text, "<i>") {
		t.Error(text)
	}
}
