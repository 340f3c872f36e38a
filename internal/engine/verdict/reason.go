package verdict

import (
	"math"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// reason names every area that fails, else one that is unknown, else what will stop her first.
func reason(r *model.Result) words.Message {
	if r.Status == model.Pass {
		_, nearest := Nearest(r)
		return nearest
	}
	// A slip in the data may be the cause of all else, and damage that has happened matters more than how she was.
	first := model.DataArea
	if r.Status == model.Fail && r.Damage != nil {
		first = model.DamageArea
	}
	var reasons []words.Message
	for _, check := range r.Checks {
		switch {
		case check.Status != r.Status || check.Checking != r.Checking:
		case check.Area == first:
			reasons = slices.Insert(reasons, 0, check.Reason)
		default:
			reasons = append(reasons, check.Reason)
		}
	}
	if r.Status == model.Unknown || r.State == model.Sunk && first == model.DamageArea {
		return reasons[0]
	}
	// A ship that sinks fails more than one area for the one reason.
	same := func(a, b words.Message) bool { return a.Key == b.Key && len(a.Args) == 0 }
	return words.Join(" · ", slices.CompactFunc(reasons, same)...)
}

// inBrief is a warning as a reason. The warning itself has the figures and the advice.
func inBrief(r *model.Result, w model.Warning) words.Message {
	switch {
	case w.Severity != model.Danger || w.Area == model.StabilityArea && r.Damage != nil:
	case w.Code == "loll":
		return words.M("verdict.lolling", r.GM.Value)
	case r.State == model.Sunk || r.State == model.Capsized:
		return words.M("state." + string(r.State))
	}
	return w.Message
}

// Nearest is the limit that a passing ship is nearest to, with the share that is left of it: of her deadweight,
// of a permissible value, or of the height of G.
func Nearest(r *model.Result) (share float64, says words.Message) {
	if r.Damage != nil {
		return nearestIn(r, model.DamageArea)
	}
	share = math.Inf(1)
	for _, area := range model.CheckAreas {
		if left, reserve := nearestIn(r, area); left < share || says.IsZero() {
			share, says = left, reserve
		}
	}
	return share, says
}

func nearestIn(r *model.Result, area model.CheckArea) (share float64, says words.Message) {
	share = math.Inf(1)
	if area == model.StabilityArea && r.KGRoom.Known {
		share, says = r.KGRoom.Value/r.KG.Value, words.M("verdict.kg-room", numeric.Floor(r.KGRoom.Value, 2))
	}
	if i := slices.IndexFunc(r.Criteria, isGreatestGM); area == model.StabilityArea && i >= 0 {
		c := &r.Criteria[i]
		if left := (c.Required.Value - c.Actual.Value) / r.KG.Value; left < share {
			share, says = left, standing(*c)
		}
	}
	if area == model.StabilityArea || area == model.DataArea {
		return share, says
	}
	isListLimit := func(c model.Criterion) bool { return c.ID == "booklet-list" }
	if heel := r.Heel.Value; area == model.MarksArea && r.Damage == nil && !slices.ContainsFunc(r.Criteria, isListLimit) {
		if share = 1 - math.Abs(heel)/model.GreatestList; share < 0.5 {
			says = words.M("verdict.list", words.Heel(heel), model.GreatestList)
		} else {
			share = math.Inf(1) // so small a list is no headline
		}
	}
	isLoadLine := func(c *model.Criterion) bool { return c.ID == model.LoadLine && r.ToMarks.Known }
	var nearest *model.Criterion
	for i := range r.Criteria {
		c := &r.Criteria[i]
		left := c.Margin.Value
		if tonnes := r.TonnesToMarks.Value; isLoadLine(c) {
			left = tonnes / max(1, r.Deadweight+tonnes)
		} else if c.ID == model.UnderKeel && r.ToMarks.Value > 0 {
			// The water under her limits her deadweight as her marks do, so it is measured in the same tonnes.
			left = (c.Actual.Value - c.Required.Value) / r.ToMarks.Value * tonnes / max(1, r.Deadweight+tonnes)
		}
		// A hold is built to be filled to its hatch, so that is no headline.
		if c.Area == area && c.Margin.Known && left < share && c.ID != model.StackHeight {
			share, nearest = left, c
		}
	}
	switch {
	case nearest == nil:
	case isLoadLine(nearest):
		says = toMarks(r)
	case nearest.ID == model.UnderKeel && nearest.Status == model.Pass:
		says = words.M("clearance.in-hand", math.Floor(1000*(nearest.Actual.Value-nearest.Required.Value)))
	default:
		says = standing(*nearest)
	}
	return share, says
}

func isGreatestGM(c model.Criterion) bool { return c.ID == model.GreatestGM && c.Actual.Known }

// reserve says what an area that passes has in hand.
func reserve(r *model.Result, area model.CheckArea) words.Message {
	if _, says := nearestIn(r, area); !says.IsZero() {
		return says
	}
	if area == model.DataArea {
		return words.M("verdict.no-slip")
	}
	return words.M("verdict.all-met")
}

// Shortfall says how a criterion is not met, in the unit that an officer acts on.
func Shortfall(r *model.Result, c model.Criterion) words.Message {
	if c.ID == model.LoadLine && c.Status == model.Fail && r.ToMarks.Known {
		return toMarks(r)
	}
	if c.Status == model.Fail && r.State == model.Sunk && r.Damage == nil {
		return c.Reason
	}
	says := words.Join(": ", c.Name, c.Reason)
	if c.Status == model.Fail && c.Actual.Known && c.Required.Known {
		says = standing(c)
	}
	if c.Status == model.Fail && isGreatestGM(c) {
		return words.M("verdict.raise-g", -numeric.Floor(c.Required.Value-c.Actual.Value, 2), says)
	}
	if c.Status == model.Fail && c.Area == model.StabilityArea && r.KGRoom.Or(0) < 0 {
		return words.M("verdict.lower-g", -numeric.Floor(r.KGRoom.Value, 2), says)
	}
	return says
}

// standing is a criterion's figure beside its limit.
func standing(c model.Criterion) words.Message {
	actual, limit := c.Reading(), c.Format(c.Required.Value)
	switch {
	case c.Area == model.StrengthArea && c.Unit == model.Percent:
		return words.M("verdict.of-limit", c.Name, actual)
	case c.Status == model.Pass && c.Bound == model.AtMost:
		return words.M("verdict.allowed", c.Name, actual, limit)
	case c.Status == model.Pass:
		return words.M("verdict.enough", c.Name, actual, limit)
	case c.Bound == model.AtMost:
		return words.M("verdict.at-most", c.Name, actual, limit)
	}
	return words.M("verdict.at-least", c.Name, actual, limit)
}

// toMarks rounds towards the safe side.
func toMarks(r *model.Result) words.Message {
	const rounding = 1e-6
	millimetres, tonnes := math.Floor(1000*r.ToMarks.Value+rounding), math.Floor(r.TonnesToMarks.Value+rounding)
	switch {
	case millimetres < 0:
		return words.M("verdict.over-marks", -millimetres, -tonnes)
	case millimetres == 0:
		return words.M("verdict.at-marks")
	}
	return words.M("verdict.to-marks", millimetres, tonnes)
}
