package rules

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

const timberID = "imo-timber"

// imoTimber is the 2008 IS Code, part A 3.3. It stands in for the general criteria only under a full stow.
var imoTimber = Set{
	ID: timberID, Prefix: "timber", Icing: model.IMOIcing, Timber: StowCredit{Height: 1, Volume: 0.75}, Judge: timber,
}

func timber(s Stability) Judgement {
	gm := s.initialGM("gm", "A 3.3.2.3", 0.10)
	gm.Caveat = words.M("caveat.timber-gm")
	j := s.withWeatherNote(Judgement{Criteria: []model.Criterion{
		s.area("area-to-40", "A 3.3.2.1", 0.08, 0, 40),
		s.greatestLever("max-gz", "A 3.3.2.2", 0.25, 0),
		gm,
	}})
	if !s.carriesTimber() {
		return s.withGeneral(j, s.Weights.Cover.Shortfall())
	}
	if advised := 0.03 * s.Vessel.Particulars.Breadth; s.GM > advised {
		j.Warnings = append(j.Warnings, model.Warn(model.Note, "timber-stiff", s.GM, advised))
	}
	return j
}

// carriesTimber reports a deck stow that earns the easier criteria.
func (ship *Ship) carriesTimber() bool { return ship.Weights.Cover.IsFull() }
