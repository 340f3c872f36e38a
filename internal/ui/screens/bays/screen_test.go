package bays

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

func box(id string, bay, row, tier int, mass float64, port string) model.Container {
	kind := [...]string{"45G1", "22G1"}[bay%2]
	return model.Container{ID: id, Bay: bay, Row: row, Tier: tier, Type: kind, Mass: mass, DischargePort: port}
}

// open shows bay 10 of the feeder, with only these boxes aboard.
func open(t *testing.T, boxes ...model.Container) *kittest.Driver {
	d := kittest.Open(t, New(), "feeder", "bay", "10")
	condition := d.Condition
	condition.Name, condition.Containers = "Trial", boxes
	d.Do(func() { d.Commit(condition) })
	return d
}

func expectStow(t *testing.T, d *kittest.Driver, want string) {
	t.Helper()
	var got []string
	for _, b := range d.Condition.Containers {
		got = append(got, fmt.Sprintf("%s %s %g", b.ID, stowage.CellOf(&b), b.Mass))
	}
	if strings.Join(got, ", ") != want {
		t.Errorf("the stow is %q, want %q", got, want)
	}
}

func TestATapChangesNothingAndEachEditIsOneUndoStep(t *testing.T) {
	d := open(t, box("A", 10, 1, 82, 20, "JPTYO"), box("B", 9, 2, 82, 10, "KRPUS"))
	d.Click(actionSquare, "11-1-82")
	d.Shows("100182 A", "45G1: 40 ft, high cube", "TYO", "Lashing forces are not checked", "Segregation")
	d.Click(actionSquare, "9-3-82")
	steps := []string{"A 100182 20, B 090282 10"}
	expectStow(t, d, steps[0])
	step := func(want string, actions ...string) {
		t.Helper()
		for pair := range slices.Chunk(actions, 2) {
			d.Click(pair[0], pair[1])
		}
		expectStow(t, d, want)
		steps = append(steps, want)
	}
	d.Click(actionAdd, "")
	d.Click(actionApply, "")
	d.Shows("Enter the gross mass")
	d.TypeKeys(actionFigure, "mass", "12.5")
	d.Choose(actionText, "type", "42G1")
	d.TypeKeys(actionText, "number", "c 1")
	step("A 100182 20, B 090282 10, C1 100382 12.5", actionApply, "")
	step("A 100182 20, B 090282 10, C1 100184 12.5", actionMove, "", actionSquare, "9-1-84")
	step("A 100282 20, B 090182 10, C1 100184 12.5", actionSquare, "9-1-82", actionMove, "", actionSquare, "9-2-82")
	step("A 140082 20, B 090182 10, C1 100184 12.5", actionMove, "", actionBay, "14", actionSquare, "13-0-82")
	d.Click(actionEdit, "")
	d.TypeKeys(actionFigure, "mass", "21")
	step("A 140082 21, B 090182 10, C1 100184 12.5", actionApply, "")
	step("B 090182 10, C1 100184 12.5", actionRemove, "")
	for _, want := range slices.Backward(steps[:len(steps)-1]) {
		d.Do(d.Undo)
		expectStow(t, d, want)
	}
}

func TestWhatIsTypedOutlivesThePageAndKilogramsAreRefused(t *testing.T) {
	d := open(t, box("A", 10, 1, 82, 20, "JPTYO"))
	d.Click(actionSquare, "9-1-82")
	d.Click(actionEdit, "")
	d.TypeKeys(actionText, "class0", "3")
	d.TypeKeys(actionFigure, "temperature", "-18")
	d.TypeKeys(actionFigure, "mass", "24000")
	d.Click(actionSquare, "9-2-82")
	d.Shows("Apply or cancel")

	d = kittest.OpenOn(t, d.Host, New(), "feeder", "bay", "10")
	if text, marked := d.Field(actionFigure, "mass"); text != "24000" || !marked {
		t.Errorf("after a reload the mass is %q, marked %t", text, marked)
	}
	d.Click(actionApply, "")
	d.Shows("not kilograms")
	expectStow(t, d, "A 100182 20")
	d.Type(actionFigure, "mass", "24")
	d.Click(actionApply, "")
	want := box("A", 10, 1, 82, 24, "JPTYO")
	want.Temperature, want.DangerousGoods = new(-18.0), []model.DangerousGood{{Class: "3"}}
	if got := d.Condition.Containers[0]; !reflect.DeepEqual(got, want) || len(d.Host.Keys("bays/")) > 0 {
		t.Errorf("the box is %+v", got)
	}
	d.Shows("40 RD")
	d.Click(actionColouring, "special")
	d.Shows("D3 24.0")
}

