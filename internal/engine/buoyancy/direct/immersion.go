package direct

import (
	"math"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/curve"
	"plimsoll/internal/words"
)

func immersion(points []point, port, starboard []Position, missing words.Message) buoyancy.Immersion {
	if len(points) == 0 {
		return buoyancy.NoImmersion(missing)
	}
	return buoyancy.Immersion{Starboard: firstUnder(points, starboard, 1), Port: firstUnder(points, port, -1)}
}

// firstUnder follows each point's depth as a cubic from one position to the next.
func firstUnder(points []point, side []Position, sign float64) buoyancy.Angle {
	first := buoyancy.Never
	for i := 1; i < len(side) && first == buoyancy.Never; i++ {
		before, after := &side[i-1], &side[i]
		for _, p := range points {
			if before.Water.Height(p.Vec) > 0 && after.Water.Height(p.Vec) > 0 {
				continue
			}
			depth := curve.Curve{before.depthOf(p, sign), after.depthOf(p, sign)}
			heel, found := depth.Rises(0, depth.Start(), depth.End())
			if !found {
				heel = depth.End()
			}
			if heel < first.Heel {
				first = buoyancy.Angle{Heel: heel, Name: p.name}
			}
		}
	}
	return first
}

// depthOf uses that the water plane turns about F.
func (p *Position) depthOf(point point, sign float64) curve.Node {
	arm := point.Sub(p.F)
	rate := p.Water.Along.X*arm.Dot(p.Water.Across) - p.pitchRate*arm.Dot(p.Water.Along)
	return curve.Node{Heel: math.Abs(p.Heel), GZ: -p.Water.Height(point.Vec), Slope: sign * rate}
}
