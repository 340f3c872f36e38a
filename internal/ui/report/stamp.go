package report

import (
	"strings"
	"time"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/paper"
	"plimsoll/internal/version"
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

func (s Stamp) date() string { return s.Time.Format("2006-01-02 15:04 UTC-07:00") }

func (s Stamp) footer() g.Node {
	const longestName = 50
	name := []rune(s.Vessel.Name)
	return paper.Footer(strings.Join([]string{string(name[:min(len(name), longestName)]), s.Checksum, s.date(), "Plimsoll " + version.Version}, " · "))
}
