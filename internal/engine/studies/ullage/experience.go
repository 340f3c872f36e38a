package ullage

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// The bounds of API MPMS 17.9.
const (
	mostVoyages   = 20
	fewestVoyages = 5
	grossError    = 0.02
	band          = 0.003
)

// Experience is how her own figures have compared with the shore's.
type Experience struct {
	// Factor needs five voyages that qualify. The ship's figure is divided by it.
	Factor  model.Figure `json:"factor,omitzero"`
	Mean    model.Figure `json:"meanRatio,omitzero"`
	Used    int          `json:"used"`
	Voyages []Voyage     `json:"voyages"`
}

// Voyage is a past one of the same operation.
type Voyage struct {
	model.PastVoyage
	// Index is its place among the condition's voyages.
	Index int          `json:"-"`
	Ratio model.Figure `json:"ratio,omitzero"`
	// LeftOut says why it does not count.
	LeftOut words.Message `json:"leftOut,omitzero"`
}

// Past are the voyages before this one.
func (e Experience) Past() []Voyage {
	return slices.DeleteFunc(slices.Clone(e.Voyages), func(v Voyage) bool { return v.Present })
}

// Filed reports that the present voyage is in the table.
func (e Experience) Filed() bool { return len(e.Past()) < len(e.Voyages) }

// experienceOf knows the present voyage by its mark, or by its number.
func experienceOf(past []model.PastVoyage, discharge bool, number string) Experience {
	e := Experience{Voyages: []Voyage{}}
	for i, voyage := range past {
		if voyage.Discharge == discharge {
			voyage.Present = voyage.Present || number != "" && voyage.Name == number
			ship, shore := numeric.Or(voyage.Ship, math.NaN()), numeric.Or(voyage.Shore, math.NaN())
			e.Voyages = append(e.Voyages, Voyage{PastVoyage: voyage, Index: i, Ratio: model.Known(ship / shore)})
		}
	}
	e.leaveOut(words.M("ullage.lacks-figure"), func(v Voyage) bool { return !v.Ratio.Known })
	e.leaveOut(words.M("ullage.present"), func(v Voyage) bool { return v.Present })
	excess := e.Used - mostVoyages
	e.leaveOut(words.M("ullage.too-old", mostVoyages), func(Voyage) bool { excess--; return excess >= 0 })
	const noise = 1e-12
	e.Mean = e.leaveOut(words.M("ullage.gross-error"), func(v Voyage) bool {
		return math.Abs(v.Ratio.Value-1) > grossError+noise
	})
	factor := e.leaveOut(words.M("ullage.outside-band"), func(v Voyage) bool {
		return math.Abs(v.Ratio.Value/e.Mean.Value-1) > band+noise
	})
	if e.Used >= fewestVoyages {
		e.Factor = model.Known(numeric.Round(factor.Value, 4))
	}
	return e
}

// leaveOut drops some of the voyages that still count, and gives the ratio of the sums of the rest.
func (e *Experience) leaveOut(why words.Message, drops func(Voyage) bool) model.Figure {
	var ship, shore float64
	e.Used = 0
	for i, voyage := range e.Voyages {
		switch {
		case !voyage.LeftOut.IsZero():
		case drops(voyage):
			e.Voyages[i].LeftOut = why
		default:
			ship, shore, e.Used = ship+*voyage.Ship, shore+*voyage.Shore, e.Used+1
		}
	}
	return model.Known(ship / shore)
}
