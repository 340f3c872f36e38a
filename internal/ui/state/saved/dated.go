package saved

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"time"
)

// UnsavedPrefix starts the keys of a vessel's unsaved loadings that have left the screen.
func UnsavedPrefix(vessel string) string { return "unsaved/" + url.QueryEscape(vessel) + "/" }

// DatedKey is a free key that ends in a time, or the first millisecond after it that is free.
// Each entry of a list has such a key, so that two tabs never write over each other's.
func DatedKey(s Storage, prefix string, at time.Time) string {
	for stamp := at.UnixMilli(); ; stamp++ {
		key := fmt.Sprintf("%s%015d", prefix, stamp)
		if _, taken := s.Get(key); !taken {
			return key
		}
	}
}

// DateOf is the time in a DatedKey. It is zero for any other key.
func DateOf(key string) time.Time {
	const earliest = 1e12 // the year 2001
	stamp, err := strconv.ParseInt(key[strings.LastIndexByte(key, '/')+1:], 10, 64)
	if err != nil || stamp < earliest {
		return time.Time{}
	}
	return time.UnixMilli(stamp)
}
