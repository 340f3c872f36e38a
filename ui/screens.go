package ui

import (
	"plimsoll/internal/ui/advice"
	"plimsoll/internal/ui/damage"
	"plimsoll/internal/ui/draughts"
	"plimsoll/internal/ui/heel"
	"plimsoll/internal/ui/incline"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/lessons"
	"plimsoll/internal/ui/library"
	"plimsoll/internal/ui/limitcurves"
	"plimsoll/internal/ui/report"
	"plimsoll/internal/ui/rulebook"
	"plimsoll/internal/ui/sequence"
	"plimsoll/internal/ui/setup"
	"plimsoll/internal/ui/shipcurves"
	"plimsoll/internal/ui/vesseldata"
	"plimsoll/internal/ui/working"
	"plimsoll/internal/words"
)

// view is a screen with its name in the route and its title.
type view struct {
	name  string
	title words.Message
	make  func() kit.Screen
}

// viewGroup is a column of the menu.
type viewGroup struct {
	title words.Message
	views []view
}

// menu lists every screen but the first.
func menu() []viewGroup {
	return []viewGroup{
		{words.M("Loading"), []view{
			{"advice", words.M("Advice"), advice.New},
			{"conditions", words.M("Saved conditions"), library.New},
			{"sequence", words.M("Sequences"), sequence.New},
			{"draughts", words.M("Draught check"), draughts.New},
			{"damage", words.M("Damage"), damage.New},
			{"report", words.M("Reports"), report.New},
		}},
		{words.M("Ship"), []view{
			{"rules", words.M("Rule sets"), rulebook.New},
			{"limits", words.M("Limit curves"), limitcurves.New},
			{"vessel", words.M("Vessel data"), vesseldata.New},
			{"curves", words.M("The ship's curves"), shipcurves.New},
			{"setup", words.M("Set up a vessel"), setup.New},
		}},
		{words.M("Classroom"), []view{
			{"lessons", words.M("Lessons"), lessons.New},
			{"heel", words.M("Heel her by hand"), heel.New},
			{"working", words.M("Show the working"), working.New},
			{"incline", words.M("Inclining test"), incline.New},
		}},
	}
}
