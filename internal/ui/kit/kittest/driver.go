// Package kittest drives a screen without a browser.
//
//	d := kittest.Open(t, wind.New(), "barge")
//	d.Type("speed", "", "12,5")
//	d.Click("apply", "")
//	d.Shows("3.2°")
//
// A control must be on the screen to be used. Background work is finished before each step returns.
package kittest

import (
	"html"
	"strconv"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/words"
)

// Driver is an app that has one screen, whatever the route.
type Driver struct {
	*kit.Context
	Host *Host
	// Hold leaves background work waiting until Host.Finish is called.
	Hold bool
	t    testing.TB
}

// Open shows a screen on a bundled vessel's first sample, with route parameters as names and values in turn.
// For another ship or loading, call Driver.Open or Commit inside Do.
func Open(t testing.TB, screen kit.Screen, vessel string, params ...string) *Driver {
	t.Helper()
	return OpenOn(t, NewHost(), screen, vessel, params...)
}

// OpenOn is Open on a host that has been used before, as after a reload.
func OpenOn(t testing.TB, host *Host, screen kit.Screen, vessel string, params ...string) *Driver {
	t.Helper()
	d := &Driver{Context: kit.NewContext(host, words.English, func(string) kit.Screen { return screen }), Host: host, t: t}
	if err := d.Vessels.Open(vessel, nil); err != nil {
		t.Fatal(err)
	}
	d.Do(func() { d.Router.Go("test", params...) })
	return d
}

// Do changes the Context from outside the screen, which is then told.
func (d *Driver) Do(change func()) {
	change()
	d.Settle()
	d.Autosave.Save()
	if !d.Hold {
		d.Host.Finish()
	}
}

// Send dispatches any event, such as a drag or a tick.
func (d *Driver) Send(e kit.Event) { d.Do(func() { d.Dispatch(e) }) }

// Click presses a button.
func (d *Driver) Click(action, arg string) {
	d.t.Helper()
	d.use(kit.Event{Kind: kit.Click, Action: action, Arg: arg})
}

// Type replaces the text of a field, or moves a slider.
func (d *Driver) Type(action, arg, text string) {
	d.t.Helper()
	d.use(kit.Event{Kind: kit.Input, Action: action, Arg: arg, Value: text})
}

// TypeKeys is Type one key at a time, as a user does it.
func (d *Driver) TypeKeys(action, arg, text string) {
	d.t.Helper()
	typed := ""
	for _, key := range text {
		typed += string(key)
		d.Type(action, arg, typed)
	}
}

// Leave takes the focus out of a field.
func (d *Driver) Leave() { d.Send(kit.Event{Kind: kit.Leave}) }

// Field is the text that a field shows, and whether it is marked.
func (d *Driver) Field(action, arg string) (text string, marked bool) {
	d.t.Helper()
	tag := d.control(action, arg)
	return attribute(tag, "value"), attribute(tag, "aria-invalid") == "true"
}

// Choose picks an option of a select.
func (d *Driver) Choose(action, arg, value string) {
	d.t.Helper()
	d.use(kit.Event{Kind: kit.Change, Action: action, Arg: arg, Value: value})
}

// Switch turns a switch on or off.
func (d *Driver) Switch(action, arg string, on bool) {
	d.t.Helper()
	d.Choose(action, arg, strconv.FormatBool(on))
}

// OpenFile gives a file to a file button.
func (d *Driver) OpenFile(action, arg, name string, data []byte) {
	d.t.Helper()
	d.use(kit.Event{Kind: kit.File, Action: action, Arg: arg, Value: name, Data: data})
}

// HasMinus reports whether a phone shows a keyboard with a minus for a field.
func (d *Driver) HasMinus(action, arg string) bool {
	d.t.Helper()
	return attribute(d.control(action, arg), "inputmode") != "decimal"
}

func (d *Driver) use(e kit.Event) {
	d.t.Helper()
	e.Numeric = strings.Contains(d.control(e.Action, e.Arg), " data-number")
	d.Send(e)
}

// control is the opening tag of the enabled control that sends an action.
func (d *Driver) control(action, arg string) string {
	d.t.Helper()
	for tag := range strings.SplitSeq(d.HTML(), "<") {
		tag, _, _ = strings.Cut(tag, ">")
		if attribute(tag, "data-action") == action && attribute(tag, "data-arg") == arg && !strings.Contains(tag+" ", " disabled ") {
			return tag
		}
	}
	d.t.Fatalf("no enabled control sends %q with %q in:\n%s", action, arg, d.Text())
	return ""
}

func attribute(tag, name string) string {
	_, value, _ := strings.Cut(tag, " "+name+`="`)
	value, _, _ = strings.Cut(value, `"`)
	return html.UnescapeString(value)
}

// HTML is the screen and the notices.
func (d *Driver) HTML() string {
	var page strings.Builder
	if err := (g.Group{d.Draw(), d.NoticeBoard()}).Render(&page); err != nil {
		d.t.Fatal(err)
	}
	return page.String()
}

// Text is the HTML without its tags, and with single spaces.
func (d *Driver) Text() string {
	var text strings.Builder
	for part := range strings.SplitSeq(d.HTML(), "<") {
		_, after, _ := strings.Cut(part, ">")
		text.WriteString(after + " ")
	}
	return html.UnescapeString(strings.Join(strings.Fields(text.String()), " "))
}

// Shows fails the test unless the text holds each phrase, whatever the spacing.
func (d *Driver) Shows(phrases ...string) {
	d.t.Helper()
	d.expect(true, phrases)
}

// Lacks fails the test if the text holds any of the phrases.
func (d *Driver) Lacks(phrases ...string) {
	d.t.Helper()
	d.expect(false, phrases)
}

func (d *Driver) expect(shown bool, phrases []string) {
	d.t.Helper()
	text := d.Text()
	for _, phrase := range phrases {
		if strings.Contains(strings.ReplaceAll(text, " ", ""), strings.ReplaceAll(phrase, " ", "")) != shown {
			d.t.Errorf("shows %q: want %t, in:\n%s", phrase, shown, text)
		}
	}
}
