package main

import "plimsoll/internal/engine/model"

type calcCommand struct {
	JSON      bool   `help:"Print the result as JSON."`
	Vessel    string `arg:"" help:"A vessel file, or a bundled id."`
	Condition string `arg:"" help:"A condition file."`
}

func (command calcCommand) Run(c *console) error {
	ship, err := c.openShip(command.Vessel)
	if err != nil {
		return err
	}
	analysis, err := calculate(ship, command.Condition)
	if err != nil {
		return err
	}
	if command.JSON {
		err = c.printJSON(analysis.Result)
	} else {
		c.printResult(analysis)
	}
	if err == nil && analysis.Result.Status != model.Pass {
		return errNotPassed
	}
	return err
}
