package kit

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// vessels is the user's own. One of them hides a bundled vessel with the same id.
type vessels struct {
	kept     map[string]string          // names by id; nil until storage is read
	visiting map[string]*stability.Ship // known to this page alone
	samples  []model.Condition          // of the ship that is open
}

// Open makes a ship the one on screen. Without a condition she has her
// autosaved loading, or else her first sample. A given condition is one undo step from that.
func (c *Context) Open(ship *stability.Ship, condition *model.Condition) {
	c.SaveNow()
	c.dropPassingNotices()
	onScreen, same := c.Loading(), c.Ship != nil && c.Ship.Vessel.ID == ship.Vessel.ID
	c.Ship, c.vessels.samples = ship, nil
	if id := ship.Vessel.ID; !c.IsOwn(id) {
		c.vessels.samples, _ = fleet.TranslatedSamples(c.Lang, id) // the fleet's tests read them all
	} else {
		for _, test := range ship.Vessel.TestConditions {
			c.vessels.samples = append(c.vessels.samples, test.Condition)
		}
	}
	if same && c.keeper.edited {
		c.show(onScreen)
	} else {
		c.history = history{}
		c.open(c.restore())
	}
	if condition != nil {
		c.Replace(*condition)
	}
}

// SetLanguage also gives a bundled ship her names in that language.
func (c *Context) SetLanguage(lang words.Language) {
	c.Lang = lang
	if id := c.Ship.Vessel.ID; !c.IsOwn(id) {
		if ship, err := c.prepare(id); err == nil {
			c.Open(ship, nil)
		}
	}
}

// Samples are the conditions that come with the ship on screen.
func (c *Context) Samples() []model.Condition { return c.vessels.samples }

// EmptyCondition is the light ship in sea water.
func (c *Context) EmptyCondition() model.Condition {
	return model.Condition{Format: model.ConditionFormat, Vessel: c.Ship.Vessel.ID, Name: c.T("New condition"), WaterDensity: model.SeaWater}
}

// Receive makes a ship known for as long as the page is open.
func (c *Context) Receive(ship *stability.Ship) {
	if c.vessels.visiting == nil {
		c.vessels.visiting = map[string]*stability.Ship{}
	}
	c.vessels.visiting[ship.Vessel.ID] = ship
}

// Disown removes one of the user's vessels, but not her loadings. If she is on screen, the default vessel takes her place.
func (c *Context) Disown(id string) error {
	c.SaveNow()
	c.Storage.Delete(saved.VesselPrefix + id)
	delete(c.vessels.visiting, id)
	c.vessels.kept = nil
	if c.Ship.Vessel.ID != id {
		return nil
	}
	ship, err := c.prepare(fleet.List()[0].ID)
	if err == nil {
		c.Open(ship, nil)
	}
	return err
}

func (c *Context) keptVessels() map[string]string {
	if c.vessels.kept == nil {
		c.vessels.kept = saved.VesselNames(c.host)
	}
	return c.vessels.kept
}

// IsOwn reports whether an id is that of a vessel which the user brought.
func (c *Context) IsOwn(id string) bool {
	_, kept := c.keptVessels()[id]
	return kept || c.vessels.visiting[id] != nil
}

// Knows reports whether an id is that of any vessel on this device.
func (c *Context) Knows(id string) bool { return fleet.Has(id) || c.IsOwn(id) }

// OwnVessels lists the user's vessels by name.
func (c *Context) OwnVessels() []fleet.Entry {
	names := maps.Clone(c.keptVessels())
	for id, ship := range c.vessels.visiting {
		names[id] = ship.Vessel.Name
	}
	var list []fleet.Entry
	for id, name := range names {
		list = append(list, fleet.Entry{ID: id, Name: name})
	}
	slices.SortFunc(list, func(a, b fleet.Entry) int { return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.ID, b.ID)) })
	return list
}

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
	return c.prepare(id)
}

func (c *Context) prepare(id string) (*stability.Ship, error) {
	switch ship := c.vessels.visiting[id]; {
	case ship != nil:
		return ship, nil
	case c.IsOwn(id):
		vessel, err := saved.Vessel(c.host, id)
		if err == nil {
			ship, err = stability.Prepare(context.Background(), vessel)
		}
		if err != nil {
			return nil, words.M("The copy of %s on this device cannot be read: %s. Open her vessel file again.", c.keptVessels()[id], err)
		}
		return ship, nil
	case !fleet.Has(id):
		return nil, words.M("There is no vessel “%s” on this device. Open her vessel file first.", id)
	}
	vessel, err := fleet.Vessel(id)
	if err != nil {
		return nil, err
	}
	return stability.Prepare(context.Background(), fleet.Translated(c.Lang, vessel))
}
