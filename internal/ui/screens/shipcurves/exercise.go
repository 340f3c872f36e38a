package shipcurves

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// exercise works a ship's dimensions back from her volume and proportions, as a designer does.
type exercise struct {
	given [6]model.Figure // ∇, L/B, B/T, Cm, Cp, Cvp
	found *hydrostatics.Form
}

const firstCoefficient = 3

func textbookExercise() exercise {
	var x exercise
	for i, value := range [...]float64{370, 4.1, 2.7, 0.78, 0.63, 0.64} {
		x.given[i] = model.Known(value)
	}
	x.solve()
	return x
}

func (x *exercise) enter(e kit.Event) {
	i, _ := strconv.Atoi(e.Arg)
	x.given[i] = e.Number
	x.solve()
}

func (x *exercise) solve() {
	if x.found = nil; slices.Contains(x.given[:], model.Figure{}) {
		return
	}
	form := hydrostatics.Proportions{
		Volume: x.given[0].Value, LengthToBreadth: x.given[1].Value, BreadthToDraught: x.given[2].Value,
		Midship: x.given[3].Value, Prismatic: x.given[4].Value, VerticalPrismatic: x.given[5].Value,
	}.Form()
	x.found = &form
}

func (x *exercise) view(c *kit.Context) g.Node {
	var fields g.Group
	for i, label := range [...]string{"∇ (m³)", "L/B", "B/T", "Cm", "Cp", "Cvp"} {
		takes := widgets.Positive()
		if i >= firstCoefficient {
			takes.Most = 1
		}
		fields = append(fields, c.Number(widgets.Number{
			Action: "proportion", Arg: strconv.Itoa(i), Label: label, Value: x.given[i], Decimals: -1,
			Small: i > 0, Takes: takes,
		}))
	}
	answer := widgets.Hint(c.T("Give all six, each above zero, and no coefficient above 1."))
	if f := x.found; f != nil {
		answer = widgets.Figures(
			widgets.Figure("Cb = Cm·Cp", "exercise-cb", model.Known(f.Block()), 3, ""),
			widgets.Figure("Cwp = Cb / Cvp", "exercise-cwp", model.Known(f.Waterplane()), 3, ""),
			widgets.Figure(c.T("Length"), "exercise-length", model.Known(f.Length), 2, "m"),
			widgets.Figure(c.T("Breadth"), "exercise-breadth", model.Known(f.Breadth), 2, "m"),
			widgets.Figure(c.T("Draught"), "exercise-draught", model.Known(f.Draught), 2, "m"),
			widgets.Figure(c.T("Waterplane area"), "exercise-area", model.Known(f.WaterplaneArea), 1, "m²"),
		)
	}
	return widgets.Panel(c.T("Try it backwards: dimensions from a volume and proportions"), widgets.Fields(fields), answer,
		g.If(x.given == textbookExercise().given, widgets.Hint(c.T("These are a textbook's figures. It rounds Cb and Cwp to two places first, and so prints 32.47 m, 7.92 m, 2.93 m and 198 m²."))))
}
