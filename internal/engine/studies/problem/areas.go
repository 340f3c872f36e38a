package problem

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// areaSymbols are in the order of their criteria.
var areaSymbols = []string{"Aa", "Ab", "Ac"}

// HandArea is an area under a GZ curve by Simpson's rules, as a student would find it.
type HandArea struct {
	// Rows have the heel, GZ, the multiplier and their product.
	Rows [][4]float64
	Sum  float64
	Line
	// Faired is the same area under the faired curve, which is the one that is judged.
	Faired float64
	// ReadOff is set if the table's own rows do not suit the rules, so that the levers come from the curve.
	ReadOff bool
}

func (j *Judged) byHand(faired Line, span model.Area, metres float64) HandArea {
	width := span.To - span.From
	rows := slices.DeleteFunc(slices.Clone(j.Rows), func(r LeverRow) bool { return r.Heel < span.From || r.Heel > span.To })
	intervals := len(rows) - 1
	a := HandArea{Line: faired, Faired: faired.Value, ReadOff: intervals < 2}
	for i, row := range rows {
		a.ReadOff = a.ReadOff || math.Abs(row.Heel-span.From-width*float64(i)/float64(intervals)) > 1e-6
	}
	if a.ReadOff {
		intervals = 2 * int(math.Ceil(width/20))
	}
	weights, used := numeric.Simpson(numeric.Stations(intervals + 1))
	h, scale := width/float64(intervals), 3.0
	a.Formula, a.Figures = "h ÷ 3 × Σ", "("+plain(h, 3)+"° ÷ 57.3) ÷ 3 × "
	if slices.Equal(used, []string{"second"}) {
		a.Formula, a.Figures, scale = "3 × h ÷ 8 × Σ", "3 × ("+plain(h, 3)+"° ÷ 57.3) ÷ 8 × ", 8.0/3
	}
	for i, weight := range weights {
		heel := min(span.From+h*float64(i), span.To)
		gz := j.Curve.At(heel) / metres
		a.Rows = append(a.Rows, [4]float64{heel, gz, weight * scale, gz * weight * scale})
		a.Sum += gz * weight * scale
	}
	a.Figures += plain(a.Sum, 3)
	a.Value = geometry.Radians(h) / scale * a.Sum
	return a
}

// doubtAreasShortByHand takes back a pass that Simpson's rules on the typed rows do not give.
func (j *Judged) doubtAreasShortByHand(metres float64) {
	for _, a := range j.Areas {
		c := &j.Criteria[slices.Index(areaSymbols, a.Symbol)]
		if c.Status == model.Pass && !a.ReadOff && a.Value*metres < c.Required.Value {
			*c = c.Unproven(words.M("problem.gz.short-by-hand"))
		}
	}
}
