package tables

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/numbers"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/shipdata/tables/sheets"
)

// bookOf is the workbook that some printed tables might have been printed from.
func bookOf(kind Kind, doc *printed.Document, found []*printed.Table) *sheets.Book {
	book, general := &sheets.Book{}, Conventions(doc)
	for _, t := range found {
		sheet := sheetOf(kind, t, general)
		if kind != Tanks {
			sheet.Name = trimAsName(t)
		} else if name, labelled := tankTitle(t); labelled || len(found) == 1 || len(book.Sheets) == 0 && name != "" || name != "" && !isRunningHead(t, name) {
			sheet.Name = name
		} else if name == "" && (len(book.Sheets) == 0 || !isSupplement(t, found[0])) {
			sheet.Name = "p. " + strconv.Itoa(t.Pages[0]) + ":" + strconv.Itoa(t.Rows[0].Number)
		} else {
			sheet.Name = book.Sheets[len(book.Sheets)-1].Name
		}
		book.Sheets = append(book.Sheets, sheet)
	}
	return book
}

// isRunningHead reports a name that is only that of the whole booklet.
func isRunningHead(t *printed.Table, name string) bool {
	return slices.ContainsFunc(
		t.Titles,
		func(l printed.Line) bool { return l.Running && strings.Contains(l.Text(), name) },
	)
}

// isSupplement reports a table of corrections, which lacks the headings that follow the first tank's soundings.
func isSupplement(t, first *printed.Table) bool {
	return !slices.ContainsFunc(t.Columns[1:], func(c printed.Column) bool {
		return c.Heading != "" && c.Figure == "" && slices.Contains(first.Columns, c)
	})
}

// sheetOf has the notes first, since the titles that are nearest to the headings count for most.
func sheetOf(kind Kind, t *printed.Table, general []string) (sheet sheets.Sheet) {
	add := func(number int, texts ...string) { sheet.Add(sheets.Row{Number: number, Cells: cellsOf(texts)}) }
	const mostNotes = 6
	for _, text := range general {
		add(0, text)
	}
	for _, l := range t.Earlier {
		if text := l.Text(); isConvention(text) ||
			kind != Tanks && len(clausesOn(ofTrim, []string{text})) == 0 && densityIn([]string{text}) > 0 {
			add(rowNumber(l), asTitle(l))
		}
	}
	for _, l := range slices.Concat(t.Notes[:min(len(t.Notes), mostNotes)], t.Titles) {
		if kind == Tanks && len(l.Cells) == 2 && !strings.Contains(l.Text(), ":") && nameLabels.Is(l.Cells[0]) {
			add(rowNumber(l), l.Cells[0]+": "+l.Cells[1])
		} else if kind.isLimitCurve() && !l.Running && restricts(l.Text()) {
			add(rowNumber(l), unnumbered(l.Text()))
		} else {
			add(rowNumber(l), asTitle(l))
		}
	}
	add(max(rowNumber(t.Rows[0])-1, 1), headingsOf(kind, t)...)
	for _, row := range t.Rows {
		add(rowNumber(row), row.Cells...)
	}
	return sheet
}

// headingsOf gives one line of headings, or nil if the table has none.
func headingsOf(kind Kind, t *printed.Table) []string {
	vocabulary := formOf(kind).layout.Vocabulary
	texts := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		whole := strings.TrimSpace(c.Group + " " + c.Heading)
		switch texts[i] = whole; {
		case kind == CrossCurves && c.Figure != "":
			texts[i] = c.Figure + "°" + strings.TrimPrefix(c.Heading, c.Figure)
		case kind == CrossCurves && strings.ContainsAny(c.Heading, "0123456789"):
			texts[i] = c.Heading
		case c.Group == "" || c.Figure != "":
		default:
			own, with := vocabulary.Read(c.Heading).Quantity, vocabulary.Read(whole).Quantity
			if own != "" && with != "" && with != own {
				texts[i] = c.Heading
			}
		}
	}
	if strings.Join(texts, "") == "" {
		return nil
	}
	return texts
}

func isFigureOrBlank(cell sheets.Cell) bool {
	f, ok := cell.Figure()
	return ok && len(f.Suffix) < 2 || numbers.IsBlank(cell.Text)
}

func isProse(text string) bool {
	return strings.Count(text, " ") > 13 || utf8.RuneCountInString(text) > 110
}

var bookletNames = headers.Phrases(
	"booklet|manual|trim stability|trim and stability|手册|информация об остойчивости")

var (
	// numbering is that of a section or a table. A figure with a unit after it is none.
	numbering = headers.Pattern(
		`(?i)^((table|section|appendix|annex|таблица|表) ?[A-Z]?[-.]?\d+([-.]\d+)*[.:]? ?[-–—]?|[1-9]\d?(\.\d+)+\.? |\d\d?\. ) ?`)
	trimWord = headers.Pattern(`(?i)(\btrim|дифферент|纵倾|吃水差)[^\d;]{0,24}\d`)
)

func unnumbered(text string) string {
	rest := numbering().ReplaceAllString(text, "")
	if word, _, _ := strings.Cut(rest, " "); word == "m" || word == "cm" || rest == "" && text[0] <= '9' {
		return text
	}
	return rest
}

