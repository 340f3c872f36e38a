package setup

import (
	"cmp"
	"context"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/drawing"
	"plimsoll/internal/words"
)

// review is the assembled vessel, prepared and checked.
type review struct {
	ship     *stability.Ship // nil if she cannot be calculated
	problem  error
	checksum string
	findings []slips.Finding
	trials   []slips.Trial
}

const actionUse, jobReview = "use-vessel", "setup-review"

// startReview brings the review up to date, where any of it is in view. The marks of the steps show
// how her test conditions and other typed parts come out.
func (s *screen) startReview(c *kit.Context) {
	c.Jobs.Cancel(jobReview)
	shown := len(s.Parts) > 0 || slices.Contains([]string{spacesStep, strengthStep, gaugesStep, damageStep, finishStep}, s.Step)
	if s.review != nil || !shown || slices.ContainsFunc(s.files, isUnread) {
		return
	}
	vessel := s.vessel
	c.Jobs.Start(jobReview, func(ctx context.Context) func() {
		r := &review{}
		if r.ship, r.problem = stability.Prepare(ctx, vessel); r.problem == nil {
			r.findings, r.trials, r.checksum = check.Ship(ctx, r.ship), check.Rerun(ctx, r.ship), files.Checksum(vessel)
		}
		return func() { s.review, s.drawn = r, cmp.Or(r.ship, s.drawn) }
	})
}

func (s *screen) obstacles() (found []step) {
	return without(s.steps, func(step step) bool { return s.obstacle(step).IsZero() })
}

// finish takes the events that put her to use.
func (s finishPage) finish(c *kit.Context, e kit.Event) bool {
	if s.review == nil || s.review.ship == nil || len(s.obstacles()) > 0 {
		return false
	}
	ship := s.review.ship
	if marks, marked := panels.Marks(e, s.review.findings, s.AsPrinted); marked {
		s.AsPrinted = marks
		s.changed(c)
		return true
	}
	if e.Action != actionUse {
		return panels.SaveVessel(c, e, ship.Vessel)
	}
	s.InUse = inUse{ship.Vessel.ID, ship.Vessel.Name, s.review.checksum}
	s.store.save(c, &s.draft)
	c.Vessels.Adopt(ship, nil)
	c.Router.Go("")
	c.Notices.Notify(words.M("%s is ready to load.", ship.Vessel.Name))
	return true
}

func (s finishPage) view(c *kit.Context) g.Node {
	if obstacles := s.obstacles(); len(obstacles) > 0 {
		return widgets.Panel(c.T("Still to do"), g.Map(obstacles, func(step step) g.Node { return s.pointer(c, model.Doubt, step.name, c.Say(s.obstacle(step))) }))
	}
	r := s.review
	if r == nil {
		return widgets.Panel("", c.Progress(jobReview, c.T("Checking her data")),
			g.If(!c.Jobs.Running(jobReview), widgets.Button(c.T("Check her now"), widgets.On(actionStep, finishStep))))
	}
	if r.ship == nil {
		return widgets.Panel(c.T("She cannot be calculated yet"), s.slipPointers(c), s.refusalPointer(c))
	}
	ready := widgets.Panel(r.ship.Vessel.Name,
		drawing.Sheet{ID: "setup-finished", Language: c.Lang, Ship: r.ship, ProfileOnly: true},
		h.Div(h.Class("row"), widgets.Button(c.T("Load her now"), widgets.On(actionUse, ""), widgets.Primary), panels.SaveButtons(c)),
		widgets.Hint(c.T("Data checksum")+" "+r.checksum+" · "+c.T("The saved app is one file that opens on her, with no network.")),
		g.If(c.Vessels.IsOwn(s.vessel.ID) && r.checksum != s.InUse.Checksum, widgets.Callout(model.Note, c.T("She will take the place of the %s that is on this device.", s.vessel.Name))),
	)
	checks := widgets.Panel(c.T("Checks"),
		panels.Findings(c, r.findings), s.gaps(c), s.assumptions(c),
		g.If(len(r.trials) > 0, g.Group{panels.TrialsSummary(c, r.trials), panels.Trials(c, r.trials)}),
	)
	if !check.Sound(r.findings) || !check.Reproduced(r.trials) {
		return g.Group{checks, ready}
	}
	return g.Group{ready, checks}
}

