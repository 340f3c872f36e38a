package ui

import (
	"strconv"
	"testing"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

// BenchmarkKeystroke is Go's part of a key in the bulk carrier's middle hold, up to her figures.
func BenchmarkKeystroke(b *testing.B) {
	p := openTab(b, kittest.NewHost(), Start{})
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		p.Handle(kit.Event{Kind: kit.Input, Action: "mass", Arg: "H3", Value: strconv.Itoa(6000 + i*37%900), Numeric: true})
		p.FiguresFirst()
	}
}
