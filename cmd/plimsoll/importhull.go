package main

import (
	"github.com/alecthomas/kong"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/hulls"
	"plimsoll/internal/words"
)

type importHullCommand struct {
	Lpp     float64 `help:"Length between perpendiculars in metres. It tells the unit, the origin and the stations' spacing." placeholder:"L"`
	Breadth float64 `help:"Moulded breadth in metres. It tells the unit of offsets." placeholder:"B"`

	Unit          string `help:"The file's unit: m, cm, mm, ft, in, or the metres in one unit."`
	Forward       string `help:"The way to the bow: x+, x-, y+, y-, z+ or z-."`
	Up            string `help:"The way up: x+, x-, y+, y-, z+ or z-."`
	Handed        string `help:"The file's axes, for a hull whose sides differ: right (y to port) or left."`
	Origin        string `help:"Where x = 0 is: ap, midship, fp, stern, or metres forward of the aft perpendicular."`
	Baseline      string `help:"Where the baseline is: zero, lowest, or its z in metres."`
	Half          string `help:"Whether it is a half hull, to be mirrored: yes or no."`
	StationStep   string `help:"Offsets: the metres in a step of 1 between stations."`
	WaterlineStep string `help:"Offsets: the metres in a step of 1 between the waterlines' headings."`
	Transom       string `help:"Offsets: the x in metres of a station that has only a name, or none."`
	Decimal       string `help:"Offsets: the decimal mark, point or comma."`
	Encoding      string `help:"Offsets: utf-8, windows-1252, windows-1251 or gbk."`
	Hidden        string `help:"Offsets: a workbook's hidden sheets, rows and columns: leave-out or read."`

	File string `arg:"" help:"STL, OBJ, a GHS geometry file or a table of offsets."`
}

func (command importHullCommand) Run(c *console, chosen *kong.Context) error {
	if !(command.Lpp >= 0 && command.Lpp < 1e4 && command.Breadth >= 0 && command.Breadth < 1e4) {
		return words.M("--lpp and --breadth are lengths in metres, above zero")
	}
	data, err := readFile(command.File)
	if err != nil {
		return err
	}
	particulars := model.Particulars{Lpp: command.Lpp, Breadth: command.Breadth}
	options := hulls.Options{Particulars: particulars, Answers: answersOf(chosen)}
	hull, err := hulls.Read(c.ctx, command.File, data, options)
	c.printSettled(command.File, hull.Settled)
	for _, hole := range hull.Holes[:min(len(hull.Holes), 20)] {
		c.remark(command.File, hulls.Where(hole))
	}
	if err != nil {
		return inFile(command.File, withFlag(err))
	}
	measures, err := hulls.Measure(c.ctx, hull.Shape, particulars)
	if err != nil {
		return err
	}
	for _, note := range append(hull.Repairs, measures.Doubts...) {
		c.remark(command.File, note)
	}
	return c.printJSON(hull.Shape)
}
