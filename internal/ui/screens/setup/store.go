package setup

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"sync"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/ui/kit"
	"plimsoll/internal/ui/panels/intake"
	"plimsoll/internal/ui/state"
	"plimsoll/internal/ui/state/saved"
	"plimsoll/internal/words"
)

const (
	draftFormat = "plimsoll-setup/1"

	draftKey   = "setup/draft"
	filePrefix = "setup/file/"

	// largestKept bounds the time that packing a file takes from the user, and that reading it takes from every start.
	largestKept = 12 << 20
	// mostTrianglesKept is the same for a hull.
	mostTrianglesKept = 150_000
)

// dataKey names a file by its contents, so that a workbook with several tables is stored once.
func dataKey(data []byte) string {
	sum := sha256.Sum256(data[:min(len(data), largestKept)])
	return hex.EncodeToString(sum[:8])
}

// store keeps a draft in the browser, and tells the user when it cannot. The files and the base lie
// under keys made from their contents, so that a draft which another tab has stored never gets this one's.
type store struct {
	keys   map[string]string // of the files' data, by file id
	lost   map[string]error  // why the data of a key could not be stored
	warned string
	stored state.StoredDraft
}

func (s *store) save(c *kit.Context, d *draft) {
	if s.keys == nil {
		s.keys, s.lost = map[string]string{}, map[string]error{}
	}
	wanted := map[string]func() ([]byte, error){}
	d.Format, d.Sources = draftFormat, nil
	for _, f := range d.files {
		if s.keys[f.ID] == "" {
			s.keys[f.ID] = dataKey(f.Data)
		}
		d.Sources = append(d.Sources, source{f.ID, f.Kind, f.Name, s.keys[f.ID], f.Answers})
		wanted[s.keys[f.ID]] = func() ([]byte, error) { return f.Data, nil }
	}
	if d.hasBase() {
		encode := sync.OnceValues(d.encodeBase)
		if d.Base == "" {
			data, _ := encode()
			d.Base = dataKey(data)
		}
		wanted[d.Base] = encode
	}
	lost := s.keep(c, wanted)
	text, err := json.Marshal(&d.entries)
	if err == nil {
		err = s.stored.Write(c.App, draftKey, string(text))
	}
	if err != nil {
		lost = err
	}
	s.warn(c, lost)
}

func (d *draft) encodeBase() ([]byte, error) {
	if hull := d.base.Hull; hull != nil && hull.Mesh != nil && len(hull.Mesh.Triangles) > mostTrianglesKept {
		return nil, errTooLarge()
	}
	return json.Marshal(&d.base)
}

func errTooLarge() error { return words.M("a file is too large for the browser to store") }

// keep makes the stored files those that are wanted. It tries each only once.
func (s *store) keep(c *kit.Context, wanted map[string]func() ([]byte, error)) (lost error) {
	stored := c.Storage.Keys(filePrefix)
	for _, key := range stored {
		if wanted[strings.TrimPrefix(key, filePrefix)] == nil {
			c.Storage.Delete(key)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(wanted)) {
		if s.lost[key] == nil && !slices.Contains(stored, filePrefix+key) {
			data, err := wanted[key]()
			if len(data) > largestKept {
				err = errTooLarge()
			} else if err == nil {
				err = c.Storage.Set(filePrefix+key, saved.Pack(data))
			}
			s.lost[key] = err
		}
		if s.lost[key] != nil {
			lost = s.lost[key]
		}
	}
	return lost
}

const topic = "setup"

// warn speaks once for each cause.
func (s *store) warn(c *kit.Context, lost error) {
	switch cause := c.Say(lost); {
	case cause == s.warned:
	case lost == nil:
		s.warned = ""
		c.Notices.Retract(topic)
	default:
		s.warned = cause
		c.Notices.Post(state.Notice{Grave: true, Topic: topic, Message: words.M("Some of this set-up would not survive a reload: %s. Finish it now, and save her file.", lost)})
	}
}

// restore gives the stored draft, less any part that cannot be read, which it names.
func (s *store) restore(c *kit.Context) draft {
	d := newDraft()
	*s = store{stored: s.stored}
	text, ok := s.stored.Read(c.App, draftKey)
	if !ok {
		return d
	}
	complain := func(what words.Message) {
		c.Notices.Complain(words.M("%s could not be brought back from this browser's storage. Enter it again.", what))
	}
	d.Rules = nil
	if json.Unmarshal([]byte(text), &d.entries) != nil || d.Format != draftFormat || d.Figures == nil || d.Texts == nil ||
		slices.ContainsFunc(d.Boxes, func(box model.Space) bool { return box.Shape == nil }) {
		complain(words.M("The unfinished set-up"))
		return newDraft()
	}
	d.upgrade()
	unpack := func(key string) ([]byte, error) {
		packed, _ := c.Storage.Get(key)
		return saved.Unpack(packed)
	}
	if data, err := unpack(filePrefix + d.Base); d.Base != "" && (err != nil || json.Unmarshal(data, &d.base) != nil) {
		d.base, d.Base = newDraft().base, ""
		complain(words.M("The hull, or the vessel that the set-up started from,"))
	}
	d.upgradeOrigin()
	unpacked := map[string][]byte{}
	for _, f := range d.Sources {
		if unpacked[f.Data] == nil {
			unpacked[f.Data], _ = unpack(filePrefix + f.Data)
		}
		if unpacked[f.Data] == nil {
			complain(words.M("%s", f.Name))
			continue
		}
		d.files = append(d.files, intake.File{ID: f.ID, Kind: f.Kind, Name: f.Name, Data: unpacked[f.Data], Answers: f.Answers})
	}
	return d
}
