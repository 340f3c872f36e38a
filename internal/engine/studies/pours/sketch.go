package pours

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/engine/weights"
)

// sketch is a model of the ship that answers some thousand times sooner than the engine, and is only nearly right.
// Weights add up, and all that her buoyancy does is read from a grid by her mass and its moment.
type sketch struct {
	ship       *stability.Ship
	start, end *stability.Analysis
	units      []*unit
	tonnes     float64 // of all units

	stations []float64
	// least and most bound shear at each station, and then bending.
	least, most []float64
	// marks are the criteria, such as the load line, that follow from her draughts alone.
	marks []model.Criterion
	grid  []gridRow // from light to deep

	// mayBeGrain says that the verdict tries her cargo as grain. grainAtStart is its heeling moment there.
	mayBeGrain   bool
	grainAtStart float64
}

// The places in a state's sums. Shear and bending from her weights follow them,
// and then the mass of each block of holds.
const (
	atMass = iota
	atMomentX
	atMomentY
	atGirder
)

// The places in a grid point's figures. The margins of the marks follow them,
// and then what buoyancy adds to the girder.
const (
	atTrim = iota
	atDraught
	atKM
	atHighestKG
	atGrainHeel // the most that a shift of grain may heel her
	atMarks
)

const gridColumns = 4

// gridRow is the ship at one displacement and several trims, from the stern to the head.
type gridRow struct {
	mass    float64
	moments [gridColumns]float64
	figures [gridColumns][]float64
}

// newSketch covers the loadings between two, which must both be afloat and judged by the same limits.
func newSketch(ctx context.Context, start, end *stability.Analysis, units []*unit) (*sketch, error) {
	m := &sketch{ship: start.Ship, start: start, end: end, units: units}
	m.placeStations()
	m.mayBeGrain = slices.ContainsFunc(slices.Concat(start.Weights.Loads, end.Weights.Loads), mayBeGrain)
	if m.mayBeGrain {
		m.grainAtStart = weights.GrainShiftOf(start.Weights).Moment
	}
	for _, c := range end.Result.Criteria {
		if c.RuleSet == model.Limits && c.Area == model.MarksArea && c.Margin.Known && !isOfTrim(c) {
			m.marks = append(m.marks, c)
		}
	}
	lightest, deepest := start.Weights.Mass, start.Weights.Mass
	for _, u := range units {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		u.measure(m)
		m.tonnes += u.tonnes
		lightest, deepest = lightest+min(0, u.sums[atMass]), deepest+max(0, u.sums[atMass])
	}
	light, deep := m.ship.DisplacementRange(start.Condition)
	lightest = min(max(lightest, light), start.Weights.Mass, end.Weights.Mass)
	deepest = max(min(deepest, 1.03*deep), start.Weights.Mass, end.Weights.Mass, 1.01*lightest)
	rows := 6
	if start.Result.Method == model.BookletMethod {
		rows = 10
	}
	for i := range rows {
		row, err := m.gridRow(ctx, numeric.Between(lightest, deepest, float64(i)/float64(rows-1)))
		if err != nil {
			return nil, err
		}
		if row != nil {
			m.grid = append(m.grid, *row)
		}
	}
	return m, nil
}

func mayBeGrain(l weights.Load) bool {
	grain, stated := l.Entry.IsGrain()
	return l.Mass > 0 && (grain || !stated && l.Space.Grain != nil && l.StowsLikeGrain())
}

func isOfTrim(c model.Criterion) bool { return c.ID == "trim-by-stern" || c.ID == "trim-by-head" }

// placeStations takes the ends of the holds, where shear peaks, then the corners of the limits, then even steps.
func (m *sketch) placeStations() {
	const apart, parts = 0.02, 16
	limits, lpp := m.start.Strength.Limits, m.ship.Vessel.Particulars.Lpp
	if len(limits) == 0 || len(m.start.Strength.Points) == 0 {
		return
	}
	add := func(x float64) {
		if !slices.ContainsFunc(m.stations, func(s float64) bool { return math.Abs(s-x) < apart*lpp }) {
			m.stations = append(m.stations, x)
		}
	}
	for _, space := range m.ship.Spaces {
		if space.ForCargo() {
			add(space.Bounds.Min.X)
			add(space.Bounds.Max.X)
		}
	}
	for _, limit := range limits {
		add(limit.X)
	}
	for i := 1; i < parts; i++ {
		add(lpp * float64(i) / parts)
	}
	slices.Sort(m.stations)
	n := len(m.stations)
	m.least, m.most = make([]float64, 2*n), make([]float64, 2*n)
	for i, x := range m.stations {
		l := limits.At(x)
		m.least[i], m.most[i], m.least[n+i], m.most[n+i] = l.ShearMin, l.ShearMax, l.BendingMin, l.BendingMax
	}
}

func (m *sketch) girderOf(curves strength.Curves) []float64 {
	n := len(m.stations)
	girder := make([]float64, 2*n)
	for i, x := range m.stations {
		p := curves.At(x)
		girder[i], girder[n+i] = p.Shear, p.Bending
	}
	return girder
}

func (m *sketch) sumsOf(w *weights.Weights) []float64 {
	sums := []float64{w.Mass, w.Moment.X, w.Moment.Y}
	if len(m.stations) > 0 {
		sums = append(sums, m.girderOf(m.ship.Girder.Unsupported(w, m.stations))...)
	}
	for _, block := range m.ship.Holds.Weigh(w, m.start.Floating.Upright, false) {
		sums = append(sums, block.Mass)
	}
	return sums
}

