package weights

import (
	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/spaces"
)

// Load is the contents of one space.
type Load struct {
	Space *spaces.Space
	Entry model.Load

	Mass float64
	// Density is zero for a dry cargo that is given only by mass and centre. Its volume and sounding are then not known.
	Density  float64
	Volume   float64
	Sounding float64
	Centre   geometry.Vec
	// Reading is how a sounding or an ullage became the volume.
	Reading spaces.Reading
	// Water is the m³ of free water, which Mass, Volume and Density include. OwnDensity is that of the rest.
	Water, OwnDensity float64

	FreeSurfaceMoment float64
	// WaterMoment is the part of it that the free water adds, under the oil. Moving does not account for it.
	WaterMoment float64
	// Moving is the liquid that is free to stay level, or nothing if the moment is only a fixed allowance.
	Moving spaces.Contents
	// Floodwater says that it is the sea in a damaged space, with any liquid that has yet to run out. It has no Entry.
	Floodwater bool
}

// Percent is how full the space is.
func (l Load) Percent() float64 { return 100 * l.Volume / l.Space.Capacity }

// Overflows reports more in a space than the rounding of a booklet's figures explains. Approved loadings fill a
// tank to 100.14%, and give a small one's contents to a tenth of a tonne.
func (l Load) Overflows() bool {
	const rounded, tonnes, most = 100.2, 0.05, 101
	percent := l.Percent()
	return percent > most || percent > rounded && l.Mass*(1-100/percent) > tonnes
}

// Slack reports whether the space holds a liquid with room to move.
func (l Load) Slack() bool {
	return !l.Entry.IsDry(l.Space.Kind) && l.Volume > 0 && l.Percent() < NominallyFull-rounding
}

// Result is the load as it is reported.
func (l Load) Result() model.LoadResult {
	r := model.LoadResult{
		Space: l.Space.ID, Mass: l.Mass, LCG: l.Centre.X, TCG: l.Centre.Y, VCG: l.Centre.Z,
		FreeSurfaceMoment: l.FreeSurfaceMoment,
	}
	if l.Density > 0 {
		r.Density = model.Known(l.Density)
	}
	if l.Density > 0 || l.Mass == 0 || l.Entry.FillsHold {
		r.Volume, r.Percent = model.Known(l.Volume), model.Known(l.Percent())
		if !model.LacksSoundings(l.Space.Space) {
			r.Sounding = model.Known(l.Sounding)
		}
	}
	return r
}

func place(space *spaces.Space, entry model.Load, frame geometry.Frame, lpp float64) Load {
	l := Load{Space: space, Entry: entry, Density: Density(space.Space, entry)}
	switch {
	case entry.Mass == nil:
		l.Reading = volumeOf(space, entry, frame, lpp)
		l.Volume = l.Reading.Volume
		l.Mass = l.Volume * l.Density
	case entry.FillsHold && *entry.Mass != 0:
		l.Mass, l.Volume, l.Density = *entry.Mass, space.Capacity, *entry.Mass/space.Capacity
	case l.Density > 0:
		l.Mass, l.Volume = *entry.Mass, *entry.Mass/l.Density
	default:
		l.Mass = *entry.Mass
	}
	if l.OwnDensity = l.Density; entry.FreeWater != nil && l.Volume > 0 && l.Density > 0 {
		l.takeWater()
	}

	contents := space.Holding(l.Volume)
	l.Sounding, l.Centre = contents.Sounding, contents.Centre
	if l.Density == 0 && l.Mass != 0 {
		l.Centre = space.Holding(space.Capacity).Centre
	}
	l.Centre = geometry.Vec{X: numeric.Or(entry.LCG, l.Centre.X), Y: numeric.Or(entry.TCG, l.Centre.Y), Z: numeric.Or(entry.VCG, l.Centre.Z)}
	if l.countFreeSurface(contents); l.Water > 0 {
		l.settleWater()
	}
	return l
}

func volumeOf(space *spaces.Space, entry model.Load, frame geometry.Frame, lpp float64) spaces.Reading {
	if entry.IsDry(space.Kind) {
		frame = geometry.EvenKeel
	}
	switch {
	case entry.Percent != nil:
		return spaces.Reading{Volume: *entry.Percent / 100 * space.Capacity}
	case entry.Sounding != nil:
		return space.Read(*entry.Sounding, frame, lpp)
	case entry.Ullage != nil:
		return space.Read(space.UllageDatum()-*entry.Ullage, frame, lpp)
	case entry.SensorHead != nil:
		return spaces.Reading{Volume: space.Gauged(*entry.SensorHead, frame)}
	}
	return spaces.Reading{Volume: *entry.Volume}
}

// Density is that of a load as it lies in its space, or zero where nothing gives one.
func Density(space *model.Space, entry model.Load) float64 {
	if entry.StowageFactor != nil {
		return 1 / *entry.StowageFactor
	}
	if entry.VCG != nil && entry.Mass != nil {
		return numeric.Or(entry.Density, 0) // the hold's usual cargo says nothing of one that is placed by hand
	}
	if entry.API != nil {
		return densityByAPI(space.Kind, entry)
	}
	density := numeric.Or(entry.Density, space.Density)
	if entry.Cargo == model.LiquidCargo && entry.Density == nil && space.Kind == model.Hold {
		density = model.SeaWater // the hold's usual cargo is a solid
	}
	if entry.Temperature != nil && density > 0 {
		return density * VolumeCorrection(entry.OilIn(space.Kind), density, *entry.Temperature)
	}
	return density
}
