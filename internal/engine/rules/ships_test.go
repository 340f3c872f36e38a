package rules_test

import (
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
)

// The box is 60 × 12 × 5 m and floats at 3 m, so she is wall-sided to 18.4°.
const (
	boxMass = 60 * 12 * 3 * 1.025
	boxBM   = 4.0
	boxKM   = 1.5 + boxBM
	// cargoMass is the part of her weight that a test moves about.
	cargoMass = boxMass / 2
)

// box has the data of every rule set. With her house, her side is 220 m², centred 2.59 m over the water.
func box() *model.Vessel {
	return &model.Vessel{
		ID: "box", Type: "barge",
		Particulars: model.Particulars{Lpp: 60, Breadth: 12, Depth: 5, SummerDraught: 4, BilgeKeelArea: 14.4, ServiceSpeed: 14, ServiceArea: "II"},
		Lightship:   model.Lightship{Mass: boxMass - cargoMass, LCG: 30, VCG: 3},
		Hull:        &model.Shape{Box: &model.Box{Fwd: 60, Port: -6, Starboard: 6, Top: 5}},
		Spaces: []model.Space{{ID: "H", Name: "Hold", Kind: model.Hold,
			Shape: &model.Shape{Box: &model.Box{Aft: 25, Fwd: 35, Port: -4, Starboard: 4, Bottom: 0.5, Top: 4.5}}}},
		Openings: []model.Opening{{Name: "Vent", X: 30, Y: 3, Z: 9}, {Name: "Vent", X: 30, Y: -3, Z: 9}},
		Windage:  []model.WindagePart{{Name: "House", Outline: [][2]float64{{20, 5}, {40, 5}, {40, 10}, {20, 10}}}},
		RuleData: model.RuleData{
			NavalWind: &model.NavalWind{RatedSpeed: 40, RollAngle: new(15.0), HeightFactor: 1.1},
			Passengers: &model.Passengers{
				Count: 300, VCG: 5, Decks: []model.CrowdDeck{{Area: 40, Y: 5, Z: 5}, {Area: 40, Y: 3, Z: 8}},
				HeelShares: &model.HeelShares{Flooding: 0.5, DeckEdge: 0.8, Bilge: 1}, Bilge: &[2]float64{5.5, 0.5},
			},
			Towing: &model.Towing{
				Power: 1500, BollardPull: 600, Drive: model.ShaftDrive, EscortMoment: 2000,
				Hook: &model.Place{X: 24, Z: 7}, Propulsor: &model.Place{X: 2, Z: 1},
			},
			Ice: []model.IceSurface{
				{Kind: model.IceDeck, Area: 600, LCG: 30, VCG: 5}, {Kind: model.IceForeDeck, Area: 100, LCG: 55, VCG: 5},
				{Kind: model.IceBoat, Area: 20, LCG: 30, VCG: 10}, {Kind: model.IceBowSide, Area: 60, LCG: 55, VCG: 4},
				{Kind: model.IceHouseFront, Area: 40, LCG: 40, VCG: 7.5}, {Kind: model.IceRigging, Area: 40, LCG: 30, VCG: 12},
				{Kind: model.IceRigging, Area: 80, LCG: 30, VCG: 14},
			},
		},
	}
}

// withGM loads the box to 3 m.
func withGM(gm float64, sets ...string) model.Condition {
	cargo := model.Weight{Name: "Cargo", Mass: cargoMass, LCG: 30, VCG: 2*(boxKM-gm) - 3, Windage: &model.DeckWindage{}}
	return model.Condition{Rules: sets, Weights: []model.Weight{cargo}}
}

func everySet() []string {
	var ids []string
	for _, set := range rules.Sets {
		ids = append(ids, set.ID)
	}
	return ids
}

