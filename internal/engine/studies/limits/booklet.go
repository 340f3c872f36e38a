package limits

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/stability"
)

// ByTrim is one of her booklet's own limits that has a curve for each trim, with the place of a loading among them.
type ByTrim struct {
	Rows []model.LimitRow
	// Key is the loading's draught or displacement, as the curves are entered, and Figure its KG or GM.
	Key, Figure float64
	Criterion   model.Criterion
}

// OwnByTrim lists those of her limits on KG and GM that depend on trim, and that a loading was judged by.
func OwnByTrim(a *stability.Analysis) (all []ByTrim) {
	own, r := a.Ship.Vessel.Limits, &a.Result
	if own == nil || a.Floating.GZ == nil {
		return nil
	}
	add := func(id string, rows []model.LimitRow, figure model.Figure) {
		c, judged := model.FindCriterion(r.Criteria, rules.Booklet.Prefix+"-"+id)
		if judged && slices.ContainsFunc(rows, func(row model.LimitRow) bool { return row.TrimByStern != 0 }) {
			key, _ := rules.LimitKey(a.Ship.Vessel, rows, a.Floating.Upright.DraughtMid, a.Weights.Mass/a.Weights.WaterDensity)
			all = append(all, ByTrim{rows, key, c.Actual.Or(figure.Value), c})
		}
	}
	add("maximum-kg", own.MaximumKG, a.FluidKG())
	add("minimum-gm", own.MinimumGM, r.GM)
	return all
}
