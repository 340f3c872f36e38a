package geometry

import "slices"

// withLid fills a flat loop by cutting off its ears, so that no triangle lies
// outside it. A fan would give the same integrals, but where the loop is hollow
// its triangles cancel in thin air, and a later cut would take those for the body's floor.
func (m Mesh) withLid(loop []Vec) Mesh {
	var normal Vec
	for i := 2; i < len(loop); i++ {
		normal = normal.Add(loop[i-1].Sub(loop[0]).Cross(loop[i].Sub(loop[0])))
	}
	turn := func(a, b, c Vec) float64 { return b.Sub(a).Cross(c.Sub(a)).Dot(normal) }
	var hollows []Vec // only these can lie inside an ear
	for i, p := range loop {
		if turn(loop[(i+len(loop)-1)%len(loop)], p, loop[(i+1)%len(loop)]) <= 0 {
			hollows = append(hollows, p)
		}
	}
	for i, refused := 0, 0; len(loop) > 2; i++ {
		i %= len(loop)
		a, b, c := loop[(i+len(loop)-1)%len(loop)], loop[i], loop[(i+1)%len(loop)]
		inside := func(p Vec) bool {
			return p != a && p != b && p != c && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0
		}
		// A loop that crosses itself may have no ear. Any corner then keeps the integrals exact.
		if refused < len(loop) && (turn(a, b, c) < 0 || slices.ContainsFunc(hollows, inside)) {
			refused++
			continue
		}
		m, loop = append(m, Triangle{a, b, c}), slices.Delete(loop, i, i+1)
		if refused <= len(loop) {
			refused = 0
		}
	}
	return m
}