// heightOf is her vertical moment as the rules take it.
func heightOf(w *weights.Weights) float64 {
	return w.Moment.Z + w.FreeSurfaceMoment + w.ConsumableLoss()*w.Mass
}

// gridRow is nil where the engine cannot judge her at that mass.
func (m *sketch) gridRow(ctx context.Context, mass float64) (*gridRow, error) {
	like, lpp := m.start, m.ship.Vessel.Particulars.Lpp
	if math.Abs(m.end.Weights.Mass-mass) < math.Abs(like.Weights.Mass-mass) {
		like = m.end
	}
	moment, perMetre, centre := mass*like.Weights.Centre().X, 0.0, 0.006*lpp
	for range 2 {
		f := m.ship.Buoyancy(like.Condition).Settle(m.standIn(like, mass, moment))
		if f.GZ == nil {
			return nil, pace.Yield(ctx)
		}
		perMetre = 100 * f.MTC
		moment += (f.Upright.TrimByStern - centre) * perMetre
	}
	first, last := m.start.Floating.Upright.TrimByStern, m.end.Floating.Upright.TrimByStern
	trims := [gridColumns]float64{
		max(0.033*lpp, 1.2*first, 1.2*last), 0.015 * lpp, 0, min(-0.014*lpp, 1.2*first, 1.2*last),
	}
	row := &gridRow{mass: mass}
	// A trim that her tables do not reach is drawn in towards the one inside it.
	for _, column := range [gridColumns][2]int{{1, -1}, {2, -1}, {0, 1}, {3, 2}} {
		j, inside := column[0], centre
		if column[1] >= 0 {
			inside = trims[column[1]]
		}
		for _, share := range [...]float64{1, 0.75, 0.55, 0.3, 0.05} {
			if err := pace.Yield(ctx); err != nil {
				return nil, err
			}
			trim := numeric.Between(inside, trims[j], share)
			row.moments[j] = moment - (trim-centre)*perMetre
			if row.figures[j] = m.figuresAt(ctx, like, mass, row.moments[j]); row.figures[j] != nil {
				trims[j] = trim
				break
			}
		}
		if row.figures[j] == nil {
			return nil, nil
		}
	}
	return row, nil
}

// standIn is a loading with a mass and a moment, upright, with nothing that can shift,
// and with G as low as at either end.
func (m *sketch) standIn(like *stability.Analysis, mass, moment float64) *weights.Weights {
	w, lpp := like.Weights.Frozen(), m.ship.Vessel.Particulars.Lpp
	for i := range w.Loads {
		if load := &w.Loads[i]; load.Space.Kind == model.Hold {
			load.Entry.Cargo = model.BulkCargo
		}
	}
	more := mass - w.Mass
	forward := (moment - w.Moment.X - more*lpp/4) / (lpp / 2)
	w = w.With(model.Weight{Mass: more - forward, LCG: lpp / 4, Aft: new(0.0), Fwd: new(lpp / 2)})
	w = w.With(model.Weight{Mass: forward, LCG: 3 * lpp / 4, Aft: new(lpp / 2), Fwd: &lpp})
	kg := min(m.start.Weights.Centre().Z, m.end.Weights.Centre().Z)
	return w.Shifted(geometry.Vec{Y: -w.Centre().Y, Z: kg - w.Centre().Z})
}

// figuresAt asks the engine, and gives nil where it has no sure answer.
func (m *sketch) figuresAt(ctx context.Context, like *stability.Analysis, mass, moment float64) []float64 {
	w := m.standIn(like, mass, moment)
	f := m.ship.Float(like.Condition, w)
	if !f.State.Afloat() || !f.Unreliable.IsZero() {
		return nil
	}
	a := m.ship.Judge(like.Condition, w, f)
	figures := []float64{f.Upright.TrimByStern, f.Upright.DraughtMid, f.KMT, m.highestKG(ctx, a)}
	figures = append(figures, min(12, f.DeckEdge.Least().Heel))
	for _, mark := range m.marks {
		margin := 1.0
		if c, found := model.FindCriterion(a.Result.Criteria, mark.ID); found {
			margin = c.SureMargin().Or(-1)
		}
		figures = append(figures, margin)
	}
	if len(m.stations) == 0 {
		return figures
	}
	curves, _ := m.ship.Girder.Bend(w, f, a.Result.Method)
	if curves == nil {
		return nil
	}
	support := m.girderOf(curves)
	for i, weight := range m.sumsOf(w)[atGirder:][:len(support)] {
		support[i] -= weight
	}
	return append(figures, support...)
}

// highestKG is the highest G at which her stability passes, or else one that is higher than any plan can bring it.
func (m *sketch) highestKG(ctx context.Context, a *stability.Analysis) float64 {
	const ample, precision = 1.5, 0.01
	kg := a.Weights.Centre().Z
	surfaces := numeric.Sum(m.units, func(u *unit) float64 { return slices.Max(u.surfaces.slack[:]) })
	highest := max(heightOf(m.start.Weights)/m.start.Weights.Mass, heightOf(m.end.Weights)/m.end.Weights.Mass,
		m.ship.Vessel.Lightship.VCG)
	most := min(highest+surfaces/a.Weights.Mass+ample-kg, a.Floating.GM-precision)
	if a.Bears(most) {
		return kg + most
	}
	rise, _ := numeric.Bisect(min(most, 0)-kg/4, most, precision, func(rise float64) bool {
		return pace.Yield(ctx) == nil && a.Bears(rise)
	})
	return kg + rise
}
