package ui

import (
	"encoding/json"
	"fmt"
	"math"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/feeds"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/ui/state/watch"
)

// wired is a host with a line, which records what is asked of it.
type wired struct {
	*kittest.Host
	kept, allowed    string
	opened           []string
	sounds, reloaded bool
}

func (*wired) Start()                         {}
func (*wired) Stop()                          {}
func (w *wired) OpenSocket(address, _ string) { w.opened = append(w.opened, address) }
func (w *wired) OpenSerial(baud int, _ bool)  { w.opened = append(w.opened, fmt.Sprint(baud)) }
func (*wired) HasSerial() bool                { return true }
func (w *wired) Allowed() string              { return w.allowed }
func (w *wired) Asked() string                { return w.kept }
func (w *wired) Reload()                      { w.reloaded = true }
func (w *wired) Sound(on bool)                { w.sounds = on }

func (w *wired) Remember(text string) (kept, allowed bool) {
	w.kept = text
	return true, true
}

type liveTab struct {
	*tab
	line *wired
}

func openLive(t testing.TB, line *wired, route string) liveTab {
	line.allowed, line.sounds = regexp.MustCompile(`^[^?\n]*`).FindString(line.kept), false
	p := &tab{App: New(line, Start{Fragment: route}), t: t, host: line.Host, regions: map[string]string{}}
	p.settle()
	return liveTab{p, line}
}

// mappedBarge has the stored gauges of the fixture. Her tanks hold 205 t each, and with 900 t in the hold she passes.
func mappedBarge(t *testing.T) liveTab {
	line := &wired{Host: kittest.NewHost()}
	if err := json.Unmarshal([]byte(fixture(t, "storage-live.json")), &line.Stored); err != nil {
		t.Fatal(err)
	}
	p := openLive(t, line, "vessel=barge&view=live")
	p.send(kit.Event{Kind: kit.File, Action: "shell-open", Data: []byte(`{"vessel": "barge", "name": "Alongside",
		"waterDensity": 1.025, "loads": [{"space": "H1", "mass": 900, "stowageFactor": 1, "cargo": "bulk"}]}`)})
	p.route("view=live")
	return p
}

func followedBarge(t *testing.T) liveTab {
	p := mappedBarge(t)
	p.click("connect", "")
	p.feed(5, levels(50, 50, 0))
	p.is("pass")
	p.alarmed("")
	return p
}

func levels(aft, fwd, heel float64) string {
	return feeds.Sentence(fmt.Sprintf("IIXDR,V,%.2f,P,AFT,V,%.2f,P,FWD,A,%.1f,D,ROLL", aft, fwd, heel))
}

func (p liveTab) tick(after time.Duration, b watch.Batch) {
	p.host.Later += after
	redraw := p.Hear(b)
	if p.Finish(p.host.Finish) || redraw {
		p.draw()
	}
}

// feed sends the same messages in each of some seconds.
func (p liveTab) feed(seconds int, messages ...string) {
	for range seconds {
		p.tick(time.Second, watch.Batch{State: watch.Open, Messages: messages})
	}
}

func (p liveTab) status() string {
	_, rest, _ := strings.Cut(p.html("live-strip"), `data-live="`)
	status, _, _ := strings.Cut(rest, `"`)
	return status
}

func (p liveTab) is(status string) {
	p.t.Helper()
	if got := p.status(); got != status {
		p.t.Fatalf("the live ship is %q, want %q: %s", got, status, p.text("live-strip"))
	}
}

// alarmed expects an alarm with a phrase to sound, or with "" expects none.
func (p liveTab) alarmed(phrase string) {
	p.t.Helper()
	all := ""
	for _, a := range p.c.Watch.Unacknowledged() {
		all += p.c.Say(a.Message) + "\n"
	}
	want := phrase != ""
	if !strings.Contains(all, phrase) || p.line.sounds != want ||
		strings.Contains(p.html("live-strip"), "data-alarm") != want || strings.HasPrefix(p.frame.Title, "ALARM") != want {
		p.t.Fatalf("want the alarm %q; sound is %t, and there are:\n%s", phrase, p.line.sounds, all)
	}
}

