package rules

import "plimsoll/internal/engine/model"

const generalID = "imo-general"

// imoGeneral is the 2008 IS Code, part A 2.2.
var imoGeneral = Set{ID: generalID, Icing: model.IMOIcing, Judge: func(s Stability) Judgement {
	return Judgement{Criteria: append(s.generalCurve(), s.initialGM("gm", "A 2.2.4", 0.15))}
}}

func (s Stability) generalCurve() []model.Criterion {
	return append(make([]model.Criterion, 0, 6), // with room for GM
		s.area("area-to-30", "A 2.2.1", 0.055, 0, 30),
		s.area("area-to-40", "A 2.2.1", 0.090, 0, 40),
		s.area("area-30-to-40", "A 2.2.1", 0.030, 30, 40),
		s.greatestLever("gz-from-30", "A 2.2.2", 0.20, 30),
		s.peakAngle("max-gz-angle", "A 2.2.3", 25),
	)
}

// withGeneral adds the general criteria to a rule set that may not stand in for them, and says why.
func (s Stability) withGeneral(j Judgement, why model.Warning) Judgement {
	j.Warnings = append(j.Warnings, why)
	if !s.judgedBy(generalID) {
		for _, c := range imoGeneral.Judge(s).Criteria {
			c.ID = "general-" + c.ID
			j.Criteria = append(j.Criteria, c)
		}
	}
	return j
}

// withGeneralNote reminds the user that a rule set adds to the general criteria, and does not stand in for them.
func (s Stability) withGeneralNote(j Judgement) Judgement {
	if !s.judgedBy(generalID) && !s.judgedBy(supplyID) {
		j.Warnings = append(j.Warnings, model.Warn(model.Caution, "general-not-chosen"))
	}
	return j
}
