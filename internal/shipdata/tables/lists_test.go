package tables_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/tables"
)

const listHead = "Item,Mass,LCG,VCG\n"

func tonnes(weights []model.Weight) (sum float64) {
	for _, w := range weights {
		sum += w.Mass
	}
	return sum
}

func TestAFreeSurfaceIsKeptUnderAnyHeading(t *testing.T) {
	const row = listHead + "Slack,100,75,4\n"
	for _, heading := range []string{"FRSM", "Frs.Mom.", "Mfs", "FSE (t.m)", "Free Surf. Mt", "自由液面修正 (t.m)", "F.S.M."} {
		same(t, read(t, tables.Loads, withColumn(row, heading, "600"), lpp100).Weights[0].FreeSurfaceMoment, 600.0)
	}
	for _, c := range [][3]string{
		{"Vrije vl. (t.m)", "column:E", "free-surface-moment"}, {"Free surface", "free-surface", "moment"}, {"It (m4)", "density", "1"},
	} {
		file := withColumn(row, c[0], "600")
		same(t, read(t, tables.Loads, file, asks(t, tables.Loads, file, lpp100, c[1], c[2])).Weights[0].FreeSurfaceMoment, 600.0)
	}
	tells(t, read(t, tables.Loads, withColumn(row, "Vertical moment (t.m)", "400"), lpp100), "not used: E")
	tells(t, read(t, tables.Loads, "Tank,Mass,FSM\nWB1P,10,50\n", onBoard), "Free-surface moment is not used")
}

func TestADensityOrASideIsNotDropped(t *testing.T) {
	for _, heading := range []string{"po [t/m3]", "R.D.", "Sp. Gr.", "SF (t/m3)"} {
		same(t, read(t, tables.Loads, "Tank,Volume,"+heading+"\nWB1P,100,1.2\n", onBoard).Loads[0].Density, new(1.2))
	}
	asks(t, tables.Loads, "Tank,Volume,Dichte\nWB1P,100,1.2\n", onBoard, "column:C", "density")
	asks(t, tables.Loads, "Item,Mass,LCG,Off centre,VCG\nCrane,40,70,6,12\n", onBoard, "column:D", "tcg")
}

func TestACapacityIsNoAmount(t *testing.T) {
	table := read(t, tables.Loads, "Tank,Capacity (m3),% of capacity\nWB1P,200,40\n", onBoard)
	same(t, table.Loads, []model.Load{{Space: "WB1P", Percent: new(40.0)}})
	tells(t, table, "not used: B")
	same(t, read(t, tables.Loads, "Tank,Quantity\nWB1P,40%\n201,12 m3\nH1,300\n", onBoard).Loads, []model.Load{
		{Space: "WB1P", Percent: new(40.0)}, {Space: "201", Volume: new(12.0)}, {Space: "H1", Mass: new(300.0)},
	})
}

// The barge's WB1 holds 200 m³ of sea water.
func TestAmountsThatContradictEachOtherAreNamed(t *testing.T) {
	barge, err := fleet.Vessel("barge")
	if err != nil {
		t.Fatal(err)
	}
	for file, want := range map[string]string{
		"Tank,Mass,%\nWB1,102.5,50\n": "", "Tank,Mass,Volume,SG\nWB1,120,100,1.2\n": "",
		"Tank,Mass,%\nWB1,102.5,98\n": "196.0 m³", "Tank,Mass,%\nWB1,102.5,150\n": "150% full",
		"Tank,Mass,Volume,SG\nWB1,100,100,1.2\n":                      "83.3 m³",
		"Tank,Volume,Sounding\nWB1,190,0.2\n":                         "Sounding 0.2",
		"Item,Mass,%,LCG,VCG\nSlops,50,0,40,2\n":                      "both cannot be true",
		"Item,Qty,Unit mass,Total mass,LCG,VCG\nOil,50%,80,80,40,2\n": "give 40.0 t",
	} {
		table := read(t, tables.Loads, file, tables.Options{Lpp: 60, Vessel: barge})
		if tells(t, table, want); (want == "") != (len(table.Slips) == 0) {
			t.Errorf("%q: %v", file, table.Slips)
		}
	}
}

func TestSumsAreLeftOutWhateverTheirNamesAndPlaces(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		above, file, total := rapid.Bool().Draw(rt, "sums first"), listHead, 0.0
		for group := range rapid.IntRange(1, 4).Draw(rt, "groups") {
			var rows string
			var mass, along, up float64
			for item := range rapid.IntRange(2, 5).Draw(rt, "items") {
				m := float64(100+13*item+71*group) + float64(rapid.IntRange(0, 99).Draw(rt, "mass"))/10
				x, z := float64(60+7*item+group), rapid.Float64Range(1, 12).Draw(rt, "vcg")
				rows += fmt.Sprintf("Lot %d-%d,%.1f,%.2f,%.2f\n", group, item, m, x, z)
				mass, along, up = mass+m, along+m*x, up+m*z
			}
			sum := fmt.Sprintf("Gruppe %d,%.1f,%.2f,%.2f\n", group, mass, along/mass, up/mass)
			if total += mass; above {
				file += sum + rows
			} else {
				file += rows + sum
			}
		}
		table, err := tables.Read(t.Context(), tables.Loads, fmt.Appendf(nil, "%sTotal,%.1f\n", file, total), lpp100)
		if err != nil || len(table.Slips) > 0 {
			rt.Fatal(file, err, table.Slips)
		}
		expect.Near(t, "the loads", tonnes(table.Weights), total, 1e-6)
	})
}

