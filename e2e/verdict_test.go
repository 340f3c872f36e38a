//go:build !js

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/reference"
)

// pressedUp passes by itself. She weighs 2255 t, and so draws 3.056 m.
const pressedUp = `{"format": "plimsoll-condition/1", "vessel": "barge", "name": "Trial", "waterDensity": 1.025,
	"loads": [{"space": "WB1", "percent": 100}, {"space": "WB2", "percent": 100}],
	"weights": [{"name": "Deck load", "mass": 945, "lcg": 30, "vcg": 8.5, "aft": 15, "fwd": 45}]`

func surveyAt(draught string) string {
	both := `{"port": ` + draught + `, "starboard": ` + draught + `}`
	return `, "survey": {"aft": ` + both + `, "mid": ` + both + `, "fwd": ` + both + `, "dockDensity": 1.025}`
}

// byCommand is the status and the reason that calc prints.
func byCommand(t *testing.T, vessel, file string) (status, reason string) {
	t.Helper()
	printed, _ := exec.Command(filepath.Join(reference.Root(), "dist", "plimsoll"), "calc", vessel, file).Output()
	lines := strings.Split(string(printed), "\n")
	if len(lines) < 2 {
		t.Fatalf("calc printed %q: run make build", printed)
	}
	status, reason, _ = strings.Cut(lines[1], " · ")
	return strings.ToLower(status), reason
}

// watchBadge records every status that the header ever shows.
const watchBadge = `window.statuses = new Set(), new MutationObserver(() => statuses.add(document.querySelector(%s).dataset.status))
	.observe(document.querySelector("#header"), {subtree: true, attributes: true, childList: true}), true`

func TestHeaderLibraryReportAndCommandGiveOneVerdict(t *testing.T) {
	const (
		pumpOut = `, "sequence": {"steps": [{"loads": [{"space": "WB1", "mass": 0}, {"space": "WB2", "mass": 0}]}]}`
		upRiver = `, "sequence": {"steps": [{"waterDensity": 1.0}]}`
		holed   = `, "damage": [{"space": "H1"}]`
	)
	for _, c := range []struct{ name, attached, status, says string }{
		{"a sequence that fails", pumpOut, "fail", "In the sequence"},
		{"a survey that disagrees", surveyAt("3.4"), "unknown", "heavier"},
		{"a sequence and a survey that agree", upRiver + surveyAt("3.056"), "pass", "strength not checked"},
		{"damage", holed, "fail", ""},
		{"all three", pumpOut + surveyAt("3.4") + holed, "fail", "In the sequence"},
	} {
		t.Run(c.name, func(t *testing.T) {
			file := filepath.Join(t.TempDir(), "trial.json")
			if err := os.WriteFile(file, []byte(pressedUp+c.attached+"}"), 0o644); err != nil {
				t.Fatal(err)
			}
			status, reason := byCommand(t, "barge", file)
			if status != c.status || !strings.Contains(reason, c.says) {
				t.Fatalf("calc says %s: %s", status, reason)
			}
			same := func(p *browser.Page, badge, words string) {
				t.Helper()
				p.Wait(`document.querySelector(%s) && document.querySelector(%s)?.textContent === %s`, badge, words, reason)
			}

			p := browser.Open(t, browser.App(t, "vessel=barge"))
			p.Choose("#condition-picker", "2") // a sample that fails, so that any PASS is of the file
			p.WaitText(shownVerdict, "Fail")
			browser.Eval[bool](p, watchBadge, shownVerdict)
			p.Upload(menuFileInput, file)
			same(p, shownVerdict+`[data-status="`+status+`"]`, `[data-result="reason"]`)
			if status != "pass" {
				expectTrue(t, p, "the header never says PASS", `!statuses.has("pass")`)
			} else {
				expectTrue(t, p, "the header says that it is checking first", `statuses.has("checking")`)
			}
			p.Screenshot("verdict-" + strings.ReplaceAll(c.name, " ", "-"))

			p.Route("vessel=barge&view=conditions")
			closeNotices(p)
			p.Tap(`[data-action="save"]`)
			const saved = `.library-row:has([data-action="rename"]) `
			same(p, saved+".verdict."+status, saved+".library-reason")

			p.Route("vessel=barge&view=report")
			same(p, `main [data-verdict="`+status+`"]`, "main [data-reason]")
		})
	}
}
