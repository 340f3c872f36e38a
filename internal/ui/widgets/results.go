package widgets

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/words"
)

// Missing stands where a figure cannot be had.
const Missing = "—"

// Fixed writes a figure with so many decimals, or a dash.
func Fixed(value model.Figure, decimals int) string {
	if !value.Known {
		return Missing
	}
	return words.Fixed(value.Value, decimals)
}

// Gain is Fixed with a plus before a rise that shows.
func Gain(value model.Figure, decimals int) string {
	text := Fixed(value, decimals)
	if value.Value > 0 && text != words.Fixed(0, decimals) {
		return "+" + text
	}
	return text
}

// Worded puts a figure into words, as words.Trim does, or gives a dash.
func Worded(l words.Language, value model.Figure, say func(float64) words.Message) string {
	if !value.Known {
		return Missing
	}
	return l.Say(say(value.Value))
}

// Figure is a labelled number with its unit. name is its data-result, or "".
func Figure(label, name string, value model.Figure, decimals int, unit string) g.Node {
	if !value.Known {
		unit = ""
	}
	return FigureText(label, name, Fixed(value, decimals), unit)
}

// Figures sets several in a grid.
func Figures(children ...g.Node) g.Node { return h.Div(h.Class("figures"), g.Group(children)) }

// FigureText is a Figure whose value has been put into words, as a trim is.
func FigureText(label, name, text, unit string) g.Node {
	return h.Div(h.Class("figure"), h.Span(h.Class("label"), g.Text(label)), Reading(name, text, unit))
}

// Reading is a value with its unit.
func Reading(name, text, unit string) g.Node {
	if unit != "" && unit != "°" && unit != "%" {
		unit = " " + unit
	}
	return h.Span(h.Class("value"), g.If(name != "", h.Data("result", name)),
		g.Text(text), g.If(unit != "", h.Span(h.Class("unit"), g.Text(unit))))
}

// Verdict is a badge with a sign and a word.
func Verdict(l words.Language, status model.Status) g.Node {
	return h.Span(h.Class("verdict "+string(status)), Icon(string(status)), g.Text(l.T("status."+string(status))))
}

// Required reads "≥ 0.150 m", or is "" where the limit is not known.
func Required(k model.Criterion) string {
	switch {
	case !k.Required.Known:
		return ""
	case k.Bound == model.AtMost:
		return "≤ " + k.Format(k.Required.Value)
	}
	return "≥ " + k.Format(k.Required.Value)
}

// Limit is Required where Grace stands beside it. A load line is then the mark itself, and is never rounded deeper.
func Limit(k model.Criterion) string {
	if k.ID == model.LoadLine && k.Required.Known {
		return "≤ " + RoundedDown(k.Required.Value-model.LoadLineGrace, k.Decimals()) + " m"
	}
	return Required(k)
}

// Grace says how far past its Limit a criterion still passes, or is "".
func Grace(l words.Language, k model.Criterion) string {
	if k.ID != model.LoadLine {
		return ""
	}
	return l.T("mark.grace", 1000*model.LoadLineGrace)
}

// Margin reads "+18%". Against a limit of zero it is the reserve itself.
func Margin(k model.Criterion) string {
	const largest = 9.99
	sign, size := "+", math.Abs(k.Margin.Value)
	if k.Margin.Value < 0 {
		sign = "−"
	}
	switch {
	case !k.Margin.Known:
		return Missing
	case k.Required.Known && k.Required.Value == 0:
		return sign + k.Format(size)
	case size > largest:
		if sign == "+" {
			return ">999%"
		}
		return "<−999%"
	case size < 0.0995:
		return sign + words.Fixed(100*size, 1) + "%"
	}
	return sign + words.Fixed(100*size, 0) + "%"
}

// Reserve is how far a criterion is inside its limit, in its own unit: "+14.8°". One that is not settled has none.
func Reserve(l words.Language, k model.Criterion) string {
	if k.Status == model.Unknown || !k.Actual.Known || !k.Required.Known {
		return Missing
	}
	size := k.Format(math.Abs(k.Actual.Value - k.Required.Value))
	if k.Status == model.Fail {
		return "−" + size
	}
	return l.Say(k.SaysMargin("+" + size))
}

// Criteria lists criteria with their margins. A row sends a Click with its id
// as the Arg, and the chosen one shows its working. With no action, rows unfold by themselves.
func Criteria(l words.Language, criteria []model.Criterion, action, chosen string) g.Node {
	return h.Ul(h.Class("criteria"), g.Map(Distinguished(criteria), func(k model.Criterion) g.Node {
		return h.Li(Criterion(l, k, action, k.ID == chosen))
	}))
}

// Distinguished adds its rule set to the name of each criterion that shares its name with another.
func Distinguished(criteria []model.Criterion) []model.Criterion {
	counts := make(map[string]int, len(criteria))
	names := make([]string, len(criteria))
	for i := range criteria {
		names[i] = words.English.Say(criteria[i].Name)
		counts[names[i]]++
	}
	if len(counts) == len(criteria) {
		return criteria
	}
	named := slices.Clone(criteria)
	for i, k := range criteria {
		if counts[names[i]] > 1 && k.RuleSet != "" {
			named[i].Name = words.M("%s · %s", k.Name, words.M("rules."+k.RuleSet))
		}
	}
	return named
}

