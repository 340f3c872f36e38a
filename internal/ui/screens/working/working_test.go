package working

import (
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/kit/kittest"
)

// At 3 m the barge has KB 1.5 m, and BM = 8640 m⁴ ÷ 2160 m³.
func barge(t *testing.T, figure string, cargo float64) *kittest.Driver {
	d := kittest.Open(t, New(), "barge", "figure", figure)
	weights := []model.Weight{{Name: "<b>Cargo</b>", Mass: cargo, LCG: 30, VCG: 3.2}}
	d.Do(func() { d.Commit(model.Condition{Vessel: "barge", WaterDensity: 1.025, Weights: weights}) })
	return d
}

func TestGMLeadsDownToTheWaterplaneAndTheWeights(t *testing.T) {
	d := barge(t, "gm", 1314)
	d.Shows("GM 2.300 m = KM 5.500 m − KG 3.200 m − Free-surface correction 0.000 m")
	d.Click("working-follow", "kmt")
	d.Click("working-follow", "bm")
	d.Shows("BM 4.000 m = Waterplane inertia 8640 m⁴ ÷ Displaced volume 2160.0 m³")
	d.Click("working-follow", "gm")
	d.Click("working-follow", "kg")
	d.Click("working-follow", "verticalMoment")
	d.Shows("<b>Cargo</b> 1314.0 3.200 4204.8", "Total 2214.0 3.200 7084.8")
	if figure := d.Router.Param("figure"); figure != "verticalMoment" {
		t.Errorf("the address says %q", figure)
	}
}

func TestALeverCanBeWorkedAtAnyHeel(t *testing.T) {
	d := barge(t, "gz", 1314)
	d.Type("working-heel", "", "20")
	d.Shows("GZ at 20.0° 0.877 m =") // sin θ·(GM + BM/2·tan² θ)
}

func TestABookletShowsItsRows(t *testing.T) {
	kittest.Open(t, New(), "coaster-1960", "figure", "kmt").Shows("The rows of the hydrostatic table that were used", "Row ")
}

func TestAFigureThatCannotBeHadSaysWhy(t *testing.T) {
	barge(t, "nonsense", 1314).Shows("no figure “nonsense”")
	barge(t, "gm", 9000).Shows("There is no such figure for this loading: Sunk")
	barge(t, "rollPeriod", 1314).Shows("only where the IMO weather criterion")
}

func TestEveryListedFigureOfEveryShipOpens(t *testing.T) {
	for _, entry := range fleet.List() {
		s := &screen{}
		d := kittest.Open(t, s, entry.ID)
		for _, group := range s.groups {
			for _, term := range group.terms {
				d.Click("figure", term.ID)
				d.Lacks("has no figure", "NaN", "%!", "term.", "how.")
			}
		}
	}
}

func TestAFigureBeyondHerTablesReadsAsABound(t *testing.T) {
	kittest.Open(t, New(), "coaster-1960", "figure", "vanishingAngle").Shows("over 60")
}
