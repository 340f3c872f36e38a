//go:build !js

package booklets_test

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"testing"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/expect"
	"plimsoll/internal/press"
	"plimsoll/internal/reference"
	"plimsoll/internal/shipdata/booklets"
	"plimsoll/internal/shipdata/tables"
	"plimsoll/internal/shipdata/tables/tablestest"
)

// body is the rows of some comma-separated text, without its headings.
func body(text string) (out string) {
	for _, row := range press.Rows(text)[1:] {
		out += "<tr><td>" + strings.Join(row, "<td>")
	}
	return out
}

func turned(text string) (out string) {
	rows := press.Rows(text)
	for i := range rows[0] {
		out += "<tr>"
		for _, row := range rows {
			out += "<td>" + row[i]
		}
	}
	return out
}

func byTrim(text string, trims ...string) string {
	lines := strings.Split(text, "\n")
	out := "Trim by the stern (m)," + lines[0]
	for _, trim := range trims {
		out += "\n" + trim + "," + strings.Join(lines[1:], "\n"+trim+",")
	}
	return out
}

// sameTable expects a printed page to give what a spreadsheet does.
func sameTable(t *testing.T, kind tables.Kind, page string, spreadsheet []byte, o tables.Options) {
	t.Helper()
	want, err := tables.Read(t.Context(), kind, spreadsheet, o)
	if err != nil {
		t.Fatal(err)
	}
	got, err := tables.Read(t.Context(), kind, press.Chromium(t, page), o)
	if err != nil {
		t.Fatal(err)
	}
	parts := func(t *tables.Table) []any {
		return []any{t.Hydrostatics, t.CrossCurves, t.Spaces, t.Limits, t.Weights}
	}
	same(t, parts(got), parts(want))
}

