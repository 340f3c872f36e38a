package tablestest

import (
	"fmt"
	"math"
	"strings"
)

// The box barge whose booklet is written here from closed forms, in metres.
const (
	Length, Breadth, Depth = 80.0, 16.0, 12.0
	density                = 1.025
)

var draughts = []float64{3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7}

// Displacement is the barge's at a draught.
func Displacement(draught float64) float64 { return density * Length * Breadth * draught }

// KMT is the barge's at a draught.
func KMT(draught float64) float64 { return draught/2 + Breadth*Breadth/(12*draught) }

// Hydrostatics is her table on an even keel, as CSV.
func Hydrostatics() string {
	lines := []string{
		"Draught (m),Displacement (t),LCB from AP (m),LCF from AP (m),KB (m),KMT (m),TPC (t/cm),MTC (t.m/cm)",
	}
	for _, t := range draughts {
		lines = append(lines, fmt.Sprintf("%.2f,%.1f,%.2f,%.2[3]f,%.3f,%.3f,%.2f,%.2f",
			t, Displacement(t), Length/2, t/2, KMT(t), Displacement(0.01), density*Breadth*Length*Length/1200))
	}
	return strings.Join(lines, "\n")
}

// CrossCurves are by draught, as CSV, as far as she is wall-sided at every draught.
func CrossCurves() string {
	lines := []string{"Draught (m),0°,5°,10°,15°,20°"}
	for _, t := range draughts {
		line := fmt.Sprintf("%.2f", t)
		for heel := 0.0; heel <= 20; heel += 5 {
			sin, cos := math.Sincos(heel * math.Pi / 180)
			line += fmt.Sprintf(",%.4f", sin*(KMT(t)+(KMT(t)-t/2)*sin*sin/cos/cos/2))
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

// Tank is the table, as CSV, of a box 10 m long, 8 m wide and 4 m deep on the bottom, with its centre at x and y.
func Tank(x, y float64) string {
	lines := []string{"Sounding (m),Volume (m3),LCG from AP (m),TCG (m),VCG (m),Inertia (m4)"}
	for level := 0.0; level <= 4; level++ {
		lines = append(lines, fmt.Sprintf("%.2f,%.1f,%.2f,%.2f,%.2f,426.67", level, 80*level, x, y, level/2))
	}
	return strings.Join(lines, "\n")
}
