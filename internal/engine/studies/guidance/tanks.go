package guidance

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
)

// SlackTank is the GM that one tank's free surface takes away at its worst level: density × inertia / displacement.
type SlackTank struct {
	Space                    *spaces.Space
	Density, Inertia, Moment float64
	Loss                     []float64 // at each column
}

// BallastTank is the GM gained by pressing up one empty tank.
type BallastTank struct {
	Space     *spaces.Space
	Mass, VCG float64
	// Gain is at each column, which is her displacement before it is filled. It is not known beyond her tables.
	Gain []model.Figure
	// WallSided is the gain by the formula of the 1960 code, in which her waterplane does not grow as she sinks.
	WallSided []float64
}

func (s *Study) addTank(space *spaces.Space, density float64, w waterlines) {
	if space.Kind == model.Hold || space.Kind == model.Void {
		return
	}
	slack := SlackTank{Space: space, Density: density, Inertia: space.GreatestInertia()}
	slack.Moment = density * slack.Inertia
	for _, column := range s.Columns {
		slack.Loss = append(slack.Loss, slack.Moment/column.Displacement)
	}
	s.FreeSurface = append(s.FreeSurface, slack)
	if space.Kind != model.Ballast {
		return
	}

	tank := BallastTank{Space: space, Mass: density * space.Capacity, VCG: space.Holding(space.Capacity).Centre.Z}
	for i, before := range s.Columns {
		var gain model.Figure
		if after, ok := w.at(before.Displacement + tank.Mass); ok {
			kg := (before.Displacement*(before.KMT-s.BallastGM[i]) + tank.Mass*tank.VCG) / after.Displacement
			gain = model.Known(after.KMT - kg - s.BallastGM[i])
		}
		layer := before.Draught + tank.Mass/(200*before.TPC)
		tank.Gain = append(tank.Gain, gain)
		tank.WallSided = append(tank.WallSided, tank.Mass/(before.Displacement+tank.Mass)*(layer-s.BallastGM[i]-tank.VCG))
	}
	s.Ballast = append(s.Ballast, tank)
}
