package damage

import (
	g "maragu.dev/gomponents"

	"plimsoll/internal/ui/kit"
)

type screen struct{}

// New makes the screen.
func New() kit.Screen { return &screen{} }

func (*screen) Update(*kit.Context, kit.Event) {}

func (*screen) View(*kit.Context) g.Node { return kit.Panel("") }
