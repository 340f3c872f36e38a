package stability

// judgeStrength adds the shear and bending curves and their criteria.
func (a *Analysis) judgeStrength() {}
