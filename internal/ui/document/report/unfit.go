package report

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// unfit says why a ship may not sail whatever her criteria say: she is holed, aground or lifting.
func unfit(a *stability.Analysis) words.Message {
	var holed, why []words.Message
	for _, opened := range a.Condition.Damage {
		holed = append(holed, words.M("%s", a.Ship.Space(opened.Space).Name))
	}
	if holed != nil {
		why = append(why, words.M("unfit.holed", words.List(holed...)))
	}
	if a.Result.IsAground() {
		why = append(why, words.M("unfit.aground", a.Result.GroundReaction.Value))
	}
	if a.IsLifting() {
		why = append(why, words.M("unfit.lifting"))
	}
	return words.Join(" ", why...)
}

// shown is her status as it is written, which is never a pass if she is holed.
func shown(r *model.Result) model.Status { return widgets.ShownWhole(r.Status, false, r.Damage != nil) }

// head is the heading of any paper on one loading.
func (w writer) head(title string, stamp Stamp, loading Loading) g.Node {
	return paper.Heading{
		Language: w.Language, Title: title, Subject: stamp.Vessel.Name + " · " + w.nameOf(loading),
		Status: loading.Result.Status, Why: w.Say(loading.Result.Summary()), Unfit: w.Say(unfit(loading.Analysis)),
	}
}

// unfitAmong is unfit for each of a stability report's loadings, by its number.
func unfitAmong(loadings []Loading) words.Message {
	var all []words.Message
	for i, loading := range loadings {
		if why := unfit(loading.Analysis); !why.IsZero() {
			all = append(all, words.M("unfit.condition", i+1, why))
		}
	}
	return words.Join(" ", all...)
}
