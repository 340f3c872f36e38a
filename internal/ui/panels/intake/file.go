// Package intake takes one table file through its reading: it shows how the
// file was understood, asks what is open, and lets the user correct and mend it.
package intake

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// File is a value: each step gives a new one, so a copy can be read in the background.
type File struct {
	ID      string // unique on the screen
	Kind    tables.Kind
	Name    string
	Data    []byte
	Answers files.Answers

	// Book saves parsing the file again. Files with the same data may share it.
	Book    *sheets.Book
	Table   *tables.Table // nil until the file has been read
	Problem error

	typed map[string]string // by flag: what is not yet an answer
}

// Ready reports that the file has given its part.
func (f File) Ready() bool { return f.Table != nil && f.Problem == nil }

// Assumes reports that the reading rests on something that the file neither states nor proves.
func (f File) Assumes() bool {
	return f.Table != nil && slices.ContainsFunc(f.Table.Settled, func(s files.Settled) bool { return s.Assumed })
}

// Unread is the file with its outcome withdrawn, because something that it is read by has changed.
func (f File) Unread() File {
	f.Table, f.Problem = nil, nil
	return f
}

// Read is slow, and belongs in a job.
func (f File) Read(ctx context.Context, o tables.Options) File {
	o.Name, o.Answers, o.Cautious = f.Name, f.Answers, true
	if f.Book == nil {
		if f.Table, f.Problem = tables.ReadOwnForm(ctx, f.Kind, f.Data, o); f.Table != nil {
			return f
		}
		progress := func(share float64) { state.ReportProgress(ctx, 0.8*share) }
		if f.Book, f.Problem = sheets.Read(ctx, f.Data, sheets.Options{Answers: f.Answers, Progress: progress}); f.Problem != nil {
			f.Table = &tables.Table{}
			return f
		}
	}
	f.Table, f.Problem = tables.FromBook(ctx, f.Kind, f.Book, o)
	return f
}

const (
	actionChoose = "intake-choose"
	actionPick   = "intake-pick"
	actionType   = "intake-type"
	actionNumber = "intake-number"
	actionUse    = "intake-use"
	actionReset  = "intake-reset"
)

// arg packs the file's id with a flag and perhaps a value. No cell of a table holds a tab.
func (f File) arg(parts ...string) string { return f.ID + "\t" + strings.Join(parts, "\t") }

// Update takes any event. Where it changes the answers, the file that it gives is unread.
func (f File) Update(e kit.Event) (_ File, own bool) {
	rest, own := strings.CutPrefix(e.Arg, f.ID+"\t")
	if !own || !strings.HasPrefix(e.Action, "intake-") {
		return f, false
	}
	flag, value, _ := strings.Cut(rest, "\t")
	switch e.Action {
	case actionChoose:
		return f.answered(files.Answers{flag: e.Value}), true
	case actionPick:
		return f.answered(files.Answers{flag: value}), true
	case actionType:
		f.typed = with(f.typed, files.Answers{flag: e.Value})
	case actionNumber:
		if f.typed = with(f.typed, nil); e.Number.Known {
			f.typed[flag] = words.Fixed(e.Number.Value, -1)
		} else {
			delete(f.typed, flag)
		}
	case actionUse:
		if len(f.typed) > 0 {
			return f.answered(f.typed), true
		}
	case actionReset:
		f.Answers, f.typed, f.Book = nil, nil, nil
		return f.Unread(), true
	}
	return f, true
}

// typedOr is what a flag's field shows.
func (f File) typedOr(flag, standing string) (text string, changed bool) {
	if text, changed = f.typed[flag]; changed {
		return text, true
	}
	return standing, false
}

func (f File) answered(answers files.Answers) File {
	f.Answers, f.typed = with(f.Answers, nil), nil
	for flag, value := range answers {
		if strings.HasPrefix(flag, tables.ColumnFlag) && value != unused {
			// A quantity has one column, and the unit that was chosen was the old one's.
			maps.DeleteFunc(f.Answers, func(other, held string) bool {
				return strings.HasPrefix(other, tables.ColumnFlag) && held == value ||
					other == tables.UnitFlag+value || other == tables.UseFlag+value
			})
		}
		if f.Answers[flag] = value; flag == "encoding" || flag == sheets.HiddenFlag {
			f.Book = nil
		}
	}
	return f.Unread()
}

// Following gives a file the answers that another has just had, if both were held up by the same
// question, so that sixty tanks from one booklet do not ask it sixty times. A density or a centre is each tank's own.
func (f File) Following(before, after File) File {
	asked, _ := errors.AsType[files.Question](before.Problem)
	own, _ := errors.AsType[files.Question](f.Problem)
	if asked.Flag == "" || tables.IsOwn(asked.Flag) || own.Flag != asked.Flag || f.Kind != before.Kind {
		return f
	}
	given := with(after.Answers, nil)
	maps.DeleteFunc(given, func(flag, value string) bool {
		return before.Answers[flag] == value || !strings.HasPrefix(flag, asked.Flag)
	})
	if len(given) == 0 {
		return f
	}
	return f.answered(given)
}

func with(old, more map[string]string) map[string]string {
	both := map[string]string{}
	maps.Copy(both, old)
	maps.Copy(both, more)
	return both
}
