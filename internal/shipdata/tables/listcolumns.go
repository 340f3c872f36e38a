package tables

import (
	"math"
	"slices"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// askOfUnknownColumns stops at a column that is not known by its heading, but looks like one that
// the list lacks and that would make her seem better if it were dropped.
func (r *listReader) askOfUnknownColumns() {
	first := 0
	for _, run := range byBlock(r.records) {
		if r.err != nil {
			return
		}
		b := run[0].block
		for _, c := range b.untaken() {
			if c.Quantity != "" || c.Rank < 0 {
				continue
			}
			if q := r.mayHold(b, c, run, first); q != "" {
				r.fail(files.Question{
					Flag: ColumnFlag + sheets.Letter(c.Index),
					Ask:  words.M("Column %s is not known. Does it hold this: %s?", b.columnName(c), q.Label()),
					Choices: []files.Choice{
						files.Offer(string(q), words.M("Yes: use it")), files.Offer("none", words.M("No: leave it out")),
					},
				})
			}
		}
		first += len(run)
	}
}

func (r *listReader) mayHold(b *block, c grid.Column, records []record, first int) headers.Quantity {
	values, sided := make([]float64, len(records)), false
	for i, rec := range records {
		figure, ok := figureWithLetter(rec.row.At(c.Index))
		if values[i] = figure.Value(r.columns.mark); !ok {
			values[i] = math.NaN()
		}
		sided = sided || values[i] < 0 || headers.Letter(figure.Suffix).Across() != 0
	}
	given := series{values: values}.given()
	low, high := span(given)
	lcg, vcg, d := b.Find(headers.LCG), b.Find(headers.VCG), c.Unit.Dimension
	placed := lcg != nil && vcg != nil
	switch {
	case largest(given) == 0:
	case placed && d == headers.OfMoment && low >= 0 && !r.isMomentOfAnArm(values, first) &&
		!b.Has(headers.FreeSurfaceMoment, headers.Inertia, headers.FreeSurface):
		return headers.FreeSurfaceMoment
	case placed && !b.Has(headers.TCG) && (d == headers.OfLength || d == headers.Unitless) &&
		largest(given) < greatest(headers.TCG) && (sided || (c.Index-lcg.Index)*(c.Index-vcg.Index) < 0):
		return headers.TCG
	case d == headers.Unitless && 0.5 <= low && high <= 2.6 && !b.Has(headers.Density, headers.StowageFactor) &&
		slices.ContainsFunc(given, func(value float64) bool { return value != math.Trunc(value) }) &&
		(!placed && !b.Has(headers.Mass) || b.Has(headers.Inertia)):
		return headers.Density
	}
	return ""
}

// isMomentOfAnArm reports figures that are mass times LCG, TCG or VCG in most rows.
func (r *listReader) isMomentOfAnArm(values []float64, first int) bool {
	return slices.ContainsFunc([]headers.Quantity{headers.LCG, headers.TCG, headers.VCG}, func(q headers.Quantity) bool {
		votes := 0
		for i, value := range values {
			moment := math.Abs(r.list[headers.Mass].values[first+i] * r.list[q].values[first+i])
			if miss := math.Abs(value - moment); miss > 0.01*moment+1 {
				votes--
			} else if !blank(miss) && moment > 0 {
				votes++
			}
		}
		return votes > 0
	})
}

// freeSurfaceOf is a free weight's moment in t·m, however the list gives it.
func (r *listReader) freeSurfaceOf(row int) float64 {
	moment, inertia := r.list[headers.FreeSurfaceMoment].values[row], r.list[headers.Inertia].values[row]
	if unnamed := r.list[headers.FreeSurface].or(row, 0); blank(moment) && blank(inertia) && unnamed != 0 {
		switch r.settle(askFreeSurface(words.M("Is the free surface an inertia or a moment?"),
			files.Offer("inertia", words.M("An inertia, in m⁴")), files.Offer("moment", words.M("A moment, in t·m")),
			files.Offer("none", words.M("Count no free surface"))), finding{}) {
		case "inertia":
			inertia = unnamed
		case "moment":
			moment = unnamed
		}
	}
	if moment < 0 || inertia < 0 {
		r.failAt(row, words.M("a free surface cannot be negative"))
	}
	if !(moment > 0) && inertia > 0 {
		r.note(words.M("%s was worked out from %s.", headers.FreeSurfaceMoment.Label(), words.M("inertia and density")))
		moment = inertia * r.densityOf(row)
	}
	return series{values: []float64{moment}}.or(0, 0)
}

// densityOf is that of a free weight's liquid. It is asked where the row does not show it.
func (r *listReader) densityOf(row int) float64 {
	density := r.list[headers.Density].or(row, r.list[headers.Mass].values[row]/r.list[headers.Volume].values[row])
	if 0 < density && density < greatest(headers.Density) {
		return density
	}
	ask := files.Question{Flag: "density", Form: "T/M3", Ask: words.M(
		"The list gives free surfaces as inertias, in m⁴. What density, in t/m³, have the liquids that give none?",
	)}
	if density = r.settleNumber(ask, finding{}); !(0 < density && density < greatest(headers.Density)) {
		r.fail(ask)
	}
	return density
}

// noteNotCarried names the figures of a row that its load has no place for.
func (r *listReader) noteNotCarried(row int, why words.Message, quantities ...headers.Quantity) {
	for _, q := range quantities {
		if r.list[q].or(row, 0) != 0 {
			r.note(words.M("%s is not used %s.", q.Label(), why))
		}
	}
}
