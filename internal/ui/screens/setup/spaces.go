package setup

import (
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables"
)

// spaces are the base's, the files' and the boxes. One from a file takes the place of the base's with its id.
func (d *draft) spaces() []model.Space {
	all, index := slices.Clone(d.base.Spaces), map[string]int{}
	for i, space := range all {
		index[space.ID] = i
	}
	given := map[string]bool{}
	add := func(space model.Space) {
		for stem, n := space.ID, 2; given[space.ID]; n++ {
			space.ID = stem + " " + strconv.Itoa(n)
		}
		given[space.ID] = true
		if i, inBase := index[space.ID]; inBase {
			all[i].Table, all[i].Shape = space.Table, space.Shape
			all[i].HeelCorrections, all[i].UllageHeight = space.HeelCorrections, space.UllageHeight
		} else {
			all = append(all, space)
		}
	}
	for _, f := range d.filesOf(tables.Tanks) {
		if f.Ready() {
			for _, space := range f.Table.Spaces {
				add(space)
			}
		}
	}
	for _, box := range d.Boxes {
		shape := *box.Shape
		shape.WithinHull, box.Shape = d.base.Hull != nil, &shape
		add(box)
	}
	all = slices.DeleteFunc(all, func(space model.Space) bool { return slices.Contains(d.Removed, space.ID) })
	for i := range all {
		d.amend(&all[i])
	}
	return all
}

// amend gives a space the user's name, kind and density. A density that was only the usual one follows the kind.
func (d *draft) amend(space *model.Space) {
	space.Name = d.text(spaceNamePrefix+space.ID, space.Name)
	if kind := model.Kind(d.Texts[kindPrefix+space.ID]); kind != "" && kind != space.Kind {
		if space.Density == tables.UsualDensity(space.Kind) || kind == model.Hold {
			space.Density = tables.UsualDensity(kind)
		}
		space.Kind = kind
	}
	if space.Kind != model.Hold {
		space.Density = d.figure(densityPrefix+space.ID, space.Density).Value
	}
}
