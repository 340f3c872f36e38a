package ui

import (
	"plimsoll/internal/ui/advice"
	"plimsoll/internal/ui/cargolist"
	"plimsoll/internal/ui/damage"
	"plimsoll/internal/ui/draughts"
	"plimsoll/internal/ui/heel"
	"plimsoll/internal/ui/incline"
	"plimsoll/internal/ui/lessons"
	"plimsoll/internal/ui/library"
	"plimsoll/internal/ui/limitcurves"
	"plimsoll/internal/ui/report"
	"plimsoll/internal/ui/rulebook"
	"plimsoll/internal/ui/sequence"
	"plimsoll/internal/ui/setup"
	"plimsoll/internal/ui/shell"
	"plimsoll/internal/ui/shipcurves"
	"plimsoll/internal/ui/vesseldata"
	"plimsoll/internal/ui/working"
	"plimsoll/internal/words"
)

// menu lists every screen but the first, which opens the first job.
func menu() []shell.Group {
	return []shell.Group{
		{Name: "load", Title: words.M("job.load"), Views: []shell.View{
			{Name: "conditions", Title: words.M("Saved conditions"), Make: library.New},
			{Name: "import", Title: words.M("Import a list or gauges"), Tab: words.M("tab.import"), Make: cargolist.New},
		}},
		{Name: "plan", Title: words.M("job.plan"), Views: []shell.View{
			{Name: "advice", Title: words.M("Advice"), Make: advice.New},
			{Name: "sequence", Title: words.M("Sequences"), Make: sequence.New},
		}},
		{Name: "papers", Title: words.M("job.papers"), Views: []shell.View{
			{Name: "report", Title: words.M("Reports"), Make: report.New},
			{Name: "draughts", Title: words.M("Draught check"), Make: draughts.New},
		}},
		{Name: "emergency", Title: words.M("job.emergency"), Views: []shell.View{
			{Name: "damage", Title: words.M("Damage"), Make: damage.New},
		}},
		{Name: "ship", Title: words.M("job.ship"), Views: []shell.View{
			{Name: "vessel", Title: words.M("Vessel data"), Make: vesseldata.New},
			{Name: "rules", Title: words.M("Rule sets"), Make: rulebook.New},
			{Name: "limits", Title: words.M("Limit curves"), Make: limitcurves.New},
			{Name: "curves", Title: words.M("The ship's curves"), Make: shipcurves.New},
			{Name: "setup", Title: words.M("Set up a vessel"), Make: setup.New},
		}},
		{Name: "learn", Title: words.M("job.learn"), Views: []shell.View{
			{Name: "lessons", Title: words.M("Lessons"), Make: lessons.New},
			{Name: "heel", Title: words.M("Heel her by hand"), Make: heel.New},
			{Name: "working", Title: words.M("Show the working"), Make: working.New},
			{Name: "incline", Title: words.M("Inclining test"), Make: incline.New},
		}},
	}
}
