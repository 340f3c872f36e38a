package setup

import (
	"encoding/json"
	"maps"
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/words"
)

// A tree is a part of the vessel as encoding/json decodes it. Unlike her own types it can hold a blank, so an
// empty field is never taken for zero; and it keeps whatever no field shows. It is never changed in place.
//
// An address is the steps into a tree, joined by "/". A step is a key, an index, or what byName or byFigure gives.

func treeOf(value any) (tree any) {
	if data, err := json.Marshal(value); err == nil {
		_ = json.Unmarshal(data, &tree)
	}
	return tree
}

// decode fills a blank value from a tree. What does not fit stays zero, and is named by entry.lack.
// A value that is already of that type is taken as it is.
func decode(tree, into any) {
	if blank := reflect.ValueOf(into).Elem(); reflect.TypeOf(tree) == blank.Type() {
		blank.Set(reflect.ValueOf(tree))
	} else if data, err := json.Marshal(withoutBlankRows(tree)); err == nil {
		_ = json.Unmarshal(data, into)
	}
}

func withoutBlankRows(tree any) any {
	switch tree := tree.(type) {
	case map[string]any:
		kept := make(map[string]any, len(tree))
		for key, value := range tree {
			kept[key] = withoutBlankRows(value)
		}
		return kept
	case []any:
		kept := make([]any, 0, len(tree))
		for _, row := range tree {
			if row != nil {
				kept = append(kept, withoutBlankRows(row))
			}
		}
		return kept
	}
	return tree
}

// byName is the step to the row that has some text under a key. The row is made when something is put in it.
func byName(key, name string) string { return key + "=" + url.PathEscape(name) }

// byFigure is the same for a number.
func byFigure(key string, value float64) string { return key + "#" + words.Fixed(value, -1) }

// selector takes such a step apart.
func selector(step string) (key string, value any, found bool) {
	if key, text, found := strings.Cut(step, "="); found {
		name, _ := url.PathUnescape(text)
		return key, name, true
	}
	key, text, found := strings.Cut(step, "#")
	figure, _ := strconv.ParseFloat(text, 64)
	return key, figure, found
}

func rowsOf(tree any) []any {
	rows, _ := tree.([]any)
	return rows
}

// rowIndex is where a step leads in a list, which may be past its end.
func rowIndex(rows []any, step string) (index int, isRow bool) {
	if key, value, found := selector(step); found {
		if i := slices.IndexFunc(rows, func(row any) bool { return valueAt(row, key) == value }); i >= 0 {
			return i, true
		}
		return len(rows), true
	}
	index, err := strconv.Atoi(step)
	return index, err == nil && index >= 0
}

// valueAt is nil for a blank.
func valueAt(tree any, address string) any {
	if address == "" || tree == nil {
		return tree
	}
	step, rest, _ := strings.Cut(address, "/")
	if object, isObject := tree.(map[string]any); isObject {
		return valueAt(object[step], rest)
	}
	if i, isRow := rowIndex(rowsOf(tree), step); isRow && i < len(rowsOf(tree)) {
		return valueAt(rowsOf(tree)[i], rest)
	}
	return nil
}

// withValue is a copy of a tree with one value set, or blank for nil. Whatever is left with nothing in it is blank too.
func withValue(tree any, address string, value any) any {
	if address == "" {
		return value
	}
	step, rest, _ := strings.Cut(address, "/")
	if i, isRow := rowIndex(rowsOf(tree), step); isRow {
		return withRow(rowsOf(tree), i, step, rest, value)
	}
	old, _ := tree.(map[string]any)
	object := map[string]any{}
	maps.Copy(object, old)
	if object[step] = withValue(old[step], rest, value); object[step] == nil {
		delete(object, step)
	}
	if len(object) == 0 {
		return nil
	}
	return object
}

// withRow leaves a blank row in its place, so that the fields below it do not move under the caret.
func withRow(old []any, i int, step, rest string, value any) any {
	rows := make([]any, max(len(old), i+1))
	copy(rows, old)
	if key, name, named := selector(step); !named {
		rows[i] = withValue(rows[i], rest, value)
	} else if rows[i] = withValue(withValue(rows[i], key, nil), rest, value); rows[i] != nil {
		rows[i] = withValue(rows[i], key, name)
	}
	for len(rows) > 0 && rows[len(rows)-1] == nil {
		rows = rows[:len(rows)-1]
	}
	return listOrBlank(rows)
}

func listOrBlank(rows []any) any {
	if len(rows) == 0 {
		return nil
	}
	return rows
}

// lastStep parts an address into its parent's and its own step.
func lastStep(address string) (parent, step string) {
	at := strings.LastIndexByte(address, '/')
	return address[:max(at, 0)], address[at+1:]
}

func under(address, step string) string {
	if address == "" || step == "" {
		return address + step
	}
	return address + "/" + step
}
