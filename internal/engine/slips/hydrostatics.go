package slips

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

func atTrim(row words.Message, trim float64) words.Message {
	if trim == 0 {
		return row
	}
	return words.M("slip.at-trim", row, words.Trim(trim))
}

func atDraught(draught, trim float64) words.Message {
	return atTrim(words.M("slip.at-draught", words.Fixed(draught, -1)), trim)
}

// Hydrostatics checks a hydrostatic table. lpp is 0 where it is not known.
func Hydrostatics(rows []model.HydrostaticRow, lpp float64) []Finding {
	t := hydrostaticTable(rows)
	t.fairHydrostatics(rows, lpp)
	return t.found
}

func hydrostaticTable(rows []model.HydrostaticRow) *table {
	return newTable(words.M("slip.name.hydrostatics"), "booklet.hydrostatics", rows, func(r model.HydrostaticRow) words.Message {
		return atDraught(r.Draught, r.TrimByStern)
	})
}

func (t *table) fairHydrostatics(rows []model.HydrostaticRow, lpp float64) {
	groups := byTrim(len(rows), func(i int) (float64, float64) { return rows[i].TrimByStern, rows[i].Draught })
	for _, group := range groups {
		h := hydrostatics{t, rows, group}
		h.displacements()
		h.immersion()
		h.signs(lpp)
		h.fairness()
		h.proportions(lpp)
	}
	t.acrossTrims(rows, groups)
}

// hydrostatics is the table at one trim.
type hydrostatics struct {
	*table
	all  []model.HydrostaticRow
	rows []int
}

func (h hydrostatics) column(read func(model.HydrostaticRow) float64) run {
	return h.runOf(h.rows, func(i int) (float64, float64) { return h.all[i].Draught, read(h.all[i]) })
}

func (h hydrostatics) displacement() run {
	return h.column(func(r model.HydrostaticRow) float64 { return r.Displacement })
}

func (h hydrostatics) displacements() {
	r := h.displacement()
	for _, i := range r.fallers() {
		h.flag(r.rows[i], false, words.M("slip.displacement-out-of-order", words.Fixed(r.y[i], 1)))
	}
	if r = h.displacement(); len(r.x) < 2 {
		return
	}
	// Draughts are printed to a centimetre, and booklets that are pieced together from pages jump by as much.
	last := len(r.x) - 1
	r.steady = r.y[0] > 0.3*r.y[last] // near the keel it can
	centimetre := (r.y[last] - r.y[0]) / (r.x[last] - r.x[0]) / 100
	h.flagStrays(r, words.M("slip.name.displacement"), 1, func(i int) float64 { return 1.2*centimetre + 0.0005*r.y[i] })
}

// immersion sets TPC against the change in displacement, which is its integral.
func (h hydrostatics) immersion() {
	r := h.displacement()
	if len(r.rows) < 2 || slices.ContainsFunc(r.rows, func(i int) bool { return h.all[i].TPC == 0 }) {
		return
	}
	tpc := func(i int) float64 { return h.all[r.rows[i]].TPC }
	slope := func(a, b int) float64 { return (r.y[b] - r.y[a]) / (r.x[b] - r.x[a]) / 100 }
	var ratios []float64
	for i := 1; i < len(r.rows); i++ {
		ratios = append(ratios, (tpc(i-1)+tpc(i))/2/slope(i-1, i))
	}
	if ratio := numeric.UpperMedian(ratios); math.Abs(ratio-1) > 0.06 {
		h.flagWhole(words.M("slip.tpc-column", words.Fixed(ratio, 2)))
		return
	}
	tpcs := h.column(func(r model.HydrostaticRow) float64 { return r.TPC })
	for _, s := range tpcs.strays(func(i int) float64 { return 0.02*math.Abs(tpcs.y[i]) + 0.06 }) {
		// A waterplane may truly jump, but then displacement shows it too.
		i := slices.Index(r.rows, s.row)
		below, above := slope(max(i-1, 0), max(i, 1)), slope(min(i, len(r.rows)-2), min(i+1, len(r.rows)-1))
		if tpc(i) < 0.985*min(below, above) || tpc(i) > 1.015*max(below, above) {
			// Where the deck goes under, MTC falls with it.
			decked := i == len(r.rows)-1 && tpc(i) < below && h.all[s.row].MTC < h.all[r.rows[i-1]].MTC
			h.flag(s.row, decked, words.M("slip.tpc-row", words.Fixed(tpc(i), 2), words.Fixed((below+above)/2, 2)))
		}
	}
	h.gains()
}

