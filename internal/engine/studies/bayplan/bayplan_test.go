package bayplan

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
)

// slots are two 40 ft bays, each with its 20 ft halves, and a lone bay 09: three rows, three tiers under and over.
func slots() *stowage.Slots {
	v := &model.Vessel{Particulars: model.Particulars{Lpp: 100, Breadth: 10, Depth: 10}}
	for _, bay := range []int{1, 2, 3, 5, 6, 7, 9} {
		for row, tcg := range []float64{0, 2.5, -2.5} {
			for tier, base := range map[int]float64{2: 1, 82: 11} {
				v.ContainerStacks = append(v.ContainerStacks, model.ContainerStack{
					Bay: bay, Row: row, LowestTier: tier, HighestTier: tier + 4, Length: 40 - 20*(bay%2),
					LCG: 80 - 3.1*float64(bay), TCG: tcg, Base: base, MaxMass: 90 - 30*float64(bay%2),
				})
			}
		}
	}
	return stowage.NewSlots(v)
}

func cell(digits int) stowage.Cell {
	return stowage.Cell{Bay: digits / 10000, Row: digits / 100 % 100, Tier: digits % 100}
}

// boxesAt weigh 10, 11, 12… tonnes, and are as long as their bays.
func boxesAt(cells ...int) (boxes []model.Container) {
	for i, digits := range cells {
		box := model.Container{ID: "B" + strconv.Itoa(i), Type: "42G1", Mass: float64(10 + i)}
		if setCell(&box, cell(digits)); box.Bay%2 == 1 {
			box.Type = "22G1"
		}
		boxes = append(boxes, box)
	}
	return boxes
}

func cellsOf(boxes []model.Container, err error) string {
	if err != nil {
		return err.Error()
	}
	var cells []string
	for i := range boxes {
		cells = append(cells, stowage.CellOf(&boxes[i]).String())
	}
	return strings.Join(cells, " ")
}

func TestASectionIsSeenFromAftWithEachFortyInBothHalves(t *testing.T) {
	p := Of(slots(), boxesAt(10182, 30182, 20184, 20202))
	sections := p.Sections(0)
	fore, aft := sections[0], sections[1]
	if len(sections) != 2 || fore.Bay != 1 || aft.Bay != 3 || fore.Own != 3 || aft.Own != 1 {
		t.Fatalf("%+v", sections)
	}
	got := [][]int{fore.Rows, fore.Deck.Tiers, fore.Hold.Tiers}
	if want := [][]int{{2, 0, 1}, {86, 84, 82}, {6, 4, 2}}; !reflect.DeepEqual(got, want) {
		t.Errorf("rows and tiers are %v", got)
	}
	places := []Place{fore.Deck.Places[1][2], aft.Deck.Places[1][2], aft.Deck.Places[2][2], aft.Deck.Places[0][0]}
	want := []Place{{true, []int{2}, false}, {true, []int{2}, true}, {true, []int{1}, false}, {IsSlot: true}}
	if !reflect.DeepEqual(places, want) {
		t.Errorf("places are %v", places)
	}
	// The after end bears its own 11 t and half of 12 t, against 60 t. That is nearer its limit than 12 t of 90.
	if stack := p.Stacks[aft.Deck.Stacks[2]]; stack.Mass != 17 || stack.MaxMass != 60 {
		t.Errorf("the stack shown is %+v", stack)
	}
	if lone := p.Sections(2); len(lone) != 1 || lone[0].Bay != 9 {
		t.Errorf("the lone bay is %+v", lone)
	}
}

func TestEditsTakeTheSlotOfTheBoxsLength(t *testing.T) {
	p := Of(slots(), boxesAt(10182, 30182, 60002, 50202, 990182))
	longer, added := p.Containers[3], model.Container{Bay: 7, Row: 1, Tier: 2, Type: "45G1"}
	longer.Type = "42G1"
	blocked := p.Containers[0]
	blocked.Type = "42G1"
	for got, want := range map[string]string{
		"1 " + cellsOf(p.Move(2, cell(30184))): "010182 030182 020184 050202 990182",
		"2 " + cellsOf(p.Move(2, cell(70202))): "a box is in 050202",
		"3 " + cellsOf(p.Move(2, cell(90002))): "no slot for a 40 ft box at 090002",
		"4 " + cellsOf(p.Move(4, cell(90002))): "010182 030182 060002 050202 090002",
		"5 " + cellsOf(p.Swap(1, 2)):           "050002 070002 020182 050202 990182",
		"6 " + cellsOf(p.Swap(0, 3)):           "050202 030182 060002 010182 990182",
		"7 " + cellsOf(p.Swap(4, 3)):           "without a slot",
		"8 " + cellsOf(p.Change(3, longer)):    "010182 030182 060002 060202 990182",
		"9 " + cellsOf(p.Change(0, blocked)):   "a box is in 030182",
		"10 " + cellsOf(p.Add(added)):          "990182 060102",
		"11 " + cellsOf(p.Remove(1), nil):      "010182 060002 050202 990182",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("edit %s, want %s", got, want)
		}
	}
}

