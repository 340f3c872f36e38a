package sheets

import (
	"context"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// readArchive makes one book of several files. A file's only sheet takes its name.
func readArchive(ctx context.Context, members []files.Member, o Options) (*Book, error) {
	const most = 8
	whole, progress := &Book{}, o.Progress
	var cells budget
	var others []words.Message
	for i, member := range members {
		extension := path.Ext(member.Name)
		if !slices.Contains(strings.Fields(".csv .tsv .txt .dat .prn .json .xlsx .xlsm .xls .ods"), strings.ToLower(extension)) {
			others = append(others, words.M("“%s”", member.Name))
			continue
		}
		o.Progress = func(share float64) { progress((float64(i) + share) / float64(len(members))) }
		book, err := readOne(ctx, member.Data, o)
		if _, asked := errors.AsType[files.Question](err); asked || err != nil && pace.Yield(ctx) != nil {
			return nil, err
		} else if err != nil {
			return nil, words.M("%s: %s", member.Name, err)
		}
		if len(whole.Sheets) == 0 {
			whole.Separator = book.Separator
		} else if whole.Separator != book.Separator {
			whole.Separator = 0
		}
		for _, sheet := range book.Sheets {
			if len(book.Sheets) == 1 {
				sheet.Name = tidy(strings.TrimSuffix(member.Name, extension))
			}
			for _, row := range sheet.Rows {
				if err := cells.spend(len(row.Cells)); err != nil {
					return nil, err
				}
			}
			whole.Sheets = append(whole.Sheets, sheet)
		}
		for _, settled := range book.Settled {
			if !slices.ContainsFunc(whole.Settled, func(s files.Settled) bool { return s.Flag == settled.Flag }) {
				whole.Settled = append(whole.Settled, settled)
			}
		}
		for _, note := range book.Notes {
			whole.Notes = append(whole.Notes, words.M("%s: %s", member.Name, note))
		}
	}
	if len(others) == len(members) {
		return nil, words.M("the archive holds no table, but only %s", List(others, most))
	}
	if len(others) > 0 {
		whole.Notes = append(whole.Notes, words.M("These files of the archive were not read: %s.", List(others, most)))
	}
	whole.nameApart()
	return whole, nil
}

// nameApart numbers the sheets that share a name, since a row is known by its sheet's.
func (b *Book) nameApart() {
	seen := map[string]int{}
	for i, sheet := range b.Sheets {
		if seen[sheet.Name]++; seen[sheet.Name] > 1 {
			b.Sheets[i].Name = strings.TrimSpace(sheet.Name + " #" + strconv.Itoa(seen[sheet.Name]))
		}
	}
}
