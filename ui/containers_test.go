package ui

import (
	"math"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet/fleettest"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
)

// withBoxes opens the large container ship from her two files.
func withBoxes(t testing.TB, boxes int) *tab {
	t.Helper()
	vessel, condition := fleettest.LargeContainerShip(t, boxes)
	vesselFile, err := files.WriteVessel(vessel)
	if err != nil {
		t.Fatal(err)
	}
	conditionFile, err := files.WriteCondition(condition)
	if err != nil {
		t.Fatal(err)
	}
	p := openTab(t, kittest.NewHost(), Start{})
	p.openFile("vessel.json", string(vesselFile))
	p.openFile("stow.json", string(conditionFile))
	if a := p.c.Analysis; a == nil || a.Result.Containers == nil || a.Result.Containers.Count != boxes {
		t.Fatalf("she did not open with %d boxes: %v", boxes, p.c.Problem)
	}
	return p
}

// key is Go's part of one keystroke in a tank, with the drawing that follows it.
func (p *tab) key(tank string, i int) {
	p.Handle(kit.Event{Kind: kit.Input, Action: "mass", Arg: tank, Value: strconv.Itoa(100 + i*37%200), Numeric: true})
	p.FiguresFirst()
}

func allocatedBy(work func()) (bytes float64) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

func TestAKeystrokeDoesNotGrowWithTheBoxes(t *testing.T) {
	const keys = 5
	costs := func(boxes int) (opening, keystroke float64) {
		var p *tab
		opening = allocatedBy(func() { p = withBoxes(t, boxes) })
		// With no rules the cost does not hang on which limit she is nearest to.
		unjudged := p.c.Condition
		unjudged.Rules = []string{}
		p.c.Commit(unjudged)
		p.key("T0", 0)
		p.settle()
		stow := p.c.Analysis.Stow()
		// Now and then a key has to make the room that the others share.
		keystroke = math.Inf(1)
		for i := range keys {
			keystroke = min(keystroke, allocatedBy(func() { p.key("T0", i+1) }))
		}
		if p.c.Undo(); p.c.Analysis.Stow() != stow {
			t.Error("the boxes were placed again")
		}
		if text := p.host.Stored[saved.LoadingKey("large")]; len(text) > 4000 {
			t.Errorf("a keystroke stores %d bytes", len(text))
		}
		return opening, keystroke
	}
	fewOpening, fewKey := costs(2500)
	manyOpening, manyKey := costs(10_000)
	if manyKey > 1.15*fewKey || manyOpening > 4*fewOpening {
		t.Errorf("four times the boxes: a key takes %.0f bytes for %.0f, and opening %.0f for %.0f",
			manyKey, fewKey, manyOpening, fewOpening)
	}
}

func TestBoxesThatLieApartSurviveAndAreNeverMissedInSilence(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=feeder"})
	p.typeIn("mass", "WT3S", "40")
	apart := func() []string { return p.host.Keys(saved.BoxesPrefix("feeder")) }
	first, condition := apart(), p.c.Condition
	condition.Containers = condition.Containers[1:]
	p.c.Commit(condition)
	p.typeIn("mass", "WT3S", "50")
	if now := apart(); len(first) != 1 || len(now) != 1 || now[0] == first[0] {
		t.Fatalf("her boxes were under %v, and are under %v", first, now)
	}
	want := p.c.Analysis.Result.Displacement
	same := func(how string, other *tab) {
		t.Helper()
		if a := other.c.Analysis; a == nil || a.Result.Displacement != want {
			t.Errorf("%s she is not as she was", how)
		}
	}
	same("after a reload", p.reload())

	elsewhere := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=feeder"})
	elsewhere.restore(p.backUpAll())
	same("from a backup", elsewhere.reload())

	p.route("#vessel=feeder")
	p.host.Delete(apart()[0]) // as another tab does when it changes a box
	p.typeIn("mass", "WT3S", "5")
	p.typeIn("mass", "WT3S", "50")
	same("when written again", p.reload())

	text := p.host.Stored[saved.LoadingKey("feeder")]
	if _, err := saved.ReadAnyLoading([]byte(text)); err == nil {
		t.Error("the autosave can be opened without its boxes")
	}
	p.host.Stored[apart()[0]] = strings.Replace(p.host.Stored[apart()[0]], `"mass":1`, `"mass":2`, 1)
	p.reload().shows("notices", "its containers are missing")

	p.c.Commit(p.c.EmptyCondition())
	if p.typeIn("mass", "WT3S", "5"); len(apart()) > 0 {
		t.Errorf("%v is left behind", apart())
	}
}

// BenchmarkContainers gives a keystroke in a tank with 10,000 boxes as a multiple of the bulk carrier's, by turns.
func BenchmarkContainers(b *testing.B) {
	bulk, large := openTab(b, kittest.NewHost(), Start{}), withBoxes(b, 10_000)
	var usual, loaded time.Duration
	for i := 0; b.Loop(); i++ {
		start := time.Now()
		bulk.key("DB3S", i)
		between := time.Now()
		large.key("T0", i)
		usual, loaded = usual+between.Sub(start), loaded+time.Since(between)
	}
	b.ReportMetric(loaded.Seconds()/usual.Seconds(), "of-bulk-carrier")
}

func TestTheFeedersStowFitsInALink(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=feeder"})
	packed, err := files.PackLink([]byte(state.EntryText(p.c.Condition)))
	if err != nil {
		t.Fatal(err)
	}
	other := openTab(t, kittest.NewHost(), Start{Fragment: "#vessel=feeder&view=conditions&shared=" + packed})
	other.c.Commit(other.c.EmptyCondition())
	other.click("open-shared", "")
	if got, want := other.c.Analysis.Result.Containers, p.c.Analysis.Result.Containers; got == nil || *got != *want {
		t.Errorf("the link brought %v", got)
	}
}
