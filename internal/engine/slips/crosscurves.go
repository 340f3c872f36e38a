package slips

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// CrossCurves checks that the levers are fair, and that their slope at the origin is KMT. There may be no hydrostatics.
func CrossCurves(cross model.CrossCurves, hydrostatics []model.HydrostaticRow) []Finding {
	rows := cross.Rows
	if len(cross.Heel) < 2 || slices.ContainsFunc(rows, func(r model.CrossCurveRow) bool { return len(r.KN) != len(cross.Heel) }) {
		return nil
	}
	t := crossCurveTable(cross)
	t.fairCrossCurves(cross, hydrostatics)
	return t.found
}

func crossCurveTable(cross model.CrossCurves) *table {
	t := newTable(words.M("slip.name.cross-curves"), "booklet.crossCurves.rows", cross.Rows, func(r model.CrossCurveRow) words.Message {
		return atTrim(words.M("slip.at-displacement", words.Fixed(r.Displacement, -1)), r.TrimByStern)
	})
	t.figures = func(i int) any { return []any{cross.PoleHeight, cross.Heel, cross.Rows[i]} }
	return t
}

func (t *table) fairCrossCurves(cross model.CrossCurves, hydrostatics []model.HydrostaticRow) {
	rows := cross.Rows
	for i, row := range rows {
		if cross.Heel[0] == 0 && math.Abs(row.KN[0]) > 0.01 {
			t.flag(i, false, words.M("slip.kn-upright", words.Fixed(row.KN[0], 3)))
		}
	}
	slopes := slopesOf(cross, hydrostatics)
	for _, group := range byTrim(len(rows), func(i int) (float64, float64) { return rows[i].TrimByStern, rows[i].Displacement }) {
		t.displacements(cross, group)
		t.fairLevers(cross, group)
	}
	t.slopes(cross, slopes)
}

// displacements finds one that is far beyond the rest, or out of turn in a table that is otherwise written in order.
func (t *table) displacements(cross model.CrossCurves, group []int) {
	flag := func(row int) {
		t.flag(row, false, words.M("slip.displacement-misfit", words.Fixed(cross.Rows[row].Displacement, 1)))
	}
	written := t.runOf(slices.Sorted(slices.Values(group)), func(i int) (float64, float64) { return float64(i), cross.Rows[i].Displacement })
	if fallers := written.fallers(); len(fallers) <= (len(written.y)+10)/15 {
		for _, i := range fallers {
			if 0 < i && i < len(written.y)-1 { // a row may have been added at either end
				flag(written.rows[i])
			}
		}
	}
	if n := len(group) - 1; n >= 3 && cross.Rows[group[n]].Displacement > 4*cross.Rows[group[n-1]].Displacement {
		flag(group[n])
	}
	if cross.Rows[group[0]].Displacement < 0 {
		flag(group[0])
	}
}

func leverAt(heel float64) words.Message { return words.M("slip.name.kn-at", words.Fixed(heel, -1)) }

// fairLevers looks down each angle's column. The logarithm of displacement straightens the steep end at light draughts.
func (t *table) fairLevers(cross model.CrossCurves, group []int) {
	group = slices.DeleteFunc(slices.Clone(group), func(i int) bool { return !(cross.Rows[i].Displacement > 0) })
	if len(group) == 0 {
		return
	}
	heaviest := cross.Rows[group[len(group)-1]].Displacement
	for k, heel := range cross.Heel {
		if heel > 90 {
			break
		}
		down := t.runOf(group, func(i int) (float64, float64) { return math.Log(cross.Rows[i].Displacement), cross.Rows[i].KN[k] })
		for _, s := range down.strays(func(i int) float64 { return 0.035 + 0.006*math.Abs(down.y[i]) }) {
			row := cross.Rows[s.row]
			if len(group) > 8 || s.excess > 2 || across(cross, row).outside(k) {
				t.flag(s.row, row.Displacement < tooLight*heaviest, strayed(leverAt(heel), row.KN[k], s.expected, 3))
			}
		}
	}
	for _, i := range group {
		row := cross.Rows[i]
		along := across(cross, row)
		for _, s := range along.strays(func(k int) float64 { return 0.1 + 0.04*math.Abs(along.y[k]) }) {
			if heel := cross.Heel[s.row]; 0 < heel && heel <= 60 {
				t.flag(i, row.Displacement < tooLight*heaviest, words.M("slip.strays-by-angle", leverAt(heel), words.Fixed(row.KN[s.row], 3), words.Fixed(s.expected, 3)))
			}
		}
	}
}

