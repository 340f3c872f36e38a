package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// tankReader has the columns of all the tanks in a file, and makes a space from the rows of each.
type tankReader struct {
	*reader
	sounding, ullage, volume, mass, density series
	lcg, tcg, vcg, aft, fwd                 series
	inertia, moment                         series
	pipe                                    series            // where it stands along the ship
	trim, heel                              series            // as written
	statedTrim                              headers.Direction // that is positive
	preambles                               map[*block]preamble
	supplements                             map[string][]record // by tank
	plan                                    bool                // each row is a tank
	alone                                   bool                // the file has one tank
}

func readTanks(from *reader) {
	r := &tankReader{reader: from}
	if r.plan = Tanks.isCapacityPlan(r.blocks[0]); r.plan {
		r.leaveOutSums()
	}
	names := r.setSupplementsAside(r.tankNames())
	tanks := r.groupTanks(names)
	if r.err != nil {
		return
	}
	read := r.columns.read
	r.volume, r.mass, r.density = read(headers.Volume), read(headers.Mass), read(headers.Density)
	r.lcg, r.tcg, r.vcg = read(headers.LCG), read(headers.TCG), read(headers.VCG)
	r.aft, r.fwd = read(headers.AftEnd), read(headers.ForwardEnd)
	r.readAttitudes()
	r.inertia, r.moment = r.freeSurfaces()
	depth := likelyDepth(r.vcg, tanks)
	r.sounding, r.ullage = r.columns.inUnits(r.columns.asWritten(headers.Sounding), depth),
		r.columns.inUnits(r.columns.asWritten(headers.Ullage), depth)
	for i := range r.records {
		// Booklets print zeros for the centre of an empty tank, which are no position.
		if r.lcg.or(i, 0) == 0 && r.tcg.or(i, 0) == 0 && r.volume.or(i, r.mass.values[i]) == 0 {
			r.lcg.values[i], r.tcg.values[i], r.vcg.values[i] = math.NaN(), math.NaN(), math.NaN()
		}
	}
	r.takePlaces(tanks)
	r.axes.fromAP("", r.axes.scatterEvidence(r.lcg), r.lcg, r.aft, r.fwd, r.pipe)
	r.axes.toStarboard(r.tcg, r.withFullNames(names))
	var all []*tankRead
	taken := map[string]bool{}
	for _, rows := range tanks {
		parts := r.stacked(rows)
		r.alone = len(tanks) == 1 && len(parts) == 1
		for n, part := range parts {
			name := names[rows[0]]
			if n > 0 {
				name += " (" + string(rune('a'+n%26)) + ")"
				r.note(words.M(
					"A second table starts at %s, with no name and another centre. It is taken as the tank “%s”.",
					r.records[part[0]].place().Message(), name,
				))
			}
			r.countTanks(len(all) + 1)
			if r.fail(pace.Yield(r.ctx)); r.err != nil {
				return
			}
			all = append(all, r.readTank(part, idFor(name, taken), name, r.supplementsOf(names[rows[0]], parts, n)))
		}
	}
	if r.err == nil {
		r.addInclined(all)
	}
	for _, t := range all {
		r.table.Spaces = append(r.table.Spaces, t.space)
	}
}

// readAttitudes finds the trim and the heel of each row. A table with a column for each trim is itself on an even keel.
func (r *tankReader) readAttitudes() {
	trims := r.trims.read()
	r.trim, r.statedTrim, r.heel = trims.series, trims.positive, r.columns.read(headers.Heel)
	var titled incline
	var wide bool
	for i, rec := range r.records {
		if i == 0 || rec.block != r.records[i-1].block {
			if c, ok := heelInTitle(rec.block); ok || len(rec.Titles) > 0 {
				titled = map[bool]incline{true: c}[ok]
			}
			wide = slices.ContainsFunc(rec.inclines, func(c incline) bool { return c.axis == headers.Trim })
		}
		if wide || r.plan {
			r.trim.values[i] = 0
		} else if way := r.trim.letters[i].Along(); way != 0 {
			r.trim.values[i], r.trim.letters[i] = -way*math.Abs(r.trim.values[i]), headers.Aft
		}
		if column := rec.Find(headers.Heel); column == nil {
			r.heel.values[i], r.heel.letters[i] = titled.at, titled.positive
		} else if r.heel.letters[i] == headers.NoDirection && column.Positive.Across() != 0 {
			r.heel.letters[i] = column.Positive
		}
	}
	r.fillDown(r.heel)
}

