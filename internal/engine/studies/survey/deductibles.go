package survey

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

func namesSlops(text string) bool { return words.Mentions(text, "slop", "污油") }

// isCargo tells cargo from what is deducted. A grade's name overrules the kind of space, either way.
func isCargo(load weights.Load) bool {
	grade := weights.GradeOf(load.Entry)
	switch {
	case load.Entry.IsDry(load.Space.Kind):
		return true
	case namesSlops(grade), words.Mentions(grade, "ballast", "压载"):
		return false
	case load.Space.Kind == model.Hold, load.Space.Kind == model.Other:
		return grade != ""
	}
	return load.Space.Kind == model.CargoTank
}

// isSlopTank reports a cargo tank that is named for slops, and does not say what it holds.
func isSlopTank(load weights.Load) bool {
	return load.Space.Kind == model.CargoTank && weights.GradeOf(load.Entry) == "" &&
		namesSlops(load.Space.ID+" "+load.Space.Name)
}

// IsSounded reports a space whose contents a survey may deduct, and that the surveyor must therefore sound.
func IsSounded(load weights.Load) bool { return !isCargo(load) || isSlopTank(load) }

// sort parts what is aboard into deductibles, her own weights and cargo. A slop tank holds slops as far as it does
// when she is light: any more is cargo loaded on top. It gives her own weights, and the part of them that is real
// stores and not a figure for the constant.
func (e *End) sort(light, other *End) (own, stores float64) {
	e.Deductibles, e.Deducted = []Deductible{}, 0
	for _, load := range e.Weights.Loads {
		mass := load.Mass
		if isSlopTank(load) {
			mass = min(mass, light.slopsIn(load.Space.ID))
		} else if isCargo(load) {
			continue
		}
		if mass != 0 {
			e.Deductibles, e.Deducted = append(e.Deductibles, Deductible{load.Space.ID, mass}), e.Deducted+mass
		}
	}
	for _, w := range e.Weights.Stated() {
		if w.Role != model.CargoRole && words.Mentions(w.Name, "constant", "unexplained", "常数", "不明") {
			own += w.Mass
		} else if e.isOwn(w, other) {
			own, stores = own+w.Mass, stores+w.Mass
		}
	}
	e.Aboard = e.Weights.Mass - e.vessel.Lightship.Mass - e.Deducted - own
	for _, allowance := range e.Weights.Allowances {
		e.Aboard -= allowance.Mass
	}
	e.net()
	return own, stores
}

func (e *End) net() {
	if e.Draughts != nil {
		e.Net = model.Known(e.Draughts.Displacement - e.Deducted)
	}
}

// Load is what a space holds.
func (e *End) Load(space string) weights.Load { return e.Weights.Load(space) }

// DeductedIn is the tonnes that are deducted for some spaces.
func (e *End) DeductedIn(spaces ...string) (mass float64) {
	for _, d := range e.Deductibles {
		if slices.Contains(spaces, d.Space) {
			mass += d.Mass
		}
	}
	return mass
}

func (e *End) slopsIn(space string) float64 {
	if load := e.Load(space); load.Space != nil && IsSounded(load) {
		return load.Mass
	}
	return 0
}

// isOwn tells a weight of the ship's own from cargo. A name is a weak guide, since coal, oil and salt are cargoes too.
func (e *End) isOwn(w model.Weight, other *End) bool {
	const heaviestStores = 0.1 // of the lightship
	small := w.Mass <= heaviestStores*e.vessel.Lightship.Mass
	switch role := cmp.Or(w.Role, w.NamedRole()); {
	case role == model.CargoRole:
		return false
	case w.Role != "", role == model.FixedRole, role == model.PassengersRole:
		return true
	case role != "":
		return small
	}
	return small && slices.ContainsFunc(other.Weights.Stated(), func(o model.Weight) bool {
		return o.Name == w.Name && o.Mass == w.Mass
	})
}
