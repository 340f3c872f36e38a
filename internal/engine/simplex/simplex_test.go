package simplex

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"

	"plimsoll/internal/expect"
)

func randomProgram(random *rand.Rand) *Program {
	p := &Program{}
	for range 2 + random.IntN(10) {
		p.Cost, p.Size = append(p.Cost, 3*random.Float64()-1), append(p.Size, 1+9*random.Float64())
	}
	for range 1 + random.IntN(6) {
		row := make([]float64, len(p.Cost))
		for j := range row {
			row[j] = float64(random.IntN(7) - 3) // whole numbers make ties and zeros
		}
		low := 16*random.Float64() - 10
		bounds := [][2]float64{{low, math.Inf(1)}, {-math.Inf(1), low}, {low, low + 4}, {low, low}}[random.IntN(4)]
		p.Rows, p.Low, p.High = append(p.Rows, row), append(p.Low, bounds[0]), append(p.High, bounds[1])
	}
	return p
}

// byGonum gives every bound a row and a slack of its own.
func byGonum(p *Program) (float64, error) {
	var rows [][]float64
	var limits, signs []float64
	atMost := func(row []float64, sign, limit float64) {
		if !math.IsInf(limit, 0) {
			rows, signs, limits = append(rows, row), append(signs, sign), append(limits, sign*limit)
		}
	}
	for j, size := range p.Size {
		unit := make([]float64, len(p.Size))
		unit[j] = 1
		atMost(unit, 1, size)
	}
	for i, row := range p.Rows {
		atMost(row, 1, p.High[i]+1e-9)
		atMost(row, -1, p.Low[i])
	}
	a := mat.NewDense(len(rows), len(p.Cost)+len(rows), nil)
	for i, row := range rows {
		for j, rate := range row {
			a.Set(i, j, signs[i]*rate)
		}
		a.Set(i, len(p.Cost)+i, 1)
	}
	least, _, err := lp.Simplex(append(p.Cost[:len(p.Cost):len(p.Cost)], make([]float64, len(rows))...), a, limits, 1e-11, nil)
	return least, err
}

func TestTheSimplexAgreesWithGonums(t *testing.T) {
	solved, infeasible := 0, 0
	for seed := range uint64(400) {
		asGiven, p := randomProgram(rand.New(rand.NewPCG(seed, 1))), randomProgram(rand.New(rand.NewPCG(seed, 1)))
		want, err := byGonum(asGiven)
		x, _, ok := p.Solve()
		switch {
		case errors.Is(err, lp.ErrInfeasible) && !ok:
			infeasible++
			continue
		case err != nil || !ok:
			t.Fatalf("seed %d: solved %t, and gonum says %v", seed, ok, err)
		}
		solved++
		dot := func(rates []float64) float64 {
			return mat.Dot(mat.NewVecDense(len(x), rates), mat.NewVecDense(len(x), x))
		}
		expect.Near(t, "least cost", dot(asGiven.Cost), want, 1e-6)
		for i, row := range asGiven.Rows {
			if sum := dot(row); sum < p.Low[i]-1e-6 || sum > p.High[i]+1e-6 {
				t.Errorf("seed %d: row %d is %g, outside %g to %g", seed, i, sum, p.Low[i], p.High[i])
			}
		}
	}
	if solved < 100 || infeasible < 20 {
		t.Errorf("only %d programs had a solution and %d none", solved, infeasible)
	}
}
