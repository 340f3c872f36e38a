package plots

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// HasDynamic reports whether the chosen criterion is constructed on the dynamic curve.
func (p GZ) HasDynamic() bool { return HasCurve(p.Analysis) && len(p.view().construction.Dynamic) > 0 }

// Dynamic draws the area under GZ from upright, on the same axis of heel, with the chosen criterion's tangent or secant.
func (p GZ) Dynamic(l words.Language) chart.Chart {
	c := p.axes(l.T("Dynamic lever (m·rad)"), l)
	if !HasCurve(p.Analysis) {
		return c
	}
	v := p.view()
	c.Name, c.X = l.T("Dynamic stability curve"), v.heelAxis(l)
	p.addCursor(&c, v, func(heel float64) (float64, string) {
		return v.GZ.Dynamic(heel), model.MetreRadians.Format(v.GZ.Dynamic(heel))
	}, l)
	addLines(&c, v.construction.Dynamic, l)
	v.addAngles(&c, l)
	v.addFlooding(&c, l)
	v.addCurve(&c, v.GZ.Dynamic)
	return c
}
