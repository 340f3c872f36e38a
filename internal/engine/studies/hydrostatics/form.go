package hydrostatics

import (
	"math"

	"plimsoll/internal/engine/model"
)

// Form is the underwater body against the boxes and prisms that would hold it. All is moulded.
type Form struct {
	Length, Breadth, Draught float64
	Volume, WaterplaneArea   float64
	MidshipArea              model.Figure // a booklet without Bonjean curves has none
}

// Form is that of an even-keel row, on Lpp and the moulded breadth.
func (c *Curves) Form(row Row) Form {
	p := c.particulars()
	return Form{p.Lpp, p.Breadth, row.Draught, row.Volume, row.WaterplaneArea, c.SectionArea(p.Lpp/2, row.Draught)}
}

// Block is Cb = ∇/(L·B·T).
func (f Form) Block() float64 { return f.Volume / (f.Length * f.Breadth * f.Draught) }

// Waterplane is Cwp = Aw/(L·B).
func (f Form) Waterplane() float64 { return f.WaterplaneArea / (f.Length * f.Breadth) }

// VerticalPrismatic is Cvp = ∇/(Aw·T).
func (f Form) VerticalPrismatic() float64 { return f.Volume / (f.WaterplaneArea * f.Draught) }

// Midship is Cm = Am/(B·T).
func (f Form) Midship() model.Figure {
	return model.Known(f.MidshipArea.Or(math.NaN()) / (f.Breadth * f.Draught))
}

// Prismatic is Cp = ∇/(Am·L).
func (f Form) Prismatic() model.Figure {
	return model.Known(f.Volume / (f.MidshipArea.Or(math.NaN()) * f.Length))
}

// Coefficients are Cb, Cwp, Cm, Cp and Cvp.
func (f Form) Coefficients() [5]model.Figure {
	return [5]model.Figure{
		model.Known(f.Block()), model.Known(f.Waterplane()),
		f.Midship(), f.Prismatic(), model.Known(f.VerticalPrismatic()),
	}
}

// Proportions fix a form without its dimensions, as a designer first has it.
type Proportions struct {
	Volume                                float64
	LengthToBreadth, BreadthToDraught     float64
	Midship, Prismatic, VerticalPrismatic float64
}

// Form finds the dimensions, from ∇ = Cm·Cp·L·B·T.
func (p Proportions) Form() Form {
	breadth := math.Cbrt(p.Volume * p.BreadthToDraught / (p.Midship * p.Prismatic * p.LengthToBreadth))
	draught := breadth / p.BreadthToDraught
	return Form{
		Length: breadth * p.LengthToBreadth, Breadth: breadth, Draught: draught, Volume: p.Volume,
		WaterplaneArea: p.Volume / (p.VerticalPrismatic * draught),
		MidshipArea:    model.Known(p.Midship * breadth * draught),
	}
}
