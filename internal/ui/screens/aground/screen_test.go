package aground_test

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/screens/aground"
)

// levelBarge is the box of 60 × 12 m at a draught of 3 m, so that a metre of water is 738 t.
func levelBarge(t *testing.T, params ...string) *kittest.Driver {
	d := kittest.Open(t, aground.New(), "barge", params...)
	d.Do(func() { d.Commit(fleettest.Sample(t, "barge", "Level").Condition) })
	return d
}

func TestSheIsPutAgroundAndTakenOff(t *testing.T) {
	d := levelBarge(t)
	if d.Type("contact", "x", "30"); d.Condition.Aground != nil || d.Router.Param("x") != "30" {
		t.Fatalf("half a contact gives %v, and the address %v", d.Condition.Aground, d.Router.Route())
	}
	d.TypeKeys("contact", "depth", "2.5")
	d.Shows("Ground reaction 369.0 t", "local strength", "She keeps some GM")
	d.Type("contact", "fall", "0.5")
	d.Shows("At low water", "738.0 t")

	d.Leave()
	d.Type("contact", "depth", "250")
	d.Shows("Give it in metres")
	if d.Lacks("369.0", "738.0"); d.Analysis != nil {
		t.Error("a refused depth leaves a verdict")
	}
	d.Click("remove", "")
	if d.Condition.Aground != nil || d.Analysis == nil || d.Analysis.Result.Status != model.Pass {
		t.Errorf("afloat again, she has %v and %v", d.Condition.Aground, d.Problem)
	}
}

func TestADepthInCentimetresLosesNothing(t *testing.T) {
	d := levelBarge(t)
	d.Type("contact", "x", "30")
	d.TypeKeys("contact", "depth", "250")
	d.Shows("Give it in metres")
	d.Type("contact", "depth", "2.5")
	d.Shows("Ground reaction 369.0 t")
}

func TestHerDraughtsPutHerAground(t *testing.T) {
	d := levelBarge(t, "tab", "draughts", "aft", "3.1") // as after a reload
	d.Type("entry", "fwd", "3.1")
	d.Shows("no weight on the ground")
	d.Type("entry", "fwd", "2.5")
	d.Shows("Ground reaction 147.")
	d.Click("take", "")
	expect.Near(t, "draught forward", d.Analysis.Result.DraughtFwd.Value, 2.5, 0.002)
	d.Shows("As the tide falls")
}

func TestAProposalFloatsHerAndNoStaleOneIsShown(t *testing.T) {
	d := levelBarge(t)
	d.Type("contact", "x", "30")
	d.Type("contact", "depth", "2.8")
	d.Click("tab", "float")
	d.Shows("a rise of 0.2", "Discharge 185.0 t from Hold")
	d.Hold = true
	d.Type("entry", "rise", "0.1")
	d.Lacks("185.0")
	d.Hold = false
	d.Host.Finish()
	d.Click("take", "1")
	if r := d.Analysis.Result; r.IsAground() || r.Status != model.Pass || r.Displacement != 2214-111 {
		t.Errorf("she is %s at %v t, with %v on the ground", r.Status, r.Displacement, r.GroundReaction)
	}
}

func TestDockingWorksOnBookletAndHullAlike(t *testing.T) {
	for _, vessel := range []string{"tug", "coaster-1960"} {
		d := kittest.Open(t, aground.New(), vessel, "tab", "dock")
		d.Do(func() { d.Commit(fleettest.Samples(t, vessel)[1].Condition) })
		d.Shows("She lands all along", "Greatest trim for that GM", "On the first block")
		d.Type("entry", "least", "2")
		d.Shows("Reduce her trim")
		d.Click("take", "")
		expect.Near(t, vessel+" trim", d.Analysis.Result.TrimByStern.Value, 0, 0.002)
	}
}

func TestNoPassStandsOverDraughtsThatContradictIt(t *testing.T) {
	for want, read := range map[string][2]string{
		"aground": {"3.22", "2.36"}, "0.25 m deeper": {"3.3", "3.2"}, "trim": {"3.3", "2.7"}, "": {"3", "3"},
	} {
		d := levelBarge(t, "tab", "draughts", "aft", read[0], "fwd", read[1])
		if why := d.Objection(); why.IsZero() != (want == "") || !strings.Contains(d.Say(why), want) {
			t.Errorf("%v: %q", read, d.Say(why))
		}
	}
}

func TestAPointOfContactDoesNotOutliveItsCondition(t *testing.T) {
	d := levelBarge(t)
	d.Type("contact", "x", "30")
	d.Type("contact", "y", "-4")
	d.Type("contact", "depth", "2.6")
	d.Do(func() { d.Replace(fleettest.Sample(t, "barge", "Level").Condition) })
	if text, _ := d.Field("contact", "y"); text != "" {
		t.Errorf("the field has %q", text)
	}
	d.Type("contact", "x", "30")
	d.Type("contact", "depth", "2.5")
	d.Shows("Ground reaction 369.0 t")
}

func TestAFallStillToComeReachesTheVerdict(t *testing.T) {
	d := levelBarge(t)
	d.Type("contact", "x", "30")
	for _, tide := range []struct {
		depth, fall, says string
		status            model.Status
	}{
		{"3.5", "0.2", "0.30 m off the ground at low water", model.Pass},
		{"3.5", "0.6", "fall of 0.60 m will put her aground", model.Unknown},
		{"2.8", "0.4", "still to fall 0.40 m", model.Unknown},
	} {
		d.Type("contact", "depth", tide.depth)
		d.TypeKeys("contact", "fall", tide.fall)
		if r := &d.Analysis.Result; r.Status != tide.status || !strings.Contains(d.Say(r.Summary()), tide.says) {
			t.Errorf("%v: she is %s: %s", tide, r.Status, d.Say(r.Summary()))
		}
	}
	d.Click("tab", "float")
	d.Click("take", "1")
	if r := d.Analysis.Result; r.IsAground() || r.Status != model.Unknown {
		t.Errorf("floated on a falling tide, she is %s: %s", r.Status, d.Say(r.Reason))
	}
}

func TestDraughtsThatAreLeftBehindAreNotForgotten(t *testing.T) {
	const notice = "are not in the loading"
	d := levelBarge(t, "tab", "draughts", "aft", "3.22", "fwd", "2.36")
	d.Send(kit.Event{Kind: kit.Closed})
	d.Shows(notice)
	d.Click("kit-notice", d.Notices.List()[0].ID)
	d.Click("take", "")
	d.Send(kit.Event{Kind: kit.Closed})
	d.Lacks(notice)
}
