package fleet_test

import (
	"encoding/json"
	"math/rand/v2"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/words"
)

func TestAShipThatIsKeptAndRewordedJudgesAsOneThatIsPreparedAnew(t *testing.T) {
	for _, entry := range fleet.List() {
		kept, err := fleet.Ship(entry.ID)
		if err != nil {
			t.Fatal(err)
		}
		chinese := fleet.Translated(words.Chinese, kept.Vessel)
		samples, _ := fleet.TranslatedSamples(words.Chinese, entry.ID)
		for _, sample := range samples {
			fresh, err := stability.Prepare(t.Context(), chinese)
			if err != nil {
				t.Fatal(err)
			}
			want, _ := json.Marshal(fleettest.Calculate(t, fresh, sample).Result)
			got, _ := json.Marshal(fleettest.Calculate(t, kept.Reworded(chinese), sample).Result)
			if len(want) == 0 || string(got) != string(want) {
				t.Errorf("%s, %s:\n got %s\nwant %s", entry.ID, sample.Name, got, want)
			}
		}
	}
}

// The same hull as a mesh is not known to be mirrored, so it is cut to both sides.
func TestAMirroredHullGivesTheCurveOfOneThatIsCutToBothSides(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, id := range []string{"bulk-carrier", "trawler", "tug"} {
		mirrored := fleettest.Ship(t, id)
		plain := fleettest.Ship(t, id, func(v *model.Vessel) { v.Hull = asMesh(*v.Hull) })
		if !geometry.IsMirrored(*mirrored.Vessel.Hull) || geometry.IsMirrored(*plain.Vessel.Hull) {
			t.Fatalf("%s does not try both ways", id)
		}
		for range 8 {
			var lopsided model.Condition
			for _, space := range mirrored.Spaces {
				if space.Density > 0 && random.IntN(3) == 0 {
					lopsided.Loads = append(lopsided.Loads, model.Load{Space: space.ID, Percent: new(60 * random.Float64())})
				}
			}
			got, want := fleettest.Calculate(t, mirrored, lopsided).Floating, fleettest.Calculate(t, plain, lopsided).Floating
			if len(want.GZ) == 0 {
				t.Fatalf("%s has no curve", id)
			}
			for _, node := range want.GZ {
				expect.Near(t, id+" GZ", got.GZ.At(node.Heel), node.GZ, 1e-4)
			}
			expect.Near(t, id+" heel", got.Rest.Heel, want.Rest.Heel, 1e-3)
			expect.Near(t, id+" flooding angle", min(90, got.Flooding.Port.Heel), min(90, want.Flooding.Port.Heel), 0.01)
		}
	}
}

func asMesh(shape model.Shape) *model.Shape {
	mesh := &model.Mesh{}
	for i, face := range geometry.MeshOf(shape, nil) {
		for _, p := range []geometry.Vec{face.A, face.B, face.C} {
			mesh.Vertices = append(mesh.Vertices, [3]float64{p.X, p.Y, p.Z})
		}
		mesh.Triangles = append(mesh.Triangles, [3]int{3 * i, 3*i + 1, 3*i + 2})
	}
	return &model.Shape{Mesh: mesh}
}
