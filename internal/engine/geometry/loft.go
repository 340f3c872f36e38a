package geometry

// Loft skins half sections, given from aft to forward and each from keel to
// deck edge on the starboard side. It mirrors them, and closes the bottom, the
// deck and both ends with flat faces.
func Loft(stations [][]Vec) Mesh {
	var half Mesh
	first, last := stations[0], stations[len(stations)-1]
	for i := 1; i < len(stations); i++ {
		aft, fwd := stations[i-1], stations[i]
		half = half.withStrip(aft, fwd)
		half = half.withStrip(toCentreline(aft[0], true), toCentreline(fwd[0], true))
		half = half.withStrip(toCentreline(aft[len(aft)-1], false), toCentreline(fwd[len(fwd)-1], false))
	}
	half = half.withEnd(first, false).withEnd(last, true)

	mesh := half
	for _, t := range half {
		mesh = append(mesh, Triangle{mirror(t.A), mirror(t.C), mirror(t.B)})
	}
	return mesh
}

func mirror(p Vec) Vec { return Vec{p.X, -p.Y, p.Z} }

func onCentreline(p Vec) Vec { return Vec{p.X, 0, p.Z} }

func toCentreline(p Vec, outward bool) []Vec {
	if outward {
		return []Vec{onCentreline(p), p}
	}
	return []Vec{p, onCentreline(p)}
}

// with adds a triangle, unless it has no area or lies on the centreline, where its mirror cancels it.
func (m Mesh) with(a, b, c Vec) Mesh {
	if a == b || b == c || c == a || a.Y == 0 && b.Y == 0 && c.Y == 0 {
		return m
	}
	return append(m, Triangle{a, b, c})
}

// withStrip joins two sections: point to point where they have as many, and
// otherwise at equal shares of their girth.
func (m Mesh) withStrip(aft, fwd []Vec) Mesh {
	if len(aft) == len(fwd) {
		for i := 1; i < len(aft); i++ {
			m = m.withPanel(aft[i-1], aft[i], fwd[i], fwd[i-1])
		}
		return m
	}
	aftShare, fwdShare := girthShares(aft), girthShares(fwd)
	for i, j := 0, 0; i < len(aft)-1 || j < len(fwd)-1; {
		if j == len(fwd)-1 || i < len(aft)-1 && aftShare[i+1] <= fwdShare[j+1] {
			m = m.with(aft[i], aft[i+1], fwd[j])
			i++
		} else {
			m = m.with(aft[i], fwd[j+1], fwd[j])
			j++
		}
	}
	return m
}

// withPanel adds a quadrilateral. A twisted one is split about its middle,
// which gives the volume of the ruled surface; a diagonal would err to one side.
func (m Mesh) withPanel(a, b, c, d Vec) Mesh {
	const flat = 1e-9
	if twist := (Triangle{b, c, d}).from(a).sixVolumes(); -flat < twist && twist < flat {
		return m.with(a, b, c).with(a, c, d)
	}
	middle := a.Add(b).Add(c).Add(d).Scale(0.25)
	return m.with(a, b, middle).with(b, c, middle).with(c, d, middle).with(d, a, middle)
}

// withEnd closes a section with level strips from the centreline.
func (m Mesh) withEnd(section []Vec, forward bool) Mesh {
	for i := 1; i < len(section); i++ {
		low, high := section[i-1], section[i]
		if forward {
			m = m.with(onCentreline(low), low, high).with(onCentreline(low), high, onCentreline(high))
		} else {
			m = m.with(onCentreline(low), high, low).with(onCentreline(low), onCentreline(high), high)
		}
	}
	return m
}

func girthShares(section []Vec) []float64 {
	shares := make([]float64, len(section))
	for i := 1; i < len(section); i++ {
		shares[i] = shares[i-1] + section[i].Sub(section[i-1]).Length()
	}
	if girth := shares[len(shares)-1]; girth > 0 {
		for i := range shares {
			shares[i] /= girth
		}
	}
	return shares
}
