package tables

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// IsLoadFlag begins the flag that says whether a row of a list is a load, "yes" or "no". Its row follows.
const IsLoadFlag = "is-load:"

// naming is what a row's name says that it is.
type naming int

const (
	anItem naming = iota
	aGroup        // such as "Bunkers", which may be an item too
	aTotal
	theLightship
	perhapsLightship
)

var namings = sync.OnceValue(func() headers.Glossary[naming] {
	return headers.Glossary[naming]{}.
		Add(aGroup, "cargo|cargoes|bunkers|ballast|water ballast|ballast water|fuel|fuel oil|heavy fuel oil|diesel oil|"+
			"lub oil|lube oil|fresh water|stores|consumables|liquids|tanks|holds|miscellaneous|misc|others|"+
			"груз|балласт|запасы|топливо|货物|压载水|燃油|淡水|油水").
		Add(aTotal, "total|totals|subtotal|sum|deadweight|dwt|displacement|итого|всего|"+
			"дедвейт|водоизмещение|合计|总计|小计|共计|载重量|排水量").
		Add(theLightship, "lightship|lightweight|lightship weight|lsw|lwt|empty ship|ship light|"+
			"судно порожнем|порожнем|空船|空船重量")
})

func namingOf(name string) naming {
	whole, _ := namings().Whole(name)
	switch part, _ := namings().Find(name); {
	case whole != anItem:
		return whole
	case part == theLightship:
		return perhapsLightship
	case headers.IsTotal(name), part == aTotal:
		return aTotal
	}
	return anItem
}

// entry is a row of a list, as the search for sums sees it.
type entry struct {
	row     int
	name    string
	naming  naming
	mass    float64 // NaN if it has none
	centre  [3]float64
	decided bool // it is known to be a load
}

// asTotal clears all but the mass from a row that is headed "Total". Its other cells may hold anything.
func asTotal(rec record) record {
	name := cmp.Or(rec.text(headers.Name), rec.text(headers.Space))
	if !grid.IsTotal(rec.row) || name != "" && !grid.IsTotal(sheets.Row{Cells: []sheets.Cell{{Text: name}}}) {
		return rec
	}
	var cells []sheets.Cell
	if column := rec.Find(headers.Mass); column != nil && rec.row.At(column.Index).IsFigure() {
		cells = append(make([]sheets.Cell, column.Index), rec.row.At(column.Index))
	}
	return record{block: rec.block, row: sheets.Row{Number: rec.row.Number, Cells: cells}, total: true}
}

// notLoads marks the rows that would be counted twice: the lightship, which the vessel has already,
// and each sum of the rows above or below it.
func (r *listReader) notLoads() []bool {
	marked := make([]bool, len(r.records))
	entries := r.entries()
	var sums []int
	// A total under groups that are headed by their own sums is found only once those are gone.
	for range 3 {
		var kept []entry
		for _, e := range entries {
			if r.fail(pace.Yield(r.ctx)); r.err == nil && r.isSum(&e, kept) {
				sums = append(sums, e.row)
			} else {
				kept = append(kept, e)
			}
		}
		slices.Reverse(kept)
		entries = kept
	}
	slices.Reverse(entries)
	for _, e := range entries {
		switch {
		case e.naming == theLightship || e.naming == perhapsLightship && !r.isLoad(e, finding{}):
			marked[e.row] = true
			r.noteLightship(e)
		case e.naming == aTotal && r.isUnmatchedTotal(e, entries):
			sums = append(sums, e.row)
		}
	}
	slices.Sort(sums)
	names := make([]words.Message, len(sums))
	for i, row := range sums {
		marked[row], names[i] = true, r.records[row].place().Message()
		if name := r.nameOf(row); name != "" {
			names[i] = words.M("“%s” at %s", clipped(name), names[i])
		}
	}
	if len(names) > 0 {
		r.note(words.M("These rows are sums of others, and were left out: %s.", sheets.List(names, 40)))
	}
	return marked
}

func (r *listReader) nameOf(row int) string {
	return cmp.Or(r.records[row].text(headers.Name), r.records[row].text(headers.Space))
}

func (r *listReader) entries() []entry {
	entries := make([]entry, len(r.records))
	for i, rec := range r.records {
		e := entry{row: i, name: r.nameOf(i), mass: r.list[headers.Mass].values[i]}
		for axis, q := range []headers.Quantity{headers.LCG, headers.TCG, headers.VCG} {
			e.centre[axis] = r.list[q].values[i]
		}
		switch e.naming = namingOf(e.name); {
		case rec.total:
			e.naming = aTotal
		case len(r.finder.find(cmp.Or(rec.text(headers.Space), e.name))) > 0 && e.naming != aTotal:
			e.naming, e.decided = anItem, true
		case e.naming == anItem && r.Vessel != nil && e.mass > 0 && !differ(e.mass, r.Vessel.Lightship.Mass) &&
			math.Abs(e.centre[2]-r.Vessel.Lightship.VCG) < 0.1:
			e.naming = perhapsLightship
		}
		entries[i] = e
	}
	return entries
}

// isSum looks for a run of rows, ending with the last of some, that adds up to an entry.
func (r *listReader) isSum(e *entry, before []entry) bool {
	if e.decided || !(e.mass > 0) || e.naming >= theLightship {
		return false
	}
	for _, withLightship := range []bool{false, true} {
		for parts := range runsThatWeigh(*e, before, withLightship) {
			if found, may := r.evidenceOfSum(*e, parts); may {
				e.decided = true
				return !r.isLoad(*e, found)
			}
		}
	}
	return false
}

