package booklet

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/numeric"
)

// reach is how far beyond its first and last keys a table may be read, as a share of them.
const reach = 0.001

// Table holds rows at one or more trims, each with a key: a displacement or a draught.
type Table struct{ sheets []sheet }

type sheet struct {
	trim float64
	rows []Row // by ascending key
}

// Row is one line of a table.
type Row struct {
	Index     int // in the vessel's own list
	Trim, Key float64
	Values    []float64
}

// Share is a row and the weight that it has in a reading.
type Share struct {
	Row
	Weight float64
}

// NewTable sorts the rows of a list, which may be empty.
func NewTable[T any](list []T, read func(T) (trim, key float64, values []float64)) Table {
	rows := make([]Row, len(list))
	for i, item := range list {
		trim, key, values := read(item)
		rows[i] = Row{i, trim, key, values}
	}
	slices.SortFunc(rows, func(a, b Row) int { return cmp.Or(cmp.Compare(a.Trim, b.Trim), cmp.Compare(a.Key, b.Key)) })
	var t Table
	for start, i := 0, 1; i <= len(rows); i++ {
		if i == len(rows) || rows[i].Trim != rows[start].Trim {
			t.sheets, start = append(t.sheets, sheet{rows[start].Trim, rows[start:i]}), i
		}
	}
	return t
}

// IsEmpty reports that the vessel does not have the table.
func (t Table) IsEmpty() bool { return len(t.sheets) == 0 }

// Trims are the least and greatest that are tabulated.
func (t Table) Trims() (low, high float64) { return t.sheets[0].trim, t.sheets[len(t.sheets)-1].trim }

// Shares are the rows that a reading uses, linear in key and trim. Beyond the trims, the nearest is held.
func (t Table) Shares(trim, key float64) []Share {
	low, high := t.Trims()
	return t.extended(numeric.Clamp(trim, low, high), key)
}

func (t Table) extended(trim, key float64) []Share {
	shares := make([]Share, 0, 4)
	for _, s := range t.sheetsAt(trim) {
		i, j, share := numeric.Locate(len(s.rows), func(k int) float64 { return s.rows[k].Key }, key)
		shares = append(shares, Share{s.rows[i], s.weight * (1 - share)}, Share{s.rows[j], s.weight * share})
	}
	return shares
}

type weightedSheet struct {
	sheet
	weight float64
}

func (t Table) sheetsAt(trim float64) []weightedSheet {
	i, j, share := numeric.Locate(len(t.sheets), func(k int) float64 { return t.sheets[k].trim }, trim)
	both := []weightedSheet{{t.sheets[i], 1 - share}, {t.sheets[j], share}}
	return slices.DeleteFunc(both, func(s weightedSheet) bool { return math.Abs(s.weight) < 1e-12 })
}

// At reads every column.
func (t Table) At(trim, key float64) []float64 { return blend(t.Shares(trim, key)) }

// Least is At, but beyond the trims each column is the lesser of the nearest
// trim held and the nearest two extended. It serves where less is safer.
func (t Table) Least(trim, key float64) []float64 {
	values := t.At(trim, key)
	if low, high := t.Trims(); trim < low || trim > high {
		for i, extended := range blend(t.extended(trim, key)) {
			values[i] = min(values[i], extended)
		}
	}
	return values
}

func blend(shares []Share) []float64 {
	values := make([]float64, len(shares[0].Values))
	for _, s := range shares {
		for i, value := range s.Values {
			values[i] += s.Weight * value
		}
	}
	return values
}

// Covers gives the range of keys at a trim, and whether a key is near enough to it.
func (t Table) Covers(trim, key float64) (low, high float64, ok bool) {
	first, last := t.Trims()
	low, high = math.Inf(-1), math.Inf(1)
	for _, s := range t.sheetsAt(numeric.Clamp(trim, first, last)) {
		low, high = max(low, s.rows[0].Key), min(high, s.rows[len(s.rows)-1].Key)
	}
	return low, high, low*(1-reach) <= key && key <= high*(1+reach)
}
