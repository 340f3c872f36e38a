package state

import (
	"strings"
	"time"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state/saved"
)

// Host is the browser, or what stands in for it in a test.
type Host interface {
	saved.Storage
	Download(name, mediaType string, data []byte)
	// Print opens the print dialogue once the page has been drawn.
	Print()
	Copy(text string)
	Now() time.Time
	// Address is the page's own, without the fragment.
	Address() string
	// Source is the app as one HTML file.
	Source() string
	// KeepForRescue holds the autosaved text where the user can still get it if the program dies.
	// Containers that lie apart come before it and only once, as a JSON list.
	KeepForRescue(autosave string)
	// Go runs work after a delay, apart from any event. It calls pause often, which now and then lets the page have its turn.
	// Then finish runs as an event does.
	Go(delay time.Duration, work func(pause func()), finish func())
}

// countedStorage counts its writes, so that what is read from it can be remembered.
type countedStorage struct {
	saved.Storage
	writes *int
}

func (s countedStorage) Set(key, value string) error {
	*s.writes++
	return s.Storage.Set(key, value)
}

func (s countedStorage) Delete(key string) {
	*s.writes++
	s.Storage.Delete(key)
}

// Page passes what screens ask of the browser to the host, or keeps it for the next frame.
type Page struct {
	requests  Requests
	animating bool

	host    Host
	notices *Notices
}

// Download saves a file on the user's device. The name may hold any text.
func (p *Page) Download(name, mediaType string, data []byte) {
	p.host.Download(safeFileName(name), mediaType, data)
}

// SaveApp gives the user the app as one HTML file that opens with a vessel.
func (p *Page) SaveApp(vessel *model.Vessel) {
	page, err := saved.Embed(p.host.Source(), vessel)
	if err != nil {
		p.notices.Complain(err)
		return
	}
	p.Download("Plimsoll "+vessel.Name+".html", "text/html", page)
}

// Copy puts text on the clipboard.
func (p *Page) Copy(text string) { p.host.Copy(text) }

// Now is the time, in the user's zone.
func (p *Page) Now() time.Time { return p.host.Now() }

// Requests is what has been asked of the page since it was last drawn.
type Requests struct {
	Moved         bool // to another route
	Redraw        bool // by background work
	Focus, Reveal string
}

// Focus moves the focus, once the page is drawn, to the first element that a CSS selector matches.
func (p *Page) Focus(selector string) { p.requests.Focus = selector }

// Reveal scrolls, once the page is drawn, to the first element that a CSS selector matches.
func (p *Page) Reveal(selector string) { p.requests.Reveal = selector }

// Requests is for the shell, which clears those that it has met.
func (p *Page) Requests() *Requests { return &p.requests }

// Animate asks for one Tick event at the next frame.
func (p *Page) Animate() { p.animating = true }

// StopAnimating takes back Animate, or takes in that its Tick has come.
func (p *Page) StopAnimating() { p.animating = false }

// Animating reports whether a Tick is wanted.
func (p *Page) Animating() bool { return p.animating }

func safeFileName(name string) string {
	const longest = 80
	name = strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) || strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, name)
	extension := ""
	if dot := strings.LastIndexByte(name, '.'); dot >= 0 && len(name)-dot <= len(".xlsx") {
		name, extension = name[:dot], name[dot:]
	}
	stem := []rune(strings.Trim(name, ". -"))
	if len(stem) == 0 {
		return "plimsoll" + extension
	}
	return string(stem[:min(len(stem), longest)]) + extension
}