// runsThatWeigh gives the runs at the end of some entries whose masses add up to that of another.
func runsThatWeigh(e entry, before []entry, withLightship bool) func(func([]entry) bool) {
	longest := 300
	if e.naming != anItem || e.name == "" {
		longest = 20_000
	}
	return func(yield func([]entry) bool) {
		counts := func(part entry) bool { return (withLightship || part.naming < theLightship) && !blank(part.mass) }
		sum := 0.0
		for from := len(before) - 1; from >= max(0, len(before)-longest); from-- {
			if !counts(before[from]) || before[from].mass == 0 {
				continue
			}
			if sum += before[from].mass; sum > 1.5*e.mass+1 && e.naming != aTotal {
				return
			}
			// Each part may be rounded to a tenth of a tonne.
			rounding := min(0.05*math.Sqrt(float64(len(before)-from+1))*1.5, 0.01*e.mass)
			if math.Abs(sum-e.mass) <= max(0.0005*e.mass, rounding) &&
				!yield(slices.DeleteFunc(slices.Clone(before[from:]), func(part entry) bool { return !counts(part) })) {
				return
			}
		}
	}
}

// evidenceOfSum says whether an entry that weighs as much as some others may be their sum.
// If it may, but could be a load by chance, the finding is empty.
func (r *listReader) evidenceOfSum(e entry, parts []entry) (found finding, may bool) {
	sum := proven("no", words.M("its mass and its centre are those of the rows beside it together"))
	placed, partsPlaced := !blank(e.centre[0]) || !blank(e.centre[2]), !blank(parts[0].centre[0])
	agrees, spread := centreAgrees(e, parts)
	unnamed := e.name == "" && slices.ContainsFunc(parts, func(part entry) bool { return part.name != "" })
	unequal := slices.ContainsFunc(parts, func(part entry) bool { return part.mass != parts[0].mass })
	switch {
	case e.naming == aTotal, unnamed && len(parts) > 1 && agrees:
		return sum, true
	case !agrees:
		return finding{}, len(parts) > 1 && (unnamed || e.naming == aGroup && len(parts) > 2 && unequal)
	case len(parts) == 1:
		return finding{}, e.naming == aGroup && parts[0].naming != aGroup
	case e.naming == aGroup, !placed && partsPlaced, placed && spread && unequal:
		return sum, true
	}
	return finding{}, placed
}

// centreAgrees also says whether the parts lie apart, so that the agreement means something.
func centreAgrees(e entry, parts []entry) (agrees, spread bool) {
	for axis, own := range e.centre {
		var moment, mass float64
		for _, part := range parts {
			moment, mass = moment+part.mass*part.centre[axis], mass+part.mass
		}
		if blank(own) || blank(moment) {
			continue
		}
		if math.Abs(moment/mass-own) > 0.06 {
			return false, false
		}
		spread = spread || slices.ContainsFunc(parts, func(part entry) bool {
			return math.Abs(part.centre[axis]-own) > 0.5
		})
	}
	return true, spread
}

// isLoad settles whether a row is counted. A row whose name says that it is a sum needs no more than a note.
func (r *listReader) isLoad(e entry, found finding) bool {
	rec := r.records[e.row]
	ask := files.Question{Flag: IsLoadFlag + rec.place().reference(), Choices: []files.Choice{
		files.Offer("yes", words.M("A load: count it")), files.Offer("no", words.M("Not a load: leave it out")),
	}, Ask: words.M("Is “%s” at %s a load, or a sum of other rows?", clipped(e.name), rec.place().Message())}
	if e.naming == perhapsLightship {
		ask.Ask = words.M("Is “%s” at %s a load, or the lightship that she has already?",
			clipped(e.name), rec.place().Message())
	}
	if _, answered := r.answer(ask); rec.total || !answered && found.value == "no" && e.naming == aTotal {
		return false
	}
	return r.settle(ask, found) == "yes"
}

// isUnmatchedTotal deals with a row that is named as a total, though no run of rows adds up to it.
func (r *listReader) isUnmatchedTotal(e entry, all []entry) bool {
	rec := r.records[e.row]
	loads, count := 0.0, 0
	for _, other := range all {
		if other.naming < aTotal {
			loads, count = loads+other.mass, count+1
		}
	}
	whole, _ := namings().Whole(e.name)
	if e.decided || !rec.total && (count == 0 || whole != aTotal && !headers.IsTotal(e.name)) {
		return false
	}
	if e.mass > 0 && r.isLoad(e, finding{}) {
		return false
	}
	if e.mass > 0 && !blank(loads) {
		r.slips = append(r.slips, rec.fault(words.M(
			"this total is %s t, but no run of rows adds up to it. All the loads come to %s t: one may be lost or mistyped",
			plain(e.mass), plain(loads),
		)))
	}
	return true
}

func (r *listReader) noteLightship(e entry) {
	place := r.records[e.row].place().Message()
	r.note(words.M("The lightship at %s was left out: the vessel has her own.", place))
	if r.Vessel != nil && r.Vessel.Lightship.Mass > 0 && differ(e.mass, r.Vessel.Lightship.Mass) {
		r.note(words.M("The list's lightship is %s t, but hers is %s t.", plain(e.mass), plain(r.Vessel.Lightship.Mass)))
	}
}
