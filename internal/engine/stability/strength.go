package stability

// judgeStrength adds the shear and bending curves and their criteria.
func (a *Analysis) judgeStrength() {
	r := &a.Result
	a.Strength = a.Ship.Girder.Assess(a.Weights, a.Floating, r.Method, a.Condition.Harbour)
	r.Strength, r.Criteria = a.Strength.Points, append(r.Criteria, a.Strength.Criteria...)
}
