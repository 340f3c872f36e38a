package slips_test

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

func TestFiguresThatBelieTheirNames(t *testing.T) {
	named := func(name string) func(*model.Vessel) {
		return func(v *model.Vessel) {
			tabled(func(_ int, r *model.CapacityRow) { r.Sounding, r.Volume, r.VCG = r.Sounding/3, r.Volume/3, r.VCG/3 })(v)
			v.Spaces[2].Name = name
		}
	}
	half := loaded(model.Load{Space: "T", Percent: new(50.0)})
	for _, name := range []string{"No. 3 wing tank starboard", "WB 3 (P)", "3号压载舱（左）"} {
		doubted(t, barge(t, named(name)), half, "spaces[2].table", "one side")
	}
	doubted(t, barge(t, named("Topside tank")), half, "spaces[2].table", "its own bottom")
	for _, name := range []string{"Wing tanks P&S", "Transport tank", "Ship's ballast"} {
		clean(t, barge(t, named(name)), half)
	}

	slack := model.Weight{Name: "No. 1 ballast (slack)", Mass: 90, LCG: 10, VCG: 0.5}
	doubted(t, barge(t), carrying(slack), "weights[0].freeSurfaceMoment", "slack")
	slack.FreeSurfaceMoment = 850
	clean(t, barge(t), carrying(slack))
}

func TestAWindageCentreThatIsMeasuredFromTheDeck(t *testing.T) {
	boxes := model.Weight{Name: "Boxes", Mass: 700, LCG: 30, VCG: 8, Windage: &model.DeckWindage{Area: 400, CentroidHeight: 4.9}}
	doubted(t, barge(t), carrying(boxes), "weights[0].windage.centroidHeight", "from the deck")
}

func TestAFloodingTableIsHeldToHerDepthAndHerOpenings(t *testing.T) {
	with := func(rows ...model.AngleRow) *stability.Ship {
		return barge(t, func(v *model.Vessel) {
			v.Openings = []model.Opening{{Name: "Vent", X: 30, Y: 5, Z: 7}}
			v.Booklet = &model.Booklet{Density: 1.025, FloodingAngle: rows}
			v.Booklet.CrossCurves.Heel = []float64{0, 20, 40}
			for _, d := range []float64{1, 4} {
				v.Booklet.Hydrostatics = append(v.Booklet.Hydrostatics, model.HydrostaticRow{
					Draught: d, Displacement: 738 * d, LCB: 30, LCF: 30, KMT: d/2 + 12/d, MTC: 36.9,
				})
				v.Booklet.CrossCurves.Rows = append(v.Booklet.CrossCurves.Rows,
					model.CrossCurveRow{Displacement: 738 * d, KN: []float64{0, 2, 3.5}})
			}
		})
	}
	inFeet := with(model.AngleRow{Draught: 3.28, Angle: 55}, model.AngleRow{Draught: 6.56, Angle: 48},
		model.AngleRow{Draught: 9.84, Angle: 39}, model.AngleRow{Draught: 13.1, Angle: 31})
	finding(t, inFeet, "booklet.floodingAngle")
	// At 4 m the vent dips at about atan(3/5) = 31°.
	finding(t, with(model.AngleRow{Draught: 1, Angle: 90}, model.AngleRow{Draught: 4, Angle: 90}), "booklet.floodingAngle[1]")
}

func TestCrowdingDecksMustHoldHerPassengers(t *testing.T) {
	finding(t, fleettest.Ship(t, "barge", func(v *model.Vessel) {
		v.Passengers = &model.Passengers{Count: 400, VCG: 7, Decks: []model.CrowdDeck{{Area: 20, Y: 5, Z: 7}}}
	}), "passengers.decks")
}
