package advice

import (
	"math"

	"plimsoll/internal/engine/simplex"
)

// program has the tanks' columns, then one for the size of G's offset, then two by which each active row may be missed.
func (p *problem) program(columns []column, starts []start) *simplex.Program {
	const nearlyFree = 1e-3
	offset, width := len(columns), len(columns)+1+2*len(p.active)
	lp := &simplex.Program{Cost: make([]float64, width), Size: make([]float64, width)}
	for j := range width {
		lp.Size[j] = unbounded
	}
	for j, c := range columns {
		lp.Cost[j], lp.Size[j] = c.cost, c.size
	}
	lp.Cost[offset] = nearlyFree

	add := func(low, high float64) []float64 {
		rates := make([]float64, width)
		lp.Rows, lp.Low, lp.High = append(lp.Rows, rates), append(lp.Low, low), append(lp.High, high)
		return rates
	}
	addRow := func(r *row, scale, low, high float64) []float64 {
		from := r.after(starts, sumOf(starts))
		rates := add((low-from)/scale, (high-from)/scale)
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
		lp.Cost[miss], lp.Cost[miss+1] = r.penalty, r.penalty
	}
	for pool, gained := range p.gains(starts) {
		if pool == 0 {
			continue
		}
		rates := add(-gained, -gained)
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
