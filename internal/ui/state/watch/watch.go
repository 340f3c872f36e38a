// Package watch is the live ship in the page: the connection, her verdict, alarms and history. She is apart from the
// loading on screen, which is only ever copied, and is followed whatever screen or vessel is in view.
package watch

import (
	"cmp"
	"slices"
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/live"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// View is the name of the screen that shows it all.
const View = "live"

// Watch follows one ship at a time. Screens only read its fields.
type Watch struct {
	// Ship is the one that is followed, or else the one on screen since Refresh.
	Ship  *stability.Ship
	Setup Setup
	// Session is nil unless she is followed.
	*Session

	app    *state.App
	line   Line
	stored string // Setup as it was last read or written
	seen   int    // the revision of storage then
	hidden bool
	// refusals are the readings, by vessel, that were not believed when she was last followed.
	refusals map[string][]live.Memory
}

// Session is all that lasts from Start to Stop.
type Session struct {
	asked
	// Base gives all that has no gauge. It is a copy of a plan, and does not follow that plan's edits.
	Base model.Condition
	// Latest has the gauges as they stood at the last beat.
	Latest    live.Snapshot
	Simulator *Simulator // nil for a real feed
	Link      Link
	Alarms    []Alarm
	History   History
	// Marked says that a figure typed for a tank was refused, so that there is no verdict.
	Marked bool
	// Outdated says that the plan on screen differs from Base in more than the gauged tanks.
	Outdated bool

	judge
	monitor  *live.Monitor
	baseText string
	began    float64
	beat     float64            // when the gauges were last looked at
	causes   map[string]float64 // of alarms, and when each last held
	sounding bool
	advised  *state.Advised
	undone   []Move          // of that advice, whose starts are in the plan again if it is undone
	planSeen int             // the revision of the plan that Outdated is for
	lacked   []words.Message // by Lacks, at that revision
	drawn    outline
}

// New has nothing to follow until Start or Resume.
func New(app *state.App, host state.Host) *Watch {
	line, has := host.(Line)
	if !has {
		line = noLine{}
	}
	return &Watch{app: app, line: line, refusals: map[string][]live.Memory{}}
}

// Following reports whether there is a live ship.
func (w *Watch) Following() bool { return w.Session != nil }

// OnScreen reports whether the plan on screen is of the same vessel.
func (w *Watch) OnScreen() bool { return w.Ship.Vessel.ID == w.app.Ship.Vessel.ID }

// HasSerial reports whether the browser can read a serial port.
func (w *Watch) HasSerial() bool { return w.line.HasSerial() }

func (w *Watch) now() float64 { return float64(w.app.Page.Now().UnixMilli()) / 1000 }

// Clock is a time in seconds, as the user's clock showed it.
func (w *Watch) Clock(seconds float64, layout string) string {
	return time.Unix(int64(seconds), 0).In(w.app.Page.Now().Location()).Format(layout)
}

// Gauges are those in force: the simulator's own, or else those of the set-up.
func (w *Watch) Gauges() []model.Gauge {
	if w.Following() && w.Simulator != nil {
		return w.Simulator.gauges
	}
	return w.Setup.gaugesOf(w.Ship.Vessel)
}

// Heard lists what the feed has sent.
func (w *Watch) Heard() []live.Reading {
	if !w.Following() {
		return nil
	}
	return w.monitor.Heard(w.beat)
}

// Refresh takes in another ship on screen, new data of the one that is followed, and what has been stored since.
func (w *Watch) Refresh() {
	ship := w.app.Ship
	if w.Following() && !w.OnScreen() {
		ship = w.Ship
	}
	other := ship != w.Ship
	if !other && w.seen == w.app.StorageRevision {
		return
	}
	if w.readSetup(ship) || other {
		w.rebase()
	}
}

// begin starts to follow w.Ship from a valid loading.
func (w *Watch) begin(a asked, base model.Condition) {
	now := w.now()
	w.Session = &Session{asked: a, began: now, beat: now, causes: map[string]float64{}, advised: w.app.Advised}
	w.setBase(base)
	if a.Source == Simulated {
		w.Simulator, w.Tanks = newSimulator(w.Ship, base, a.Moves, now), nil
	}
	if w.Tanks == nil {
		w.Tanks = map[string]*Tank{}
	}
	w.monitor = live.New(w.Ship, w.Gauges(), base)
	for _, load := range a.Typed {
		w.monitor.Type(load)
	}
	if w.Simulator == nil {
		w.monitor.Recall(a.Memories)
	}
	w.Latest, w.Link.ticked = w.monitor.Snapshot(now), now
	w.line.Start()
}

func (s *Session) setBase(base model.Condition) {
	s.Base, s.baseText = base, state.EntryText(base)
}

// Stop ends the session, and with it the live verdict.
func (w *Watch) Stop() {
	w.app.Jobs.Cancel(quickJob)
	w.app.Jobs.Cancel(slowJob)
	w.line.Sound(false)
	w.line.Stop()
	w.line.Remember("")
	if w.Simulator == nil {
		w.refusals[w.Vessel] = slices.DeleteFunc(w.monitor.Memories(), func(m live.Memory) bool { return m.Refused == nil })
	}
	w.Session = nil
	w.Refresh()
}

func (w *Watch) rebase() {
	if !w.Following() {
		return
	}
	if w.Simulator != nil && !w.Simulator.rebase(w.Ship, w.Base) {
		w.Simulator = newSimulator(w.Ship, w.Base, nil, w.now())
	}
	// What another gauge reads of a tank is no change in the tank.
	for _, old := range w.Latest.Gauges {
		if !slices.Contains(w.Gauges(), old.Gauge) {
			delete(w.Tanks, old.Gauge.Space)
		}
	}
	w.monitor.Rebase(w.Ship, w.Gauges(), w.Base)
	w.planSeen = 0
	w.edited()
}

// edited withdraws a pass at once, and keeps the change for a reload.
func (w *Watch) edited() {
	w.Latest = w.monitor.Snapshot(w.now())
	w.version++
	w.breakOff()
	w.remember()
}

// plan is the loading on screen, if a live ship can start from it.
func (w *Watch) plan() (model.Condition, error) {
	if w.app.Analysis == nil {
		return model.Condition{}, words.M("There is no result. %s", w.app.Problem)
	}
	return w.app.Condition, nil
}

// TakePlan makes the loading on screen give all that has no gauge.
func (w *Watch) TakePlan() error {
	base, err := w.plan()
	if err == nil {
		w.setBase(base)
		w.BaseAt = w.now()
		w.rebase()
	}
	return err
}

// Type puts a figure in the place of a space's gauge. A load with no amount gives the space back.
func (w *Watch) Type(load model.Load) error {
	delete(w.Typed, load.Space)
	delete(w.TypedAt, load.Space)
	delete(w.Tanks, load.Space)
	w.monitor.Untype(load.Space)
	defer w.edited()
	if key, _ := model.AmountOf(&load); key == "" {
		return nil
	}
	if a := w.Analysis(); a != nil && load.IsReading() && a.Result.Heel.Known {
		load.ReadAt = &model.ReadAt{Heel: a.Result.Heel.Value, TrimByStern: a.Result.TrimByStern.Value}
	}
	alone := w.app.EmptyCondition()
	alone.Vessel, alone.Loads = w.Ship.Vessel.ID, []model.Load{load}
	if err := validate.Condition(w.Ship.Vessel, alone); err != nil {
		return err
	}
	if w.Typed == nil {
		w.Typed = map[string]model.Load{}
	}
	if w.TypedAt == nil {
		w.TypedAt = map[string]float64{}
	}
	w.Typed[load.Space], w.TypedAt[load.Space] = load, w.now()
	w.monitor.Type(load)
	return nil
}

// TypedAge is the seconds since a space's figure was typed.
func (w *Watch) TypedAge(space string) model.Figure {
	at, known := w.TypedAt[space]
	return model.Figure{Value: max(0, w.beat-at), Known: known}
}

// Try is what a gauge would make of a reading.
func (w *Watch) Try(g model.Gauge, r live.Reading) live.Trial { return w.monitor.Try(g, r) }

// ReadAt is when the gauges were last looked at.
func (w *Watch) ReadAt() string { return w.Clock(w.beat, "2006-01-02 15:04:05") }

// Befall starts or ends a mishap of the simulated ship, and has her take it up at the next beat.
func (w *Watch) Befall(m Mishap, on bool) {
	w.Simulator.On[m], w.Simulator.moved, w.quickRest = on, true, 0
}

// Accept takes a reading that jumped.
func (w *Watch) Accept(space string) {
	w.monitor.Accept(space)
	delete(w.Tanks, space)
	w.edited()
}

// Hide says whether the tab is out of sight. Its last picture may be seen again before a new one is drawn.
func (w *Watch) Hide(hidden bool) {
	if w.hidden = hidden; hidden && w.Following() {
		w.remember()
	}
}

// Copy is the live ship as a condition, whose name and note say where it came from.
func (w *Watch) Copy() model.Condition {
	c, l, when := w.Latest.Condition, w.app.Lang, w.Clock(w.beat, "2006-01-02 15:04")
	c.Name, c.Note = l.T("Gauges of %s", when), l.T("Tanks as gauged at %s; all else from “%s”.", when, w.BaseName())
	if w.Simulator != nil {
		c.Name, c.Note = l.T("Simulated gauges of %s", when), l.T("live.simulated-note")
	}
	if len(w.Typed) > 0 {
		c.Name = l.T("%s (%d typed)", c.Name, len(w.Typed))
	}
	for _, space := range w.Ship.Spaces {
		if _, typed := w.Typed[space.ID]; typed {
			c.Note += " " + l.T("%s is typed, and not gauged.", space.Name)
		}
	}
	if n := len(faulty(w.Latest)); n > 0 {
		c.Note += " " + l.T("Gauges that could not be trusted: %d.", n)
	}
	doubted := len(inDoubt(w.Latest)) > 0
	if a := w.Analysis(); a != nil {
		for _, k := range a.Result.Warnings {
			if k.Code == live.HeelDisagrees || k.Code == live.DraughtDisagrees || k.Code == live.GaugeMoved {
				doubted, c.Note = true, c.Note+" "+l.Say(k.Message)
			}
		}
	}
	if doubted {
		c.Name = l.T("%s (readings in doubt)", c.Name)
	}
	return c
}

// BaseName is that of the loading which gives all that has no gauge.
func (w *Watch) BaseName() string { return cmp.Or(w.Base.Name, w.app.Lang.T("Unnamed condition")) }
