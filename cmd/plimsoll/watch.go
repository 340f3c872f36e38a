//go:build !js

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"plimsoll/cmd/plimsoll/internal/sources"
	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/live"
	"plimsoll/internal/words"
)

type watchCommand struct {
	JSON bool `help:"Print each result as JSON, one to a line."`
	pointsFlag
	Vessel    string `arg:"" help:"A vessel file that has gauges."`
	Condition string `arg:"" help:"A condition file, for the densities and all that has no gauge."`
	Source    string `arg:"" help:"- (NMEA on stdin), tcp://HOST:PORT (NMEA), ws://HOST:PORT (Signal K), modbus://HOST."`
}

func (command watchCommand) Run(c *console) error {
	base, err := c.openLoading(command.Vessel, command.Condition)
	if err != nil {
		return err
	}
	ship, gauges := base.Ship, base.Ship.Vessel.Gauges
	if len(gauges) == 0 {
		return inFile(command.Vessel,
			words.M("she has no gauges: list them under “gauges”, each with its space, name and what it gives"))
	}
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	tell, hush := c.teller()
	defer hush()
	moments := newMoments(live.New(ship, gauges, base.Condition), gauges, command.Source == "-", tell)
	listener, ended := sources.Listener{Hear: moments.hear, Tell: tell}, make(chan error, 1)
	if command.Source == "-" {
		go func() { ended <- sources.ReadAll(c.stdin, listener) }()
	} else {
		followed, err := command.sources(c, gauges, command.Source)
		if err != nil {
			return err
		}
		go followed[0].Follow(ctx, listener)
	}

	last, status := "", model.Unknown
	err = moments.each(ctx, ended, func(now live.Snapshot) error {
		a, err := evaluate.Live(ship, now)
		if err != nil {
			return err
		}
		outcome, err := evaluate.Review(ctx, a)
		if err != nil {
			return err
		}
		line, err := command.line(c.lang, outcome)
		if err != nil || line == last {
			return err
		}
		if last, status = line, outcome.Status; !command.JSON {
			line = time.Now().Format(time.TimeOnly) + " " + line
		}
		_, err = fmt.Fprintln(c.stdout, line)
		return err
	})
	if err != nil && ctx.Err() == nil {
		return err
	}
	return unlessPassed(status)
}

// line is a result as calc gives it in JSON, or else her verdict and chief figures with what is wrong with her gauges.
func (command watchCommand) line(l words.Language, o *evaluate.Outcome) (string, error) {
	if command.JSON {
		data, err := json.Marshal(o)
		return string(data), err
	}
	figures := words.M("%.1f t", o.Displacement)
	if o.GM.Known && o.Heel.Known && o.DraughtAft.Known {
		figures = words.M("%s · GM %.3f m · draught %.2f m aft, %.2f m forward · heel %s",
			figures, o.GM.Value, o.DraughtAft.Value, o.DraughtFwd.Value, words.Heel(o.Heel.Value))
	}
	summary := l.Say(o.Summary())
	line := printable(inCapitals(l, o.Status) + " · " + l.Say(figures) + " · " + summary)
	for _, w := range o.Warnings {
		said := l.Say(w.Message)
		if strings.HasPrefix(w.Code, "gauge-") && w.Severity != model.Note && !strings.Contains(summary, said) {
			line += "\n  ! " + printable(said)
		}
	}
	return line, nil
}
