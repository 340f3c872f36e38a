// Package baplie reads a terminal's stowage plan, in BAPLIE 1.5, 2.x or 3.1, and writes one in 2.2.
//
// No box is dropped. One whose slot or mass cannot be read has 0 for it, and the engine then cannot pass her.
// Free text is never kept, since it may hold people's names.
package baplie

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/shipdata/edifact"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// The limits of a file, besides those of EDIFACT.
const (
	MostBoxes    = 50_000
	mostMessages = 50
)

// MessageFlag chooses among the plans of one file: by its number from 1, or "all".
const MessageFlag = "message"

// Plan is the boxes of a stowage plan or of a list, and what its heading says.
type Plan struct {
	Containers []model.Container
	Version    string // such as "2.2"
	Ship       string
	Voyage     model.Voyage

	Notes   []words.Message
	Settled []files.Settled
}

// Is reports whether a file is EDIFACT, and so is either a plan or has no table in it.
func Is(data []byte) bool { return edifact.Is(data) }

// Read gives the plan in a file. Where there are several, the error is a files.Question.
func Read(ctx context.Context, data []byte, answers files.Answers) (Plan, error) {
	var f interchange
	count := 0
	for s, err := range edifact.Segments(data) {
		if count++; err == nil && count%256 == 0 {
			err = pace.Yield(ctx)
		}
		if err == nil {
			err = f.take(s)
		}
		if err != nil {
			return Plan{}, err
		}
	}
	switch {
	case f.open != nil || len(f.plans)+len(f.others) == 0:
		return Plan{}, errCutShort()
	case len(f.plans) == 0:
		return Plan{}, words.M("this is a %s message, and not a stowage plan (BAPLIE)", f.others[0])
	}
	plan, err := f.choose(answers)
	if len(f.others) > 0 {
		plan.Notes = append(plan.Notes,
			words.M("Messages that are not stowage plans were passed over: %d.", len(f.others)))
	}
	if f.unended {
		plan.Notes = append(plan.Notes, words.M(
			"The plan is whole, but the file lacks its last line (UNZ). If it held further plans, they are lost."))
	}
	return plan, err
}

func errCutShort() error {
	return words.M("the file is cut short: the plan has no end (UNT), so boxes may be missing. Ask for it again")
}

// interchange is a file as far as it has been read.
type interchange struct {
	open    *message
	plans   []*message
	others  []string // the kinds of the other messages
	boxes   int      // in the plans that have ended
	unended bool
}

func (f *interchange) take(s edifact.Segment) error {
	switch tag := s.Tag(); {
	case tag == "UNH" && f.open != nil:
		return errCutShort()
	case tag == "UNH" && len(f.plans)+len(f.others) == mostMessages:
		return words.M("the file has more than the limit of %d messages", mostMessages)
	case tag == "UNH":
		f.open = newMessage(s)
	case f.open == nil && slices.Contains([]string{"LOC", "EQD", "MEA"}, tag):
		return words.M("the file is damaged: it has boxes outside any plan. Ask for it again")
	case f.open == nil:
		f.unended = tag == "UNB" || f.unended && tag != "UNZ"
	case f.open.kind != "BAPLIE" && tag == "UNT":
		f.others, f.open = append(f.others, f.open.kind), nil
	case f.open.kind != "BAPLIE":
	case tag == "UNT":
		f.open.end(s)
		f.boxes, f.plans, f.open = f.boxes+len(f.open.units), append(f.plans, f.open), nil
	default:
		if f.open.take(s); f.boxes+len(f.open.units) > MostBoxes {
			return words.M("the file has more than the limit of %d boxes", MostBoxes)
		}
	}
	return nil
}

// choose never adds plans together unasked: they may be parts of one stow, or the same stow at two ports.
func (f *interchange) choose(answers files.Answers) (Plan, error) {
	if len(f.plans) == 1 {
		return together(f.plans)
	}
	ask := files.Question{Flag: MessageFlag,
		Ask: words.M("The file holds %d plans. Which is to be read?", len(f.plans))}
	for i, m := range f.plans {
		heading := strings.Join(strings.Fields(m.Ship+" "+m.Voyage.Number+" "+m.Voyage.From), " ")
		ask.Choices = append(ask.Choices, files.Offer(strconv.Itoa(i+1),
			words.M("Plan %d: %s (boxes: %d)", i+1, cmp.Or(heading, "–"), len(m.units))))
	}
	ask.Choices = append(ask.Choices, files.Offer("all", words.M("All together: they are parts of one plan")))
	answer, answered := answers.To(ask)
	if !answered {
		return Plan{}, ask
	}
	chosen := f.plans
	if number, err := strconv.Atoi(answer); err == nil {
		chosen = chosen[number-1 : number]
	}
	plan, err := together(chosen)
	plan.Settled = []files.Settled{{Question: ask, Value: answer, Why: files.AsChosen()}}
	return plan, err
}

func together(messages []*message) (Plan, error) {
	plan := messages[0].Plan
	plan.Notes, plan.Containers = nil, []model.Container{}
	for _, m := range messages {
		switch {
		case m.partial:
			return Plan{}, words.M("this message only changes an earlier plan. Ask the terminal for the whole plan")
		case m.Ship != plan.Ship && m.Ship != "" && plan.Ship != "":
			return Plan{}, words.M("the plans are for different ships: %s and %s", plan.Ship, m.Ship)
		}
		plan.Containers, plan.Notes = append(plan.Containers, m.Containers...), append(plan.Notes, m.Notes...)
	}
	return plan, nil
}
