package tables

import (
	"context"
	"maps"
	"math"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

// keyMark stands before a figure that heads a column of areas. With it, the heading is text like any other.
const keyMark = "Area @ "

var (
	momentWords = headers.Phrases("moment|moments|mom|момент|矩")
	halfWords   = headers.Phrases("half|one side|полуплощадь|полуплощади|半")
)

// findBonjean finds a grid of areas, with stations down and draughts across or the reverse, and gives a block
// for each of its columns, as if each row gave a station, a draught and an area. Such a list is read as it is.
func findBonjean(l grid.Layout, ctx context.Context, sheet sheets.Sheet) (blocks []grid.Block, footnotes []sheets.Row, err error) {
	sheet.Rows = slices.Clone(sheet.Rows)
	for i, row := range sheet.Rows {
		sheet.Rows[i] = markKeys(l, row)
	}
	grids, footnotes, err := renaming(func(c *grid.Column) { nameAreaColumn(l, c) })(l, ctx, sheet)
	for _, b := range grids {
		if len(b.Rows)*len(b.Columns)*len(b.Columns) > 4*sheets.MostCells {
			return nil, nil, words.M("the table of areas is too large: keep fewer of its columns")
		}
		blocks = append(blocks, byColumn(b)...)
	}
	return blocks, footnotes, err
}

// markKeys marks the figures of a row that follow a blank corner, or one that names stations or draughts.
func markKeys(l grid.Layout, row sheets.Row) sheets.Row {
	first := slices.IndexFunc(row.Cells, sheets.Cell.IsFigure)
	if first < 0 {
		return markLabelled(row)
	}
	if first < 1 || len(row.Cells) < first+2 {
		return row
	}
	for _, cell := range row.Cells[:first] {
		corner := grid.Column{Text: cell.Text, Heading: l.Vocabulary.Read(cornerOf(cell.Text))}
		namePosition(&corner)
		if _, isUnit := headers.UnitOf(cell.Text); cell.Text != "" && !isUnit && (corner.Quantity == "" || strings.ContainsAny(cell.Text, digits)) {
			return row
		}
	}
	keys := slices.Clone(row.Cells)
	for i, cell := range keys[first:] {
		if _, ok := cell.Figure(); !ok {
			return row
		}
		keys[first+i] = sheets.Cell{Text: keyMark + shown(cell)}
	}
	if !isSteady(row.Cells[first:]) {
		return row
	}
	row.Cells = keys
	return row
}

// markLabelled makes headings such as "T = 2 m" known as those of areas, so that they are not taken for a title.
func markLabelled(row sheets.Row) sheets.Row {
	marked, count := slices.Clone(row.Cells), 0
	for i, cell := range marked {
		if _, key := keyOf(cell.Text); key != "" && i > 0 {
			marked[i].Text, count = "Area "+cell.Text, count+1
		}
	}
	if count > 1 && count == len(row.Filled())-1 {
		row.Cells = marked
	}
	return row
}

// isSteady reports figures that only rise or only fall.
func isSteady(cells []sheets.Cell) bool {
	values := make([]float64, len(cells))
	for i, cell := range cells {
		figure, _ := cell.Figure()
		values[i] = figure.Value(numbers.Unknown)
	}
	rising := slices.IsSorted(values)
	slices.Reverse(values)
	return (rising || slices.IsSorted(values)) && len(slices.Compact(values)) == len(cells)
}

// cornerOf is the part of a heading such as "Station \ Draught" that names the rows.
func cornerOf(text string) string {
	if before, _, found := strings.Cut(strings.Replace(text, " / ", `\`, 1), `\`); found {
		return before
	}
	return text
}

// keyOf parts the heading of a column of areas into its words and its station or draught.
func keyOf(heading string) (said, key string) {
	if said, key, marked := strings.Cut(heading, keyMark); marked {
		key, rest, _ := strings.Cut(key, " ")
		return said + rest, key
	}
	heading = strings.NewReplacer("m2", "", "m^2", "", "м2", "", "ft2", "").Replace(heading)
	if value, rest, ok := numbers.First(heading); ok {
		return heading[:strings.IndexAny(heading+"0", digits)] + " " + rest, plain(value)
	}
	return heading, ""
}

func nameAreaColumn(l grid.Layout, c *grid.Column) {
	if _, key := keyOf(c.Text); key != "" {
		c.Quantity, c.Rank = headers.SectionArea, 0
	} else if corner := cornerOf(c.Text); corner != c.Text {
		c.Heading = l.Vocabulary.Read(corner)
	}
	if momentWords.In(c.Text) {
		c.Quantity = ""
	}
}

// byColumn gives each row of each block one cell more, which holds the figure that headed its column.
func byColumn(b grid.Block) (blocks []grid.Block) {
	if b.Has(headers.X) == b.Has(headers.Draught) {
		return []grid.Block{b}
	}
	var shared, keyed []grid.Column
	across := grid.Column{Heading: headers.Heading{Quantity: headers.Draught}}
	if b.Has(headers.Draught) {
		across.Quantity = headers.X
	}
	for _, c := range b.Columns {
		if _, key := keyOf(c.Text); key != "" && c.Quantity == headers.SectionArea {
			keyed = append(keyed, c)
			continue
		}
		corner := cornerOf(c.Text)
		across.Text += strings.TrimLeft(c.Text[len(corner):], `\/ `)
		c.Text = corner
		shared = append(shared, c)
	}
	across.Index = max(sheets.Width(b.Rows), b.Columns[len(b.Columns)-1].Index+1)
	for i, area := range keyed {
		part, column := b, across
		said, key := keyOf(area.Text)
		column.Text = strings.TrimSpace(across.Text + " " + said)
		column.Sense = headers.SenseOf(column.Text)
		if unit, _ := headers.UnitIn(column.Text); isLength(unit) {
			column.Unit = unit
		}
		if area.Unit.Dimension != headers.OfArea {
			area.Unit = headers.Unit{}
		}
		part.Columns, part.Rows, part.Beside = append(slices.Clone(shared), area, column), slices.Clone(b.Rows), b.Beside+i
		for k, row := range part.Rows {
			part.Rows[k] = row.With(column.Index, retyped(key))
		}
		if i > 0 {
			part.Titles, part.Unheaded = nil, nil
		}
		blocks = append(blocks, part)
	}
	if len(blocks) == 0 {
		return []grid.Block{b}
	}
	return blocks
}

// bonjeanReader reads section areas by station and draught.
type bonjeanReader struct{ *reader }

func (r bonjeanReader) readBonjean() {
	x := r.alongShip(headers.X)[0]
	draught, area := r.columns.read(headers.Draught), r.columns.read(headers.SectionArea)
	r.fillDown(x)
	if r.err == nil && area.isEmpty() {
		r.need(area, 0)
	}
	rows, levels := map[float64]map[float64]int{}, map[float64]bool{} // by station and draught
	for i := range r.records {
		at, level := r.need(x, i), r.need(draught, i)
		if rows[at] == nil {
			rows[at] = map[float64]int{}
		}
		if first, again := rows[at][level]; again && differ(area.or(i, 0), area.or(first, 0)) {
			r.failAt(i, words.M("its station has another area for a draught of %s m, at %s", plain(level), r.records[first].place().Message()))
		}
		rows[at][level], levels[level] = i, true
	}
	if len(rows) < 2 || len(levels) < 2 {
		r.fail(words.M("Bonjean curves need at least two stations and two draughts"))
	}
	curves := &model.Bonjean{Draughts: slices.Sorted(maps.Keys(levels))}
	for _, at := range slices.Sorted(maps.Keys(rows)) {
		if r.err != nil {
			return
		}
		curves.Stations = append(curves.Stations, model.BonjeanStation{X: at, Areas: r.stationAreas(rows[at], curves.Draughts, area)})
	}
	r.wholeSections(curves)
	r.table.Bonjean = curves
}

// stationAreas takes a blank for no area only where the keel has not yet reached the water.
func (r bonjeanReader) stationAreas(rows map[float64]int, draughts []float64, area series) []float64 {
	areas, below := make([]float64, len(draughts)), 0.0
	for k, level := range draughts {
		i, has := rows[level]
		if !has {
			r.failAt(slices.Min(slices.Collect(maps.Values(rows))), words.M("its station has no area for a draught of %s m", plain(level)))
			break
		}
		if areas[k] = area.or(i, 0); below > 0 {
			r.need(area, i)
		} else if blank(area.values[i]) {
			r.note(words.M("A blank below a station's first area is taken as no area."))
		}
		if areas[k] < below && differ(areas[k], below) {
			r.failAt(i, words.M("the area falls from %s to %s m² at a draught of %s m", plain(below), plain(areas[k]), plain(level)))
		}
		below = areas[k]
	}
	return areas
}

// wholeSections doubles areas that are of one side, and holds the curves to her hydrostatics if there are any.
func (r bonjeanReader) wholeSections(curves *model.Bonjean) {
	share := r.shareOfHull(curves)
	found := assumed("whole", words.M("the file does not say, and this is the usual way"))
	said := append([]string{r.blocks[0].Find(headers.SectionArea).Text}, r.blocks[0].notes...)
	switch {
	case math.Abs(share-1) < 0.1:
		found = proven("whole", words.M("her hydrostatics agree only with this"))
	case math.Abs(share-0.5) < 0.05:
		found = proven("half", words.M("her hydrostatics agree only with this"))
	case slices.ContainsFunc(said, halfWords.In):
		found = stated("half")
	}
	if r.settle(files.Question{Flag: "sections", Ask: words.M("What is each area that of?"), Choices: []files.Choice{
		files.Offer("whole", words.M("The whole section")), files.Offer("half", words.M("One side")),
	}}, found) == "half" {
		share *= 2
		for _, station := range curves.Stations {
			for k := range station.Areas {
				station.Areas[k] *= 2
			}
		}
	}
	if math.Abs(share-1) > 0.04 {
		r.slips = append(r.slips, r.records[0].fault(words.M(
			"these curves hold %.0f%% of the volume that her hydrostatics give: look at their positions and units", 100*share)))
	}
}

// shareOfHull compares volumes at the deepest draught that both tables have on an even keel. It is NaN if there is none.
func (r bonjeanReader) shareOfHull(curves *model.Bonjean) float64 {
	var deepest model.HydrostaticRow
	if r.Booklet != nil {
		for _, row := range r.Booklet.Hydrostatics {
			within := curves.Draughts[0] <= row.Draught && row.Draught <= curves.Draughts[len(curves.Draughts)-1]
			if row.TrimByStern == 0 && within && row.Draught > deepest.Draught {
				deepest = row
			}
		}
	}
	if deepest.Displacement <= 0 {
		return math.NaN()
	}
	var volume, before float64
	for i, station := range curves.Stations {
		curve := make(numeric.Table, len(station.Areas))
		for k, area := range station.Areas {
			curve[k] = [2]float64{curves.Draughts[k], area}
		}
		area := curve.At(deepest.Draught)
		volume, before = volume+(station.X-curves.Stations[max(i-1, 0)].X)*(area+before)/2, area
	}
	return volume * r.Booklet.Density / deepest.Displacement
}
