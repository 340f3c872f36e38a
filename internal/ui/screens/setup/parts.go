package setup

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/words"
)

// A part's key is its place in her file, such as "limits.propeller"; or what ofSpace gives; or that of a test.
// What is typed lies over the base, and a file lies over both. Typing in a file's part makes its figures typed ones.

// Each of these has an address for its argument, whose first step is the key of a part.
const (
	actionSet       = "set"
	actionSetText   = "set-text"
	actionSetSwitch = "set-switch"
	actionRemoveRow = "remove-row"
	actionUnfold    = "unfold"
)

// ofSpace is the key of a part of one space.
func ofSpace(id, place string) string { return place + "@" + url.PathEscape(id) }

// recordOf is the vessel or the space that a key leads into. It is nil if she has no such space.
func recordOf(v *model.Vessel, key string) (record any, place string) {
	place, escaped, inSpace := strings.Cut(key, "@")
	if !inSpace {
		return v, place
	}
	id, _ := url.PathUnescape(escaped)
	if space, has := v.Space(id); has {
		return space, place
	}
	return nil, place
}

// applyParts needs her spaces to be a list of her own.
func (d *draft) applyParts(v *model.Vessel) {
	apply := func(parts map[string]any) {
		for key, tree := range parts {
			record, place := recordOf(v, key)
			if record != nil && !strings.HasPrefix(key, testPrefix) && (key != bonjeanKey || v.Booklet != nil) {
				kit.SetPart(record, place, func(blank any) { decode(tree, blank) })
			}
		}
	}
	apply(d.Parts)
	for _, f := range d.files {
		apply(partsOf(f))
	}
	// A case that is only begun is named as a lack. She must still be drawn, so that its spaces can be tapped.
	if d.Parts[casesKey] != nil {
		v.DamageCases = without(v.DamageCases, func(c model.DamageCase) bool { return len(c.Damage) == 0 })
	}
}

func (d *draft) isFromFile(key string) bool {
	return slices.ContainsFunc(d.files, func(f intake.File) bool { return partsOf(f)[key] != nil })
}

// part is a tree as its fields show it.
func (s editor) part(key string) spot {
	if id, isTest := strings.CutPrefix(key, testPrefix); isTest {
		return spot{key, s.testTree(id)}
	}
	if tree, typed := s.Parts[key]; typed && !s.isFromFile(key) {
		return spot{key, tree}
	}
	return spot{key, treeOf(kit.PartAt(recordOf(s.vessel, key)))}
}

// holderOf holds the parts that some entries lie in.
func (s editor) holderOf(entries ...entry) spot {
	parts := map[string]any{}
	for _, e := range entries {
		parts[e.part()] = s.part(e.part()).value
	}
	return spot{"", parts}
}

// partsLack names the first blank that must be filled in what was typed, or is the zero message.
func (s editor) partsLack(entries []entry) words.Message {
	for _, e := range entries {
		if lack := e.lack(s.Parts); s.Parts[e.key] != nil && !lack.IsZero() && !s.isFromFile(e.key) {
			return lack
		}
	}
	return words.Message{}
}

func (d *draft) setPart(key string, tree any) {
	parts := map[string]any{}
	maps.Copy(parts, d.Parts)
	parts[key], d.Parts = tree, parts
}

// set puts a value at an address, or a blank for nil.
func (s editor) set(c *kit.Context, address string, value any) {
	key, rest, _ := strings.Cut(address, "/")
	if strings.HasPrefix(key, testPrefix) {
		s.page.tests.setInTest(c, key, rest, value)
		return
	}
	s.takeOver(c, key)
	s.setPart(key, withValue(s.part(key).value, rest, value))
	s.unfolded[key] = true
}

// takeOver makes typed figures of all that the files of a part gave, and lets those files go.
func (s editor) takeOver(c *kit.Context, key string) {
	for _, f := range s.files {
		if parts := partsOf(f); parts[key] != nil {
			for key, part := range parts {
				s.setPart(key, treeOf(part))
			}
			s.files = without(s.files, func(other intake.File) bool { return other.ID == f.ID })
			s.read(c)
			c.Notices.Notify(words.M("The figures of %s are now kept as typed, without the file.", f.Name))
		}
	}
}

// editParts reports whether an event changed a part.
func (s editor) editParts(c *kit.Context, e kit.Event) bool {
	var value any
	switch e.Action {
	case actionSet:
		if value = e.Number.Value; !e.Number.Known {
			value = nil
		} else if scale := s.scaleAt(e.Arg); scale != 1 {
			value = numeric.Tidy(e.Number.Value * scale)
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
		return s.page.damage.editDamage(c, e) || s.page.strength.editStrength(c, e)
	}
	s.set(c, e.Arg, value)
	return true
}

func (s editor) at(address string) spot {
	key, rest, _ := strings.Cut(address, "/")
	return s.part(key).to(rest)
}

// addRow gives the index of the new row.
func (s editor) addRow(c *kit.Context, list string, row any) int {
	before := rowsOf(s.at(list).value)
	s.set(c, list, adding(before, row))
	return len(before)
}

func (s editor) removeRow(c *kit.Context, address string) bool {
	// Refused text is kept by its address, and would pass to the row below.
	if c.Fields.Mistyped() {
		c.AskToCorrect()
		return false
	}
	list, index := lastStep(address)
	before := s.at(list).value
	s.set(c, list, listOrBlank(kit.Without(rowsOf(before), index)))
	c.Notices.NotifyUndo(words.M("%s has been taken out.", words.M("The row")), func() {
		s.set(c, list, before)
		s.changed(c)
	})
	return true
}
