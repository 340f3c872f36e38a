package hulls

import (
	"context"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// The block coefficients that FromDimensions can reach with a ship's shape.
const finestBlock, fullestBlock = 0.45, 0.88

// BoxBlock is the block coefficient of a box.
const BoxBlock = 1

// FromDimensions draws a plain merchant hull, with a raked stem, a transom and
// no sheer, that has a block coefficient at the summer draught. It is for study: it is no real ship's.
// For BoxBlock it draws a box.
func FromDimensions(ctx context.Context, p model.Particulars, block float64) (model.Shape, error) {
	if !(min(p.Lpp, p.Breadth, p.SummerDraught) >= 0.1 &&
		p.Depth > p.SummerDraught && max(p.Lpp, p.Breadth, p.Depth) <= 1000) {
		return model.Shape{},
			words.M("Give her length, breadth, depth and summer draught first, with the depth above the draught.")
	}
	if block == BoxBlock {
		return model.Shape{Box: &model.Box{Fwd: p.Lpp, Port: -p.Breadth / 2, Starboard: p.Breadth / 2, Top: p.Depth}}, nil
	}
	if !(finestBlock <= block && block <= fullestBlock) {
		return model.Shape{},
			words.M("The block coefficient must be from %.2f to %.2f, or 1 for a box.", finestBlock, fullestBlock)
	}
	// The midship coefficient is the Hamburg basin's fit to the block coefficient.
	d := design{Particulars: p, midship: 1 / (1 + math.Pow(1-block, 3.5))}
	water := geometry.Plane{Frame: geometry.EvenKeel, Level: p.SummerDraught}
	var shape model.Shape
	numeric.Halve(0.0, 1, 16, func(fullness float64) (tooFine bool) {
		d.fullness = fullness
		shape = d.shape()
		return pace.Yield(ctx) == nil &&
			geometry.NewPlain(geometry.MeshOf(shape, nil)).Cut(water).Volume < block*p.Lpp*p.Breadth*p.SummerDraught
	})
	return shape, pace.Yield(ctx)
}

// design has one free figure, its fullness from 0 to 1, which lengthens the parallel body and swells the ends.
type design struct {
	model.Particulars
	midship, fullness float64
}

const overhangAft, overhangFwd = 0.025, 0.03 // shares of Lpp

func (d design) shape() (shape model.Shape) {
	const intervals = 36
	for i := range intervals + 1 {
		even := float64(i) / intervals
		crowded := numeric.Between(even, (1-math.Cos(math.Pi*even))/2, 0.75) // towards the ends
		shape.Stations = append(shape.Stations, d.station(numeric.Between(-overhangAft, 1+overhangFwd, crowded)))
	}
	return shape
}

// station is at a share of Lpp. Under water it is a superellipse, and above it flares to the deck.
func (d design) station(x float64) model.Station {
	parallel, power := 0.72*d.fullness*d.fullness*d.fullness, 1+3.5*d.fullness*d.fullness
	from := max(0, (math.Abs(2*x-1)-parallel)/(1-parallel)) // 0 on the parallel body, 1 at the perpendiculars
	taper := func(share, power float64) float64 { return max(0, 1-math.Pow(share, power)) }
	reach := func(overhang float64) float64 { return 1 + 2*overhang/(1-parallel) }
	freeboard := d.Depth - d.SummerDraught

	var waterline, deck, keel float64
	if x < 0.5 {
		waterline, deck = taper(from/reach(overhangAft), power+0.4), 1-0.4*math.Pow(from/reach(overhangAft), power+3)
		keel = d.SummerDraught * math.Pow(max(0, 1-(x+overhangAft)/(0.2-0.1*d.fullness)), 2)
	} else {
		waterline, deck = taper(from, power), taper(from/reach(overhangFwd), power+1.5)
		keel = d.SummerDraught*math.Pow(numeric.Clamp((x-0.95)/0.05, 0, 1), 3) + freeboard*max(0, x-1)/overhangFwd
	}
	waterline, deck = waterline*d.Breadth/2, max(waterline, deck)*d.Breadth/2
	exponent := superellipse(numeric.Between(d.midship, 0.52+0.33*d.fullness, min(1, from*from)))

	const below, above = 12, 5
	station := model.Station{X: numeric.Round(x*d.Lpp, 3)}
	add := func(y, z float64) {
		station.Points = append(station.Points, [2]float64{numeric.Round(y, 3), numeric.Round(z, 3)})
	}
	knuckle := max(keel, d.SummerDraught)
	for i := range below + 1 {
		// The points crowd round the bilge: each is where a ray from the waterline's middle meets the curve.
		even := 2*float64(i)/below - 1
		sin, cos := math.Sincos(math.Pi / 4 * (1 + even*numeric.Between(1, even*even, 1-2/max(2, exponent))))
		radius := math.Pow(math.Pow(math.Abs(sin), exponent)+math.Pow(math.Abs(cos), exponent), -1/exponent)
		add(waterline*radius*sin, knuckle-(knuckle-keel)*radius*cos)
	}
	for i := 1.0; i <= above; i++ {
		rise := i / above
		if x < 0.5 {
			add(numeric.Between(waterline, deck, rise*rise*(3-2*rise)), numeric.Between(knuckle, d.Depth, rise))
		} else {
			add(numeric.Between(waterline, deck, rise*rise), numeric.Between(knuckle, d.Depth, rise))
		}
	}
	return station
}

// superellipse finds the n for which yⁿ + zⁿ = 1 fills a share of its square: Γ(1 + 1/n)² / Γ(1 + 2/n).
func superellipse(share float64) float64 {
	n, _ := numeric.Halve(1.0, 60, 24, func(n float64) bool {
		return math.Pow(math.Gamma(1+1/n), 2)/math.Gamma(1+2/n) < share
	})
	return n
}
