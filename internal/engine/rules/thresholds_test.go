package rules_test

import (
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

// knob changes the box or her loading by one number.
type knob struct {
	passing, failing float64
	turn             func(x float64, v *model.Vessel, c *model.Condition)
}

func cargoAt(gm float64, _ *model.Vessel, c *model.Condition) {
	c.Weights[0].VCG = withGM(gm).Weights[0].VCG
}

var (
	byGM     = knob{4, -0.3, cargoAt}
	byMass   = knob{cargoMass, 2.3 * cargoMass, func(x float64, _ *model.Vessel, c *model.Condition) { c.Weights[0].Mass = x }}
	byLight  = knob{cargoMass, 0, byMass.turn}
	byList   = knob{0, 2, func(x float64, _ *model.Vessel, c *model.Condition) { c.Weights[0].TCG = x }}
	byStern  = knob{30, 16, func(x float64, _ *model.Vessel, c *model.Condition) { c.Weights[0].LCG = x }}
	byHead   = knob{30, 40, byStern.turn}
	byTimber = knob{1, 4, func(x float64, _ *model.Vessel, c *model.Condition) { c.Weights[1].Timber.Height = x }}
	byHold   = knob{50, 120, func(x float64, _ *model.Vessel, c *model.Condition) { c.Loads[0].Percent = &x }}
	// byFlooding moves her cargo under a low opening, so that she trims and floods sooner.
	byFlooding = knob{30, 10, func(x float64, v *model.Vessel, c *model.Condition) {
		v.Openings = []model.Opening{{Name: "Door", X: 0, Y: 6, Z: 6}}
		cargoAt(1, v, c)
		c.Weights[0].LCG = x
	}}
)

// varies stands for a required value that follows from the loading.
var varies = math.NaN()

var thresholds = []struct {
	id       string
	required float64
	knob
}{
	{"area-to-30", 0.055, byGM}, {"area-to-40", 0.090, byGM}, {"area-30-to-40", 0.030, byGM},
	{"gz-from-30", 0.20, byGM}, {"max-gz-angle", 25, byGM}, {"gm", 0.15, byGM},
	{"wind-heel", varies, byList}, {"weather-areas", varies, byGM},
	{"passenger-crowding", 10, byGM}, {"passenger-turning", 10, byGM},
	{"grain-shift-heel", 12, byGM}, {"grain-residual-area", 0.075, byGM}, {"grain-gm", 0.30, byGM},
	{"timber-area-to-40", 0.08, byGM}, {"timber-max-gz", 0.25, byGM}, {"timber-gm", 0.10, byGM},
	{"fishing-area-to-30", 0.055, byGM}, {"fishing-area-to-40", 0.090, byGM}, {"fishing-area-30-to-40", 0.030, byGM},
	{"fishing-gz-from-30", 0.20, byGM}, {"fishing-max-gz-angle", 25, byGM}, {"fishing-gm", 0.35, byGM},
	{"supply-area-to-peak", varies, byGM}, {"supply-area-30-to-40", 0.030, byGM}, {"supply-gz-from-30", 0.20, byGM},
	{"supply-max-gz-angle", 15, knob{4, 0.2, deeply}}, {"supply-gm", 0.15, byGM}, {"supply-stern-freeboard", 0.3, byStern},
	{"towing-self-tripping", varies, byGM}, {"towing-tow-tripping", varies, byFlooding}, {"towing-stern-freeboard", 0.3, byStern},
	{"towing-escort-heel", 15, byGM}, {"towing-escort-to-20", 1.25, byGM}, {"towing-escort-reserve", 1.4, byGM},
	{"cn1960-k", 1, byGM}, {"cn1960-gm", 0, byGM}, {"cn1960-max-gz", 0.25, byGM}, {"cn1960-max-gz-angle", 30, byGM},
	{"cn1960-vanishing-angle", 60, byGM}, {"cn1960-uncut-curve", varies, knob{0.3, 4, cargoAt}}, {"cn1960-crowding-gm", varies, byGM},
	{"cn1960-tug-at-sea", 1, byGM}, {"cn1960-tug-in-harbour", 1, byGM},
	{"cn2020-k", 1, byGM}, {"cn2020-gm", 0.30, byGM}, {"cn2020-gz-from-30", 0.20, byGM}, {"cn2020-max-gz-angle", varies, byGM},
	{"cn2020-max-gz", 0.25, byGM}, {"cn2020-container-heel", varies, byList},
	{"cn2020-crowding", varies, byGM}, {"cn2020-turning", varies, byGM}, {"cn2020-acceleration", 0.25, knob{1, 4, cargoAt}},
	{"naval-wind-speed", 40, byGM},
	{"booklet-minimum-gm", 0.6, byGM}, {"booklet-maximum-kg", varies, byGM}, {"booklet-list", 5, byList},
	{"trim-by-stern", 1.5, byStern}, {"trim-by-head", 0.5, byHead}, {"draught-forward", 2, byLight},
	{"propeller-immersion", 100, byLight}, {"timber-height", 3, byTimber},
	{"load-line", 4.005, byMass}, {"tank-capacity", 101, byHold},
}

// deeply loads her until her deck is near the water, which brings the peak of GZ early.
func deeply(gm float64, v *model.Vessel, c *model.Condition) {
	c.Weights, c.Loads = []model.Weight{{Name: "Cargo", Mass: 1950, LCG: 30, VCG: 5.8 - 1.5*gm}}, nil
	v.Particulars.SummerDraught = 4.5
}

// everything is a box to which every criterion applies.
func everything() (*model.Vessel, model.Condition) {
	v, c := box(), withGM(2, everySet()...)
	v.Type, v.Particulars.ServiceArea = "river-sea container ship", "I"
	v.Limits = &model.OwnLimits{
		MinimumGM:   []model.LimitRow{{Draught: 1, Limit: 0.6}, {Draught: 5, Limit: 0.6}},
		MaximumKG:   []model.LimitRow{{Displacement: 1000, Limit: 5}, {Displacement: 4000, Limit: 4}},
		TrimByStern: new(1.5), TrimByHead: new(0.5), MinimumDraughtFwd: 2, Heel: 5, TimberHeight: 3,
		Propeller: &model.Propeller{X: 1, Z: 1.3, Diameter: 2.4},
	}
	c.Loads = []model.Load{{Space: "H", Percent: new(30.0), StowageFactor: new(1.4)}}
	c.Weights = append(c.Weights, model.Weight{
		Name: "Logs", Mass: 44, LCG: 30, VCG: 5.5, Aft: new(21.0), Fwd: new(39.0),
		WeightRuleData: model.WeightRuleData{Timber: &model.Timber{Breadth: 12, Height: 1}},
	})
	v.TimberDeck = &model.Stretch{Aft: 20, Fwd: 40}
	return v, c
}

func TestEveryCriterionHasALoadingThatJustPassesAndOneThatJustFails(t *testing.T) {
	for _, want := range thresholds {
		t.Run(want.id, func(t *testing.T) {
			at := func(x float64) model.Criterion {
				v, c := everything()
				want.turn(x, v, &c)
				return row(t, judge(t, v, c), want.id)
			}
			passing, failing := want.passing, want.failing
			for range 18 {
				if middle := (passing + failing) / 2; at(middle).Status == model.Pass {
					passing = middle
				} else {
					failing = middle
				}
			}
			passes, fails := at(passing), at(failing)
			wantStatus(t, passes, model.Pass)
			wantStatus(t, fails, model.Fail)
			expect.Near(t, "the margin that just passes", value(passes.Margin), 0.002, 0.002)
			expect.Near(t, "the margin that just fails", value(fails.Margin), -0.002, 0.002)
			if !math.IsNaN(want.required) {
				expect.Near(t, "the required value", value(passes.Required), want.required, 1e-9)
			}
		})
	}
}

func TestNoCriterionIsLeftOutOfTheThresholds(t *testing.T) {
	var tried []string
	for _, threshold := range thresholds {
		tried = append(tried, threshold.id)
	}
	v, c := everything()
	for _, criterion := range judge(t, v, c).Criteria {
		if !slices.Contains(tried, criterion.ID) {
			t.Errorf("%s has no threshold test", criterion.ID)
		}
	}
}
