package loadlist

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

// stepKeys lets Enter and the arrows run down and up a column, as through a sounding book.
func stepKeys(column string) g.Node {
	return g.Group{widgets.OnKeys(column, "Enter ArrowDown ArrowUp"), g.Attr("enterkeyhint", "next")}
}

func (l *List) step(c *kit.Context, e kit.Event) {
	by, field := 1, ` [data-key="`+e.Action+`"]`
	if e.Value == "ArrowUp" {
		by = -1
	}
	if strings.HasPrefix(e.Action, weightPrefix) {
		if index, _ := strconv.Atoi(e.Arg); index+by >= 0 && index+by < len(c.Condition.Weights) {
			l.weight.page = (index + by) / pageSize
			c.Page.Focus("#" + weightID(index+by) + field)
		}
		return
	}
	var listed []string
	for _, kind := range model.Kinds {
		for _, space := range c.Ship.Spaces {
			if space.Kind == kind {
				listed = append(listed, space.ID)
			}
		}
	}
	if next := slices.Index(listed, e.Arg) + by; next >= 0 && next < len(listed) {
		l.chosen = listed[next]
		// Where that field cannot be typed in, the tonnes stand in for it.
		row := rowOf(c, l.chosen)
		c.Page.Focus(row + field + ":enabled, " + row + ":has(" + field + `:disabled) [data-field="mass"]`)
	}
}
