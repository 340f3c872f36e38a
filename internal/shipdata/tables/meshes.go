package tables

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"math"
	"path"
	"slices"
	"strings"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/hulls/meshfiles"
	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/words"
)

// Meshes lists the shapes of tanks or holds that a file or an archive has, for ReadMeshes. A table has none.
func Meshes(ctx context.Context, kind Kind, name string, data []byte) []files.Member {
	if kind != Tanks {
		return nil
	}
	members, _ := files.Unpack(ctx, name, data) // the reader of tables names any fault
	if slices.ContainsFunc(members, func(m files.Member) bool { return isMesh(m.Name, m.Data) }) {
		return members
	}
	return nil
}

func isMesh(name string, data []byte) bool {
	format, extension := meshfiles.Detect(name, data), strings.ToLower(path.Ext(name))
	// A table's headings may begin with a V, and any packed file may pass for a binary STL that is cut short.
	return format == meshfiles.TextSTL || format == meshfiles.OBJ && (extension == ".obj" || bytes.Contains(data, []byte("\nf "))) ||
		format == meshfiles.BinarySTL && (extension == ".stl" || meshfiles.IsWholeSTL(data))
}

// ReadMeshes makes a space of each STL or OBJ file. Each is drawn in its place in the ship.
func ReadMeshes(ctx context.Context, meshes []files.Member, o Options) (*Table, error) {
	all, taken, t := &account{answers: o.Answers}, map[string]bool{}, &Table{}
	if len(meshes) > validate.MostSpaces {
		return t, words.M("the file has %d tanks, and the limit is %d", len(meshes), validate.MostSpaces)
	}
	for _, mesh := range meshes {
		if !isMesh(mesh.Name, mesh.Data) {
			all.note(words.M("“%s” is no mesh, and was passed over.", mesh.Name))
			continue
		}
		o.Name = mesh.Name
		r := meshReader{account: all, Options: o, name: cmp.Or(fileStem(mesh.Name), "tank")}
		space := r.read(ctx, mesh.Data)
		if _, asked := errors.AsType[files.Question](all.err); all.err != nil && !asked && len(meshes) > 1 {
			all.err = words.M("%s: %s", mesh.Name, all.err)
		}
		if all.err != nil {
			return &Table{Settled: all.settled}, all.err
		}
		space.ID = idFor(r.name, taken)
		t.Spaces = append(t.Spaces, space)
	}
	t.Settled, t.Notes = all.settled, all.notes
	return t, nil
}

type meshReader struct {
	*account
	Options
	name string
}

func (r *meshReader) read(ctx context.Context, data []byte) (space model.Space) {
	r.fail(files.CheckSize(int64(len(data))))
	if r.err != nil {
		return space
	}
	file, err := meshfiles.Read(ctx, meshfiles.Detect(r.Name, data), data, func(float64) {})
	if r.fail(err); r.err != nil {
		return space
	}
	s := file.Surface
	if size := s.Bounds().Size(); !(min(size.X, size.Y, size.Z) > 1e-6*size.Length()) {
		r.fail(words.M("this tank has no volume"))
	}
	for _, step := range []func(*surface.Surface){r.scale, r.placeAlong} {
		if r.err == nil {
			step(s)
		}
	}
	if r.err != nil {
		return space
	}
	outcome, err := s.Mend(ctx, surface.Mending{Progress: func(float64) {}})
	if r.fail(err); len(outcome.Holes) > 0 {
		r.fail(words.M("the mesh is not closed: it has an opening of %.1f m²", outcome.Holes[0].Area))
	}
	if volume, _ := s.VolumeAndCentre(); !(volume > 0) {
		r.fail(words.M("this tank has no volume"))
	}
	if r.err != nil {
		return space
	}
	for _, repair := range slices.Concat(file.Notes, outcome.Repairs) {
		r.note(words.M("%s: %s", r.name, repair))
	}
	r.chooseSide(s)
	volume, centre := s.VolumeAndCentre()
	r.note(words.M("The mesh of %s holds %.1f m³, at LCG %s, TCG %s m and VCG %s m. Its z is taken as the height above the baseline, and nothing is taken off for structure. Compare these with her capacity plan.",
		r.name, volume, ruler.Of(r.Vessel).Say(centre.X, 2), words.Fixed(centre.Y, 2), words.Fixed(centre.Z, 2)))
	space = model.Space{
		Name: r.name, Shape: &model.Shape{Mesh: s.Mesh()},
		Kind: cmp.Or(model.Kind(r.answers["kind"]), kindOf(r.name), model.Other),
	}
	ask := files.Question{Flag: "density", Form: "T/M3", Ask: words.M("What is the density of its contents, in t/m³?")}
	if space.Density = UsualDensity(space.Kind); space.Kind != model.Hold {
		space.Density = r.settleNumber(ask, assumed(plain(space.Density), words.M("the usual one for its kind")))
		if !(0 < space.Density && space.Density <= greatest(headers.Density)) {
			r.fail(ask)
		}
	}
	return space
}

