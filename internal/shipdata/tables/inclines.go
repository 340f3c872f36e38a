package tables

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// incline is a column that is headed by a trim or a heel, as "Tr=-1", "Volume 1 m by head" or "HC2P".
type incline struct {
	grid.Column                  // its unit is that of its cells
	axis        headers.Quantity // trim or heel
	at          float64          // as written, in metres or degrees
	// positive is the way that at is counted, where the heading says.
	positive   headers.Direction
	signed     bool // the heading says so by a sign, and not by naming its side
	correction bool // it says that it is one
}

// inclineWords are what such headings are known by.
type inclineWords struct {
	axes                        headers.Glossary[headers.Quantity]
	fillers                     headers.Glossary[bool]
	subjects                    *headers.Vocabulary
	level, corrects, cubic, sym *regexp.Regexp
}

var inclineVocabulary = sync.OnceValue(func() inclineWords {
	return inclineWords{
		axes: headers.Glossary[headers.Quantity]{}.
			Add(headers.Trim, "trim|trims|tr|tc|纵倾|吃水差|首倾|尾倾|艏倾|艉倾|дифферент|дифференте|диф").
			Add(headers.Heel, "heel|heels|heeling|hc|list|横倾|左倾|右倾|крен|крене"),
		fillers: headers.Glossary[bool]{}.Add(true, "at|by|the|to|for|m|cm|mm|ft|t|l|cbm|cu ft|deg|a|f|p|s|h|"+
			"aft|fwd|forward|stern|head|bow|port|stbd|stb|sb|ps|starboard|в|на|нос|корму|лб|пб|首|尾|艏|艉|左|右|米|度"),
		subjects: headers.NewVocabulary(nil, headers.Sounding, headers.Ullage, headers.Volume, headers.Mass,
			headers.Percent, headers.LCG, headers.TCG, headers.Inertia, headers.FreeSurfaceMoment, headers.FreeSurface,
			headers.Draught, headers.Displacement, headers.KMT, headers.MaximumKG, headers.MinimumGM),
		level: regexp.MustCompile(`(?i)(even|level)[ -]?(keel|trim)|(no|zero) trim|\be\.?k\b|^even\b|平浮|平吃水|` +
			`ровн\S+ кил\S*`),
		corrects: regexp.MustCompile(`(?i)\bcorr[a-z]*|修正值?|поправк\S*`),
		cubic:    regexp.MustCompile(`(?i)(m|м|米)\^?[3³]`),
		sym:      regexp.MustCompile(`(?i)(^|[ (])t ?=`),
	}
})

// axisIn is the trim or the heel that a title speaks of, or "" for both or neither.
func axisIn(text string) (axis headers.Quantity) {
	for _, clause := range inclineVocabulary().axes.Split(strings.ReplaceAll(text[:min(len(text), 240)], "°", " ")) {
		if axis != "" && axis != clause.Meaning {
			return ""
		}
		axis = clause.Meaning
	}
	return axis
}

// axisOver is that of the nearest title over some headings that speaks of one.
func axisOver(titles []sheets.Row) headers.Quantity {
	const near = 3
	for _, title := range slices.Backward(titles[max(0, len(titles)-near):]) {
		if axis := axisIn(lineOf(title)); axis != "" {
			return axis
		}
	}
	return ""
}

// inclineIn reads a heading. A bare figure is on the axis that the titles give, if any.
func (k Kind) inclineIn(heading string, titled headers.Quantity) (c incline, ok bool) {
	const longest = 200
	known := inclineVocabulary()
	if unit, _ := headers.UnitIn(heading); len(heading) > longest || unit.Dimension == headers.OfInertia {
		return c, false
	}
	text := strings.NewReplacer("ft3", " cu ft", "ft³", " cu ft", "_", " ").Replace(strings.Map(halfWidth, heading))
	text = known.sym.ReplaceAllString(known.cubic.ReplaceAllString(text, " cbm"), " trim =")
	if level := known.level.ReplaceAllString(text, " trim "); level != text {
		if text = level; !strings.ContainsAny(text, digits) {
			text += " 0"
		}
	}
	var after string
	if c.at, after, ok = numbers.First(text); !ok || strings.ContainsAny(after, digits) || strings.HasPrefix(after, "%") {
		return c, false
	}
	before := strings.TrimRight(text[:strings.IndexAny(text, digits)], "+-−–. ")
	plain := known.corrects.ReplaceAllString(before+" "+after, " ")
	c.correction = plain != before+" "+after
	c.positive, c.signed = sideOf(before, after), headers.StatesSign(plain)
	c.axis = axisIn(plain)
	subject := known.subjects.Read(plain).Quantity
	if !k.variesWithTrim(subject, c.correction) || c.axis == "" && subject == "" && !known.fillers.Covers(plain) {
		return c, false
	}
	switch degrees, _ := headers.UnitIn(after); {
	case c.axis != "":
	case c.positive.Along() != 0:
		c.axis = headers.Trim
	case c.positive.Across() != 0, degrees.Dimension == headers.OfAngle && titled == "":
		c.axis = headers.Heel
	default:
		c.axis = titled
	}
	if c.axis == headers.Heel && c.positive.Along() != 0 || c.axis == headers.Trim && c.positive.Across() != 0 {
		c.positive = headers.NoDirection
	}
	return c, c.takeUnits(plain) && (c.axis == headers.Trim || c.axis == headers.Heel && k == Tanks)
}

