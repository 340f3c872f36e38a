package widgets

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Checking is shown in place of a status that slow work could still change.
const Checking model.Status = "checking"

// Shown is the status that a badge or a sign stands for.
func Shown(status model.Status, checking bool) model.Status {
	if checking {
		return Checking
	}
	return status
}

// Unfit is shown in place of the pass of a holed ship, which says only that she survives.
const Unfit model.Status = "unfit"

// ShownWhole is Shown for the verdict of a whole loading.
func ShownWhole(status model.Status, checking, holed bool) model.Status {
	if holed && status == model.Pass {
		status = Unfit
	}
	return Shown(status, checking)
}

// Sign is a status as a shape, with its name for screen readers.
func Sign(l words.Language, status model.Status) g.Node {
	return h.Span(h.Class("sign"), h.Role("img"), h.Aria("label", l.T("status."+string(status))), Icon(string(status)))
}

// ColouredSign is a Sign in the colour of its status.
func ColouredSign(l words.Language, status model.Status) g.Node {
	return h.Span(h.Class("status-text "+string(status)), h.Role("img"),
		h.Aria("label", l.T("status."+string(status))), Icon(string(status)))
}

// Grounds is an area's reason, or the name of its status where it gives none.
func Grounds(l words.Language, k model.Check) string {
	if k.Reason.IsZero() {
		return l.T("status." + string(Shown(k.Status, k.Checking)))
	}
	return l.Say(k.Reason)
}

// ToMarks writes the metres that she may still sink as millimetres, rounded down.
func ToMarks(metres model.Figure) (text, unit string) {
	if !metres.Known {
		return Missing, ""
	}
	return RoundedDown(1000*metres.Value, 0), "mm"
}

// RoundedDown writes some room so that she always has as much as is shown, and any excess shows as one.
func RoundedDown(room float64, decimals int) string {
	const noise = 1e-6
	scale := math.Pow10(decimals)
	return words.Fixed(math.Floor(room*scale+noise)/scale, decimals)
}

// OfLimit writes a whole per cent of a limit, or a dash. It rounds up, so that an excess never reads 100.
func OfLimit(percent model.Figure) string {
	percent.Value = math.Ceil(percent.Value)
	return Fixed(percent, 0)
}

// Standing is a result's badge, which reads "Checking" until its verdict is made, and never "Pass" if she is holed.
func Standing(l words.Language, r *model.Result) g.Node {
	if r.Checking {
		return h.Span(h.Class("verdict checking"), g.Text(l.T("status.checking")))
	}
	return Verdict(l, ShownWhole(r.Status, false, r.Damage != nil))
}
