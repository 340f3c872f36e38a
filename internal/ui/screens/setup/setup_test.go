package setup

import (
	"encoding/json"
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/tables/tablestest"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/panels/intake"
)

type driver struct {
	*kittest.Driver
	s *screen
}

func open(t *testing.T, host *kittest.Host, vessel string, params ...string) driver {
	s := New().(*screen)
	return driver{kittest.OpenOn(t, host, s, vessel, params...), s}
}

func (d driver) step(name string) { d.Click(actionStep, name) }

// figures types keys and values in turn.
func (d driver) figures(text string) {
	for pairs := strings.Fields(text); len(pairs) > 0; pairs = pairs[2:] {
		d.Type(actionFigure, pairs[0], pairs[1])
	}
}

func (d driver) paste(action, kind, text string) {
	d.Send(kit.Event{Kind: kit.Paste, Action: action, Arg: kind, Value: text})
}

func (d driver) use() {
	d.step(finishStep)
	d.Click(actionUse, "")
}

// begun has the barge's particulars and lightship, with which she floats at 4 m.
func begun(t *testing.T, host *kittest.Host) driver {
	d := open(t, host, "barge")
	d.Type(actionText, nameKey, "Box <b>")
	d.figures("lpp 80 breadth 16 depth 12 summerDraught 7")
	d.step("lightship")
	d.figures("lightship.mass 5248 lightship.vcg 5 lightship.lcg 40")
	d.step("hydrostatics")
	return d
}

func withBooklet(t *testing.T, host *kittest.Host) driver {
	d := begun(t, host)
	d.OpenFile(actionFile, "hydrostatics", "booklet.xlsx", tablestest.Workbook("Hydro", tablestest.Hydrostatics(), "KN", tablestest.CrossCurves()))
	return d
}

func (d driver) floatsAtFourMetres(t *testing.T) {
	t.Helper()
	d.use()
	expect.Near(t, "draught", d.Analysis.Result.DraughtAft.Value, 4, 1e-3)
	expect.Near(t, "GM", d.Analysis.Result.GM.Value, tablestest.KMT(4)-5, 1e-3)
}

func TestFromAWorkbookToAVesselInUse(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.Shows("9 rows, from 3.00 to 7.00 m", "Also found in booklet.xlsx: Cross curves")
	d.step(spacesStep)
	d.OpenFile(actionMore, "tank", "tanks.xlsx", tablestest.Workbook("T1", tablestest.Tank(20, 0), "T2", tablestest.Tank(60, 0), "T3", tablestest.Tank(70, 0)))
	d.Choose(actionText, kindPrefix+"T1", "fuel")
	d.Click(actionRemoveSpace, "T3")
	d.Choose(actionKindOfOthers, "", "ballast")
	d.step(finishStep)
	d.Shows("The data is consistent", "no flooding angles")
	d.Click("save-vessel", "")
	d.floatsAtFourMetres(t)

	saved, err := files.ReadVessel(t.Context(), d.Host.Downloads[0].Data)
	if err != nil || files.Checksum(saved) != files.Checksum(d.Ship.Vessel) || !d.Vessels.IsOwn("box-b") {
		t.Fatal(err, d.Ship.Vessel.ID)
	}
	if s := saved.Spaces; len(s) != 2 || s[0].Density != 0.97 || s[1].Density != 1.025 {
		t.Errorf("%+v", s)
	}
}

func TestNothingIsUsedWhileAQuestionIsOpen(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.step(spacesStep)
	d.paste(actionMore, "tank", "Sounding\tVolume\tLCG\tTCG\tVCG\tInertia\n0\t0\t12\t0\t0\t9\n2\t50\t12\t0\t1\t9\n")
	d.Shows("Where is LCG measured from?")
	d.step(finishStep)
	d.Shows("Still to do")
	d.Lacks("Load her now")
	d.step(spacesStep)
	id := d.s.files[2].ID
	d.Click("intake-pick", id+"\torigin\tmidship")
	d.Click("intake-pick", id+"\tx-positive\taft")
	expect.Near(t, "LCG", d.s.vessel.Spaces[0].Table[1].LCG, 28, 0)

	// A table from midship moves with her length.
	d.step("particulars")
	d.figures("lpp 82")
	expect.Near(t, "LCG", d.s.vessel.Spaces[0].Table[1].LCG, 29, 0)
}

func TestASlipIsNamedAndRetyped(t *testing.T) {
	d := begun(t, kittest.NewHost())
	d.paste(actionFile, "hydrostatics", strings.Replace(tablestest.Hydrostatics(), "5248.0", "5428.0", 1))
	d.Shows("Row 4", "5428.0", "5248.0")
	d.Type("intake-type", "1\tretype:4B", "5248")
	d.Click("intake-use", "1\tleave-out:4")
	d.Shows("Retyped at row 4")
	d.step("cross-curves")
	d.paste(actionFile, "cross-curves", tablestest.CrossCurves())
	d.floatsAtFourMetres(t)
}

func TestUnfinishedWorkSurvivesAReload(t *testing.T) {
	host := kittest.NewHost()
	d := withBooklet(t, host)
	d.step("lightship")
	d.Type(actionFigure, lightshipLCGKey, "0 A")
	d = open(t, host, "barge")
	d.Shows("40.000 m forward of the aft perpendicular")
	d.floatsAtFourMetres(t)
}

