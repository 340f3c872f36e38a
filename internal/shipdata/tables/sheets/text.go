package sheets

import (
	"cmp"
	"context"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

func readText(ctx context.Context, data []byte, o Options) (*Book, error) {
	text, book, err := decode(data, o.Answers)
	if err != nil {
		return nil, err
	}
	if strings.Count(text[:min(len(text), 4096)], "\x00") > 8 {
		return nil, notATable()
	}
	text = unfenced(text)
	if isJSON(text) {
		read, err := readJSON(ctx, text, o)
		if err == nil {
			read.Settled, read.Notes = book.Settled, append(book.Notes, read.Notes...)
		}
		return read, err
	}
	if _, rest, _ := strings.Cut(text, "\n"); strings.HasPrefix(text, "//") && isJSON(rest) {
		return nil, words.M("line %d: this is not well-formed JSON", 1)
	}
	if isMarkup(text) {
		return nil, words.M("this is a web page or XML, whatever its name; open it in a spreadsheet and save it as .xlsx")
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	first, rest, _ := strings.Cut(text, "\n")
	if len(first) == 5 && strings.EqualFold(first[:4], "sep=") && strings.Contains(separators, first[4:]) {
		text, book.Separator = "\n"+rest, rune(first[4])
	} else {
		book.Separator = likeliestSeparator(text[:min(len(text), 1<<15)])
	}
	if book.Separator == ' ' || !strings.Contains(text[len(text)/2:], string(book.Separator)) {
		book.Text = text
	}
	sheet, err := split(ctx, text, book.Separator, o.Progress)
	if len(sheet.Rows) > 0 {
		sheet.Unended = !strings.HasSuffix(strings.TrimRight(text, " \x1A"), "\n")
		book.Sheets = []Sheet{sheet}
	}
	return book, err
}

// unfenced takes off the marks around a table that was copied from Markdown. Each line keeps its number.
func unfenced(text string) string {
	const fence = "```"
	inner, opened := strings.CutPrefix(text, fence)
	inner, closed := strings.CutSuffix(strings.TrimRight(inner, " \r\n"), fence)
	if start := strings.IndexAny(inner, "\r\n"); opened && closed && start >= 0 {
		return inner[start:]
	}
	return text
}

// isMarkup knows the web pages that some programs save with the name of a workbook.
func isMarkup(text string) bool {
	start := strings.ToLower(strings.TrimSpace(text[:min(len(text), 256)]))
	return slices.ContainsFunc([]string{"<?xml", "<html", "<!doctype", "<table", "<meta"}, func(mark string) bool {
		return strings.HasPrefix(start, mark)
	})
}

// separators are in order of preference: a comma also stands inside numbers.
const separators = "\t;|,"

// likeliestSeparator is the first that splits most lines. Commas that only ever
// stand between digits, in lines that spaces divide, are decimal commas.
func likeliestSeparator(sample string) rune {
	lines, counts, looseComma, spaced := 0, map[rune]int{}, false, 0
	for line := range strings.Lines(unquoted(sample)) {
		if line = strings.Trim(line, " \n"); line == "" {
			continue
		}
		lines++
		for _, separator := range separators {
			if strings.ContainsRune(line, separator) {
				counts[separator]++
			}
		}
		looseComma = looseComma || hasLooseComma(line)
		if strings.Contains(line, " ") {
			spaced++
		}
	}
	best := ' '
	if !looseComma && spaced == lines {
		counts[','] = 0
	}
	for _, separator := range separators {
		if 3*counts[separator] > lines && 2*counts[separator] > 3*counts[best] {
			best = separator
		}
	}
	return best
}

func hasLooseComma(line string) bool {
	for i := range len(line) {
		if line[i] == ',' &&
			(i == 0 || i+1 == len(line) || !unicode.IsDigit(rune(line[i-1])) || !unicode.IsDigit(rune(line[i+1]))) {
			return true
		}
	}
	return false
}

// unquoted blanks out quoted text, unless a stray quote leaves it unclear what is quoted.
func unquoted(text string) string {
	parts := strings.Split(text, `"`)
	if len(parts)%2 == 0 && len(parts) < 6 {
		return text
	}
	for i := 1; i < len(parts); i += 2 {
		parts[i] = "q"
	}
	return strings.Join(parts, "")
}

func split(ctx context.Context, text string, separator rune, progress func(float64)) (Sheet, error) {
	var sheet Sheet
	var cells budget
	next := delimited(text, separator)
	if separator == ' ' {
		next = spaced(text)
	}
	for {
		fields, line, offset, err := next()
		if errors.Is(err, io.EOF) {
			return sheet, nil
		}
		if err = cmp.Or(err, cells.spend(len(fields)), pace.Yield(ctx)); err != nil {
			return Sheet{}, err
		}
		row := Row{Number: line, Cells: make([]Cell, len(fields))}
		if separator != ' ' {
			row.Fields = len(fields)
		}
		for i, field := range fields {
			// Some programs write ="1.50" so that a spreadsheet keeps the text as it is.
			if inner, ok := strings.CutPrefix(field, `="`); ok {
				field = strings.TrimSuffix(inner, `"`)
			}
			row.Cells[i].Text = tidy(field)
		}
		sheet.Add(row)
		progress(float64(offset) / float64(len(text)))
	}
}

type records func() (fields []string, line, offset int, err error)

func delimited(text string, separator rune) records {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.ReuseRecord = separator, -1, true, true
	reader.TrimLeadingSpace = separator != '\t'
	return func() ([]string, int, int, error) {
		start := reader.InputOffset()
		fields, err := reader.Read()
		if err != nil {
			return nil, 0, 0, err
		}
		line, _ := reader.FieldPos(0)
		// A quote that is never closed would swallow the rows after it.
		raw := text[start:reader.InputOffset()]
		if strings.Count(raw, `"`)%2 == 1 && strings.Contains(strings.TrimSpace(raw), "\n") {
			return nil, 0, 0, words.M("line %d: a quotation mark is never closed", line)
		}
		return fields, line, int(reader.InputOffset()), nil
	}
}

// spaced reads a printed table. Where it is laid out with wide gaps, a single space stays inside its cell.
func spaced(text string) records {
	gaps := 0
	for line := range strings.Lines(text) {
		gaps += strings.Count(strings.TrimSpace(line), "  ")
	}
	wide := 2*gaps > strings.Count(text, "\n")
	line, offset, width := 0, 0, 0
	var columns aligner
	return func() ([]string, int, int, error) {
		if offset >= len(text) {
			return nil, 0, 0, io.EOF
		}
		content, _, _ := strings.Cut(text[offset:], "\n")
		line, offset = line+1, offset+len(content)+1
		parts := figuresOf(content, width)
		if wide && strings.ContainsFunc(content, unicode.IsLetter) {
			parts = strings.Split(content, "  ")
		}
		var fields []string
		for _, part := range parts {
			if part = strings.TrimSpace(part); part == "" {
				continue
			}
			if last := len(fields) - 1; last >= 0 && !wide && (part[0] == '(' || part[0] == '[') {
				fields[last] += " " + part // a unit belongs to its heading
			} else {
				fields = append(fields, part)
			}
		}
		if wide {
			fields = columns.align(content, fields)
		}
		if len(fields) > 2 {
			width = len(fields)
		}
		return fields, line, offset, nil
	}
}
