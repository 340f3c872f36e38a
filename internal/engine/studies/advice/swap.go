package advice

import (
	"context"
	"slices"

	"plimsoll/internal/engine/pace"
)

// swap tries each tank of a plan against doing without it, and against every other
// way of using one tank. Branching can overlook these, for it judges a free tank by
// its whole contents, and the top of a hopper tank has a far longer lever than they.
func (p *problem) swap(ctx context.Context, best *plan) (*plan, error) {
	const better = 0.995
	limit := p.work + effort
	for improved := true; improved; {
		improved = false
		try := func(settings []setting) {
			// The first solution takes a slack tank at its best, so it is polished only if it might win.
			if q := p.relax(settings); q != nil && q.cost < 1.2*best.cost {
				if q = p.polish(q); q != nil && q.cost < better*best.cost {
					best, improved = q, true
				}
			}
		}
		for out, t := range p.tanks {
			if best.levels[out] == t.rest {
				continue
			}
			without := p.frozen(best)
			without[out] = leftAlone
			try(without)
			for in, other := range p.tanks {
				if err := pace.Yield(ctx); err != nil || p.work > limit {
					return best, err
				}
				if without[in].ranged || other.pool != t.pool {
					continue
				}
				for _, way := range append(other.ways(true, other.rest), other.ways(false, other.rest)...) {
					settings := slices.Clone(without)
					settings[in] = way
					try(settings)
				}
			}
		}
	}
	return best, nil
}
