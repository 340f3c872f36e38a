package hulls

import (
	"context"
	"encoding/binary"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/expect"
)

func TestRepairsRestoreTheBarge(t *testing.T) {
	whole := barge(16)
	deck, stern := func(p vec) bool { return p.Z > 4.999 }, func(p vec) bool { return p.X < 0.001 }
	half := box(vec{}, vec{X: 40, Y: 5, Z: 5}).Subdivided(4)
	openHalf := without(half, func(p vec) bool { return p.Y < 0.001 })
	random := rand.New(rand.NewPCG(1, 2))
	fore, aft := func(p vec) bool { return p.X > 19.999 }, func(p vec) bool { return p.X < 20.001 }
	afterBody := without(box(vec{Y: -5}, vec{X: 20, Y: 5, Z: 5}).Subdivided(3), fore)
	foreBody := without(box(vec{X: 20, Y: -5}, vec{X: 40, Y: 5, Z: 5}).Subdivided(7), aft)
	for name, test := range map[string]struct {
		mesh    geometry.Mesh
		repairs []string
	}{
		"sound":               {whole, []string{"Welded"}},
		"inside out":          {turned(whole, 1), []string{"inside out"}},
		"some faces turned":   {turned(whole, 3), []string{"Turned faces"}},
		"twice over":          {slices.Concat(whole, whole), []string{"repeated"}},
		"double-sided":        {slices.Concat(whole, turned(whole, 1)), []string{"repeated"}},
		"no deck":             {without(whole, deck), []string{"open deck", "400.0 m²"}},
		"no transom":          {without(whole, stern), []string{"open transom", "50.0 m²"}},
		"no flat of bottom":   {without(whole, func(p vec) bool { return p.Z < 0.001 }), []string{"flat of the bottom: 400.0"}},
		"neither":             {turned(without(without(whole, deck), stern), 2), []string{"open deck", "open transom"}},
		"starboard half":      {openHalf, []string{"Mirrored"}},
		"port half, all open": {moved(without(without(openHalf, deck), stern), func(p vec) vec { return vec{X: p.X, Y: -p.Y, Z: p.Z} }), []string{"Mirrored", "open deck"}},
		"a small gap":         {without(whole, func(p vec) bool { return p.Sub(vec{X: 20, Y: 5, Z: 2}).Length() < 0.9 }), []string{"small gaps"}},
		"corners astray": {moved(whole, func(p vec) vec {
			return p.Add(vec{X: random.Float64() - 0.5, Y: random.Float64() - 0.5, Z: random.Float64() - 0.5}.Scale(4e-4))
		}), []string{"mm apart"}},
		"patches that do not match":   {slices.Concat(afterBody, turned(foreBody, 1)), []string{"cracks"}},
		"patches that do not touch":   {slices.Concat(afterBody, moved(foreBody, func(p vec) vec { p.X = max(p.X, 20.01); return p })), []string{"mm apart"}},
		"a tank inside":               {slices.Concat(whole, box(vec{X: 5, Y: -2, Z: 1}, vec{X: 9, Y: 3, Z: 4})), []string{"inside the hull: 1"}},
		"a loose sheet":               {slices.Concat(whole, geometry.Mesh{{A: vec{X: 9, Z: 1}, B: vec{X: 11, Z: 1}, C: vec{X: 9, Z: 3}}}), []string{"loose sheets"}},
		"two boxes with a wall twice": {slices.Concat(box(vec{Y: -5}, vec{X: 20, Y: 5, Z: 5}), box(vec{X: 20, Y: -5}, vec{X: 40, Y: 5, Z: 5})), nil},
	} {
		t.Run(name, func(t *testing.T) {
			hull := read(t, binarySTL(test.mesh), with(40))
			reports(t, hull, test.repairs...)
			for _, draught := range []float64{2, 6} {
				cut := below(hull, draught)
				expect.Near(t, "volume", cut.Volume, 400*min(draught, 5), 0.1)
				expect.Near(t, "centre", cut.Centre().Sub(vec{X: 20, Z: min(draught, 5) / 2}).Length(), 0, 0.002)
			}
		})
	}
}

func TestAnOpenDeckFollowsTheSheer(t *testing.T) {
	// The deck rises by 2·(x/20 − 1)², which adds a third of 2 m over its 400 m².
	sheered := moved(without(barge(32), func(p vec) bool { return p.Z > 4.999 }), func(p vec) vec {
		p.Z *= 1 + 0.4*square(p.X/20-1)
		return p
	})
	expect.Near(t, "volume", below(read(t, binarySTL(sheered), with(40)), 9).Volume, 2000+400*2.0/3, 1)
}

