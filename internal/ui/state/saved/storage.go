// Package saved holds the formats that outlive the page: the autosaved
// loadings, the user's vessels, backups, and the vessel inside a saved copy of the app.
package saved

// Storage is text under keys, kept by the browser and shared by its tabs.
type Storage interface {
	Get(key string) (string, bool)
	// Set fails when storage is full or denied. The error can be shown to the user.
	// A browser may also refuse a write later, which the app then tells the user of by itself.
	Set(key, value string) error
	Delete(key string)
	// Keys lists, in order, the keys that start with a prefix.
	Keys(prefix string) []string
}
