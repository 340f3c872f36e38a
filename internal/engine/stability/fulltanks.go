package stability

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// warnOfFullTanks names the tanks that are so near to 98% full that a slightly wrong reading would change her verdict.
func (a *Analysis) warnOfFullTanks() {
	const near = 1 // per cent
	var over, under tankEdge
	for _, l := range a.Weights.Loads {
		switch off := l.Percent() - weights.NominallyFull; {
		case l.Mass <= 0 || math.Abs(off) > near || l.Entry.IsDry(l.Space.Kind) || l.Entry.FreeSurface != "":
		case l.Slack():
			under.add(l, l.WhenFull()-l.FreeSurfaceMoment)
		case !l.Space.Kind.Consumable() || !a.Result.GMJudged.Known:
			over.add(l, gainWhenSlack(l))
		}
	}
	edge, from, code := over, model.Pass, "tank-just-full"
	if a.fails(nil) {
		edge, from, code = under, model.Fail, "tank-nearly-full"
	}
	if edge.moment == 0 {
		return
	}
	if turned := a.turnedBy(edge.moment, from); len(turned) > 0 && (from == model.Pass || !a.fails(turned)) {
		warning := model.Warn(model.Caution, code, words.List(edge.names...))
		warning.Space = edge.first
		a.warn(warning)
	}
}

// warnOfShortTables names the tanks that are full only because their tables end there, with the surface at its widest.
func (a *Analysis) warnOfShortTables() {
	var short tankEdge
	sounded := false
	for _, l := range a.Weights.Loads {
		rows := l.Space.Table
		if l.Space.Solid != nil || l.Mass <= 0 || l.Slack() || l.Entry.Percent != nil || l.Entry.IsDry(l.Space.Kind) ||
			l.Entry.FreeSurface != "" || model.LacksSoundings(l.Space.Space) ||
			rows[len(rows)-1].Inertia < 0.9*l.Space.GreatestInertia() {
			continue
		}
		short.add(l, gainWhenSlack(l))
		sounded = sounded || l.Entry.IsReading()
	}
	if short.moment <= 0 || a.fails(nil) || len(a.turnedBy(short.moment, model.Pass)) == 0 {
		return
	}
	warning := model.Warn(model.Caution, "table-may-be-short", words.List(short.names...))
	if warning.Space = short.first; sounded {
		warning.Severity = model.Doubt
	} else {
		warning.Proviso = words.M("proviso.tanks-full")
	}
	a.warn(warning)
}

// gainWhenSlack is the free-surface moment that a full tank would gain just under 98%.
func gainWhenSlack(l weights.Load) float64 {
	return l.AsLiquid(weights.NominallyFull-0.1) - l.FreeSurfaceMoment
}

// tankEdge is some tanks, and the free-surface moment that they would gain on the other side of 98%.
type tankEdge struct {
	names  []words.Message
	first  string
	moment float64
}

func (e *tankEdge) add(l weights.Load, moment float64) {
	if e.first == "" {
		e.first = l.Space.ID
	}
	e.names, e.moment = append(e.names, words.M("%s", l.Space.Name)), e.moment+moment
}
