// Package kit joins screens to the app: the Screen seam, its events, and the Context through which a screen
// reaches package state. It also draws the few widgets that show some of that state, such as the number field.
//
// A screen keeps its own state, changes it in Update and draws it in View,
// which must change nothing. The page is drawn again after every event, and
// only what differs is patched, so focus and the caret stay where they are.
//
//	type screen struct{ speed, heel model.Figure }
//
//	func New() kit.Screen { return &screen{} }
//
//	func (s *screen) Update(c *kit.Context, e kit.Event) {
//		if e.Action == "speed" {
//			s.speed = e.Number // not known if the text is blank or refused
//		} else if !e.Refreshes() {
//			return
//		}
//		s.heel = model.Figure{} // a stale figure is never shown
//		if a, speed := c.Analysis, s.speed; a != nil && speed.Known {
//			c.Jobs.Study("wind", func(ctx context.Context) func() {
//				heel := slowStudy(ctx, a, speed.Value) // touches neither s nor c
//				return func() { s.heel = heel }        // runs only if it is still current
//			})
//		}
//	}
//
//	func (s *screen) View(c *kit.Context) g.Node {
//		if c.Analysis == nil {
//			return c.NoResult()
//		}
//		return widgets.Panel(c.T("Wind"),
//			c.Number(widgets.Number{Action: "speed", Label: c.T("Speed"), Unit: "m/s", Value: s.speed, Decimals: 1}),
//			c.Progress("wind", c.T("Working")),
//			widgets.Figure(c.T("Heel"), "", s.heel, 1, "°"),
//		)
//	}
//
// The shell draws the header, the screen's title and the way back. Package
// kittest drives a screen without a browser. The classes for layout are listed
// at the top of public/css/00-layout.css.
package kit

import (
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Screen is one view of the app. It is made when first opened, and then lives as long as the page.
type Screen interface {
	Update(c *Context, e Event)
	View(c *Context) g.Node
}

// LoadingEditor is a Screen whose number fields are part of the loading. One that is
// refused withdraws the verdict until it is corrected, as on the first screen.
type LoadingEditor interface{ EditsLoading() }

// Standalone is a Screen whose work is its own and not the loading, such as a lesson.
// The keys for undo do nothing there, since they would change a loading that is out of sight.
type Standalone interface{ StandsAlone() }

// Objector is a Screen whose own entries can contradict the loading. While they do, no pass stands over it.
type Objector interface {
	Objection(c *Context) words.Message
}

// Objection is what the screen in view has against a loading that passes.
func (c *Context) Objection() words.Message {
	if screen, objects := c.showing.(Objector); objects && c.Analysis != nil && c.Analysis.Result.Status == model.Pass {
		return screen.Objection(c)
	}
	return words.Message{}
}

// Follower is a Screen that shows something stored. It is told, while in view, when another tab stores anything.
type Follower interface{ FollowOtherTab(c *Context) }

// Kind is what happened.
type Kind string

// The kinds of event. A control sends only one kind, so a screen can switch on the action alone.
const (
	Click     Kind = "click"      // a button, or any element with On
	Input     Kind = "input"      // each keystroke in a field, or move of a slider
	Change    Kind = "change"     // a select or a switch
	Paste     Kind = "paste"      // Value is the text
	Key       Kind = "key"        // Value is the key's name, such as "ArrowLeft"
	File      Kind = "file"       // Value is the name, and Data the contents
	DragStart Kind = "drag-start" // the three drags give X and Y
	Drag      Kind = "drag"
	DragEnd   Kind = "drag-end"

	// These have no action.
	Tick           Kind = "tick"            // the frame that Animate asked for
	Opened         Kind = "opened"          // the screen came into view, or the route's parameters changed
	LoadingChanged Kind = "loading-changed" // the ship, the condition or the analysis is another, while in view
	Reviewed       Kind = "reviewed"        // the loading is the same, and more of its verdict is known
	Closed         Kind = "closed"          // the screen is going out of view

	// Leave says that a field lost the focus. Screens do not get it.
	Leave Kind = "leave"
)

// Event is something that a screen may act on.
type Event struct {
	Kind        Kind
	Action, Arg string // as given to the control
	Value       string // a field's text, an option's value, or "true" or "false" from a switch
	// Number is the value of a number field or slider. It is not known if the text is blank or is Refused.
	Number  model.Figure
	Refused bool    // the field is marked, and the figure must be left as it was
	X, Y    float64 // of a drag or click, in the user coordinates of the enclosing svg element
	// Across and Down are the same point as shares, 0 to 1, of the box of the element that listens.
	Across, Down float64
	Seconds      float64 // since the last tick; 0 for the first
	Data         []byte
	Numeric      bool // it came from a number field
	Keyed        bool // a digit was typed, and another event follows as soon as the figures are drawn
}

// Refreshes reports that whatever the screen has worked out from the loading may be out of date.
func (e Event) Refreshes() bool { return e.Kind == Opened || e.Kind == LoadingChanged }

// On reports whether a switch was turned on.
func (e Event) On() bool { return e.Value == "true" }

// Blank reports whether a field was emptied.
func (e Event) Blank() bool { return strings.TrimSpace(e.Value) == "" }

// GoTo makes a button open a view, with parameters as names and values in turn. The first screen is "".
func GoTo(view string, params ...string) g.Node { return GoToRoute(state.NewRoute(view, params...)) }

// GoToRoute is GoTo for a route that is already made.
func GoToRoute(r state.Route) g.Node { return widgets.On(actionGo, r.String()) }
