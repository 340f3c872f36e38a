package geometry

import (
	"math"
	"math/rand/v2"
	"testing"

	"plimsoll/internal/expect"
)

func barge() Mesh { return Box(Bounds{Vec{0, -6, 0}, Vec{60, 6, 6}}).Mesh() }

// wigley is the parabolic hull, whose volume is 4/9 of L·B·T.
func wigley(stations, points int) Mesh {
	sections := make([][]Vec, stations+1)
	for i := range sections {
		x := float64(i)/float64(stations)*2 - 1
		for j := range points + 1 {
			z := float64(j) / float64(points)
			sections[i] = append(sections[i], Vec{50 + 50*x, 5 * (1 - x*x) * (1 - (1-z)*(1-z)), 6 * z})
		}
	}
	return Loft(sections)
}

func randomPlane(random *rand.Rand, b Bounds) Plane {
	frame := Inclined((random.Float64()*2-1)*math.Pi, random.NormFloat64()*0.1)
	low, high := b.Span(frame.Up)
	return Plane{frame, low + (high-low)*random.Float64()}
}

func TestHeeledBoxMatchesTheWallSidedForms(t *testing.T) {
	heel := Radians(20)
	plane := Plane{Inclined(heel, 0), 3 * math.Cos(heel)}
	cut := NewSolid(barge()).Cut(plane)
	bm, tan, width := 12.0*12/(12*3), math.Tan(heel), 12/math.Cos(heel)
	expect.Near(t, "volume", cut.Volume, 60*12*3, 1e-9)
	expect.Near(t, "lcb", cut.Centre().X, 30, 1e-9)
	expect.Near(t, "tcb", cut.Centre().Y, bm*tan, 1e-9)
	expect.Near(t, "kb", cut.Centre().Z, 1.5+bm*tan*tan/2, 1e-9)
	expect.Near(t, "area", cut.Area, 60*width, 1e-9)
	expect.Near(t, "centre of flotation", cut.FaceCentre(plane).Sub(Vec{30, 0, 3}).Length(), 0, 1e-9)
	expect.Near(t, "transverse inertia", cut.Inertia().Transverse, 60*width*width*width/12, 1e-7)
	expect.Near(t, "longitudinal inertia", cut.Inertia().Longitudinal, width*60*60*60/12, 1e-6)
	expect.Near(t, "product of inertia", cut.Inertia().Product, 0, 1e-7)
}

func TestProductOfInertiaOfARightTriangle(t *testing.T) {
	wedge := NewSolid(Prism{0, 5, [][2]float64{{0, 0}, {3, 0}, {0, 4}}}.Mesh())
	expect.Near(t, "product", wedge.Cut(Plane{Athwartships, 2}).Inertia().Product, -3.0*3*4*4/72, 1e-9)
}

func TestPlanesThroughFacesAndCorners(t *testing.T) {
	box := NewSolid(barge().Subdivided(6))
	for _, level := range []float64{0, 1, 3, 6} {
		expect.Near(t, "volume", box.Cut(Plane{EvenKeel, level}).Volume, 720*level, 1e-8)
	}
}

func TestTreeEqualsPlainClipping(t *testing.T) {
	mesh := wigley(30, 12)
	tree, plain, random := NewSolid(mesh), NewPlain(mesh), rand.New(rand.NewPCG(1, 2))
	for range 300 {
		plane := randomPlane(random, tree.Bounds())
		gap := tree.Cut(plane).Plus(-1, plain.Cut(plane))
		expect.Near(t, "volume", gap.Volume, 0, 1e-8)
		expect.Near(t, "moment", gap.Moment.Length(), 0, 1e-6)
		expect.Near(t, "face", math.Abs(gap.Area)+math.Abs(gap.UU)+math.Abs(gap.VV)+math.Abs(gap.UV), 0, 1e-5)
	}
}

func TestCutAllocatesNothing(t *testing.T) {
	var body Cutter = NewSolid(wigley(30, 12))
	plane := Plane{Inclined(0.4, 0.01), 3}
	if n := testing.AllocsPerRun(20, func() { body.Cut(plane) }); n != 0 {
		t.Errorf("%v allocations in a cut", n)
	}
}

func TestLoftConvergesOnTheWigleyVolume(t *testing.T) {
	expect.Near(t, "volume", wigley(80, 40).Volume(), 4.0/9*100*10*6, 1)
}

func TestLoftJoinsSectionsOfDifferentLengths(t *testing.T) {
	mesh := Loft([][]Vec{
		{{0, 6, 0}, {0, 6, 6}},
		{{20, 6, 0}, {20, 6, 1}, {20, 6, 6}},
		{{60, 6, 0}, {60, 6, 6}},
	})
	expect.Near(t, "volume", NewSolid(mesh).Cut(Plane{EvenKeel, 2.5}).Volume, 60*12*2.5, 1e-8)
}

func TestFillFindsTheLevelFromAnyGuess(t *testing.T) {
	body, random := NewSolid(wigley(20, 8)), rand.New(rand.NewPCG(3, 4))
	for range 200 {
		volume, guess := body.Volume()*random.Float64(), randomPlane(random, body.Bounds())
		_, cut := Fill(body, guess.Frame, volume, guess.Level*3)
		expect.Near(t, "volume", cut.Volume, volume, 1e-6)
	}
}

func TestClippedPiecesAddUpToTheWhole(t *testing.T) {
	hull, random := NewSolid(wigley(20, 8)), rand.New(rand.NewPCG(5, 6))
	for range 20 {
		// Round stations put corners exactly on the clipping planes.
		x, y, z := float64(5*(1+random.IntN(18))), float64(random.IntN(5)-2), 0.75*float64(1+random.IntN(7))
		plane, total := randomPlane(random, hull.Bounds()), Cut{}
		for octant := range 8 {
			box := Bounds{Vec{x, y, z}, Vec{x, y, z}}.With(Vec{
				float64(octant&1)*300 - 100, float64(octant&2)*50 - 50, float64(octant&4)*25 - 50,
			})
			total = total.Plus(1, NewSolid(hull.Within(Box(box).Region())).Cut(plane))
		}
		gap := total.Plus(-1, hull.Cut(plane))
		expect.Near(t, "volume", gap.Volume, 0, 1e-6)
		expect.Near(t, "moment", gap.Moment.Length(), 0, 1e-4)
		expect.Near(t, "area", gap.Area, 0, 1e-6)
	}
}

func TestOutlineOfABoxIsItsFourCorners(t *testing.T) {
	outline := NewSolid(barge().Subdivided(3)).Outline(Plane{Athwartships, 25})
	if len(outline) != 1 || len(outline[0]) != 4 {
		t.Fatalf("outline = %v", outline)
	}
	for _, corner := range outline[0] {
		expect.Near(t, "corner", math.Hypot(corner.Y, corner.Z-3), math.Hypot(6, 3), 1e-9)
	}
}

func TestConvexity(t *testing.T) {
	dented := Prism{0, 1, [][2]float64{{0, 0}, {4, 0}, {1, 1}, {0, 4}}}
	if dented.IsConvex() || !Box(Bounds{Max: Vec{1, 1, 1}}).IsConvex() {
		t.Error("a box is convex and a dart is not")
	}
}
