package tables_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
)

func refuses(t *testing.T, kind tables.Kind, file string, o tables.Options, phrase string) {
	t.Helper()
	if _, err := tables.Read(t.Context(), kind, []byte(file), o); err == nil || !strings.Contains(err.Error(), phrase) {
		t.Errorf("%q gave %v, want %q", file, err, phrase)
	}
}

func limit(x, shear, hogging, sagging float64) model.StrengthLimit {
	return model.StrengthLimit{X: x, ShearMin: -shear, ShearMax: shear, BendingMin: -sagging, BendingMax: hogging}
}

var (
	atSea     = []model.StrengthLimit{limit(20, 9810, 196200, 147150), limit(80, 19620, 294300, 245250)}
	inHarbour = []model.StrengthLimit{limit(20, 19620, 392400, 294300), limit(80, 39240, 588600, 490500)}
)

const (
	limitHeadings = "x from AP (m),Shear + (t),Shear - (t),Hogging (t·m),Sagging (t·m)\n"
	seaRows       = "20,1000,-1000,20000,-15000\n80,2000,-2000,30000,-25000\n"
	harbourRows   = "20,2000,-2000,40000,-30000\n80,4000,-4000,60000,-50000\n"
)

func TestStrengthLimitsAsManualsPrintThem(t *testing.T) {
	for name, file := range map[string]string{
		"tonnes":           limitHeadings + seaRows,
		"kilonewtons":      "x (m),SF max (kN),SF min (kN),BM hog (kNm),BM sag (kNm)\n20,9810,-9810,196200,-147150\n80,19620,-19620,294300,-245250\n",
		"no minus":         limitHeadings + strings.ReplaceAll(seaRows, "-", ""),
		"sagging positive": limitHeadings + "20,1000,-1000,-20000,15000\n80,2000,-2000,-30000,25000\n",
		"sagging first":    "x (m),Sagging t.m,Hogging t.m,Shear ± t\n80,25000,30000,2000\n20,15000,20000,1000\n",
		"thousands":        "x (m),Shear (MN),Hogging (10³ kN·m),Sagging (kNm x 1000)\n20,9.81,196.2,-147.15\n80,19.62,294.3,-245.25\n",
		"stacked":          "Frame,From midship,Shear force,,Bending moment,\n,+ fwd,Pos.,Neg.,Hog,Sag\nNo.,m,t,t,t-m,t-m\n33,-30,1000,-1000,20000,-15000\n133,30,2000,-2000,30000,-25000\n",
		"units in a title": "\"Shear in t, bending in t·m\"\nx (m),Shear +,Shear -,Hogging,Sagging\n" + seaRows,
		"beside results":   "x (m),Actual shear (t),Shear (t),Shear %,Hogging (t·m),Sagging (t·m)\n20,-5,1000,1,20000,-15000\n80,7,2000,1,30000,-25000\n",
		"Chinese":          "距尾垂线(m),许用剪力(t),中拱弯矩(t·m),中垂弯矩(t·m)\n20,1000,20000,-15000\n80,2000,30000,-25000\n",
		"Russian":          "x от КП м;Перерезывающая сила, тс;Момент при перегибе, тс·м;Момент при прогибе, тс·м\n20;1000;20000;-15000\n80;2000;30000;-25000\n",
		"two tables":       "x (m),Shear + (t),Shear - (t)\n20,1000,-1000\n80,2000,-2000\n\nx (m),Hogging (t·m),Sagging (t·m)\n20,20000,-15000\n80,30000,-25000\n",
		"across":           "x (m),20,80\nShear (t),1000,2000\nHogging (t·m),20000,30000\nSagging (t·m),-15000,-25000\n",
	} {
		t.Run(name, func(t *testing.T) {
			same(t, read(t, tables.StrengthLimits, file, lpp100).Strength, model.StrengthLimits{Sea: atSea})
		})
	}
}

