package main

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// design is a ship with her sample conditions, of which the first is the one that she opens with.
type design struct {
	vessel  model.Vessel
	samples []sample
}

// sample is a condition with the verdict that it is there to show.
type sample struct {
	file string
	// fails is a criterion that the loading must fail. With none it must pass.
	fails string
	model.Condition
}

func (d design) condition(s sample) model.Condition {
	c := s.Condition
	c.Vessel, c.WaterDensity = d.vessel.ID, cmp.Or(c.WaterDensity, model.SeaWater)
	c.Loads = amended(func(l *model.Load) { l.Locked = slices.Contains(inDailyUse, l.Space) }, c.Loads)
	return c
}

// inDailyUse are the tanks that feed the engines. They are locked, so that advice never drains them.
var inDailyUse = []string{"FOSET", "FOSER", "DAY", "SERP", "SERS", "SUMP", "BW"}

// test stores a sample in her vessel file, with answers that were not found by this program.
func (d *design) test(s sample, answers model.Expected) {
	c := d.condition(s)
	c.Format, c.Note = model.ConditionFormat, ""
	d.vessel.TestConditions = append(d.vessel.TestConditions, model.TestCondition{Condition: c, Expected: answers})
}

func judgedBy(c model.Condition, ruleSets ...string) model.Condition {
	c.Rules = ruleSets
	return c
}

// unmet lists the criteria that do not pass.
func unmet(r *model.Result) []string {
	var ids []string
	for _, c := range r.Criteria {
		if c.Status != model.Pass {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

// loads is a part of a loading.
type loads = []model.Load

func tonnes(mass float64, spaces ...string) loads {
	return each(model.Load{Mass: &mass}, spaces)
}

func filled(percent float64, spaces ...string) loads {
	return each(model.Load{Percent: &percent}, spaces)
}

// stowed is a dry cargo with its stowage factor in m³/t.
func stowed(stowageFactor float64, cargo ...loads) loads {
	return amended(func(l *model.Load) { l.StowageFactor = &stowageFactor }, cargo...)
}

func carrying(cargo model.Cargo, parts ...loads) loads {
	return amended(func(l *model.Load) { l.Cargo = cargo }, parts...)
}

func amended(change func(*model.Load), parts ...loads) loads {
	all := slices.Concat(parts...)
	for i := range all {
		change(&all[i])
	}
	return all
}

func each(load model.Load, spaces []string) loads {
	all := make(loads, len(spaces))
	for i, id := range spaces {
		load.Space = id
		all[i] = load
	}
	return all
}

// both gives the ids of pairs of tanks.
func both(pairs ...string) []string {
	var ids []string
	for _, id := range pairs {
		ids = append(ids, id+"P", id+"S")
	}
	return ids
}

// spread is a weight on the centreline that lies evenly between two stations.
func spread(name string, mass, aft, fwd, vcg float64) model.Weight {
	return model.Weight{Name: name, Mass: mass, LCG: numeric.Round((aft+fwd)/2, 3), VCG: vcg, Aft: &aft, Fwd: &fwd}
}

// lightship sums a weight estimate, whose items are also the distribution.
func lightship(items ...model.Weight) model.Lightship {
	var l model.Lightship
	for _, item := range items {
		l.Mass, l.LCG, l.VCG = l.Mass+item.Mass, l.LCG+item.Mass*item.LCG, l.VCG+item.Mass*item.VCG
		l.Distribution = append(l.Distribution, model.MassBlock{Aft: *item.Aft, Fwd: *item.Fwd, Mass: item.Mass})
	}
	l.Mass, l.LCG, l.VCG = numeric.Round(l.Mass, 1), numeric.Round(l.LCG/l.Mass, 3), numeric.Round(l.VCG/l.Mass, 3)
	return l
}

// cm rounds a length to the centimetre.
func cm(metres float64) float64 { return numeric.Round(metres, 2) }
