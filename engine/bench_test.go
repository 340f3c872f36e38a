package engine

import (
	"testing"

	"plimsoll/internal/shipdata/fleet"
)

// BenchmarkCalculate is all that a keystroke asks of the engine, for each bundled ship's first sample.
func BenchmarkCalculate(b *testing.B) {
	for _, entry := range fleet.List() {
		b.Run(entry.ID, func(b *testing.B) {
			ship := prepareBundled(b, entry.ID)
			samples, err := fleet.Samples(entry.ID)
			if err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for b.Loop() {
				if _, err := ship.Calculate(samples[0]); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkOpen reads and prepares the default ship, as the page does when it starts.
func BenchmarkOpen(b *testing.B) {
	for b.Loop() {
		prepareBundled(b, "bulk-carrier")
	}
}

func prepareBundled(b testing.TB, id string) *Ship {
	b.Helper()
	vessel, err := fleet.Vessel(id)
	if err != nil {
		b.Fatal(err)
	}
	ship, err := Prepare(vessel)
	if err != nil {
		b.Fatal(err)
	}
	return ship
}
