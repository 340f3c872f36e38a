package setup

import (
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/ui/kit/kittest"
)

// oneSlot is an OpenVesselDefinition, whose deck starts at a tier that is usually in a hold.
const oneSlot = `{"shipData": {"vcgOptions": {"heightFactor": 0.45}}, "baysData": [{"isoBay": "001", "level": 1,
	"infoByContLength": {"20": {"lcg": 60000, "rowWeight": 60000000}}, "perSlotInfo": {"0110": {"sizes": {"20": 1}}},
	"perRowInfo": {"common": {"bottomBase": 12500, "maxHeight": 3000}, "each": {"01": {"tcg": 1300}}}}]}`

func (d driver) bay(line int, figures string) {
	for i, figure := range strings.Fields(figures) {
		d.Type(actionSet, baysKey+"/"+strconv.Itoa(line)+"/"+bayRows().of[i].key, figure)
	}
}

func TestSlotsFromAProfileAndFromTypedBaysSurviveAReload(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.step(slotsStep)
	d.OpenFile(actionFile, "stacks", "profile.json", []byte(oneSlot))
	d.Shows("20 ft: 1 stacks, 1 slots; stack limits from 60.0 to 60.0 t")
	d.Click(actionUnfold, baysKey)
	d.bay(0, "6 40 5 82 86")
	d.Shows("“Underside above base” is blank")
	d.bay(0, "6 40 5 81 86 12.5")
	d.Shows("Bays, row 1: tiers have even numbers")
	d.bay(0, "6 40 5 82 86 12.5")
	d.Type(actionSet, layoutKey+"/spacing", "2.6")

	d = open(t, d.Host, "barge", "step", slotsStep)
	d.Shows("20 ft: 11 stacks, 31 slots", "40 ft: 5 stacks, 15 slots")
	d.Lacks("Check the")
	d.use()
	v := d.Ship.Vessel
	if last := v.ContainerStacks[len(v.ContainerStacks)-1]; v.ContainerCentre != 0.45 || last.Bay != 7 ||
		last.TCG != -5.2 {
		t.Error(v.ContainerCentre, last)
	}
}

func TestSlotsInTheWrongPlaceAreDoubtedToTheEnd(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.step(slotsStep)
	d.paste(actionFile, "stacks", "Bay,Row,Tier,LCG from AP,TCG (+ stbd),Base\n1,1,82,20,-9,1\n3,1,82,26,-9,1\n")
	for _, step := range []string{slotsStep, finishStep} {
		d.step(step)
		d.Shows("Check the sign of TCG", "Check the sign of LCG", "outside her length or breadth",
			"well below her deck")
	}
}
