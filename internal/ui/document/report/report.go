// Package report sets out the papers for signing: the departure sheet, the loading report, the stability report of
// the 1960 code, and the reports of a cargo survey, of ullages and of an inclining test.
// The page and the command show the same nodes.
package report

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/guidance"
	"plimsoll/internal/engine/studies/sequence"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/words"
)

// Report is a loading report for each of one or more loadings or, once it is extended, the stability report on them
// all.
type Report struct {
	Stamp    Stamp
	Loadings []Loading
	// Departure makes each loading's report a sheet of one page. Its loadings come from ForSea.
	Departure bool

	study *guidance.Study
	basis Loading // whose rule sets and deck cargo the study is for
}

// Loading is all that a report says of one condition. Its verdict covers its sequence and its survey.
type Loading struct {
	*stability.Analysis
	survey   *survey.Report
	sequence *sequence.Record
	margin   stability.Margin
	standard *standard.Condition
	// leftInHarbour says that it was entered as in harbour, and is judged for sea in spite of that.
	leftInHarbour bool
	// sailing says that it is for a departure sheet.
	sailing bool
}

// Study adds to calculated conditions what is too slow for every keystroke. An error means that the input cannot be
// used.
func Study(ctx context.Context, analyses ...*stability.Analysis) ([]Loading, error) {
	loadings := make([]Loading, len(analyses))
	for i, a := range analyses {
		outcome, err := evaluate.Review(ctx, a)
		if err != nil {
			return nil, err
		}
		loadings[i] = loadingOf(outcome, nil)
	}
	return loadings, nil
}

// ForSea studies a loading as she would sail, whether or not it is marked as in harbour.
func ForSea(a *stability.Analysis, study func(*stability.Analysis) ([]Loading, error)) ([]Loading, error) {
	condition := a.Condition
	inHarbour := condition.Harbour
	if condition.Harbour = false; inHarbour {
		var err error
		if a, err = evaluate.Calculate(a.Ship, condition); err != nil {
			return nil, err
		}
	}
	loadings, err := study(a)
	for i := range loadings {
		loadings[i].sailing, loadings[i].leftInHarbour = true, inHarbour && loadings[i].standard == nil
	}
	return loadings, err
}

func loadingOf(o *evaluate.Outcome, made *standard.Condition) Loading {
	return Loading{o.Analysis, o.Survey, o.Sequence, o.Margin, made, false, false}
}

// Standard studies the standard conditions that follow from a departure loading. They have no survey, sequence
// or damage, so a departure that has any is reported first, as it stands.
func Standard(ctx context.Context, departure *stability.Analysis, t standard.Type) (loadings []Loading, err error) {
	source, err := evaluate.Review(ctx, departure)
	if err != nil {
		return nil, err
	}
	if c := departure.Condition; c.Survey != nil || c.Sequence != nil || len(c.Damage) > 0 || c.Aground != nil {
		loadings = append(loadings, loadingOf(source, nil))
	}
	conditions, err := standard.Conditions(ctx, departure.Alone().Afloat(), t)
	if err != nil {
		return nil, err
	}
	for i := range conditions {
		a, err := departure.Ship.Calculate(conditions[i].Loading)
		if err != nil {
			return nil, err
		}
		outcome, err := evaluate.Derived(ctx, a, source)
		if err != nil {
			return nil, err
		}
		loadings = append(loadings, loadingOf(outcome, &conditions[i]))
	}
	return loadings, nil
}

// Named is the condition, with a name and a note in the reader's language if the program made it.
func (loading Loading) Named(l words.Language) model.Condition {
	if loading.standard != nil {
		return loading.standard.Named(l)
	}
	return loading.Condition
}

// Extend makes it the stability report, whose curves are for the first loading that is intact.
func (r *Report) Extend(ctx context.Context) (err error) {
	r.basis = r.Loadings[max(0, slices.IndexFunc(r.Loadings, func(l Loading) bool { return len(l.Condition.Damage) == 0 }))]
	r.study, err = guidance.Of(ctx, r.basis.Afloat())
	return err
}

