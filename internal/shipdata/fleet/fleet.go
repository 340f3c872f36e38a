// Package fleet holds the bundled vessels. Each is a folder under vessels/,
// named by her id, with vessel.json and her sample conditions in the order of their file names.
package fleet

import (
	"context"
	"embed"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

//go:embed vessels
var bundle embed.FS

// preferred is the vessel that a new user sees.
const preferred = "bulk-carrier"

// Entry is a bundled vessel that has not yet been read.
type Entry struct{ ID, Name string }

// List gives the fleet, with the default vessel first.
func List() []Entry { return slices.Clone(entries()) }

var entries = sync.OnceValue(func() []Entry {
	var list []Entry
	folders, _ := bundle.ReadDir("vessels")
	for _, folder := range folders {
		data, _ := bundle.ReadFile(vesselFile(folder.Name()))
		entry, place := Entry{folder.Name(), files.Header(data, "name")}, len(list)
		if entry.ID == preferred {
			place = 0
		}
		list = slices.Insert(list, place, entry)
	}
	return list
})

func vesselFile(id string) string { return "vessels/" + id + "/vessel.json" }

// Has reports whether an id is that of a bundled vessel.
func Has(id string) bool {
	return slices.ContainsFunc(entries(), func(e Entry) bool { return e.ID == id })
}

// Vessel reads a bundled vessel.
func Vessel(id string) (*model.Vessel, error) {
	data, err := bundle.ReadFile(vesselFile(id))
	if err != nil {
		var ids []string
		for _, e := range entries() {
			ids = append(ids, e.ID)
		}
		return nil,
			words.M("no bundled vessel is called %q; the nearest is %q", id, words.Nearest(id, slices.Values(ids)))
	}
	return files.ReadVessel(context.Background(), data)
}

// Samples reads a bundled vessel's sample conditions. Any other id has none.
func Samples(id string) ([]model.Condition, error) {
	if !Has(id) {
		return nil, nil
	}
	names, err := fs.Glob(bundle, "vessels/"+id+"/*.json")
	var samples []model.Condition
	for _, name := range names {
		if path.Base(name) == "vessel.json" {
			continue
		}
		data, _ := bundle.ReadFile(name)
		condition, err := files.ReadCondition(data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		if list, err := bundle.ReadFile(BoxesFile(name)); err == nil {
			condition.Containers = readBoxes(list)
		}
		samples = append(samples, condition)
	}
	return samples, err
}

// Ship prepares a bundled vessel. The default one is prepared only once.
func Ship(id string) (*stability.Ship, error) {
	if id == preferred {
		return preferredShip()
	}
	return prepare(id)
}

var preferredShip = sync.OnceValues(func() (*stability.Ship, error) { return prepare(preferred) })

func prepare(id string) (*stability.Ship, error) {
	vessel, err := Vessel(id)
	if err != nil {
		return nil, err
	}
	return stability.Prepare(context.Background(), vessel)
}
