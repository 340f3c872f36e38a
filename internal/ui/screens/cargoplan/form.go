package cargoplan

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

const formFormat = "plimsoll-cargo-draft/1"

// form is the question as it is typed. It is kept for each vessel, apart from her loading.
type form struct {
	Format string `json:"format"`
	// Asked always has its cargo as parcels, and the size of its trim. Its own mass is that of the last pours.
	Asked    model.Question `json:"asked"`
	ByHead   bool           `json:"byHead,omitempty"`
	Trimming bool           `json:"trimming,omitempty"`
	// Taken is the last question that came with a condition, so that it does not come again over what was typed since.
	Taken string `json:"taken,omitempty"`
}

func (s *screen) key() string { return saved.CargoDraftPrefix + s.vessel }

func (s *screen) restore(c *kit.Context) {
	s.vessel, s.form = c.Ship.Vessel.ID, form{}
	if text, found := s.stored.Read(c.App, s.key()); found && json.Unmarshal([]byte(text), &s.form) != nil {
		s.form = form{}
		c.Notices.Complain(words.M("cargoplan.unreadable"))
	}
	s.form.complete(c)
	clear(s.notGrain)
	s.forget(c)
}

func (s *screen) keep(c *kit.Context) {
	s.form.Format = formFormat
	err := s.stored.WriteJSON(c.App, s.key(), s.form)
	if c.Notices.Retract(job); err != nil {
		c.Notices.Post(state.Notice{Message: words.M("cargoplan.unkept", err), Topic: job})
	}
}

// takeQuestion fills the form from a condition that has a new question about cargo, and reports whether it did.
func (s *screen) takeQuestion(c *kit.Context) bool {
	q := c.Condition.Advice
	if q == nil || q.Goal != model.PlanCargo {
		return false
	}
	text, err := json.Marshal(q)
	if err != nil || string(text) == s.form.Taken {
		return false
	}
	s.form = form{Asked: *q, Taken: string(text), Trimming: len(q.TrimWith) > 0}
	if trim := q.TrimByStern; trim != nil {
		s.form.Asked.TrimByStern, s.form.ByHead = new(math.Abs(*trim)), *trim < 0
	}
	s.form.complete(c)
	c.Fields.ForgetAll()
	s.keep(c)
	return true
}

// complete gives the form its first parcel, a liquid its density, and leaves out any space that she no longer has.
func (f *form) complete(c *kit.Context) {
	q := &f.Asked
	if q.Parcels = slices.Clone(q.Parcels); len(q.Parcels) == 0 {
		if q.Parcels = []model.Parcel{{StowageFactor: q.StowageFactor}}; !f.Trimming {
			q.Parcels[0].Mass, q.Mass = q.Mass, nil
		}
	}
	for i := range q.Parcels {
		p := &q.Parcels[i]
		p.Cargo = cmp.Or(p.Cargo, q.Cargo)
		switch liquid := kindOf(c, *p) == model.LiquidCargo; {
		case liquid && p.StowageFactor != nil && *p.StowageFactor > 0:
			p.Density, p.StowageFactor = new(math.Round(1e6 / *p.StowageFactor)/1e6), nil
		case !liquid && p.Density != nil && *p.Density > 0:
			p.StowageFactor, p.Density = new(math.Round(1e6 / *p.Density)/1e6), nil
		}
		all := idsFor(c, *p)
		p.Spaces = slices.DeleteFunc(slices.Clone(p.Spaces), func(id string) bool { return !slices.Contains(all, id) })
	}
	q.StowageFactor, q.Cargo = nil, ""
}

func kindOf(c *kit.Context, p model.Parcel) model.Cargo {
	return cargoplan.KindOf(c.Ship.Vessel, &c.Condition, p)
}

// idsFor are the spaces that a parcel's kind of cargo can go into.
func idsFor(c *kit.Context, p model.Parcel) (ids []string) {
	kind := cargoplan.SpaceFor(kindOf(c, p))
	for _, space := range c.Ship.Spaces {
		if space.Kind == kind {
			ids = append(ids, space.ID)
		}
	}
	return ids
}

