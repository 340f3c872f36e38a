package survey

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// The box barge weighs 900 t, and displaces 720 t a metre in fresh water.
func loadBarge(d *kittest.Driver, ballast float64) {
	d.Do(func() {
		d.Commit(model.Condition{Vessel: "barge", WaterDensity: 1, Loads: []model.Load{{Space: "WB1", Mass: &ballast}}})
	})
}

func read(d *kittest.Driver, end, draught string) {
	for _, place := range strings.Fields("aft.port aft.starboard mid.port mid.starboard fwd.port fwd.starboard") {
		d.Type(end+".observed", place, draught)
	}
	d.TypeKeys(end+".observed", "dockDensity", "1.000")
}

func TestASurveyOutlivesTheLoadingAReloadAndABackup(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	loadBarge(d, 160)
	d.Click("start.record", "")
	read(d, "start", "1.5")
	d.Shows("Constant 20.0 t", "No cargo figure yet")

	d = kittest.OpenOn(t, d.Host, New(), "barge")
	loadBarge(d, 40)
	d.Click("finish.record", "")
	read(d, "finish", "3")
	d.Type("voyage", "from", "<b>Hull")
	d.Shows("Cargo loaded: 1200.0 t", "<b>Hull")
	d.Type("start.mass", "WB1", "150")
	d.Type("claim", "shore", "1250")
	d.Shows("Cargo loaded: 1190.0 t", "Constant 30.0 t", "differs by -60.0 t from the shore figure")

	other := kittest.NewHost()
	if _, err := saved.Restore(other, saved.ReadAll(d.Storage), d.Page.Now()); err != nil {
		t.Fatal(err)
	}
	d = kittest.OpenOn(t, other, New(), "barge")
	d.Lang = words.Chinese
	d.Shows("1190.0 t", "船舶常数 30.0 t")
	d.Click("save", "")
	if file := string(other.Downloads[0].Data); !strings.Contains(file, "&lt;b&gt;Hull") {
		t.Error("the file lacks the port as text")
	}
	kittest.OpenOn(t, other, New(), "tug").Lacks("1190.0")
}

func TestARefusedFigureWithdrawsTheCargoEvenAfterAReload(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	loadBarge(d, 0)
	for end, draught := range map[string]string{"start": "1.25", "finish": "3"} {
		d.Click(end+".record", "")
		read(d, end, draught)
	}
	d.Shows("1260.0 t")
	d.TypeKeys("finish.density", "WB1", "1025")
	d = kittest.OpenOn(t, d.Host, New(), "barge")
	if text, marked := d.Field("finish.density", "WB1"); text != "1025" || !marked {
		t.Errorf("the field shows %q, marked %t", text, marked)
	}
	d.Lacks("1260.0 t")
	d.Type("finish.density", "WB1", "1.02")
	d.Shows("1260.0 t")

	d.Click("carry-on", "")
	d.Shows("Record the finish")
	d.Do(func() { d.Notices.Close(d.Notices.List()[0].ID, true) })
	d.Shows("Cargo loaded: 1260.0 t")
}

func TestTheStartsDraughtCheckIsNotTakenForTheFinish(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	both := model.DraughtReadings{Port: new(1.25), Starboard: new(1.25)}
	d.Do(func() {
		d.Commit(model.Condition{Vessel: "barge", WaterDensity: 1,
			Survey: &model.Survey{Aft: both, Mid: both, Fwd: both, DockDensity: new(1.0)}})
	})
	d.Click("start.record", "")
	d.Shows("Constant 0.0 t")
	d.Type("start.observed", "aft.port", "1.26")
	d.Click("finish.record", "")
	if text, _ := d.Field("finish.observed", "mid.port"); text != "" {
		t.Errorf("the finish has the draught %s", text)
	}
}

func TestNoOneTapLosesASurvey(t *testing.T) {
	d := kittest.Open(t, New(), "barge")
	for _, end := range []struct {
		name, draught string
		ballast       float64
	}{{"start", "1.5", 160}, {"finish", "3", 40}} {
		loadBarge(d, end.ballast)
		d.Click(end.name+".record", "")
		read(d, end.name, end.draught)
	}
	d.Click("start.record", "")
	d.Shows("Cargo loaded: 1200.0 t", "replace the tanks")
	d.Click("start.keep", "")
	d.Lacks("replace the tanks")
	for _, taps := range [][]string{{"start.record", "start.replace"}, {"carry-on"}, {"clear"}} {
		for _, tap := range taps {
			d.Click(tap, "")
		}
		d = kittest.OpenOn(t, d.Host, New(), "barge")
		d.Lacks("Cargo loaded: 1200.0 t")
		d.Click("go-back", "")
		d.Shows("Cargo loaded: 1200.0 t")
	}
}
