// Shipyard builds the bundled fleet. Run from the project's root, it rewrites
// each ship's files and prints how her sample conditions come out.
package main

import (
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"plimsoll/internal/engine/stability"
	"plimsoll/internal/engine/strength"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/words"
)

// designs is the fleet. A new ship is one file and one line here.
var designs = []func() design{
	bulkCarrier,
	barge,
	coaster,
	tug,
	trawler,
	frigate,
	productTanker,
	feeder,
}

const bundle = "internal/shipdata/fleet/vessels"

func main() {
	if err := launch(bundle, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "shipyard:", err)
		os.Exit(1)
	}
}

func launch(folder string, out io.Writer) error {
	if _, err := os.Stat(folder); err != nil {
		return fmt.Errorf("run this from the project's root: %w", err)
	}
	for _, draw := range designs {
		d := draw()
		if err := d.write(filepath.Join(folder, d.vessel.ID)); err != nil {
			return fmt.Errorf("%s: %w", d.vessel.ID, err)
		}
		if err := d.trial(out); err != nil {
			return fmt.Errorf("%s: %w", d.vessel.ID, err)
		}
	}
	return nil
}

// files gives the text of her vessel file and samples, by file name.
func (d design) files() (map[string][]byte, error) {
	vessel, err := files.WriteVessel(d.vessel)
	if err != nil {
		return nil, err
	}
	all := map[string][]byte{"vessel.json": vessel}
	for i, s := range d.samples {
		name, c := fmt.Sprintf("%02d-%s.json", i+1, s.file), d.condition(s)
		if len(c.Containers) > 0 {
			all[fleet.BoxesFile(name)], c.Containers = fleet.WriteBoxes(c.Containers), nil
		}
		if all[name], err = files.WriteCondition(c); err != nil {
			return nil, err
		}
	}
	return all, nil
}

func (d design) write(folder string) error {
	all, err := d.files()
	if err != nil {
		return err
	}
	if err := os.RemoveAll(folder); err != nil {
		return err
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if err := os.WriteFile(filepath.Join(folder, name), all[name], 0o644); err != nil {
			return err
		}
	}
	return nil
}

func used(peak strength.Peak) string {
	if peak == (strength.Peak{}) {
		return "-"
	}
	return words.Fixed(peak.Percent, 0) + "%"
}

// trial prints a line for each sample.
func (d design) trial(out io.Writer) error {
	ship, err := stability.Prepare(context.Background(), &d.vessel)
	if err != nil {
		return err
	}
	var text strings.Builder
	fmt.Fprintf(&text, "%s\tt\taft\tfwd\theel\tGM\tshear\tbending\tverdict\n", d.vessel.ID)
	for _, s := range d.samples {
		a, err := ship.Calculate(d.condition(s))
		if err != nil {
			return fmt.Errorf("%s: %w", s.file, err)
		}
		r := &a.Result
		fmt.Fprintf(&text, "  %s\t%.0f\t%s\t%s\t%s\t%s\t%s\t%s\t%s %s\n", s.file, r.Displacement,
			words.Fixed(r.DraughtAft.Value, 2), words.Fixed(r.DraughtFwd.Value, 2), words.Fixed(r.Heel.Value, 1),
			words.Fixed(r.GM.Value, 2), used(a.Strength.Shear), used(a.Strength.Bending), r.Status, strings.Join(unmet(r), " "))
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	if _, err := fmt.Fprintln(table, text.String()); err != nil {
		return err
	}
	return table.Flush()
}
