package tables

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

func (r *reader) readWindage() {
	area, height := r.columns.read(headers.Area), r.columns.read(headers.CentroidHeight)
	underwater, length := r.columns.read(headers.UnderwaterHeight), r.columns.read(headers.WaterlineLength)
	rows, trims, draught := r.byDraught(area)
	if r.err != nil {
		return
	}
	datum := r.settle(files.Question{Flag: "height-from",
		Ask: words.M("What is the height of the windage's centre measured from?"), Choices: []files.Choice{
			files.Offer("baseline", words.M("The baseline")), files.Offer("waterline", words.M("The waterline")),
			files.Offer("half-draught", words.M("Half the draught")),
		}}, r.heightDatum(trims, draught, area, height))
	share := map[string]float64{"waterline": 1, "half-draught": 0.5}[datum]
	rows = r.ordered(rows, trims, draught, area, height)
	for _, i := range rows {
		r.table.Windage = append(r.table.Windage, model.WindageRow{
			TrimByStern: trims[i], Draught: draught.or(i, 0), Area: r.need(area, i),
			CentroidHeight:           numeric.Tidy(r.need(height, i) + share*draught.or(i, 0)),
			UnderwaterCentroidHeight: underwater.or(i, 0), WaterlineLength: length.or(i, 0),
		})
	}
	r.placeSlips(slips.Windage(r.table.Windage), rows)
}

// heightDatum tries each datum on the rule that the strip of side lost as she sinks is all
// that changes the area's moment.
func (r *reader) heightDatum(trims []float64, draught, area, height series) finding {
	datums := headers.Glossary[string]{}.Add("baseline", "baseline|base|bl|keel|оп|основной|基线").
		Add("waterline", "waterline|water|wl|вл|ватерлинии|ватерлинией|水线")
	if datum, ok := datums.Find(r.blocks[0].Find(headers.CentroidHeight).Text); ok {
		return stated(datum)
	}
	areas := curveAt(trims[0], trims, draught.values, area.values)
	heights := curveAt(trims[0], trims, draught.values, height.values)
	if len(areas) < 2 || len(heights) != len(areas) {
		return finding{}
	}
	last := len(areas) - 1
	light, deep, lost := areas[0][0], areas[last][0], areas[0][1]-areas[last][1]
	// The moment about the baseline falls by that of the strip, whose centre is at the mean draught.
	excess := areas[0][1]*heights[0][1] - areas[last][1]*heights[last][1] - lost*(light+deep)/2
	share := excess / (areas[last][1]*deep - areas[0][1]*light)
	why := words.M("only so does its moment change as the side goes under")
	switch {
	case -0.15 < share && share < 0.15:
		return proven("baseline", why)
	case 0.4 < share && share < 0.6:
		return proven("half-draught", why)
	case 0.85 < share && share < 1.15:
		return proven("waterline", why)
	}
	return finding{}
}
