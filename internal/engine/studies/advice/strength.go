package advice

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/strength"
)

func isStrength(c model.Criterion) bool { return c.RuleSet == strength.RuleSet }

// strengthDemands keep shear and bending within their limits at every point of the
// curves. A tonne acts there by its own weight, and by the buoyancy that comes to carry it.
func (aim *aim) strengthDemands(l *linear, caution float64) []demand {
	points, lpp := l.about.Strength.Points, l.base.Ship.Vessel.Particulars.Lpp
	aft, fore := strength.Curves(l.aft.Strength.Points), strength.Curves(l.fore.Strength.Points)
	reloaded := l.about.Weights.Mass != l.base.Weights.Mass || l.about.Weights.Moment.X != l.base.Weights.Moment.X
	if len(aft) == 0 || len(fore) == 0 || reloaded {
		return nil
	}
	var demands []demand
	for _, c := range l.about.Strength.Criteria {
		least, penalty, owed := aim.leastMargin(c, caution)
		if !owed || !c.Margin.Known {
			continue
		}
		load := beamLoad(c.ID == strength.BendingMoment)
		for _, p := range points {
			buoyancy := func(trial strength.Curves, from, to float64) float64 {
				return (load.at(trial.At(p.X))-load.at(p))/l.trial - load.ofTonne(p.X, from, to)
			}
			low, high := load.limits(l.about.Strength.Limits.At(p.X), 1-least)
			if low == high {
				continue
			}
			demands = append(demands, demand{
				gauge: gauge{value: load.at(p), per: l.alongShip(buoyancy(aft, 0, lpp/2), buoyancy(fore, lpp/2, lpp))},
				low:   low, high: high, penalty: penalty, name: c.Name,
				direct: func(t *tank) float64 {
					centre := t.samples[len(t.samples)-1].Centre.X
					half := max(0.01, min(centre-t.Space.Bounds.Min.X, t.Space.Bounds.Max.X-centre))
					return load.ofTonne(p.X, centre-half, centre+half)
				},
			})
		}
	}
	return demands
}

// beamLoad is bending if it is true, and otherwise shear.
type beamLoad bool

func (bending beamLoad) at(p model.StrengthPoint) float64 {
	if bending {
		return p.Bending
	}
	return p.Shear
}

// ofTonne is the load at x from one tonne that is spread evenly between two stations.
func (bending beamLoad) ofTonne(x, aft, fwd float64) float64 {
	end := numeric.Clamp(x, aft, fwd)
	shear := model.Gravity * (end - aft) / (fwd - aft)
	if bending {
		return shear * (x - (aft+end)/2)
	}
	return shear
}

// limits gives a share of the permissible range, measured as the criterion measures it.
func (bending beamLoad) limits(l model.StrengthLimit, share float64) (low, high float64) {
	low, high = l.ShearMin, l.ShearMax
	if bending {
		low, high = l.BendingMin, l.BendingMax
	}
	from := strength.Origin(low, high)
	return numeric.Between(from, low, share), numeric.Between(from, high, share)
}