// asTitle keeps a section's number, a yard's or a figure in a sentence from being taken for the table's trim.
func asTitle(l printed.Line) string {
	cells := slices.DeleteFunc(slices.Clone(l.Cells), bookletNames.In)
	text := printed.Line{Cells: cells}.Text()
	if text == "" || isProse(text) && strings.ContainsAny(text, "0123456789") && !strings.ContainsAny(text, "=:") {
		return ""
	}
	text = unnumbered(text)
	if at := trimWord().FindStringIndex(text); at != nil && strings.ContainsAny(text[:at[0]], "0123456789") &&
		!strings.HasSuffix(text[:at[0]], "m ") {
		text = text[:at[0]] + "; " + text[at[0]:]
	}
	return text
}

// isConvention reports a sentence that says where positions are measured from, or which way trim is positive.
func isConvention(text string) bool {
	if strings.ContainsAny(strings.TrimLeft(text, "0123456789.) "), "0123456789") {
		return false
	}
	notes := []string{text}
	return senseAlong(notes).Origin != headers.NoOrigin || trimConvention(notes) != headers.NoDirection
}

// Conventions are the sentences on origins and signs that hold for a whole booklet: none, if any two disagree.
func Conventions(doc *printed.Document) []string {
	if doc.Conventions == nil {
		doc.Conventions = append([]string{}, conventionsIn(doc)...)
	}
	return doc.Conventions
}

func conventionsIn(doc *printed.Document) (general []string) {
	const fewestLetters, most = 14, 4
	var agreed headers.Sense
	var trim headers.Direction
	for _, l := range doc.Lines {
		if len(l.Cells) > 2 || len(l.Cells[0]) < fewestLetters && len(l.Cells[len(l.Cells)-1]) < fewestLetters ||
			!isConvention(l.Text()) {
			continue
		}
		notes := []string{l.Text()}
		said, towards := senseAlong(notes), trimConvention(notes)
		if agreed.Or(said) != said.Or(agreed) || cmp.Or(trim, towards) != cmp.Or(towards, trim) {
			return nil
		}
		if (agreed.Or(said) != agreed || cmp.Or(trim, towards) != trim) && len(general) < most {
			general = append(general, l.Text())
		}
		agreed, trim = agreed.Or(said), cmp.Or(trim, towards)
	}
	return general
}

// trimAsName finds the name of a sheet such as "-0.50", which its printed pages have for a title.
func trimAsName(t *printed.Table) string {
	for _, l := range slices.Backward(slices.Concat(t.Notes[:min(len(t.Notes), 1)], t.Titles)) {
		text := unnumbered(l.Text())
		at := strings.LastIndexByte(text, ' ')
		if _, titled := subjects().Find(text[:max(at, 0)]); !strings.ContainsAny(text[:max(at, 0)], "0123456789=") &&
			(titled || strings.HasPrefix(strings.ToLower(text), "sheet")) && len(topics().Split(text)) == 0 && strings.ContainsAny(text[at+1:], ".,") {
			text = text[at+1:]
		}
		for _, name := range append([]string{text}, l.Cells...) {
			if isBareTrim(name) &&
				(name == text || !l.Running && strings.ContainsAny(name, ".,") && len(topics().Split(text)) == 0) {
				return name
			}
		}
	}
	return ""
}

// isBareTrim is false of "4.2 Hydrostatics", and of an angle.
func isBareTrim(name string) bool {
	named, ok := bareTrim(name)
	figure, _ := numbers.Parse(strings.TrimLeft(name, "tTrRтТ=_ "))
	return ok &&
		(figure.Suffix == "" || figure.Suffix == "m" || named.towards != headers.NoDirection && strings.Contains(name, " m "))
}

// tankCaption is what a tank's title has besides its name.
var tankCaption = headers.Pattern(
	`(?i)((tank )?(sounding|ullage|calibration|capacity)s? )+tables?( (for|of))?|tank (calibrations?|tables?|capacities)|` +
		`((heel|list|trim)(ing)? )?corrections?( tables?)?( (for|due to) (heel|list|trim))?|[横纵]倾修正表?|` +
		`\(?\bcont(inued|'?d|\.)\)?|[(（]续[)）]|舱容表|测深表|^sheet:? `)

// tankTitle finds a tank's name among its table's titles. One that has a label is left for the tank's own reader.
func tankTitle(t *printed.Table) (name string, labelled bool) {
	best := 0
	for _, l := range slices.Backward(slices.Concat(t.Notes[:min(len(t.Notes), 1)], t.Titles)) {
		label, rest, _ := strings.Cut(strings.Replace(l.Text(), "：", ":", 1), ":")
		if nameLabels.In(label) && strings.Count(label, " ") < 3 && !tankCaption().MatchString(label) &&
			!strings.ContainsAny(label, "0123456789") &&
			rest != "" ||
			len(l.Cells) == 2 && nameLabels.Is(l.Cells[0]) {
			return "", true
		}
		for _, cell := range l.Cells {
			text := strings.Trim(tankCaption().ReplaceAllString(unnumbered(cell), ""), " -–—:：,")
			if clauses := topics().Split(text); len(clauses) > 0 &&
				strings.ContainsAny(clauses[0].Text[clauses[0].To:], "0123456789") {
				text = strings.Trim(text[:clauses[0].From], " -–—,;(")
			}
			if text == "" || headers.IsUnit(text) && text[0] == '(' || isProse(text) || bookletNames.In(text) ||
				isConvention(text) || strings.Contains(text, "=") {
				continue
			}
			score := 1
			if _, isTank := purposes().Find(text); isTank {
				score += 2
			}
			if !l.Running {
				score += 4
			}
			if len(l.Cells) == 1 || l.Compare(t.Rows[0]) < 0 {
				score++
			}
			if score > best && (score > 2 || len(t.Titles) == 1) {
				name, best = text, score
			}
		}
	}
	return name, false
}
