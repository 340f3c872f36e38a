package slips

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// trims are those that a table may be worked for.
func (s size) trims() bounds {
	most := max(3, 0.1*s.Lpp)
	return bounds{-most, most}
}

// TrimmedVolumes checks the rows of a space's table that are at a trim.
func TrimmedVolumes(space model.Space) []Finding {
	return trimmedVolumes(&space, smallFor(math.Inf(1))).found
}

// HeelCorrections checks that the corrections for each heel run fairly.
func HeelCorrections(space model.Space) []Finding {
	return heelCorrections(&space, smallFor(math.Inf(1))).found
}

func trimmedVolumes(space *model.Space, small small) *table {
	rows := space.Table
	t := newTable(named(space.Name), ".table", rows, atSounding)
	t.fairColumns(space, words.M("slip.name.volume"), small, func(i int) (trim, sounding, volume float64) {
		return rows[i].TrimByStern, rows[i].Sounding, rows[i].Volume
	})
	return t
}

func heelCorrections(space *model.Space, small small) *table {
	rows := space.HeelCorrections
	t := newTable(named(space.Name), ".heelCorrections", rows, func(r model.HeelCorrection) words.Message {
		return words.M("slip.at-heel", words.M("slip.at-sounding", words.Fixed(r.Sounding, -1)), words.Fixed(r.Heel, -1))
	})
	t.fairColumns(space, words.M("slip.name.correction"), small, func(i int) (heel, sounding, volume float64) {
		return rows[i].Heel, rows[i].Sounding, rows[i].Volume
	})
	return t
}

// fairColumns finds the strays down the column of each trim or heel.
func (t *table) fairColumns(space *model.Space, name words.Message, small small,
	read func(row int) (column, sounding, volume float64)) {
	capacity := 0.0
	for _, row := range model.EvenKeelRows(space.Table) {
		capacity = max(capacity, row.Volume)
	}
	for _, rows := range byTrim(t.rows, func(i int) (float64, float64) { at, sounding, _ := read(i); return at, sounding }) {
		if at, _, _ := read(rows[0]); at == 0 {
			continue
		}
		r := t.runOf(rows, func(i int) (float64, float64) { _, sounding, volume := read(i); return sounding, volume })
		for _, s := range r.strays(func(int) float64 { return 0.01*capacity + 0.002 }) {
			_, _, volume := read(s.row)
			t.flag(s.row, math.Abs(volume-s.expected) <= small.volume, strayed(name, volume, s.expected, 3))
		}
		for _, i := range rows {
			if _, _, volume := read(i); math.Abs(volume) > 1.05*capacity {
				t.flagRow(i, quantity{name, "m³"}.finding(math.Abs(volume), bounds{0, capacity}))
			}
		}
	}
}

// corrections checks what turns a space's readings into volumes. Only a reading leans on that.
func (c *Checker) corrections(space *spaces.Space) []Finding {
	rows, small := space.Space.Table, smallFor(c.Vessel.Lightship.Mass)
	if len(rows) == len(space.Table) && len(space.HeelCorrections) == 0 {
		return nil
	}
	trims, heels := trimmedVolumes(space.Space, small), heelCorrections(space.Space, small)
	c.boundTrims(trims, func(i int) float64 { return rows[i].TrimByStern })
	leanNear(space, trims.found, rows, func(r model.CapacityRow) (float64, float64) { return r.TrimByStern, r.Sounding })
	leanNear(space, heels.found, space.HeelCorrections, func(r model.HeelCorrection) (float64, float64) {
		return r.Heel, r.Sounding
	})
	return slices.Concat(trims.found, heels.found)
}

// leanNear ties each finding to the readings between the rows above and below it in its column.
func leanNear[T comparable](space *spaces.Space, found []Finding, rows []T, read func(T) (column, sounding float64)) {
	for i, f := range found {
		near := unbounded
		if f.Row >= 0 {
			at, _ := read(rows[f.Row])
			column := slices.DeleteFunc(slices.Clone(rows), func(r T) bool { own, _ := read(r); return own != at })
			near = neighbours(column, func(r T) float64 { _, s := read(r); return s }, slices.Index(column, rows[f.Row]))
		}
		found[i].leans = func(l *Loading) bool {
			entry := l.Weights.Load(space.ID).Entry
			return entry.Sounding != nil && near.hold(*entry.Sounding) ||
				entry.Ullage != nil && near.hold(space.UllageDatum()-*entry.Ullage)
		}
	}
}

// correction says where a sounding or an ullage is not corrected for her heel and trim, or not by its table.
func (e *entry) correction(l *Loading, load weights.Load) {
	const trimReach, heelReach = 0.05, 0.2 // m and degrees: neither is read more closely
	field, read := amountField(load.Entry), load.Reading
	switch heel, trim := load.Space.Corrects(); {
	case load.Volume <= 0:
	case !heel && !trim:
		e.flag(model.Note, "no-sounding-pipe", field)
	case !heel:
		e.flag(model.Note, "reading-not-for-heel", field)
	case !trim:
		e.flag(model.Note, "reading-not-for-trim", field)
	}
	// A guess of this share of her weight moves her by a centimetre or so.
	const telling = 0.002
	beyond := func(guessed float64, code string, args ...any) {
		e.flag(doubtIf(guessed*load.Density > telling*l.Weights.Mass), code, field, args...)
		e.warnings[len(e.warnings)-1].Proviso = words.M("proviso.reading-beyond-table")
	}
	if c := read.Trim; c.Beyond() > trimReach {
		beyond(c.Guessed, "reading-beyond-trims", c.At, c.Low, c.High)
	}
	if c := read.Heel; c.Beyond() > heelReach {
		beyond(c.Guessed, "reading-beyond-heels", c.At, c.Low, c.High)
	}
	if read.Trim.Short || read.Heel.Short {
		beyond(0, "reading-beyond-corrections")
	}
}
