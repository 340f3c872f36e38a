package files_test

import (
	"bytes"
	"testing"

	"plimsoll/internal/expect"
	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/shipdata/tables/tablestest"
)

const packedCondition = `{"vessel": "barge", "name": "Packed", "waterDensity": 1.025}`

func TestAPackedConditionIsRead(t *testing.T) {
	zipped := tablestest.Zip(map[string]string{"voyage/c.json": packedCondition, "voyage/notes.txt": "notes"})
	for _, data := range [][]byte{tablestest.Gzip([]byte(packedCondition)), zipped, tablestest.Gzip(zipped)} {
		if condition, err := files.ReadCondition(data); err != nil || condition.Name != "Packed" {
			t.Error(condition, err)
		}
	}
}

func TestArchivesThatAreRefused(t *testing.T) {
	megabyte := tablestest.Gzip(make([]byte, 1<<20))
	for want, data := range map[string][]byte{
		"unpacks to more than the limit of 100 MB": bytes.Repeat(megabyte, 101),
		"holds 2 files":  tablestest.Zip(map[string]string{"a.json": "{}", "b.json": "{}"}),
		"holds no files": tablestest.Zip(map[string]string{".DS_Store": "?"}),
		"within others":  tablestest.Gzip(tablestest.Gzip(megabyte)),
		"cut short":      megabyte[:len(megabyte)-3],
		"RAR":            []byte("Rar!\x1A\x07"),
	} {
		_, err := files.ReadCondition(data)
		expect.Error(t, err, want)
	}
}

func FuzzUnpack(f *testing.F) {
	f.Add(tablestest.Gzip([]byte(packedCondition)))
	f.Add(tablestest.Zip(map[string]string{"a/c.json": packedCondition}))
	f.Fuzz(func(t *testing.T, data []byte) {
		if members, err := files.Unpack(t.Context(), "f", data); (err == nil) == (len(members) == 0) {
			t.Fatal(members, err)
		}
	})
}
