package booklets

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/words"
)

// Worked is a loading that the booklet works out. Unless it has a problem, it is among her test conditions.
type Worked struct {
	Test    model.TestCondition
	File    string
	Pages   printed.Pages
	Notes   []words.Message
	Problem error
}

func (r *reading) readConditions(f File) {
	doc := f.Book.Printed
	lists, err := tables.Lists(r.ctx, doc, r.Pages[tables.Loads])
	if err != nil && !tables.IsAbsent(err) {
		r.note(words.M("%s: %s", f.Name, err))
	}
	lists = slices.DeleteFunc(lists, func(t *printed.Table) bool { return r.used[t] })
	all := tables.Conditions(lists)
	for i, own := range all {
		from, to := beginning(own[0]), printed.Line{Page: slices.Max(own[len(own)-1].Pages) + mostPagesOfResults + 1}
		if i+1 < len(all) && beginning(all[i+1][0]).Compare(to) < 0 {
			to = beginning(all[i+1][0])
		}
		for _, t := range doc.Tables {
			if r.used[t] && t.Rows[0].Compare(from) > 0 && beginning(t).Compare(to) < 0 {
				to = beginning(t)
			}
		}
		r.readCondition(f, own, from, to)
	}
}

const mostPagesOfResults = 3

// beginning is the line where a table's own titles start.
func beginning(t *printed.Table) printed.Line {
	if title, ok := tables.ConditionTitle(t); ok {
		return title
	}
	// The results of the condition before may lie among them.
	first := t.Rows[0]
	for _, l := range slices.Backward(t.Titles) {
		if l.Page != first.Page ||
			slices.ContainsFunc(pairsIn(l), func(p pair) bool { key, _ := labelOf(results(), p); return key != "" }) &&
				first.Number < t.Rows[0].Number {
			break
		}
		first = l
	}
	return first
}

func (r *reading) readCondition(f File, lists []*printed.Table, from, to printed.Line) {
	doc := f.Book.Printed
	w := Worked{File: f.Name}
	c := &w.Test.Condition
	c.Format, c.WaterDensity, c.Name = model.ConditionFormat, model.SeaWater, "p. "+strconv.Itoa(lists[0].Pages[0])
	if title, ok := tables.ConditionTitle(lists[0]); ok {
		c.Name = title.Text()
	}
	answered := r.readResults(f, &w, lists, from, to)
	if !answered && r.Pages[tables.Loads] == "" {
		return // a list of weights and no more, such as that of an inclining test
	}
	for _, t := range lists {
		r.used[t], w.Pages = true, w.Pages.With(t.Pages...)
	}
	o := r.options(f)
	o.Vessel, o.Cautious = r.Vessel, false
	r.frameByLightship(f, lists, o)
	list, err := tables.FromLists(r.ctx, doc, lists, o)
	switch w.Problem = err; {
	case err != nil:
	case !answered:
		w.Problem = words.M("none of its results was found")
	default:
		c.Loads, c.Weights = list.Loads, list.Weights
		for _, s := range list.Settled {
			if s.Assumed {
				w.Notes = append(w.Notes, words.M("%s Assumed: %s.", s.Ask, s.Label()))
			}
		}
		r.countFreeSurfaces(c, lists)
		r.Vessel.TestConditions = append(r.Vessel.TestConditions, w.Test)
	}
	r.Conditions = append(r.Conditions, w)
}

// frameByLightship answers for a list where its positions are measured from: its lightship must lie where hers does.
func (r *reading) frameByLightship(f File, lists []*printed.Table, o tables.Options) {
	for _, t := range lists {
		for _, row := range t.Rows {
			if !slices.ContainsFunc(row.Cells, tables.IsLightship) || o.Answers["origin"] != "" {
				continue
			}
			for _, p := range pairsOf(t, row) {
				if key, value := labelOf(lightshipLabels(), p); key == "lightship.lcg" {
					if found, ok := r.frameOf(f, p, value); ok {
						o.Answers["origin"] = [...]string{"", "ap", "midship", "fp"}[found.Origin]
						if !found.lettered && found.Origin != headers.AftPerpendicular {
							o.Answers["x-positive"] = map[bool]string{true: "forward", false: "aft"}[found.Positive == headers.Forward]
						}
					}
				}
			}
		}
	}
	if side := r.settled("y-positive"); side == "port" {
		o.Answers["y-positive"] = side
	}
}

