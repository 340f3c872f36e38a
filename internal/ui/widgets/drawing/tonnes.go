package drawing

import (
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// bay is a cargo space that the profile shows, with those that lie abreast of it and so are hidden.
type bay struct {
	box    box
	spaces []int
}

func (s *Ship) findBays() {
	for _, d := range s.spaces {
		if d.carriesCargo() && d.inProfile && s.bayAround(d, 0.8) == nil {
			s.bays = append(s.bays, bay{box: d.profile.box})
		}
	}
	for _, d := range s.spaces {
		if b := s.bayAround(d, 0.5); b != nil && d.carriesCargo() {
			b.spaces = append(b.spaces, d.index)
		}
	}
}

// bayAround is the bay that covers most of a space, if one covers more than a share of it.
func (s *Ship) bayAround(d *drawnSpace, share float64) (found *bay) {
	most := share * d.profile.box.area()
	for i := range s.bays {
		if covered := s.bays[i].box.shared(d.profile.box); covered > most {
			found, most = &s.bays[i], covered
		}
	}
	return found
}

// drawTonnes writes each bay's cargo low in it, clear of the load line, and as large as will fit.
func (s *Ship) drawTonnes(m *chart.Markup, fills []fill) {
	for _, b := range s.bays {
		mass := 0.0
		for _, index := range b.spaces {
			mass += fills[index].mass
		}
		if mass > 0 {
			writeTonnes(m, b.box, b.box.bottom-0.36*b.box.height(), mass)
		}
	}
}

// writeTonnes centres a mass across a box. It drops the unit, and then the figure, if there is no room.
func writeTonnes(m *chart.Markup, room box, y, mass float64) {
	const largest, withUnit, smallest = 26, 20, 12
	text := words.Fixed(mass, 0)
	if mass < 9.95 {
		text = words.Fixed(mass, 1)
	}
	fitting := func(text string) float64 { return min(largest, room.height(), 0.9*room.width()/chart.TextWidth(text)) }
	if fitting(text+" t") >= min(withUnit, fitting(text)) {
		text += " t"
	}
	if size := fitting(text); size >= smallest {
		m.Raw(`<text class="d-tonnes"`).Attr("x", room.centre().X).Attr("y", y).Attr("font-size", size)
		m.Raw(">").Text(text).Raw("</text>")
	}
}
