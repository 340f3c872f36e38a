package stowage

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
)

// twoBays has bays 01-02-03 and 05-06-07, each with rows 00 and 01 in the hold and on deck, and a lone bay 09.
func twoBays(changes ...func(*model.ContainerStack)) *Slots {
	v := model.Vessel{Particulars: model.Particulars{Lpp: 100, Breadth: 16, Depth: 11}}
	for bay, lcg := range map[int]float64{1: 83.067, 2: 80, 3: 76.933, 5: 69.067, 6: 66, 7: 62.933, 9: 50} {
		for row := range 2 {
			s := model.ContainerStack{
				Bay: bay, Row: row, LowestTier: 2, Length: 40 - 20*(bay%2), LCG: lcg, TCG: 2.5 * float64(row),
				Base: 1.129, Gap: 0.013, Top: 11.785, MaxMass: []float64{100.8, 67.5}[bay%2],
			}
			deck := s
			deck.LowestTier, deck.Base, deck.Gap, deck.Top = 82, 12.5, 0, 22
			v.ContainerStacks = append(v.ContainerStacks, s, deck)
		}
	}
	for i := range v.ContainerStacks {
		for _, change := range changes {
			change(&v.ContainerStacks[i])
		}
	}
	return NewSlots(&v)
}

func box(cell int, code string, mass float64) model.Container {
	return model.Container{Bay: cell / 10000, Row: cell / 100 % 100, Tier: cell % 100, Type: code, Mass: mass}
}

func standingOut(b model.Container, top float64) model.Container {
	b.Oversize = &model.Oversize{Top: top}
	return b
}

func loose(b model.Container) model.Container {
	b.BreakBulk = true
	return b
}

type boxes = []model.Container

func TestBaysArePairedAsHerStacksAre(t *testing.T) {
	var got [][]int
	for _, bay := range twoBays().Bays {
		got = append(got, append([]int{bay.Long}, bay.Short...))
	}
	if want := [][]int{{2, 1, 3}, {6, 5, 7}, {0, 9}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v", got)
	}
}

func TestCentresFollowTheRealHeights(t *testing.T) {
	slots := twoBays()
	three := boxes{box(10006, "22G1", 12), box(10002, "22G1", 12), box(10004, "22G1", 12)}
	expect.Near(t, "the third at a half", slots.Place(three).Boxes[0].Centre.Z, 7.6325, 5e-5)
	slots.centre = 0.45
	expect.Near(t, "the third at 0.45", slots.Place(slices.Clone(three)).Boxes[0].Centre.Z, 7.5030, 6e-5)

	stow := twoBays().Place(boxes{
		box(20082, "45G1", 20), box(20084, "48U1", 10), box(20084, "48U1", 10), standingOut(box(20086, "42U1", 10), 1),
	})
	for i, want := range []float64{12.5 + 1.448, 15.396 + 0.6475, 16.691 + 0.6475, 17.986 + 3.591/2} {
		expect.Near(t, "a centre", stow.Boxes[i].Centre.Z, want, 1e-9)
	}
	if len(stow.Problems) > 0 {
		t.Error(stow.Say(stow.Problems[0]))
	}
}

