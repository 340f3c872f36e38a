package main

import (
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/fleet"
)

// A parcel is the boxes of one type for one port, in the hold or on the deck of a 40 ft bay.
type parcel struct {
	bay        int
	deck       bool
	kind, port string
	// tonnes are those of each tier from the lowest.
	tonnes []float64
}

func inHold(bay int, kind, port string, tonnes ...float64) parcel {
	return parcel{bay, false, kind, port, tonnes}
}

func onDeck(bay int, kind, port string, tonnes ...float64) parcel {
	return parcel{bay, true, kind, port, tonnes}
}

// boxes fills the stacks that some parcels name. Masses vary a little, but alike to port and starboard.
func boxes(stacks []model.ContainerStack, parcels ...parcel) (all []model.Container) {
	for _, p := range parcels {
		for _, s := range stacks {
			if (s.Bay+3)/4*4-2 != p.bay || s.IsOnDeck() != p.deck || (s.Length == 20) != (p.kind[0] == '2') {
				continue
			}
			floor := 2
			if p.deck {
				floor = 82
			}
			for tier := s.LowestTier; tier < floor+2*len(p.tonnes); tier += 2 {
				box := model.Container{
					Bay: s.Bay, Row: s.Row, Tier: tier, Type: p.kind, Mass: p.tonnes[(tier-floor)/2],
					LoadPort: "CNSHA", DischargePort: p.port,
				}
				if box.Empty = box.Mass < fleet.HeaviestEmpty; !box.Empty {
					vary := float64((s.Bay*5+(s.Row+1)/2*3+tier)%7-3) / 50
					box.Mass, box.Verified = numeric.Round(box.Mass*(1+vary), 1), true
				}
				if p.kind[2] == 'R' && !box.Empty {
					box.Temperature = new([]float64{-18, -22, 2}[(s.Row+1)/2%3])
				}
				all = append(all, box)
			}
		}
	}
	return all
}

// changed is a copy of a stow with something done to the boxes of some rows of a deck bay.
func changed(stow []model.Container, bay int, rows []int, change func(*model.Container)) []model.Container {
	stow = slices.Clone(stow)
	for i, box := range stow {
		if box.Bay == bay && box.Tier >= 82 && slices.Contains(rows, box.Row) {
			change(&stow[i])
		}
	}
	return stow
}

func feederSamples(stacks []model.ContainerStack) []sample {
	const busan, hakata, kobe, tokyo = "KRPUS", "JPHKT", "JPUKB", "JPTYO"
	holds := []parcel{
		inHold(2, "22G1", tokyo, 20, 18, 16, 14), inHold(6, "45G1", kobe, 25, 23, 21, 19),
		inHold(10, "22G1", tokyo, 23, 21, 19, 16), inHold(14, "45G1", hakata, 26, 25, 23, 21),
		inHold(18, "22G1", kobe, 23, 21, 19, 17), inHold(22, "42G1", tokyo, 26, 24, 22, 20),
		inHold(26, "45G1", busan, 25, 23, 21, 18),
	}
	decks := []parcel{
		onDeck(2, "22G1", busan, 17, 14, 9), onDeck(6, "45G1", kobe, 25, 21, 14),
		onDeck(10, "45G1", hakata, 24, 20, 15, 3.9), onDeck(14, "22G1", busan, 17, 14, 11, 2.2),
		onDeck(18, "45G1", kobe, 22, 17, 12, 3.9), onDeck(22, "45R1", tokyo, 26, 22, 4.4),
		onDeck(26, "45G1", busan, 20, 15, 9, 3.9), onDeck(30, "45G1", hakata, 14, 9, 3.9, 3.9),
	}
	// The dangerous goods are on deck, far from each other and from her crew.
	withGoods := func(stow []model.Container) []model.Container {
		goods := func(class, number string) func(*model.Container) {
			return func(box *model.Container) {
				if box.Tier == 82 {
					box.DangerousGoods = []model.DangerousGood{{Class: class, UNNumber: number}}
				}
			}
		}
		stow = changed(stow, 1, []int{0, 1, 2}, goods("3", "1263"))
		return changed(changed(stow, 13, []int{1, 2}, goods("8", "1824")), 15, []int{3, 4}, goods("9", "3480"))
	}
	full := withGoods(boxes(stacks, slices.Concat(holds, decks)...))
	tall := slices.Clone(decks)
	tall[1] = onDeck(6, "45G1", kobe, 25, 21, 3.9, 3.9, 3.9)
	heavy := changed(full, 18, []int{0}, func(box *model.Container) { box.Mass, box.Empty, box.Verified = 25.4, false, true })
	low := boxes(stacks, append(slices.Clone(holds),
		onDeck(2, "22G1", busan, 17, 14), onDeck(6, "45G1", kobe, 25, 21), onDeck(10, "45G1", hakata, 24),
		onDeck(14, "22G1", busan, 17, 14), onDeck(18, "45G1", kobe, 22), onDeck(22, "45R1", tokyo, 26, 22))...)

	departure := slices.Concat(filled(90, "FOP", "FOS", "FOSET", "FOSER"), filled(80, both("DO", "LO", "FW")...))
	arrival := slices.Concat(filled(10, both("FO", "DO", "FW")...), filled(70, "FOSET", "FOSER"), filled(40, both("LO")...))
	bottom := filled(100, both("DB1", "DB2", "DB3", "DB4")...)
	wings := filled(100, both("WT2", "WT3")...)
	loading := func(name, note string, stow []model.Container, parts ...loads) model.Condition {
		return model.Condition{
			Name: name, Note: note, Loads: slices.Concat(parts...), Containers: stow,
			Weights: []model.Weight{spread("Crew, stores and constant", 90, 2, 30, 13)},
		}
	}
	return []sample{
		{"departure", "", loading("Shanghai, departure",
			"Boxes for four ports, with the heavy ones low. Reefers and dangerous goods are on deck, and the double bottom is full.",
			full, bottom, departure)},
		{"arrival", "", loading("Busan, arrival",
			"The same boxes with a tenth of her fuel. Ballast in the No. 3 wing tanks stands in for it.",
			full, bottom, filled(100, both("WT3")...), arrival)},
		{"ballast", "", loading("Ballast, departure",
			"No boxes. She is very stiff, but has no lashings to strain, so her greatest GM does not apply.",
			nil, bottom, wings, filled(100, "FPT", "DT"), filled(50, "FOP", "FOS"), departure[2:])},
		{"too-little-gm", "booklet-minimum-gm", loading("Too little GM",
			"Two pairs of double bottoms were pumped out to save draught. Her deck stow needs them: fill them again.",
			full, filled(100, both("DB1", "DB4")...), departure)},
		{"too-much-gm", model.GreatestGM, loading("Too much GM",
			"Full holds, few boxes on deck and a full double bottom. She would roll too fast for her lashings. Pump out Nos. 2 and 3 double bottoms.",
			low, bottom, departure)},
		{"overweight-stack", model.StackMass, loading("An overweight stack",
			"Four heavy boxes stand in one row of bay 18. The ship hardly notices, but the hatch cover does. Spread them over other stacks.",
			heavy, bottom, departure)},
		{"blocked-view", model.BlindDistance, loading("A blocked view",
			"Empty boxes five high in bay 06 weigh little, but hide the sea ahead. Take off the top tier.",
			withGoods(boxes(stacks, slices.Concat(holds, tall)...)), bottom, departure)},
	}
}
