package headers

import (
	"cmp"
	"strings"
	"sync"
)

// Origin is where positions along the ship are measured from.
type Origin int

// The origins.
const (
	NoOrigin Origin = iota
	AftPerpendicular
	Midship
	ForwardPerpendicular
)

// Direction is a way along or across the ship.
type Direction int

// The directions. Opposites have opposite signs.
const (
	NoDirection Direction = 0
	Forward     Direction = 1
	Aft         Direction = -1
	Starboard   Direction = 2
	Port        Direction = -2
)

// Along is 1 for forward, −1 for aft, and otherwise 0.
func (d Direction) Along() float64 { return float64(d % 2) }

// Across is 1 for starboard, −1 for port, and otherwise 0.
func (d Direction) Across() float64 { return float64(int(d) / 2) }

var origins = sync.OnceValue(func() Glossary[Origin] {
	return Glossary[Origin]{}.
		Add(AftPerpendicular, "ap|app|aft perp|aft perpendicular|after perpendicular|from aft|"+
			"from stern|кп|кормового перпендикуляра|尾垂线|艉垂线|距尾|距艉").
		Add(Midship, "midship|midships|amidship|amidships|mid|ms|миделя|мидель|舯|船中|距中").
		Add(ForwardPerpendicular,
			"fp|fpp|fwd perp|fore perpendicular|forward perpendicular|нп|носового перпендикуляра|首垂线|艏垂线")
})

var directions = sync.OnceValue(func() Glossary[Direction] {
	return Glossary[Direction]{}.
		Add(Forward, "fwd|forward|forwards|fore|ford|bow|head|нос|носу|首|艏|前").
		Add(Aft, "aft|abaft|astern|stern|корма|корму|尾|艉|后").
		Add(Starboard, "starboard|stbd|stb|sb|пр б|правый|右").
		Add(Port, "port|ps|лб|левый|左")
})

// Letter reads the F, A, P or S that stands by a figure, or the word in full.
func Letter(text string) Direction {
	switch Key(text) {
	case "f", "h": // Cyrillic Н, for the bow, folds to h
		return Forward
	case "a", "k":
		return Aft
	case "s":
		return Starboard
	case "p":
		return Port
	}
	direction, _ := directions().Whole(strings.TrimLeft(text, "船中舯"))
	return direction
}

// Sense is what a heading or a title says of origin and sign.
type Sense struct {
	Origin   Origin
	Positive Direction
}

// SenseOf reads "from midship, + fwd", "aft of FP" or "trim (-ve by stern)".
// It gives no direction where the signs cannot surely be tied to theirs.
func SenseOf(text string) Sense { return takeSense(text, tokens(text)) }

func takeSense(text string, tokens []string) Sense {
	var s Sense
	s.Origin, _ = origins().take(tokens)
	for r := range runs(tokens) {
		if direction, ok := directions()[r.text]; ok {
			clear(tokens[r.from:r.to])
			if s.Positive == NoDirection {
				s.Positive = direction
			}
		}
	}
	if s.Positive == NoDirection {
		s.Positive = letterWithPlus(text)
	} else if positive, stated := tieSigns(text); stated {
		s.Positive = positive
	}
	return s
}

// NamesDirection reports a text that has a word for one.
func NamesDirection(text string) bool { return len(directionsIn(plainSigns(text))) > 0 }

// letterWithPlus reads "(+F/-A)" or "[A+ F-]".
func letterWithPlus(text string) Direction {
	compact := "," + strings.ReplaceAll(text, " ", "") + ","
	for _, letter := range []string{"F", "A", "S", "P"} {
		for _, edge := range "()[]/," {
			if strings.Contains(compact, "+"+letter+string(edge)) ||
				strings.Contains(compact, string(edge)+letter+"+") {
				return Letter(letter)
			}
		}
	}
	return NoDirection
}

// Or fills in what a sense lacks from another.
func (s Sense) Or(other Sense) Sense {
	return Sense{cmp.Or(s.Origin, other.Origin), cmp.Or(s.Positive, other.Positive)}
}

// SideIn reads the side in a name such as "DB 2 (P)", "WBT 3S" or "Танк №1 ЛБ".
func SideIn(name string) Direction {
	all := tokens(name)
	for r := range runs(all) {
		if direction := directions()[r.text]; direction.Across() != 0 {
			return direction
		}
	}
	if len(all) > 1 || len(all) == 1 && strings.ContainsAny(all[0], "0123456789") {
		last := all[len(all)-1]
		if letter := Letter(last[strings.LastIndexAny(last, "0123456789")+1:]); letter.Across() != 0 {
			return letter
		}
	}
	return NoDirection
}