func TestEachFaultIsFoundAndNoOther(t *testing.T) {
	full := boxes{box(20002, "45G1", 20), box(20004, "45G1", 20), box(20006, "42G1", 20)}
	for name, c := range map[string]struct {
		boxes
		want Fault
	}{
		"a 40 on two 20s":       {boxes{box(10082, "22G1", 9), box(30082, "2200", 9), box(20084, "45G1", 9)}, 0},
		"a 40 on unequal 20s":   {boxes{box(10082, "22G1", 9), box(30082, "25G1", 9), box(20084, "45G1", 9)}, Uneven},
		"a 40 on unknown 20s":   {boxes{box(10082, "2999", 9), box(30082, "2999", 9), box(20084, "45G1", 9)}, MayBeUneven | UnknownType},
		"a 40 on one 20":        {boxes{box(10082, "22G1", 9), box(20084, "45G1", 9)}, Floating},
		"a 20 on a 40":          {boxes{box(20082, "42G1", 9), box(30084, "22G1", 9)}, ShortOnLong},
		"a gap":                 {boxes{box(10002, "22G1", 9), box(10006, "22G1", 9), box(10008, "22G1", 9)}, Floating | TooHigh},
		"deck over empty hold":  {boxes{box(10082, "22G1", 9)}, 0},
		"on over-height":        {boxes{standingOut(box(10082, "22U1", 9), 0.5), box(10084, "22G1", 9)}, OnOverHeight},
		"over-height in metres": {boxes{standingOut(box(10082, "22U1", 9), 135)}, ImpossibleSize},
		"too high":              {append(full[:3:3], box(20008, "42G1", 9)), TooHigh},
		"perhaps too high": {
			boxes{box(10002, "22G1", 9), box(10004, "22G1", 9), box(10006, "22G1", 9), box(10008, "9999", 9)},
			MayBeTooHigh | UnknownType,
		},
		"40s at their limit":  {boxes{box(20082, "42G1", 33.6), box(20084, "42G1", 33.6), box(20086, "42G1", 33.6)}, 0},
		"40s over it":         {boxes{box(20082, "42G1", 33.6), box(20084, "42G1", 33.6), box(20086, "42G1", 33.7)}, Overweight},
		"no such row":         {boxes{box(10582, "22G1", 9)}, NoSlot},
		"no cell":             {boxes{box(0, "22G1", 9)}, NoSlot},
		"a 20 in an even bay": {boxes{box(20082, "22G1", 9), box(20084, "42G1", 9)}, WrongLength},
		"a 45 in a 40's slot": {boxes{box(20082, "L5G1", 9)}, WrongLength},
		"one cell twice":      {boxes{box(10082, "22G1", 9), box(10082, "22G1", 9)}, Clash},
		"a 20 in a 40's room": {boxes{box(20082, "42G1", 9), box(30082, "22G1", 9), box(30084, "22G1", 9)}, Clash},
		"three half-heights":  {boxes{box(10082, "28U1", 9), box(10082, "28U1", 9), box(10082, "28U1", 9)}, Clash},
		"bundled flats":       {boxes{box(20082, "42P3", 5), box(20082, "42P3", 5)}, 0},
		"no mass":             {boxes{box(10082, "22G1", 0)}, NoMass},
		"kilograms":           {boxes{box(10082, "22G1", 2200)}, ImpossibleMass | Overweight},
		"a swapped sign":      {boxes{box(10082, "22G1", -12)}, ImpossibleMass},
		"not a number":        {boxes{box(10082, "22G1", math.NaN())}, ImpossibleMass},
		"break-bulk on flats": {boxes{loose(box(20082, "", 60)), box(20082, "42P3", 5), loose(box(20182, "", 0))}, BreakBulk},
		"weightless cargo":    {boxes{loose(box(20082, "", 0))}, BreakBulk | NoMass},
	} {
		stow, got := twoBays().Place(c.boxes), Fault(0)
		for _, p := range stow.Problems {
			if got |= p.Fault; strings.Contains(stow.Say(p).Error(), "box-fault") {
				t.Errorf("%s has no name", stow.Say(p))
			}
		}
		if got != c.want {
			t.Errorf("%s: faults %b, want %b", name, got, c.want)
		}
		worst := model.Pass
		for _, w := range stow.Warnings {
			if worst = worst.OrWorse(w.Severity.Status()); strings.HasPrefix(w.Message.Error(), "warning.") {
				t.Errorf("%s has no sentence", w.Code)
			}
		}
		for _, criterion := range stow.Criteria {
			worst = worst.OrWorse(criterion.Status)
		}
		if worst != c.want.Severity().Status() {
			t.Errorf("%s: the stow's verdict is %s", name, worst)
		}
	}
}

func TestEachEndOfAMixedStackBearsItsOwn20sAndHalfOfEvery40(t *testing.T) {
	stow := twoBays().Place(boxes{
		box(10002, "22G1", 27), box(10004, "22G1", 26), box(30002, "22G1", 10), box(30004, "22G1", 10), box(20006, "42G1", 30),
	})
	for i, want := range map[int]float64{0: 68, 2: 35, 4: 30} {
		expect.Near(t, stow.Cell(i).String(), stow.Stacks[stow.Boxes[i].Stack].Mass, want, 1e-9)
	}
	if c := stow.Criteria[0]; c.Status != model.Fail || c.Caveat.IsZero() || !strings.Contains(c.Name.Error(), "bay 01") {
		t.Errorf("%s is %s", c.Name, c.Status)
	}
}

