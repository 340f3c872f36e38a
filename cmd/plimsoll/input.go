package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/internal/shipdata/strictjson"
	"plimsoll/internal/words"
)

// inFile puts a file's name before an error, and leaves nil as it is.
func inFile(name string, err error) error {
	if err == nil {
		return nil
	}
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	}
	return words.M("%s: %s", name, err)
}

// readFile refuses a file that is too large without reading it all. Its errors name the file.
func readFile(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, inFile(name, err)
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.Size() > files.Largest {
		return nil, inFile(name, files.CheckSize(info.Size()))
	}
	data, err := io.ReadAll(io.LimitReader(file, files.Largest+1))
	if err == nil {
		err = files.CheckSize(int64(len(data)))
	}
	return data, inFile(name, err)
}

// parseFile reads a file and parses it. Its errors name the file.
func parseFile[T any](name string, parse func(data []byte) (T, error)) (parsed T, err error) {
	data, err := readFile(name)
	if err != nil {
		return parsed, err
	}
	parsed, err = parse(data)
	return parsed, inFile(name, err)
}

// readJSON reads a file of one format.
func readJSON[T any](c *console, name, format string) (T, error) {
	return parseFile(name, func(data []byte) (parsed T, err error) {
		err = files.Read(c.ctx, data, format, &parsed)
		return parsed, err
	})
}

// readVessel takes a file, or else the id of a bundled vessel.
func (c *console) readVessel(name string) (*model.Vessel, error) {
	if info, err := os.Stat(name); (err != nil || info.IsDir()) && !strings.ContainsAny(name, `./\`) {
		vessel, err := fleet.Vessel(name)
		if err != nil {
			return nil, err
		}
		return fleet.Translated(c.names, vessel), nil
	}
	return parseFile(name, func(data []byte) (*model.Vessel, error) { return files.ReadVessel(c.ctx, data) })
}

func (c *console) openShip(name string) (*stability.Ship, error) {
	vessel, err := c.readVessel(name)
	if err != nil {
		return nil, err
	}
	ship, err := stability.Prepare(c.ctx, vessel)
	return ship, inFile(name, err)
}

// openLoading reads a vessel and a condition, and judges it.
func (c *console) openLoading(vessel, condition string) (*stability.Analysis, error) {
	ship, err := c.openShip(vessel)
	if err != nil {
		return nil, err
	}
	return calculate(ship, condition)
}

// calculate reads a condition file and judges it.
func calculate(ship *stability.Ship, name string) (*stability.Analysis, error) {
	condition, err := parseFile(name, files.ReadCondition)
	if err != nil {
		return nil, err
	}
	analysis, err := evaluate.Calculate(ship, fleet.TranslatedLike(ship.Vessel, condition))
	return analysis, inFile(name, err)
}

func (c *console) printJSON(value any) error {
	data, err := strictjson.Encode(value)
	if err == nil {
		_, err = c.stdout.Write(data)
	}
	return err
}
