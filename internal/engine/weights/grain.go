package weights

import (
	"cmp"
	"fmt"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/words"
)

// GrainShift is the heeling moment of a shift of all the bulk grain aboard, to the worse side, by the assumptions
// of the International Grain Code.
type GrainShift struct {
	Carried bool
	Moment  float64 // t·m
	Working []words.Message
	// Missing names what a hold lacks, and Caveat what was assumed in its place.
	Missing, Caveat words.Message
	// MissingAt is the field of the condition that would supply it.
	MissingAt string
}

const (
	// filled is the per cent from which a hold counts as filled and trimmed.
	filled = 99
	// The slopes of the shifted surface, in degrees.
	filledSlope, slackSlope = 15, 25
	// These factors allow for the rise of the grain's centre as it shifts.
	slackFactor, loweredCentreFactor = 1.12, 1.06
	// usualVoid is the depth in metres taken where a hold states none: about the deepest of the Code's standard voids.
	usualVoid = 0.6
)

// StowsLikeGrain reports a density that grain can have.
func (l Load) StowsLikeGrain() bool {
	const densest, lightest = 1.1, 2.2 // m³/t, from wheat to oats and oil seeds
	return l.Density*densest <= 1 && l.Density*lightest >= 1
}

// GrainShiftOf takes every dry cargo in a hold as loose grain, unless its load says otherwise.
func GrainShiftOf(w *Weights) GrainShift {
	var s GrainShift
	for i, l := range w.Loads {
		if grain, stated := l.Entry.IsGrain(); l.Mass > 0 && (grain || !stated && l.Space.Kind == model.Hold) {
			s.addHold(l, i)
		}
	}
	for _, weight := range w.Free {
		if moment := weight.GrainHeelingMoment; moment > 0 {
			s.Carried, s.Moment = true, s.Moment+moment
			s.Working = append(s.Working, words.M("working.grain-stated", weight.Name, moment))
		}
	}
	return s
}

func (s *GrainShift) addHold(l Load, index int) {
	s.Carried = true
	if l.Density <= 0 {
		s.lack(words.M("missing.stowage-factor", l.Space.Name), index, "stowageFactor")
		return
	}
	volumetric, factor, source := s.volumetric(l)
	if source.IsZero() {
		s.lack(words.M("missing.grain-data", l.Space.Name), index, "grainMoment")
		return
	}
	moment := factor * volumetric * l.Density
	s.Moment += moment
	s.Working = append(s.Working, words.M("working.grain-hold", l.Space.Name, source, factor, volumetric, 1/l.Density, moment))
}

func (s *GrainShift) lack(what words.Message, load int, field string) {
	if s.Missing.IsZero() {
		s.Missing, s.MissingAt = what, fmt.Sprintf("loads[%d].%s", load, field)
	}
}

// volumetric is a hold's moment in m⁴: as stated, or from its table, or from its shape. With none, it has no source.
func (s *GrainShift) volumetric(l Load) (moment, factor float64, source words.Message) {
	space, data := l.Space, cmp.Or(l.Space.Grain, &model.GrainData{})
	if l.Entry.GrainMoment != nil {
		return *l.Entry.GrainMoment, 1, words.M("grain.stated")
	}
	if l.Percent() < filled {
		switch {
		case len(data.PartlyFilled) > 0 && data.FactorIncluded:
			return partlyFilled(data, l.Volume), 1, words.M("grain.slack-table")
		case len(data.PartlyFilled) > 0:
			return partlyFilled(data, l.Volume), slackFactor, words.M("grain.slack-table")
		case space.Solid != nil:
			return shifted(space, s.settled(l, data), slackSlope), slackFactor, words.M("grain.slack-shape")
		}
		return 0, 0, words.Message{}
	}
	factor = 1
	if l.Centre.Z < space.Holding(space.Capacity).Centre.Z-0.001 {
		factor = loweredCentreFactor
	}
	switch {
	case data.Filled > 0:
		return data.Filled, factor, words.M("grain.filled-table")
	case space.Solid != nil:
		return shifted(space, s.settled(l, data), filledSlope), factor, words.M("grain.filled-shape")
	}
	return 0, 0, words.Message{}
}

// partlyFilled holds the first row below the table. Above it, the moment is no less than that of the filled hold.
func partlyFilled(data *model.GrainData, volume float64) float64 {
	table := make(numeric.Table, len(data.PartlyFilled))
	for i, row := range data.PartlyFilled {
		table[i] = [2]float64{row.Volume, row.Moment}
	}
	if volume > table[len(table)-1][0] {
		return max(table.At(volume), data.Filled)
	}
	return table.At(volume)
}

// settled is the volume of grain that leaves a void under every part of the hold's top that slopes less than 30°.
func (s *GrainShift) settled(l Load, data *model.GrainData) float64 {
	space, flat, area := l.Space, math.Cos(geometry.Radians(29.9)), 0.0
	for t := range space.Solid.Triangles() {
		if normal := t.B.Sub(t.A).Cross(t.C.Sub(t.A)); normal.Z > flat*normal.Length() {
			area += normal.Z / 2
		}
	}
	most := max(space.Capacity/2, space.Capacity-area*cmp.Or(data.VoidDepth, usualVoid))
	if data.VoidDepth == 0 && l.Volume > most {
		s.Caveat = words.M("caveat.grain-void", usualVoid)
	}
	return min(l.Volume, most)
}

// shifted is the moment of a volume whose surface tilts to the worse side.
func shifted(space *spaces.Space, volume, slope float64) float64 {
	level := space.Holding(volume)
	surface := geometry.Vec{X: level.Centre.X, Y: level.Centre.Y, Z: space.Bounds.Min.Z + level.Sounding}
	moment := 0.0
	for _, side := range [2]float64{1, -1} {
		frame := geometry.Inclined(geometry.Radians(side*slope), 0)
		_, cut := geometry.Fill(space.Solid, frame, volume, frame.Up.Dot(surface))
		moment = max(moment, side*(cut.Moment.Y-level.Centre.Y*cut.Volume))
	}
	return moment
}
