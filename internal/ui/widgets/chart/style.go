package chart

// Style is how a line, an area or a point looks.
type Style struct {
	Tone   Tone
	Dash   Dash
	Weight Weight
}

// Tone is a colour, by its meaning. The zero value is the first series' colour.
type Tone string

// The tones.
const (
	First  Tone = ""
	Second Tone = "second"
	Third  Tone = "third"
	Fourth Tone = "fourth"
	Fifth  Tone = "fifth"
	Sixth  Tone = "sixth"
	Ink    Tone = "ink"
	Muted  Tone = "muted"
	Good   Tone = "good"
	Warn   Tone = "warn"
	Bad    Tone = "bad"
)

// Dash is a line's pattern.
type Dash string

// The patterns.
const (
	Solid    Dash = ""
	Dashed   Dash = "dashed"
	Dotted   Dash = "dotted"
	DashDot  Dash = "dash-dot"
	LongDash Dash = "long-dash"
)

// Weight is how much a line or an area stands out.
type Weight string

// The weights.
const (
	Normal Weight = ""
	Bold   Weight = "bold"
	Thin   Weight = "thin"
	Faded  Weight = "faded"
)

// Nth is the style of one series among several. Thirty in a row all differ, and neighbours differ in both colour and pattern.
func Nth(i int) Style {
	tones := [...]Tone{First, Second, Third, Fourth, Fifth, Sixth}
	dashes := [...]Dash{Solid, Dashed, DashDot, Dotted, LongDash}
	return Style{Tone: tones[i%len(tones)], Dash: dashes[i%len(dashes)]}
}

// class writes the class attribute of an element in the style.
func (s Style) class(m *Markup, element string) *Markup {
	m.Raw(` class="`).Raw(element)
	for _, name := range [...]string{string(s.Tone), string(s.Dash), string(s.Weight)} {
		if name != "" {
			m.Raw(" c-").Text(name)
		}
	}
	return m.Raw(`"`)
}
