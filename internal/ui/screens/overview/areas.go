package overview

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/screens/overview/loadlist"
	"plimsoll/internal/ui/widgets"
)

// openArea shows one area's criteria and warnings, or closes it again. Strength brings its curves.
func (s *screen) openArea(c *kit.Context, area model.CheckArea) {
	if area == s.area {
		area = ""
	}
	if area == model.StrengthArea || s.area == model.StrengthArea {
		r, _ := result(c)
		s.strength = area == model.StrengthArea && len(r.Strength) > 0
	}
	s.area = area
	c.Page.Reveal("#tally")
}

// areas is the strip of them. The first four are always there, so that each keeps its place.
func (s *screen) areas(c *kit.Context, r *model.Result) g.Node {
	type tab struct {
		area   model.CheckArea
		status model.Status
		open   bool
	}
	var tabs [6]tab
	for i, area := range model.CheckAreas {
		k, applies := r.Check(area)
		status := model.NotChecked
		if applies {
			status = widgets.Shown(k.Status, k.Checking)
		}
		if area == s.area || isInStrip(c, r, k, applies) {
			tabs[i] = tab{area, status, area == s.area}
		}
	}
	return widgets.Remembered("div", "areas", tabs, func() g.Node {
		return g.Group{h.Role("group"), h.Aria("label", c.T("Areas of the verdict")), g.Map(tabs[:], func(t tab) g.Node {
			if t.area == "" {
				return nil
			}
			return h.Button(h.Type("button"), h.Class(string(t.status)), widgets.On(actionArea, string(t.area)),
				h.Data("area", string(t.area)), h.Data("status", string(t.status)),
				h.Aria("pressed", strconv.FormatBool(t.open)), g.Text(c.Say(t.area.Name())), widgets.Sign(c.Lang, t.status))
		})}
	})
}

func isInStrip(c *kit.Context, r *model.Result, k model.Check, applies bool) bool {
	switch k.Area {
	case model.PlanArea:
		return applies
	case model.DataArea:
		warned := slices.ContainsFunc(r.Warnings, func(w model.Warning) bool {
			return w.Area == k.Area && w.Severity != model.Note
		})
		return applies && (k.Status != model.Pass || warned || c.Condition.Survey != nil)
	default:
		return true
	}
}

// areaScreen leads to where an area is worked on.
func areaScreen(c *kit.Context, area model.CheckArea) g.Node {
	switch area {
	case model.StabilityArea:
		return widgets.Button(c.T("Rule sets"), widgets.Quiet, kit.GoTo("rules"))
	case model.DamageArea:
		return widgets.Button(c.T("Damage"), widgets.Quiet, kit.GoTo("damage"))
	case model.PlanArea:
		return widgets.Button(c.T("Sequences"), widgets.Quiet, kit.GoTo("sequence"))
	case model.MarksArea:
		return g.Group{
			widgets.Button(c.T("Load line"), widgets.Quiet, widgets.On(loadlist.AnswerAction, "loadLine")),
			widgets.Button(c.T("Draught check"), widgets.Quiet, kit.GoTo("draughts")),
		}
	default:
		return widgets.Button(c.T("Vessel data"), widgets.Quiet, kit.GoTo("vessel"))
	}
}
