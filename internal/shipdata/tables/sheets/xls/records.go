package xls

import (
	"encoding/binary"
	"math"
	"unicode/utf16"
)

// The kinds of record that are read.
const (
	formulaRecord    = 0x006
	endRecord        = 0x00A
	passwordRecord   = 0x02F
	continueRecord   = 0x03C
	columnsRecord    = 0x07D
	sheetRecord      = 0x085
	numbersRecord    = 0x0BD
	richLabelRecord  = 0x0D6
	styleRecord      = 0x0E0
	stringsRecord    = 0x0FC
	sharedRecord     = 0x0FD
	numberRecord     = 0x203
	labelRecord      = 0x204
	truthRecord      = 0x205
	resultRecord     = 0x207
	rowRecord        = 0x208
	mergedRecord     = 0x00E5
	shortFloatRecord = 0x27E
	formatRecord     = 0x41E
	beginRecord      = 0x809
)

// record is read from its start. Past its end it gives zeros, and is marked as short.
type record struct {
	kind  int
	data  []byte
	more  [][]byte // the records that continue it
	short bool
}

// cutRecord takes a record from the start of a stream, or gives nil where the stream is cut short.
func cutRecord(stream []byte) (r *record, rest []byte) {
	for len(stream) >= 4 && (r == nil || u16(stream, 0) == continueRecord) {
		kind, end := u16(stream, 0), 4+u16(stream, 2)
		switch {
		case end > len(stream):
			return nil, nil
		case r == nil:
			r = &record{kind: kind, data: stream[4:end]}
		default:
			r.more = append(r.more, stream[4:end])
		}
		stream = stream[end:]
	}
	return r, stream
}

func (r *record) byte() byte {
	for len(r.data) == 0 {
		if len(r.more) == 0 {
			r.short = true
			return 0
		}
		r.data, r.more = r.more[0], r.more[1:]
	}
	b := r.data[0]
	r.data = r.data[1:]
	return b
}

func (r *record) word() int { return int(r.byte()) | int(r.byte())<<8 }

func (r *record) long() uint32 { return uint32(r.word()) | uint32(r.word())<<16 }

func (r *record) eight() (data [8]byte) {
	for i := range data {
		data[i] = r.byte()
	}
	return data
}

func floatOf(data [8]byte) float64 { return math.Float64frombits(binary.LittleEndian.Uint64(data[:])) }

func (r *record) skip(count int64) {
	for ; count > 0 && !r.short; count-- {
		r.byte()
	}
}

// shortFloat reads an "RK" number: an integer or the top of a float, perhaps in hundredths.
func (r *record) shortFloat() float64 {
	bits := r.long()
	value := math.Float64frombits(uint64(bits&^3) << 32)
	if bits&2 != 0 {
		value = float64(int32(bits) >> 2)
	}
	if bits&1 != 0 {
		return value / 100
	}
	return value
}

// text reads a string of some characters. Where it runs into the next record, that says anew how wide they are.
func (r *record) text(length int) string {
	const isWide, hasSounds, hasRuns = 1, 4, 8
	flags, trailing := r.byte(), int64(0)
	if flags&hasRuns != 0 {
		trailing += 4 * int64(r.word())
	}
	if flags&hasSounds != 0 {
		trailing += int64(r.long())
	}
	var units []uint16
	for len(units) < length && !r.short {
		if len(r.data) == 0 {
			flags = r.byte()
		}
		if flags&isWide != 0 {
			units = append(units, uint16(r.word()))
		} else {
			units = append(units, uint16(r.byte()))
		}
	}
	r.skip(trailing)
	return string(utf16.Decode(units))
}
