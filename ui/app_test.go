package ui

import (
	"html"
	"regexp"
	"strings"
	"testing"

	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/kit/kittest"
)

// tab is the app with a stand-in for the browser's page, which it builds from the patches alone.
type tab struct {
	*App
	t       testing.TB
	host    *kittest.Host
	regions map[string]string
	frame   Frame
}

func openTab(t testing.TB, host *kittest.Host, start Start) *tab {
	p := &tab{App: New(host, start), t: t, host: host, regions: map[string]string{}}
	p.settle()
	return p
}

func (p *tab) draw() {
	p.frame = p.Frame()
	for _, patch := range p.frame.Patches {
		p.regions[patch.ID] = patch.HTML
	}
}

func (p *tab) settle() {
	p.draw()
	p.Finish(p.host.Finish)
	p.draw()
}

func (p *tab) send(e kit.Event) {
	p.Handle(e)
	p.settle()
}

func (p *tab) typeIn(field, space, text string) {
	p.send(kit.Event{Kind: kit.Input, Action: field, Arg: space, Value: text, Numeric: true})
}

var (
	placeholder = regexp.MustCompile(`<\w+ id="([^"]+)" data-keep></\w+>`)
	tag         = regexp.MustCompile(`<[^>]*>`)
)

func (p *tab) html(region string) string {
	return placeholder.ReplaceAllStringFunc(p.regions[region], func(inner string) string {
		return p.html(placeholder.FindStringSubmatch(inner)[1])
	})
}

func (p *tab) text(region string) string {
	return html.UnescapeString(tag.ReplaceAllString(p.html(region), ""))
}

func (p *tab) shows(region string, phrases ...string) {
	p.t.Helper()
	for _, phrase := range phrases {
		if text := p.text(region); !strings.Contains(text, phrase) {
			p.t.Errorf("%s lacks %q: %s", region, phrase, text)
		}
	}
}
