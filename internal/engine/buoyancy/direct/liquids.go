package direct

import (
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/weights"
)

// liquid is the moving contents of a tank that has a shape.
type liquid struct {
	tank            *geometry.Solid
	volume, density float64
	uprightMoment   geometry.Vec
	// reach is the lesser of the volume and the room left: the scale on which the surface changes its form.
	reach float64
	// pivot is the centre of the last surface found. Turning about it keeps the volume, to first order.
	pivot geometry.Vec
	// excess is the upright free-surface moment less the one that counts for GM. Only a full cargo tank has any.
	excess float64
	flood  bool // it is floodwater, whose volume does not come again
	// known is where its surfaces are kept from one floating to the next, if they are.
	known map[attitude]*surface
	step  float64 // of pitch, between those
}

// levels are the surfaces that have been found, for each tank with a volume in it.
type levels map[filling]map[attitude]*surface

type filling struct {
	tank   *geometry.Solid
	volume float64
}

// attitude is a heel, and a pitch as a number of steps.
type attitude struct{ heel, steps float64 }

// pitchStep is in radians. A surface is found at the nearest step and turned from there, as Newton's method does.
const pitchStep = 2e-3

type surface struct {
	moment, pivot geometry.Vec
	inertia       geometry.Inertia
}

// liquids follows G as the ship inclines.
type liquids struct {
	tanks []liquid
	mass  float64
	solid geometry.Vec
	// virtualRise stands for the free surfaces that have no shape, and takes rise·sin(heel) off GZ.
	virtualRise float64
}

func newLiquids(w *weights.Weights) liquids {
	l := liquids{mass: w.Mass, solid: w.Centre(), tanks: make([]liquid, 0, len(w.Loads))}
	fixed := w.FreeSurfaceMoment
	for i := range w.Loads {
		load := &w.Loads[i]
		moving, space := load.Moving, load.Space
		if space.Solid == nil || moving.Inertia == 0 {
			continue
		}
		counted := load.FreeSurfaceMoment - load.WaterMoment
		fixed -= counted
		l.tanks = append(l.tanks, liquid{
			tank: space.Solid, volume: moving.Volume, density: load.Density,
			uprightMoment: moving.Centre.Scale(moving.Volume),
			reach:         min(moving.Volume, space.Capacity-moving.Volume),
			pivot:         geometry.Vec{X: moving.Centre.X, Y: moving.Centre.Y, Z: space.Bounds.Min.Z + moving.Sounding},
			excess:        load.Density*moving.Inertia - counted,
			flood:         load.Floodwater,
		})
	}
	l.virtualRise = fixed / w.Mass
	return l
}

// level gives G with every surface level in a frame, and the surfaces' inertia as a length: Σρ·i/Δ.
func (l *liquids) level(frame geometry.Frame, tolerance float64) (g geometry.Vec, surfaces geometry.Inertia) {
	g = l.solid
	for i := range l.tanks {
		t := &l.tanks[i]
		moment, inertia := t.level(frame, tolerance)
		g = g.Add(moment.Sub(t.uprightMoment).Scale(t.density / l.mass))
		surfaces = surfaces.Plus(t.density/l.mass, inertia)
	}
	return g, surfaces
}

func (l *liquids) remember(found levels, hull geometry.Bounds) {
	const large = 0.04 // of the box around her hull
	size := hull.Size()
	for i := range l.tanks {
		t := &l.tanks[i]
		// The error goes as the tank's size and the square of the step, so a small tank may have longer steps.
		t.step = pitchStep * max(1, math.Sqrt(large*size.X*size.Y*size.Z/t.tank.Volume()))
		key := filling{t.tank, t.volume}
		if !t.flood && found[key] == nil {
			found[key] = map[attitude]*surface{}
		}
		t.known = found[key]
	}
}

// recall is level to the precision of the curve, with the surfaces that are known already.
func (l *liquids) recall(
	heel, pitch float64, frame geometry.Frame, tolerance float64,
) (g geometry.Vec, surfaces geometry.Inertia) {
	g = l.solid
	for i := range l.tanks {
		t := &l.tanks[i]
		var s surface
		if t.known == nil {
			s.moment, s.inertia = t.level(frame, tolerance)
		} else {
			at := attitude{heel, math.Round(pitch / t.step)}
			turn, found := pitch-at.steps*t.step, t.known[at]
			if found == nil {
				moment, inertia := t.level(geometry.Inclined(geometry.Radians(heel), pitch-turn), forCurve.liquid)
				found = &surface{moment, t.pivot, inertia}
				t.known[at] = found
			}
			s = *found
			t.pivot, s.moment = s.pivot, s.moment.Add(pitched(frame, s.inertia, turn))
		}
		g = g.Add(s.moment.Sub(t.uprightMoment).Scale(t.density / l.mass))
		surfaces = surfaces.Plus(t.density/l.mass, s.inertia)
	}
	return g, surfaces
}

// level stops once the volume is within a share of the reach, and lays what is
// short on the surface as a thin layer, so the error is that share squared.
func (t *liquid) level(frame geometry.Frame, tolerance float64) (geometry.Vec, geometry.Inertia) {
	plane := geometry.Plane{Frame: frame, Level: frame.Up.Dot(t.pivot)}
	cut := t.tank.Cut(plane)
	for tries := 0; math.Abs(t.volume-cut.Volume) > tolerance*t.reach; tries++ {
		if tries == 3 || !cut.HasFace() {
			plane, cut = geometry.Fill(t.tank, frame, t.volume, plane.Level)
			break
		}
		plane.Level += (t.volume - cut.Volume) / cut.Area
		cut = t.tank.Cut(plane)
	}
	if !cut.HasFace() {
		return cut.Moment, geometry.Inertia{}
	}
	short, centre := t.volume-cut.Volume, cut.FaceCentre(plane)
	t.pivot = centre.Add(frame.Up.Scale(short / cut.Area))
	return cut.Moment.Add(centre.Scale(short)), cut.Inertia()
}

func (l *liquids) excess() float64 {
	sum := 0.0
	for _, t := range l.tanks {
		sum += t.excess
	}
	return sum / l.mass
}
