package tables

import (
	"math"
	"slices"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// capacities are the columns of all the tanks in a file.
type capacities struct {
	sounding, ullage, volume, mass, density series
	lcg, tcg, vcg, aft, fwd                 series
	inertia, moment                         series
	trims                                   []float64
	alone                                   bool // the file has one tank
}

func (r *reader) readTanks() {
	names := r.tankNames()
	tanks := r.groupTanks(names)
	if r.err != nil {
		return
	}
	c := capacities{
		volume: r.figures(headers.Volume), mass: r.figures(headers.Mass), density: r.figures(headers.Density),
		lcg: r.figures(headers.LCG), tcg: r.figures(headers.TCG), vcg: r.figures(headers.VCG),
		aft: r.figures(headers.AftEnd), fwd: r.figures(headers.ForwardEnd), trims: r.trimsAsWritten().values,
	}
	c.inertia, c.moment = r.freeSurfaces()
	depth := likelyDepth(c.vcg, tanks)
	c.sounding, c.ullage = r.inUnits(r.asWritten(headers.Sounding), depth), r.inUnits(r.asWritten(headers.Ullage), depth)
	for i := range r.records {
		// Booklets print zeros for the centre of an empty tank, which are no position.
		if c.lcg.or(i, 0) == 0 && c.tcg.or(i, 0) == 0 && c.volume.or(i, c.mass.values[i]) == 0 {
			c.lcg.values[i], c.tcg.values[i], c.vcg.values[i] = math.NaN(), math.NaN(), math.NaN()
		}
	}
	r.fromAP("", r.scatterEvidence(c.lcg), c.lcg, c.aft, c.fwd)
	r.toStarboard(c.tcg, names)
	taken := map[string]bool{}
	for _, rows := range tanks {
		parts := c.stacked(rows)
		c.alone = len(tanks) == 1 && len(parts) == 1
		for n, part := range parts {
			name := names[rows[0]]
			if n > 0 {
				name += " (" + string(rune('a'+n%26)) + ")"
				r.note(words.M("A second table starts at %s, with no name and another centre. It is taken as the tank “%s”.", r.records[part[0]].place().Message(), name))
			}
			r.countTanks(len(r.table.Spaces) + 1)
			if r.fail(pace.Yield(r.ctx)); r.err != nil {
				return
			}
			r.readTank(c, part, idFor(name, taken), name)
		}
	}
}

func (r *reader) groupTanks(names []string) (tanks [][]int) {
	index := map[string]int{}
	for i, name := range names {
		if _, ok := index[name]; !ok {
			index[name], tanks = len(tanks), append(tanks, nil)
		}
		tanks[index[name]] = append(tanks[index[name]], i)
	}
	r.countTanks(len(tanks))
	return tanks
}

func (r *reader) countTanks(count int) {
	if count > validate.MostSpaces {
		r.fail(words.M("the file has %d tanks, and the limit is %d", count, validate.MostSpaces))
	}
}

// stacked parts the tables of tanks that follow one another under one name: the sounding
// starts again from the same level, after three rows or more, and the centre is somewhere else.
func (c capacities) stacked(rows []int) [][]int {
	const fewest = 3
	step := func(k int) float64 { return c.sounding.values[rows[k]] - c.sounding.values[rows[k-1]] }
	var runs [][]int
	for start, k := 0, 1; k <= len(rows); k++ {
		if k == len(rows) || step(k)*step(1) < 0 {
			runs, start = append(runs, rows[start:k]), k
		}
	}
	for n := 1; n < len(runs); n++ {
		before, after := runs[n-1], runs[n]
		least := func(run []int) float64 { low, _ := span(pick(c.sounding, run)); return low }
		elsewhere := func(s series) bool { return math.Abs(median(pick(s, before))-median(pick(s, after))) > 1 }
		if min(len(before), len(after)) < fewest || least(before) != least(after) || c.trims[before[0]] != c.trims[after[0]] ||
			!slices.ContainsFunc([]series{c.lcg, c.tcg, c.vcg}, elsewhere) {
			return [][]int{rows}
		}
	}
	return runs
}

// likelyDepth is that of the deepest tank, whose centre rises by a little over half of it.
func likelyDepth(vcg series, tanks [][]int) (depth float64) {
	for _, rows := range tanks {
		low, high := span(slices.DeleteFunc(pick(vcg, rows), func(z float64) bool { return z == 0 }))
		depth = max(depth, (high-low)/0.55)
	}
	return depth
}

func askFreeSurface(ask words.Message, choices ...files.Choice) files.Question {
	return files.Question{Flag: "free-surface", Ask: ask, Choices: choices}
}

func (r *reader) freeSurfaces() (inertia, moment series) {
	inertia, moment = r.figures(headers.Inertia), r.figures(headers.FreeSurfaceMoment)
	if unnamed := r.figures(headers.FreeSurface); inertia.isEmpty() && moment.isEmpty() && !unnamed.isEmpty() {
		if r.settle(askFreeSurface(words.M("Is the free surface an inertia or a moment?"),
			choice("inertia", words.M("An inertia, in m⁴")), choice("moment", words.M("A moment, in t·m"))), finding{}) == "moment" {
			return inertia, unnamed
		}
		return unnamed, moment
	}
	return inertia, moment
}
