package model

import "cmp"

// MostSteps bounds the work that a file can ask for.
const MostSteps = 200

// Sequence is a voyage or a ballast exchange that starts from the condition's own loading.
type Sequence struct {
	Steps []Step `json:"steps"`
}

// Step takes the ship to her next state. All its spaces change together, at a steady rate.
type Step struct {
	Name string `json:"name,omitempty"`
	// Loads are the amounts at the end of the step. A space keeps the cargo, grade, density, temperature,
	// free water, free-surface allowance or stowage factor that it had, unless they are given.
	Loads []Load `json:"loads,omitempty"`
	// WaterDensity is that at the end of the step, where it changes.
	WaterDensity *float64 `json:"waterDensity,omitempty"`
	// Harbour judges the step by the harbour limits, and not by those for sea. It is never inherited.
	Harbour bool `json:"harbour,omitempty"`
	// LoadLine is her mark from the start of this step on, where it changes.
	LoadLine LoadLineMark `json:"loadLine,omitempty"`
	// MaxDraughtAtStart and MaxDraughtAtEnd are the limits of the ports, and hold at either perpendicular.
	MaxDraughtAtStart *float64 `json:"maxDraughtAtStart,omitempty"`
	MaxDraughtAtEnd   *float64 `json:"maxDraughtAtEnd,omitempty"`
	// PlannedFrom is what the condition's own loading had when the step's amounts were worked out from it.
	// If it has other amounts now, the step is in doubt.
	PlannedFrom []PlannedFrom `json:"plannedFrom,omitempty"`
}

// PlannedFrom is the tonnes that a space held when a step was planned.
type PlannedFrom struct {
	Space string  `json:"space"`
	Mass  float64 `json:"mass"`
}

// following is a step's load, with all that it keeps from the one before it.
func (l Load) following(before Load, kind Kind) Load {
	if l.Cargo == "" && l.Grain == nil && (before.Cargo != LiquidCargo || !l.IsStowed()) {
		l.Cargo, l.Grain = before.Cargo, before.Grain
	}
	l.Grade, l.Oil = cmp.Or(l.Grade, before.Grade), cmp.Or(l.Oil, before.Oil)
	if l.FreeWater == nil && !before.isEmpty() {
		l.FreeWater = before.FreeWater
	}
	if l.Density == nil && l.API == nil && !l.IsStowed() {
		l.Density, l.API, l.StowageFactor = before.Density, before.API, before.StowageFactor
		if l.Temperature == nil {
			l.Temperature = before.Temperature
		}
	}
	if l.FreeSurface == "" && !l.IsDry(kind) {
		l.FreeSurface = before.FreeSurface
	}
	if l.IsReading() && l.ReadAt == nil {
		l.ReadAt = &ReadAt{} // a planned level is that of the tank's table
	}
	l.Locked = before.Locked
	return l
}

// After gives the loading at the end of a step, and the step's loads as they then stand.
func (c Condition) After(step Step, vessel *Vessel) (Condition, []Load) {
	c.Harbour, c.LoadLine = step.Harbour, cmp.Or(step.LoadLine, c.LoadLine)
	if step.WaterDensity != nil {
		c.WaterDensity = *step.WaterDensity
	}
	loads := make([]Load, len(step.Loads))
	for i, load := range step.Loads {
		if space, found := vessel.Space(load.Space); found {
			before, _ := c.Load(load.Space)
			load = load.following(before, space.Kind)
			c = c.WithLoad(load)
		}
		loads[i] = load
	}
	return c, loads
}
