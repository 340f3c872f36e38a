package kit

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Context is all that a screen knows of the app. There is one, and screens only read its fields.
type Context struct {
	Lang      words.Language
	Ship      *stability.Ship // never nil
	Condition model.Condition // shared, so an edit copies its slices
	// Analysis is that of the condition, or nil while there is no result. Problem then says why.
	Analysis *stability.Analysis
	Problem  error
	// Outcome has the reports on all that is attached to the loading, or is nil until the verdict is finished.
	Outcome *evaluate.Outcome
	// Revision rises whenever the ship, the condition or the analysis becomes another.
	Revision int
	// Storage outlives the page. Start each key with the screen's name, and tell the user if Set fails.
	Storage saved.Storage
	// StorageRevision rises whenever anything but the autosave is written to Storage, by this tab or another.
	StorageRevision int
	Library         state.Library

	host       Host
	screenFor  func(view string) Screen
	route      Route
	moved      bool   // the route has changed since the last Opened
	showing    Screen // the screen that last got Opened
	seen       int    // the revision that it knows
	animating  bool
	gesture    string // the field or drag that the event in hand came from
	history    history
	unfinished []saved.UnfinishedWeight
	refused    []saved.Refusal
	copy       saved.Copy
	fields     map[fieldKey]field
	drafts     map[fieldKey]*draft
	jobs       map[string]*job
	notices    []notice
	noticed    int
	requests   Requests
	keeper     keeper
	vessels    vessels
}

// NewContext starts an app that has no ship yet. screenFor gives the screen of a view, the same one each time.
func NewContext(host Host, lang words.Language, screenFor func(view string) Screen) *Context {
	c := &Context{
		Lang: lang, host: host, screenFor: screenFor, moved: true,
		fields: map[fieldKey]field{}, drafts: map[fieldKey]*draft{}, jobs: map[string]*job{},
	}
	c.Storage = countedStorage{host, &c.StorageRevision}
	c.Library = state.Library{Storage: c.Storage, Now: host.Now}
	return c
}

// T translates a key and fills in its arguments.
func (c *Context) T(key string, args ...any) string { return c.Lang.T(key, args...) }

// Say translates a message or an error. Nil and the zero message give "".
func (c *Context) Say(message error) string {
	if message == nil {
		return ""
	}
	return c.Lang.Explain(message)
}

// The actions that the kit's own controls send.
const (
	actionGo      = "kit-go"
	actionCancel  = "kit-cancel"
	actionDismiss = "kit-dismiss"
	actionNotice  = "kit-notice"
	actionSeek    = "kit-seek"
	actionDiscard = "kit-discard"
)

// Dispatch hands an event to the screen in view.
func (c *Context) Dispatch(e Event) {
	switch {
	case e.Kind == Leave:
		c.leaveField(e)
	case e.Action == actionGo:
		c.Follow(ParseRoute(e.Arg))
	case e.Action == actionCancel:
		c.Cancel(e.Arg)
	case e.Action == actionDismiss, e.Action == actionNotice:
		c.closeNotice(e.Arg, e.Action == actionNotice)
	case e.Action == actionSeek:
		c.seekRefusal()
	case e.Action == actionDiscard:
		c.discardRefusal()
	default:
		c.update(e)
	}
	c.Settle()
}

func (c *Context) update(e Event) {
	switch e.Kind {
	case Tick:
		c.animating = false
	case DragStart:
		c.history.endGesture()
		fallthrough
	case Input, Drag, DragEnd:
		c.gesture = e.Action + "\x00" + e.Arg
	default:
	}
	if e.Kind == Input && e.Numeric {
		e.Number = c.typeNumber(e)
	}
	defer func() { c.gesture = "" }()
	c.showing.Update(c, e)
	c.commitRefusals(e)
}

// Settle tells the screens of any change of route or loading.
func (c *Context) Settle() {
	const rounds = 8 // a screen may answer one change with another, but not for ever
	for range rounds {
		switch next := c.screenFor(c.route.View); {
		case c.moved:
			left := c.showing
			c.showing, c.moved = next, false // first, so that a screen which panics can be left
			if left != nil && left != next {
				left.Update(c, Event{Kind: Closed})
				c.animating = false
			}
			c.seen = c.Revision
			next.Update(c, Event{Kind: Opened})
		case c.seen != c.Revision:
			c.seen = c.Revision
			next.Update(c, Event{Kind: LoadingChanged})
		default:
			return
		}
	}
}

// View draws the screen in view.
func (c *Context) View() g.Node {
	node := c.showing.View(c)
	if c.dropUnseenDrafts() {
		node = c.showing.View(c)
		c.dropUnseenDrafts()
	}
	return node
}
