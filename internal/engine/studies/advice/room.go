package advice

import (
	"context"
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/words"
)

// Room is how much more a hold can take, with all else as it is.
type Room struct {
	Space string `json:"space"`
	// More is the most that can be added with a pass, and Mass is what the hold then has.
	More float64 `json:"more"`
	Mass float64 `json:"mass"`
	// Least is for a ship that does not pass now: with less than this added, she still will not.
	Least float64 `json:"least,omitempty"`
	// Limit is the id of the criterion that stops it, "space" if the hold is full, or else a warning's code.
	Limit string        `json:"limit"`
	Why   words.Message `json:"why"`
	// Caveat says what could not be checked.
	Caveat words.Message `json:"caveat,omitzero"`

	Condition model.Condition     `json:"condition"`
	After     *stability.Analysis `json:"-"`
	name      string
}

// stowage adds cargo to one hold.
type stowage struct {
	start     *stability.Analysis
	condition model.Condition
	load      weights.Load
	density   float64 // of what is added; zero where the cargo is known only by its mass and centre
}

func (s *stowage) with(more float64) model.Condition {
	if more == 0 {
		return s.condition
	}
	l, space := s.load, s.load.Space
	entry := l.Entry.WithMass(numeric.Tidy(l.Mass + more))
	if entry.FillsHold = false; s.density == 0 {
		return s.condition.WithLoad(entry)
	}
	before := s.volume()
	volume := before + more/s.density
	if s.density != l.Density || entry.VCG != nil && entry.StowageFactor == nil {
		entry.StowageFactor, entry.Density, entry.Temperature = new(numeric.Tidy(volume/(l.Mass+more))), nil, nil
	}
	if entry.VCG != nil { // the new cargo lies on top of the old
		layer := volume*space.Holding(volume).Centre.Z - before*space.Holding(before).Centre.Z
		entry.VCG = new(
			numeric.Tidy((l.Mass**entry.VCG + more*max(*entry.VCG, layer/(volume-before))) / (l.Mass + more)),
		)
	}
	return s.condition.WithLoad(entry)
}

// volume is that of the cargo aboard, which is taken to stow like the new where nothing else says.
func (s *stowage) volume() float64 {
	if s.load.Density == 0 {
		return s.load.Mass / s.density
	}
	return s.load.Volume
}

// ceiling is the tonnes that would fill it, or for a cargo of no known bulk, sink her.
func (s *stowage) ceiling() float64 {
	if s.density == 0 {
		p := s.start.Ship.Vessel.Particulars
		return model.SeaWater * p.Lpp * p.Breadth * p.Depth
	}
	capacity := s.load.Space.Capacity
	if s.load.Space.Kind == model.CargoTank {
		capacity *= topPercent(model.CargoTank) / 100
	}
	return max(0, (capacity-s.volume())*s.density)
}

func (advice *Advice) findRoom(ctx context.Context, a *stability.Analysis, q model.Question) error {
	space := a.Ship.Space(q.Space)
	s := &stowage{start: a, condition: changeable(a), load: a.Weights.In(space)}
	s.density = s.load.Density
	if q.StowageFactor != nil && space.Kind == model.Hold {
		s.density = 1 / *q.StowageFactor
	}
	if s.load.Mass < 0 || s.density == 0 && (s.load.Entry.VCG == nil || s.load.Mass == 0) {
		advice.Obstacles = []words.Message{words.M("advice.no-stowage-factor", space.Name)}
		return nil
	}
	room, err := s.search(ctx)
	if room == nil && err == nil {
		advice.Obstacles = append([]words.Message{words.M("advice.never-passes", space.Name)}, faults(&a.Result)...)
	}
	advice.Room = room
	return err
}

// search climbs in even stages to the first failure after a pass, and then
// halves the gap. Plain halving could step over a failure, as when a tank is slack on the way.
func (s *stowage) search(ctx context.Context) (*Room, error) {
	const stages, tenths = 16, 10
	ceiling := int(math.Floor(s.ceiling()*tenths + 1e-6))
	tried := map[int]*stability.Analysis{0: s.start}
	var err error
	passes := func(more int) bool {
		if err == nil {
			err = pace.Yield(ctx)
		}
		if tried[more] == nil && err == nil {
			tried[more], err = s.start.Ship.Calculate(s.with(float64(more) / tenths))
		}
		return err == nil && tried[more].Result.Status == model.Pass
	}
	edge := func(passing, failing int) (int, int) { return numeric.Bisect(passing, failing, 1, passes) }

	stage := 0
	at := func(stage int) int { return int(float64(ceiling) * float64(stage) / stages) }
	for ; !passes(at(stage)); stage++ {
		if stage == stages {
			return nil, err
		}
	}
	least, _ := edge(at(stage), at(max(0, stage-1)))
	for stage < stages && passes(at(stage+1)) {
		stage++
	}
	most, beyond := edge(at(stage), at(min(stages, stage+1)))
	if err != nil {
		return nil, err
	}
	room := &Room{
		Space: s.load.Space.ID, More: float64(most) / tenths,
		Mass: numeric.Tidy(s.load.Mass + float64(most)/tenths), Least: float64(least) / tenths,
		Condition: s.with(float64(most) / tenths), After: tried[most], name: s.load.Space.Name,
	}
	room.Limit, room.Why = firstLimit(&tried[beyond].Result)
	if s.density == 0 {
		room.Caveat = words.M("advice.bulk-unknown")
	}
	return room, nil
}

// firstLimit is the limit that more cargo breaks first. Where nothing does, the hold is full.
func firstLimit(r *model.Result) (id string, why words.Message) {
	if c, found := r.LeastMargin(); found && c.Status != model.Pass {
		if c.Reason.IsZero() {
			return c.ID, words.M("advice.at-limit", c.Name, c.Format(c.Required.Value))
		}
		return c.ID, fault(c)
	}
	if r.Status != model.Pass && len(r.Warnings) > 0 {
		return r.Warnings[0].Code, r.Warnings[0].Message
	}
	return "space", words.M("advice.hold-full")
}
