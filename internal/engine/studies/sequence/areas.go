package sequence

import (
	"context"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// fault is an area that does not pass at some moment.
type fault struct {
	model.Check
	at Moment
}

// margin is the least of an area's criteria at a moment.
func (m Moment) margin(area model.CheckArea) float64 {
	if margin, found := m.margins[area]; found {
		return margin
	}
	return math.Inf(1)
}

// faultsOf takes each area at its own worst moment, so that one fault cannot hide another. Failures come first.
func faultsOf(moments []Moment) (faults []fault) {
	for _, m := range moments {
		for _, check := range m.Checks {
			i := slices.IndexFunc(faults, func(f fault) bool { return f.Area == check.Area })
			switch {
			case i < 0:
				faults = append(faults, fault{check, m})
			case check.Status.WorseThan(faults[i].Status),
				check.Status == faults[i].Status && m.margin(check.Area) < faults[i].at.margin(check.Area):
				faults[i] = fault{check, m}
			}
		}
	}
	rank := func(f fault) int {
		if rank := slices.Index(model.CheckAreas, f.Area); f.Status == model.Fail {
			return rank
		}
		return len(model.CheckAreas)
	}
	slices.SortStableFunc(faults, func(a, b fault) int { return rank(a) - rank(b) })
	return faults
}

func reasonOf(checks []model.Check) (reason words.Message) {
	for _, check := range checks {
		reason = words.Join(" · ", reason, check.Reason)
	}
	return reason
}

// Check is the verdict of the steps, without the start, which is the loading's own.
// It names every area that fails, each with its worst moment.
func (r *Record) Check() model.Check {
	check := model.Check{Area: model.PlanArea, Status: model.Pass}
	for _, f := range faultsOf(r.Moments[1:]) {
		if !check.Status.WorseThan(f.Status) {
			check.Status = f.Status
			check.Reason = words.Join(" · ", check.Reason, words.M("sequence.fault", f.Reason, f.at.When()))
		}
	}
	if check.Status == model.Pass {
		check.Reason = words.M("sequence.all-pass")
	}
	return check
}

// withDamageCases runs a tanker's stored cases where a step leaves her at sea with cargo, for MARPOL exempts
// a ship in ballast. They are too slow for every moment.
func (m *Moment) withDamageCases(ctx context.Context, ship *stability.Ship, end State) error {
	isCargo := func(l weights.Load) bool { return l.Space.Kind == model.CargoTank && l.Mass > 0 }
	loading := end.Condition
	if !ship.IsJudgedByDamageCases() || loading.Harbour || !slices.ContainsFunc(end.Weights.Loads, isCargo) {
		return nil
	}
	ranked, err := ship.RankDamageCases(ctx, loading, func(float64) {})
	if err != nil {
		return err
	}
	if _, check := stability.SumUpCases(ranked); check.Status != model.Pass {
		m.add(check)
	}
	return nil
}

// add takes in a check that does not pass, and that the loading's own result knows nothing of.
func (m *Moment) add(check model.Check) {
	if m.Checks = append(m.Checks, check); check.Status.WorseThan(m.Status) {
		m.Status, m.Governing, m.Margin = check.Status, check.Reason, model.Figure{}
	}
}

// TooDeep gives her greater end draught, and whether it passes a limit by more than a grace. The limit may be nil.
func TooDeep(r *model.Result, most *float64, grace float64) (deepest float64, over bool) {
	deepest = max(r.DraughtAft.Value, r.DraughtFwd.Value)
	return deepest, most != nil && deepest > *most+grace
}

// inPort judges the two ends of a step by the draught limits that it has.
func (m *Moment) inPort(r *model.Result, step model.Step) {
	const rounding = 1e-5 // m
	judge := func(applies bool, most *float64) {
		if deepest, over := TooDeep(r, most, rounding); applies && over {
			why := words.M("sequence.port-draught", deepest, *most)
			m.add(model.Check{Area: model.MarksArea, Status: model.Fail, Reason: why})
		}
	}
	judge(m.Share == 0 || isIdle(step), step.MaxDraughtAtStart)
	judge(m.Share == 1, step.MaxDraughtAtEnd)
}

// noteOverfilled names each space that a moment's step fills too far. A cargo tank over 98% leaves its status alone,
// so nothing else would show it.
func (r *Record) noteOverfilled(result *model.Result, step int) {
	for _, w := range result.Warnings {
		if w.Code != "overfull" && w.Code != "cargo-tank-overfull" {
			continue
		}
		end := r.States[step].Load(w.Space)
		if end.Mass <= r.States[step-1].Load(w.Space).Mass ||
			slices.ContainsFunc(r.Overfilled, func(noted model.Warning) bool { return noted.Space == w.Space }) {
			continue
		}
		w.Severity = model.Caution
		w.Message = words.M("sequence.in-step", step, words.M("warning."+w.Code, end.Space.Name, end.Percent()))
		r.Overfilled = append(r.Overfilled, w.In(model.PlanArea).At("sequence"))
	}
}

// alongside finds the height of the hatch that is being worked, and judges a step in harbour by the berth's limits.
func (m *Moment) alongside(a *stability.Analysis, step model.Step) {
	berth := a.Condition.Berth
	if berth == nil || !step.Harbour {
		berth = &model.Berth{}
	}
	// A margin lets the worst moment be the one that is quoted.
	exceeds := func(figure, most float64, reason words.Message) {
		margin, governs := 1-figure/most, m.Status != model.Fail
		m.add(model.Check{Area: model.MarksArea, Status: model.Fail, Reason: reason})
		if m.margins[model.MarksArea] = min(m.margin(model.MarksArea), margin); governs {
			m.Margin = model.Known(margin)
		}
	}
	if deepest, over := TooDeep(&a.Result, berth.MaxDraught, 0); over {
		exceeds(deepest, *berth.MaxDraught, words.M("sequence.too-deep", deepest, *berth.MaxDraught))
	}
	for _, load := range step.Loads {
		hold := a.Ship.Space(load.Space)
		if hold.Kind != model.Hold {
			continue
		}
		height := a.WaterToHatch(load.Space)
		if height.Value > m.HatchHeight.Value {
			m.HatchHeight = height
		}
		switch most := berth.MaxAirDraught; {
		case most == nil:
		case hold.HatchTop == 0:
			m.add(model.Check{Area: model.MarksArea, Status: model.Unknown, Reason: words.M("sequence.no-hatch", hold.Name)})
		case height.Value > *most:
			exceeds(height.Value, *most, words.M("sequence.too-high", hold.Name, height.Value, *most))
		}
	}
}
