package advice

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
)

func roomIn(t *testing.T, a *stability.Analysis, space string, stowageFactor *float64) *Advice {
	return must(Advise(t.Context(), a, model.Question{Goal: model.FillHold, Space: space, StowageFactor: stowageFactor}))
}

func TestRoomEndsAtTheHatchOrAtHerMarks(t *testing.T) {
	cargo := holding("hold", 1000)
	cargo.StowageFactor = new(1.6)
	a := carrying(box(t), 1000, 0, 6, cargo)
	for _, c := range []struct {
		factor *float64
		limit  string
		more   float64
	}{
		{nil, "space", 6400/1.6 - 1000},
		{new(2.0), "space", (6400 - 1600) / 2},
		{new(0.5), "load-line", 100*20*6.005*1.025 - 6000},
	} {
		room := roomIn(t, a, "hold", c.factor).Room
		expect.Near(t, c.limit, room.More, c.more, 0.1)
		if room.Limit != c.limit || must(a.Ship.Calculate(room.Condition)).Result.Status != model.Pass {
			t.Errorf("want a pass up to %s, got %+v", c.limit, room)
		}
	}
}

func TestALittleMoreThanTheRoomFailsAsItSays(t *testing.T) {
	limits := map[string]bool{}
	for _, s := range []ship{bulkCarrier(t), bundled(t, "product-tanker")} {
		for _, sample := range s.samples[:4] {
			a := must(s.Calculate(sample))
			for _, space := range s.Spaces[:3] {
				room := roomIn(t, a, space.ID, nil).Room
				if room == nil {
					continue
				}
				load, _ := room.Condition.Load(space.ID)
				beyond := must(s.Calculate(room.Condition.WithLoad(load.WithMass(room.Mass + 0.2))))
				least, _ := beyond.Result.LeastMargin()
				most := map[model.Kind]float64{model.Hold: 100, model.CargoTank: 98}[space.Kind]
				full := beyond.Weights.In(space).Percent() > most
				if limits[room.Limit] = true; room.Limit == "space" && !full || room.Limit != "space" && (least.ID != room.Limit || least.Status == model.Pass) {
					t.Errorf("%s, %s: it names %s, and %s is %s", sample.Name, space.ID, room.Limit, least.ID, least.Status)
				}
			}
		}
	}
	if len(limits) < 3 {
		t.Errorf("the samples reach only %v", limits)
	}
}

func TestCargoThatMendsAFailureHasALeastToo(t *testing.T) {
	a := carrying(box(t), 3000, 0, 17.5)
	room := roomIn(t, a, "hold", new(0.4)).Room
	if a.Result.Status != model.Fail || room == nil || room.Least <= 0 {
		t.Fatalf("%s, %+v", a.Result.Status, room)
	}
	for mass, want := range map[float64]model.Status{room.Least - 0.2: model.Fail, room.Least: model.Pass} {
		load, _ := room.Condition.Load("hold")
		if got := must(a.Ship.Calculate(room.Condition.WithLoad(load.WithMass(mass)))).Result.Status; got != want {
			t.Errorf("%.1f t: %s", mass, got)
		}
	}
}

func TestAStatedCentreRisesWithTheCargo(t *testing.T) {
	cargo := holding("hold", 1280)
	cargo.VCG = new(2.0)
	a := carrying(box(t), 0, 0, 6, cargo)
	// At 1 m³/t it lies 2 m deep, and the hold's other 8 m have their centre at 7 m.
	load, _ := roomIn(t, a, "hold", new(1.0)).Room.Condition.Load("hold")
	expect.Near(t, "vcg", *load.VCG, (1280*2+5120*7)/6400.0, 1e-3)
	if room := roomIn(t, a, "hold", nil).Room; room.Caveat.IsZero() || room.Limit != "load-line" {
		t.Errorf("without a stowage factor: %+v", room)
	}
}

func TestNoRoomIsGuessed(t *testing.T) {
	ship := box(t)
	obstructed(t, roomIn(t, carrying(ship, 1000, 0, 6), "hold", nil), "stowage factor")
	obstructed(t, roomIn(t, carrying(ship, 8500, 0, 5), "hold", new(1.0)), "does not pass now", "Load line")
}
