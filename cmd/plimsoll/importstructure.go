package main

import (
	"maps"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

// structureFlags answer what tables of strength may leave open.
type structureFlags struct {
	Positions       string            `enum:",length,frames,stations,shares" default:"" placeholder:"MEASURE" help:"What positions are given in: length, frames, stations or shares."`
	Stations        *float64          `placeholder:"NUMBER" help:"How many parts the stations divide her length into."`
	LimitsFor       string            `enum:",sea,harbour" default:"" placeholder:"sea|harbour" help:"Where strength limits hold, if the file leaves it in doubt."`
	ShearPositive   string            `enum:",weight,buoyancy,lesser" default:"" placeholder:"weight|buoyancy|lesser" help:"Which is the greater aft of a station where shear is positive."`
	BendingPositive string            `enum:",hogging,sagging,lesser" default:"" placeholder:"hogging|sagging|lesser" help:"Which bending is positive."`
	Sign            map[string]string `placeholder:"QUANTITY=size|signed" help:"Whether a lower limit is printed without its minus, as sagging=size."`
	Sections        string            `enum:",whole,half" default:"" placeholder:"whole|half" help:"What each area of the Bonjean curves is that of."`
}

func (f structureFlags) addTo(answers files.Answers) {
	maps.Copy(answers, files.Answers{
		"positions": f.Positions, "limits-for": f.LimitsFor, "shear-positive": f.ShearPositive,
		"bending-positive": f.BendingPositive, "sections": f.Sections,
	})
	if f.Stations != nil {
		answers["stations"] = words.Fixed(*f.Stations, -1)
	}
	for quantity, sign := range f.Sign {
		answers["sign:"+quantity] = sign
	}
}
