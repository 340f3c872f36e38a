package problem

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// MostRows is the most ordinates, or levers, that a problem may have.
const MostRows = 200

// Simpson is a row of ordinates. It has the Interval between whole stations, or the Length over them all.
type Simpson struct {
	Of        Ordinates `json:"of,omitempty"`
	Ordinates []float64 `json:"ordinates"`
	// Stations number the ordinates, as 0, 0.5, 1, 2. Without them the spacing is even.
	Stations []float64 `json:"stations,omitempty"`
	Interval *float64  `json:"interval,omitempty" is:"CI"`
	Length   *float64  `json:"length,omitempty" is:"span"`
}

// Ordinates says what the ordinates measure.
type Ordinates string

// The kinds of ordinate. Half-breadths are the default.
const (
	HalfBreadths Ordinates = "half-breadths"
	Breadths     Ordinates = "breadths"
	Heights      Ordinates = "heights"
	Areas        Ordinates = "areas"
)

// Choices lists the kinds.
func (Ordinates) Choices() []string { return model.Names(HalfBreadths, Breadths, Heights, Areas) }

// Integral is the working of Simpson's rules. Its Figures are the area or volume, and so on.
type Integral struct {
	Stage
	Of Ordinates
	// Rows have the station, ordinate, multiplier and lever, and then a product for each of Sums.
	Rows [][]float64
	Sums []Line
	// Answers are its Figures in order.
	Answers []Line
}

// simpsonRules use # for the share of the interval that goes with the multipliers. The area or volume comes first.
var simpsonRules = map[Ordinates]string{
	HalfBreadths: `
		Ar = 2 × # × Σa
		Ic = 2 ÷ 3 × # × Σc
		Io = 2 × # × CI² × Σi` + waterplaneRules,
	Breadths: `
		Ar = # × Σa
		Ic = # × Σc ÷ 12
		Io = # × CI² × Σi` + waterplaneRules,
	Heights: `
		Ar = # × Σa
		yg = Σs ÷ (2 × Σa)
		Ib = # × Σc ÷ 3
		Io = # × CI² × Σi
		Ig = Io − Ar × xg²`,
	Areas: `
		Vol = # × Σa
		Δ = Vol × ρ ÷ $ton`,
}

const waterplaneRules = `
	Ig = Io − Ar × xg²
	TPC = Ar × ρ ÷ $ton ÷ $cm
	BM = Ic ÷ ∇
	BML = Ig ÷ ∇`

// integrate takes the water's density, and her volume for BM, from the ship.
func (run *solver) integrate(in Simpson) (*stage, *Integral, error) {
	s := &stage{Stage: Stage{Kind: "simpson", Title: words.M("problem.simpson")}, solver: run, before: run.last()}
	s.scope = map[string]*variable{}
	stations, count := in.Stations, len(in.Ordinates)
	if len(stations) == 0 {
		stations = numeric.Stations(count)
	}
	if err := cmp.Or(checkRows(stations, in.Ordinates), s.take("simpson", &in, "", 0)); err != nil {
		return nil, nil, err
	}
	if least := slices.Min(in.Ordinates); least < 0 || slices.Max(in.Ordinates) == 0 {
		return nil, nil, words.M("problem.simpson.negative")
	}
	if !s.has("CI span") {
		return nil, nil, words.M("problem.simpson.no-interval")
	}
	out := &Integral{Of: cmp.Or(in.Of, HalfBreadths)}
	weights, used := numeric.Simpson(stations)
	share, scale := "CI ÷ 3", 3.0
	if slices.Equal(used, []string{"second"}) {
		share, scale = "3 × CI ÷ 8", 8.0/3
	}
	sums := map[Ordinates][]string{Areas: {"Σa", "Σm"}, Heights: {"Σa", "Σm", "Σi", "Σc", "Σs"}}[out.Of]
	if sums == nil {
		sums = []string{"Σa", "Σm", "Σi", "Σc"}
	}
	for i, y := range in.Ordinates {
		m, lever := weights[i]*scale, stations[i]-stations[0]
		products := []float64{y * m, y * m * lever, y * m * lever * lever, y * y * y * m, y * y * m}[:len(sums)]
		out.Rows = append(out.Rows, append([]float64{stations[i], y, m, lever}, products...))
		for k, symbol := range sums {
			v := s.at(symbol)
			v.value, v.state = v.value+products[k], known
		}
	}
	for _, symbol := range sums {
		out.Sums = append(out.Sums, Line{Quantity: bySymbol[symbol], Value: s.value(symbol)})
	}
	s.keep("ρ ∇")
	intervals := plain(stations[count-1]-stations[0], 9)
	s.add("CI = span ÷ " + intervals + "\n !span = CI × " + intervals)
	size, rest, _ := strings.Cut(strings.TrimSpace(simpsonRules[out.Of]), "\n")
	s.addWith(size+"\n xg = CI × Σm ÷ Σa\n xm = xg − span ÷ 2\n"+rest, share)
	if err := s.settle(); err != nil {
		return nil, nil, err
	}
	s.Figures = Figures{}
	for _, r := range s.fired {
		if v := r.target; v.Symbol != "CI" && v.Symbol != "span" {
			v.need()
			s.Figures[v.Key] = v.value
			out.Answers = append(out.Answers, Line{Quantity: v.Quantity, Value: v.value})
		}
	}
	for _, name := range used {
		s.Notes = append(s.Notes, words.M("problem.simpson."+name))
	}
	return s, out, nil
}

// checkRows takes a list that must rise, and the figures that go with it.
func checkRows(rising, figures []float64) error {
	switch {
	case len(figures) < 3 || len(figures) > MostRows:
		return words.M("problem.rows.count", MostRows, len(figures))
	case len(rising) != len(figures):
		return words.M("problem.rows.unequal", len(rising), len(figures))
	}
	for i, x := range rising {
		if !(math.Abs(x) < 1e6 && math.Abs(figures[i]) < 1e6) {
			return words.M("problem.rows.too-large", i+1)
		}
		if i > 0 && x < rising[i-1]+1e-3 {
			return words.M("problem.rows.order", plain(x, 4), plain(rising[i-1], 4))
		}
	}
	return nil
}
