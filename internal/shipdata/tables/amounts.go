package tables

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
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

// sortQuantities moves each figure of a column headed "Quantity" that has a unit to the amount that it is.
func (r *listReader) sortQuantities() {
	count := r.list[headers.Count]
	for i, unit := range count.units {
		q, isAmount := map[headers.Dimension]headers.Quantity{
			headers.OfMass: headers.Mass, headers.OfVolume: headers.Volume, headers.OfShare: headers.Percent,
		}[unit.Dimension]
		if isAmount && !blank(count.values[i]) {
			r.list[q].values[i], count.values[i] = r.list[q].or(i, count.values[i]*unit.Factor), math.NaN()
		}
	}
}

// multiply gives each row the mass of all its pieces, or of its share of a full tank.
func (r *listReader) multiply() {
	r.sortQuantities()
	mass, count, each := r.list[headers.Mass], r.list[headers.Count], r.list[headers.MassEach]
	column := r.blocks[0].Find(headers.Mass)
	product := func(i int) float64 { return count.or(i, r.list[headers.Percent].values[i]/100) * each.values[i] }
	switch {
	case r.err != nil:
	case !each.isEmpty():
		for i, own := range mass.values {
			if math.Abs(own-product(i)) > 0.01*math.Abs(own)+0.006*math.Abs(each.values[i])+0.05 {
				r.slipAt(i, words.M("its mass is %s t, but its quantity and the mass of each give %s t. The first is used",
					plain(own), words.Fixed(product(i), 1)))
			}
		}
		r.derive(mass, words.M("the number of pieces and the mass of each"), product)
	case count.isEmpty():
	case !r.blocks[0].Has(amounts()...):
		for i := range mass.values {
			mass.values[i] = mass.or(i, count.values[i])
		}
		r.note(words.M("The quantities are taken as tonnes."))
	case column != nil && !headers.IsTotal(column.Text) &&
		slices.ContainsFunc(count.given(), func(pieces float64) bool { return pieces != 1 }):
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

// compareAmounts names a row whose amounts cannot all be true. The space has no id for a free weight.
func (r *listReader) compareAmounts(row int, space model.Space) {
	at := func(q headers.Quantity) float64 { return r.list[q].values[row] }
	given := slices.DeleteFunc(amounts(), func(q headers.Quantity) bool { return blank(at(q)) })
	if space.ID == "" {
		levels := []headers.Quantity{headers.Sounding, headers.Ullage, headers.SensorHead}
		r.noteNotCarried(row, words.M("for a weight that is in no tank or hold"), levels...)
		given = slices.DeleteFunc(given, func(q headers.Quantity) bool { return slices.Contains(levels, q) })
	}
	if percent := at(headers.Percent); percent < 0 || percent > 100.5 {
		r.slipAt(row, words.M("nothing can be %s%% full", plain(percent)))
		return
	}
	if len(given) < 2 {
		return
	}
	r.note(words.M("Where a row gives both %s and %s, the first is used.", given[0].Label(), given[1].Label()))
	empty := func(q headers.Quantity) bool { return at(q) == 0 }
	if !blank(at(headers.Percent)) && given[0] == headers.Mass &&
		(empty(headers.Mass) && at(headers.Percent) > 5 || empty(headers.Percent) && at(headers.Mass) > 20) {
		r.slipAt(row, words.M("it gives %s t and %s%%, and both cannot be true. The mass is used",
			plain(at(headers.Mass)), plain(at(headers.Percent))))
		return
	}
	volumes, slack := r.volumesOf(row, space)
	for _, q := range given[1:] {
		used, other := volumes[given[0]], volumes[q]
		if math.Abs(used-other) > slack[given[0]]+slack[q]+0.1 {
			r.slipAt(row, words.M("%s %s means %s m³, but %s %s means %s m³. The first is used",
				given[0].Label(), plain(at(given[0])), words.Fixed(used, 1), q.Label(), plain(at(q)), words.Fixed(other, 1)))
			return
		}
	}
}

// volumesOf gives the volume that each amount of a row means, or NaN, and how far that may fairly be out.
func (r *listReader) volumesOf(row int, space model.Space) (volumes, slack map[headers.Quantity]float64) {
	at := func(q headers.Quantity) float64 { return r.list[q].values[row] }
	volumes, slack = map[headers.Quantity]float64{}, map[headers.Quantity]float64{}
	for _, q := range amounts() {
		volumes[q] = math.NaN()
	}
	density, share := r.list[headers.Density].or(row, 1/at(headers.StowageFactor)), 0.015
	if !(density > 0) || math.IsInf(density, 0) {
		density, share = cmp.Or(space.Density, math.NaN()), 0.06
	} else if !blank(at(headers.Temperature)) {
		share = 0.06
	}
	volumes[headers.Mass], volumes[headers.Volume] = at(headers.Mass)/density, at(headers.Volume)
	slack[headers.Mass] = share * math.Abs(volumes[headers.Mass])
	if prepared := r.prepared(space.ID); prepared != nil {
		volumes[headers.Percent] = at(headers.Percent) / 100 * prepared.Capacity
		slack[headers.Percent] = 0.025 * prepared.Capacity // some lists count from a filling of 98%
		for q, level := range map[headers.Quantity]float64{
			headers.Sounding: at(headers.Sounding), headers.Ullage: prepared.Height() - at(headers.Ullage),
		} {
			// Trim and the pipe's length change a reading.
			if !blank(level) && (q == headers.Sounding || space.SoundingPipe == nil) {
				volumes[q], slack[q] = prepared.AtSounding(level).Volume, 0.2*prepared.Capacity
			}
		}
	}
	return volumes, slack
}

// prepared gives one of the vessel's spaces with its capacity, or nil.
func (r *listReader) prepared(id string) *spaces.Space {
	if r.Ship == nil && r.Vessel != nil && id != "" && !r.triedShip {
		r.Ship, _ = stability.Prepare(r.ctx, r.Vessel) // a vessel that cannot be prepared is refused elsewhere
		r.triedShip = true
	}
	if r.Ship == nil {
		return nil
	}
	return r.Ship.Space(id)
}
