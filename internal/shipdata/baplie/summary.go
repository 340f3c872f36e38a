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

// SameCargo parts some free weights into those that may be these same boxes, and the others. A weight is suspected by
// its name, or because it has their mass: alone, with those of like names, or with all that is not the ship's own.
func SameCargo(weights []model.Weight, boxes []model.Container) (alike, others []model.Weight) {
	total, names := 0.0, map[string]bool{}
	for i := range boxes {
		box := &boxes[i]
		total, names[box.ID], names[stowage.CellOf(box).String()] = total+box.Mass, true, true
		names[written(stowage.CellOf(box))] = true
	}
	delete(names, "")
	family := func(w model.Weight) string {
		letters := strings.FieldsFunc(strings.ToLower(w.Name), func(r rune) bool { return !unicode.IsLetter(r) })
		return append(letters, "")[0]
	}
	byFamily, loose := map[string]float64{}, 0.0
	for _, w := range weights {
		if byFamily[family(w)] += w.Mass; w.NamedRole() != model.FixedRole {
			loose += w.Mass
		}
	}
	isTheirs := func(mass float64) bool { return math.Abs(mass-total) <= 0.01*total }
	hasFamily := slices.ContainsFunc(weights, func(w model.Weight) bool {
		return isTheirs(w.Mass) || isTheirs(byFamily[family(w)])
	})
	for _, w := range weights {
		named := words.Mentions(w.Name, "container", "box", "teu", "feu", "reefer", "集装箱", "货柜")
		if w.Mass > 0 && (names[Number(w.Name)] || isTheirs(w.Mass) || isTheirs(byFamily[family(w)]) ||
			w.NamedRole() != model.FixedRole && (named || !hasFamily && isTheirs(loose))) {
			alike = append(alike, w)
		} else {
			others = append(others, w)
		}
	}
	return alike, others
}
