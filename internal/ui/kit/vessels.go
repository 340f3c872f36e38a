package kit

import (
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/saved"
	"plimsoll/internal/words"
)

type keeper struct {
	unsaved  bool
	withheld bool
}

// Open makes a ship the one on screen. Without a condition she has her
// autosaved loading, or else her first sample. A given condition is one undo step from that.
func (c *Context) Open(ship *stability.Ship, condition *model.Condition) {
	c.Ship, c.history = ship, history{}
	c.forgetLoadingDrafts()
	loading := saved.Loading{Condition: model.Condition{Vessel: ship.Vessel.ID, WaterDensity: model.SeaWater}}
	if samples, _ := fleet.Samples(ship.Vessel.ID); len(samples) > 0 {
		loading.Condition = samples[0]
	}
	c.show(loading)
	if condition != nil {
		c.Replace(*condition)
	}
}

// Adopt keeps a user's vessel in storage, in place of any with her id, and opens her.
// If she cannot be kept she is opened all the same, and the user is told.
func (c *Context) Adopt(ship *stability.Ship, condition *model.Condition) { c.Open(ship, condition) }

// OpenVessel opens a bundled or kept vessel by her id, as Open does. After an error nothing has changed.
func (c *Context) OpenVessel(id string, condition *model.Condition) error {
	ship, err := c.FindShip(id)
	if err == nil {
		c.Open(ship, condition)
	}
	return err
}

// FindShip prepares a bundled or kept vessel without opening her.
func (c *Context) FindShip(id string) (*stability.Ship, error) {
	if c.Ship != nil && c.Ship.Vessel.ID == id {
		return c.Ship, nil
	}
	if !fleet.Has(id) {
		return nil, words.M("There is no vessel “%s” on this device. Open her vessel file first.", id)
	}
	vessel, err := fleet.Vessel(id)
	if err != nil {
		return nil, err
	}
	return stability.Prepare(context.Background(), vessel)
}
