// Command plimsoll serves the loading computer, and calculates, reports,
// checks and imports from files.
//
// It exits with 0 for a pass, 1 for a result that fails or is unknown, and 2
// for input that cannot be used.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/version"
	"plimsoll/internal/words"
)

type commands struct {
	Serve   serveCommand   `cmd:"" help:"Serve the app."`
	Calc    calcCommand    `cmd:"" help:"Calculate a loading condition."`
	Watch   watchCommand   `cmd:"" help:"Follow live gauges, and print each new result."`
	Report  reportCommand  `cmd:"" help:"Write a printable HTML report."`
	Survey  surveyCommand  `cmd:"" help:"Weigh a cargo by draught surveys at start and finish."`
	Ullage  ullageCommand  `cmd:"" help:"Print an ullage report by grade."`
	Check   checkCommand   `cmd:"" help:"Check a vessel's data, and rerun her test conditions."`
	Import  importCommand  `cmd:"" help:"Read a table or a hull, and print it as JSON."`
	Export  exportCommand  `cmd:"" help:"Print a vessel's tables as CSV, or a condition's boxes as BAPLIE."`
	Incline inclineCommand `cmd:"" help:"Work out an inclining test."`
	Solve   solveCommand   `cmd:"" help:"Work a textbook problem, and show the working."`
	Fleet   fleetCommand   `cmd:"" help:"List the bundled vessels, or print one or her sample condition."`

	Language string           `name:"lang" enum:"en,zh" default:"en" help:"Language of tables, reports and messages: en or zh."`
	Version  kong.VersionFlag `help:"Print the version."`
}

// console is what a command's Run is given.
type console struct {
	ctx            context.Context
	stdout, stderr io.Writer
	lang           words.Language
	stdin          io.Reader
	// names is the language of the fleet's names. Results as JSON and exported tables keep the English ones.
	names words.Language
}

// errNotPassed is returned by a command that has printed a result that fails or is unknown.
var errNotPassed = errors.New("not passed")

func unlessPassed(status model.Status) error {
	if status != model.Pass {
		return errNotPassed
	}
	return nil
}

const (
	exitPassed = iota
	exitNotPassed
	exitUnusable
)

func main() { os.Exit(run(context.Background(), os.Args[1:], os.Stdout, os.Stderr)) }

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	var cli commands
	answered := false // by --help or --version
	parser := kong.Must(&cli,
		kong.Name("plimsoll"),
		kong.Description("A ship loading computer. It is not class-approved."),
		kong.Vars{"version": "Plimsoll " + version.Version},
		kong.Writers(stdout, stderr),
		kong.Exit(func(int) { answered = true }),
	)
	chosen, err := parser.Parse(args)
	if answered {
		return exitPassed
	}
	if err != nil {
		fmt.Fprintf(stderr, "plimsoll: %v\nSee `plimsoll --help`.\n", err)
		return exitUnusable
	}
	c := &console{ctx, stdout, stderr, words.Language(cli.Language), os.Stdin, words.English}
	asJSON := func(flag *kong.Flag) bool { return flag.Name == "json" && chosen.FlagValue(flag) == true }
	if !slices.ContainsFunc(chosen.Flags(), asJSON) && !strings.HasPrefix(chosen.Command(), "export") {
		c.names = c.lang
	}
	switch err := chosen.Run(c); {
	case err == nil:
		return exitPassed
	case errors.Is(err, errNotPassed):
		return exitNotPassed
	default:
		fmt.Fprintln(stderr, "plimsoll:", c.lang.Explain(err))
		return exitUnusable
	}
}
