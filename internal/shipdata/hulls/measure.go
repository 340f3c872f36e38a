package hulls

import (
	"context"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

func errNoVolume() error { return words.M("the surface holds no volume") }

func (r *reader) holdsVolume() error {
	mesh := geometry.MeshOf(r.Shape, nil)
	if size := mesh.Bounds().Size(); !(mesh.Volume() > max(1e-9, 1e-4*size.X*size.Y*size.Z)) {
		return errNoVolume()
	}
	return pace.Yield(r.ctx)
}

// Measures are the figures by which a user can tell that a shape is her ship's.
type Measures struct {
	Solid *geometry.Solid
	// Volume and Block are at the summer draught, where the particulars give it.
	Volume, Block model.Figure
	// Doubts are where the shape and the particulars disagree.
	Doubts []words.Message
}

// Measure sets a shape beside the particulars, of which any may be zero.
func Measure(ctx context.Context, shape model.Shape, p model.Particulars) (Measures, error) {
	solid, err := geometry.BuildSolid(ctx, geometry.MeshOf(shape, nil))
	if err != nil {
		return Measures{}, err
	}
	m, bounds := Measures{Solid: solid}, solid.Bounds()
	if p.SummerDraught > 0 {
		m.Volume = model.Known(solid.Cut(geometry.Plane{Frame: geometry.EvenKeel, Level: p.SummerDraught}).Volume)
		m.Block = model.Known(m.Volume.Value / (p.Lpp * p.Breadth * p.SummerDraught))
	}
	size := bounds.Size()
	if p.Lpp > 0 && (size.X > mostOfLpp*p.Lpp || bounds.Min.X > 0.05*p.Lpp || bounds.Max.X < 0.97*p.Lpp) {
		m.Doubts = append(m.Doubts, words.M(
			"The hull reaches from x = %.2f to %.2f m, but Lpp is %.2f m. Check the unit and the origin.",
			bounds.Min.X, bounds.Max.X, p.Lpp,
		))
	}
	if share := solid.Volume() / (size.X * size.Y * size.Z); share < 0.08 {
		m.Doubts = append(m.Doubts, words.M("The hull fills only %.1f%% of the box round it. If it was drawn as plating with a thickness, export its outer face alone.", 100*share))
	}
	if p.Breadth > 0 && math.Abs(size.Y/p.Breadth-1) > 0.1 {
		m.Doubts = append(m.Doubts,
			words.M("The hull is %.2f m wide, but her breadth is given as %.2f m.", size.Y, p.Breadth))
	}
	if p.Depth > 0 && bounds.Max.Z < 0.98*p.Depth {
		m.Doubts = append(m.Doubts, words.M("The hull ends %.2f m above the baseline, short of her depth of %.2f m. Large angles of heel need the hull up to the deck.", bounds.Max.Z, p.Depth))
	}
	if top := midshipTop(solid); p.Depth > 0 && top > 1.1*p.Depth {
		m.Doubts = append(m.Doubts, words.M("Amidships the hull stands %.2f m high, above her depth of %.2f m. All of it counts as watertight, bulwarks and houses too.", top, p.Depth))
	}
	return m, nil
}

func midshipTop(solid *geometry.Solid) (top float64) {
	for _, edge := range solid.Section(geometry.Plane{Frame: geometry.Athwartships, Level: solid.Bounds().Centre().X}) {
		top = max(top, edge.From.Z)
	}
	return top
}
