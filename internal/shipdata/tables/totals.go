package tables

import (
	"cmp"
	"math"
	"sync"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

type summary int

const (
	ofRowsAbove summary = iota + 1
	ofLightship
)

var summaries = sync.OnceValue(func() headers.Glossary[summary] {
	return headers.Glossary[summary]{}.
		Add(ofRowsAbove,
			"total|totals|subtotal|sum|deadweight|dwt|displacement|итого|всего|"+
				"дедвейт|водоизмещение|合计|总计|小计|共计|载重量|排水量").
		Add(ofLightship, "lightship|lightweight|lightship weight|судно порожнем|порожнем|空船|空船重量")
})

// notLoads marks the rows that would be counted twice: the lightship, which the vessel has already,
// and a sum of the rows above. A sum is known by its mass, and by having no name or a name that says so.
func (r *listReader) notLoads(mass series) []bool {
	marked := make([]bool, len(r.records))
	var section, loads, lightship float64
	var inSection, inAll int
	for i, rec := range r.records {
		name, own := cmp.Or(rec.text(headers.Name), rec.text(headers.Space)), mass.or(i, 0)
		whole, _ := summaries().Whole(name)
		part, _ := summaries().Find(name)
		equals := func(sum float64, rows int) bool {
			return (part == ofRowsAbove || name == "" && rows > 1 && rec.Has(headers.Name, headers.Space)) &&
				own > 0 && math.Abs(own-sum) <= 0.001*sum
		}
		switch {
		case whole == ofLightship:
			marked[i], lightship = true, own
			r.note(words.M("The lightship at %s was left out: the vessel has her own.", rec.place().Message()))
		case equals(section, inSection), equals(loads, inAll), equals(loads+lightship, inAll):
			marked[i], section, inSection = true, 0, 0
			r.note(words.M("The sum at %s was left out.", rec.place().Message()))
		default:
			section, loads, inSection, inAll = section+own, loads+own, inSection+1, inAll+1
		}
	}
	return marked
}
