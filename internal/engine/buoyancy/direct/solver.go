package direct

import (
	"math"
	"sync"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/weights"
)

// Position is the ship held at a heel, and balanced in sinkage and trim.
type Position struct {
	curve.Node
	Water geometry.Plane
	// B and F are the centres of buoyancy and flotation. G has the liquids of shaped tanks level.
	B, F, G geometry.Vec

	pitch, pitchRate float64 // radians, and radians per radian of heel
	area             float64
	waterplane       geometry.Inertia // over the volume: the metacentric radii
	surfaces         geometry.Inertia // of the liquids, over the displacement
}

// Attitude reads the waterline as draughts. It has no meaning near 90° of heel.
func (p Position) Attitude(lpp float64) buoyancy.Attitude {
	return buoyancy.Attitude{
		Heel: p.Heel, DraughtMid: p.Water.ZAt(lpp/2, 0), TrimByStern: p.Water.ZAt(0, 0) - p.Water.ZAt(lpp, 0),
	}
}

// precision is when Newton's method may stop. Its last step is then taken on
// the linear model alone, so the errors are the squares of these.
type precision struct {
	water   float64 // the step in the waterline, as a share of the mean draught
	liquid  float64 // a tank's error of volume, as a share of its reach
	relevel float64 // the change of pitch after which the tanks are cut again
	// roughness is how far, in metres, two neighbouring levers and their slopes may be from one parabola before an
	// angle is solved between them. The error of the cubic is then under a quarter of it.
	roughness float64
}

var (
	forCurve   = precision{water: 3e-4, liquid: 5e-3, relevel: 1e-3, roughness: 0.002}
	forSketch  = precision{water: 4e-3, liquid: 2e-2, relevel: 2e-3, roughness: 0.006}
	forResting = precision{water: 1e-7, liquid: 1e-6, relevel: 1e-6}
)

// upEnded is the pitch in radians beyond which no balance is sought.
const upEnded = 1.4

type solver struct {
	hull    *Hull
	volume  float64
	liquids liquids
	curve   precision
	// task is zero unless the curve is only for the damage rules.
	task
	// recalling says that the tanks' surfaces are kept from one floating to the next.
	recalling bool
	// evenLiquids says that each tank has its like on her other side, with as much in it.
	evenLiquids bool
	// plunges says that she has been let go from an even keel, and has found no trim.
	plunges bool
	// lolls and balanced are known once she has been floated upright.
	lolls, balanced bool
	room
}

// room is what a solver works in. No floating keeps any of it, so it can be lent to the next solver.
type room struct {
	// tried holds the last cut at each heel to one side, if the hull is mirrored.
	tried []trial
	sides [2][]Position
}

var spareRooms = sync.Pool{New: func() any { return newRoom() }}

func newRoom() *room {
	return &room{make([]trial, 0, usualPositions), [2][]Position{
		make([]Position, 0, usualPositions), make([]Position, 0, usualPositions),
	}}
}

// trial is a cut of the hull, where it was made, and how her liquids lay there.
type trial struct {
	heel, pitch, level float64
	cut                geometry.Cut
	lying              lying
}

// lying is G and the inertia of the surfaces, and the pitch at which her liquids were last levelled.
type lying struct {
	pitch    float64
	g        geometry.Vec
	surfaces geometry.Inertia
}

// cut is that of the hull through a position's F. The first one at a heel is the mirror of the last to her other side.
// Her liquids may differ from side to side, so it is only a start, which is nearly always close enough to end on.
// Where they are alike, their surfaces are mirrored too.
func (s *solver) cut(p *Position, liquids *lying, mirror bool) geometry.Cut {
	if mirror && len(s.tried) > 0 && s.tried[0].heel*p.Heel < 0 {
		for i := range s.tried {
			if t := &s.tried[i]; t.heel == -p.Heel {
				p.pitch = t.pitch
				p.Water = geometry.Plane{Frame: geometry.Inclined(geometry.Radians(p.Heel), t.pitch), Level: t.level}
				if s.evenLiquids {
					*liquids = t.lying
					liquids.g.Y, liquids.surfaces.Product = 2*s.liquids.solid.Y-t.lying.g.Y, -t.lying.surfaces.Product
					p.G, p.surfaces = liquids.g, liquids.surfaces
				}
				return t.cut.Mirrored()
			}
		}
	}
	frame := geometry.Inclined(geometry.Radians(p.Heel), p.pitch)
	p.Water = geometry.Plane{Frame: frame, Level: frame.Up.Dot(p.F)}
	return s.hull.body.Cut(p.Water)
}

func newSolver(h *Hull, w *weights.Weights) *solver {
	return &solver{hull: h, volume: w.Mass / w.WaterDensity, liquids: newLiquids(w), curve: forCurve}
}

// uprightFrom starts from a floating with much the same weights, if there is one.
func (s *solver) uprightFrom(near *buoyancy.Floating) (Position, bool) {
	if near != nil && near.GZ != nil {
		pivot := geometry.Vec{X: near.LCF, Z: near.Upright.Draught(near.LCF, s.hull.lpp)}
		return s.solve(0, &Position{F: pivot, pitch: math.Asin(near.Upright.Water(s.hull.lpp).Up.X)}, forCurve)
	}
	return s.upright()
}

func (s *solver) upright() (Position, bool) {
	bounds := s.hull.body.Bounds()
	plane, cut := geometry.Fill(s.hull.body, geometry.EvenKeel, s.volume, bounds.Centre().Z)
	if !cut.HasFace() {
		return Position{}, false
	}
	return s.solve(0, &Position{F: cut.FaceCentre(plane)}, forResting)
}

