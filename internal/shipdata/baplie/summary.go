package baplie

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/words"
)

// Totals are of the boxes for one port, or of all.
type Totals struct {
	Port                                  string
	Boxes, TEU, Empty, Reefers, Dangerous int
	Mass                                  float64
}

func (t *Totals) add(box *model.Container) {
	count := func(of *int, has bool) {
		if has {
			*of++
		}
	}
	t.Boxes, t.Mass = t.Boxes+1, t.Mass+box.Mass
	feet := cmp.Or(stowage.SizeOf(box.Type).Feet, 40-20*(box.Bay&1))
	count(&t.TEU, true)
	count(&t.TEU, feet >= 30)
	count(&t.Empty, box.Empty)
	count(&t.Reefers, box.Temperature != nil)
	count(&t.Dangerous, len(box.DangerousGoods) > 0)
}

// Message reads "Boxes: 642, of 12449.1 t".
func (t Totals) Message() words.Message { return words.M("Boxes: %d, of %.1f t.", t.Boxes, t.Mass) }

// ByPort adds up some boxes by their ports of discharge, the heaviest first.
func ByPort(boxes []model.Container) (ports []Totals, all Totals) {
	places := map[string]int{}
	for i := range boxes {
		port := boxes[i].DischargePort
		if _, listed := places[port]; !listed {
			places[port], ports = len(ports), append(ports, Totals{Port: port})
		}
		ports[places[port]].add(&boxes[i])
		all.add(&boxes[i])
	}
	slices.SortStableFunc(ports, func(a, b Totals) int { return cmp.Compare(b.Mass, a.Mass) })
	return ports, all
}

// Heading says what ship and passage a plan is for. It is zero for a list that has no heading.
func (p Plan) Heading() words.Message {
	part := func(m words.Message, text string) words.Message {
		if text == "" {
			return words.Message{}
		}
		return m
	}
	return words.Join(" · ", part(words.M("%s", p.Ship), p.Ship),
		part(words.M("voyage %s", p.Voyage.Number), p.Voyage.Number),
		part(words.M("leaving %s", p.Voyage.From), p.Voyage.From),
		part(words.M("next port %s", p.Voyage.To), p.Voyage.To), part(words.M("BAPLIE %s", p.Version), p.Version))
}

// OtherShip warns of a plan that names another ship. It is zero if the plan is hers, or if either has no name.
func (p Plan) OtherShip(v *model.Vessel) words.Message {
	if v == nil || p.Ship == "" || slices.ContainsFunc([]*model.Vessel{v, cmp.Or(v.Untranslated, v)},
		func(v *model.Vessel) bool { return bareName(v.Name) == bareName(p.Ship) }) {
		return words.Message{}
	}
	return words.M("This plan is for %s, and the vessel is %s. Check that it is the right file.", p.Ship, v.Name)
}

// bareName is a ship's name without its punctuation, or the letters that say what drives her.
func bareName(name string) string {
	parts := strings.Fields(Code(name))
	if len(parts) > 1 && slices.Contains([]string{"MV", "M/V", "M.V.", "MS", "M/S"}, parts[0]) {
		parts = parts[1:]
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, strings.Join(parts, ""))
}

// LooksLike reports a free weight that may be these same boxes, entered as one figure: by its name, or by its mass.
func (t Totals) LooksLike(w model.Weight) bool {
	named := words.Mentions(w.Name, "container", "box", "teu", "feu", "reefer", "集装箱", "货柜")
	return w.Mass > 0 && (named && w.NamedRole() != model.FixedRole || math.Abs(w.Mass-t.Mass) <= 0.01*t.Mass)
}
