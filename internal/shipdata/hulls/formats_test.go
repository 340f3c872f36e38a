package hulls

import (
	"bytes"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"plimsoll/internal/expect"
)

const bargeOBJ = `# a barge
mtllib barge.mtl
o hull
v 0 -5 0
v 40 -5 0
v 40 5 0
v 0 5 0
v 0 -5 5 1.0
v 40 -5 5
v 40 5 5
v 0 5 5
v 900 900 900
vn 0 0 1
f 1 2 3 4
f 5/1 6/2 7/3 8/4
f 1//1 2//1 \
  6//1 5//1
f -8 -7 -3 -4 # the bow
f 3 4 8 7
f 4 1 5 8
`

// bargeGHS is 100 × 20 × 10 ft as a mirrored half, less a well of 10 × 4 ft to port. It has a tank too.
const bargeGHS = `Barge
P:M
*
BOX
2
-100,3
0,0
10,0
10,10
0, 4
0,0
10,0,KNUCKLE
10,5
10,10
0,0,0
*
WELL
2
0,4
2,0
6,0
6,10
2,10
10,4
6,10
6,0
2,0
2,10
0,0,0
**
HULL.C
0
1
0,0,0
BOX
**
WELL.P
-1
-1
-60,0,0
WELL
***
HULL\the barge
SALT WATER
1
1.025
0,0,0
2
HULL.C
WELL.P
***
FUEL

4
0.87
0,0,0
1
WELL.P
****
`

func TestEachFormOfMeshFile(t *testing.T) {
	text := textSTL(barge(1))
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(text)
	uncounted := binarySTL(barge(1))
	clear(uncounted[80:84])
	for name, data := range map[string][]byte{
		"uncounted STL": uncounted,
		"binary STL":    binarySTL(barge(1)), "text STL": text, "OBJ": []byte(bargeOBJ),
		"capitals":       bytes.ToUpper(text),
		"decimal commas": bytes.ReplaceAll(text, []byte("."), []byte(",")),
		"old line ends":  bytes.ReplaceAll(text, []byte("\n"), []byte("\r")),
		"UTF-16":         wide,
		"marked OBJ":     []byte("\uFEFF" + strings.ReplaceAll(bargeOBJ, "\n", "\r\n")),
	} {
		t.Run(name, func(t *testing.T) {
			expect.Near(t, "volume", below(read(t, data, with(0)), 3).Volume, 1200, 1e-9)
		})
	}
}

func TestGHSComponentsAreAddedAndTakenAway(t *testing.T) {
	const foot = 0.3048
	hull := read(t, []byte(bargeGHS), with(0))
	cut := below(hull, 5*foot)
	expect.Near(t, "volume in ft³", cut.Volume/(foot*foot*foot), 5*(2000-40), 1e-3)
	expect.Near(t, "LCB in ft", cut.Centre().X/foot, (2000*50-40*55)/1960.0, 1e-5)
	expect.Near(t, "TCB in ft", cut.Centre().Y/foot, 40*4/1960.0, 1e-5)
	reports(t, hull, "tanks and sails: 1")

	leaky := strings.Replace(bargeGHS, "-1\n-1\n", "-1\n0.5\n", 1)
	reports(t, read(t, []byte(leaky), with(0)), `"WELL.P", which is only 50% effective`)
}

func TestSpoiltFilesNameThePlace(t *testing.T) {
	stl, binary := string(textSTL(barge(1))), string(binarySTL(barge(1)))
	swap := func(text, from, to string) string { return strings.Replace(text, from, to, 1) }
	for cause, data := range map[string]string{
		"it is cut short":                    binary[:300],
		"triangle 1: a coordinate":           binary[:96] + "\xff\xff\xff\xff" + binary[100:],
		"without “endsolid”":                 stl[:strings.LastIndex(stl, "endsolid")],
		`line 4: "nan" is not a number`:      "solid\nfacet\nouter loop\nvertex nan 0 0\n",
		"line 4: a number is missing":        "solid\nfacet\nouter loop\nvertex 0 0\n",
		`line 2: "faucet normal 0 0 0"`:      swap(stl, "facet", "faucet"),
		"no triangles":                       "solid\nendsolid\n",
		`line 19: there is no vertex "10"`:   swap(bargeOBJ, "f 3 4", "f 3 10"),
		"line 19: a face needs three":        swap(bargeOBJ, "f 3 4 8 7", "f 3 4"),
		"holds no volume":                    "v 0 0 0\nv 40 0 0\nv 0 5 0\nf 1 2 3\n",
		"middle of a record":                 bargeGHS[:strings.Index(bargeGHS, "10,5")],
		`line 41: there is no shape "WELLS"`: swap(bargeGHS, "0\nWELL\n", "0\nWELLS\n"),
		"line 5: 9999 is not a count":        swap(bargeGHS, "BOX\n2", "BOX\n9999"),
		"not in order":                       swap(bargeGHS, "-100,3", "100,3"),
		"export the hull from it":            "ISO-10303-21;\n",
		"no table of offsets":                "draught,displacement\n1,100\n2,200\n",
		"empty":                              "",
	} {
		expect.Error(t, refusal([]byte(data), with(0)), cause)
	}
}
