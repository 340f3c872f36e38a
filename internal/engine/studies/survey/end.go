package survey

import (
	"cmp"
	"math"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// greatestSurveyList is the heel in degrees beyond which a survey for cargo is not accepted.
const greatestSurveyList = 0.5

// End is the ship at the start or the finish of cargo work, weighed by her draughts.
type End struct {
	Name string `json:"name,omitempty"`
	// Draughts are nil while the readings are unfinished or give no displacement.
	Draughts *Draughts `json:"draughts,omitempty"`
	// Deductibles are what is aboard and is not cargo, and Deducted is their sum with any change of stores.
	Deductibles []Deductible `json:"deductibles"`
	Stores      float64      `json:"storesChange,omitempty"`
	Deducted    float64      `json:"deducted"`
	Net         model.Figure `json:"netDisplacement,omitzero"`
	// Aboard is her cargo by the loading, and not by the draughts.
	Aboard float64 `json:"cargoByLoading"`

	Observed model.Survey     `json:"-"`
	Weights  *weights.Weights `json:"-"`
	vessel   *model.Vessel
	warnings []model.Warning
}

// Deductible is the contents of one tank.
type Deductible struct {
	Space string  `json:"space"`
	Mass  float64 `json:"mass"`
}

// Observe works one end. Its tanks are read at the trim and list that its draughts show, and not at those of the
// loading, whose cargo may not be known. An error means that the condition cannot be used.
func Observe(ship *stability.Ship, condition model.Condition) (*End, error) {
	e := &End{Name: condition.Name, vessel: ship.Vessel, Observed: *cmp.Or(condition.Survey, &model.Survey{})}
	if err := Usable(e.Observed); err != nil {
		return nil, err
	}
	if len(condition.Damage) > 0 {
		return nil, words.M("warning.survey-damaged")
	}
	if condition.Aground != nil {
		if a, err := ship.Calculate(condition); err == nil && a.Result.IsAground() {
			return nil, words.M("warning.survey-aground")
		}
	}
	if Missing(e.Observed) == 0 {
		d := atPerpendiculars(ship.Vessel, e.Observed)
		const steepest = 30 // a misread draught must be flagged, and not refused as a heel
		at := model.ReadAt{Heel: numeric.Clamp(d.Heel, -steepest, steepest), TrimByStern: d.TrimByStern}
		condition = model.WithReadingsAt(condition, at)
		e.flagReadings(d)
	} else {
		e.warn(model.Doubt, "survey-unfinished")
	}
	var err error
	if e.Weights, err = ship.Weigh(condition); err != nil {
		return nil, err
	}
	if Missing(e.Observed) == 0 {
		r := &Report{}
		r.weighDraughts(ship, ship.Method(condition), e.Observed)
		e.Draughts = r.Draughts
		e.takeFromCheck(r.Warnings)
		loading := &ship.Unjudged(condition, e.Weights).Result
		e.flagTrim(loading)
		e.flagTanks(loading.Warnings)
	}
	return e, nil
}

func (e *End) warn(severity model.Severity, code string, args ...any) {
	e.warnings = append(e.warnings, model.Warn(severity, code, args...))
}

// takeFromCheck keeps the draught check's warnings. Readings that cannot be true put a cargo figure in doubt.
func (e *End) takeFromCheck(warnings []model.Warning) {
	for _, w := range warnings {
		if w.Code == "survey-bent" || w.Code == "survey-twisted" || w.Code == "water-density" {
			w.Severity = model.Doubt
		}
		e.warnings = append(e.warnings, w)
	}
}

func (e *End) flagReadings(d *Draughts) {
	if math.Abs(d.Heel) > greatestSurveyList {
		e.warn(model.Doubt, "survey-list", math.Abs(d.Heel), float64(greatestSurveyList))
	}
	if place, meant, found := misreadMetre(e.vessel, e.Observed); found {
		e.warn(model.Doubt, "survey-misread", place, meant)
	}
}

// flagTrim sets her trim against the loading's, where that has her whole weight. The readings alone cannot show that
// the aft and the forward ones have changed places.
func (e *End) flagTrim(loading *model.Result) {
	d := e.Draughts
	if d == nil {
		return
	}
	const sameWeight = 0.05 // of her displacement
	read, worked := d.TrimByStern, loading.TrimByStern.Value
	off, tolerance := math.Abs(read-worked), 2*max(leastTrimAccuracy, trimAccuracy*e.vessel.Particulars.Lpp)
	switch {
	case !loading.TrimByStern.Known || math.Abs(d.Displacement-e.Weights.Mass) > sameWeight*d.Displacement:
		if read < -tolerance/2 {
			e.warn(model.Caution, "survey-by-the-head", words.Trim(read))
		}
	case off <= tolerance:
	case math.Abs(read+worked) < off/2:
		e.warn(model.Doubt, "survey-swapped", words.Trim(read), words.Trim(worked))
	default:
		e.warn(model.Caution, "survey-other-trim", words.Trim(read), words.Trim(worked))
	}
}

// misreadMetre looks for one reading, or one pair, that a metre more or less would reconcile with the others.
// A slip at either end bends her alike, so both may be named.
func misreadMetre(vessel *model.Vessel, s model.Survey) (place words.Message, by float64, found bool) {
	agrees := func(s model.Survey) bool {
		d := atPerpendiculars(vessel, s)
		return !isBent(vessel.Particulars, d) && !isTwisted(s) && math.Abs(d.Heel) <= greatestSurveyList
	}
	if agrees(s) {
		return place, 0, false
	}
	marks := [3]words.Message{words.M("Aft marks"), words.M("Midship marks"), words.M("Forward marks")}
	for _, side := range []struct {
		name            words.Message
		port, starboard float64
	}{{words.M("Port side"), 1, 0}, {words.M("Starboard side"), 0, 1}, {words.M("survey.both-sides"), 1, 1}} {
		for i, mark := range marks {
			for _, metre := range [2]float64{1, -1} {
				meant := s
				read := [3]*model.DraughtReadings{&meant.Aft, &meant.Mid, &meant.Fwd}[i]
				read.Port, read.Starboard = new(*read.Port+metre*side.port), new(*read.Starboard+metre*side.starboard)
				if agrees(meant) && (!found || metre == by) {
					place, by, found = words.Join(" / ", place, words.M("%s, %s", mark, side.name)), metre, true
				}
			}
		}
		if found {
			break
		}
	}
	return place, by, found
}

// flagTanks passes on the slips in what is deducted, and names the tanks whose tables do not cover her trim.
func (e *End) flagTanks(ofLoading []model.Warning) {
	if e.Draughts == nil {
		return
	}
	const trimReach, evenKeel = 0.05, 0.1 // m
	lpp, trim := e.vessel.Particulars.Lpp, e.Draughts.TrimByStern
	var beyond, uncorrected []words.Message
	for _, load := range e.Weights.Loads {
		if isCargo(load) && !isSlopTank(load) {
			continue
		}
		for _, w := range ofLoading {
			if w.Space == load.Space.ID && w.Area == model.DataArea && w.Severity != model.Note &&
				w.Code != "reading-beyond-trims" {
				e.warnings = append(e.warnings, w)
			}
		}
		if load.Volume <= 0 || !load.Slack() && !load.Entry.IsReading() {
			continue
		}
		name, cover := words.M("%s", cmp.Or(load.Space.Name, load.Space.ID)), load.Reading.Trim
		if !load.Entry.IsReading() {
			cover = load.Space.Read(load.Sounding, geometry.Trimmed(0, trim, lpp), lpp).Trim
		}
		if _, corrects := load.Space.Corrects(); cover.Beyond() > trimReach {
			beyond = append(beyond, name)
		} else if !corrects && load.Entry.IsReading() && math.Abs(trim) > evenKeel {
			uncorrected = append(uncorrected, name)
		}
	}
	if len(beyond) > 0 {
		e.warn(model.Doubt, "survey-beyond-tanks", words.Trim(trim), words.List(beyond...))
	}
	if len(uncorrected) > 0 {
		e.warn(model.Caution, "survey-tanks-level", words.Trim(trim), words.List(uncorrected...))
	}
}
