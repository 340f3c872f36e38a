package advice

import (
	"math"

	"plimsoll/internal/engine/simplex"
)

// program has the tanks' columns, then one for the size of G's offset, then two by which each active row may be missed.
func (p *problem) program(columns []column, starts []start) *simplex.Program {
	const nearlyFree = 1e-3
	offset, width := len(columns), len(columns)+1+2*len(p.active)
	lp := &simplex.Program{Cost: make([]float64, 0, width), Size: make([]float64, 0, width)}
	for _, c := range columns {
		lp.AddColumn(c.cost, c.size)
	}
	lp.AddColumn(nearlyFree, unbounded)
	for _, r := range p.active {
		lp.AddColumn(r.penalty, unbounded)
		lp.AddColumn(r.penalty, unbounded)
	}
	addRow := func(r *row, scale, low, high float64) []float64 {
		from := r.after(starts, sumOf(starts))
		rates := lp.AddRow((low-from)/scale, (high-from)/scale)
		for j, c := range columns {
			rates[j] = r.change(c.tank, c.per) / scale
		}
		return rates
	}
	addRow(p.offCentre, p.lever, 0, unbounded)[offset] = 1
	addRow(p.offCentre, p.lever, -unbounded, 0)[offset] = -1
	for i, r := range p.active {
		rates, miss := addRow(r, r.scale, r.low, r.high), offset+1+2*i
		rates[offset], rates[miss], rates[miss+1] = r.perOffCentre*p.lever/r.scale, 1, -1
	}
	for pool, gained := range p.gains(starts) {
		if pool == 0 {
			continue
		}
		rates := lp.AddRow(-gained, -gained)
		for j, c := range columns {
			if p.tanks[c.tank].pool == pool {
				rates[j] = math.Copysign(1, c.per.mass)
			}
		}
	}
	return lp
}

// gains is what each pool has gained before the columns act. A transfer must bring it back to nothing.
func (p *problem) gains(starts []start) []float64 {
	var gains []float64
	for _, t := range p.tanks {
		for len(gains) <= t.pool {
			gains = append(gains, 0)
		}
		gains[t.pool] += t.rest - t.Mass
	}
	for _, s := range starts {
		gains[p.tanks[s.tank].pool] += s.change.mass
	}
	return gains
}
