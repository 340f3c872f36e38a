package model

// Booklet holds the tables of a stability booklet. Each table has rows at one
// or more trims, in any order.
type Booklet struct {
	Density       float64          `json:"density"`
	Hydrostatics  []HydrostaticRow `json:"hydrostatics"`
	CrossCurves   CrossCurves      `json:"crossCurves"`
	FloodingAngle []AngleRow       `json:"floodingAngle,omitempty"`
	DeckEdgeAngle []AngleRow       `json:"deckEdgeAngle,omitempty"`
	Windage       []WindageRow     `json:"windage,omitempty"`
	Bonjean       *Bonjean         `json:"bonjean,omitempty"`
}

// HydrostaticRow is the upright ship at one draught amidships.
type HydrostaticRow struct {
	TrimByStern  float64 `json:"trimByStern" file:"optional"`
	Draught      float64 `json:"draught"`
	Displacement float64 `json:"displacement"`
	LCB          float64 `json:"lcb"`
	KB           float64 `json:"kb,omitempty"`
	LCF          float64 `json:"lcf"`
	KMT          float64 `json:"kmt"`
	TPC          float64 `json:"tpc,omitempty"` // t/cm
	MTC          float64 `json:"mtc"`           // t·m/cm
}

// CrossCurves give GZ = kn − (KG − poleHeight)·sin θ − TCG·cos θ.
type CrossCurves struct {
	PoleHeight float64         `json:"poleHeight" file:"optional"`
	Heel       []float64       `json:"heel"`
	Rows       []CrossCurveRow `json:"rows"`
}

// CrossCurveRow has one lever for each angle of heel.
type CrossCurveRow struct {
	TrimByStern  float64   `json:"trimByStern" file:"optional"`
	Displacement float64   `json:"displacement"`
	KN           []float64 `json:"kn"`
}

// AngleRow is the heel at which something goes under, at one draught.
type AngleRow struct {
	TrimByStern float64 `json:"trimByStern" file:"optional"`
	Draught     float64 `json:"draught"`
	Angle       float64 `json:"angle"`
	Opening     string  `json:"opening,omitempty"` // the one that sets a flooding angle
}

// WindageRow is the side area above the water at one draught. Heights are above the baseline.
type WindageRow struct {
	TrimByStern              float64 `json:"trimByStern,omitempty"`
	Draught                  float64 `json:"draught"`
	Area                     float64 `json:"area"`
	CentroidHeight           float64 `json:"centroidHeight"`
	UnderwaterCentroidHeight float64 `json:"underwaterCentroidHeight,omitempty"`
	WaterlineLength          float64 `json:"waterlineLength,omitempty"`
}

// Bonjean gives the immersed area of each station at each draught.
type Bonjean struct {
	Draughts []float64        `json:"draughts"`
	Stations []BonjeanStation `json:"stations"`
}

// BonjeanStation has one whole section area for each draught.
type BonjeanStation struct {
	X     float64   `json:"x"`
	Areas []float64 `json:"areas"`
}
