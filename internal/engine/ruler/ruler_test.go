package ruler

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/words"
)

var datums = []model.Datum{model.FromAP, model.ForwardOfMidship, model.AftOfMidship, model.ByFrame}

// Frame 0 is at 0.2 m, frame 10 at 6.2 m, frame 42 at 31.8 m and frame 110 at 86.2 m.
func ship(datum model.Datum) Ruler {
	return New(datum, 100, &model.Frames{Zero: 0.2, Spacings: []model.FrameSpacing{
		{From: -4, Spacing: 0.6}, {From: 10, Spacing: 0.8}, {From: 110, Spacing: 0.5},
	}})
}

func TestPositionsAreWrittenFromEachDatum(t *testing.T) {
	for _, c := range []struct {
		datum                    model.Datum
		x                        float64
		figure, english, chinese string
	}{
		{model.FromAP, 32.1, "32.10", "32.10 m from AP", "距尾垂线 32.10 m"},
		{model.ForwardOfMidship, 32.1, "-17.90", "17.90 m aft of midship", "舯后 17.90 m"},
		{model.AftOfMidship, 32.1, "17.90", "17.90 m aft of midship", "舯后 17.90 m"},
		{model.AftOfMidship, 62.5, "-12.50", "12.50 m forward of midship", "舯前 12.50 m"},
		{model.ForwardOfMidship, 49.999, "0.00", "0.00 m forward of midship", "舯前 0.00 m"},
		{model.ByFrame, 32.1, "Fr 42 +0.30", "Fr 42 +0.30", "Fr 42 +0.30"},
		{model.ByFrame, 31.798, "Fr 42", "Fr 42", "Fr 42"},
		{model.ByFrame, 0, "Fr -1 +0.40", "Fr -1 +0.40", "Fr -1 +0.40"},
		{model.ByFrame, 0.2, "Fr 0", "Fr 0", "Fr 0"},
		{model.ByFrame, -5.8, "Fr -10", "Fr -10", "Fr -10"},
		{model.ByFrame, 100, "Fr 137 +0.30", "Fr 137 +0.30", "Fr 137 +0.30"},
	} {
		r := ship(c.datum)
		got := [3]string{r.Figure(c.x, 2), words.English.Say(r.Say(c.x, 2)), words.Chinese.Say(r.Say(c.x, 2))}
		if want := [3]string{c.figure, c.english, c.chinese}; got != want {
			t.Errorf("%g by %s: got %q, want %q", c.x, c.datum, got, want)
		}
	}
}

func TestTextThatSaysItsDatumIsReadAlikeByEveryRuler(t *testing.T) {
	for text, want := range map[string]float64{
		"Fr 42": 31.8, "fr.42": 31.8, "FR42+0,3": 32.1, "Frame 42 + 0.3 m": 32.1, "#42+300": 32.1, "42#+300": 32.1,
		"Fr 42 -300 mm": 31.5, "Fr 42 −0.30": 31.5, "Ｆｒ　４２": 31.8, "42号肋位": 31.8, "Fr 42.5": 32.2, "Fr -2": -1,
		"Fr. -2 -0.1": -1.1, "шп. 10": 6.2, "Fr 120": 91.2, "12.5 A": 37.5, "12,5a": 37.5, "A 12.5": 37.5, "A.5": 49.5,
		"12.5 m aft": 37.5, "12.5 F": 62.5, "12.5 fwd.": 62.5, "舯后 12.5 m": 37.5, "80 AP": 80, "-2 m from AP": -2,
	} {
		for _, datum := range datums {
			got, err := ship(datum).Read(text)
			if err != nil || got != want {
				t.Errorf("%q by %s: got %g, %v; want %g", text, datum, got, err, want)
			}
		}
	}
}

func TestABareFigureIsFromTheRulersDatum(t *testing.T) {
	for i, want := range []float64{42, 92, 8, 31.8} {
		if got, err := ship(datums[i]).Read(" 42 "); err != nil || got != want {
			t.Errorf("by %s: got %g, %v; want %g", datums[i], got, err, want)
		}
	}
}

