package rules_test

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/words"
)

// anyLoading is the box from light to awash, stiff to capsized, listed either way and with any opening.
func anyLoading(seed uint64) (*model.Vessel, model.Condition) {
	random := rand.New(rand.NewPCG(seed, 3))
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	v, c := everything()
	cargo := &c.Weights[0]
	cargo.Mass, cargo.LCG, cargo.VCG = between(0, 2500), between(26, 34), between(0, 9)
	if random.IntN(3) > 0 {
		cargo.TCG = between(-1, 1) * between(0, 2)
	}
	v.Openings = []model.Opening{{Name: "Vent", X: between(0, 60), Y: between(-6, 6), Z: between(4, 10)}}
	c.Icing, c.WindSpeed, c.ServiceArea = random.IntN(4) == 0, between(0, 80), []string{"I", "II", "III", "sheltered"}[random.IntN(4)]
	return v, c
}

func TestEveryCriterionExplainsItselfInAnyLoading(t *testing.T) {
	for seed := range uint64(300) {
		v, c := anyLoading(seed)
		r := judge(t, v, c)
		if _, err := json.Marshal(r); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		var said []words.Message
		seen := map[string]bool{}
		for _, k := range r.Criteria {
			said = append(append(said, k.Name, k.Reason, k.Caveat), k.Working...)
			switch judged := r.State.Afloat(); {
			case seen[k.ID]:
				t.Errorf("seed %d: two criteria are called %s", seed, k.ID)
			case !k.Actual.Known && k.Status != model.Pass && k.Reason.IsZero():
				t.Errorf("seed %d: %s has no figure and no reason", seed, k.ID)
			case judged && (k.Clause == "" || k.Status == model.Pass && len(k.Working) == 0):
				t.Errorf("seed %d: %s has no clause or no working", seed, k.ID)
			case k.Status == model.Pass && k.Margin.Value < 0:
				t.Errorf("seed %d: %s passes with a margin of %v", seed, k.ID, k.Margin)
			}
			seen[k.ID] = true
		}
		for _, w := range r.Warnings {
			said = append(said, w.Message)
		}
		if r.Wind != nil {
			said = append(append(said, r.Wind.Reason), r.Wind.Working...)
		}
		for _, m := range said {
			for _, text := range []string{words.English.Say(m), words.Chinese.Say(m)} {
				if strings.Contains(text, "NaN") || strings.Contains(text, "Inf") || strings.Contains(text, "%!") || text == m.Key && strings.Contains(text, ".") {
					t.Fatalf("seed %d: %q", seed, text)
				}
			}
		}
	}
}

func TestAListIsJudgedAlikeToEitherSide(t *testing.T) {
	for seed := range uint64(100) {
		v, c := anyLoading(seed)
		r := judge(t, v, c)
		v, c = anyLoading(seed)
		c.Weights[0].TCG, v.Openings[0].Y = -c.Weights[0].TCG, -v.Openings[0].Y
		for i, mirrored := range judge(t, v, c).Criteria {
			if k := r.Criteria[i]; k.Status != mirrored.Status || math.Abs(k.Margin.Value-mirrored.Margin.Value) > 1e-3*(1+math.Abs(k.Margin.Value)) {
				t.Errorf("seed %d: %s is %s by %v, and mirrored is %s by %v", seed, k.ID, k.Status, k.Margin, mirrored.Status, mirrored.Margin)
			}
		}
	}
}

// neverCures fails if a rule set passes the worse ship and not the better.
func neverCures(t *testing.T, harm string, seed uint64, better, worse model.Result) {
	t.Helper()
	passes := func(r model.Result, set string) bool {
		return !slices.ContainsFunc(r.Criteria, func(k model.Criterion) bool { return k.RuleSet == set && k.Status != model.Pass })
	}
	for _, set := range everySet() {
		if passes(worse, set) && !passes(better, set) {
			t.Errorf("seed %d: %s makes %s pass", seed, harm, set)
		}
	}
}

func TestAListOrAnOpeningNeverCuresAFailure(t *testing.T) {
	for seed := range uint64(150) {
		v, c := anyLoading(seed)
		listed := judge(t, v, c)
		v.Openings = nil
		neverCures(t, "an opening", seed, judge(t, v, c), listed)
		listed = judge(t, v, c)
		c.Weights[0].TCG = 0
		neverCures(t, "a list", seed, judge(t, v, c), listed)
	}
}

