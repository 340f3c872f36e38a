package setup

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/tables/tablestest"
	"plimsoll/internal/ui/kit/kittest"
)

// fill types addresses and figures in turn, under one address.
func (d driver) fill(address, text string) {
	for pairs := strings.Fields(text); len(pairs) > 0; pairs = pairs[2:] {
		d.Type(actionSet, under(address, pairs[0]), pairs[1])
	}
}

func (d driver) lastTest() string { return testPrefix + d.s.TestIDs[len(d.s.TestIDs)-1] }

func (d driver) marks(t *testing.T, step, want string) {
	t.Helper()
	if got := regexp.MustCompile(`data-arg="` + step + `" data-state="(\w+)"`).FindStringSubmatch(d.HTML())[1]; got != want {
		t.Errorf("the step %s is %s, want %s", step, got, want)
	}
}

// withTank has a tank of 320 m³ amidships. With it full and 984 t more, she floats at 5 m.
func withTank(t *testing.T, host *kittest.Host) driver {
	d := withBooklet(t, host)
	d.step(spacesStep)
	d.OpenFile(actionMore, "tank", "WB1.csv", []byte(tablestest.Tank(40, 0)))
	d.step(testsStep)
	return d
}

func TestATypedTestConditionLosesItsTickWhenTheShipChanges(t *testing.T) {
	d := withTank(t, kittest.NewHost())
	d.Click(actionNewTest, "")
	d.fill(d.lastTest()+"/condition", "loads/space=WB1/mass 5 loads/space=WB1/percent 100 weights/0/mass 984 weights/0/lcg 40")
	d.Shows("Other weights, row 1: “VCG” is blank.")
	d.marks(t, testsStep, "attention")
	d.fill(d.lastTest(), "condition/weights/0/vcg 6 expected/draughtMid 5.2 expected/kg 5")
	d.Shows("does NOT agree", "the booklet has 5.200 m, and her data gives 5.000 m")
	d.marks(t, testsStep, "attention")
	d.fill(d.lastTest(), "expected/draughtMid 5")
	d.Shows("1 of 1")
	d.marks(t, testsStep, "done")

	d.step("lightship")
	d.Hold = true
	d.figures("lightship.vcg 5.5")
	d.marks(t, testsStep, "empty")
	d.Hold = false
	d.Host.Finish()
	d.marks(t, testsStep, "attention")
	d.step(testsStep)
	d.Shows("the booklet has 5.000 m, and her data gives 5.400 m") // 0.5 m higher for 5248 of 6560 t
}

func TestAPastedTestConditionOutlivesAReloadAndCanBeRetyped(t *testing.T) {
	host := kittest.NewHost()
	d := withTank(t, host)
	d.paste(actionTestList, "", "Item\tTonnes\tLCG from AP\tVCG\nLightship\t5248\t40\t5\nWB1\t328\nStone\t984\t40\t6\n")
	d.fill(d.lastTest(), "expected/displacement 6560")
	d = open(t, host, "barge")
	d.marks(t, testsStep, "done")
	d.fill(d.lastTest(), "condition/weights/0/mass 1984")
	d.Shows("the booklet has 6560.0 t, and her data gives 7560.0 t")
	d.paste(actionTestList, d.s.TestIDs[0], "Item\tTonnes\tLCG from AP\tVCG\nStone\t484\t40\t6\nSand\t500\t40\t6\n")
	d.marks(t, testsStep, "done")
	d.Click(actionRemoveRow, d.lastTest()+"/condition/weights/0")
	d.Shows("gives 6076.0 t")
	d.Click(actionRemoveTest, d.s.TestIDs[0])
	d.marks(t, testsStep, "empty")
}

func TestATestConditionIsAddedFromTheLoadingOnScreen(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.use()
	d.step(testsStep)
	d.Click(actionAddTest, "")
	d.fill(d.lastTest(), "expected/draughtMid 4 expected/gz/heel#10/gz 0.42")
	d.Shows("1 of 1")
	d.use()
	expect.Near(t, "heel", d.Ship.Vessel.TestConditions[0].Expected.GZ[0].Heel, 10, 0)
}

func TestTheTestConditionsOfAnOlderDraftAreKept(t *testing.T) {
	host := kittest.NewHost()
	withBooklet(t, host)
	tests, _ := json.Marshal([]model.TestCondition{{
		Condition: model.Condition{Name: "Light", WaterDensity: 1.025}, Expected: model.Expected{DraughtMid: new(4.0)},
	}})
	host.Stored[draftKey] = strings.Replace(host.Stored[draftKey], "{", `{"tests":`+string(tests)+",", 1)
	open(t, host, "barge").step(testsStep)
	open(t, host, "barge").Shows("Light: agrees", "1 of 1")
}