func (p liveTab) displaces(tonnes float64) {
	p.t.Helper()
	if got := p.c.Watch.Analysis().Result.Displacement; math.Abs(got-tonnes) > 0.01 {
		p.t.Fatalf("she displaces %.2f t, want %.2f", got, tonnes)
	}
}

func TestTheLiveShipIsApartFromThePlan(t *testing.T) {
	p := followedBarge(t)
	p.displaces(900 + 900 + 205)
	p.shows("view-live", "AFT (II) · 50.0% · 0 s ago", "Hold900.0 t", "“Alongside”", "38400 baud")
	p.lacks("header", "Pass")
	if got := p.c.Analysis.Result.Displacement; got != 1800 {
		t.Errorf("the plan displaces %g t", got)
	}

	p.route("")
	p.shows("standing", "PlanPass")
	p.typeKeys("mass", "H1", "700")
	p.feed(3, levels(50, 50, 0))
	p.displaces(2005)
	p.shows("live-strip", "The plan differs in what no gauge sees")
	p.route("view=live")
	p.shows("view-live", "as gauged at 20", "Not class-approved")
	p.shows("view-live", "differs in these")
	p.click("take-plan", "")
	p.is("checking")
	p.feed(2, levels(50, 50, 0))
	p.displaces(1805)
	p.lacks("view-live", "differs in these")
	p.lacks("live-strip", "differ")

	p.click("copy", "")
	copies := p.c.Library.List("barge")
	if a, err := copies[0].Calculate(p.c.Ship); err != nil || a.Result.Displacement != 1805 || p.c.Weights.Mass != 1600 {
		t.Errorf("the copy is %v, %v, and the plan has %g t", copies, err, p.c.Weights.Mass)
	}
}

func TestAPlanInTroubleLeavesNoLivePass(t *testing.T) {
	for lacked, part := range map[string]string{
		"a hole":       `"damage": [{"space": "H1"}]`,
		"a grounding":  `"aground": {"x": 50, "depth": 2}`,
		"a crane lift": `"weights": [{"name": "Load", "mass": 5, "lcg": 30, "vcg": 9, "hanging": true}]`,
	} {
		t.Run(lacked, func(t *testing.T) {
			p := followedBarge(t)
			p.send(kit.Event{Kind: kit.File, Action: "shell-open", Data: []byte(`{"vessel": "barge", "name": "Trouble",
				"waterDensity": 1.025, "loads": [{"space": "H1", "mass": 900, "stowageFactor": 1, "cargo": "bulk"}], ` +
				part + `}`)})
			p.is("unknown")
			p.route("view=live")
			p.feed(3, levels(50, 50, 0))
			p.is("unknown")
			p.alarmed("")
			for _, region := range []string{"live-strip", "live-ship"} {
				p.shows(region, "The plan has "+lacked, "Take these from the plan")
			}
			p.shows("live-base", "The plan has "+lacked, "Take these from the plan")
			p.click("take-plan", "")
			p.feed(3, levels(50, 50, 0))
			p.lacks("live-strip", "The plan")
		})
	}
}

func TestAnAcknowledgedCauseStaysBesideTheVerdict(t *testing.T) {
	const risen = "Aft ballast has risen from 50% to 58%"
	p := followedBarge(t)
	p.feed(20, levels(55, 50, 0))
	p.click("shell-acknowledge", "")
	p.feed(60, levels(58, 50, 0))
	p.alarmed("")
	p.shows("live-strip", risen)
	p.shows("live-ship", risen)

	p = openLive(t, p.line, "vessel=barge")
	for range 80 {
		p.tick(9*time.Second, watch.Batch{State: watch.Open, Messages: []string{levels(58, 50, 0)}})
		p.click("shell-acknowledge", "")
	}
	p.shows("live-strip", risen)
	p.feed(10, levels(58, 50, 3))
	p.click("shell-acknowledge", "")
	p.shows("live-strip", risen)
	if said := p.text("live-strip"); strings.Count(said, "measured heel") != 1 {
		t.Errorf("the heel is not said once: %s", said)
	}
	p.feed(60, levels(50, 50, 0))
	p.click("shell-acknowledge", "")
	p.feed(1, levels(50, 50, 0))
	p.is("pass")
	p.lacks("live-strip", "should not have")
}

