package tables

import (
	"slices"
	"sync"

	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
)

// form is what one kind of table looks like, and how it is read.
type form struct {
	layout grid.Layout
	// needs lists the columns that it must have. Any one of each group will do.
	needs [][]headers.Quantity
	read  func(*reader)
	// search finds its blocks.
	search blockSearch
}

type symbols = map[headers.Quantity]string

type oneOf = []headers.Quantity

const (
	draughtSymbols      = "t|d|tm|dm|tcp|dcp"
	displacementSymbols = "m|w|δ|weight|mass"
)

var forms sync.Map

func formOf(kind Kind) form {
	if known, ok := forms.Load(kind); ok {
		return known.(form)
	}
	made := newForm(kind)
	if made.search == nil {
		made.search = grid.Layout.Blocks
	}
	forms.Store(kind, made)
	return made
}

func newForm(kind Kind) form {
	layout := func(s symbols, quantities ...headers.Quantity) grid.Layout {
		return grid.Layout{
			Vocabulary: headers.NewVocabulary(s, quantities...),
			Angles:     kind == CrossCurves, List: kind == Loads || kind == Openings, KeepsTotals: kind == Loads,
		}
	}
	angles := func(angle headers.Quantity) form {
		return form{
			layout: layout(symbols{headers.Draught: draughtSymbols, angle: "angle|θ|φ|θf|φf|угол|角度"},
				headers.Trim, headers.Draught, headers.Displacement,
				headers.FloodingAngle, headers.DeckEdgeAngle, headers.Name),
			needs: []oneOf{{angle}, {headers.Draught, headers.Displacement}},
			read:  func(r *reader) { r.readAngles(angle) },
		}
	}
	switch kind {
	case Hydrostatics:
		return form{
			layout: layout(symbols{
				headers.Draught: draughtSymbols, headers.Displacement: displacementSymbols, headers.Volume: "v",
				headers.LCB: "xc|xb|цв|浮心", headers.LCF: "xf|цт вл", headers.KB: "zc|zb", headers.KMT: "zm|zmo|zm0|zmt",
				headers.BMT: "r|ro|r0", headers.TPC: "q", headers.Waterplane: "s|aw",
			}, headers.Trim, headers.Draught, headers.Displacement,
				headers.Volume, headers.LCB, headers.LCF, headers.KB, headers.KMT,
				headers.TPC, headers.MTC, headers.BMT, headers.KML, headers.BML, headers.Waterplane),
			needs: []oneOf{
				{headers.Draught}, {headers.Displacement, headers.Volume}, {headers.LCB}, {headers.LCF},
				{headers.KMT, headers.BMT}, {headers.MTC, headers.BML, headers.KML},
			},
			read: readHydrostatics,
		}
	case CrossCurves:
		return form{
			layout: layout(symbols{
				headers.Draught: draughtSymbols, headers.Displacement: displacementSymbols,
				headers.Volume: "v", headers.Heel: "θ|φ", headers.KN: "lk|ls",
			},
				headers.Trim, headers.Draught, headers.Displacement,
				headers.Volume, headers.Heel, headers.KN, headers.PoleHeight),
			needs: []oneOf{{headers.Displacement, headers.Draught, headers.Volume}, {headers.Heel}, {headers.KN}},
			read:  readCrossCurves,
		}
	case Tanks:
		return form{
			layout: layout(symbols{
				headers.Sounding: "h", headers.Volume: "v", headers.LCG: "x|xg|xc",
				headers.TCG: "y|yg|yc", headers.VCG: "z|zg|zc",
				headers.Inertia: "i|ix|it|ixx", headers.Mass: "m|p|w", headers.AftEnd: "aft", headers.ForwardEnd: "fwd",
			}, headers.Space, headers.Name, headers.Kind, headers.Sounding, headers.Ullage,
				headers.Volume, headers.Mass, headers.Percent, headers.Density,
				headers.LCG, headers.TCG, headers.VCG, headers.Inertia, headers.FreeSurfaceMoment,
				headers.FreeSurface, headers.AftEnd, headers.ForwardEnd, headers.Trim, headers.Heel),
			needs: []oneOf{
				{headers.Sounding, headers.Ullage}, {headers.Volume, headers.Mass}, {headers.LCG}, {headers.VCG},
			},
			read: readTanks,
		}
	case Containers:
		return containersForm()
	case Stacks:
		return stacksForm()
	case Openings:
		return form{
			layout: layout(symbols{headers.X: "x", headers.Y: "y", headers.Z: "z"},
				headers.Name, headers.X, headers.Y, headers.Z, headers.Kind),
			needs: []oneOf{{headers.X}, {headers.Y}, {headers.Z}},
			read:  (*reader).readOpenings,
		}
	case FloodingAngles:
		return angles(headers.FloodingAngle)
	case DeckEdgeAngles:
		return angles(headers.DeckEdgeAngle)
	case MaximumKG, MinimumGM:
		limit := headers.Quantity(kind)
		return form{
			layout: layout(symbols{headers.Draught: draughtSymbols}, headers.Trim, headers.Draught, headers.Displacement, limit),
			needs:  []oneOf{{limit}, {headers.Draught, headers.Displacement}},
			read:   func(r *reader) { limitReader{r}.readLimits(limit) },
		}
	case Windage:
		return form{
			layout: layout(symbols{headers.Draught: draughtSymbols, headers.Area: "a|av|af",
				headers.CentroidHeight: "z|zv|zf"},
				headers.Trim, headers.Draught, headers.Displacement, headers.Area,
				headers.CentroidHeight, headers.UnderwaterHeight, headers.WaterlineLength),
			needs: []oneOf{{headers.Area}, {headers.CentroidHeight}, {headers.Draught, headers.Displacement}},
			read:  (*reader).readWindage,
		}
	case Loads:
		return form{
			layout: layout(symbols{
				"": "capacity|cap|вместимость|舱容|容量|max weight|max mass|max volume|maximum weight|maximum volume|" +
					"full volume|volume 100 %|100 % volume|unit volume",
				headers.Inertia: "i|ix|it|ixx",
				headers.Mass:    "m|p|w|t|mt", headers.LCG: "x|xg", headers.TCG: "y|yg", headers.VCG: "z|zg",
				headers.AftEnd: "aft", headers.ForwardEnd: "fwd",
			}, headers.Space, headers.Name, headers.Mass, headers.Volume,
				headers.Percent, headers.Sounding, headers.Ullage, headers.SensorHead,
				headers.Count, headers.MassEach,
				headers.Density, headers.Temperature, headers.StowageFactor, headers.LCG, headers.TCG, headers.VCG,
				headers.AftEnd, headers.ForwardEnd, headers.FreeSurfaceMoment, headers.Inertia, headers.FreeSurface),
			needs: []oneOf{{headers.Space, headers.Name, headers.LCG}, append(amounts(), headers.Count)},
			read:  readLoads,
		}
	default:
		return structureForm(kind)
	}
}

// lacks lists what keeps a block from being a table of this form.
func (f form) lacks(b *grid.Block) (missing []headers.Quantity) {
	if f.layout.Angles && len(angleColumns(b)) >= 2 {
		if b.Has(f.needs[0]...) || inPairs(b) {
			return nil
		}
		return f.needs[0][:1]
	}
	for _, group := range f.needs {
		if !b.Has(group...) {
			missing = append(missing, group[0])
		}
	}
	return slices.Clip(missing)
}
