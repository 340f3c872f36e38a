package report

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

// spaceName has the id too, since that is what the drawing shows.
func spaceName(space *spaces.Space) string {
	if space.Name == "" || space.Name == space.ID {
		return space.ID
	}
	return space.ID + " · " + space.Name
}

// weights lists the loading by kind, each with its subtotal.
func (w writer) weights(a *stability.Analysis) *widgets.Table {
	along := ruler.Of(a.Ship.Vessel)
	t := &widgets.Table{Name: w.T("Weights"), Head: []widgets.Column{
		{Title: w.T("Item")}, {Title: w.T("Filling"), Unit: "%"}, {Title: w.T("Density"), Unit: "t/m³"}, {Title: w.T("Mass"), Unit: "t"},
		widgets.PositionColumn(w.Language, along, "LCG"),
		{Title: "TCG", Unit: "m"}, {Title: "VCG", Unit: "m"}, {Title: w.T("Free-surface moment"), Unit: "t·m"},
	}}
	line := func(class, name string, r model.LoadResult) {
		cells := []string{name, blankOr(r.Percent, 1), blankOr(r.Density, 3), words.Fixed(r.Mass, 1), "", "", "", words.Fixed(r.FreeSurfaceMoment, 1)}
		if r.Mass != 0 {
			cells[4], cells[5], cells[6] = along.Figure(r.LCG, 3), words.Fixed(r.TCG, 3), words.Fixed(r.VCG, 3)
		}
		t.Add(class, cells...)
	}
	for _, group := range a.Groups() {
		for _, item := range group.Items {
			line("", w.itemName(a, item), item.LoadResult)
		}
		if name := w.T("kind." + string(group.Kind)); group.Kind == "" {
			line("subtotal", w.T("Other weights"), group.Total)
		} else {
			line("subtotal", name, group.Total)
		}
	}
	light, r := a.Ship.Vessel.Lightship, &a.Result
	line("subtotal", w.T("Lightship"), model.LoadResult{Mass: light.Mass, LCG: light.LCG, TCG: light.TCG, VCG: light.VCG})
	line("total", w.T("Displacement"), model.LoadResult{
		Mass: r.Displacement, LCG: r.LCG.Value, TCG: r.TCG.Value, VCG: r.KG.Value, FreeSurfaceMoment: a.Weights.FreeSurfaceMoment,
	})
	return t
}

// explainedWeights also says where the centres are measured from.
func (w writer) explainedWeights(a *stability.Analysis) g.Node {
	axes := w.Say(ruler.Of(a.Ship.Vessel).Note()) + " " + w.T("TCG is to starboard, and VCG above the baseline.")
	return g.Group{w.weights(a), widgets.Hint(axes)}
}

func (w writer) itemName(a *stability.Analysis, item stability.Item) string {
	if item.Space != "" {
		return spaceName(a.Ship.Space(item.Space))
	}
	return w.Say(item.Name)
}

func blankOr(value model.Figure, decimals int) string {
	if !value.Known {
		return ""
	}
	return words.Fixed(value.Value, decimals)
}

// soundings lists the tanks whose contents were read and not stated, with what the readings gave.
func (w writer) soundings(a *stability.Analysis) g.Node {
	read := slices.DeleteFunc(slices.Clone(a.Weights.Loads), func(l weights.Load) bool {
		return !l.Entry.IsReading() && l.Entry.Temperature == nil && l.Water == 0
	})
	if len(read) == 0 {
		return nil
	}
	t := &widgets.Table{Name: w.T("Soundings"), Head: []widgets.Column{
		{Title: w.T("Tank")}, {Title: w.T("Reading"), Text: true}, {Title: w.T("Level, upright"), Unit: "m"},
		{Title: w.T("Volume"), Unit: "m³"}, {Title: w.T("Density"), Unit: "t/m³"}, {Title: w.T("Mass"), Unit: "t"},
	}}
	for _, l := range read {
		t.Add("", spaceName(l.Space), w.reading(l), words.Fixed(l.Sounding, 3), words.Fixed(l.Volume, 1), words.Fixed(l.Density, 4), words.Fixed(l.Mass, 1))
	}
	return paper.Part(w.T("Soundings"), t)
}

func (w writer) reading(l weights.Load) string {
	var parts []string
	switch e := l.Entry; {
	case e.Sounding != nil:
		parts = append(parts, w.T("sounding %.3f m", *e.Sounding))
	case e.Ullage != nil:
		parts = append(parts, w.T("ullage %.3f m", *e.Ullage))
	case e.SensorHead != nil:
		parts = append(parts, w.T("sensor head %.3f m", *e.SensorHead))
	}
	if at := l.Entry.ReadAt; at != nil && l.Entry.IsReading() {
		parts = append(parts, w.Say(words.Heel(at.Heel)), w.Say(words.Trim(at.TrimByStern)))
	}
	if temperature := l.Entry.Temperature; temperature != nil {
		parts = append(parts, words.Fixed(*temperature, 1)+" °C")
	}
	if l.Water > 0 {
		parts = append(parts, w.T("oil.free-water")+" "+words.Fixed(l.Water, 1)+" m³")
	}
	return strings.Join(parts, " · ")
}

func tonnes(mass float64) string { return words.Fixed(mass, 1) + " t" }
