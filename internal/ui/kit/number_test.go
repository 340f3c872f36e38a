package kit_test

import (
	"testing"

	g "maragu.dev/gomponents"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
	"plimsoll/internal/ui/widgets"
)

// oneField keeps the last keystroke in its only field.
type oneField struct {
	field widgets.Number
	last  kit.Event
}

func (s *oneField) Update(_ *kit.Context, e kit.Event) {
	if e.Numeric {
		s.last = e
	}
}

func (s *oneField) View(c *kit.Context) g.Node { return c.Number(s.field) }

func TestAFieldRefusesWhatItDoesNotTake(t *testing.T) {
	for name, test := range map[string]struct {
		field   widgets.Number
		text    string
		refused bool
	}{
		"thousands with no unit":  {widgets.Number{}, "7,050", true},
		"thousands in a new unit": {widgets.Number{Unit: "kN·m"}, "7,050", true},
		"thousands in a column":   {widgets.Number{Unit: "t", HideUnit: true}, "7,050", true},
		"a decimal comma":         {widgets.Number{Unit: "m", HideUnit: true}, "7,050", false},
		"its own unit":            {widgets.Number{Unit: "t"}, "30 t", false},
		"thousands and its unit":  {widgets.Number{Unit: "t"}, "7,050 t", true},
		"another unit":            {widgets.Number{Unit: "t"}, "30 kt", true},
		"a unit that ends alike":  {widgets.Number{Unit: "m"}, "30 mm", true},
		"a unit alone":            {widgets.Number{Unit: "t"}, "t", true},
		"a ratio":                 {widgets.Number{Small: true}, "7,050", false},
		"the end of a range":      {widgets.Number{Takes: widgets.Between(0, 1)}, "1", false},
		"beyond a range":          {widgets.Number{Takes: widgets.Between(0, 1)}, "1.01", true},
		"zero":                    {widgets.Number{Takes: widgets.Positive()}, "0", true},
		"a blank":                 {widgets.Number{Takes: widgets.Positive()}, " ", false},
		"a blank that is needed":  {widgets.Number{Needed: true}, " ", true},
	} {
		test.field.Action = "field"
		s := &oneField{field: test.field}
		d := kittest.Open(t, s, "barge")
		d.Type("field", "", test.text)
		_, marked := d.Field("field", "")
		if e := s.last; marked != test.refused || e.Refused != test.refused || e.Refused && e.Number.Known {
			t.Errorf("%s: marked %t, event %+v", name, marked, e)
		}
	}
}
