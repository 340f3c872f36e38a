package advice

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/sequence"
)

// evenly is search that works port and starboard tanks alike in a ship that is upright.
// One that is only nearly so has them worked apart if she must.
func (aim *aim) evenly(ctx context.Context, l *linear, tanks []*tank) (*attempt, error) {
	const centred, nearlyUpright = 1e-3, 0.5 // metres and degrees
	r := &aim.start.Result
	upright := r.State == model.Upright || r.State != model.Listing && math.Abs(aim.start.Weights.Centre().Y) < centred
	nearly := r.State == model.Listing && math.Abs(r.Heel.Value) < nearlyUpright && aim.goal != model.BringUpright
	if !upright && !nearly {
		return aim.search(ctx, l, tanks)
	}
	pairs := paired(tanks)
	found, err := aim.search(ctx, l, pairs)
	if err != nil || found == nil {
		return nil, err
	}
	if !found.met && !upright && len(pairs) < len(tanks) {
		return aim.search(ctx, l, tanks)
	}
	found.tanks, found.rounded = parted(found.tanks, found.rounded)
	return found, nil
}

// paired puts one tank in the place of each two that are abreast and alike.
func paired(tanks []*tank) (fewer []*tank) {
	for _, group := range sequence.Pairs(tanks, (*tank).mirrors) {
		if len(group) == 2 {
			group[0] = group[0].joined(group[1])
		}
		fewer = append(fewer, group[0])
	}
	return fewer
}

func (t *tank) mirrors(o *tank) bool {
	const alike = 0.01 // of a tankful
	return sequence.Abreast(t.Space, o.Space) && t.pool == o.pool &&
		t.Entry.FreeSurface == o.Entry.FreeSurface && t.Entry.Locked == o.Entry.Locked &&
		math.Abs(t.top-o.top) < alike*t.top && math.Abs(t.Mass-o.Mass) < alike*t.top/10 &&
		t.slackAt(t.Mass) == o.slackAt(o.Mass)
}

// joined is two tanks as one, with the free surfaces of both.
func (t *tank) joined(o *tank) *tank {
	both, space := *t, *t.Space
	space.Capacity += o.Space.Capacity
	both.Space, both.parts, both.samples = &space, []*tank{t, o}, slices.Clone(t.samples)
	both.Mass, both.Volume = t.Mass+o.Mass, t.Volume+o.Volume
	both.rest, both.pressed, both.top = t.rest+o.rest, t.pressed+o.pressed, t.top+o.top
	for i, other := range o.samples {
		s := &both.samples[i]
		s.Volume, s.Inertia = s.Volume+other.Volume, s.Inertia+other.Inertia
		s.Centre = s.Centre.Towards(other.Centre, other.Volume/s.Volume)
	}
	both.measure()
	return &both
}

// count is how many real tanks it stands for.
func (t *tank) count() float64 { return float64(max(1, len(t.parts))) }

// parted gives each tank of a pair half of the pair's change.
func parted(tanks []*tank, levels []float64) (single []*tank, each []float64) {
	for i, t := range tanks {
		if t.parts == nil {
			single, each = append(single, t), append(each, levels[i])
		}
		for _, part := range t.parts {
			level := min(max(part.Mass, part.top), max(0, part.Mass+(levels[i]-t.Mass)/2))
			switch levels[i] {
			case t.Mass:
			case t.top:
				level = part.top
			case 0:
				level = 0
			}
			single, each = append(single, part), append(each, level)
		}
	}
	return single, each
}
