package overview

import (
	"math"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// reading is all that one figure's button shows.
type reading struct {
	name, label, text, unit string
	sentence                string // that the text stands in, such as "0.69 m by the stern"
	under                   aside
	status                  model.Status // given a sign unless it is a pass
	share                   model.Figure // of a limit, drawn as a bar
	// A tap opens a view, or else sends an action.
	view, action, arg string
}

// aside is a second figure under the first.
type aside struct{ name, label, text string }

func (r reading) button() g.Node {
	type shape struct {
		reading
		negative, inWords bool
	}
	// The unit stays by the figure, and the words for its direction are set apart.
	before, after, _ := strings.Cut(r.sentence, r.text+r.unit)
	texts := []string{r.text, r.under.text, words.Fixed(min(1, r.share.Value), 2), strings.Trim(before+after, " ,，")}
	s := shape{r, strings.HasPrefix(r.text, "-"), r.sentence != ""}
	s.text, s.under.text, s.share.Value, s.sentence = "", "", 0, ""
	return widgets.Filled("button", "figure-"+r.name, s, texts, func(texts []string) g.Node {
		value := widgets.Reading(s.name, texts[0], s.unit)
		if s.inWords {
			value = h.Span(h.Class("value"), h.Data("result", s.name), g.Text(texts[0]),
				h.Span(h.Class("unit"), g.Text(s.unit)), h.Span(h.Class("unit way"), g.Text(" "+texts[3])))
		}
		marked := s.status == model.Fail || s.status == model.Unknown
		return g.Group{
			h.Type("button"), h.Class(strings.TrimSpace("figure " + string(s.status))), s.tap(),
			g.If(s.negative, h.Data("negative", "")),
			h.Span(h.Class("face"),
				h.Span(h.Class("label"), g.Text(s.label), g.If(marked, widgets.Icon(string(s.status)))),
				value,
				g.If(s.under != aside{}, s.under.view(texts[1])),
				g.If(s.share.Known, h.Span(h.Class("gauge"), h.Style("--share:"+texts[2]))),
			),
		}
	})
}

func (r reading) tap() g.Node {
	switch r.view {
	case "":
		return widgets.On(r.action, r.arg)
	case "working":
		return kit.GoTo(r.view, "figure", r.name)
	}
	return kit.GoTo(r.view)
}

func (a aside) view(text string) g.Node {
	if a.name == "" {
		return h.Small(g.Text(a.label))
	}
	return h.Small(g.If(a.label != "", g.Text(a.label+" ")),
		h.Span(h.ID("figure-"+a.name), h.Data("result", a.name), g.Text(text)))
}

// readings are the figures that are always in view: how she floats, and how much room she has left.
func readings(c *kit.Context) g.Node {
	r, known := result(c)
	gm := figure{"gm", c.T("GM, fluid"), r.GM, 3, "m"}.reading()
	if r.GMJudged.Known {
		gm.under = aside{"gmJudged", c.T("judged"), widgets.Fixed(r.GMJudged, 3)}
	}
	if c.Analysis != nil {
		if soft, _ := c.Analysis.SoftAtRest(); soft.Known && soft.Value < r.GMJudged.Or(math.Inf(1)) {
			gm.under = aside{"gmAtRest", c.T("soft.at-rest"), widgets.Fixed(soft, 2)}
		}
	}
	deadweight := figure{"deadweight", c.T("Deadweight"), known(r.Deadweight), 1, "t"}.reading()
	deadweight.under = aside{"displacement", c.T("displ."), widgets.Missing}
	if c.Analysis != nil {
		deadweight.under.text = words.Fixed(r.Displacement, 1) + " t"
	}
	draught := func(name, where string, value model.Figure) g.Node {
		shown := figure{name, c.T("Draught"), value, 3, "m"}.reading()
		shown.under.label = where
		return shown.button()
	}
	return g.Group{
		h.Div(h.Class("readings afloat"),
			draught("draughtAft", c.T("figure.aft"), r.DraughtAft),
			draught("draughtMid", c.T("figure.mid"), r.DraughtMid),
			draught("draughtFwd", c.T("figure.fwd"), r.DraughtFwd),
			figure{"trimByStern", c.T("Trim"), r.TrimByStern, 2, " m"}.inWords(c, words.Trim).button(),
			figure{"heel", c.T("figure.list"), r.Heel, 1, "°"}.inWords(c, words.Heel).button(),
			gm.button(),
		),
		h.Div(h.Class("readings room"),
			deadweight.button(),
			toMarks(c, r).button(),
			stress(c, r, "shear", c.T("figure.shear"), strength.ShearForce).button(),
			stress(c, r, "bending", c.T("figure.bending"), strength.BendingMoment).button(),
			kgRoom(c, r).button(),
		),
	}
}

// inWords is a signed figure that is said with its direction.
func (f figure) inWords(c *kit.Context, say func(float64) words.Message) reading {
	r := f.reading()
	if f.value.Known {
		r.sentence, r.text = c.Say(say(f.value.Value)), words.Fixed(math.Abs(f.value.Value), f.decimals)
	}
	return r
}

func toMarks(c *kit.Context, r *model.Result) reading {
	shown := reading{name: "toMarks", label: c.T("To her marks"), action: actionArea, arg: string(model.MarksArea)}
	shown.text, shown.unit = widgets.ToMarks(r.ToMarks)
	if k, found := criterion(r, "load-line"); found {
		shown.status = k.Status
	}
	if tonnes := r.TonnesToMarks; tonnes.Known {
		shown.under = aside{name: "tonnesToMarks", text: widgets.RoundedDown(tonnes.Value, 0) + " t"}
	}
	return shown
}

// stress is shear or bending as a share of its limit, rounded up so that an excess never reads 100%.
func stress(c *kit.Context, r *model.Result, name, label, id string) reading {
	shown := reading{name: name, label: label, text: widgets.Missing, action: actionArea, arg: string(model.StrengthArea)}
	if r.Damage != nil {
		id = strength.Flooded + id
	}
	k, found := criterion(r, id)
	if shown.status = k.Status; k.Actual.Known {
		shown.text, shown.unit = widgets.OfLimit(k.Actual), "%"
		shown.share = model.Known(math.Ceil(k.Actual.Value) / 100)
		if r.Damage != nil {
			shown.under.label = c.T("with floodwater")
		}
	} else if !found && c.Analysis != nil {
		shown.under.label = c.T("not checked")
	}
	return shown
}

func kgRoom(c *kit.Context, r *model.Result) reading {
	shown := reading{name: "kgMargin", label: c.T("KG margin"), text: widgets.Missing, view: "limits"}
	switch room := r.KGRoom; {
	case room.Known:
		shown.text, shown.unit = widgets.RoundedDown(room.Value, 2), "m"
		if shown.under.label = c.T("G must fall"); room.Value >= 0 {
			shown.text, shown.under.label = "+"+shown.text, c.T("G may rise")
		}
	case c.Jobs.Running(state.VerdictJob):
		shown.text = "…"
	}
	return shown
}

func criterion(r *model.Result, id string) (model.Criterion, bool) {
	i := slices.IndexFunc(r.Criteria, func(k model.Criterion) bool { return k.ID == id })
	if i < 0 {
		return model.Criterion{}, false
	}
	return r.Criteria[i], true
}