func TestLoweringKeepsTheOrderAndStopsAtTheHatch(t *testing.T) {
	boxes, lowered := Of(slots(), boxesAt(20186, 10184, 30184, 60006, 90086, 90002)).Lower()
	if got := cellsOf(boxes, nil); got != "020184 010182 030182 060002 090082 090002" || lowered != 5 {
		t.Errorf("%d lowered: %s", lowered, got)
	}
}

func TestAFortyOnOneTwentyFloatsButCannotBeLowered(t *testing.T) {
	floating, lowerable := Of(slots(), boxesAt(10182, 20184, 60184, 60186)).Floating()
	if floating != 3 || lowerable != 2 {
		t.Errorf("%d float, and %d can be lowered", floating, lowerable)
	}
}

func TestFindTakesPartOfANumberOrACell(t *testing.T) {
	boxes := boxesAt(10182, 30182)
	boxes[0].ID = "CSQU 3054383"
	p := Of(slots(), boxes)
	for text, want := range map[string][]int{"qu305": {0}, "0030182": {1}, "03 01 82": {1}, " ": nil, "Z": nil} {
		if got := p.Find(text); !slices.Equal(got, want) {
			t.Errorf("%q finds %v", text, got)
		}
	}
}

// fullStow has one length of box in each stack, and no faults.
func fullStow(random *rand.Rand) []model.Container {
	var cells []int
	for _, long := range []int{2, 6} {
		for _, floor := range []int{2, 102, 202, 82, 182, 282} {
			for _, bay := range [][]int{{long}, {long - 1, long + 1}}[random.IntN(2)] {
				for tier := range random.IntN(4) {
					cells = append(cells, 10000*bay+floor+2*tier)
				}
			}
		}
	}
	boxes := boxesAt(cells...)
	for i := range boxes {
		boxes[i].Mass, boxes[i].DischargePort = 2+15*random.Float64(), string(rune('A'+random.IntN(3)))
	}
	return boxes
}

func withoutCells(boxes []model.Container) []model.Container {
	boxes = slices.Clone(boxes)
	for i := range boxes {
		setCell(&boxes[i], stowage.Cell{})
	}
	return boxes
}

func hasFault(p *Plan, faults stowage.Fault) bool {
	return slices.ContainsFunc(p.Problems, func(problem stowage.Problem) bool { return problem.Fault&faults != 0 })
}

func TestNoEditLosesABoxOrATonneOrMakesAClash(t *testing.T) {
	random, ship, done := rand.New(rand.NewPCG(14, 1)), slots(), 0
	for range 40 {
		first := fullStow(random)
		p := Of(ship, first)
		for range 40 {
			before, a := slices.Clone(p.Containers), random.IntN(len(first))
			square := cell(10000*random.IntN(11) + 100*random.IntN(4) + 80*random.IntN(2) + 2*random.IntN(5))
			boxes, err := p.Move(a, square)
			switch random.IntN(5) {
			case 0, 1:
				boxes, err = p.Swap(a, random.IntN(len(first)))
			case 2:
				boxes, _ = p.Lower()
				err = nil
			}
			if !reflect.DeepEqual(before, p.Containers) {
				t.Fatal("an edit changed the list in place")
			}
			if err != nil {
				continue
			}
			p, done = Of(ship, boxes), done+1
			shown := 0
			for bay := range p.Bays {
				for _, section := range p.Sections(bay) {
					shown += section.Own
				}
			}
			if !reflect.DeepEqual(withoutCells(boxes), withoutCells(first)) || shown != len(first) ||
				hasFault(p, stowage.Clash|stowage.NoSlot|stowage.WrongLength) {
				t.Fatalf("from %s\nto %s, with %d shown", cellsOf(before, nil), cellsOf(boxes, nil), shown)
			}
		}
	}
	if done < 800 {
		t.Errorf("only %d edits were taken", done)
	}
}

func TestDischargeTakesOnePortAndLoweringLeavesNothingFloating(t *testing.T) {
	random, ship, overstowed := rand.New(rand.NewPCG(14, 2)), slots(), 0
	for range 100 {
		before := model.Condition{Containers: fullStow(random), Survey: &model.Survey{}}
		var staying []model.Container
		for _, box := range before.Containers {
			if box.DischargePort != "B" {
				staying = append(staying, box)
			}
		}
		next := Discharge(before, "B")
		if !reflect.DeepEqual(next.Containers, staying) || next.Survey != nil {
			t.Fatalf("after the discharge: %+v", next)
		}
		p := Of(ship, next.Containers)
		boxes, lowered := p.Lower()
		overstowed += lowered
		if hasFault(p, stowage.Floating) != (lowered > 0) || hasFault(Of(ship, boxes), stowage.Floating) {
			t.Fatalf("%s lowers to %s", cellsOf(staying, nil), cellsOf(boxes, nil))
		}
	}
	if overstowed == 0 {
		t.Error("no stow had an overstow")
	}
}
