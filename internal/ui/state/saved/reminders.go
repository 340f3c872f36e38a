package saved

import "encoding/json"

// RemindersKey is about this device alone, so it is in no backup.
const RemindersKey = "reminders"

const remindersFormat = "plimsoll-reminders/1"

// Reminders is what this device knows of its backups. Times are in milliseconds since 1970, and 0 is never.
type Reminders struct {
	Format   string `json:"format"`
	BackedUp int64  `json:"backedUp,omitempty"`
	Checksum string `json:"checksum,omitempty"` // of the work in that backup
	Due      int64  `json:"due,omitempty"`      // when to think of a reminder next
	Safari   int64  `json:"safari,omitempty"`   // when the user was told that Safari clears storage
}

// ReadReminders gives an empty record for one that cannot be read.
func ReadReminders(s Storage) Reminders {
	var r Reminders
	if text, _ := s.Get(RemindersKey); json.Unmarshal([]byte(text), &r) != nil || r.Format != remindersFormat {
		return Reminders{}
	}
	return r
}

// Write stores the record. A failure costs only a reminder, so it is not reported.
func (r Reminders) Write(s Storage) {
	r.Format = remindersFormat
	if text, err := json.Marshal(r); err == nil {
		_ = s.Set(RemindersKey, string(text))
	}
}
