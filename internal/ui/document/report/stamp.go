package report

import (
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
)

// Stamp ties a report to its data and its time.
type Stamp struct {
	Vessel   *model.Vessel
	Checksum string
	Time     time.Time
}

// NewStamp is slow for a large hull, whose every figure goes into the checksum.
func NewStamp(vessel *model.Vessel, now time.Time) Stamp {
	return Stamp{vessel, files.Checksum(vessel), now}
}