// trimmers are the two spaces that take the last pours: those chosen, or else the foremost and the aftmost.
func (f *form) trimmers(c *kit.Context) []string {
	ids, with := idsFor(c, f.Asked.Parcels[0]), f.Asked.TrimWith
	if len(with) == 2 && slices.Contains(ids, with[0]) && slices.Contains(ids, with[1]) || len(ids) < 2 {
		return with
	}
	along := func(a, b string) int {
		return cmp.Compare(c.Ship.Space(a).Bounds.Centre().X, c.Ship.Space(b).Bounds.Centre().X)
	}
	// One to a side would list her.
	if central := slices.DeleteFunc(slices.Clone(ids), func(id string) bool {
		box := c.Ship.Space(id).Bounds
		return math.Abs(box.Centre().Y) > box.Size().Y/10
	}); len(central) > 1 {
		ids = central
	}
	return []string{slices.MaxFunc(ids, along), slices.MinFunc(ids, along)}
}

func (f *form) edit(c *kit.Context, e kit.Event) {
	q := &f.Asked
	q.Parcels = slices.Clone(q.Parcels)
	switch e.Action {
	case "figure":
		if !e.Refused {
			kit.SetFigure(q, e.Arg, e.Number)
		}
	case "mode":
		f.Trimming = e.Arg == "trim"
	case "trim-end":
		f.ByHead = e.Value == "head"
	case "trim-at":
		q.TrimOnArrival = e.Value == "arrival"
	case "trim-with":
		q.TrimWith = slices.Clone(f.trimmers(c))
		if i, found := kit.Index(e.Arg, len(q.TrimWith)); found {
			q.TrimWith[i] = e.Value
		}
	case "arrival-zone":
		port := *cmp.Or(q.Arrival, &model.ArrivalPort{})
		if port.LoadLine, q.Arrival = model.LoadLineMark(e.Value), &port; e.Value == "" {
			port.ZoneAfterDays = nil
		}
	case "keep-ballast":
		q.KeepBallast = e.On()
	case "add-parcel":
		q.Parcels = append(q.Parcels, model.Parcel{Cargo: q.Parcels[0].Cargo})
	default:
		f.editParcel(c, e)
	}
}

// editParcel takes events whose Arg is a parcel's place in the list, with a space's id after it for a switch.
func (f *form) editParcel(c *kit.Context, e kit.Event) {
	q := &f.Asked
	i, found := kit.Index(e.Arg[:min(1, len(e.Arg))], len(q.Parcels))
	if !found {
		return
	}
	switch p := &q.Parcels[i]; e.Action {
	case "name":
		p.Name = e.Value
	case "kind":
		p.Cargo = model.Cargo(e.Value)
		f.complete(c)
	case "space":
		p.Spaces = slices.DeleteFunc(idsFor(c, *p), func(id string) bool {
			if id == e.Arg[1:] {
				return !e.On()
			}
			return !mayUse(*p, id)
		})
	case "remove-parcel":
		if len(q.Parcels) > 1 {
			q.Parcels = slices.Delete(q.Parcels, i, i+1)
			c.Fields.ForgetAction("figure")
		}
	}
}

func mayUse(p model.Parcel, id string) bool {
	return len(p.Spaces) == 0 || slices.Contains(p.Spaces, id)
}

// question is what the form asks, or else what it lacks.
func (f *form) question(c *kit.Context) (model.Question, error) {
	q := f.Asked
	q.Goal, q.TrimWith, q.Parcels = model.PlanCargo, nil, slices.Clone(q.Parcels)
	if f.Trimming {
		q.TrimWith, q.Parcels = f.trimmers(c), q.Parcels[:1]
		q.Parcels[0].Spaces, q.Parcels[0].Mass = nil, f.Asked.Mass
	}
	if q.Mass = nil; q.TrimByStern != nil && f.ByHead {
		q.TrimByStern = new(-*q.TrimByStern)
	}
	for _, p := range cargoplan.Parcels(c.Analysis, q) {
		switch {
		case p.StowageFactor != nil || p.Density != nil:
		case p.Cargo == model.LiquidCargo:
			return q, words.M("cargoplan.type-density")
		default:
			return q, words.M("cargoplan.type-factor")
		}
	}
	return q, nil
}
