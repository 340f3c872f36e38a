package setup

import (
	"maps"
	"strings"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

// Each of these has an address for its argument, whose first step is the key of a part.
const (
	actionSet       = "set"
	actionSetText   = "set-text"
	actionSetSwitch = "set-switch"
	actionRemoveRow = "remove-row"
)

// part is a tree as its fields show it.
func (s *screen) part(key string) spot {
	return spot{key, s.testTree(strings.TrimPrefix(key, testPrefix))}
}

func (d *draft) setPart(key string, tree any) {
	parts := map[string]any{}
	maps.Copy(parts, d.Parts)
	parts[key], d.Parts = tree, parts
}

// set puts a value at an address, or a blank for nil.
func (s *screen) set(c *kit.Context, address string, value any) {
	key, rest, _ := strings.Cut(address, "/")
	s.setInTest(c, key, rest, value)
}

// editParts reports whether an event changed a part.
func (s *screen) editParts(c *kit.Context, e kit.Event) bool {
	var value any
	switch e.Action {
	case actionSet:
		if e.Number.Known {
			value = e.Number.Value
		}
	case actionSetText:
		if e.Value != "" {
			value = e.Value
		}
	case actionSetSwitch:
		if e.On() {
			value = true
		}
	case actionRemoveRow:
		return s.removeRow(c, e.Arg)
	default:
		return false
	}
	s.set(c, e.Arg, value)
	return true
}

func (s *screen) removeRow(c *kit.Context, address string) bool {
	// Refused text is kept by its address, and would pass to the row below.
	if c.Fields.Mistyped() {
		c.AskToCorrect()
		return false
	}
	list, index := lastStep(address)
	key, rest, _ := strings.Cut(list, "/")
	before := s.part(key).to(rest).value
	var after any
	if rows := kit.Without(rowsOf(before), index); len(rows) > 0 {
		after = rows
	}
	s.set(c, list, after)
	c.Notices.NotifyUndo(words.M("%s has been taken out.", words.M("The row")), func() {
		s.set(c, list, before)
		s.changed(c)
	})
	return true
}
