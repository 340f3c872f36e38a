package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// TrimOfFlag begins the flag that gives the trim of one table among several. Its first row follows.
const TrimOfFlag = "trim-of:"

// stretch is the rows of one printed table: those of a block, until its key starts again.
type stretch struct {
	rows      []int
	low, high float64
}

// stretches parts rows, in the file's order, into printed tables. A block that is in no order is one table.
func (r *rowSet) stretches(rows []int, trims []float64, key series) (all []stretch) {
	const fewest = 3
	oneTable := func(a, b int) bool { return r.records[a].block == r.records[b].block && trims[a] == trims[b] }
	for _, rows := range runsOf(rows, oneTable) {
		end := len(rows)
		var runs [][]int
		rising := key.or(rows[min(1, end-1)], 0) - key.or(rows[0], 0)
		for start, k := 0, 1; k <= end; k++ {
			// A single figure out of order is a slip: a new table goes back over the whole of the last.
			if k == end || k-start >= fewest && (key.or(rows[k], 0)-key.or(rows[start+1], 0))*rising < 0 &&
				k+1 < end && (key.or(rows[k+1], 0)-key.or(rows[k-1], 0))*rising < 0 {
				runs, start = append(runs, rows[start:k]), k
			}
		}
		if slices.ContainsFunc(runs, func(run []int) bool {
			return len(run) < fewest || !slices.IsSortedFunc(run, func(a, b int) int {
				return cmp.Compare(key.or(a, 0)*rising, key.or(b, 0)*rising)
			})
		}) {
			runs = [][]int{rows}
		}
		for _, run := range runs {
			if low, high := span(pick(key, run)); low < high {
				all = append(all, stretch{run, low, high})
			}
		}
	}
	return all
}

// keepApart asks the trim of each table that covers the same keys as another with other figures, and gives it to
// its rows. Such tables are for different trims, whatever their titles were taken to say.
func (r *rowSet) keepApart(rows []int, trims []float64, key series, figures ...series) {
	const most = 500
	all := r.stretches(slices.Sorted(slices.Values(rows)), trims, key)
	if len(all) > most || r.err != nil {
		return
	}
	rivals := func(one, other stretch) (rivals, contradict bool) {
		if trims[one.rows[0]] != trims[other.rows[0]] || !one.overlaps(other, key) {
			return false, false
		}
		alike, unlike := one.shares(other, key, figures)
		return alike <= unlike, unlike > 1 && alike <= unlike
	}
	var asked []stretch
	for i, one := range all {
		for j, other := range all {
			if is, _ := rivals(one, other); is && i != j {
				asked = append(asked, one)
				break
			}
		}
	}
	for _, one := range asked {
		place := r.records[one.rows[0]].place()
		flag := TrimOfFlag + place.reference()
		if r.records[one.rows[0]].Beside > 0 {
			flag += "/" + plain(float64(r.records[one.rows[0]].Beside+1))
			r.note(words.M("Tables that stand side by side are asked about from left to right."))
		}
		trim := r.settleNumber(files.Question{Flag: flag, Form: "METRES", Ask: words.M(
			"What trim by the stern, in metres, is the table at %s for? Another covers the same range.", place.Message(),
		)}, finding{})
		for _, i := range one.rows {
			trims[i] = trim
		}
	}
	for i, one := range asked {
		for _, other := range asked[:i] {
			if _, contradict := rivals(one, other); contradict {
				fault := r.records[one.rows[0]].fault(words.M("this table and the one at %s are for one trim, but differ",
					r.records[other.rows[0]].place().Message()))
				fault.Last, fault.Cells = r.records[one.rows[len(one.rows)-1]].row.Number, nil
				r.fail(fault)
			}
		}
	}
}

// overlaps is false of pages that follow one another, even where a row is repeated or one key is mistyped.
func (s stretch) overlaps(other stretch, key series) bool {
	within := func(rows []int, of stretch) (count int) {
		for _, value := range pick(key, rows) {
			if of.low <= value && value <= of.high {
				count++
			}
		}
		return count
	}
	if s.low >= other.high || other.low >= s.high {
		return false
	}
	mine, theirs := within(s.rows, other), within(other.rows, s)
	return mine >= min(2, len(s.rows)-1) && theirs >= min(2, len(other.rows)-1)
}

// shares counts the keys that two tables both have, by whether their figures are the same there.
func (s stretch) shares(other stretch, key series, figures []series) (alike, unlike int) {
	byKey := map[float64]int{}
	for _, i := range other.rows {
		byKey[key.or(i, math.NaN())] = i
	}
	for _, i := range s.rows {
		switch j, shared := byKey[key.or(i, math.NaN())]; {
		case !shared:
		case slices.ContainsFunc(figures, func(f series) bool { return differ(f.values[i], f.values[j]) }):
			unlike++
		default:
			alike++
		}
	}
	return alike, unlike
}
