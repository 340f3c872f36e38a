package spaces

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"plimsoll/internal/engine/geometry"
	"plimsoll/internal/engine/numeric"
)

// Reading is the volume that a sounding shows, and how well the space's tables cover it.
type Reading struct {
	Volume     float64
	Trim, Heel Cover
}

// Cover sets a trim or a heel against those that are tabulated. It is zero where none are.
type Cover struct {
	At, Low, High float64
	// Guessed is the volume by which the correction was carried on beyond them.
	Guessed float64
	// Short marks a sounding that the corrections do not reach.
	Short bool
}

// Beyond is how far the trim or the heel lies outside the table.
func (c Cover) Beyond() float64 { return max(0, c.Low-c.At, c.At-c.High) }

// corrections are what the yard's tables add to the volume on an even keel.
type corrections struct{ trims, heels correction }

// correction is the volume to add by sounding, for each of some trims or heels. They ascend, and zero is among them.
type correction []inclination

type inclination struct {
	at    float64
	added numeric.Table // nil for the upright ship on an even keel
}

func (s *Space) listCorrections() corrections {
	trims, heels := map[float64]numeric.Table{}, map[float64]numeric.Table{}
	for _, row := range s.Space.Table {
		if row.TrimByStern != 0 {
			added := row.Volume - s.AtSounding(row.Sounding).Volume
			trims[row.TrimByStern] = append(trims[row.TrimByStern], [2]float64{row.Sounding, added})
		}
	}
	for _, row := range s.HeelCorrections {
		heels[row.Heel] = append(heels[row.Heel], [2]float64{row.Sounding, row.Volume})
	}
	return corrections{newCorrection(trims), newCorrection(heels)}
}

func newCorrection(columns map[float64]numeric.Table) (c correction) {
	if len(columns) == 0 {
		return nil
	}
	columns[0] = nil
	for _, at := range slices.Sorted(maps.Keys(columns)) {
		slices.SortStableFunc(columns[at], func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
		c = append(c, inclination{at, columns[at]})
	}
	return c
}

// read is linear between the tabulated trims or heels, and beyond them.
func (c correction) read(at, sounding float64) (added float64, cover Cover) {
	cover = Cover{At: at, Low: c[0].at, High: c[len(c)-1].at}
	i, j, share := numeric.Locate(len(c), func(k int) float64 { return c[k].at }, at)
	of := func(column numeric.Table, weight float64) float64 {
		const slight, reach = 0.01, 0.05 // of a column's weight, and in metres
		if column == nil {
			return 0
		}
		if math.Abs(weight) > slight && (sounding < column[0][0]-reach || sounding > column[len(column)-1][0]+reach) {
			cover.Short = true
		}
		return column.At(sounding)
	}
	low, high := of(c[i].added, 1-share), of(c[j].added, share)
	added = numeric.Between(low, high, share)
	cover.Guessed = math.Abs(added - numeric.Between(low, high, numeric.Clamp(share, 0, 1)))
	return added, cover
}

// Corrects reports whether a sounding can be corrected for heel and for trim.
func (s *Space) Corrects() (heel, trim bool) {
	heel, trim = s.SoundingPipe != nil, s.SoundingPipe != nil
	if s.corrections != nil {
		heel, trim = heel || len(s.HeelCorrections) > 0, trim || len(s.Table) < len(s.Space.Table)
	}
	return heel, trim
}

// UllageDatum is the sounding from which an ullage is measured down.
func (s *Space) UllageDatum() float64 { return cmp.Or(s.UllageHeight, s.Height()) }

// Read is Sounded, by the yard's own tables for trim and heel where the space has them.
// What they leave out is still worked out from the place of the pipe.
func (s *Space) Read(sounding float64, frame geometry.Frame, lpp float64) (r Reading) {
	if s.corrections == nil || sounding <= 0 {
		return Reading{Volume: s.Sounded(sounding, frame)}
	}
	tabulated, inside := s.corrections(), sounding <= s.Height()
	heel, trim := geometry.Degrees(math.Atan2(-frame.Up.Y, frame.Up.Z)), lpp*frame.Up.X/frame.Up.Z
	var forTrim, forHeel float64
	if tabulated.trims != nil {
		forTrim, r.Trim = tabulated.trims.read(trim, sounding)
		r.Trim.Short, trim = r.Trim.Short && inside, 0
	}
	if tabulated.heels != nil {
		forHeel, r.Heel = tabulated.heels.read(heel, sounding)
		r.Heel.Short, heel = r.Heel.Short && inside, 0
	}
	r.Volume = numeric.Clamp(s.Sounded(sounding, geometry.Trimmed(heel, trim, lpp))+forTrim+forHeel, 0, s.Capacity)
	return r
}
