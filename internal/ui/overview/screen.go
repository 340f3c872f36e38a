// Package overview is the first screen: the ship, her loading list, and what comes of it.
package overview

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
)

type screen struct{}

// New makes the screen.
func New() kit.Screen { return &screen{} }

func (*screen) Update(c *kit.Context, e kit.Event) {
	if e.Action == "mass" && e.Number.Known {
		load, _ := c.Condition.Load(e.Arg)
		c.Commit(c.Condition.WithLoad(load.WithMass(e.Number.Value)))
	}
}

func (*screen) View(c *kit.Context) g.Node {
	var r model.Result
	if c.Analysis != nil {
		r = c.Analysis.Result
	}
	return h.Div(h.Class("columns"),
		kit.Panel("", h.Div(h.Class("fields"), g.Map(c.Ship.Vessel.Spaces, func(s model.Space) g.Node {
			mass := model.Known(0)
			for _, load := range r.Loads {
				if load.Space == s.ID {
					mass = model.Known(load.Mass)
				}
			}
			return c.Number(kit.Number{Action: "mass", Arg: s.ID, Label: s.Name, Unit: "t", Value: mass, Decimals: 1, Attrs: g.Group{h.Data("space", s.ID), h.Data("field", "mass")}})
		}))),
		kit.Panel("", kit.Figure("GM", "gm", r.GM, 3, "m"), kit.Figure(c.T("Displacement"), "displacement", model.Known(r.Displacement), 1, "t"), c.Criteria(r.Criteria, "", "")),
	)
}
