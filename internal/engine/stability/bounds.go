package stability

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
)

// boundsOf finds which of a result's figures are only where her curve ends.
func boundsOf(r *model.Result, sides [2]rules.Stability) (over model.Bounds) {
	if !r.VanishingAngle.Known {
		over.VanishingAngle = model.Known(min(sides[0].GZ.End(), sides[1].GZ.End()))
		over.Range = model.Known(min(sides[0].GZ.End()-sides[0].Rest, sides[1].GZ.End()-sides[1].Rest))
	}
	for _, s := range sides {
		if s.EndsAt(r.MaxGZAngle.Value) && s.GZ.At(s.GZ.End()) <= r.MaxGZ.Value+1e-9 {
			over.MaxGZ, over.MaxGZAngle = r.MaxGZ, r.MaxGZAngle
		}
	}
	return over
}
