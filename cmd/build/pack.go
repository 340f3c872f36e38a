package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/ascii85"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/andybalholm/brotli"
)

const unpackerFile = "node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm"

// packProgram gives the elements that public/js/engine.js unpacks. Only Brotli brings
// the engine within 4 MB, and a page can unpack only gzip, so a gzipped unpacker goes with it.
func packProgram(e engine, quick bool) (string, error) {
	unpacker, err := os.ReadFile(unpackerFile)
	if err != nil {
		return "", err
	}
	var elements [3]string
	var faults [3]error
	var packing sync.WaitGroup
	pack := func(i int, id string, data []byte, how func(id string, data []byte) ([]byte, error)) {
		packing.Go(func() {
			var packed []byte
			packed, faults[i] = how(id, data)
			elements[i] = fmt.Sprintf(`<script id="%s" type="application/octet-stream" data-size="%d" data-packed="%d">%s</script>`,
				id, len(data), len(packed), asText(packed))
		})
	}
	how := packTightly
	if quick {
		how = func(_ string, data []byte) ([]byte, error) { return compress(data, brotliAt(4)) }
	}
	pack(0, "unpacker", unpacker, func(_ string, data []byte) ([]byte, error) {
		return compress(data, func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) })
	})
	pack(1, "engine", e.code, how)
	pack(2, "engine-memory", e.memory, how)
	packing.Wait()
	return strings.Join(elements[:], ""), errors.Join(faults[:]...)
}

// asText is Ascii85, which is a sixteenth shorter than base64. Every group has all five digits,
// and "v" stands for "<", which could end the element.
func asText(data []byte) string {
	whole := slices.Concat(data, make([]byte, (4-len(data)%4)%4))
	text := make([]byte, ascii85.MaxEncodedLen(len(whole)))
	return strings.NewReplacer("z", "!!!!!", "<", "v").Replace(string(text[:ascii85.Encode(text, whole)]))
}

// packTightly is slow, so it keeps its last outcome after the hash of what went in.
func packTightly(id string, data []byte) ([]byte, error) {
	cache, hash := "dist/.packed-"+id, sha256.Sum256(data)
	kept, _ := os.ReadFile(cache)
	if packed, same := bytes.CutPrefix(kept, hash[:]); same {
		return packed, nil
	}
	packed, err := compress(data, brotliAt(10))
	if err == nil {
		err = os.WriteFile(cache+".new", append(hash[:], packed...), 0o644)
	}
	if err != nil {
		return nil, err
	}
	return packed, os.Rename(cache+".new", cache)
}

func brotliAt(quality int) func(io.Writer) io.WriteCloser {
	return func(w io.Writer) io.WriteCloser {
		return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: quality, LGWin: 24})
	}
}

func compress(data []byte, wrap func(io.Writer) io.WriteCloser) ([]byte, error) {
	var packed bytes.Buffer
	writer := wrap(&packed)
	_, err := writer.Write(data)
	err = errors.Join(err, writer.Close())
	return packed.Bytes(), err
}
