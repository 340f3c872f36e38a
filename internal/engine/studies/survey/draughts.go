package survey

import (
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/words"
)

// Draughts is the survey's working, from the readings to the displacement.
type Draughts struct {
	// Aft, Mid and Fwd are at the perpendiculars and amidships.
	Aft         float64 `json:"draughtAft"`
	Mid         float64 `json:"draughtMid"`
	Fwd         float64 `json:"draughtFwd"`
	TrimByStern float64 `json:"trimByStern"`
	Heel        float64 `json:"heel"`
	Sag         float64 `json:"sag"` // hog is negative
	QuarterMean float64 `json:"quarterMean"`

	TableDisplacement    float64 `json:"tableDisplacement"`
	FirstTrimCorrection  float64 `json:"firstTrimCorrection"`
	SecondTrimCorrection float64 `json:"secondTrimCorrection"`
	ListCorrection       float64 `json:"listCorrection"`
	DensityCorrection    float64 `json:"densityCorrection"`
	Displacement         float64 `json:"displacement"`

	Working []Line `json:"-"`
	tpc     float64
	// entered are the table's other figures at the quarter mean.
	entered []Line
}

// Statement is the working with the list and the table's figures, for a form that has no room for formulas.
func (d *Draughts) Statement() []Line {
	table := slices.IndexFunc(d.Working, func(l Line) bool { return l.Name.Key == "survey.table" })
	list := Line{Name: words.M("survey.list-angle"), Figure: words.Fixed(d.Heel, 2) + "°"}
	return slices.Concat(d.Working[:table], []Line{list, d.Working[table]}, d.entered, d.Working[table+1:])
}

// Line is one line of the working.
type Line struct {
	Name, Formula words.Message
	Figure        string // with its unit
}

// Marks gives x of the aft, midship and forward marks. Where the vessel has
// none near one of those places, it is the perpendicular or amidships.
func Marks(vessel *model.Vessel) (x [3]float64, stated bool) {
	lpp, found := vessel.Particulars.Lpp, 0
	for i := range x {
		ideal, nearest := lpp*float64(i)/2, lpp/4
		x[i] = ideal
		for _, mark := range vessel.Marks {
			if off := math.Abs(mark.X - ideal); off < nearest {
				x[i], nearest = mark.X, off
			}
		}
		if nearest < lpp/4 {
			found++
		}
	}
	return x, found > 0
}

func (r *Report) surveyDraughts(a *stability.Analysis, observed model.Survey) {
	if r.weighDraughts(a.Ship, a.Result.Method, observed); r.Draughts != nil {
		r.compare(a, *observed.DockDensity)
	}
}

// weighDraughts works a full set of readings as far as the displacement, if they give one.
func (r *Report) weighDraughts(ship *stability.Ship, method model.Method, observed model.Survey) {
	vessel, table := ship.Vessel, levelOf(ship, method)
	d := atPerpendiculars(vessel, observed)
	if _, stated := Marks(vessel); !stated {
		r.warn(model.Note, "survey-no-marks")
	}
	r.doubtReadings(vessel.Particulars, observed, d)
	if table.nearest(d.QuarterMean) != d.QuarterMean {
		r.warn(model.Doubt, "survey-outside-tables", d.QuarterMean, table.shallowest, table.deepest)
		return
	}
	d.weigh(table, vessel.Particulars.Lpp, observed)
	if !(d.Displacement > 0) {
		r.warn(model.Doubt, "survey-no-displacement")
		return
	}
	r.Draughts = d
}

// tolerance is the tonnes that a careful survey may be out by.
func (d *Draughts) tolerance() float64 {
	return max(displacementAccuracy*d.Displacement, draughtAccuracy*d.tpc)
}

func atPerpendiculars(vessel *model.Vessel, s model.Survey) *Draughts {
	d, lpp, keel := &Draughts{}, vessel.Particulars.Lpp, numeric.Or(s.KeelThickness, 0)
	names := [3]words.Message{words.M("survey.mean-aft"), words.M("survey.mean-mid"), words.M("survey.mean-fwd")}
	var mean [3]float64
	for i, read := range []model.DraughtReadings{s.Aft, s.Mid, s.Fwd} {
		mean[i] = (*read.Port+*read.Starboard)/2 - keel
		formula := words.M("(%.3f + %.3f) / 2", *read.Port, *read.Starboard)
		if keel > 0 {
			formula = words.M("%s − %.3f", formula, keel)
		}
		d.metres(names[i], formula, mean[i])
	}
	x, _ := Marks(vessel)
	apparent, between := mean[0]-mean[2], x[2]-x[0]
	names = [3]words.Message{words.M("survey.at-ap"), words.M("survey.amidships"), words.M("survey.at-fp")}
	for i, corrected := range []*float64{&d.Aft, &d.Mid, &d.Fwd} {
		offset := x[i] - lpp*float64(i)/2
		*corrected = mean[i] + apparent*offset/between
		d.metres(names[i],
			words.M("%.3f + %s × %s / %.2f", mean[i], signed(apparent, 3), signed(offset, 2), between), *corrected)
	}
	d.TrimByStern, d.Sag, d.QuarterMean = d.Aft-d.Fwd, d.Mid-(d.Aft+d.Fwd)/2, (d.Fwd+6*d.Mid+d.Aft)/8
	d.Heel = geometry.Degrees(math.Atan((*s.Mid.Starboard - *s.Mid.Port) / vessel.Particulars.Breadth))
	d.metres(words.M("survey.trim"), words.M("%.3f − %.3f", d.Aft, d.Fwd), d.TrimByStern)
	d.metres(words.M("survey.sag"), words.M("%.3f − (%.3f + %.3f) / 2", d.Mid, d.Aft, d.Fwd), d.Sag)
	d.metres(words.M("survey.quarter-mean"),
		words.M("(%.3f + 6 × %.3f + %.3f) / 8", d.Fwd, d.Mid, d.Aft), d.QuarterMean)
	return d
}

