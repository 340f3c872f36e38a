package headers

import (
	"slices"
	"strings"
	"sync"
)

// Dimension is what a unit measures.
type Dimension int

// The dimensions.
const (
	Unitless Dimension = iota
	OfLength
	OfArea
	OfVolume
	OfInertia
	OfMass
	OfMoment
	OfDensity
	OfStowage
	OfImmersion
	OfTrimming
	OfAngle
	OfShare
)

// Unit converts to metres, tonnes and degrees.
type Unit struct {
	Symbol    string
	Dimension Dimension
	Factor    float64
}

const (
	foot    = 0.3048
	longTon = 1.0160469088
	gravity = 9.81
)

var units = sync.OnceValue(func() Glossary[Unit] {
	return Glossary[Unit]{}.
		Add(Unit{"m", OfLength, 1}, "m|metre|metres|meter|meters|mtr|米").
		Add(Unit{"dm", OfLength, 0.1}, "dm|дм|分米").
		Add(Unit{"cm", OfLength, 0.01}, "cm|centimetres|centimeters|厘米").
		Add(Unit{"mm", OfLength, 0.001}, "mm|millimetres|millimeters|毫米").
		Add(Unit{"ft", OfLength, foot}, "ft|feet|英尺").
		Add(Unit{"in", OfLength, foot / 12}, "inch|inches").
		Add(Unit{"m²", OfArea, 1}, "m2|sq m|кв м|平方米|米2").
		Add(Unit{"ft²", OfArea, foot * foot}, "ft2|sq ft").
		Add(Unit{"m³", OfVolume, 1}, "m3|cu m|cub m|cbm|куб м|立方米|米3").
		Add(Unit{"L", OfVolume, 0.001}, "l|ltr|litre|litres|liter|liters|л|升").
		Add(Unit{"ft³", OfVolume, foot * foot * foot}, "ft3|cu ft").
		Add(Unit{"bbl", OfVolume, 0.158987294928}, "bbl|bbls|barrels").
		Add(Unit{"US gal", OfVolume, 0.003785411784}, "us gal|gal|gallons").
		Add(Unit{"m⁴", OfInertia, 1}, "m4|米4").
		Add(Unit{"ft⁴", OfInertia, foot * foot * foot * foot}, "ft4").
		Add(Unit{"t", OfMass, 1}, "t|mt|ton|tons|tonne|tonnes|metric tons|тонн|吨").
		Add(Unit{"kg", OfMass, 0.001}, "kg|kgs|кг|千克|公斤").
		Add(Unit{"kt", OfMass, 1000}, "kt|1000 t|x1000 t|103 t|1000 tonnes|тыс т|千吨").
		Add(Unit{"LT", OfMass, longTon}, "lt|long tons|long ton|ltons").
		Add(Unit{"short tons", OfMass, 0.90718474}, "short tons|short ton|stons").
		Add(Unit{"lb", OfMass, 0.00045359237}, "lb|lbs").
		Add(Unit{"t·m", OfMoment, 1}, "t m|mt m|m mt|ton m|tons m|tonne m|tonnes m|тс м|吨米|吨 m").
		Add(Unit{"kN·m", OfMoment, 1 / gravity}, "kn m|кн м|千牛米").
		Add(Unit{"MN·m", OfMoment, 1000 / gravity}, "mn m").
		Add(Unit{"kg·m", OfMoment, 0.001}, "kg m|kgf m|кг м").
		Add(Unit{"LT·ft", OfMoment, longTon * foot}, "lt ft|ft lt|ft tons|ft ton|foot tons|tons ft|ton ft").
		Add(Unit{"t/m³", OfDensity, 1}, "t m3|mt m3|g cm3|kg l|吨 立方米").
		Add(Unit{"kg/m³", OfDensity, 0.001}, "kg m3|кг м3").
		Add(Unit{"m³/t", OfStowage, 1}, "m3 t|m3 mt|立方米 吨").
		Add(Unit{"ft³/LT", OfStowage, foot * foot * foot / longTon}, "ft3 lt|cu ft lt").
		Add(Unit{"ft³/t", OfStowage, foot * foot * foot}, "ft3 t|cu ft t|ft3 mt|cu ft mt").
		Add(Unit{"t/cm", OfImmersion, 1}, "t cm|mt cm|tonne cm|tonnes cm|吨 厘米").
		Add(Unit{"LT/in", OfImmersion, longTon / 2.54}, "lt in|lt inch").
		Add(Unit{"LT·ft/in", OfTrimming, longTon * foot / 2.54}, "lt ft in|ft lt in").
		Add(Unit{"t·m/cm", OfTrimming, 1}, "t m cm|mt m cm|tonne m cm|tonnes m cm|тс м см|吨米 厘米").
		Add(Unit{"t·m/m", OfTrimming, 0.01}, "t m m|tonne m m").
		Add(Unit{"kN·m/cm", OfTrimming, 1 / gravity}, "kn m cm|кн м см").
		Add(Unit{"°", OfAngle, 1}, "deg|degs|degree|degrees|град|градусы|градусов|度").
		Add(Unit{"rad", OfAngle, 57.29577951308232}, "rad|radians").
		Add(Unit{"fraction", OfShare, 100}, "fraction").
		Add(Unit{"%", OfShare, 1}, "%|pct")
})

