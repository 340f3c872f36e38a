package surface

import (
	"context"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// Mending says how to mend a surface that is in metres and ship's axes, with its centreline at y = 0.
type Mending struct {
	Half     bool // it is the side at positive y alone
	Progress func(share float64)
}

// Outcome is what was done, and what could not be.
type Outcome struct {
	Repairs []words.Message
	// Holes are too large to be filled on trust, the largest first.
	// They have been covered all the same, so that the hull can be drawn.
	Holes []Hole
}

// Hole is an opening in the surface.
type Hole struct {
	Rim  []geometry.Vec
	Area float64
}

type mender struct {
	*Surface
	Outcome
	ctx    context.Context
	err    error
	steps  int
	length float64
	covers []cover
}

// Mend closes the surface in place, with every face pointing outward.
func (s *Surface) Mend(ctx context.Context, how Mending) (Outcome, error) {
	s.known = nil
	m := &mender{Surface: s, ctx: ctx, length: s.Bounds().Size().X}
	stages := []func(){m.dropRepeats, m.weld, m.orient, m.zipCracks, m.coverHoles, m.sortBodies}
	if how.Half {
		stages = append([]func(){m.mirror}, stages...)
	}
	for i, stage := range stages {
		if stage(); m.err != nil {
			return Outcome{}, m.err
		}
		how.Progress(float64(i+1) / float64(len(stages)))
	}
	s.compact()
	return m.Outcome, CheckCount(len(s.Faces))
}

// stopped is asked at each step of a long loop. Now and then it looks whether the work is still wanted.
func (m *mender) stopped() bool {
	if m.steps++; m.steps%4096 == 0 && m.err == nil {
		m.err = pace.Yield(m.ctx)
	}
	return m.err != nil
}

func (m *mender) report(repair words.Message) { m.Repairs = append(m.Repairs, repair) }

// keep drops the faces that are not wanted, and counts them.
func (m *mender) keep(wanted func(i int, f Face) bool) (dropped int) {
	kept := m.Faces[:0]
	for i, f := range m.Faces {
		if m.stopped() || wanted(i, f) {
			kept = append(kept, f)
		}
	}
	dropped, m.Faces = len(m.Faces)-len(kept), kept
	return dropped
}

// mirror adds the other side. Faces in the centre plane would be inside the whole hull, and are dropped.
func (m *mender) mirror() {
	twin := make([]int32, len(m.Points))
	for i := range twin {
		if twin[i] = int32(i); m.Points[i].Y < 2e-5*m.length {
			m.Points[i].Y = 0
		} else {
			twin[i], m.Points = int32(len(m.Points)), append(m.Points, mirrored(m.Points[i]))
		}
	}
	m.keep(func(_ int, f Face) bool { return twin[f[0]] != f[0] || twin[f[1]] != f[1] || twin[f[2]] != f[2] })
	if m.err != nil {
		return
	}
	if m.err = CheckCount(2 * len(m.Faces)); m.err != nil {
		return
	}
	for _, f := range m.Faces {
		m.Faces = append(m.Faces, Face{twin[f[0]], twin[f[2]], twin[f[1]]})
	}
	m.report(words.M("Mirrored the half hull about its centreline."))
}
