package rules

import "plimsoll/internal/engine/model"

// general is the 2008 IS Code, part A 2.2.
func general(s Stability) Judgement {
	return Judgement{Criteria: []model.Criterion{
		s.area("area-to-30", "A 2.2.1", 0.055, 0, 30),
		s.area("area-to-40", "A 2.2.1", 0.090, 0, 40),
		s.area("area-30-to-40", "A 2.2.1", 0.030, 30, 40),
		s.greatestLever("gz-from-30", "A 2.2.2", 0.20, 30),
		s.peakAngle("max-gz-angle", "A 2.2.3", 25),
		s.initialGM("gm", "A 2.2.4", 0.15),
	}}
}
