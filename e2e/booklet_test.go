//go:build !js

package e2e

import (
	"encoding/base64"
	"testing"

	"plimsoll/internal/browser"
	"plimsoll/internal/press"
)

func TestFromOneDroppedBookletToAnAgreeingTestConditionInThreeActions(t *testing.T) {
	pdf := press.Chromium(t, press.Layout{Ruled: true, Heads: true, Stacked: true, Repeat: true}.Barge())
	p := browser.Open(t, browser.App(t, "vessel=barge"), browser.Offline)
	browser.Eval[bool](p, `(() => {
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File([Uint8Array.from(atob(%s), (c) => c.charCodeAt(0))], "Box booklet.pdf"));
		return document.querySelector("main").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
	})()`, base64.StdEncoding.EncodeToString(pdf))
	p.WaitText("#setup-booklet", "Figures that were not used are on page 8.")
	p.WaitText("#setup-booklet", "Condition 2: Arrival")
	p.CheckAccess()
	p.Screenshot("booklet")
	p.Set(browser.Portrait)
	p.Screenshot("booklet-portrait")

	p.TapText("button", "Finish now")
	p.WaitText(`[data-check="conditions"].pass`, "2")
	p.TapText("button", "Load her now")
	p.WaitText("header", "Box")
}
