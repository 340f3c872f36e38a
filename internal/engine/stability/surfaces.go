package stability

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// warnOfFullTanks names the tanks that are so near to 98% full that a slightly wrong reading would change her verdict.
func (a *Analysis) warnOfFullTanks() {
	const near = 1 // per cent
	var over, under surfaces
	for i, l := range a.Weights.Loads {
		switch off := l.Percent() - weights.NominallyFull; {
		case l.Mass <= 0 || math.Abs(off) > near || l.Entry.IsDry(l.Space.Kind) || l.Entry.FreeSurface != "":
		case l.Slack():
			under.add(i, l.WhenFull()-l.FreeSurfaceMoment)
		case !l.Space.Kind.Consumable() || !a.Result.GMJudged.Known:
			over.add(i, gainWhenSlack(l))
		}
	}
	if a.turnsOn(over, model.Pass) {
		a.warnOfTanks("tank-just-full", over)
	} else if a.turnsOn(under, model.Fail) {
		a.warnOfTanks("tank-nearly-full", under)
	}
}

func (a *Analysis) warnOfTanks(code string, tanks surfaces) {
	var names []words.Message
	for _, i := range tanks.loads {
		names = append(names, words.M("%s", a.Weights.Loads[i].Space.Name))
	}
	warning := model.Warn(model.Caution, code, words.List(names...))
	warning.Space = a.Weights.Loads[tanks.loads[0]].Space.ID
	a.warn(warning)
}

// warnOfShortTables names the tanks that are full only because their tables end there, with the surface at its widest.
func (a *Analysis) warnOfShortTables() {
	var short surfaces
	for i, l := range a.Weights.Loads {
		rows := l.Space.Table
		if l.Space.Solid != nil || l.Mass <= 0 || l.Slack() || l.Entry.Percent != nil || l.Entry.IsDry(l.Space.Kind) ||
			l.Entry.FreeSurface != "" || model.LacksSoundings(l.Space.Space) ||
			rows[len(rows)-1].Inertia < 0.9*l.Space.GreatestInertia() {
			continue
		}
		short.add(i, gainWhenSlack(l))
	}
	if short.moment <= 0 || !a.turnsOn(short, model.Pass) {
		return
	}
	for _, i := range short.loads {
		l := a.Weights.Loads[i]
		warning := loadQuestion("table-may-be-short", l, i, "percent")
		if !l.Entry.IsReading() {
			warning.Severity = model.Caution
		}
		if i == short.loads[0] {
			warning.Proviso = words.M("proviso.tanks-full")
		}
		a.warn(warning)
	}
}

// gainWhenSlack is the free-surface moment that a full tank would gain just under 98%.
func gainWhenSlack(l weights.Load) float64 {
	return l.AsLiquid(weights.NominallyFull-0.1) - l.FreeSurfaceMoment
}

// warnOfUsualCargo is for tonnes that are taken as a hold's usual cargo, which is too light or too heavy for a liquid.
// She passes, but if so many tonnes of water would fail her, that stands beside the verdict.
func (a *Analysis) warnOfUsualCargo() {
	var water surfaces
	for i, l := range a.Weights.Loads {
		if isUnstated(l) && !weighsAsLiquid(l) && l.Entry.Density == nil {
			percent := min(100*l.Mass/model.SeaWater/l.Space.Capacity, weights.NominallyFull)
			water.add(i, l.AsLiquid(percent)*model.SeaWater/l.Density)
		}
	}
	if a.turnsOn(water, model.Pass) {
		warning := loadQuestion("may-be-liquid", a.Weights.Loads[water.loads[0]], water.loads[0], "cargo")
		warning.Severity, warning.Proviso = model.Caution, words.M("proviso.not-liquid")
		a.warn(warning)
	}
}

// surfaces are some loads, by their places, and the free-surface moment that they would gain if they were otherwise.
type surfaces struct {
	loads  []int
	moment float64
}

func (s *surfaces) add(load int, moment float64) {
	s.loads, s.moment = append(s.loads, load), s.moment+moment
}

// turnsOn reports that with their moment she would no longer pass or, from a fail, no longer fail.
// It is for the sake of a warning, and so leaves her margins as they are.
func (a *Analysis) turnsOn(s surfaces, from model.Status) bool {
	if s.moment == 0 || a.fails(nil) != (from == model.Fail) {
		return false
	}
	trial := *a
	trial.Result.Criteria = slices.Clone(a.Result.Criteria)
	turned := trial.turned(a.scenes([]unknown{{worst: slackening(s.moment)}}, worstEnd), from)
	return len(turned) > 0 && !a.fails(turned)
}
