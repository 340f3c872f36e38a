package baplie_test

import (
	"encoding/json"
	"maps"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/baplie"
)

// slotsFor gives a ship a stack wherever a plan has a box: of 20 ft in an odd bay, and of its own length in an even one.
func slotsFor(boxes []box) *stowage.Slots {
	stacks := map[model.ContainerStack]bool{}
	for _, b := range boxes {
		s := model.ContainerStack{Bay: b.Bay, Row: b.Row, LowestTier: 2, Length: 20, LCG: 400 - 3.1*float64(b.Bay)}
		if b.Bay%2 == 0 {
			s.Length = max(40, stowage.SizeOf(b.Type).Feet)
		}
		if b.Tier >= 80 {
			s.LowestTier, s.Base = 80, 40
		}
		stacks[s] = true
	}
	return stowage.NewSlots(&model.Vessel{ContainerStacks: slices.Collect(maps.Keys(stacks))})
}

func TestTheFaultsOfTheRealPlans(t *testing.T) {
	type faults struct {
		BadCheckDigit, CellsUsedTwice, TwentyClashesWithForty, TwentyInEvenBay, LongInOddBay int
		FortyBays, Tiers                                                                     []int
	}
	var expected map[string]faults
	if err := json.Unmarshal(reference.Read(t, "containers/expected.json"), &expected); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"smdg15-large.edi", "smdg20-empties.edi", "smdg22-reefers.edi", "smdg22-mixed.edi"} {
		boxes := read(t, string(reference.Read(t, "containers/"+name))).Containers
		var got faults
		for _, p := range slotsFor(boxes).Place(boxes).Problems {
			switch b := &boxes[p.Boxes[0]]; {
			case p.Fault == stowage.WrongDigit:
				got.BadCheckDigit++
			case p.Fault == stowage.Clash && boxes[p.Boxes[1]].Bay == b.Bay:
				got.CellsUsedTwice++
			case p.Fault == stowage.Clash:
				got.TwentyClashesWithForty++
			case p.Fault == stowage.WrongLength && b.Bay%2 == 0:
				got.TwentyInEvenBay++
			case p.Fault == stowage.WrongLength:
				got.LongInOddBay++
			}
		}
		bays, tiers := map[int]bool{}, map[int]bool{}
		for _, b := range boxes {
			if tiers[b.Tier] = true; b.Bay%2 == 0 {
				bays[b.Bay] = true
			}
		}
		got.FortyBays, got.Tiers = slices.Sorted(maps.Keys(bays)), slices.Sorted(maps.Keys(tiers))
		if diff := cmp.Diff(expected[name], got); diff != "" {
			t.Error(name, diff)
		}
	}
}

func TestWeightsThatAddUpToTheBoxesAreSuspected(t *testing.T) {
	boxes := []box{{Bay: 2, Row: 1, Tier: 82, Mass: 30}, {Bay: 6, Row: 1, Tier: 82, Mass: 70}}
	for _, c := range []struct {
		names []string
		alike int
	}{
		{[]string{"Bay 2", "Bay 6", "Crane"}, 2}, {[]string{"020182", "Anchor", "Crane"}, 1},
		{[]string{"Deck", "Hold"}, 2}, {[]string{"Deck", "Hold", "Crane"}, 0},
	} {
		var weights []model.Weight
		for i, name := range c.names {
			weights = append(weights, model.Weight{Name: name, Mass: []float64{45, 55, 9}[i]})
		}
		alike, others := baplie.SameCargo(weights, boxes)
		if len(alike) != c.alike || len(others) != len(weights)-c.alike {
			t.Errorf("of %v, %v are suspected", c.names, alike)
		}
	}
}
