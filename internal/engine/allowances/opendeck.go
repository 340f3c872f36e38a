package allowances

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/words"
)

// Deck is what is known of her weather deck.
type Deck struct {
	Vessel  *model.Vessel
	Spaces  []*spaces.Space
	Edge    []geometry.Vec // none without a hull
	Profile windage.Profile
	// LeastHeight is what a stow must reach to count, where that is more than the usual.
	LeastHeight float64
}

// What a timber stow must be.
const (
	fullBreadth = 0.96 // of her deck: all of it, less 4% for the gunwales
	fullLength  = 0.90 // of her open deck, which leaves room for access at the ends
	leastHeight = 1.0  // m, so that a layer of dunnage is no stow
)

// Cover measures the stows together, whether they lie side by side, end to end or in tiers.
func (d Deck) Cover(stows []model.Box) weights.Cover {
	open, basis := d.open()
	cover, breadth := weights.Cover{Basis: basis}, d.along(func(p geometry.Vec) float64 { return 2 * math.Abs(p.Y) })
	for _, stretch := range open {
		cover.Open += stretch.Fwd - stretch.Aft
		var ends []float64
		for _, stow := range stows {
			ends = append(ends, stow.Aft, stow.Fwd)
		}
		for _, row := range breadth {
			ends = append(ends, row[0])
		}
		eachPiece(stretch.Aft, stretch.Fwd, ends, func(x, length float64) {
			deck := d.Vessel.Particulars.Breadth
			if len(breadth) > 0 {
				deck = min(deck, breadth.At(x))
			}
			if d.stowedAcross(stows, x, deck) >= fullBreadth*deck-5e-4 {
				cover.Length += length
			}
		})
	}
	cover.Needed = fullLength * cover.Open
	return cover
}

// stowedAcross is the breadth of her deck that is under a stow at one station.
func (d Deck) stowedAcross(stows []model.Box, x, deck float64) (stowed float64) {
	var sides []float64
	for _, stow := range stows {
		sides = append(sides, stow.Port, stow.Starboard)
	}
	eachPiece(-deck/2, deck/2, sides, func(y, breadth float64) {
		height := 0.0
		for _, stow := range stows {
			if stow.Aft < x && x < stow.Fwd && stow.Port < y && y < stow.Starboard {
				height += stow.Top - max(stow.Bottom, d.Vessel.Particulars.Depth)
			}
		}
		if height >= max(leastHeight, d.LeastHeight)-5e-4 {
			stowed += breadth
		}
	})
	return stowed
}

// eachPiece cuts a span at some places, and visits the middle and the size of each piece.
func eachPiece(from, to float64, cuts []float64, visit func(middle, size float64)) {
	slices.Sort(cuts)
	for _, cut := range append(cuts, to) {
		if cut = min(cut, to); cut > from {
			visit((from+cut)/2, cut-from)
			from = cut
		}
	}
}

// along is a measure of her starboard deck edge by x.
func (d Deck) along(measure func(geometry.Vec) float64) (table numeric.Table) {
	for _, p := range d.Edge {
		if p.Y > 0 {
			table = append(table, [2]float64{p.X, measure(p)})
		}
	}
	slices.SortStableFunc(table, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	return table
}

// open is the deck between her superstructures, less any house or crane that stands on it.
func (d Deck) open() ([]model.Stretch, words.Message) {
	at := func(x float64) words.Message { return ruler.Of(d.Vessel).Say(x, 1) }
	if stated := d.Vessel.TimberDeck; stated != nil {
		return []model.Stretch{*stated}, words.M("open-deck.stated", at(stated.Aft), at(stated.Fwd))
	}
	lpp := d.Vessel.Particulars.Lpp
	// The foremost tenth is for her anchors, with or without a forecastle.
	usual := model.Stretch{Aft: d.aftermostHatch(), Fwd: 0.9 * lpp}
	houses, aft := d.houses(), usual.Aft
	for _, house := range houses {
		if house.Aft < 0.2*lpp && house.Fwd > 0.05*lpp {
			aft = house.Fwd
		}
	}
	var open []model.Stretch
	length := 0.0
	for _, house := range append(houses, model.Stretch{Aft: usual.Fwd, Fwd: usual.Fwd}) {
		if fwd := min(house.Aft, usual.Fwd); fwd > aft {
			open, length = append(open, model.Stretch{Aft: aft, Fwd: fwd}), length+fwd-aft
		}
		aft = max(aft, house.Fwd)
	}
	if len(houses) == 0 || length < 0.3*lpp {
		return []model.Stretch{usual}, words.M("open-deck.assumed", at(usual.Aft), at(usual.Fwd))
	}
	return open, words.M("open-deck.found", at(open[0].Aft), at(open[len(open)-1].Fwd))
}

// aftermostHatch is where a stow must start in a ship with no superstructure aft.
func (d Deck) aftermostHatch() float64 {
	lpp := d.Vessel.Particulars.Lpp
	aft := 0.2 * lpp
	for _, space := range d.Spaces {
		if space.Kind == model.Hold {
			aft = min(aft, space.Bounds.Min.X)
		}
	}
	return max(aft, 0.1*lpp)
}

// houses are where her deck edge is raised by a tier, or her profile stands solid and higher than any hatch.
func (d Deck) houses() (houses []model.Stretch) {
	const tier, aboveHatches, gap = 1.8, 3.0, 0.3
	depth, sheer := d.Vessel.Particulars.Depth, d.along(func(p geometry.Vec) float64 { return p.Z })
	top := depth
	for i, cell := range d.Profile { // which runs up each column, and from aft
		if cell.Solidity == 1 && cell.Bottom <= top+gap && (cell.Part == nil || cell.Part.Kind != "mast") {
			top = max(top, cell.Top)
		}
		if i+1 < len(d.Profile) && d.Profile[i+1].X == cell.X {
			continue
		}
		if top >= depth+aboveHatches || len(sheer) > 0 && sheer.At(cell.X) >= depth+tier {
			column := model.Stretch{Aft: cell.X - cell.Width/2, Fwd: cell.X + cell.Width/2}
			if last := len(houses) - 1; last >= 0 && column.Aft < houses[last].Fwd+1e-6 {
				houses[last].Fwd = column.Fwd
			} else {
				houses = append(houses, column)
			}
		}
		top = depth
	}
	return houses
}