func TestShorterTablesNeverCureAFailure(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 4))
		height, pace := 0.1+0.7*random.Float64(), 1.5+2.5*random.Float64()
		to := func(lastHeel float64) model.Result {
			v := cargoShip(height*pace, lastHeel, func(heel float64) float64 { return height * math.Sin(pace*heel) })
			v.RuleData, v.Particulars.ServiceSpeed = box().RuleData, 20
			v.Towing.Hook.Z = 11
			grain := model.Weight{Name: "Grain", LCG: 50, VCG: 5, WeightRuleData: model.WeightRuleData{GrainHeelingMoment: 600}}
			return judge(t, v, model.Condition{Rules: everySet(), Weights: []model.Weight{grain}})
		}
		neverCures(t, "a shorter table", seed, to(90), to(10+5*float64(random.IntN(12))))
	}
}

func TestALollingOrCapsizedShipPassesNoRuleSet(t *testing.T) {
	for _, gm := range []float64{-0.001, -0.1, -2} {
		for _, set := range everySet() {
			if r := judge(t, box(), withGM(gm, set)); r.Status != model.Fail {
				t.Errorf("with a GM of %g, %s gives %s", gm, set, r.Status)
			}
		}
	}
}

func TestMissingDataIsUnknownAndIsNamed(t *testing.T) {
	type vessel = *model.Vessel
	for _, lack := range []struct {
		field, ids string
		remove     func(vessel)
	}{
		{"windage", "wind-heel weather-areas cn1960-k cn1960-tug-at-sea cn2020-k naval-wind-speed", func(v vessel) { v.Windage = nil }},
		{"particulars.serviceArea", "cn1960-k cn1960-tug-at-sea cn2020-k cn2020-crowding", func(v vessel) { v.Particulars.ServiceArea = "" }},
		{"serviceArea", "cn1960-k cn2020-k", func(v vessel) { v.Particulars.ServiceArea = "R2" }},
		{"particulars.serviceSpeed", "passenger-turning cn1960-crowding-gm cn2020-turning", func(v vessel) { v.Particulars.ServiceSpeed = 0 }},
		{"passengers", "passenger-crowding cn1960-crowding-gm cn2020-crowding", func(v vessel) { v.Passengers, v.Type = nil, "Ro-ro Ferry" }},
		{"passengers.count", "passenger-crowding", func(v vessel) { v.Passengers.Count = 0 }},
		{"passengers.decks", "passenger-crowding cn1960-crowding-gm", func(v vessel) { v.Passengers.Decks = nil }},
		{"passengers.vcg", "passenger-crowding", func(v vessel) { v.Passengers.VCG = 0 }},
		{"passengers.heelShares", "cn1960-crowding-gm", func(v vessel) { v.Passengers.HeelShares = nil }},
		{"passengers.bilge", "cn1960-crowding-gm", func(v vessel) { v.Passengers.Bilge = nil }},
		{"towing", "cn1960-tug-at-sea cn1960-tug-in-harbour towing-self-tripping towing-tow-tripping", func(v vessel) { v.Towing, v.Type = nil, "tug" }},
		{"towing.power", "cn1960-tug-at-sea cn1960-tug-in-harbour", func(v vessel) { v.Towing.Power = 0 }},
		{"towing.hook", "cn1960-tug-at-sea towing-self-tripping towing-tow-tripping", func(v vessel) { v.Towing.Hook = nil }},
		{"towing.bollardPull", "towing-self-tripping", func(v vessel) { v.Towing.BollardPull = 0 }},
		{"towing.propulsor", "towing-self-tripping", func(v vessel) { v.Towing.Propulsor = nil }},
		{"towing.drive", "towing-self-tripping", func(v vessel) { v.Towing.Drive = "" }},
		{"navalWind.ratedSpeed", "naval-wind-speed", func(v vessel) { v.NavalWind.RatedSpeed = 0 }},
		{"navalWind.rollAngle", "naval-wind-speed", func(v vessel) { v.NavalWind.RollAngle = nil }},
		{"rated wind speed. The vessel's data lacks her angles of roll", "naval-wind-speed", func(v vessel) { v.NavalWind = nil }},
		{"grainHeelingMoment", "grain-shift-heel grain-residual-area", func(vessel) {}},
	} {
		v := box()
		lack.remove(v)
		r := judge(t, v, withGM(2.5, everySet()...))
		for id := range strings.FieldsSeq(lack.ids) {
			wantStatus(t, row(t, r, id), model.Unknown)
			expect.Error(t, row(t, r, id).Reason, lack.field)
		}
	}
}

