package model

// UllageReport is what an ullage report needs besides the loading. It does not bear on the verdict.
type UllageReport struct {
	// Discharge says that the tanks were gauged before discharge, so that the residues are those that remain after it.
	Discharge bool      `json:"discharge,omitempty"`
	Residues  []Residue `json:"residues,omitempty"`
	// ResidueTrim is her trim by the stern when the residues were dipped.
	ResidueTrim *float64 `json:"residueTrim,omitempty"`
	// Measure is the unit of the shore's figures.
	Measure Measure       `json:"measure,omitempty"`
	Shore   []ShoreFigure `json:"shore,omitempty"`
	// Voyages are past ones, oldest first, for her experience factor.
	Voyages []PastVoyage `json:"voyages,omitempty"`
}

// Residue is what a tank holds before loading or after discharge, as a volume or as a dip.
type Residue struct {
	Space  string   `json:"space"`
	Volume *float64 `json:"volume,omitempty"`
	Dip    *float64 `json:"dip,omitempty"`
	// FromAft is how far from the tank's aft bulkhead it was dipped: at its pipe, or else its middle, if left out.
	FromAft *float64 `json:"fromAft,omitempty"`
}

// ShoreFigure is the terminal's quantity of one grade.
type ShoreFigure struct {
	Grade    string  `json:"grade" file:"optional"`
	Quantity float64 `json:"quantity"`
}

// PastVoyage has the ship's figure and the shore's, both in any one unit.
type PastVoyage struct {
	Name      string   `json:"name,omitempty"`
	Ship      *float64 `json:"ship,omitempty"`
	Shore     *float64 `json:"shore,omitempty"`
	Discharge bool     `json:"discharge,omitempty"`
	// Present marks the voyage of this very loading, which counts only in later ones.
	Present bool `json:"present,omitempty"`
}

// Measure is a unit of cargo. If it is left out, it is m³ at 15 °C.
type Measure string

// The measures.
const (
	CubicMetres Measure = "m3"
	Barrels     Measure = "barrels"
	TonnesInAir Measure = "tonnes-in-air"
)

// Choices lists the values that a file may give.
func (Measure) Choices() []string { return Names(CubicMetres, Barrels, TonnesInAir) }
