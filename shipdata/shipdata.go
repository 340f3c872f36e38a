// Package shipdata reads vessel and condition files, and holds the bundled fleet.
package shipdata

import (
	"context"

	"plimsoll/engine"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
)

// ReadVessel reads the text of a vessel file. An error names the line and the cause.
func ReadVessel(data []byte) (*engine.Vessel, error) {
	return files.ReadVessel(context.Background(), data)
}

// ReadCondition reads the text of a condition file. An error names the line and the cause.
func ReadCondition(data []byte) (engine.Condition, error) { return files.ReadCondition(data) }

// Bundled gives a vessel of the fleet by her id, such as "barge".
func Bundled(id string) (*engine.Vessel, error) { return fleet.Vessel(id) }
