package tables

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// amounts are the ways to say how much is in a space. Of several in one row, the first counts.
func amounts() []headers.Quantity {
	return []headers.Quantity{
		headers.Mass, headers.Volume, headers.Sounding, headers.Ullage, headers.SensorHead, headers.Percent,
	}
}

// listReader turns each row of a cargo list into a load in a space, or else a free weight.
type listReader struct {
	*reader
	list   map[headers.Quantity]series
	finder spaceFinder
}

func readLoads(from *reader) {
	r := &listReader{from, map[headers.Quantity]series{}, newSpaceFinder(from.Vessel)}
	for _, q := range Loads.Quantities() {
		if !q.IsText() {
			r.list[q] = r.columns.read(q)
		}
	}
	r.multiply()
	r.axes.fromAP("", r.axes.scatterEvidence(r.list[headers.LCG]),
		r.list[headers.LCG], r.list[headers.AftEnd], r.list[headers.ForwardEnd])
	r.axes.toStarboard(r.list[headers.TCG], nil)
	loaded := map[string]int{}
	passedOver := r.notLoads(r.list[headers.Mass])
	for i, rec := range r.records {
		if r.fail(pace.Yield(r.ctx)); r.err != nil {
			return
		}
		if passedOver[i] {
			continue
		}
		space, ok := r.spaceOf(i)
		if !ok {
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

// multiply gives each row the mass of all its pieces.
func (r *listReader) multiply() {
	mass, count, each := r.list[headers.Mass], r.list[headers.Count], r.list[headers.MassEach]
	column := r.blocks[0].Find(headers.Mass)
	switch {
	case count.isEmpty() || r.err != nil:
	case !each.isEmpty():
		r.derive(mass, words.M("the number of pieces and the mass of each"), func(i int) float64 {
			return count.values[i] * each.values[i]
		})
	case !r.blocks[0].Has(amounts()...):
		copy(mass.values, count.values)
		r.note(words.M("The quantities are taken as tonnes."))
	case column != nil && !headers.IsTotal(column.Text) && largest(count.given()) > 1:
		if r.settle(files.Question{Flag: "mass-of",
			Ask: words.M("The list has a number of pieces. What is each mass that of?"), Choices: []files.Choice{
				files.Offer("row", words.M("The whole row")), files.Offer("piece", words.M("One piece")),
			}}, finding{}) == "piece" {
			for i := range mass.values {
				mass.values[i] *= count.or(i, 1)
			}
		}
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
	return model.Weight{
		Name: cmp.Or(rec.text(headers.Name), rec.text(headers.Space), rec.place().reference()),
		Mass: r.need(r.list[headers.Mass], row), LCG: r.need(r.list[headers.LCG], row),
		TCG: r.list[headers.TCG].or(row, 0), VCG: r.need(r.list[headers.VCG], row),
		Aft: r.list[headers.AftEnd].optional(row), Fwd: r.list[headers.ForwardEnd].optional(row),
		FreeSurfaceMoment: r.list[headers.FreeSurfaceMoment].or(row, 0),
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
	}
	switch {
	case space.Kind == "" || space.Kind == model.Hold:
		load.LCG, load.TCG, load.VCG = at(headers.LCG), at(headers.TCG), at(headers.VCG)
	case at(headers.VCG) != nil:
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
