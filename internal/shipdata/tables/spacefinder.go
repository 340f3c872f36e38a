package tables

import (
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables/headers"
)

// spaceFinder knows a space by its id, or else by its name however that is punctuated or ordered.
type spaceFinder struct {
	byID  map[string]model.Space
	byKey map[string][]model.Space
	names []string
}

func newSpaceFinder(vessel *model.Vessel) spaceFinder {
	f := spaceFinder{byID: map[string]model.Space{}, byKey: map[string][]model.Space{}}
	if vessel == nil {
		return f
	}
	for _, space := range vessel.Spaces {
		f.byID[space.ID], f.names = space, append(f.names, space.ID, space.Name)
		keys := []string{
			headers.Key(space.ID), headers.Key(space.Name), looseKey(space.Name), looseKey(space.ID + " " + space.Name),
		}
		for _, key := range slices.Compact(slices.Sorted(slices.Values(keys))) {
			f.byKey[key] = append(f.byKey[key], space)
		}
	}
	return f
}

func (f spaceFinder) find(name string) []model.Space {
	if space, ok := f.byID[name]; ok {
		return []model.Space{space}
	}
	if found := f.byKey[headers.Key(name)]; len(found) > 0 {
		return found
	}
	return f.byKey[looseKey(name)]
}

// looseKey makes "No.1 Hold" and "Hold 1" the same.
func looseKey(name string) string {
	var parts []string
	for word := range strings.FieldsSeq(strings.NewReplacer(".", " ", "#", " ", "№", " ").Replace(name)) {
		if key := headers.Key(word); key != "no" && key != "" {
			parts = append(parts, key)
		}
	}
	slices.Sort(parts)
	return strings.Join(parts, " ")
}