func (s finishPage) refusalPointer(c *kit.Context) g.Node {
	step, why := s.refusal()
	if step == "" {
		return widgets.Callout(model.Doubt, c.Say(why))
	}
	return s.pointer(c, model.Doubt, step, c.Say(why))
}

// assumptions are put to the user once more, since she may be finished without every step having been opened.
func (s finishPage) assumptions(c *kit.Context) (pointers g.Group) {
	said := map[string]bool{}
	for _, step := range s.steps {
		for _, f := range s.filesOf(step.kinds...) {
			for _, settled := range f.Table.Settled {
				if text := c.T("%s Assumed: %s.", settled.Ask, settled.Label()); settled.Assumed && !said[text] {
					said[text], pointers = true, append(pointers, s.pointer(c, model.Note, step.name, text))
				}
			}
		}
	}
	return pointers
}

func (s *screen) pointer(c *kit.Context, severity model.Severity, name, text string) g.Node {
	step := s.steps[slices.IndexFunc(s.steps, func(step step) bool { return step.name == name })]
	return widgets.Callout(severity, text, widgets.Button(c.Say(step.title), widgets.On(actionStep, name)))
}

// slipPointers lead back to the rows that are the likely cause of her refusal.
func (s finishPage) slipPointers(c *kit.Context) (pointers g.Group) {
	for _, step := range s.steps {
		for _, f := range s.filesOf(step.kinds...) {
			if len(f.Table.Slips) > 0 {
				pointers = append(pointers, s.pointer(c, model.Caution, step.name, c.Say(words.M("%s: %s", f.Name, f.Table.Slips[0]))))
			}
		}
	}
	return pointers
}

// gaps say what she will be judged without.
func (s finishPage) gaps(c *kit.Context) g.Node {
	v := s.vessel
	windy := slices.ContainsFunc([]string{"imo-weather", "cn-1960", "cn-2020", "naval-wind"}, func(id string) bool { return slices.Contains(v.Rules, id) })
	return g.Group{
		g.If(len(v.Spaces) == 0, s.pointer(c, model.Note, spacesStep, c.T("She has no tanks or holds, so she is loaded by free weights alone."))),
		g.If(slices.ContainsFunc(v.Spaces, s.isUnsorted), s.pointer(c, model.Caution, spacesStep, c.T("Some of her tanks have no kind yet. Look at their densities too."))),
		g.If(!s.page.exposure.hasFloodingData(), s.pointer(c, model.Caution, "openings", c.T("She has no flooding angles or openings, so her criteria will not stop where she floods."))),
		g.If(windy && !s.page.exposure.hasWindage(), s.pointer(c, model.Caution, "windage", c.T("She has no windage, so her wind criteria cannot be judged."))),
		g.If(!s.page.strength.given() && s.page.strength.gap().IsZero(), s.pointer(c, model.Note, strengthStep, c.T("She has no strength limits, so shear and bending are not checked."))),
		g.If(!s.page.strength.gap().IsZero(), s.pointer(c, model.Caution, strengthStep, c.Say(s.page.strength.gap()))),
		g.If(!s.page.damage.gap().IsZero(), s.pointer(c, model.Caution, damageStep, c.Say(s.page.damage.gap()))),
		g.If(len(v.DamageCases) == 0 && (v.Type == "tanker" || s.carriesPassengers()), s.pointer(c, model.Caution, damageStep, c.T("She has no damage cases, so no loading is tried damaged."))),
		g.Map(s.page.slots.doubts(), func(m words.Message) g.Node {
			return s.pointer(c, model.Caution, slotsStep, c.Say(m))
		}),
		g.If(len(v.TestConditions) == 0, s.pointer(c, model.Note, testsStep, c.T("She carries no test conditions."))),
	}
}
