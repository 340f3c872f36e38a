package inclining

import (
	"math"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Practice is a ship alongside, ready to be inclined, whose lightship is not quite that of her data.
// One seed always gives the same one.
type Practice struct {
	// Lightship is the truth that the test is to find.
	Lightship Lightship
	// Weight is the mass of each of the four test weights, and Distance how far one moves across the deck.
	Weight, Distance float64
	// Aboard is the test weights and then the ballast.
	Aboard []Item

	ship *stability.Ship
	seed uint64
}

// Moved says which weights have crossed the deck. The first two start to port, and the others to starboard.
type Moved [4]bool

// StandardMoves are the weights to move, in turn, for the usual eight shifts.
var StandardMoves = [...]int{0, 1, 0, 1, 2, 3, 2, 3}

// ToStarboard reports the side on which a weight now stands.
func (m Moved) ToStarboard(weight int) bool { return m[weight] == (weight < 2) }

const dockDensity = 1.012

var pendulumLengths = [...]float64{5, 6.5, 4.6}

// NewPractice ballasts her just enough to bring her within her tables, stable and near an even keel.
func NewPractice(ship *stability.Ship, seed uint64) (*Practice, error) {
	size, light := ship.Vessel.Particulars, ship.Vessel.Lightship
	p := &Practice{ship: ship, seed: seed, Distance: numeric.Significant(0.8*size.Breadth, 2)}
	p.Lightship = Lightship{
		Mass: light.Mass * (1 + 0.02*p.chance(0)), LCG: model.Known(light.LCG + 0.003*size.Lpp*p.chance(1)),
		VCG: light.VCG * (0.98 + 0.07*p.chance(2)),
	}
	curves := hydrostatics.Of(ship, "")
	low, high := curves.Range(0)
	for share := 0.05; share < 0.9; share += 0.025 {
		row, err := curves.At(numeric.Between(low, high, share), 0)
		ballast := row.Displacement*dockDensity/curves.Density - p.Lightship.Mass
		if err != nil || ballast < 0.05*p.Lightship.Mass {
			continue
		}
		ballast = numeric.Significant(ballast, 3)
		x := (row.LCB*(p.Lightship.Mass+ballast) - p.Lightship.LCG.Value*p.Lightship.Mass) / ballast
		p.Aboard = []Item{
			{LCG: numeric.Significant(size.Lpp/2, 3), VCG: numeric.Significant(1.05*size.Depth, 3)},
			{
				Mass: ballast, LCG: numeric.Significant(numeric.Clamp(x, 0.15*size.Lpp, 0.85*size.Lpp), 3),
				VCG: numeric.Significant(0.1*size.Depth, 2),
			},
		}
		if p.sizeWeights() {
			return p, nil
		}
	}
	return nil, words.M("incline.no-practice")
}

// sizeWeights makes two of them heel her about 2°, and reports whether she is fit to be inclined.
func (p *Practice) sizeWeights() bool {
	fit := func(f *buoyancy.Floating) bool {
		return f.State.Afloat() && f.Unreliable.IsZero() && f.GM > 0.3 &&
			math.Abs(f.Rest.TrimByStern) < 0.004*p.ship.Vessel.Particulars.Lpp
	}
	for range 2 { // the weights themselves raise G
		mass, f := p.float(0)
		if !fit(f) {
			return false
		}
		p.Weight = numeric.Significant(mass*f.GM*math.Tan(geometry.Radians(2))/(2*p.Distance), 2)
		p.Aboard[0].Mass = 4 * p.Weight
	}
	_, heeled := p.float(2 * p.Weight * p.Distance)
	return fit(heeled)
}

func (p *Practice) float(heeling float64) (mass float64, f *buoyancy.Floating) {
	w := &weights.Weights{WaterDensity: dockDensity, Moment: geometry.Vec{Y: heeling}}
	for _, item := range append([]Item{
		{Mass: p.Lightship.Mass, LCG: p.Lightship.LCG.Value, VCG: p.Lightship.VCG},
	}, p.Aboard...) {
		w.Mass, w.Moment = w.Mass+item.Mass, w.Moment.Add(geometry.Vec{X: item.LCG, Z: item.VCG}.Scale(item.Mass))
	}
	return w.Mass, p.ship.Buoyancy(model.Condition{}).Settle(w)
}

// Start is the record before any weight is moved: her draughts, read to 5 mm, and the pendulums' first zero.
func (p *Practice) Start() Test {
	_, f := p.float(0)
	marks, _ := survey.Marks(p.ship.Vessel)
	read := func(i int) model.DraughtReadings {
		draught := math.Round(200*f.Rest.Draught(marks[i], p.ship.Vessel.Particulars.Lpp)) / 200
		return model.DraughtReadings{Port: new(draught), Starboard: new(draught)}
	}
	t := Test{
		Format: Format, Vessel: p.ship.Vessel.ID, WaterDensity: new(dockDensity), DraughtError: new(0.005),
		Draughts: &Draughts{Aft: read(0), Mid: read(1), Fwd: read(2)},
		Shifts:   []Shift{p.Read(Moved{}, 0)}, Remove: append([]Item(nil), p.Aboard...),
	}
	t.Preparation.Done = Precautions
	for _, length := range pendulumLengths {
		t.Pendulums = append(t.Pendulums, Pendulum{Length: length})
	}
	return t
}

// Heel is her true heel with the weights in an arrangement.
func (p *Practice) Heel(moved Moved) (heel, moment float64) {
	net := 0.0
	for weight, crossed := range moved {
		if crossed && moved.ToStarboard(weight) {
			net++
		} else if crossed {
			net--
		}
	}
	moment = numeric.Tidy(net * p.Weight * p.Distance)
	mass, f := p.float(moment)
	if p.ship.Tables != nil { // printed cross curves are too coarse for 2°, and may miss KM by centimetres
		return geometry.Degrees(math.Atan(moment / (mass * f.GM))), moment
	}
	return f.Rest.Heel, moment
}

// Read takes the nth readings of the test.
// Each is off by up to 1.5 mm, and once in the first eight shifts a pendulum fouls its trough.
func (p *Practice) Read(moved Moved, nth int) Shift {
	heel, moment := p.Heel(moved)
	s := Shift{Moment: moment}
	fouled := [...]int{1, 2, 3, 5, 6, 7}[int(3+3*p.chance(3))]*len(pendulumLengths) + int(1.5+1.5*p.chance(4))
	for i, length := range pendulumLengths {
		reading := length*math.Tan(geometry.Radians(heel)) + 0.05*p.chance(10+i) + 0.0015*p.chance(100+10*nth+i)
		if nth*len(pendulumLengths)+i == fouled {
			reading -= math.Copysign(0.005*length, heel)
		}
		s.Readings = append(s.Readings, numeric.Round(reading, 3))
	}
	return s
}

// chance is the seed's nth number, from −1 up to 1. It is SplitMix64.
func (p *Practice) chance(nth int) float64 {
	z := p.seed + uint64(nth+1)*0x9E3779B97F4A7C15
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return float64((z^z>>31)>>11)/(1<<52) - 1
}
