package widgets

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	g "maragu.dev/gomponents"
	"pgregory.net/rapid"
)

func TestOnlyTheRegionsThatChangedArePatched(t *testing.T) {
	var painter Painter
	built := 0
	paint := func(text string, key int, inner bool) (ids []string) {
		patches, err := painter.Paint(Region("div", "outer",
			g.If(inner, Region("p", "moving", g.Text(text))),
			Remembered("p", "still", key, func() g.Node { built++; return g.Textf("%d", key) })))
		if err != nil {
			t.Fatal(err)
		}
		for _, patch := range patches {
			ids = append(ids, patch.ID)
		}
		return ids
	}
	for i, step := range []struct{ got, want []string }{
		{paint("a", 1, true), []string{"outer", "moving", "still"}},
		{paint("a", 1, true), nil},
		{paint("b", 1, true), []string{"moving"}},
		{paint("b", 2, true), []string{"still"}},
		{paint("b", 2, false), []string{"outer"}},
		{paint("b", 2, true), []string{"outer", "moving"}},
	} {
		if !slices.Equal(step.got, step.want) {
			t.Errorf("step %d patched %v, want %v", i, step.got, step.want)
		}
	}
	if built != 2 {
		t.Errorf("the remembered region was built %d times for two keys", built)
	}
}

func TestAnUnhurriedRegionWaitsAndThenCatchesUp(t *testing.T) {
	var painter Painter
	for i, step := range []struct {
		hurry bool
		rows  []string
		want  string
	}{
		{true, []string{"a"}, `<p id="slow" data-unhurried=""></p>`},
		{true, []string{"b"}, ""},
		{false, []string{"b"}, `<p id="slow" data-unhurried="">b</p>`},
		{true, []string{"c"}, ""},
		{false, []string{"c"}, `<p id="slow" data-unhurried="">c</p>`},
		{false, []string{"c"}, ""},
	} {
		painter.Hurry = step.hurry
		patches, err := painter.Paint(Unhurried("p", "slow", ListKey(step.rows), func() g.Node { return g.Text(step.rows[0]) }))
		if got := append(patches, Patch{})[0].HTML; err != nil || got != step.want {
			t.Errorf("step %d gave %q and %v, want %q", i, got, err, step.want)
		}
	}
}

func TestAFilledRegionIsBuiltOnceAndReadsAsAnyOther(t *testing.T) {
	for _, label := range []string{"GM", "a" + blank + "b", blank + "7" + blank} {
		var painter Painter
		built := 0
		for _, text := range []string{"1.5", `<b a="'">&`, blank + "0" + blank, ""} {
			node := Filled("p", "figure", label, []string{text}, func(texts []string) g.Node {
				built++
				return g.Group{g.Attr("title", texts[0]), g.Text(label + texts[0])}
			})
			patches, err := painter.Paint(node)
			want := Region("p", "figure", g.Attr("title", text), g.Text(label+text))
			if err != nil || len(patches) != 1 || patches[0].HTML != (g.Group{want}).String() {
				t.Errorf("%q and %q gave %q, %v", label, text, patches, err)
			}
		}
		if label == "GM" && built != 1 {
			t.Errorf("it was built %d times", built)
		}
	}
}

func TestEditsTurnTheLastHTMLIntoTheNewOrAreRefused(t *testing.T) {
	cut := regexp.MustCompile("[<>]")
	element := rapid.Custom(func(t *rapid.T) g.Node {
		text := rapid.SampledFrom([]string{"", "1.5", "<", `">`, "左"})
		return g.El(rapid.SampledFrom([]string{"b", "input"}).Draw(t, "tag"),
			g.Attr("title", text.Draw(t, "title")), g.Text(text.Draw(t, "text")))
	})
	page := rapid.Map(rapid.SliceOfN(element, 1, 3), func(nodes []g.Node) string { return g.Group(nodes).String() })
	rapid.Check(t, func(t *rapid.T) {
		p := Patch{HTML: page.Draw(t, "now"), was: page.Draw(t, "was")}
		parts, want := cut.Split(p.was, -1), cut.Split(p.HTML, -1)
		edits, ok := p.AppendEdits([]byte("="))
		if ok != (len(parts) == len(want)) || !ok && string(edits) != "=" {
			t.Fatalf("%d parts to %d gave %q, %v", len(parts), len(want), edits, ok)
		}
		for list := strings.Split(string(edits), "<")[1:]; len(list) > 0; list = list[2:] {
			part, _ := strconv.Atoi(list[0])
			parts[part] = list[1]
		}
		if ok && !slices.Equal(parts, want) {
			t.Fatalf("got %q", parts)
		}
	})
}
