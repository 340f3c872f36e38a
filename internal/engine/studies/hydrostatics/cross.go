package hydrostatics

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// CrossCurves are KN about the keel, at a trim and at the displacement of each row.
// A hull gives every 5° to 90° with free trim, and a booklet its own angles. Rows that cannot be had are left out.
func (c *Curves) CrossCurves(ctx context.Context, rows []Row) (model.CrossCurves, error) {
	var cross model.CrossCurves
	levers := c.bookletLevers
	if c.Method == model.DirectMethod {
		levers = c.hullLevers
		for heel := 0.0; heel <= 90; heel += 5 {
			cross.Heel = append(cross.Heel, heel)
		}
	} else {
		cross.Heel = slices.Clone(c.Ship.Vessel.Booklet.CrossCurves.Heel)
	}
	for _, row := range rows {
		if err := pace.Yield(ctx); err != nil {
			return model.CrossCurves{}, err
		}
		if kn := levers(row, cross.Heel); len(kn) == len(cross.Heel) {
			cross.Rows = append(cross.Rows, model.CrossCurveRow{
				TrimByStern: row.TrimByStern, Displacement: row.Displacement, KN: kn,
			})
		}
	}
	return cross, nil
}

func (c *Curves) bookletLevers(row Row, heels []float64) []float64 {
	table := c.Ship.Tables.CrossCurves
	if _, _, ok := table.Covers(row.TrimByStern, row.Displacement); !ok {
		return nil
	}
	kn := table.At(row.TrimByStern, row.Displacement)
	for i, heel := range heels {
		kn[i] += c.Ship.Vessel.Booklet.CrossCurves.PoleHeight * math.Sin(geometry.Radians(heel))
	}
	return kn
}

// loadedTo puts G over B at a usual height, which matters only to how she trims as she heels.
func (c *Curves) loadedTo(row Row) *weights.Weights {
	p := c.particulars()
	kg := 0.6 * p.Depth
	g := geometry.Vec{X: row.LCB + (kg-row.KB)*row.TrimByStern/p.Lpp, Z: kg}
	return &weights.Weights{Mass: row.Displacement, Moment: g.Scale(row.Displacement), WaterDensity: c.Density}
}

// bothSides gives KN to starboard and to port at each heel, as far as she can be floated.
func (c *Curves) bothSides(row Row, heels []float64) [][2]float64 {
	w, toPort := c.loadedTo(row), make([]float64, len(heels))
	for i, heel := range heels {
		toPort[i] = -heel
	}
	starboard, port := c.Ship.Hull.Heeled(w, heels...), c.Ship.Hull.Heeled(w, toPort...)
	kn := make([][2]float64, min(len(starboard), len(port)))
	for i := range kn {
		ofG := w.Centre().Z * math.Sin(geometry.Radians(heels[i]))
		kn[i] = [2]float64{starboard[i].GZ + ofG, -port[i].GZ + ofG}
	}
	return kn
}

// hullLevers are each the lesser of the two sides'.
func (c *Curves) hullLevers(row Row, heels []float64) []float64 {
	sides := c.bothSides(row, heels)
	kn := make([]float64, len(sides))
	for i := 1; i < len(kn); i++ {
		kn[i] = min(sides[i][0], sides[i][1])
	}
	return kn
}

// Asymmetry is how a hull's sides differ, beyond a mesh's roughness.
type Asymmetry struct {
	// Finding is empty where they are alike.
	Finding words.Message
	// Lopsided says that they differ where she is judged, up to her marks and to 30°. One table of KN cannot then
	// stand for her: even the lesser levers give the wrong list, and put the peak of GZ at the wrong angle.
	Lopsided bool
}

// Asymmetry compares her levers to both sides. A booklet has only one.
func (c *Curves) Asymmetry(ctx context.Context) (Asymmetry, error) {
	if c.Method != model.DirectMethod {
		return Asymmetry{}, nil
	}
	rows, err := c.Table(ctx, 0, 12)
	ship, heels := c.particulars(), []float64{0, 10, 20, 30, 40, 50, 60}
	if marks, err := c.At(ship.SummerDraught, 0); err == nil {
		rows = append(rows, marks)
	}
	var found Asymmetry
	most := 0.0
	for _, row := range rows {
		for i, kn := range c.bothSides(row, heels) {
			apart, judged := math.Abs(kn[0]-kn[1]), heels[i] <= 30 && row.Draught <= ship.SummerDraught
			switch {
			case apart <= 0.01+0.001*ship.Breadth:
			case judged && (!found.Lopsided || apart > most):
				most, found = apart, Asymmetry{words.M("hydrostatics.lopsided", apart, heels[i], row.Draught), true}
			case !found.Lopsided && apart > most:
				most, found.Finding = apart, words.M("hydrostatics.sides-differ", apart, heels[i], row.Draught)
			}
		}
	}
	return found, err
}
