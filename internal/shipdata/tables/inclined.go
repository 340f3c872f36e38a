package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// inclined is what a file gives for one tank at one trim or heel, before its sign is settled.
type inclined struct {
	incline
	records   []record
	soundings []float64
	volumes   []float64 // as written, until toVolumes
	byUllage  bool
	asRows    bool // the volumes came from rows of the table, and are known for what they are
}

// tankRead is a tank whose table on an even keel has been read.
type tankRead struct {
	space   model.Space
	rows    []int
	density float64 // that its masses are for, or 0
	datum   float64 // the sounding at which its ullage is zero
	others  []*inclined
}

// level is its volume by sounding, on an even keel.
func (t *tankRead) level() (curve numeric.Table) {
	for _, row := range t.space.Table {
		curve = append(curve, [2]float64{row.Sounding, row.Volume})
	}
	return curve
}

// other finds or starts the figures of one column, which may go on over several pages.
func (t *tankRead) other(c incline) *inclined {
	at := slices.IndexFunc(t.others, func(o *inclined) bool {
		return o.axis == c.axis && o.at == c.at && o.positive == c.positive && o.Unit == c.Unit
	})
	if at < 0 {
		at, t.others = len(t.others), append(t.others, &inclined{incline: c})
	}
	return t.others[at]
}

func (o *inclined) add(rec record, sounding, figure float64) {
	if !blank(figure) {
		o.records, o.soundings = append(o.records, rec), append(o.soundings, numeric.Tidy(sounding))
		o.volumes = append(o.volumes, figure)
	}
}

// takeRows keeps the rows of a tank's table that are at a trim or a heel, and gives those that are at neither.
func (r *tankReader) takeRows(t *tankRead, rows []int) (level []int) {
	upright := slices.DeleteFunc(slices.Clone(rows), func(i int) bool { return r.heel.or(i, 0) != 0 })
	written := pick(r.trim, upright)
	r.keepApart(upright, r.trim.values, r.sounding, r.volume)
	for k, i := range upright {
		if k < len(written) && r.trim.values[i] != written[k] { // the user has given it, by the stern
			r.trim.letters[i] = headers.Aft
		}
	}
	for _, i := range rows {
		c := incline{axis: headers.Trim, at: r.trim.or(i, 0), positive: r.trim.letters[i]}
		switch heel := r.heel.or(i, 0); {
		case c.at == 0 && heel == 0:
			level = append(level, i)
			continue
		case c.at != 0 && heel != 0:
			r.note(words.M("Rows that are at both a trim and a heel are not used: the two corrections are added."))
			continue
		case heel != 0:
			c = incline{axis: headers.Heel, at: heel, positive: r.heel.letters[i]}
		}
		if len(t.others) > mostInclined {
			r.fail(words.M("%s has more than the limit of %d trims and heels", t.space.Name, mostInclined))
			return nil
		}
		other := t.other(c)
		other.asRows = true
		other.add(r.records[i], r.sounding.values[i], r.volume.values[i])
	}
	return level
}

// mostInclined bounds the trims and heels of one tank.
const mostInclined = 200

// readColumns takes a tank's columns for trims and heels, from its own table and from those that follow it.
func (r *tankReader) readColumns(t *tankRead, rows []int, supplements []record) {
	for _, run := range runsOf(rows, func(a, b int) bool { return r.records[a].block == r.records[b].block }) {
		own, soundings := make([]record, len(run)), make([]float64, len(run))
		for k, i := range run {
			own[k], soundings[k] = r.records[i], r.sounding.values[i]
		}
		r.takeColumns(t, own, soundings)
	}
	for _, run := range byBlock(supplements) {
		r.takeColumns(t, run, r.soundingsOf(t, run))
	}
}

func (r *tankReader) takeColumns(t *tankRead, run []record, soundings []float64) {
	b := run[0].block
	for _, c := range b.inclines {
		if len(t.others) > mostInclined {
			r.fail(words.M("%s has more than the limit of %d trims and heels", t.space.Name, mostInclined))
			return
		}
		figures, other := r.columns.only(run, c.Column, headers.Volume).asWritten(headers.Volume), t.other(c)
		other.byUllage = !b.Has(headers.Sounding)
		for k, rec := range run {
			other.add(rec.showing(c.Column), soundings[k], figures.values[k])
		}
	}
}

