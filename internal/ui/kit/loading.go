package kit

import (
	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

// Commit makes a changed condition the loading, as one undo step. Commits from
// the keystrokes in one field, or from one drag, are together one step.
// A condition that cannot be calculated is kept, and sets Problem.
func (c *Context) Commit(condition model.Condition) {
	c.CommitLoading(saved.Loading{Condition: condition, Unfinished: c.unfinished})
}

// CommitLoading is Commit for an edit that also changes which weights are unfinished.
func (c *Context) CommitLoading(loading saved.Loading) { c.commit(c.Loading(), loading) }

func (c *Context) commit(before, after saved.Loading) {
	after.Condition = c.asEdited(before, after.Condition)
	after.Refused, after.Copy = c.refusals((*draft).refusedInLoading), saved.Unsaved
	c.history.record(c.step(), c.gesture)
	c.edit(after)
}

// Loading is the condition with its unfinished weights and refused text.
func (c *Context) Loading() saved.Loading {
	return saved.Loading{Condition: c.Condition, Unfinished: c.unfinished, Refused: c.refused, Copy: c.copy}
}

// CanUndo reports whether there is a step to undo.
func (c *Context) CanUndo() bool { return len(c.history.past) > 0 || len(c.refused) > 0 }

// CanRedo reports whether there is a step to redo.
func (c *Context) CanRedo() bool { return len(c.history.future) > 0 }

// Undo takes back the last step. Refused text counts as one, even if it was typed before the page was opened.
func (c *Context) Undo() {
	if len(c.history.past) == 0 && len(c.refused) > 0 {
		before := c.step()
		before.Refused = nil
		c.history.past = append(c.history.past, before)
	}
	c.travel(&c.history.past, &c.history.future)
}

// Redo takes the step that was last undone.
func (c *Context) Redo() { c.travel(&c.history.future, &c.history.past) }

func (c *Context) travel(from, to *[]step) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	next := (*from)[last]
	*from, *to = (*from)[:last], append(*to, c.step())
	c.history.endGesture()
	if next.choice != c.history.choice {
		c.history.choice = next.choice
		c.exchange(next.Loading)
		return
	}
	c.markLoading(next.Refused)
	c.edit(next.Loading)
}

func (c *Context) edit(loading saved.Loading) {
	c.keeper.unsaved, c.keeper.edited = true, true
	c.dropPassingNotices()
	c.refused, c.copy = loading.Refused, loading.Copy
	c.show(loading)
}

// open shows a loading that is no edit of this tab's.
func (c *Context) open(loading saved.Loading) {
	c.markLoading(loading.Refused)
	c.refused, c.copy = loading.Refused, loading.Copy
	c.show(loading)
}

// show puts a loading on the screen and calculates it. The old result goes
// first, so that it cannot outlive a panic in the engine.
func (c *Context) show(loading saved.Loading) {
	c.Condition, c.unfinished = loading.Condition, loading.Unfinished
	c.Analysis, c.Outcome, c.Problem = nil, nil, c.unreadiness()
	c.Revision++
	c.cancelStudies()
	if c.Problem != nil {
		return
	}
	defer func() {
		if fault := recover(); fault != nil {
			c.Problem = words.M("The calculation failed, through a fault in Plimsoll (%v). The loading is kept: undo, or save it to a file.", fault)
		}
	}()
	analysis, err := evaluate.Calculate(c.Ship, c.Condition)
	c.Analysis, c.Problem = analysis, c.OnScreen(err)
	c.finishVerdict()
}

// unreadiness is why the condition is not what the loading list shows, or nil.
func (c *Context) unreadiness() error {
	switch d := c.spoiltInLoading(); {
	case d != nil:
		return d.problem()
	case len(c.unfinished) > 0:
		return words.M("A weight is unfinished. Fill in its marked fields, or remove it.")
	}
	return nil
}
