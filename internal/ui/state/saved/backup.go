package saved

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"time"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/strictjson"
	"plimsoll/internal/words"
)

// BackupFormat names the version of the backup file.
const BackupFormat = "plimsoll-backup/1"

// Backup is everything that a device has stored, as a file.
type Backup struct {
	Format   string        `json:"format"`
	Made     string        `json:"made"` // in RFC 3339
	Checksum string        `json:"checksum"`
	Entries  []BackupEntry `json:"entries"`
}

// BackupEntry is one key of storage with its text.
type BackupEntry struct {
	Key  string `json:"key"`
	Text string `json:"text"`
}

// Checksum is the SHA-256 of each key and its text in order, with a zero byte after each.
func (e Entries) Checksum() string {
	sum := sha256.New()
	for _, key := range e.Keys() {
		for _, part := range []string{key, "\x00", e[key], "\x00"} {
			_, _ = io.WriteString(sum, part) // a hash takes all that is written
		}
	}
	return fmt.Sprintf("%x", sum.Sum(nil))
}

// WriteBackup gives the text of a backup file. If that would be longer than largest, which could not be read again,
// it gives several, each a backup of some of the items.
func WriteBackup(entries Entries, made time.Time, largest int) ([][]byte, error) {
	file := Backup{BackupFormat, made.Format(time.RFC3339), entries.Checksum(), []BackupEntry{}}
	for _, key := range entries.Keys() {
		file.Entries = append(file.Entries, BackupEntry{key, entries[key]})
	}
	data, err := strictjson.Encode(file)
	items := entries.Items()
	switch {
	case err != nil || len(data) <= largest:
		return [][]byte{data}, err
	case len(items) == 1:
		return nil, words.M("“%s” is too large for a backup", items[0].Chief())
	}
	var parts [][]byte
	for _, half := range halve(items, len(data)) {
		more, err := WriteBackup(half, made, largest)
		if err != nil {
			return nil, err
		}
		parts = append(parts, more...)
	}
	return parts, nil
}

// halve parts two or more items into two lots of about the same size.
func halve(items []Entries, size int) [2]Entries {
	halves, filled := [2]Entries{{}, {}}, 0
	for i, item := range items {
		half := halves[0]
		if i > 0 && (filled >= size/2 || i == len(items)-1) {
			half = halves[1]
		}
		for key, text := range item {
			half[key] = text
			filled += len(key) + len(text)
		}
	}
	return halves
}

// ReadBackup reads a backup file, and gives its entries and when it was made.
func ReadBackup(data []byte) (Entries, time.Time, error) {
	var file Backup
	if err := files.Read(context.Background(), data, BackupFormat, &file); err != nil {
		return nil, time.Time{}, err
	}
	entries := Entries{}
	for _, e := range file.Entries {
		entries[e.Key] = e.Text
	}
	made, err := time.Parse(time.RFC3339, file.Made)
	if err != nil || entries.Checksum() != file.Checksum {
		return nil, time.Time{}, words.M("it has been damaged or changed since it was made")
	}
	return entries, made, nil
}
