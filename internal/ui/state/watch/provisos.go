package watch

import (
	"reflect"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/live"
	"plimsoll/internal/words"
)

// Lacks names what her plan has and the live ship has not: a hole, the ground or a lift. No gauge would show them.
// While another vessel is on screen, it is of her plan as that was last seen.
func (w *Watch) Lacks() (lacks []words.Message) {
	if !w.OnScreen() {
		return w.lacked
	}
	plan := &w.app.Condition
	if slices.ContainsFunc(plan.Damage, func(o model.Opened) bool {
		return !slices.ContainsFunc(w.Base.Damage, func(had model.Opened) bool { return had.Space == o.Space })
	}) {
		lacks = append(lacks, words.M("live.lacks.hole"))
	}
	if plan.Aground != nil && !reflect.DeepEqual(plan.Aground, w.Base.Aground) {
		lacks = append(lacks, words.M("live.lacks.ground"))
	}
	if lift := hanging(plan); len(lift) > 0 && !slices.Equal(lift, hanging(&w.Base)) {
		lacks = append(lacks, words.M("live.lacks.lift"))
	}
	return lacks
}

// hanging lists the mass and the place of each weight on a crane's hook.
func hanging(c *model.Condition) (figures []float64) {
	for _, weight := range c.Weights {
		if weight.Hanging {
			figures = append(figures, weight.Mass, weight.LCG, weight.TCG, weight.VCG)
		}
	}
	return figures
}

// Silenced lists the tanks, heel and draught whose alarms have been acknowledged, and which are still wrong.
func (w *Watch) Silenced() (causes []words.Message) {
	for _, space := range w.Ship.Spaces {
		if t := w.Tanks[space.ID]; t != nil && t.Strayed && w.isGauged(space.ID) && !w.sounds(tankTopic+space.ID) {
			causes = append(causes, strayed(space.Name, t.Was, t.Level))
		}
	}
	for _, a := range w.Alarms {
		if a.Acknowledged && !a.Over && (a.topic == live.HeelDisagrees || a.topic == live.DraughtDisagrees) {
			causes = append(causes, a.Message)
		}
	}
	return causes
}

func (w *Watch) sounds(topic string) bool {
	return slices.ContainsFunc(w.Alarms, func(a Alarm) bool { return a.topic == topic && !a.Acknowledged })
}
