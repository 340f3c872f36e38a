package drawing

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/chart"
	"plimsoll/internal/words"
)

// State pictures a ship that is sunk, capsized or lolling. It is nil for any other.
func State(id string, a *stability.Analysis, l words.Language) g.Node {
	if a == nil {
		return nil
	}
	sec := Section{ID: id, Name: l.T("state." + string(a.Result.State)), Analysis: a, Attrs: g.Group{h.Data("state", string(a.Result.State))}}
	switch a.Result.State {
	case model.Sunk:
		b := Of(a.Ship).midship().hull.box()
		sec.Heel, sec.Water = 12, model.Known(1.1*b.bottom+0.12*b.width())
		sec.Reach = sec.Water.Value + 0.15*b.width()
	case model.Capsized:
		sec.Heel = 155
		if a.Floating.GZ.At(0) > 0 {
			sec.Heel = -sec.Heel
		}
	case model.Lolling:
		sec.Heel, sec.Slack = a.Floating.Rest.Heel, len(a.Condition.Damage) == 0
		other := Section{Analysis: a, Heel: -sec.Heel}.Pose()
		sec.Over = drawn(func(m *chart.Markup) { endPath(startPath(m, "d-ghost", "").Raw(other.draw(other.hull).path())) })
	default:
		return nil
	}
	return sec
}
