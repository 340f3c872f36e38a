package stowage

import (
	"math"

	"plimsoll/internal/engine/model"
)

// The bounds of a gross mass in tonnes, and of cargo that stands out of a box in metres.
const (
	leastMass     = 0.5
	mostMass      = 50
	mostOnFlat    = 120
	mostBreakBulk = 1500
	mostCounted   = 1e6 // so that no sum overflows
	mostOversize  = 15
)

// No usual box weighs less than these tonnes when it is empty, or more.
const leastTare20, leastTare40, mostTare = 1.6, 2.8, 8

// checkEntries reads each box by itself: its type, its mass and its number.
func (p *placer) checkEntries() {
	numbers, heavyBays := make(map[string]int, len(p.Containers)), map[int]bool{}
	for i := range p.Containers {
		if entry := &p.Containers[i]; entry.BreakBulk && entry.Mass > 0 {
			heavyBays[entry.Bay] = true
		}
	}
	for i := range p.Containers {
		entry, box := &p.Containers[i], &p.Boxes[i]
		if box.Size = SizeOf(entry.Type); !math.IsNaN(entry.Mass) {
			box.Mass = min(math.Abs(entry.Mass), mostCounted)
		}
		switch {
		case entry.Mass == 0 && entry.BreakBulk && isNear(heavyBays, entry.Bay):
		case entry.Mass == 0:
			p.report(NoMass, i)
		case !hasPossibleMass(entry, box.Size):
			p.report(ImpossibleMass, i)
		case entry.BreakBulk:
		case entry.Empty && entry.Mass > mostTare && box.Size.Kind != Platform: // empty flats travel in bundles
			p.report(HeavyEmpty, i)
		case box.Size.Feet >= 20 && entry.Mass < leastTare20, box.Size.Feet >= 40 && entry.Mass < leastTare40:
			p.report(UnderTare, i)
		}
		if o := entry.Oversize; o != nil {
			if !(min(o.Top, o.Front, o.Back, o.Left, o.Right) >= 0 &&
				max(o.Top, o.Front, o.Back, o.Left, o.Right) <= mostOversize) {
				p.report(ImpossibleSize, i)
			}
		}
		if entry.BreakBulk {
			p.report(BreakBulk, i)
			continue
		}
		if !box.Size.IsKnown() {
			p.report(UnknownType, i)
		}
		p.checkNumber(i, numbers)
	}
}

// isNear looks for the leading cell of a piece of break-bulk, which may span two 40 ft bays.
func isNear(bays map[int]bool, bay int) bool {
	for off := -6; off <= 6; off++ {
		if bays[bay+off] {
			return true
		}
	}
	return false
}

func hasPossibleMass(entry *model.Container, size Size) bool {
	switch {
	case entry.BreakBulk:
		return 0 < entry.Mass && entry.Mass <= mostBreakBulk
	case size.Kind == Platform:
		return leastMass <= entry.Mass && entry.Mass <= mostOnFlat
	}
	return leastMass <= entry.Mass && entry.Mass <= mostMass
}

// checkNumber leaves alone what is no ISO number: a plan may call every box "TBN".
func (p *placer) checkNumber(i int, seen map[string]int) {
	id := plainID(p.Containers[i].ID)
	if _, isISO := CheckDigit(id); !isISO {
		return
	}
	if HasWrongDigit(id) {
		p.report(WrongDigit, i)
	}
	if first, twice := seen[id]; twice {
		p.report(NumberTwice, i, first)
	} else {
		seen[id] = i
	}
}
