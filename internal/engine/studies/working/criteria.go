package working

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/words"
)

func (s sheet) criterion(id, criterionID string) (Step, bool) {
	for i, c := range s.r.Criteria {
		if c.ID != criterionID {
			continue
		}
		step := Step{
			Term:      Term{ID: id, Name: c.Name, Value: c.Actual, Over: c.Over},
			Criterion: &s.r.Criteria[i], Notes: c.Working,
		}
		step.Unit, step.Decimals = c.Unit.Symbol(), c.Decimals()
		step.related = []string{"displacement", "draughtMid", "kg", "gm", "floodingAngle"}
		if s.f.GZ != nil && c.Construction.Side != 0 {
			sides := s.Sides()
			if set, found := rules.Find(c.RuleSet); found && set.IsRedrawn(sides) {
				step.Notes = append([]words.Message{words.M("how.own-curve")}, c.Working...)
			}
			if sides[1].Side == c.Construction.Side {
				sides[0] = sides[1]
			}
			step.Table = leverTable(sides[0])
		}
		return step, true
	}
	return Step{}, false
}

// weather is a figure of the IMO weather criterion, which keeps its own working.
func (s sheet) weather(step *Step, name, _ string) bool {
	id := "weather-areas"
	if name == "windHeel" {
		id = "wind-heel"
	}
	c, judged := model.FindCriterion(s.r.Criteria, id)
	if s.r.Weather == nil || !judged {
		step.note(words.M("how.no-weather"))
		return true
	}
	figures := s.r.Weather
	step.Value = map[string]model.Figure{
		"windHeel": figures.WindHeel, "rollAngle": figures.RollAngle, "rollPeriod": figures.RollPeriod,
	}[name]
	step.Notes = append([]words.Message{words.M("how.weather")}, c.Working...)
	if name == "windHeel" && step.Value.Known {
		step.Cursor = model.Known(step.Value.Value * float64(c.Construction.Side))
	}
	step.related = []string{"criterion@" + id, "gm", "kg"}
	return true
}
