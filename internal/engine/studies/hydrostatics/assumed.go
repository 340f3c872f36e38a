package hydrostatics

// chords is the waterline as the trapezoid rule takes it.
func chords(_ float64, measured []Ordinate) (line [][2]float64) {
	for _, o := range measured {
		line = append(line, [2]float64{o.X, o.HalfBreadth})
	}
	return line
}

// parabolas is the waterline as Simpson's rule takes it.
func parabolas(_ float64, measured []Ordinate) (line [][2]float64) {
	const pieces = 16
	for i := 1; i+1 < len(measured); i += 2 {
		a, b, c := measured[i-1].HalfBreadth, measured[i].HalfBreadth, measured[i+1].HalfBreadth
		for k := range pieces + 1 {
			t := 2*float64(k)/pieces - 1
			line = append(line, [2]float64{
				measured[i].X + t*(measured[i+1].X-measured[i].X), b + t*(c-a)/2 + t*t*((a+c)/2-b),
			})
		}
	}
	return line
}

// steps gives each ordinate the length that it stands for, which in Tchebycheff's rule is the same for all.
func steps(aft float64, measured []Ordinate) (line [][2]float64) {
	for _, o := range measured {
		line = append(line, [2]float64{aft, o.HalfBreadth}, [2]float64{aft + o.Weight, o.HalfBreadth})
		aft = aft + o.Weight
	}
	return line
}
