// Package slots makes a ship's container stacks: from an OpenVesselDefinition file, or from a few figures for each bay.
package slots

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/strictjson"
	"plimsoll/internal/words"
)

// Profile is a ship's slots, under the names that her file has for them.
type Profile struct {
	Stacks []model.ContainerStack `json:"containerStacks"`
	Centre float64                `json:"containerCentre,omitempty"`
}

// The parts of an OpenVesselDefinition that are used. Lengths are in millimetres, and masses in grams.
type (
	ovdFile struct {
		ShipData ovdShip
		BaysData []json.RawMessage
	}
	ovdShip struct {
		LCGOptions, TCGOptions, VCGOptions struct{ Values, HeightFactor float64 }
		MasterCGs                          struct{ AboveTCGs, BelowTCGs, BottomBases map[string]*float64 }
	}
	ovdBay struct {
		ISOBay, Label40  string
		Level, PairedBay int
		InfoByContLength map[int]ovdLength
		PerRowInfo       struct {
			Common ovdRow
			Each   map[string]ovdRow
		}
		PerSlotInfo map[string]struct {
			Sizes      map[int]ovdFlag
			Restricted ovdFlag
		}
	}
	ovdRow struct {
		TCG, BottomBase *float64
		MaxHeight       float64 // above the base
		RowInfoByLength map[int]ovdLength
	}
	ovdLength struct {
		LCG       *float64
		RowWeight float64
	}
)

// ovdFlag is written as 1, as true, or as an object of details.
type ovdFlag bool

func (f *ovdFlag) UnmarshalJSON(data []byte) error {
	*f = ovdFlag(!slices.Contains([]string{"0", "false", "null"}, string(data)))
	return nil
}

const (
	ovdOnDeck     = 1
	ovdEstimated  = 1
	ovdPairedFore = 1
	ovdPairedAft  = 2
)

// IsOVD tells an OpenVesselDefinition from other JSON, and from a table.
func IsOVD(data []byte) bool {
	text := files.Text(data[:min(len(data), 1<<16)])
	return bytes.HasPrefix(bytes.TrimSpace(text), []byte("{")) &&
		(bytes.Contains(text, []byte(`"baysData"`)) || bytes.Contains(text, []byte(`"shipData"`)))
}

// ReadOVD reads an OpenVesselDefinition. The notes say what it lacks.
func ReadOVD(ctx context.Context, data []byte) (p Profile, notes []words.Message, err error) {
	data = files.Text(data)
	var file ovdFile
	if err := json.Unmarshal(data, &file); err != nil {
		return p, nil, ovdFault(data, err)
	}
	r := ovdReader{ship: file.ShipData, seen: map[[4]int]bool{}}
	for _, raw := range file.BaysData {
		var bay ovdBay
		if err := json.Unmarshal(raw, &bay); err != nil {
			return p, nil, words.M("bay %s: %s", bay.ISOBay, ovdFault(raw, err))
		}
		if err := cmp.Or(r.add(bay), pace.Yield(ctx)); err != nil {
			return p, nil, err
		}
	}
	p = Profile{r.stacks, r.ship.VCGOptions.HeightFactor}
	switch {
	case len(p.Stacks) == 0 && len(r.unplaced) > 0:
		return Profile{}, nil, words.M("the profile lists her slots, but does not say where they are in the ship")
	case len(p.Stacks) == 0:
		return Profile{}, nil, words.M("the profile has no slots")
	case !(0 <= p.Centre && p.Centre <= 1):
		return Profile{}, nil, words.M("the profile puts a box's centre at %v of its height; it must be 0 to 1",
			p.Centre)
	case len(r.unplaced) > 0:
		notes = append(notes, words.M(
			"Stacks that the profile gives no position for are left out: %d. The first is %s.",
			len(r.unplaced), Name(r.unplaced[0])))
	}
	if s := r.ship; slices.Contains([]float64{s.LCGOptions.Values, s.TCGOptions.Values, s.VCGOptions.Values},
		ovdEstimated) {
		notes = append(notes, words.M("The profile says that its positions are estimates. Check them against her plans."))
	}
	sortStacks(p.Stacks)
	return p, notes, nil
}

func ovdFault(data []byte, err error) error {
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return words.M("“%s” is not as an OpenVesselDefinition has it", wrong.Field)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok && !strings.Contains(syntax.Error(), "end of JSON") {
		return words.M("line %d: this is not well-formed JSON", strictjson.Line(data, int(syntax.Offset)-1))
	}
	return words.M("the JSON stops before its end: the file is cut short")
}

