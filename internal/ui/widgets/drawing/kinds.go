package drawing

import (
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// hatching tells the kinds apart without their colours. Each is a path in a tile of 10 by 10.
var hatching = map[model.Kind]string{
	model.Hold:       "M2 2.5h1M7 7.5h1",
	model.CargoTank:  "M5 0V10",
	model.Ballast:    "M0 2.5h5M5 7.5h5",
	model.Fuel:       "M0 0L10 10M0 10L10 0",
	model.Diesel:     "M0 10L10 0",
	model.Lube:       "M0 0L10 10",
	model.FreshWater: "",
	model.Void:       "M0 5H10",
	model.Other:      "M3 5h4M5 3v4",
}

// kinds are those of her spaces.
func (s *Ship) kinds() []model.Kind {
	return slices.DeleteFunc(slices.Clone(model.Kinds), func(kind model.Kind) bool {
		return !slices.ContainsFunc(s.spaces, func(d *drawnSpace) bool { return d.Kind == kind })
	})
}

func writePatterns(m *chart.Markup, id string, kinds []model.Kind) {
	m.Raw("<defs>")
	for _, kind := range kinds {
		m.Raw(`<pattern id="`).Text(id).Raw("-").Raw(string(kind)).Raw(`" class="k-`).Raw(string(kind))
		m.Raw(`" width="10" height="10" patternUnits="userSpaceOnUse">`)
		endPath(startPath(m, "d-hatching", "").Raw(hatching[kind]))
		m.Raw("</pattern>")
	}
	m.Raw("</defs>")
}

// writeContents paints a path in a kind's colour, and again in its hatching.
func writeContents(m *chart.Markup, id string, kind model.Kind, path string) {
	if path == "" {
		return
	}
	endPath(startPath(m, "d-contents k-", string(kind)).Raw(path))
	if hatching[kind] != "" {
		m.Raw(`<path fill="url(#`).Text(id).Raw("-").Raw(string(kind)).Raw(`)" d="`).Raw(path).Raw(`"/>`)
	}
}

func (s *Ship) key(id string, l words.Language) g.Node {
	m := &chart.Markup{}
	m.Raw(`<ul class="sheet-key">`)
	for _, kind := range s.kinds() {
		writeContents(m.Raw(`<li><svg viewBox="0 0 30 20" aria-hidden="true">`), id, kind, "M0 0H30V20H0Z")
		m.Raw("</svg>").Text(l.T("kind." + string(kind))).Raw("</li>")
	}
	return m.Raw("</ul>")
}
