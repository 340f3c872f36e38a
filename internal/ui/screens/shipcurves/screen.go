// Package shipcurves shows what belongs to the ship and not to her loading: her
// lines, her form, and her hydrostatic, Bonjean and cross curves. The stability report uses its charts too.
package shipcurves

import (
	"context"
	"slices"
	"strconv"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/ui/kit"
)

type screen struct {
	tab       string
	method    model.Method
	draught   float64
	astray    bool // the draught that was typed cannot be used
	ordinates int
	exercise  exercise

	curves *hydrostatics.Curves
	book   *book // nil while it is being worked out
	here   waterline
}

// book is the ship's curves, on an even keel.
type book struct {
	low, high         float64
	rows, close       []hydrostatics.Row // for tables, and for lines
	forms             []hydrostatics.Form
	scale             []hydrostatics.ScaleRow
	cross, closeCross model.CrossCurves
	bonjean           *model.Bonjean
	lines             *hydrostatics.Lines
}

// waterline is the ship at the chosen draught. Only what the open tab shows is filled in.
type waterline struct {
	hydrostatics.Row
	problem  error
	form     hydrostatics.Form
	scale    hydrostatics.ScaleRow
	cross    model.CrossCurves
	sections [][2]float64 // x, area
	midship  [][]geometry.Vec
	rules    hydrostatics.Comparison
}

const jobBook = "curves"

// New makes the screen.
func New() kit.Screen { return &screen{ordinates: 7, exercise: textbookExercise()} }

func (s *screen) Update(c *kit.Context, e kit.Event) {
	switch e.Action {
	case "tab":
		s.tab = e.Arg
		c.Router.SetParam("tab", s.tab)
	case "method":
		s.method = model.Method(e.Value)
		s.open(c)
	case "draught":
		s.chooseDraught(c, e)
	case "ordinates":
		if count, _ := strconv.Atoi(e.Arg); slices.Contains(hydrostatics.OrdinateCounts, count) {
			s.ordinates = count
		}
	case "proportion":
		s.exercise.enter(e)
	case "export":
		s.export(c, e.Arg)
	case "retry":
		s.open(c)
	default:
		if !e.Refreshes() {
			return
		}
		if e.Kind == kit.Opened {
			s.tab = c.Router.Param("tab")
		}
		if s.curves == nil || s.curves.Ship != c.Ship {
			s.method, s.draught = c.Condition.Method, c.Ship.Vessel.Particulars.SummerDraught
			s.open(c)
		}
	}
	if !slices.ContainsFunc(tabs(), func(t tab) bool { return t.name == s.tab }) {
		if s.tab = "lines"; c.Ship.Solid == nil {
			s.tab = "hydrostatics"
		}
	}
	s.cut()
}

// chooseDraught marks an entry that her curves do not reach, and the figures are withheld until it is mended.
func (s *screen) chooseDraught(c *kit.Context, e kit.Event) {
	if e.Arg == "slider" {
		c.Fields.Forget("draught", "")
	}
	if s.astray = s.book == nil || !e.Number.Known || e.Number.Value < s.book.low || e.Number.Value > s.book.high; s.astray {
		c.Fields.Refuse(e.Action, e.Arg)
	} else {
		s.draught = e.Number.Value
	}
}

func (s *screen) open(c *kit.Context) {
	curves := hydrostatics.Of(c.Ship, s.method)
	s.curves, s.book = curves, nil
	c.Jobs.Start(jobBook, func(ctx context.Context) func() {
		b, err := newBook(ctx, curves)
		if err != nil {
			return nil // it was cancelled
		}
		return func() {
			s.book, s.draught = b, numeric.Clamp(s.draught, b.low, b.high)
			s.cut()
		}
	})
}

func newBook(ctx context.Context, curves *hydrostatics.Curves) (b *book, err error) {
	b = &book{}
	b.low, b.high = curves.Range(0)
	if b.rows, err = curves.Table(ctx, 0, 24); err != nil {
		return nil, err
	}
	if b.close, err = curves.Table(ctx, 0, 60); err != nil {
		return nil, err
	}
	for _, row := range b.close {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		b.forms = append(b.forms, curves.Form(row))
	}
	b.scale = curves.DeadweightScale(b.close)
	if b.cross, err = curves.CrossCurves(ctx, b.rows); err != nil {
		return nil, err
	}
	if b.closeCross, err = curves.CrossCurves(ctx, b.close); err != nil {
		return nil, err
	}
	if b.bonjean, err = curves.Bonjean(ctx); err != nil || curves.Ship.Solid == nil {
		return b, err
	}
	b.lines, err = hydrostatics.LinesOf(ctx, curves.Ship.Solid, curves.Ship.Vessel.Particulars)
	return b, err
}

func (s *screen) cut() {
	if s.book == nil {
		return
	}
	w := &s.here
	*w = waterline{}
	if w.Row, w.problem = s.curves.At(s.draught, 0); w.problem != nil {
		return
	}
	switch s.tab {
	case "form":
		w.form, w.sections = s.curves.Form(w.Row), hydrostatics.SectionAreas(s.book.bonjean, s.draught)
		w.midship = s.curves.MidshipSection(s.draught)
		w.rules, _ = s.curves.CompareRules(s.draught, s.ordinates) // for its outline, which a booklet lacks
	case "bonjean":
		w.sections = hydrostatics.SectionAreas(s.book.bonjean, s.draught)
	case "cross":
		w.cross, _ = s.curves.CrossCurves(context.Background(), []hydrostatics.Row{w.Row}) // one row is as quick as a keystroke
	case "deadweight":
		w.scale = s.curves.DeadweightScale([]hydrostatics.Row{w.Row})[0]
	case "integration":
		w.rules, w.problem = s.curves.CompareRules(s.draught, s.ordinates)
	}
}