type ovdReader struct {
	ship             ovdShip
	stacks, unplaced []model.ContainerStack
	seen             map[[4]int]bool // since both bays of a pair may list the long slots
}

func (r *ovdReader) add(bay ovdBay) error {
	number, err := strconv.Atoi(bay.ISOBay)
	if err != nil || number < 1 {
		return words.M("“%s” is not the number of a bay", bay.ISOBay)
	}
	lowest := map[string]int{}          // by row
	tiers := map[string]map[int][]int{} // by row and length
	for place, slot := range bay.PerSlotInfo {
		if _, err := strconv.ParseUint(place, 10, 32); err != nil || len(place) < 4 || len(place) > 5 {
			return words.M("bay %s: %s", bay.ISOBay, words.M("“%s” is not a row and a tier", place))
		}
		row := place[:2]
		tier, _ := strconv.Atoi(place[2:])
		if tiers[row] == nil {
			tiers[row], lowest[row] = map[int][]int{}, tier
		}
		lowest[row] = min(lowest[row], tier)
		for length, taken := range slot.Sizes {
			if taken && !slot.Restricted {
				tiers[row][length] = append(tiers[row][length], tier)
			}
		}
	}
	for _, row := range slices.Sorted(maps.Keys(tiers)) {
		for _, length := range slices.Sorted(maps.Keys(tiers[row])) {
			for _, run := range unbroken(tiers[row][length]) {
				s := model.ContainerStack{Bay: bay.numberFor(number, length), Length: length}
				s.Row, _ = strconv.Atoi(row)
				s.LowestTier, s.HighestTier = run[0], run[1]
				r.place(s, bay, row, lowest[row])
			}
		}
	}
	return nil
}

// unbroken gives the first and last of each run of tiers.
func unbroken(tiers []int) (runs [][2]int) {
	slices.Sort(tiers)
	for i, tier := range tiers {
		if i == 0 || tier > tiers[i-1]+2 {
			runs = append(runs, [2]int{tier, tier})
		}
		runs[len(runs)-1][1] = tier
	}
	return runs
}

// numberFor is the bay that a box of some length is said to be in: a long one is in the even bay of the pair.
func (b ovdBay) numberFor(odd, length int) int {
	label, _ := strconv.Atoi(b.Label40)
	short, long := b.InfoByContLength[20].LCG, b.InfoByContLength[length].LCG
	switch {
	case length < 30 || odd%2 == 0:
		return odd
	case b.PairedBay == ovdPairedAft:
		return odd + 1
	case b.PairedBay == ovdPairedFore, label > 0 && label == odd-1, short != nil && long != nil && *long > *short:
		return odd - 1
	}
	return odd + 1
}

// place takes each figure from the row, or else from the bay, or else from the ship.
func (r *ovdReader) place(s model.ContainerStack, bay ovdBay, row string, lowestOfRow int) {
	key := [4]int{s.Bay, s.Row, s.LowestTier, s.Length}
	if r.seen[key] {
		return
	}
	own, common, master := bay.PerRowInfo.Each[row], bay.PerRowInfo.Common, r.ship.MasterCGs
	onDeck, tcgs := bay.Level == ovdOnDeck, master.BelowTCGs
	if onDeck {
		tcgs = master.AboveTCGs
	}
	if onDeck != s.IsOnDeck() {
		s.OnDeck = &onDeck
	}
	ofRow, ofBay := own.RowInfoByLength[s.Length], bay.InfoByContLength[s.Length]
	lcg, tcg := cmp.Or(ofRow.LCG, ofBay.LCG), cmp.Or(own.TCG, common.TCG, tcgs[row])
	base := cmp.Or(own.BottomBase, common.BottomBase, master.BottomBases[twoDigits(lowestOfRow)])
	if tcg == nil && s.Row == 0 {
		tcg = new(0.0)
	}
	if lcg == nil || tcg == nil || base == nil {
		r.unplaced = append(r.unplaced, s)
		return
	}
	s.LCG, s.TCG = *lcg/1000, *tcg/1000
	s.Base = numeric.Tidy(*base/1000 + stowage.Standard*float64(s.LowestTier-lowestOfRow)/2)
	if height := cmp.Or(own.MaxHeight, common.MaxHeight); height > 0 {
		s.Top = (*base + height) / 1000
	}
	s.MaxMass = cmp.Or(ofRow.RowWeight, ofBay.RowWeight) / 1e6
	r.seen[key], r.stacks = true, append(r.stacks, s)
}