// implied corrects the unit of a heading whose words say more than its symbols do.
func implied(q Quantity, text string, written Unit) Unit {
	if written.Symbol == "mm" && slices.Contains(tokens(text), "m") && !slices.Contains(tokens(text), "mm") &&
		!strings.Contains(strings.ToLower(text), "m.m") {
		return units()["m"] // metres, said twice
	}
	if written.Factor == 0 && q.Dimension() == OfLength && strings.HasSuffix(strings.Trim(text, ".)]"), "(in") {
		return units()["inch"]
	}
	if q == MTC {
		name := text[:strings.IndexAny(text+"(", "([（")]
		perMetre, _ := (Glossary[bool]{}).Add(false, "1 m t").
			Add(true, "1 m|mct1m|mtc1m|1 metre|1 meter|one metre|one meter|per metre|per meter|每米").Find(name)
		if perMetre {
			return units()["tmm"]
		}
	}
	if written.Symbol == "kg·m" && q.Dimension() == OfLength {
		return units()["m"] // the KG of "VCG (KG) m" is no kilogram
	}
	// Only its case tells a kilonewton from a lever.
	if q.Dimension() == OfMass && written.Factor == 0 &&
		(strings.Contains(text, "kN") || strings.Contains(text, "кН") || strings.Contains(text, "千牛")) {
		return Unit{"kN", OfMass, 1 / gravity}
	}
	return written
}

// UnitOf reads a text that is a unit and no more.
func UnitOf(text string) (Unit, bool) { return units().Whole(text) }

// IsUnit reports such a text.
func IsUnit(text string) bool { return units()[Key(text)].Factor != 0 }

// Choices lists the units that a column of one dimension is commonly in, the project's own first.
func (d Dimension) Choices() []Unit {
	var choices []Unit
	for symbol := range strings.FieldsSeq(map[Dimension]string{
		OfLength: "m cm mm ft", OfArea: "m2 ft2", OfVolume: "m3 l ft3 bbl", OfInertia: "m4 ft4", OfMass: "t kg lt",
		OfMoment: "tm knm", OfDensity: "tm3 kgm3", OfStowage: "m3t ft3t ft3lt",
		OfTrimming: "tmcm tmm knmcm", OfShare: "% fraction",
		OfImmersion: "tcm ltin", OfAngle: "deg rad",
	}[d]) {
		choices = append(choices, units()[symbol])
	}
	return choices
}

// Plain spells the unit's symbol in what any keyboard has, as "t/m3".
func (u Unit) Plain() string { return strings.ReplaceAll(strings.Map(narrow, u.Symbol), "·", ".") }

// UnitIn finds a unit anywhere in a text.
func UnitIn(text string) (Unit, bool) { return units().Find(text) }
