package main

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/version"
	"plimsoll/internal/words"
)

func (c *console) printResult(a *stability.Analysis, outcome *evaluate.Outcome) {
	r, lang := &outcome.Result, c.lang
	fmt.Fprintln(c.stdout, printable(a.Ship.Vessel.Name+" · "+r.Condition))
	fmt.Fprintln(c.stdout, c.status(r.Status)+" · "+printable(lang.Say(r.Summary())))
	c.printChecks(r)
	c.printWeights(a)
	c.printFigures(r)
	c.printDamage(a)
	c.printLevers(r.GZ)
	c.printCriteria(r.Criteria)
	c.printDamageCases(a.Ship, r.DamageCases)
	c.printPlanning(outcome)
	fmt.Fprintln(c.stdout)
	for _, warning := range r.Warnings {
		fmt.Fprintln(c.stdout, "!", printable(lang.Say(warning.Message)))
	}
	fmt.Fprintln(c.stdout, lang.T("Plimsoll %s is not class-approved.", version.Version))
}

// printChecks gives the verdict of each area.
func (c *console) printChecks(r *model.Result) {
	var rows [][]string
	for _, check := range r.Checks {
		rows = append(rows, []string{c.lang.Say(check.Area.Name()), c.status(check.Status), c.lang.Say(check.Reason)})
	}
	c.printColumns("lll", rows)
}

func (c *console) status(status model.Status) string {
	return strings.ToUpper(c.lang.T("status." + string(status)))
}

func margin(criterion model.Criterion) string {
	if !criterion.Margin.Known {
		return ""
	}
	if criterion.Required.Known && criterion.Required.Value == 0 { // the margin is then the reserve itself
		return fmt.Sprintf("%+.*f %s", criterion.Decimals(), criterion.Margin.Value, criterion.Unit.Symbol())
	}
	return fmt.Sprintf("%+.1f%%", 100*criterion.Margin.Value)
}

func (c *console) printWeights(a *stability.Analysis) {
	lang, light, w := c.lang, a.Ship.Vessel.Lightship, a.Weights
	rows := [][]string{{"", lang.T("Mass, t"), "%", "LCG, m", "TCG, m", "VCG, m", lang.T("FSM, t·m")}}
	add := func(name string, mass float64, percent model.Figure, lcg, tcg, vcg, moment float64) {
		full := ""
		if percent.Known {
			full = words.Fixed(percent.Value, 1)
		}
		rows = append(rows, []string{name, words.Fixed(mass, 1), full, words.Fixed(lcg, 3), words.Fixed(tcg, 3), words.Fixed(vcg, 3), words.Fixed(moment, 1)})
	}
	add(lang.T("Lightship"), light.Mass, model.Figure{}, light.LCG, light.TCG, light.VCG, 0)
	for _, l := range a.Result.Loads {
		if l.Mass != 0 || l.FreeSurfaceMoment != 0 {
			add(a.Ship.Space(l.Space).Name, l.Mass, l.Percent, l.LCG, l.TCG, l.VCG, l.FreeSurfaceMoment)
		}
	}
	for i, free := range w.Free {
		add(lang.Say(w.FreeName(i)), free.Mass, model.Figure{}, free.LCG, free.TCG, free.VCG, free.FreeSurfaceMoment)
	}
	g := w.Centre()
	add(lang.T("Displacement"), w.Mass, model.Figure{}, g.X, g.Y, g.Z, w.FreeSurfaceMoment)
	c.printColumns("lrrrrrr", rows)
}

