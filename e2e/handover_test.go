//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
)

// withholdWhole keeps the worker from being asked for the whole module, until release is called.
var withholdWhole = browser.Before(`{
	const post = Worker.prototype.postMessage;
	const released = new Promise(done => window.release = done);
	Worker.prototype.postMessage = function (message) {
		if (typeof message === "boolean") released.then(() => post.call(this, message));
		else post.call(this, message);
	};
}`)

const held = `"held" in document.documentElement.dataset`

func TestTheFirstScreenOfEveryKindOfShipNeedsOnlyTheEarlyModule(t *testing.T) {
	for _, vessel := range []string{"bulk-carrier", "coaster-1960", "feeder", "product-tanker"} {
		p := browser.Open(t, browser.App(t, "vessel="+vessel), withholdWhole, browser.Hasty)
		p.WaitText("#standing .verdict.pass", "")
		if vessel == "bulk-carrier" {
			p.Type(holdTyping.Field, "6543")
			p.WaitText("#ship-card", "6543 t")
		}
		if browser.Eval[bool](p, held) {
			t.Errorf("%s waits", vessel)
		}
		p.Close()
	}
}

func TestWhatIsDoneBeforeTheWholeModuleComesIsDoneInOrder(t *testing.T) {
	const inView = `[...document.querySelectorAll("[data-result]")].some(e => e.checkVisibility({visibilityProperty: true}))`
	p := browser.Open(t, browser.App(t, "vessel=barge"), withholdWhole, browser.Hasty)
	p.Route("vessel=barge&view=rules")
	p.Wait(held)
	if browser.Eval[bool](p, inView) {
		t.Error("a result is in view while a change waits")
	}
	p.Route("vessel=barge")
	p.Type(bargeTank, "2.75")
	browser.Eval[bool](p, `release(), true`)
	p.WaitText(displacement, "1754.0")
	p.Wait(inView)
	p.Route("vessel=barge&view=report")
	p.WaitText("main", "1754.0")
}

func TestALineThatWasOutOfSightIsPaintedOnceItIsScrolledTo(t *testing.T) {
	const last = `[...document.querySelectorAll("#load-list .space")].at(-1)`
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	p.Type(holdTyping.Field, "6543")
	p.Wait(`getComputedStyle(` + last + `).clipPath !== "none"`)
	browser.Eval[bool](p, last+`.scrollIntoView(), true`)
	p.Wait(`getComputedStyle(` + last + `).clipPath === "none"`)
}
