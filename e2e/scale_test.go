//go:build !js

package e2e

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"

	"plimsoll/internal/browser"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
)

// scaledShip is the bulk carrier's outfit on a plain hull of 10,000 triangles, with 30 slack tanks and 200 weights, all so many times over.
func scaledShip(b *testing.B, scale int) (model.Vessel, model.Condition) {
	b.Helper()
	bulk, err := fleet.Vessel("bulk-carrier")
	if err != nil {
		b.Fatal(err)
	}
	size := bulk.Particulars
	vessel := model.Vessel{
		ID: "scaled", Name: "Scaled training ship", Particulars: size, Lightship: bulk.Lightship, Hull: &model.Shape{},
		Rules: []string{"imo-general", "imo-weather"}, Openings: bulk.Openings, Windage: bulk.Windage, StrengthLimits: bulk.StrengthLimits,
	}
	steps := math.Ceil(50 * math.Sqrt(float64(scale)))
	for i := 0.0; i <= steps; i++ {
		station := model.Station{X: size.Lpp * i / steps}
		half := size.Breadth / 2 * (1 - 0.95*math.Pow(2*i/steps-1, 8))
		for j := 0.0; j <= steps; j++ {
			sin, cos := math.Sincos(math.Pi / 2 * j / steps)
			station.Points = append(station.Points, [2]float64{half * math.Pow(sin, 0.3), size.Depth * (1 - math.Pow(cos*cos, 0.3))})
		}
		vessel.Hull.Stations = append(vessel.Hull.Stations, station)
	}
	condition := model.Condition{Vessel: vessel.ID, Name: "Scaled", WaterDensity: model.SeaWater}
	pairs := 15 * scale
	for i := range 2 * pairs {
		aft, length := size.Lpp*(0.1+0.8*float64(i/2)/float64(pairs)), 0.8*size.Lpp/float64(pairs)
		port := size.Breadth / 2 * float64(i%2-1)
		box := model.Box{Aft: aft, Fwd: aft + length, Port: port, Starboard: port + size.Breadth/2, Top: 2}
		id := fmt.Sprint("T", i)
		vessel.Spaces = append(vessel.Spaces, model.Space{
			ID: id, Name: "Tank " + id, Kind: model.Ballast, Density: model.SeaWater, Shape: &model.Shape{Box: &box, WithinHull: true},
		})
		condition.Loads = append(condition.Loads, model.Load{Space: id, Percent: new(60.0)})
	}
	count := 200 * scale
	for i := range count {
		condition.Weights = append(condition.Weights, model.Weight{
			Name: fmt.Sprint("Unit ", i), Mass: 16000 / float64(count), LCG: size.Lpp * (0.15 + 0.75*float64(i)/float64(count)), VCG: 7,
		})
	}
	return vessel, condition
}

func tempJSON[T any](b testing.TB, write func(T) ([]byte, error), value T) string {
	b.Helper()
	path := filepath.Join(b.TempDir(), "file.json")
	data, err := write(value)
	if err == nil {
		err = os.WriteFile(path, data, 0o644)
	}
	if err != nil {
		b.Fatal(err)
	}
	return path
}

func millisecondsOf(work func()) float64 {
	start := time.Now()
	work()
	return time.Since(start).Seconds() * 1000
}

// costsAt gives what the page spends on a ship of a scale, and on 50 saved conditions of the bulk carrier as many times over.
func costsAt(b *testing.B, address string, scale int) map[string]float64 {
	b.Helper()
	const opener = `#menu input[type="file"]`
	vessel, condition := scaledShip(b, scale)
	vesselFile, conditionFile := tempJSON(b, files.WriteVessel, vessel), tempJSON(b, files.WriteCondition, condition)
	p := browser.Open(b, address+"/#vessel=barge", watchMemory)
	defer p.Close()
	costs := map[string]float64{"open-ms": millisecondsOf(func() {
		p.Upload(opener, vesselFile)
		p.Wait(`document.querySelector('[data-space="T0"]')`)
		p.Upload(opener, conditionFile)
		p.Wait(`document.querySelector('[data-weight="0"]')`)
	})}
	costs["keystroke-ms"] = typing{Field: `[data-weight="0"][data-field="mass"]`, Shown: displacement, From: 100, Count: 60, Pause: 60}.run(p).median()
	costs["MB"] = megabytes(p)

	samples, err := fleet.Samples("bulk-carrier")
	if err != nil {
		b.Fatal(err)
	}
	library := make([]model.Condition, 50*scale)
	for i := range library {
		library[i] = samples[0]
		library[i].Name = fmt.Sprint("Voyage ", i)
	}
	libraryFile := tempJSON(b, files.WriteLibrary, library)
	p.Go(address + "/#vessel=bulk-carrier&view=conditions")
	costs["library-ms"] = millisecondsOf(func() {
		p.Upload(`main input[type="file"]`, libraryFile)
		p.WaitText("main button", fmt.Sprint(len(library), " in all"))
	})
	return costs
}

// BenchmarkScale gives each cost at ten times the usual size, and how many times the usual cost that is.
func BenchmarkScale(b *testing.B) {
	address := serveTimed(b)
	usual, large := costsAt(b, address, 1), costsAt(b, address, 10)
	b.ReportMetric(0, "ns/op")
	for unit, cost := range large {
		b.ReportMetric(cost, unit)
		b.ReportMetric(cost/usual[unit], unit+"-growth")
	}
}
