package windage

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// The lightest that deck cargo is taken to be.
const (
	leastMassPerArea = 0.15 // t/m² of its side, as of one row of empty containers
	leastDensity     = 0.1  // t/m³, for a weight without ends, which is taken to run from side to side
	// topHeavy is how much further a load may reach above its centre than below it.
	topHeavy = 1.25
)

// Unstated is the greatest side area that weights above the deck could have, of those that state none.
// The index is that of the one that shows most, or −1 if there are none.
func Unstated(vessel *model.Vessel, free []model.Weight) (side model.DeckWindage, chief, count int) {
	ship := vessel.Particulars
	var exposed []int
	for i, weight := range free {
		if weight.Windage == nil && weight.Mass > 0 && weight.VCG > ship.Depth && !isSheltered(weight, vessel) {
			exposed = append(exposed, i)
		}
	}
	if len(exposed) == 0 {
		return side, -1, 0
	}
	slices.SortStableFunc(exposed, func(a, b int) int { return cmp.Compare(free[a].VCG, free[b].VCG) })
	stow, largest := skyline{ship: ship}, -1.0
	for _, i := range exposed {
		if area := stow.add(free[i]); area > largest {
			chief, largest = i, area
		}
	}
	return stow.side(), chief, len(exposed)
}

// isSheltered tells the crew, stores and the like, which are inside her own profile.
func isSheltered(weight model.Weight, vessel *model.Vessel) bool {
	const lightEnough = 0.05 // of the lightship: a name is no proof for more
	if weight.Role != "" {
		return weight.Role != model.CargoRole
	}
	role := weight.NamedRole()
	return role != "" && role != model.CargoRole && weight.Mass < lightEnough*vessel.Lightship.Mass
}

const strips = 200

// skyline is deck cargo from the side, so that loads abreast of each other count once.
type skyline struct {
	ship   model.Particulars
	strips [strips]struct {
		top          float64
		centre, mass float64 // of the highest load so far
	}
}

// add stands a weight on the deck, or on a load under it, and gives its own side area. The lowest must come first.
func (s *skyline) add(weight model.Weight) (area float64) {
	const bearer = 0.25 // a load of less than this share of another's mass does not carry it
	lpp, deck := s.ship.Lpp, s.ship.Depth
	length := min(lpp, weight.Mass/(leastDensity*s.ship.Breadth*(1+topHeavy)*(weight.VCG-deck)))
	aft, fwd := weight.LCG-length/2, weight.LCG+length/2
	if weight.Aft != nil && weight.Fwd != nil && *weight.Fwd > *weight.Aft {
		aft, fwd = *weight.Aft, *weight.Fwd
	}
	strip := func(x float64) int { return int(math.Round(numeric.Clamp(x/lpp, 0, 1) * strips)) }
	first := min(strip(aft), strips-1)
	for i := first; i < max(first+1, strip(fwd)); i++ {
		here, base := &s.strips[i], deck
		if here.mass >= bearer*weight.Mass {
			base = here.centre
		}
		over := min(topHeavy*(weight.VCG-base), weight.Mass/leastMassPerArea/max(fwd-aft, lpp/strips)/2)
		here.top, here.centre, here.mass = max(here.top, weight.VCG+over), weight.VCG, weight.Mass
		area += (weight.VCG + over - base) * lpp / strips
	}
	return area
}

func (s *skyline) side() (side model.DeckWindage) {
	moment := 0.0
	for _, strip := range s.strips {
		if height := strip.top - s.ship.Depth; height > 0 {
			area := height * s.ship.Lpp / strips
			side.Area, moment = side.Area+area, moment+area*(s.ship.Depth+height/2)
		}
	}
	side.CentroidHeight = moment / side.Area
	return side
}
