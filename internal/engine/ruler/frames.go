package ruler

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// The bounds of a frame table. A spacing in millimetres is beyond them.
const (
	mostSpacings              = 100
	lastFrame                 = 5000
	leastSpacing, mostSpacing = 0.1, 10.0
)

// CheckFrames says what is wrong with a frame table, and in which row, or −1. A nil table has no fault.
func CheckFrames(f *model.Frames) (row int, fault words.Message) {
	switch {
	case f == nil:
		return -1, fault
	case len(f.Spacings) == 0 || len(f.Spacings) > mostSpacings:
		return -1, words.M("ruler.spacing-count", mostSpacings)
	case !(math.Abs(f.Zero) <= 1000):
		return -1, words.M("ruler.zero-far", f.Zero)
	}
	for i, s := range f.Spacings {
		switch {
		case !(leastSpacing <= s.Spacing && s.Spacing <= mostSpacing):
			return i, words.M("ruler.spacing-range", s.Spacing, leastSpacing, mostSpacing)
		case s.From < -lastFrame || s.From > lastFrame:
			return i, words.M("ruler.frame-range", s.From, lastFrame)
		case i > 0 && s.From <= f.Spacings[i-1].From:
			return i, words.M("ruler.frames-unordered", s.From, f.Spacings[i-1].From)
		}
	}
	return -1, fault
}

// run is the distance forward from the first row's frame.
func run(rows []model.FrameSpacing, frame float64) (metres float64) {
	for ; len(rows) > 1 && frame > float64(rows[1].From); rows = rows[1:] {
		metres += float64(rows[1].From-rows[0].From) * rows[0].Spacing
	}
	return metres + (frame-float64(rows[0].From))*rows[0].Spacing
}

func frameX(f *model.Frames, frame float64) float64 {
	return f.Zero + run(f.Spacings, frame) - run(f.Spacings, 0)
}

func frameAt(f *model.Frames, x float64) float64 {
	rows := f.Spacings
	metres := x - f.Zero + run(rows, 0)
	for ; len(rows) > 1; rows = rows[1:] {
		length := float64(rows[1].From-rows[0].From) * rows[0].Spacing
		if metres <= length {
			break
		}
		metres -= length
	}
	return float64(rows[0].From) + metres/rows[0].Spacing
}
