//go:build !js

package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
	"plimsoll/internal/expect"
)

func ruleSwitch(id string) string { return `main li[data-rule-set="` + id + `"] input` }

func TestRuleSetsAreChosenAndExplainedInThePage(t *testing.T) {
	page := browser.Open(t, browser.App(t, "vessel=coaster-1960&view=rules"), browser.Offline)
	expect.Near(t, "the printed wind lever", page.Number(`[data-result="rules.cn-1960.windLever"]`), 0.1006, 0.002)
	page.Tap(`[data-criterion="cn1960-k"] button`)
	page.WaitText(".criterion-working", "reconstructions")
	page.WaitText(".rule-plots", "secant")
	page.CheckAccess()

	page.Tap(ruleSwitch("naval-wind"))
	page.WaitText(`[data-criterion="naval-wind-speed"][data-status="unknown"]`, "her rated wind speed")
	page.WaitText(`[data-result="status"][data-status="unknown"]`, "")
	page.Press(" ")
	page.WaitText(`[data-result="status"][data-status="pass"]`, "")

	page.Type(`[data-action="passengers"]`, "52O")
	page.WaitText("main .callout", "marked entry")
	if page.Has(`[data-result="status"][data-status="pass"]`) {
		t.Error("a pass stands beside a mistyped number")
	}
	page.Type(`[data-action="passengers"]`, "2000")
	page.WaitText(`[data-criterion="cn1960-crowding-gm"][data-status="fail"]`, "")
	page.Tap(`[data-action="icing"]`)
	page.WaitText("[data-allowance]", "Ice")
	page.Reload()
	page.WaitText("[data-allowance]", "Ice")
}

func TestRuleBookGivesHerHeelInATypedWind(t *testing.T) {
	page := browser.Open(t, browser.App(t, "vessel=frigate&view=rules&tab=wind"))
	page.Type(`[data-action="windSpeed"]:not([data-arg])`, "25,7")
	page.WaitText(`[data-result="wind.heel"]`, "°")
	expect.Near(t, "the wind in knots", page.Number(`[data-action="windSpeed"][data-arg="knots"]`), 50, 0)
	page.CheckAccess()
	page.Type(`[data-action="windSpeed"]:not([data-arg])`, "140")
	page.WaitText("main .callout.danger", "capsize or flood")
}

func TestLimitCurvesShowThisLoadingAgainstTheGoverningOne(t *testing.T) {
	page := browser.Open(t, browser.App(t, "vessel=coaster-1960&view=limits"))
	page.WaitText(".limit-table [aria-current]", "crowding")
	page.WaitText(`main [data-result="kgMargin"]`, "m")
	margin, gm := page.Number(`main [data-result="kgMargin"]`), page.Number(`main [data-result="gm"]`)
	expect.Near(t, "the critical GM in the table", page.Number(".limit-table [aria-current] td:nth-child(3)"), gm-margin, 0.002)
	expect.Near(t, "the printed critical GM", gm-margin, 0.521, 0.015)
	page.CheckAccess()

	page.Tap(`[data-action="basis"]:not([data-arg])`)
	page.Press(kb.Tab + kb.Enter)
	page.WaitText(`[data-arg="upright"][aria-pressed="true"]`, "")
	page.WaitText(".limit-table", "crowding")
}

func TestRuleBookPicture(t *testing.T) {
	page := browser.Open(t, browser.App(t, "vessel=frigate&view=rules&criterion=naval-wind-speed"))
	page.WaitText(".rule-plots", "tangent")
	page.Picture("rules")
}
