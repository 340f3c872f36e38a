package advice

import (
	"slices"

	"plimsoll/internal/words"
)

// Summary is the answer in one sentence.
func (advice *Advice) Summary() words.Message {
	switch {
	case advice.Met:
		return words.M("advice.met." + string(advice.Goal))
	case advice.Room != nil && advice.Room.More == 0:
		return words.M("advice.no-room", advice.Room.name)
	case advice.Room != nil:
		return words.M("advice.room", advice.Room.name, advice.Room.More)
	case advice.Lift != nil:
		return advice.Lift.Summary()
	case len(advice.Proposals) == 0:
		return words.M("advice.none")
	case advice.Proposals[0].OnlyLowersG:
		return words.M("advice.found.lower-g")
	}
	return words.M("advice.found." + string(advice.Goal))
}

// Title reads "By ballast: 85.4 t".
func (p Proposal) Title() (title words.Message) {
	switch p.Means {
	case ByClearingIce:
		title = words.M("advice.by-clearing")
	case ByMoving:
		title = words.M("advice.by-moving", p.Moved)
	case ByLanding:
		title = words.M("advice.by-landing", p.Landed)
	default:
		return words.M("advice.by-"+string(p.Means), p.Tonnes)
	}
	if p.Tonnes > 0 {
		return words.M("advice.with-ballast", title)
	}
	return title
}

// Notes say what stops the loading, and anything else that goes with the figure.
func (room *Room) Notes() []words.Message {
	notes := []words.Message{words.M("advice.stopped-by", room.Why)}
	if room.Least > 0 {
		notes = append(notes, words.M("advice.at-least", room.Least))
	}
	if !room.Caveat.IsZero() {
		notes = append(notes, room.Caveat)
	}
	return notes
}

// Tanks lists those that it changes, in the order in which they are worked.
func (p Proposal) Tanks() (ids []string) {
	for _, move := range p.Moves {
		for _, id := range [2]string{move.From, move.To} {
			if id != "" && !slices.Contains(ids, id) {
				ids = append(ids, id)
			}
		}
	}
	return ids
}
