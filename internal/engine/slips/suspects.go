package slips

import (
	"encoding/json"
	"reflect"
	"slices"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// suspect is an entry that could be true, or could be a usual slip.
type suspect struct {
	// caution becomes a doubt, with the hint after it, if her pass hangs on the entry.
	caution model.Warning
	hint    words.Message
	// correct writes what would have been meant.
	correct func(*model.Condition)
}

func (c *Checker) trySuspects(condition model.Condition, suspects []suspect) (warnings []model.Warning) {
	hangs := len(suspects) > 0 && c.hangsOn(condition, suspects)
	for _, s := range suspects {
		w := s.caution
		if hangs {
			w.Severity, w.Message = model.Doubt, words.Join(" ", w.Message, s.hint)
		}
		warnings = append(warnings, w)
	}
	return warnings
}

// lastTrial spares the studies that judge one condition many times.
type lastTrial struct {
	sync.Mutex
	condition *model.Condition
	boxes     []model.Container
	hangs     bool
}

// hangsOn reports whether she would miss something that she now meets, if the suspects were slips.
func (c *Checker) hangsOn(condition model.Condition, suspects []suspect) bool {
	c.last.Lock()
	defer c.last.Unlock()
	rest := condition
	rest.Containers = nil // there may be thousands, and their slice never changes
	if c.last.condition != nil && model.SameContainers(c.last.boxes, condition.Containers) &&
		reflect.DeepEqual(*c.last.condition, rest) {
		return c.last.hangs
	}
	meant := condition
	meant.Weights, meant.Loads = slices.Clone(condition.Weights), slices.Clone(condition.Loads)
	for _, s := range suspects {
		s.correct(&meant)
	}
	now, _, err := c.Calculate(condition)
	then, _, errThen := c.Calculate(meant)
	c.last.condition, c.last.boxes = snapshot(rest), condition.Containers
	c.last.hangs = err != nil || errThen != nil || isWorse(then, now)
	return c.last.hangs
}

// snapshot guards against a caller that changes its lists in place.
func snapshot(condition model.Condition) *model.Condition {
	var copied model.Condition
	if data, err := json.Marshal(condition); err != nil || json.Unmarshal(data, &copied) != nil {
		return nil
	}
	return &copied
}

func isWorse(then, now *model.Result) bool {
	unmet := func(k model.Criterion) bool { return k.Status != model.Pass }
	if slices.ContainsFunc(now.Criteria, unmet) {
		return false // there is no pass to withhold
	}
	return then.Status.WorseThan(now.Status) || slices.ContainsFunc(then.Criteria, unmet)
}
