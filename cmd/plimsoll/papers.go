package main

import (
	"cmp"
	"fmt"
	"time"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/studies/survey"
	"plimsoll/internal/engine/studies/ullage"
	"plimsoll/internal/engine/validate"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/ui/document/paper"
	"plimsoll/internal/ui/document/report"
	"plimsoll/internal/version"
	"plimsoll/internal/words"
)

// paperForm chooses how a cargo paper is printed.
type paperForm struct {
	JSON bool `xor:"form" help:"Print the result as JSON."`
	HTML bool `xor:"form" help:"Print a self-contained report for signing."`
}

type cargoPaper interface {
	Title(words.Language) string
	Paper(words.Language) g.Node
	Brief(words.Language) g.Node
}

func (form paperForm) print(c *console, p cargoPaper, result any, status model.Status) (err error) {
	switch {
	case form.JSON:
		err = c.printJSON(result)
	case form.HTML:
		err = paper.Document(p.Title(c.lang), c.lang, p.Paper(c.lang)).Render(c.stdout)
	default:
		c.print(p.Brief(c.lang))
		fmt.Fprintf(c.stdout, "\n%s\n", c.lang.T("Plimsoll %s is not class-approved.", version.Version))
	}
	return cmp.Or(err, unlessPassed(status))
}

type surveyCommand struct {
	Form     paperForm `embed:""`
	Shore    *float64  `placeholder:"TONNES" help:"The shore's figure for the cargo."`
	Constant *float64  `placeholder:"TONNES" help:"Her declared constant, if not that of the loading."`
	Vessel   string    `arg:"" help:"A vessel file, or a bundled id."`
	Start    string    `arg:"" help:"A condition file with its survey, before the cargo is worked."`
	Finish   string    `arg:"" help:"The same, after it."`
}

func (command surveyCommand) Run(c *console) error {
	for flag, tonnes := range map[string]*float64{"--shore": command.Shore, "--constant": command.Constant} {
		if tonnes != nil && !(0 <= *tonnes && *tonnes <= validate.Largest) {
			return inFile(flag, words.M("invalid.out-of-range", *tonnes, 0.0, float64(validate.Largest)))
		}
	}
	ship, err := c.openShip(command.Vessel)
	if err != nil {
		return err
	}
	start, before, err := observe(ship, command.Start)
	if err != nil {
		return err
	}
	finish, after, err := observe(ship, command.Finish)
	if err != nil {
		return err
	}
	cargo := survey.Between(start, finish, survey.Claims{Shore: command.Shore, Constant: command.Constant})
	return command.Form.print(c, report.CargoSurvey{
		Cargo: cargo, Ship: ship, Stamp: report.NewStamp(ship.Vessel, time.Now()), Voyage: cmp.Or(after, before),
	}, cargo, cargo.Status)
}

// observe reads one end of a survey, which must be finished.
func observe(ship *stability.Ship, name string) (*survey.End, model.Voyage, error) {
	condition, err := parseFile(name, files.ReadCondition)
	if err != nil {
		return nil, model.Voyage{}, err
	}
	end, err := survey.Observe(ship, fleet.TranslatedLike(ship.Vessel, condition))
	if err == nil && survey.Missing(end.Observed) > 0 {
		err = validate.At("survey", words.M("warning.survey-unfinished"))
	}
	return end, condition.VoyageOrBlank(), inFile(name, err)
}

type ullageCommand struct {
	Form      paperForm `embed:""`
	Vessel    string    `arg:"" help:"A vessel file, or a bundled id."`
	Condition string    `arg:"" help:"A condition file."`
}

func (command ullageCommand) Run(c *console) error {
	a, err := c.openLoading(command.Vessel, command.Condition)
	if err != nil {
		return err
	}
	intact, err := a.Ship.Weigh(a.Condition)
	if err != nil {
		return inFile(command.Condition, err)
	}
	r := ullage.Work(a.Ship, a.Condition, intact, a.Result.Warnings)
	if len(r.Grades) == 0 {
		return inFile(command.Condition, words.M("ullage.nothing"))
	}
	return command.Form.print(c,
		report.Ullage{Report: r, Analysis: a, Stamp: report.NewStamp(a.Ship.Vessel, time.Now())}, r, r.Status())
}
