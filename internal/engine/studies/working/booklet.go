package working

import (
	"math"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/words"
)

// tableDisplacement is what she would displace at this draught in the booklet's water.
func (s sheet) tableDisplacement() float64 {
	return s.w.Mass * s.Ship.Vessel.Booklet.Density / s.w.WaterDensity
}

// startTrim is the tabulated trim that lies nearest hers.
func (s sheet) startTrim() float64 {
	trim, nearest := s.f.Upright.TrimByStern, math.Inf(1)
	for _, share := range s.Ship.Tables.Hydrostatics.Shares(trim, s.tableDisplacement()) {
		if math.Abs(share.Trim-trim) < math.Abs(nearest-trim) {
			nearest = share.Trim
		}
	}
	return nearest
}

// The columns of hydrostaticRows.
const (
	trimColumn = iota + 1
	_
	draughtColumn
	lcbColumn
)

func (s sheet) byBooklet(step *Step, name string) bool {
	step.Table = s.hydrostaticRows(s.f.Upright.TrimByStern)
	switch name {
	case "tableDisplacement":
		step.is(s.tableDisplacement(), "{displacement} × {bookletDensity} ÷ {waterDensity}")
		step.note(words.M("how.table-displacement"))
		step.Table = nil
		return true
	case "tableDraught":
		step.Value = step.Table.Total.Cells[draughtColumn]
	case "startTrim":
		step.is(s.startTrim(), "")
		step.note(words.M("how.start-trim"))
	case "startLcb":
		step.Table = s.hydrostaticRows(s.startTrim())
		step.Value = step.Table.Total.Cells[lcbColumn]
	case "waterplaneInertia":
		return false
	}
	step.note(words.M("how.interpolation"))
	s.noteBeyond(step, step.Table.Total.Cells[trimColumn].Value, name != "startLcb")
	step.related = []string{"tableDisplacement"}
	return true
}

func (s sheet) noteBeyond(step *Step, tabulated float64, matters bool) {
	low, high := s.Ship.Tables.Hydrostatics.Trims()
	if matters && low < high && math.Abs(s.f.Upright.TrimByStern-tabulated) > unseen {
		step.note(words.M("how.beyond-trims"))
	}
}

func (s sheet) hydrostaticRows(trim float64) *Table {
	rows := s.Ship.Vessel.Booklet.Hydrostatics
	return blend(words.M("how.table-hydrostatics"), s.Ship.Tables.Hydrostatics.Shares(trim, s.tableDisplacement()),
		columns("displacement", "draught", "lcb", "lcf", "kb", "kmt", "mtc"), func(i int) []float64 {
			r := rows[i]
			if r.KB == 0 {
				r.KB = math.NaN()
			}
			return []float64{r.Displacement, r.Draught, r.LCB, r.LCF, r.KB, r.KMT, r.MTC}
		})
}

// blend lists a booklet's rows with the share and trim of each, and sums them by their shares.
func blend(caption words.Message, shares []booklet.Share, heads []Column, read func(index int) []float64) *Table {
	t := &Table{Caption: caption, Columns: append(columns("share", "trimByStern"), heads...)}
	sum := make([]float64, len(t.Columns))
	for _, share := range shares {
		values := append([]float64{1, share.Trim}, read(share.Index)...)
		for i, value := range values {
			sum[i] += share.Weight * value
		}
		values[0] = share.Weight
		t.Rows = append(t.Rows, Row{Label: words.M("how.row", share.Index+1), Cells: cells(values...)})
	}
	t.Total = &Row{Label: words.M("how.this-loading"), Cells: cells(sum...)}
	return t
}