// scale takes the one unit in which the mesh lies within a ship of her length, and is large enough to be a tank.
func (r *meshReader) scale(s *surface.Surface) {
	const longestShip, smallestTank = 460, 0.8 // m
	box, length := s.Bounds(), cmp.Or(r.Lpp, longestShip)
	size := box.Size()
	fits := func(metres float64) bool {
		return metres*max(-box.Min.X, box.Max.X) < 1.15*length && metres*size.Length() > smallestTank &&
			metres*max(-box.Min.Y, box.Max.Y, -box.Min.Z, box.Max.Z) < min(60, 0.2*length+6)
	}
	ask := files.Question{Flag: UnitFlag + "mesh", Ask: words.M(
		"The mesh measures %.5g by %.5g by %.5g in the file. In what unit?", size.X, size.Y, size.Z,
	)}
	var fitting []string
	for _, unit := range headers.OfLength.Choices() {
		if ask.Choices = append(ask.Choices, files.Offer(unit.Symbol, words.M("%s", unit.Symbol))); fits(unit.Factor) {
			fitting = append(fitting, unit.Symbol)
		}
	}
	var found finding
	switch {
	case len(fitting) == 1:
		found = proven(fitting[0], words.M("only so is it a tank that lies within the ship"))
	case slices.Contains(fitting, "m"):
		found = assumed("m", words.M("the usual unit, and the figures fit it"))
	}
	unit, _ := headers.UnitOf(r.settle(ask, found))
	if r.err == nil && unit.Factor*max(box.Min.Length(), box.Max.Length()) > 2*length+60 {
		r.fail(words.M("in %s the mesh would lie far outside the ship", unit.Symbol))
	}
	s.Move(func(p geometry.Vec) geometry.Vec { return p.Scale(unit.Factor) })
}

// placeAlong settles the origin as that of a tank's table is. A mesh has its x forward.
func (r *meshReader) placeAlong(s *surface.Surface) {
	box := s.Bounds()
	axes := axisReader{rowSet: &rowSet{account: r.account}, length: r.Lpp, cautious: r.Cautious}
	ends := series{quantity: headers.X, values: []float64{box.Min.X, box.Max.X}, letters: make([]headers.Direction, 2)}
	var shift geometry.Vec
	switch r.settle(originQuestion("", headers.LCG.Label()), axes.scatterEvidence(ends).origin) {
	case "midship":
		shift.X = axes.lpp() / 2
	case "fp":
		shift.X = axes.lpp()
	}
	s.Move(shift.Add)
}

// chooseSide matters only off the centreline. Drawing programs have y to port, and Plimsoll has it to starboard.
func (r *meshReader) chooseSide(s *surface.Surface) {
	const centred = 0.01 // m
	_, centre := s.VolumeAndCentre()
	if box := s.Bounds(); math.Abs(centre.Y) < centred && math.Abs(box.Min.Y+box.Max.Y) < centred {
		return
	}
	var found finding
	if side := sideAgreement(series{values: []float64{centre.Y}}, []string{r.name}); side != headers.NoDirection {
		found = proven(directionName(side), words.M("the names say which side each is on"))
	}
	if r.settle(askSide(headers.TCG.Label()), found) == "port" {
		s.Reflect()
	}
}
