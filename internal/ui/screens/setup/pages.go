package setup

// editor draws the fields of any entries, and puts what is typed in them into the draft.
type editor struct{ *screen }

// Each page has the views and the checks of one subject.
type (
	particularsPage struct{ editor } // her particulars and lightship
	pdfPage         struct{ editor } // a whole booklet
	tablesPage      struct{ editor } // her hydrostatics and cross curves
	spacesPage      struct{ editor } // her tanks and holds
	exposurePage    struct{ editor } // her openings and windage
	rulesPage       struct{ editor } // her rule sets and limits
	marksPage       struct{ editor } // her load lines, heights and hold mass curves
	strengthPage    struct{ editor } // her strength
	gaugesPage      struct{ editor } // her pipes and sensors
	damagePage      struct{ editor } // her damage cases
	slotsPage       struct{ editor } // her container slots
	otherPage       struct{ editor } // what few ships need
	testsPage       struct{ editor } // her test conditions
	finishPage      struct{ editor } // the last checks
)

type pages struct {
	particulars particularsPage
	pdf         pdfPage
	tables      tablesPage
	spaces      spacesPage
	exposure    exposurePage
	rules       rulesPage
	marks       marksPage
	strength    strengthPage
	gauges      gaugesPage
	damage      damagePage
	slots       slotsPage
	other       otherPage
	tests       testsPage
	finish      finishPage
}

func newPages(e editor) pages {
	return pages{
		particularsPage{e}, pdfPage{e}, tablesPage{e}, spacesPage{e}, exposurePage{e}, rulesPage{e}, marksPage{e},
		strengthPage{e}, gaugesPage{e}, damagePage{e}, slotsPage{e}, otherPage{e}, testsPage{e}, finishPage{e},
	}
}
