package main

import (
	"bytes"
	"encoding/csv"
	"path/filepath"
	"slices"
	"strconv"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/numeric"
)

var boxCentre = quantity{"boxCentre", "Centre of the boxes", "m", 3, none}

// stacksOf gives Sofia her stacks. Her data has a gap under the lowest box, which is part of our base.
func stacksOf(folder string, vessel *model.Vessel) error {
	rows, err := read(filepath.Join(folder, "container-stacks.csv"), parseFigures)
	for _, r := range rows {
		vessel.ContainerStacks = append(vessel.ContainerStacks, model.ContainerStack{
			Bay: int(r["bay"]), Row: int(r["row"]), LowestTier: int(r["lowestTier"]), Length: 10 * int(r["lengthCode"]),
			LCG: r["lcg"], TCG: r["tcg"], Base: r["base"] + r["gapBelow"], Gap: r["gapBetween"], Top: r["topLimit"],
		})
	}
	vessel.ContainerCentre = 0.45
	return err
}

// inCells puts her boxes in their cells, in the place of the weights that stand for them. It gives those weights' sum.
func inCells(path string, condition *model.Condition) (listed model.ContainerTotals, err error) {
	rows, err := read(path, parseFigures)
	for _, r := range rows {
		condition.Containers = append(condition.Containers, model.Container{
			Bay: int(r["bay"]), Row: int(r["row"]), Tier: int(r["tier"]),
			Type: strconv.Itoa(int(r["size"])) + "G1", Mass: r["tonnes"],
		})
	}
	condition.Weights = slices.DeleteFunc(condition.Weights, func(w model.Weight) bool {
		if _, notCell := strconv.Atoi(w.Name); notCell != nil {
			return false
		}
		listed.Count, listed.Mass = listed.Count+1, listed.Mass+w.Mass
		listed.LCG, listed.TCG, listed.VCG = listed.LCG+w.Mass*w.LCG, listed.TCG+w.Mass*w.TCG, listed.VCG+w.Mass*w.VCG
		return true
	})
	listed.LCG, listed.TCG, listed.VCG = listed.LCG/listed.Mass, listed.TCG/listed.Mass, listed.VCG/listed.Mass
	return listed, err
}

func boxRows(listed model.ContainerTotals, ours *model.ContainerTotals) []row {
	if ours == nil {
		return nil
	}
	return []row{
		{quantity: boxCentre, place: "LCG", reference: numeric.Round(listed.LCG, 3), ours: model.Known(ours.LCG)},
		{quantity: boxCentre, place: "TCG", reference: numeric.Round(listed.TCG, 3), ours: model.Known(ours.TCG)},
		{quantity: boxCentre, place: "VCG", reference: numeric.Round(listed.VCG, 3), ours: model.Known(ours.VCG)},
	}
}

// parseFigures reads a table of numbers, each row by its columns' names.
func parseFigures(data []byte) (rows []map[string]float64, err error) {
	lines, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	for i := 1; i < len(lines) && err == nil; i++ {
		row := map[string]float64{}
		for k := 0; k < len(lines[0]) && err == nil; k++ {
			row[lines[0][k]], err = strconv.ParseFloat(lines[i][k], 64)
		}
		rows = append(rows, row)
	}
	return rows, err
}
