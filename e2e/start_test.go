//go:build !js

package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
	"time"

	"plimsoll/internal/browser"
)

func TestThePageStartsWithoutAWorker(t *testing.T) {
	for name, worker := range map[string]string{
		"refused": `class { constructor() { throw new Error("refused") } }`,
		"broken":  `class { postMessage() { setTimeout(() => this.onerror()) } terminate() {} }`,
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Open(t, browser.App(t, "vessel=barge"), browser.Before("window.Worker = "+worker))
			p.Type(bargeTank, "2.75")
			p.WaitText(displacement, "1754.0")
		})
	}
}

func TestAFileThatIsCutShortSaysSo(t *testing.T) {
	whole, err := os.ReadFile(browser.Built(t, "plimsoll.html"))
	if err != nil {
		t.Fatal(err)
	}
	for _, part := range []string{"early", "memory", "rest"} {
		file := filepath.Join(t.TempDir(), "plimsoll.html")
		if err := os.WriteFile(file, whole[:bytes.Index(whole, []byte(`class="`+part+`"`))+300_000], 0o600); err != nil {
			t.Fatal(err)
		}
		browser.Open(t, browser.FileURL(file), browser.ExpectErrors).WaitText("#stopped", "The file is cut short.")
	}
}

// The program's memory comes from the build, and so might its clock or its time zone.
func TestTheClockIsThatOfTheDevice(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge&view=report"), browser.Before(`
		const Real = Date, shift = Real.UTC(2001, 1, 3, 20) - Real.now();
		window.Date = class extends Real {
			constructor(...parts) { super(...(parts.length ? parts : [Real.now() + shift])) }
			static now() { return Real.now() + shift }
			getTimezoneOffset() { return -480 }
		}`))
	p.WaitText("main", time.Date(2001, 2, 4, 0, 0, 0, 0, time.UTC).Format(time.DateOnly))
}

func TestADrawingThatWaitsForTheTypingCannotBeRead(t *testing.T) {
	const figures = `[...document.querySelectorAll("#curve text, #ship-card text")]
		.filter(e => e.checkVisibility({visibilityProperty: true})).map(e => e.textContent).join()`
	p := browser.Open(t, browser.App(t, "vessel=bulk-carrier"))
	during := browser.Eval[string](p, `(field => {
		field.focus();
		field.select();
		for (const key of "6543") document.execCommand("insertText", false, key);
		return `+figures+`;
	})(document.querySelector(%s))`, holdTyping.Field)
	if during != "" {
		t.Errorf("old figures are in view: %s", during)
	}
	p.Wait(figures + `.includes("6543 t")`)
}

// Go notes the size of its memory at the build, and uses all of it before it asks for more.
func TestTheMemoryIsAsLargeAsTheProgramBelieves(t *testing.T) {
	p := browser.Open(t, browser.App(t, "vessel=barge"))
	noted := browser.Eval[bool](p, `plimsollEngine.then(({memory: {buffer}, frozen}) =>
		new BigUint64Array(buffer, 0, frozen.memorySize >> 3).includes(BigInt(buffer.byteLength)))`)
	if !noted {
		t.Error("the program's memory does not hold its own size")
	}
}