func TestShuffledAndTurnedFacesGiveOneHull(t *testing.T) {
	want := wigley().Volume()
	for seed := range uint64(10) {
		random := rand.New(rand.NewPCG(seed, 0))
		mesh := without(wigley(), func(p vec) bool { return p.Z > 9.249 || seed%2 == 0 && p.Y < 0 })
		random.Shuffle(len(mesh), func(i, j int) { mesh[i], mesh[j] = mesh[j], mesh[i] })
		mesh = turned(mesh, 1+random.IntN(4))[3:]
		expect.Near(t, "volume", below(read(t, binarySTL(mesh), with(100)), 10).Volume, want, 0.5)
	}
}

func TestWhatCannotBeClosedIsRefusedAndShown(t *testing.T) {
	for name, test := range map[string]struct {
		hole  func(vec) bool
		where string
	}{
		"bilge":         {func(p vec) bool { return p.Z < 2.5 && p.Y > 2.5 && p.X > 10 && p.X < 30 }, "from x 10.00 to 30.00 m, y 2.50 to 5.00 m, z 0.00 to 2.50 m"},
		"bow":           {func(p vec) bool { return p.X > 39.999 }, "50.0 m² open, from x 40.00 to 40.00 m"},
		"side":          {func(p vec) bool { return p.Y > 4.999 && p.X > 10 && p.X < 20 }, "from x 10.00 to 20.00 m, y 5.00 to 5.00 m"},
		"side and deck": {func(p vec) bool { return p.Z > 4.999 || p.Y > 4.999 && p.X > 10 && p.X < 30 }, "m² open"},
	} {
		t.Run(name, func(t *testing.T) {
			hull, err := Read(t.Context(), "", binarySTL(without(barge(8), test.hole)), with(40))
			expect.Error(t, err, "cannot be closed", test.where)
			if len(hull.Holes) != 1 {
				t.Errorf("%d holes, want 1", len(hull.Holes))
			}
		})
	}
	sieve := slices.Collect(func(yield func(geometry.Triangle) bool) {
		for i, triangle := range barge(16) {
			if i%19 != 0 && !yield(triangle) {
				return
			}
		}
	})
	expect.Error(t, refusal(binarySTL(sieve), with(40)), "cannot be closed")
}

func TestBuoyancyNeverCountsTwice(t *testing.T) {
	house := box(vec{X: 10, Y: -4, Z: 3}, vec{X: 20, Y: 4, Z: 6}) // 160 m³ of it is in the barge
	expect.Error(t, refusal(binarySTL(slices.Concat(barge(1), house)), with(40)), "overlap by about 160 m³")

	twin := slices.Concat(box(vec{Y: -5}, vec{X: 40, Y: -3, Z: 5}), turned(box(vec{Y: 3}, vec{X: 40, Y: 5, Z: 5}), 1))
	hull := read(t, binarySTL(twin), with(40))
	reports(t, hull, "2 separate bodies")
	expect.Near(t, "twin hulls", below(hull, 2).Volume, 2*40*2*2, 1e-6)
}

func TestLimitsAreRefusedBeforeAnyWork(t *testing.T) {
	o := with(40)
	o.Progress = func(float64) { t.Error("the file was being read") }
	data := make([]byte, 100<<20+1)
	expect.Error(t, refusal(data, o), "100 MB")

	binary.LittleEndian.PutUint32(data[80:], 2_000_001)
	expect.Error(t, refusal(data[:84+50*2_000_001], o), "2000000 triangles")
	expect.Error(t, refusal(append([]byte("v 0 0 0"), slices.Repeat([]byte("\nf 1 1 1"), 2_000_001)...), o), "2000000 triangles")
}

func TestReadingReportsProgressAndStopsWhenCancelled(t *testing.T) {
	data := binarySTL(barge(40))
	for _, stopAt := range []float64{0.1, 0.6, 2} {
		ctx, cancel := context.WithCancel(t.Context())
		o, last := with(40), 0.0
		o.Progress = func(share float64) {
			if share < last {
				t.Errorf("progress fell from %g to %g", last, share)
			}
			if last = share; share >= stopAt {
				cancel()
			}
		}
		_, err := Read(ctx, "", data, o)
		if cancel(); errors.Is(err, context.Canceled) != (stopAt < 1) || (last == 1) != (stopAt > 1) {
			t.Errorf("cancelled at %g: reached %g with %v", stopAt, last, err)
		}
	}
}
