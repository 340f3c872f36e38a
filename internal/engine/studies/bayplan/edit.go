package bayplan

import (
	"cmp"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/words"
)

// slotFor is the cell in which a box of so many feet covers a square of a section. A long box takes the even bay,
// and a short one that is given an even bay takes its forward half.
func (p *Plan) slotFor(feet int, square stowage.Cell) (stowage.Cell, error) {
	numbers := []int{square.Bay}
	if k, found := p.Slots.BayOf(square.Bay); found {
		numbers = append(numbers, p.Slots.Bays[k].Long, square.Bay-1, square.Bay+1)
	}
	for _, number := range numbers {
		cell := stowage.Cell{Bay: number, Row: square.Row, Tier: square.Tier}
		if _, found := p.Slots.Find(cell, feet); found {
			return cell, nil
		}
	}
	return square, words.M("She has no slot for a %d ft box at %s.", feet, square.String())
}

// slotOf is slotFor for a box aboard. One that is already in a slot of another length may go to a like slot.
func (p *Plan) slotOf(box int, square stowage.Cell) (stowage.Cell, error) {
	placed := &p.Boxes[box]
	cell, err := p.slotFor(placed.Size.Feet, square)
	if err != nil && placed.Stack >= 0 {
		return p.slotFor(p.Slots.Stacks[placed.Stack].Length, square)
	}
	return cell, err
}

// occupants are the boxes that take any of a cell's room, but for one.
func occupants(boxes []model.Container, cell stowage.Cell, but int) (found []int) {
	for i := range boxes {
		if b := &boxes[i]; i != but && b.Row == cell.Row && b.Tier == cell.Tier && overlap(b.Bay, cell.Bay) {
			found = append(found, i)
		}
	}
	return found
}

func setCell(box *model.Container, cell stowage.Cell) {
	box.Bay, box.Row, box.Tier = cell.Bay, cell.Row, cell.Tier
}

// unlessTaken gives the boxes, unless any of some that have been moved now shares its cell.
func unlessTaken(boxes []model.Container, moved ...int) ([]model.Container, error) {
	for _, i := range moved {
		if others := occupants(boxes, stowage.CellOf(&boxes[i]), i); len(others) > 0 {
			return nil, words.M("There is no room, since a box is in %s.", stowage.CellOf(&boxes[others[0]]).String())
		}
	}
	return boxes, nil
}

// Move puts a box on an empty square.
func (p *Plan) Move(box int, square stowage.Cell) ([]model.Container, error) {
	cell, err := p.slotOf(box, square)
	if err != nil {
		return nil, err
	}
	boxes := slices.Clone(p.Containers)
	setCell(&boxes[box], cell)
	return unlessTaken(boxes, box)
}

// Swap makes two boxes change places. A long box changes with both short ones in the room that it needs.
func (p *Plan) Swap(a, b int) ([]model.Container, error) {
	if p.Boxes[a].Stack < 0 || p.Boxes[b].Stack < 0 {
		return nil, words.M("A box without a slot cannot change places. Choose an empty cell.")
	}
	if p.Boxes[a].Size.Feet < p.Boxes[b].Size.Feet {
		a, b = b, a
	}
	from := p.Cell(a)
	to, err := p.slotOf(a, p.Cell(b))
	if err != nil {
		return nil, err
	}
	boxes, others := slices.Clone(p.Containers), []int{b}
	if to.Bay != p.Cell(b).Bay {
		others = occupants(boxes, to, a)
	}
	setCell(&boxes[a], to)
	for _, other := range others {
		square := from
		square.Bay += boxes[other].Bay - to.Bay // so that each keeps its end
		cell, err := p.slotOf(other, square)
		if err != nil {
			return nil, err
		}
		setCell(&boxes[other], cell)
	}
	return unlessTaken(boxes, append(others, a)...)
}

// NewBox is a box for a free square, with no mass yet. It is like another as far as the square allows.
func (p *Plan) NewBox(square stowage.Cell, like model.Container) model.Container {
	box := model.Container{LoadPort: like.LoadPort, DischargePort: like.DischargePort}
	setCell(&box, square)
	types := []string{like.Type, "22G1", "42G1", "L5G1"}
	below := stowage.Cell{Bay: square.Bay, Row: square.Row, Tier: square.Tier - 2}
	if under := occupants(p.Containers, below, -1); under != nil {
		types = slices.Insert(types, 0, p.Containers[under[0]].Type)
	}
	for _, box.Type = range types {
		size := stowage.SizeOf(box.Type)
		cell, err := p.slotFor(size.Feet, square)
		if size.IsKnown() && err == nil && occupants(p.Containers, cell, -1) == nil {
			break
		}
	}
	return box
}

