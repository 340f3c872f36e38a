// Package holds judges the mass in each hold, and in each pair of adjacent holds, by the curves of her loading
// manual (IACS UR S1A). The sea presses up on the bottom of a hold, so both limits rise with the draught.
package holds

import (
	"cmp"
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Holds are all of a ship's curves. They never change.
type Holds struct {
	lpp    float64
	blocks []*Block
	// cargoLength runs from her aftmost hold to her foremost.
	cargoLength model.Stretch
	unchecked   words.Message
}

// Block is one hold or a pair, with its curves.
type Block struct {
	Name  words.Message
	Holds []*spaces.Space
	Rows  []model.MassLimit
	// Shares are the parts of each space's contents that count in its mass: its holds, and the tanks beneath.
	Shares map[string]float64
	// X is its middle, where the draught is taken.
	X float64
	// Beneath names the tanks that count, or is the zero message.
	Beneath words.Message

	curves curves
}

// New prepares the curves of a valid vessel.
func New(vessel *model.Vessel, all []*spaces.Space) *Holds {
	h := &Holds{lpp: vessel.Particulars.Lpp, cargoLength: model.Stretch{Aft: math.Inf(1), Fwd: math.Inf(-1)}}
	var pairs []*Block
	count := 0
	for _, space := range all {
		if space.Kind != model.Hold {
			continue
		}
		count++
		h.cargoLength.Aft = min(h.cargoLength.Aft, space.Bounds.Min.X)
		h.cargoLength.Fwd = max(h.cargoLength.Fwd, space.Bounds.Max.X)
		if len(space.MassLimits) > 0 {
			h.blocks = append(h.blocks, newBlock(vessel, all, space.MassLimits, space.ID))
		}
		if pair := space.Pair; pair != nil {
			pairs = append(pairs, newBlock(vessel, all, pair.MassLimits, space.ID, pair.With))
		}
	}
	switch owed := owesCurves(vessel); {
	case len(h.blocks) == 0 && owed:
		h.unchecked = words.M("unchecked.hold-masses")
	case len(h.blocks) < count && owed:
		h.unchecked = words.M("unchecked.some-hold-masses")
	case len(pairs) < count-1 && owed:
		h.unchecked = words.M("unchecked.hold-pairs")
	}
	h.blocks = append(h.blocks, pairs...)
	return h
}

func owesCurves(vessel *model.Vessel) bool {
	return vessel.Particulars.Lpp >= 150 && rules.IsBulkCarrier(vessel)
}

// HasCurves reports that there is anything to judge.
func (h *Holds) HasCurves() bool { return len(h.blocks) > 0 }

// Blocks are her holds that have curves, and then her pairs.
func (h *Holds) Blocks() []*Block { return h.blocks }

// Unchecked names the curves that a bulk carrier of 150 m or more lacks, or is the zero message.
func (h *Holds) Unchecked() words.Message { return h.unchecked }

func newBlock(vessel *model.Vessel, all []*spaces.Space, rows []model.MassLimit, ids ...string) *Block {
	b := &Block{Rows: rows, Shares: map[string]float64{}}
	aft, fwd := math.Inf(1), math.Inf(-1)
	for _, id := range ids {
		hold := all[slices.IndexFunc(all, func(s *spaces.Space) bool { return s.ID == id })]
		b.Holds, b.Shares[id] = append(b.Holds, hold), 1
		aft, fwd = min(aft, hold.Bounds.Min.X), max(fwd, hold.Bounds.Max.X)
	}
	var tanks []words.Message
	for _, tank := range all {
		share := 0.0
		for _, hold := range b.Holds {
			share += shareBeneath(tank, hold)
		}
		if share > 0 && tank.Kind != model.Hold {
			b.Shares[tank.ID], tanks = min(1, share), append(tanks, words.M("%s", tank.Name))
		}
	}
	b.Beneath = words.List(tanks...)
	if b.Name = words.M("%s", b.Holds[0].Name); len(b.Holds) > 1 {
		b.Name = words.M("holds.pair", b.Holds[0].Name, b.Holds[1].Name)
	}
	ship := vessel.Particulars
	b.X, b.curves = (aft+fwd)/2, newCurves(rows, model.SeaWater*(fwd-aft)*ship.Breadth, ship.SummerDraught)
	return b
}

// shareBeneath is the part of a tank that is a hold's double bottom. A hopper tank that is one with it counts too.
func shareBeneath(tank, hold *spaces.Space) float64 {
	const shallowest, sliver = 0.3, 0.02
	centre, floor := tank.Holding(tank.Capacity).Centre, hold.Bounds.Min.Z
	share := overlap(tank.Bounds.Min.X, tank.Bounds.Max.X, hold)
	if tank.Solid == nil && tank.Aft == nil { // its length is only a guess
		share = overlap(centre.X, centre.X, hold)
	}
	if hold.DoubleBottom != nil {
		if !slices.Contains(hold.DoubleBottom, tank.ID) {
			return 0
		}
		return cmp.Or(share, 1)
	}
	if low := centre.Z < floor || tank.Bounds.Min.Z < floor-shallowest && centre.Z < floor+hold.Height()/4; !low ||
		share < sliver {
		return 0
	}
	return share
}

// overlap is the share of a length that lies within a hold's. A point on a bulkhead is in the hold forward of it.
func overlap(aft, fwd float64, hold *spaces.Space) float64 {
	from, to := hold.Bounds.Min.X, hold.Bounds.Max.X
	switch {
	case fwd > aft:
		return max(0, min(fwd, to)-max(aft, from)) / (fwd - aft)
	case from <= aft && aft < to:
		return 1
	}
	return 0
}

// Mass is how a block is loaded, and how it may be at its draught.
type Mass struct {
	*Block
	Mass, Draught float64
	// Least and Most are the limits in force. Both change smoothly with the draught, so Least goes on below zero
	// where the block may be empty. It is minus infinity for one that always may.
	Least, Most float64
	// Harbour says that they are widened.
	Harbour bool
}

// Weigh gives each of Blocks as she floats.
func (h *Holds) Weigh(w *weights.Weights, water buoyancy.Attitude, harbour bool) []Mass {
	masses := make([]Mass, len(h.blocks))
	for i, b := range h.blocks {
		m := Mass{Block: b, Draught: water.Draught(b.X, h.lpp), Harbour: harbour}
		m.Least, m.Most = b.Limits(m.Draught, harbour)
		for k := range w.Loads {
			if load := &w.Loads[k]; load.Mass != 0 {
				m.Mass += load.Mass * b.Shares[load.Space.ID]
			}
		}
		for _, weight := range w.Stated() {
			for _, hold := range b.Holds {
				m.Mass += weight.Mass * h.shareWithin(weight, hold)
			}
		}
		if w.Containers != nil {
			m.Mass += b.massOfBoxes(w.Containers.Boxes)
		}
		masses[i] = m
	}
	return masses
}

func (b *Block) massOfBoxes(boxes []stowage.Box) (mass float64) {
	for i := range boxes {
		for _, hold := range b.Holds {
			if box := &boxes[i]; !box.OnDeck {
				mass += box.Mass * overlap(box.Centre.X, box.Centre.X, hold)
			}
		}
	}
	return mass
}

// shareWithin is the part of a free weight that stands in a hold. Stores that reach beyond her holds are not cargo.
func (h *Holds) shareWithin(weight model.Weight, hold *spaces.Space) float64 {
	aft, fwd := numeric.Or(weight.Aft, weight.LCG), numeric.Or(weight.Fwd, weight.LCG)
	outside := max(0, h.cargoLength.Aft-aft) + max(0, fwd-h.cargoLength.Fwd)
	if weight.VCG > hold.Bounds.Max.Z || weight.Timber != nil ||
		weight.Role != model.CargoRole && outside > (fwd-aft)/4 {
		return 0
	}
	return overlap(aft, fwd, hold)
}

// Limits are the least and the greatest mass at a draught, as in Mass.
func (b *Block) Limits(draught float64, harbour bool) (least, most float64) {
	least, most = b.curves.sure(draught)
	return b.curves.widened(least, most, harbour)
}
