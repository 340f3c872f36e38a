package library

import (
	"cmp"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

func (s *screen) act(c *kit.Context, e kit.Event) error {
	switch e.Action {
	case actionSave, actionReplace, actionKeepBoth:
		return s.save(c, e.Action)
	case actionResume, actionDiscard:
		s.actOnUnsaved(c, e)
		return nil
	case "export":
		return exportAll(c)
	case "import":
		return importAll(c, e.Value, e.Data)
	case "keep-shared", "open-shared":
		return s.shared.take(c, e.Action == "open-shared")
	}
	s.saved = c.Library.List(c.Ship.Vessel.ID) // another tab may have replaced or deleted the entry
	entry, ok := s.entry(c, e.Arg)
	if !ok {
		return nil
	}
	switch e.Action {
	case "delete":
		s.delete(c, entry)
		return nil
	case "rescue":
		c.Page.Download(cmp.Or(entry.Name, "condition")+".json", "application/json", []byte(entry.Text))
		return nil
	}
	condition, err := entry.Condition()
	if err != nil {
		return err
	}
	switch e.Action {
	case "rename":
		condition.Name = e.Value
		return s.rewrite(c, entry, condition)
	case "duplicate":
		_, err = c.Library.AddCopy(condition)
		return err
	case "share":
		return s.share(c, condition)
	case "open":
		c.Notices.NotifyUndo(words.M("“%s” is now the loading.", condition.Name), c.Undo)
		c.Replace(condition) // its notice of unsaved work matters more, and takes that one's place
		c.Router.Go("")
	}
	return nil
}

// rewrite keeps the row's verdict, which a name cannot change.
func (s *screen) rewrite(c *kit.Context, entry state.Entry, condition model.Condition) error {
	text := state.EntryText(condition)
	if v, ok := s.verdicts[entry.Text]; ok {
		s.verdicts[text] = v
	}
	return c.Storage.Set(entry.Key, text)
}

func (s *screen) delete(c *kit.Context, entry state.Entry) {
	c.Storage.Delete(entry.Key)
	c.Notices.NotifyUndo(words.M("“%s” is deleted.", entry.Name), func() {
		if err := c.Storage.Set(entry.Key, entry.Text); err != nil {
			c.Notices.Complain(err)
		}
		if s.ship == c.Ship {
			s.refresh(c)
		}
	})
}

// exportAll saves the conditions of every vessel.
func exportAll(c *kit.Context) error {
	var conditions []model.Condition
	unreadable := 0
	for _, entry := range c.Library.All() {
		if condition, err := entry.Condition(); err == nil {
			conditions = append(conditions, condition)
		} else {
			unreadable++
		}
	}
	data, err := files.WriteLibrary(conditions)
	if err != nil {
		return err
	}
	c.Page.Download("plimsoll-library-"+c.Page.Now().Format("2006-01-02")+".json", "application/json", data)
	if unreadable > 0 {
		return words.M("%d saved conditions cannot be read, and are not in the file. Each can be saved from its own row.", unreadable)
	}
	return nil
}

func importAll(c *kit.Context, name string, data []byte) error {
	conditions, err := files.ReadConditions(data)
	if err != nil {
		return words.M("%s: %s", name, err)
	}
	added, err := c.Library.Add(conditions...)
	if err != nil {
		return words.M("Only %d of %d conditions were imported. %s", added, len(conditions), err)
	}
	elsewhere := 0
	for _, condition := range conditions {
		if condition.Vessel != c.Ship.Vessel.ID {
			elsewhere++
		}
	}
	c.Notices.Notify(words.M("Conditions imported: %d. Already here: %d. For other vessels, and listed with them: %d.", added, len(conditions)-added, elsewhere))
	return nil
}
