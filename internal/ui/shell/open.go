package shell

import (
	"context"
	"slices"
	"strings"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

const openJob = "shell-open"

// opener holds the conditions that came while a vessel was being read, which may be theirs.
type opener struct {
	name    string
	waiting []file
}

type file struct {
	name string
	data []byte
}

// RefuseFile says why a file was not opened.
func (s *Shell) RefuseFile(name string, err error) {
	s.c.Complain(words.M("%s was not opened: %s. The loading on screen is as it was.", name, trimmed{err, s}))
}

// trimmed is an error without its full stop, to stand inside a sentence.
type trimmed struct {
	err error
	s   *Shell
}

func (t trimmed) Error() string { return strings.TrimRight(t.s.c.Say(t.err), ".。") }

func (s *Shell) openFile(name string, data []byte) {
	switch {
	case isVessel(data):
		s.openVessel(name, data)
	case s.c.Running(openJob):
		s.opener.waiting = append(s.opener.waiting, file{name, data})
	default:
		s.openCondition(name, data)
	}
}

// isVessel goes by the format that a file names, or else by a key that only a vessel has.
func isVessel(data []byte) bool {
	if format := files.Format(data); format != "" {
		return strings.HasPrefix(format, "plimsoll-vessel/")
	}
	return files.Header(data, "id") != ""
}

func (s *Shell) openVessel(name string, data []byte) {
	c := s.c
	s.opener = opener{name: name}
	c.Errand(openJob, func(ctx context.Context) func() {
		var ship *stability.Ship
		vessel, err := files.ReadVessel(ctx, data)
		if err == nil {
			ship, err = stability.Prepare(ctx, vessel)
		}
		return func() {
			waiting := slices.Clone(s.opener.waiting)
			s.opener = opener{}
			if err != nil {
				s.RefuseFile(name, err)
				return
			}
			c.Retract("complaint")
			c.Adopt(ship, nil)
			c.Go("")
			for _, f := range waiting {
				s.openCondition(f.name, f.data)
			}
		}
	})
}

func (s *Shell) openCondition(name string, data []byte) {
	c := s.c
	condition, err := files.ReadCondition(data)
	if err == nil {
		_, err = c.Ship.Weigh(condition)
	}
	if err != nil {
		s.RefuseFile(name, err)
		return
	}
	c.Retract("complaint")
	s.replace(condition)
}
