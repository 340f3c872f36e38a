// Package ullage works a tanker's ullage report: from each tank's level to the quantity of each grade that was
// loaded or discharged, and how that compares with the shore's figure.
package ullage

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Report is an ullage report.
type Report struct {
	Discharge bool          `json:"discharge"`
	Measure   model.Measure `json:"measure"`
	Grades    []Grade       `json:"grades"`
	Total     Quantity      `json:"total"`
	// ShoreTotal is known once every grade has its shore figure.
	ShoreTotal  model.Figure    `json:"shoreTotal,omitzero"`
	ResidueTrim float64         `json:"-"`
	Experience  Experience      `json:"experience"`
	Warnings    []model.Warning `json:"warnings"`

	// Tanks are all that can be gauged, even if they are empty, in the vessel's order.
	Tanks []Tank `json:"-"`
}

// Quantity is that of a tank, a grade or the whole cargo. Volumes are in m³, and standard ones at 15 °C.
type Quantity struct {
	TotalObserved   float64 `json:"totalObservedVolume"`
	FreeWater       float64 `json:"freeWater"`
	GrossObserved   float64 `json:"grossObservedVolume"`
	Standard        float64 `json:"standardVolume"`
	TotalCalculated float64 `json:"totalCalculatedVolume"`
	Barrels         float64 `json:"barrels"` // gross, at 60 °F
	Mass            float64 `json:"mass"`
	MassInAir       float64 `json:"massInAir"`
	// Residue was on board before loading, or remains after discharge.
	Residue float64 `json:"residue"`
	// Moved is the ship's figure for what was loaded or discharged, in the report's measure.
	Moved float64 `json:"shipFigure"`
}

func (q *Quantity) add(more Quantity) {
	*q = Quantity{
		q.TotalObserved + more.TotalObserved, q.FreeWater + more.FreeWater, q.GrossObserved + more.GrossObserved,
		q.Standard + more.Standard, q.TotalCalculated + more.TotalCalculated, q.Barrels + more.Barrels,
		q.Mass + more.Mass, q.MassInAir + more.MassInAir, q.Residue + more.Residue, q.Moved + more.Moved,
	}
}

// Tank is one line of the report.
type Tank struct {
	Space string `json:"space"`
	// Ullage is as it was read, or else that of the upright ship on an even keel.
	Ullage  model.Figure `json:"ullage,omitzero"`
	Density float64      `json:"density"` // at 15 °C
	Table   string       `json:"table"`
	Factor  float64      `json:"factor"`
	Quantity
	Wedge bool `json:"wedge,omitempty"` // its residue lies as one

	Load weights.Load `json:"-"`
}

// Grade is the tanks of one name. Those that have none are together one grade.
type Grade struct {
	Name  string `json:"name"`
	Tanks []Tank `json:"tanks"`
	Quantity
	// Corrected is the ship's figure over her experience factor.
	Corrected model.Figure `json:"correctedFigure,omitzero"`
	Shore     model.Figure `json:"shoreFigure,omitzero"`
	// Difference is the corrected figure, or else the ship's, less the shore's.
	Difference model.Figure `json:"difference,omitzero"`
	Percent    model.Figure `json:"differencePercent,omitzero"`
}

// Title is its name, or says that it has none.
func (g Grade) Title() words.Message {
	if g.Name == "" {
		return words.M("ullage.no-grade")
	}
	return words.M("%s", g.Name)
}

// Entered is what a condition says for its report, which may be nothing.
func Entered(condition model.Condition) model.UllageReport {
	return *cmp.Or(condition.UllageReport, &model.UllageReport{})
}

// Work reports on the cargo tanks, or on the oil tanks of a ship that has none, and on any other tank that names its
// oil. It passes on those of the loading's warnings that are about these tanks. Without weights, it only lists them.
func Work(ship *stability.Ship, condition model.Condition, w *weights.Weights, ofLoading []model.Warning) *Report {
	entered := Entered(condition)
	r := &Report{
		Discharge: entered.Discharge, Measure: cmp.Or(entered.Measure, model.CubicMetres), Grades: []Grade{},
		Experience: experienceOf(entered.Voyages, entered.Discharge, condition.VoyageOrBlank().Number),
		Warnings:   []model.Warning{}, ResidueTrim: numeric.Or(entered.ResidueTrim, 0),
	}
	for _, load := range gauged(ship, condition, w) {
		tank := r.tankOf(load, entered, ship.Vessel.Particulars.Lpp)
		r.Tanks = append(r.Tanks, tank)
		name := weights.GradeOf(load.Entry)
		// While she cannot be weighed, a tank with an amount may be the one that lacks its density.
		_, amount := model.AmountOf(&load.Entry)
		if name == "" && load.Volume <= 0 && tank.Residue == 0 && (w != nil || amount == 0) {
			continue
		}
		at := slices.IndexFunc(r.Grades, func(g Grade) bool { return g.Name == name })
		if at < 0 {
			at, r.Grades = len(r.Grades), append(r.Grades, Grade{Name: name})
		}
		r.Grades[at].Tanks = append(r.Grades[at].Tanks, tank)
		r.Grades[at].add(tank.Quantity)
		r.Total.add(tank.Quantity)
	}
	r.ShoreTotal.Known = len(r.Grades) > 0
	for i := range r.Grades {
		grade := &r.Grades[i]
		grade.compare(entered.Shore, r.Experience.Factor)
		r.ShoreTotal = model.Figure{Value: r.ShoreTotal.Value + grade.Shore.Value, Known: r.ShoreTotal.Known &&
			grade.Shore.Known}
	}
	r.flag(entered, ofLoading)
	return r
}

