package inclining_test

import (
	"math"
	"slices"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/inclining"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
)

func work(t *testing.T, test inclining.Test, ship *stability.Ship) *inclining.Result {
	t.Helper()
	result, err := inclining.Work(test, ship)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func doubtful(r *inclining.Result) (places [][2]int) {
	for i, shift := range r.Shifts {
		for p, point := range shift.Points {
			if point.Doubtful {
				places = append(places, [2]int{i, p})
			}
		}
	}
	return places
}

func TestTheWorkedTestOf1953(t *testing.T) {
	var test inclining.Test
	if err := files.Read(t.Context(), reference.Read(t, "inclining-1953.json"), inclining.Format, &test); err != nil {
		t.Fatal(err)
	}
	r := work(t, test, nil)
	expect.Near(t, "GM", r.GM, 2.237, 0.0005)
	expect.Near(t, "KG", r.KG, 7.063, 0.0005)
	expect.Near(t, "lightship", r.Lightship.Mass, 4374.87, 0.005)
	expect.Near(t, "lightship KG", r.Lightship.VCG, 7.257, 0.0005)
	expect.Near(t, "error of readings, %", r.Errors.Readings.Value, 1.468, 0.05)
	expect.Near(t, "error of displacement, %", r.Errors.Displacement.Value, 0.18, 0.005)
	if r.Status != model.Pass || doubtful(r) != nil || !warns(r, "incline-surplus") {
		t.Errorf("status %s, with doubts at %v and %v", r.Status, doubtful(r), r.Warnings)
	}
}

// perfect is 1000 t with a GM of exactly 1 m, so that tan θ is a thousandth of the moment.
func perfect() inclining.Test {
	test := inclining.Test{
		Displacement: new(1000.0), KMT: new(6.0), LCG: new(30.0), WaterplaneArea: new(500.0), WaterDensity: new(1.0),
		Pendulums: []inclining.Pendulum{{Length: 4}, {Length: 5}},
		Remove:    []inclining.Item{{Name: "Test weights", Mass: 10, LCG: 30, VCG: 6.5}},
		Add:       []inclining.Item{{Name: "Boat", Mass: 1, LCG: 40, VCG: 9}},
	}
	for _, moment := range []float64{0, 20, 40, 20, 0, -20, -40, -20, 0} {
		test.Shifts = append(test.Shifts, inclining.Shift{Moment: moment, Readings: []float64{0.3 + 0.004*moment, 0.005*moment - 0.1}})
	}
	return test
}

func TestPerfectReadings(t *testing.T) {
	test := perfect()
	test.FreeSurfaceMoment = new(200.0)
	test.Remove = []inclining.Item{{Mass: 300, LCG: 20, TCG: 1, VCG: 1}}
	test.Add = []inclining.Item{{Mass: 100, LCG: 40, VCG: 9}}
	r := work(t, test, nil)
	expect.Near(t, "GM", r.GM, 1, 1e-12)
	expect.Near(t, "KG", r.KG, 4.8, 1e-12)
	expect.Near(t, "mass", r.Lightship.Mass, 800, 1e-9)
	expect.Near(t, "VCG", r.Lightship.VCG, (4800-300+900)/800.0, 1e-9)
	expect.Near(t, "LCG", r.Lightship.LCG.Value, (30000-6000+4000)/800.0, 1e-9)
	expect.Near(t, "TCG", r.Lightship.TCG, -300/800.0, 1e-9)
	expect.Near(t, "total error", r.Errors.Total.Value, 0+0.5+1+1+0.5, 1e-9)
	if r = work(t, perfect(), nil); r.Status != model.Pass || len(r.Warnings) > 0 {
		t.Errorf("status %s, with %v", r.Status, r.Warnings)
	}
}

func TestAnyOneBadReadingIsFoundAndCanBeLeftOut(t *testing.T) {
	for shift := range 9 {
		for pendulum := range 2 {
			test := perfect()
			test.Shifts[shift].Readings[pendulum] += 0.02
			if r := work(t, test, nil); !slices.Equal(doubtful(r), [][2]int{{shift, pendulum}}) || r.Status == model.Pass {
				t.Errorf("shift %d, pendulum %d: status %s, with doubts at %v", shift, pendulum, r.Status, doubtful(r))
			}
			test.Shifts[shift].LeftOut = []int{pendulum + 1}
			if r := work(t, test, nil); math.Abs(r.GM-1) > 1e-12 || r.Status != model.Pass {
				t.Errorf("shift %d, pendulum %d left out: GM %g, status %s", shift, pendulum, r.GM, r.Status)
			}
		}
	}
}

func TestAPoorTestNeverPasses(t *testing.T) {
	for name, c := range map[string]struct {
		spoil func(*inclining.Test)
		want  model.Status
	}{
		"rough water":    {func(t *inclining.Test) { t.DraughtError = new(0.12) }, model.Fail},
		"one shift":      {func(t *inclining.Test) { t.Shifts = t.Shifts[:2] }, model.Unknown},
		"no waterplane":  {func(t *inclining.Test) { t.WaterplaneArea = nil }, model.Unknown},
		"too much heel":  {func(t *inclining.Test) { t.Pendulums = []inclining.Pendulum{{Length: 2}, {Length: 2.5}} }, model.Unknown},
		"a wrong length": {func(t *inclining.Test) { t.Pendulums[0].Length = 5 }, model.Unknown},
	} {
		test := perfect()
		if c.spoil(&test); work(t, test, nil).Status != c.want {
			t.Errorf("%s: status %s, want %s", name, work(t, test, nil).Status, c.want)
		}
	}
}

func TestUnusableRecordsNameThePlace(t *testing.T) {
	for place, spoil := range map[string]func(*inclining.Test){
		"kmt: ":                   func(t *inclining.Test) { t.KMT = nil },
		"displacement: ":          func(t *inclining.Test) { t.Draughts = &inclining.Draughts{} },
		"pendulums[1].length: ":   func(t *inclining.Test) { t.Pendulums[1].Length = 0 },
		"shifts[2].readings: ":    func(t *inclining.Test) { t.Shifts[2].Readings = []float64{0} },
		"shifts[3].readings[1]: ": func(t *inclining.Test) { t.Shifts[3].Readings[1] = 150 },
		"shifts[0].leftOut: ":     func(t *inclining.Test) { t.Shifts[0].LeftOut = []int{3} },
		"add[0].vcg: ":            func(t *inclining.Test) { t.Add[0].VCG = math.NaN() },
		"remove: ":                func(t *inclining.Test) { t.Remove[0].Mass = 1000 },
		"no moment":               func(t *inclining.Test) { t.Shifts = t.Shifts[1:4] },
		"never heels":             func(t *inclining.Test) { t.Shifts = t.Shifts[:1] },
		"against":                 func(t *inclining.Test) { t.Shifts = t.Shifts[:2]; t.Shifts[1].Moment = -20 },
		"below the keel":          func(t *inclining.Test) { t.KMT = new(0.9) },
	} {
		test := perfect()
		spoil(&test)
		_, err := inclining.Work(test, nil)
		expect.Error(t, err, place)
	}
}

func prepare(t *testing.T, vessel *model.Vessel) *stability.Ship {
	t.Helper()
	ship, err := stability.Prepare(t.Context(), vessel)
	if err != nil {
		t.Fatal(err)
	}
	return ship
}

func TestDraughtsOfATrimmedBox(t *testing.T) {
	ship := prepare(t, &model.Vessel{
		ID: "box", Name: "Box", Particulars: model.Particulars{Lpp: 50, Breadth: 10, Depth: 5, SummerDraught: 4},
		Lightship: model.Lightship{Mass: 700, LCG: 25, VCG: 3}, Hull: &model.Shape{Box: &model.Box{Fwd: 50, Port: -5, Starboard: 5, Top: 5}},
	})
	both := func(draught float64) model.DraughtReadings {
		return model.DraughtReadings{Port: new(draught - 0.02), Starboard: new(draught + 0.02)}
	}
	test := perfect()
	test.Displacement, test.KMT, test.LCG, test.WaterplaneArea = nil, nil, nil, nil
	test.Draughts = &inclining.Draughts{Aft: both(2.25), Mid: both(2), Fwd: both(1.75)}
	r := work(t, test, ship)
	kb := 1 + 0.5*0.5/(24*2.0)
	expect.Near(t, "displacement", r.Displacement, 1000, 1e-6)
	expect.Near(t, "KG", r.KG, kb+100/24.0-1, 1e-4)
	expect.Near(t, "LCG", r.LCG.Value, 25-0.5*50/24+(r.KG-kb)*0.5/50, 1e-4)
	expect.Near(t, "TCG", r.TCG, 0.04/10, 1e-9)

	_, err := inclining.Work(test, nil)
	expect.Error(t, err, "draughts: ", "vessel")
	test.Vessel = "other"
	_, err = inclining.Work(test, ship)
	expect.Error(t, err, `"other"`, `"box"`)
}

func practise(t *testing.T, vessel *model.Vessel) {
	ship := prepare(t, vessel)
	for seed := range uint64(40) {
		practice, err := inclining.NewPractice(ship, seed)
		if err != nil {
			t.Fatal(err)
		}
		test, moved := practice.Start(), inclining.Moved{}
		test.Remove[0].Name, test.Remove[1].Name = "Test weights", "Ballast" // as the screen names them
		for _, weight := range inclining.StandardMoves {
			moved[weight] = !moved[weight]
			test.Shifts = append(test.Shifts, practice.Read(moved, len(test.Shifts)))
		}
		fouled := doubtful(work(t, test, ship))
		if len(fouled) != 1 {
			t.Fatalf("seed %d: doubts at %v, want the one fouled pendulum", seed, fouled)
		}
		test.Shifts[fouled[0][0]].LeftOut = []int{fouled[0][1] + 1}
		r, truth := work(t, test, ship), practice.Lightship
		if r.Status != model.Pass {
			t.Errorf("seed %d: status %s, with %v", seed, r.Status, r.Warnings)
		}
		expect.Near(t, "KG, within the test's own error", r.Lightship.VCG, truth.VCG, r.Errors.GM.Value)
		expect.Near(t, "mass", r.Lightship.Mass/truth.Mass, 1, 0.005)
		expect.Near(t, "LCG", r.Lightship.LCG.Value, truth.LCG.Value, 0.001*vessel.Particulars.Lpp)
	}
}

func TestPracticeFindsTheHiddenLightship(t *testing.T) {
	for _, entry := range fleet.List() {
		t.Run(entry.ID, func(t *testing.T) {
			vessel, err := fleet.Vessel(entry.ID)
			if err != nil {
				t.Fatal(err)
			}
			practise(t, vessel)
		})
	}
	for _, name := range []string{"sofia", "dtmb5415"} {
		t.Run(name, func(t *testing.T) {
			vessel, err := files.ReadVessel(t.Context(), reference.Read(t, name+"/vessel.json"))
			if err != nil {
				t.Fatal(err)
			}
			practise(t, vessel)
		})
	}
}

func warns(r *inclining.Result, code string) bool {
	return slices.ContainsFunc(r.Warnings, func(w model.Warning) bool { return w.Code == code })
}

func TestAnUnfinishedShipGivesNoLightship(t *testing.T) {
	for _, c := range []struct {
		name    string
		off, on float64
		status  model.Status
		warning string
	}{
		{"Gear", 1.4, 1.4, model.Pass, ""}, // 0.3% of 990 t is 2.97 t
		{"Gear", 1.6, 1.6, model.Pass, "incline-surplus"},
		{"Gear", 0, 20, model.Pass, "incline-surplus"},
		{"Gear", 49, 49, model.Pass, "incline-surplus"},
		{"Gear", 50, 50, model.Unknown, "incline-unfinished"},
		{"Gear", 250, 150, model.Unknown, "incline-unfinished"},
		{"Ballast, No. 2", 250, 0, model.Pass, ""},
	} {
		test := perfect()
		test.Remove = append(test.Remove, inclining.Item{Name: c.name, Mass: c.off, LCG: 30, VCG: 4})
		test.Add = []inclining.Item{{Name: "Engine", Mass: c.on, LCG: 10, VCG: 2}}
		r := work(t, test, nil)
		if r.Status != c.status || c.warning == "" && len(r.Warnings) > 0 || c.warning != "" && !warns(r, c.warning) {
			t.Errorf("%+v: %s with %v", c, r.Status, r.Warnings)
		}
	}
}