func TestAStoredDraftOfThisVersionOpens(t *testing.T) {
	host := kittest.NewHost()
	host.Stored["bays/feeder"] = `{"place":-1,"was":{"bay":9,"row":1,"tier":90,"type":"45G1","mass":0},` +
		`"box":{"bay":9,"row":1,"tier":90,"type":"45G1","mass":4.2}}`
	if text, _ := kittest.OpenOn(t, host, New(), "feeder").Field(actionFigure, "mass"); text != "4.2" {
		t.Errorf("the mass is %q", text)
	}
}

func TestEachProblemLeadsToItsCure(t *testing.T) {
	d := open(t, box("LOST", 77, 1, 82, 20, ""), box("LIGHT", 14, 0, 82, 0, ""),
		box("ONE", 18, 0, 82, 20, ""), box("TWO", 18, 0, 82, 20, ""), box("HIGH", 22, 0, 86, 20, ""))
	d.Shows("Problems (4)", "no such slot", "no mass", "the cell is taken", "nothing under it")
	d.Click(actionShow, "0")
	d.Click(actionMove, "")
	d.Click(actionSquare, "9-0-82")
	d.Click(actionShow, "1")
	d.Click(actionEdit, "")
	d.Type(actionFigure, "mass", "9")
	d.Click(actionApply, "")
	d.Click(actionShow, "3")
	d.Shows("Bay 17 (18), forward half", "×2")
	d.Click(actionMove, "")
	d.Click(actionSquare, "17-0-84")
	d.Click(actionLower, "")
	expectStow(t, d, "LOST 090082 20, LIGHT 140082 9, ONE 180082 20, TWO 180084 20, HIGH 220082 20")
	d.Shows("No box has a problem")

	d.Type(actionFind, "", "hig")
	d.Send(kit.Event{Kind: kit.Key, Action: actionFind, Value: "Enter"})
	d.Shows("Bay 21 (22)", "Move or swap")
}

func TestDischargeKeepsThePresentConditionAndOffersToLowerOverstows(t *testing.T) {
	d := open(t, box("A", 10, 1, 82, 20, "KRPUS"), box("B", 10, 1, 84, 10, "JPTYO"), box("C", 10, 2, 82, 5, "JPTYO"))
	d.Shows("JPTYO 2 4 0 0 0 15.0", "Total 3 6 0 0 0 35.0")
	d.Click(actionDischarge, "KRPUS")
	d.Shows("stood over those for KRPUS, and are left floating: 1")
	kept := d.Library.List("feeder")
	if len(kept) != 1 || d.Condition.Name != "After discharge at KRPUS" || d.Analysis.Result.Status != model.Fail {
		t.Fatalf("%d are kept, and %q is on screen", len(kept), d.Condition.Name)
	}
	if before, _ := kept[0].Condition(); before.Name != "Trial" || len(before.Containers) != 3 {
		t.Errorf("what is kept is %+v", before)
	}
	d.Click(actionLower, "")
	expectStow(t, d, "B 100182 10, C 100282 5")
	d.Do(d.Undo)
	d.Do(d.Undo)
	expectStow(t, d, "A 100182 20, B 100184 10, C 100282 5")

	d = open(t, box("A", 10, 1, 82, 20, "KRPUS"))
	d.Host.SetError = errors.New("storage is full")
	d.Click(actionDischarge, "KRPUS")
	d.Shows("Nothing was discharged")
	expectStow(t, d, "A 100182 20")
}

