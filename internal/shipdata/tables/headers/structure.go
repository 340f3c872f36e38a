package headers

import "plimsoll/internal/words"

// The quantities of strength and subdivision. Their readers settle the units of those that have no dimension.
const (
	ShearMax        Quantity = "shear-max"
	ShearMin        Quantity = "shear-min"
	Hogging         Quantity = "hogging"
	Sagging         Quantity = "sagging"
	HarbourShearMax Quantity = "harbour-shear-max"
	HarbourShearMin Quantity = "harbour-shear-min"
	HarbourHogging  Quantity = "harbour-hogging"
	HarbourSagging  Quantity = "harbour-sagging"
	MassPerMetre    Quantity = "mass-per-metre"
	SectionArea     Quantity = "section-area"
	Permeability    Quantity = "permeability"
	LeastMass       Quantity = "least-mass"
	GreatestMass    Quantity = "greatest-mass"
)

// The phrases that begin the heading of a limit. Which limit it is, is read from the rest of the heading.
const (
	ShearPhrases = "shear|shear force|shearing force|shear forces|sf|swsf|qsw|fs|qs|перерезывающая|перерезывающие|" +
		"срезывающая|剪力|切力"
	BendingPhrases = "bending|bending moment|bending moments|bm|swbm|msw|ms|изгибающий|изгибающий момент|изгибающие|弯矩"
	HoggingPhrases = "hog|hogging|hogg|hogging moment|перегиб|перегибе|中拱"
	SaggingPhrases = "sag|sagging|sagg|sagging moment|прогиб|прогибе|中垂"
)

// The phrases that tell the two limits of a hold's mass apart.
const (
	LeastPhrases    = "min|minimum|least|mmin|wmin|мин|минимальная|最小"
	GreatestPhrases = "max|maximum|greatest|mmax|wmax|макс|максимальная|最大"
)

func withStructure(all map[Quantity]description) map[Quantity]description {
	for _, limit := range []struct {
		sea, harbour Quantity
		label        words.Message
		phrases      string
	}{
		{ShearMax, HarbourShearMax, words.M("Shear (+)"), ShearPhrases},
		{ShearMin, HarbourShearMin, words.M("Shear (−)"), "shear min"},
		{Hogging, HarbourHogging, words.M("Hogging"), HoggingPhrases + "|" + BendingPhrases},
		{Sagging, HarbourSagging, words.M("Sagging"), SaggingPhrases},
	} {
		all[limit.sea] = description{limit.label, Unitless, limit.phrases}
		all[limit.harbour] = description{words.M("%s in harbour", limit.label), Unitless, string(limit.harbour)}
	}
	all[MassPerMetre] = description{words.M("Mass per metre"), Unitless, "intensity|интенсивность|单位长度重量"}
	all[LeastMass] = description{words.M("Least mass"), OfMass, LeastPhrases}
	all[GreatestMass] = description{words.M("Greatest mass"), OfMass, GreatestPhrases}
	all[SectionArea] = description{words.M("Section area"), OfArea, "area|areas|section area|площадь|面积"}
	all[Permeability] = description{words.M("Permeability"), OfShare, "permeability|perm|μ|проницаемость|渗透率"}
	return all
}
