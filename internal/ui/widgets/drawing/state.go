package drawing

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/widgets/chart"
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

// AtRest pictures a ship that floats, at her list, beside a plumb line and with the weights that lie off her centre.
func AtRest(id string, a *stability.Analysis, l words.Language) g.Node {
	heel, ship := a.Result.Heel.Or(0), a.Ship.Vessel.Particulars
	sec := Section{
		ID: id, Name: l.T("Midship section: %s", words.Heel(heel)), Analysis: a, Heel: heel,
		Attrs: g.Group{g.Attr("preserveAspectRatio", "xMidYMid slice")},
	}
	p := sec.Pose()
	sec.Over = drawn(func(m *chart.Markup) {
		endPath(startPath(m, "d-tick", "").Move(p.keel.X, p.keel.Y).Line(p.keel.X, 30))
		truck := p.Point(0, (p.keel.Y-30)/p.Scale)
		endPath(startPath(m, "d-mast", "").Move(p.Point(0, ship.Depth).X, p.Point(0, ship.Depth).Y).Line(truck.X, truck.Y))
		startPath(m, "d-weight", "")
		for _, w := range a.Condition.Weights {
			if w.Mass != 0 && isOffCentre(w, ship) {
				half := max(8/p.Scale, breadthOf(w, ship)/2)
				up := half
				if w.Stow != nil {
					up = w.Stow.Height / 2
				}
				corners := [][2]float64{{-half, -up}, {half, -up}, {half, up}, {-half, up}}
				var square [4]XY
				for i, corner := range corners {
					square[i] = p.Point(w.TCG+corner[0], w.VCG+corner[1])
				}
				m.Polygon(square[:])
			}
		}
		endPath(m)
	})
	return sec
}
