package hulls

import (
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/hulls/surface"
	"plimsoll/internal/words"
)

// directions are the six ways along the axes, less those along one.
func directions(without byte) (choices []files.Choice) {
	for _, axis := range []byte("xyz") {
		if name := string(axis); axis != without {
			choices = append(choices, files.Offer(name+"+", words.M("rising %s", name)),
				files.Offer(name+"-", words.M("falling %s", name)))
		}
	}
	return choices
}

func direction(name string) geometry.Vec {
	var along [3]float64
	if along[name[0]-'x'] = 1; name[1] == '-' {
		along[name[0]-'x'] = -1
	}
	return geometry.Vec{X: along[0], Y: along[1], Z: along[2]}
}

// turn brings the bow to +x and the deck to +z. A file's own axes are kept only where the hull's form agrees with them.
func (r *reader) turn(s *surface.Surface) error {
	l, err := look(r.ctx, s)
	if err != nil {
		return err
	}
	size := l.bounds.Size()
	var bow, deck finding
	if size.X >= max(size.Y, size.Z) && !sternFirst(l.aftBreadth, l.fwdBreadth, size.Y) {
		bow = finding{"x+", words.M("she is longest along x, and no blunter at that end")}
	}
	forward, err := r.settle(files.Question{
		Flag: "forward", Choices: directions(0),
		Ask: words.M("The hull measures %.5g along x, %.5g along y and %.5g along z. Which way is her bow?",
			size.X, size.Y, size.Z),
	}, bow)
	if err != nil {
		return err
	}
	if forward[0] == 'x' && l.upright() {
		deck = finding{"z+", words.M("she looks upright that way")}
	}
	up, err := r.settle(files.Question{
		Flag: "up", Ask: words.M("Which way is up in the file?"), Choices: directions(forward[0]),
	}, deck)
	if err != nil {
		return err
	}
	x, z := direction(forward), direction(up)
	y := z.Cross(x)
	s.Move(func(p geometry.Vec) geometry.Vec { return geometry.Vec{X: x.Dot(p), Y: y.Dot(p), Z: z.Dot(p)} })
	return nil
}

// centre puts the centreline at y = 0, with a half hull to starboard of it.
func (r *reader) centre(s *surface.Surface) (half bool, err error) {
	l, err := look(r.ctx, s)
	if err != nil {
		return false, err
	}
	low, high, width, breadth := l.bounds.Min.Y, l.bounds.Max.Y, l.bounds.Size().Y, r.Particulars.Breadth
	var found finding
	switch nearer := min(-low, high); {
	case nearer > 0.25*width:
		found = finding{"no", words.M("she lies on both sides of the centreline")}
	case l.sidesAlike && (breadth == 0 || width > 0.75*breadth):
		found = r.likely("half", "no", words.M("her two sides are alike"))
	case l.oneSided():
		found = finding{"yes", words.M("she lies on one side of the centreline")}
	}
	answer, err := r.settle(files.Question{
		Flag: "half", Ask: words.M("She reaches from %.2f to %.2f m across. Is this half of a hull?", low, high),
		Choices: []files.Choice{
			files.Offer("no", words.M("no, the whole hull")),
			files.Offer("yes", words.M("yes, to be mirrored")),
		},
	}, found)
	if err != nil {
		return false, err
	}
	shift := 0.0
	if half = answer == "yes"; half {
		if high < -low {
			s.Reflect()
			low = -high
		}
		if !l.oneSided() {
			shift = -low
		}
	} else if middle := (low + high) / 2; min(-low, high) <= 0.25*width || l.sidesAlike && !centred(low, high) {
		shift = -middle
	}
	r.shift(s, geometry.Vec{Y: shift})
	return half, nil
}

// chooseSides matters only to a hull whose sides differ.
// Drawing programs have y to port, and Plimsoll has it to starboard.
func (r *reader) chooseSides(s *surface.Surface) error {
	_, centre := s.VolumeAndCentre()
	if alike := 0.001 * s.Bounds().Size().Y; !(centre.Y > alike || centre.Y < -alike) {
		return nil
	}
	answer, err := r.settle(files.Question{
		Flag: "handed",
		Ask:  words.M("Her two sides differ. Are the file's axes right-handed, as in most drawing programs?"),
		Choices: []files.Choice{
			files.Offer("right", words.M("right-handed: x forward, y to port, z up")),
			files.Offer("left", words.M("left-handed: x forward, y to starboard, z up")),
		},
	}, finding{})
	if answer == "right" {
		s.Reflect()
	}
	return err
}

func (r *reader) shift(s *surface.Surface, by geometry.Vec) {
	if by == (geometry.Vec{}) {
		return
	}
	s.Move(func(p geometry.Vec) geometry.Vec { return p.Add(by) })
	r.report(words.M("Moved the hull by %s m forward, %s m to starboard and %s m up.",
		words.Fixed(by.X, 3), words.Fixed(by.Y, 3), words.Fixed(by.Z, 3)))
}