// Renamed is a copy of a report on one loading, for a condition that differs from it only in its name and its voyage.
func (r *Report) Renamed(condition model.Condition) *Report {
	renamed, loading := *r, r.Loadings[0]
	loading.Analysis = new(*loading.Analysis)
	loading.Condition.Name, loading.Condition.Voyage = condition.Name, condition.Voyage
	renamed.Loadings = []Loading{loading}
	return &renamed
}

// Status is the worst of the loadings'. A ship that is holed, aground or lifting fails for a departure.
func Status(loadings ...Loading) model.Status {
	worst := model.Pass
	for _, loading := range loadings {
		if worst = worst.OrWorse(loading.Result.Status); loading.sailing && !unfit(loading.Analysis).IsZero() {
			worst = model.Fail
		}
	}
	return worst
}

// IsForbidden reports a standard arrival that fails without ballast, and whose place the same with ballast takes.
func (loading Loading) IsForbidden() bool {
	return loading.standard != nil && loading.standard.Forbidden
}

// Permitted are the loadings that a stability report's verdict is of.
func Permitted(loadings []Loading) []Loading {
	return slices.DeleteFunc(slices.Clone(loadings), Loading.IsForbidden)
}

// Printed studies the conditions that her booklet prints, which are her test conditions.
func Printed(ctx context.Context, ship *stability.Ship) ([]Loading, error) {
	var all []*stability.Analysis
	for _, test := range ship.Vessel.TestConditions {
		a, err := ship.Calculate(test.Condition)
		if err = cmp.Or(err, pace.Yield(ctx)); err != nil {
			return nil, words.M("%s: %s", test.Condition.Name, err)
		}
		all = append(all, a)
	}
	if all == nil {
		return nil, words.M("report.none-printed")
	}
	return Study(ctx, all...)
}

// Title names the report, and its file.
func (r *Report) Title(l words.Language) string {
	kind := l.T("Loading report")
	if r.Departure {
		kind = l.T("departure.title")
	}
	switch ship := " · " + r.Stamp.Vessel.Name; {
	case r.study != nil:
		return l.T("Stability report") + ship
	case len(r.Loadings) == 1:
		return kind + ship + " · " + onPaper(l).nameOf(r.Loadings[0])
	default:
		return kind + ship
	}
}

// Paper sets the report out.
func (r *Report) Paper(l words.Language) g.Node {
	all := g.Group{r.Stamp.footer()}
	if r.study != nil {
		return append(all, onPaper(l).stabilityReport(r))
	}
	setOut := onPaper(l).loadingReport
	if r.Departure {
		setOut = onPaper(l).departureSheet
	}
	for i, loading := range r.Loadings {
		all = append(all, setOut("report-"+strconv.Itoa(i), r.Stamp, loading))
	}
	return all
}

// writer sets out the parts of a report in one language.
type writer struct {
	words.Language
	status func(words.Language, model.Status) string
}

func (w writer) verdict(status model.Status) string { return w.status(w.Language, status) }

func onPaper(l words.Language) writer { return writer{l, paper.Status} }

// Stamp ties a report to its data and its time.
type Stamp struct {
	Vessel   *model.Vessel
	Checksum string
	Time     time.Time
}

func (s Stamp) footer() g.Node { return paper.Footer(s.Vessel.Name, s.Checksum, paper.Date(s.Time)) }

// Renew gives the stamp a time, and works out its checksum only for another vessel.
func (s *Stamp) Renew(vessel *model.Vessel, now time.Time) {
	if s.Time = now; s.Vessel != vessel {
		*s = NewStamp(vessel, now)
	}
}

// NewStamp is slow for a large hull, whose every figure goes into the checksum.
func NewStamp(vessel *model.Vessel, now time.Time) Stamp {
	return Stamp{vessel, files.Checksum(vessel), now}
}
