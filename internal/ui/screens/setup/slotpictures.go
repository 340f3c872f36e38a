package setup

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/ruler"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/slots"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/ui/widgets/chart"
	"plimsoll/internal/words"
)

// slotPictures draw her stacks against her main dimensions, where a wrong sign, origin or unit shows at once.
func slotPictures(c *kit.Context, v *model.Vessel) g.Node {
	key := [3]any{&v.ContainerStacks[0], len(v.ContainerStacks), v.Particulars}
	return widgets.Remembered("div", "setup-slot-pictures", key, func() g.Node {
		all, p := stowage.NewSlots(v), v.Particulars
		side := chart.Chart{
			Name: c.T("Her bays from the side, with the bow to the right"), Width: 560, Height: 190,
			X: chart.Along(c.Lang, ruler.Of(v), 0, 0), Y: chart.Axis{Title: c.T("Above base (m)"), Zero: true},
		}
		section := chart.Chart{
			Name: c.T("Her rows from astern, with starboard to the right"), Width: 320, Height: 190,
			X: chart.Axis{Title: c.T("To starboard") + " (m)"}, Y: side.Y,
		}
		drawStacks(&side, all, rectangle(0, p.Lpp, 0, p.Depth), func(s model.ContainerStack) (int, float64, float64) {
			bay, _ := all.BayOf(s.Bay)
			return all.Bays[bay].Number(), s.LCG, stowage.LengthOf(s.Length)
		})
		drawStacks(&section, all, rectangle(-p.Breadth/2, p.Breadth/2, 0, p.Depth),
			func(s model.ContainerStack) (int, float64, float64) { return s.Row, s.TCG, stowage.Width })
		return h.Div(h.Class("stack"),
			h.Div(h.Data("read", "slots"), g.Map(slots.Summary(v.ContainerStacks), func(line words.Message) g.Node {
				return h.P(g.Text(c.Say(line)))
			})),
			h.Div(h.Class("setup-slots"), h.Div(widgets.Hint(side.Name), side),
				h.Div(widgets.Hint(section.Name), section)))
	})
}

func rectangle(left, right, bottom, top float64) []chart.XY {
	return []chart.XY{{X: left, Y: bottom}, {X: right, Y: bottom}, {X: right, Y: top}, {X: left, Y: top},
		{X: left, Y: bottom}}
}

// drawStacks gives one block to the hold and one to the deck of each bay or row, and numbers some of them.
func drawStacks(
	on *chart.Chart, all *stowage.Slots, ship []chart.XY,
	place func(model.ContainerStack) (number int, at, size float64),
) {
	type block struct{ left, right, bottom, top float64 }
	blocks := map[int]block{} // by twice the number, and one more on deck
	for i, s := range all.Stacks {
		number, at, size := place(s)
		highest, _ := all.HighestTier(i)
		top := cmp.Or(s.Top, s.Base+stowage.Standard*float64(max(highest-s.LowestTier, 0)/2+1))
		b, key := block{at - size/2, at + size/2, s.Base, top}, 2*number
		if s.IsOnDeck() {
			key++
		}
		if old, begun := blocks[key]; begun {
			b = block{min(b.left, old.left), max(b.right, old.right), min(b.bottom, old.bottom), max(b.top, old.top)}
		}
		blocks[key] = b
	}
	on.Series = []chart.Series{{Points: ship, Style: chart.Style{Tone: chart.Ink}}}
	var labels []chart.Point
	for _, key := range slices.Sorted(maps.Keys(blocks)) {
		b, style := blocks[key], chart.Style{Tone: []chart.Tone{chart.First, chart.Second}[key%2], Weight: chart.Thin}
		outline := rectangle(b.left, b.right, b.bottom, b.top)
		on.Areas = append(on.Areas, chart.Area{Outline: outline, Style: style})
		on.Series = append(on.Series, chart.Series{Points: outline, Style: style})
		if _, decked := blocks[key|1]; key%2 == 1 || !decked {
			labels = append(labels, chart.Point{
				Label: fmt.Sprintf("%02d", key/2), At: chart.XY{X: (b.left + b.right) / 2, Y: b.top},
				Shape: chart.NoMarker,
				Style: chart.Style{Tone: chart.Ink},
			})
		}
	}
	slices.SortFunc(labels, func(a, b chart.Point) int { return cmp.Compare(a.At.X, b.At.X) })
	const room = 45 // pixels to a label
	for i, every := 0, 1+len(labels)*room/int(on.Width); i < len(labels); i += every {
		on.Points = append(on.Points, labels[i])
	}
}
