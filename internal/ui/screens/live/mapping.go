package live

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	engine "plimsoll/internal/engine/studies/live"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/words"
)

// mapping is the form in which a name is tied to a tank. Nothing changes until it is confirmed.
type mapping struct {
	filter string
	chosen row // its key is "" while the form is shut
	draft  model.Gauge
	// side is that to which a positive heel lies, or "" until it is chosen. The draft's scale has no sign for a heel.
	side  string
	fault error
}

const starboard, port = "starboard", "port"

// gauge is the draft as it would be used.
func (m *mapping) gauge() model.Gauge {
	g := m.draft
	if g.Gives != model.GivesDraught {
		g.X, g.Y = nil, 0
	}
	if g.Gives.OfSpace() {
		g.Tolerance = 0
	} else {
		g.MaxRate = 0
	}
	if g.Gives == model.GivesHeel {
		if g.Scale = math.Abs(g.Scale); m.side == port {
			g.Scale = -cmp.Or(g.Scale, 1)
		}
	}
	return g
}

// lacks is what has yet to be said of the draft. Nothing that could turn a reading upside down is guessed.
func (m *mapping) lacks() error {
	switch g, heard := m.draft, m.chosen.heard; {
	case g.Gives == "" && g.Space == "":
		return words.M("Choose what it measures.")
	case g.Gives == "":
		return words.M("live.choose-gives")
	case g.Gives == model.GivesHeel && m.side == "":
		return words.M("Choose the side to which she heels when it reads above zero.")
	case g.Gives == model.GivesDraught && g.X == nil:
		return words.M("Give the sensor's place along the ship.")
	case heard != nil && !heard.Unit.Suits(g):
		return words.M("This reading has no unit. Give the figure that it is multiplied by.")
	}
	return nil
}

// isChosen reports whether one of her gauges is that whose form is open.
func (m *mapping) isChosen(g model.Gauge) bool {
	was := m.chosen.gauge
	return g.Name == was.Name && g.Source == was.Source && g.Gives == was.Gives
}

// row is a gauge of hers, something that is heard, or both.
type row struct {
	key   string
	gauge model.Gauge // with only a name, and perhaps a source, unless it is mapped
	heard *engine.Reading
}

func (r row) mapped() bool { return r.gauge.Gives != "" }

// rows lists what is heard and could be a gauge, and then her gauges that are not heard.
func (s *screen) rows() (rows []row) {
	gauges, heard := s.Gauges(), s.Heard()
	found, senders := make([]bool, len(gauges)), map[engine.Reading]int{}
	for _, r := range heard {
		senders[engine.Reading{Name: r.Name, Unit: r.Unit}]++
	}
	for i, r := range heard {
		next := row{r.Name + "\t" + r.Source + "\t" + string(r.Unit), model.Gauge{Name: r.Name}, &heard[i]}
		if senders[engine.Reading{Name: r.Name, Unit: r.Unit}] > 1 {
			next.gauge.Source = r.Source
		}
		for j, g := range gauges {
			if strings.EqualFold(g.Name, r.Name) && r.Unit.Suits(g) && strings.EqualFold(cmp.Or(g.Source, r.Source), r.Source) {
				next.gauge, found[j] = g, true
			}
		}
		if len(next.suits(true))+len(next.suits(false)) > 0 {
			rows = append(rows, next)
		}
	}
	for j, g := range gauges {
		if !found[j] {
			rows = append(rows, row{key: g.Name + "\t" + g.Source + "\t\t" + string(g.Gives), gauge: g})
		}
	}
	return rows
}

// suits lists what a row could give, of a tank or else of the ship.
func (r row) suits(ofSpace bool) (all []model.Gives) {
	for _, name := range model.Gives("").Choices() {
		gives := model.Gives(name)
		if gives.OfSpace() == ofSpace && (r.heard == nil || r.heard.Unit.Suits(model.Gauge{Gives: gives, Scale: 1})) {
			all = append(all, gives)
		}
	}
	return all
}

