package setup

import (
	"context"
	"maps"
	"slices"

	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/printed"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

const (
	actionBooklet     = "booklet" // the shell sends it too, for a PDF that is dropped anywhere
	actionMissedKind  = "missed-kind"
	actionMissedPages = "missed-pages"
	actionReadMissed  = "read-missed"

	jobBooklet = "setup-booklet"
)

// pdfAccount is what a booklet gave when it was opened. Its tables are among the files, and speak for themselves.
type pdfAccount struct {
	Name       string          `json:"name"`
	Facts      []booklets.Fact `json:"facts,omitempty"`
	Conditions []pdfCondition  `json:"conditions,omitempty"`
	Notes      []string        `json:"notes,omitempty"`
	// Used are the pages that its tables were found on, and Unused those with other figures.
	Used   printed.Pages `json:"used,omitempty"`
	Unused printed.Pages `json:"unused,omitempty"`
	Unread printed.Pages `json:"unread,omitempty"`
}

type pdfCondition struct {
	Name    string        `json:"name"`
	Pages   printed.Pages `json:"pages"`
	TestID  string        `json:"testId,omitempty"`
	Problem string        `json:"problem,omitempty"`
}

// missedPages is what the user is saying of pages that were missed.
type missedPages struct {
	kind  tables.Kind
	pages string
	last  intake.File // the booklet that was opened last, which may have given no table to keep it by
}

// editBooklet reports whether an event changed the draft.
func (s pdfPage) editBooklet(c *kit.Context, e kit.Event) bool {
	switch e.Action {
	case actionBooklet:
		s.readBooklet(c, intake.File{Name: e.Value, Data: e.Data}, "")
	case actionMissedKind:
		s.missed.kind = tables.Kind(e.Value)
	case actionMissedPages:
		s.missed.pages = e.Value
	case actionReadMissed:
		return s.readMissed(c)
	}
	return false
}

// readBooklet takes in all of a booklet, or only the worked conditions on some of its pages.
func (s pdfPage) readBooklet(c *kit.Context, f intake.File, conditionPages string) {
	o, begun := booklets.Options{Pages: map[tables.Kind]string{tables.Loads: conditionPages}}, s.drafts
	if conditionPages != "" || !s.canFloat() {
		o.Lpp = s.vessel.Particulars.Lpp
	}
	c.Notices.Retract(state.ComplaintTopic)
	c.Jobs.Start(jobBooklet, func(ctx context.Context) func() {
		const unpacking = 0.7
		var found *booklets.Booklet
		var err error
		if f.Book == nil {
			progress := func(share float64) { state.ReportProgress(ctx, unpacking*share) }
			f.Book, err = sheets.Read(ctx, f.Data, sheets.Options{Progress: progress})
		}
		if o.Progress = func(share float64) { state.ReportProgress(ctx, unpacking+(1-unpacking)*share) }; err == nil {
			found, err = booklets.Read(ctx, []booklets.File{{Name: f.Name, Book: f.Book}}, o)
		}
		return func() {
			switch s.follow(c); {
			case err != nil:
				c.Notices.Complain(words.M("%s: %s", f.Name, err))
			case s.drafts != begun:
			case conditionPages != "":
				s.takeConditions(c, f.Name, found, conditionPages)
			default:
				s.takeBooklet(c, f, found)
			}
		}
	})
	if conditionPages == "" {
		s.goTo(c, s.steps[0].name)
	}
}

// takeBooklet fills what the set-up lacks. A booklet with hydrostatics is another ship's, if this one floats already.
func (s pdfPage) takeBooklet(c *kit.Context, f intake.File, found *booklets.Booklet) {
	has := func(kind tables.Kind) bool {
		return slices.ContainsFunc(found.Parts, func(p booklets.Part) bool { return p.Kind == kind })
	}
	lpp, givesLpp := found.Fact("lpp")
	if s.canFloat() && has(tables.Hydrostatics) ||
		givesLpp && s.vessel.Particulars.Lpp > 0 && s.vessel.Particulars.Lpp != lpp.Value {
		s.begin(c, newDraft())
	}
	s.missed = missedPages{last: f}
	account := pdfAccount{Name: f.Name, Facts: found.Facts}
	if s.Texts[nameKey] == "" && s.base.Name == "" && found.Vessel.Name != "" {
		s.Texts[nameKey] = found.Vessel.Name
	}
	for _, field := range booklets.Fields(s.vessel) {
		if fact, given := found.Fact(field.Key); given && *field.Figure == 0 {
			s.Figures[field.Key] = fact.Value
			delete(s.Texts, field.Key)
			if field.Key == lightshipLCGKey {
				s.LightshipPlace = nil
			}
		}
	}
	for _, part := range found.Parts {
		s.putPart(f, part.Kind, nil)
		account.Used = account.Used.With(part.Table.Printed.Pages...)
	}
	for _, note := range found.Notes {
		account.Notes = append(account.Notes, c.Say(note))
	}
	for _, unused := range found.Unused {
		account.Unused, account.Unread = unused.Pages, unused.Unread
	}
	if at := s.accountOf(f.Name); at >= 0 {
		account.Conditions = s.PDFs[at].Conditions
		s.PDFs = slices.Delete(slices.Clone(s.PDFs), at, at+1)
	}
	s.PDFs = adding(s.PDFs, account)
	s.read(c)
	s.takeConditions(c, f.Name, found, "")
}

func (d *draft) accountOf(name string) int {
	return slices.IndexFunc(d.PDFs, func(a pdfAccount) bool { return a.Name == name })
}

// putPart has a booklet read for one of its tables. Tanks and openings join those of other files.
func (d *draft) putPart(f intake.File, kind tables.Kind, answers files.Answers) {
	listed := kind == tables.Tanks || kind == tables.Openings
	d.files = without(d.files, func(old intake.File) bool {
		return old.Kind == kind && (old.Name == f.Name || !listed)
	})
	d.files = adding(
		d.files,
		intake.File{ID: d.nextID(), Kind: kind, Name: f.Name, Data: f.Data, Book: f.Book, Answers: answers},
	)
}

// takeConditions adds those that are not among her tests already.
func (s pdfPage) takeConditions(c *kit.Context, name string, found *booklets.Booklet, pages string) {
	at := s.accountOf(name)
	if at < 0 {
		return
	}
	s.PDFs = slices.Clone(s.PDFs)
	account := &s.PDFs[at]
	for _, w := range found.Conditions {
		same := func(old pdfCondition) bool { return old.Name == w.Test.Condition.Name && old.Pages[0] == w.Pages[0] }
		kept := func(old pdfCondition) bool { return same(old) && slices.Contains(s.TestIDs, old.TestID) }
		if slices.ContainsFunc(account.Conditions, kept) {
			continue
		}
		made := pdfCondition{Name: w.Test.Condition.Name, Pages: w.Pages}
		if w.Problem != nil {
			made.Problem = c.Say(w.Problem)
		} else {
			made.TestID = s.addTest(w.Test)
		}
		account.Conditions = append(without(account.Conditions, same), made)
		account.Unused = without(account.Unused, func(page int) bool { return slices.Contains(w.Pages, page) })
		for _, note := range w.Notes {
			text := c.T("%s: %s", words.M("Test conditions"), note)
			if !slices.Contains(account.Notes, text) {
				account.Notes = adding(account.Notes, text)
			}
		}
	}
	if pages != "" && len(found.Conditions) == 0 {
		c.Notices.Complain(words.M("No list of weights was found on pages %s.", pages))
	}
	s.changed(c)
}

// lastBooklet is the PDF that missed pages are looked for in. It has no data if none of its tables outlived a reload.
func (s pdfPage) lastBooklet() intake.File {
	name := s.PDFs[len(s.PDFs)-1].Name
	if at := slices.IndexFunc(s.files, func(f intake.File) bool { return f.Name == name && f.Book != nil }); at >= 0 {
		return s.files[at]
	} else if s.missed.last.Name == name {
		return s.missed.last
	}
	return intake.File{}
}

// readMissed adds the pages that the user has named to those that a table was read from.
func (s pdfPage) readMissed(c *kit.Context) bool {
	if len(s.PDFs) == 0 || !canPointAt(s.lastBooklet()) {
		return false
	}
	f, kind := s.lastBooklet(), s.missedKind()
	pages, err := f.Book.Printed.ParsePages(s.missed.pages)
	if err != nil {
		c.Notices.Complain(words.M("%s: %s", f.Name, err))
	}
	if len(pages) == 0 {
		return false
	}
	c.Notices.Retract(state.ComplaintTopic)
	if s.missed.pages = ""; kind == tables.Loads {
		s.readBooklet(c, f, pages.String())
		return false
	}
	answers := files.Answers{}
	for _, old := range s.filesOf(kind) {
		if old.Name == f.Name && old.Table != nil {
			pages = pages.With(old.Table.Printed.Pages...)
			maps.Copy(answers, old.Answers)
		}
	}
	answers[tables.PagesFlag] = pages.String()
	s.putPart(f, kind, answers)
	s.unreadAfter(c, kind)
	return true
}

func canPointAt(f intake.File) bool { return f.Book != nil && f.Book.Printed != nil }

func bookletParts() []tables.Kind { return append(tables.BookletKinds(), tables.Loads) }

func (s pdfPage) missedKind() tables.Kind {
	if slices.Contains(bookletParts(), s.missed.kind) {
		return s.missed.kind
	}
	return tables.Hydrostatics
}

// sharingBook saves reading a long PDF again for each of its tables, as after a reload.
func (d *draft) sharingBook(f intake.File) intake.File {
	for _, other := range d.files {
		if f.Book == nil && canPointAt(other) && len(f.Data) == len(other.Data) && &f.Data[0] == &other.Data[0] {
			f.Book = other.Book
		}
	}
	return f
}
