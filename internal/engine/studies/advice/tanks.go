package advice

import (
	"context"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
)

// Movable reports whether advice may change tanks of a kind.
func Movable(kind model.Kind) bool {
	return kind == model.Ballast || kind == model.Fuel || kind == model.Diesel || kind == model.FreshWater
}

// SideOf is zero for a tank on the centreline.
func SideOf(space *spaces.Space) model.Side {
	switch offset := space.Bounds.Centre().Y / space.Bounds.Size().Y; {
	case offset > 0.1:
		return model.Starboard
	case offset < -0.1:
		return model.Port
	}
	return 0
}

// family is the tanks that can pass liquid to each other.
type family struct {
	kind model.Kind
	side model.Side
}

// movableTanks includes those that are locked, so that a lock can be named as what stands in the way.
func (aim *aim) movableTanks(ctx context.Context) ([]*tank, error) {
	a := aim.start
	var loads []weights.Load
	// What a tank receives is taken to be the lightest that it could, so that it cannot overflow.
	lightest := map[family]float64{}
	for _, space := range a.Ship.Spaces {
		load := a.Weights.In(space)
		if !Movable(space.Kind) || load.Mass < 0 {
			continue
		}
		loads = append(loads, load)
		if f := aim.familyOf(space); load.Mass > 0 && (lightest[f] == 0 || load.Density < lightest[f]) {
			lightest[f] = load.Density
		}
	}
	var tanks []*tank
	var families []family
	for _, load := range loads {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		f, pool, incoming := aim.familyOf(load.Space), 0, a.Condition.WaterDensity
		if f.kind != model.Ballast {
			if !slices.Contains(families, f) {
				families = append(families, f)
			}
			pool, incoming = 1+slices.Index(families, f), lightest[f]
		}
		if incoming > 0 {
			tanks = append(tanks, newTank(load, pool, incoming, aim.goal == model.MakePass))
		}
	}
	return tanks, nil
}

// familyOf keeps a lolling ship's liquids each on their own side.
func (aim *aim) familyOf(space *spaces.Space) family {
	if aim.lowSide == 0 {
		return family{kind: space.Kind}
	}
	return family{space.Kind, SideOf(space)}
}

// Means is which tanks a proposal uses, or else the most that it does with weights.
type Means string

// The means.
const (
	ByBallast  Means = "ballast"
	ByTransfer Means = "transfer"
	ByBoth     Means = "both"
	ByCargo    Means = "cargo"

	ByMoving      Means = "move"
	ByClearingIce Means = "clear-ice"
	ByLanding     Means = "land"
)

func (m Means) among(tanks []*tank) []*tank {
	return slices.DeleteFunc(slices.Clone(tanks), func(t *tank) bool {
		return t.Entry.Locked || m == ByBallast && t.pool != 0 || m == ByTransfer && t.pool == 0
	})
}
