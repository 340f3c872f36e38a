package tables

import (
	"cmp"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

func (r *reader) readOpenings() {
	x, y, z := r.columns.read(headers.X), r.columns.read(headers.Y), r.columns.read(headers.Z)
	names := make([]string, len(r.records))
	for i, rec := range r.records {
		names[i] = cmp.Or(rec.text(headers.Name), strconv.Itoa(i+1))
	}
	r.axes.fromAP("", r.axes.scatterEvidence(x), x)
	r.axes.toStarboard(y, names)
	found := proven("as-listed", words.M("there are openings on both sides"))
	if port, starboard := span(y.given()); port >= 0 || starboard <= 0 {
		found = assumed("both", words.M("the list has only one side"))
	}
	ask := files.Question{Flag: "sides", Ask: words.M("Which sides are the openings on?"), Choices: []files.Choice{
		files.Offer("both", words.M("Each on both sides")), files.Offer("as-listed", words.M("Only as listed")),
	}}
	mirrored := r.settle(ask, found) == "both"
	for i, rec := range r.records {
		opening := model.Opening{Name: names[i], X: r.need(x, i), Y: r.need(y, i), Z: r.need(z, i)}
		opening.Weathertight, _ = headers.Glossary[bool]{}.Add(true, "weathertight|风雨密|брызгонепроницаемое").
			Whole(rec.text(headers.Kind))
		if r.table.Openings = append(r.table.Openings, opening); mirrored && opening.Y != 0 {
			opening.Y = -opening.Y
			r.table.Openings = append(r.table.Openings, opening)
		}
	}
}
