package xls

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
)

// compound is the small file system that an XLS file is kept in, as [MS-CFB] describes it.
type compound struct {
	sectors   sectors
	directory []byte
	header    []byte
}

// sectors are blocks of one size, with the table that chains them.
type sectors struct {
	data, next []byte
	size       int
}

const (
	headerSize  = 512
	entrySize   = 128
	lastSector  = 0xFFFFFFFA // greater numbers end a chain
	smallSector = 64
)

func u16(data []byte, at int) int    { return int(binary.LittleEndian.Uint16(data[at:])) }
func u32(data []byte, at int) uint32 { return binary.LittleEndian.Uint32(data[at:]) }

// at gives a sector. The file's last may be short.
func (s sectors) at(number uint32) ([]byte, bool) {
	from := int64(number) * int64(s.size)
	if from >= int64(len(s.data)) {
		return nil, false
	}
	return s.data[from:min(from+int64(s.size), int64(len(s.data)))], true
}

func (s sectors) chain(first uint32) (stream []byte, ok bool) {
	for number := first; number <= lastSector; number = u32(s.next, 4*int(number)) {
		sector, ok := s.at(number)
		if !ok || int64(number) >= int64(len(s.next)/4) || len(stream) > len(s.data) {
			return nil, false
		}
		stream = append(stream, sector...)
	}
	return stream, true
}

func openCompound(data []byte) (*compound, error) {
	if len(data) < headerSize || u16(data, 30) != 9 && u16(data, 30) != 12 || len(data) < 1<<u16(data, 30) {
		return nil, ErrDamaged
	}
	size := 1 << u16(data, 30)
	c := &compound{header: data[:headerSize], sectors: sectors{data: data[size:], size: size}}
	// The header lists the first sectors of the chains' table, and further lists follow one another.
	listed, more := c.header[76:], u32(data, 68)
	for range min(int64(u32(data, 44)), int64(len(data)/size)) {
		if len(listed) == 0 {
			list, _ := c.sectors.at(more)
			if len(list) < size {
				return nil, ErrDamaged
			}
			listed, more = list[:size-4], u32(list, size-4)
		}
		sector, ok := c.sectors.at(u32(listed, 0))
		if !ok {
			return nil, ErrDamaged
		}
		c.sectors.next, listed = append(c.sectors.next, sector...), listed[4:]
	}
	var ok bool
	if c.directory, ok = c.sectors.chain(u32(data, 48)); !ok || len(c.directory) < entrySize {
		return nil, ErrDamaged
	}
	return c, nil
}

// find gives the entry of a stream at the top of the file, or nil. Those of embedded workbooks lie deeper.
func (c *compound) find(name string) []byte {
	const left, right, child = 68, 72, 76
	count := len(c.directory) / entrySize
	waiting := []uint32{u32(c.directory, child)}
	for visits := 0; len(waiting) > 0 && visits < count; waiting = waiting[1:] {
		if int64(waiting[0]) >= int64(count) {
			continue
		}
		entry := c.directory[entrySize*int(waiting[0]):][:entrySize]
		if strings.EqualFold(wide(entry[:min(max(u16(entry, 64)-2, 0), 62)]), name) {
			return entry
		}
		waiting, visits = append(waiting, u32(entry, left), u32(entry, right)), visits+1
	}
	return nil
}

func (c *compound) stream(entry []byte) ([]byte, error) {
	const start, length = 116, 120
	from, size := c.sectors, int64(u32(entry, length))
	if size < int64(u32(c.header, 56)) { // a short stream lies within that of the first entry
		from.size = smallSector
		from.data, _ = c.sectors.chain(u32(c.directory, start))
		from.next, _ = c.sectors.chain(u32(c.header, 60))
	}
	stream, ok := from.chain(u32(entry, start))
	if !ok || int64(len(stream)) < size {
		return nil, ErrDamaged
	}
	return stream[:size], nil
}

// wide reads UTF-16.
func wide(data []byte) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = binary.LittleEndian.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}
