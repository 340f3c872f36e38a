// Package setup is the guided set-up: from a booklet's spreadsheets, or a hull, to a checked vessel.
package setup

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/screens/setup/hullstep"
	"plimsoll/internal/words"
)

type screen struct {
	draft
	store  store
	vessel *model.Vessel // assembled from the draft; nil until the screen is first opened
	hull   hullstep.Step
	review *review         // nil while it is out of date
	drawn  *stability.Ship // the last that could be prepared, so that her picture stays while a name is typed

	editor editor
	page   pages
	steps  []step

	drafts int // how many have been begun

	missed      missedPages
	chosenSpace string
	chosenCase  string
	chosenBlock string
	unfolded    map[string]bool // the optional panels and long tables that have been asked for
	chosenTest  string
	chosenTrim  float64
}

// New makes the screen.
func New() kit.Screen {
	s := &screen{unfolded: map[string]bool{}}
	s.editor = editor{s}
	s.page = newPages(s.editor)
	s.steps = s.listSteps()
	return s
}

const (
	actionStep    = "step"
	actionRestart = "restart"
	actionCopy    = "copy-vessel"
)

func (*screen) StandsAlone() {}

// FollowOtherTab shows the set-up as another tab has left it.
func (s *screen) FollowOtherTab(c *kit.Context) { s.follow(c) }

func (s *screen) follow(c *kit.Context) (changed bool) {
	if s.vessel == nil || !s.store.stored.Changed(c.App, draftKey) {
		return false
	}
	s.restore(c)
	s.Step = s.step().name
	if c.Router.Param("step") != "" {
		c.Router.SetParam("step", s.Step)
	}
	s.startReview(c)
	return true
}

func (s *screen) restore(c *kit.Context) {
	s.draft, s.review = s.store.restore(c), nil
	s.vessel = s.assemble(c.Vessels.Knows)
	s.read(c)
}

func (s *screen) Update(c *kit.Context, e kit.Event) {
	if e.Kind != kit.Closed && s.follow(c) {
		if !slices.Contains([]string{"", actionStep, actionBooklet, actionFigure, actionText}, e.Action) {
			return // it was meant for rows that may have moved
		}
		c.Retype(e)
	}
	if e.Kind == kit.Opened {
		s.open(c)
	}
	if s.Step == hullStep && s.hull.Update(c, e, s.hullVessel(c)) || e.Action == "" {
		return
	}
	s.page.particulars.notePlace(c, e)
	switch e.Action {
	case actionPositionsChecked:
		s.PlacedBy = rulerMark(s.vessel)
	case actionStep:
		s.goTo(c, e.Arg)
		return
	case actionBooklet, actionMissedKind, actionMissedPages, actionReadMissed:
		if !s.page.pdf.editBooklet(c, e) {
			return
		}
	case actionRestart:
		s.begin(c, newDraft())
	case actionCopy:
		s.begin(c, draftOf(c.Ship.Vessel, c.Vessels.IsOwn(c.Ship.Vessel.ID)))
	case actionFigure:
		s.setFigure(e.Arg, e.Number)
	case actionText:
		s.Texts[e.Arg] = e.Value
	default:
		if s.look(e) || s.page.finish.finish(c, e) || !s.editFiles(c, e) && !s.editLists(c, e) && !s.page.tests.editTests(c, e) && !s.editor.editParts(c, e) {
			return
		}
	}
	s.changed(c)
}

func (s *screen) open(c *kit.Context) {
	if s.vessel == nil {
		s.restore(c)
	}
	step := c.Router.Param("step") // which beginning another draft clears
	if v := c.Ship.Vessel; c.Router.Param("from") == v.ID {
		// The set-up that made her still has her files, and so is the better place to change her.
		if c.Router.SetParam("from", ""); s.InUse.Checksum != files.Checksum(v) {
			s.begin(c, draftOf(v, c.Vessels.IsOwn(v.ID)))
			s.changed(c)
		}
	}
	if step != "" && !c.Fields.Mistyped() {
		s.Step = step
	}
	s.Step = s.step().name
	s.startReview(c)
}

// begin puts another draft in place of this one, which can be had back.
func (s *screen) begin(c *kit.Context, d draft) {
	before := s.draft
	swap := func(d draft) {
		c.Jobs.Cancel(jobRead)
		c.Fields.ForgetAll()
		s.drafts++
		clear(s.unfolded)
		s.draft, s.hull, s.store, s.drawn = d, hullstep.Step{}, store{stored: s.store.stored}, nil
		s.Step = s.step().name
		c.Router.SetParam("step", "")
		s.vessel = s.assemble(c.Vessels.Knows)
		s.read(c)
	}
	if swap(d); !before.isBlank() {
		c.Notices.NotifyUndo(words.M("The set-up that was here has been put away."), func() {
			swap(before)
			s.changed(c)
		})
	}
}

// changed follows every change of the draft.
func (s *screen) changed(c *kit.Context) {
	before := s.vessel
	if s.vessel = s.assemble(c.Vessels.Knows); rulerMark(s.vessel) != rulerMark(before) {
		s.unread(c, func(int) bool { return true })
		s.vessel = s.assemble(c.Vessels.Knows)
	} else if !sameSpaces(s.vessel, before) {
		s.unread(c, func(i int) bool { return namesSpaces(s.files[i].Kind) })
		s.vessel = s.assemble(c.Vessels.Knows)
	}
	s.review = nil
	s.store.save(c, &s.draft)
	s.startReview(c)
}

func (s *screen) goTo(c *kit.Context, name string) {
	if !slices.ContainsFunc(s.steps, func(step step) bool { return step.name == name }) {
		return
	}
	if c.Fields.Mistyped() {
		c.AskToCorrect()
		return
	}
	if s.Step = name; name == hullStep {
		s.hull.Update(c, kit.Event{Kind: kit.Opened}, s.hullVessel(c))
	}
	c.Router.SetParam("step", name)
	c.Page.Focus("#setup-title")
	c.Page.Reveal(`.setup-steps [aria-current]`)
	s.store.save(c, &s.draft)
	s.startReview(c)
}

func (s *screen) hullVessel(c *kit.Context) hullstep.Vessel {
	begun := s.drafts
	return hullstep.Vessel{Particulars: s.vessel.Particulars, Ruler: ruler.Of(s.vessel), Hull: s.base.Hull, SetHull: func(hull *model.Shape, source string) {
		if s.drafts == begun {
			s.follow(c)
			s.base.Hull, s.Texts[hullSourceKey], s.Base = hull, source, ""
			s.changed(c)
		}
	}}
}
