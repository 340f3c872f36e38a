package slips

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
)

// Loading is a condition that has been weighed and floated.
type Loading struct {
	Condition model.Condition
	Method    model.Method
	Rules     []string // the ids of its rule sets
	Weights   *weights.Weights
	Floating  *buoyancy.Floating
}

func (l *Loading) readsTables() bool { return l.Method == model.BookletMethod }

func (l *Loading) usesHull() bool { return l.Method == model.DirectMethod }

func (l *Loading) isDamaged() bool { return len(l.Condition.Damage) > 0 }

func (l *Loading) isSurveyed() bool { return l.Condition.Survey != nil }

func (l *Loading) isIced() bool { return l.Condition.Icing }

func (l *Loading) judgedBy(ids ...string) bool {
	return slices.ContainsFunc(ids, func(id string) bool { return slices.Contains(l.Rules, id) })
}

func (l *Loading) feelsWind() bool {
	return l.isIced() || l.Condition.Lifting != nil && l.Condition.Lifting.Method == model.WeatherLift ||
		l.judgedBy("imo-weather", "imo-timber", "cn-1960", "cn-2020", "naval-wind")
}

// needsDeckEdge is false only where nothing but the general criteria is judged.
func (l *Loading) needsDeckEdge() bool {
	return l.isDamaged() || slices.ContainsFunc(l.Rules, func(id string) bool { return id != "imo-general" })
}

// spacesUsed are those that hold something, are read by a gauge, count a free surface or are open to the sea.
func (l *Loading) spacesUsed() []string {
	ids := make([]string, 0, len(l.Weights.Loads))
	for _, load := range l.Weights.Loads {
		if load.Mass != 0 || load.Entry.FreeSurface != "" || reading(load.Entry) > 0 {
			ids = append(ids, load.Space.ID)
		}
	}
	for _, opened := range l.Condition.Damage {
		if !slices.Contains(ids, opened.Space) {
			ids = append(ids, opened.Space)
		}
	}
	return ids
}

// Each method borrows the other's flooding angle where it has none of its own.
func (c *Checker) readsFloodingTable(l *Loading) bool {
	floods := func(o model.Opening) bool { return !o.Weathertight }
	return c.Tables != nil && !c.Tables.Flooding.IsEmpty() && !l.isDamaged() &&
		(l.readsTables() || !slices.ContainsFunc(c.Vessel.Openings, floods))
}

func (c *Checker) readsDeckEdgeTable(l *Loading) bool {
	return l.readsTables() && l.needsDeckEdge() && !c.Tables.DeckEdge.IsEmpty()
}

func (c *Checker) readsWindageTable(l *Loading) bool {
	return c.Tables != nil && len(c.Vessel.Booklet.Windage) > 0 && l.feelsWind() &&
		(l.readsTables() || len(c.Vessel.Windage) == 0)
}

func (c *Checker) usesProfile(l *Loading) bool { return l.feelsWind() && !c.readsWindageTable(l) }

func (c *Checker) judgesStrength(l *Loading) bool {
	return c.Vessel.StrengthLimits != nil && !l.isDamaged()
}

// The keys by which a loading enters the booklet's tables.
func (c *Checker) displacementOf(l *Loading) float64 {
	return l.Weights.Mass * c.Vessel.Booklet.Density / l.Weights.WaterDensity
}

func draughtOf(l *Loading) float64 { return l.Floating.Upright.DraughtMid }

// byRowsRead makes a loading lean on a finding in a row only if it reads that row.
func byRowsRead(found []Finding, t booklet.Table, key func(*Loading) float64, trimOf func(row int) float64) []Finding {
	for i, f := range found {
		if f.Row < 0 {
			continue
		}
		isRead := func(s booklet.Share) bool {
			return math.Abs(s.Weight) > 1e-6 && (s.Index == f.Row || f.Last != f.Row && s.Trim == trimOf(f.Row))
		}
		found[i].leans = func(l *Loading) bool {
			return slices.ContainsFunc(t.Shares(l.Floating.Upright.TrimByStern, key(l)), isRead)
		}
	}
	return found
}

// neighbours are the nearest keys below and above one. A reading between them uses its row.
func neighbours[T any](rows []T, key func(T) float64, row int) bounds {
	b, own := unbounded, key(rows[row])
	for _, r := range rows {
		if k := key(r); k < own {
			b.low = max(b.low, k)
		} else if k > own {
			b.high = min(b.high, k)
		}
	}
	return b
}
