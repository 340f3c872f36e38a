package tables

import (
	"context"
	"slices"

	"plimsoll/internal/shipdata/tables/grid"
	"plimsoll/internal/shipdata/tables/headers"
	"plimsoll/internal/shipdata/tables/sheets"
)

// The kinds of table for strength, gauges and damage.
const (
	StrengthLimits Kind = "strength-limits" // at sea, unless the file says that they are for harbour
	HarbourLimits  Kind = "harbour-limits"
	Distribution   Kind = "distribution"
	Bonjean        Kind = "bonjean"
	SoundingPipes  Kind = "sounding-pipes"
	Sensors        Kind = "sensors"
	DamageCases    Kind = "damage-cases"
)

// blockSearch is a layout's Blocks, or what a kind of table does in its place.
type blockSearch func(grid.Layout, context.Context, sheets.Sheet) ([]grid.Block, []sheets.Row, error)

// renaming finds blocks under stacked headings, and then looks again at each column that the user has not named.
func renaming(name func(*grid.Column)) blockSearch {
	return func(l grid.Layout, ctx context.Context, sheet sheets.Sheet) ([]grid.Block, []sheets.Row, error) {
		blocks, footnotes, err := l.Blocks(ctx, joinHeadings(sheet))
		for i := range blocks {
			blocks[i].Columns = slices.Clone(blocks[i].Columns)
			for k := range blocks[i].Columns {
				if c := &blocks[i].Columns[k]; c.Rank >= 0 {
					name(c)
					namePosition(c)
				}
			}
		}
		return blocks, footnotes, err
	}
}

func structureForm(kind Kind) form {
	layout := func(list bool, s symbols, quantities ...headers.Quantity) grid.Layout {
		s[headers.X] = "x|" + measurePhrases
		return grid.Layout{Vocabulary: headers.NewVocabulary(s, quantities...), List: list}
	}
	switch kind {
	case StrengthLimits, HarbourLimits:
		return form{
			layout: layout(false, symbols{}, append(oneOf{headers.X}, limitQuantities()...)...),
			needs:  []oneOf{{headers.X}, limitQuantities()},
			read:   func(r *reader) { strengthReader{r}.readStrength(kind == HarbourLimits) },
			search: renaming(nameLimit),
		}
	case MassLimits:
		return massLimitsForm()
	case Distribution:
		return form{
			layout: layout(true, symbols{headers.AftEnd: "aft|from", headers.ForwardEnd: "fwd|to", headers.Mass: "m|p|w"},
				headers.Name, headers.AftEnd, headers.ForwardEnd, headers.X, headers.LCG, headers.Mass, headers.MassPerMetre),
			needs:  []oneOf{{headers.AftEnd, headers.X}, {headers.Mass, headers.MassPerMetre}},
			read:   func(r *reader) { distributionReader{r}.readDistribution() },
			search: renaming(nameBlockColumn),
		}
	case Bonjean:
		return form{
			layout: layout(false, symbols{headers.Draught: draughtSymbols + "|z|wl|waterline", headers.SectionArea: "a|ω"},
				headers.X, headers.Draught, headers.SectionArea),
			needs:  []oneOf{{headers.X}, {headers.Draught}, {headers.SectionArea}},
			read:   func(r *reader) { bonjeanReader{r}.readBonjean() },
			search: findBonjean,
		}
	case SoundingPipes, Sensors:
		needs := []oneOf{{headers.Space, headers.Name}, {headers.X}, {headers.Y}}
		if kind == Sensors {
			needs = append(needs, oneOf{headers.Z})
		}
		return form{
			layout: layout(true, symbols{headers.Y: "y", headers.Z: "z"}, headers.Space, headers.Name, headers.X, headers.Y, headers.Z),
			needs:  needs,
			read:   func(r *reader) { r.readGauges(kind == Sensors) },
			search: renaming(nameGaugeColumn),
		}
	default:
		return form{
			layout: grid.Layout{Vocabulary: headers.NewVocabulary(nil, headers.Name, headers.Space, headers.Permeability), List: true},
			needs:  []oneOf{{headers.Name}, {headers.Space}},
			read:   (*reader).readDamage,
			search: findDamage,
		}
	}
}