func TestNoPassOutlivesItsReadings(t *testing.T) {
	good := levels(50, 50, 0)
	for name, c := range map[string]struct {
		mishap func(p liveTab)
		alarm  string
	}{
		"cut":     {func(p liveTab) { p.tick(time.Second/10, watch.Batch{State: watch.Closed}) }, "feed cut"},
		"silent":  {func(p liveTab) { p.feed(31) }, "too old"},
		"corrupt": {func(p liveTab) { p.feed(31, strings.Replace(good, "50", "51", 1)) }, "too old"},
		"absurd":  {func(p liveTab) { p.feed(1, levels(131, 50, 0)) }, "Aft ballast cannot be trusted"},
		"flood":   {func(p liveTab) { p.tick(time.Second, watch.Batch{State: watch.Open, Dropped: true}) }, "limits"},
		"asleep": {func(p liveTab) {
			p.host.Later += time.Hour
			p.draw()
			p.is("checking")
			p.feed(1, good) // it has lain in the socket
		}, "asleep"},
		"clock put back": {func(p liveTab) { p.tick(-time.Hour, watch.Batch{State: watch.Open}) }, "clock"},
		"heel":           {func(p liveTab) { p.feed(7, levels(50, 50, 3)) }, "any roll, is 3.0"},
	} {
		t.Run(name, func(t *testing.T) {
			p := followedBarge(t)
			p.route("view=rules")
			c.mishap(p)
			p.is("unknown")
			p.displaces(2005)
			p.alarmed(c.alarm)
			p.click("shell-acknowledge", "")
			p.alarmed("")
			p.feed(90, good)
			p.is("pass")
			p.alarmed("")
			c.mishap(p)
			p.alarmed(c.alarm)
		})
	}
}

func TestAHiddenTabKeepsWatchButNoPictureOfAPass(t *testing.T) {
	p := followedBarge(t)
	p.send(kit.Event{Kind: hidden})
	p.feed(70, levels(50, 50, 0))
	p.is("checking")
	p.alarmed("")
	p.send(kit.Event{Kind: Shown})
	p.is("pass")
	p.send(kit.Event{Kind: hidden})
	p.feed(31)
	p.alarmed("too old")
}

func TestAReloadKeepsWhatWasTypedButNoVerdict(t *testing.T) {
	p := followedBarge(t)
	p.typeKeys("typed", "WB1", "20")
	p.feed(3, levels(50, 50, 0))
	p.displaces(1800 + 20 + 102.5)
	p.shows("live-tanks", "Aft ballast Typed")
	p.shows("live-strip", "1 typed")
	if _, marked, _ := strings.Cut(p.html("live-strip"), `<b class="provisos">`); !strings.Contains(marked, "1 typed") {
		t.Errorf("the provisos do not stand out: %s", p.html("live-strip"))
	}
	p.lacks("live-strip", "not gauged")
	p.typeKeys("typed", "WB2", "1x")
	p.is("unknown")
	p.click("untype", "WB2")
	p.feed(3, levels(50, 50, 0))
	p.route("")
	p.typeKeys("mass", "H1", "700")
	p.send(kit.Event{Kind: hidden})

	p = openLive(t, p.line, "vessel=tug")
	p.feed(2)
	p.is("unknown")
	p.shows("live-strip", "not heard yet")
	p.feed(15, levels(50, 60, 0))
	p.is("pass")
	p.displaces(1800 + 20 + 123)
	p.alarmed("Forward ballast has risen from 50% to 60%")

	p.route("view=live")
	p.click("stop", "")
	if p = openLive(t, p.line, "vessel=barge&view=live"); p.c.Watch.Following() {
		t.Error("she is followed after it was stopped")
	}
}

