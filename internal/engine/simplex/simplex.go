// Package simplex solves the small linear programs of advice and of cargo plans.
package simplex

import (
	"math"

	"plimsoll/internal/engine/numeric"
)

// Program is a linear program: the least cost·x, with each x between zero and
// its column's size and each row's sum between the row's bounds.
//
// gonum's lp would add 217 KB to the gzipped wasm. It also takes only the
// standard form, where every bound is one more row, and factorises the basis
// at each step. Here a dozen rows are solved hundreds of times for one
// proposal, so this is a dual simplex that keeps the bounds out of its
// tableau. The tests check it against gonum's.
type Program struct {
	Cost, Size []float64   // by column; one whose cost is negative must have a finite size
	Rows       [][]float64 // Solve overwrites them
	Low, High  []float64   // by row, and may be infinite
}

// AddColumn adds an unknown. All columns come before the first row.
func (p *Program) AddColumn(cost, size float64) {
	p.Cost, p.Size = append(p.Cost, cost), append(p.Size, size)
}

// AddRow adds a sum with its bounds, and gives its rate for each column to be filled in.
func (p *Program) AddRow(low, high float64) (rates []float64) {
	rates = make([]float64, len(p.Cost))
	p.Rows, p.Low, p.High = append(p.Rows, rates), append(p.Low, low), append(p.High, high)
	return rates
}

// variable is a column, or the sum of a row.
type variable struct {
	column           int // −1 for a row
	value, low, high float64
}

// Solve starts with every column at its cheaper end, which is optimal but
// breaks rows, and corrects the worst breach at the least cost until there is none.
func (p *Program) Solve() (x []float64, pivots int, ok bool) {
	resting, basic := make([]variable, len(p.Cost)), make([]variable, len(p.Rows))
	for j, cost := range p.Cost {
		resting[j] = variable{column: j, high: p.Size[j]}
		if cost < 0 {
			resting[j].value = p.Size[j]
		}
	}
	for i := range basic {
		basic[i] = variable{column: -1, low: p.Low[i], high: p.High[i]}
	}
	price := append([]float64{}, p.Cost...)
	for ; pivots < 10*(len(resting)+len(basic)); pivots++ {
		i, bound := worstBreach(p.Rows, basic, resting)
		if i < 0 {
			return columnsOf(len(resting), basic, resting), pivots, true
		}
		j := cheapestRemedy(p.Rows[i], price, resting, bound > basic[i].value)
		if j < 0 {
			break
		}
		exchange(p.Rows, price, i, j)
		basic[i].value = bound
		basic[i], resting[j] = resting[j], basic[i]
	}
	return nil, pivots, false
}

// worstBreach brings the basic values up to date, and finds the one that is furthest beyond a bound.
func worstBreach(rows [][]float64, basic, resting []variable) (worst int, bound float64) {
	worst, furthest := -1, 1e-7
	for i := range basic {
		basic[i].value = 0
	}
	for j := range resting {
		if value := resting[j].value; value != 0 {
			for i, row := range rows {
				basic[i].value += row[j] * value
			}
		}
	}
	for i, v := range basic {
		if v.low-v.value > furthest {
			worst, furthest, bound = i, v.low-v.value, v.low
		} else if v.value-v.high > furthest {
			worst, furthest, bound = i, v.value-v.high, v.high
		}
	}
	return worst, bound
}

// cheapestRemedy is the resting variable that moves a row the right way at the least price.
func cheapestRemedy(row, price []float64, resting []variable, raise bool) int {
	const negligible = 1e-9
	cheapest, least := -1, math.Inf(1)
	for j, rate := range row {
		v := &resting[j]
		if math.Abs(rate) < negligible || v.low == v.high || (rate > 0 == raise) != (v.value == v.low) {
			continue
		}
		// The constant breaks ties towards the largest pivot, which is the steadiest.
		if ratio := (math.Abs(price[j]) + 1e-11) / math.Abs(rate); ratio < least {
			cheapest, least = j, ratio
		}
	}
	return cheapest
}

// exchange solves row i for variable j, and puts that into the other rows and the prices.
func exchange(rows [][]float64, price []float64, i, j int) {
	pivot := rows[i]
	inverse := 1 / pivot[j]
	for k := range pivot {
		pivot[k] *= -inverse
	}
	pivot[j] = inverse
	substitute := func(row []float64) {
		if share := row[j]; share != 0 {
			row[j] = 0
			for k, rate := range pivot {
				row[k] += share * rate
			}
		}
	}
	for k, row := range rows {
		if k != i {
			substitute(row)
		}
	}
	substitute(price)
}

func columnsOf(count int, basic, resting []variable) []float64 {
	x := make([]float64, count)
	for _, variables := range [2][]variable{basic, resting} {
		for _, v := range variables {
			if v.column >= 0 {
				x[v.column] = numeric.Clamp(v.value, v.low, v.high)
			}
		}
	}
	return x
}
