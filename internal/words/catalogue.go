package words

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"sync"
)

//go:embed catalogues
var files embed.FS

var (
	english = sync.OnceValue(func() map[string]string { return load(English) })
	chinese = sync.OnceValue(func() map[string]string { return load(Chinese) })
)

func (l Language) lookUp(key string) string {
	if l == Chinese {
		if format, ok := chinese()[key]; ok {
			return format
		}
	}
	if format, ok := english()[key]; ok {
		return format
	}
	return key
}

// load merges a language's catalogues. They are compiled in and tested, so a
// fault here is the program's own.
func load(l Language) map[string]string {
	merged := map[string]string{}
	names, _ := fs.Glob(files, "catalogues/"+string(l)+"/*.json")
	for _, name := range names {
		data, err := files.ReadFile(name)
		if err == nil {
			err = json.Unmarshal(data, &merged)
		}
		if err != nil {
			panic(fmt.Errorf("catalogue %s: %w", name, err))
		}
	}
	return merged
}
