package library

import (
	"cmp"
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// comparison lays two to four conditions side by side. The first is the one that the others are measured from.
type comparison struct {
	analyses                   []*stability.Analysis
	results, criteria, weights []line
	sameWeights                int // how many lines are left out of weights, being equal in all
}

// line is one figure in each of the conditions.
type line struct {
	label    words.Message
	unit     string
	decimals int
	values   []model.Figure
	statuses []model.Status // of a criterion
	over     []bool         // where a value is only a bound
}

// difference is from the first condition, and is not known where it would not show.
func (l line) difference(i int) (change model.Figure, differs bool) {
	first, value := l.values[0], l.values[i]
	if !first.Known || !value.Known {
		return model.Figure{}, first.Known != value.Known
	}
	if words.Fixed(value.Value-first.Value, l.decimals) == words.Fixed(0, l.decimals) {
		return model.Figure{}, false
	}
	return model.Known(value.Value - first.Value), true
}

func (l line) differs() bool {
	for i := range l.values {
		if _, differs := l.difference(i); differs {
			return true
		}
	}
	return false
}

func compare(ship *stability.Ship, entries []state.Entry) *comparison {
	c := &comparison{}
	for _, e := range entries {
		if a, err := e.Calculate(ship); err == nil {
			c.analyses = append(c.analyses, a)
		}
	}
	if len(c.analyses) < 2 {
		return nil
	}
	c.compareResults()
	c.compareCriteria()
	c.compareWeights(ship)
	return c
}

// decide finishes the verdicts that are still being checked. No figure changes.
func (c *comparison) decide(page *kit.Context) {
	if c == nil {
		return
	}
	for i, a := range c.analyses {
		page.Decide("compared-"+strconv.Itoa(i), a, func(decided *stability.Analysis, _ error) {
			c.analyses[i] = cmp.Or(decided, a)
		})
	}
}

func (c *comparison) compareResults() {
	add := func(label words.Message, unit string, decimals int, read func(*model.Result) model.Figure) {
		l := line{label: label, unit: unit, decimals: decimals}
		for _, a := range c.analyses {
			l.values = append(l.values, read(&a.Result))
		}
		c.results = append(c.results, l)
	}
	add(words.M("Displacement"), "t", 1, func(r *model.Result) model.Figure { return model.Known(r.Displacement) })
	add(words.M("Draught aft"), "m", 2, func(r *model.Result) model.Figure { return r.DraughtAft })
	add(words.M("Draught forward"), "m", 2, func(r *model.Result) model.Figure { return r.DraughtFwd })
	add(words.M("Trim by the stern"), "m", 2, func(r *model.Result) model.Figure { return r.TrimByStern })
	add(words.M("Heel to starboard"), "°", 1, func(r *model.Result) model.Figure { return r.Heel })
	add(words.M("KG, solid"), "m", 3, func(r *model.Result) model.Figure { return r.KG })
	add(words.M("Free-surface correction"), "m", 3, func(r *model.Result) model.Figure { return r.FreeSurfaceCorrection })
	add(words.M("label.gm"), "m", 3, func(r *model.Result) model.Figure { return r.GM })
	add(words.M("Greatest GZ"), "m", 3, func(r *model.Result) model.Figure { return r.MaxGZ })
	for _, a := range c.analyses {
		peak := &c.results[len(c.results)-1]
		peak.over = append(peak.over, a.Result.Landmarks().MaxGZ.Over)
	}
	add(words.M("Flooding angle"), "°", 1, func(r *model.Result) model.Figure { return r.FloodingAngle })
}

func (c *comparison) compareCriteria() {
	var ids []string
	for column, a := range c.analyses {
		for _, k := range a.Result.Criteria {
			i := slices.Index(ids, k.ID)
			if i < 0 {
				i, ids = len(ids), append(ids, k.ID)
				c.criteria = append(c.criteria, line{
					label: k.Name, unit: k.Unit.Symbol(), decimals: k.Decimals(),
					values: make([]model.Figure, len(c.analyses)), statuses: make([]model.Status, len(c.analyses)),
					over: make([]bool, len(c.analyses)),
				})
			}
			c.criteria[i].values[column], c.criteria[i].statuses[column] = k.Actual, k.Status
			c.criteria[i].over[column] = k.Over
		}
	}
}

// compareWeights matches loads by their space, and free weights by their name.
func (c *comparison) compareWeights(ship *stability.Ship) {
	var lines []line
	index := map[string]int{}
	lineFor := func(key, name string) *line {
		if _, ok := index[key]; !ok {
			index[key] = len(lines)
			lines = append(lines, line{
				label: words.M("%s", name), unit: "t", decimals: 1,
				values: slices.Repeat([]model.Figure{model.Known(0)}, len(c.analyses)),
			})
		}
		return &lines[index[key]]
	}
	for _, space := range ship.Spaces {
		lineFor("space "+space.ID, space.Name)
	}
	for column, a := range c.analyses {
		for _, load := range a.Result.Loads {
			lineFor("space "+load.Space, "").values[column].Value = load.Mass
		}
		for i, weight := range a.Weights.Free {
			if !a.Weights.IsLump(i) {
				lineFor("weight "+weight.Name, weight.Name).values[column].Value += weight.Mass
			}
		}
		if stow := a.Stow(); stow != nil {
			for _, lump := range stow.Lumps {
				l := lineFor(lump.Kind.Key, "")
				l.label, l.values[column].Value = lump.Kind, lump.Mass
			}
		}
	}
	all := len(lines)
	c.weights = slices.DeleteFunc(lines, func(l line) bool { return !l.differs() })
	c.sameWeights = all - len(c.weights)
}
