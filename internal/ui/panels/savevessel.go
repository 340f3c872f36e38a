package panels

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
)

const actionSaveVessel, actionSaveApp = "save-vessel", "save-app"

// SaveButtons take a vessel aboard: as her file, or inside a copy of the app.
func SaveButtons(c *kit.Context) g.Node {
	return g.Group{
		widgets.Button(c.T("Save her file"), widgets.On(actionSaveVessel, "")),
		widgets.Button(c.T("Save the app with her in it"), widgets.On(actionSaveApp, "")),
	}
}

// SaveVessel reports whether an event came from those buttons, and if so acts on it.
func SaveVessel(c *kit.Context, e kit.Event, vessel *model.Vessel) bool {
	switch e.Action {
	case actionSaveApp:
		c.Page.SaveApp(vessel)
	case actionSaveVessel:
		if data, err := files.WriteVessel(*vessel); err != nil {
			c.Notices.Complain(err)
		} else {
			c.Page.Download(vessel.ID+".json", "application/json", data)
		}
	default:
		return false
	}
	return true
}
