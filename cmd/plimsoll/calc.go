package main

import (
	"cmp"
	"fmt"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/version"
)

type calcCommand struct {
	JSON      bool   `help:"Print the result as JSON."`
	Vessel    string `arg:"" help:"A vessel file, or a bundled id."`
	Condition string `arg:"" help:"A condition file."`
}

func (command calcCommand) Run(c *console) error {
	analysis, err := c.openLoading(command.Vessel, command.Condition)
	if err != nil {
		return err
	}
	outcome, err := evaluate.Answer(c.ctx, analysis)
	if err != nil {
		return inFile(command.Condition, err)
	}
	if command.JSON {
		err = c.printJSON(outcome)
	} else {
		c.print(report.Brief(c.lang, outcome, inCapitals))
		fmt.Fprintln(c.stdout)
		c.print(paper.Warnings(c.lang, outcome.Warnings))
		fmt.Fprintln(c.stdout, c.lang.T("Plimsoll %s is not class-approved.", version.Version))
	}
	return cmp.Or(err, unlessPassed(outcome.Status))
}
