package pours

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Table is a condition's sequence as a mate reads it: a row for each pour. It holds no verdict.
type Table struct {
	Rows []Row // one for each step
	// Stow has every hold and cargo tank, and any other space that the finished stow names.
	Stow []Stowed
	// Hours is the time of all the rows. It is known where both rates are.
	Hours model.Figure

	ship  *stability.Ship
	start *weights.Weights
	steps []model.Step // with every amount in tonnes
	// poured is what the last step that names a cargo space leaves in it.
	poured map[*spaces.Space]weights.Load
	// changed are the spaces in which a step turns one cargo into another.
	changed []*spaces.Space
}

// Row is one step.
type Row struct {
	Name           string // that the user gave it
	Cargo, Ballast []Change
	Grades         []string // of its cargo, where there are any
	// Hours is the longer of the times for its cargo and its ballast. Wait is the part when only ballast moves.
	Hours    model.Figure
	Wait     float64
	Trimming bool
	AtSea    bool
}

// IsDeparture reports the row that changes nothing, and judges her for sea.
func (r Row) IsDeparture() bool { return r.AtSea && len(r.Cargo)+len(r.Ballast) == 0 }

// Change is what a step does to a space, or to a port and starboard pair, in tonnes.
type Change struct {
	Spaces   []*spaces.Space
	From, To float64
	// Moved is all that goes in or out.
	Moved float64
	// Full says that it ends with no room left.
	Full bool
	// Way is 1 for cargo that the plan loads, and −1 for cargo that it discharges.
	Way float64
}

// ID is that of its first space.
func (c Change) ID() string { return c.Spaces[0].ID }

// Name names its spaces.
func (c Change) Name() words.Message { return sequence.Names(c.Spaces) }

// Tonnes are counted in the way of the plan, so a discharge is positive too.
func (c Change) Tonnes() float64 { return numeric.Tidy(c.Way * (c.To - c.From)) }

// Stowed is one space on arrival, in the finished stow, and after the last step.
type Stowed struct {
	Space            *spaces.Space
	Arrival, Planned float64
	// Wanted is as on arrival where a finished stow does not name the space.
	Wanted weights.Load
	Named  bool
}

// Missing is what the steps leave to be loaded, which is negative where there is too much.
func (s Stowed) Missing() float64 {
	const unweighed = 0.5 // tonnes
	if missing := s.Wanted.Mass - s.Planned; math.Abs(missing) >= unweighed {
		return missing
	}
	return 0
}

// Read makes the table of a condition, whose advice gives the finished stow and the rates.
func Read(ship *stability.Ship, condition model.Condition) (*Table, error) {
	var q model.Question
	if condition.AsksForPours() {
		q = *condition.Advice
	}
	t := &Table{ship: ship, poured: map[*spaces.Space]weights.Load{}}
	if condition.Sequence != nil {
		t.steps = slices.Clone(condition.Sequence.Steps)
	}
	var err error
	if t.start, err = ship.Weigh(condition); err != nil {
		return nil, err
	}
	loads, err := stowOf(ship, condition, t.start, q)
	if err != nil {
		return nil, err
	}
	_, loads = condition.After(model.Step{Loads: loads}, ship.Vessel)
	wanted := weighSpaces(ship, loads...)
	if len(loads) == 0 { // with no finished stow, the steps themselves say what is wanted
		last := condition
		for _, step := range t.steps {
			last, _ = last.After(step, ship.Vessel)
		}
		wanted = weighSpaces(ship, last.Loads...)
	}
	for _, space := range ship.Spaces {
		arrival := t.start.In(space)
		line := Stowed{Space: space, Arrival: arrival.Mass, Wanted: arrival}
		line.Named = slices.ContainsFunc(loads, func(l model.Load) bool { return l.Space == space.ID })
		if line.Named || len(loads) == 0 {
			line.Wanted = wanted.In(space)
		}
		if line.Named || space.ForCargo() {
			t.Stow = append(t.Stow, line)
		}
	}
	for i, step := range t.steps {
		condition, loads = condition.After(step, ship.Vessel)
		after := weighSpaces(ship, loads...)
		t.steps[i].Loads = slices.Clone(step.Loads)
		for k, load := range after.Loads {
			if step.Loads[k].Mass == nil {
				t.steps[i].Loads[k] = step.Loads[k].WithMass(inTonnes(load.Mass))
			}
		}
		t.Rows = append(t.Rows, t.rowOf(i, after))
		t.followCargo(after, condition.AsksForPours())
	}
	for i := range t.Stow {
		t.Stow[i].Planned = t.massAfter(len(t.steps), t.Stow[i].Space)
	}
	t.markTrimming()
	t.time(q)
	return t, nil
}

