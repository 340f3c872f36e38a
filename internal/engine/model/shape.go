package model

// Shape is a closed body in exactly one of five forms.
type Shape struct {
	Box      *Box      `json:"box,omitempty"`
	Prism    *Prism    `json:"prism,omitempty"`
	Mesh     *Mesh     `json:"mesh,omitempty"`
	Stations []Station `json:"stations,omitempty"`
	Parts    []Shape   `json:"parts,omitempty"` // bodies that do not overlap
	// WithinHull keeps only the part of a box or a prism that lies inside the hull.
	WithinHull bool `json:"withinHull,omitempty"`
}

// Box has its faces square to the axes. Port is the lesser y.
type Box struct {
	Aft       float64 `json:"aft"`
	Fwd       float64 `json:"fwd"`
	Port      float64 `json:"port"`
	Starboard float64 `json:"starboard"`
	Bottom    float64 `json:"bottom"`
	Top       float64 `json:"top"`
}

// Prism is a convex section drawn along the ship.
type Prism struct {
	Aft     float64      `json:"aft"`
	Fwd     float64      `json:"fwd"`
	Section [][2]float64 `json:"section"` // y, z, in either direction
}

// Mesh is closed, and wound so that its signed volume is positive.
type Mesh struct {
	Vertices  [][3]float64 `json:"vertices"`
	Triangles [][3]int     `json:"triangles"`
}

// Station is a half section, mirrored about the centreline.
type Station struct {
	X      float64      `json:"x"`
	Points [][2]float64 `json:"points"` // y, z from keel to deck edge
}
