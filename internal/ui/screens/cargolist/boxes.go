package cargolist

import (
	"cmp"
	"context"
	"slices"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stowage"
	"plimsoll/internal/shipdata/baplie"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/sheets"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/words"
)

const (
	actionKind      = "kind"
	actionAdds      = "adds"
	actionTakesOut  = "takes-out"
	actionSaveBoxes = "save-baplie"
)

// stowPlan is what a list of boxes would do to the loading.
type stowPlan struct {
	adds     bool // to the boxes on board, and does not replace them
	takesOut bool // the weights that look like these boxes

	ports       []baplie.Totals
	all, aboard baplie.Totals
	alike       []model.Weight
	stow        *stowage.Stow
}

// recognised gives a file that has just been opened its kind, by what is in it.
func recognised(ctx context.Context, f intake.File) intake.File {
	if f.Kind = tables.Loads; baplie.Is(f.Data) {
		f.Kind = tables.Containers
	} else if f.Book, _ = sheets.Read(ctx, f.Data, sheets.Options{}); f.Book != nil && tables.ListsBoxes(ctx, f.Book) {
		f.Kind = tables.Containers
	}
	return f
}

func (s *screen) listsBoxes() bool { return s.file.Kind == tables.Containers }

// withBoxes is the loading as the list would leave it.
func (s *screen) withBoxes(c *kit.Context) model.Condition {
	p, plan, condition := &s.plan, s.file.Table.Plan, c.Condition
	p.ports, p.all = baplie.ByPort(plan.Containers)
	_, p.aboard = baplie.ByPort(condition.Containers)
	alike, others := baplie.SameCargo(condition.Weights, plan.Containers)
	if p.alike = alike; p.takesOut {
		condition.Weights = others
	}
	if condition.Containers = plan.Containers; p.adds {
		condition.Containers = slices.Concat(c.Condition.Containers, plan.Containers)
	}
	if heading := plan.Voyage; heading != (model.Voyage{}) {
		heading.Cargo = cmp.Or(condition.Voyage, &model.Voyage{}).Cargo
		condition.Voyage = &heading
	}
	p.stow = c.Ship.Stow(condition)
	return condition
}

// takeBoxes keeps them even if she cannot be calculated with them, since the bay plan is where they are corrected.
func (s *screen) takeBoxes(c *kit.Context) {
	if !s.file.Ready() || c.Unready() != nil {
		return
	}
	s.take(c, "bays", words.M("Imported from %s. %s", s.file.Name, s.plan.all.Message()))
}
