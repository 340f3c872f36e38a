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

// countStopgaps counts the large modules that the page compiles by itself.
var countStopgaps = browser.Before(`window.stopgaps = 0;
	WebAssembly.Module = new Proxy(WebAssembly.Module, {
		construct: (Real, [bytes]) => (stopgaps += bytes.byteLength > 1e6, new Real(bytes)),
	})`)

func TestTheFirstScreenOfEveryKindOfShipNeedsOnlyTheEarlyModule(t *testing.T) {
	for _, vessel := range []string{"bulk-carrier", "coaster-1960", "feeder", "product-tanker"} {
		p := browser.Open(t, browser.App(t, "vessel="+vessel), withholdWhole, countStopgaps, browser.Hasty,
			browser.Before(`new MutationObserver(() => {
				if (document.querySelector('[data-result="gm"]')) window.atFirst ??= stopgaps;
			}).observe(document, {childList: true, subtree: true})`))
		p.WaitText("#standing .verdict.pass", "")
		if browser.Eval[int](p, "atFirst") > 0 {
			t.Errorf("%s needs more to start", vessel)
		}
		if vessel == "bulk-carrier" && browser.Eval[bool](p, `(field => {
			const before = stopgaps;
			field.focus();
			field.select();
			for (const key of "6543") document.execCommand("insertText", false, key);
			return stopgaps > before;
		})(document.querySelector(%s))`, holdTyping.Field) {
			t.Error("her first keys need more")
		}
		p.Close()
	}
}

func TestEveryScreenWorksBeforeTheWholeModuleComesAndAfter(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"), withholdWhole, countStopgaps, browser.Hasty)
	p.Type(bargeTank, "2.75")
	for _, view := range []string{"report", "conditions", "damage", "import", "report"} {
		p.Route("vessel=barge&view=" + view)
		p.Wait(`document.querySelector("#view-` + view + `")`)
	}
	p.WaitText("main", "1754.0")
	if browser.Eval[int](p, "stopgaps") < 2 {
		t.Error("the screens did not take more than one share of the functions")
	}
	p.Wait(`release(), "complete" in document.documentElement.dataset`)
	p.Route("vessel=barge&view=curves")
	p.Route("vessel=barge")
	p.WaitText(displacement, "1754.0")
}

func TestTheFirstKeysGoToTheirOwnLinesAndOutliveAReload(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=product-tanker"), withholdWhole, browser.Hasty)
	const masses = `[...document.querySelectorAll('.space [data-field="mass"]')].slice(0, 3).map(e => +e.value).join()`
	p.Type(`.space [data-field="mass"]`, "500")
	p.Press("\r600\r700")
	p.Reload()
	if got := browser.Eval[string](p, masses); got != "500,600,700" {
		t.Errorf("the tanks have %s", got)
	}
}

func TestALineThatWasOutOfSightIsPaintedOnceItIsScrolledTo(t *testing.T) {
	const last = `[...document.querySelectorAll("#load-list .space")].at(-1)`
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	p.Type(holdTyping.Field, "6543")
	p.Wait(`getComputedStyle(` + last + `).clipPath !== "none"`)
	browser.Eval[bool](p, last+`.scrollIntoView(), true`)
	p.Wait(`getComputedStyle(` + last + `).clipPath === "none"`)
}