func TestTextThatCouldBeReadTwoWaysIsRefused(t *testing.T) {
	for _, text := range []string{
		"", "Fr", "Fr 42 +", "Fr 42-45", "Fr 0-1", "Fr 42 +3", "Fr 42 +3.0", "Fr 42 0.3", "Fr 42 m", "F42", "-12.5 A",
		"+3 F", "12.5 P", "A 12 F", "1 2", "1,234.5", "1e3", "NaN", "12.5 mm", "Fr 4.5 +0.1", "12 FP", "12 A 3", "Fr 42 A",
	} {
		for _, datum := range datums {
			if got, err := ship(datum).Read(text); err == nil {
				t.Errorf("%q by %s is read as %g", text, datum, got)
			} else if said := err.Error(); strings.Contains(said, "ruler.") || strings.Contains(said, "%!") {
				t.Errorf("%q: %s", text, said)
			}
		}
	}
	for text, r := range map[string]Ruler{
		"42.5": ship(model.ByFrame), "42 m": ship(model.ByFrame), "42+0.3": ship(model.FromAP),
		"Fr 42": New(model.ByFrame, 100, nil), "12 A": {},
	} {
		if got, err := r.Read(text); err == nil {
			t.Errorf("%q is read as %g", text, got)
		}
	}
}

func anyShip(t *rapid.T) (lpp float64, frames *model.Frames) {
	frames = &model.Frames{Zero: rapid.Float64Range(-3, 3).Draw(t, "zero")}
	from := rapid.IntRange(-20, 20).Draw(t, "first")
	for range rapid.IntRange(1, 6).Draw(t, "rows") {
		spacing := float64(rapid.IntRange(100, 5000).Draw(t, "spacing")) / 1000
		frames.Spacings = append(frames.Spacings, model.FrameSpacing{From: from, Spacing: spacing})
		from += rapid.IntRange(1, 80).Draw(t, "run")
	}
	return rapid.Float64Range(5, 400).Draw(t, "lpp"), frames
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lpp, frames := anyShip(t)
		x, decimals := rapid.Float64Range(-0.2, 1.2).Draw(t, "share")*lpp, rapid.IntRange(-1, 3).Draw(t, "decimals")
		slack := 2e-6
		if decimals >= 0 {
			slack += math.Pow10(-decimals) / 2
		}
		readBack := func(r Ruler, text string) {
			if got, err := r.Read(text); err != nil || math.Abs(got-x) > slack {
				t.Fatalf("%g is written %q, and read by %s as %g, %v", x, text, r.Datum(), got, err)
			}
		}
		for _, datum := range datums {
			r := New(datum, lpp, frames)
			readBack(r, r.Figure(x, decimals))
			for _, other := range datums {
				readBack(r.From(other), words.English.Say(r.Say(x, decimals)))
				readBack(r.From(other), words.Chinese.Say(r.Say(x, decimals)))
			}
		}
	})
}

func TestFramesLieWhereStepsFromFrameZeroPutThem(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		lpp, frames := anyShip(rt)
		forwardOf := func(frame int) float64 {
			spacing := frames.Spacings[0].Spacing
			for _, s := range frames.Spacings {
				if s.From <= frame {
					spacing = s.Spacing
				}
			}
			return spacing
		}
		frame, x := rapid.IntRange(-40, 400).Draw(rt, "frame"), frames.Zero
		for i := range max(0, frame) {
			x += forwardOf(i)
		}
		for i := frame; i < 0; i++ {
			x -= forwardOf(i)
		}
		r := New(model.ByFrame, lpp, frames)
		expect.Near(t, "x", r.X(float64(frame)), x, 1e-9)
		expect.Near(t, "frame", r.Value(x), float64(frame), 1e-8)
	})
}

func TestAMessageIsRestatedAtAnyDepth(t *testing.T) {
	m := words.M("%s; %s", "first", words.M("%s", At(32.1, 1)))
	got := [2]string{words.Chinese.Say(m), words.English.Say(ship(model.ByFrame).Restate(m))}
	if !strings.HasSuffix(got[0], "距尾垂线 32.1 m") || got[1] != "first; Fr 42 +0.3" {
		t.Errorf("got %q", got)
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range []string{"Fr 42 +0.30", "12,5 A", "#3-300mm", "舯前 4 m"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, datum := range datums {
			if x, err := ship(datum).Read(text); err == nil && math.IsNaN(x-x) {
				t.Errorf("%q is read as %g", text, x)
			}
		}
	})
}
