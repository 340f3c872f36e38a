// Package cargolist is the screen that reads a cargo list, a gauge read-out or a stowage plan into the loading,
// as one undo step.
package cargolist

import (
	"context"
	"slices"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

type screen struct {
	file     intake.File
	readFor  *stability.Ship
	replaces bool         // the holds and weights that are not listed are discharged
	stowage  model.Figure // for holds that neither the list nor the loading places
	plan     stowPlan

	// The loading as it would be.
	condition model.Condition
	unplaced  bool
	after     *stability.Analysis
	problem   error
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

const (
	actionFile     = "list"
	actionReplaces = "replaces"
	actionStowage  = "stowage"
	actionApply    = "apply"

	jobRead = "cargolist-read"
)

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case actionFile:
		s.plan = stowPlan{}
		if s.file = (intake.File{ID: "list", Name: e.Value, Data: e.Data}); e.Kind == kit.Paste {
			s.file.Name, s.file.Data = c.T("Pasted table"), []byte(e.Value)
		}
	case actionKind:
		s.file.Kind, s.file.Answers = tables.Kind(e.Arg), nil
		s.file = s.file.Unread()
	case actionAdds:
		s.plan.adds = e.On()
	case actionTakesOut:
		s.plan.takesOut = e.On()
	case actionSaveBoxes:
		c.SaveBoxes()
		return
	case actionReplaces:
		s.replaces = e.On()
	case actionStowage:
		if s.stowage = e.Number; e.Number.Known && e.Number.Value <= 0 {
			s.stowage = model.Figure{}
		}
	case actionApply:
		s.apply(c)
		return
	default:
		s.file, _ = s.file.Update(e)
	}
	if s.readFor != c.Ship {
		s.file, s.readFor = s.file.Unread(), c.Ship
	}
	if s.preview(c); s.file.ID != "" && s.file.Table == nil {
		file, ship := s.file, c.Ship
		c.Jobs.Start(jobRead, func(ctx context.Context) func() {
			if file.Kind == "" {
				file = recognised(ctx, file)
			}
			file = file.Read(ctx, tables.Options{Lpp: ship.Vessel.Particulars.Lpp, Vessel: ship.Vessel, Ship: ship})
			return func() {
				s.file = file
				s.preview(c)
			}
		})
	}
}

func (s *screen) preview(c *kit.Context) {
	s.after, s.problem, s.unplaced = nil, nil, false
	c.Jobs.Cancel("cargo-list")
	if !s.file.Ready() {
		return
	}
	if s.listsBoxes() {
		s.condition = s.withBoxes(c)
	}
	if s.problem = c.Unready(); s.problem != nil {
		return // the list would be laid over a figure that nobody meant
	}
	if !s.listsBoxes() {
		s.layLoads(c)
	}
	s.after, s.problem = evaluate.Calculate(c.Ship, s.condition)
	c.Decide("cargo-list", s.after, func(a *stability.Analysis, err error) { s.after, s.problem = a, err })
}

func (s *screen) layLoads(c *kit.Context) {
	isHold := func(load model.Load) bool {
		space := c.Ship.Space(load.Space)
		return space != nil && space.Kind == model.Hold
	}
	s.condition = c.Condition
	if s.replaces {
		s.condition.Weights = nil
		s.condition.Loads = slices.DeleteFunc(slices.Clone(c.Condition.Loads), func(load model.Load) bool {
			return isHold(load) && !slices.ContainsFunc(s.file.Table.Loads, func(listed model.Load) bool { return listed.Space == load.Space })
		})
	}
	s.condition = s.file.Table.Into(s.condition)
	for _, listed := range s.file.Table.Loads {
		load, _ := s.condition.Load(listed.Space)
		placed := load.StowageFactor != nil || load.Density != nil || load.API != nil || load.Mass != nil && (load.VCG != nil || load.FillsHold || *load.Mass == 0)
		if isHold(load) && !placed {
			s.unplaced, load.StowageFactor = true, widgets.Stated(s.stowage)
			s.condition = s.condition.WithLoad(load)
		}
	}
}

func (s *screen) apply(c *kit.Context) {
	if s.listsBoxes() {
		s.takeBoxes(c)
	} else if table := s.file.Table; s.after != nil {
		done := words.M("Imported from %s: loads %d, weights %d.", s.file.Name, len(table.Loads), len(table.Weights))
		s.take(c, "", done)
	}
}

// take commits the list, forgets it, and goes on to another view.
func (s *screen) take(c *kit.Context, view string, done words.Message) {
	c.Commit(s.condition)
	*s = screen{}
	c.Router.Go(view)
	c.Notices.NotifyUndo(done, c.Undo)
}
