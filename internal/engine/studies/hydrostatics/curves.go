// Package hydrostatics gives the curves and tables of a ship that do not
// depend on her loading, from her booklet or her hull, as far as her data allows.
package hydrostatics

import (
	"cmp"
	"context"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/engine/pace"
	"plimsoll/internal/engine/stability"
)

// Curves reads one ship by one method. It never changes.
type Curves struct {
	Ship   *stability.Ship
	Method model.Method
	// Density is that of the water for which displacement, TPC and MTC are given.
	Density float64

	byDraught bookletRows
}

// Of reads a ship by a method. Where that is "" or she lacks its data, her own is used: the booklet if she has one.
func Of(ship *stability.Ship, method model.Method) *Curves {
	if ship.Hull != nil && (ship.Tables == nil || method == model.DirectMethod) {
		return &Curves{Ship: ship, Method: model.DirectMethod, Density: model.SeaWater}
	}
	b := ship.Vessel.Booklet
	return &Curves{Ship: ship, Method: model.BookletMethod, Density: b.Density, byDraught: newBookletRows(b)}
}

// Row is the upright ship at one waterline.
type Row struct {
	model.HydrostaticRow         // KB is zero where a booklet gives none
	Volume               float64 // moulded
	WaterplaneArea       float64
	KML                  float64 // from a booklet, by way of MTC; zero where it gives no KB
}

// At is the upright ship at a draught amidships and a trim. Beyond a booklet's
// trims the nearest is carried on about the LCF; beyond its draughts, or clear of the hull, is an error.
func (c *Curves) At(draught, trimByStern float64) (Row, error) {
	if c.Method == model.DirectMethod {
		return c.hullAt(draught, trimByStern)
	}
	return c.bookletAt(draught, trimByStern)
}

// Range is the least and greatest draught worth showing: a booklet's own, or
// for a hull from well under her lightship draught to near her deck.
func (c *Curves) Range(trimByStern float64) (low, high float64) {
	if c.Method == model.BookletMethod {
		low, high, _ = c.byDraught.Covers(trimByStern, 0)
		return low, high
	}
	p, bounds := c.particulars(), c.Ship.Solid.Bounds()
	keel := max(0, bounds.Min.Z)
	high = min(max(p.SummerDraught, 0.97*p.Depth), bounds.Max.Z-0.01*bounds.Size().Z)
	if high <= keel {
		keel, high = bounds.Min.Z, bounds.Max.Z-0.01*bounds.Size().Z
	}
	return keel + 0.05*(high-keel), high
}

// Table has rows at about count round draughts over the range.
func (c *Curves) Table(ctx context.Context, trimByStern float64, count int) ([]Row, error) {
	low, high := c.Range(trimByStern)
	draughts := numeric.RoundValues(low, high, count)
	if c.Method == model.BookletMethod {
		draughts = withEnds(draughts, low, high)
	}
	var rows []Row
	for _, draught := range draughts {
		if err := pace.Yield(ctx); err != nil {
			return nil, err
		}
		if row, err := c.At(draught, trimByStern); err == nil {
			rows = append(rows, row)
		}
	}
	return rows, nil
}

func (c *Curves) particulars() model.Particulars { return c.Ship.Vessel.Particulars }

func (c *Curves) shell() float64 { return cmp.Or(c.particulars().ShellFactor, 1) }

func withEnds(values []float64, low, high float64) []float64 {
	const apart = 0.005 // metres, so that no two rows print alike
	all := []float64{low}
	for _, value := range values {
		if value > low+apart && value < high-apart {
			all = append(all, value)
		}
	}
	return append(all, high)
}
