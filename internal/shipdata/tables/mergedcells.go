package tables

import (
	"slices"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// sharesMerged reports a quantity that holds for each row that its cell is merged over. An amount is that of the rows
// together, and would be counted twice. The names in a list of loads wait until its sums are known.
func (k Kind) sharesMerged(q headers.Quantity) bool {
	return q != "" && (k != Loads || !q.IsText()) && !slices.Contains(amounts(), q) && !slices.Contains([]headers.Quantity{
		headers.Count, headers.FreeSurface, headers.FreeSurfaceMoment, headers.GrossMass, headers.VerifiedMass,
	}, q) && (k != Loads || q != headers.Inertia)
}

// unmerged gives a row the cells that are merged over it from the rows of its table above.
func (rec record) unmerged(shares func(headers.Quantity) bool) record {
	for _, merged := range rec.row.Merged {
		for _, c := range rec.Columns {
			if c.Index == merged.Column && shares(c.Quantity) && merged.From >= rec.Rows[0].Number && rec.row.At(c.Index).Text == "" {
				cells := make([]sheets.Cell, max(len(rec.row.Cells), c.Index+1))
				copy(cells, rec.row.Cells)
				cells[c.Index], rec.row.Cells = merged.Cell, cells
			}
		}
	}
	return rec
}
