//go:build !js

package browser

import (
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// Option sets something about a page. Open applies them before it loads, and Set at any time after.
type Option func(*Page)

// Set applies options to an open page.
func (p *Page) Set(options ...Option) {
	p.t.Helper()
	for _, option := range options {
		option(p)
	}
}

// The screens. A page opens as Landscape.
var (
	Landscape = Screen(1180, 820)
	Portrait  = Screen(820, 1180)
	Phone     = Screen(390, 844)
)

// Screen is a touch screen of some size in CSS pixels.
func Screen(width, height int64) Option {
	return func(p *Page) { p.Do(chromedp.EmulateViewport(width, height, chromedp.EmulateTouch)) }
}

// Night makes the system prefer dark colours.
func Night(p *Page) {
	Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: "dark"}},
	})
}

// Chinese makes the browser prefer Simplified Chinese.
func Chinese(p *Page) {
	Call(p, emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{UserAgent: "Chromium", AcceptLanguage: "zh-CN,zh"})
}

// Offline cuts the network.
func Offline(p *Page) {
	Call(p, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
		MatchedNetworkConditions: []*network.Conditions{{Offline: true, DownloadThroughput: -1, UploadThroughput: -1}},
	})
}

// Slowed makes the processor so many times slower.
func Slowed(times float64) Option {
	return func(p *Page) {
		Call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: times})
	}
}

// Before runs a script ahead of the page's own, at every load.
func Before(script string) Option {
	return func(p *Page) {
		Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	}
}

// ExpectErrors keeps script errors from failing a test that causes them.
func ExpectErrors(p *Page) { p.errorsExpected = true }

// Hasty does not wait for the whole module, as a user does not.
func Hasty(p *Page) { p.hasty = true }
