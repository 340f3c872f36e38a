package ui

import (
	"context"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

// deliver gives an event to whatever it is for.
func (a *App) deliver(e kit.Event) {
	if !a.backUp(e) && !a.shell.Update(e) {
		a.c.Dispatch(e)
	}
}

// unpack delivers the file that is in an archive, so that every picker and drop takes one.
// An archive of several goes on as it is: only its reader can say which of them it wants.
func (a *App) unpack(e kit.Event) {
	view := a.c.Router.Route().View
	a.c.Jobs.Start("unpack:"+e.Value, func(ctx context.Context) func() {
		members, err := files.Unpack(ctx, e.Value, e.Data)
		return func() {
			if err == nil && view != a.c.Router.Route().View {
				err = words.M("you left the screen before it was unpacked")
			}
			if err != nil {
				a.shell.RefuseFile(e.Value, err)
				return
			}
			if len(members) == 1 {
				e.Value, e.Data = members[0].Name, members[0].Data
			}
			a.deliver(e)
		}
	})
}