func TestHarbourLimitsAreNeverTakenForThoseAtSea(t *testing.T) {
	const beside = "20,1000,20000,-15000,2000,40000,-30000\n80,2000,30000,-25000,4000,60000,-50000\n"
	for name, file := range map[string]string{
		"titles":        "Seagoing\n" + limitHeadings + seaRows + "Harbour\n" + limitHeadings + harbourRows,
		"harbour first": "In port\n" + limitHeadings + harbourRows + "At sea\n" + seaRows,
		"sheets":        workbook("Sea", limitHeadings+seaRows, "Harbour", limitHeadings+harbourRows),
		"side by side":  ",Seagoing,,,Harbour,,\nx,Shear,Hog,Sag,Shear,Hog,Sag\nm,t,t·m,t·m,t,t·m,t·m\n" + beside,
	} {
		t.Run(name, func(t *testing.T) {
			same(t, read(t, tables.StrengthLimits, file, lpp100).Strength, model.StrengthLimits{Sea: atSea, Harbour: inHarbour})
			same(t, read(t, tables.HarbourLimits, file, lpp100).Strength, model.StrengthLimits{Harbour: inHarbour})
		})
	}
	only := model.StrengthLimits{Harbour: inHarbour}
	same(t, read(t, tables.StrengthLimits, "Harbour limits\n"+limitHeadings+harbourRows, lpp100).Strength, only)
	asks(t, tables.StrengthLimits, limitHeadings+harbourRows+"These limits hold only in harbour\n", lpp100, "limits-for", "")
	asks(t, tables.StrengthLimits, "Condition,"+limitHeadings+"Harbour,20,2000,-2000,40000,-30000\n", lpp100, "limits-for", "")
	same(t, read(t, tables.StrengthLimits, ",Harbour,,,\n"+limitHeadings+harbourRows, lpp100).Strength, only)
	same(t, read(t, tables.StrengthLimits, "Harbour limits,MV Box\n"+limitHeadings+harbourRows, lpp100).Strength, only)
	same(t, read(t, tables.StrengthLimits, limitHeadings+harbourRows, tables.Options{Lpp: 100, Name: "harbour.csv"}).Strength, only)
	same(t, read(t, tables.HarbourLimits, limitHeadings+harbourRows, lpp100).Strength, only)
	refuses(t, tables.StrengthLimits, limitHeadings+seaRows+harbourRows, lpp100, "with other figures")
	refuses(t, tables.HarbourLimits, "At sea\n"+limitHeadings+seaRows, lpp100, "only limits at sea")
}

func TestWhatStrengthLimitsDoNotSayIsAsked(t *testing.T) {
	const kind = tables.StrengthLimits
	file := "x (m),Shear +,Shear -,Hogging,Sagging\n" + seaRows
	o := asks(t, kind, file, asks(t, kind, file, lpp100, "unit:shear", "t"), "unit:bending", "t.m")
	same(t, read(t, kind, file, o).Strength.Sea, atSea)

	file = strings.ReplaceAll(limitHeadings, "t·m", "kN·m") + seaRows
	same(t, read(t, kind, file, asks(t, kind, file, lpp100, "unit:bending", "t.m")).Strength.Sea, atSea)
	asks(t, kind, strings.ReplaceAll(limitHeadings, "t·m", "100 t·m")+seaRows, lpp100, "unit:bending", "")

	file = "x (m),Shear (t),BM max (t·m),BM min (t·m)\n20,1000,15000,-20000\n80,2000,25000,-30000\n"
	same(t, read(t, kind, file, asks(t, kind, file, lpp100, "bending-positive", "sagging")).Strength.Sea, atSea)

	file = limitHeadings + "20,1000,-3000,20000,-15000\n80,2500,-2000,30000,-25000\n"
	same(t, read(t, kind, file, asks(t, kind, file, lpp100, "shear-positive", "lesser")).Strength.Sea, atSea)
	same(t, read(t, kind, file, asks(t, kind, file, lpp100, "shear-positive", "buoyancy")).Strength.Sea[0].ShearMax, 29430.0)

	file = strings.Replace(limitHeadings, "x from AP (m)", "Position", 1) + seaRows
	same(t, read(t, kind, file, asks(t, kind, file, lpp100, "positions", "length")).Strength.Sea, atSea)
	refuses(t, kind, strings.Replace(file, "Position", "Frame", 1), lpp100, "frame numbers")
	asks(t, kind, "x (m),Shear (t),Hogging (t·m)\n20,1000,20000\n80,2000,30000\n", lpp100, "column", "")
	refuses(t, kind, "x (m),Shear (t),Bending (t·m)\n20,1000,20000\n80,-2000,30000\n", lpp100, "cannot be negative")
	refuses(t, kind, "x (m),Shear + (t),Shear - (t)\n20,1000,-1000\n80,2000,-2000\n", lpp100, "both shear and bending")
	refuses(t, kind, limitHeadings+seaRows+"90,1000,,20000,-15000\n", lpp100, "row 4")
	refuses(t, kind, limitHeadings+seaRows+"190,1000,-1000,20000,-15000\n", lpp100, "outside the ship")
}

