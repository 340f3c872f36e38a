package pours

import (
	"cmp"
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// arrive puts another arrival condition on screen, with the question. Where no finished stow has been given,
// that is the loading which makes way for it.
func (s *screen) arrive(c *kit.Context, value string) {
	a, present, q := c.Analysis, c.Condition, questionOf(c)
	if a == nil {
		c.AskToCorrect()
		return
	}
	replace := func(arrival model.Condition) {
		if len(q.Loads) == 0 && s.hasCargo() {
			q.Loads, _ = pours.StowOf(c.Ship, present, arrival) // she has been weighed already
			defer warnOfWeights(c, present, arrival)
		}
		arrival = inPortOf(c, present, arrival, len(q.Loads) > 0)
		arrival.Advice, arrival.Sequence = &q, nil
		c.ReplaceLoading(saved.Loading{Condition: arrival, Copy: saved.Unsaved})
		c.Notices.NotifyUndo(words.M("pours.arrived", arrival.LoadLine.Name(), arrival.WaterDensity), c.Undo)
	}
	if arrival, found := s.chosen(c, value); found {
		replace(arrival)
	} else if value == inBallast {
		c.Jobs.Study(job, func(ctx context.Context) func() {
			light, err := pours.Finished(ctx, a.Alone(), pours.NoCargo(a.Ship))
			return func() {
				if err != nil {
					c.Notices.Complain(c.OnScreen(err))
					return
				}
				arrival := light.Condition
				arrival.Name, arrival.Note = c.T("Arrival in ballast"), ""
				for _, empty := range pours.NoCargo(a.Ship) { // or the next cargo would take the last one's grade
					was, _ := arrival.Load(empty.Space)
					empty.Locked = was.Locked
					arrival = arrival.WithLoad(empty)
				}
				replace(arrival)
			}
		})
	}
}

// inPortOf is an arrival condition with all that the present one says of the port and the voyage. The summer mark and
// sea water say nothing until there is a stow for them, and the summer mark never replaces a lower one.
func inPortOf(c *kit.Context, present, arrival model.Condition, stowed bool) model.Condition {
	if present.LoadLine != "" || stowed && !isBelowSummer(c, arrival.LoadLine) {
		arrival.LoadLine = present.LoadLine
	}
	if present.WaterDensity != model.SeaWater || stowed {
		arrival.WaterDensity = present.WaterDensity
	}
	if present.Rules != nil {
		arrival.Rules = present.Rules
	}
	if present.Icing {
		arrival.Icing, arrival.IcingStandard, arrival.IcingFactor = true, present.IcingStandard, present.IcingFactor
	}
	arrival.Berth, arrival.Voyage = cmp.Or(present.Berth, arrival.Berth), cmp.Or(present.Voyage, arrival.Voyage)
	if passage := present.Sequence; passage != nil && len(passage.Steps) > 0 { // as an applied cargo plan has
		arrival.Berth = arrival.Berth.NoDeeperThan(passage.Steps[0].MaxDraughtAtStart)
	}
	arrival.Clearance = cmp.Or(present.Clearance, arrival.Clearance)
	arrival.ServiceArea = cmp.Or(present.ServiceArea, arrival.ServiceArea)
	arrival.WindSpeed = cmp.Or(present.WindSpeed, arrival.WindSpeed)
	return arrival
}

func isBelowSummer(c *kit.Context, mark model.LoadLineMark) bool {
	draught, _ := c.Ship.Vessel.LoadLineDraught(mark.Ordinary())
	return draught < c.Ship.Vessel.Particulars.SummerDraught
}
