package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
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

// packProgram gives the elements that public/js/loader.js unpacks. Only Brotli brings the engine within its limit,
// and a page can unpack only gzip, so a gzipped unpacker goes with it.
func packProgram(e engine, quick bool) (string, error) {
	unpacker, err := os.ReadFile(unpackerFile)
	if err != nil {
		return "", err
	}
	pack := packTightly
	if quick {
		pack = func(_ string, data []byte) ([]byte, error) { return compress(data, brotliAt(4)) }
	}
	var faults [4]error
	var packing sync.WaitGroup
	packing.Go(func() { e.rest, faults[0] = pack("rest", e.rest) })
	packing.Go(func() { e.early, faults[1] = pack("early", e.early) })
	packing.Go(func() { e.memory, faults[2] = pack("memory", e.memory) })
	unpacker, faults[3] = compress(unpacker, func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) })
	packing.Wait()
	return pieces("unpacker", unpacker, len(unpacker)) + pieces("early", e.early, pieceSize) +
		pieces("memory", e.memory, pieceSize) + pieces("rest", e.rest, pieceSize), errors.Join(faults[:]...)
}

// pieceSize keeps each element short, since the parser lets nothing else run within one.
const pieceSize = 3 << 15

func pieces(part string, packed []byte, size int) string {
	var elements strings.Builder
	for piece := range slices.Chunk(packed, size) {
		fmt.Fprintf(&elements, `<script type="text/plain" class="%s">%s</script>`,
			part, asText(piece))
	}
	return elements.String()
}

// digits are 116 of the ASCII codes, since seven such digits hold six bytes. Those left out are "<", which could end
// the element, and the control codes that a parser, an editor or a terminal would act on. public/js/unpack.js has the same.
var digits = func() (all []byte) {
	for code := range byte(127) {
		if !strings.ContainsRune("\x00\a\b\t\n\v\f\r\x1a\x1b<", rune(code)) {
			all = append(all, code)
		}
	}
	return all
}()

// asText writes each six bytes as seven digits, highest first. A last group of fewer bytes has one digit more than them.
func asText(data []byte) string {
	text := make([]byte, 0, len(data)*7/6+1)
	for group := range slices.Chunk(data, 6) {
		var value uint64
		for _, b := range group {
			value = value<<8 | uint64(b)
		}
		written := make([]byte, len(group)+1)
		for i := range slices.Backward(written) {
			written[i], value = digits[value%uint64(len(digits))], value/uint64(len(digits))
		}
		text = append(text, written...)
	}
	return string(text)
}

// packTightly is slow, so it keeps its last outcome after the hash of what went in.
func packTightly(id string, data []byte) ([]byte, error) {
	cache, hash := "dist/.packed-"+id, sha256.Sum256(data)
	kept, _ := os.ReadFile(cache)
	if packed, same := bytes.CutPrefix(kept, hash[:]); same {
		return packed, nil
	}
	packed, err := compress(data, brotliAt(11))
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
		return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: quality, LGWin: 22})
	}
}

func compress(data []byte, wrap func(io.Writer) io.WriteCloser) ([]byte, error) {
	var packed bytes.Buffer
	writer := wrap(&packed)
	_, err := writer.Write(data)
	err = errors.Join(err, writer.Close())
	return packed.Bytes(), err
}
