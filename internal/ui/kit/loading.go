package kit

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/planning"
	"plimsoll/internal/ui/saved"
	"plimsoll/internal/words"
)

// Commit makes a changed condition the loading, as one undo step. Commits from
// the keystrokes in one field, or from one drag, are together one step.
// A condition that cannot be calculated is kept, and sets Problem.
func (c *Context) Commit(condition model.Condition) {
	c.CommitLoading(saved.Loading{Condition: condition, Unfinished: c.unfinished})
}

// Replace is Commit for another condition altogether: half-typed entries of the old one go with it.
func (c *Context) Replace(condition model.Condition) {
	c.ReplaceLoading(saved.Loading{Condition: condition})
}

// ReplaceLoading is Replace for the loading list.
func (c *Context) ReplaceLoading(loading saved.Loading) {
	c.forgetLoadingDrafts()
	c.CommitLoading(loading)
}

// Loading is the condition with the weights that are still being typed.
func (c *Context) Loading() saved.Loading {
	return saved.Loading{Condition: c.Condition, Unfinished: c.unfinished}
}

// CommitLoading is Commit for the loading list.
func (c *Context) CommitLoading(loading saved.Loading) {
	c.history.record(c.Loading(), c.gesture)
	c.edit(loading)
}

// CanUndo reports whether there is a step to undo.
func (c *Context) CanUndo() bool { return len(c.history.past) > 0 || c.spoiltInLoading() != nil }

// CanRedo reports whether there is a step to redo.
func (c *Context) CanRedo() bool { return len(c.history.future) > 0 }

// Undo takes back the last step. Text that was no number, and so changed nothing, counts as one.
func (c *Context) Undo() {
	if c.spoiltInLoading() != nil && c.history.gesture == "" {
		c.forgetLoadingDrafts()
		c.reconsider()
		return
	}
	c.travel(&c.history.past, &c.history.future)
}

// Redo takes the step that was last undone.
func (c *Context) Redo() { c.travel(&c.history.future, &c.history.past) }

func (c *Context) travel(from, to *[]saved.Loading) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	loading := (*from)[last]
	*from, *to = (*from)[:last], append(*to, c.Loading())
	c.history.endGesture()
	c.forgetLoadingDrafts()
	c.edit(loading)
}

func (c *Context) edit(loading saved.Loading) {
	c.keeper.unsaved, c.keeper.edited = true, true
	c.dropPassingNotices()
	c.show(loading)
}

// show puts a loading on the screen and calculates it. The old result goes
// first, so that it cannot outlive a panic in the engine.
func (c *Context) show(loading saved.Loading) {
	c.Condition, c.unfinished = loading.Condition, loading.Unfinished
	c.Analysis, c.Problem = nil, c.unreadiness()
	c.Revision++
	c.cancelStudies()
	if c.withheld = c.Problem != nil; c.Problem != nil {
		return
	}
	defer func() {
		if fault := recover(); fault != nil {
			c.Problem = words.M("The calculation failed, through a fault in Plimsoll (%v). The loading is kept: undo, or save it to a file.", fault)
		}
	}()
	analysis, err := planning.Calculate(c.Ship, c.Condition)
	c.Analysis, c.Problem = analysis, c.OnScreen(err)
}

// unreadiness is why the condition is not what the loading list shows, or nil.
func (c *Context) unreadiness() error {
	switch d := c.spoiltInLoading(); {
	case d != nil && !d.reason.IsZero():
		return d.reason
	case d != nil:
		return words.M("“%s” is not a number that can be used here. Mend the marked field.", d.text)
	case len(c.unfinished) > 0:
		return words.M("A weight is unfinished. Fill in its marked fields, or remove it.")
	}
	return nil
}

// reconsider withdraws or restores the result after a field has been spoilt or mended.
func (c *Context) reconsider() {
	switch problem := c.unreadiness(); {
	case (problem != nil) != c.withheld:
		c.keeper.unsaved = c.keeper.edited
		c.show(c.Loading())
	case problem != nil:
		c.Problem = problem
	}
}
