// Package ui is the page as a whole: it takes events, and gives frames that say what to change.
// It knows nothing of the browser but state.Host, so it runs and is tested natively.
package ui

import (
	"context"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/screens/backup"
	"plimsoll/internal/ui/screens/overview"
	"plimsoll/internal/ui/shell"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Start is what the browser knows when the page opens.
type Start struct {
	Language string // such as "zh-CN"
	Night    bool   // the system prefers dark colours
	Fragment string
	Vessel   string // the vessel file that a saved copy of the app carries, or ""
	Device   backup.Device
}

// App is the running page.
type App struct {
	c       *kit.Context
	shell   *shell.Shell
	backups *backup.Screen
	screens map[string]kit.Screen
	painter widgets.Painter
	drawn   drawn
	// followed says that the browser has the route already, so it is no new step for the back button.
	followed bool
	// vessel is the id of the one that was open after the last event.
	vessel string
	// savingNext says that the autosave is left to the next event, so that the figures come first.
	savingNext bool
	// storageFault is why the browser could not finish a write.
	storageFault error
}

// The kinds of event that come from the browser itself and not from a control.
const (
	routed     kit.Kind = "route"       // Value is the fragment
	hidden     kit.Kind = "hidden"      // the tab may never be seen again
	caughtUp   kit.Kind = "catch-up"    // it is time for what FiguresFirst left
	redraw     kit.Kind = "redraw"      // the page no longer has what a patch builds on
	updated    kit.Kind = "updated"     // a newer site has been installed
	night      kit.Kind = "night"       // Value says whether the system now prefers it
	unreadFile kit.Kind = "unread-file" // Value is its name, and X its size
	undo       kit.Kind = "undo"
	redo       kit.Kind = "redo"
)

// New opens the vessel of the route, or else the one that the page carries, the last one used, or the default.
func New(host state.Host, start Start) *App {
	a := &App{screens: map[string]kit.Screen{"": overview.New()}, followed: true}
	a.c = kit.NewContext(host, words.Choose(start.Language), a.screenFor)
	a.backups = backup.New(start.Device, a.restart)
	a.shell = shell.New(a.c, menu(a.backups), backup.Buttons, start.Night)
	route := state.ParseRoute(start.Fragment)
	carried := a.receive(start.Vessel)
	a.openFirst(route.Vessel)
	a.openFirst(carried)
	if last := saved.ReadSettings(host).Vessel; a.c.Vessels.Knows(last) {
		a.openFirst(last)
	}
	for _, entry := range fleet.List() {
		a.openFirst(entry.ID)
	}
	a.guard(func() { a.follow(route) })
	a.guard(a.c.Watch.Resume)
	a.guard(func() { a.backups.Warn(a.c) })
	return a
}

func (a *App) openFirst(id string) {
	if a.c.Ship == nil && id != "" {
		a.guard(func() { a.shell.OpenVessel(id) })
	}
}

// receive reads the vessel that the page carries, and gives her id.
func (a *App) receive(file string) string {
	if file == "" {
		return ""
	}
	ship, err := shell.Prepare(context.Background(), []byte(file))
	if err != nil {
		a.c.Notices.Complain(words.M("The vessel in this file cannot be read: %s", err))
		return ""
	}
	a.c.Vessels.Carry(ship)
	return ship.Vessel.ID
}

func (a *App) screenFor(name string) kit.Screen {
	if a.screens[name] == nil {
		a.screens[name] = a.shell.Find(name).Make()
	}
	return a.screens[name]
}

func (a *App) follow(route state.Route) {
	if a.shell.Find(route.View).Make == nil {
		route.View = ""
	}
	a.c.Router.Follow(route)
	a.followed = true
}

// Handle acts on one event.
func (a *App) Handle(e kit.Event) {
	// Only on the first screen does a frame follow, which would tell of a refusal.
	a.savingNext = e.Keyed && a.c.Router.Route().View == ""
	a.guard(func() {
		c := a.c
		switch e.Kind {
		case routed:
			a.shell.CloseMenu()
			route := state.ParseRoute(e.Value)
			if route.Vessel != "" && route.Vessel != c.Ship.Vessel.ID {
				a.shell.OpenVessel(route.Vessel)
			}
			a.follow(route)
		case Stored:
			c.StoredElsewhere(e.Value)
		case StoredByOlderCopy:
			a.meetOlderCopy()
		case Shown:
			c.Watch.Hide(false)
			a.backups.Remind(c)
		case caughtUp:
		case redraw:
			a.painter.Forget()
		case hidden:
			c.Watch.Hide(true)
			c.Autosave.SaveNow()
		case updated:
			c.Notices.Post(state.Notice{Message: words.M("A newer version of Plimsoll is ready. It is used when you next open or reload the page."), Grave: true, Topic: "update"})
		case night:
			a.shell.PreferNight(e.On())
		case unreadFile:
			a.refuseFile(e.Value, int64(e.X))
		case undo, redo:
			a.travel(e.Kind)
		default:
			if e.Kind == kit.File && files.IsPacked(e.Data) {
				a.unpack(e)
			} else {
				a.deliver(e)
			}
		}
	})
}

// travel answers the keys for undo and redo, unless the loading that they would change is out of sight.
func (a *App) travel(kind kit.Kind) {
	switch {
	case !a.c.ShowsLoading():
	case kind == undo:
		a.c.Undo()
	default:
		a.c.Redo()
	}
}

func (a *App) refuseFile(name string, size int64) {
	err := files.CheckSize(size)
	if err == nil {
		err = words.M("the browser could not read it")
	}
	a.shell.RefuseFile(name, err)
}

// Finish runs the end of some background work as an event, and reports whether a frame is needed.
func (a *App) Finish(finish func()) bool {
	a.guard(finish)
	return a.c.Page.Requests().Redraw
}

// guard makes a change and settles what follows from it. A panic becomes a notice, and the loading is saved either way.
func (a *App) guard(change func()) {
	defer func() {
		if fault := recover(); fault != nil {
			a.c.Notices.Complain(words.M("The work stopped, through a fault in Plimsoll (%v).", fault))
			a.c.Page.Requests().Redraw = true
		}
		if !a.savingNext {
			a.c.Autosave.Save()
		}
		a.rememberVessel()
	}()
	change()
	if a.c.Ship != nil {
		a.c.Settle()
	}
}

// rememberVessel stores which vessel to open next time. A bundled one that the page merely started with is not stored.
func (a *App) rememberVessel() {
	if a.c.Ship == nil || a.c.Ship.Vessel.ID == a.vessel {
		return
	}
	first := a.vessel == ""
	if a.vessel = a.c.Ship.Vessel.ID; !first || a.c.Vessels.IsOwn(a.vessel) {
		saved.ChangeSettings(a.c.Storage, func(s *saved.Settings) { s.Vessel = a.vessel })
	}
}
