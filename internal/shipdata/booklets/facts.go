package booklets

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/words"
)

// Fact is one figure of her particulars or her lightship.
type Fact struct {
	Key   string  `json:"key"` // such as "lpp" or "lightship.mass"
	Value float64 `json:"value"`
	File  string  `json:"-"`
	Page  int     `json:"page"`
}

// Field is a figure that is looked for.
type Field struct {
	Key    string
	Label  words.Message
	Unit   string
	Needed bool
	Figure *float64 // in the vessel that the fields were listed for
}

// OfLightship is false of a particular.
func (f Field) OfLightship() bool { return strings.HasPrefix(f.Key, "lightship.") }

// Fields lists them in the order of a booklet.
func Fields(v *model.Vessel) []Field {
	p, light := &v.Particulars, &v.Lightship
	return []Field{
		{"lpp", words.M("Length between perpendiculars"), "m", true, &p.Lpp},
		{"loa", words.M("Length overall"), "m", false, &p.Loa},
		{"breadth", words.M("Moulded breadth"), "m", true, &p.Breadth},
		{"depth", words.M("Moulded depth"), "m", true, &p.Depth},
		{"summerDraught", words.M("Summer draught"), "m", true, &p.SummerDraught},
		{"lightship.mass", words.M("Lightship mass"), "t", true, &light.Mass},
		{"lightship.lcg", words.M("Lightship LCG from AP"), "m", true, &light.LCG},
		{"lightship.tcg", words.M("Lightship TCG"), "m", false, &light.TCG},
		{"lightship.vcg", words.M("Lightship VCG"), "m", true, &light.VCG},
	}
}

// Fact finds a figure by its key.
func (b *Booklet) Fact(key string) (Fact, bool) {
	at := slices.IndexFunc(b.Facts, func(f Fact) bool { return f.Key == key })
	if at < 0 {
		return Fact{}, false
	}
	return b.Facts[at], true
}

// state keeps the first figure that is given for a field, and remarks on a later one that differs.
func (r *reading) state(f File, key string, value float64, l printed.Line) {
	fields := Fields(r.Vessel)
	field := fields[slices.IndexFunc(fields, func(f Field) bool { return f.Key == key })]
	r.quote(f, l)
	if first, given := r.Fact(key); !given {
		*field.Figure = numeric.Tidy(value)
		r.Facts = append(r.Facts, Fact{key, numeric.Tidy(value), f.Name, l.Page})
	} else if math.Abs(first.Value-value) > 0.0005*math.Abs(value)+0.006 {
		r.note(words.M("%s is %s on page %d, but %s on page %d. The first is taken.",
			field.Label, words.Fixed(first.Value, -1), first.Page, words.Fixed(numeric.Tidy(value), -1), l.Page))
	}
}

func (r *reading) note(m words.Message) {
	const most = 20
	if len(r.Notes) < most &&
		!slices.ContainsFunc(r.Notes, func(old words.Message) bool { return old.Error() == m.Error() }) {
		r.Notes = append(r.Notes, m)
	}
}

func (r *reading) quote(f File, l printed.Line) {
	r.quoted[place{f.Book.Printed, l.Page, l.Number}] = true
}

// pairsBetween lists the labelled figures from one line up to another, with those of any table of a single row.
func (r *reading) pairsBetween(doc *printed.Document, from, to printed.Line) (pairs []pair) {
	within := func(l printed.Line) bool { return l.Compare(from) >= 0 && l.Compare(to) < 0 }
	start, _ := slices.BinarySearchFunc(doc.Lines, from, printed.Line.Compare)
	for _, l := range doc.Lines[start:] {
		if !within(l) || pace.Yield(r.ctx) != nil {
			break
		}
		pairs = append(pairs, pairsIn(l)...)
	}
	for _, t := range doc.Tables {
		if len(t.Rows) == 1 && within(t.Rows[0]) {
			pairs = append(pairs, pairsOf(t, t.Rows[0])...)
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return a.line.Compare(b.line) })
	return pairs
}

var theEnd = printed.Line{Page: math.MaxInt}

// readParticulars takes them from the pages that give her length. A breadth or a depth elsewhere may be a tank's.
func (r *reading) readParticulars(f File) {
	doc := f.Book.Printed
	var pages printed.Pages
	for _, p := range r.pairsBetween(doc, printed.Line{}, theEnd) {
		if key, value := labelOf(particulars()[:2], p); key != "" && value > 0 && pace.Yield(r.ctx) == nil {
			pages = pages.With(p.line.Page)
		}
	}
	var other *pair
	for _, page := range pages {
		for _, p := range r.pairsBetween(doc, printed.Line{Page: page}, printed.Line{Page: page + 1}) {
			switch key, value := labelOf(particulars(), p); {
			case key == "" || value <= 0:
			case key == "otherDraught":
				other = cmp.Or(other, &p)
			default:
				r.state(f, key, value, p.line)
			}
		}
	}
	if _, given := r.Fact("summerDraught"); !given && other != nil {
		_, value := labelOf(particulars(), *other)
		r.state(f, "summerDraught", value, other.line)
		r.note(
			words.M(
				"“%s” on page %d is taken as the summer draught. Compare it with her load line certificate.",
				other.label,
				other.line.Page,
			),
		)
	}
	r.Vessel.Name = cmp.Or(r.Vessel.Name, nameIn(doc))
}

