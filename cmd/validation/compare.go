package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"plimsoll/engine"
	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/fleet"
	"plimsoll/shipdata"
)

var errNoData = errors.New("the reference data is not in ../shared/data")

// answers is a NAME.expected.json.
type answers struct {
	Displacement, LCG, KG, DraughtAft, DraughtFwd, Heel *float64
	FreeSurfaceCorrection, GM                           *float64
	FloodingAngle, DeckEdgeAngle                        *float64
	WindHeel, RollAngle, RollPeriod, AreaA, AreaB       *float64
	GZ                                                  []model.Lever
	Strength                                            []model.StrengthPoint
}

func (s ship) compare() ([]row, error) {
	folder, found := reference.Find(s.folder)
	if !found {
		return nil, errNoData
	}
	vessel, err := s.vessel(folder)
	if err != nil {
		return nil, err
	}
	prepared, err := engine.Prepare(vessel)
	if err != nil {
		return nil, err
	}
	paths, err := s.answerFiles(filepath.Dir(folder))
	if err != nil {
		return nil, err
	}
	var rows []row
	for _, path := range paths {
		want, err := read(path, parseAnswers)
		if err != nil {
			return nil, err
		}
		condition, err := s.condition(strings.TrimSuffix(path, ".expected.json") + ".json")
		if err != nil {
			return nil, err
		}
		if s.byHull {
			condition.Method = model.DirectMethod
		}
		var listed model.ContainerTotals
		if s.inCells {
			if listed, err = inCells(strings.TrimSuffix(path, ".expected.json")+".csv", &condition); err != nil {
				return nil, err
			}
		}
		result, err := prepared.Calculate(condition)
		if err != nil {
			return nil, err
		}
		for _, r := range append(boxRows(listed, result.Containers), want.rows(vessel, result)...) {
			if r.condition, r.aim = condition.Name, s.aims[r.quantity.id]; s.deckEdge == nil || r.quantity == deckEdgeAngle {
				rows = append(rows, r)
			}
		}
	}
	return rows, nil
}

func (s ship) answerFiles(root string) (paths []string, err error) {
	patterns := s.conditions
	if patterns == nil {
		patterns = []string{s.folder + "/*"}
	}
	for _, pattern := range patterns {
		found, err := filepath.Glob(filepath.Join(root, pattern+".expected.json"))
		if err != nil || len(found) == 0 {
			return nil, errNoData
		}
		paths = append(paths, found...)
	}
	return paths, nil
}

func (s ship) vessel(folder string) (*model.Vessel, error) {
	if s.bundled != "" {
		return shipdata.Bundled(s.bundled)
	}
	if s.inCells {
		vessel, err := read(filepath.Join(folder, "..", "sofia", "vessel.json"), shipdata.ReadVessel)
		if err == nil {
			err = stacksOf(folder, vessel)
		}
		return vessel, err
	}
	if !s.byHull {
		return read(filepath.Join(folder, "vessel.json"), shipdata.ReadVessel)
	}
	vessel, err := read(filepath.Join(folder, "vessel-with-hull.json"), shipdata.ReadVessel)
	if err == nil {
		vessel.DeckEdge = s.deckEdge
	}
	return vessel, err
}

func (s ship) condition(path string) (model.Condition, error) {
	printed, err := read(path, shipdata.ReadCondition)
	if err != nil || s.bundled == "" {
		return printed, err
	}
	samples, err := fleet.Samples(s.bundled)
	if err != nil {
		return printed, err
	}
	i := slices.IndexFunc(samples, func(sample model.Condition) bool { return sample.Name == printed.Name })
	if i < 0 {
		return printed, fmt.Errorf("no sample is named %q", printed.Name)
	}
	return samples[i], nil
}

func read[T any](path string, parse func([]byte) (T, error)) (value T, err error) {
	data, err := os.ReadFile(path)
	if err == nil {
		value, err = parse(data)
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", filepath.Base(path), err)
	}
	return value, err
}

func (a answers) rows(vessel *model.Vessel, r model.Result) []row {
	var rows []row
	add := func(q quantity, place string, want *float64, ours model.Figure) {
		if want != nil {
			rows = append(rows, row{quantity: q, place: place, reference: *want, ours: ours})
		}
	}
	add(displacement, "", a.Displacement, model.Known(r.Displacement))
	add(lcg, "", a.LCG, r.LCG)
	add(kg, "", a.KG, r.KG)
	add(draught, "aft", a.DraughtAft, r.DraughtAft)
	add(draught, "forward", a.DraughtFwd, r.DraughtFwd)
	add(heel, "", a.Heel, r.Heel)
	add(freeSurface, "", a.FreeSurfaceCorrection, r.FreeSurfaceCorrection)
	add(gm, "", a.GM, r.GM)
	for _, lever := range a.GZ {
		var ours model.Figure
		if i := slices.IndexFunc(r.GZ, func(l model.Lever) bool { return l.Heel == lever.Heel }); i >= 0 {
			ours = model.Known(r.GZ[i].GZ)
		}
		add(gz, fmt.Sprintf("at %g°", lever.Heel), &lever.GZ, ours)
	}
	add(floodingAngle, "", a.FloodingAngle, r.FloodingAngle)
	add(deckEdgeAngle, "", a.DeckEdgeAngle, r.DeckEdgeAngle)
	var weather model.Weather
	if r.Weather != nil {
		weather = *r.Weather
	}
	add(windHeel, "", a.WindHeel, weather.WindHeel)
	add(rollAngle, "", a.RollAngle, weather.RollAngle)
	add(rollPeriod, "", a.RollPeriod, weather.RollPeriod)
	add(area, "a", a.AreaA, weather.AreaA)
	add(area, "b", a.AreaB, weather.AreaB)
	for _, want := range a.Strength {
		rows = append(rows, strengthRows(vessel.StrengthLimits.Sea, want, r.Strength)...)
	}
	return rows
}

// strengthRows allows 5% of the permissible value, on the side that the reference lies.
func strengthRows(limits []model.StrengthLimit, want model.StrengthPoint, ours []model.StrengthPoint) []row {
	var got [2]model.Figure
	if len(ours) > 0 {
		i, j, t := numeric.Locate(len(ours), func(k int) float64 { return ours[k].X }, want.X)
		got[0] = model.Known(numeric.Between(ours[i].Shear, ours[j].Shear, t))
		got[1] = model.Known(numeric.Between(ours[i].Bending, ours[j].Bending, t))
	}
	i, j, t := numeric.Locate(len(limits), func(k int) float64 { return limits[k].X }, want.X)
	a, b, t := limits[i], limits[j], numeric.Clamp(t, 0, 1)
	compare := func(q quantity, reference float64, ours model.Figure, least, most float64) row {
		if reference < 0 {
			most = -least
		}
		q.class.Amount = 0.05 * most
		return row{quantity: q, place: fmt.Sprintf("at %g m", want.X), reference: reference, ours: ours}
	}
	return []row{
		compare(shear, want.Shear, got[0], numeric.Between(a.ShearMin, b.ShearMin, t), numeric.Between(a.ShearMax, b.ShearMax, t)),
		compare(bending, want.Bending, got[1], numeric.Between(a.BendingMin, b.BendingMin, t), numeric.Between(a.BendingMax, b.BendingMax, t)),
	}
}

func parseAnswers(data []byte) (answers, error) {
	var a answers
	err := json.Unmarshal(data, &a)
	return a, err
}