func TestOnlyATapConnectsAndANewAddressReloadsFirst(t *testing.T) {
	p := mappedBarge(t)
	p.click("source", "signalk")
	p = openLive(t, p.line, "vessel=barge&view=live&connect=1&address=127.0.0.1")
	p.click("connect", "")
	if !p.line.reloaded || len(p.line.opened) > 0 {
		t.Fatalf("reloaded: %t; opened: %v", p.line.reloaded, p.line.opened)
	}
	p = openLive(t, p.line, "vessel=barge&view=live")
	for range 60 {
		p.tick(time.Second, watch.Batch{State: watch.Closed})
	}
	const address = "ws://127.0.0.1:3000/signalk/v1/stream?subscribe=none"
	if n := len(p.line.opened); n < 6 || n > 12 || p.line.opened[n-1] != address {
		t.Errorf("in a minute it tried %v", p.line.opened)
	}
}

func TestGaugesArePickedFromWhatIsHeard(t *testing.T) {
	p := openLive(t, &wired{Host: kittest.NewHost()}, "vessel=barge&view=live")
	p.click("source", "serial")
	p.click("connect", "")
	heard := feeds.Sentence("IIXDR,D,0.5,M,<b>,C,18,C,<b>,D,2.4,M,KEEL")
	p.feed(2, heard)
	p.is("unknown")
	p.click("pick", "<b>\tII\tm")
	p.choose("measures", "space:WB2")
	p.click("use", "")
	p.shows("live-gauge", "Choose what it gives")
	p.choose("gives", "sounding")
	p.shows("live-gauge", "t (25%). The plan has")
	p.lacks("live-gauge", "far apart")
	p.choose("gives", "ullage")
	p.shows("live-gauge", "(75%). The plan has 51.2 t (25%). They are far apart")
	p.click("use", "")
	p.lacks("live-strip", "No tank is read")
	p.click("pick", "KEEL\tII\tm")
	p.choose("measures", "space:WB2")
	p.shows("live-gauge", "Forward ballast already has the gauge <b>")
	p.choose("measures", "ship:draught")
	p.click("use", "")
	p.shows("live-gauge", "place along the ship")
	p.typeIn("figure", "x", "30")
	p.click("use", "")
	p.feed(3, heard)
	p.shows("live-gauges", "<b>0.50 m", "Forward ballast · Ullage")
	if got := watch.Contents(p.c.Watch.Analysis(), "WB2").Percent.Value; math.Abs(got-75) > 5 {
		t.Errorf("half a metre of ullage in two gives %g%%", got)
	}
	p.click("save-gauges", "")
	v, err := files.ReadVessel(t.Context(), p.host.Downloads[0].Data)
	if err != nil || len(v.Gauges) != 2 || v.Gauges[0] != (model.Gauge{Space: "WB2", Name: "<b>", Gives: model.GivesUllage}) {
		t.Fatalf("her file has %+v, %v", v.Gauges, err)
	}
	p.click("stop", "")
	openLive(t, p.line, "vessel=barge&view=live").shows("live-gauges", "Forward ballast · Ullage", "KEEL")
}

func TestATankMayChangeOnlyAsIsMeant(t *testing.T) {
	p := followedBarge(t)
	for second := range 120 {
		slosh := 8 * math.Sin(2*math.Pi*float64(second)/12)
		p.feed(1, levels(50+slosh, 50-slosh, 0))
	}
	p.alarmed("")
	p.send(kit.Event{Kind: kit.Change, Action: "worked", Arg: "WB2", Value: "true"})
	p.feed(30, levels(50, 40, 0))
	p.alarmed("")
	p.feed(30, levels(45, 40, 0))
	p.alarmed("Aft ballast has fallen from 50% to 45%")
	p.click("shell-acknowledge", "")
	p.feed(30, levels(45, 40, 0))
	p.alarmed("")
	p.feed(40, levels(30, 40, 0))
	p.alarmed("to 30%")
}

