package model

// OilData is what a tank's load says of its oil.
type OilData struct {
	// Grade names the parcel. Tanks of one grade are summed together, and drawn in one colour.
	Grade string `json:"grade,omitempty"`
	// Oil chooses the table of volume factors. Without it, a lubricating-oil tank holds a lubricant and any other
	// tank a product.
	Oil Oil `json:"oil,omitempty"`
	// API is the gravity at 60 °F, given in place of the density. The temperature is still in °C.
	API *float64 `json:"api,omitempty"`
	// FreeWater is the m³ of water under the oil. It is part of the load's amount.
	FreeWater *float64 `json:"freeWater,omitempty"`
}

// Oil is a family of oils that expand alike.
type Oil string

// The families.
const (
	Crude     Oil = "crude"
	Product   Oil = "product"
	Lubricant Oil = "lubricant"
)

// Choices lists the values that a file may give.
func (Oil) Choices() []string { return Names(Crude, Product, Lubricant) }

// OilIn is the load's family, stated or not, in a tank of some kind.
func (l Load) OilIn(kind Kind) Oil {
	switch {
	case l.Oil != "":
		return l.Oil
	case kind == Lube:
		return Lubricant
	}
	return Product
}

// HoldsOil reports whether a tank of this kind may have an oil in it.
func (k Kind) HoldsOil() bool {
	return k == Fuel || k == Diesel || k == Lube || k == CargoTank || k == Other
}

// WithDensity is a copy of the load whose whole contents have one density, as they lie.
func (l Load) WithDensity(density float64) Load {
	l.Density, l.Temperature, l.API, l.FreeWater = &density, nil, nil, nil
	return l
}

// GradeResult is the oil of one grade, without its free water.
type GradeResult struct {
	Name           string  `json:"name"`
	StandardVolume float64 `json:"standardVolume"` // gross, in m³ at 15 °C
	Mass           float64 `json:"mass"`           // in vacuum
	MassInAir      float64 `json:"massInAir"`
}