func TestHeadingsAndTitlesAsYardsSetThem(t *testing.T) {
	const (
		preamble    = "Space code: T11\nSpace name: NO.1 WB TANK\nFilled with: Water ballast (RHO = 1.025)\n\n"
		corrections = "Sounding (m),2° P,1° P,1° S,2° S\n0.00,-2.4,-1.2,1.2,2.4\n2.00,-2.4,-1.2,1.2,2.4\n4.00,-2.4,-1.2,1.2,2.4"
		plan        = "Tank,Capacity (m3),LCG (m),TCG (m),VCG (m),Max FSM (t.m)\nFore peak,150,74.0,0.0,5.1,210\nHFO (C),120,30.0,0.0,0.8,300"
	)
	upright, cross := tablestest.Hydrostatics(), tablestest.CrossCurves()
	plain, _ := tables.Read(t.Context(), tables.Hydrostatics, []byte(upright), tables.Options{})
	names := "<tr><th>Draught<th>Displ.<th>LCB<th>LCF<th>KB<th>KMT<th>TPC<th>MTC"
	units := "<tr><th>[m]<th>[t]<th>[m]<th>[m]<th>[m]<th>[m]<th>[t/cm]<th>[tm/cm]"
	levers := "<table><tr><th>Draught<th>0<th>5<th>10<th>15<th>20" + body(cross) + "</table>"
	tank := func(name string, x float64) string {
		return "<div><h3>" + name + "</h3><table><tr><th>Sounding<br>m<th>Volume<br>m<sup>3</sup><th>LCG<br>m<th>TCG<br>m<th>VCG<br>m" +
			"<th>Inertia<br>m<sup>4</sup>" + body(
			tablestest.Tank(x, 0),
		) + "</table></div>"
	}
	for _, c := range []struct {
		name        string
		kind        tables.Kind
		page, table string
	}{
		{"two tiers", tables.Hydrostatics, `<table border><tr><th rowspan=2>Moulded<br>draught<br>(m)<th rowspan=2>Displacement (t)
			<th colspan=2>From AP (m)<th colspan=2>Above base (m)<th rowspan=2>Tonnes<br>per cm<th rowspan=2>Moment to<br>change trim<br>1 cm
			<tr><th>LCB<th>LCF<th>KB<th>KMT` + body(upright), upright},
		{"headings on their side", tables.Hydrostatics, `<style>th{writing-mode:sideways-lr;text-align:left}</style><table><tr><th>` +
			strings.Join(press.Rows(upright)[0], "<th>") + body(upright), upright},
		{"trims among the rows", tables.Hydrostatics, "<h2>4.2 Hydrostatics</h2><table>" + names + units +
			"<tr><th colspan=8>Even keel" + body(upright) + "<tr><th colspan=8>Trim 1.00 m by the stern" + body(upright), byTrim(upright, "0", "1")},
		{"numbered sections", tables.Hydrostatics, "<p>The trim is the difference of the draughts, as section 2 of this booklet explains to the master." +
			"<h3>Table 3.1 Hydrostatics, trim 0.5 m by the stern</h3><table>" + names + units + body(upright) + "</table><p>Note: see page 4." +
			"<h3>3.2 Hydrostatics, trim 1.5 m by the stern</h3><table>" + names + units + body(upright), byTrim(upright, "0.5", "1.5")},
		{"headings down the side", tables.Hydrostatics, "<h2>Hydrostatics</h2><table>" + turned(upright), upright},
		{"decimal commas", tables.Hydrostatics, "<table>" + names + units +
			strings.NewReplacer(".", ",", "3936", "3 936", "4592", "4\u00a0592").Replace(body(upright)), upright},
		{"angles under one heading", tables.CrossCurves, `<h2>Cross curves</h2><table><tr><th rowspan=2>Draught<br>(m)
			<th colspan=5>KN (m) at angle of heel (deg)<tr><th>0<th>5<th>10<th>15<th>20` + body(cross), cross},
		{"units under the angles", tables.CrossCurves, `<table><tr><th>Draught<th>0<th>5<th>10<th>15<th>20<tr><th>m<th>m<th>m<th>m<th>m<th>m` + body(cross), cross},
		{"trims side by side", tables.CrossCurves, `<div style="display:flex;gap:3em"><div><p>Trim 0.0 m` + levers +
			"</div><div><p>Trim 1.0 m by the stern" + levers + "</div></div>", byTrim(cross, "0", "1")},
		{"tanks side by side", tables.Tanks, `<h2>Sounding tables</h2><div style="display:grid;grid-template-columns:1fr 1fr">` +
			tank("Fore peak", 70) + tank("Fuel 1", 30) + tank("Fresh water", 20) + tank("Aft peak", 10),
			string(tablestest.Workbook("Fore peak", tablestest.Tank(70, 0), "Fuel 1", tablestest.Tank(30, 0),
				"Fresh water", tablestest.Tank(20, 0), "Aft peak", tablestest.Tank(10, 0)))},
		{"a volume for each trim", tables.Tanks, `<p>Tank: WB 1<table><tr><th rowspan=2>Sounding<br>m<th colspan=3>Volume (m3) at trim by the stern (m)
			<th rowspan=2>LCG<br>m<th rowspan=2>VCG<br>m<th rowspan=2>Inertia<br>m4<tr><th>-1.0<th>0.0<th>1.0` +
			body("\n0.00,5.0,0.0,0.0,60.00,0.00,426.67\n1.00,85.0,80.0,75.0,60.00,0.50,426.67\n2.00,160.0,160.0,155.0,60.00,1.00,426.67"),
			"Tank: WB 1\nSounding (m),Volume (m3) trim -1.0 m (+ by the stern),Volume (m3) trim 0 m,Volume (m3) trim 1.0 m by the stern,LCG,VCG,Inertia (m4)" +
				"\n0.00,5.0,0.0,0.0,60.00,0.00,426.67\n1.00,85.0,80.0,75.0,60.00,0.50,426.67\n2.00,160.0,160.0,155.0,60.00,1.00,426.67"},
		{"a tank's preamble and corrections", tables.Tanks, "<pre>" + preamble + press.Typed(press.Rows(tablestest.Tank(60, 4))) +
			"\nHeel correction (m3)\n" + press.Typed(press.Rows(corrections)), preamble + tablestest.Tank(60, 4) + "\nHeel correction (m3)\n" + corrections},
		{"a listing with no columns", tables.Tanks, "<pre>Tank: WB 1\n" + strings.ReplaceAll(tablestest.Tank(60, 4), ",", "  "), "Tank: WB 1\n" + tablestest.Tank(60, 4)},
		{"a capacity plan", tables.Tanks, "<h2>Capacity plan</h2><table><tr><th>" + strings.Join(press.Rows(plan)[0], "<th>") + body(plan), plan},
		{"a limit for each trim", tables.MaximumKG, "<h2>Maximum KG (m)</h2><table><tr><th rowspan=2>Draught (m)<th colspan=3>Trim by the stern (m)" +
			"<tr><th>0.0<th>1.0<th>2.0" + body("\n3.00,8.40,8.30,8.20\n5.00,6.60,6.50,6.40"),
			"Trim by the stern (m),Draught (m),Max KG (m)\n0,3,8.4\n0,5,6.6\n1,3,8.3\n1,5,6.5\n2,3,8.2\n2,5,6.4"},
		{"names that wrap", tables.Loads, `<style>td:first-child{white-space:normal;text-align:left;width:7em}</style>
			<table><tr><th>Item<th>Weight (t)<th>LCG (m)<th>VCG (m)<tr><td>Crew and effects on the upper deck<td>7.0<td>60.00<td>9.00
			<tr><th colspan=4 align=left>Cargo<tr><td>Stone<td>900.0<td>50.00<td>6.00<tr><td>Steel coils in hold 2<td>80.0<td>30.00<td>2.00`,
			"Item,Weight (t),LCG (m),VCG (m)\nCrew and effects on the upper deck,7,60,9\nStone,900,50,6\nSteel coils in hold 2,80,30,2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			o := tables.Options{Lpp: 80, Booklet: &model.Booklet{Density: 1.025}}
			for _, trim := range []float64{0, 1} {
				for _, row := range plain.Hydrostatics {
					row.TrimByStern = trim
					o.Booklet.Hydrostatics = append(o.Booklet.Hydrostatics, row)
				}
			}
			sameTable(t, c.kind, press.Layout{Heads: true}.HTML()+c.page, []byte(c.table), o)
		})
	}
}

