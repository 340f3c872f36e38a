package slips

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// run is one column of a table at one trim, by ascending key.
type run struct {
	rows []int // in the table's own list
	x, y []float64
	// steady marks a column whose slope cannot change suddenly at its ends, as that of displacement cannot.
	steady bool
}

// byTrim gives the rows of each trim, by ascending key.
func byTrim(n int, read func(row int) (trim, key float64)) (groups [][]int) {
	trims, keys, order := make([]float64, n), make([]float64, n), make([]int, n)
	for i := range n {
		trims[i], keys[i] = read(i)
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(trims[a], trims[b]), cmp.Compare(keys[a], keys[b])) })
	for n, i := range order {
		if n == 0 || trims[i] != trims[order[n-1]] {
			groups = append(groups, nil)
		} else if keys[i] == keys[order[n-1]] {
			continue
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], i)
	}
	return groups
}

// runOf leaves out the rows that are already flagged, so that a slip does not cast doubt on its neighbours.
func (t *table) runOf(rows []int, read func(row int) (x, y float64)) (r run) {
	for _, row := range rows {
		if x, y := read(row); !t.flagged(row) {
			r.rows, r.x, r.y = append(r.rows, row), append(r.x, x), append(r.y, y)
		}
	}
	return r
}

// line is the value at point i of the straight line through points a and b.
func (r run) line(a, b, i int) float64 {
	return r.y[a] + (r.y[b]-r.y[a])*(r.x[i]-r.x[a])/(r.x[b]-r.x[a])
}

// stray is a point that its neighbours speak against.
type stray struct {
	row      int
	expected float64
	excess   float64 // over what is allowed, as a ratio
}

// strays finds points that no fair curve through their neighbours would reach.
//
// Where a curve bends one way, a point lies between the chord of its neighbours and the lines
// carried on from either side. At a knuckle or a step it lies on one of those lines. So only
// a point outside all three, by more than the tolerance, is a stray.
func (r run) strays(tolerance func(i int) float64) (found []stray) {
	n := len(r.x)
	if n < 4 {
		return nil
	}
	excesses, expected := make([]float64, n), make([]float64, n)
	for i := range n {
		low, high, likeliest := r.envelope(i)
		excesses[i], expected[i] = max(low-r.y[i], r.y[i]-high)/tolerance(i), likeliest
	}
	for i, excess := range excesses {
		if excess > 1 && excess >= slices.Max(excesses[max(i-1, 0):min(i+2, n)]) {
			found = append(found, stray{r.rows[i], expected[i], excess})
		}
	}
	return found
}

func (r run) envelope(i int) (low, high, likeliest float64) {
	last := len(r.x) - 1
	if i == 0 || i == last {
		// An end has neighbours on one side only, and a ship's curves turn fastest at their ends.
		step := 1
		if i == last {
			step = -1
		}
		near, far := r.line(i+step, i+2*step, i), r.line(i+2*step, i+3*step, i)
		turn := 1.5
		if r.steady {
			turn = 0.15
		}
		room := 3*math.Abs(near-far) + turn*math.Abs(near-r.y[i+step])
		return near - room, near + room, near
	}
	likeliest = r.line(i-1, i+1, i)
	low, high = likeliest, likeliest
	for _, step := range []int{-1, 1} {
		beyond := r.y[i+step] // next to an end, the curve may as well be level up to there
		if far := i + 2*step; 0 <= far && far <= last {
			beyond = r.line(i+step, far, i)
		} else if inner := i - 2*step; 0 <= inner && inner <= last && (r.y[i]-r.y[i+step])*(r.y[i]-r.y[i-step]) > 0 {
			continue
		}
		low, high = min(low, beyond), max(high, beyond)
	}
	return low, high, likeliest
}

// flagStrays names each stray of a column.
func (t *table) flagStrays(r run, column words.Message, decimals int, tolerance func(i int) float64) {
	for _, s := range r.strays(tolerance) {
		t.flag(s.row, false, strayed(column, r.y[slices.Index(r.rows, s.row)], s.expected, decimals))
	}
}

func strayed(column words.Message, value, expected float64, decimals int) words.Message {
	if column.Key == "slip.name.lcg" || column.Key == "slip.name.lcb" || column.Key == "slip.name.lcf" {
		return words.M("slip.strays", column, ruler.At(value, decimals), ruler.At(expected, decimals))
	}
	return words.M("slip.strays", column, words.Fixed(value, decimals), words.Fixed(expected, decimals))
}

// fallers are the fewest points without which the rest never fall. Of two that are equally to blame, it takes the less fair.
func (r run) fallers() (points []int) {
	var tails []int
	before := make([]int, len(r.y))
	for i, y := range r.y {
		length := sort.Search(len(tails), func(k int) bool { return r.y[tails[k]] > y })
		if before[i] = -1; length > 0 {
			before[i] = tails[length-1]
		}
		if length == len(tails) {
			tails = append(tails, i)
		}
		tails[length] = i
	}
	kept := make([]bool, len(r.y))
	for i := len(tails) - 1; i >= 0; i-- {
		if kept[tails[i]] = true; i > 0 {
			tails[i-1] = before[tails[i]]
		}
	}
	for i := range kept {
		if !kept[i] {
			points = append(points, r.lessFair(i, kept))
		}
	}
	return points
}

// lessFair chooses between a point that was dropped for being too high and the next, which may as well be too low.
func (r run) lessFair(i int, kept []bool) int {
	if i+1 == len(r.y) || !kept[i+1] || r.y[i] <= r.y[i+1] {
		return i
	}
	var below, above []int // the nearest that are kept
	for k := i - 1; k >= 0 && len(below) < 2; k-- {
		if kept[k] {
			below = append(below, k)
		}
	}
	for k := i + 2; k < len(r.y) && len(above) < 2; k++ {
		if kept[k] {
			above = append(above, k)
		}
	}
	if len(below)+len(above) < 2 || len(below) > 0 && r.y[below[0]] > r.y[i] || len(above) > 0 && r.y[i] > r.y[above[0]] {
		return i
	}
	ends := append(below, above...)
	if len(below) > 0 && len(above) > 0 {
		ends = []int{below[0], above[0]}
	}
	if math.Abs(r.y[i+1]-r.line(ends[0], ends[1], i+1)) > math.Abs(r.y[i]-r.line(ends[0], ends[1], i)) {
		return i + 1
	}
	return i
}

// outside reports whether a point is at all beyond what its neighbours allow.
func (r run) outside(i int) bool {
	if len(r.x) < 4 {
		return true
	}
	low, high, _ := r.envelope(i)
	return r.y[i] < low || r.y[i] > high
}
