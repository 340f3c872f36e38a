package check

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Capacities checks a space's table. A stray is minor where the moment at stake is small.
func Capacities(space model.Space) []Finding {
	rows := space.Table
	if len(rows) == 0 {
		return nil
	}
	t := &table{name: words.M("%s", space.Name), describe: func(i int) words.Message {
		return words.M("sounding %s m", words.Fixed(rows[i].Sounding, -1))
	}}
	order := byTrim(len(rows), func(i int) (float64, float64) { return 0, rows[i].Sounding })[0]
	column := func(among []int, read func(model.CapacityRow) float64) run {
		return t.runOf(among, func(i int) (float64, float64) { return rows[i].Sounding, read(rows[i]) })
	}
	volume := func(r model.CapacityRow) float64 { return r.Volume }
	volumes := column(order, volume)
	for _, i := range volumes.fallers() {
		t.flag(volumes.rows[i], false, words.M("volume %s m³ is out of order: it must rise with the sounding", words.Fixed(volumes.y[i], 3)))
	}
	if volumes = column(order, volume); len(volumes.y) == 0 {
		return t.found
	}
	capacity := slices.Max(volumes.y)
	flag := func(r run, name words.Message, tolerance float64, matters func(row int, by float64) bool) {
		for _, s := range r.strays(func(int) float64 { return tolerance }) {
			value := r.y[slices.Index(r.rows, s.row)]
			t.flag(s.row, !matters(s.row, max(value-s.expected, s.expected-value)), strayed(name, value, s.expected, 3))
		}
	}
	flag(volumes, words.M("Volume"), 0.004*capacity+0.002, func(_ int, by float64) bool { return by > smallVolume })

	// The centre of a puddle wanders, and the surface of a pressed-up tank is printed as nothing.
	wet := slices.DeleteFunc(slices.Clone(order), func(i int) bool { return rows[i].Volume < 0.03*capacity })
	moment := func(row int, by float64) bool { return by*rows[row].Volume > smallMoment }
	flag(column(wet, func(r model.CapacityRow) float64 { return r.VCG }), words.M("VCG"), 0.08, moment)
	flag(column(wet, func(r model.CapacityRow) float64 { return r.TCG }), words.M("TCG"), 0.15, moment)
	flag(column(wet, func(r model.CapacityRow) float64 { return r.LCG }), words.M("LCG"), 0.5, moment)
	slack := slices.DeleteFunc(wet, func(i int) bool { return rows[i].Volume > 0.95*capacity })
	if inertias := column(slack, func(r model.CapacityRow) float64 { return r.Inertia }); len(inertias.y) > 0 && space.Kind != model.Hold {
		flag(inertias, words.M("Free-surface inertia"), 0.5*median(inertias.y)+1, func(_ int, by float64) bool { return by > smallInertia })
	}
	return t.found
}

// Below these, in m³ and m⁴, a slip in one row of one tank changes no verdict.
const smallVolume, smallMoment, smallInertia = 20, 50, 200