// takePlaces gives each tank the ends and the pipe that stand above its table, if they are counted as its LCG is.
func (r *tankReader) takePlaces(tanks [][]int) {
	r.pipe = r.columns.read(headers.X)
	for _, rows := range tanks {
		first := rows[0]
		p, lcg := r.preambles[r.records[first].block], median(pick(r.lcg, rows))
		if r.lcg.letters[first] != headers.NoDirection {
			continue
		}
		if min(p.aft, p.fwd) <= lcg && lcg <= max(p.aft, p.fwd) && p.aft != p.fwd && blank(r.aft.values[first]) {
			r.aft.values[first], r.fwd.values[first] = p.aft, p.fwd
		}
		if r.pipe.values[first] = p.pipe; !blank(p.pipe) {
			r.note(words.M("The places of the sounding pipes are not kept, since a pipe may be bent and only one end is given."))
		}
	}
}

// withFullNames gives the name of each row's tank, where names has only its code.
func (r *tankReader) withFullNames(names []string) []string {
	full := make([]string, len(names))
	for i, rec := range r.records {
		full[i] = cmp.Or(r.preambles[rec.block].name, names[i])
	}
	return full
}

// supplementsOf lists the corrections of the nth of the tanks that have one name: those that follow its table.
func (r *tankReader) supplementsOf(name string, parts [][]int, n int) []record {
	return slices.DeleteFunc(slices.Clone(r.supplements[name]), func(rec record) bool {
		return n > 0 && rec.order < r.records[parts[n][0]].order ||
			n+1 < len(parts) && rec.order > r.records[parts[n+1][0]].order
	})
}

func (r *tankReader) groupTanks(names []string) (tanks [][]int) {
	index := map[string]int{}
	for i, name := range names {
		if _, ok := index[name]; !ok || r.plan {
			index[name], tanks = len(tanks), append(tanks, nil)
		}
		tanks[index[name]] = append(tanks[index[name]], i)
	}
	r.countTanks(len(tanks))
	return tanks
}

func (r *tankReader) countTanks(count int) {
	if count > validate.MostSpaces {
		r.fail(words.M("the file has %d tanks, and the limit is %d", count, validate.MostSpaces))
	}
}

// stacked separates the tables of tanks that follow one another under one name: the sounding
// starts again from the same level, after three rows or more, and the centre is somewhere else.
func (r *tankReader) stacked(rows []int) [][]int {
	const fewest = 3
	level := r.sounding.values
	runs := runsOf(rows, func(a, b int) bool { return !((level[b]-level[a])*(level[rows[1]]-level[rows[0]]) < 0) })
	for n := 1; n < len(runs); n++ {
		before, after := runs[n-1], runs[n]
		least := func(run []int) float64 { low, _ := span(pick(r.sounding, run)); return low }
		elsewhere := func(s series) bool { return math.Abs(median(pick(s, before))-median(pick(s, after))) > 1 }
		if min(len(before), len(after)) < fewest || least(before) != least(after) ||
			r.trim.values[before[0]] != r.trim.values[after[0]] ||
			!slices.ContainsFunc([]series{r.lcg, r.tcg, r.vcg}, elsewhere) {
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

func (r *tankReader) freeSurfaces() (inertia, moment series) {
	inertia, moment = r.columns.read(headers.Inertia), r.columns.read(headers.FreeSurfaceMoment)
	if unnamed := r.columns.read(headers.FreeSurface); inertia.isEmpty() && moment.isEmpty() && !unnamed.isEmpty() {
		if r.settle(askFreeSurface(words.M("Is the free surface an inertia or a moment?"),
			files.Offer("inertia", words.M("An inertia, in m⁴")), files.Offer("moment", words.M("A moment, in t·m"))),
			finding{}) == "moment" {
			return inertia, unnamed
		}
		return unnamed, moment
	}
	return inertia, moment
}
