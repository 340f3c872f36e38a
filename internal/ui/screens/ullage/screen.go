// Package ullage is the screen for the ullage report. All that is entered there is part of the loading.
package ullage

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/ullage"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels"
)

type screen struct {
	report *ullage.Report // lists the tanks even while she cannot be weighed
	made   *report.Ullage // nil while there is no result, or no oil
	stamp  report.Stamp

	fahrenheit bool
	// naming is the text in the name of a tank's grade. It is not the grade's while it is blank or another's.
	naming struct {
		tank, text string
		refused    bool
	}
	// remembered are the past voyages that were last entered for this vessel, in any loading.
	remembered []model.PastVoyage
}

// New makes the screen.
func New() kit.Screen { return &screen{} }

// EditsLoading marks its fields as part of the loading.
func (*screen) EditsLoading() {}

func (s *screen) Update(c *kit.Context, e kit.Event) {
	if e.Action != "" || e.Kind == kit.Opened {
		s.naming.tank = ""
	}
	switch {
	case e.Refreshes():
		s.work(c)
	case e.Refused, panels.EditVoyage(c, e), s.editOil(c, e), s.editReport(c, e):
	case e.Action == "fahrenheit":
		s.fahrenheit = e.On()
	case s.made != nil && (e.Action == "print" || e.Action == "save"):
		s.made.Stamp.Time = c.Page.Now()
		panels.Issue(c, e, paper.File(s.made))
	}
}

func (s *screen) work(c *kit.Context) {
	var warnings []model.Warning
	if c.Analysis != nil {
		warnings = c.Analysis.Result.Warnings
	}
	s.report, s.made, s.remembered = ullage.Work(c.Ship, c.Condition, c.Weights, warnings), nil, rememberedVoyages(c)
	if c.Analysis == nil || len(s.report.Grades) == 0 {
		return
	}
	s.stamp.Renew(c.Ship.Vessel, c.Page.Now())
	s.made = &report.Ullage{Report: s.report, Analysis: c.Analysis, Stamp: s.stamp}
}
