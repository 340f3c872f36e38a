package ui

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/slots"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

func (p *tab) give(action, name string, data []byte) {
	p.send(kit.Event{Kind: kit.File, Action: action, Value: name, Data: data})
}

func (p *tab) previews(phrases ...string) {
	p.t.Helper()
	for _, phrase := range phrases {
		p.shows("view-import", phrase)
	}
}

// slottedBarge has one bay of three rows on deck.
func slottedBarge(t *testing.T) *tab {
	barge, err := fleet.Vessel("barge")
	if err != nil {
		t.Fatal(err)
	}
	v := *barge
	v.ID, v.Name, v.TestConditions = "slotted", "MV Slotted", nil
	v.ContainerStacks, _, _ = slots.FromBays([]slots.Bay{{Bay: 2, LCG: 30, Rows: 3, LowestTier: 82,
		Base: v.Particulars.Depth}})
	data, err := files.WriteVessel(v)
	if err != nil {
		t.Fatal(err)
	}
	p := openTab(t, kittest.NewHost(), Start{})
	p.give("shell-open", "slotted.json", data)
	return p
}

func planOf(ship string, boxes ...model.Container) []byte {
	condition := model.Condition{Containers: boxes, Voyage: &model.Voyage{Number: "7E", From: "CNSHA"}}
	return baplie.Write(&model.Vessel{Name: ship}, condition, time.Unix(0, 0))
}

func TestADroppedPlanIsPreviewedAndTakenAsOneStep(t *testing.T) {
	p := slottedBarge(t)
	before := p.c.Condition
	before.Weights = []model.Weight{{Name: "Containers on deck", Mass: 30, LCG: 30, VCG: 5},
		{Name: "Crane", Mass: 9, LCG: 30, VCG: 5}}
	p.c.Commit(before)
	before = p.c.Condition
	boxes := []model.Container{
		{Bay: 2, Row: 1, Tier: 82, Type: "42G1", Mass: 20, DischargePort: "NLRTM"},
		{Bay: 1, Row: 2, Tier: 82, Type: "22G1", Mass: 4.5, DischargePort: "<I>", Empty: true},
		{ID: "CSQU3054383", Type: "22G1", DischargePort: "NLRTM"},
	}
	p.give("shell-open", "plan.edi", planOf("Slotted", boxes...))
	p.previews("voyage 7E", "NLRTM"+"23000"+"20.0", "<I>"+"11100"+"4.5", "Total"+"34100"+"24.5",
		"CSQU3054383: no such slot",
		"CSQU3054383: no mass", "counted twice: Containers on deck (30.0 t).", "She has no boxes now")
	p.lacks("view-import", "the right file")
	if len(p.c.Condition.Containers) > 0 {
		t.Fatal("the preview changed the loading")
	}
	p.choose("takes-out", "true")
	p.click("apply", "")
	if p.c.Analysis == nil {
		t.Fatal(p.c.Problem)
	}
	now := p.c.Condition
	if !cmp.Equal(now.Containers, boxes) || len(now.Weights) != 1 || now.Voyage.Number != "7E" ||
		p.c.Analysis.Result.Status == model.Pass {
		t.Error(now, p.c.Analysis.Result.Status)
	}

	if !strings.Contains(p.frame.Route, "bays") {
		t.Error("it led to", p.frame.Route)
	}

	p.route("view=conditions")
	p.give("import", "more.csv", []byte("Slot,ISO,Weight (kg)\n020182,42G1,9000\n"))
	p.previews("It replaces all the boxes on board: 3, of 24.5 t")
	p.choose("adds", "true")
	p.previews("The boxes on board stay", "the cell is taken")

	p.click("shell-undo", "")
	if diff := cmp.Diff(before, p.c.Condition); diff != "" {
		t.Error(diff)
	}
}

func TestAPlanThatIsCutShortOrIsAnotherShips(t *testing.T) {
	p, plan := slottedBarge(t), planOf("Other", model.Container{Bay: 2, Row: 1, Tier: 82, Type: "42G1", Mass: 20})
	p.route("view=incline")
	p.give("open", "plan.edi", plan[:len(plan)-50])
	p.previews("The file is cut short")
	p.lacks("view-import", "Put it in the loading")
	p.give("list", "two.edi", append(plan, plan...))
	p.click("intake-pick", "list\tmessage\t2")
	p.previews("This plan is for OTHER, and the vessel is MV Slotted", "Total"+"12000"+"20.0")
}

func TestAPlanWaitsWhileHerSlotsAreSetUp(t *testing.T) {
	p := openTab(t, kittest.NewHost(), Start{Fragment: "vessel=barge"})
	p.give("shell-open", "boxes.csv", []byte("Bay,Row,Tier,ISO,Tonnes\n1,0,82,22G1,12\n"))
	p.previews("She has no container slots")
	p.give("shell-open", "profile.json", []byte(`{"baysData": [{"isoBay": "001", "level": 1,
		"infoByContLength": {"20": {"lcg": 30000}}, "perSlotInfo": {"0082": {"sizes": {"20": 1}}},
		"perRowInfo": {"common": {"bottomBase": 4000}}}]}`))
	p.shows("view-setup", "20 ft: 1 stacks")
	p.click("step", "finish")
	p.click("use-vessel", "")
	p.route("view=import")
	p.lacks("view-import", "She has no container slots")
	p.click("apply", "")
	if got := p.c.Analysis.Result.Containers; got == nil || got.Mass != 12 || got.LCG != 30 {
		t.Error(got)
	}
}

func TestTenThousandBoxesAreKeptAndSavedWhole(t *testing.T) {
	boxes := make([]model.Container, 10_000)
	for i := range boxes {
		boxes[i] = model.Container{
			Bay: 1 + i/200*2, Row: i / 10 % 20, Tier: 2 + i%10*2, Type: "22G1", Mass: 0.01,
			ID:       fmt.Sprintf("ABCU%07d", i),
			LoadPort: "CNSHA", DischargePort: "NLRTM", Operator: "ABC", Verified: true,
		}
	}
	p := slottedBarge(t)
	p.give("shell-open", "plan.edi", planOf("Slotted", boxes...))
	p.click("apply", "")
	if _, err := p.c.Library.Add(p.c.Condition); err != nil {
		t.Fatal(err)
	}
	p = p.reload()
	kept, err := p.c.Library.List("slotted")[0].Condition()
	if err != nil {
		t.Fatal(err)
	}
	p.route("view=import")
	p.click("save-baplie", "")
	saved := p.host.Downloads[len(p.host.Downloads)-1]
	plan, err := baplie.Read(t.Context(), saved.Data, nil)
	if want := fmt.Sprint(boxes); err != nil || fmt.Sprint(plan.Containers) != want ||
		fmt.Sprint(kept.Containers) != want ||
		!strings.HasSuffix(saved.Name, ".edi") {
		t.Error(err, saved.Name, len(plan.Containers), len(kept.Containers))
	}
}
