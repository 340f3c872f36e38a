package setup

import (
	"testing"

	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
	"plimsoll/internal/ui/kit/kittest"
)

func TestABookletFillsTheSetUpAndMissedPagesCanBePointedTo(t *testing.T) {
	host := kittest.NewHost()
	d := kittest.OpenOn(t, host, New(), "barge")
	d.OpenFile(actionBooklet, "", "scan.pdf", tablestest.Drawn(tablestest.Scan))
	d.Shows("Open or drop her booklet")
	d.OpenFile(actionBooklet, "", "box.pdf", tablestest.Booklet())
	d.Shows("Condition 1: Stone", "9 rows", "not used are on page 4.", "Not found: Tanks and holds")
	d.Lacks("and needed")

	s := New().(*screen)
	d = kittest.OpenOn(t, host, s, "barge")
	d.Shows("not used are on page 4.")
	d.Choose(actionMissedKind, "", string(tables.MaximumKG))
	d.Type(actionMissedPages, "", "4")
	d.Click(actionReadMissed, "")
	d.Lacks("not used are on")
	d.Click(actionStep, finishStep)
	if v := s.vessel; v.Name != "Box" || v.Lightship.Mass != 5248 || len(v.Limits.MaximumKG) != 3 || !s.page.tests.agree() {
		t.Errorf("%+v: %s", v, d.Text())
	}

	// Another booklet's tables are not mixed with hers.
	d.Click(actionStep, "particulars")
	d.OpenFile(actionBooklet, "", "other.pdf", tablestest.Drawn(tablestest.Page(tablestest.Hydrostatics())))
	d.Shows("Not found, and needed: Her name; Length between perpendiculars")
	d.Lacks("box.pdf")
}