// across is one row's levers, by angle.
func across(cross model.CrossCurves, row model.CrossCurveRow) run {
	r := run{x: cross.Heel, y: row.KN, rows: make([]int, len(row.KN))}
	for k := range r.rows {
		r.rows[k] = k
	}
	return r
}

// slope is the metacentre that one row's first lever implies.
type slope struct {
	row, angle   int
	implied, kmt float64
}

// slopesOf takes the ship as wall-sided at the first angle, and so leaves out rows that are too light for that.
func slopesOf(cross model.CrossCurves, hydrostatics []model.HydrostaticRow) (slopes []slope) {
	const steepest = 15
	k := slices.IndexFunc(cross.Heel, func(heel float64) bool { return heel >= 2 })
	if k < 0 || cross.Heel[k] > steepest || len(hydrostatics) < 2 {
		return nil
	}
	table := booklet.NewTable(hydrostatics, func(r model.HydrostaticRow) (float64, float64, []float64) {
		return r.TrimByStern, r.Displacement, []float64{r.Draught, (r.KMT - r.Draught/2) * r.Displacement}
	})
	low, high := table.Trims()
	sin, tan := math.Sin(geometry.Radians(cross.Heel[k])), math.Tan(geometry.Radians(cross.Heel[k]))
	for i, row := range cross.Rows {
		if _, _, ok := table.Covers(row.TrimByStern, row.Displacement); !ok || row.TrimByStern < low || row.TrimByStern > high {
			continue
		}
		read := table.At(row.TrimByStern, row.Displacement)
		draught, bm := read[0], read[1]/row.Displacement
		if halfBreadth := math.Sqrt(3 * bm * draught); halfBreadth*tan < 0.5*draught {
			slopes = append(slopes, slope{i, k, row.KN[k]/sin + cross.PoleHeight - bm*tan*tan/2, draught/2 + bm})
		}
	}
	return slopes
}

// PoleImplied is how much higher than stated the levers' pole must be, for their slope to agree with KMT.
func PoleImplied(cross model.CrossCurves, hydrostatics []model.HydrostaticRow) (height float64, known bool) {
	slopes := slopesOf(cross, hydrostatics)
	return shortfall(slopes), len(slopes) > 0
}

func shortfall(slopes []slope) float64 {
	differences := make([]float64, len(slopes))
	for i, s := range slopes {
		differences[i] = s.kmt - s.implied
	}
	return numeric.UpperMedian(differences)
}

func (t *table) slopes(cross model.CrossCurves, slopes []slope) {
	if len(slopes) == 0 {
		return
	}
	heel := cross.Heel[slopes[0].angle]
	sin := math.Sin(geometry.Radians(heel))
	off := func(n int) bool {
		s := slopes[n]
		return math.Abs(s.implied-s.kmt) > (0.015+0.002*heel)*s.kmt+0.006/sin
	}
	count := 0
	for n := range slopes {
		if off(n) {
			count++
		}
	}
	if count > 2 && 2*count > len(slopes) {
		t.flagWhole(words.M("slip.slope-of-levers", words.Fixed(math.Abs(shortfall(slopes)), 2)))
		return
	}
	for n := 0; n < len(slopes); n++ {
		s, first := slopes[n], n
		if !off(n) {
			continue
		}
		sameTrim := func() bool {
			return n+1 < len(slopes) && cross.Rows[slopes[n+1].row].TrimByStern == cross.Rows[s.row].TrimByStern
		}
		for sameTrim() && off(n+1) {
			if n++; slopes[n].misfit() > s.misfit() {
				s = slopes[n]
			}
		}
		// Once the deck edge dips at this angle, that row and all deeper ones fall short.
		if s.implied < s.kmt && (!sameTrim() || fallsAway(cross, s)) {
			continue
		}
		// A run of rows is no slip of the finger, but two tables that were faired apart: only its worst is named.
		minor := s.misfit() < 0.06 || n > first && s.misfit() < 0.1
		kn := cross.Rows[s.row].KN[s.angle]
		t.flag(s.row, minor, words.M("slip.lever-against-kmt", leverAt(heel), words.Fixed(kn, 3), words.Fixed(s.kmt, 2), words.Fixed(kn+(s.kmt-s.implied)*sin, 3)))
	}
}

// fallsAway reports a row whose next lever falls shorter still, as it does once the deck edge is under.
func fallsAway(cross model.CrossCurves, s slope) bool {
	height := func(k int) float64 {
		return cross.Rows[s.row].KN[k]/math.Sin(geometry.Radians(cross.Heel[k])) + cross.PoleHeight
	}
	return s.angle+1 < len(cross.Heel) && height(s.angle+1) < 0.97*height(s.angle)
}

func (s slope) misfit() float64 { return math.Abs(s.implied/s.kmt - 1) }
