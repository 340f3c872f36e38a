package ui

import (
	"testing"

	"plimsoll/internal/ui/kit/kittest"
)

func TestARehearsalLeavesNoTrace(t *testing.T) {
	host := kittest.NewHost()
	app := New(host, Start{Fragment: "vessel=barge"})
	app.Frame()
	stored := len(host.Stored)
	if !app.Rehearse() {
		t.Fatal("nothing was rehearsed")
	}
	if patches := app.Frame().Patches; len(patches) > 0 || len(host.Stored) != stored || app.c.CanUndo() {
		t.Errorf("it left patches %v, or storage %v, or an undo step", patches, host.Stored)
	}
}
