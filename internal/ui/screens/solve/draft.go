package solve

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"unicode"

	"plimsoll/internal/engine/studies/problem"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

const (
	storageKey  = "problem/draft"
	draftFormat = "plimsoll-problem-draft/1"
)

// draft is a problem as it is typed. It outlives the page.
type draft struct {
	Format  string          `json:"format"`
	Problem problem.Problem `json:"problem"`
	// Lists are the ordinates, stations, heels and levers as text. The problem's own lists are empty.
	Lists map[string]string `json:"lists,omitempty"`
	KN    bool              `json:"kn,omitempty"` // the levers are KN
	Tab   string            `json:"tab,omitempty"`
	// AfterSteps makes the GZ table that of the ship after the steps. Without it they are another question's.
	AfterSteps bool `json:"afterSteps,omitempty"`

	depth *float64 // of a box that has been made a ship, in case it is made a box again
}

func (d draft) isBlank() bool {
	p := d.Problem
	return p.Ship == problem.Ship{} && len(p.Steps)+len(d.Lists) == 0 && p.Name == "" &&
		copyOf(p.GZTable).FloodingAngle == nil && copyOf(p.Simpson).Interval == nil && copyOf(p.Simpson).Length == nil
}

// hasSteps counts a figure to find, since that too changes the ship.
func (d draft) hasSteps() bool { return len(d.Problem.Steps) > 0 || d.Problem.Find != nil }

func (d *draft) setList(name, text string) {
	lists := map[string]string{}
	maps.Copy(lists, d.Lists)
	if lists[name] = text; text == "" {
		delete(lists, name)
	}
	d.Lists = lists
}

func draftOf(p problem.Problem) (d draft) {
	write := func(name string, figures []float64) {
		var texts []string
		for _, figure := range figures {
			texts = append(texts, words.Fixed(figure, -1))
		}
		d.setList(name, strings.Join(texts, "  "))
	}
	if in := p.Simpson; in != nil {
		write("ordinates", in.Ordinates)
		write("stations", in.Stations)
		in.Ordinates, in.Stations, d.Tab = nil, nil, simpsonTab
	}
	if table := p.GZTable; table != nil {
		write("heels", table.Heels)
		write("levers", slices.Concat(table.GZ, table.KN))
		d.KN, d.Tab = len(table.KN) > 0, gzTab
		table.Heels, table.GZ, table.KN = nil, nil, nil
	}
	d.Problem = p
	if d.AfterSteps = p.GZTable != nil && d.hasSteps(); len(p.Steps) > 0 {
		d.Tab = ""
	}
	return d
}

// whole is the problem with the tables of some tabs, if they are begun. Of steps and a GZ table that do not belong
// together it has the one in view.
func (d draft) whole(tabs ...string) (p problem.Problem, err error) {
	read := func(name string) []float64 {
		figures, bad := parseList(d.Lists[name])
		if bad != "" && err == nil {
			err = words.M("problem.list.not-a-number", words.M("problem.list."+name), bad)
		}
		return figures
	}
	p = d.Problem
	p.Simpson, p.GZTable = nil, nil
	if slices.Contains(tabs, simpsonTab) && d.Lists["ordinates"]+d.Lists["stations"] != "" {
		p.Simpson = copyOf(d.Problem.Simpson)
		p.Simpson.Ordinates, p.Simpson.Stations = read("ordinates"), read("stations")
	}
	apart := d.hasSteps() && !d.AfterSteps
	if apart && d.Tab == gzTab {
		p.Steps, p.Find = nil, nil
	} else if apart {
		return p, err
	}
	if slices.Contains(tabs, gzTab) && d.Lists["heels"]+d.Lists["levers"] != "" {
		p.GZTable = copyOf(d.Problem.GZTable)
		if p.GZTable.Heels = read("heels"); d.KN {
			p.GZTable.KN = read("levers")
		} else {
			p.GZTable.GZ = read("levers")
		}
	}
	return p, err
}

var listMarks = strings.NewReplacer("½", ".5", "¼", ".25", "¾", ".75", "°", "", "，", " ", "、", " ", "；", " ", ";", " ")

// parseList reads figures with spaces or commas between them, and gives the first text that is no figure.
// A lone comma within a figure is a decimal comma, unless it could mark thousands.
func parseList(text string) (figures []float64, bad string) {
	figures = []float64{}
	for _, word := range strings.FieldsFunc(listMarks.Replace(text), unicode.IsSpace) {
		word = strings.Trim(word, ",")
		parts := strings.Split(word, ",")
		if len(parts) == 2 && len(parts[1]) >= 3 && parts[0] != "0" && !strings.Contains(parts[0], ".") {
			return nil, word
		} else if len(parts) == 2 && !strings.Contains(word, ".") {
			parts = []string{word}
		}
		for _, part := range parts {
			if figure := state.ParseNumber(part); figure.Known {
				figures = append(figures, figure.Value)
			} else if word != "" {
				return nil, word
			}
		}
	}
	return figures, ""
}

// keep stores the draft, and works it.
func (s *screen) keep(c *kit.Context) {
	s.Format = draftFormat
	err := s.stored.WriteJSON(c.App, storageKey, s.draft)
	if c.Notices.Retract(storageKey); err != nil {
		c.Notices.Post(state.Notice{Message: words.M("problem.not-kept", err), Grave: true, Topic: storageKey})
	}
	s.work(c)
}

// FollowOtherTab shows the problem as another tab has left it.
func (s *screen) FollowOtherTab(c *kit.Context) { s.follow(c) }

func (s *screen) follow(c *kit.Context) (changed bool) {
	if changed = s.stored.Changed(c.App, storageKey); changed {
		s.restore(c)
	}
	return changed
}

func (s *screen) restore(c *kit.Context) {
	if text, found := s.stored.Read(c.App, storageKey); found {
		var d draft
		if json.Unmarshal([]byte(text), &d) != nil || d.Format != draftFormat || d.Problem.CheckForm() != nil {
			c.Notices.Complain(words.M("problem.unreadable"))
		} else {
			s.draft = d
		}
	}
	s.work(c)
}
