package tables_test

import (
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

func TestEveryWayOfGivingATank(t *testing.T) {
	want := []model.CapacityRow{
		{LCG: 30, TCG: -4}, {Sounding: 1, Volume: 60, LCG: 30, TCG: -4, VCG: 0.5, Inertia: 180}, {Sounding: 2, Volume: 120, LCG: 30, TCG: -4, VCG: 1, Inertia: 180},
	}
	const rows = "0,0,30,-4,0,0\n1,60,30,-4,0.5,180\n2,120,30,-4,1,180\n"
	for name, file := range map[string]string{
		"clean":               "sounding,volume,lcg,tcg,vcg,inertia\n" + rows,
		"symbols":             "H,V,X,Y,Z,Ix,Iy\n0,0,0,0,0,0,0\n1,60,30,-4,0.5,180,500\n2,120,30,-4,1,180,500\n",
		"Chinese":             "测深(m),容积(m³),重心纵向坐标(m),重心横向坐标(m),重心垂向坐标(m),自由液面惯性矩(m⁴)\n" + rows,
		"Russian":             "Уровень,Объём,Абсцисса ЦТ,Ордината ЦТ,Аппликата ЦТ,Момент инерции\n" + rows,
		"bare centimetres":    "Sounding,Volume,LCG,TCG,VCG,Inertia\n0,0,,,,\n100,60,30,-4,0.5,180\n200,120,30,-4,1,180\n",
		"ullage":              "Ullage (mm),Volume,LCG,TCG,VCG,I (m4)\n0,120,30,-4,1,180\n1000,60,30,-4,0.5,180\n2000,0,30,-4,0,0\n",
		"moment, with masses": "Sounding,Capacity m^3,Capacity tonne,LCG,TCG,VCG,FSM tonne.m\n0,0,0,30,-4,0,0\n1,60,51,30,-4,0.5,153\n2,120,102,30,-4,1,153\n",
		"moment, with title":  "Density 0.85 t/m3\nSounding,Volume,LCG,TCG,VCG,Free surface (t.m)\n0,0,30,-4,0,0\n1,60,30,-4,0.5,153\n2,120,30,-4,1,153\n",
		"masses alone":        "SG = 0.85\nSounding,Weight,LCG,TCG,VCG,Free surface (m4)\n0,0,30,-4,0,0\n1,51,30,-4,0.5,180\n2,102,30,-4,1,180\n",
		"letters":             "Sounding,Volume,LCG,TCG,VCG,Inertia\n0,0,20A,4P,0,0\n1,60,20A,4P,0.5,180\n2,120,20A,4P,1,180\n",
		"port is positive":    "Sounding,Volume,LCG aft of midship,TCG (+ port),VCG,Inertia\n0,0,20,4,0,0\n1,60,20,4,0.5,180\n2,120,20,4,1,180\n",
		"port by its name":    "Tank: No. 2 WB (P)\nSounding,Volume,LCG,TCG,VCG,Inertia\n" + strings.ReplaceAll(rows, "-4", "4"),
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.Tanks, file, lpp100).Spaces[0].Table, want) })
	}

	moments := "Sounding,Volume,LCG,TCG,VCG,FSM\n" + strings.ReplaceAll(rows, "180", "153")
	same(t, read(t, tables.Tanks, moments, asks(t, tables.Tanks, moments, lpp100, "density", "0.85")).Spaces[0].Table, want)
	unnamed := "Sounding,Volume,LCG,TCG,VCG,Free surface\n" + rows
	same(t, read(t, tables.Tanks, unnamed, asks(t, tables.Tanks, unnamed, lpp100, "free-surface", "inertia")).Spaces[0].Table, want)
	asks(t, tables.Tanks, "Sounding,Volume,LCG,TCG,VCG\n1,60,30,-4,0.5\n", lpp100, "free-surface", "")
	asks(t, tables.Tanks, "Sounding,Volume,LCG,TCG,VCG,Inertia\n1,60,-20,-4,0.5,180\n", lpp100, "origin", "")
	asks(t, tables.Tanks, "Sounding,Volume,LCG from midship,TCG,VCG,Inertia\n1,60,20,-4,0.5,180\n", lpp100, "x-positive", "")
	asks(t, tables.Tanks, "Sounding,Volume,LCG,TCG,VCG,Inertia\n"+rows, tables.Options{Lpp: 100, Cautious: true}, "origin", "")
}

func TestTanksAreToldApartAndNamed(t *testing.T) {
	fore, aft := tablestest.Tank(70, 0), tablestest.Tank(10, 0)
	inColumn := func(name, table string) string {
		return strings.ReplaceAll(table[strings.Index(table, "\n"):], "\n", "\n"+name+",")
	}
	for name, file := range map[string]string{
		"sheets": workbook("Fore peak (201)", fore, "HFO2", aft),
		"titles": "Tank tables\nFore peak (201)\n" + fore + "\n\nTank: HFO2\n" + aft,
		"column": "Tank," + strings.Split(fore, "\n")[0] + inColumn("Fore peak (201)", fore) + inColumn("HFO2", aft),
	} {
		var got []string
		for _, space := range read(t, tables.Tanks, file, lpp100).Spaces {
			got = append(got, fmt.Sprint(space.ID, "|", space.Name, "|", space.Kind, "|", space.Density, "|", len(space.Table), "|", space.Table[1].LCG))
		}
		t.Run(name, func(t *testing.T) {
			same(t, got, []string{"201|Fore peak (201)|ballast|1.025|5|70", "HFO2|HFO2|fuel|0.97|5|10"})
		})
	}
	numbered := read(t, tables.Tanks, workbook("1.1", fore, "T2", aft, "Trim tank 3", aft), lpp100).Spaces
	same(t, []string{numbered[0].ID, numbered[1].ID, numbered[2].ID}, []string{"1.1", "T2", "Trim tank 3"})
	for name, kind := range map[string]model.Kind{"No.1 Cargo Hold": model.Hold, "No.3 hold bilge well": model.Other, "Hold 3 WB tank": model.Other, "第一货舱": model.Hold} {
		if got := read(t, tables.Tanks, fore, tables.Options{Name: "tables/" + name + ".csv"}).Spaces[0]; got.Name != name || (got.Kind == model.Hold) != (kind == model.Hold) {
			t.Errorf("%s is a %s called %s", name, got.Kind, got.Name)
		}
	}
}

func TestTooManyTanksAreRefused(t *testing.T) {
	file := "Tank,Sounding,Volume,LCG,VCG,Inertia\n"
	for i := range 1001 {
		file += fmt.Sprintf("T%d,1,60,70,0.5,180\n", i)
	}
	_, err := tables.Read(t.Context(), tables.Tanks, []byte(file), lpp100)
	expect.Error(t, err, "1001", "1000")
}
