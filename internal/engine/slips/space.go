package slips

import (
	"fmt"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/words"
)

// space checks a tank or a hold: its table or its shape, its contents and its gauges.
func (c *Checker) space(i int) []Finding {
	space := c.Spaces[i]
	p := part{name: named(space.Name), path: fmt.Sprintf("spaces[%d]", i)}
	c.inside(&p, space)
	if space.Shape == nil {
		p.found = append(p.found, within(p.path+".table", c.capacities(space))...)
		p.found = append(p.found, within(p.path, c.corrections(space))...)
	} else {
		p.overlap(".shape", *space.Shape, space.Solid)
		p.found = append(p.found, c.clashes(i)...)
	}

	contents, gauges := part{name: p.name, path: p.path}, part{name: p.name, path: p.path}
	if !contents.boundIfGiven(".density", density, space.Density, densities[space.Kind].possible) {
		contents.found[0].code = "load-density"
	}
	if pipe := space.SoundingPipe; pipe != nil {
		c.gauge(&gauges, ".soundingPipe", space, geometry.Vec{X: pipe.X, Y: pipe.Y, Z: space.Bounds.Min.Z})
	}
	if sensor := space.Sensor; sensor != nil {
		c.gauge(&gauges, ".sensor", space, geometry.Vec(*sensor))
	}
	return slices.Concat(p.found,
		leaning(contents.found, func(l *Loading) bool { return takesOwnDensity(l.Weights.Load(space.ID).Entry) }),
		leaning(gauges.found, func(l *Loading) bool { return l.Weights.Load(space.ID).Entry.IsReading() }),
		leaning(c.grain(p, space), func(l *Loading) bool {
			entry := l.Weights.Load(space.ID).Entry
			return entry.GrainMoment == nil && (entry.Cargo == model.GrainCargo || l.judgedBy("imo-grain"))
		}),
	)
}

// gauge holds a pipe or a sensor to its space. A table does not say just where a space is, so there the ship must do.
func (c *Checker) gauge(p *part, field string, space *spaces.Space, at geometry.Vec) {
	const reach = 1 // m
	box, x, y := space.Bounds, c.size.lengthwise(), c.size.sideways()
	if space.Solid != nil || space.Aft != nil {
		x = bounds{box.Min.X - reach, box.Max.X + reach}
	}
	if space.Solid != nil {
		y = bounds{box.Min.Y - reach, box.Max.Y + reach}
	}
	p.bound(field+".x", position(words.M("slip.name.gauge-along")), at.X, x)
	p.bound(field+".y", metres(words.M("slip.name.gauge-athwart")), at.Y, y)
	p.bound(field+".z", metres(words.M("slip.name.gauge-height")), at.Z, bounds{box.Min.Z - reach/2.0, box.Max.Z})
}

// grain holds a hold's heeling moments to that of a surface which shifts by 25°.
func (c *Checker) grain(of part, space *spaces.Space) []Finding {
	if space.Grain == nil || len(space.Grain.PartlyFilled) == 0 {
		return nil
	}
	greatest := 0.0
	for _, row := range space.Grain.PartlyFilled {
		greatest = max(greatest, row.Moment)
	}
	p := part{name: of.name, path: of.path}
	p.bound(".grain.partlyFilled", grainMoment, greatest, c.grainMoments(space, space.GreatestInertia()))
	return p.found
}

var grainMoment = quantity{words.M("slip.name.grain-moment"), "m⁴"}

// grainMoments allows for a centreline division, which leaves a quarter, and for a surface that meets the deck.
func (c *Checker) grainMoments(space *spaces.Space, inertia float64) bounds {
	shift := math.Tan(geometry.Radians(25))
	return bounds{max(0.12*shift*inertia, 0.001*space.Capacity), shift * c.size.Lpp * cube(c.size.Breadth) / 10}
}

// envelope is a box that holds any ship of her main dimensions, with her overhangs and her houses.
func (s size) envelope() geometry.Bounds {
	ends := s.lengthwise()
	return geometry.Bounds{
		Min: geometry.Vec{X: ends.low, Y: -0.52 * s.Breadth, Z: -0.15 * s.Depth},
		Max: geometry.Vec{X: ends.high, Y: 0.52 * s.Breadth, Z: s.Depth + 2*s.Breadth},
	}
}

