package validate

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

func (c *checker) shape(at *place, s model.Shape, hasHull bool) {
	if count(s.Box != nil, s.Prism != nil, s.Mesh != nil, len(s.Stations) > 0, len(s.Parts) > 0) != 1 {
		c.fail(at, words.M("invalid.exactly-one", "box, prism, mesh, stations, parts"))
		return
	}
	if s.WithinHull && (!hasHull || s.Mesh != nil || len(s.Stations) > 0) {
		c.fail(at.field("withinHull"), words.M("invalid.within-hull"))
	}
	switch {
	case s.Box != nil:
		b, here := s.Box, at.field("box")
		c.finite(here, b.Port, b.Starboard, b.Bottom, b.Top)
		c.extent(here, &b.Aft, &b.Fwd)
		c.ordered(here, "port", "starboard", b.Port, b.Starboard)
		c.ordered(here, "bottom", "top", b.Bottom, b.Top)
	case s.Prism != nil:
		here := at.field("prism")
		c.extent(here, &s.Prism.Aft, &s.Prism.Fwd)
		c.points(here, "section", s.Prism.Section, 3)
		if c.err == nil && !geometry.PrismOf(s).IsConvex() {
			c.fail(here.field("section"), words.M("invalid.not-convex"))
		}
	case s.Mesh != nil:
		c.mesh(at.field("mesh"), s.Mesh)
	case len(s.Stations) > 0:
		c.stations(at, s.Stations)
	}
	for i, part := range s.Parts {
		part.WithinHull = part.WithinHull || s.WithinHull
		c.shape(at.item("parts", i), part, hasHull)
	}
}

func count(given ...bool) (n int) {
	for _, yes := range given {
		if yes {
			n++
		}
	}
	return n
}

func (c *checker) points(at *place, field string, points [][2]float64, fewest int) {
	c.atLeast(at, field, len(points), fewest)
	for _, p := range points {
		c.finite(at, p[:]...)
	}
}

func (c *checker) stations(at *place, stations []model.Station) {
	c.atLeast(at, "stations", len(stations), 2)
	aftFirst := func(a, b model.Station) int { return cmp.Compare(a.X, b.X) }
	bowFirst := func(a, b model.Station) int { return aftFirst(b, a) }
	inOrder := slices.IsSortedFunc(stations, aftFirst) || slices.IsSortedFunc(stations, bowFirst)
	seen := map[float64]bool{}
	for i, station := range stations {
		here := at.item("stations", i)
		c.finite(here, station.X)
		c.points(here, "points", station.Points, 1)
		if !inOrder { // only their order says which face of a step is which
			c.stationOnce(here, station.X, seen)
		}
		for j, p := range station.Points {
			if p[0] < 0 {
				c.fail(here.item("points", j), words.M("invalid.negative-half-breadth", p[0]))
			}
		}
		if n := len(station.Points); n > 1 && station.Points[n-1][1] < station.Points[0][1] {
			c.fail(here.field("points"), words.M("invalid.deck-to-keel"))
		}
	}
}

func (c *checker) mesh(at *place, m *model.Mesh) {
	c.atMost(at, "triangles", len(m.Triangles), MostTriangles)
	c.atLeast(at, "triangles", len(m.Triangles), 4)
	for i := range m.Vertices {
		c.finite(at, m.Vertices[i][:]...)
	}
	for i, t := range m.Triangles {
		if low, high := min(t[0], t[1], t[2]), max(t[0], t[1], t[2]); low < 0 || high >= len(m.Vertices) {
			c.fail(at.item("triangles", i), words.M("invalid.no-such-vertex", len(m.Vertices)-1))
		}
	}
	if c.err != nil {
		return
	}
	if _, open := openEdge(m.Triangles); !open {
		return
	}
	if edge, open := openEdge(welded(m)); open {
		p := m.Vertices[edge[0]]
		c.fail(at, words.M("invalid.mesh-open", edge[0], edge[1], p[0], p[1], p[2]))
	}
}

// openEdge finds an edge that is run more often one way than the other: a hole, or a face that is turned.
func openEdge(triangles [][3]int) ([2]int, bool) {
	var forward, backward []uint64
	for _, t := range triangles {
		for i, from := range t {
			if to := t[(i+1)%3]; from < to {
				forward = append(forward, uint64(from)<<32|uint64(to))
			} else if to < from {
				backward = append(backward, uint64(to)<<32|uint64(from))
			}
		}
	}
	slices.Sort(forward)
	slices.Sort(backward)
	const none = ^uint64(0)
	forward, backward = append(forward, none), append(backward, none)
	for i := range min(len(forward), len(backward)) {
		if edge := min(forward[i], backward[i]); forward[i] != backward[i] {
			return [2]int{int(edge >> 32), int(edge & (1<<32 - 1))}, true
		}
	}
	return [2]int{}, false
}

// welded renumbers the corners so that vertices at one place are one.
func welded(m *model.Mesh) [][3]int {
	first := make(map[[3]float64]int, len(m.Vertices))
	for i, p := range slices.Backward(m.Vertices) {
		first[p] = i
	}
	triangles := make([][3]int, len(m.Triangles))
	for i, t := range m.Triangles {
		triangles[i] = [3]int{first[m.Vertices[t[0]]], first[m.Vertices[t[1]]], first[m.Vertices[t[2]]]}
	}
	return triangles
}
