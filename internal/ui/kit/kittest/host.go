package kittest

import (
	"maps"
	"slices"
	"strings"
	"time"
)

// Download is a file that the app has saved.
type Download struct {
	Name, MediaType string
	Data            []byte
}

// Host stands in for the browser, and records what was asked of it.
type Host struct {
	Stored    map[string]string
	SetError  error // makes storage refuse to be written
	Downloads []Download
	Clipboard string
	Prints    int
	Later     time.Duration // moves the clock on

	jobs []func()
}

// NewHost has empty storage.
func NewHost() *Host { return &Host{Stored: map[string]string{}} }

// Get reads from storage.
func (h *Host) Get(key string) (string, bool) {
	value, ok := h.Stored[key]
	return value, ok
}

// Set writes to storage.
func (h *Host) Set(key, value string) error {
	if h.SetError == nil {
		h.Stored[key] = value
	}
	return h.SetError
}

// Delete removes from storage.
func (h *Host) Delete(key string) { delete(h.Stored, key) }

// Keys lists the stored keys that have a prefix.
func (h *Host) Keys(prefix string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(h.Stored)), func(key string) bool { return !strings.HasPrefix(key, prefix) })
}

// Download records a file.
func (h *Host) Download(name, mediaType string, data []byte) {
	h.Downloads = append(h.Downloads, Download{name, mediaType, data})
}

// Print counts.
func (h *Host) Print() { h.Prints++ }

// Copy sets Clipboard.
func (h *Host) Copy(text string) { h.Clipboard = text }

// Now stands still.
func (h *Host) Now() time.Time {
	return time.Date(2025, time.March, 14, 9, 30, 0, 0, time.UTC).Add(h.Later)
}

// Address is that of a file.
func (*Host) Address() string { return "file:///plimsoll.html" }

// Source is a page with no program.
func (*Host) Source() string { return "<!doctype html><html><head></head><body></body></html>" }

// KeepForRescue does nothing: a test's program does not die.
func (*Host) KeepForRescue(string) {}

// Go queues work for Finish.
func (h *Host) Go(_ time.Duration, work func(pause func()), finish func()) {
	h.jobs = append(h.jobs, func() {
		work(func() {})
		finish()
	})
}

// Finish runs all the background work, and any that it starts.
func (h *Host) Finish() {
	for len(h.jobs) > 0 {
		job := h.jobs[0]
		h.jobs = h.jobs[1:]
		job()
	}
}
