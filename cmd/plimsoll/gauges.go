//go:build !js

package main

import (
	"cmp"
	"fmt"
	"os"
	"sync"

	"plimsoll/cmd/plimsoll/internal/sources"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/feeds/points"
	"plimsoll/internal/words"
)

// pointsFlag is shared by the commands that follow gauges.
type pointsFlag struct {
	Points string `placeholder:"FILE" help:"The points file for Modbus. A source may name its own: modbus://HOST?points=FILE."`
}

// sources reads addresses, and the points files that they need. It does not connect.
func (flag pointsFlag) sources(c *console, gauges []model.Gauge, addresses ...string) ([]sources.Source, error) {
	var all []sources.Source
	spare := flag.Points != ""
	open := func(name string) (*points.File, error) {
		if name, spare = cmp.Or(name, flag.Points), false; name == "" {
			return nil, words.M("a Modbus source needs a points file: give it with --points")
		}
		return parseFile(name, func(data []byte) (*points.File, error) { return points.Read(c.ctx, data) })
	}
	for _, address := range addresses {
		if info, err := os.Stat(address); err == nil && !info.IsDir() {
			return nil, words.M("%s is a file. To read NMEA from it, give - as the source and the file as standard input.",
				address)
		}
		source, err := sources.Parse(address, gauges, open)
		if err != nil {
			return nil, err
		}
		all = append(all, source)
	}
	if spare {
		return nil, words.M("--points is for a Modbus source, which is written modbus://HOST")
	}
	return all, nil
}

// teller writes remarks to standard error, for any goroutine, until it is hushed. They wait in a short queue, so that a
// terminal that has been paused does not hold up a feed.
func (c *console) teller() (tell func(words.Message), hush func()) {
	remarks, done := make(chan words.Message, 64), make(chan struct{})
	write := func(m words.Message) { fmt.Fprintln(c.stderr, "plimsoll:", printable(c.lang.Say(m))) }
	var writer sync.WaitGroup
	writer.Go(func() {
		for {
			select {
			case m := <-remarks:
				write(m)
			case <-done:
				for range len(remarks) {
					write(<-remarks)
				}
				return
			}
		}
	})
	tell = func(m words.Message) {
		select {
		case remarks <- m:
		default:
		}
	}
	return tell, func() {
		close(done)
		writer.Wait()
	}
}
