package ullage

import (
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/studies/ullage"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
)

// The actions that change loads. Each is sent with a tank's id: for a grade, that of its first tank.
// Those of figures are their places in a load.
const (
	actionUllage      = "ullage"
	actionVolume      = "volume"
	actionTemperature = "temperature"
	actionWater       = "freeWater"
	actionGrade       = "grade"

	actionName    = "name"
	actionOil     = "oil"
	actionDensity = "density"
	actionAPI     = "api"
)

// newGrade is the option that starts one. No grade's name starts with a space.
const newGrade = " new"

// editOil reports whether an event was for a tank or a grade, and commits it.
func (s *screen) editOil(c *kit.Context, e kit.Event) bool {
	load := panels.LoadOrEmpty(c.Condition, e.Arg)
	switch e.Action {
	case actionUllage, actionVolume:
		readAt := load.ReadAt
		if load = load.WithMass(0); !e.Blank() {
			load.Mass = nil
			kit.SetFigure(&load, e.Action, e.Number)
		}
		if load.IsReading() {
			load.ReadAt = readAt
		}
	case actionTemperature:
		if s.fahrenheit {
			e.Number.Value = numeric.Round((e.Number.Value-32)/1.8, 4)
		}
		load.Temperature = widgets.Stated(e.Number)
	case actionWater:
		load.FreeWater = widgets.Stated(e.Number)
	case actionGrade:
		load = s.withGrade(c, load, e.Value)
	case actionName:
		s.rename(c, e, weights.GradeOf(load))
		return true
	case actionOil, actionDensity, actionAPI:
		c.Commit(s.amended(c.Condition, weights.GradeOf(load), func(l *model.Load) { setGradeFigure(l, e) }))
		return true
	default:
		return false
	}
	c.Commit(c.Condition.WithLoad(load))
	return true
}

func (s *screen) grade(name string) (ullage.Grade, bool) {
	i := slices.IndexFunc(s.report.Grades, func(g ullage.Grade) bool { return g.Name == name })
	if i < 0 {
		return ullage.Grade{}, false
	}
	return s.report.Grades[i], true
}

// withGrade gives a tank the figures of the grade that it joins. It keeps its own if it starts one.
func (s *screen) withGrade(c *kit.Context, load model.Load, name string) model.Load {
	for n := 1; name == newGrade; n++ {
		if _, taken := s.grade(c.T("ullage.grade-number", n)); !taken {
			name = c.T("ullage.grade-number", n)
		}
	}
	if grade, found := s.grade(name); found && name != "" {
		like := grade.Tanks[0].Load
		load.Oil, load.Density, load.API, load.StowageFactor = like.Entry.OilIn(like.Space.Kind), like.Entry.Density,
			like.Entry.API, like.Entry.StowageFactor
	}
	load.Grade = name
	return load
}

func setGradeFigure(l *model.Load, e kit.Event) {
	if e.Action == actionOil {
		l.Oil = model.Oil(e.Value)
		return
	}
	if !e.Blank() {
		l.Density, l.API, l.StowageFactor = nil, nil, nil
	}
	kit.SetFigure(l, e.Action, e.Number)
}

// amended changes every tank of a grade.
func (s *screen) amended(condition model.Condition, name string, change func(*model.Load)) model.Condition {
	grade, _ := s.grade(name)
	for _, tank := range grade.Tanks {
		if load, listed := condition.Load(tank.Space); listed {
			change(&load)
			condition = condition.WithLoad(load)
		}
	}
	return condition
}

// rename never joins two grades, since "Gas oil" is passed on the way to "Gas oil 2".
func (s *screen) rename(c *kit.Context, e kit.Event, old string) {
	name := strings.TrimSpace(e.Value)
	_, taken := s.grade(name)
	s.naming.tank, s.naming.text, s.naming.refused = e.Arg, e.Value, name != old && (taken || name == "")
	if name == old || s.naming.refused {
		return
	}
	condition := s.amended(c.Condition, old, func(l *model.Load) { l.Grade = name })
	entered := ullage.Entered(condition)
	entered.Shore = slices.Clone(entered.Shore)
	for i := range entered.Shore {
		if entered.Shore[i].Grade == old {
			entered.Shore[i].Grade = name
		}
	}
	commitReport(c, condition, entered)
}