// followCargo takes in what the last row leaves in her cargo spaces. Steps that are not pours may restate a cargo.
func (t *Table) followCargo(after *weights.Weights, arePours bool) {
	row := &t.Rows[len(t.Rows)-1]
	for _, load := range after.Loads {
		if !load.Space.ForCargo() {
			continue
		}
		before, found := t.poured[load.Space]
		if !found {
			before = t.start.In(load.Space)
		}
		if arePours && becomesAnother(before, load) && !slices.Contains(t.changed, load.Space) {
			t.changed = append(t.changed, load.Space)
		}
		if grade := t.gradeOf(before, load); grade != "" && !slices.Contains(row.Grades, grade) {
			row.Grades = append(row.Grades, grade)
		}
		t.poured[load.Space] = load
	}
}

// gradeOf names what is poured. A liquid with no name is known by its density, where she has others.
func (t *Table) gradeOf(before, load weights.Load) string {
	if load.Mass <= 0 {
		load = before
	}
	isOther := func(l weights.Load) bool { return l.Mass > 0 && gradeOf(l) != gradeOf(load) }
	if load.Entry.Grade == "" && !slices.ContainsFunc(t.Stow, func(s Stowed) bool {
		return s.Space.ForCargo() && (isOther(s.Wanted) || isOther(t.start.In(s.Space)))
	}) {
		return ""
	}
	return gradeOf(load)
}

// IsOfPours reports that the steps are pours, and not a voyage or an exchange.
func (t *Table) IsOfPours() bool {
	return slices.ContainsFunc(t.Rows, func(r Row) bool { return !r.AtSea || len(r.Cargo) > 0 })
}

// massAfter is what a space holds after so many steps.
func (t *Table) massAfter(steps int, space *spaces.Space) float64 {
	for _, step := range slices.Backward(t.steps[:steps]) {
		if load, found := (model.Condition{Loads: step.Loads}).Load(space.ID); found {
			return *load.Mass
		}
	}
	return t.start.In(space).Mass
}

func (t *Table) rowOf(i int, after *weights.Weights) Row {
	row := Row{Name: t.steps[i].Name, AtSea: !t.steps[i].Harbour}
	var named []*spaces.Space
	for _, load := range after.Loads {
		named = append(named, load.Space)
	}
	for _, group := range paired(named) {
		c := Change{Spaces: group, Full: true, Way: t.wayOf(group)}
		for _, space := range group {
			from, to := t.massAfter(i, space), after.In(space)
			c.From, c.To, c.Moved = c.From+from, c.To+to.Mass, c.Moved+math.Abs(to.Mass-from)
			c.Full = c.Full && to.Percent() >= weights.NominallyFull-1e-3
		}
		if group[0].ForCargo() {
			row.Cargo = append(row.Cargo, c)
		} else {
			row.Ballast = append(row.Ballast, c)
		}
	}
	return row
}

func (t *Table) stowed(space *spaces.Space) Stowed {
	if i := slices.IndexFunc(t.Stow, func(s Stowed) bool { return s.Space == space }); i >= 0 {
		return t.Stow[i]
	}
	return Stowed{Space: space, Wanted: t.start.In(space)}
}

// wayOf is that of some spaces or, if the stow leaves them as they are, that of the whole cargo.
func (t *Table) wayOf(group []*spaces.Space) float64 {
	more := numeric.Sum(group, func(s *spaces.Space) float64 { return t.stowed(s).Wanted.Mass - t.stowed(s).Arrival })
	if math.Abs(more) < hair {
		more = t.CargoWanted()
	}
	if more < 0 {
		return -1
	}
	return 1
}

// CargoWanted is what the finished stow adds to her cargo, and is negative for a discharge.
func (t *Table) CargoWanted() (tonnes float64) {
	for _, s := range t.Stow {
		if s.Space.ForCargo() {
			tonnes += s.Wanted.Mass - s.Arrival
		}
	}
	return tonnes
}

