package loadlist

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/spaces"
	"plimsoll/internal/engine/weights"
	"plimsoll/internal/ui/kit"
)

// amount is one of the ways to say how much a space holds, named as in the condition file.
type amount string

const (
	mass       amount = "mass"
	percent    amount = "percent"
	volume     amount = "volume"
	sounding   amount = "sounding"
	ullage     amount = "ullage"
	sensorHead amount = "sensorHead"
)

var (
	amounts = []amount{mass, percent, sounding, ullage, sensorHead, volume}
	gauges  = amounts[2:] // they share a column
)

// statedIn is the amount that a load is given by, or "".
func statedIn(load *model.Load) amount {
	key, _ := model.AmountOf(load)
	return amount(key)
}

func (a amount) label(c *kit.Context) string {
	switch a {
	case percent:
		return c.T("Full")
	case volume:
		return c.T("Volume")
	case sounding:
		return c.T("Sounding")
	case ullage:
		return c.T("Ullage")
	case sensorHead:
		return c.T("Sensor head")
	default:
		return c.T("Mass")
	}
}

func (a amount) unit() (symbol string, decimals int) {
	switch a {
	case mass:
		return "t", 1
	case percent:
		return "%", 1
	case volume:
		return "m³", 1
	default:
		return "m", 2
	}
}

// of is the amount as it was stated, or else as it follows from the one that was.
func (a amount) of(space *spaces.Space, entry model.Load, weighed *weights.Load) model.Figure {
	switch stated, value := model.AmountOf(&entry); {
	case amount(stated) == a:
		return model.Known(value)
	case stated == "":
		weighed = &weights.Load{Space: space}
	case weighed == nil:
		return model.Figure{}
	}
	switch {
	case a == mass:
		return model.Known(weighed.Mass)
	case !weighed.Result().Volume.Known, a == sensorHead && space.Sensor == nil:
		return model.Figure{}
	case a == percent:
		return model.Known(weighed.Percent())
	case a == volume:
		return model.Known(weighed.Volume)
	case model.LacksSoundings(space.Space):
		return model.Figure{}
	case a == ullage:
		return model.Known(weighed.Ullage())
	case a == sensorHead:
		return model.Known(weighed.SensorHead())
	}
	return model.Known(weighed.Sounding)
}

// set gives the load this amount. A field that is emptied empties the space, whatever it measures.
func (a amount) set(e kit.Event, load model.Load) (model.Load, bool) {
	if e.Blank() {
		return load.WithMass(0), true
	}
	if !e.Number.Known {
		return load, false
	}
	readAt := load.ReadAt
	load = load.WithoutAmount()
	kit.SetFigure(&load, string(a), e.Number)
	if load.IsReading() {
		load.ReadAt = readAt
	}
	return load, true
}
