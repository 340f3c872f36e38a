package windage

import (
	"testing"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

func block(aft, fwd, bottom, top, solidity float64) model.WindagePart {
	return model.WindagePart{Outline: [][2]float64{{aft, bottom}, {fwd, bottom}, {fwd, top}, {aft, top}},
		Solidity: solidity}
}

// sideOf is that of a hull of 50 by 5 m, which shows 100 m² at a draught of 3 m.
func sideOf(parts ...model.WindagePart) float64 {
	vessel := &model.Vessel{Particulars: model.Particulars{Lpp: 50, Depth: 5}, Windage: parts}
	return New(vessel, nil).At(buoyancy.Attitude{DraughtMid: 3}, model.DirectMethod, nil).Area - 100
}

func TestOverlapsCountOnceAsTheMostSolid(t *testing.T) {
	rails, house, sign := block(0, 20, 4, 7, 0.5), block(10, 30, 6, 9, 1), block(40, 42, 8, 9, 1)
	expect.Near(t, "area", sideOf(rails, house, sign), 0.5*(20*2-10*1)+20*3+2, 1e-9)
}

func TestThousandsOfPartsAreSimplifiedOnTheSafeSide(t *testing.T) {
	const count, pitch = 8000, 50.0 / 8000
	var overlapping, posts []model.WindagePart
	for i := range count {
		x := float64(i) * pitch
		overlapping = append(overlapping, block(0.9*x, 0.9*x+5, 5, 8, 1))
		posts = append(posts, block(x, x+pitch/10, 5, 8, 1))
	}
	expect.Near(t, "overlapping blocks", sideOf(overlapping...), 3*50, 0.1)
	if area := sideOf(posts...); area < 3*5 || area > 3*50+1e-6 {
		t.Errorf("posts of 15 m² give %g", area)
	}
}
