package tables_test

import (
	"encoding/json"
	"testing"

	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/questions"
	"plimsoll/internal/shipdata/tables/tablestest"
)

var kinds = []tables.Kind{
	tables.Hydrostatics, tables.CrossCurves, tables.Tanks, tables.Loads, tables.Openings, tables.FloodingAngles, tables.Windage, tables.MaximumKG,
}

// FuzzTables expects any text to give a clear error, or else figures that are all finite.
func FuzzTables(f *testing.F) {
	for kind, seeds := range [][]string{
		{tablestest.Hydrostatics(), russian + european, "Trim 1 m aft\n" + chinese + signed, "Draught,2,4\nVolume,9,19\nLCB,1F,2A\nLCF,1,2\nBM,3,2\nKB,1,2\nKML,90,50\n"},
		{tablestest.CrossCurves(), "5 deg,,10 deg,\nX,Y,X,Y\n1000,1,900,2\n3000,0.8,3100,1.5\n", "KG=2\nTrim,Displacement,Heel,KN\n1,2150,5,1\n1,2150,9,2\n"},
		{tablestest.Tank(70, 2), "Tank: WB1\nSG 0.9\nUllage,Mass,LCG,VCG,FSM\n0,9,70,1,0\n1,4,70,0.5,3\n2,0,0,0,0\n"},
		{"Name,Mass,Percent,LCG,VCG,SF\nH1,1.250,,,,1.3\nH1,5,,,,1.3\nWB1P,,50%\nCrane,4,,7F,9\nTotal,1259\n"},
		{"Opening,X,Y,Z\nVent,70,6 S,11\n"},
		{"Trim,Displacement,Angle\n0,2150,61\n1,7300,33\n"},
		{"Draught,Area,Centre\n2,800,4\n4,600,3\n"},
		{"Draught,Max KG\n2,9\n4,7\n"},
	} {
		for _, seed := range seeds {
			f.Add(uint8(kind), seed)
			f.Add(uint8(kind+len(kinds)), seed)
		}
	}
	f.Fuzz(func(t *testing.T, choice uint8, text string) {
		o := tables.Options{}
		if int(choice)/len(kinds)%2 == 1 {
			o = tables.Options{Lpp: 100, Booklet: withHydrostatics.Booklet, Vessel: onBoard.Vessel, Answers: questions.Answers{
				"origin": "midship", "x-positive": "aft", "trim-positive": "head", "decimal": "comma", "density": "1", "free-surface": "moment", "pole-height": "1",
			}}
		}
		table, err := tables.Read(t.Context(), kinds[int(choice)%len(kinds)], []byte(text), o)
		if err != nil && err.Error() == "" {
			t.Fatal("an error with no message")
		}
		if _, err := json.Marshal(table); err != nil {
			t.Fatal(err)
		}
	})
}
