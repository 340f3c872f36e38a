package stability

import (
	"math"
	"slices"

	"plimsoll/internal/engine/buoyancy"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/rules"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/engine/windage"
	"plimsoll/internal/words"
)

// describe fills in every figure that does not depend on a rule set.
func (s *Ship) describe(condition model.Condition, w *weights.Weights, f *buoyancy.Floating) *Analysis {
	g := w.Centre()
	a := &Analysis{Ship: s, Condition: condition, Weights: w, Floating: f, Result: model.Result{
		Vessel: s.Vessel.ID, Condition: condition.Name, State: f.State, Method: s.Method(condition),
		Displacement: w.Mass, Deadweight: w.Mass - s.Vessel.Lightship.Mass,
		LCG: model.Known(g.X), TCG: model.Known(g.Y), KG: model.Known(g.Z),
		Loads:    make([]model.LoadResult, len(w.Loads)),
		Warnings: append(append([]model.Warning{}, f.Warnings...), w.Warnings...),
	}}
	a.Result.Warnings = append(a.Result.Warnings, s.slipsIn(condition, w, f)...)
	a.Result.Allowances = w.Allowances
	for i, load := range w.Loads {
		a.Result.Loads[i] = load.Result()
	}
	if f.GZ != nil {
		a.Wind = s.exposure(condition, w, f)
		a.describeCurve()
		a.warnOfState()
	}
	if f.State.Afloat() {
		a.describeAttitude()
	}
	return a
}

func (s *Ship) exposure(condition model.Condition, w *weights.Weights, f *buoyancy.Floating) windage.Exposure {
	if condition.Icing {
		return s.Windage.Iced(f.Upright, s.Method(condition), w.Free)
	}
	return s.Windage.At(f.Upright, s.Method(condition), w.Free)
}

func (a *Analysis) describeAttitude() {
	r, rest, lpp := &a.Result, a.Floating.Rest, a.Ship.Vessel.Particulars.Lpp
	r.DraughtAft, r.DraughtFwd = model.Known(rest.Draught(0, lpp)), model.Known(rest.Draught(lpp, lpp))
	r.DraughtMid, r.TrimByStern, r.Heel = model.Known(rest.DraughtMid), model.Known(rest.TrimByStern), model.Known(rest.Heel)
	if r.State == model.Lolling {
		r.LollAngle = model.Known(math.Abs(rest.Heel))
	}
	for _, mark := range a.Ship.Vessel.Marks {
		r.Marks = append(r.Marks, model.MarkDraught{Name: mark.Name, X: mark.X, Draught: rest.Draught(mark.X, lpp)})
	}
}

// sameAngle is the difference of heel that does not show in one decimal.
const sameAngle = 0.05

func (a *Analysis) describeCurve() {
	r, f := &a.Result, a.Floating
	r.KMT, r.GMSolid = model.Known(f.KMT), model.Known(f.GM+f.FreeSurfaceCorrection)
	r.FreeSurfaceCorrection, r.GM = model.Known(f.FreeSurfaceCorrection), model.Known(f.GM)
	flooding := f.Flooding.Least()
	if low := f.Flooding.To(model.Side(math.Copysign(1, f.Rest.Heel))); low.Heel < flooding.Heel+sameAngle {
		flooding.Name = low.Name // of two openings that go under alike, she is nearer to the one on her low side
	}
	r.FloodingAngle, r.FloodingOpening = model.Known(flooding.Heel), flooding.Name
	r.DeckEdgeAngle = model.Known(f.DeckEdge.Least().Heel)
	r.GZ = make([]model.Lever, len(f.GZ))
	for i, node := range f.GZ {
		r.GZ[i] = model.Lever{Heel: node.Heel, GZ: node.GZ}
	}
	if !f.State.Afloat() {
		return
	}

	sides := a.Sides()
	worse := func(measure func(rules.Stability) float64) model.Figure {
		return model.Known(min(measure(sides[0]), measure(sides[1])))
	}
	area := func(from, to float64) model.Figure {
		return worse(func(s rules.Stability) float64 {
			if to := min(to, s.FloodingAngle); s.GZ.Covers(to) {
				return s.GZ.Area(max(from, s.Heel), to)
			}
			return math.NaN()
		})
	}
	r.AreaTo30, r.AreaTo40, r.Area30To40 = area(0, 30), area(0, 40), area(30, 40)
	r.VanishingAngle = worse(func(s rules.Stability) float64 { return s.VanishingAngle })
	r.Range = worse(func(s rules.Stability) float64 { return s.VanishingAngle - s.Rest })
	for _, s := range sides {
		if heel, gz := s.GZ.Max(s.Heel, min(s.VanishingAngle, s.GZ.End())); gz < r.MaxGZ.Or(math.Inf(1)) {
			r.MaxGZ, r.MaxGZAngle = model.Known(gz), model.Known(heel)
		}
	}
	r.Over = boundsOf(r, sides)
}

// noticeableList is the heel from which a list draws a warning.
const noticeableList = 2

func (a *Analysis) warnOfState() {
	f := a.Floating
	warn := func(severity model.Severity, code string, args ...any) {
		a.Result.Warnings = append(a.Result.Warnings, model.Warn(severity, code, args...))
	}
	heel := f.Rest.Heel
	switch {
	case f.State == model.Capsized:
		warn(model.Danger, "capsized")
		return
	case f.State == model.Lolling:
		warn(model.Danger, "loll", f.GM, words.Heel(heel))
	case math.Abs(heel) >= noticeableList:
		warn(model.Caution, "list", words.Heel(heel))
	}
	side := model.Side(math.Copysign(1, heel))
	if opening := f.Flooding.To(side); opening.Heel <= math.Abs(heel) {
		warn(model.Danger, "flooding-at-rest", opening.Name)
	}
	if f.DeckEdge.To(side).Heel <= math.Abs(heel) {
		warn(model.Caution, "deck-edge-under")
	}
	lpp := a.Ship.Vessel.Particulars.Lpp
	if min(f.Rest.Draught(0, lpp), f.Rest.Draught(lpp, lpp)) < 0 && math.Abs(heel) < 10 {
		warn(model.Caution, "keel-out-of-water")
	}
	if !f.Flooding.Missing.IsZero() && !isDoubted(f.Warnings) {
		warn(model.Note, "no-flooding-data", f.Flooding.Missing)
	}
}

func isDoubted(warnings []model.Warning) bool {
	return slices.ContainsFunc(warnings, func(w model.Warning) bool { return w.Severity == model.Doubt })
}
