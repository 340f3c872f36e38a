package ullage

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// Status is unknown while anything puts the quantities in doubt. It says nothing of her safety.
func (r *Report) Status() model.Status {
	if slices.ContainsFunc(r.Warnings, func(w model.Warning) bool { return w.Severity.Status() != model.Pass }) {
		return model.Unknown
	}
	return model.Pass
}

func (r *Report) warn(severity model.Severity, code string, args ...any) {
	r.Warnings = append(r.Warnings, model.Warn(severity, code, args...))
}

// flagTanks gives one warning that names every tank with some fault.
func (r *Report) flagTanks(severity model.Severity, code string, faulty func(Tank) bool) {
	var names []words.Message
	for _, t := range r.Tanks {
		if faulty(t) {
			names = append(names, words.M("%s", cmp.Or(t.Load.Space.Name, t.Space)))
		}
	}
	if len(names) > 0 {
		r.warn(severity, code, words.List(names...))
	}
}

func (r *Report) flag(entered model.UllageReport, ofLoading []model.Warning) {
	for _, w := range ofLoading {
		if w.Severity != model.Note && w.Area == model.DataArea &&
			slices.ContainsFunc(r.Tanks, func(t Tank) bool { return t.Space == w.Space }) {
			r.Warnings = append(r.Warnings, w)
		}
	}
	r.flagTanks(model.Caution, "ullage-no-temperature", func(t Tank) bool {
		return t.TotalObserved > 0 && t.Load.Entry.Temperature == nil
	})
	r.flagTanks(model.Caution, "ullage-usual-density", func(t Tank) bool {
		return t.TotalObserved > 0 && t.Load.Entry.Density == nil && t.Load.Entry.API == nil
	})
	r.flagTanks(model.Caution, "ullage-beyond-table", isBeyondTable)
	r.flagTanks(model.Note, "ullage-not-gauged", func(t Tank) bool {
		return t.TotalObserved > 0 && !t.Load.Entry.IsReading() && t.Load.Entry.Volume == nil
	})
	r.flagTanks(model.Note, "ullage-uncorrected", func(t Tank) bool {
		heel, trim := t.Load.Space.Corrects()
		return t.TotalObserved > 0 && t.Load.Entry.IsReading() && t.Load.Entry.SensorHead == nil && (!heel || !trim)
	})
	r.flagTemperatures()
	r.flagResidues(entered)
	for _, g := range r.Grades {
		r.flagGrade(g)
	}
	for _, shore := range entered.Shore {
		if !slices.ContainsFunc(r.Grades, func(g Grade) bool { return g.Name == shore.Grade }) {
			r.warn(model.Caution, "ullage-stray-shore", Grade{Name: shore.Grade}.Title())
		}
	}
	if e := r.Experience; len(e.Past()) > 0 && !e.Factor.Known {
		r.warn(model.Note, "ullage-no-factor", e.Used, fewestVoyages)
	}
}

func isBeyondTable(t Tank) bool {
	lightest, heaviest := 0.653, 1.075
	switch t.Load.Entry.OilIn(t.Load.Space.Kind) {
	case model.Crude:
		lightest = 0.610
	case model.Lubricant:
		lightest, heaviest = 0.800, 1.164
	default:
	}
	return t.TotalObserved > 0 && t.Load.Entry.Temperature != nil && (t.Density < lightest || t.Density > heaviest)
}

func (r *Report) flagResidues(entered model.UllageReport) {
	r.flagTanks(model.Doubt, "ullage-residue-large", func(t Tank) bool { return t.Residue > t.TotalObserved })
	r.flagTanks(model.Doubt, "ullage-dip-outside", func(t Tank) bool {
		residue, size := ResidueIn(entered, t.Space), t.Load.Space.Bounds.Size()
		return residue.Dip != nil && (*residue.Dip > size.Z || numeric.Or(residue.FromAft, 0) > 1.01*size.X)
	})
	r.flagTanks(model.Caution, "ullage-no-trim", func(t Tank) bool {
		return entered.ResidueTrim == nil && numeric.Or(ResidueIn(entered, t.Space).Dip, 0) > 0
	})
	for _, residue := range entered.Residues {
		if !slices.ContainsFunc(r.Tanks, func(t Tank) bool { return t.Space == residue.Space }) {
			r.warn(model.Doubt, "ullage-stray-residue", residue.Space)
		}
	}
}

func (r *Report) flagGrade(g Grade) {
	if math.Abs(g.Percent.Value) > 100*band {
		r.warn(model.Caution, "ullage-shore", g.Title(), g.Percent.Value, 100*band)
	}
	filled := slices.DeleteFunc(slices.Clone(g.Tanks), func(t Tank) bool { return t.TotalObserved <= 0 })
	if g.Name != "" && slices.ContainsFunc(filled, func(t Tank) bool {
		return math.Abs(t.Density-filled[0].Density) > 5e-5 || t.Table != filled[0].Table
	}) {
		r.warn(model.Caution, "ullage-mixed", g.Title())
	}
}