func halfWidth(r rune) rune {
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

// variesWithTrim reports what a kind of table may have a column of for each trim.
func (k Kind) variesWithTrim(subject headers.Quantity, correction bool) bool {
	if k != Tanks {
		return !correction && (subject == "" || subject == headers.Quantity(k))
	}
	return subject == "" || subject == headers.Volume || subject == headers.Mass ||
		correction && (subject == headers.Sounding || subject == headers.Ullage)
}

// sideOf reads the direction in the words round a figure, or the letter next to it.
func sideOf(before, after string) headers.Direction {
	if side := headers.SenseOf(before + " " + after).Positive; side != headers.NoDirection {
		return side
	}
	notLetter := func(r rune) bool { return !unicode.IsLetter(r) }
	beside := strings.FieldsFunc(strings.TrimLeft(after, " m°º"), notLetter)
	if lead := strings.FieldsFunc(before, notLetter); len(lead) > 0 {
		beside = append(beside, lead[len(lead)-1])
	}
	for _, word := range beside {
		if side := headers.Letter(word); side != headers.NoDirection {
			return side
		}
	}
	return headers.NoDirection
}

// takeUnits tells the unit of the trim from that of the cells. It is false of a trim or a heel that no table has.
func (c *incline) takeUnits(text string) bool {
	const greatestHeel = 30
	var length, angle headers.Unit
	for word := range strings.FieldsFuncSeq(strings.ReplaceAll(text, "cu ft", "cuft"), func(r rune) bool {
		return !unicode.IsLetter(r) && r != '°'
	}) {
		switch unit, _ := headers.UnitOf(word); {
		case unit.Dimension == headers.OfVolume, unit.Dimension == headers.OfMass && unit.Symbol != "kg":
			c.Unit = unit
		case unit.Dimension == headers.OfLength && unit.Factor != 1:
			length = unit
		case unit.Dimension == headers.OfAngle:
			angle = unit
		}
	}
	switch {
	case c.axis == headers.Trim && angle.Factor != 0:
		return false
	case c.axis == headers.Trim && length.Factor != 0 &&
		(math.Abs(c.at) > greatest(headers.Trim) || length.Symbol == "ft"):
		c.at *= length.Factor
	case c.Unit.Factor == 0 && (c.at != 0 || c.correction):
		c.Unit = length
	}
	return math.Abs(c.at) <= greatest(headers.Trim) || c.axis == headers.Heel && math.Abs(c.at) <= greatestHeel
}

// findInclines takes a block's columns for other trims and heels out of the reach of its quantities,
// so that the one on an even keel is read as the table itself.
func (k Kind) findInclines(b *block) {
	if !k.hasInclines() {
		return
	}
	titled, title := axisOver(b.Titles), ""
	if len(b.notes) > 0 && (titled != "" || len(b.Titles) == 0) { // with none, it goes on from the page before
		titled, title = cmp.Or(titled, axisIn(b.notes[0])), b.notes[0]
	}
	b.Columns = slices.Clone(b.Columns)
	for i, column := range b.Columns {
		c, ok := k.inclineIn(column.Text, titled)
		if !ok || column.Rank == -1 || k != Tanks && !k.isLimitIn(b, column) {
			continue
		}
		c.Index, c.Text = column.Index, column.Text
		if c.axis == titled && inclineVocabulary().corrects.MatchString(title) &&
			!slices.Contains([]headers.Quantity{headers.Volume, headers.Mass}, column.Quantity) {
			said := incline{axis: headers.Heel, correction: true}
			if said.takeUnits(inclineVocabulary().cubic.ReplaceAllString(title, " cbm")); c.Unit.Factor == 0 {
				c.Unit = said.Unit
			}
			c.correction = c.correction || !b.Has(headers.LCG, headers.VCG) && said.Unit.Dimension == headers.OfLength
		}
		b.inclines, b.Columns[i].Heading = append(b.inclines, c), headers.Heading{}
	}
	countSides(b.inclines)
	if k == Tanks {
		b.takeEvenKeel()
	} else if len(b.inclines) > 0 && !b.Has(headers.Quantity(k)) {
		b.column(b.inclines[0].Index).Quantity = headers.Quantity(k)
	}
}

func (k Kind) hasInclines() bool { return k == Tanks || k.isLimitCurve() }

func (k Kind) isLimitCurve() bool { return k == MaximumKG || k == MinimumGM }

// isLimitIn is false of a column that does not say which limit it holds, under a title that names the other.
func (k Kind) isLimitIn(b *block, column grid.Column) bool {
	subjects := inclineVocabulary().subjects
	for _, text := range slices.Concat([]string{column.Text}, b.notes[:min(len(b.notes), 3)], []string{b.Sheet}) {
		if q := subjects.Read(text).Quantity; q == headers.MaximumKG || q == headers.MinimumGM {
			return q == headers.Quantity(k)
		}
	}
	return true
}

// countSides tells "by the head: −2, −1" from "by the stern: −1, 0, 1", where the side is that of the positive figures.
func countSides(all []incline) {
	written := slices.Clone(all)
	for i, c := range written {
		if c.at < 0 && !c.signed && !slices.ContainsFunc(written, func(other incline) bool {
			return other.positive == c.positive && other.at > 0
		}) {
			all[i].positive = -c.positive
		}
	}
}

func (b *block) column(index int) *grid.Column {
	return &b.Columns[slices.IndexFunc(b.Columns, func(c grid.Column) bool { return c.Index == index })]
}

// takeEvenKeel makes the columns of volumes or masses at no trim and no heel into the block's own.
func (b *block) takeEvenKeel() {
	for _, axis := range []headers.Quantity{headers.Trim, headers.Heel} {
		given := b.Has(headers.Volume)
		b.inclines = slices.DeleteFunc(b.inclines, func(c incline) bool {
			if c.axis != axis || c.at != 0 {
				return false
			}
			if given || c.correction || c.Unit.Dimension == headers.OfLength || b.isNought(c.Index) {
				if b.isNought(c.Index) {
					b.take(&c.Column)
				}
				return true
			}
			own := b.column(c.Index)
			if own.Quantity, own.Unit = headers.Volume, c.Unit; c.Unit.Dimension == headers.OfMass {
				own.Quantity = headers.Mass
			}
			return true
		})
	}
}

func (b *block) isNought(index int) bool {
	return !slices.ContainsFunc(b.Rows, func(row sheets.Row) bool {
		figure, _ := row.At(index).Figure()
		return figure.Value(numbers.Unknown) != 0
	})
}

// only is a reader of one column of a block, as a quantity, in some of its rows. A fault names that column's cell.
func (r *figureReader) only(records []record, column grid.Column, q headers.Quantity) *figureReader {
	b := *records[0].block
	records[0].take(&column)
	column.Quantity, column.Rank = q, -1
	b.Columns, b.taken = []grid.Column{column}, nil
	own := *r
	own.rowSet = &rowSet{account: r.account, blocks: []*block{&b}, records: make([]record, len(records))}
	own.units = map[headers.Quantity]files.Settled{}
	for i, rec := range records {
		own.records[i] = record{block: &b, row: rec.row}
	}
	return &own
}

// byBlock parts records into the runs that each block gave.
func byBlock(records []record) [][]record {
	return runsOf(records, func(a, b record) bool { return a.block == b.block })
}

// runsOf parts a list wherever two neighbours do not go together.
func runsOf[T any](all []T, together func(before, after T) bool) (runs [][]T) {
	for start, i := 0, 1; i <= len(all); i++ {
		if i == len(all) || !together(all[i-1], all[i]) {
			runs, start = append(runs, all[start:i]), i
		}
	}
	return runs
}
