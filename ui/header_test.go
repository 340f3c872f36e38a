package ui

import (
	"regexp"
	"strings"
	"testing"

	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/widgets"
)

func TestTheHeaderShowsTheEnginesVerdictWordForWord(t *testing.T) {
	reason := regexp.MustCompile(`data-result="reason">(.*?)</span>`)
	for _, entry := range fleet.List() {
		for _, language := range []string{"en", "zh"} {
			p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=" + entry.ID, Language: language})
			r, header := p.c.Analysis.Result, p.html("standing")
			p.regions["reason"] = reason.FindStringSubmatch(header)[1]
			if got, want := p.text("reason"), p.c.Say(r.Summary()); got != want || want == "" {
				t.Errorf("%s: the header says %q, and the engine %q", entry.ID, got, want)
			}
			if !strings.Contains(header, `data-status="`+string(r.Status)+`"`) {
				t.Errorf("%s is %s, under %s", entry.ID, r.Status, header)
			}
			for _, check := range r.Checks {
				p.shows("grounds", p.c.Say(check.Area.Name())+widgets.Grounds(p.c.Lang, check))
			}
		}
	}
}

func TestTheHeaderReadsCheckingUntilSlowWorkIsDone(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.Handle(kit.Event{Kind: kit.File, Action: "shell-open", Data: []byte(`{"vessel": "barge", "waterDensity": 1.025,
		"sequence": {"steps": [{"loads": [{"space": "WB1", "mass": 20}]}]}}`)})
	p.draw()
	if header := p.html("standing"); !strings.Contains(header, `data-status="checking"`) || !strings.HasPrefix(p.text("standing"), "Checking") {
		t.Errorf("while the sequence is being checked: %s", header)
	}
	p.settle()
	if !strings.HasPrefix(p.text("standing"), "Pass") || !strings.Contains(p.html("areas"), `data-area="plan" data-status="pass"`) {
		t.Errorf("afterwards: %s, %s", p.text("standing"), p.html("areas"))
	}
}

func TestEveryScreenIsUnderItsJob(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	if got := p.text("jobs"); got != "LoadPlanPapersEmergencyShipLearn" {
		t.Errorf("the jobs are %s", got)
	}
	for _, job := range menu(nil) {
		current := regexp.MustCompile(`aria-current="true"><svg[^>]*><path[^>]*></svg>` + p.c.Say(job.Title))
		for _, view := range job.Views {
			p.send(kit.Event{Kind: routed, Value: "#view=" + view.Name})
			if !current.MatchString(p.html("jobs")) || !strings.Contains(p.html("screens"), `"`+view.Name+`" aria-current="page"`) {
				t.Errorf("%s is not marked under %s: %s", view.Name, job.Name, p.html("screens"))
			}
		}
	}
}
