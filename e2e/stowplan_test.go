//go:build !js

package e2e

import (
	"strings"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
)

func TestSofiasBoxesWaitForHerSlotsAndThenGoIn(t *testing.T) {
	s := setUp{browser.Open(t, browser.App(t, "vessel=barge"))}
	open := func(name string) {
		s.Tap("#menu-button")
		s.Upload(`#menu input[type=file][data-action="shell-open"]`, reference.Path(t, name))
	}
	open("sofia/vessel.json")
	s.Wait(`!location.hash.includes("barge")`)
	open("sofia-more/containers-arrival.csv")
	s.WaitText(".stow-plan tfoot", "3540.0")

	s.TapText("main button", "Give her slots")
	s.open("stacks", reference.Path(t, "sofia-more/container-stacks.csv"))
	s.WaitText(`[data-read="slots"]`, "40 ft")
	s.Type(`[data-arg="containerCentre"]`, "0.45")
	s.step("finish")
	s.TapText("main button", "Load her now")
	s.WaitText(`[data-result="displacement"]`, "")

	s.Route("view=import")
	s.WaitText(".stow-plan .verdict", "")
	expect.Near(t, "boxes", s.Number(".stow-plan tfoot td"), 295, 0)
	s.CheckAccess()
	s.Tap(`[data-action="apply"]`)
	s.WaitText("#notices", "Boxes: 295, of 3540.0 t")

	s.Route("vessel=sofia")
	s.WaitText(`[data-result="displacement"]`, "6770.6")
	s.Wait(`!document.querySelector(".verdict.checking")`)
	open("containers/smdg22-mixed.edi")
	s.WaitText(".stow-plan", "This plan is for X-PRESS EUPHRATES")
	s.WaitText(`[data-read="replaces"]`, "295")
	s.Screenshot("stow-plan")
	if notices := s.Text("#notices"); strings.Contains(notices, "fault") {
		t.Error(notices)
	}
}
