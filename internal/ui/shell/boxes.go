package shell

import (
	"bytes"
	"context"

	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/ui/kit"
)

// takesBoxes leads a stowage plan to its preview, whichever button or screen it was given to.
// Among the saved conditions, so it does a spreadsheet.
func (s *Shell) takesBoxes(e kit.Event) bool {
	switch {
	case e.Kind != kit.File || isJSON(e.Data):
		return false
	case baplie.Is(e.Data):
		s.previewBoxes(e.Value, e.Data)
	case s.c.Router.Route().View == "conditions" && !files.IsPacked(e.Data):
		s.menuOpen = false
		s.openFile(e.Value, e.Data)
	default:
		return false
	}
	return true
}

func isJSON(data []byte) bool {
	start := bytes.TrimSpace(files.Text(data[:min(len(data), 256)]))
	return len(start) == 0 || start[0] == '{' || start[0] == '['
}

func (s *Shell) previewBoxes(name string, data []byte) {
	s.menuOpen = false
	s.c.Router.Go("import")
	s.c.Settle()
	s.c.Dispatch(kit.Event{Kind: kit.File, Action: "list", Value: name, Data: data})
}

// openSpreadsheet previews a list of boxes, and refuses anything else for the reason that it is no condition.
func (s *Shell) openSpreadsheet(name string, data []byte, reason error) {
	s.c.Jobs.Start("spreadsheet:"+name, func(ctx context.Context) func() {
		if book, err := sheets.Read(ctx, data, sheets.Options{}); err == nil && tables.ListsBoxes(ctx, book) {
			return func() { s.previewBoxes(name, data) }
		}
		return func() { s.RefuseFile(name, reason) }
	})
}

// openProfile takes a ship's slots to the set-up: to the one in hand, or else to that of the vessel on screen.
func (s *Shell) openProfile(name string, data []byte) {
	if s.c.Router.Route().View == "setup" {
		s.c.Router.Go("setup", "step", "slots")
	} else {
		s.c.Router.Go("setup", "from", s.c.Ship.Vessel.ID, "step", "slots")
	}
	s.c.Settle()
	s.c.Dispatch(kit.Event{Kind: kit.File, Action: "table", Arg: string(tables.Stacks), Value: name, Data: data})
}