func TestTheFirstStoredFormatStillOpens(t *testing.T) {
	host := kittest.NewHost()
	if text, err := os.ReadFile("testdata/setup-1.json"); err != nil || json.Unmarshal(text, &host.Stored) != nil {
		t.Fatal(err)
	}
	open(t, host, "barge").floatsAtFourMetres(t)
}

func TestStorageThatFailsIsSpokenOf(t *testing.T) {
	host := kittest.NewHost()
	withBooklet(t, host)
	host.Stored[host.Keys(filePrefix)[0]] = "spoilt"
	open(t, host, "barge").Shows("booklet.xlsx could not be brought back")
	host.Stored[draftKey] = "{"
	open(t, host, "barge").Shows("The unfinished set-up could not be brought back")

	host = kittest.NewHost()
	host.SetError = errors.New("it is full")
	d := withBooklet(t, host)
	d.Shows("would not survive a reload: it is full")
	d.floatsAtFourMetres(t)
}

func TestAReadingCanBeCancelledAndTakenUpAgain(t *testing.T) {
	d := begun(t, kittest.NewHost())
	d.Hold = true
	d.paste(actionFile, "hydrostatics", tablestest.Hydrostatics())
	d.Click("kit-cancel", jobRead)
	d.Hold = false
	d.Shows("The reading was cancelled")
	d.Click(actionRead, "")
	d.Shows("9 rows")
}

func TestAStudentsVesselFromHerDimensions(t *testing.T) {
	d := begun(t, kittest.NewHost())
	d.step(hullStep)
	d.Click("hull-draw", "")
	d.step(spacesStep)
	d.Type(actionText, boxForm+"name", "Double bottom")
	d.figures("box.aft 30 box.fwd 50 box.port -20 box.starboard 20 box.bottom -1 box.top 1")
	d.Click(actionAdd, boxForm)
	d.step("openings")
	d.Type(actionText, openingForm+"name", "Vent")
	d.figures("opening.x 40 opening.y 7 opening.z 13")
	d.Click(actionAdd, openingForm)
	d.step("windage")
	d.Type(actionText, blockForm+"name", "House")
	d.figures("block.aft 5 block.fwd 15 block.bottom 12 block.top 20")
	d.Click(actionAdd, blockForm)
	d.step("rules")
	d.Switch(actionRule, "imo-weather", true)
	d.use()
	if r := d.Analysis.Result; r.Weather == nil || !r.Weather.WindHeel.Known || r.FloodingOpening != "Vent" || d.Ship.Spaces[0].Capacity > 20*16 {
		t.Errorf("%+v", r)
	}
}

func TestStartingFromAVesselChangesNothingButHerID(t *testing.T) {
	for _, id := range []string{"coaster-1960", "tug"} {
		d := open(t, kittest.NewHost(), id, "from", id)
		original := *d.Ship.Vessel
		d = open(t, d.Host, "barge")
		for _, step := range d.s.steps {
			d.step(step.name)
		}
		copied := *d.s.vessel
		if fleet.Has(copied.ID) || len(d.s.obstacles()) > 0 {
			t.Errorf("%s: %s, %v", id, copied.ID, d.s.obstacles())
		}
		copied.ID, copied.TestConditions, original.TestConditions = original.ID, nil, nil
		if files.Checksum(&copied) != files.Checksum(&original) {
			t.Errorf("%s is changed", id)
		}
	}
}

func TestAnotherNameMakesAnotherVessel(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.use()
	d.step("particulars")
	d.Type(actionText, nameKey, "Her sister")
	d.use()
	if !d.Vessels.IsOwn("box-b") || !d.Vessels.IsOwn("her-sister") {
		t.Error(d.Vessels.Own())
	}
}

func TestAMistypedFigureIsNotLeftBehind(t *testing.T) {
	d := begun(t, kittest.NewHost())
	d.step("lightship")
	d.figures("lightship.tcg O.4")
	if d.step(finishStep); d.s.Step != "lightship" {
		t.Error("the step was left")
	}
}

func TestOneAnswerServesEveryFileThatAsksIt(t *testing.T) {
	d := withBooklet(t, kittest.NewHost())
	d.step(spacesStep)
	unmarked := strings.Replace(tablestest.Tank(10, 0), " from AP", "", 1)
	for name, file := range map[string]string{"A.csv": unmarked, "B.csv": unmarked, "C.csv": tablestest.Tank(10, 0)} {
		d.OpenFile(actionMore, "tank", name, []byte(file))
	}
	first := d.s.files[slices.IndexFunc(d.s.files, func(f intake.File) bool { return f.Problem != nil })].ID
	d.Click("intake-pick", first+"\torigin\tmidship")
	d.Click("intake-pick", first+"\tx-positive\tforward")
	for id, lcg := range map[string]float64{"A": 50, "B": 50, "C": 10} {
		if space, ok := d.s.vessel.Space(id); !ok || space.Table[1].LCG != lcg {
			t.Errorf("%s is %+v", id, space)
		}
	}
}

func TestAPhoneHasAMinusForPositions(t *testing.T) {
	d := kittest.Open(t, New(), "barge", "step", "lightship")
	if !d.HasMinus(actionFigure, "lightship.lcg") || !d.HasMinus(actionFigure, "lightship.tcg") || d.HasMinus(actionFigure, "lightship.mass") {
		t.Error("the lightship's LCG and TCG need a minus, and her mass does not")
	}
	if d.Click(actionStep, spacesStep); !d.HasMinus(actionFigure, boxForm+"port") {
		t.Error("a box's port side needs a minus")
	}
}
