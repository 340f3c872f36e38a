package main

import (
	"math"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/hydrostatics"
	"plimsoll/internal/shipdata/export"
	"plimsoll/internal/words"
)

type exportCommand struct {
	TrimByStern []float64 `help:"The trims in metres at which a hull is cut, as 0,1,2. By default, from 2% of Lpp by the head to 4% by the stern." placeholder:"M"`
	Booklet     bool      `help:"Write her booklet's tables, though she has a hull shape too."`
	Kind        string    `arg:"" enum:"hydrostatics,cross-curves,flooding-angles,deck-edge-angles,tanks,baplie" help:"hydrostatics, cross-curves, flooding-angles, deck-edge-angles, tanks or baplie."`
	Vessel      string    `arg:"" help:"A vessel file, or a bundled id."`
	Condition   string    `arg:"" optional:"" help:"For baplie, the condition file that has the boxes."`
}

func (command exportCommand) Run(c *console) error {
	if (command.Kind == "baplie") != (command.Condition != "") {
		return words.M("a BAPLIE needs a vessel and a condition, and the other kinds only a vessel")
	}
	if command.Kind == "baplie" {
		return c.exportBaplie(command.Vessel, command.Condition)
	}
	ship, err := c.openShip(command.Vessel)
	if err != nil {
		return err
	}
	for _, trim := range command.TrimByStern {
		if most := ship.Vessel.Particulars.Lpp / 5; !(math.Abs(trim) <= most) {
			return words.M("%s: %s", "--trim-by-stern", words.M("invalid.out-of-range", trim, -most, most))
		}
	}
	curves, options := hydrostatics.Of(ship, model.DirectMethod), export.Options{Trims: command.TrimByStern}
	if command.Booklet {
		curves = hydrostatics.Of(ship, model.BookletMethod)
	}
	if command.Booklet && curves.Method != model.BookletMethod {
		return inFile(command.Vessel, words.M("this vessel has no booklet"))
	}
	if len(options.Trims) > 0 && (curves.Method == model.BookletMethod || command.Kind == "tanks") {
		return words.M("--trim-by-stern is only for a hull's hydrostatics, cross curves and angles")
	}
	data, err := export.Table(c.ctx, command.Kind, curves, options)
	if err != nil {
		return inFile(command.Vessel, err)
	}
	caution, err := export.Caution(c.ctx, command.Kind, curves)
	if err != nil {
		return err
	}
	if !caution.IsZero() {
		c.remark(command.Vessel, caution)
	}
	_, err = c.stdout.Write(data)
	return err
}
