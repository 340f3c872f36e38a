package incline

import (
	"testing"

	"plimsoll/internal/ui/kit/kittest"
)

func TestAThousandsCommaIsRefusedAndStaysRefused(t *testing.T) {
	for _, place := range []string{"displacement", "freeSurfaceMoment", "shifts[1].moment", "remove[0].mass"} {
		d := example(t)
		before, _ := d.Field("figure", place)
		d.TypeKeys("figure", place, "4,999")
		d = kittest.OpenOn(t, d.Host, New(), "barge")
		d.Shows("No result yet", "could be read two ways")
		if text, marked := d.Field("figure", place); text != "4,999" || !marked {
			t.Errorf("%s holds %q, marked: %t", place, text, marked)
		}
		if d.Print(); d.Host.Prints > 0 {
			t.Errorf("it prints with %s marked", place)
		}
		d.Type("figure", place, before)
		kittest.OpenOn(t, d.Host, New(), "barge").Shows("GM as inclined")
	}
}

func TestTwoTabsShareOneTest(t *testing.T) {
	first := example(t)
	second := kittest.OpenOn(t, first.Host, New(), "barge")
	first.TypeKeys("figure", "displacement", "4999")
	second.TypeKeys("figure", "kmt", "7.5") // before it has heard of the first
	second.Shows("another tab")
	first.Leave()
	first.Do(func() { first.StoredElsewhere(storageKey) })
	for _, d := range []*kittest.Driver{first, kittest.OpenOn(t, first.Host, New(), "barge")} {
		mass, _ := d.Field("figure", "displacement")
		if km, _ := d.Field("figure", "kmt"); mass != "4999.00" || km != "7.500" {
			t.Errorf("%s t, with a KM of %s m", mass, km)
		}
	}
}