// solve starts from a position at a heel near by.
func (s *solver) solve(heel float64, near *Position, goal precision) (Position, bool) {
	turn := geometry.Radians(heel - near.Heel)
	pitch := near.pitch + numeric.Clamp(near.pitchRate*turn, -0.05, 0.05)
	if p, ok := s.newton(heel, pitch, near.F, goal, true); ok {
		return p, true
	}
	if pitch, pivot, ok := s.bracket(heel, near.pitch); ok {
		return s.newton(heel, pitch, pivot, goal, false)
	}
	s.plunges = heel == 0 && near.pitch == 0
	return Position{}, false
}

// newton balances sinkage and trim. Sinking by a thin layer adds volume at F,
// and pitching about F moves B and G by their surfaces' inertia, so each cut
// brings its own exact Jacobian.
func (s *solver) newton(heel, pitch float64, pivot geometry.Vec, goal precision, mirror bool) (Position, bool) {
	const iterations, greatestStep = 16, 0.15
	p := Position{pitch: pitch, F: pivot}
	p.Heel = heel
	liquids := lying{pitch: math.Inf(1)}
	for i := range iterations {
		cut := s.cut(&p, &liquids, i == 0 && mirror)
		frame := p.Water.Frame
		if !cut.HasFace() {
			return p, false
		}
		if math.Abs(p.pitch-liquids.pitch) > goal.relevel {
			if s.recalls(heel, goal) {
				p.G, p.surfaces = s.liquids.recall(heel, p.pitch, frame, goal.liquid)
			} else {
				p.G, p.surfaces = s.liquids.level(frame, goal.liquid)
			}
			liquids.pitch = p.pitch
		}
		liquids.g, liquids.surfaces = p.G, p.surfaces
		short, centre := s.volume-cut.Volume, cut.FaceCentre(p.Water)
		sinkage := short / cut.Area
		p.area, p.waterplane = cut.Area, geometry.Inertia{}.Plus(1/s.volume, cut.Inertia())
		p.B = cut.Moment.Add(centre.Scale(short)).Scale(1 / s.volume)
		p.F = centre.Add(frame.Up.Scale(sinkage))

		gml := p.longitudinalGM()
		step := p.B.Sub(p.G).Dot(frame.Along) / gml
		if !(gml > 0 && math.Abs(step) < greatestStep && math.Abs(p.pitch+step) < upEnded) {
			return p, false
		}
		p.pitchBy(step)
		if math.Abs(sinkage)+math.Abs(step)*s.hull.lpp/2 < goal.water*s.volume/cut.Area {
			if s.hull.mirrored && heel != 0 && (len(s.tried) == 0 || s.tried[0].heel*heel > 0) {
				if s.tried == nil {
					s.tried = make([]trial, 0, usualPositions)
				}
				s.tried = append(s.tried, trial{heel, p.pitch - step, p.Water.Level, cut, liquids})
			}
			p.finish(s.liquids.virtualRise)
			return p, true
		}
	}
	return p, false
}

func (p *Position) longitudinalGM() float64 {
	return p.waterplane.Longitudinal - p.surfaces.Longitudinal + p.B.Sub(p.G).Dot(p.Water.Up)
}

func (p *Position) pitchBy(step float64) {
	p.B, p.G = p.B.Add(pitched(p.Water.Frame, p.waterplane, step)), p.G.Add(pitched(p.Water.Frame, p.surfaces, step))
	p.pitch += step
}

// pitched is how the centre under a surface moves with a small step of pitch.
func pitched(frame geometry.Frame, i geometry.Inertia, step float64) geometry.Vec {
	return frame.Along.Scale(-step * i.Longitudinal).Add(frame.Across.Scale(-step * i.Product))
}

// finish gives GZ and its slope along the free-trim curve, on which the pitch
// follows the heel through the waterplane's product of inertia.
func (p *Position) finish(virtualRise float64) {
	heel := geometry.Radians(p.Heel)
	frame := geometry.Inclined(heel, p.pitch)
	p.Water = geometry.Plane{Frame: frame, Level: frame.Up.Dot(p.F)}
	sinPitch, cosPitch, cosHeel, sinHeel := frame.Up.X, frame.Along.X, frame.Across.Y, frame.Across.Z
	arm, net := p.B.Sub(p.G), p.waterplane.Plus(-1, p.surfaces)
	gz := arm.Dot(frame.Across)
	p.pitchRate = (cosPitch*net.Product + sinPitch*gz) / p.longitudinalGM()
	p.GZ = gz - virtualRise*sinHeel
	p.Slope = cosPitch*(net.Transverse+arm.Dot(frame.Up)) - net.Product*p.pitchRate - virtualRise*cosHeel
}

// bracket lets her pitch the way that the moment turns her until it changes
// sign, and bisects. It is slow and sure, for when Newton's method strays.
func (s *solver) bracket(heel, pitch float64) (float64, geometry.Vec, bool) {
	var pivot geometry.Vec
	bowRises := func(pitch float64) bool {
		frame := geometry.Inclined(geometry.Radians(heel), pitch)
		plane, cut := geometry.Fill(s.hull.body, frame, s.volume, frame.Up.Dot(pivot))
		if cut.HasFace() {
			pivot = cut.FaceCentre(plane)
		}
		g, _ := s.liquids.level(frame, forResting.liquid)
		return cut.Centre().Sub(g).Dot(frame.Along) > 0
	}
	rises, step := bowRises(pitch), 0.02
	if !rises {
		step = -step
	}
	for bowRises(pitch+step) == rises {
		if pitch += step; math.Abs(pitch) > upEnded {
			return 0, pivot, false
		}
	}
	_, pitch = numeric.Halve(pitch, pitch+step, 30, func(pitch float64) bool { return bowRises(pitch) == rises })
	return pitch, pivot, true
}
