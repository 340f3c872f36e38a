package strength

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// Sections that miss her displacement, or her LCB as a share of Lpp, by more than this are not hers.
const (
	displacementMismatch = 0.04
	lcbMismatch          = 0.015
)

// support is the buoyancy that carries a loading, as negative weights. The
// sections are scaled to her displacement, which allows for the shell, and then
// floated again until B is under G. So the curves close with no correction.
func (s *sections) support(
	load []block, density float64, f *buoyancy.Floating, lpp float64, room *scratch,
) ([]block, words.Message) {
	const iterations, balanced = 30, 1e-11
	mass, lcg := centreOf(load)
	// The waterline has a level at the LCG, and a slope.
	level, slope := f.Upright.Draught(lcg, lpp), -f.Upright.TrimByStern/lpp
	strips := len(s.x) - 1
	room.support = slices.Grow(room.support[:0], 2*strips)
	areas, breadths := room.support[:strips], room.support[strips:2*strips]
	if why := s.immerse(areas, breadths, lcg, level, slope); !why.IsZero() {
		return nil, why
	}
	volume, lcb := centreOf(areas)
	if !(math.Abs(volume/f.Volume-1) <= displacementMismatch && math.Abs(lcb-f.LCB) <= lcbMismatch*lpp) {
		return nil, words.M("strength.bonjean-disagrees", volume*density, ruler.At(lcb, 2), mass, ruler.At(f.LCB, 2))
	}
	for range iterations {
		got, waterplane := momentsOf(areas, lcg), momentsOf(breadths, lcg)
		short := volume - got.sum
		if math.Abs(short) < balanced*volume && math.Abs(got.first) < balanced*volume*lpp {
			return scaled(areas, -mass/got.sum), words.Message{}
		}
		determinant := waterplane.sum*waterplane.second - waterplane.first*waterplane.first
		if !(determinant > 0) {
			break
		}
		level += (short*waterplane.second + got.first*waterplane.first) / determinant
		slope -= (short*waterplane.first + got.first*waterplane.sum) / determinant
		if why := s.immerse(areas, breadths, lcg, level, slope); !why.IsZero() {
			return nil, why
		}
	}
	return nil, words.M("state.unsolved")
}

// immerse fills in the curves of section area and of waterline breadth, which are straight between stations.
func (s *sections) immerse(areas, breadths []block, x, level, slope float64) words.Message {
	layer := 0
	for i, station := range s.x {
		draught := level + slope*(station-x)
		if grace := 1e-3 * math.Abs(draught); draught < s.lowest-grace || draught > s.highest+grace {
			return words.M("strength.outside-bonjean",
				draught, ruler.At(station, 1), numeric.Clamp(draught, s.lowest, s.highest))
		}
		area, breadth := s.at(i, draught, &layer)
		if i > 0 {
			areas[i-1].fwd, areas[i-1].atFwd = station, area
			breadths[i-1].fwd, breadths[i-1].atFwd = station, breadth
		}
		if i < len(areas) {
			areas[i].aft, areas[i].atAft = station, area
			breadths[i].aft, breadths[i].atAft = station, breadth
		}
	}
	return words.Message{}
}
