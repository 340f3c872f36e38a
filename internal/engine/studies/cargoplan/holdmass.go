package cargoplan

import (
	"plimsoll/internal/engine/holds"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// holdMasses keeps each hold and each pair between its curves. Their criteria tell only of the nearest.
func (p *planner) holdMasses(ls *limits) {
	s := ls.stage
	if !p.ship.Holds.HasCurves() || s.index > 1 && p.passage.shares[s.index] < 0.01 {
		return
	}
	weighed := map[*stability.Analysis][]holds.Mass{}
	for i, block := range p.ship.Holds.Blocks() {
		counted := make([]float64, len(p.fillings))
		for j, f := range p.fillings {
			for _, space := range f.place {
				counted[j] += block.Shares[space.ID] * space.Capacity / f.capacity()
			}
		}
		id := model.HoldMass
		if len(block.Holds) > 1 {
			id = model.HoldPairMass
		}
		add := func(name words.Message, factor float64, reserve func(holds.Mass) float64) {
			g, _ := s.gauge(func(a *stability.Analysis) float64 {
				if weighed[a] == nil {
					weighed[a] = p.ship.Holds.Weigh(a.Weights, a.Floating.Upright, false)
				}
				return model.Known(reserve(weighed[a][i])).Or(p.size)
			})
			for _, r := range ls.add(limit{id: id, name: name, price: required, aim: 1e-4 * p.size}, g).rows {
				r.direct, r.factor = counted, factor
			}
		}
		add(words.M("cargoplan.most-in", block.Name), -1, func(m holds.Mass) float64 { return m.Most - m.Mass })
		add(words.M("cargoplan.least-in", block.Name), 1, func(m holds.Mass) float64 { return m.Mass - m.Least })
	}
}
