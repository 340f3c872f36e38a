package ui

import (
	"strings"
	"testing"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

func TestASharedConditionWaitsForItsVessel(t *testing.T) {
	sender := openBarge(t, kittest.NewHost())
	sender.openFile("pontoon.json", fixture(t, "pontoon.json"))
	sender.send(kit.Event{Kind: routed, Value: "view=conditions"})
	sender.send(kit.Event{Kind: kit.Click, Action: "share", Arg: "current"})
	_, fragment, _ := strings.Cut(sender.host.Clipboard, "#")

	p := openTab(t, kittest.NewHost(), Start{Fragment: fragment})
	p.shows("app", "open her vessel file from the menu")
	p.openFile("pontoon.json", fixture(t, "pontoon.json"))
	p.shows("app", "A condition was shared with you", "Keep it in the library")
}

func TestTheBackButtonClosesTheMenu(t *testing.T) {
	p := openBarge(t, kittest.NewHost())
	p.send(kit.Event{Kind: kit.Click, Action: "shell-menu"})
	p.send(kit.Event{Kind: routed, Value: "view=advice"})
	if strings.Contains(p.html("app"), " inert") {
		t.Error("the screen is still behind the menu")
	}
}
