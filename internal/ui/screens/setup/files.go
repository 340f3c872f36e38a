package setup

import (
	"context"
	"slices"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/words"
)

const (
	actionFile       = "table"     // takes the place of the files of its kind
	actionMore       = "add-table" // joins them
	actionRemoveFile = "remove-file"
	actionRead       = "read-again"

	jobRead = "setup-read"
)

// editFiles reports whether an event changed the files or how they are read.
func (s *screen) editFiles(c *kit.Context, e kit.Event) bool {
	switch e.Action {
	case actionFile, actionMore:
		s.addFile(c, e)
	case actionRemoveFile:
		s.removeFiles(c, func(f intake.File) bool { return f.ID == e.Arg })
	case actionRead:
		s.read(c)
	default:
		for i, f := range s.files {
			if after, own := f.Update(e); own {
				s.files = slices.Clone(s.files)
				if s.files[i] = after; after.Table == nil {
					for k, other := range s.files {
						s.files[k] = other.Following(f, after)
					}
					s.unreadAfter(c, after.Kind)
				}
				return after.Table == nil
			}
		}
		return false
	}
	return true
}

// fileOf is what was opened, dropped or pasted.
func fileOf(c *kit.Context, e kit.Event, id string, kind tables.Kind) intake.File {
	if e.Kind == kit.Paste {
		return intake.File{ID: id, Kind: kind, Name: c.T("Pasted table") + " " + id, Data: []byte(e.Value)}
	}
	return intake.File{ID: id, Kind: kind, Name: e.Value, Data: e.Data}
}

func (s *screen) addFile(c *kit.Context, e kit.Event) {
	f := fileOf(c, e, s.nextID(), tables.Kind(e.Arg))
	s.removeFiles(c, func(old intake.File) bool {
		return old.Kind == f.Kind && (e.Action == actionFile || old.Name == f.Name)
	})
	s.files = adding(s.files, f)
	s.unreadAfter(c, f.Kind)
}

func (s *screen) removeFiles(c *kit.Context, goes func(intake.File) bool) {
	i := slices.IndexFunc(s.files, goes)
	if i < 0 {
		return
	}
	gone := s.files[i]
	before := s.filesOf(gone.Kind)
	s.files = without(s.files, goes)
	s.unreadAfter(c, gone.Kind)
	c.Notices.NotifyUndo(words.M("%s has been taken out.", gone.Name), func() {
		s.files = append(without(s.files, func(f intake.File) bool { return f.Kind == gone.Kind }), before...)
		s.unread(c, func(int) bool { return true })
		s.changed(c)
	})
}

// unreadAfter starts reading after a change to one kind of table. The other tables are read by the hydrostatics.
func (s *screen) unreadAfter(c *kit.Context, kind tables.Kind) {
	s.unread(c, func(i int) bool { return kind == tables.Hydrostatics && slices.Contains(companions, s.files[i].Kind) })
}

// companions are the tables that are read by the hydrostatics, and are often in the same workbook.
var companions = []tables.Kind{tables.CrossCurves, tables.FloodingAngles, tables.DeckEdgeAngles, tables.Windage}

func (s *screen) unread(c *kit.Context, stale func(i int) bool) {
	s.files = slices.Clone(s.files)
	for i, f := range s.files {
		if stale(i) {
			s.files[i] = f.Unread()
		}
	}
	s.read(c)
}

// namesSpaces reports a table whose rows are matched to her spaces, and so is read again when they change.
func namesSpaces(kind tables.Kind) bool {
	return slices.Contains([]tables.Kind{
		tables.MassLimits, tables.Loads, tables.SoundingPipes, tables.Sensors, tables.DamageCases,
	}, kind)
}

func sameSpaces(a, b *model.Vessel) bool {
	return slices.EqualFunc(a.Spaces, b.Spaces, func(a, b model.Space) bool {
		return a.ID == b.ID && a.Name == b.Name && a.Kind == b.Kind
	})
}

func isUnread(f intake.File) bool { return f.Table == nil }

// read starts on the files that are unread. Every change of the files comes through here, and so cancels a reading of the old ones.
func (s *screen) read(c *kit.Context) {
	if c.Jobs.Cancel(jobRead); !slices.ContainsFunc(s.files, isUnread) {
		return
	}
	d := draft{entries: entries{Searched: s.Searched}, base: s.base, files: slices.Clone(s.files)}
	vessel := s.assemble(c.Vessels.Knows)
	c.Jobs.Start(jobRead, func(ctx context.Context) func() {
		found := d.readFiles(ctx, vessel)
		return func() {
			if s.follow(c) {
				return
			}
			s.files, s.Searched = d.files, d.Searched
			s.adopt(c, found)
			s.changed(c)
		}
	})
}

// readFiles reads the hydrostatics first. It gives any other tables that are in their workbook and that she lacks.
func (d *draft) readFiles(ctx context.Context, v *model.Vessel) (found []intake.File) {
	options := tables.Options{Lpp: v.Particulars.Lpp, Vessel: v}
	for _, hydrostatics := range []bool{true, false} {
		for i, f := range d.files {
			if isUnread(f) && (f.Kind == tables.Hydrostatics) == hydrostatics && pace.Yield(ctx) == nil {
				d.files[i] = d.sharingBook(f).Read(ctx, options)
			}
		}
		vessel := d.base
		d.applyTables(&vessel)
		options.Booklet = vessel.Booklet
	}
	// A workbook is searched only once, so that a table which the user takes out stays out.
	books := d.filesOf(tables.Hydrostatics)
	if len(books) != 1 || books[0].ID == d.Searched || !books[0].Ready() || len(books[0].Book.Sheets) < 2 {
		return nil
	}
	workbook := books[0]
	d.Searched = workbook.ID
	for _, kind := range companions {
		if len(d.filesOf(kind)) == 0 {
			if f := (intake.File{Kind: kind, Name: workbook.Name, Data: workbook.Data, Book: workbook.Book}).Read(ctx, options); f.Ready() {
				found = append(found, f)
			}
		}
	}
	return found
}

func (s *screen) adopt(c *kit.Context, found []intake.File) {
	var names []string
	for _, f := range found {
		f.ID = s.nextID()
		s.files, names = adding(s.files, f), append(names, c.Say(booklets.Name(f.Kind)))
	}
	if len(found) > 0 {
		c.Notices.Notify(words.M("Also found in %s: %s.", found[0].Name, strings.Join(names, ", ")))
	}
}
