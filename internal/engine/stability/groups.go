package stability

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Group is the loads of one kind of space or, with no kind, the free weights.
type Group struct {
	Kind  model.Kind
	Items []Item
	Total model.LoadResult
}

// Item is a load, a named weight, or an allowance that the rules add.
type Item struct {
	model.LoadResult
	Name words.Message // of what is in no space
}

// Groups lists all of the deadweight that has a mass or a free surface, with the spaces in the vessel's order.
func (a *Analysis) Groups() []Group {
	groups := make([]Group, len(model.Kinds)+1)
	loads := make(map[string]model.LoadResult, len(a.Result.Loads))
	for _, load := range a.Result.Loads {
		loads[load.Space] = load
	}
	for _, space := range a.Ship.Spaces {
		if i := slices.Index(model.Kinds, space.Kind); i >= 0 {
			groups[i].Kind = space.Kind
			groups[i].add(Item{LoadResult: loads[space.ID]})
		}
	}
	for i, w := range a.Weights.Free {
		item := Item{Name: a.Weights.FreeName(i), LoadResult: model.LoadResult{Mass: w.Mass, LCG: w.LCG, TCG: w.TCG, VCG: w.VCG, FreeSurfaceMoment: w.FreeSurfaceMoment}}
		groups[len(model.Kinds)].add(item)
	}
	groups = slices.DeleteFunc(groups, func(g Group) bool { return len(g.Items) == 0 })
	for i := range groups {
		if t := &groups[i].Total; t.Mass != 0 {
			t.LCG, t.TCG, t.VCG = t.LCG/t.Mass, t.TCG/t.Mass, t.VCG/t.Mass
		}
	}
	return groups
}

// add sums moments in the place of the total's centre.
func (g *Group) add(item Item) {
	if item.Mass == 0 && item.FreeSurfaceMoment == 0 {
		return
	}
	g.Items = append(g.Items, item)
	t := &g.Total
	t.Mass, t.FreeSurfaceMoment = t.Mass+item.Mass, t.FreeSurfaceMoment+item.FreeSurfaceMoment
	t.LCG, t.TCG, t.VCG = t.LCG+item.Mass*item.LCG, t.TCG+item.Mass*item.TCG, t.VCG+item.Mass*item.VCG
}
