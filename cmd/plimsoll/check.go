package main

import (
	"cmp"
	"fmt"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/slips"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/check"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

type checkCommand struct {
	JSON   bool   `help:"Print the outcome as JSON."`
	Vessel string `arg:"" help:"A vessel file, or a bundled id."`
}

type checkOutcome struct {
	Vessel         string          `json:"vessel"`
	Checksum       string          `json:"checksum"`
	Status         model.Status    `json:"status"`
	Findings       []slips.Finding `json:"findings"`
	TestConditions []slips.Trial   `json:"testConditions"`
}

func (command checkCommand) Run(c *console) error {
	vessel, err := c.readVessel(command.Vessel)
	if err != nil {
		return err
	}
	ship, err := stability.Prepare(c.ctx, vessel)
	if err != nil {
		// A slip can make her unusable, and the checks are better at naming its row.
		for _, f := range slips.Tables(c.ctx, vessel) {
			if f.Row >= 0 && !f.Minor {
				c.remark(command.Vessel, words.M("%s: %s [%s]", f.Where, f.Cause, f.Path))
			}
		}
		return inFile(command.Vessel, err)
	}
	o := checkOutcome{
		Vessel: vessel.ID, Checksum: files.Checksum(vessel), Status: model.Pass,
		Findings: append([]slips.Finding{}, check.Ship(c.ctx, ship)...), TestConditions: append([]slips.Trial{}, check.Rerun(c.ctx, ship)...),
	}
	if !check.Sound(o.Findings) || !check.Reproduced(o.TestConditions) {
		o.Status = model.Fail
	}
	if command.JSON {
		err = c.printJSON(o)
	} else {
		c.printCheck(vessel, o)
	}
	return cmp.Or(err, unlessPassed(o.Status))
}

func (c *console) printCheck(vessel *model.Vessel, o checkOutcome) {
	say := func(m words.Message) { fmt.Fprintln(c.stdout, printable(c.lang.Say(m))) }
	say(words.M("%s, data checksum %s", vessel.Name, o.Checksum))
	fmt.Fprintln(c.stdout)
	for _, f := range o.Findings {
		say(words.M("%s: %s", check.Weight(f), words.M("%s [%s]", f.Sentence(), f.Path)))
		mark := fmt.Sprintf(`{"field": %q, "figures": %q}`, f.Mark.Field, f.Mark.Figures)
		if f.AsPrinted {
			say(words.M("  %s", words.M(`To doubt it again, take this out of her file's "asPrinted" list: %s`, mark)))
		} else if f.Mark.Field != "" {
			say(words.M("  %s", words.M(`If her booklet prints the same, add this to her file's "asPrinted" list: %s`, mark)))
		}
	}
	say(check.Summary(o.Findings))
	for _, trial := range o.TestConditions {
		fmt.Fprintln(c.stdout)
		say(words.M("%s: %s", trial.Name, check.Verdict(trial)))
		c.printTable(widgets.TrialTable(c.lang, trial))
	}
	fmt.Fprintln(c.stdout)
	say(check.TrialsSummary(o.TestConditions))
}