// showing is a row whose faults offer only one cell to be retyped.
func (rec record) showing(column grid.Column) record {
	if rec.views == nil {
		rec.views = map[int]*block{}
	}
	if rec.views[column.Index] == nil {
		column.Quantity = headers.Volume
		rec.views[column.Index] = &block{Block: grid.Block{Sheet: rec.Sheet, Turned: rec.Turned, Columns: []grid.Column{column}}}
	}
	return record{block: rec.views[column.Index], row: rec.row}
}

// soundingsOf reads the levels of a table that supplements a tank's own.
func (r *tankReader) soundingsOf(t *tankRead, run []record) []float64 {
	q, reach := headers.Sounding, t.space.Table[len(t.space.Table)-1].Sounding
	if !run[0].Has(q) {
		q, reach = headers.Ullage, t.datum
	}
	column := *run[0].Find(q)
	if column.Unit.Factor == 0 {
		column.Unit, _ = headers.UnitOf(r.columns.units[q].Value)
	}
	cells := r.columns.only(run, column, q)
	levels := cells.inUnits(cells.asWritten(q), 0)
	for k := range run {
		if level := cells.need(levels, k); level < 0 || level > 2*reach+1 {
			cells.failAt(k, words.M("%s %s m is far outside this tank's own table", q.Label(), plain(level)))
		} else if q == headers.Ullage {
			levels.values[k] = max(0, t.datum-level)
		}
	}
	return levels.values
}

// toVolumes turns a column into the tank's volumes at its trim or heel. It may hold those, or corrections to them,
// or corrections to the level.
func (r *tankReader) toVolumes(t *tankRead, o *inclined) {
	if o.asRows {
		return
	}
	level, unit := t.level(), o.Unit
	var asVolumes, asCorrections float64
	factor := r.factorOf(t, unit)
	for k, figure := range o.volumes {
		asVolumes += math.Abs(factor*figure - level.At(o.soundings[k]))
		asCorrections += math.Abs(factor * figure)
	}
	corrects := o.correction || unit.Dimension == headers.OfLength || asCorrections < asVolumes
	if corrects {
		unit = r.unitOfCorrection(t, o)
		factor = r.factorOf(t, unit)
	}
	for k, figure := range o.volumes {
		switch {
		case unit.Dimension == headers.OfLength && o.byUllage:
			figure = level.At(o.soundings[k] - figure*unit.Factor)
		case unit.Dimension == headers.OfLength:
			figure = level.At(o.soundings[k] + figure*unit.Factor)
		case corrects:
			figure = level.At(o.soundings[k]) + figure*factor
		default:
			if figure *= factor; figure < 0 && o.axis == headers.Trim {
				r.fail(o.records[k].fault(words.M("a sounding, a volume or a free surface cannot be negative")))
			}
		}
		o.volumes[k] = figure
	}
}

// factorOf turns a column into cubic metres. One with no unit has that of the tank's own volumes, or masses.
func (r *tankReader) factorOf(t *tankRead, unit headers.Unit) float64 {
	q := headers.Volume
	if !r.records[t.rows[0]].Has(q) {
		q = headers.Mass
	}
	if unit.Factor == 0 || unit.Dimension == q.Dimension() && r.answers[UnitFlag+string(q)] != "" {
		unit, _ = headers.UnitOf(r.columns.units[q].Value)
	}
	if unit.Dimension == headers.OfMass {
		return unit.Factor / cmp.Or(t.density, t.space.Density, 1)
	}
	return cmp.Or(unit.Factor, 1)
}