// inside finds a space that does not lie within her.
func (c *Checker) inside(p *part, space *spaces.Space) {
	s, centre := c.size, space.Holding(space.Capacity).Centre
	add := func(impossible bool, cause words.Message) {
		figures := []string{words.Fixed(space.Capacity, 1), words.Fixed(centre.X, 2), words.Fixed(centre.Y, 2),
			words.Fixed(centre.Z, 2)}
		p.add("", Finding{Cause: cause, Impossible: impossible, figures: []any{figures, space.Aft, space.Fwd}})
	}
	inEnvelope := s.envelope().With(centre) == s.envelope()
	switch {
	case !inEnvelope || space.Shape == nil && centre.Z < s.Depth && !c.hullHolds(centre):
		far := s.lengthwise().farFrom(centre.X) || s.sideways().farFrom(centre.Y) || math.Abs(centre.Z) > 2*s.mastTop()
		add(far, words.M("slip.centre-outside-hull", ruler.At(centre.X, 2), words.Fixed(centre.Y, 2),
			words.Fixed(centre.Z, 2)))
	case space.Aft != nil && (centre.X < *space.Aft-0.5 || centre.X > *space.Fwd+0.5):
		add(false, words.M("slip.lcg-outside-ends", ruler.At(centre.X, 2), ruler.At(*space.Aft, 2),
			ruler.At(*space.Fwd, 2)))
	case space.Capacity > 1.5*s.block():
		add(space.Capacity > 4*s.block(), words.M("slip.more-than-ship", words.Fixed(space.Capacity, 0)))
	case space.Shape != nil:
		if share := c.volumeOutside(*space.Shape) / space.Capacity; share > 0.02 {
			add(false, words.M("slip.outside-hull", words.Fixed(100*share, 0)))
		}
		p.bound(".shape", metres(words.M("slip.name.top")), space.Bounds.Max.Z, bounds{-0.15 * s.Depth, s.houseTop()})
	}
	if space.Aft != nil {
		p.bound(".aft", position(words.M("slip.name.aft-end")), *space.Aft, s.lengthwise())
		p.bound(".fwd", position(words.M("slip.name.forward-end")), *space.Fwd, s.lengthwise())
	}
}

// hullHolds is true of any point where she has no shape.
func (c *Checker) hullHolds(point geometry.Vec) bool {
	const reach = 0.05
	probe := geometry.Vec{X: reach, Y: reach, Z: reach}
	room := geometry.Box(geometry.Bounds{Min: point.Sub(probe), Max: point.Add(probe)})
	return c.Solid == nil || c.Solid.Within(room.Region()).Volume() > 0
}

// volumeOutside counts only what is below the deck, because hatches and deck tanks stand above it.
// It is exact for boxes and prisms, and for other shapes it is the least that can be outside.
func (c *Checker) volumeOutside(shape model.Shape) (outside float64) {
	if shape.WithinHull {
		return 0
	}
	for _, part := range shape.Parts {
		outside += c.volumeOutside(part)
	}
	if len(shape.Parts) > 0 {
		return outside
	}
	hull, p := c.Solid, c.size
	if hull == nil {
		hull = geometry.NewSolid(geometry.Box(p.envelope()).Mesh())
	}
	body := geometry.NewSolid(geometry.MeshOf(shape, c.Solid))
	bounds := body.Bounds()
	if bounds.Min.Z >= p.Depth {
		return 0
	}
	region, volume := geometry.Box(bounds).Region(),
		body.Cut(geometry.Plane{Frame: geometry.EvenKeel, Level: p.Depth}).Volume
	if shape.Prism != nil {
		region = geometry.PrismOf(shape).Region()
	}
	if bounds.Max.Z > p.Depth {
		region = append(region, geometry.HalfSpace{Normal: geometry.EvenKeel.Up, Level: p.Depth})
	}
	return max(0, volume-hull.Within(region).Volume())
}
