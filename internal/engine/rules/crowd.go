package rules

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// crowdRule is how a rule has passengers stand.
// The mass is in kg, and the height is that of their centre over the deck.
type crowdRule struct {
	perSquareMetre, mass, height float64
	// highestFirst fills the decks from the top down, and not from the worst for heel.
	highestFirst bool
}

// crowd is her passengers on one side: the heeling moment and the rise of the vertical moment, in t·m.
type crowd struct {
	moment, rise float64
	working      []words.Message
	missing      words.Message
}

func (s Stability) crowd(habit crowdRule) crowd {
	p := s.Vessel.Passengers
	if p == nil {
		return crowd{missing: lacks("passengers")}
	}
	aboard := p.Count
	switch {
	case s.Condition.Passengers != nil:
		aboard = *s.Condition.Passengers
	case aboard == 0 && len(p.Crowding) > 0:
		aboard = p.Crowding[len(p.Crowding)-1].Passengers
	case aboard == 0:
		return crowd{missing: lacks("passengers.count")}
	}
	switch {
	case aboard == 0:
		return crowd{working: []words.Message{words.M("working.no-passengers")}}
	case len(p.Crowding) > 0:
		return tabulatedCrowd(p, habit, aboard)
	case len(p.Decks) == 0:
		return crowd{missing: lacks("passengers.decks")}
	case p.VCG == 0:
		return crowd{missing: lacks("passengers.vcg")}
	}
	return crowdOnDecks(p, habit, aboard)
}

// tabulatedCrowd holds the first row for fewer passengers and scales the last for more. Both err on the safe side,
// since those who come first take the outermost places.
func tabulatedCrowd(p *model.Passengers, habit crowdRule, aboard int) crowd {
	rows, count := p.Crowding, float64(aboard)
	scale := max(1, habit.mass/cmp.Or(p.PersonMass, habit.mass)) * max(1,
		count/max(1, float64(rows[len(rows)-1].Passengers)))
	c := crowd{
		moment: scale * readRows(len(rows), func(i int) (float64, float64) {
			return float64(rows[i].Passengers), rows[i].Moment
		}, count),
		rise: scale * readRows(len(rows), func(i int) (float64, float64) {
			return float64(rows[i].Passengers), rows[i].VerticalMoment
		}, count),
	}
	c.working = []words.Message{words.M("working.crowd-table", aboard, c.moment, c.rise)}
	return c
}

func crowdOnDecks(p *model.Passengers, habit crowdRule, aboard int) crowd {
	const tanOfLimit = 0.18
	decks := slices.Clone(p.Decks)
	slices.SortStableFunc(decks, func(a, b model.CrowdDeck) int {
		if habit.highestFirst {
			return cmp.Or(cmp.Compare(b.Z, a.Z), cmp.Compare(b.Y, a.Y))
		}
		return cmp.Compare(b.Y+tanOfLimit*b.Z, a.Y+tanOfLimit*a.Z)
	})
	var c crowd
	waiting := float64(aboard)
	for _, deck := range decks {
		standing := min(waiting, deck.Area*habit.perSquareMetre)
		mass := standing * habit.mass / 1000
		waiting, c.moment, c.rise = waiting-standing, c.moment+mass*deck.Y, c.rise+mass*(deck.Z+habit.height-p.VCG)
	}
	c.rise = max(0, c.rise)
	c.working = []words.Message{words.M("working.crowd-decks", float64(aboard)-waiting,
		aboard, habit.mass, habit.perSquareMetre, c.moment, c.rise)}
	return c
}
