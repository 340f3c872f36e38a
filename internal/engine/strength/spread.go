package strength

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// A distribution that misses the lightship's mass, or her LCG as a share of Lpp, by more than this is not hers.
const (
	massMismatch = 0.03
	lcgMismatch  = 0.015
)

// DistributionFault says why her lightship cannot be laid along her length, or is the zero message.
func DistributionFault(vessel *model.Vessel) words.Message {
	_, fault := lightshipBlocks(vessel)
	return fault
}

// lightshipBlocks is the distribution, made to agree exactly with the lightship.
func lightshipBlocks(vessel *model.Vessel) ([]block, words.Message) {
	light := vessel.Lightship
	if len(light.Distribution) == 0 {
		return nil, words.M("strength.no-distribution")
	}
	blocks := make([]block, len(light.Distribution))
	for i, b := range light.Distribution {
		blocks[i] = trapezoid(b.Mass, (b.Aft+b.Fwd)/2, b.Aft, b.Fwd)
	}
	mass, lcg := centreOf(blocks)
	agrees := math.Abs(mass/light.Mass-1) <= massMismatch &&
		math.Abs(lcg-light.LCG) <= lcgMismatch*vessel.Particulars.Lpp
	if !agrees || !fit(blocks, light.Mass, light.LCG) {
		return nil, words.M("strength.distribution-disagrees",
			mass, ruler.At(model.Known(lcg).Value, 2), light.Mass, ruler.At(light.LCG, 2))
	}
	return blocks, words.Message{}
}

// weightBlocks lays everything aboard along the ship, each with its own mass and centre.
func (g *Girder) weightBlocks(w *weights.Weights, room *scratch) []block {
	blocks := append(room.weights[:0], g.lightship...)
	for i := range w.Loads {
		if load := &w.Loads[i]; load.Mass != 0 {
			blocks = g.withLoad(blocks, load)
		}
	}
	for i, weight := range w.Free {
		aft, fwd := g.endsOfWeight(weight)
		if weight.Mass != 0 && !w.IsLump(i) {
			blocks = append(blocks, trapezoid(weight.Mass, weight.LCG, aft, fwd))
		}
	}
	if w.Containers != nil {
		for _, boxes := range w.Containers.Spread {
			if boxes.Mass != 0 {
				blocks = append(blocks, trapezoid(boxes.Mass, (boxes.Aft+boxes.Fwd)/2, boxes.Aft, boxes.Fwd))
			}
		}
	}
	room.weights = blocks
	return blocks
}

// withLoad spreads a load as its space's sections are at its level, or where those are not known, from end to end.
func (g *Girder) withLoad(blocks []block, load *weights.Load) []block {
	bounds, start := load.Space.Bounds, len(blocks)
	if shape := g.spaces[load.Space]; shape != nil {
		level := bounds.Max.Z
		if load.Volume > 0 {
			level = bounds.Min.Z + load.Sounding
		}
		if blocks = shape().withStrips(blocks, level); fit(blocks[start:], load.Mass, load.Centre.X) {
			return blocks
		}
	}
	aft, fwd := g.endsOfLoad(load)
	return append(blocks[:start], trapezoid(load.Mass, load.Centre.X, aft, fwd))
}

// withStrips adds a block for each run of a space's strips that hold the same area.
func (s *sections) withStrips(blocks []block, level float64) []block {
	half, last, layer := (s.x[1]-s.x[0])/2, 0.0, 0
	for i, x := range s.x {
		area, _ := s.at(i, level, &layer)
		switch {
		case area < 1e-9:
			area = 0
		case math.Abs(area-last) < 1e-9*area:
			blocks[len(blocks)-1].fwd = x + half
		default:
			blocks = append(blocks, block{x - half, x + half, area, area})
		}
		last = area
	}
	return blocks
}