// unitOfCorrection asks where the file does not say, since a correction may be to the volume or to the level.
func (r *tankReader) unitOfCorrection(t *tankRead, o *inclined) headers.Unit {
	ask := files.Question{
		Flag: UnitFlag + string(o.axis) + "-correction", Ask: words.M("What are the corrections for heel in?"),
		Choices: []files.Choice{
			files.Offer("m3", words.M("m³, to add to the volume")), files.Offer("cm", words.M("cm, to add to the reading")),
			files.Offer("mm", words.M("mm, to add to the reading")), files.Offer("m", words.M("m, to add to the reading")),
		},
	}
	if o.axis == headers.Trim {
		ask.Ask = words.M("What are the corrections for trim in?")
	}
	if _, answered := r.answer(ask); !answered && o.Unit.Factor != 0 || largest(o.volumes) == 0 {
		return o.Unit
	}
	var found finding
	own := r.records[t.rows[0]]
	if column := own.Find(headers.Volume); column != nil && r.factorOf(t, headers.Unit{}) == 1 &&
		mostDecimals(o.records[0].Columns[0], o.records) > 1 && r.records[t.rows[0]].views[o.Index] == o.records[0].block {
		found = assumed("m3", words.M("they stand beside the volumes, and are as finely printed"))
	}
	unit, _ := headers.UnitOf(r.settle(ask, found))
	return unit
}

func mostDecimals(column grid.Column, records []record) (most int) {
	for _, rec := range records {
		most = max(most, decimalsOf(rec.row.At(column.Index)))
	}
	return most
}

// addInclined settles which way the file counts trim and heel, and gives each tank its rows for them.
func (r *tankReader) addInclined(tanks []*tankRead) {
	var unsigned [2]bool
	for _, t := range tanks {
		for _, o := range t.others {
			if r.toVolumes(t, o); o.positive == headers.NoDirection {
				unsigned[btoi(o.axis == headers.Heel)] = true
			}
		}
	}
	positive := map[headers.Quantity]headers.Direction{}
	if unsigned[0] {
		positive[headers.Trim] = r.trimPositive(r.statedTrim, r.trimShownByPipes(tanks))
	}
	if unsigned[1] {
		positive[headers.Heel] = r.heelPositive()
	}
	for _, t := range tanks {
		for _, o := range t.others {
			way := cmp.Or(o.positive, positive[o.axis])
			o.at = numeric.Tidy(o.at * (way.Across() - way.Along()))
		}
		if r.err == nil {
			r.addRows(t)
		}
	}
	r.noteContrary(tanks)
}

// trimPositive is the way that the file counts its trims, as it states or else as its figures show.
func (a *account) trimPositive(said headers.Direction, shown finding) headers.Direction {
	if said.Along() != 0 {
		shown = stated(sternOrHead(said == headers.Aft))
	}
	if a.settle(askTrimPositive(), shown) == "head" {
		return headers.Forward
	}
	return headers.Aft
}

func (r *tankReader) heelPositive() headers.Direction {
	found := assumed("starboard", words.M("the file does not say, and this is the usual way"))
	for _, b := range r.blocks {
		for _, note := range b.notes {
			if side := headers.SenseOf(note).Positive; axisIn(note) == headers.Heel && side.Across() != 0 && headers.StatesSign(note) {
				found = stated(directionName(side))
			}
		}
	}
	ask := files.Question{Flag: "heel-positive", Ask: words.M("Which way is heel positive?"), Choices: sideChoices()}
	if r.settle(ask, found) == "port" {
		return headers.Port
	}
	return headers.Starboard
}

// gainWithTrim is above zero where a sounding shows more as the trim grows, and below where it shows less.
func (t *tankRead) gainWithTrim(counts func(*inclined) bool) (gain float64) {
	level := t.level()
	for _, o := range t.others {
		for k := 0; o.axis == headers.Trim && counts(o) && k < len(o.volumes); k++ {
			gain += o.at * (o.volumes[k] - level.At(o.soundings[k]))
		}
	}
	return gain
}

// pipeForward is how far a tank's pipe stands forward of its centre, or 0 if that is little or is not known.
func (r *tankReader) pipeForward(t *tankRead) float64 {
	const telling = 1 // m
	forward := r.pipe.values[t.rows[0]] - median(pick(r.lcg, t.rows))
	if !(math.Abs(forward) > telling) {
		return 0
	}
	return forward
}

