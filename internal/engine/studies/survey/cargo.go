package survey

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Claims are the figures that a survey for cargo is set against, in tonnes.
type Claims struct {
	Shore *float64 `json:"shore,omitempty"`
	// Constant, if left out, is the sum of her own weights in the loading.
	Constant *float64 `json:"constant,omitempty"`
}

// Cargo is a draught survey at the start and the finish of cargo work.
type Cargo struct {
	// Status is unknown while anything puts the figures in doubt. It says nothing of her safety.
	Status model.Status `json:"status"`
	// Cargo is the tonnes loaded or, if Discharged, landed.
	Cargo      model.Figure `json:"cargo,omitzero"`
	Discharged bool         `json:"discharged"`
	// Constant is the lighter net displacement, less the lightship and any cargo that was aboard then.
	Constant  model.Figure `json:"constant,omitzero"`
	Declared  model.Figure `json:"declaredConstant,omitzero"`
	ByLoading model.Figure `json:"cargoByLoading,omitzero"`
	Shore     model.Figure `json:"shoreFigure,omitzero"`
	FromShore model.Figure `json:"differenceFromShore,omitzero"`

	Start    *End            `json:"start"`
	Finish   *End            `json:"finish,omitempty"`
	Warnings []model.Warning `json:"warnings"`
	// Light is the end that gives the constant.
	Light *End `json:"-"`
}

// Between gives the cargo by difference. Without a finish, which may be nil, it gives only the constant.
func Between(start, finish *End, claims Claims) *Cargo {
	c := &Cargo{Status: model.Pass, Start: new(*start), Warnings: []model.Warning{}}
	if claims.Shore != nil {
		c.Shore = model.Known(*claims.Shore)
	}
	c.take(words.M("survey.start"), start)
	light, laden := c.Start, new(*start)
	if finish != nil {
		c.take(words.M("survey.finish"), finish)
		c.Finish = new(*finish)
		laden = c.Finish
	}
	// Which end is light is found with every slop tank deducted.
	light.sort(light, laden)
	laden.sort(laden, light)
	if c.Discharged = laden.Aboard < light.Aboard; light.Net.Known && laden.Net.Known {
		c.Discharged = laden.Net.Value < light.Net.Value
	}
	if c.Discharged {
		light, laden = laden, light
	}
	own, stores := light.sort(light, laden)
	ownLaden, storesLaden := laden.sort(light, light)
	// A loading that leaves out her stores, or gives them within its constant, shows no change in them.
	if change := storesLaden - stores; math.Abs(change) > slight && stores != 0 && storesLaden != 0 &&
		math.Abs(ownLaden-own) > slight {
		laden.Stores, laden.Deducted = change, laden.Deducted+change
		laden.net()
		c.warn(model.Caution, "survey-stores", change)
	} else if math.Abs(ownLaden-own) > slight {
		c.warn(model.Caution, "survey-own-weights", math.Abs(ownLaden-own))
	}
	c.Light = light
	c.findConstant(own, claims)
	if finish != nil && light.Net.Known && laden.Net.Known {
		c.findCargo(light, laden)
	}
	return c
}

// slight is a mass in tonnes that is lost in rounding.
const slight = 0.5

func (c *Cargo) warn(severity model.Severity, code string, args ...any) {
	c.add(model.Warn(severity, code, args...))
}

func (c *Cargo) add(w model.Warning) {
	if c.Warnings = append(c.Warnings, w); w.Severity.Status() != model.Pass {
		c.Status = model.Unknown
	}
}

// take names the end in each of its warnings. A note is of the vessel, and is said once.
func (c *Cargo) take(name words.Message, end *End) {
	for _, w := range end.warnings {
		if w.Severity != model.Note {
			w.Message = words.M("%s: %s", name, w.Message)
		} else if slices.ContainsFunc(c.Warnings, func(said model.Warning) bool { return said.Code == w.Code }) {
			continue
		}
		c.add(w)
	}
}

func (c *Cargo) findConstant(own float64, claims Claims) {
	const share = 0.1
	if claims.Constant != nil {
		c.Declared = model.Known(*claims.Constant)
	} else if own > 0 {
		c.Declared = model.Known(own)
	}
	light := c.Light
	if !light.Net.Known {
		return
	}
	constant := light.Net.Value - light.vessel.Lightship.Mass - light.Aboard
	c.Constant = model.Known(constant)
	if light.Aboard > slight {
		c.warn(model.Note, "survey-part-cargo", light.Aboard)
	}
	switch declared := c.Declared.Value; {
	case constant < -light.Draughts.tolerance():
		c.warn(model.Doubt, "survey-constant-negative", constant)
	case constant < -slight:
		c.warn(model.Caution, "survey-constant-negative", constant)
	case constant-declared > share*light.vessel.Lightship.Mass+light.Draughts.tolerance():
		c.warn(model.Doubt, "survey-constant-large", constant)
	case c.Declared.Known && math.Abs(constant-declared) > max(slight, share*declared):
		c.warn(model.Caution, "survey-constant", constant, declared)
	case !c.Declared.Known && constant > share*light.vessel.Lightship.Mass:
		c.warn(model.Caution, "survey-constant-large", constant)
	}
}

func (c *Cargo) findCargo(light, laden *End) {
	cargo := laden.Net.Value - light.Net.Value
	c.Cargo = model.Known(cargo)
	// A small parcel is known no better than her draughts are read.
	tolerance := max(displacementAccuracy*cargo, draughtAccuracy*laden.Draughts.tpc)
	if light.Aboard > slight || laden.Aboard > slight {
		c.ByLoading = model.Known(laden.Aboard - light.Aboard)
		if off := cargo - c.ByLoading.Value; math.Abs(off) > tolerance {
			c.warn(gravity(off, tolerance), "survey-cargo-loading", off, c.ByLoading.Value, tolerance)
		}
	}
	if c.Shore.Known {
		c.FromShore = model.Known(cargo - c.Shore.Value)
	}
	if off := c.FromShore.Value; math.Abs(off) > displacementAccuracy*c.Shore.Value {
		c.warn(gravity(off, tolerance), "survey-cargo-shore", off, c.Shore.Value, 100*displacementAccuracy)
	}
}

// gravity makes a doubt of a difference that no error of measurement could explain.
func gravity(off, tolerance float64) model.Severity {
	if math.Abs(off) > 10*tolerance {
		return model.Doubt
	}
	return model.Caution
}

// Worked is "Cargo loaded" or "Cargo discharged".
func (c *Cargo) Worked() words.Message {
	if c.Discharged {
		return words.M("survey.discharged")
	}
	return words.M("survey.loaded")
}

// Flags are the warnings that call for a second look, which an end that is only unfinished does not.
func (c *Cargo) Flags() []model.Warning {
	return slices.DeleteFunc(slices.Clone(c.Warnings), func(w model.Warning) bool {
		return w.Severity == model.Note || w.Code == "survey-unfinished"
	})
}
