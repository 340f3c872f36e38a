package main

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// barge is a plain box, so that every figure can be checked by hand.
func barge() design {
	tank := func(id, name string, aft float64) model.Space {
		return model.Space{
			ID: id, Name: name, Kind: model.Ballast, Density: model.SeaWater,
			Shape: new(box(aft, aft+10, -5, 5, 0, 2)), SoundingPipe: &model.Pipe{X: aft + 0.5},
		}
	}
	d := design{model.Vessel{
		ID: "barge", Name: "Box barge", Type: "barge", Source: "A training ship: a plain box, whose answers have closed forms.",
		Particulars: model.Particulars{Lpp: 60, Breadth: 12, Depth: 6, SummerDraught: 4.5, Bilge: model.SharpBilge},
		Frames:      &model.Frames{Spacings: []model.FrameSpacing{{From: 0, Spacing: 0.5}}},
		Lightship:   model.Lightship{Mass: 900, LCG: 30, VCG: 3.2, Distribution: []model.MassBlock{{Aft: 0, Fwd: 60, Mass: 900}}},
		Rules:       []string{"imo-general"},
		Hull:        new(box(0, 60, -6, 6, 0, 6)),
		Spaces: []model.Space{
			tank("WB1", "Aft ballast", 5), tank("WB2", "Forward ballast", 45),
			{ID: "H1", Name: "Hold", Kind: model.Hold, Shape: new(box(22, 38, -6, 6, 0, 6))},
		},
		Openings: []model.Opening{{Name: "Vent, starboard", X: 20, Y: 5, Z: 7.5}, {Name: "Vent, port", X: 20, Y: -5, Z: 7.5}},
		Subdivision: model.Subdivision{
			Bulkheads: []float64{5, 15, 22, 38, 45, 55},
			DamageCases: []model.DamageCase{
				{Name: "Hold", Damage: []model.Opened{{Space: "H1", Permeability: 1}}},
				{Name: "Aft tank", Damage: []model.Opened{{Space: "WB1", Permeability: 1}}},
				{Name: "Hold and forward tank", Damage: []model.Opened{{Space: "H1", Permeability: 1}, {Space: "WB2", Permeability: 1}}},
			},
		},
	}, bargeSamples()}
	levers := []model.Lever{{Heel: 10, GZ: 0.1709}, {Heel: 20, GZ: 0.6332}, {Heel: 30, GZ: 1.1315}, {Heel: 40, GZ: 1.2364}, {Heel: 60, GZ: 0.7088}}
	d.test(d.samples[0], model.Expected{Displacement: new(1853.75), DraughtAft: new(2.7659), DraughtFwd: new(2.2578), Heel: new(4.6306), GZ: levers})
	d.test(d.samples[1], wallSided(2214, (900*3.2+1314*1314*0.8/192/2)/2214))
	d.test(d.samples[2], wallSided(1845, (900*3.2+945*8.95)/1845))
	d.test(d.samples[3], wallSided(2255, (900*3.2+945*8.95+410*1)/2255))
	return d
}

// wallSided gives the closed forms for the level barge, which hold until her bilge comes out.
func wallSided(displacement, kg float64) model.Expected {
	draught := displacement / (model.SeaWater * 60 * 12)
	bm := 12 * 12 / (12 * draught)
	gm := draught/2 + bm - kg
	figure := func(value float64) *float64 { return new(numeric.Round(value, 4)) }
	answers := model.Expected{Displacement: &displacement, DraughtAft: figure(draught), DraughtFwd: figure(draught), KG: figure(kg), GM: figure(gm)}
	for _, heel := range []float64{5, 10, 15, 20} {
		sin, cos := math.Sincos(geometry.Radians(heel))
		answers.GZ = append(answers.GZ, model.Lever{Heel: heel, GZ: numeric.Round(sin*(gm+bm/2*sin*sin/(cos*cos)), 4)})
	}
	return answers
}

func bargeSamples() []sample {
	offCentre := spread("Deck load", 800, 24, 34, 4.5)
	offCentre.TCG = 0.3
	high := []model.Weight{spread("Deck load", 945, 15, 45, 8.95)}
	return []sample{
		{"slack-ballast", "", model.Condition{
			Name:  "Slack ballast and a deck load off centre",
			Note:  "Two slack tanks cost the same GM however much is in them, and 800 t only 0.3 m off the centreline gives her a list.",
			Loads: slices.Concat(tonnes(102.5, "WB1"), tonnes(51.25, "WB2")), Weights: []model.Weight{offCentre},
		}},
		{"even-keel", "", model.Condition{
			Name:  "Level at 3 m",
			Note:  "One to work by hand: 2,214 t floats her at 3 m, with KB 1.5 m and BM = B²/12T = 4 m.",
			Loads: carrying(model.BulkCargo, stowed(0.8, tonnes(1314, "H1"))),
		}},
		{"loll", "gm", model.Condition{
			Name:    "High deck load: loll",
			Note:    "G is above M, so she lolls until her widening waterplane holds her: tan² θ = −2 GM/BM. Fill both tanks right up to cure it.",
			Weights: high,
		}},
		{"loll-cured", "", model.Condition{
			Name:  "High deck load, tanks pressed up",
			Note:  "The same deck load with both tanks full. Try them half full: the free surface takes away more than the weight gives.",
			Loads: filled(100, "WB1", "WB2"), Weights: high,
		}},
	}
}
