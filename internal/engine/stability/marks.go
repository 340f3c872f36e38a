package stability

import (
	"cmp"

	"plimsoll/internal/engine/buoyancy/booklet"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Mark is the load line that a condition is judged by. A timber mark that she has not earned gives way to the
// ordinary mark of the same season.
func (s *Ship) Mark(condition model.Condition) rules.Mark {
	if condition.LoadLine.IsTimber() {
		if lack := s.lackForTimberMark(condition); !lack.IsZero() {
			m := s.MarkNamed(condition.LoadLine.Ordinary())
			m.Refused = lack
			return m
		}
	}
	return s.MarkNamed(cmp.Or(condition.LoadLine, model.Summer))
}

// MarkNamed is one of her marks, whatever she carries.
func (s *Ship) MarkNamed(name model.LoadLineMark) rules.Mark {
	m := rules.Mark{Name: name}
	m.Draught, m.Certified = s.Vessel.LoadLineDraught(m.Name)
	own := s.Vessel.Certificate()
	if m.Name.IsTimber() {
		m.FreshWater = own.TimberFreshWaterAllowance
	}
	if m.FreshWater = cmp.Or(m.FreshWater, own.FreshWaterAllowance); m.FreshWater == 0 {
		m.FreshWater = s.freshWater()
	}
	return m
}

// lackForTimberMark says why she may not use a timber mark, or is the zero message.
func (s *Ship) lackForTimberMark(condition model.Condition) words.Message {
	if s.Vessel.Certificate().TimberSummer == 0 {
		return words.M("mark.not-assigned")
	}
	ship, stows := s.Vessel.Particulars, weights.Stows(s.Vessel, condition.Weights)
	if len(stows) == 0 {
		return words.M("mark.no-stow")
	}
	deck := s.deck()
	deck.LeastHeight = rules.SuperstructureHeight(ship.Lpp)
	if cover := deck.Cover(stows); !cover.IsFull() {
		return words.M("mark.stow-short", deck.LeastHeight, cover.Needed, cover.Length)
	}
	if season := condition.LoadLine.Ordinary(); season == model.Winter || season == model.WinterNorthAtlantic {
		for _, stow := range stows {
			if height := stow.Top - ship.Depth; height > ship.Breadth/3+5e-4 {
				return words.M("mark.stow-high", height, ship.Breadth/3)
			}
		}
	}
	return words.Message{}
}

// findFreshWater is Δ/(40·TPC) cm at her summer mark, or 1/48 of that draught where her data do not give it.
func (s *Ship) findFreshWater() float64 {
	summer, allowance := s.Vessel.Particulars.SummerDraught, 0.0
	if s.Tables != nil {
		if row, tabulated := s.hydrostaticsAt(summer); tabulated {
			tpc := row[1]
			if tpc <= 0 {
				above, _ := s.hydrostaticsAt(summer - 0.01)
				tpc = row[0] - above[0]
			}
			allowance = row[0] / (4000 * tpc)
		}
	}
	if allowance == 0 && s.Solid != nil {
		cut := s.Solid.Cut(geometry.Plane{Frame: geometry.EvenKeel, Level: summer})
		allowance = cut.Volume / (40 * cut.Area)
	}
	if allowance = model.Known(allowance).Value; allowance <= 0 {
		return summer / 48
	}
	return min(allowance, summer/40) // a box has the most, so a slip in her TPC cannot buy draught
}

// hydrostaticsAt is her booklet's displacement and TPC on an even keel, with whether its rows reach that draught.
func (s *Ship) hydrostaticsAt(draught float64) (row []float64, tabulated bool) {
	byDraught := booklet.NewTable(s.Vessel.Booklet.Hydrostatics, func(r model.HydrostaticRow) (float64, float64, []float64) {
		return r.TrimByStern, r.Draught, []float64{r.Displacement, r.TPC}
	})
	_, _, tabulated = byDraught.Covers(0, draught)
	return byDraught.At(0, draught), tabulated
}

// displacementAt is by her booklet, in the sea and on an even keel, with whether its rows reach that far.
func (s *Ship) displacementAt(draught float64) (tonnes float64, tabulated bool) {
	row, tabulated := s.hydrostaticsAt(draught)
	return row[0] * model.SeaWater / s.Vessel.Booklet.Density, tabulated
}

// isOverMarks tells from her booklet that a mass is too great for her load line in any water, though the tables
// end before it.
func (s *Ship) isOverMarks(mark rules.Mark, mass float64) bool {
	const allowances = 1.01 // for trim, and for the grace
	deep, tabulated := s.displacementAt(mark.Draught)
	return tabulated && mass > allowances*deep
}

// nameMark puts any mark but the summer one in the result, and says why a timber mark was not used.
func (a *Analysis) nameMark() {
	if a.Mark.Name != model.Summer {
		a.Result.LoadLine = a.Mark.Name
	}
	if !a.Mark.Refused.IsZero() {
		warning := model.Warn(model.Caution, "no-timber-mark", a.Mark.Name.Name(), a.Mark.Refused)
		warning.Proviso = words.M("proviso.no-timber-mark")
		a.warn(warning.In(model.MarksArea).At("loadLine"))
	}
}
