package pours

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
)

// Steps state what each space holds at their end, but a mate thinks of a pour as so many tonnes. So each edit here
// gives new steps in which every other pour keeps its tonnes. Rows count from 0, and the table is not changed.

// draft is a table with steps of its own.
func (t *Table) draft() *Table {
	d := *t
	d.steps = slices.Clone(t.steps)
	for i := range d.steps {
		d.steps[i].Loads = slices.Clone(d.steps[i].Loads)
	}
	return &d
}

// set gives a space a mass at the end of a row.
func (t *Table) set(row int, space *spaces.Space, mass float64) {
	step := model.Condition{Loads: t.steps[row].Loads}
	entry, found := step.Load(space.ID)
	if !found {
		entry = t.entryFor(space)
		entry.Space, entry.Locked = space.ID, false
	}
	t.steps[row].Loads = step.WithLoad(entry.WithMass(numeric.Round(mass, 4))).Loads
}

// entryFor says what a space holds when finished, or else on arrival. If it holds nothing then, it takes the cargo
// of the others.
func (t *Table) entryFor(space *spaces.Space) model.Load {
	if wanted := t.stowed(space).Wanted; wanted.Mass > 0 {
		return wanted.Entry
	}
	arrival := t.start.In(space)
	for _, s := range t.Stow {
		if arrival.Mass == 0 && s.Space.Kind == space.Kind && s.Wanted.Mass > 0 && !s.Wanted.Entry.IsPlaced() {
			return s.Wanted.Entry
		}
	}
	return arrival.Entry
}

// pour makes a row add some tonnes to a space, and carries the difference through the later rows.
func (t *Table) pour(row int, space *spaces.Space, tonnes float64) {
	mass := t.massAfter(row, space) + tonnes
	more := mass - t.massAfter(row+1, space)
	t.set(row, space, mass)
	for later := row + 1; later < len(t.steps); later++ {
		if load, found := (model.Condition{Loads: t.steps[later].Loads}).Load(space.ID); found {
			t.set(later, space, *load.Mass+more)
		}
	}
}

// share pours into a pair as the finished stow shares it, or else evenly.
func (t *Table) share(row int, group []*spaces.Space, tonnes float64) {
	part := func(space *spaces.Space) float64 {
		return math.Abs(t.stowed(space).Wanted.Mass-t.stowed(space).Arrival) + 1e-9
	}
	whole := numeric.Sum(group, part)
	for _, space := range group {
		t.pour(row, space, t.wayOf(group)*tonnes*part(space)/whole)
	}
}

func (t *Table) drop(row int, c Change) {
	for _, space := range c.Spaces {
		if space.ForCargo() {
			t.pour(row, space, 0)
		}
		t.steps[row].Loads = slices.DeleteFunc(t.steps[row].Loads, func(l model.Load) bool { return l.Space == space.ID })
	}
}

// WithTonnes changes the cargo of a pour.
func (t *Table) WithTonnes(row int, c Change, tonnes float64) []model.Step {
	d := t.draft()
	d.share(row, c.Spaces, tonnes)
	return d.steps
}

// WithHold sends the cargo of a pour elsewhere.
func (t *Table) WithHold(row int, c Change, group []*spaces.Space) []model.Step {
	d := t.draft()
	d.drop(row, c)
	d.share(row, group, c.Tonnes())
	return d.steps
}

// WithLevel says what a tank or a pair holds at the end of a row. A pair keeps its difference while it can.
func (t *Table) WithLevel(row int, group []*spaces.Space, tonnes float64) []model.Step {
	d := t.draft()
	if len(group) == 2 {
		difference := t.massAfter(row, group[0]) - t.massAfter(row, group[1])
		second := numeric.Clamp((tonnes-difference)/2, 0, tonnes)
		d.set(row, group[1], second)
		tonnes -= second
	}
	d.set(row, group[0], tonnes)
	return d.steps
}

// WithBallast adds a tank or a pair to a row. It is emptied if it is over half full, and is otherwise filled.
func (t *Table) WithBallast(row int, group []*spaces.Space) []model.Step {
	d := t.draft()
	full := func(space *spaces.Space) float64 {
		return numeric.Floor(space.Capacity*weights.Density(space.Space, t.start.In(space).Entry), 1)
	}
	emptied := t.massAfter(row, group[0]) > full(group[0])/2
	for _, space := range group {
		if d.set(row, space, full(space)); emptied {
			d.set(row, space, 0)
		}
	}
	return d.steps
}

// WithoutChange takes a hold or a tank out of a row.
func (t *Table) WithoutChange(row int, c Change) []model.Step {
	d := t.draft()
	d.drop(row, c)
	return d.steps
}

// Without removes a row.
func (t *Table) Without(row int) []model.Step {
	d := t.draft()
	for _, c := range t.Rows[row].Cargo {
		d.drop(row, c)
	}
	return slices.Delete(d.steps, row, row+1)
}

// Swapped changes the places of a row and the next.
func (t *Table) Swapped(row int) []model.Step {
	d := t.draft()
	d.steps[row], d.steps[row+1] = d.steps[row+1], d.steps[row]
	for _, load := range t.steps[row+1].Loads {
		if first, both := (model.Condition{Loads: t.steps[row].Loads}).Load(load.Space); both {
			space := t.ship.Space(load.Space)
			d.set(row, space, t.massAfter(row, space)+*load.Mass-*first.Mass)
			d.set(row+1, space, *load.Mass)
		}
	}
	return d.steps
}

// Movable is the number of rows before the one that judges her for sea.
func (t *Table) Movable() int {
	if last := len(t.Rows) - 1; last >= 0 && t.Rows[last].IsDeparture() {
		return last
	}
	return len(t.Rows)
}

// WithPour adds a row, with all that is missing from the hold that lacks most.
func (t *Table) WithPour(row int) []model.Step {
	d := t.draft()
	if t.Movable() == len(t.Rows) {
		d.steps = append(d.steps, model.Step{})
	}
	d.steps = slices.Insert(d.steps, row, model.Step{Harbour: true})
	var neediest []*spaces.Space
	most := math.Inf(-1)
	for _, group := range t.Holds() {
		missing := 0.0
		for _, space := range group {
			missing += t.wayOf(group) * t.stowed(space).Missing()
		}
		if missing > most {
			neediest, most = group, missing
		}
	}
	if neediest != nil {
		d.share(row, neediest, max(0, most))
	}
	return d.steps
}

// Holds are her holds and cargo tanks, with port and starboard together.
func (t *Table) Holds() [][]*spaces.Space {
	isOther := func(s *spaces.Space) bool { return !s.ForCargo() }
	return paired(slices.DeleteFunc(slices.Clone(t.ship.Spaces), isOther))
}

// Tanks are her ballast tanks that are not locked, likewise.
func (t *Table) Tanks() [][]*spaces.Space { return freeTanks(t.ship, t.start) }
