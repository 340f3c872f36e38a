package sheets

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// node is a JSON value that keeps its keys in order.
type node struct {
	kind   json.Delim // '[', '{', or 0 for a single value
	key    string     // in the object that holds it
	cell   Cell
	values []node
}

func (n node) isSingle() bool { return n.kind == 0 }

func (n node) isListOfSingles() bool {
	return n.kind == '[' && !slices.ContainsFunc(n.values, func(v node) bool { return !v.isSingle() })
}

// holdsRows reports a list of lists or of objects, at any depth.
func (n node) holdsRows() bool {
	return n.kind == '[' && !n.isListOfSingles() || slices.ContainsFunc(n.values, node.holdsRows)
}

// isJSON is false of a line such as "[m], [t]".
func isJSON(text string) bool {
	start := strings.Join(strings.Fields(text[:min(len(text), 256)]), "")
	return slices.ContainsFunc([]string{"[[", "[{", `{"`, `["`}, func(mark string) bool {
		return strings.HasPrefix(start, mark)
	}) || start == "[]" || start == "{}"
}

// jsonReader finds the lists of rows in a file. A row's number is its place in its list.
type jsonReader struct {
	*binder
	ctx     context.Context
	decoder *json.Decoder
	values  budget
}

func readJSON(ctx context.Context, text string, o Options) (*Book, error) {
	r := &jsonReader{binder: &binder{Options: o}, ctx: ctx, decoder: json.NewDecoder(strings.NewReader(text))}
	r.decoder.UseNumber()
	whole := node{kind: '['} // a file may have a row on each line
	for strings.TrimSpace(text[r.decoder.InputOffset():]) != "" {
		value, err := r.parse(0)
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok && !strings.Contains(syntax.Error(), "end of JSON") {
			return nil, words.M("line %d: this is not well-formed JSON", 1+strings.Count(text[:r.decoder.InputOffset()], "\n"))
		} else if ok || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return nil, words.M("the JSON stops before its end: the file is cut short")
		} else if err != nil {
			return nil, err
		}
		whole.values = append(whole.values, value)
	}
	if len(whole.values) == 1 {
		whole = whole.values[0]
	}
	if err := r.find(whole, node{}, nil); err != nil {
		return nil, err
	}
	if len(r.book.Sheets) == 1 {
		r.book.Sheets[0].Name = ""
	}
	r.book.nameApart()
	return r.finish()
}

func (r *jsonReader) parse(depth int) (n node, err error) {
	const deepest = 32
	token, err := r.decoder.Token()
	if err = cmp.Or(err, r.values.spend(1)); err != nil {
		return n, err
	}
	if depth > deepest {
		return n, notATable()
	}
	switch token := token.(type) {
	case string:
		n.cell.Text = tidy(token)
	case json.Number:
		n.cell = Cell{Text: string(token), Exact: true}
	case bool:
		n.cell.Text = strings.ToUpper(strconv.FormatBool(token))
	case json.Delim:
		for n.kind = token; r.decoder.More(); {
			var key json.Token = ""
			if n.kind == '{' {
				if key, err = r.decoder.Token(); err != nil {
					return n, err
				}
			}
			value, err := r.parse(depth + 1)
			if err != nil {
				return n, err
			}
			name, _ := key.(string)
			value.key = tidy(name)
			n.values = append(n.values, value)
		}
		_, err = r.decoder.Token()
		err = cmp.Or(err, pace.Yield(r.ctx))
	}
	return n, err
}

// find makes a sheet of each list of rows in a value. The single values round a list are its titles.
func (r *jsonReader) find(n, parent node, titles []Row) error {
	const mostTitles = 24
	if n.kind == '[' && !slices.ContainsFunc(n.values, node.holdsRows) {
		return r.addList(n, parent, titles)
	}
	name := n.key
	for _, value := range n.values {
		if value.isSingle() && value.key != "" && value.cell.Text != "" && len(titles) < mostTitles {
			titles = append(slices.Clip(titles), Row{Cells: []Cell{{Text: inWords(value.key) + ": " + value.cell.Text}}})
			if value.key == "name" || value.key == "id" && name == n.key {
				name = value.cell.Text
			}
		}
	}
	if !n.holdsRows() && slices.ContainsFunc(n.values, node.isListOfSingles) {
		return r.addList(columnsAsRows(n, name), node{}, titles)
	}
	for _, value := range n.values {
		if value.isSingle() || value.isListOfSingles() {
			continue
		}
		if name != n.key || value.key == "" {
			value.key = name
		}
		if err := r.find(value, n, titles); err != nil {
			return err
		}
	}
	return nil
}

// inWords parts "trimByStern" and "trim_by_stern" into words.
func inWords(key string) string {
	var text strings.Builder
	previous := ' '
	for _, r := range strings.ReplaceAll(key, "_", " ") {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			text.WriteByte(' ')
		}
		text.WriteRune(r)
		previous = r
	}
	return text.String()
}

// columnsAsRows turns an object with a list for each column into a list of objects.
func columnsAsRows(n node, name string) node {
	rows := node{kind: '[', key: name}
	for _, column := range n.values {
		for i, value := range column.values {
			if i == len(rows.values) {
				rows.values = append(rows.values, node{kind: '{'})
			}
			value.key = column.key
			rows.values[i].values = append(rows.values[i].values, value)
		}
	}
	return rows
}

func (r *jsonReader) addList(list, parent node, titles []Row) error {
	table := jsonTable{columns: map[string]int{}}
	for _, beside := range parent.values {
		if beside.isListOfSingles() {
			table.beside = append(table.beside, beside)
		}
	}
	var rows []Row
	for i, item := range list.values {
		table.cells = nil
		if err := cmp.Or(table.spread(item, ""), r.cells.spend(len(table.cells)), pace.Yield(r.ctx)); err != nil {
			return err
		}
		rows = append(rows, Row{Number: i + 1, Cells: table.cells})
	}
	sheet := Sheet{Name: list.key}
	for _, row := range slices.Concat(titles, []Row{{Cells: table.headings}}, rows) {
		sheet.Add(row)
	}
	if len(rows) > 0 && len(sheet.Rows) > 0 {
		r.book.Sheets = append(r.book.Sheets, sheet)
	}
	return nil
}

// jsonTable gives each key of some rows a column.
type jsonTable struct {
	beside   []node // lists that may head the lists in the rows, as angles head levers
	columns  map[string]int
	headings []Cell
	cells    []Cell // of the row in hand
}

func (t *jsonTable) spread(n node, heading string) error {
	if n.isSingle() {
		return t.set(heading, heading, n.cell)
	}
	labels := slices.IndexFunc(t.beside, func(list node) bool { return len(list.values) == len(n.values) })
	for i, value := range n.values {
		var err error
		switch {
		case n.kind == '{':
			err = t.spread(value, strings.TrimSpace(heading+" "+value.key))
		case labels >= 0 && (heading != "" || !t.beside[labels].values[i].cell.Exact):
			err = t.set(heading+"\t"+Letter(i), strings.TrimSpace(heading+" "+t.beside[labels].values[i].cell.Text), value.cell)
		default:
			err = t.set(heading+"\t"+Letter(i), heading, value.cell)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (t *jsonTable) set(id, heading string, cell Cell) (err error) {
	column, known := t.columns[id]
	if !known {
		if column = len(t.headings); column >= MostColumns {
			return new(budget).spend(column + 1)
		}
		t.columns[id], t.headings = column, append(t.headings, Cell{Text: heading})
	}
	t.cells, err = put(t.cells, column, cell)
	return err
}