func TestADeckEdgeThatIsNotKnownProvesNoHeel(t *testing.T) {
	v := cargoShip(0.8, 90, sine)
	v.Booklet.DeckEdgeAngle = nil
	expect.Error(t, row(t, judge(t, v, under("imo-weather")), "wind-heel").Reason, "booklet.deckEdgeAngle")
}

func TestAVerdictOnALostChartOrAnUnverifiedFigureSaysSo(t *testing.T) {
	v, c := everything()
	v.NavalWind.HeightFactor, c.Loads[0].Percent = 0, new(100.0)
	r := judge(t, v, c)
	for id, word := range map[string]string{
		"cn1960-k": "reconstruction", "cn1960-tug-at-sea": "reconstruction", "cn2020-k": "traced", "naval-wind-speed": "unverified",
		"timber-gm": "unverified", "towing-tow-tripping": "unverified", "towing-escort-reserve": "unverified", "grain-shift-heel": "assumed",
	} {
		expect.Error(t, row(t, r, id).Caveat, word)
	}
}

func TestEasierCriteriaDoNotStandInWhereTheyMayNot(t *testing.T) {
	long := cargoShip(0.8, 90, sine)
	long.Particulars.Lpp = 101
	for set, v := range map[string]*model.Vessel{"supply": long, "timber": box(), "grain": box()} {
		condition := withGM(0.12, "imo-"+set)
		if v == long {
			condition.Weights = nil
		} else {
			condition.Loads = []model.Load{{Space: "H", Mass: new(1.0), VCG: new(2.0), LoadRuleData: model.LoadRuleData{Grain: new(false)}}}
		}
		if r := judge(t, v, condition); !hasRow(r, set+"-general-gm") {
			t.Errorf("imo-%s stands in for the general criteria", set)
		}
	}
}

func TestHerBookletsCurveProvesNothingBeyondItsEnds(t *testing.T) {
	v := box()
	v.Limits = &model.OwnLimits{MinimumGM: []model.LimitRow{{Draught: 2, Limit: 1}, {Draught: 2.9, Limit: 0.5}}}
	r := judge(t, v, withGM(2, "imo-general"))
	expect.Error(t, row(t, r, "booklet-minimum-gm").Reason, "2.00 to 2.90 m")

	v.Limits.MinimumGM[1].Draught = 4
	r = judge(t, v, withGM(2))
	expect.Near(t, "least GM", value(row(t, r, "booklet-minimum-gm").Required), 0.75, 1e-6)
	if r.Status != model.Pass {
		t.Errorf("her booklet's curve alone gives %s", r.Status)
	}
}

func TestFullCargoTanksThatTakeHerGMAtFirstDoNotEndHerCurve(t *testing.T) {
	v := box()
	v.Spaces = []model.Space{{ID: "T", Name: "Tank", Kind: model.CargoTank, Density: 1,
		Shape: &model.Shape{Box: &model.Box{Aft: 15, Fwd: 45, Port: -6, Starboard: 6, Bottom: 1, Top: 3}}}}
	for vcg := 3.0; vcg < 9; vcg += 0.05 {
		c := model.Condition{
			Rules: []string{"imo-weather"}, Loads: []model.Load{{Space: "T", Percent: new(98.0)}},
			Weights: []model.Weight{{Name: "Cargo", Mass: 400, LCG: 30, VCG: vcg}},
		}
		if r := judge(t, v, c); r.Status != model.Pass || value(r.VanishingAngle) < 50 {
			t.Errorf("with a GM of %.3f m she is %s, and GZ vanishes at %v", value(r.GM), r.Status, r.VanishingAngle)
		}
	}
}
