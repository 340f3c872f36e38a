package tables

import (
	"cmp"
	"slices"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// Gauge is where a space's sounding pipe or sensor is.
type Gauge struct {
	Space  string        `json:"id"`
	Pipe   *model.Pipe   `json:"soundingPipe,omitempty"`
	Sensor *model.Sensor `json:"sensor,omitempty"`
}

// fromTank reports a position that is measured from the tank and not from the ship's axes.
var fromTank = headers.Phrases("bottom|tank top|bulkhead|bhd|deck|above tank|from tank|дна|переборки|舱底|舱壁|甲板")

var axisLetters = sync.OnceValue(func() headers.Glossary[headers.Quantity] {
	return headers.Glossary[headers.Quantity]{}.Add(headers.X, "x").Add(headers.Y, "y").Add(headers.Z, "z")
})

// nameGaugeColumn knows x, y and z under a heading that spans them, such as "Position".
func nameGaugeColumn(c *grid.Column) {
	if axis, found := axisLetters().Find(c.Text); found && axis != c.Quantity {
		c.Quantity, c.Rank = axis, 1
	}
	if fromTank.In(c.Text) {
		c.Quantity = ""
	}
}

func (r *reader) readGauges(sensors bool) {
	x, y := r.alongShip(headers.X)[0], r.columns.read(headers.Y)
	var z series
	if sensors {
		z = r.columns.read(headers.Z)
	}
	names := make([]string, len(r.records))
	for i, rec := range r.records {
		names[i] = cmp.Or(rec.text(headers.Space), rec.text(headers.Name))
	}
	r.axes.toStarboard(y, names)
	finder, listed := newSpaceFinder(r.Vessel), map[string]bool{}
	for i := 0; i < len(names) && r.err == nil; i++ {
		gauge := Gauge{Space: r.spaceNamed(finder, i, names[i])}
		if listed[gauge.Space] {
			r.failAt(i, words.M("%s is listed twice", names[i]))
		}
		if listed[gauge.Space] = true; sensors {
			gauge.Sensor = &model.Sensor{X: r.need(x, i), Y: r.need(y, i), Z: r.need(z, i)}
		} else {
			gauge.Pipe = &model.Pipe{X: r.need(x, i), Y: r.need(y, i)}
		}
		r.table.Gauges = append(r.table.Gauges, gauge)
	}
}

// spaceNamed is the id of the one space that a name fits. With no vessel, it is the name.
func (r *reader) spaceNamed(finder spaceFinder, row int, name string) string {
	switch found := finder.find(name); {
	case name == "":
		r.failAt(row, words.M("%s is missing", headers.Space.Label()))
	case r.Vessel == nil:
	case len(found) == 1:
		return found[0].ID
	case len(found) > 1:
		r.failAt(row, words.M("“%s” could be %s or %s: give the id", name, found[0].ID, found[1].ID))
	case len(finder.names) == 0:
		r.failAt(row, words.M("she has no space “%s”", name))
	default:
		r.failAt(row, words.M("she has no space “%s”; the nearest is “%s”", name, words.Nearest(name, slices.Values(finder.names))))
	}
	return name
}
