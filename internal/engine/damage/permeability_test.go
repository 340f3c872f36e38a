package damage_test

import (
	"encoding/json"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/strictjson"
)

// lighter floats at 1.5 m empty and at 4.5 m on her marks, so the rules' draughts are 2.5, 3.7 and 4.5 m.
func lighter(spaces ...model.Space) *model.Vessel {
	v := barge(1.5, 3, spaces...)
	v.Particulars.SummerDraught = 4.5
	return v
}

func hold(aft, fwd float64) model.Space {
	space := box("H", model.Hold, aft, fwd, -breadth/2, breadth/2, 0, depth)
	space.Density = 0
	return space
}

// atDraught makes up her mass with a weight, and opens her first space.
func atDraught(t *testing.T, v *model.Vessel, draught float64, opened model.Opened, loads ...model.Load) *model.Result {
	t.Helper()
	rest := length*breadth*draught*sea - v.Lightship.Mass
	for _, load := range loads {
		rest -= *load.Mass
	}
	opened.Space = v.Spaces[0].ID
	a, err := prepare(t, v).Calculate(model.Condition{
		Vessel: v.ID, WaterDensity: sea, Loads: loads, Damage: []model.Opened{opened},
		Weights: []model.Weight{{Name: "Rest", Mass: rest, LCG: length / 2, VCG: 3}},
	})
	if err != nil {
		t.Fatal(err)
	}
	return &a.Result
}

func TestAHoldsPermeabilityFollowsItsLoadAndHerDraught(t *testing.T) {
	cargo := func(share float64) []model.Load { // the hold takes 576 m³
		return []model.Load{{Space: "H", Mass: new(288 * share), StowageFactor: new(2.0), Cargo: model.BulkCargo}}
	}
	for name, c := range map[string]struct {
		draught, want float64
		loads         []model.Load
	}{
		"empty and deep":     {4.5, 0.95, nil},
		"full and deep":      {4.5, 0.70, cargo(1)},
		"full and partial":   {3.7, 0.80, cargo(1)},
		"full and between":   {4.1, 0.75, cargo(1)},
		"full and light":     {2.5, 0.95, cargo(1)},
		"two fifths, deep":   {4.5, 0.4*0.70 + 0.6*0.95, cargo(0.4)},
		"of no known bulk":   {4.5, 0.25*0.70 + 0.75*0.95, []model.Load{{Space: "H", Mass: new(432.0), VCG: new(2.0)}}},
		"a liquid, and deep": {4.5, 0.95, []model.Load{{Space: "H", Mass: new(500.0), Density: new(1.0), Cargo: model.LiquidCargo}}},
	} {
		for _, opened := range []model.Opened{{ByContents: true}, {Permeability: 0.7}} {
			r := atDraught(t, lighter(hold(26, 34)), c.draught, opened, c.loads...)
			near(t, name, model.Known(r.Damage.Spaces[0].Permeability), c.want, 1e-6)
			kept := c.draught - r.Damage.Spaces[0].Outflow/(length*breadth*sea)
			near(t, name+": draught", r.DraughtMid, kept*length/(length-8*c.want), millimetre)
			if noted := warns(r, "permeability-by-contents"); noted != (!opened.ByContents && c.want > 0.71) {
				t.Errorf("%s, %+v: noted is %v", name, opened, noted)
			}
		}
	}
}

func TestOtherSpacesTakeTheFigureOfTheirUse(t *testing.T) {
	for name, c := range map[string]struct {
		kind                  model.Kind
		density, stored, want float64
	}{
		"tank": {model.Fuel, 1, 0.6, 0.95}, "void": {model.Void, 0, 0, 0.95}, "machinery": {model.Other, 0, 0, 0.85},
		"sludge tank": {model.Other, 1, 0, 0.95}, "store": {model.Other, 0, 0.6, 0.6}, "slip": {model.Void, 0, 0.095, 0.95},
	} {
		v := lighter(across("S", 26, 34))
		v.Spaces[0].Kind, v.Spaces[0].Density = c.kind, c.density
		v.DamageCases = []model.DamageCase{{Name: "S", Damage: []model.Opened{{Space: "S", Permeability: c.stored}}}}
		near(t, name, model.Known(atDraught(t, v, 3, model.Opened{ByContents: true}).Damage.Spaces[0].Permeability), c.want, 0)
	}
}

func TestALowFigureIsDoubtedOnlyWhereItDecides(t *testing.T) {
	// At 0.95 the long hold leaves 22 m of her to bear 2.3 × 60 m²: she would need 6.27 m of depth.
	if r := atDraught(t, lighter(hold(10, 50)), 2.3, model.Opened{Permeability: 0.7}); r.State != model.Sunk {
		t.Errorf("an empty hold at 0.70: %s", r.State)
	}
	r := atDraught(t, lighter(hold(10, 50)), 2.3, model.Opened{Permeability: 0.6})
	near(t, "draught as stated", r.DraughtMid, 2.3*60/36, millimetre)
	i := slices.IndexFunc(r.Warnings, func(w model.Warning) bool { return w.Code == "permeability-low" })
	if r.Status != model.Unknown || i < 0 || r.Warnings[i].Path != "damage[0].permeability" {
		t.Errorf("%s with %+v", r.Status, r.Warnings)
	}
	if r := atDraught(t, lighter(hold(26, 34)), 2.3, model.Opened{Permeability: 0.6}); r.Status != model.Pass {
		t.Errorf("she survives either figure, but is %s with %+v", r.Status, r.Warnings)
	}
}

func TestAFileTellsNoPermeabilityFromZero(t *testing.T) {
	const text = `{"name":"","damage":[{"space":"A"},{"space":"B","permeability":0},{"space":"C","permeability":0.5}]}`
	want := []model.Opened{{Space: "A", ByContents: true}, {Space: "B"}, {Space: "C", Permeability: 0.5}}
	var strict, plain model.DamageCase
	if err := strictjson.Decode(t.Context(), []byte(text), &strict); err != nil || !slices.Equal(strict.Damage, want) {
		t.Errorf("%v: %+v", err, strict)
	}
	if err := json.Unmarshal([]byte(text), &plain); err != nil || !slices.Equal(plain.Damage, want) {
		t.Errorf("%v: %+v", err, plain)
	}
	if written, _ := json.Marshal(strict); string(written) != text {
		t.Errorf("written as %s", written)
	}
	flooded, _ := json.Marshal(model.FloodedSpace{Opened: want[1], Outflow: 2, Floodwater: model.Known(3)})
	if string(flooded) != `{"space":"B","permeability":0,"outflow":2,"floodwater":3}` {
		t.Errorf("a flooded space is written as %s", flooded)
	}
}
