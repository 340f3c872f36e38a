package tables

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// lever is one KN, with the row of the file that gave it.
type lever struct {
	trim, displacement, heel, kn float64
	row                          int
}

func angleColumns(b *grid.Block) (columns []*grid.Column) {
	for i := range b.Columns {
		if b.Columns[i].IsAngle {
			columns = append(columns, &b.Columns[i])
		}
	}
	return columns
}

// nameKeyColumn takes the one column before the angles for displacement, where its heading
// is missing or is that of the angles, and its figures are too large for draughts or angles.
func nameKeyColumn(b *grid.Block) {
	angles := angleColumns(b)
	if len(angles) < 2 || angles[0].Index == 0 || len(b.Rows) == 0 ||
		b.Has(headers.Displacement, headers.Draught, headers.Volume) {
		return
	}
	index := angles[0].Index - 1
	figure, _ := b.Rows[len(b.Rows)/2].At(index).Figure()
	at := slices.IndexFunc(b.Columns, func(c grid.Column) bool { return c.Index == index })
	switch {
	case figure.Value(numbers.Unknown) <= 180:
	case at < 0:
		b.Unheaded = slices.DeleteFunc(slices.Clone(b.Unheaded), func(c grid.Column) bool { return c.Index == index })
		b.Columns = slices.Insert(slices.Clone(b.Columns), 0, grid.Column{
			Index: index, Heading: headers.Heading{Quantity: headers.Displacement},
		})
	case b.Columns[at].Quantity == headers.Heel || b.Columns[at].Quantity == headers.KN:
		b.Columns[at].Heading = headers.Heading{Quantity: headers.Displacement}
	}
}

// leverReader reads cross curves in any of their layouts.
type leverReader struct {
	*reader
	upright hydrostatics // turns draughts into displacements, and checks the slope of the levers
}

func readCrossCurves(from *reader) {
	r := &leverReader{from, from.hydrostatics()}
	var levers []lever
	paired := inPairs(&r.blocks[0].Block)
	if paired {
		levers = r.pairedLevers()
	} else {
		levers = r.tabulatedLevers()
	}
	if r.err != nil {
		return
	}
	cross, rows := r.assemble(levers)
	rows = r.fillGaps(&cross, rows)
	if len(cross.Heel) < 2 {
		r.fail(words.M("cross curves need at least two angles of heel"))
	}
	if r.err != nil {
		return
	}
	cross.PoleHeight = r.poleHeight(cross)
	if r.table.CrossCurves = cross; paired {
		rows = nil
	}
	r.placeSlips(slips.CrossCurves(cross, r.upright.rows), rows)
}

// heels lists the angles that head columns.
func (r *leverReader) heels() (heels []float64) {
	for _, b := range r.blocks {
		for _, column := range angleColumns(&b.Block) {
			heels = append(heels, column.Angle)
		}
	}
	return distinct(heels)
}

func (b *block) columnAt(heel float64) *grid.Column {
	for _, column := range angleColumns(&b.Block) {
		if column.Angle == heel {
			return column
		}
	}
	return nil
}

// tabulatedLevers reads a column for each angle, or else a row for each lever.
func (r *leverReader) tabulatedLevers() (levers []lever) {
	displacement := r.columns.read(headers.Displacement)
	volume := r.columns.read(headers.Volume)
	draught := r.columns.read(headers.Draught)
	r.derive(displacement, words.M("volume and density"), func(i int) float64 {
		return volume.values[i] * r.upright.density
	})
	heels := r.heels()
	var columns []series
	for _, heel := range heels {
		columns = append(columns, r.columns.column(headers.KN, func(b *block) *grid.Column { return b.columnAt(heel) }))
	}
	for k, s := range columns {
		if s.isEmpty() && heels[k] != 0 && r.err == nil {
			r.note(words.M("The column for %s° is empty, and was left out.", plain(heels[k])))
		}
	}
	r.columns.inOneUnit(columns)
	var heel, kn series
	if len(heels) == 0 {
		heel, kn = r.columns.read(headers.Heel), r.columns.read(headers.KN)
		r.fillDown(displacement)
		r.fillDown(draught)
	}
	trims := r.trims.byStern(r.trims.read(), r.upright.trimShown(draught, displacement))
	key := displacement
	if key.isEmpty() {
		key = draught
	}
	r.keepApart(r.allRows(), trims, key, columns...)
	for _, i := range r.convert(r.upright, trims, draught, displacement) {
		one := lever{trim: trims[i], displacement: displacement.or(i, 0), row: i}
		if one.displacement == 0 {
			continue
		}
		if len(heels) == 0 {
			if one.heel, one.kn = r.need(heel, i), kn.or(i, 0); !blank(kn.values[i]) {
				levers = append(levers, one)
			}
		}
		for k, s := range columns {
			if one.heel, one.kn = heels[k], s.or(i, 0); !blank(s.values[i]) || one.heel == 0 {
				levers = append(levers, one)
			}
		}
	}
	return levers
}

// assemble makes rows with a place for every angle, and gives the file's row for each.
func (r *leverReader) assemble(levers []lever) (cross model.CrossCurves, rows []int) {
	for _, l := range levers {
		cross.Heel = append(cross.Heel, l.heel)
	}
	cross.Heel = distinct(cross.Heel)
	slices.SortStableFunc(levers, compareLevers)
	for len(levers) > 0 && r.err == nil {
		if len(cross.Rows)*len(cross.Heel) > sheets.MostCells {
			r.fail(words.M("the file has more than the limit of %d cells", sheets.MostCells))
		}
		first := levers[0]
		row := model.CrossCurveRow{TrimByStern: first.trim, Displacement: first.displacement}
		for _, heel := range cross.Heel {
			wanted := lever{trim: first.trim, displacement: first.displacement, heel: heel}
			if len(levers) == 0 || compareLevers(levers[0], wanted) != 0 {
				row.KN = append(row.KN, missingAt(heel))
				continue
			}
			kept := levers[0]
			for row.KN = append(row.KN, kept.kn); len(levers) > 0 &&
				compareLevers(levers[0], wanted) == 0; levers = levers[1:] {
				if differ(levers[0].kn, kept.kn) {
					r.failAt(levers[0].row, r.clash(headers.Displacement, first.displacement, levers[0].row, kept.row))
				}
			}
		}
		cross.Rows, rows = append(cross.Rows, row), append(rows, first.row)
	}
	return cross, rows
}

func compareLevers(a, b lever) int {
	return slices.Compare([]float64{a.trim, a.displacement, a.heel}, []float64{b.trim, b.displacement, b.heel})
}
