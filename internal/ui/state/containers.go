package state

// CarriesContainers reports that the ship has slots, or that her loading has boxes.
func (e *Editor) CarriesContainers() bool {
	return len(e.Ship.Vessel.ContainerStacks) > 0 || len(e.Condition.Containers) > 0
}