// The values of the choice of what a gauge measures. A space's id follows the first.
const ofSpace, ofShip = "space:", "ship:"

func (s *screen) updateMapping(c *kit.Context, e kit.Event) bool {
	switch e.Action {
	case "filter":
		s.filter = e.Value
	case "pick":
		rows, shut := s.rows(), e.Arg == s.chosen.key
		s.mapping = mapping{filter: s.filter}
		if i := slices.IndexFunc(rows, func(r row) bool { return r.key == e.Arg }); i >= 0 && !shut {
			s.chosen, s.draft = rows[i], rows[i].gauge
			if s.draft.Gives == model.GivesHeel {
				if s.side = starboard; s.draft.Scale < 0 {
					s.side, s.draft.Scale = port, -s.draft.Scale
				}
			}
			c.Page.Reveal("#live-gauge")
		}
		c.Fields.ForgetAction("figure")
	case "measures":
		if gives, isShip := strings.CutPrefix(e.Value, ofShip); isShip {
			s.draft.Space, s.draft.Gives = "", model.Gives(gives)
		} else if s.draft.Space = strings.TrimPrefix(e.Value, ofSpace); e.Value == "" {
			s.draft.Gives = ""
		} else if suits := s.chosen.suits(true); !slices.Contains(suits, s.draft.Gives) {
			if s.draft.Gives = ""; len(suits) == 1 {
				s.draft.Gives = suits[0]
			}
		}
		s.fault = nil
	case "gives":
		s.draft.Gives, s.fault = model.Gives(e.Value), nil
	case "side":
		s.side, s.fault = e.Value, nil
	case "figure":
		kit.SetFigure(&s.draft, e.Arg, e.Number)
	case "in-use":
		s.draft.Off = !e.On()
	case "use":
		s.use(c)
	case "forget":
		s.replace(c, nil)
	case "her-own":
		s.setGauges(c, nil, words.M("The gauges of her file are in use again."))
	case "save-gauges":
		vessel := *cmp.Or(s.Ship.Vessel.Untranslated, s.Ship.Vessel)
		vessel.Gauges = s.Gauges()
		panels.SaveHerFile(c, vessel)
	default:
		return false
	}
	return true
}

func (s *screen) use(c *kit.Context) {
	if c.Fields.Mistyped() {
		c.AskToCorrect()
	} else if s.fault = s.lacks(); s.fault == nil {
		s.replace(c, new(s.gauge()))
	}
}

// replace puts a gauge, or none, in the place of the chosen one, and of any other in the same tank.
func (s *screen) replace(c *kit.Context, with *model.Gauge) {
	var said words.Message
	gauges := []model.Gauge{}
	for _, g := range s.Gauges() {
		switch {
		case s.isChosen(g):
			if with == nil {
				said = words.M("%s is no longer a gauge.", g.Name)
			}
		case with != nil && with.Space != "" && g.Space == with.Space:
			said = words.M("%s has taken the place of %s.", with.Name, g.Name)
		default:
			gauges = append(gauges, g)
		}
	}
	if with != nil {
		gauges = append(gauges, *with)
	}
	s.setGauges(c, gauges, said)
}

// setGauges offers to undo a change that has lost something, which said then names.
func (s *screen) setGauges(c *kit.Context, gauges []model.Gauge, said words.Message) {
	before, after, ship := s.Setup, s.Setup, s.Ship
	after.Gauges = gauges
	var placed validate.Fault
	if err := s.Change(after); err != nil {
		if s.fault = err; errors.As(err, &placed) {
			s.fault = words.M("This gauge cannot be used: %s.", placed.Cause)
		}
		return
	}
	s.mapping, s.tab = mapping{filter: s.filter}, gaugesTab
	if !said.IsZero() {
		c.Notices.NotifyUndo(said, func() {
			if s.Ship == ship {
				s.fault = s.Change(before)
			}
		})
	}
}
