//go:build !js

package booklets_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/engine/stability"
	"plimsoll/internal/press"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/files"
)

// sofiasCondition sets one of her loadings as a booklet does, with the answers of her own stability documents.
func sofiasCondition(t *testing.T, name string, tanks []press.Sheet) string {
	t.Helper()
	vessel, err := files.ReadVessel(t.Context(), reference.Read(t, "sofia/vessel.json"))
	if err != nil {
		t.Fatal(err)
	}
	condition, err := files.ReadCondition(reference.Read(t, "sofia/"+name+".json"))
	var printed model.Expected
	if err != nil || json.Unmarshal(reference.Read(t, "sofia/"+name+".expected.json"), &printed) != nil {
		t.Fatal(err)
	}
	ship, err := stability.Prepare(t.Context(), vessel)
	if err != nil {
		t.Fatal(err)
	}
	worked, err := ship.Calculate(condition)
	if err != nil {
		t.Fatal(err)
	}
	page := "<h2>Loading condition: " + condition.Name + "</h2><table><thead><tr><th>Item<th>Weight<br>t<th>LCG<br>m<th>TCG<br>m<th>VCG<br>m<th>FSM<br>t.m<tbody>"
	light := vessel.Lightship
	items := append(
		[]model.Weight{{Name: "Lightship", Mass: light.Mass, LCG: light.LCG, TCG: light.TCG, VCG: light.VCG}},
		condition.Weights...)
	for _, load := range worked.Result.Loads {
		item := model.Weight{
			Name:              load.Space,
			Mass:              load.Mass,
			LCG:               load.LCG,
			TCG:               load.TCG,
			VCG:               load.VCG,
			FreeSurfaceMoment: load.FreeSurfaceMoment,
		}
		for _, sheet := range tanks {
			if strings.HasSuffix(sheet.Name, "("+load.Space+")") ||
				sheet.Name == strings.Replace(load.Space, "H", "Трюм ", 1) {
				item.Name = sheet.Name
			}
		}
		items = append(items, item)
	}
	for _, item := range items {
		page += fmt.Sprintf(
			"<tr><td>%s<td>%.2f<td>%.3f<td>%.3f<td>%.3f<td>%.1f",
			item.Name,
			item.Mass,
			item.LCG,
			item.TCG,
			item.VCG,
			item.FreeSurfaceMoment,
		)
	}
	page += fmt.Sprintf(
		"</table><p>Displacement = %v t<p>Draught at AP = %v m<p>Draught at FP = %v m<p>Free surface correction = %v m<p>GM (fluid) = %v m"+
			"<table><tr><th>Heel (deg)<th>GZ (m)",
		*printed.Displacement,
		*printed.DraughtAft,
		*printed.DraughtFwd,
		*printed.FreeSurfaceCorrection,
		*printed.GM,
	)
	for _, lever := range printed.GZ {
		page += fmt.Sprintf("<tr><td>%.1f<td>%.3f", lever.Heel, lever.GZ)
	}
	return page + "</table>"
}

func TestSofiasWholeBookletReproducesHerConditions(t *testing.T) {
	layout := press.Layout{Landscape: true, Repeat: true, Heads: true}
	tanks := sofiaTanks.sheets(t)
	found := readHTML(
		t,
		`<h1>M/V Sofia</h1><p>Length between perpendiculars .......... 130.50 m<p>Breadth moulded .......... 15.87 m
		<p>Depth moulded .......... 11.15 m<p>Summer draught .......... 7.997 m`+
			layout.HTML(append(sofiaStability.sheets(t), tanks...)...)+
			sofiasCondition(
				t,
				"homogeneous-departure",
				tanks,
			)+sofiasCondition(t, "heavy-cargo-arrival", tanks),
		booklets.Options{},
	)
	v := found.Vessel
	same(
		t,
		[]any{v.Lightship, len(v.Spaces), found.Unused},
		[]any{model.Lightship{Mass: 3230.55, LCG: 59.837, TCG: -0.44, VCG: 7.81}, 54, []booklets.Unused{}},
	)
	for _, test := range v.TestConditions {
		if len(test.Condition.Loads) < 10 || len(test.Expected.GZ) < 5 || test.Expected.GM == nil {
			t.Errorf("%+v", test)
		}
	}
	// Her workbook has two slips in this tank, which would keep her from being calculated.
	tank, _ := v.Space("305")
	fullest := -1.0
	tank.Table = slices.DeleteFunc(tank.Table, func(row model.CapacityRow) bool {
		adds := row.Volume > fullest
		fullest = max(fullest, row.Volume)
		return !adds
	})
	agrees(t, v, 2)
}
