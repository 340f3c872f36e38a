package ui

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

// The barge is 60 m long, and her frames are 0.5 m apart.
func bargeFrom(t *testing.T, datum model.Datum) *tab {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=barge"})
	p.chooseDatum(datum)
	return p
}

func (p *tab) chooseDatum(datum model.Datum) {
	p.route("view=vessel")
	p.choose("datum", string(datum))
	p.route("")
}

func (p *tab) expectLCG(x float64, shown string) {
	p.t.Helper()
	if got := p.c.Condition.Weights[0].LCG; got != x {
		p.t.Errorf("the weight is at %g m, not %g m", got, x)
	}
	if row := p.html("weight-0"); !strings.Contains(row, `value="`+html.EscapeString(shown)+`"`) {
		p.t.Errorf("no field shows %q in %s", shown, row)
	}
}

func TestAPositionIsTypedAndShownFromTheChosenDatum(t *testing.T) {
	for _, c := range []struct {
		datum        model.Datum
		typed, shown string
		x            float64
	}{
		{model.FromAP, "Fr 42 +0.30", "21.30", 21.3}, {model.FromAP, "12.5 A", "17.50", 17.5},
		{model.ForwardOfMidship, "-4", "-4.00", 26}, {model.AftOfMidship, "-4", "-4.00", 34},
		{model.AftOfMidship, "Fr 42", "9.00", 21}, {model.ByFrame, "42", "Fr 42", 21},
		{model.ByFrame, "3.2 F", "Fr 66 +0.20", 33.2},
	} {
		p := bargeFrom(t, c.datum)
		p.typeKeys("weight.lcg", "0", c.typed)
		p.send(kit.Event{Kind: kit.Leave})
		p.expectLCG(c.x, c.shown)
		p.reload().expectLCG(c.x, c.shown)
	}
}

func TestAnotherDatumChangesNeitherHerDataNorHerLoadingNorItsUndo(t *testing.T) {
	p := bargeFrom(t, model.FromAP)
	first := p.c.Condition.Weights[0].LCG
	p.typeKeys("weight.lcg", "0", "31.237") // finer than is shown, and the field is not left
	loading, checksum, trim := p.c.Condition, files.Checksum(p.c.Ship.Vessel), p.c.Analysis.Result.TrimByStern
	for _, datum := range []model.Datum{model.ByFrame, model.AftOfMidship, model.ForwardOfMidship} {
		p.chooseDatum(datum)
		if diff := cmp.Diff(loading, p.c.Condition); diff != "" || checksum != files.Checksum(p.c.Ship.Vessel) ||
			trim != p.c.Analysis.Result.TrimByStern {
			t.Errorf("by %s something has changed: %s", datum, diff)
		}
	}
	p.expectLCG(31.237, "1.24")
	if p.c.Undo(); p.c.Condition.Weights[0].LCG != first {
		t.Error("the edit cannot be undone")
	}
}

func TestRefusedTextIsNotReadFromAnotherDatum(t *testing.T) {
	p := bargeFrom(t, model.FromAP)
	before := p.c.Condition.Weights[0].LCG
	p.typeKeys("weight.lcg", "0", "25x")
	p.chooseDatum(model.ForwardOfMidship)
	p = p.reload()
	p.expectLCG(before, "25x")
	p.typeIn("weight.lcg", "0", "25")
	p.expectLCG(before, "25")
	if p.c.Analysis != nil || !strings.Contains(p.c.Say(p.c.Problem), "measured from AP") {
		t.Errorf("the problem is %v", p.c.Problem)
	}
	p.typeIn("weight.lcg", "0", "25 AP")
	p.expectLCG(25, "25 AP")
	p.typeKeys("weight.lcg", "0", "-2.5")
	p.expectLCG(27.5, "-2.50")
}

func TestNoScreenOrReportCountsFromTheAPOnceMidshipIsChosen(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=bulk-carrier"})
	p.chooseDatum(model.AftOfMidship)
	p.click("weight-details", "0")
	p.click("details", "H1")
	fromAP := regexp.MustCompile(`(?i).{0,40}((from|of) (the )?(AP|aft perpendicular)\b|x = ).{0,40}`)
	for _, route := range []string{
		"", "view=report", "view=draughts", "view=curves", "view=curves&tab=bonjean", "view=curves&tab=tables",
		"view=working&figure=lcg", "view=working&figure=criterion@bending-moment", "view=vessel",
	} {
		p.route(route)
		text := strings.ReplaceAll(p.text("app"), "From the aft perpendicular From midship", "") // the choice itself
		if found := fromAP.FindString(text); found != "" || !strings.Contains(text, "midship") {
			t.Errorf("%q says %q, or does not say midship", route, found)
		}
	}
}

func TestASlipIsWordedFromTheDatum(t *testing.T) {
	p := bargeFrom(t, model.AftOfMidship)
	p.typeKeys("weight.lcg", "0", "70")
	p.shows("app", "70.00 m aft of midship, where nothing further aft than")
}