var nameLabels = sync.OnceValue(func() headers.Glossary[bool] {
	return headers.Glossary[bool]{}.Add(true, "ship|vessel|ship name|ship s name|name of ship|vessel name|vessel s name|name of vessel|船名|название судна").
		Add(false, "name")
})

// nameIn reads "Ship's name: Sofia" or "M/V Sofia", on the first pages.
func nameIn(doc *printed.Document) (likely string) {
	const firstPages, longest = 5, 40
	for _, l := range doc.Lines {
		if l.Page > firstPages {
			break
		}
		label, name, _ := strings.Cut(strings.Replace(l.Cells[0], "：", ":", 1), ":")
		if name = strings.TrimSpace(name); name == "" && len(l.Cells) > 1 {
			name = strings.TrimLeft(
				strings.Join(l.Cells[1:min(len(l.Cells), 2+strings.Count(l.Cells[1], ":"))], " "),
				": ",
			)
		}
		if sure, labelled := nameLabels().Whole(label); labelled && name != "" && len(name) < longest &&
			(sure || len(l.Cells) < 3 && l.Page < 3) {
			return strings.Trim(name, `"“”«» `)
		}
		for _, cell := range l.Cells {
			for _, prefix := range []string{"M/V ", "MV ", "M.V. ", "m/v ", "M/T ", "M/S "} {
				if _, rest, found := strings.Cut(" "+cell, " "+prefix); found && likely == "" {
					rest = strings.TrimLeft(rest, `"“« `)
					rest, _, _ = strings.Cut(rest[:strings.IndexAny(rest+",", `,"”»(–—·:|`)], " - ")
					likely = strings.TrimSpace(rest[:min(len(rest), longest)])
				}
			}
		}
	}
	return strings.ToValidUTF8(likely, "")
}

var lightshipWord = headers.Phrases(lightshipNames)

// readLightship takes all of it from one place: the first that gives a mass, an LCG and a VCG together.
// That is a row of a table, or the lines after one that names the lightship.
func (r *reading) readLightship(f File) {
	const reach = 10 // lines
	doc := f.Book.Printed
	var sources [][]pair
	for i, l := range doc.Lines {
		if len(l.Cells) > 8 || pace.Yield(r.ctx) != nil {
			continue
		}
		if lightshipWord.In(l.Text()) && !l.Running && !r.isRow(doc, l) {
			end := theEnd
			if i+reach < len(doc.Lines) {
				end = doc.Lines[i+reach]
			}
			sources = append(sources, r.pairsBetween(doc, l, end))
		}
	}
	for _, t := range doc.Tables {
		for _, row := range t.Rows {
			if !r.used[t] && slices.ContainsFunc(row.Cells, tables.IsLightship) {
				sources = append(sources, pairsOf(t, row))
			}
		}
	}
	for _, pairs := range sources {
		found := map[string]pair{}
		for _, p := range pairs {
			if key, _ := labelOf(lightshipLabels(), p); key != "" && found[key].label == "" {
				found[key] = p
			}
		}
		if found["lightship.mass"].label != "" && found["lightship.lcg"].label != "" &&
			found["lightship.vcg"].label != "" {
			r.stateLightship(f, found)
		}
	}
}

// isRow reports a line of a table that has several.
func (r *reading) isRow(doc *printed.Document, l printed.Line) bool {
	return slices.ContainsFunc(doc.Tables, func(t *printed.Table) bool {
		return len(t.Rows) > 1 &&
			slices.ContainsFunc(t.Rows, func(row printed.Line) bool { return row.Compare(l) == 0 })
	})
}

func (r *reading) stateLightship(f File, found map[string]pair) {
	for _, field := range Fields(r.Vessel) {
		p, given := found[field.Key]
		if !given {
			continue
		}
		_, value := labelOf(lightshipLabels(), p)
		switch field.Key {
		case "lightship.lcg":
			frame, ok := r.frameOf(f, p, value)
			if !ok {
				r.note(
					words.M(
						"The lightship's LCG on page %d is not taken, since the booklet does not show where it is measured from, or which way.",
						p.line.Page,
					),
				)
				continue
			}
			value = frame.fromAP(value, r.Vessel.Particulars.Lpp)
		case "lightship.tcg":
			value *= r.sideOf(p, value)
		}
		r.state(f, field.Key, value, p.line)
	}
}