// InCubicMetres is the ship's whole figure and the shore's, in m³ at 15 °C whatever the report's measure.
func (r *Report) InCubicMetres() (ship, shore float64) {
	ship = r.Total.TotalCalculated - r.Total.Residue
	return ship, model.Known(r.ShoreTotal.Value * ship / r.Total.Moved).Value
}

func gauged(ship *stability.Ship, condition model.Condition, w *weights.Weights) (loads []weights.Load) {
	tanker := model.HasSpaceOf(ship.Vessel, model.CargoTank)
	for _, space := range ship.Spaces {
		entry, _ := condition.Load(space.ID)
		bunker := space.Kind != model.Other && !words.Mentions(space.Name, "coal", "煤")
		if space.Kind != model.CargoTank && (tanker || !bunker) && entry.OilData == (model.OilData{}) ||
			!space.Kind.HoldsOil() || entry.IsDry(space.Kind) {
			continue
		}
		load := weights.Load{Space: space, Entry: entry}
		if w != nil && w.Load(space.ID).Space != nil {
			load = w.Load(space.ID)
		}
		loads = append(loads, load)
	}
	return loads
}

func (r *Report) tankOf(load weights.Load, entered model.UllageReport, lpp float64) Tank {
	oil := load.Oil()
	t := Tank{
		Space: load.Space.ID, Load: load, Density: oil.Density, Factor: oil.Factor, Table: tableOf(load),
		Quantity: Quantity{
			TotalObserved: load.Volume, FreeWater: load.Water, GrossObserved: oil.Observed, Standard: oil.Standard,
			TotalCalculated: oil.Standard + load.Water, Barrels: oil.Barrels, Mass: oil.Mass, MassInAir: oil.MassInAir,
		},
	}
	if load.Entry.Ullage != nil || load.Volume > 0 && !model.LacksSoundings(load.Space.Space) {
		t.Ullage = model.Known(numeric.Or(load.Entry.Ullage, load.Ullage()))
	}
	switch residue := ResidueIn(entered, t.Space); {
	case residue.Volume != nil:
		t.Residue = *residue.Volume
	case residue.Dip != nil:
		t.Residue, t.Wedge = dipped(load.Space, residue, r.ResidueTrim/lpp)
	}
	switch r.Measure {
	case model.Barrels:
		t.Moved = t.Barrels + (t.FreeWater-t.Residue)/weights.Barrel
	case model.TonnesInAir:
		t.Moved = t.MassInAir - t.Residue*weights.InAir(cmp.Or(oil.Density, load.Space.Density))
	default:
		t.Moved = t.TotalCalculated - t.Residue
	}
	return t
}

// ResidueIn finds a tank's residue, or gives a blank one.
func ResidueIn(entered model.UllageReport, space string) model.Residue {
	if i := slices.IndexFunc(entered.Residues, func(r model.Residue) bool { return r.Space == space }); i >= 0 {
		return entered.Residues[i]
	}
	return model.Residue{Space: space}
}

func tableOf(load weights.Load) string {
	letter := cmp.Or(map[model.Oil]string{model.Crude: "A", model.Lubricant: "D"}[load.Entry.OilIn(load.Space.Kind)], "B")
	if load.Entry.API != nil {
		return "6" + letter
	}
	return "54" + letter
}

func (g *Grade) compare(shore []model.ShoreFigure, factor model.Figure) {
	if factor.Known {
		g.Corrected = model.Known(g.Moved / factor.Value)
	}
	if i := slices.IndexFunc(shore, func(s model.ShoreFigure) bool { return s.Grade == g.Name }); i >= 0 {
		g.Shore = model.Known(shore[i].Quantity)
		g.Difference = model.Known(g.Corrected.Or(g.Moved) - g.Shore.Value)
		g.Percent = model.Known(100 * g.Difference.Value / g.Shore.Value)
	}
}
