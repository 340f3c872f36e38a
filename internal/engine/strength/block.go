package strength

import "slices"

// block is a load in t/m that runs straight from one station to another.
type block struct{ aft, fwd, atAft, atFwd float64 }

func even(mass, aft, fwd float64) block {
	return block{aft, fwd, mass / (fwd - aft), mass / (fwd - aft)}
}

// moments are the integrals of a load times 1, x and x².
type moments struct{ sum, first, second float64 }

// momentsOf measures x from a station. Simpson's rule is exact here.
func momentsOf(blocks []block, about float64) (m moments) {
	for _, b := range blocks {
		aft, fwd, sixth := b.aft-about, b.fwd-about, (b.fwd-b.aft)/6
		middle, atMiddle := (aft+fwd)/2, 2*(b.atAft+b.atFwd)
		m.sum += sixth * (b.atAft + atMiddle + b.atFwd)
		m.first += sixth * (b.atAft*aft + atMiddle*middle + b.atFwd*fwd)
		m.second += sixth * (b.atAft*aft*aft + atMiddle*middle*middle + b.atFwd*fwd*fwd)
	}
	return m
}

func centreOf(blocks []block) (sum, x float64) {
	m := momentsOf(blocks, 0)
	return m.sum, m.first / m.sum
}

func scaled(blocks []block, by float64) []block {
	for i := range blocks {
		blocks[i].atAft *= by
		blocks[i].atFwd *= by
	}
	return blocks
}

// fit scales and tilts even blocks in place, so that they have a mass and a
// centre exactly. It fails where the tilt would turn one end's load upside down.
func fit(blocks []block, mass, lcg float64) bool {
	sum, centre := centreOf(blocks)
	if !(sum > 0) {
		return false
	}
	tilt := (lcg - centre) * sum / momentsOf(blocks, centre).second
	factor := func(x float64) float64 { return 1 + tilt*(x-centre) }
	if slices.ContainsFunc(blocks, func(b block) bool { return !(factor(b.aft) >= 0 && factor(b.fwd) >= 0) }) {
		return false
	}
	for i := range blocks {
		b := &blocks[i]
		b.atAft, b.atFwd = b.atAft*factor(b.aft)*mass/sum, b.atFwd*factor(b.fwd)*mass/sum
	}
	return true
}

// pointLength is the length in metres over which a point load is spread.
const pointLength = 0.02

// trapezoid spreads a mass between two stations so that it keeps its centre. One
// whose centre lies outside their middle third is a triangle against the nearer,
// and one whose centre is not between them at all is a point load.
func trapezoid(mass, lcg, aft, fwd float64) block {
	fromAft, fromFwd, length := lcg-aft, fwd-lcg, fwd-aft
	switch {
	case fromAft < pointLength/2 || fromFwd < pointLength/2:
		return even(mass, lcg-pointLength/2, lcg+pointLength/2)
	case 3*fromAft < length:
		return block{aft, aft + 3*fromAft, 2 * mass / (3 * fromAft), 0}
	case 3*fromFwd < length:
		return block{fwd - 3*fromFwd, fwd, 0, 2 * mass / (3 * fromFwd)}
	}
	mean, lean := mass/length, 3*(fromAft-fromFwd)/length
	return block{aft, fwd, mean * (1 - lean), mean * (1 + lean)}
}