// readResults reports whether there are enough to test her by.
func (r *reading) readResults(f File, w *Worked, lists []*printed.Table, from, to printed.Line) bool {
	figures := map[string]float64{}
	var lines []printed.Line
	for _, p := range r.pairsBetween(f.Book.Printed, from, to) {
		key, value := labelOf(results(), p)
		if _, again := figures[key]; key == "" || again {
			continue
		}
		if key == "lcg" {
			found, ok := r.frameOf(f, p, value)
			if value = found.fromAP(value, r.Vessel.Particulars.Lpp); !ok {
				continue
			}
		}
		// "Fore peak 12.5" is no draught, and a density among the tanks is not the sea's.
		if strings.HasPrefix(key, "draught") && value > 40 || key == waterKey && (value < 0.99 || value > 1.04) {
			continue
		}
		figures[key], lines = numeric.Tidy(value), append(lines, p.line)
	}
	if plain, given := figures[plainGMKey]; given {
		if _, corrected := figures["gm"]; !corrected {
			figures["gm"] = plain
		} else if _, solid := figures["gmSolid"]; !solid && plain != figures["gm"] {
			figures["gmSolid"] = plain
		}
	}
	w.Test.Condition.WaterDensity = cmp.Or(figures[waterKey], model.SeaWater)
	expected := &w.Test.Expected
	if text, err := json.Marshal(figures); err != nil || json.Unmarshal(text, expected) != nil {
		return false
	}
	for _, t := range f.Book.Printed.Tables {
		if t.Rows[0].Compare(from) > 0 && t.Rows[0].Compare(to) < 0 && expected.GZ == nil &&
			!slices.Contains(lists, t) {
			if expected.GZ = leversIn(t); expected.GZ != nil {
				r.used[t], w.Pages = true, w.Pages.With(t.Pages...)
			}
		}
	}
	if cmp.Or(expected.GM, expected.GMSolid, expected.DraughtAft, expected.DraughtMid) == nil && expected.GZ == nil {
		return false
	}
	for _, l := range lines {
		r.quote(f, l)
		w.Pages = w.Pages.With(l.Page)
	}
	return true
}

var curveLabels = sync.OnceValue(func() []label {
	return []label{
		labelled("heel", headers.OfAngle, "heel|angle|θ|φ|横倾角|横倾|крен|угол крена", "of|to|starboard|inclination"),
		labelled("gz", headers.OfLength, "gz|goz|righting lever|righting arm|复原力臂|静稳性力臂|плечо", "corrected|fluid|l"),
	}
})

// leversIn reads a GZ curve, whether it runs down or across, as far as the angles that a loading computer is held to.
func leversIn(t *printed.Table) (levers []model.Lever) {
	const greatest = 60
	across := [][]string{nil}
	down := make([][]string, len(t.Columns))
	for i, c := range t.Columns {
		across[0], down[i] = append(across[0], c.Heading), []string{c.Heading}
		for _, row := range t.Rows {
			down[i] = append(down[i], row.Cells[i])
		}
	}
	for _, row := range t.Rows {
		across = append(across, row.Cells)
	}
	for _, series := range [][][]string{across, down} {
		find := func(l label) []string {
			if at := slices.IndexFunc(series, func(cells []string) bool { return l.fits(cells[0]) }); at >= 0 {
				return series[at]
			}
			return nil
		}
		heels, arms := find(curveLabels()[0]), find(curveLabels()[1])
		if heels == nil && strings.Contains(series[0][len(series[0])-1], "°") {
			heels = series[0]
		}
		for i := 1; i < min(len(heels), len(arms)); i++ {
			heel, isHeel := numbers.Parse(heels[i])
			arm, isArm := numbers.Parse(arms[i])
			gz, ok := pair{label: arms[0], figure: arm}.value(headers.OfLength)
			if angle := heel.Value(numbers.Unknown); isHeel && isArm && ok && 0 < angle && angle <= greatest {
				levers = append(levers, model.Lever{Heel: angle, GZ: gz})
			}
		}
	}
	slices.SortFunc(levers, func(a, b model.Lever) int { return cmp.Compare(a.Heel, b.Heel) })
	return levers
}

// countFreeSurfaces follows a booklet that takes a tank's greatest free surface, whatever its level.
// The moment that is printed for the tank shows it.
func (r *reading) countFreeSurfaces(c *model.Condition, lists []*printed.Table) {
	const densityDoubt = 0.2 // a tank's density may be only the usual one
	moments := printedMoments(lists)
	for i, load := range c.Loads {
		space, _ := r.Vessel.Space(load.Space)
		if space == nil || space.Kind == model.Hold || load.Mass == nil || len(space.Table) == 0 {
			continue
		}
		density := *cmp.Or(load.Density, &space.Density)
		var byMass numeric.Table
		greatest := 0.0
		for _, row := range space.Table {
			byMass = append(byMass, [2]float64{row.Volume * density, row.Inertia * density})
			greatest = max(greatest, row.Inertia*density)
		}
		own := byMass.At(*load.Mass)
		if *load.Mass == 0 || *load.Mass > 0.98*byMass[len(byMass)-1][0] {
			own = 0
		}
		moment := cmp.Or(moments[headers.Key(space.Name)], moments[headers.Key(space.ID)])
		if miss := math.Abs(moment - greatest); miss < densityDoubt*greatest && miss < math.Abs(moment-own) {
			c.Loads[i].FreeSurface = model.GreatestFreeSurface
		}
	}
}

// printedMoments gives the free-surface moment in each row, by any name in it.
func printedMoments(lists []*printed.Table) map[string]float64 {
	vocabulary, moments := headers.NewVocabulary(nil, headers.FreeSurfaceMoment), map[string]float64{}
	for _, t := range lists {
		at := slices.IndexFunc(
			t.Columns,
			func(c printed.Column) bool { return vocabulary.Read(c.Heading).Quantity != "" },
		)
		for _, row := range t.Rows {
			if at < 2 {
				break
			}
			moment, _ := numbers.Parse(row.Cells[at])
			moments[headers.Key(row.Cells[0])] = moment.Value(numbers.Unknown)
			if _, isFigure := numbers.Parse(row.Cells[1]); !isFigure {
				moments[headers.Key(row.Cells[1])] = moment.Value(numbers.Unknown)
			}
		}
	}
	return moments
}
