package drawing

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets/chart"
)

// tier is spaces that do not overlap in their view, so that all of one kind can share a path.
type tier struct {
	kinds []kindGroup
	patch func(*drawnSpace) *patch
	empty string // the markup of their outlines
}

type kindGroup struct {
	kind   model.Kind
	spaces []*drawnSpace
}

// stack puts each space in the tier above all those before it that it overlaps.
func stack(order []*drawnSpace, patchOf func(*drawnSpace) *patch) []tier {
	var layers [][]*drawnSpace
	for _, d := range order {
		b, level := patchOf(d).box, len(layers)
		overlaps := func(o *drawnSpace) bool { return b.shared(patchOf(o).box) > 0.02*b.area() }
		for level > 0 && !slices.ContainsFunc(layers[level-1], overlaps) {
			level--
		}
		if level == len(layers) {
			layers = append(layers, nil)
		}
		layers[level] = append(layers[level], d)
	}
	tiers := make([]tier, len(layers))
	for i, layer := range layers {
		var m chart.Markup
		for _, kind := range model.Kinds {
			group := kindGroup{kind, slices.DeleteFunc(slices.Clone(layer), func(d *drawnSpace) bool { return d.Kind != kind })}
			if len(group.spaces) == 0 {
				continue
			}
			startPath(&m, "d-space k-", string(kind))
			for _, d := range group.spaces {
				m.Raw(patchOf(d).path)
			}
			endPath(&m)
			tiers[i].kinds = append(tiers[i].kinds, group)
		}
		tiers[i].empty, tiers[i].patch = m.String(), patchOf
	}
	return tiers
}

func startPath(m *chart.Markup, class, more string) *chart.Markup {
	return m.Raw(`<path class="`).Raw(class).Raw(more).Raw(`" d="`)
}

func endPath(m *chart.Markup) { m.Raw(`"/>`) }

func writeText(m *chart.Markup, class string, at XY, text string) {
	m.Raw(`<text class="`).Raw(class).Raw(`"`).Attr("x", at.X).Attr("y", at.Y).Raw(">").Text(text).Raw("</text>")
}
