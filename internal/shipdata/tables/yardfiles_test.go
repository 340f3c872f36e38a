package tables_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/expect"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
)

// plainFigures reads a line that has nothing else, without any of the code under test.
func plainFigures(line string) (figures []float64) {
	for word := range strings.FieldsSeq(strings.ReplaceAll(line, ",", " ")) {
		figure, err := strconv.ParseFloat(word, 64)
		if err != nil {
			return nil
		}
		figures = append(figures, figure)
	}
	return figures
}

func rowsByLevel(tank model.Space) map[string]model.CapacityRow {
	rows := map[string]model.CapacityRow{}
	for _, row := range tank.Table {
		rows[fmt.Sprintf("%v %.0f", row.TrimByStern, 100*row.Sounding)] = row
	}
	return rows
}

func TestTheYardsWholeSoundingBook(t *testing.T) {
	book := reference.Read(t, "yard-files/yard-sounding-tables.txt")
	table := read(t, tables.Tanks, string(book), tables.Options{Lpp: 280})
	pages := strings.Split(string(book), "Compartment ident:")[1:]
	if len(table.Spaces) != len(pages) || len(pages) != 76 || len(table.Slips) > 0 {
		t.Fatalf("%d tanks of %d: %v", len(table.Spaces), len(pages), table.Slips)
	}
	head := regexp.MustCompile(`(\S+)\s+Compartment descr: (.*?)\s+Contents : (\w+).*RHO = ([\d.]+)`)
	kinds := map[string]model.Kind{"Water": model.Ballast, "Heavy": model.Fuel, "Diesel": model.Diesel, "Lubricating": model.Lube}
	for n, page := range pages {
		tank, said := table.Spaces[n], head.FindStringSubmatch(page)
		same(t, []any{tank.ID, tank.Name, tank.Kind, tank.Density}, []any{said[1], said[2], kinds[said[3]], plainFigures(said[4])[0]})
		rows, capacity, levels := rowsByLevel(tank), model.EvenKeelRows(tank.Table)[len(tank.Table)/7-1].Volume, 0
		for line := range strings.Lines(page) {
			f := plainFigures(line)
			if slices.Contains([]int{8, 9, 12, 13}, len(f)) {
				levels++ // a whole row, or the longer piece of a broken one
			}
			if len(f) != 8 && len(f) != 13 {
				continue
			}
			for i, trim := range []float64{0, 0.5, 1, 1.5, 2, 2.5, -0.5} {
				got := rows[fmt.Sprint(trim, f[0])].Volume
				steadied := trim == 0 && got > 0.98*capacity && max(got-f[1], f[1]-got) < 1
				if got != f[1+i] && !steadied {
					t.Fatalf("%s at %v cm and a trim of %v holds %v, not %v", tank.ID, f[0], trim, got, f[1+i])
				}
			}
			if got := rows[fmt.Sprint(0, f[0])]; len(f) == 13 &&
				[4]float64{got.LCG, -got.TCG, got.VCG, got.Inertia} != [4]float64(f[9:]) {
				t.Fatalf("%s has %v for %v", tank.ID, got, f)
			}
		}
		same(t, len(tank.Table), 7*levels)
	}
	// A page whose right half was run together.
	same(t, rowsByLevel(table.Spaces[2])["0 195"],
		model.CapacityRow{Sounding: 1.95, Volume: 865.27, LCG: 228.09, TCG: 11.5, VCG: 1, Inertia: 14242.3})

	hull := model.Shape{Box: &model.Box{Aft: -6, Fwd: 283, Port: -22.5, Starboard: 22.5, Top: 25}}
	if err := validate.Vessel(&model.Vessel{
		Format: model.VesselFormat, ID: "bulker", Name: "Bulker", Hull: &hull, Spaces: table.Spaces,
		Particulars: model.Particulars{Lpp: 280, Breadth: 45, Depth: 25, SummerDraught: 18},
		Lightship:   model.Lightship{Mass: 25000, LCG: 130, VCG: 13},
	}); err != nil {
		t.Error(err)
	}
}

func TestTheYardsTankByTrimAndHeel(t *testing.T) {
	file := string(reference.Read(t, "yard-files/tank-by-trim-and-heel.csv"))
	table := read(t, tables.Tanks, file, tables.Options{Lpp: 280})
	same(t, len(table.Slips), 0)
	tank := spaces.New(&table.Spaces[0], nil)
	shows := func(cm, trim, heel float64) float64 {
		return tank.Read(cm/100, geometry.Trimmed(heel, trim, 280), 280).Volume
	}
	for _, line := range strings.Split(strings.TrimSpace(file), "\n")[2:] {
		f := plainFigures(line)
		expect.Near(t, "ullage", tank.UllageDatum()-f[1]/100, f[0]/100, 1e-9)
		for i, trim := range []float64{0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, -0.5, -1} {
			expect.Near(t, "at a trim", shows(f[0], trim, 0), f[2+i], 1e-6)
		}
		for i, heel := range []float64{-3, -2, -1, 3, 2, 1} {
			expect.Near(t, "at a heel", shows(f[0], 0, heel), min(1086.45, f[2]+f[13+i]), 1e-6)
		}
	}
	// Half way between the rows of 100 and 105 cm, the trims of 1 and 1.5 m, and the heels of 1° and 2° to port.
	expect.Near(t, "between", shows(102.5, 1.25, -1.5), (59.16+58.87+62.19+61.90)/4-(5.09+2.55+5.14+2.57)/4, 1e-6)
}

func TestTheLivestockCarriersLimitsByTrim(t *testing.T) {
	file := string(reference.Read(t, "yard-files/livestock-kg-limits.csv"))
	for kind, column := range map[tables.Kind]int{tables.MaximumKG: 3, tables.MinimumGM: 4} {
		var want []model.LimitRow
		var trim float64
		for line := range strings.Lines(file) {
			if _, err := fmt.Sscanf(line, "KGmax for trim = %f", &trim); err == nil {
				continue
			}
			if f := plainFigures(line[:max(0, strings.LastIndexByte(line, ','))]); len(f) == 5 {
				want = append(want, model.LimitRow{TrimByStern: trim, Draught: f[1], Limit: f[column]})
			}
		}
		same(t, len(want), 180)
		same(t, read(t, kind, file, tables.Options{Lpp: 110.04}).Limits, want)
	}
}

// Her tables take a few per cent off for structure, and her meshes do not.
func TestSofiasMeshesAgreeWithHerTables(t *testing.T) {
	vessel, err := files.ReadVessel(t.Context(), reference.Read(t, "sofia/vessel.json"))
	if err != nil {
		t.Fatal(err)
	}
	for _, id := range []string{"205", "215", "225", "227", "H1", "H2"} {
		mesh := reference.Read(t, "sofia-more/shapes/"+id+".stl")
		o := tables.Options{Name: id + ".stl", Lpp: vessel.Particulars.Lpp, Answers: files.Answers{"y-positive": "port"}}
		tabled, _ := vessel.Space(id)
		got, want := spaces.New(&read(t, tables.Tanks, string(mesh), o).Spaces[0], nil), spaces.New(tabled, nil)
		expect.Near(t, id+" capacity", got.Capacity, want.Capacity, 0.04*want.Capacity)
		expect.Near(t, id+" centre", got.Holding(got.Capacity).Centre.Sub(want.Holding(want.Capacity).Centre).Length(), 0, 0.3)
	}
}
