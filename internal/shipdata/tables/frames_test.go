package tables_test

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables"
)

// Frame 10 is at 6 m, frame 42 at 31.6 m and frame 100 at 78 m.
var withFrames = tables.Options{Lpp: 100, Vessel: &model.Vessel{
	Particulars: model.Particulars{Lpp: 100},
	Frames:      &model.Frames{Spacings: []model.FrameSpacing{{From: 0, Spacing: 0.6}, {From: 10, Spacing: 0.8}}},
}}

func TestAListMayGiveFrames(t *testing.T) {
	for name, c := range map[string][3]string{
		"in the cells":         {"LCG", "Fr 42 +0.30", "#100"},
		"in the heading":       {"LCG (frame)", "42+300", "100"},
		"Chinese":              {"重心纵向位置(肋位)", "42#+300", "100"},
		"beside midship":       {"LCG from midship + aft (m)", "Fr 42 +0.3", "-28"},
		"beside millimetres":   {"LCG from AP (mm)", "Fr 42 +0.3", "78000"},
		"metres from frame 0":  {"LCG from frame 0", "31.9", "78"},
		"metres under a frame": {"LCG (frame)", "42+300", "78 m"},
	} {
		t.Run(name, func(t *testing.T) {
			file := "Item,Weight (t)," + c[0] + ",VCG (m)\nCrane,42," + c[1] + ",14\nStores,8," + c[2] + ",9\n"
			same(t, read(t, tables.Loads, file, withFrames).Weights, []model.Weight{
				{Name: "Crane", Mass: 42, LCG: 31.9, VCG: 14}, {Name: "Stores", Mass: 8, LCG: 78, VCG: 9},
			})
		})
	}
}

func TestFramesAreNeverTakenForMetres(t *testing.T) {
	const file = "Item,Weight (t),LCG (frame),VCG (m)\nCrane,42,70,14\n"
	refuses(t, tables.Loads, file, lpp100, "no table of frames")
	tells(t, read(t, tables.Loads, file, withFrames), "given by frame")
	refuses(t, tables.Loads, "Item,Weight (t),LCG,VCG (m)\nCrane,42,Fr 40-45,14\n", withFrames, "Fr 40-45")
}

func TestBlocksAndOpeningsMayGiveFrames(t *testing.T) {
	blocks := read(t, tables.Distribution, "From frame,To frame,Mass (t)\n0,42+300,500\n42+300,100,750\n", withFrames)
	same(t, blocks.Distribution, []model.MassBlock{{Aft: 0, Fwd: 31.9, Mass: 500}, {Aft: 31.9, Fwd: 78, Mass: 750}})
	openings := read(t, tables.Openings, "Name,x,y to starboard,z\nVent,Fr 42,3,9\n", withFrames)
	same(t, openings.Openings[0].X, 31.6)
}
