package fleettest

import (
	"fmt"
	"math"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/slots"
)

// LargeContainerShip is a real ship's slots on an invented hull, with as many tanks as the bulk carrier, the first
// of which is T0. Her stacks are filled from below with so many boxes.
func LargeContainerShip(t testing.TB, boxes int) (model.Vessel, model.Condition) {
	t.Helper()
	profile, _, err := slots.ReadOVD(t.Context(), reference.Read(t, "containers/profile-ovd.json"))
	if err != nil {
		t.Fatal(err)
	}
	const lpp, breadth, depth, tanks = 352, 51, 29, 34
	v := model.Vessel{
		ID: "large", Name: "Large training container ship", Type: "container ship", Hull: &model.Shape{},
		Particulars: model.Particulars{Lpp: lpp, Loa: 366, Breadth: breadth, Depth: depth, SummerDraught: 15.5},
		Lightship: model.Lightship{
			Mass: 43_000, LCG: lpp / 2, VCG: 17, Distribution: []model.MassBlock{{Fwd: lpp, Mass: 43_000}},
		},
		Rules:    []string{"imo-general", "imo-weather"},
		Openings: []model.Opening{{Name: "Vent S", X: 70, Y: 12, Z: 40}, {Name: "Vent P", X: 70, Y: -12, Z: 40}},
		Windage:  []model.WindagePart{{Name: "House", Outline: [][2]float64{{220, 29}, {232, 29}, {232, 66}, {220, 66}}}},
		StrengthLimits: &model.StrengthLimits{Sea: []model.StrengthLimit{
			{X: 0, ShearMin: -2e5, ShearMax: 2e5, BendingMin: -6e6, BendingMax: 9e6},
			{X: lpp, ShearMin: -2e5, ShearMax: 2e5, BendingMin: -6e6, BendingMax: 9e6},
		}},
		RuleData:        model.RuleData{Limits: &model.OwnLimits{MaximumGM: 12}},
		ContainerStacks: profile.Stacks, ContainerCentre: profile.Centre,
		Bridge: &model.Bridge{Eye: model.Place{X: 230, Z: 64}, Bow: model.Edge{X: 360, Z: 33}},
	}
	const stations, points = 30.0, 14.0
	for i := 0.0; i <= stations; i++ {
		station, half := model.Station{X: lpp * i / stations}, breadth/2.0*(1-0.95*math.Pow(2*i/stations-1, 4))
		for j := 0.0; j <= points; j++ {
			sin, cos := math.Sincos(math.Pi / 2 * j / points)
			station.Points = append(station.Points, [2]float64{half * math.Pow(sin, 0.2), depth * (1 - math.Pow(cos*cos, 0.2))})
		}
		v.Hull.Stations = append(v.Hull.Stations, station)
	}
	c := model.Condition{Vessel: v.ID, Name: "Large stow", WaterDensity: model.SeaWater}
	for i := range tanks {
		aft, port := 40+16*float64(i/2), 20*float64(i%2-1)
		box, id := model.Box{Aft: aft, Fwd: aft + 16, Port: port, Starboard: port + 20, Top: 4}, fmt.Sprint("T", i)
		v.Spaces = append(v.Spaces, model.Space{
			ID: id, Name: "Tank " + id, Kind: model.Ballast, Density: model.SeaWater,
			Shape: &model.Shape{Box: &box, WithinHull: true},
		})
		load := model.Load{Space: id, Percent: new(100.0)}
		if i < 10 {
			load.Percent = new(60.0)
		}
		c.Loads = append(c.Loads, load)
	}
	if c.Containers = stowed(v.ContainerStacks, boxes); len(c.Containers) != boxes {
		t.Fatalf("she has room for only %d boxes", len(c.Containers))
	}
	return v, c
}

func stowed(stacks []model.ContainerStack, count int) (boxes []model.Container) {
	const mostTiers = 12
	for level := range mostTiers {
		for _, s := range stacks {
			if tier := s.LowestTier + 2*level; s.Length == 20 && tier <= s.HighestTier && len(boxes) < count {
				id := fmt.Sprint("PLMU", 100_000+len(boxes))
				digit, _ := stowage.CheckDigit(id)
				boxes = append(boxes, model.Container{
					Bay: s.Bay, Row: s.Row, Tier: tier, Type: "22G1", Mass: float64(140-9*level+len(boxes)%9) / 10,
					ID: fmt.Sprint(id, digit), LoadPort: "CNSHA", DischargePort: []string{"NLRTM", "DEHAM", "GBFXT"}[s.Bay%3],
					Verified: true,
				})
			}
		}
	}
	return boxes
}
