package geometry

import "iter"

// Solid is a closed mesh in a bounding tree. Each node holds the summed
// tetrahedra of its triangles, so a cut adds a node that is wholly below the
// plane in one step, and clips only the triangles on the waterline.
// It never changes once it is made.
type Solid struct {
	faces  []face // about origin, in the order of the leaves
	nodes  []node // depth first
	origin Vec
	bounds Bounds
}

type face struct {
	corners    [3]Vec
	sixVolumes float64
}

func (f *face) triangle() Triangle { return Triangle{f.corners[0], f.corners[1], f.corners[2]} }

func (f *face) cornerSum() Vec { return f.corners[0].Add(f.corners[1]).Add(f.corners[2]) }

func (f *face) bounds() Bounds {
	b := Bounds{f.corners[0], f.corners[0]}
	b.grow(&f.corners[1])
	b.grow(&f.corners[2])
	return b
}

type node struct {
	centre, half Vec
	skip         int32 // the node that follows this one's subtree
	first, end   int32 // a leaf's faces; an inner node has none of its own
	volume       float64
	moment       Vec
}

// Bounds is the least box that holds the body.
func (s *Solid) Bounds() Bounds { return s.bounds }

// Volume is that of the whole body.
func (s *Solid) Volume() float64 { return s.nodes[0].volume / 6 }

// Centre is the centroid of the whole body.
func (s *Solid) Centre() Vec {
	return s.origin.Add(s.nodes[0].moment.Scale(1 / (4 * s.nodes[0].volume)))
}

// Len counts the triangles.
func (s *Solid) Len() int { return len(s.faces) }

// Triangles visits the whole surface.
func (s *Solid) Triangles() iter.Seq[Triangle] {
	return func(yield func(Triangle) bool) {
		for i := range s.faces {
			if !yield(s.faces[i].triangle().from(s.origin.Scale(-1))) {
				return
			}
		}
	}
}

// Cut gives the part below the plane. It allocates nothing.
func (s *Solid) Cut(plane Plane) Cut {
	sum := about(s.origin, plane)
	up, level := sum.plane.Up, sum.plane.Level
	tilt := up.abs()
	var waterline crossings
	for i := 0; i < len(s.nodes); {
		n := &s.nodes[i]
		height := up.X*n.centre.X + up.Y*n.centre.Y + up.Z*n.centre.Z - level
		reach := tilt.X*n.half.X + tilt.Y*n.half.Y + tilt.Z*n.half.Z
		switch {
		case height > reach:
			i = int(n.skip)
		case height < -reach:
			sum.volume += n.volume
			sum.moment = sum.moment.Add(n.moment)
			i = int(n.skip)
		default:
			if n.end > 0 {
				sum.addLeaf(s.faces, int(n.first), int(n.end), &waterline)
			}
			i++
		}
	}
	sum.addTips(s.faces, &waterline)
	return sum.cut(s.origin)
}

// crossings are faces on the waterline that wait to be clipped.
type crossings struct {
	count int
	list  [32]struct {
		heights   [4]float64
		face, wet int32
	}
}

// addLeaf adds each face that is mostly wet as a whole, and queues those that
// the plane crosses. Near the waterline no branch could be predicted, so it has none.
func (s *sums) addLeaf(faces []face, first, end int, queue *crossings) {
	if queue.count > len(queue.list)-leafSize {
		s.addTips(faces, queue)
	}
	up, level, count := s.plane.Up, s.plane.Level, queue.count
	volume, x, y, z := s.volume, s.moment.X, s.moment.Y, s.moment.Z
	for i := first; i < end; i++ {
		f := &faces[i]
		a, b, c := &f.corners[0], &f.corners[1], &f.corners[2]
		ha := up.X*a.X + up.Y*a.Y + up.Z*a.Z - level
		hb := up.X*b.X + up.Y*b.Y + up.Z*b.Z - level
		hc := up.X*c.X + up.Y*c.Y + up.Z*c.Z - level
		wet := bit(ha < 0) | bit(hb < 0)<<1 | bit(hc < 0)<<2
		how := &byWetCorners[wet&7]
		whole := how.whole * f.sixVolumes
		volume, x, y, z = volume+whole, x+whole*(a.X+b.X+c.X), y+whole*(a.Y+b.Y+c.Y), z+whole*(a.Z+b.Z+c.Z)
		slot := &queue.list[count&31]
		slot.heights[0], slot.heights[1], slot.heights[2], slot.face, slot.wet = ha, hb, hc, int32(i), int32(wet)
		count += how.crossed
	}
	s.volume, s.moment, queue.count = volume, Vec{x, y, z}, count
}

func (s *sums) addTips(faces []face, queue *crossings) {
	for i := range queue.count {
		slot := &queue.list[i&31]
		f, how := &faces[slot.face], &byWetCorners[slot.wet&7]
		s.addTip(&f.corners[how.a], &f.corners[how.b], &f.corners[how.c], f.sixVolumes, how.sign,
			slot.heights[how.a&3], slot.heights[how.b&3], slot.heights[how.c&3])
	}
	queue.count = 0
}

// byWetCorners has a row for each set of wet corners, with the first corner as
// the lowest bit. Corner a is the one alone on its side, where the plane cuts off a tip.
var byWetCorners = [8]struct {
	whole, sign      float64
	crossed, a, b, c int
}{
	{},
	{0, 1, 1, 0, 1, 2}, {0, 1, 1, 1, 2, 0}, {1, -1, 1, 2, 0, 1},
	{0, 1, 1, 2, 0, 1}, {1, -1, 1, 1, 2, 0}, {1, -1, 1, 0, 1, 2},
	{whole: 1},
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}

// within visits the faces of every leaf whose box is wanted, as are all those around it.
func (s *Solid) within(wanted func(*node) bool) iter.Seq[[]face] {
	return func(yield func([]face) bool) {
		for i := 0; i < len(s.nodes); {
			n := &s.nodes[i]
			if !wanted(n) {
				i = int(n.skip)
				continue
			}
			if n.end > 0 && !yield(s.faces[n.first:n.end]) {
				return
			}
			i++
		}
	}
}
