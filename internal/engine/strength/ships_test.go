package strength_test

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/fleet"
)

func sofiaFile[T any](t *testing.T, name string) (into T) {
	t.Helper()
	if err := json.Unmarshal(reference.Read(t, "sofia/"+name+".json"), &into); err != nil {
		t.Fatal(err)
	}
	return into
}

func expectClosed(t *testing.T, a *stability.Analysis) {
	t.Helper()
	points := a.Result.Strength
	if len(points) < 100 || len(points) > 400 {
		t.Fatalf("%d points: %v", len(points), a.Strength.Missing)
	}
	for _, end := range []model.StrengthPoint{points[0], points[len(points)-1]} {
		expect.Near(t, "shear at the end", end.Shear, 0, 0.01)
		expect.Near(t, "bending at the end", end.Bending, 0, 0.5)
	}
	for i, p := range points[1:] {
		if !(p.X > points[i].X) {
			t.Errorf("x = %g follows %g", p.X, points[i].X)
		}
	}
	for _, limit := range a.Strength.Limits {
		if !slices.ContainsFunc(points, func(p model.StrengthPoint) bool { return p.X == limit.X }) {
			t.Errorf("no point at the limit at %g", limit.X)
		}
	}
	shear, bending := a.Strength.Limits.Peaks(points)
	if shear != a.Strength.Shear || bending != a.Strength.Bending {
		t.Errorf("the result's peaks are %v and %v, but %v and %v were judged", shear, bending, a.Strength.Shear, a.Strength.Bending)
	}
}

func TestSofiaWithinFivePerCentOfThePermissibleValues(t *testing.T) {
	ship := prepared(t, new(sofiaFile[model.Vessel](t, "vessel")))
	for _, name := range []string{"homogeneous-departure", "heavy-cargo-arrival"} {
		a := calculated(t, ship, sofiaFile[model.Condition](t, name))
		expectClosed(t, a)
		for _, want := range sofiaFile[struct{ Strength []model.StrengthPoint }](t, name+".expected").Strength {
			got := a.Result.Strength[slices.IndexFunc(a.Result.Strength, func(p model.StrengthPoint) bool { return p.X == want.X })]
			limit := a.Strength.Limits.At(want.X)
			expect.Near(t, name+": shear", got.Shear, want.Shear, 0.05*limit.ShearMax)
			expect.Near(t, name+": bending", got.Bending, want.Bending, 0.05*min(limit.BendingMax, -limit.BendingMin))
		}
	}
}

func bulkCarrier(t testing.TB) *stability.Ship {
	vessel, err := fleet.Vessel("bulk-carrier")
	if err != nil {
		t.Fatal(err)
	}
	return prepared(t, vessel)
}

// seeded fills two spaces in three to any level, and scatters small weights.
func seeded(ship *stability.Ship, random *rand.Rand, weights int) model.Condition {
	c := carrying()
	for _, space := range ship.Spaces {
		if space.Kind != model.Void && random.IntN(3) > 0 {
			c.Loads = append(c.Loads, model.Load{Space: space.ID, Percent: new(min(100, 110*random.Float64()))})
		}
	}
	for range weights {
		aft := 160 * random.Float64()
		c.Weights = append(c.Weights, cargo(2, aft+4, aft, aft+10))
	}
	return c
}

func TestSeededLoadingsClose(t *testing.T) {
	ship, random := bulkCarrier(t), rand.New(rand.NewPCG(4, 1))
	for i := range 60 {
		expectClosed(t, calculated(t, ship, seeded(ship, random, []int{0, 5, 2000}[i%3])))
	}
}

// aftOf is the volume of a body below a plane and aft of a station, and its moment about the station, by clipping the body itself.
func aftOf(body *geometry.Solid, surface geometry.Plane, x float64) (volume, moment float64) {
	cut := geometry.NewSolid(body.Within([]geometry.HalfSpace{{Normal: geometry.Vec{X: 1}, Level: x}})).Cut(surface)
	return cut.Volume, cut.Volume*x - cut.Moment.X
}

// level finds by plain iteration the waterline that puts B under G.
func level(a *stability.Analysis) geometry.Plane {
	at, lpp, w := a.Floating.Upright, a.Ship.Vessel.Particulars.Lpp, a.Weights
	for range 20 {
		cut := a.Ship.Hull.Body().Cut(at.Water(lpp))
		at.DraughtMid += (w.Mass/w.WaterDensity - cut.Volume) / cut.Area
		at.TrimByStern += (cut.Centre().X - w.Centre().X) * cut.Volume * lpp / cut.Inertia().Longitudinal
	}
	return at.Water(lpp)
}

func TestBulkCarrierAgainstClippingEachBodyAtEachStation(t *testing.T) {
	ship, random := bulkCarrier(t), rand.New(rand.NewPCG(4, 2))
	for range 3 {
		a := calculated(t, ship, seeded(ship, random, 0))
		water := level(a)
		for i := 4; i < len(a.Result.Strength); i += 9 {
			got, shear, bending := a.Result.Strength[i], 0.0, 0.0
			add := func(density, volume, moment float64) {
				shear, bending = shear+g*density*volume, bending+g*density*moment
			}
			volume, moment := aftOf(ship.Solid, water, got.X)
			add(-model.SeaWater*ship.Vessel.Particulars.ShellFactor, volume, moment)
			for _, l := range a.Weights.Loads {
				volume, moment = aftOf(l.Space.Solid, geometry.Plane{Frame: geometry.EvenKeel, Level: l.Space.Bounds.Min.Z + l.Sounding + 1e-9}, got.X)
				add(l.Density, volume, moment)
			}
			for _, b := range ship.Vessel.Lightship.Distribution {
				length := math.Max(0, min(got.X, b.Fwd)-b.Aft)
				add(b.Mass/(b.Fwd-b.Aft), length, length*(got.X-b.Aft-length/2))
			}
			limit := a.Strength.Limits.At(got.X)
			expect.Near(t, "shear", got.Shear, shear, 0.005*limit.ShearMax)
			expect.Near(t, "bending", got.Bending, bending, 0.002*limit.BendingMax)
		}
	}
}

func BenchmarkAssess(b *testing.B) {
	ship := bulkCarrier(b)
	a := calculated(b, ship, seeded(ship, rand.New(rand.NewPCG(4, 3)), 1))
	for b.Loop() {
		ship.Girder.Assess(a.Weights, a.Floating, model.DirectMethod, false)
	}
}
