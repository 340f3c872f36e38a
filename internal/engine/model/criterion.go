package model

import (
	"math"

	"plimsoll/internal/words"
)

// Limits is the rule set of the load line and tank capacity, which always apply.
const Limits = "limits"

// LoadLine is the id of the criterion on her marks.
const LoadLine = "load-line"

// LoadLineGrace is the metres by which that criterion lets her lie deeper than her mark.
const LoadLineGrace = 0.005

// Unit is what a criterion is measured in.
type Unit string

// The units of criteria.
const (
	Metres          Unit = "m"
	Degrees         Unit = "deg"
	MetreRadians    Unit = "m·rad"
	Percent         Unit = "%"
	MetresPerSecond Unit = "m/s"
	Ratio           Unit = "ratio"
	Tonnes          Unit = "t"
)

// Symbol is what follows a figure.
func (u Unit) Symbol() string {
	switch u {
	case Degrees:
		return "°"
	case Ratio:
		return ""
	}
	return string(u)
}

// Decimals is how many a figure always has.
func (u Unit) Decimals() int {
	switch u {
	case Degrees, Percent, MetresPerSecond:
		return 1
	case Ratio:
		return 2
	case Tonnes:
		return 0
	}
	return 3
}

// Format writes a value with the unit's decimals and its symbol.
func (u Unit) Format(value float64) string { return u.format(value, u.Decimals()) }

func (u Unit) format(value float64, decimals int) string {
	return u.after(words.Fixed(value, decimals))
}

func (u Unit) after(digits string) string {
	if u == Degrees || u == Percent || u == Ratio {
		return digits + u.Symbol()
	}
	return digits + " " + u.Symbol()
}

// Bound says on which side of the required value a pass lies.
type Bound string

// The two bounds.
const (
	AtLeast Bound = "min"
	AtMost  Bound = "max"
)

// Criterion is one requirement and how the loading meets it.
type Criterion struct {
	ID       string        `json:"id"` // unique within a result
	RuleSet  string        `json:"ruleSet"`
	Area     CheckArea     `json:"area"`
	Name     words.Message `json:"name"`
	Clause   string        `json:"clause"`
	Bound    Bound         `json:"bound"`
	Required Figure        `json:"required,omitzero"`
	Actual   Figure        `json:"actual,omitzero"`
	Unit     Unit          `json:"unit"`
	// Over says that her curve ends before the true value, so the actual one and the margin are only bounds.
	Over bool `json:"over,omitempty"`
	// Margin is the reserve as a share of the required value: 0.18 is +18%, and below zero fails.
	Margin Figure `json:"margin,omitzero"`
	Status Status `json:"status"`
	// Reason says why there is no figure, and names any field that is missing.
	Reason words.Message `json:"reason,omitzero"`
	// Caveat says that the verdict rests on a reconstructed chart or an unverified figure.
	Caveat words.Message `json:"caveat,omitzero"`

	// SeaOnly says that it does not apply in harbour, where it only tells whether she could sail.
	SeaOnly bool `json:"-"`

	// WorstMargin is the margin with all that is not known at its worst, where that is less.
	WorstMargin Figure `json:"-"`

	Working      []words.Message `json:"-"` // the formulas with this loading's numbers
	Construction Construction    `json:"-"`
	// MoreDecimals are for a rule that states its limit more finely than its unit is shown.
	MoreDecimals int `json:"-"`
}

// Decimals is how many its required and actual values have. One that only just fails has more, so that it does not
// read the same as its limit.
func (c Criterion) Decimals() int {
	const mostAdded = 6
	usual := c.Unit.Decimals() + c.MoreDecimals
	if c.Status != Fail || !c.Actual.Known || !c.Required.Known {
		return usual
	}
	for decimals := usual; decimals <= usual+mostAdded; decimals++ {
		if words.Fixed(c.Actual.Value, decimals) != words.Fixed(c.Required.Value, decimals) {
			return decimals
		}
	}
	return usual // it is at a limit that must be exceeded
}

// Format writes one of its values, with its decimals and its unit.
func (c Criterion) Format(value float64) string { return c.Unit.format(value, c.Decimals()) }

// Side is the sign of heel towards one side.
type Side float64

// The two sides.
const (
	Starboard Side = 1
	Port      Side = -1
)

// Construction is what explains a criterion on the plots. Its angles and
// levers are as seen from its side: both are positive towards it.
type Construction struct {
	Side   Side // zero where the criterion has nothing to draw
	Lines  []Line
	Areas  []Area
	Angles []Angle
	// Dynamic lines belong on the dynamic curve: the area under GZ from upright, in m·rad.
	Dynamic []Line
}

// Line is a heeling lever, a tangent or a height, through two or more points.
type Line struct {
	Label  words.Message
	Points []Lever
}

// Area lies between the GZ curve and a lever.
type Area struct {
	Label    words.Message
	From, To float64
	Against  []Lever // straight between these points; the axis if there are none
	Curve    []Lever // stands for the GZ curve, where the area is under another
	Heeling  bool    // work done on the ship, as opposed to her reserve
}

// Angle is a heel that is marked on the plot.
type Angle struct {
	Label words.Message
	Heel  float64
}

// Judge makes a criterion whose name is "criterion." + id in the catalogues.
// A value that is not a number is never a pass.
func Judge(id, clause string, bound Bound, required, actual float64, unit Unit) Criterion {
	c := Criterion{
		ID: id, Name: words.M("criterion." + id), Clause: clause, Bound: bound,
		Required: Known(required), Actual: Known(actual), Unit: unit, Status: Unknown,
	}
	if !c.Required.Known || !c.Actual.Known {
		return c
	}
	reserve := actual - required
	if bound == AtMost {
		reserve = -reserve
	}
	c.Status = Fail
	if reserve >= 0 {
		c.Status = Pass
	}
	// Against a limit of zero there is no share, so the margin is the reserve itself.
	if required != 0 {
		reserve /= math.Abs(required)
	}
	c.Margin = Known(reserve)
	return c
}

// SureMargin is the margin that can be counted on.
func (c Criterion) SureMargin() Figure {
	if c.WorstMargin.Known {
		return c.WorstMargin
	}
	return c.Margin
}

// Unproven is the criterion as one that cannot be judged.
func (c Criterion) Unproven(reason words.Message) Criterion {
	c.Status, c.Reason, c.Over = Unknown, reason, false
	c.Actual, c.Margin, c.WorstMargin = Figure{}, Figure{}, Figure{}
	return c
}

// Failed is the criterion as one that fails without a figure, as when GZ never reaches a heeling lever.
func (c Criterion) Failed(reason words.Message) Criterion {
	c = c.Unproven(reason)
	c.Status = Fail
	return c
}

// WorseThan orders by verdict and then by margin.
func (c Criterion) WorseThan(other Criterion) bool {
	if c.Status != other.Status {
		return c.Status.WorseThan(other.Status)
	}
	return c.Margin.Or(math.Inf(-1)) < other.Margin.Or(math.Inf(-1))
}

// FindCriterion is the one of some criteria that has an id.
func FindCriterion(criteria []Criterion, id string) (c Criterion, found bool) {
	for i := range criteria {
		if criteria[i].ID == id {
			return criteria[i], true
		}
	}
	return c, false
}
