package plots

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// Mark is a closed line that stands out in every view, such as the rim of a hole.
type Mark struct {
	Label string
	Loop  []geometry.Vec
}

// projection is one view of the lines.
type projection struct {
	chart.Chart
	project func(geometry.Vec) chart.XY
	grain   float64 // points nearer together than this are not worth drawing
}

// LinesPlan gives the profile, the half-breadth plan and the body plan, each true to scale.
func LinesPlan(l words.Language, datum ruler.Ruler, lines *hydrostatics.Lines, marks ...Mark) g.Node {
	b := lines.Bounds
	half, margin := max(-b.Min.Y, b.Max.Y), 0.015*b.Size().X
	along := chart.Along(l, datum, b.Min.X-margin, b.Max.X+margin)
	up := chart.Axis{Title: l.T("Height (m)"), Min: b.Min.Z - 0.04*b.Size().Z, Max: b.Max.Z + 0.06*b.Size().Z}
	out := chart.Axis{Title: l.T("Half-breadth (m)"), Max: 1.1 * half}
	across := chart.Axis{Title: l.T("Half-breadth (m): aft left, forward right"), Min: -1.06 * half, Max: 1.06 * half}

	profile := newProjection(l.T("Profile, with the buttocks"), along, up, 680,
		func(p geometry.Vec) chart.XY { return chart.XY{X: p.X, Y: p.Z} })
	plan := newProjection(l.T("Half-breadth plan, with the waterlines"), along, out, 680,
		func(p geometry.Vec) chart.XY { return chart.XY{X: p.X, Y: math.Abs(p.Y)} })
	body := newProjection(l.T("Body plan, with the stations"), across, up, 340, func(p geometry.Vec) chart.XY {
		return chart.XY{X: math.Copysign(p.Y, p.X-lines.Midship), Y: p.Z}
	})
	profile.family(lines.Buttocks, chart.Third)
	plan.family(lines.Waterlines, chart.First)
	body.family(lines.Stations, chart.Second)
	if len(marks) == 0 { // which have numbers of their own
		body.numberStations(lines)
	}
	for _, waterline := range lines.Waterlines {
		if waterline.Chief {
			level := []chart.Rule{{At: waterline.Level, Level: true, Style: chart.Style{Dash: chart.Dashed}}}
			profile.Rules, body.Rules = level, level
		}
	}
	for _, mark := range marks {
		profile.mark(mark)
		plan.mark(mark)
		body.project = func(p geometry.Vec) chart.XY { // on one side, though it may pass amidships
			return chart.XY{X: math.Copysign(p.Y, mark.Loop[0].X-lines.Midship), Y: p.Z}
		}
		body.mark(mark)
	}
	return h.Div(h.Class("lines-plan"), h.Div(profile.figure(), plan.figure()), body.figure())
}

func newProjection(name string, x, y chart.Axis, width float64, project func(geometry.Vec) chart.XY) *projection {
	const tallest = 300
	height := width * (y.Max - y.Min) / (x.Max - x.Min)
	if height > tallest {
		width, height = width*tallest/height, tallest
	}
	return &projection{chart.Chart{Name: name, X: x, Y: y, Width: width, Height: height}, project,
		(x.Max - x.Min) / 800}
}

func (v *projection) figure() g.Node {
	return h.Figure(h.Style("--w:"+words.Fixed(v.Width, 0)), h.FigCaption(g.Text(v.Name)), v.Chart)
}

func (v *projection) family(lines []hydrostatics.Line, tone chart.Tone) {
	for _, line := range lines {
		series := chart.Series{Style: chart.Style{Tone: tone, Weight: chart.Thin}}
		if line.Chief {
			series.Weight = chart.Normal
		}
		for _, loop := range line.Loops {
			series.Points = append(append(series.Points, v.trace(loop)...), chart.XY{X: math.NaN()})
		}
		v.Series = append(v.Series, series)
	}
}

func (v *projection) trace(loop []geometry.Vec) (points []chart.XY) {
	add := func(p geometry.Vec) {
		at := v.project(p)
		if n := len(points); n == 0 || math.Hypot(at.X-points[n-1].X, at.Y-points[n-1].Y) > v.grain {
			points = append(points, at)
		}
	}
	for i, p := range loop {
		add(p)
		if next := loop[(i+1)%len(loop)]; p.Y*next.Y < 0 { // both sides are folded into one here
			add(p.Towards(next, p.Y/(p.Y-next.Y)))
		}
	}
	return append(points, points[0])
}

func (v *projection) mark(m Mark) {
	outline, style := v.trace(m.Loop), chart.Style{Tone: chart.Bad, Weight: chart.Bold}
	v.Areas = append(v.Areas, chart.Area{Outline: outline, Style: style})
	v.Series = append(v.Series, chart.Series{Points: outline, Style: style})
	v.Points = append(v.Points, chart.Point{Label: m.Label, At: outline[0], Style: style})
}

// numberStations puts each number where its station crosses the second waterline, while there is room.
func (v *projection) numberStations(lines *hydrostatics.Lines) {
	if len(lines.Waterlines) < 2 {
		return
	}
	level, room := lines.Waterlines[1].Level, (v.X.Max-v.X.Min)/14
	for number, station := range lines.Stations {
		var best geometry.Vec
		for _, loop := range station.Loops {
			for i, p := range loop {
				if q := loop[(i+1)%len(loop)]; (p.Z < level) != (q.Z < level) {
					if crossing := p.Towards(q, (level-p.Z)/(q.Z-p.Z)); crossing.Y > best.Y {
						best = crossing
					}
				}
			}
		}
		at := v.project(best)
		if best.Y > 0 && !slices.ContainsFunc(v.Points, func(p chart.Point) bool { return math.Abs(p.At.X-at.X) < room }) {
			v.Points = append(v.Points, chart.Point{Label: strconv.Itoa(number), At: at, Shape: chart.NoMarker, Style: chart.Style{Tone: chart.Ink}})
		}
	}
}
