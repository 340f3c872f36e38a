package hydrostatics

import (
	"slices"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// bookletRows is the hydrostatic table keyed by draught, where the engine keys it by displacement.
type bookletRows struct {
	booklet.Table
	hasKB, hasTPC bool
}

const (
	displacement = iota
	lcb
	kb
	lcf
	kmt
	tpc
	mtc
)

func newBookletRows(b *model.Booklet) bookletRows {
	return bookletRows{
		Table: booklet.NewTable(b.Hydrostatics, func(r model.HydrostaticRow) (float64, float64, []float64) {
			return r.TrimByStern, r.Draught, []float64{
				displacement: r.Displacement, lcb: r.LCB, kb: r.KB, lcf: r.LCF, kmt: r.KMT, tpc: r.TPC, mtc: r.MTC,
			}
		}),
		hasKB:  !slices.ContainsFunc(b.Hydrostatics, func(r model.HydrostaticRow) bool { return r.KB == 0 }),
		hasTPC: !slices.ContainsFunc(b.Hydrostatics, func(r model.HydrostaticRow) bool { return r.TPC == 0 }),
	}
}

func (c *Curves) bookletAt(draught, trimByStern float64) (Row, error) {
	table, lpp := c.byDraught, c.particulars().Lpp
	first, last := table.Trims()
	beyond := trimByStern - numeric.Clamp(trimByStern, first, last)
	// Trimming about F keeps the displacement, so the table is entered with the draught that has the same one there.
	level := draught
	for range 3 {
		level = draught - beyond*(table.At(trimByStern, level)[lcf]/lpp-0.5)
	}
	if low, high, ok := table.Covers(trimByStern, level); !ok {
		return Row{}, words.M("hydrostatics.outside-tables", draught, low, high)
	}
	v := table.At(trimByStern, level)
	if !table.hasTPC {
		const centimetre = 0.01
		v[tpc] = table.At(trimByStern, level+centimetre/2)[displacement] -
			table.At(trimByStern, level-centimetre/2)[displacement]
	}
	density := c.Density * c.shell()
	row := Row{
		HydrostaticRow: model.HydrostaticRow{
			TrimByStern: trimByStern, Draught: draught, Displacement: v[displacement],
			LCB: v[lcb] - beyond*100*v[mtc]/v[displacement], LCF: v[lcf], KMT: v[kmt], TPC: v[tpc], MTC: v[mtc],
		},
		Volume: v[displacement] / density, WaterplaneArea: 100 * v[tpc] / density,
	}
	if table.hasKB {
		row.KB, row.KML = v[kb], v[kb]+100*v[mtc]*lpp/v[displacement]
	}
	return row, nil
}

// TrimBeyondTables is how far a trim lies outside a booklet's. A hull has none that does.
func (c *Curves) TrimBeyondTables(trimByStern float64) float64 {
	if c.Method == model.DirectMethod {
		return 0
	}
	first, last := c.byDraught.Trims()
	return max(0, first-trimByStern, trimByStern-last)
}
