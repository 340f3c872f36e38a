// Package allowances finds what the rules allow for in a loading: ice, water in deck pipes, and a timber stow.
package allowances

import (
	"cmp"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/words"
)

// Ship is a loading as she floats before any allowance.
type Ship struct {
	Vessel  *model.Vessel
	Hull    *geometry.Solid // nil without a shape
	Weights *weights.Weights
	Water   buoyancy.Attitude
	Side    windage.Exposure
}

// iceLoads are in kg/m². IMO takes the sides from the windage, whatever stands there.
var iceLoads = map[model.IcingStandard]map[model.IceKind]float64{
	model.IMOIcing: {model.IceDeck: 30, model.IceForeDeck: 30, model.IceBoat: 30},
	model.CN1960Icing: {
		model.IceDeck: 15, model.IceForeDeck: 15, model.IceBoat: 5, model.IceBowSide: 10, model.IceRigging: 2.5,
	},
	model.CN2020Icing: {
		model.IceDeck: 5, model.IceForeDeck: 15, model.IceBoat: 5, model.IceBowSide: 10, model.IceHouseFront: 7.5,
	},
}

// Ice is that of the standard, among one or more, whose ice has the greatest moment about the keel.
func (s Ship) Ice(standards []model.IcingStandard, factor float64) (model.Allowance, []model.Warning) {
	var worst ice
	for i, standard := range standards {
		if found := s.iceBy(standard); i == 0 || found.moment.Z > worst.moment.Z {
			worst = found
		}
	}
	factor = cmp.Or(factor, 1)
	allowance := model.Allowance{
		Name: words.M("allowance.ice", words.M("icing."+string(worst.standard))), Mass: factor * worst.mass,
	}
	if worst.mass > 0 {
		centre := worst.moment.Scale(1 / worst.mass)
		allowance.LCG, allowance.TCG, allowance.VCG = centre.X, centre.Y, centre.Z
	}
	if factor < 0.5 || factor > 2 {
		severity := model.Caution
		if factor < 0.5 || factor > 8 { // the IS Code allows from half to twice
			severity = model.Doubt
		}
		warning := model.Warn(severity, "icing-factor", factor).In(model.DataArea).At("icingFactor")
		worst.warnings = append(worst.warnings, warning)
	}
	return allowance, worst.warnings
}

type ice struct {
	standard model.IcingStandard
	mass     float64
	moment   geometry.Vec
	warnings []model.Warning
}

func (i *ice) add(kilograms float64, centre geometry.Vec) {
	i.mass, i.moment = i.mass+kilograms/1000, i.moment.Add(centre.Scale(kilograms/1000))
}

func (s Ship) iceBy(standard model.IcingStandard) ice {
	const reachOfSpray = 10 // m above the water, in the Chinese rules
	found, ship, surfaces := ice{standard: standard}, s.Vessel.Particulars, s.Vessel.Ice
	if len(surfaces) == 0 {
		surfaces = []model.IceSurface{
			{Kind: model.IceDeck, Area: ship.Lpp * ship.Breadth, LCG: ship.Lpp / 2, VCG: ship.Depth},
		}
		found.warnings = append(found.warnings,
			model.Warn(model.Doubt, "ice-estimated", words.M("missing.field", "iceSurfaces")))
	}
	gather := func(kind model.IceKind, area float64, centre geometry.Vec) {
		if standard == model.IMOIcing || centre.Z-s.Water.Draught(centre.X, ship.Lpp) <= reachOfSpray {
			found.add(iceLoads[standard][kind]*area, centre)
		}
	}
	for _, surface := range surfaces {
		gather(surface.Kind, surface.Area, geometry.Vec{X: surface.LCG, Z: surface.VCG})
	}
	for _, stow := range s.Weights.Stows {
		top := geometry.Vec{X: (stow.Aft + stow.Fwd) / 2, Y: (stow.Port + stow.Starboard) / 2, Z: stow.Top}
		if area := s.exposedTop(stow); standard == model.IMOIcing {
			found.add(s.iceOnTimber()*area, top)
		} else {
			gather(model.IceDeck, area, top)
		}
	}
	if boxes := s.Weights.Containers; boxes != nil {
		for _, roof := range boxes.Roofs {
			top := geometry.Vec{X: (roof.Aft + roof.Fwd) / 2, Y: (roof.Port + roof.Starboard) / 2, Z: roof.Top}
			if !roof.Covered {
				gather(model.IceDeck, (roof.Fwd-roof.Aft)*(roof.Starboard-roof.Port), top)
			}
		}
	}
	if standard == model.IMOIcing && len(s.Weights.Stows) > 0 {
		flare, basis := s.bowFlare()
		note := model.Warn(model.Note, "timber-ice", s.iceOnTimber(), flare, basis)
		found.warnings = append(found.warnings, note.In(model.StabilityArea))
	}
	if standard == model.IMOIcing {
		s.iceOnSides(&found)
	}
	return found
}

// iceOnSides is 7.5 kg/m² on each side, with 5% more area and 10% more moment for rails, spars and rigging.
func (s Ship) iceOnSides(found *ice) {
	if !s.Side.Missing.IsZero() {
		found.warnings = append(found.warnings, model.Warn(model.Doubt, "ice-estimated", s.Side.Missing))
	} else {
		found.warnings = append(found.warnings, model.Warn(model.Note, "icing-unverified"))
	}
	found.add(2*7.5*1.05*s.Side.Area, geometry.Vec{X: s.Side.CentroidX, Z: s.Side.CentroidHeight * 1.10 / 1.05})
}
