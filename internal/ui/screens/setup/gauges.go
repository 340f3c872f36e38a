package setup

import (
	"slices"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

const pipeKey, sensorKey = "soundingPipe", "sensor"

func pipeEntry(space model.Space) entry {
	return group(ofSpace(space.ID, pipeKey), words.M("%s: %s", space.Name, words.M("Sounding pipe")),
		position("x", words.M("Position")).need(), signed("y", words.M("To starboard"), "m").need())
}

func sensorEntry(space model.Space) entry {
	return group(ofSpace(space.ID, sensorKey), words.M("%s: %s", space.Name, words.M("Sensor")), pointEntries()...)
}

func pointEntries() []entry {
	return []entry{
		position("x", words.M("Position")).need(), signed("y", words.M("To starboard"), "m").need(),
		signed("z", words.M("Above base"), "m").need(),
	}
}

func (s gaugesPage) parts() (entries []entry) {
	for _, space := range s.vessel.Spaces {
		entries = append(entries, pipeEntry(space), sensorEntry(space))
	}
	return entries
}

func (s gaugesPage) hasSensors() bool {
	return slices.ContainsFunc(s.vessel.Spaces, func(space model.Space) bool { return space.Sensor != nil })
}

func (s gaugesPage) given() bool {
	return s.hasSensors() || slices.ContainsFunc(s.vessel.Spaces, func(space model.Space) bool { return space.SoundingPipe != nil })
}

func (s gaugesPage) view(c *kit.Context) g.Node {
	spaces := s.vessel.Spaces
	if len(spaces)+len(s.filesOf(tables.SoundingPipes, tables.Sensors)) == 0 {
		return s.pointer(c, model.Note, spacesStep, c.T("Give her some tanks or holds first."))
	}
	pipes, sensors := c.T("Sounding pipes"), c.T("Pressure sensors")
	return g.Group{
		s.tableView(c, tables.SoundingPipes, pipes, c.T("A row for each tank, with its name and where the foot of its pipe is."),
			g.Group{
				s.spaceRows(c, pipes, spaces, func(space model.Space) []entry {
					return append(pipeEntry(space).members(),
						figure(ofSpace(space.ID, "ullageHeight"), words.M("Sounding at no ullage"), "m"))
				}),
				widgets.Hint(c.T("Give the sounding at no ullage only where ullages are not taken from the top of the tank.")),
			}),
		s.optionalPanel(sensorKey, sensors, s.hasSensors() || len(s.filesOf(tables.Sensors)) > 0, func() g.Node {
			return s.tableView(c, tables.Sensors, sensors, c.T("A row for each tank, with its name and where its sensor is."),
				s.spaceRows(c, sensors, spaces, func(space model.Space) []entry { return sensorEntry(space).members() }))
		}),
	}
}
