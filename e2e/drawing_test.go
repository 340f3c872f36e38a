//go:build !js

package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"plimsoll/internal/browser"
)

func TestTheDrawingFollowsTypingAndLeadsToASpace(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	p.Type(`[data-space="WB1"][data-field="percent"]`, "37")
	p.WaitText(".sheet .d-gauge", "37%")
	p.Tap(`.sheet [role="button"][data-arg="WB2"]`)
	p.Wait(`document.activeElement.dataset.space === "WB2"`)

	browser.Eval[any](p, `document.querySelector('.sheet [tabindex="0"]').focus()`)
	p.Wait(`document.activeElement.dataset.arg === "H1"`)
	p.Press(kb.ArrowLeft)
	p.Press(kb.Enter)
	p.Wait(`document.activeElement.dataset.space === "WB1"`)
}
