package setup

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/words"
)

// applyTables puts in what the files gave. A table for which there are files takes the place of the base's.
func (d *draft) applyTables(v *model.Vessel) {
	b := *cmp.Or(v.Booklet, &model.Booklet{Density: model.SeaWater})
	begun := map[tables.Kind]bool{}
	for _, f := range d.files {
		t, adds := f.Table, begun[f.Kind]
		if begun[f.Kind] = true; !f.Ready() {
			t = &tables.Table{}
		}
		switch f.Kind {
		case tables.Hydrostatics:
			b.Density = cmp.Or(t.Density, b.Density)
			b.Hydrostatics = byTrim(adds, b.Hydrostatics, t.Hydrostatics, func(r model.HydrostaticRow) float64 { return r.TrimByStern })
		case tables.CrossCurves:
			rows := byTrim(adds, b.CrossCurves.Rows, t.CrossCurves.Rows, func(r model.CrossCurveRow) float64 { return r.TrimByStern })
			if f.Ready() || !adds {
				b.CrossCurves = t.CrossCurves
			}
			b.CrossCurves.Rows = rows
		case tables.FloodingAngles:
			b.FloodingAngle = byTrim(adds, b.FloodingAngle, t.Angles, angleTrim)
		case tables.DeckEdgeAngles:
			b.DeckEdgeAngle = byTrim(adds, b.DeckEdgeAngle, t.Angles, angleTrim)
		case tables.Windage:
			b.Windage = t.Windage
		case tables.Openings:
			v.Openings = adding(v.Openings, t.Openings...)
		case tables.MaximumKG:
			own(&v.Limits).MaximumKG = t.Limits
			v.Limits.KGRemarks = t.LimitRemarks
		case tables.MinimumGM:
			own(&v.Limits).MinimumGM = t.Limits
			v.Limits.GMRemarks = t.LimitRemarks
		default:
		}
	}
	v.Booklet = nil
	if len(b.Hydrostatics)+len(b.CrossCurves.Rows)+len(b.FloodingAngle)+len(b.DeckEdgeAngle)+len(b.Windage) > 0 {
		v.Booklet = &b
	}
}

func angleTrim(r model.AngleRow) float64 { return r.TrimByStern }

// byTrim adds a file's rows to those of the files before it.
func byTrim[T any](adds bool, before, rows []T, trim func(T) float64) []T {
	if !adds {
		return rows
	}
	all := slices.Concat(before, rows)
	slices.SortStableFunc(all, func(a, b T) int { return cmp.Compare(trim(a), trim(b)) })
	return all
}

// clash is why two files of one table cannot be put together, or the zero message.
func (d *draft) clash(kind tables.Kind) words.Message {
	var first *tables.Table
	owner := map[float64]int{}
	files := d.filesOf(kind)
	for i, f := range files {
		if !f.Ready() {
			continue
		}
		t := f.Table
		if first = cmp.Or(first, t); t.Density != first.Density || t.CrossCurves.PoleHeight != first.CrossCurves.PoleHeight || !slices.Equal(t.CrossCurves.Heel, first.CrossCurves.Heel) {
			return words.M("%s has other angles, or another density or pole height, than the file before it.", f.Name)
		}
		for _, trim := range t.Trims() {
			if other, taken := owner[trim]; taken {
				return words.M("%s and %s are both for a trim of %s. Correct the trim of one, or remove it.", files[other].Name, f.Name, words.Trim(trim))
			}
			owner[trim] = i
		}
	}
	return words.Message{}
}
