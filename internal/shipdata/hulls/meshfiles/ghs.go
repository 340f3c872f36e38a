package meshfiles

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// A GHS geometry file lists shapes (*), components that place a shape (**) and
// parts made of components (***). It is in feet whatever units it prefers to show, with x running aft.
const foot = 0.3048

type ghsComponent struct {
	name          string
	side          float64 // −1 port, 1 starboard, 0 both
	effectiveness float64 // negative for a body that is taken away
	shift         geometry.Vec
	sections      [][]geometry.Vec
}

type ghsFile struct {
	*lines
	shapes     map[string][][]geometry.Vec
	components map[string]ghsComponent // a name may be used again, and a part takes the latest
}

func (f *File) readGHS(in *lines) error {
	in.commas = true
	g := ghsFile{in, map[string][][]geometry.Vec{}, map[string]ghsComponent{}}
	others := 0
	for in.next() {
		switch string(in.text) {
		case "*":
			g.shape()
		case "**":
			g.component()
		case "***":
			components, displaces := g.part()
			if !displaces {
				others++
			}
			for _, c := range components {
				f.addComponent(in, c)
			}
		case "****":
			if others > 0 {
				f.Notes = append(f.Notes,
					words.M("Left out parts that displace no water, such as tanks and sails: %d.", others))
			}
			return nil
		}
	}
	return words.M("the file ends at line %d without “****”: it has been cut short", in.number)
}

// line goes on to a line that must be there.
func (g ghsFile) line() ghsFile {
	if !g.nextEvenIfBlank() {
		g.fail(words.M("the file ends in the middle of a record: it has been cut short"))
	}
	return g
}

func (g ghsFile) name() string {
	name, _, _ := bytes.Cut(g.line().text, []byte(`\`)) // a description may follow
	return strings.ToUpper(string(bytes.TrimSpace(name)))
}

func (g ghsFile) count(word, least int) int {
	const most = 1000 // GHS itself allows 255
	value := g.figure(word)
	if value != math.Trunc(value) || value < float64(least) || value > most {
		g.fail(words.M("%v is not a count from %d to %d", value, least, most))
		return 0
	}
	return int(value)
}

func (g ghsFile) shape() {
	name := g.name()
	sections := make([][]geometry.Vec, g.line().count(0, 2))
	for i := 0; i < len(sections) && g.err == nil; i++ {
		x := g.line().figure(0)
		for range g.count(1, 1) {
			sections[i] = append(sections[i], geometry.Vec{X: x, Y: g.line().figure(0), Z: g.figure(1)})
		}
		if g.err == nil && i > 0 && x < sections[i-1][0].X {
			g.fail(words.M("the sections are not in order from forward to aft"))
		}
	}
	g.shapes[name] = sections
}

func (g ghsFile) component() {
	c := ghsComponent{
		name: g.name(), side: g.line().figure(0), effectiveness: g.line().figure(0), shift: g.line().point(0),
	}
	shape := g.name()
	if c.sections = g.shapes[shape]; c.sections == nil {
		g.fail(words.M("there is no shape %q before this line", excerpt([]byte(shape))))
	}
	g.components[c.name] = c
}

// part gives the components of a part that displaces water.
func (g ghsFile) part() (components []ghsComponent, displaces bool) {
	const lastDisplacer = 3 // of the types of part
	g.line().line()         // its name and its fluid
	if g.line().figure(0) > lastDisplacer {
		return nil, false
	}
	g.line().line() // the fluid's density, and a reference point
	for range g.line().count(0, 1) {
		name := g.name()
		c, found := g.components[name]
		if !found {
			g.fail(words.M("there is no component %q before this line", excerpt([]byte(name))))
		}
		components = append(components, c)
	}
	return components, true
}

// addComponent errs to less buoyancy where a component counts only in part, which a closed surface cannot show.
func (f *File) addComponent(in *lines, c ghsComponent) {
	if in.err != nil {
		return
	}
	deducts := c.effectiveness < 0
	if math.Abs(math.Abs(c.effectiveness)-1) > 0.001 {
		if !deducts && c.effectiveness < 1 {
			f.Notes = append(f.Notes, words.M("Left out the component %q, which is only %.0f%% effective.",
				excerpt([]byte(c.name)), 100*c.effectiveness))
			return
		}
		f.Notes = append(f.Notes, words.M("Counted the component %q in full, though it is %.1f%% effective.",
			excerpt([]byte(c.name)), 100*math.Abs(c.effectiveness)))
	}
	var rings [][]geometry.Vec
	for _, section := range slices.Backward(c.sections) {
		var ring []geometry.Vec
		place := func(p geometry.Vec, side float64) {
			ring = append(ring, geometry.Vec{
				X: -p.X - c.shift.X, Y: side*p.Y + c.shift.Y, Z: p.Z + c.shift.Z,
			}.Scale(foot))
		}
		for _, p := range section {
			place(p, math.Copysign(1, c.side+0))
		}
		for i := len(section) - 1; i >= 0 && c.side == 0; i-- {
			place(section[i], -1)
		}
		rings = append(rings, ring)
	}
	skin(rings, func(t geometry.Triangle) bool {
		if deducts {
			t.B, t.C = t.C, t.B
		}
		if in.fail(f.Add(t)); len(f.Faces)%256 == 0 && in.err == nil {
			in.err = pace.Yield(in.ctx)
		}
		return in.err == nil
	})
}