func TestACriterionLeadsToItsBay(t *testing.T) {
	for sample, want := range map[string][2]string{
		"An overweight stack": {model.StackMass, "Bay 17 (18)"}, "A blocked view": {model.BlindDistance, "Bay 05 (06)"},
	} {
		d := kittest.Open(t, New(), "feeder")
		i := slices.IndexFunc(d.Samples(), func(c model.Condition) bool { return c.Name == sample })
		d.Do(func() {
			d.Replace(d.Samples()[i])
			d.Router.Go("bays", paramCriterion, want[0])
		})
		d.Shows(want[1])
		if blocked := strings.Contains(d.HTML(), `data-sight="fail"`); blocked != (want[0] == model.BlindDistance) {
			t.Errorf("%s: the line of sight is blocked: %t", sample, blocked)
		}
	}
}

func TestThePaperHasEveryBoxAndFollowsTheLoading(t *testing.T) {
	d := open(t, box("<b>", 10, 1, 82, 21.7, "<i>"), box("B", 3, 0, 84, 13.9, "KRPUS"), box("LOST", 77, 1, 82, 20, ""))
	d.Click(actionPrint, "")
	d.Shows("✗ Fail", "Bay 09 (10)", "21.7", "Bay 03 (02)", "13.9", "770182 LOST: no such slot",
		"No boxes are in bay 06, bay 14",
		"Lashing forces are not checked", "Total 3 4 0 0 0 55.6")
	d.Lacks("Bay 11 (10)")
	d.Click(actionSavePaper, "")
	file := string(d.Host.Downloads[0].Data)
	if d.Host.Prints != 1 || strings.Contains(file, "<i>") || !strings.Contains(file, ".b-box") {
		t.Errorf("%d prints of %s", d.Host.Prints, file)
	}
	d.Hold = true
	d.Do(d.Undo)
	d.Lacks("✗ Fail")
}

func TestAShipWithoutSlotsIsToldHowToGetThem(t *testing.T) {
	kittest.Open(t, New(), "barge").Shows("She has no container slots", "Open the set-up")
}

func TestAnUnfinishedBoxStaysWithItsCondition(t *testing.T) {
	d := open(t, box("A", 10, 1, 82, 20, "JPTYO"))
	d.Click(actionSquare, "9-2-82")
	d.Click(actionAdd, "")
	d.TypeKeys(actionFigure, "mass", "24000")
	other := d.Condition
	other.Name = "Another"
	d.Do(func() { d.Replace(other) })
	d.Lacks("Apply")
	if d.Click(actionPrint, ""); d.Host.Prints != 1 {
		t.Error("the other condition was not printed")
	}
	d.Click(actionBack, "")
	d.Do(d.Undo)
	if text, marked := d.Field(actionFigure, "mass"); text != "24000" || !marked {
		t.Errorf("back in its own condition the mass is %q, marked %t", text, marked)
	}
}

func TestEmptyStacksShowOneLimitInBothHalves(t *testing.T) {
	d := kittest.Open(t, New(), "feeder", "bay", "2")
	d.Do(func() { d.Commit(d.EmptyCondition()) })
	d.Shows("/60.0")
	d.Lacks("/90.0")
}

func TestOddMassesAreCautionedAndThePaperHasTheVoyage(t *testing.T) {
	heavy := box("HEAVY", 10, 1, 82, 28, "")
	heavy.Empty = true
	d := open(t, heavy, box("LIGHT", 10, 2, 82, 1.5, ""), box("GONE", 9, 3, 82, 2.2, "KRPUS"))
	d.Shows("Problems (2)", "HEAVY: too heavy for an empty box", "LIGHT: lighter than an empty box")
	condition := d.Condition
	condition.Voyage = &model.Voyage{Number: "042E"}
	d.Do(func() { d.Commit(condition) })
	d.Click(actionDischarge, "KRPUS")
	d.Click(actionPrint, "")
	d.Shows("042E")
}
