package draughts

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit/kittest"
)

// reading is the barge, loaded to 3 m, with six draughts typed in.
func reading(t *testing.T, aft, mid, fwd string) *kittest.Driver {
	d := kittest.Open(t, New(), "barge")
	d.Do(func() { d.Replace(fleettest.Sample(t, "barge", "Level").Condition) })
	for mark, draught := range map[string]string{"aft": aft, "mid": mid, "fwd": fwd} {
		d.Type("observed", mark+".port", draught)
		d.Type("observed", mark+".starboard", draught)
	}
	d.Shows("Figures still to enter: 1")
	d.Type("observed", "dockDensity", "1,025")
	return d
}

func status(t *testing.T, d *kittest.Driver, want model.Status) {
	t.Helper()
	if got := d.Analysis.Result.Status; got != want {
		t.Errorf("the loading's status is %s, want %s", got, want)
	}
}

func TestADiscrepancyWithdrawsThePassUntilItIsExplained(t *testing.T) {
	d := reading(t, "3.4", "3.2", "3.0")
	d.Shows("She is 148 t heavier than this loading", "Do not sail", "2361.6")
	status(t, d, model.Unknown)
	d.Type("height", "", "x")
	d.Shows("She is 148 t heavier")
	d.Type("height", "", "6")
	d.Click("add-weight", "")
	d.Shows("Her draughts agree")
	status(t, d, model.Pass)
	// The wedge moves B by 0.4 × 60/(12 × 3.2) m, and 147.6 t must move G as far.
	expect.Near(t, "its place", d.Condition.Weights[0].LCG, 30-0.625*2361.6/147.6, 0.25)
}

func TestAnUnusableFigureIsMarkedAndWithholdsTheFinding(t *testing.T) {
	d := reading(t, "3", "3", "3")
	d.Shows("Her draughts agree")
	d.Type("observed", "dockDensity", "1025")
	d.Shows("Correct the marked entry")
	d.Lacks("Her draughts agree")
	d.Click("clear", "")
	d.Shows("Is the loading what is really aboard?")
	if d.Condition.Survey != nil {
		t.Error("the survey is still in the condition")
	}
}

func TestASlowRollShowsWhatDraughtsCannot(t *testing.T) {
	d := reading(t, "3", "3", "3")
	d.Type("observed", "rollTime", "60")
	d.Type("observed", "rolls", "5")
	d.Type("observed", "rollFactor", "0.8")
	d.Shows("The ship does not agree", "0.64")
	status(t, d, model.Unknown)
}