// Criterion is the attributes and contents of one item of Criteria.
func Criterion(l words.Language, k model.Criterion, action string, chosen bool) g.Node {
	return criterionItem(l, k, action, chosen, criterionTexts(l, k))
}

// CriterionRegion is such an item as a region of its own, for a list that follows the typing.
func CriterionRegion(id string, l words.Language, k *model.Criterion, action string, chosen bool) g.Node {
	if chosen {
		return Region("li", id, Criterion(l, *k, action, chosen))
	}
	type shape struct {
		id, action       string
		status           model.Status
		caveat, reasoned bool
	}
	key := shape{k.ID, action, k.Status, !k.Caveat.IsZero(), !k.Reason.IsZero()}
	return Filled("li", id, key, criterionTexts(l, *k), func(texts []string) g.Node {
		return criterionItem(l, *k, action, false, texts)
	})
}

// criterionTexts end with the end of its bar, which grows to the right of the limit for a reserve of up to 100%,
// and to the left for a shortfall.
func criterionTexts(l words.Language, k model.Criterion) []string {
	const limit = 16
	reserve := Reserve(l, k)
	if k.ID == model.LoadLine {
		// The row measures from the mark itself, as "To her marks" does, and names the grace apart.
		room := k.Required.Value - model.LoadLineGrace - k.Actual.Value
		if reserve != Missing && k.Status == model.Pass {
			reserve = "+" + RoundedDown(max(0, room), 3) + " m"
		} else if reserve != Missing {
			reserve = "−" + strings.TrimPrefix(RoundedDown(room, 3), "-") + " m"
		}
	}
	return []string{
		l.Say(k.Name), cmp.Or(l.Say(k.Reading()), Missing), Limit(k), reserve, l.Say(k.Reason),
		words.Fixed(limit+max(-limit, min(48, 48*k.Margin.Or(0))), 0),
	}
}

func criterionItem(l words.Language, k model.Criterion, action string, chosen bool, texts []string) g.Node {
	name, actual, required, reserve, reason, end := texts[0], texts[1], texts[2], texts[3], texts[4], texts[5]
	bar := g.Raw(`<svg viewBox="0 0 64 8" aria-hidden="true"><path class="track" d="M0 4H64"/>` +
		`<path class="bar" d="M16 4H` + end + `"/><path class="limit" d="M16 0V8"/></svg>`)
	line := g.Group{
		Sign(l, k.Status),
		h.Span(h.Class("name"), g.Text(name), g.If(!k.Caveat.IsZero(), g.Text(" *")),
			g.If(k.ID == model.LoadLine, h.Small(g.Text(Grace(l, k))))),
		h.Span(h.Class("values"), h.B(g.Text(actual)), h.Small(g.Text(required))),
		h.Span(h.Class("margin"), g.Text(reserve), g.If(k.Status != model.Unknown, bar)),
		g.If(!k.Reason.IsZero(), h.Small(h.Class("why"), g.Text(reason))),
	}
	attrs := g.Group{h.Class(string(k.Status)), h.Data("criterion", k.ID), h.Data("status", string(k.Status))}
	if action == "" {
		return g.Group{attrs, h.Details(h.Summary(h.Class("criterion"), line), criterionWorking(l, k))}
	}
	expanded := h.Aria("expanded", strconv.FormatBool(chosen))
	return g.Group{
		attrs,
		h.Button(h.Type("button"), h.Class("criterion"), On(action, k.ID), expanded, line),
		g.Iff(chosen, func() g.Node { return criterionWorking(l, k) }),
	}
}

func criterionWorking(l words.Language, k model.Criterion) g.Node {
	return h.Div(h.Class("criterion-working"),
		g.If(k.Clause != "", Hint(l.T("Clause: %s", l.T(k.Clause)))),
		g.Map(k.Working, func(line words.Message) g.Node { return h.P(g.Text(l.Say(line))) }),
		g.If(!k.Caveat.IsZero(), Hint("* "+l.Say(k.Caveat))),
	)
}

// Warnings lists warnings, or is nothing.
func Warnings(l words.Language, warnings []model.Warning) g.Node {
	if len(warnings) == 0 {
		return nil
	}
	return h.Div(h.Class("warnings"), g.Map(warnings, func(w model.Warning) g.Node {
		return Callout(w.Severity, l.Say(w.Message), h.Data("warning", w.Code))
	}))
}

// Grave are all the warnings but the notes.
func Grave(warnings []model.Warning) []model.Warning {
	return slices.DeleteFunc(slices.Clone(warnings), func(w model.Warning) bool { return w.Severity == model.Note })
}

// Callout is a sentence that stands out, with any buttons after it.
func Callout(severity model.Severity, text string, more ...g.Node) g.Node {
	return h.Div(h.Class("callout "+string(severity)), Icon(string(severity)), h.P(g.Text(text)), g.Group(more))
}

// TrialTable sets a test condition's answers in the booklet beside ours.
func TrialTable(l words.Language, trial slips.Trial) *Table {
	t := &Table{Name: trial.Name, Head: Columns(check.Headings(l)...)}
	unit, verdict := len(t.Head)-2, len(t.Head)-1
	t.Head[unit].Text, t.Head[verdict].Text = true, true
	for _, k := range trial.Comparisons {
		t.Rows = append(t.Rows, TableRow{Cells: check.Cells(l, k), Attrs: g.If(!k.Within, h.Class("fail"))})
	}
	return t
}
