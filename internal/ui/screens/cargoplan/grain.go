package cargoplan

import (
	"strconv"

	g "maragu.dev/gomponents"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/studies/cargoplan"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/widgets"
	"plimsoll/internal/words"
)

func (s *screen) signOfGrain(c *kit.Context, parcel int) words.Message {
	return cargoplan.SignOfGrain(&c.Condition, s.form.Asked.Parcels[parcel])
}

// doubted finds a parcel that looks like grain, and whose other kind was chosen before it did.
func (s *screen) doubted(c *kit.Context) (parcel int, found bool) {
	for i, p := range s.form.Asked.Parcels {
		sign, dry := s.signOfGrain(c, i), p.Cargo == model.BulkCargo || p.Cargo == model.GeneralCargo
		if dry && !sign.IsZero() && s.notGrain[i] != sign.Error() && (i == 0 || !s.form.Trimming) {
			return i, true
		}
	}
	return 0, false
}

// chose notes that a parcel's kind was chosen in the face of whatever sign of grain there is now.
func (s *screen) chose(c *kit.Context, arg string) {
	if i, found := kit.Index(arg, len(s.form.Asked.Parcels)); found {
		s.notGrain[i] = s.signOfGrain(c, i).Error()
	}
}

func (s *screen) grainQuestion(c *kit.Context, parcel int) g.Node {
	arg, name := strconv.Itoa(parcel), c.T("cargoplan.the-cargo")
	if len(s.form.Asked.Parcels) > 1 {
		name = c.T("cargoplan.parcel", parcel+1)
	}
	return g.Group{
		widgets.Callout(model.Doubt,
			c.T("cargoplan.is-it-grain", s.signOfGrain(c, parcel), name, s.form.Asked.Parcels[parcel].Cargo.Name())),
		widgets.Row(widgets.Button(c.T("cargoplan.is-grain"), widgets.On("grain", arg), widgets.Primary),
			widgets.Button(c.T("cargoplan.is-not-grain"), widgets.On("not-grain", arg))),
	}
}
