package ui

import (
	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/ui/widgets"
)

// Rehearse does a keystroke's work on the first screen and throws it away. It reports whether there was any to do.
// The page does not use it: it stays for programs that were written for the first release.
func (a *App) Rehearse() (done bool) {
	c := a.c
	if c.Analysis == nil || c.Router.Route().View != "" {
		return false
	}
	a.guard(func() {
		_, _ = evaluate.Calculate(c.Ship, c.Condition)
		_, err := new(widgets.Painter).Paint(a.shell.View(c.Draw()))
		done = err == nil
	})
	return done
}
