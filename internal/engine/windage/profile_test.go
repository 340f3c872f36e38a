package windage

import (
	"cmp"
	"math/rand/v2"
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
	expect.Near(t, "posts", sideOf(posts...), 3*5, 1e-6)
}

func TestThousandsOfSmallPartsAreStillExact(t *testing.T) {
	const count, pitch = 3000, 50.0 / 3000
	var teeth []model.WindagePart
	for i := range count {
		x := float64(i) * pitch
		teeth = append(teeth, model.WindagePart{Outline: [][2]float64{{x, 5}, {x + pitch/2, 5}, {x + pitch/8, 8}}})
	}
	expect.Near(t, "area", sideOf(teeth...), count*pitch/2*3/2, 1e-6)
}

// Nested triangles show only the largest, 40 m by 6 m. A grid adds at most a square along its two slopes.
func TestTheGridAddsLittle(t *testing.T) {
	var nested []model.WindagePart
	for i := range 5000 {
		in := float64(i) / 1000
		nested = append(nested, model.WindagePart{Outline: [][2]float64{{5 + in, 5}, {45 - in, 5}, {20, 11 - in}}})
	}
	most := 120 + 2*6*40.0/gridStrips + 40*6.0/gridRows
	if area := sideOf(nested...); area <= 120 || area > most {
		t.Errorf("a triangle of 120 m² gives %g, and should be within %g", area, most)
	}
}

func randomParts(random *rand.Rand) (parts []model.WindagePart) {
	for range 1 + random.IntN(12) {
		part := model.WindagePart{Solidity: float64(random.IntN(5)) / 4}
		for range 3 + random.IntN(5) {
			part.Outline = append(part.Outline, [2]float64{float64(random.IntN(240))/4 - 5, 4 + 10*random.Float64()})
		}
		parts = append(parts, part)
	}
	return parts
}

// solidityAt asks every part whether it holds a point, by a ray cast forward.
func solidityAt(parts []model.WindagePart, x, z float64) (solidity float64) {
	for _, part := range parts {
		inside := false
		for i, a := range part.Outline {
			b := part.Outline[(i+1)%len(part.Outline)]
			if (a[1] > z) != (b[1] > z) && x < a[0]+(b[0]-a[0])*(z-a[1])/(b[1]-a[1]) {
				inside = !inside
			}
		}
		if inside {
			solidity = max(solidity, cmp.Or(part.Solidity, 1))
		}
	}
	return solidity
}

func solidityIn(cells []Cell, x, z float64) (sum float64) {
	for _, c := range cells {
		if c.X == x && c.Bottom < z && z < c.Top {
			sum += c.Solidity
		}
	}
	return sum
}

func TestCellsShowWhatIsThereAndTheGridNoLess(t *testing.T) {
	random := rand.New(rand.NewPCG(12, 1))
	for range 40 {
		parts := randomParts(random)
		profile := newProfile(&model.Vessel{Particulars: model.Particulars{Lpp: 50, Depth: 3}, Windage: parts}, nil)
		rough := newGrid(parts)
		for range 150 {
			x, z := profile[random.IntN(len(profile))].X, 3+12*random.Float64()
			if got, want := solidityIn(profile, x, z), solidityAt(parts, x, z); got != want {
				t.Fatalf("at %g, %g the solidity is %g, want %g, of %v", x, z, got, want, parts)
			}
			x = 60*random.Float64() - 5
			if got, want := solidityIn(rough.appendSpans(nil, x), 0, z), solidityAt(parts, x, z); got < want {
				t.Fatalf("at %g, %g the grid has %g, under %g, of %v", x, z, got, want, parts)
			}
		}
	}
}
