package ui

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/reference"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

func TestSofiasWeightsGiveWayToHerBoxesInABayPlan(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{})
	open := func(name string) { p.give("shell-open", name, reference.Read(t, name)) }
	open("sofia/vessel.json")
	p.route("view=setup&from=sofia&step=slots")
	p.send(kit.Event{Kind: kit.File, Action: "table", Arg: "stacks", Value: "stacks.csv",
		Data: reference.Read(t, "sofia-more/container-stacks.csv")})
	p.click("step", "finish")
	p.click("use-vessel", "")
	open("sofia-more/containers-arrival.json")
	before := p.c.Analysis.Result.Displacement
	open("sofia-more/containers-arrival.csv")
	p.previews("counted twice: 295 weights, of 3540.0 t together")
	p.choose("takes-out", "true")
	p.click("apply", "")
	r := p.c.Analysis.Result
	if r.Displacement < before-0.01 || r.Displacement > before+0.01 || r.Containers.Count != 295 {
		t.Errorf("she displaced %g t, and now %g t", before, r.Displacement)
	}
	p.shows("view-bays", "Bay 01", "12.0", "3540.0")
	p.click("print", "")
	p.shows("view-bays", "Bay 31", "3540.0", "Prepared by")
}

func TestAPreviewThatFailsSaysWhy(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "vessel=feeder"})
	boxes := append([]model.Container(nil), p.c.Condition.Containers...)
	for i, b := range boxes {
		if b.Bay == 10 && b.Row == 0 && b.Tier == 88 {
			boxes[i].Oversize = &model.Oversize{Top: 2.5}
		}
	}
	p.give("shell-open", "plan.edi", planOf("Container feeder", boxes...))
	preview := p.text("view-import")
	p.click("apply", "")
	r := p.c.Analysis.Result
	if r.Status != model.Fail || r.Reason.IsZero() || !strings.Contains(preview, p.c.Say(r.Summary())) {
		t.Errorf("she is %s, for %s, and the preview was %s", r.Status, r.Summary(), preview)
	}
}

func BenchmarkBayPlanPaper(b *testing.B) {
	p := withBoxes(b, 10_000)
	p.route("view=bays")
	for b.Loop() {
		p.click("print", "")
		p.click("back", "")
	}
}