// gains finds a displacement or a draught that is out by less than the curve's own bend would hide, or in a table too short to have a bend.
func (h hydrostatics) gains() {
	r := h.displacement()
	surplus := make([]float64, len(r.rows)+1) // of the interval below each row, beyond what TPC allows
	for i := 1; i < len(r.rows); i++ {
		below, above, centimetres := h.all[r.rows[i-1]].TPC, h.all[r.rows[i]].TPC, 100*(r.x[i]-r.x[i-1])
		room := max(below, above) * (1 + 0.04*centimetres)
		gain := r.y[i] - r.y[i-1]
		surplus[i] = gain - numeric.Clamp(gain, min(below, above)*centimetres-room, max(below, above)*centimetres+room)
	}
	for i := 1; i < len(r.rows); i++ {
		if surplus[i] == 0 {
			continue
		}
		blamed, other := i, i-1
		if i == 1 && surplus[2] == 0 && len(r.rows) > 2 {
			blamed, other = 0, 1
		}
		row, from := h.all[r.rows[blamed]], h.all[r.rows[other]]
		expected := from.Displacement + 100*(row.Draught-from.Draught)*(row.TPC+from.TPC)/2
		h.flag(r.rows[blamed], false, words.M("slip.displacement-against-tpc", words.Fixed(row.Displacement, 1), words.Fixed(expected, 1)))
		i++
	}
}

func (h hydrostatics) fairness() {
	deepest := h.all[h.rows[len(h.rows)-1]]
	along := 0.05 + 0.002*math.Abs(deepest.LCB)
	h.flagStrays(h.column(func(r model.HydrostaticRow) float64 { return r.LCB }), words.M("slip.name.lcb"), 3, func(int) float64 { return along })
	h.waterplane(4 * along)
	if !slices.ContainsFunc(h.rows, func(i int) bool { return h.all[i].KB == 0 }) {
		h.flagStrays(h.column(func(r model.HydrostaticRow) float64 { return r.KB }), words.M("slip.name.kb"), 3, func(int) float64 { return 0.04 })
	}

	// KMT soars at light draughts, but the waterplane's inertia, BM times displacement, is fair.
	const usualKB = 0.53
	inertia := h.column(func(r model.HydrostaticRow) float64 { return (r.KMT - usualKB*r.Draught) * r.Displacement })
	for _, s := range inertia.strays(func(i int) float64 { return 0.012*math.Abs(inertia.y[i]) + 0.025*h.all[inertia.rows[i]].Displacement }) {
		row := h.all[s.row]
		h.flag(s.row, row.Displacement < tooLight*deepest.Displacement, strayed(words.M("slip.name.kmt"), row.KMT, s.expected/row.Displacement+usualKB*row.Draught, 3))
	}
	for _, i := range h.rows {
		if row := h.all[i]; row.KMT <= row.KB {
			h.flag(i, false, words.M("slip.kmt-under-kb"))
		}
	}
}

// waterplane checks LCF and MTC, which change suddenly where a transom or a bulb goes under, and at the deck.
func (h hydrostatics) waterplane(along float64) {
	last, before := h.rows[len(h.rows)-1], h.rows[max(len(h.rows)-2, 0)]
	shrinks := h.all[last].MTC < h.all[before].MTC
	lcf := h.column(func(r model.HydrostaticRow) float64 { return r.LCF })
	for _, s := range lcf.strays(func(int) float64 { return along }) {
		if s.row != last || !shrinks {
			h.flag(s.row, false, strayed(words.M("slip.name.lcf"), h.all[s.row].LCF, s.expected, 3))
		}
	}
	mtc := h.column(func(r model.HydrostaticRow) float64 { return r.MTC })
	for _, s := range mtc.strays(func(i int) float64 { return 0.04*math.Abs(mtc.y[i]) + 0.1 }) {
		if s.row != last || !shrinks || h.all[last].TPC >= h.all[before].TPC {
			h.flag(s.row, false, strayed(words.M("slip.name.mtc"), h.all[s.row].MTC, s.expected, 1))
		}
	}
}

// proportions catch a whole column in the wrong unit or from the wrong origin.
func (h hydrostatics) proportions(lpp float64) {
	if len(h.rows) < 2 || lpp <= 0 {
		return
	}
	r := h.displacement()
	middle := len(r.rows) / 2
	if middle == 0 {
		return
	}
	row := h.all[r.rows[middle]]
	if share := min(row.LCB, row.LCF) / lpp; share < 0.25 || max(row.LCB, row.LCF) > 0.75*lpp {
		h.flagWhole(words.M("slip.centres-off-middle",
			ruler.At(row.LCB, 2), ruler.At(row.LCF, 2), words.Fixed(lpp, 2)))
	}
	// MTC/TPC is a twelfth of the length for a box, and a twenty-fourth for a diamond.
	tpc := (r.y[len(r.y)-1] - r.y[0]) / (r.x[len(r.x)-1] - r.x[0]) / 100
	if share := row.MTC / tpc / lpp; share < 1.0/60 || share > 1.0/6 {
		h.flagWhole(words.M("slip.mtc-column", words.Fixed(row.MTC, 1), words.Fixed(tpc*lpp/14, 0)))
	}
}
