package setup

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/ui/kit/kittest"
)

func TestTanksAsYardsGiveThem(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.step(spacesStep)
	d.OpenFile(actionMore, "tank", "WB1.csv", []byte("Sounding,Even keel,1 m by stern,HC1S (m3),LCG from AP,TCG,VCG,Inertia\n"+
		"0,0,0,2,40,0,0,400\n1,100,95,2,40,0,0.5,400\n2,200,195,2,40,0,1,400\n"))
	d.OpenFile(actionMore, "tank", "plan.csv", []byte("Tank,Capacity,LCG from AP,TCG,VCG,Inertia\nFore peak,150,76,0,5,200\n"))
	d.OpenFile(actionMore, "tank", "Hold 1.obj", []byte(
		"v 50000 -5000 1000\nv 70000 -5000 1000\nv 50000 5000 1000\nv 70000 5000 1000\n"+
			"v 50000 -5000 9000\nv 70000 -5000 9000\nv 50000 5000 9000\nv 70000 5000 9000\n"+
			"f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n"))
	d.Shows("Her spaces: 3", "By trim or heel: Trim 1 m by stern", "only when full", "The mesh of Hold 1 holds 1600.0 m³")
	d.use()

	ship := d.Analysis.Ship
	if hold := ship.Space("Hold 1"); hold.Kind != model.Hold || hold.Solid == nil {
		t.Errorf("the mesh is a %s", hold.Kind)
	}
	loading := d.Condition
	loading.Loads = []model.Load{
		{Space: "WB1", Sounding: new(1.5), ReadAt: &model.ReadAt{TrimByStern: 0.4, Heel: 0.5}},
		{Space: "Fore peak", Percent: new(20.0)},
	}
	w, err := ship.Weigh(loading)
	if err != nil {
		t.Fatal(err)
	}
	expect.Near(t, "the reading", w.Loads[0].Volume, 150-0.4*5+0.5*2, 1e-6)
	expect.Near(t, "the slack peak's VCG", w.Loads[1].Centre.Z, 5, 1e-9)
}
