package working

import "strings"

type need int

const (
	nothingNeeded need = iota
	curveNeeded
	restNeeded
)

// form is how a figure is written, and what fills in its working.
type form struct {
	unit     string
	decimals int
	needs    need
	fill     func(s sheet, step *Step, name, arg string) bool
}

// forms lists every figure. Those without a working of their own only head a table's column.
var forms = map[string]form{}

// The workings themselves read the list, so it cannot be a literal.
func init() {
	add := func(needs need, fill func(sheet, *Step, string, string) bool, unit string, decimals int, names string) {
		for name := range strings.FieldsSeq(names) {
			forms[name] = form{unit, decimals, needs, fill}
		}
	}
	add(nothingNeeded, sheet.given, "m", 2, "lpp")
	add(nothingNeeded, sheet.given, "t", 1, "lightship")
	add(nothingNeeded, sheet.given, "t/m³", 3, "waterDensity bookletDensity")
	add(nothingNeeded, sheet.given, "°", 1, "angle")
	add(nothingNeeded, sheet.freeWeight, "m", 2, "weightLcg weightTcg weightVcg")
	add(nothingNeeded, sheet.weight, "t", 1, "displacement deadweight groundReaction")
	add(nothingNeeded, sheet.weight, "m", 3, "kg lcg tcg")
	add(nothingNeeded, sheet.weight, "t·m", 1,
		"verticalMoment longitudinalMoment transverseMoment freeSurfaceMoment")
	add(nothingNeeded, sheet.weight, "m³", 1, "volume")
	add(nothingNeeded, sheet.load, "t", 1, "load")
	add(nothingNeeded, sheet.load, "m³", 2, "loadVolume")
	add(nothingNeeded, sheet.load, "t/m³", 4, "density")
	add(curveNeeded, sheet.metacentre, "m", 3, "gm gmSolid freeSurfaceCorrection fluidKg trimAllowance")
	add(curveNeeded, sheet.hydrostatic, "m", 3, "kmt kb bm lcb lcf tableDraught startLcb startTrim")
	add(curveNeeded, sheet.hydrostatic, "t", 1, "tableDisplacement")
	add(curveNeeded, sheet.hydrostatic, "m⁴", 0, "waterplaneInertia")
	add(curveNeeded, sheet.hydrostatic, "t·m/cm", 2, "mtc")
	add(restNeeded, sheet.attitude, "m", 3, "draughtAft draughtMid draughtFwd trimByStern extraTrim")
	add(restNeeded, sheet.attitude, "°", 1, "heel lollAngle")
	add(curveNeeded, sheet.lever, "m", 3, "gz kn liquidLever")
	add(curveNeeded, sheet.immersion, "°", 1, "floodingAngle deckEdgeAngle")
	add(restNeeded, sheet.landmark, "m", 3, "maxGz")
	add(restNeeded, sheet.landmark, "°", 1, "maxGzAngle vanishingAngle range")
	add(restNeeded, sheet.landmark, "m·rad", 4, "areaTo30 areaTo40 area30To40")
	add(restNeeded, sheet.weather, "°", 1, "windHeel rollAngle")
	add(restNeeded, sheet.weather, "s", 1, "rollPeriod")

	heading := func(sheet, *Step, string, string) bool { return false }
	add(nothingNeeded, heading, "t", 1, "mass")
	add(nothingNeeded, heading, "m", 3, "vcg sounding height draught y z")
	add(nothingNeeded, heading, "m²", 1, "waterplaneArea")
	add(nothingNeeded, heading, "m⁴", 1, "inertia")
	add(nothingNeeded, heading, "m·rad", 4, "areaSoFar")
	add(nothingNeeded, heading, "", 4, "share")
}
