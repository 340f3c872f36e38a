// Package hulls makes a vessel's hull shape from a file, or from her main dimensions.
//
// What a file does not say (its unit, its axes, its origin) is settled only on
// evidence, and then reported with the reason. Otherwise it is asked.
package hulls

import (
	"bytes"
	"context"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/hulls/meshfiles"
	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/words"
)

// Options are all optional.
type Options struct {
	// Particulars tell the unit and the origin, and the hull is checked against them. Zero is not known.
	Particulars model.Particulars
	Answers     files.Answers
	Progress    func(share float64)
}

// Hull is a shape with the account of how it was read.
type Hull struct {
	Shape   model.Shape
	Settled []files.Settled
	Repairs []words.Message
	// Holes are why a hull was refused. Her Shape has them covered over, and is good only for showing where they are.
	Holes []surface.Hole
}

type reader struct {
	Options
	Hull
	ctx     context.Context
	assumed []string // flags
}

// Read takes STL, OBJ, a GHS geometry file or a table of offsets. Its error may
// be a files.Question. With an error, the hull holds what had been found until then.
func Read(ctx context.Context, name string, data []byte, o Options) (Hull, error) {
	if o.Progress == nil {
		o.Progress = func(float64) {}
	}
	r := &reader{Options: o, ctx: ctx}
	err := r.read(name, data)
	return r.Hull, err
}

func (r *reader) read(name string, data []byte) error {
	unpacked, err := files.UnpackOne(r.ctx, name, data, ".stl", ".obj", ".gf", ".gf1")
	if err != nil {
		return err
	}
	name, data = unpacked.Name, unpacked.Data
	if bytes.HasPrefix(data, []byte("ISO-10303")) || bytes.HasPrefix(data, []byte("3D Geometry File")) {
		return words.M("this is a CAD model; export the hull from it as STL or OBJ")
	}
	format := meshfiles.Detect(name, data)
	if format == meshfiles.Other {
		return r.readOffsets(data)
	}
	const reading = 0.5 // of the work
	file, err := meshfiles.Read(r.ctx, format, data, func(share float64) { r.Progress(reading * share) })
	if err != nil {
		return err
	}
	r.Repairs = file.Notes
	if format == meshfiles.GHS {
		return r.takeGHS(file.Surface)
	}
	return r.takeMesh(file.Surface, func(share float64) { r.Progress(reading + (1-reading)*share) })
}

// takeGHS repairs nothing: the format fixes the unit and the axes, and its sections are skinned closed.
func (r *reader) takeGHS(s *surface.Surface) error {
	if err := r.place(s); err != nil {
		return err
	}
	r.report(
		words.M("Joined the GHS sections by straight lines, and turned feet into metres. Shell thickness is left out."),
	)
	r.Shape.Mesh = s.Mesh()
	return r.holdsVolume()
}

func (r *reader) takeMesh(s *surface.Surface, progress func(float64)) error {
	if size := s.Bounds().Size(); !(min(size.X, size.Y, size.Z) > 1e-6*size.Length()) {
		return errNoVolume()
	}
	if corners := 3 * len(s.Faces); len(s.Points) < corners {
		r.report(words.M("Welded the corners of %d triangles into %d vertices.", len(s.Faces), len(s.Points)))
	}
	for _, step := range []func(*surface.Surface) error{r.turn, r.scale, r.place} {
		if err := step(s); err != nil {
			return err
		}
	}
	half, err := r.centre(s)
	if err != nil {
		return err
	}
	outcome, err := s.Mend(r.ctx, surface.Mending{Half: half, Progress: progress})
	if err != nil {
		return err
	}
	if len(outcome.Holes) > 0 {
		r.Shape.Mesh, r.Holes = s.Mesh(), outcome.Holes
		return words.M("the hull cannot be closed, because an opening is no deck, transom, flat of bottom or small gap. The largest of %d: %s", len(r.Holes), Where(r.Holes[0]))
	}
	r.Repairs = append(r.Repairs, outcome.Repairs...)
	if err := r.chooseSides(s); err != nil {
		return err
	}
	r.Shape.Mesh = s.Mesh()
	return r.holdsVolume()
}

func (r *reader) report(repair words.Message) { r.Repairs = append(r.Repairs, repair) }

// Where puts a hole's size and place into words.
func Where(hole surface.Hole) words.Message {
	b := geometry.NoBounds()
	for _, p := range hole.Rim {
		b = b.With(p)
	}
	return words.M("%.1f m² open, from x %.2f to %.2f m, y %.2f to %.2f m, z %.2f to %.2f m",
		hole.Area, b.Min.X, b.Max.X, b.Min.Y, b.Max.Y, b.Min.Z, b.Max.Z)
}
