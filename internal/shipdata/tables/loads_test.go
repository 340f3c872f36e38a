package tables_test

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/tables"
)

var onBoard = tables.Options{Lpp: 100, Vessel: &model.Vessel{Spaces: []model.Space{
	{ID: "H1", Name: "No. 1 hold", Kind: model.Hold}, {ID: "WB1P", Name: "Ballast 1 port", Kind: model.Ballast}, {ID: "201", Name: "Day tank", Kind: model.Fuel},
}}}

func TestEveryWayOfListingCargo(t *testing.T) {
	want := []model.Load{{Space: "H1", Mass: new(1250.5), StowageFactor: new(1.3)}, {Space: "WB1P", Mass: new(80.0)}}
	for name, file := range map[string]string{
		"ids":       "space,mass,stowageFactor\nH1,1250.5,1.3\nWB1P,80,\n",
		"names":     "Voyage 12\n\nCompartment;Weight (t);SF (m3/t)\nHold 1;1.250,5;1,3\nballast 1 PORT;80\nTotal;1.330,5\n",
		"kilograms": "Name\tCargo weight, kg\tStowage factor\nh1\t1 250 500\t1.3\nWB1 P\t80 000\t-\n",
		"Chinese":   "舱名,重量(吨),积载因数\nH1,1250.5,1.3\nWB1P,80\n合计,1330.5\n",
		"Russian":   "Помещение;Масса, т;УПО\nH1;1250,5;1,3\nWB1P;80\n",
		"parcels":   "Hold,Cargo,Tonnes,SF\nH1,Wheat,1000,1.3\nWB1P,,80\nH1,Wheat,250.5,1.3\n",
		"workbook":  workbook("List", "Tank,Mass,SF\nH1,1250.5,1.3\nWB1P,'80 t"),
	} {
		t.Run(name, func(t *testing.T) { same(t, read(t, tables.Loads, file, onBoard).Loads, want) })
	}
}

func TestAGaugeReadOut(t *testing.T) {
	table := read(t, tables.Loads, "Tank,Level (cm),Ullage (m),Density (kg/m3),Temp (°C)\n201,125,,991,40\nWB1P,,0.4,1020,18\n", onBoard)
	same(t, table.Loads, []model.Load{
		{Space: "201", Sounding: new(1.25), Density: new(0.991), Temperature: new(40.0)}, {Space: "WB1P", Ullage: new(0.4), Density: new(1.02)},
	})
	shares := workbook("Gauges", "Tank,Fill\nWB1P,0.5\n201,0.98")
	same(t, *read(t, tables.Loads, shares, asks(t, tables.Loads, shares, onBoard, "unit:percent", "fraction")).Loads[0].Percent, 50.0)
	const doubtful = "Tank;Mass\nWB1P;1.250\n"
	same(t, *read(t, tables.Loads, doubtful, asks(t, tables.Loads, doubtful, onBoard, "decimal", "comma")).Loads[0].Mass, 1250.0)
}

func TestRowsWithCentresAreWeights(t *testing.T) {
	const file = "Item,Weight (t),LCG (m),TCG (m),VCG (m),FSM\nCrane,42,70.5,-2,14,\n=Stores,8,12,,9.5,3\n"
	want := []model.Weight{{Name: "Crane", Mass: 42, LCG: 70.5, TCG: -2, VCG: 14}, {Name: "=Stores", Mass: 8, LCG: 12, VCG: 9.5, FreeSurfaceMoment: 3}}
	same(t, read(t, tables.Loads, file, onBoard).Weights, want)
	same(t, read(t, tables.Loads, file, tables.Options{}).Weights, want)
}

func TestNoRowOfAListIsLostOrGivenAHeight(t *testing.T) {
	for file, want := range map[string][]string{
		"Item,Mass,LCG,VCG\nCrane,42,70,\n":             {"row 2", "VCG is missing"},
		"Item,Mass,LCG\nCrane,42,70\n":                  {"row 2", "VCG is missing"},
		"Tank,Mass\nWB1P,10\nWB1Q,80\n":                 {"row 3", "WB1Q", "WB1P"},
		"Tank,Mass\nWB1P,lots\n":                        {"row 2", "lots"},
		"Tank,Percent\nWB1P,10\nWB1P,20\n":              {"row 3", "twice"},
		"Hold,Mass,SF\nH1,100,0.4\nH1,100,2.0\n":        {"row 3", "twice"},
		"Item,Mass,LCG,VCG\nA,1,70,5\nCrane,,70,14.0\n": {"row 3", "Mass is missing"},
	} {
		_, err := tables.Read(t.Context(), tables.Loads, []byte(file), onBoard)
		expect.Error(t, err, want...)
	}
}

func TestAListChangesOnlyWhatItNames(t *testing.T) {
	before := model.Condition{
		Loads: []model.Load{
			{Space: "H1", Mass: new(100.0), VCG: new(2.0), StowageFactor: new(1.2)}, {Space: "WB1P", Percent: new(50.0), Density: new(1.01), Locked: true}, {Space: "201", Mass: new(5.0)},
		},
		Weights: []model.Weight{{Name: "Crane", Mass: 1}, {Name: "Crew", Mass: 2}},
	}
	after := read(t, tables.Loads, "Name,Mass,LCG,VCG\nH1,900\nWB1P,30\nCrane,42,70,14\n", onBoard).Into(before)
	same(t, after.Loads, []model.Load{
		{Space: "H1", Mass: new(900.0), StowageFactor: new(1.2)}, {Space: "WB1P", Mass: new(30.0), Density: new(1.01), Locked: true}, before.Loads[2],
	})
	same(t, after.Weights, []model.Weight{{Name: "Crew", Mass: 2}, {Name: "Crane", Mass: 42, LCG: 70, VCG: 14}})
	same(t, *before.Loads[0].Mass, 100.0)
}

func TestPiecesAreMultipliedOut(t *testing.T) {
	const unclear = "Item,Qty,Weight (t),LCG,VCG\nCars,10,1.5,70,5\n"
	same(t, read(t, tables.Loads, unclear, asks(t, tables.Loads, unclear, lpp100, "mass-of", "piece")).Weights[0].Mass, 15.0)
	for _, file := range []string{
		"Item,Qty,Unit weight (t),Total weight (t),LCG,VCG\nCars,10,1.5,15,70,5\n",
		"Item,Pcs,Weight each (kg),LCG,VCG\nCars,10,1500,70,5\n",
		"Item,Qty,Total weight,LCG,VCG\nCars,10,15,70,5\n",
		"Item,Quantity (t),LCG,VCG\nCars,15,70,5\n",
		"Item,Quantity,LCG,VCG\nCars,15,70,5\n",
	} {
		same(t, read(t, tables.Loads, file, lpp100).Weights[0].Mass, 15.0)
	}
}
