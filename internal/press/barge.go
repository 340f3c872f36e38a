//go:build !js

package press

import (
	"fmt"
	"math"
	"strings"

	"plimsoll/internal/shipdata/tables/tablestest"
)

// Rows parts comma-separated text into cells.
func Rows(text string) (rows [][]string) {
	for line := range strings.SplitSeq(text, "\n") {
		rows = append(rows, strings.Split(line, ","))
	}
	return rows
}

// Barge is the whole booklet of the box in package tablestest, as HTML. Its two conditions are worked by hand: she
// floats level at 5 m with a half-full tank, and at 6 m with it full.
func (l Layout) Barge() string {
	const inertia = 10 * 8 * 8 * 8 / 12.0
	table := func(name, text string) string { return l.sections(Sheet{name, Rows(text)}) }
	condition := func(name string, draught, ballast, stone, moment float64) string {
		mass, depth := tablestest.Displacement(draught), ballast/1.025/80
		kg := (5248*5 + ballast*depth/2 + stone*6) / mass
		gm, bm := tablestest.KMT(draught)-kg-moment/mass, tablestest.KMT(draught)-draught/2
		levers := "Heel (deg),5,10,15,20\nGZ (m)"
		for heel := 5.0; heel <= 20; heel += 5 {
			sin, cos := math.Sincos(heel * math.Pi / 180)
			levers += fmt.Sprintf(",%.3f", sin*(gm+bm*sin*sin/cos/cos/2))
		}
		return table(
			name,
			fmt.Sprintf("Item,Weight (t),LCG (m),TCG (m),VCG (m),FSM (t.m)\nLightship,5248.0,40.000,0.000,5.000,0.0\n"+
				"No. 1 Ballast,%.1f,40.000,0.000,%.3f,%.1f\nStone,%.1f,40.000,0.000,6.000,0.0\nTotal,%.1f,40.000,0.000,%.3f,%.1[3]f",
				ballast, depth/2, moment, stone, mass, kg),
		) +
			fmt.Sprintf(
				`<table><tr><td>Displacement<td>%.1f<td>t<td>KMT<td>%.3f<td>m<tr><td>Draught aft<td>%.3f<td>m<td>KG<td>%.3f<td>m
			<tr><td>Draught forward<td>%.3[3]f<td>m<td>GM corrected<td>%.3[5]f<td>m<tr><td>Trim<td>0.000<td>m<td>Water density<td>1.025<td>t/m³</table>`,
				mass,
				tablestest.KMT(draught),
				draught,
				kg,
				gm,
			) + l.table(
			Rows(levers),
		)
	}
	const turn = `<div style="break-before:page"></div>`
	return l.HTML() + `<h1>Trim and Stability Booklet</h1><h2>M/V Box</h2><p>Approved 03.05.2019` + turn +
		`<h2>1. Principal particulars</h2><table><tr><td>Length overall<td>80.00 m<tr><td>Length between perpendiculars<td>80.00 m
		<tr><td>Breadth, moulded<td>16.00 m<tr><td>Depth to main deck<td>12.00 m<tr><td>Depth of hold<td>10.50 m<tr><td>Summer draught<td>7.00 m</table>
		<h2>2. Lightship</h2><p>Weight: 5,248.0 t<p>LCG: 40.000 m from AP<p>VCG: 5.000 m above base` + turn +
		table(
			"3. Hydrostatics",
			tablestest.Hydrostatics(),
		) + table("4. Cross curves", tablestest.CrossCurves()) + turn +
		table(
			"5.1 Sounding table: No. 1 Ballast",
			tablestest.Tank(40, 0),
		) + table("5.2 Sounding table: No. 2 Fuel oil", tablestest.Tank(20, 0)) + turn +
		table("6. Maximum KG", "Draught (m),KG (m)\n3.00,8.40\n5.00,6.60\n7.00,6.35") +
		table("7. Flooding angles", "Draught (m),Angle (deg)\n3.00,48.4\n5.00,41.2\n7.00,32.0") + turn +
		condition(
			"Condition 1: Departure",
			5,
			164,
			1148,
			1.025*inertia,
		) + turn + condition("Condition 2: Arrival", 6, 328, 2296, 0) + turn +
		table("9. Anchor cable", "Shackle,Length (m),Proof load (kN)\n1,27.5,981.0\n2,55.0,981.0\n3,82.5,981.0")
}
