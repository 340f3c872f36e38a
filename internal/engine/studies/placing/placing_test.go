package placing

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
)

// box is 40 by 10 by 5 m. Her hold is 10 by 8 by 4 m, and a house stands 3 m high on her last 10 m.
func box(t *testing.T) (*stability.Ship, model.Condition) {
	t.Helper()
	ship, err := stability.Prepare(t.Context(), &model.Vessel{
		ID: "box", Name: "Box", Rules: []string{"imo-general"},
		Hull:        &model.Shape{Box: &model.Box{Fwd: 40, Port: -5, Starboard: 5, Top: 5}},
		Particulars: model.Particulars{Lpp: 40, Breadth: 10, Depth: 5, SummerDraught: 3},
		Lightship:   model.Lightship{Mass: 500, LCG: 20, VCG: 3},
		Spaces: []model.Space{{
			ID: "H", Name: "Hold", Kind: model.Hold, Density: 0.5,
			Shape: &model.Shape{Box: &model.Box{Aft: 15, Fwd: 25, Port: -4, Starboard: 4, Bottom: 1, Top: 5}},
		}},
		Windage: []model.WindagePart{
			{Name: "House", Outline: [][2]float64{{30, 5}, {40, 5}, {40, 8}, {30, 8}}},
			{Name: "Bulwark", Outline: [][2]float64{{0, 5}, {30, 5}, {30, 6}, {0, 6}}},
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	return ship, model.Condition{Vessel: "box", WaterDensity: model.SeaWater}
}

func with(t *testing.T, ship *stability.Ship, c model.Condition, goods model.Goods, mass float64, at Spot) model.Condition {
	t.Helper()
	c, err := Put(ship, c, len(c.Weights), New("Load", goods, mass), at)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestALoadRestsOnWhatIsUnderIt(t *testing.T) {
	ship, c := box(t)
	// 14.4 t of boxes are 28.8 m³, which is 4 by 4 by 1.8 m.
	for _, want := range []struct {
		at            Spot
		lcg, tcg, vcg float64
	}{
		{Spot{X: 10}, 10, 0, 5.9},
		{Spot{X: 10, Y: 0.5}, 10, 0.5, 7.7}, // on the first
		{Spot{X: 13}, 14, 0, 5.9},           // beside them
		{Spot{X: 0, Y: 9}, 2, 3, 5.9},       // within her ends and sides
		{Spot{X: 29}, 28, 0, 5.9},           // clear of the house
		{Spot{X: 35}, 35, 0, 8.9},
		{Spot{X: 15, Y: -9, Hold: "H"}, 17, -2, 1.9},
	} {
		c = with(t, ship, c, model.BoxedCatch, 14.4, want.at)
		w := c.Weights[len(c.Weights)-1]
		expect.Near(t, "LCG", w.LCG, want.lcg, 0.011)
		expect.Near(t, "TCG", w.TCG, want.tcg, 0.011)
		expect.Near(t, "VCG", w.VCG, want.vcg, 0.011)
		if w.InHold() == "" {
			expect.Near(t, "side area", w.Windage.Area, 7.2, 0.011)
			expect.Near(t, "its centre", w.Windage.CentroidHeight, want.vcg, 0.011)
		}
	}
	expect.Near(t, "the second, without the first", Without(ship, c, 0).Weights[0].VCG, 5.9, 0.011)
}

func TestFishHaveAFreeSurface(t *testing.T) {
	ship, c := box(t)
	// 20 t are 23 m³: loose, a layer of 4.6 by 10 by 0.5 m; in pounds 3 m wide, 19.2 m² at a depth of 1.2 m.
	loose := with(t, ship, c, model.LooseFish, 20, Spot{X: 10, Y: 3}).Weights[0]
	expect.Near(t, "loose", loose.FreeSurfaceMoment, 4.6*1000/12, 0.1)
	expect.Near(t, "its TCG", loose.TCG, 0, 0)
	pounded := with(t, ship, c, model.PoundedFish, 20, Spot{X: 10}).Weights[0]
	expect.Near(t, "in pounds", pounded.FreeSurfaceMoment, 23/1.2*9/12, 0.1)
}

func TestALoadInAHoldStaysOverItsCargo(t *testing.T) {
	ship, c := box(t)
	c = with(t, ship, c, model.BoxedCatch, 14.4, Spot{X: 20, Hold: "H"})
	// 40 t at 0.5 t/m³ lie 1 m deep. The engine lifts the load even where nothing has settled it.
	c = c.WithLoad(model.Load{Space: "H", Mass: new(40.0), Cargo: model.GeneralCargo})
	expect.Near(t, "KG", fleettest.Calculate(t, ship, c).Result.KG.Value, (1500+40*1.5+14.4*2.9)/554.4, 1e-4)
	expect.Near(t, "settled", Settle(ship, c).Weights[0].VCG, 2.9, 0.011)

	_, err := Put(ship, c, 1, New("More", model.BoxedCatch, 110), Spot{X: 20, Hold: "H"})
	expect.Error(t, err, "room for only 105.6 t")
	full := fleettest.Calculate(t, ship, c.WithLoad(model.Load{Space: "H", Percent: new(99.0), Cargo: model.GeneralCargo}))
	if full.Result.Status == model.Pass {
		t.Error("a hold that cannot take its loads passes")
	}
}

func TestKilogramsAreNoticed(t *testing.T) {
	ship, c := box(t)
	_, err := Put(ship, c, 0, New("Load", model.BoxedCatch, 5000), Spot{X: 10})
	expect.Error(t, err, "in tonnes")
}

func TestATypedWeightKeepsItsHeightWhenItIsMoved(t *testing.T) {
	ship, c := box(t)
	c.Weights = []model.Weight{{
		Name: "Boiler", Mass: 20, LCG: 10, VCG: 7.5, Aft: new(4.0), Fwd: new(16.0),
		Windage: &model.DeckWindage{Area: 60, CentroidHeight: 7.5},
	}}
	moved, _ := Put(ship, c, 0, c.Weights[0], Spot{X: 22})
	expect.Near(t, "VCG", moved.Weights[0].VCG, 7.5, 0.011)
	expect.Near(t, "side area", moved.Weights[0].Windage.Area, 60, 0)
	_, err := Put(ship, c, 0, c.Weights[0], Spot{X: 20, Hold: "H"})
	expect.Error(t, err, "no room")
}

func TestSeededLoadsAreAboardAndNeverTooLow(t *testing.T) {
	for _, id := range []string{"trawler", "tug", "coaster-1960", "barge", "bulk-carrier"} {
		start := fleettest.Samples(t, id)[0]
		ship, p, placed := start.Ship, start.Ship.Vessel.Particulars, 0
		for seed := range uint64(25) {
			random, c := rand.New(rand.NewPCG(seed, 13)), start.Condition
			for range 5 {
				goods := model.Goods(model.Gear.Choices()[random.IntN(8)])
				at, _ := SpotAt(ship, random.Float64()*p.Lpp, (random.Float64()-0.5)*p.Breadth, random.Float64()*1.5*p.Depth)
				mass := 0.05 + 0.05*ship.Vessel.Lightship.Mass*math.Pow(random.Float64(), 3)
				if next, err := Put(ship, c, len(c.Weights), New("Load", goods, mass), at); err == nil {
					c, placed = next, placed+1
				}
			}
			if !reflect.DeepEqual(Settle(ship, c), c) {
				t.Errorf("%s, seed %d: settling again moves a load", id, seed)
			}
			a := fleettest.Calculate(t, ship, c)
			if i := slices.IndexFunc(a.Result.Warnings, func(w model.Warning) bool {
				return w.Area == model.DataArea && w.Severity == model.Doubt
			}); i >= 0 {
				t.Errorf("%s, seed %d: %v", id, seed, a.Result.Warnings[i].Message)
			}
			for i, w := range c.Weights[len(start.Condition.Weights):] {
				checkLoad(t, a, w, c.Weights[len(start.Condition.Weights):][:i])
			}
		}
		if placed < 60 {
			t.Errorf("%s: only %d of 125 were placed", id, placed)
		}
	}
}

func checkLoad(t *testing.T, a *stability.Analysis, w model.Weight, earlier []model.Weight) {
	t.Helper()
	b, _ := BoxOf(w)
	room, lowest := Hull(a.Ship).Bounds(), a.Ship.Vessel.Particulars.Depth
	if hold := a.Ship.Space(w.InHold()); hold != nil {
		room, lowest = hold.Bounds, hold.Bounds.Min.Z
	} else if volume := (b.Fwd - b.Aft + 0.01) * (w.Stow.Breadth + 0.01) * w.Stow.Height; volume < w.Mass*w.Stow.StowageFactor {
		t.Errorf("%+v is too small for %.1f t", b, w.Mass)
	}
	const rounding = 0.02
	if b.Bottom < lowest-rounding || b.Aft < room.Min.X-rounding || b.Fwd > room.Max.X+rounding ||
		b.Port < room.Min.Y-rounding || b.Starboard > room.Max.Y+rounding {
		t.Errorf("%s: %+v lies outside %+v", a.Ship.Vessel.ID, b, room)
	}
	for _, other := range earlier {
		o, _ := BoxOf(other)
		if w.InHold()+other.InHold() == "" && overlaps(b, o) && min(b.Top, o.Top)-max(b.Bottom, o.Bottom) > rounding {
			t.Errorf("%s: %+v runs into %+v", a.Ship.Vessel.ID, b, o)
		}
	}
}
