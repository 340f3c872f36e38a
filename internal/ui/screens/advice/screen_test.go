package advice

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit/kittest"
)

// listing is the bulk carrier with most of one fuel tank used.
func listing(t *testing.T) *kittest.Driver {
	d := kittest.Open(t, New(), "bulk-carrier")
	d.Do(func() { d.Commit(d.Condition.WithLoad(model.Load{Space: "FO3P", Mass: new(50.0)})) })
	return d
}

func TestAProposalIsPreviewedAndAppliedAsOneStep(t *testing.T) {
	d := listing(t)
	before := d.Analysis.Result
	d.Click("proposal", "1")
	d.Shows("This brings her upright", "Transfer 50.0 t from No. 3 fuel oil S to No. 3 fuel oil P", "to starboard", "0.0°, upright")
	expect.Near(t, "heel while previewing", d.Analysis.Result.Heel.Value, before.Heel.Value, 0)
	d.Click("apply", "")
	expect.Near(t, "heel", d.Analysis.Result.Heel.Value, 0, 0.05)
	d.Shows("She is upright")
	d.Do(d.Undo)
	expect.Near(t, "heel after undo", d.Analysis.Result.Heel.Value, before.Heel.Value, 0)
}

func TestLockingATankAsksAgainWithoutIt(t *testing.T) {
	d := listing(t)
	d.Click("proposal", "1")
	d.Click("lock-now", "FO3S")
	d.Lacks("from No. 3 fuel oil S")
	d.Switch("lock", "FO3S", false)
	d.Click("proposal", "1")
	d.Shows("from No. 3 fuel oil S")
}

func TestAnOldAnswerIsNeverShown(t *testing.T) {
	d := listing(t)
	d.Hold = true
	d.Do(d.Undo)
	d.Lacks("Apply", "This brings her upright")
	d.Click("kit-cancel", job)
	d.Hold = false
	d.Click("ask", "")
	d.Shows("She is upright")
}

func TestATrimIsTypedWithItsEnd(t *testing.T) {
	d := kittest.Open(t, New(), "barge", "goal", "trim")
	d.Type("trim", "", "0,1x")
	d.Shows("Type the trim")
	d.Type("trim", "", "9")
	d.Shows("There is no proposal", "The nearest")
	d.Type("trim", "", "0,1")
	d.Choose("trim-end", "", "head")
	d.Click("apply", "")
	expect.Near(t, "trim", d.Analysis.Result.TrimByStern.Value, -0.1, 0.005)
}

func TestAHoldIsLoadedToWhatStopsIt(t *testing.T) {
	d := kittest.Open(t, New(), "barge", "goal", "hold")
	d.Do(func() { d.Replace(d.EmptyCondition()) })
	d.Shows("Give its stowage factor")
	d.Type("stowage-factor", "", "1")
	d.Shows("Hold can take 1152.0 t more", "the space is full")
	d.Type("stowage-factor", "", "0.2")
	d.Shows("What stops you: Area 30–40°")
	d.Click("apply", "")
	d.Shows("Hold can take no more")
}

func TestALollingShipIsWarnedAndHerStepsCanBeChecked(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	d.Do(func() { d.Replace(fleettest.Sample(t, "barge", "loll").Condition) })
	d.Shows("This is loll, not list")
	d.Click("as-sequence", "")
	if d.Router.Route().View != "sequence" || len(d.Condition.Sequence.Steps) != 2 || d.Analysis.Result.State != model.Lolling {
		t.Errorf("%s, %+v", d.Router.Route(), d.Condition.Sequence)
	}
}

func TestAHaulIsPutBelowInOneStepUnlessItIsLocked(t *testing.T) {
	d := kittest.Open(t, New(), "trawler", "goal", "pass")
	d.Do(func() { d.Replace(fleettest.Sample(t, "trawler", "heavy haul").Condition) })
	d.Switch("lock-weight", "2", true)
	d.Shows("There is no proposal", "“Catch on deck” is locked")
	d.Switch("lock-weight", "2", false)
	d.Shows("Put the 30 t of catch below", "pound boards must be")
	d.Lacks("Check the way there")
	d.Click("apply", "")
	d.Shows("She passes")
	if d.Do(d.Undo); d.Analysis.Result.Status != model.Fail {
		t.Error("one undo does not bring the haul back on deck")
	}
}
