package state

import "plimsoll/internal/shipdata/baplie"

// CarriesContainers reports that the ship has slots, or that her loading has boxes.
func (e *Editor) CarriesContainers() bool {
	return len(e.Ship.Vessel.ContainerStacks) > 0 || len(e.Condition.Containers) > 0
}

// SaveBoxes gives the user the loading's boxes as a BAPLIE file.
func (e *Editor) SaveBoxes() {
	if err := e.Unready(); err != nil {
		e.notices.Complain(err)
		return
	}
	v := e.Ship.Vessel
	e.page.Download(baplie.FileName(v, e.Condition), baplie.MediaType, baplie.Write(v, e.Condition, e.page.Now()))
}