// Sum is the tonnes that some changes move.
func Sum(changes []Change) float64 {
	return numeric.Sum(changes, func(c Change) float64 { return c.Moved })
}

// markTrimming marks the last two pours of a dry cargo, if they are small.
func (t *Table) markTrimming() {
	const small, most = 0.03, 2
	marked := 0
	for i := len(t.Rows) - 1; i >= 0 && marked < most; i-- {
		row := &t.Rows[i]
		if len(row.Cargo) == 0 {
			continue
		}
		if c := row.Cargo[0]; c.Spaces[0].Kind != model.Hold || c.From <= 0 || Sum(row.Cargo) > small*t.CargoWanted() {
			return
		}
		row.Trimming = true
		marked++
	}
}

func (t *Table) time(q model.Question) {
	loading, pumping := numeric.Or(q.LoadingRate, 0), numeric.Or(q.PumpRate, 0)
	if loading <= 0 || pumping <= 0 {
		return
	}
	total := 0.0
	for i := range t.Rows {
		row := &t.Rows[i]
		cargo, ballast := Sum(row.Cargo)/loading, Sum(row.Ballast)/pumping
		row.Hours, row.Wait = model.Known(max(cargo, ballast)), max(0, ballast-cargo)
		total += row.Hours.Value
	}
	t.Hours = model.Known(total)
}

// Pours counts the rows that move cargo.
func (t *Table) Pours() (count int) {
	for _, row := range t.Rows {
		if len(row.Cargo) > 0 {
			count++
		}
	}
	return count
}

// Mismatches are the ways in which the steps do not lead from her arrival to the finished stow.
func (t *Table) Mismatches() (all []words.Message) {
	var amiss []words.Message
	var otherwise []*spaces.Space
	changed := slices.Clone(t.changed)
	for _, s := range t.Stow {
		if missing := s.Missing(); missing > 0 {
			amiss = append(amiss, words.M("pours.ends-short", s.Space.Name, missing))
		} else if missing < 0 {
			amiss = append(amiss, words.M("pours.ends-over", s.Space.Name, -missing))
		}
		switch poured, worked := t.poured[s.Space]; {
		case !s.Named || !s.Space.ForCargo():
		case worked && !isAsWanted(poured, s.Wanted):
			otherwise = append(otherwise, s.Space)
		case !worked && becomesAnother(t.start.In(s.Space), s.Wanted):
			changed = append(changed, s.Space)
		}
	}
	if changed != nil {
		all = append(all, words.M("pours.other-cargo", sequence.Names(changed)))
	}
	if otherwise != nil {
		all = append(all, words.M("pours.not-as-wanted", sequence.Names(otherwise)))
	}
	if amiss != nil {
		all = append(all, words.M("pours.does-not-add-up", words.List(amiss...)))
	}
	return all
}

// Faults are what is wrong with the plan besides the way that she floats.
func (t *Table) Faults() []words.Message {
	faults := t.Mismatches()
	if len(t.Rows) > 0 && !t.Rows[len(t.Rows)-1].AtSea {
		faults = append(faults, words.M("pours.ends-in-harbour"))
	}
	return faults
}

// Holds names where a row's cargo goes.
func (r Row) Holds() words.Message {
	if r.IsDeparture() {
		return words.M("sequence.for-sea")
	}
	var names []words.Message
	for _, c := range r.Cargo {
		names = append(names, c.Name())
	}
	return words.List(names...)
}

// Comment is what the terminal must know of a row besides its figures.
func (r Row) Comment() (comment words.Message) {
	const unnoticed = 0.02 // hours
	add := func(holds bool, m words.Message) {
		if holds {
			comment = words.Join(" · ", comment, m)
		}
	}
	add(r.Name != "", words.M("%s", r.Name))
	add(r.Trimming, words.M("pours.trimming"))
	add(len(r.Cargo) == 0 && len(r.Ballast) > 0, words.M("pours.wait"))
	add(len(r.Cargo) > 0 && r.Wait > unnoticed, words.M("pours.slower", r.Wait))
	add(slices.ContainsFunc(r.Cargo, func(c Change) bool { return c.Tonnes() < 0 }), words.M("pours.reversed"))
	add(r.AtSea, words.M("pours.sea-limits"))
	return comment
}