func TestAFigureThatIsCutOffIsNotReadShort(t *testing.T) {
	page := "<table><tr><th>" + strings.Join(press.Rows(tablestest.Tank(60, 0))[0], "<th>") +
		strings.ReplaceAll(
			body(tablestest.Tank(60, 0)),
			"426.67",
			`<div style="width:1.7em;overflow:hidden">42666.667</div>`,
		)
	_, err := tables.Read(t.Context(), tables.Tanks, press.Chromium(t, page), tables.Options{Lpp: 80})
	expect.Error(t, err, "page 1", "…")
}

func TestAChineseBookletThatMeasuresFromMidship(t *testing.T) {
	fromMidship := strings.NewReplacer("40.00", "0.00")
	found := readHTML(t, press.Layout{Ruled: true}.HTML()+`<style>body{font-family:"Noto Sans CJK SC"}
		@page{@top-center{content:"完工装载手册"} @bottom-center{content:"第 " counter(page) " 页  共 " counter(pages) " 页"}} h2{break-before:page}</style>
		<h2>一、主要要素</h2><p>船名：方舟<p>垂线间长：80.00m<p>型宽：16.00m<p>型深：12.00m<p>夏季吃水：7.00m
		<p>空船重量：5248.0t<p>重心距舯：-1.000m<p>重心距基线：5.000m<p>纵向位置距舯，舯前为正。
		<h2>二、静水力表</h2><table><tr><th>吃水<th>排水量<th>浮心<br>距舯<th>漂心<br>距舯<th>浮心<br>距基线<th>横稳心<br>距基线<th>每厘米<br>吃水吨数<th>每厘米<br>纵倾力矩
		<tr><th>m<th>t<th>m<th>m<th>m<th>m<th>t/cm<th>t·m/cm`+fromMidship.Replace(body(tablestest.Hydrostatics()))+`</table>
		<h2>三、横交曲线</h2><table><tr><th rowspan=2>吃水（m）<th colspan=5>横倾角（度）<tr><th>0<th>5<th>10<th>15<th>20`+body(tablestest.CrossCurves())+`</table>
		<h2>四、舱容表</h2><p>舱名：第一压载舱<table><tr><th>测深（m）<th>容积（m³）<th>重心距舯（m）<th>重心横向（m）<th>重心距基线（m）<th>惯性矩（m⁴）`+
		body(tablestest.Tank(16, 0))+`</table>
		<h2>工况 1：满载出港</h2><table><tr><th>项目<th>重量（t）<th>重心距舯（m）<th>重心距基线（m）`+
		body(
			"\n空船,5248.0,-1.000,5.000\n第一压载舱,328.0,16.000,2.000\n石料,984.0,0.000,6.000\n合计,6560.0,0.000,5.000",
		)+`</table>
		<p>排水量：6560.0t<p>首吃水：5.000m<p>尾吃水：5.000m<p>修正后初稳性高度：1.767m`, booklets.Options{})
	v := found.Vessel
	same(
		t,
		[]any{v.Name, v.Particulars, v.Lightship},
		[]any{
			"方舟",
			model.Particulars{Lpp: 80, Breadth: 16, Depth: 12, SummerDraught: 7},
			model.Lightship{Mass: 5248, LCG: 39, VCG: 5},
		},
	)
	same(t, found.Unused, []booklets.Unused{})
	if !t.Failed() {
		same(
			t,
			[]any{v.Spaces[0].Name, v.Spaces[0].Table[1].LCG, v.TestConditions[0].Expected.GM},
			[]any{"第一压载舱", 56.0, new(1.767)},
		)
		agrees(t, v, 1)
	}
}

// The livestock carrier's own limits by trim, and one of her load cases, each under the headings of her manual.
func TestPagesOfARealLoadingManual(t *testing.T) {
	limits := reference.Read(t, "yard-files/livestock-kg-limits.csv")
	page := press.Layout{Heads: true}.HTML()
	for _, row := range press.Rows(strings.TrimSpace(strings.ReplaceAll(string(limits), "\r", ""))) {
		if len(row) > 1 && slices.Contains(row[1:], "") && row[1] == "" || len(row) == 1 {
			page += fmt.Sprintf("</table><h3>%s</h3><table>", html.EscapeString(row[0]))
		} else {
			page += "<tr><td>" + strings.Join(row, "<td>")
		}
	}
	sameTable(t, tables.MaximumKG, page, limits, tables.Options{Lpp: 110.04})

	list := reference.Read(t, "yard-files/livestock-case-2.csv")
	sameTable(t, tables.Loads, press.Layout{Stacked: true, Ruled: true}.HTML(press.Sheet{
		Name: "Loadcase 2", Rows: press.Rows(strings.TrimSpace(strings.ReplaceAll(string(list), "\r", ""))),
	}), list, tables.Options{Lpp: 110.04})
}
