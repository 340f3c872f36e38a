package hulls

import (
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/expect"
)

// wedge is 20 m long and 2 m deep, of V sections, 6 m wide over her after half and pointed at the bow: 60 + 30 m³.
const wedge = `station,WL 0,WL 1000,WL 2000
0,0,1500,3000
5,0,1500,3000
10,0,0,0
`

func TestEachFormOfOffsets(t *testing.T) {
	for name, text := range map[string]string{
		"by stations":            wedge,
		"with a title":           "Offsets in mm\n\n" + wedge + "\nTo the moulded line\n",
		"from the bow down":      "Stn\tbase\t1000\t2000\nFP\t0\t0\t0\n9 1/2\t0\t150\t300\n5\t0\t1500\t3000\nAP\t0\t1500\t3000\n",
		"by x":                   "x (m);0 m;1,0 m;2,0 m\n0;0;1,5;3\n10;0;1,5;3\n20;0;0;0\n",
		"from midship":           "x,0,1,2\n-10,0,1.5,3\n0,0,1.5,3\n10,0,0,0\n",
		"mixed units":            "station,0 m,1 m,2 m\n0,0,1500,3000\n5,0,1500,3000\n10,0,0,0\n",
		"on its side":            "waterline,St 0,St 5,St 10\n2000,3000,3000,0\n1000,1500,1500,0\n0,0,0,0\n",
		"as points":              "x,y,z\n0,0,0\n0,3,2\n10,3,2\n10,0,0\n20,0,0\n20,0,2\n",
		"with a deck":            "station,500,1000,deck half-breadth,deck height,keel height\n0,750,1500,3000,2000,\n5,750,1500,3000,2000,\n10,0,0,0,2000,0\n",
		"two rows of headings":   "station,half-breadths\n,0,1000,2000\n" + strings.SplitN(wedge, "\n", 2)[1],
		"with more than is read": "station,0,1000,2000,diagonal 1,deck height at centre\n0,0,,3000,900,2500\n5,0,1500,3000,900,2500\n10,0,0,0,0,2500\nTotal,0,1500,6000,1800,7500\n",
		"in Chinese":             "站号,基线,1000水线,2000水线\n" + strings.SplitN(wedge, "\n", 2)[1],
		"in Russian":             "Шпангоут,ОП,ВЛ 1000,ВЛ 2000\n" + strings.SplitN(wedge, "\n", 2)[1],
	} {
		t.Run(name, func(t *testing.T) {
			o := with(20)
			o.Particulars.Breadth = 6
			cut := below(read(t, []byte(text), o), 3)
			expect.Near(t, "volume", cut.Volume, 90, 1e-6)
			expect.Near(t, "LCB", cut.Centre().X, (60*5+30*(10+10.0/3))/90, 0.1)
		})
	}
}

func TestOffsetsOfAWigleyHull(t *testing.T) {
	text := "station"
	for k := 0.0; k <= 10; k++ {
		text += fmt.Sprintf(",%.1f m", 0.6*k)
	}
	for i := 0.0; i <= 20; i++ {
		text += fmt.Sprintf("\n%g", i)
		for k := 0.0; k <= 10; k++ {
			text += fmt.Sprintf(",%.5f", 5*(1-square(i/10-1))*(1-square(k/10-1)))
		}
	}
	// Chords lose 1/n² of a parabolic arch in n intervals: 20 along her, and 20 round a whole section.
	expect.Near(t, "volume", below(read(t, []byte(text), with(100)), 7).Volume, 4.0/9*100*10*6*square(1-1.0/400), 0.01)
}

func TestOffsetsAskWhatTheyDoNotSay(t *testing.T) {
	asks(t, []byte(wedge), with(0, "unit=mm"), "lpp")
	asks(t, []byte(wedge), with(0), "unit")
	asks(t, []byte(strings.Replace(wedge, "10,0", "7,0", 1)), with(20), "station-step")
	asks(t, []byte(strings.ReplaceAll(wedge, "000,WL 2000", ",WL 2")), with(20), "waterline-step")
	asks(t, []byte("station;0;1;2\n0;0;1,500;3,000\n10;0;1,500;3,000\n"), with(20), "decimal")

	fromBow := []byte("station,0,1000,2000\n0,0,0,0\n5,0,1500,3000\n10,0,1500,3000\n")
	asks(t, fromBow, with(20), "forward")
	expect.Near(t, "LCB", below(read(t, fromBow, with(20, "forward=x-")), 3).Centre().X, 7.78, 0.1)

	withTransom := []byte(wedge + "transom,0,1500,3000\n")
	expect.Near(t, "left out", below(read(t, withTransom, with(20)), 3).Volume, 90, 1e-6)
	expect.Near(t, "placed", below(read(t, withTransom, with(20, "transom=-1.5")), 3).Volume, 99, 1e-6)
}

func TestSpoiltOffsetsNameThePlace(t *testing.T) {
	for cause, text := range map[string]string{
		`row 3, under "WL 1000": "15OO0"`: strings.Replace(wedge, "5,0,1500", "5,0,15OO0", 1),
		`row 2, under "WL 2000": "-3000"`: strings.Replace(wedge, "3000", "-3000", 1),
		"not in order of height":          "station,0,1000,2000,1500\n0,0,1500,3000,1000\n",
		"same waterline":                  strings.Replace(wedge, "2000", "1000", 1),
		"two stations or more":            "station,0,1000\n0,0,1500\n",
		"row 3: a point needs both":       "x,y,z\n0,0,0\n0,3,\n",
	} {
		expect.Error(t, refusal([]byte(text), with(20)), cause)
	}
}