func TestFrameNumbersAreReadByHerFrames(t *testing.T) {
	framed := tables.Options{Lpp: 100, Vessel: &model.Vessel{Particulars: model.Particulars{Lpp: 100}, Frames: &model.Frames{
		Zero: -4, Spacings: []model.FrameSpacing{{From: 0, Spacing: 0.6}, {From: 40, Spacing: 0.75}},
	}}}
	const file = "Frame No.,Shear (t),Hogging (t·m),Sagging (t·m)\n40,1000,20000,-15000\n120,2000,30000,-25000\n"
	same(t, read(t, tables.StrengthLimits, file, framed).Strength.Sea, atSea)
}

func TestShearAndBendingAtTheirOwnStations(t *testing.T) {
	got := read(t, tables.StrengthLimits, limitHeadings+"20,1000,-1000,20000,-15000\n50,,,40000,-30000\n80,2000,-2000,30000,-25000\n", lpp100)
	same(t, got.Strength.Sea[1], limit(50, 14715, 392400, 294300))
}

func TestStrengthLimitsComeBackWhateverTheirUnitsAndSigns(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 60 {
		unit := random.IntN(3)
		force, factor := []string{"kN", "t", "MN"}[unit], []float64{1, 9.81, 1000}[unit]
		signs := [][2]float64{{1, -1}, {1, 1}, {-1, 1}}[random.IntN(3)]
		file := fmt.Sprintf("x from FP + aft (m)\tShear (%[1]s)\tHogging (%[1]s·m)\tSagging (%[1]s·m)\n", force)
		var want []model.StrengthLimit
		for x := 5.0; x < 100; x += 5 + 30*random.Float64() {
			l := limit(x, 1e4*(1+random.Float64()), 2e5*(1+random.Float64()), 2e5*(1+random.Float64()))
			want = append(want, l)
			file += fmt.Sprintf("%.6f\t%.6f\t%.6f\t%.6f\n", 100-x, l.ShearMax/factor, signs[0]*l.BendingMax/factor, -signs[1]*l.BendingMin/factor)
		}
		got := read(t, tables.StrengthLimits, file, lpp100).Strength.Sea
		for i, l := range want {
			expect.Near(t, "x", got[i].X, l.X, 1e-5)
			expect.Near(t, "shear", got[i].ShearMin, l.ShearMin, 0.01)
			expect.Near(t, "hogging", got[i].BendingMax, l.BendingMax, 0.01)
			expect.Near(t, "sagging", got[i].BendingMin, l.BendingMin, 0.01)
		}
	}
}

