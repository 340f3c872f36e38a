//go:build !js

package browser

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// shown is a script for the first element that matches a selector, holds some text and is not hidden.
func shown(selector, text string) string {
	return fill(`[...document.querySelectorAll(%s)].find(e => e.checkVisibility() && (e.textContent + e.ariaLabel).includes(%s))`, []any{selector, text})
}

// Has reports whether anything matches now, without waiting.
func (p *Page) Has(selector string) bool {
	p.t.Helper()
	return Eval[bool](p, `document.querySelector(%s) !== null`, selector)
}

// WaitText waits until something visible matches and holds some text, which may be empty.
func (p *Page) WaitText(selector, text string) {
	p.t.Helper()
	p.Wait(shown(selector, text))
}

// Text is that of the first visible match, or its value if it is a field.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	p.WaitText(selector, "")
	return Eval[string](p, `(e => e.matches("input, textarea, select") ? e.value : e.textContent.trim())(`+shown(selector, "")+`)`)
}

var firstNumber = regexp.MustCompile(`-?\d+(\.\d+)?`)

// Number is the first number in Text.
func (p *Page) Number(selector string) float64 {
	p.t.Helper()
	text := strings.NewReplacer("−", "-", "\u202f", "", "\u2009", "").Replace(p.Text(selector))
	value, err := strconv.ParseFloat(firstNumber.FindString(text), 64)
	if err != nil {
		p.t.Fatalf("%s holds no number: %q", selector, text)
	}
	return value
}

// Centre scrolls to the first visible match that holds some text, and gives its middle on the screen.
func (p *Page) Centre(selector, text string) (x, y float64) {
	p.t.Helper()
	p.WaitText(selector, text)
	at := Eval[[2]float64](p, `(e => {
		e.scrollIntoView({block: "center", inline: "nearest", behavior: "instant"});
		const box = e.getBoundingClientRect();
		return [box.x + box.width / 2, box.y + box.height / 2];
	})(`+shown(selector, text)+`)`)
	return at[0], at[1]
}

// Tap touches the first visible match with a finger.
func (p *Page) Tap(selector string) {
	p.t.Helper()
	p.TapText(selector, "")
}

// TapText touches the first visible match whose text or label holds some text.
func (p *Page) TapText(selector, text string) {
	p.t.Helper()
	// Work that ends in the background may move the target after it was aimed at. That touch is dropped, and made again.
	for range 5 {
		x, y := p.Centre(selector, text)
		// A touch turns into a click some time after it ends, and the next step must not overtake that.
		Eval[bool](p, fmt.Sprintf(`window.tapped = false, addEventListener("click", event => {
			const target = %s, box = target?.getBoundingClientRect();
			const moved = box && !target.contains(event.target) && Math.abs(box.y + box.height / 2 - %f) > 2;
			if (moved) event.preventDefault(), event.stopImmediatePropagation();
			setTimeout(() => window.tapped = moved ? "moved" : true);
		}, {capture: true, once: true}), true`, shown(selector, text), y))
		p.Do(chromedp.TapXY(x, y))
		if p.Wait(`window.tapped !== false`); !Eval[bool](p, `window.tapped === "moved"`) {
			return
		}
	}
	p.t.Fatalf("%s %q will not keep still", selector, text)
}

// Drag pulls from the middle of the first match by so many pixels.
func (p *Page) Drag(selector string, right, down float64) {
	p.t.Helper()
	x, y := p.Centre(selector, "")
	p.Do(chromedp.DragAndDropXY(x, y, x+right, y+down, 8))
}

// Type replaces the text of a field, one character and so one input event at a time.
func (p *Page) Type(selector, text string) {
	p.t.Helper()
	p.WaitText(selector, "")
	Eval[bool](p, `(e => (e.focus(), e.select(), true))(`+shown(selector, "")+`)`)
	if text == "" {
		p.Press(kb.Backspace)
	}
	for _, letter := range text {
		Call(p, input.InsertText, input.InsertTextParams{Text: string(letter)})
	}
}

// Press sends keys, such as kb.Enter, to whatever has the focus.
func (p *Page) Press(keys string, options ...chromedp.KeyOption) {
	p.t.Helper()
	p.Do(chromedp.KeyEvent(keys, options...))
}

// Choose sets a select, a slider or a text area to a value in one step.
func (p *Page) Choose(selector, value string) {
	p.t.Helper()
	p.Wait(`document.querySelector(%s)`, selector)
	Eval[bool](p, `(e => {
		e.value = %s;
		return ["input", "change"].every(kind => (e.dispatchEvent(new Event(kind, {bubbles: true})), true));
	})(document.querySelector(%s))`, value, selector)
}