// Add puts a new box, which comes last in the list, on the square that it names.
func (p *Plan) Add(entry model.Container) ([]model.Container, error) {
	return p.fit(append(slices.Clone(p.Containers), entry), len(p.Containers))
}

// Change gives a box other particulars. If its length is another, it takes the slot of that length in its place.
func (p *Plan) Change(box int, entry model.Container) ([]model.Container, error) {
	boxes, placed := slices.Clone(p.Containers), &p.Boxes[box]
	boxes[box] = entry
	feet := stowage.SizeOf(entry.Type).Feet
	if placed.Stack < 0 || feet == 0 || feet == placed.Size.Feet || feet == p.Slots.Stacks[placed.Stack].Length {
		return boxes, nil
	}
	return p.fit(boxes, box)
}

func (p *Plan) fit(boxes []model.Container, box int) ([]model.Container, error) {
	entry := &boxes[box]
	cell, err := p.slotFor(stowage.SizeOf(entry.Type).Feet, stowage.CellOf(entry))
	if err != nil {
		return nil, err
	}
	setCell(entry, cell)
	return unlessTaken(boxes, box)
}

// Remove takes a box ashore.
func (p *Plan) Remove(box int) []model.Container {
	return slices.Concat(p.Containers[:box], p.Containers[box+1:])
}

// Lower lets each box down onto what is under it, in its own row and in the same order, and counts those that moved.
// Break-bulk and boxes that clash stay where they are.
func (p *Plan) Lower() (boxes []model.Container, lowered int) {
	type column struct {
		bay, row int
		onDeck   bool
	}
	type top struct{ was, is int }
	var order []int
	for i := range p.Boxes {
		if p.Boxes[i].Stack >= 0 {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p.Containers[a].Tier, p.Containers[b].Tier) })
	boxes, tops := slices.Clone(p.Containers), map[column]top{}
	for _, i := range order {
		entry, placed := &boxes[i], &p.Boxes[i]
		reach := 1 - entry.Bay&1
		ends := [2]column{{entry.Bay - reach, entry.Row, placed.OnDeck}, {entry.Bay + reach, entry.Row, placed.OnDeck}}
		tier := p.Slots.Stacks[placed.Stack].LowestTier
		for _, end := range ends {
			if under, found := tops[end]; found && under.was == entry.Tier {
				tier = max(tier, under.is) // half-heights and flats that share a cell go on sharing
			} else if found {
				tier = max(tier, under.is+2)
			}
		}
		if tier > entry.Tier || entry.BreakBulk || placed.Faults&stowage.Clash != 0 {
			tier = entry.Tier
		}
		if tier != entry.Tier {
			lowered++
		}
		tops[ends[0]], tops[ends[1]] = top{entry.Tier, tier}, top{entry.Tier, tier}
		entry.Tier = tier
	}
	return boxes, lowered
}

// Floating counts the boxes that lack support, with those that stand on them, and how many of them can be lowered.
// A long box that rests on one end cannot.
func (p *Plan) Floating() (floating, lowerable int) {
	if !slices.ContainsFunc(p.Problems, func(one stowage.Problem) bool { return one.Fault == stowage.Floating }) {
		return 0, 0
	}
	boxes, lowerable := p.Lower()
	for i := range boxes {
		if boxes[i].Tier != p.Containers[i].Tier || p.Boxes[i].Faults&stowage.Floating != 0 {
			floating++
		}
	}
	return floating, lowerable
}

// Discharge is the condition that follows when all boxes for a port are ashore. It has no name, and leaves behind
// what was true only of the loading before: its note, its draught check and its sequence.
func Discharge(condition model.Condition, port string) model.Condition {
	next := condition
	next.Name, next.Note, next.Survey, next.Sequence = "", "", nil, nil
	next.Containers = slices.DeleteFunc(slices.Clone(condition.Containers), func(box model.Container) bool {
		return box.DischargePort == port
	})
	if voyage := condition.Voyage; voyage != nil {
		next.Voyage = &model.Voyage{Number: voyage.Number, From: port, Cargo: voyage.Cargo}
	}
	return next
}
