package kit

import (
	"strings"
	"time"
	"unicode"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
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

// Download saves a file on the user's device. The name may hold any text.
func (c *Context) Download(name, mediaType string, data []byte) {
	c.host.Download(safeFileName(name), mediaType, data)
}

// SaveApp gives the user the app as one HTML file that opens with a vessel.
func (c *Context) SaveApp(vessel *model.Vessel) {
	page, err := saved.Embed(c.host.Source(), vessel)
	if err != nil {
		c.Complain(err)
		return
	}
	c.Download("Plimsoll "+vessel.Name+".html", "text/html", page)
}

// Print prints the screen as it is after this event, without the header or anything of the class no-print.
// If the screen is Unprintable it says why instead.
func (c *Context) Print() {
	if err := c.Unprintable(); err != nil {
		c.Post(Notice{Message: err})
		return
	}
	c.host.Print()
}

// Unprintable is why the screen in view must not go on paper, or nil.
func (c *Context) Unprintable() error {
	cause := c.unreadiness()
	if !c.ShowsLoading() {
		cause = c.Mistake()
	}
	if cause == nil {
		return nil
	}
	return words.M("Nothing is printed while an entry is marked. %s", cause)
}

// ShowsLoading reports whether the screen in view is about the loading, and not Standalone.
func (c *Context) ShowsLoading() bool {
	_, alone := c.showing.(Standalone)
	return !alone
}

// Copy puts text on the clipboard.
func (c *Context) Copy(text string) { c.host.Copy(text) }

// Now is the time, in the user's zone.
func (c *Context) Now() time.Time { return c.host.Now() }

// Requests is what has been asked of the page since it was last drawn.
type Requests struct {
	Moved         bool // to another route
	Redraw        bool // by background work
	Focus, Reveal string
}

// Focus moves the focus, once the page is drawn, to the first element that a CSS selector matches.
func (c *Context) Focus(selector string) { c.requests.Focus = selector }

// Reveal scrolls, once the page is drawn, to the first element that a CSS selector matches.
func (c *Context) Reveal(selector string) { c.requests.Reveal = selector }

// Requests is for the shell, which clears those that it has met.
func (c *Context) Requests() *Requests { return &c.requests }

// Animate asks for one Tick event at the next frame.
func (c *Context) Animate() { c.animating = true }

// Animating reports whether a Tick is wanted.
func (c *Context) Animating() bool { return c.animating }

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
