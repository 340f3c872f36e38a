// Package ruler writes and reads positions along the ship as her booklet gives them: from the aft perpendicular,
// from midship, or by frames. Everywhere else a position is x, in metres forward of the aft perpendicular.
//
// A position is never shown without its datum. Say has it in the text; Figure needs a Label or a Unit beside it.
package ruler

import (
	"math"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/words"
)

// Ruler is comparable. The zero Ruler counts from the aft perpendicular, and knows neither midship nor frames.
type Ruler struct {
	datum  model.Datum // "" for the aft perpendicular
	lpp    float64
	frames *model.Frames
}

// Of is the ruler of a vessel, which may be nil or unfinished.
func Of(v *model.Vessel) Ruler {
	if v == nil {
		return Ruler{}
	}
	return New(v.Datum, v.Particulars.Lpp, v.Frames)
}

// New counts from the aft perpendicular where the datum needs a length or frames that are not given.
func New(datum model.Datum, lpp float64, frames *model.Frames) Ruler {
	r := Ruler{lpp: max(0, model.Known(lpp).Or(0))}
	if _, fault := CheckFrames(frames); fault.IsZero() {
		r.frames = frames
	}
	return r.From(datum)
}

// From is the same ship's ruler with another datum, or with the aft perpendicular if she lacks what that needs.
func (r Ruler) From(datum model.Datum) Ruler {
	r.datum = ""
	if datum == model.ByFrame && r.HasFrames() ||
		(datum == model.ForwardOfMidship || datum == model.AftOfMidship) && r.lpp > 0 {
		r.datum = datum
	}
	return r
}

// Datum is the one in use.
func (r Ruler) Datum() model.Datum {
	if r.datum == "" {
		return model.FromAP
	}
	return r.datum
}

// HasFrames reports whether frame numbers can be used.
func (r Ruler) HasFrames() bool { return r.frames != nil }

// InMetres is the ruler for sums and moments, which frames cannot serve.
func (r Ruler) InMetres() Ruler {
	if r.datum == model.ByFrame {
		r.datum = ""
	}
	return r
}

// Value is x as a number from the datum: in metres, or in frames and parts of a frame.
func (r Ruler) Value(x float64) float64 {
	switch r.datum {
	case model.ForwardOfMidship:
		return x - r.lpp/2
	case model.AftOfMidship:
		return r.lpp/2 - x
	case model.ByFrame:
		return frameAt(r.frames, x)
	default:
		return x
	}
}

// X is the reverse of Value.
func (r Ruler) X(value float64) float64 {
	switch r.datum {
	case model.ForwardOfMidship:
		return r.lpp/2 + value
	case model.AftOfMidship:
		return r.lpp/2 - value
	case model.ByFrame:
		return frameX(r.frames, value)
	default:
		return value
	}
}

// Figure reads "-12.50" or "Fr 42 +0.30". With −1 it has as many decimals as it needs.
func (r Ruler) Figure(x float64, decimals int) string {
	if r.datum != model.ByFrame || math.IsNaN(x-x) {
		return fixed(r.Value(x), decimals)
	}
	// The frame is the one aft of x, unless x would be rounded to the next.
	places := decimals
	if places < 0 {
		places = 6
	}
	frame := math.Floor(frameAt(r.frames, x+math.Pow10(-places)/2))
	text := "Fr " + strconv.FormatFloat(frame+0, 'f', 0, 64)
	offset := fixed(max(0, x-frameX(r.frames, frame)), decimals)
	if strings.Trim(offset, "0.") == "" {
		return text
	}
	if !strings.Contains(offset, ".") {
		offset += ".0" // a whole number would be read as millimetres
	}
	return text + " +" + offset
}

func fixed(value float64, decimals int) string {
	if decimals < 0 {
		value = numeric.Tidy(value)
	}
	return words.Fixed(value, decimals)
}

// Symbol is the unit that follows a Figure: "m", or nothing.
func (r Ruler) Symbol() string {
	if r.datum == model.ByFrame {
		return ""
	}
	return "m"
}

// Origin reads "from AP".
func (r Ruler) Origin() words.Message { return words.M("ruler.origin." + string(r.Datum())) }

// Label names a Figure: "LCG from AP". The name is text or a message.
func (r Ruler) Label(name any) words.Message { return words.M("ruler.label", name, r.Origin()) }

// Unit heads a column of Figures: "m from AP".
func (r Ruler) Unit() words.Message { return words.M("ruler.unit." + string(r.Datum())) }

// Title is that of an axis or a column of Values that needs no other name.
func (r Ruler) Title() words.Message { return words.M("ruler.title." + string(r.Datum())) }

// Note is a sentence that says how positions are given.
func (r Ruler) Note() words.Message { return words.M("ruler.note." + string(r.Datum())) }

// Say is a position for a sentence: "12.50 m aft of midship". No sign need be remembered to read it.
func (r Ruler) Say(x float64, decimals int) words.Message {
	switch r.datum {
	case "":
		return words.M("ruler.from-ap", fixed(x, decimals))
	case model.ByFrame:
		return words.M("%s", r.Figure(x, decimals))
	default:
	}
	if size := fixed(math.Abs(x-r.lpp/2), decimals); x < r.lpp/2 && strings.Trim(size, "0.") != "" {
		return words.M("ruler.aft-of-midship", size)
	}
	return words.M("ruler.forward-of-midship", fixed(math.Abs(x-r.lpp/2), decimals))
}

// At is a position in a message that is made where the ship is not at hand.
// It is said from the aft perpendicular, until Restate has given the message her ruler.
func At(x float64, decimals int) any { return position{x, decimals} }

type position struct {
	x        float64
	decimals int
}

func (p position) Error() string { return p.Unwrap().Error() }

// Unwrap lets a language say the position.
func (p position) Unwrap() error { return Ruler{}.Say(p.x, p.decimals) }

// Restate is a copy of a message, with every position that At has put in it said by this ruler.
func (r Ruler) Restate(m words.Message) words.Message {
	if r.datum == "" || len(m.Args) == 0 {
		return m
	}
	args := make([]any, len(m.Args))
	for i, arg := range m.Args {
		switch arg := arg.(type) {
		case position:
			args[i] = r.Say(arg.x, arg.decimals)
		case words.Message:
			args[i] = r.Restate(arg)
		default:
			args[i] = arg
		}
	}
	return words.Message{Key: m.Key, Args: args}
}
