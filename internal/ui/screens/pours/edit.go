package pours

import (
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/studies/pours"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
	"plimsoll/internal/words"
)

// placeOf is the argument of a control for a hold or a tank in a row.
func placeOf(row int, c pours.Change) string { return strconv.Itoa(row) + ":" + c.ID() }

// at reads such an argument, or one that is only a row. The change has no spaces if there is none.
func (s *screen) at(place string) (row int, change pours.Change, found bool) {
	number, id, _ := strings.Cut(place, ":")
	if row, found = kit.Index(number, len(s.table.Rows)); !found {
		return 0, change, false
	}
	for _, c := range slices.Concat(s.table.Rows[row].Cargo, s.table.Rows[row].Ballast) {
		if c.ID() == id {
			return row, c, true
		}
	}
	return row, change, id == ""
}

// openRefusedRow keeps refused text in view after a reload or an undo.
func (s *screen) openRefusedRow(c *kit.Context) {
	if r, refused := c.Fields.RefusedHere(); refused && r.Action == "level" {
		number, _, _ := strings.Cut(r.Arg, ":")
		row, _ := strconv.Atoi(number)
		s.open = row + 1
	}
}

func groupOf(groups [][]*spaces.Space, id string) []*spaces.Space {
	if i := slices.IndexFunc(groups, func(group []*spaces.Space) bool { return group[0].ID == id }); i >= 0 {
		return groups[i]
	}
	return nil
}

func (s *screen) edit(c *kit.Context, e kit.Event) {
	if e.Action == "clear" {
		c.Fields.ForgetAll()
		commit(c, nil)
		c.Notices.NotifyUndo(words.M("The sequence is removed."), c.Undo)
		return
	}
	if s.table == nil {
		return
	}
	t := s.table
	row, change, found := s.at(e.Arg)
	switch _, refused := c.Fields.RefusedHere(); {
	case e.Action == "tonnes" && found:
		commit(c, t.WithTonnes(row, change, e.Number.Value))
	case e.Action == "level" && found:
		commit(c, t.WithLevel(row, change.Spaces, e.Number.Value))
	case refused: // its text belongs to a row, which must keep its place
		c.AskToCorrect()
	case e.Action == "add":
		s.add(c)
	case found:
		c.Fields.ForgetAll()
		s.rearrange(c, e, row, change)
	}
}

// add puts a pour after the open row, or else last.
func (s *screen) add(c *kit.Context) {
	t := s.table
	if !s.hasPlan() && len(t.Rows) > 0 {
		condition := c.Condition
		condition.Sequence = nil
		if t, _ = pours.Read(c.Ship, condition); t == nil {
			return
		}
		defer c.Notices.NotifyUndo(words.M("These steps have replaced the sequence that was there."), c.Undo)
	}
	row := t.Movable()
	if s.open > 0 {
		row = min(row, s.open)
	}
	s.open = row + 1
	c.Fields.ForgetAll()
	commit(c, t.WithPour(row))
}

func (s *screen) rearrange(c *kit.Context, e kit.Event, row int, change pours.Change) {
	t := s.table
	switch hold, tank := groupOf(s.holds, e.Value), groupOf(s.tanks, e.Value); {
	case e.Action == "open" && s.open == row+1:
		s.open = 0
	case e.Action == "open":
		s.open = row + 1
	case e.Action == "hold" && hold != nil:
		commit(c, t.WithHold(row, change, hold))
	case e.Action == "hold" && e.Value == "", e.Action == "remove-tank":
		commit(c, t.WithoutChange(row, change))
	case e.Action == "add-tank" && tank != nil:
		commit(c, t.WithBallast(row, tank))
	case e.Action == "earlier" && row > 0:
		s.open = row
		commit(c, t.Swapped(row-1))
		c.Page.Focus(`main [data-action="open"][aria-expanded="true"]`)
	case e.Action == "later" && row+1 < t.Movable():
		s.open = row + 2
		commit(c, t.Swapped(row))
		c.Page.Focus(`main [data-action="open"][aria-expanded="true"]`)
	case e.Action == "remove":
		s.open = 0
		commit(c, t.Without(row))
		c.Notices.NotifyUndo(words.M("The step is removed."), c.Undo)
		c.Page.Focus(`main [data-action="add"]`)
	}
}

// commit leaves no sequence once the last pour is gone.
func commit(c *kit.Context, steps []model.Step) {
	if !slices.ContainsFunc(steps, func(s model.Step) bool { return s.Harbour || s.Loads != nil }) {
		steps = nil
	}
	panels.SetSteps(c, steps)
}
