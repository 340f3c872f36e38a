package ui

import (
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/screens/backup"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/words"
)

// The kinds of event that concern storage.
const (
	Stored            kit.Kind = "stored"               // by another tab; Value is the key
	StoredByOlderCopy kit.Kind = "stored-by-older-copy" // where this version looks only as it starts
	Shown             kit.Kind = "shown"                // the tab is in view again
)

const unstoredTopic = "unstored"

// StorageAnswered takes in why the browser could not finish a write, or with nil that no such write is left.
// It reports whether a frame is needed.
func (a *App) StorageAnswered(fault error) bool {
	was := a.storageFault
	if a.storageFault = fault; (was == nil) == (fault == nil) {
		return false
	}
	a.c.Autosave.RefusedLate(fault != nil)
	if a.c.Notices.Retract(unstoredTopic); fault != nil {
		a.c.Notices.Post(state.Notice{
			Message: words.M(
				"Your latest work is not kept on this device: %s. Back it up before you close the page.", fault),
			Grave: true, Topic: unstoredTopic, Offer: words.M("Back up everything"),
			Do: func() { a.backUp(kit.Event{Action: backup.ActionSave}) },
		})
	}
	return true
}

// Remind speaks of backups, if it is time. It is for Finish, once the first result is on screen.
func (a *App) Remind() {
	if a.backups.Remind(a.c) {
		a.c.Page.Requests().Redraw = true
	}
}

func (a *App) meetOlderCopy() {
	a.c.Notices.Post(state.Notice{Grave: true, Topic: "older-copy", Message: words.M(
		"An older copy of Plimsoll has stored something that this page does not show. Close that copy, then reload this page.")})
}

// backUp reports whether an event was for the backups. Such a file is restored wherever it is opened or dropped.
func (a *App) backUp(e kit.Event) bool {
	if e.Kind == kit.File && backup.Holds(e.Data) {
		e.Action = backup.ActionRestore
	}
	if !a.backups.Handle(a.c, e) {
		return false
	}
	a.shell.LeaveMenu()
	return true
}

// restart has some screens read their work anew, and the shell its settings.
func (a *App) restart(views []string) {
	for _, view := range views {
		delete(a.screens, view)
	}
	a.shell.ApplySettings()
}
