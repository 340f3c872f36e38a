//go:build !js

package e2e

import (
	"testing"

	"plimsoll/internal/browser"
)

// tapDrawing taps one of the two drawings for placing a load, at shares of its width and height.
func tapDrawing(p *browser.Page, view string, across, down float64) {
	at := browser.Eval[[2]float64](p, `((svg, across, down) => {
		const box = svg.viewBox.baseVal;
		const point = new DOMPoint(box.x + across * box.width, box.y + down * box.height).matrixTransform(svg.getScreenCTM());
		return [point.x, point.y];
	})(document.querySelector(%s), %s, %s)`, controlFor("tap", view), across, down)
	p.Swipe(at[0], at[1], 0, 0)
}

func TestASkipperPlacesACatchAndIsToldToPutItBelow(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=trawler"), browser.Phone)
	p.WaitText(shownVerdict, "Pass")
	p.Screenshot("skipper-first")
	expectTrue(t, p, "the notes under shear and bending keep to their places", `["shear", "bending"].every(name => {
		const figure = document.querySelector("#figure-" + name);
		const box = figure.getBoundingClientRect(), note = figure.querySelector("small").getBoundingClientRect();
		return note.right <= box.right && note.bottom <= box.bottom + 1;
	})`)
	p.TapText("#ship-card button", "Place a load")
	p.Tap(controlFor("goods", "loose-fish"))
	p.Type(control("mass"), "1,500")
	p.WaitText(".placing-prompt", "two ways")
	p.Screenshot("skipper-refused")
	p.Type(control("mass"), "30 t")
	p.CheckAccess()
	p.Screenshot("skipper-new")
	tapDrawing(p, "side", 0.4, 0.4)
	p.WaitText(`[data-result="place"]`, "On deck")
	p.WaitText(shownVerdict, "Fail")
	p.CheckAccess()
	p.Screenshot("skipper-placed")
	expectTrue(t, p, "the drawings stay in view", `(scrollTo(0, 9999), scrollY > 100 &&
		document.querySelector(".placing-ship").getBoundingClientRect().top >= document.querySelector("#header").offsetHeight - 1)`)

	p.Route("vessel=trawler")
	p.WaitText("#ship-card .to-advice", "What can I do?")
	p.Screenshot("skipper-fails")
	p.Tap("#ship-card .to-advice")
	p.WaitText(".advice-moves", "Put the 30 t of catch below")
	p.Screenshot("skipper-advice")
	p.Tap(control("apply"))
	p.WaitText(shownVerdict, "Pass")

	p.Route("vessel=trawler&view=place")
	p.Reload()
	p.WaitText(".placing-aboard", "In Fish hold")
}

func TestALoadIsTappedToOneSideAndItsPicture(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=trawler&view=place"))
	p.Tap(controlFor("goods", "boxed-catch"))
	p.Type(control("mass"), "8")
	tapDrawing(p, "side", 0.42, 0.4)
	p.WaitText(`[data-result="place"]`, "on the centreline")
	tapDrawing(p, "above", 0.42, 0.68)
	p.WaitText(`[data-result="place"]`, "to starboard")
	p.Picture("placing")
	p.Screenshot("placing")
	fitsAPhone(t, p, "placing")
}