func (c *console) printFigures(r *model.Result) {
	lang := c.lang
	rows := [][]string{
		{lang.T("State"), lang.T("state." + string(r.State))},
		{lang.T("Method"), lang.T("method." + string(r.Method))},
		{lang.T("Deadweight"), words.Fixed(r.Deadweight, 1) + " t"},
	}
	add := func(name string, figure model.Figure, unit model.Unit, more ...string) {
		if figure.Known {
			rows = append(rows, []string{name, strings.Join(append([]string{unit.Format(figure.Value)}, more...), "  ")})
		}
	}
	add(lang.T("Draught aft"), r.DraughtAft, model.Metres)
	add(lang.T("Draught amidships"), r.DraughtMid, model.Metres)
	add(lang.T("Draught forward"), r.DraughtFwd, model.Metres)
	for _, mark := range r.Marks {
		add(lang.T("Draught at marks: %s", mark.Name), model.Known(mark.Draught), model.Metres)
	}
	if r.Heel.Known {
		rows = append(rows, []string{lang.T("Trim"), lang.Say(words.Trim(r.TrimByStern.Value))}, []string{lang.T("Heel"), lang.Say(words.Heel(r.Heel.Value))})
	}
	add("KM", r.KMT, model.Metres)
	add(lang.T("GM, solid"), r.GMSolid, model.Metres)
	add(lang.T("Free-surface correction"), r.FreeSurfaceCorrection, model.Metres)
	add("GM", r.GM, model.Metres)
	add(lang.T("figure.gm-judged"), r.GMJudged, model.Metres)
	if curve := r.Landmarks(); r.MaxGZ.Known {
		rows = append(rows,
			[]string{lang.T("Greatest GZ"), lang.Say(model.Peak(curve.MaxGZ, curve.MaxGZAngle))},
			[]string{lang.T("Range of stability"), lang.Say(curve.Range.In(model.Degrees))})
	}
	add(lang.T("Deck-edge angle"), r.DeckEdgeAngle, model.Degrees)
	add(lang.T("Flooding angle"), r.FloodingAngle, model.Degrees, r.FloodingOpening)
	if wind := r.Wind; wind != nil {
		speed, atLeast := wind.Shown()
		add(lang.T("Wind that she can stand"), speed, model.MetresPerSecond)
		if last := rows[len(rows)-1]; atLeast && speed.Known {
			last[1] = "≥ " + last[1]
		}
		add(lang.T("Steady heel in a wind of %s", model.MetresPerSecond.Format(wind.Speed.Value)), wind.Heel, model.Degrees)
	}
	c.printColumns("ll", rows)
}

func (c *console) printLevers(curve []model.Lever) {
	rows := [][]string{{c.lang.T("Heel")}, {c.lang.T("GZ to starboard, m")}, {c.lang.T("GZ to port, m")}}
	for heel := 0.0; heel <= 90; heel += 10 {
		for side, sign := range []float64{1, -1} {
			i := slices.IndexFunc(curve, func(l model.Lever) bool { return math.Abs(l.Heel-sign*heel) < 1e-9 })
			if i >= 0 {
				rows[1+side] = append(rows[1+side], words.Fixed(curve[i].GZ, 3))
			}
		}
		if max(len(rows[1]), len(rows[2])) > len(rows[0]) {
			rows[0] = append(rows[0], words.Fixed(heel, 0)+"°")
		}
	}
	if len(curve) > 0 {
		c.printColumns("lrrrrrrrrrr", rows)
	}
}

func (c *console) printCriteria(criteria []model.Criterion) {
	lang := c.lang
	rows := [][]string{{lang.T("Criterion"), lang.T("Clause"), lang.T("Required"), lang.T("Actual"), lang.T("Margin"), ""}}
	var notes []string
	for _, criterion := range criteria {
		required, actual := "", lang.Say(criterion.Reading())
		if criterion.Required.Known {
			required = map[model.Bound]string{model.AtLeast: "≥ ", model.AtMost: "≤ "}[criterion.Bound] + criterion.Format(criterion.Required.Value)
		}
		rows = append(rows, []string{lang.Say(criterion.Name), criterion.Clause, required, actual,
			lang.Say(criterion.SaysMargin(margin(criterion))), c.status(criterion.Status)})
		for _, note := range []words.Message{criterion.Reason, criterion.Caveat} {
			if !note.IsZero() {
				notes = append(notes, lang.T("%s: %s", criterion.Name, note))
			}
		}
	}
	c.printColumns("llrrrl", rows)
	for _, note := range notes {
		fmt.Fprintln(c.stdout, " ", printable(note))
	}
}