func TestARowThatMayBeASumOrALoadIsAskedAbout(t *testing.T) {
	const pair = listHead + "Box 1,20,60,9\nBox 2,20,80,9\n"
	for file, row := range map[string]string{
		pair + "Box 3,40,70,9\n": "4", pair + "Total cargo,500,70,6\n": "4", pair + "Lightship as inclined,900,50,7\n": "4",
	} {
		for answer, weights := range map[string]int{"yes": 3, "no": 2} {
			same(t, len(read(t, tables.Loads, file, asks(t, tables.Loads, file, lpp100, "is-load:"+row, answer)).Weights), weights)
		}
	}
	for _, load := range []string{"Box 3,40,70,12\n", "Deadweight constant,40.9,65,8\n", "Stores,40,15,11\n"} {
		same(t, len(read(t, tables.Loads, pair+load, lpp100).Weights), 3)
	}
	same(t, tonnes(read(t, tables.Loads, listHead+"Total cargo,500,70,6\n", lpp100).Weights), 500.0)
	same(t, len(read(t, tables.Loads, withColumn(pair, "Supplier", "Total"), lpp100).Weights), 2)
	same(t, len(read(t, tables.Loads, "Tank,Mass\nA,50\nB,50\nC,100\n", lpp100).Loads), 3)
}

func TestATotalThatTheRowsDoNotReachIsNamed(t *testing.T) {
	table := read(t, tables.Loads, listHead+"Crane,40,80,12\nCoils,60,30,3\nTOTAL,350,n/a,see note\n", lpp100)
	if tells(t, table, "row 4", "350 t", "100 t"); len(table.Weights) != 2 || !strings.Contains(told(table), "lost") {
		t.Error(table.Weights)
	}
}

func TestAPrintedListKeepsItsColumns(t *testing.T) {
	const aligned = "Item     Weight   LCG     TCG    VCG    FSM\nCrane    42.0     70.00   2.00   14.00  0.0\n" +
		"Slops    20.0     40.00          2.00   55.0\n"
	same(t, read(t, tables.Loads, aligned, lpp100).Weights[1], model.Weight{Name: "Slops", Mass: 20, LCG: 40, VCG: 2, FreeSurfaceMoment: 55})
	tells(t, read(t, tables.Loads, "Item Weight LCG TCG VCG FSM\nCrane 42 70 2 14 0\nSlops 20 40 2 55\n", lpp100), "row 3", "fewer figures")
	_, err := tables.Read(t.Context(), tables.Loads, []byte("Item Weight LCG VCG\nHold 1 400 90 4\nStores 10 15 11\n"), lpp100)
	expect.Error(t, err, "row 2", "5 cells under 4 headings")
}

func TestWhatElseAListMaySay(t *testing.T) {
	want := []model.Weight{{Name: "Crane", Mass: 4.2, LCG: 70, TCG: -3, VCG: 14, FreeSurfaceMoment: 5}}
	for _, file := range []string{
		"All weights in kg\nItem,Weight,LCG,TCG,VCG (KG) m,FSM (kg.m)\nCrane,4200,70,-3,14,5000\n",
		"Item,Side,Weight,LCG,TCG,VCG,FSM\nCrane,Port,4.2,70,3,14,5\n",
	} {
		same(t, read(t, tables.Loads, file, lpp100).Weights, want)
	}
	tells(t, read(t, tables.Loads, listHead+"Crane,4,,14\n", lpp100), "row 2", "no LCG")
	asks(t, tables.Loads, listHead+"Leerschiff,900,48,6\n",
		tables.Options{Lpp: 100, Vessel: &model.Vessel{Lightship: model.Lightship{Mass: 900, VCG: 6}}}, "is-load:2", "no")
	const both = "Departure\n" + listHead + "Fuel 1,200,70,2\nCoils,900,60,5\nArrival\n" + listHead + "Fuel 1,20,70,1\nCoils,900,60,5\n"
	tells(t, read(t, tables.Loads, both, lpp100), "rows 7 to 8", "another condition")
	tells(t, read(t, tables.Loads, withColumn(listHead+"Slops,20,70,2\n", "FSM", "#N/A"), lpp100), "row 2", "#N/A")
}

func TestATankWithNoAmountIsNamed(t *testing.T) {
	tells(t, read(t, tables.Loads, "Tank,Fill %\nWB1P,\nDay tank,50\n", onBoard), "no amount, and stay as they are: WB1P")
}
