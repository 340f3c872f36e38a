package model

// CargoQuestion asks how much cargo she can lift, and where it goes. She loads in the condition's own water and zone.
type CargoQuestion struct {
	// MaxDraught holds at either perpendicular.
	MaxDraught *float64 `json:"maxDraught,omitempty"`
	// Mass is a fixed quantity. Without it, the plan is for the most that she can lift.
	Mass *float64 `json:"mass,omitempty"`
	// Cargo is its kind. If it is left out it is liquid in a tanker, grain in a ship that has grain aboard, or bulk.
	Cargo Cargo `json:"cargo,omitempty"`
	// Parcels take the place of the stowage factor, the mass and the kind. No two share a space.
	Parcels []Parcel `json:"parcels,omitempty"`
	// TrimWith names the two spaces that take the last pours. All that is aboard then stays, and a mass is what is added.
	TrimWith []string `json:"trimWith,omitempty"`
	// KeepBallast leaves every ballast tank as it is.
	KeepBallast bool `json:"keepBallast,omitempty"`

	// Without DaysAtSea she arrives with a tenth of her fuel and water, as the rules assume.
	DaysAtSea *float64     `json:"daysAtSea,omitempty"`
	DailyUse  *DailyUse    `json:"dailyUse,omitempty"`
	Arrival   *ArrivalPort `json:"arrival,omitempty"`
	// TrimOnArrival says that the trim wanted is that on arrival, and not on leaving.
	TrimOnArrival bool `json:"trimOnArrival,omitempty"`
}

// Parcel is one lot or grade of a cargo. It has a stowage factor in m³/t or a density in t/m³.
type Parcel struct {
	Name          string   `json:"name,omitempty"`
	Cargo         Cargo    `json:"cargo,omitempty"`
	StowageFactor *float64 `json:"stowageFactor,omitempty"`
	Density       *float64 `json:"density,omitempty"`
	// Mass is a fixed quantity. Without it, she takes as much as she can.
	Mass *float64 `json:"mass,omitempty"`
	// Spaces are those that it may use; all, if it is left out.
	Spaces []string `json:"spaces,omitempty"`
}

// DailyUse is the tonnes that she uses in a day at sea.
type DailyUse struct {
	Fuel       *float64 `json:"fuel,omitempty"`
	Diesel     *float64 `json:"diesel,omitempty"`
	FreshWater *float64 `json:"freshWater,omitempty"`
}

// ArrivalPort is where a cargo is landed. Its zone and its water are those of the condition, unless they are given.
type ArrivalPort struct {
	LoadLine LoadLineMark `json:"loadLine,omitempty"`
	// ZoneAfterDays is when she enters that zone; on arrival, if it is left out.
	ZoneAfterDays *float64 `json:"zoneAfterDays,omitempty"`
	WaterDensity  *float64 `json:"waterDensity,omitempty"`
	// MaxDraught holds at either perpendicular.
	MaxDraught *float64 `json:"maxDraught,omitempty"`
}
