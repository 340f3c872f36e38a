package backup

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// Screen says what the device holds, and what was set aside.
type Screen struct {
	device  Device
	restart func(views []string)

	counts   map[saved.Kind]int
	backedUp int64
	aside    []version
}

// version is an item that was set aside.
type version struct {
	key, name string
	cause     saved.Cause
	problem   error
}

// New makes the screen. It calls restart when storage has been changed wholesale, with the views that must forget
// what they hold.
func New(device Device, restart func(views []string)) *Screen {
	return &Screen{device: device, restart: restart}
}

// StandsAlone keeps the keys for undo off the loading.
func (*Screen) StandsAlone() {}

// FollowOtherTab looks again.
func (s *Screen) FollowOtherTab(c *kit.Context) { s.look(c) }

// Update looks at storage as the screen opens. The actions go to Handle.
func (s *Screen) Update(c *kit.Context, e kit.Event) {
	if e.Kind == kit.Opened {
		s.look(c)
	}
}

func (s *Screen) look(c *kit.Context) {
	s.counts, s.backedUp, s.aside = map[saved.Kind]int{}, saved.ReadReminders(c.Storage).BackedUp, nil
	for _, key := range c.Storage.Keys("") {
		if saved.ItemOf(key) == key {
			s.counts[saved.KindOf(key)]++
		}
	}
	s.counts[saved.OwnVessel] = len(c.Vessels.Own())
	for _, cause := range []saved.Cause{saved.Found, saved.Replaced} {
		keys := saved.DisplacedKeys(c.Storage, cause)
		if cause == saved.Found && len(keys) == 0 {
			c.Notices.Retract(foundTopic)
		}
		for _, key := range slices.Backward(keys) {
			v := version{key: key, name: key, cause: cause}
			item, err := saved.ReadDisplaced(c.Storage, key)
			if v.problem = err; err == nil {
				v.name = words.Capital(nameOf(c, item))
			}
			s.aside = append(s.aside, v)
		}
	}
}

// Buttons make and restore a backup, from any screen.
func Buttons(c *kit.Context) g.Node { return buttons(c, nil) }

func buttons(c *kit.Context, look g.Node) g.Node {
	return g.Group{
		widgets.Button(c.T("Back up everything"), widgets.On(ActionSave, ""), look),
		widgets.FileButton(c.T("Restore a backup"), ActionRestore, "", ".json,application/json", h.Multiple()),
	}
}

// View draws the screen.
func (s *Screen) View(c *kit.Context) g.Node {
	last := c.T("No backup has been made on this device.")
	if s.backedUp != 0 {
		last = c.T("The last backup was made on %s.", dateOf(c, s.backedUp))
	}
	count := func(label string, kinds ...saved.Kind) g.Node {
		n := 0
		for _, kind := range kinds {
			n += s.counts[kind]
		}
		return widgets.Figure(label, "", model.Figure{Value: float64(n), Known: true}, 0, "")
	}
	return h.Div(h.Class("stack"),
		widgets.Panel(c.T("On this device"),
			h.Div(h.Class("figures"),
				count(c.T("Your vessels"), saved.OwnVessel),
				count(c.T("Saved conditions"), saved.SavedCondition),
				count(c.T("Loadings in hand"), saved.Autosave, saved.UnsavedLoading),
				count(c.T("Other unfinished work"), saved.SetupDraft, saved.IncliningDraft, saved.TaskDraft,
					saved.ProblemDraft, saved.SurveyDraft, saved.ExerciseSet),
			),
			h.P(g.Text(last)),
			widgets.Row(buttons(c, widgets.Primary)),
			widgets.Hint(c.T(
				"Clearing the browser's data clears all this. Restoring adds to what is here, and deletes nothing.")),
		),
		g.If(s.device.Forgetful, installPanel(c)),
		g.If(len(s.aside) > 0, widgets.Panel(c.T("Set aside"),
			widgets.Hint(c.T("These versions are not in use. Each is kept until you delete it.")),
			h.Ul(h.Class("library-list"), h.ID("set-aside"), g.Map(s.aside, func(v version) g.Node { return v.row(c) })),
		)),
	)
}

func installPanel(c *kit.Context) g.Node {
	return widgets.Panel(c.T("Install Plimsoll"),
		h.P(g.Text(c.Say(safariWarning()))),
		h.Ol(
			h.Li(g.Text(c.T("Back up everything here. The installed app starts empty."))),
			h.Li(g.Text(c.T("Tap Share, then Add to Home Screen. On a Mac, choose File, then Add to Dock."))),
			h.Li(g.Text(c.T("Open the installed app, and restore the backup there."))),
		),
		widgets.Hint(c.T("A page that was opened from a file cannot be installed. Back it up often.")),
	)
}

func (v version) row(c *kit.Context) g.Node {
	why := c.T("In use until %s", c.Library.DateOf(v.key))
	switch {
	case v.problem != nil:
		why = words.Capital(c.Say(v.problem))
	case v.cause == saved.Found:
		why = c.T("Found on %s, perhaps from an older copy of Plimsoll", c.Library.DateOf(v.key))
	}
	button := func(label, action string, attrs ...g.Node) g.Node {
		return widgets.Button(label, widgets.On(action, v.key), h.Aria("label", label+": "+v.name), g.Group(attrs))
	}
	return h.Li(h.Class("library-row"),
		h.Div(h.Class("library-name"), g.Text(v.name), widgets.Hint(why)),
		widgets.Row(
			g.If(v.problem == nil, button(c.T("Use this version"), actionUse)),
			button(c.T("Delete"), actionDelete, widgets.Destructive),
		))
}
