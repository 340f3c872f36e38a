package stability

import (
	"slices"

	"plimsoll/internal/engine/model"
)

// FluidKG is the height of G with the free-surface correction added. It is known where GM is.
func (a *Analysis) FluidKG() model.Figure {
	r := &a.Result
	if !r.GM.Known {
		return model.Figure{}
	}
	return model.Known(r.KG.Value + r.FreeSurfaceCorrection.Value)
}

// JudgedBy gives the ids of the rule sets that have criteria in the result, in their order there.
func (a *Analysis) JudgedBy() (ids []string) {
	for _, c := range a.Result.Criteria {
		if !slices.Contains(ids, c.RuleSet) {
			ids = append(ids, c.RuleSet)
		}
	}
	return ids
}
