package main

import (
	"bytes"
	"cmp"
	"os"
	"time"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/standard"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/words"
)

type reportCommand struct {
	Kind       string   `enum:"departure,loading,stability,pours,bays" default:"loading" help:"A one-page departure sheet, a full loading report or a bay plan for each condition, the ten-part stability report on them all, or the BLU Code's plan of one condition's pours: departure, loading, bays, stability or pours."`
	Standard   bool     `help:"Report on the standard conditions that follow from the first condition, taken as her full departure."`
	Printed    bool     `help:"Report on the conditions that her booklet prints, which are her test conditions."`
	Type       string   `enum:",passenger,dry-cargo,tanker,timber,tug,fishing" default:"" help:"The type of ship for --standard, if not the vessel's own: passenger, dry-cargo, tanker, timber, tug or fishing."`
	Output     string   `short:"o" placeholder:"FILE" help:"Write to a file, and not to the standard output."`
	Vessel     string   `arg:"" help:"A vessel file, or a bundled id."`
	Conditions []string `arg:"" optional:"" name:"condition" help:"Condition files, or libraries of them."`
}

func (command reportCommand) Run(c *console) error {
	if command.Type != "" && !command.Standard {
		return words.M("--type needs --standard")
	}
	if command.Printed && (command.Standard || command.Kind == "pours" || command.Kind == "departure") {
		return words.M("--printed does not go with --standard, pours or a departure sheet")
	}
	if len(command.Conditions) == 0 && !command.Printed {
		return words.M("give a condition file, or --printed")
	}
	if err := command.spareInputs(); err != nil {
		return err
	}
	ship, err := c.openShip(command.Vessel)
	if err != nil {
		return err
	}
	if command.Kind == "pours" {
		return command.pours(c, ship)
	}
	var loadings []report.Loading
	if command.Printed {
		if loadings, err = report.Printed(c.ctx, ship); err != nil {
			return inFile(command.Vessel, err)
		}
	}
	for _, name := range command.Conditions {
		more, err := command.study(c, ship, name, command.Standard && len(loadings) == 0)
		if err != nil {
			return err
		}
		loadings = append(loadings, more...)
	}
	document, err := command.document(c, ship, loadings)
	if err == nil {
		err = command.write(c, document)
	}
	if command.Kind == "stability" {
		loadings = report.Permitted(loadings)
	}
	return cmp.Or(err, unlessPassed(report.Status(loadings...)))
}

// spareInputs refuses to write the report over a file that it is made from.
func (command reportCommand) spareInputs() error {
	output, err := os.Stat(command.Output)
	if err != nil {
		return nil
	}
	for _, name := range append([]string{command.Vessel}, command.Conditions...) {
		if input, err := os.Stat(name); err == nil && os.SameFile(input, output) {
			return words.M("%s is an input; choose another --output", command.Output)
		}
	}
	return nil
}

// study calculates the conditions of one file. If it starts with the departure, the standard conditions take that one's place.
func (command reportCommand) study(c *console, ship *stability.Ship, name string, departs bool) ([]report.Loading, error) {
	conditions, err := parseFile(name, files.ReadConditions)
	if err != nil {
		return nil, err
	}
	if len(conditions) == 0 {
		return nil, inFile(name, words.M("it holds no conditions"))
	}
	var loadings []report.Loading
	for i, condition := range conditions {
		more, err := command.studyOne(c, ship, condition, departs && i == 0)
		if len(conditions) > 1 {
			err = inFile(condition.Name, err)
		}
		if err != nil {
			return nil, inFile(name, err)
		}
		loadings = append(loadings, more...)
	}
	return loadings, nil
}

func (command reportCommand) studyOne(c *console, ship *stability.Ship, condition model.Condition, departs bool) ([]report.Loading, error) {
	a, err := evaluate.Calculate(ship, fleet.TranslatedLike(ship.Vessel, condition))
	if err != nil {
		return nil, err
	}
	study := func(a *stability.Analysis) ([]report.Loading, error) {
		if departs {
			return report.Standard(c.ctx, a, cmp.Or(standard.Type(command.Type), standard.TypeOf(a)))
		}
		return report.Study(c.ctx, a)
	}
	if command.Kind == "departure" {
		return report.ForSea(a, study)
	}
	return study(a)
}

func (command reportCommand) document(c *console, ship *stability.Ship, loadings []report.Loading) (g.Node, error) {
	r := &report.Report{Stamp: report.NewStamp(ship.Vessel, time.Now()), Loadings: loadings}
	if command.Kind == "bays" {
		plans := &report.BayPlans{Stamp: r.Stamp, Loadings: loadings}
		return paper.Document(plans.Title(c.lang), c.lang, plans.Paper(c.lang)), nil
	}
	r.Departure = command.Kind == "departure"
	if command.Kind == "stability" {
		if err := r.Extend(c.ctx); err != nil {
			return nil, err
		}
	}
	return paper.Document(r.Title(c.lang), c.lang, r.Paper(c.lang)), nil
}

func (command reportCommand) write(c *console, document g.Node) error {
	var file bytes.Buffer
	if err := document.Render(&file); err != nil {
		return err
	}
	if command.Output == "" {
		_, err := file.WriteTo(c.stdout)
		return err
	}
	return inFile(command.Output, os.WriteFile(command.Output, file.Bytes(), 0o644))
}
