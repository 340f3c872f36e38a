//go:build !js

package booklets_test

import (
	"fmt"
	"strings"
	"testing"

	"plimsoll/internal/expect"
	"plimsoll/internal/press"
	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
)

// boxTank is 20 × 6 m.
func boxTank(name, note string, tcg float64) string {
	rows := ""
	for level := 0.0; level <= 3; level += 0.5 {
		rows += fmt.Sprintf("<tr><td>%.2f<td>%.1f<td>70.000<td>%.3f<td>%.3f<td>360.0", level, 120*level, tcg, level/2)
	}
	return "<div><p><b>" + name + "</b></p><p>" + note + "</p><table><tr><th>Sounding<br>(m)<th>Volume<br>(m3)<th>LCG<br>(m)" +
		"<th>TCG<br>(m)<th>VCG<br>(m)<th>Inertia<br>(m4)" + rows + "</table></div>"
}

func numbered(total int, pages map[int]string) string {
	html := `<style>section { break-after: page; font: 11px sans-serif } td { text-align: right; padding: 0 6px }</style>`
	for n := 1; n <= total; n++ {
		if pages[n] != "" {
			html += fmt.Sprintf(`<section>%s<p style="margin-top: 60px">Page %d of %d</section>`, pages[n], n, total)
		}
	}
	return html
}

const particulars = `<p>Length between perpendiculars 90.00 m<p>Positions are measured from the aft perpendicular.
	<h2>Lightship</h2><p>Lightship weight 2000.0 long tons<p>LCG 43.00 m<p>VCG 4.80 m`

func TestAYardsHabitsAreNotMisread(t *testing.T) {
	pair := `<h2>5. TANK SOUNDING TABLES</h2><div style="display: flex; gap: 20px">` +
		boxTank("No.1 W.B. Tank (P)", "S.G. 1.020", -5) + boxTank("No.1 W.B. Tank (S)", "S.G. 1.020", 5) + `</div>`
	pdf := press.Chromium(t, numbered(3, map[int]string{1: particulars, 2: pair, 3: boxTank("Fuel Oil Tank", "Sp. Gr. 0.900", 0)}))
	// The file's name is that of the whole booklet, and says nothing of these tables' trim.
	found, err := booklets.Read(t.Context(), []booklets.File{{Name: "trim 2.pdf", Book: open(t, pdf)}}, booklets.Options{})
	if err != nil || len(found.Parts) != 1 || found.Parts[0].Problem != nil {
		t.Fatal(err, found.Parts)
	}
	expect.Near(t, "lightship", found.Vessel.Lightship.Mass, 2032.09, 0.01)
	var got []string
	for _, space := range found.Vessel.Spaces {
		got = append(got, fmt.Sprint(space.Name, " ", space.Density, " ", space.Table[1].TCG))
	}
	same(t, got, []string{"No.1 W.B. Tank (P) 1.02 -5", "No.1 W.B. Tank (S) 1.02 5", "Fuel Oil Tank 0.9 0"})
}

func TestAMissingPageIsNamedAndTheTableBesideItIsAskedAbout(t *testing.T) {
	tank := boxTank("Fuel Oil Tank", "Density 0.9", 0)
	for lost, pages := range map[string]map[int]string{
		"page 3":    {1: particulars, 2: tank, 4: "<p>Notes"},
		"pages 3-4": {1: particulars, 2: tank},
	} {
		book := []booklets.File{{Name: "booklet.pdf", Book: open(t, press.Chromium(t, numbered(4, pages)))}}
		found, _ := booklets.Read(t.Context(), book, booklets.Options{})
		if !strings.Contains(fmt.Sprint(found.Notes), lost) || len(found.Vessel.Spaces) > 0 {
			t.Errorf("without %s: %v, and %d tanks", lost, found.Notes, len(found.Vessel.Spaces))
		}
		expect.Error(t, found.Parts[0].Problem, lost)
		found, _ = booklets.Read(t.Context(), book, booklets.Options{Answers: files.Answers{tables.LostPagesFlag: "go-on"}})
		if len(found.Vessel.Spaces) != 1 {
			t.Errorf("without %s, the answer was not taken: %v", lost, found.Parts)
		}
	}
}
