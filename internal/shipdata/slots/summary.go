package slots

import (
	"maps"
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/words"
)

// Summary counts the stacks and slots of each length, and gives their limits.
func Summary(stacks []model.ContainerStack) (lines []words.Message) {
	type sum struct {
		stacks, slots, open int
		limits              []float64
	}
	all, sums := stowage.NewSlots(&model.Vessel{ContainerStacks: stacks}), map[int]sum{}
	for i, s := range stacks {
		of := sums[s.Length]
		of.stacks++
		if highest, known := all.HighestTier(i); known {
			of.slots += (highest-s.LowestTier)/2 + 1
		} else {
			of.open++
		}
		if s.MaxMass > 0 {
			of.limits = append(of.limits, s.MaxMass)
		}
		sums[s.Length] = of
	}
	for _, length := range slices.Sorted(maps.Keys(sums)) {
		of := sums[length]
		count, limits := words.M("%d stacks, %d slots", of.stacks, of.slots), words.M("no stack limits")
		if of.open > 0 {
			count = words.M("%d stacks, %d of them with no highest tier", of.stacks, of.open)
		}
		if len(of.limits) > 0 {
			limits = words.M("stack limits from %.1f to %.1f t", slices.Min(of.limits), slices.Max(of.limits))
		}
		lines = append(lines, words.M("%d ft: %s; %s.", length, count, limits))
	}
	return lines
}

// Doubts names what looks like a wrong sign, origin or unit. The vessel may be nil, or lack her particulars.
func Doubts(stacks []model.ContainerStack, v *model.Vessel) (doubts []words.Message) {
	doubt := func(what words.Message, has func(model.ContainerStack) bool) {
		if i := slices.IndexFunc(stacks, has); i >= 0 {
			doubts = append(doubts, words.M("%s The first is at %s.", what, Name(stacks[i])))
		}
	}
	type stack = model.ContainerStack
	doubt(words.M("Odd rows lie to starboard and even rows to port, but some of these do not. Check the sign of TCG."),
		func(s stack) bool { return s.Row > 0 && s.TCG*float64(s.Row%2*2-1) < 0 })
	doubt(words.M("Some outer rows lie on the centreline. Check their TCG."),
		func(s stack) bool { return s.Row > 2 && math.Abs(s.TCG) < stowage.Width/2 })
	foremost := map[int]float64{}
	for _, s := range stacks {
		if before, has := foremost[s.Bay]; !has || s.LCG > before {
			foremost[s.Bay] = s.LCG
		}
	}
	doubt(words.M("Bays count from the bow, but some lie forward of the bay before. Check the sign of LCG."),
		func(s stack) bool {
			return slices.ContainsFunc([]int{1, 2, 3, 4}, func(back int) bool {
				before, has := foremost[s.Bay-back]
				return has && s.LCG > before+1
			})
		})
	doubt(words.M("Some stack limits are not those of any ship. They must be in tonnes."),
		func(s stack) bool { return s.MaxMass != 0 && (s.MaxMass < 5 || s.MaxMass > 600) })
	if v == nil || v.Particulars.Lpp*v.Particulars.Breadth*v.Particulars.Depth <= 0 {
		return doubts
	}
	p := v.Particulars
	doubt(words.M("Some stacks lie outside her length or breadth. Check the unit, and where LCG is measured from."),
		func(s stack) bool {
			return s.LCG < -0.05*p.Lpp || s.LCG > 1.02*p.Lpp || math.Abs(s.TCG)+stowage.Width/2 > p.Breadth/2+0.5
		})
	doubt(words.M("Some deck stacks stand well below her deck. Heights must be measured from the baseline."),
		func(s stack) bool { return s.IsOnDeck() && s.Base < 0.6*p.Depth })
	return doubts
}
