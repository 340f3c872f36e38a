package bays

import (
	"cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/bayplan"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// commit takes the outcome of an edit as one undo step and chooses a box, or says why the edit was refused.
func (s *screen) commit(c *kit.Context, boxes []model.Container, refusal error, chosen int) (done bool) {
	if refusal != nil {
		c.Notices.Post(state.Notice{Message: refusal})
		return false
	}
	if !s.leaveForm(c) {
		return false
	}
	condition := c.Condition
	condition.Containers = boxes
	c.Commit(condition)
	s.follow(c)
	s.box = chosen
	return true
}

func (s *screen) remove(c *kit.Context) {
	if s.box == noBox {
		return
	}
	name := cmp.Or(s.plan.Containers[s.box].ID, s.plan.Cell(s.box).String())
	if s.commit(c, s.plan.Remove(s.box), nil, noBox) {
		c.Notices.NotifyUndo(words.M("Box %s is removed.", name), c.Undo)
	}
}

// discharge opens the next condition, once the present one is safe in the library.
func (s *screen) discharge(c *kit.Context, port string) {
	if !s.leaveForm(c) {
		return
	}
	present, err := c.Condition, c.Unready()
	present.Name = c.NameOf(present)
	if err == nil && !c.IsSample(present) {
		_, err = c.Library.Add(present)
	}
	if err != nil {
		c.Notices.Complain(words.M("Nothing was discharged, since the present loading cannot be kept. %s", err))
		return
	}
	c.MarkSaved(present.Name)
	next := bayplan.Discharge(present, port)
	next.Name = c.T("After discharge at %s", port)
	c.ReplaceLoading(saved.Loading{Condition: next, Copy: saved.Unsaved})
	s.follow(c)
	s.discharged = port
	c.Notices.NotifyUndo(words.M("bays.kept", len(present.Containers)-len(next.Containers), present.Name), c.Undo)
	c.Page.Reveal("#bay-floating")
}
