package tables

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// listReader turns each row of a cargo list into a load in a space, or else a free weight.
type listReader struct {
	*reader
	list   map[headers.Quantity]series
	finder spaceFinder

	triedShip bool
}

func readLoads(from *reader) {
	r := &listReader{reader: from, list: map[headers.Quantity]series{}, finder: newSpaceFinder(from.Vessel)}
	r.checkRows()
	for _, q := range Loads.Quantities() {
		if !q.IsText() {
			r.list[q] = r.columns.read(q)
		}
	}
	r.noticeBarePercent()
	r.noticeBlankSpaces()
	r.multiply()
	r.askOfUnknownColumns()
	r.axes.fromAP("", r.axes.scatterEvidence(r.list[headers.LCG]),
		r.list[headers.LCG], r.list[headers.AftEnd], r.list[headers.ForwardEnd])
	r.axes.toStarboard(r.list[headers.TCG], nil)
	loaded := map[string]int{}
	passedOver := r.notLoads()
	r.noticeSecondCondition(passedOver)
	for i, rec := range r.records {
		r.records[i] = rec.unmerged(headers.Quantity.IsText) // only now, since a sum is known by its lack of a name
	}
	for i, rec := range r.records {
		if r.fail(pace.Yield(r.ctx)); r.err != nil {
			return
		}
		if passedOver[i] {
			continue
		}
		space, ok := r.spaceOf(i)
		if r.compareAmounts(i, space); !ok {
			r.table.Weights = append(r.table.Weights, r.weightOf(i))
			continue
		}
		load := r.loadOf(i, space)
		if earlier, again := loaded[load.Space]; !again {
			loaded[load.Space], r.table.Loads = len(r.table.Loads), append(r.table.Loads, load)
		} else if r.table.Loads[earlier], ok = together(r.table.Loads[earlier], load); ok {
			r.note(words.M("The rows for %s were added together.", load.Space))
		} else {
			r.fail(rec.fault(words.M(
				"%s is listed twice, and only masses that are placed in the same way can be added together", load.Space,
			)))
		}
	}
}

// noticeBlankSpaces names the spaces that are listed with no figure at all, since the user may mean them to be empty.
func (r *listReader) noticeBlankSpaces() {
	listed := map[string]bool{}
	for i := range r.records {
		for _, space := range r.finder.find(cmp.Or(r.records[i].text(headers.Space), r.nameOf(i))) {
			listed[space.ID] = true
		}
	}
	var blank []words.Message
	for _, sheet := range r.book.Sheets {
		for _, row := range sheet.Rows {
			if cells := row.Filled(); len(cells) > 0 && len(cells) <= 2 && pace.Yield(r.ctx) == nil {
				if found := r.finder.find(cells[0]); len(found) == 1 && !listed[found[0].ID] {
					listed[found[0].ID], blank = true, append(blank, words.M("%s", found[0].ID))
				}
			}
		}
	}
	if len(blank) > 0 {
		r.note(words.M("These are listed with no amount, and stay as they are: %s. Give 0 for an empty one.",
			sheets.List(blank, 40)))
	}
}

// spaceOf finds the space that a row names. A row that names none is a free weight.
func (r *listReader) spaceOf(row int) (space model.Space, ok bool) {
	rec := r.records[row]
	named, placed := rec.text(headers.Space), !blank(r.list[headers.LCG].values[row])
	if named == "" && !rec.Has(headers.Space) && (r.Vessel != nil || !placed) {
		named = rec.text(headers.Name)
	}
	if named == "" {
		return space, false
	}
	if r.Vessel == nil {
		if !rec.Has(headers.Space) && !blank(r.list[headers.VCG].values[row]) {
			r.slipAt(row, words.M("it has a VCG but no LCG, and so is taken as a tank or hold"))
		}
		return model.Space{ID: named}, true
	}
	switch found := r.finder.find(named); {
	case len(found) == 1:
		return found[0], true
	case len(found) > 1:
		r.failAt(row, words.M("“%s” could be %s or %s: give the id", named, found[0].ID, found[1].ID))
	case !placed && len(r.finder.names) > 0:
		r.failAt(row, words.M(
			"she has no space “%s”; the nearest is “%s”. A weight that is in no space needs its LCG and VCG",
			named, words.Nearest(named, slices.Values(r.finder.names)),
		))
	case rec.Has(headers.Space):
		r.note(words.M("She has no space “%s”, so it is taken as a free weight.", named))
	}
	return space, false
}

