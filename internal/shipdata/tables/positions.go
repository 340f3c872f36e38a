package tables

import (
	"math"
	"slices"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// axisReader brings positions to the project's axes: forward from the aft perpendicular, and to starboard.
type axisReader struct {
	*rowSet
	length   float64 // between perpendiculars, or 0 if it was not given
	cautious bool    // asks for an origin that would otherwise be assumed
}

func (r *axisReader) lpp() float64 {
	if !(r.length > 0) {
		r.fail(files.Question{
			Flag: "lpp", Form: "METRES",
			Ask: words.M("What is her length between perpendiculars? This table cannot be read without it."),
		})
	}
	return r.length
}

func originName(origin headers.Origin) string { return [...]string{"", "ap", "midship", "fp"}[origin] }

func directionName(d headers.Direction) string {
	return [...]string{"port", "aft", "", "forward", "starboard"}[d-headers.Port]
}

// evidence is what the figures themselves show of origin and sign.
type evidence struct {
	origin finding
	// positive is asked only where the origin is midship.
	positive func(originStated bool) finding
}

// senseOf is what a block's heading, or else its notes, say of a quantity's origin and sign along the ship.
func (b *block) senseOf(q headers.Quantity) headers.Sense {
	var sense headers.Sense
	if column := b.Find(q); column != nil && column.Positive.Across() == 0 {
		sense = column.Sense
	}
	if b.noted == nil {
		b.noted = new(senseAlong(b.notes))
	}
	if sense.Origin != headers.NoOrigin && b.noted.Origin != headers.NoOrigin && sense.Origin != b.noted.Origin ||
		b.noted.Positive.Across() != 0 {
		return sense
	}
	return sense.Or(*b.noted)
}

// statedSense is the first that any block gives for any of the series.
func (r *axisReader) statedSense(all ...series) (sense headers.Sense) {
	for _, b := range r.blocks {
		for _, s := range all {
			if b.Has(s.quantity) {
				sense = sense.Or(b.senseOf(s.quantity))
			}
		}
	}
	return sense
}

// fromAP turns positions along the ship that share a convention into metres forward of the aft perpendicular.
// prefix begins the flags of a second convention in one table.
func (r *axisReader) fromAP(prefix string, shown evidence, all ...series) {
	defer restoreFramed(slices.Clone(all))
	all = slices.DeleteFunc(all, series.isEmpty)
	if len(all) == 0 || r.err != nil {
		return
	}
	label, said := all[0].quantity.Label(), r.statedSense(all...)
	askOrigin := originQuestion(prefix, label)
	askPositive := files.Question{Flag: prefix + "x-positive",
		Ask: words.M("Which way is %s positive?", label), Choices: []files.Choice{
			files.Offer("forward", words.M("Forward")), files.Offer("aft", words.M("Aft")),
		}}
	if said.Origin != headers.NoOrigin {
		shown.origin = stated(originName(said.Origin))
	}
	origin := r.settle(askOrigin, shown.origin)
	_, originChosen := r.answer(askOrigin)
	_, positiveChosen := r.answer(askPositive)
	positive := "forward"
	signed := signedValues(all)
	if largest(signed) > 0 && (origin != "ap" || said.Positive == headers.Aft || median(signed) < 0 || positiveChosen) {
		positive = r.settle(askPositive, r.positiveAlong(origin, said, median(signed), shown, all[0].quantity))
	}
	for _, s := range all {
		r.signByLetters(s, headers.Direction.Along)
		for i, rec := range r.records {
			own, from, towards := rec.senseOf(s.quantity), origin, positive
			if own.Origin != headers.NoOrigin && !originChosen {
				from = originName(own.Origin)
			}
			if own.Positive != headers.NoDirection && !positiveChosen {
				towards = directionName(own.Positive)
			}
			if towards == "aft" && s.letters[i] == headers.NoDirection {
				s.values[i] = -s.values[i]
			}
			switch from {
			case "midship":
				s.values[i] += r.lpp() / 2
			case "fp":
				s.values[i] += r.lpp()
			}
		}
	}
}

func originQuestion(prefix string, label words.Message) files.Question {
	return files.Question{Flag: prefix + "origin",
		Ask: words.M("Where is %s measured from?", label), Choices: []files.Choice{
			files.Offer("ap", words.M("The aft perpendicular")), files.Offer("midship", words.M("Midship")),
			files.Offer("fp", words.M("The forward perpendicular")),
		}}
}

func (r *axisReader) positiveAlong(
	origin string, said headers.Sense, usual float64, shown evidence, q headers.Quantity,
) finding {
	inside := words.M("only so do the positions fall within the ship")
	column := r.blocks[0].Find(q)
	switch {
	case said.Positive != headers.NoDirection:
		return stated(directionName(said.Positive))
	case origin == "fp" && usual > 0:
		return proven("aft", inside)
	case origin == "fp":
		return proven("forward", inside)
	case origin == "ap" && usual > -overhang:
		return proven("forward", inside)
	case origin == "ap":
		return finding{}
	case shown.positive != nil:
		if found := shown.positive(said.Origin != headers.NoOrigin); found.value != "" {
			return found
		}
	}
	if column != nil && isEastern(column.Text) && said.Origin != headers.NoOrigin {
		return assumed("forward", words.M("Chinese and Russian booklets count so"))
	}
	return finding{}
}

// signedValues are the figures that have no letter to say their side.
func signedValues(all []series) (values []float64) {
	for _, s := range all {
		for i, value := range s.values {
			if !blank(value) && s.letters[i] == headers.NoDirection {
				values = append(values, value)
			}
		}
	}
	return values
}

// signByLetters gives each figure that has a letter its sign. In such a column, a figure without one has lost it.
func (r *axisReader) signByLetters(s series, sign func(headers.Direction) float64) {
	lettered := map[*block]bool{}
	for i, letter := range s.letters {
		if letter == headers.NoDirection {
			continue
		}
		if lettered[r.records[i].block] = true; sign(letter) == 0 {
			r.failAt(i, words.M("the letter by %s is not a direction that it can have", s.quantity.Label()))
		}
		s.values[i] = math.Abs(s.values[i]) * sign(letter)
	}
	for i, value := range s.values {
		if s.letters[i] == headers.NoDirection && lettered[r.records[i].block] && math.Abs(value) > 0 {
			r.failAt(i, words.M("%s has no letter for its side, as the other rows have", s.quantity.Label()))
		}
	}
}

// overhang is how far abaft the aft perpendicular the centre of anything may lie, in metres.
const overhang = 8

// scatterEvidence judges the origin of things that may lie anywhere in the ship, such as tanks.
func (r *axisReader) scatterEvidence(s series) evidence {
	low, high, lettered := 0.0, 0.0, false
	for i, value := range s.values {
		if letter := s.letters[i].Along(); letter != 0 {
			value, lettered = math.Abs(value)*letter, true
		}
		if !blank(value) {
			low, high = min(low, value), max(high, value)
		}
	}
	beyondHalf := r.length > 0 && high > 0.56*r.length
	abaft := low < -max(0.05*r.length, 0.08*high) && (r.length > 0 || low < -overhang || high < 4*overhang)
	switch {
	case beyondHalf && !abaft:
		return evidence{origin: proven("ap", words.M("some lie further than half her length from it"))}
	case beyondHalf, r.length > 0 && low < -0.56*r.length:
	case lettered:
		return evidence{origin: assumed("midship", words.M("the figures are marked F and A"))}
	case !abaft && low >= -high && !r.cautious:
		return evidence{origin: assumed("ap", words.M("the file does not say, and no figure speaks against it"))}
	}
	return evidence{}
}
