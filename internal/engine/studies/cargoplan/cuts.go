package cargoplan

import "slices"

// cut is a row that an earlier stow broke, with the effect of that stow's fillings.
type cut struct {
	id string
	row
	at effect
}

// recall adds to each limit the rows by which it was lately broken, and notes those that are broken now. A margin
// that peaks, as one does at the trim of her tables, would otherwise send the search from side to side for ever.
func (p *planner) recall(limits []*limit, levels []float64) {
	const remembered = 12
	var broken []cut
	for _, l := range limits {
		if l.price != required || l.tonnes > 0 || len(l.rows) == 0 || l.rows[0].direct != nil {
			continue
		}
		var here effect
		for j, f := range p.fillings {
			here = here.plus(1, f.effect(levels[j]*f.aboard(p.passage.shares[l.stage])))
		}
		reserve := -l.shortfall()
		if worst := slices.IndexFunc(l.rows, func(r *row) bool { return r.value == reserve }); reserve < 0 && worst >= 0 {
			broken = append(broken, cut{l.id, *l.rows[worst], here})
		}
		for _, c := range p.cuts {
			if c.id == l.id && c.stage == l.stage {
				// It may not claim that she is worse off than she is.
				c.value = max(reserve, c.value+c.per.dot(here.plus(-1, c.at)))
				l.rows = append(l.rows, &c.row)
			}
		}
	}
	p.cuts = append(p.cuts, broken...)
	p.cuts = p.cuts[max(0, len(p.cuts)-remembered):]
}