func TestALightshipDistribution(t *testing.T) {
	want := []model.MassBlock{{Aft: 0, Fwd: 25, Mass: 500}, {Aft: 25, Fwd: 100, Mass: 750}}
	for name, file := range map[string]string{
		"masses":       "Item,Aft end (m),Fore end (m),Weight (t)\nStern,0,25,500\nRest,25,100,750\nTotal,,,1250\n",
		"from and to":  "From (m),To (m),Mass (kg)\n0,25,500000\n25,100,750000\n0,100,1250000\n",
		"per metre":    "x start (m),x end (m),Weight (t/m)\n0,25,20\n25,100,10\n",
		"from midship": "Aft end from midship + fwd (m),Fwd end from midship + fwd (m),Weight (kN)\n-50,-25,4905\n-25,50,7357.5\n",
		"a curve":      "x (m),Weight (t/m)\n0,15\n25,25\n25,10\n100,10\n",
		"and frames":   "From frame,To frame,From (m),To (m),Mass\n0,41,0,25,500\n41,166,25,100,750\n",
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.Distribution, file, lpp100).Distribution, want) })
	}
	const stations = "From station,To station,Mass (t)\n15,20,500\n0,15,750\n"
	same(t, read(t, tables.Distribution, stations, asks(t, tables.Distribution, stations, lpp100, "origin", "fp")).Distribution, want)
	refuses(t, tables.Distribution, "From frame,To frame,Mass (t)\n0,41,500\n41,90,750\n", lpp100, "frame numbers")
	asks(t, tables.Distribution, "From,To,Mass (t)\n0,41,500\n41,90,750\n", lpp100, "positions", "")
	asks(t, tables.Distribution, "x (m),Mass (t)\n10,500\n70,750\n", lpp100, "column", "")
}

func TestBonjeanCurvesInAnyLayout(t *testing.T) {
	want := &model.Bonjean{Draughts: []float64{1, 2.5, 4}, Stations: []model.BonjeanStation{
		{X: 0, Areas: []float64{0, 5, 12}}, {X: 50, Areas: []float64{16, 40, 64}}, {X: 100, Areas: []float64{2, 6, 11}},
	}}
	const byStation, byDraught = "0,0,5,12\n50,16,40,64\n100,2,6,11\n", "1,0,16,2\n2.5,5,40,6\n4,12,64,11\n"
	for name, file := range map[string]string{
		"draughts across": "x (m),1,2.5,4\n" + byStation,
		"labelled":        "Bonjean curves\nx from AP,T=1 m,T=2.5 m,T=4 m\n" + byStation,
		"stacked":         "x (m),Draught (m),,\n,1,2.5,4\n0,,5,12\n50,16,40,64\n100,2,6,11\n",
		"stations across": "Draught \\ x from AP,0,50,100\n" + byDraught,
		"halves":          "Half areas\nx (m),1,2.5,4\n0,0,2.5,6\n50,8,20,32\n100,1,3,5.5\n",
		"two pages":       "x (m),1,2.5\n0,0,5\n50,16,40\n100,2,6\n\nx (m),2.5,4\n0,5,12\n50,40,64\n100,6,11\n",
		"labelled pages":  "x (m),T=1 m,T=2.5 m\n0,0,5\n50,16,40\n100,2,6\nx (m),T=2.5 m,T=4 m\n0,5,12\n50,40,64\n100,6,11\n",
		"commas":          "x (m);1,0;2,5;4,0\n" + strings.ReplaceAll(byStation, ",", ";"),
		"a list":          "x (m),Draught (m),Area (m2)\n0,1,0\n0,2.5,5\n0,4,12\n50,1,16\n50,2.5,40\n50,4,64\n100,1,2\n100,2.5,6\n100,4,11\n",
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.Bonjean, file, lpp100).Bonjean, want) })
	}
	const numbered = "Draught (m),Station,,\n,0,10,20\n" + byDraught
	same(t, read(t, tables.Bonjean, numbered, asks(t, tables.Bonjean, numbered, lpp100, "origin", "ap")).Bonjean, want)
	refuses(t, tables.Bonjean, "x (m),1,2.5,4\n0,0,5,12\n50,16,4,64\n100,2,6,11\n", lpp100, "row 3: the area falls")
	refuses(t, tables.Bonjean, "x (m),1,2.5,4\n0,0,5,12\n50,16,,64\n100,2,6,11\n", lpp100, "row 3")
	asks(t, tables.Bonjean, "x (m),1,two,4\n0,0,5,12\n10,16,40,64\n20,20,46,71\n", lpp100, "column", "")
	retyped := tables.Options{Lpp: 100, Answers: files.Answers{"retype:3C": "40"}}
	same(t, read(t, tables.Bonjean, "x (m),1,2.5,4\n0,0,5,12\n50,16,4,64\n100,2,6,11\n", retyped).Bonjean, want)
}

