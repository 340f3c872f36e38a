package direct

import (
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func TestAWellBetweenTwoSectionsIsPartOfTheDeckEdge(t *testing.T) {
	box := func(aft, fwd, top float64) model.Shape {
		return model.Shape{Box: &model.Box{Aft: aft, Fwd: fwd, Port: -8, Starboard: 8, Top: top}}
	}
	shape := model.Shape{Parts: []model.Shape{box(0, 50.5, 10), box(50.5, 52, 7), box(52, 100, 10)}}
	vessel := &model.Vessel{Particulars: model.Particulars{SummerDraught: 6}}
	lowest := 10.0
	for _, p := range DeckEdge(vessel, geometry.NewSolid(geometry.MeshOf(shape, nil))) {
		lowest = min(lowest, p.Z)
	}
	expect.Near(t, "the lowest deck edge", lowest, 7, 1e-9)
}