func (r *listReader) weightOf(row int) model.Weight {
	rec := r.records[row]
	r.noteNotCarried(row, words.M("for a weight that is in no tank or hold"), headers.StowageFactor, headers.Temperature)
	if r.list[headers.Inertia].or(row, r.list[headers.FreeSurface].or(row, 0)) == 0 {
		r.noteNotCarried(row, words.M("for a weight that is in no tank or hold"), headers.Density)
	}
	return model.Weight{
		Name: cmp.Or(rec.text(headers.Name), rec.text(headers.Space), rec.place().reference()),
		Mass: r.need(r.list[headers.Mass], row), LCG: r.need(r.list[headers.LCG], row),
		TCG: r.list[headers.TCG].or(row, 0), VCG: r.need(r.list[headers.VCG], row),
		Aft: r.list[headers.AftEnd].optional(row), Fwd: r.list[headers.ForwardEnd].optional(row),
		FreeSurfaceMoment: r.freeSurfaceOf(row),
	}
}

func (r *listReader) loadOf(row int, space model.Space) model.Load {
	at := func(q headers.Quantity) *float64 { return r.list[q].optional(row) }
	positive := func(q headers.Quantity) *float64 {
		if r.list[q].or(row, 0) == 0 {
			return nil
		}
		return at(q)
	}
	load := model.Load{
		Space: space.ID, Density: positive(headers.Density), StowageFactor: positive(headers.StowageFactor),
	}
	fields := []**float64{&load.Mass, &load.Volume, &load.Sounding, &load.Ullage, &load.SensorHead, &load.Percent}
	if first := slices.IndexFunc(amounts(), func(q headers.Quantity) bool { return at(q) != nil }); first < 0 {
		r.need(r.list[headers.Mass], row)
	} else if *fields[first] = at(amounts()[first]); **fields[first] < 0 {
		r.failAt(row, words.M("%s cannot be negative in a tank or hold", amounts()[first].Label()))
	}
	if load.StowageFactor != nil {
		load.Density = nil
	}
	// Only an oil's density is given at 15 °C.
	if load.Density != nil &&
		!slices.Contains([]model.Kind{model.Hold, model.Ballast, model.FreshWater, model.Void}, space.Kind) {
		load.Temperature = at(headers.Temperature)
	} else {
		r.noteNotCarried(row, words.M("except with the density of an oil"), headers.Temperature)
	}
	r.noteNotCarried(row, words.M("for a tank or hold, which has its own"),
		headers.FreeSurfaceMoment, headers.Inertia, headers.FreeSurface, headers.AftEnd, headers.ForwardEnd)
	switch {
	case space.Kind == "" || space.Kind == model.Hold:
		load.LCG, load.TCG, load.VCG = at(headers.LCG), at(headers.TCG), at(headers.VCG)
	case cmp.Or(at(headers.LCG), at(headers.TCG), at(headers.VCG)) != nil:
		r.note(words.M("The centres of tanks are found from her own tables, and those in the list are not used."))
	}
	return load
}

// together adds two parcels in one hold, where both are masses with the same figures given.
func together(a, b model.Load) (model.Load, bool) {
	if a.Mass == nil || b.Mass == nil || !(*a.Mass+*b.Mass > 0) || a.Temperature != nil || b.Temperature != nil {
		return a, false
	}
	mass, alike := *a.Mass+*b.Mass, true
	mean := func(ofA, ofB *float64) *float64 {
		if alike = alike && (ofA == nil) == (ofB == nil); ofA == nil || ofB == nil {
			return nil
		}
		return new(numeric.Tidy((*ofA**a.Mass + *ofB**b.Mass) / mass))
	}
	sum := model.Load{Space: a.Space, Mass: new(numeric.Tidy(mass)), Density: a.Density,
		StowageFactor: mean(a.StowageFactor, b.StowageFactor),
		LCG:           mean(a.LCG, b.LCG), TCG: mean(a.TCG, b.TCG), VCG: mean(a.VCG, b.VCG)}
	// Parcels of different stowage lie one on another, and the heavier may be on top.
	same := func(ofA, ofB *float64) bool { return ofA == ofB || ofA != nil && ofB != nil && *ofA == *ofB }
	return sum, alike && same(a.Density, b.Density) && (sum.VCG != nil || same(a.StowageFactor, b.StowageFactor))
}