func TestAppliedAdviceShowsItsProgress(t *testing.T) {
	p := followedBarge(t)
	p.click("advise", "")
	p.click("goal", string(model.ReachTrim))
	p.typeKeys("trim", "", "0.2")
	p.click("apply", "")
	p.route("view=live")
	p.feed(1, levels(50, 50, 0))
	aft, fwd := watch.Contents(p.c.Analysis, "WB1").Percent.Value, watch.Contents(p.c.Analysis, "WB2").Percent.Value
	if len(p.c.Watch.Moves) == 0 || p.c.Watch.Astray {
		t.Fatalf("%+v", p.c.Watch.Moves)
	}
	pump := func(from, to int) {
		for step := from; step <= to; step++ {
			share := float64(step) / 40
			p.feed(2, levels(50+share*(aft-50), 50+share*(fwd-50), 0))
		}
	}
	pump(1, 20)
	if !regexp.MustCompile(`<progress value="0\.(50|49)`).MatchString(p.html("live-ship")) {
		t.Errorf("half way: %s", p.html("live-ship"))
	}
	pump(21, 40)
	p.shows("live-ship", "Done")
	p.lacks("live-ship", "to go")
	p.alarmed("")
	pump(41, 70)
	p.shows("live-ship", "too far")
	p.alarmed("should not have")
	p.click("shell-undo", "")
	p.feed(1)
	p.lacks("live-ship", "Pumping")
}

func TestAWorseVerdictSoundsEvenAfterAnotherAlarm(t *testing.T) {
	p := followedBarge(t)
	p.feed(1, levels(131, 50, 0))
	p.click("shell-acknowledge", "")
	p.route("")
	p.typeKeys("mass", "H1", "2400")
	p.route("view=live")
	p.click("take-plan", "")
	p.feed(3, levels(131, 50, 0))
	p.is("fail")
	p.alarmed("The live ship fails")
}

func TestAFeedThatFailsAgainAtOnceSoundsAgain(t *testing.T) {
	p := followedBarge(t)
	for range 2 {
		p.tick(time.Second, watch.Batch{State: watch.Closed})
		p.alarmed("feed cut")
		p.click("shell-acknowledge", "")
		p.feed(1, levels(50, 50, 0))
		p.is("pass")
	}
}

// A tanker passes only once her damage cases have been run, which takes longer than a reading lasts.
func TestASlowVerdictDoesNotOutliveACut(t *testing.T) {
	p := openLive(t, &wired{Host: kittest.NewHost()}, "view=live&vessel=product-tanker")
	p.click("connect", "")
	p.feed(1)
	p.is("checking")
	p.feed(3)
	p.is("pass")
	p.send(kit.Event{Kind: kit.Change, Action: "mishap", Arg: "cut", Value: "true"})
	p.feed(1)
	p.is("unknown")
	p.shows("live-ship", "feed cut")
}

func TestThePlotsShowAGapAsAGap(t *testing.T) {
	p := followedBarge(t)
	p.feed(30, levels(50, 50, 0))
	p.tick(5*time.Minute, watch.Batch{State: watch.Open})
	p.feed(30, levels(50, 50, 0))
	var shape strings.Builder
	p.c.Watch.History.Trace(0, watch.DraughtAft, func(_, draught float64) {
		mark := "_"
		if math.Abs(draught-2005/(60*12*1.025)) < 0.001 {
			mark = "-"
		}
		shape.WriteString(mark)
	})
	if !regexp.MustCompile(`^_+-{6,8}_{60,62}-{5,7}$`).MatchString(shape.String()) {
		t.Error(shape.String())
	}
	p.click("tab", "plots")
	drawPurely(t, p.App, "the plots")
	p.shows("live-plots", "GM (m)", "09:30", "09:36")
}

