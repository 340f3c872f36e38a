package slips

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/words"
)

// bounds are the least and the most that a figure can be.
type bounds struct{ low, high float64 }

var unbounded = bounds{math.Inf(-1), math.Inf(1)}

func (b bounds) hold(value float64) bool { return b.low <= value && value <= b.high }

// ifGiven lets through the zero of a figure that was left out.
func (b bounds) ifGiven(value float64) (float64, bounds) {
	if value == 0 {
		return 0, unbounded
	}
	return value, b
}

// farFrom reports a figure that no unusual design explains: four times the most, or a quarter of the least.
func (b bounds) farFrom(value float64) bool {
	const times = 4
	if b.low > 0 {
		return value < b.low/times || value > b.high*times
	}
	return math.Abs(value) > times*max(-b.low, b.high)
}

// quantity is what a figure measures.
type quantity struct {
	name words.Message
	unit string
}

func metres(name words.Message) quantity { return quantity{name, "m"} }

// position is an x, whose unit is said with its datum.
func position(name words.Message) quantity { return quantity{name, positionUnit} }

const positionUnit = "x"

var (
	height  = metres(words.M("slip.name.height"))
	along   = position(words.M("slip.name.along"))
	athwart = metres(words.M("slip.name.athwart"))
	mass    = quantity{words.M("slip.name.mass"), "t"}
	area    = quantity{words.M("slip.name.area"), "m²"}
	density = quantity{words.M("slip.name.density"), "t/m³"}
	draught = metres(words.M("slip.name.draught"))
)

// mistake is a slip that multiplies a figure.
type mistake struct {
	factor float64
	guess  words.Message
}

const feet = 1 / 0.3048

// mistakes are those of each unit, the likeliest first.
var mistakes = map[string][]mistake{
	"m": {
		{100, words.M("slip.guess.centimetres")}, {1000, words.M("slip.guess.millimetres")},
		{feet, words.M("slip.guess.feet")},
	},
	"t":    {{1000, words.M("slip.guess.kilograms")}},
	"t/m³": {{1000, words.M("slip.guess.kilograms")}},
	"m³/t": {{feet * feet * feet, words.M("slip.guess.cubic-feet")}},
	"m/s":  {{1 / model.Knot, words.M("slip.guess.knots")}},
	"kN":   {{1000, words.M("slip.guess.newtons")}, {1 / model.Gravity, words.M("slip.guess.tonnes-force")}},
	"kN·m": {{1000, words.M("slip.guess.newtons")}, {1 / model.Gravity, words.M("slip.guess.tonnes-force")}},
}

// guess is the slip that would bring a figure within its bounds.
func (q quantity) guess(value float64, b bounds) words.Message {
	if q.unit == positionUnit {
		q.unit = "m"
	}
	switch {
	case value == 0:
		return words.M("slip.guess.left-out")
	case value < 0 && b.hold(-value):
		return words.M("slip.guess.sign")
	}
	for _, m := range mistakes[q.unit] {
		// Bounds that reach down to nothing would hold any length that is divided enough.
		if meant := value / m.factor; b.hold(meant) && (q.unit != "m" || math.Abs(meant) > b.high/30) {
			return m.guess
		}
	}
	if b.hold(value*10) || b.hold(value/10) {
		return words.M("slip.guess.point")
	}
	return words.Message{}
}

// finding says how a figure lies outside its bounds. It has no place yet.
func (q quantity) finding(value float64, b bounds) Finding {
	cause := words.M("slip.too-great", q.name, q.text(value, 5), q.text(b.high, 3))
	if value < b.low {
		cause = words.M("slip.too-small", q.name, q.text(value, 5), q.text(b.low, 3))
	}
	if q.unit == positionUnit {
		return q.misplaced(value, b, cause.Key)
	}
	return Finding{Cause: cause, Guess: q.guess(value, b), Impossible: b.farFrom(value), Row: -1, figures: value}
}

// misplaced is finding for a position. Its mark is tied to the plain key, however it is worded.
func (q quantity) misplaced(x float64, b bounds, key string) Finding {
	cause := words.M("slip.too-far-forward", q.name, ruler.At(x, 2), ruler.At(b.high, 1))
	if x < b.low {
		cause = words.M("slip.too-far-aft", q.name, ruler.At(x, 2), ruler.At(b.low, 1))
	}
	return Finding{Cause: cause, Guess: q.guess(x, b), Impossible: b.farFrom(x), Row: -1, figures: x, markedAs: key}
}

// text writes a figure to so many digits, with its unit.
func (q quantity) text(value float64, digits int) string {
	rounded := numeric.Significant(value, digits)
	if q.unit == "" || q.unit == "°" || q.unit == "%" {
		return words.Fixed(rounded, -1) + q.unit
	}
	return words.Fixed(rounded, -1) + " " + q.unit
}

// part gathers the findings in one named thing, such as an opening.
type part struct {
	name  words.Message
	path  string
	found []Finding
}

func named(name string) words.Message { return words.M("%s", name) }

// bound reports whether a figure is within its bounds, and makes a finding if not. The field is such as ".z".
func (p *part) bound(field string, q quantity, value float64, b bounds) bool {
	if !b.hold(value) {
		p.add(field, q.finding(value, b))
	}
	return b.hold(value)
}

// boundIfGiven is bound for a figure that is zero when left out.
func (p *part) boundIfGiven(field string, q quantity, value float64, b bounds) bool {
	return value == 0 || p.bound(field, q, value, b)
}

func (p *part) add(field string, f Finding) {
	f.Where, f.Path, f.Row = p.name, p.path+field, -1
	p.found = append(p.found, f)
}

// size gives the room that a ship of her main dimensions can take up.
type size struct{ model.Particulars }

// lengthwise allows for her overhangs.
func (s size) lengthwise() bounds {
	overhang := max(0.12*s.Lpp, min(s.Loa-s.Lpp, 0.5*s.Lpp))
	return bounds{-overhang, s.Lpp + overhang}
}

// sideways allows for sponsons and bridge wings.
func (s size) sideways() bounds { return bounds{-0.65 * s.Breadth, 0.65 * s.Breadth} }

// houseTop is as high as hull, houses and openings go. Unless she is a boat, her depth in feet is more.
func (s size) houseTop() float64 { return s.Depth + max(5, min(s.Breadth, 2*s.Depth)) }

// mastTop is as high as anything of hers goes.
func (s size) mastTop() float64 { return s.Depth + 2*s.Breadth + 10 }

// aboveWater is from her summer waterline up to some height.
func (s size) aboveWater(top float64) bounds { return bounds{min(s.SummerDraught, s.Depth), top} }

// block is the volume of the box round her.
func (s size) block() float64 { return s.Lpp * s.Breadth * s.Depth }

func cube(x float64) float64 { return x * x * x }
