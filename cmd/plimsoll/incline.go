package main

import (
	"cmp"
	"time"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/inclining"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/words"
)

type inclineCommand struct {
	JSON   bool   `xor:"form" help:"Print the result as JSON."`
	HTML   bool   `xor:"form" help:"Print a self-contained report for signing."`
	Vessel string `help:"A vessel file or bundled id, for a test that has draughts."`
	File   string `arg:"" help:"An inclining file."`
}

func (command inclineCommand) Run(c *console) error {
	test, err := readJSON[inclining.Test](c, command.File, inclining.Format)
	if err != nil {
		return err
	}
	var ship *stability.Ship
	if test.Draughts != nil || command.Vessel != "" {
		if command.Vessel == "" && !fleet.Has(test.Vessel) {
			return inFile(command.File, words.M("its draughts need the vessel's data: give her file with --vessel"))
		}
		if ship, err = c.openShip(cmp.Or(command.Vessel, test.Vessel)); err != nil {
			return err
		}
	}
	result, err := inclining.Work(test, ship)
	switch {
	case err != nil:
		return inFile(command.File, err)
	case command.JSON:
		err = c.printJSON(result)
	case command.HTML:
		err = paper.Document(c.lang.T("Inclining test report"), c.lang,
			report.Inclining(c.lang, test, result, ship, time.Now())).Render(c.stdout)
	default:
		name := cmp.Or(test.Name, c.lang.T("Inclining test"))
		c.print(paper.Head(c.lang, "", name, result.Status, c.lang.Say(result.Finding())),
			paper.Warnings(c.lang, result.Warnings),
			report.IncliningTables(c.lang, test, result, report.Ruler(&test, ship)))
	}
	return cmp.Or(err, unlessPassed(result.Status))
}
