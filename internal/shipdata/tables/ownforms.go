package tables

import (
	"context"

	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/slots"
)

// ReadOwnForm reads a file that gives a table's part but has no cells: a mesh, a ship's profile or a BAPLIE.
// For any other file the table is nil.
func ReadOwnForm(ctx context.Context, kind Kind, data []byte, o Options) (*Table, error) {
	if meshes := Meshes(ctx, kind, o.Name, data); meshes != nil {
		return ReadMeshes(ctx, meshes, o)
	}
	if kind != Stacks && kind != Containers {
		return nil, nil
	}
	if members, err := files.Unpack(ctx, o.Name, data); err == nil && len(members) == 1 {
		data = members[0].Data
	}
	if kind == Containers && baplie.Is(data) {
		plan, err := baplie.Read(ctx, data, o.Answers)
		return &Table{Plan: plan, Notes: plan.Notes, Settled: plan.Settled}, err
	}
	if kind != Stacks || !slots.IsOVD(data) {
		return nil, nil
	}
	profile, notes, err := slots.ReadOVD(ctx, data)
	return &Table{Slots: profile, Notes: notes}, err
}
