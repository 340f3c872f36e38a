package loadlist

import (
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
)

// Has reports whether a place in the condition, such as "weights[2].windage", is in the list.
func Has(c *kit.Context, path string) bool {
	switch at := state.ParsePlace(path); at.List {
	case "loads":
		return at.Index < len(c.Condition.Loads)
	case "weights":
		return at.Index < len(c.Condition.Weights)
	default:
		return slices.Contains([]string{waterDensity, method, harbour, loadLine}, path) ||
			strings.HasPrefix(path, clearancePrefix)
	}
}

// showField opens the row that a place in the condition is in, and puts the focus in its field.
func (l *List) showField(c *kit.Context, path string) {
	if !Has(c, path) {
		return
	}
	at := state.ParsePlace(path)
	row, field := "#"+conditionID, path
	switch {
	case at.List == "loads" && at.Index >= 0:
		l.chosen = c.Condition.Loads[at.Index].Space
		row, field, l.open = rowOf(c, l.chosen), at.Field, l.chosen
		if slices.Contains(gauges, amount(field)) {
			l.gauge = amount(field)
		}
	case at.List == "weights" && at.Index >= 0:
		l.weight.page, l.weight.open = at.Index/pageSize, strconv.Itoa(at.Index)
		row, field = "#"+weightID(at.Index), at.Field
	case strings.HasPrefix(path, clearancePrefix):
		row = "#" + clearanceID
	case at.List == "loads":
		row = "#load-list"
	case at.List == "weights":
		row = "#" + weightsID
	}
	// "windage" is answered by "windage.area". Where the row has no such field, its tonnes stand in.
	wanted := ` :is([data-field="` + field + `"], [data-field^="` + field + `."]):enabled`
	c.Page.Reveal(row)
	c.Page.Focus(row + wanted + ", " + row + ":not(:has(" + wanted + `)) [data-field="mass"]`)
}
