package shipcurves

import (
	"strings"
	"testing"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/words"
)

func visitEveryTab(t *testing.T, d *kittest.Driver, s *screen) {
	for _, tab := range tabs() {
		d.Click("tab", tab.name)
		for _, draught := range []float64{s.book.low, s.book.high} {
			if strings.Contains(d.HTML(), `type="range"`) {
				d.Type("draught", "slider", words.Fixed(draught, -1))
			}
			if html := d.HTML(); strings.Contains(html, "NaN") || strings.Contains(html, "Inf") || s.here.problem != nil && !tab.needsHull {
				t.Errorf("%s at %.2f m shows no number (%v)", tab.name, draught, s.here.problem)
			}
		}
	}
}

func TestEveryTabOnEveryVessel(t *testing.T) {
	for _, entry := range fleet.List() {
		t.Run(entry.ID, func(t *testing.T) {
			s := New().(*screen)
			visitEveryTab(t, kittest.Open(t, s, entry.ID), s)
		})
	}
	t.Run("sofia", func(t *testing.T) {
		vessel, _ := files.ReadVessel(t.Context(), reference.Read(t, "sofia/vessel.json"))
		ship, err := stability.Prepare(t.Context(), vessel)
		if err != nil {
			t.Fatal(err)
		}
		s := New().(*screen)
		d := kittest.Open(t, s, "barge")
		d.Do(func() { d.Open(ship, nil) })
		visitEveryTab(t, d, s)
		d.Click("tab", "bonjean")
		d.Shows("Immersed area")
	})
}

func TestABookletSaysWhatNeedsAHull(t *testing.T) {
	d := kittest.Open(t, New(), "coaster-1960")
	d.Shows("KMT", "MTC")
	d.Click("tab", "lines")
	d.Shows("needs a hull shape")
	d.Click("tab", "form")
	d.Shows("Cb = ∇ / (L·B·T)")
}

func TestTheBargeAndTheTextbookExercise(t *testing.T) {
	d := kittest.Open(t, New(), "barge", "tab", "form")
	d.Type("draught", "", "2")
	d.Shows("Block coefficient 1.000", "1440.0 / (60.00 × 12.00 × 2.00)", "0.491", "0.768", "7.91 m", "2.93 m")
	d.Type("proportion", "3", "1.2")
	d.Shows("no coefficient above 1")
	d.Lacks("7.91 m")

	d.Type("draught", "", "99")
	d.Shows("outside")
	d.Lacks("1440.0")
}

func TestTablesAreSavedUnderHerName(t *testing.T) {
	d := kittest.Open(t, New(), "coaster-1960", "tab", "tables")
	for i, kind := range []string{"hydrostatics", "cross-curves", "tanks"} {
		d.Click("export", kind)
		if saved := d.Host.Downloads[i]; saved.Name != "coaster-1960-"+kind+".csv" || strings.Count(string(saved.Data), "\n") < 5 {
			t.Errorf("%s holds %q", saved.Name, saved.Data)
		}
	}
}
