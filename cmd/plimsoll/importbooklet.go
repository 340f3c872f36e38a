package main

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/words"
)

type importBookletCommand struct {
	Files []string          `arg:"" name:"file" help:"The booklet in PDF, and any other PDFs or spreadsheets of her tables."`
	Pages map[string]string `placeholder:"KIND=3-8,12" help:"The pages that a table is on, as hydrostatics=3-8. Worked conditions are loads."`
	tableFlags
}

// Run prints the vessel even if a table of hers cannot be read, and then fails. It prints none that lacks her limits.
func (command *importBookletCommand) Run(c *console, chosen *kong.Context) error {
	o := booklets.Options{Lpp: command.Lpp, Answers: answersOf(chosen), Pages: map[tables.Kind]string{}}
	for kind, pages := range command.Pages {
		if !slices.Contains(append(tables.BookletKinds(), tables.Loads), tables.Kind(kind)) {
			return words.M("“%s” is not a kind of table", kind)
		}
		o.Pages[tables.Kind(kind)] = pages
	}
	if !(0 <= o.Lpp && o.Lpp <= 1000) {
		return words.M("--lpp %v is not the length of a ship in metres", o.Lpp)
	}
	var all []booklets.File
	var names []string
	for _, name := range command.Files {
		book, err := parseFile(name, func(data []byte) (*sheets.Book, error) {
			book, err := sheets.Read(c.ctx, data, sheets.Options{Answers: o.Answers})
			return book, withFlag(err)
		})
		if err != nil {
			return err
		}
		all, names = append(all, booklets.File{Name: name, Book: book}), append(names, filepath.Base(name))
	}
	found, err := booklets.Read(c.ctx, all, o)
	if err != nil {
		return err
	}
	unread := c.printBooklet(found, command.Files[0])
	if len(found.Facts)+len(found.Parts) == 0 {
		return inFile(command.Files[0], words.M("no particulars and no tables of a booklet were found"))
	}
	for _, part := range found.Parts {
		isLimit := part.Kind == tables.MaximumKG || part.Kind == tables.MinimumGM
		if isLimit && part.Problem != nil {
			return words.M("no vessel is printed, since without her booklet's limit she could pass wrongly")
		}
	}
	v := found.Vessel
	v.Name, v.Source = cmp.Or(v.Name, strings.TrimSuffix(names[0], filepath.Ext(names[0]))), strings.Join(names, ", ")
	v.ID, v.Rules = cmp.Or(headers.Key(v.Name), "vessel"), []string{"imo-general"}
	for i := range v.TestConditions {
		v.TestConditions[i].Condition.Vessel = v.ID
	}
	if err := c.printJSON(v); err != nil || unread == 0 {
		return err
	}
	return words.M("the vessel lacks %d of the tables that were found, as is said above", unread)
}

// printBooklet says where each part came from and what is missing, and counts the tables that could not be read.
func (c *console) printBooklet(found *booklets.Booklet, first string) (unread int) {
	var missing []words.Message
	for _, field := range booklets.Fields(found.Vessel) {
		if fact, given := found.Fact(field.Key); given {
			c.remark(
				fact.File,
				words.M("%s: %s %s, from page %d.", field.Label, words.Fixed(fact.Value, -1), field.Unit, fact.Page),
			)
		} else if field.Needed && *field.Figure == 0 {
			missing = append(missing, field.Label)
		}
	}
	for _, kind := range tables.BookletKinds() {
		if !slices.ContainsFunc(found.Parts, func(p booklets.Part) bool { return p.Kind == kind }) {
			missing = append(missing, booklets.Name(kind))
		}
	}
	for _, part := range found.Parts {
		name := part.File.Name + ": " + c.lang.Say(booklets.Name(part.Kind))
		if c.printPages(name, tables.Printed{Pages: part.Table.Printed.Pages}); part.Problem != nil {
			c.remark(name, words.M("not read: %s", withFlag(part.Problem)))
			unread++
		} else {
			c.printAccount(name, part.Table, nil)
		}
	}
	for _, w := range found.Conditions {
		name := w.File + ": " + w.Test.Condition.Name
		if c.printPages(name, tables.Printed{Pages: w.Pages}); w.Problem != nil {
			c.remark(name, words.M("not read: %s", withFlag(w.Problem)))
		}
		for _, note := range w.Notes {
			c.remark(name, note)
		}
	}
	if len(found.Conditions) == 0 {
		missing = append(missing, booklets.Name(tables.Loads))
	}
	for _, note := range found.Notes {
		c.remark(first, note)
	}
	for _, unused := range found.Unused {
		c.printPages(unused.File, tables.Printed{Unused: unused.Pages, Unread: unused.Unread})
	}
	if len(missing) > 0 {
		c.remark(first, words.M("Not found: %s.", words.Join("; ", missing...)))
	}
	return unread
}

func (c *console) printPages(name string, where tables.Printed) {
	for _, m := range where.Messages() {
		c.remark(name, m)
	}
}
