package main

import (
	"time"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/slots"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/words"
)

type importBaplieCommand struct {
	File    string `arg:"" help:"An EDIFACT file, which may be packed."`
	Message string `placeholder:"NUMBER|all" help:"Which of several plans in the file to read."`
	Vessel  string `help:"A vessel file or bundled id, to be told if the plan is for another ship."`
}

func (command importBaplieCommand) Run(c *console) (err error) {
	var vessel *model.Vessel
	if command.Vessel != "" {
		if vessel, err = c.readVessel(command.Vessel); err != nil {
			return err
		}
	}
	data, err := readFile(command.File)
	if err != nil {
		return err
	}
	o := tables.Options{Name: command.File, Answers: files.Answers{baplie.MessageFlag: command.Message}}
	table, err := tables.ReadOwnForm(c.ctx, tables.Containers, data, o)
	if table == nil {
		return inFile(command.File, words.M("this is not a BAPLIE file. For a spreadsheet, use “import containers”"))
	}
	if c.printAccount(command.File, table, err); err != nil {
		return inFile(command.File, withFlag(err))
	}
	c.describeBoxes(command.File, tables.Containers, table, vessel)
	return c.printJSON(partOf(tables.Containers, table))
}

// describeBoxes sums up a list of boxes or of stacks on standard error, so that a wrong unit or sign is seen.
func (c *console) describeBoxes(name string, kind tables.Kind, table *tables.Table, vessel *model.Vessel) {
	var remarks []words.Message
	switch plan := table.Plan; kind {
	case tables.Containers:
		_, all := baplie.ByPort(plan.Containers)
		remarks = []words.Message{plan.Heading(), all.Message(), plan.OtherShip(vessel)}
	case tables.Stacks:
		remarks = append(slots.Summary(table.Slots.Stacks), slots.Doubts(table.Slots.Stacks, vessel)...)
	default:
	}
	for _, remark := range remarks {
		if !remark.IsZero() {
			c.remark(name, remark)
		}
	}
}

func (c *console) exportBaplie(vesselName, name string) error {
	vessel, err := c.readVessel(vesselName)
	if err != nil {
		return err
	}
	condition, err := parseFile(name, files.ReadCondition)
	switch {
	case err != nil:
		return err
	case condition.Vessel != vessel.ID:
		return inFile(name, words.M("invalid.other-vessel", condition.Vessel, vessel.ID))
	case len(condition.Containers) == 0:
		return inFile(name, words.M("this condition has no containers"))
	}
	_, err = c.stdout.Write(baplie.Write(vessel, condition, time.Now()))
	return err
}
