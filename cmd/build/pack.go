package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"io"
	"os"

	"github.com/andybalholm/brotli"
)

const unpackerFile = "node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm"

// packProgram gives the elements that public/js/engine.js unpacks. Only Brotli brings
// the engine within 4 MB, and a page can unpack only gzip, so a gzipped unpacker goes with it.
func packProgram(engine []byte, quick bool) (string, error) {
	unpacker, err := os.ReadFile(unpackerFile)
	if err != nil {
		return "", err
	}
	unpacker, err = compress(unpacker, func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) })
	if err != nil {
		return "", err
	}
	if quick {
		engine, err = compress(engine, brotliAt(4))
	} else {
		engine, err = packTightly(engine)
	}
	return element("unpacker", unpacker) + element("engine", engine), err
}

func element(id string, data []byte) string {
	return `<script id="` + id + `" type="application/octet-stream">` + base64.StdEncoding.EncodeToString(data) + `</script>`
}

// packTightly takes half a minute, so it keeps its last outcome after the hash of what went in.
func packTightly(engine []byte) ([]byte, error) {
	const cache = "dist/.packed"
	hash := sha256.Sum256(engine)
	kept, _ := os.ReadFile(cache)
	if packed, same := bytes.CutPrefix(kept, hash[:]); same {
		return packed, nil
	}
	packed, err := compress(engine, brotliAt(10))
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
		return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: quality, LGWin: 23})
	}
}

func compress(data []byte, wrap func(io.Writer) io.WriteCloser) ([]byte, error) {
	var packed bytes.Buffer
	writer := wrap(&packed)
	_, err := writer.Write(data)
	err = errors.Join(err, writer.Close())
	return packed.Bytes(), err
}