func TestTheSimulatedFeedWorksOnEveryVessel(t *testing.T) {
	for _, vessel := range fleet.List() {
		t.Run(vessel.ID, func(t *testing.T) {
			p := openLive(t, &wired{Host: kittest.NewHost()}, "view=live&vessel="+vessel.ID)
			plan := p.c.Analysis.Result
			p.click("connect", "")
			p.feed(4)
			p.is(string(plan.Status))
			if got := p.c.Watch.Analysis().Result.Displacement; math.Abs(got/plan.Displacement-1) > 1e-4 {
				t.Errorf("she displaces %g t, and her plan %g t", got, plan.Displacement)
			}
			p.shows("live-strip", "Simulated")
			p.click("shell-acknowledge", "")
			for _, c := range [][2]string{{"leak", "should not have"}, {"weight", "measured heel"}, {"dead", "too old"},
				{"cut", "feed cut"}} {
				if p.c.Watch.Simulator.Victim == nil && c[0] != "weight" && c[0] != "cut" {
					continue
				}
				p.send(kit.Event{Kind: kit.Change, Action: "mishap", Arg: c[0], Value: "true"})
				for range 4 {
					p.tick(8*time.Second, watch.Batch{})
				}
				p.alarmed(c[1])
				p.click("shell-acknowledge", "")
				p.send(kit.Event{Kind: kit.Change, Action: "mishap", Arg: c[0], Value: "false"})
			}
			if len(p.line.opened) > 0 || len(p.host.Keys("live/")) > 0 {
				t.Errorf("opened %v, and stored %v", p.line.opened, p.host.Keys("live/"))
			}
		})
	}
}

func TestThePageStaysFlatOverADayOfSixtyGauges(t *testing.T) {
	barge, err := fleet.Ship("barge")
	if err != nil {
		t.Fatal(err)
	}
	v := model.Vessel{Format: model.VesselFormat, ID: "sixty", Name: "Sixty", Particulars: barge.Vessel.Particulars,
		Lightship: barge.Vessel.Lightship, Hull: barge.Vessel.Hull, Rules: []string{"imo-general"}}
	for i := range 60 {
		id := fmt.Sprint("T", i)
		v.Spaces = append(v.Spaces, model.Space{ID: id, Name: id, Kind: model.Ballast, Density: 1, Shape: &model.Shape{
			Box: &model.Box{Aft: float64(i), Fwd: float64(i + 1), Port: -2, Starboard: 2, Top: 2}}})
		v.Gauges = append(v.Gauges, model.Gauge{Space: id, Name: id, Gives: model.GivesPercent})
	}
	line := &wired{Host: kittest.NewHost()}
	if _, err := stability.Prepare(t.Context(), &v); err != nil || saved.KeepVessel(line, &v) != nil {
		t.Fatal(err)
	}
	p := openLive(t, line, "vessel=sixty&view=live")
	p.click("source", "serial")
	p.click("connect", "")
	p.route("view=vessel")
	// Every quarter of an hour the levels change, and the feed is cut and acknowledged.
	heapAfter := func(hours int) int64 {
		for quarter := range 4 * hours {
			var messages []string
			for _, g := range v.Gauges {
				messages = append(messages, feeds.Sentence(fmt.Sprintf("IIXDR,V,%d,P,%s", 40+5*(quarter%4), g.Name)))
			}
			p.tick(9*time.Second, watch.Batch{State: watch.Closed})
			p.click("shell-acknowledge", "")
			for range 99 {
				p.tick(9*time.Second, watch.Batch{State: watch.Open, Messages: messages})
			}
			p.line.opened = nil
		}
		var heap runtime.MemStats
		runtime.GC()
		runtime.GC()
		runtime.ReadMemStats(&heap)
		return int64(heap.HeapAlloc)
	}
	early := heapAfter(2)
	grown := heapAfter(22) - early
	p.displaces(900 + 60*8*0.55)
	if t.Logf("the heap grew by %d bytes", grown); grown > 100<<10 {
		t.Errorf("the heap grew by %d bytes in 22 hours", grown)
	}
}