func (d *Draughts) weigh(table level, lpp float64, s model.Survey) {
	at, trim := table.at(d.QuarterMean), d.TrimByStern-table.trimByStern
	d.TableDisplacement, d.tpc = at.displacement, at.tpc
	d.tonnes(words.M("survey.table"), words.M("survey.table-entry", d.QuarterMean, table.density), at.displacement)

	abaft := lpp/2 - at.lcf
	d.FirstTrimCorrection = 100 * at.tpc * trim * abaft / lpp
	d.tonnes(words.M("survey.first-trim"),
		words.M("100 × %.2f × %s × %s / %.2f", at.tpc, signed(trim, 3), signed(abaft, 3), lpp), d.FirstTrimCorrection)

	change := table.mtcChange(d.QuarterMean)
	d.SecondTrimCorrection = 50 * trim * trim * change / lpp
	d.tonnes(words.M("survey.second-trim"),
		words.M("50 × %s² × %s / %.2f", signed(trim, 3), signed(change, 2), lpp), d.SecondTrimCorrection)
	d.entered = []Line{
		{Name: words.M("survey.table-density"), Figure: words.Fixed(table.density, 4)},
		{Name: words.M("survey.tpc"), Figure: words.Fixed(at.tpc, 2)},
		{Name: words.M("survey.lcf"), Figure: words.Fixed(abaft, 3) + " m"},
		{Name: words.M("survey.mtc-change"), Figure: words.Fixed(change, 2)},
	}

	across := math.Abs(*s.Mid.Starboard - *s.Mid.Port)
	tpcChange := table.at(table.nearest(d.Mid+across/2)).tpc - table.at(table.nearest(d.Mid-across/2)).tpc
	d.ListCorrection = 6 * across * tpcChange
	d.tonnes(words.M("survey.list"), words.M("6 × %.3f × %s", across, signed(tpcChange, 3)), d.ListCorrection)

	corrected := at.displacement + d.FirstTrimCorrection + d.SecondTrimCorrection + d.ListCorrection
	d.Displacement = corrected * *s.DockDensity / table.density
	d.DensityCorrection = d.Displacement - corrected
	d.tonnes(words.M("survey.density"),
		words.M("%.1f × (%.4f / %.4f − 1)", corrected, *s.DockDensity, table.density), d.DensityCorrection)
	d.tonnes(words.M("survey.displacement"), words.Message{}, d.Displacement)
}

// doubtReadings looks for what no ship would do, and so shows a slip in reading or typing.
func (r *Report) doubtReadings(ship model.Particulars, s model.Survey, d *Draughts) {
	if isBent(ship, d) {
		r.warn(model.Caution, "survey-bent", math.Abs(d.Sag))
	}
	if isTwisted(s) {
		r.warn(model.Caution, "survey-twisted")
	}
	if density := *s.DockDensity; density < 0.99 || density > 1.045 {
		r.warn(model.Caution, "water-density", density)
	}
	if math.Abs(d.TrimByStern) > 0.03*ship.Lpp || math.Abs(d.Heel) > 3 {
		r.warn(model.Caution, "survey-inclined")
	}
}

// misread is more, in metres, than a swell would put a reading out.
const misread = 0.1

func isBent(ship model.Particulars, d *Draughts) bool {
	return math.Abs(d.Sag) > max(misread, ship.Lpp/700)
}

// isTwisted rests on the ends being no wider than the middle, so that a list shows less there, and to the same side.
func isTwisted(s model.Survey) bool {
	middle := *s.Mid.Starboard - *s.Mid.Port
	return slices.ContainsFunc([]model.DraughtReadings{s.Aft, s.Fwd}, func(end model.DraughtReadings) bool {
		across := *end.Starboard - *end.Port
		return across > max(0, middle)+misread || across < min(0, middle)-misread
	})
}

func (d *Draughts) metres(name, formula words.Message, value float64) {
	d.Working = append(d.Working, Line{name, formula, words.Fixed(value, 3) + " m"})
}

func (d *Draughts) tonnes(name, formula words.Message, value float64) {
	d.Working = append(d.Working, Line{name, formula, words.Fixed(value, 1) + " t"})
}

// signed writes a factor of a formula, in brackets if it is negative.
func signed(value float64, decimals int) string {
	text := words.Fixed(value, decimals)
	if text[0] == '-' {
		return "(−" + text[1:] + ")"
	}
	return text
}