// tabled is a booklet vessel with one displacement, whose GZ is given as a function of the heel in radians.
func tabled(ship model.Particulars, mass, kg, gm, lastHeel float64, gz func(float64) float64) *model.Vessel {
	b := &model.Booklet{Density: 1.025}
	var kn []float64
	for heel := 0.0; heel <= lastHeel; heel += 2.5 {
		b.CrossCurves.Heel, kn = append(b.CrossCurves.Heel, heel), append(kn, gz(radians(heel))+kg*math.Sin(radians(heel)))
	}
	for _, share := range []float64{0.9, 1.1} {
		draught := share * ship.SummerDraught
		b.Hydrostatics = append(b.Hydrostatics, model.HydrostaticRow{
			Draught: draught, Displacement: share * mass, LCB: ship.Lpp / 2, LCF: ship.Lpp / 2, KMT: kg + gm, MTC: 50,
		})
		b.CrossCurves.Rows = append(b.CrossCurves.Rows, model.CrossCurveRow{Displacement: share * mass, KN: kn})
		b.Windage = append(b.Windage, model.WindageRow{Draught: draught, Area: 700, CentroidHeight: draught + 4.5})
		b.DeckEdgeAngle = append(b.DeckEdgeAngle, model.AngleRow{Draught: draught, Angle: 25})
	}
	return &model.Vessel{ID: "tabled", Type: "dry-cargo", Particulars: ship, Booklet: b, Lightship: model.Lightship{Mass: mass, LCG: ship.Lpp / 2, VCG: kg}}
}

// cargoShip is the ship of the published test vectors, with any curve.
func cargoShip(gm, lastHeel float64, gz func(float64) float64) *model.Vessel {
	ship := model.Particulars{Lpp: 100, Breadth: 16, Depth: 8, SummerDraught: 6, BilgeKeelArea: 24, ServiceArea: "offshore"}
	return tabled(ship, 6691, 6.4, gm, lastHeel, gz)
}

// sine peaks at 0.4 m at 45°, and has a GM of 0.8 m.
func sine(heel float64) float64 { return 0.4 * math.Sin(2*heel) }

func floodingAt(v *model.Vessel, angle float64) *model.Vessel {
	v.Booklet.FloodingAngle = []model.AngleRow{{Draught: 1, Angle: angle}, {Draught: 10, Angle: angle}}
	return v
}

func under(sets ...string) model.Condition { return model.Condition{Rules: sets} }

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

// wallSided is the box's GZ.
func wallSided(gm, heel float64) float64 {
	return math.Sin(radians(heel)) * (gm + boxBM*math.Pow(math.Tan(radians(heel)), 2)/2)
}

func analyse(t testing.TB, vessel *model.Vessel, condition model.Condition) *stability.Analysis {
	t.Helper()
	ship, err := stability.Prepare(t.Context(), vessel)
	if err != nil {
		t.Fatal(err)
	}
	if condition.Vessel = vessel.ID; condition.WaterDensity == 0 {
		condition.WaterDensity = model.SeaWater
	}
	a, err := ship.Calculate(condition)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func judge(t testing.TB, vessel *model.Vessel, condition model.Condition) model.Result {
	t.Helper()
	return analyse(t, vessel, condition).Result
}

func row(t testing.TB, r model.Result, id string) model.Criterion {
	t.Helper()
	i := slices.IndexFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == id })
	if i < 0 {
		t.Fatalf("no criterion %q", id)
	}
	return r.Criteria[i]
}

func hasRow(r model.Result, id string) bool {
	return slices.ContainsFunc(r.Criteria, func(c model.Criterion) bool { return c.ID == id })
}

func warns(r model.Result, code string) bool {
	return slices.ContainsFunc(r.Warnings, func(w model.Warning) bool { return w.Code == code })
}

// value is not a number where the figure is not known, so it is near nothing.
func value(f model.Figure) float64 { return f.Or(math.NaN()) }

func capsizing(r model.Result, set string) *model.Capsizing { return r.Rules[set].(*model.Capsizing) }

func wantStatus(t testing.TB, c model.Criterion, want model.Status) {
	t.Helper()
	if c.Status != want {
		t.Errorf("%s is %s (%v against %v; %v), want %s", c.ID, c.Status, c.Actual, c.Required, c.Reason, want)
	}
}
