package placing

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

// In metres: a step that a load lies across, one that it bridges if it must, and the least size of a load.
const smallStep, highStep, thinnest = 0.5, 2.0, 0.05

// shaped gives a weight its size and its place in plan, as near a spot as the floor allows, with all that follows
// from its size. It does not yet rest on anything.
func (s *site) shaped(w model.Weight, at Spot) model.Weight {
	stow := *w.Stow
	volume, usual := w.Mass*stow.StowageFactor, natureOf(stow.Goods).height
	height := min(max(min(usual, math.Cbrt(volume)), stow.LeastHeight), s.headroom())
	breadth := math.Sqrt(volume / height)
	if stow.Goods == model.LooseFish {
		const shortest = 1.5
		breadth, height = math.Inf(1), min(height, volume/shortest/s.ship.Vessel.Particulars.Breadth)
	}
	var b model.Box
	for _, rise := range []float64{smallStep, highStep, math.Inf(1)} {
		b = s.footprint(at, volume/height, breadth, rise)
		if stow.Height = volume / (b.Fwd - b.Aft) / (b.Starboard - b.Port); stow.Height <= 2*max(height, usual) {
			break
		}
	}
	stow.Hold, stow.Breadth = at.Hold, numeric.Round(b.Starboard-b.Port, 2)
	stow.Height = max(thinnest, roundUp(min(max(stow.Height, height), s.headroom())))
	w.Stow, w.TCG = &stow, numeric.Round((b.Port+b.Starboard)/2, 2)
	w = between(w, b.Aft, b.Fwd)
	w.Top = nil // its side area gives it

	// The fish are taken to weigh as much as water, and to reach her sides where the floor is narrower.
	widest := s.ship.Vessel.Particulars.Breadth
	if s.hold != nil {
		widest = s.hold.Bounds.Size().Y
	}
	switch surface := volume / max(stow.Height, looseDepth); stow.Goods {
	case model.LooseFish:
		w.FreeSurfaceMoment = roundUp(surface * widest * widest / 12)
	case model.PoundedFish:
		w.FreeSurfaceMoment = roundUp(surface * PoundBreadth * PoundBreadth / 12)
	default:
	}
	side := roundUp((*w.Fwd - *w.Aft) * stow.Height)
	if stow.LeastHeight > 0 && w.Windage != nil { // it has a shape of its own, which may be longer than this box
		side = max(side, w.Windage.Area)
	}
	if w.Windage, w.PipeVolume = new(model.DeckWindage), 0; s.hold == nil {
		w.Windage = &model.DeckWindage{Area: side, CentroidHeight: w.VCG}
		if stow.Goods == model.Pipes {
			w.PipeVolume = roundUp(volume)
		}
	}
	return w
}

// footprint has an area and a breadth if the floor allows. It is otherwise wider, then longer, and then too small.
func (s *site) footprint(at Spot, area, breadth, rise float64) (b model.Box) {
	aft, fwd := s.stretch(at.X, breadth, rise)
	x := numeric.Clamp(at.X, aft+s.step/2, fwd-s.step/2)
	room := s.under(x, x)
	for range 4 { // a longer load finds a narrower floor
		breadth = max(thinnest, min(max(breadth, area/(fwd-aft)), room.breadth()))
		length := min(max(thinnest, area/breadth), fwd-aft)
		b.Aft = numeric.Clamp(at.X-length/2, aft, fwd-length)
		b.Fwd = b.Aft + length
		room = s.under(b.Aft, b.Fwd)
	}
	breadth = max(thinnest, min(breadth, room.breadth()))
	b.Port = numeric.Clamp(at.Y-breadth/2, room.port, room.starboard-breadth)
	b.Starboard = b.Port + breadth
	return b
}

func between(w model.Weight, aft, fwd float64) model.Weight {
	w.Aft, w.Fwd = new(numeric.Round(aft, 2)), new(numeric.Round(fwd, 2))
	w.LCG = numeric.Round((*w.Aft+*w.Fwd)/2, 3)
	return w
}

func roundUp(metres float64) float64 { return -numeric.Floor(1e-7-metres, 2) }

func overlaps(a, b model.Box) bool {
	const touching = 0.02
	return min(a.Fwd, b.Fwd)-max(a.Aft, b.Aft) > touching && min(a.Starboard, b.Starboard)-max(a.Port, b.Port) > touching
}

// clearOfOthers slides a load along the floor so that it stands beside another, unless it was put on top of it.
func (s *site) clearOfOthers(w model.Weight, at Spot) model.Weight {
	b, _ := BoxOf(w)
	const finger = 0.03
	meets := func(b model.Box) bool {
		return slices.ContainsFunc(s.loads, func(other model.Box) bool { return overlaps(b, other) })
	}
	tapped := model.Box{Aft: at.X - finger, Fwd: at.X + finger, Port: at.Y - finger, Starboard: at.Y + finger}
	if !meets(b) || meets(tapped) {
		return w
	}
	aft, fwd := s.stretch(w.LCG, w.Stow.Breadth, smallStep)
	best, nearest := w, b.Fwd-b.Aft
	for _, other := range s.loads {
		for _, by := range [2]float64{other.Fwd - b.Aft, other.Aft - b.Fwd} {
			slid := b
			slid.Aft, slid.Fwd = b.Aft+by, b.Fwd+by
			room := s.under(slid.Aft, slid.Fwd)
			fits := slid.Aft >= aft && slid.Fwd <= fwd && room.breadth() >= 0.95*w.Stow.Breadth
			if fits && math.Abs(by) < nearest && !meets(slid) {
				best, nearest = between(w, slid.Aft, slid.Fwd), math.Abs(by)
				best.TCG = numeric.Round(numeric.Clamp(w.TCG,
					min(0, room.port+w.Stow.Breadth/2), max(0, room.starboard-w.Stow.Breadth/2)), 2)
			}
		}
	}
	return best
}

// rested stands a weight on the highest thing under it. In a hold it is never lower than if it were spread level.
// One that would stand through the deckhead is taken to be packed in around the others, as high as it can be.
func (s *site) rested(w model.Weight) model.Weight {
	b, _ := BoxOf(w)
	level := s.under(b.Aft, b.Fwd).level
	bottom := level
	for _, other := range s.loads {
		if overlaps(b, other) {
			bottom = max(bottom, other.Top)
		}
	}
	vcg := bottom + w.Stow.Height/2
	if hold := s.hold; hold != nil {
		_, below := s.cargo.Stowed()
		if highest := max(level, hold.Bounds.Max.Z-w.Stow.Height); bottom > highest {
			vcg, below = highest+w.Stow.Height/2, below+s.placed
		}
		volume := w.Mass * w.Stow.StowageFactor
		below = max(0, min(below, hold.Capacity-volume))
		levelled := ((below+volume)*hold.Holding(below+volume).Centre.Z - below*hold.Holding(below).Centre.Z) / volume
		vcg = max(vcg, min(levelled, hold.Bounds.Max.Z))
	}
	return w.Raised(roundUp(vcg) - w.VCG)
}
