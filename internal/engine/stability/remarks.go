package stability

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// warnOfRemarks repeats what her booklet says of its limit curves, since only the user can tell whether it holds.
func (a *Analysis) warnOfRemarks() {
	own := a.Ship.Vessel.Limits
	if own == nil || len(own.KGRemarks)+len(own.GMRemarks) == 0 {
		return
	}
	var quoted []words.Message
	for _, remark := range slices.Concat(own.KGRemarks, own.GMRemarks) {
		quoted = append(quoted, words.M("verdict.quoted", remark))
	}
	warning := model.Warn(model.Caution, "limit-remarks", words.List(quoted...))
	warning.Unchecked = words.M("unchecked.limit-remarks")
	a.warn(warning.In(model.StabilityArea))
}