func TestHerHydrostaticsTellHalfSectionsFromWholeOnes(t *testing.T) {
	box := tables.Options{Lpp: 100, Booklet: &model.Booklet{
		Density: 1.025, Hydrostatics: []model.HydrostaticRow{{Draught: 3, Displacement: 100 * 16 * 3 * 1.025}},
	}}
	halves := read(t, tables.Bonjean, "x (m),2,4\n0,16,32\n100,16,32\n", box)
	same(t, halves.Bonjean.Stations[1].Areas, []float64{32, 64})
	same(t, len(halves.Slips), 0)
	if slips := read(t, tables.Bonjean, "x (m),2,4\n0,24,48\n100,24,48\n", box).Slips; len(slips) != 1 || !strings.Contains(slips[0].Error(), "75%") {
		t.Error(slips)
	}
}

var withSpaces = tables.Options{Lpp: 100, Vessel: &model.Vessel{Spaces: []model.Space{
	{ID: "H1", Name: "No. 1 hold"}, {ID: "WB1P", Name: "Ballast 1, port"}, {ID: "WB1S", Name: "Ballast 1, starboard"},
}}}

func TestPipesAndSensors(t *testing.T) {
	same(t, read(t, tables.SoundingPipes, "Tank,x from AP (mm),y (mm)\nWB1P,70000,2000\nWB1S,70000,-2000\n", withSpaces).Gauges, []tables.Gauge{
		{Space: "WB1P", Pipe: &model.Pipe{X: 70, Y: -2}}, {Space: "WB1S", Pipe: &model.Pipe{X: 70, Y: 2}},
	})
	same(t, read(t, tables.Sensors, "Tank,Position,,\n,x (m),y (m),z (m)\nHold 1,70,2 P,0.1\n", withSpaces).Gauges,
		[]tables.Gauge{{Space: "H1", Sensor: &model.Sensor{X: 70, Y: -2, Z: 0.1}}})
	asks(t, tables.Sensors, "Tank,x (m),y (m),Height above tank bottom (m)\nH1,70,0,0.1\n", withSpaces, "column", "")
	refuses(t, tables.SoundingPipes, "Tank,x (m),y (m)\nWB2P,70,-2\n", withSpaces, "the nearest is “WB1P”")
	refuses(t, tables.SoundingPipes, "Tank,x (m),y (m)\nH1,70,-2\nH1,71,2\n", withSpaces, "listed twice")
}

func TestDamageCasesLoseNoSpace(t *testing.T) {
	opened := func(id string) model.Opened { return model.Opened{Space: id, ByContents: true} }
	want := []model.DamageCase{
		{Name: "Side", Damage: []model.Opened{opened("H1"), opened("WB1P")}}, {Name: "Tank 2", Damage: []model.Opened{opened("WB1S")}},
	}
	for name, file := range map[string]string{
		"lists":     "Damage cases\nCase\tCompartments\nSide\tH1, WB1P\nTank 2\tBallast 1, starboard\n",
		"rows":      "Case,Space,Permeability\nSide,Hold 1,\n,WB1P,\nTank 2,WB1S,\n",
		"columns":   "Damage case,Space 1,Space 2\nSide,H1,WB1P\nTank 2,WB1S,\n",
		"plus":      "工况,破损舱室\nSide,H1 + WB1P\nTank 2,WB1S\n",
		"two pages": "Case,Space\nSide,H1\nCase,Space\nSIDE.,WB1P\nTank 2,WB1S\n",
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.DamageCases, file, withSpaces).DamageCases, want) })
	}
	for _, share := range []string{"0.85", "85", "85%"} {
		same(t, read(t, tables.DamageCases, "Case,Space,Permeability\n1,H1,"+share+"\n", withSpaces).DamageCases[0].Damage,
			[]model.Opened{{Space: "H1", Permeability: 0.85}})
	}
	refuses(t, tables.DamageCases, "Case,Space,Permeability (%)\n1,H1,0.85\n", withSpaces, "not a permeability")
	refuses(t, tables.DamageCases, "Case,Spaces\nSide,H1,WB1P\n", withSpaces, "under no heading")
	refuses(t, tables.DamageCases, "Case,Spaces\nSide,H1 + WB9\n", withSpaces, "WB9")
}
