package direct

import (
	"math"
	"sync"

	"plimsoll/internal/engine/geometry"
)

// rounding is the difference, in metres or as a share, within which two things are the same.
const rounding = 1e-7

func alike(a, b float64) bool { return math.Abs(a-b) <= rounding*math.Abs(a) }

func opposite(a, b geometry.Vec) bool {
	return math.Abs(a.X-b.X)+math.Abs(a.Y+b.Y)+math.Abs(a.Z-b.Z) <= rounding
}

// paired reports that each of one list matches its own one of the other.
func paired[T any](a, b []T, match func(T, T) bool) bool {
	taken, first := make([]bool, len(b)), 0
	for _, item := range a {
		i := first
		for i < len(b) && (taken[i] || !match(item, b[i])) {
			i++
		}
		if i == len(b) {
			return false
		}
		for taken[i] = true; first < len(b) && taken[first]; {
			first++
		}
	}
	return len(a) == len(b)
}

// twins remembers which bodies are each other's mirror image.
type twins struct {
	sync.Mutex
	known map[[2]geometry.Cutter]bool
}

// pairOff reports that each liquid of one list is the mirror image of its own one in the other.
func (t *twins) pairOff(a, b []liquid) bool {
	return paired(a, b, func(p, q liquid) bool {
		return alike(p.volume, q.volume) && alike(p.density, q.density) && alike(p.excess+1, q.excess+1) &&
			t.are(p.tank, q.tank)
	})
}

// are compares two bodies by their bounds, whole, and cut aslant in several places.
func (t *twins) are(a, b geometry.Cutter) bool {
	t.Lock()
	defer t.Unlock()
	if t.known == nil {
		t.known = map[[2]geometry.Cutter]bool{}
	}
	same, known := t.known[[2]geometry.Cutter{a, b}]
	if known {
		return same
	}
	own, other := a.Bounds(), b.Bounds()
	other.Min.Y, other.Max.Y = other.Max.Y, other.Min.Y
	same = opposite(own.Min, other.Min) && opposite(own.Max, other.Max)
	for _, at := range [...]struct{ heel, share float64 }{{0, 2}, {0.1, 0.3}, {-0.4, 0.5}, {0.7, 0.6}, {-1.1, 0.7}} {
		if same {
			const pitch = 0.03
			frame := geometry.Inclined(at.heel, pitch)
			low, high := own.Span(frame.Up)
			level := low + at.share*(high-low)
			p := a.Cut(geometry.Plane{Frame: frame, Level: level})
			q := b.Cut(geometry.Plane{Frame: geometry.Inclined(-at.heel, pitch), Level: level})
			same = alike(p.Volume, q.Volume) && (p.Volume == 0 || opposite(p.Centre(), q.Centre()))
		}
	}
	t.known[[2]geometry.Cutter{a, b}] = same
	return same
}
