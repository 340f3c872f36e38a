//go:build !js

package browser

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

// Other is a browser that is not Chromium, driven by the few WebDriver commands that a short test needs.
type Other struct {
	t    testing.TB
	send func(command, map[string]any) (json.RawMessage, error)
}

// command is one of WebDriver's, by its name in Firefox's Marionette and its request over HTTP.
type command struct{ name, request string }

var (
	navigate   = command{"Navigate", "POST /url"}
	refresh    = command{"Refresh", "POST /refresh"}
	execute    = command{"ExecuteScript", "POST /execute/sync"}
	perform    = command{"PerformActions", "POST /actions"}
	screenshot = command{"TakeScreenshot", "GET /screenshot"}
)

func (o *Other) do(c command, params map[string]any) json.RawMessage {
	o.t.Helper()
	value, err := o.send(c, params)
	if err != nil {
		o.t.Fatalf("%s: %v", c.name, err)
	}
	return value
}

const appReady = complete + ` && !window.left`

// Go loads the app, and waits until it is ready.
func (o *Other) Go(address string) {
	o.t.Helper()
	o.do(navigate, map[string]any{"url": address})
	o.Wait(appReady)
}

// Reload loads it again.
func (o *Other) Reload() {
	o.t.Helper()
	o.Run(`window.left = true`)
	o.do(refresh, map[string]any{})
	o.Wait(appReady)
}

// Run runs a script in the page.
func (o *Other) Run(script string) {
	o.t.Helper()
	o.do(execute, map[string]any{"script": script, "args": []any{}})
}

// Wait returns once an expression is truthy. Each %s in it is an argument, as JSON.
func (o *Other) Wait(expression string, args ...any) {
	o.t.Helper()
	script := "return Boolean(" + fill(expression, args) + ")"
	err := eventually(func() error {
		value, err := o.send(execute, map[string]any{"script": script, "args": []any{}})
		if err == nil && string(value) != "true" {
			return errors.New("never true")
		}
		return err
	})
	if err != nil {
		o.t.Fatalf("%v: %s\nsee %s", err, script, o.Screenshot("failed-"+strings.ReplaceAll(o.t.Name(), "/", "-")))
	}
}

// WaitText waits until the first match holds some text.
func (o *Other) WaitText(selector, text string) {
	o.t.Helper()
	o.Wait(`document.querySelector(%s)?.textContent.includes(%s)`, selector, text)
}

// Type replaces the text of a field by pressing keys.
func (o *Other) Type(selector, text string) {
	o.t.Helper()
	o.Wait(`(e => e && (e.focus(), e.select(), document.activeElement === e))(document.querySelector(%s))`, selector)
	var keys []any
	for _, letter := range text {
		for _, move := range []string{"keyDown", "keyUp"} {
			keys = append(keys, map[string]any{"type": move, "value": string(letter)})
		}
	}
	o.do(perform, map[string]any{"actions": []any{map[string]any{"type": "key", "id": "keys", "actions": keys}}})
	o.Wait(`document.querySelector(%s).value === %s`, selector, text)
}

// Screenshot writes dist/screenshots/NAME.png, and gives its path.
func (o *Other) Screenshot(name string) string {
	o.t.Helper()
	encoded := strings.ReplaceAll(strings.Trim(string(o.do(screenshot, map[string]any{"full": false})), `"`), `\/`, "/")
	picture, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		o.t.Fatal(err)
	}
	return save(o.t, picture, "dist", "screenshots", name+".png")
}

// eventually tries until there is no error. It is twice as patient as a step in Chromium, as it covers a cold start.
func eventually(try func() error) error {
	for deadline := time.Now().Add(2 * patience); ; time.Sleep(50 * time.Millisecond) {
		if err := try(); err == nil || time.Now().After(deadline) {
			return err
		}
	}
}

// find gives the first of some programs that is installed.
func find(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if program, err := exec.LookPath(name); err == nil {
			return program
		}
	}
	err := fmt.Errorf("%s was not found; run `make browsers`", names[0])
	if runtime.GOOS != "linux" {
		t.Skip(err)
	}
	unavailable(t, err)
	return ""
}

// scratch is a folder for a browser's files. A helper of the browser that is slow to die may still write to it,
// so a failure to remove it fails no test.
func scratch(t testing.TB) string {
	t.Helper()
	folder, err := os.MkdirTemp("", "plimsoll-browser")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(folder) })
	return folder
}

// start runs a program until the test ends, with a home of its own. Its output is shown if the test fails.
func start(t testing.TB, program *exec.Cmd, env ...string) {
	t.Helper()
	home := scratch(t)
	output, err := os.Create(filepath.Join(home, "output"))
	if err != nil {
		t.Fatal(err)
	}
	program.Env, program.Stderr = append(append(os.Environ(), "HOME="+home), env...), output
	if err := program.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if program.Process.Signal(os.Interrupt) != nil {
			_ = program.Process.Kill()
		}
		defer time.AfterFunc(10*time.Second, func() { _ = program.Process.Kill() }).Stop()
		_, _ = program.Wait(), output.Close()
		if text, _ := os.ReadFile(output.Name()); t.Failed() {
			t.Logf("%s said:\n%s", program.Path, text)
		}
	})
}
