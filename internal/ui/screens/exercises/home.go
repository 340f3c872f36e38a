package exercises

import (
	"encoding/json"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/studies/exercise"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/classroom"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// home lists the subjects, and the sets on this device.
type home struct {
	subjects      []subject
	given, taught []widgets.Option // each set's code and title
	pasted        string
}

type subject struct {
	id         string
	right, all int
}

func openHome(c *kit.Context) *home {
	p := &home{given: setsUnder(c, workKey), taught: setsUnder(c, classKey)}
	for _, id := range exercise.Subjects() {
		w := work{set: exercise.Practice(id)}
		s := subject{id: id, all: len(w.set.Questions)}
		if text, found := c.Storage.Get(practiceKey + id); found && json.Unmarshal([]byte(text), &w) == nil {
			w.follow(c)
			s.right = w.right()
		}
		p.subjects = append(p.subjects, s)
	}
	return p
}

func setsUnder(c *kit.Context, prefix string) (sets []widgets.Option) {
	for _, key := range c.Storage.Keys(prefix) {
		var stored struct{ Set struct{ Title string } }
		if text, _ := c.Storage.Get(key); json.Unmarshal([]byte(text), &stored) == nil {
			sets = append(sets, widgets.Option{Value: key[len(prefix):], Label: stored.Set.Title})
		}
	}
	return sets
}

func (*home) changed(*kit.Context) bool { return false }

func (p *home) update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "paste":
		p.pasted = e.Value
	case "open-link":
		if !classroom.OpenLink(c, p.pasted, linkParam) {
			c.Notices.Complain(words.M("That is not a link to a set of exercises."))
		}
	}
}

func (p *home) view(c *kit.Context) g.Node {
	sets := func(param string, list []widgets.Option) g.Node {
		return g.Map(list, func(set widgets.Option) g.Node {
			return card(set.Label, c.T("Set %s", set.Value), false, kit.GoTo(View, param, set.Value))
		})
	}
	return g.Group{
		h.P(g.Text(c.T("Work it out, type your answer, and only then does the ship move. The figures are your own."))),
		h.Div(h.Class("exercise-cards"), g.Map(p.subjects, func(s subject) g.Node {
			return card(c.Say(exercise.SubjectTitle(s.id)), c.T("%d of %d right", s.right, s.all), s.right == s.all,
				g.Group{kit.GoTo(View, subjectParam, s.id), h.Data("subject", s.id)})
		})),
		h.Div(h.Class("columns"),
			widgets.Panel(c.T("A set from your teacher"), sets(workParam, p.given), h.Div(h.Class("row exercise-open"),
				widgets.FileButton(c.T("Open a set's file"), "set-file", "", ".json"),
				classroom.PasteLink(c, p.pasted))),
			widgets.Panel(c.T("For teachers"), sets(classParam, p.taught), widgets.Row(
				widgets.Button(c.T("Make a set"), kit.GoTo(View, makeParam, "set")),
				widgets.FileButton(c.T("Open a teacher's copy"), "set-file", "teacher", ".json")))),
	}
}

func card(title, note string, done bool, opens g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("exercise-card"), opens,
		h.Span(h.B(g.Text(title)), h.Small(g.Text(note))), g.If(done, widgets.Icon("pass")))
}