// trimShownByPipes reasons that trim by the stern raises the level in a pipe that stands aft, so that a sounding
// then shows less. Most pipes do stand aft.
func (r *tankReader) trimShownByPipes(tanks []*tankRead) finding {
	var placed, unplaced [2]int // tanks that speak for the head, and for the stern
	for _, t := range tanks {
		gain := t.gainWithTrim(func(o *inclined) bool { return o.positive == headers.NoDirection })
		if forward := r.pipeForward(t); gain*forward != 0 {
			placed[btoi(gain*forward > 0)]++
		} else if gain != 0 {
			unplaced[btoi(gain < 0)]++
		}
	}
	clear := func(votes [2]int) bool { return max(votes[0], votes[1]) > 3*min(votes[0], votes[1]) }
	switch {
	case clear(placed):
		return proven(sternOrHead(placed[1] > placed[0]), words.M("only so do the volumes suit the places of the pipes"))
	case placed == [2]int{} && clear(unplaced):
		return assumed(sternOrHead(unplaced[1] > unplaced[0]),
			words.M("so the volumes suit a sounding pipe at the aft end, where most are"))
	}
	return finding{}
}

// noteContrary names the tanks whose volumes change with trim against what the place of their pipe gives.
func (r *tankReader) noteContrary(tanks []*tankRead) {
	var names []words.Message
	for _, t := range tanks {
		if t.gainWithTrim(func(*inclined) bool { return true })*r.pipeForward(t) < 0 {
			names = append(names, words.M("%s", t.space.Name))
		}
	}
	if len(names) > 0 {
		r.note(words.M("In these tanks the volume changes with trim the wrong way for the place of the pipe. Check their tables: %s", words.List(names...)))
	}
}

// addRows puts a tank's rows for other trims after those on an even keel, whose centres they are given.
func (r *tankReader) addRows(t *tankRead) {
	type entry struct {
		record
		axis                 headers.Quantity
		at, sounding, volume float64
	}
	var all []entry
	for _, o := range t.others {
		for k, rec := range o.records {
			all = append(all, entry{rec, o.axis, o.at, o.soundings[k], o.volumes[k]})
		}
	}
	order := func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.axis, b.axis), cmp.Compare(a.at, b.at), cmp.Compare(a.sounding, b.sounding))
	}
	slices.SortStableFunc(all, order)
	even, level := t.space.Table, t.level()
	trimmed, heeled := make([]record, len(even)), []record(nil)
	for n, e := range all {
		switch {
		case n > 0 && order(e, all[n-1]) == 0 && differ(e.volume, all[n-1].volume):
			r.fail(e.fault(words.M("%s %s is given twice for this level, with other figures: see also %s",
				e.axis.Label(), plain(e.at), all[n-1].place().Message())))
		case n > 0 && order(e, all[n-1]) == 0:
		case e.axis == headers.Heel:
			t.space.HeelCorrections, heeled = append(t.space.HeelCorrections, model.HeelCorrection{
				Heel: e.at, Sounding: e.sounding, Volume: numeric.Round(e.volume-level.At(e.sounding), 6),
			}), append(heeled, e.record)
		default:
			_, above, share := numeric.Locate(len(even), func(k int) float64 { return even[k].Sounding }, e.sounding)
			row := even[max(0, above-btoi(share < 0.5))]
			row.TrimByStern, row.Sounding, row.Volume = e.at, e.sounding, numeric.Round(max(0, e.volume), 6)
			t.space.Table, trimmed = append(t.space.Table, row), append(trimmed, e.record)
		}
	}
	r.placeSlipsAt(slips.TrimmedVolumes(t.space), trimmed)
	r.placeSlipsAt(slips.HeelCorrections(t.space), heeled)
}

// placeSlipsAt passes over the minor findings, of which a yard's columns have many near the top of a tank.
func (r *tankReader) placeSlipsAt(findings []slips.Finding, records []record) {
	at := rowSet{account: r.account, records: records}
	at.placeSlips(slices.DeleteFunc(findings, func(f slips.Finding) bool { return f.Minor }), at.allRows())
}
