package clearance

import (
	"math"

	"plimsoll/internal/engine/model"
)

// The ranges that the formulas are meant for: depth over draught for Barrass, and the Froude number for ICORELS.
const (
	barrassShallowest, barrassDeepest = 1.1, 1.4
	icorelsFastest                    = 0.7
)

// passage is a ship under way in shallow water.
type passage struct {
	lpp, breadth, draught, volume float64
	depth, knots                  float64
	confined                      bool
	width                         float64 // zero if it is not known
}

func (p passage) block() float64 { return min(1, p.volume/(p.lpp*p.breadth*p.draught)) }

// openWidth is the width of water beyond which the banks make no difference.
func (p passage) openWidth() float64 { return (7.7 + 20*math.Pow(1-p.block(), 2)) * p.breadth }

func (p passage) feltWidth() float64 {
	if p.width > 0 {
		return min(p.width, p.openWidth())
	}
	return p.openWidth()
}

// blockage is the share of the channel's section that she fills.
func (p passage) blockage() float64 { return p.breadth * p.draught / (p.feltWidth() * p.depth) }

func (p passage) froude() float64 { return p.knots * model.Knot / math.Sqrt(model.Gravity*p.depth) }

func (p passage) barrassShort() float64 {
	squat := p.block() * p.knots * p.knots / 100
	if p.confined {
		return 2 * squat
	}
	return squat
}

// barrassFull is not a number where she fills the channel.
func (p passage) barrassFull() float64 {
	s := p.blockage()
	return p.block() * math.Pow(s/(1-s), 2.0/3) * math.Pow(p.knots, 2.08) / 30
}

// icorels is not a number from the critical speed on.
func (p passage) icorels() float64 {
	f := p.froude()
	return 2.4 * p.volume / (p.lpp * p.lpp) * f * f / math.Sqrt(1-f*f)
}

// squat is the greatest that any formula gives.
func (p passage) squat() float64 {
	return max(p.barrassShort(), model.Known(p.barrassFull()).Value, model.Known(p.icorels()).Value)
}

// heelAllowance is the most that heel adds to her draught, which is that of a box.
func heelAllowance(breadth, draught, heel float64) float64 {
	sin, cos := math.Sincos(min(math.Abs(heel)*math.Pi/180, math.Atan2(breadth/2, draught)))
	return breadth/2*sin - draught*(1-cos)
}
