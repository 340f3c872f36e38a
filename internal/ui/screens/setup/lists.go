package setup

import (
	"cmp"
	"slices"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

const (
	actionAdd           = "add"
	actionRemoveSpace   = "remove-space"
	actionRestoreSpaces = "restore-spaces"
	actionKindOfOthers  = "kind-of-others"
	actionShowSpace     = "show-space"
	actionRemoveOpening = "remove-opening"
	actionLeadsTo       = "leads-to"
	actionWeathertight  = "weathertight"
	actionShowBlock     = "show-block"
	actionRule          = "rule"
)

// look takes the events that change only what is shown.
func (s *screen) look(e kit.Event) bool {
	switch e.Action {
	case actionShowSpace:
		s.chosenSpace = cmp.Or(e.Arg, e.Value)
	case actionShowTest:
		s.chosenTest = e.Arg
	case actionShowCase:
		s.chosenCase = e.Value
	case actionShowBlock:
		s.chosenBlock = e.Arg
	case actionUnfold:
		s.unfolded[e.Arg] = true
	case actionShowTrim:
		s.chosenTrim = state.ParseNumber(e.Value).Value
	default:
		return false
	}
	return true
}

// editLists reports whether an event changed her spaces, openings, profile or rule sets.
func (s *screen) editLists(c *kit.Context, e kit.Event) bool {
	before := s.entries
	undoable := func(done words.Message) {
		c.Notices.NotifyUndo(done, func() {
			s.Openings, s.Removed = before.Openings, before.Removed
			s.changed(c)
		})
	}
	switch e.Action {
	case actionAdd:
		s.editor.add(c, e.Arg)
	case actionRemoveSpace:
		s.Removed = adding(s.Removed, e.Arg)
		undoable(words.M("%s has been taken out.", e.Arg))
	case actionRestoreSpaces:
		s.Removed = nil
	case actionKindOfOthers:
		for _, space := range s.vessel.Spaces {
			if s.isUnsorted(space) && e.Value != "" {
				s.Texts[kindPrefix+space.ID] = e.Value
			}
		}
	case actionRemoveOpening:
		s.Openings = kit.Without(s.Openings, e.Arg)
		undoable(words.M("%s has been taken out.", words.M("The opening")))
	case actionWeathertight:
		if i, found := kit.Index(e.Arg, len(s.Openings)); found {
			s.Openings = slices.Clone(s.Openings)
			s.Openings[i].Weathertight = e.On()
		}
	case actionLeadsTo:
		if i, found := kit.Index(e.Arg, len(s.vessel.Openings)); found {
			s.Texts[leadsKey(s.vessel.Openings[i])] = e.Value
		}
	case actionRule:
		if s.Rules = without(s.Rules, func(id string) bool { return id == e.Arg }); e.On() {
			s.Rules = append(s.Rules, e.Arg)
		}
	default:
		return false
	}
	return true
}
