package tables

import (
	"math"
	"slices"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

var (
	perMetre  = headers.Pattern(`(?i)(/\s*(m|м|米|ft)|per\s+(m|metre|meter|foot))($|[^\p{L}\d²³])|每米`)
	blockEnds = sync.OnceValue(func() headers.Glossary[headers.Quantity] {
		const aft, fwd = "from|start|begin|aft|x1|от|начало|起|起点|起始", "to|end|fwd|fore|forward|x2|до|конец|止|终点|终止"
		return headers.Glossary[headers.Quantity]{}.Add(headers.AftEnd, aft).Add(headers.ForwardEnd, fwd)
	})
	positionWords = headers.Pattern(`(?i)\b(x|frames?|fr|no|stations?|stn|position)\b|шп\S*|肋位|肋号|站号|[(（\[,].*`)
)

// nameBlockColumn knows "t/m" from "t·m", and a heading such as "From frame" or "x end (m)".
func nameBlockColumn(c *grid.Column) {
	if perMetre().MatchString(c.Text) || c.Quantity == headers.MassPerMetre {
		c.Quantity, c.Rank = headers.MassPerMetre, 0
	} else if end, ok := blockEnds().Whole(positionWords().ReplaceAllString(c.Text, " ")); ok && c.Quantity != end {
		c.Quantity, c.Rank, c.Positive = end, 0, headers.NoDirection
	}
}

// distributionReader reads the lightship's weight along her length.
type distributionReader struct{ *reader }

// readDistribution reads blocks between two ends, or else a curve of mass per metre.
func (r distributionReader) readDistribution() {
	if !r.blocks[0].Has(headers.AftEnd) {
		r.readWeightCurve()
		return
	}
	ends := r.alongShip(headers.AftEnd, headers.ForwardEnd)
	mass := r.columns.read(headers.Mass)
	if mass.isEmpty() {
		intensity := r.massPerMetre()
		r.derive(mass, intensity.quantity.Label(), func(i int) float64 {
			return intensity.values[i] * math.Abs(ends[1].values[i]-ends[0].values[i])
		})
	}
	blocks, total := make([]model.MassBlock, len(r.records)), 0.0
	whole := model.MassBlock{Aft: math.Inf(1), Fwd: math.Inf(-1)}
	for i := range blocks {
		one, other := r.need(ends[0], i), r.need(ends[1], i)
		blocks[i] = model.MassBlock{Aft: min(one, other), Fwd: max(one, other), Mass: r.need(mass, i)}
		total, whole.Aft, whole.Fwd = total+blocks[i].Mass, min(whole.Aft, blocks[i].Aft), max(whole.Fwd, blocks[i].Fwd)
	}
	centres := r.blockCentres(ends)
	for i, b := range blocks {
		last := i == len(blocks)-1 && i > 1
		if last && b.Aft == whole.Aft && b.Fwd == whole.Fwd && !differ(b.Mass, total-b.Mass) {
			r.note(words.M("The sum at %s was left out.", r.records[i].place().Message()))
		} else {
			r.table.Distribution = append(r.table.Distribution, centredAt(b, centres[i])...)
		}
	}
}

// blockCentres gives each block's own LCG from the aft perpendicular, or NaN. The column is used only if it is
// plainly measured as the ends are: in their unit, and between them in every row.
func (r distributionReader) blockCentres(ends []series) []float64 {
	lcg := r.columns.asWritten(headers.LCG)
	if lcg.isEmpty() || r.err != nil {
		return lcg.values
	}
	one, other := r.columns.asWritten(headers.AftEnd), r.columns.asWritten(headers.ForwardEnd)
	alike := slices.ContainsFunc(r.settled, func(s files.Settled) bool { return s.Flag == "positions" && s.Value == inLength })
	for i, centre := range lcg.values {
		if blank(centre) || centre == one.values[i] && centre == other.values[i] {
			lcg.values[i] = math.NaN()
			continue
		}
		share := (centre - one.values[i]) / (other.values[i] - one.values[i])
		alike = alike && 0 < share && share < 1 && (lcg.units[i].Factor == 0 || one.units[i].Factor == 0 || lcg.units[i] == one.units[i]) &&
			lcg.letters[i] == one.letters[i] && lcg.letters[i] == other.letters[i]
		lcg.values[i] = ends[0].values[i] + share*(ends[1].values[i]-ends[0].values[i])
	}
	if !alike {
		r.note(words.M("The blocks' LCG is not used, since it is not measured as their ends are, or lies outside them. Each mass is spread evenly."))
		return slices.Repeat([]float64{math.NaN()}, len(lcg.values))
	}
	r.note(words.M("A block whose LCG is off its middle is made two, which meet there and keep its mass and centre."))
	return lcg.values
}

// centredAt parts a block at a centre. Each part takes the share that the other has of the length.
func centredAt(b model.MassBlock, centre float64) []model.MassBlock {
	const rounding = 0.006 // of a centre that is printed to the centimetre
	if !(math.Abs(centre-(b.Aft+b.Fwd)/2) > rounding) {
		return []model.MassBlock{b}
	}
	centre, aft := numeric.Tidy(centre), numeric.Tidy(b.Mass*(b.Fwd-centre)/(b.Fwd-b.Aft))
	return []model.MassBlock{{Aft: b.Aft, Fwd: centre, Mass: aft}, {Aft: centre, Fwd: b.Fwd, Mass: numeric.Tidy(b.Mass - aft)}}
}

// massPerMetre is in t/m.
func (r distributionReader) massPerMetre() series {
	s := r.columns.asWritten(headers.MassPerMetre)
	if s.isEmpty() {
		return s
	}
	factors := map[string]float64{"t/m": 1, "kg/m": 0.001, "kN/m": 1 / model.Gravity}
	ask := files.Question{Flag: UnitFlag + string(s.quantity), Ask: words.M("What unit is %s in?", s.quantity.Label())}
	for _, unit := range []string{"t/m", "kg/m", "kN/m"} {
		ask.Choices = append(ask.Choices, files.Offer(unit, words.M("%s", unit)))
	}
	units := headers.Glossary[string]{}.Add("t/m", "t m|mt m|tonnes m|tonne m|tonnes per m|tonnes per metre|吨 米").
		Add("kg/m", "kg m|кг м").Add("kN/m", "kn m|кн м")
	var current *block
	factor := 1.0
	for i, rec := range r.records {
		if column := rec.Find(s.quantity); rec.block != current && column != nil {
			unit, _ := units.Find(column.Text)
			current, factor = rec.block, factors[r.settle(ask, stated(unit))]
		}
		s.values[i] *= factor
	}
	return s
}

// readWeightCurve takes the curve as straight between its points. A position that stands twice is a step.
func (r distributionReader) readWeightCurve() {
	if !r.blocks[0].Has(headers.MassPerMetre) || len(r.records) < 2 {
		r.fail(files.Question{Flag: "column", Form: "LETTER=" + string(headers.AftEnd),
			Ask: words.M("Each mass needs the two ends that it lies between. Which columns hold them?")})
	}
	x, intensity := r.alongShip(headers.X)[0], r.massPerMetre()
	rows := r.allRows()
	if r.err != nil {
		return
	}
	if x.or(0, 0) > x.or(len(rows)-1, 0) {
		slices.Reverse(rows)
	}
	for k, i := range rows[1:] {
		aft, fwd := r.need(x, rows[k]), r.need(x, i)
		mean := (r.need(intensity, rows[k]) + r.need(intensity, i)) / 2
		if fwd < aft {
			r.failAt(i, words.M("its position is out of order"))
		} else if fwd > aft {
			r.table.Distribution = append(r.table.Distribution, model.MassBlock{Aft: aft, Fwd: fwd, Mass: numeric.Tidy(mean * (fwd - aft))})
		}
	}
	r.note(words.M("The mass per metre is taken as straight between its positions."))
}