func TestAHoldWithoutATopEndsAtItsHatch(t *testing.T) {
	var five boxes
	for tier := 2; tier <= 10; tier += 2 {
		five = append(five, box(10000+tier, "22G1", 5))
	}
	stow := twoBays(func(s *model.ContainerStack) { s.Top = 0 }).Place(five)
	if len(stow.Problems) != 1 || stow.Problems[0].Fault != TooHigh {
		t.Error(stow.Problems)
	}
}

func TestTheWindSeesTheHighestRowAndNoGaps(t *testing.T) {
	stow := twoBays().Place(boxes{
		box(20082, "42G1", 9), box(20182, "42G1", 9), box(20184, "42G1", 9), // two high, behind one
		box(50082, "22G1", 9), box(70082, "22G1", 9), box(90082, "22G1", 9), box(10002, "22G1", 9),
	})
	// One tier runs unbroken from bay 07 to bay 02. Bay 09 stands 6.9 m off, and so alone.
	low, high := (86.096-59.904+6.058)*2.591, 12.192*2.591
	side := stow.Lumps[1].Windage
	expect.Near(t, "area", side.Area, low+high, 1e-6)
	expect.Near(t, "centroid", side.CentroidHeight, 12.5+2.591*(0.5*low+1.5*high)/(low+high), 1e-6)
}

// Whatever is wrong with them, all the boxes are in the totals, the lumps and the spread, and few warnings name them.
func TestNoBoxIsEverDropped(t *testing.T) {
	random, codes := rand.New(rand.NewPCG(1, 2)), []string{"22G1", "45G1", "28U1", "42P3", "L5G1", "9999", ""}
	for round := range 60 {
		slots, all, mass := twoBays(), make(boxes, 1+random.IntN(1+round*round)), 0.0
		if round%10 == 0 {
			slots = NewSlots(&model.Vessel{Particulars: slots.ship})
		}
		for i := range all {
			cell := random.IntN(12)*10000 + random.IntN(3)*100 + random.IntN(2)*80 + random.IntN(9)
			all[i] = box(cell, codes[random.IntN(len(codes))], float64(random.IntN(60)))
			all[i].BreakBulk, mass = random.IntN(20) == 0, mass+all[i].Mass
		}
		stow := slots.Place(all)
		var lumps, lumpsX, lumpsZ, spread, spreadX float64
		for _, l := range stow.Lumps {
			lumps, lumpsX, lumpsZ = lumps+l.Mass, lumpsX+l.Mass*l.LCG, lumpsZ+l.Mass*l.VCG
		}
		for _, b := range stow.Spread {
			spread, spreadX = spread+b.Mass, spreadX+b.Mass*(b.Aft+b.Fwd)/2
		}
		total := stow.Totals
		for _, pair := range [][2]float64{
			{total.Mass, mass}, {lumps, mass}, {spread, mass}, {float64(total.Count), float64(len(all))},
			{lumpsX, mass * total.LCG}, {spreadX, mass * total.LCG}, {lumpsZ, mass * total.VCG},
		} {
			expect.Near(t, "a sum", pair[0], pair[1], 1e-9*(1+pair[1]))
		}
		if len(stow.Warnings) > len(faultCodes)+4 || slots.Place(all) != stow {
			t.Errorf("round %d has %d warnings, or was placed twice", round, len(stow.Warnings))
		}
	}
}

func TestABoxWithoutASurePlaceIsCountedHigh(t *testing.T) {
	stow := twoBays().Place(boxes{
		box(10002, "22G1", 9), box(10002, "22G1", 9), box(10004, "22G1", 9), box(10502, "22G1", 9),
		box(10082, "22G1", 9), box(10084, "22G1", 9), box(0, "22G1", 9),
	})
	z := func(i int) float64 { return stow.Boxes[i].Centre.Z }
	if z(1) <= z(2) || z(3) < 11 || z(6) <= z(5) {
		t.Errorf("the clash is at %g m, the stray in the hold at %g, and the one with no cell at %g", z(1), z(3), z(6))
	}
}
