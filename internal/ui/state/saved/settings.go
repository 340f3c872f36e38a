package saved

import (
	"cmp"
	"encoding/json"
	"maps"

	"plimsoll/internal/engine/model"
)

const settingsKey, settingsFormat = "settings", "plimsoll-settings/1"

// Settings are the user's choices. What is empty follows the browser.
type Settings struct {
	Format   string `json:"format"`
	Language string `json:"language,omitempty"`
	Theme    string `json:"theme,omitempty"`  // "day" or "night"
	Vessel   string `json:"vessel,omitempty"` // the one that was last open
	// Datums are by vessel, and take the place of the one in her data.
	Datums map[string]model.Datum `json:"datums,omitempty"`
}

// ReadSettings gives empty settings for any that cannot be read.
func ReadSettings(s Storage) Settings {
	text, _ := s.Get(settingsKey)
	return parseSettings(text)
}

func parseSettings(text string) Settings {
	var settings Settings
	if json.Unmarshal([]byte(text), &settings) != nil || settings.Format != settingsFormat {
		return Settings{}
	}
	return settings
}

// ChangeSettings stores one change, and leaves what another tab has set.
// A failure costs only a preference, so it is not reported.
func ChangeSettings(s Storage, change func(*Settings)) {
	settings := ReadSettings(s)
	change(&settings)
	settings.Format = settingsFormat
	if text, err := json.Marshal(settings); err == nil {
		_ = s.Set(settingsKey, string(text))
	}
}

// mergeSettings takes from the other settings only what has not been chosen.
func mergeSettings(held, other string) string {
	a, b := parseSettings(held), parseSettings(other)
	datums := map[string]model.Datum{}
	maps.Copy(datums, b.Datums)
	maps.Copy(datums, a.Datums)
	text, _ := json.Marshal(Settings{ // it holds only text
		Format: settingsFormat, Datums: datums,
		Language: cmp.Or(a.Language, b.Language), Theme: cmp.Or(a.Theme, b.Theme), Vessel: cmp.Or(a.Vessel, b.Vessel),
	})
	return string(text)
}
