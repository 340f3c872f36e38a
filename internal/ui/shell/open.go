package shell

import (
	"context"
	"strings"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/pdftext"
	"plimsoll/internal/shipdata/slots"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

const openJob = "shell-open"

// opener lets a vessel and her condition be chosen together, whichever comes first.
type opener struct {
	vesselFile string
	waiting    *conditionFile // for a vessel that is not open
}

type conditionFile struct {
	name string
	saved.Loading
}

// RefuseFile says why a file was not opened.
func (s *Shell) RefuseFile(name string, err error) { s.c.Notices.Complain(s.refusal(name, err)) }

func (s *Shell) refusal(name string, err error) words.Message {
	return words.M("%s was not opened: %s. The loading on screen is as it was.", name, strings.TrimRight(s.c.Say(err), ".。"))
}

func (s *Shell) openFile(name string, data []byte) {
	if pdftext.Is(data) { // a booklet, which is for the set-up
		s.c.Router.Go("setup")
		s.c.Settle()
		s.c.Dispatch(kit.Event{Kind: kit.File, Action: "booklet", Value: name, Data: data})
		return
	}
	if file, err := files.UnpackOne(context.Background(), name, data, ".json"); err == nil {
		data = file.Data
	}
	if isVessel(data) {
		s.openVesselFile(name, data)
		return
	}
	if slots.IsOVD(data) {
		s.openProfile(name, data)
		return
	}
	loading, err := readLoading(data)
	switch file := (conditionFile{name, loading}); {
	case err != nil && !isJSON(data):
		s.openSpreadsheet(name, data, err)
	case err != nil:
		s.RefuseFile(name, err)
	case s.c.Jobs.Running(openJob):
		s.opener.waiting = &file
	default:
		s.openCondition(file)
	}
}

// readLoading reads a condition file, or a loading with marked entries that was rescued from a stopped page.
func readLoading(data []byte) (saved.Loading, error) {
	if files.Format(data) == saved.LoadingFormat {
		return saved.ReadAnyLoading(data)
	}
	condition, err := files.ReadCondition(data)
	return saved.Loading{Condition: condition, Copy: saved.Kept}, err
}

// isVessel goes by the format that a file names, or else by a key that only a vessel has.
func isVessel(data []byte) bool {
	if format := files.Format(data); format != "" {
		return strings.HasPrefix(format, "plimsoll-vessel/")
	}
	return files.Header(data, "id") != ""
}

func (s *Shell) openVesselFile(name string, data []byte) {
	c, earlier := s.c, s.opener.waiting
	s.opener = opener{vesselFile: name}
	c.Notices.Retract(state.ComplaintTopic)
	c.Jobs.Start(openJob, func(ctx context.Context) func() {
		ship, err := Prepare(ctx, data)
		return func() {
			later := s.opener.waiting
			if s.opener = (opener{}); err != nil {
				s.RefuseFile(name, err)
				return
			}
			if c.Vessels.Adopt(ship, nil); !showsShared(c) {
				c.Router.Go("")
			}
			if later != nil {
				s.openCondition(*later)
			} else if earlier != nil && earlier.Condition.Vessel == ship.Vessel.ID {
				s.openCondition(*earlier)
			}
		}
	})
}

// Prepare reads and checks a vessel file.
func Prepare(ctx context.Context, data []byte) (*stability.Ship, error) {
	vessel, err := files.ReadVessel(ctx, data)
	if err != nil {
		return nil, err
	}
	return stability.Prepare(ctx, vessel)
}

func (s *Shell) openCondition(file conditionFile) {
	c, vessel := s.c, file.Condition.Vessel
	s.opener.waiting = nil
	_, err := c.Ship.Weigh(file.Condition)
	if err == nil {
		c.Notices.Retract(state.ComplaintTopic)
		c.ReplaceLoading(file.Loading)
		return
	}
	if vessel != c.Ship.Vessel.ID {
		err = words.M("invalid.other-vessel", c.Vessels.NameOf(vessel), c.Ship.Vessel.Name)
	}
	refusal := state.Notice{Message: s.refusal(file.name, err), Grave: true, Topic: state.ComplaintTopic}
	switch {
	case vessel == c.Ship.Vessel.ID:
	case c.Vessels.Knows(vessel):
		refusal.Offer, refusal.Do = words.M("Open that vessel"), func() {
			if s.OpenVessel(vessel) {
				s.openCondition(file)
			}
		}
	default:
		s.opener.waiting = &file
	}
	c.Notices.Post(refusal)
}

// showsShared reports that a condition which came in a link is in view.
func showsShared(c *kit.Context) bool { return c.Router.Param("shared") != "" }
