package vesseldata

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/kit"
)

const actionSaveVessel, actionSaveApp = "save-vessel", "save-app"

// SaveButtons take a vessel aboard: as her file, or inside a copy of the app.
func SaveButtons(c *kit.Context) g.Node {
	return g.Group{
		kit.Button(c.T("Save her file"), kit.On(actionSaveVessel, "")),
		kit.Button(c.T("Save the app with her in it"), kit.On(actionSaveApp, "")),
	}
}

// Save reports whether an event came from those buttons, and if so acts on it.
func Save(c *kit.Context, e kit.Event, vessel *model.Vessel) bool {
	var data []byte
	var err error
	name, mediaType := vessel.ID+".json", "application/json"
	switch e.Action {
	case actionSaveVessel:
		data, err = files.WriteVessel(*vessel)
	case actionSaveApp:
		name, mediaType = "plimsoll-"+vessel.ID+".html", "text/html"
		data, err = c.AppWith(vessel)
	default:
		return false
	}
	if err != nil {
		c.Complain(err)
	} else {
		c.Download(name, mediaType, data)
	}
	return true
}
