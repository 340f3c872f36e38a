package files

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

// MostMembers is the most files that are read from one archive. Together they may unpack to Largest.
const MostMembers = 1000

// Member is a file from an archive.
type Member struct {
	Name string
	Data []byte
}

// IsPacked reports a gzipped file, or a zip archive that is not itself a workbook.
func IsPacked(data []byte) bool {
	if !bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return isGzip(data)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	return err != nil || !slices.ContainsFunc(archive.File, func(file *zip.File) bool {
		name := strings.ToLower(strings.TrimLeft(strings.ReplaceAll(file.Name, `\`, "/"), "/"))
		return strings.HasPrefix(name, "xl/") || name == "[content_types].xml" || name == "content.xml"
	})
}

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1F\x8B\x08")) }

// Unpack gives the files in an archive, or else the file itself.
func Unpack(ctx context.Context, name string, data []byte) ([]Member, error) {
	if err := CheckSize(int64(len(data))); err != nil {
		return nil, err
	}
	u := unpacker{ctx: ctx, room: Largest}
	if err := u.add(Member{name, data}, 0); err != nil {
		return nil, err
	}
	if len(u.members) == 0 {
		return nil, words.M("the archive holds no files")
	}
	return u.members, nil
}

// UnpackOne is Unpack where one file is wanted. Of several, it takes the only one with one of some extensions.
func UnpackOne(ctx context.Context, name string, data []byte, extensions ...string) (Member, error) {
	all, err := Unpack(ctx, name, data)
	if err != nil {
		return Member{}, err
	}
	if len(all) == 1 {
		return all[0], nil
	}
	wanted := slices.DeleteFunc(slices.Clone(all), func(m Member) bool {
		return !slices.Contains(extensions, strings.ToLower(path.Ext(m.Name)))
	})
	if len(wanted) == 1 {
		return wanted[0], nil
	}
	if len(wanted) > 1 {
		all = wanted
	}
	return Member{}, words.M("the archive holds %d files, such as “%s” and “%s”. Unpack it, and open the one that is meant",
		len(all), all[0].Name, all[1].Name)
}

type unpacker struct {
	ctx     context.Context
	room    int // bytes that may yet be unpacked
	members []Member
}

func (u *unpacker) add(file Member, depth int) error {
	const deepest, tarMark = 2, 257
	switch {
	case len(u.members) >= MostMembers:
		return words.M("the archive has more than the limit of %d files", MostMembers)
	case bytes.HasPrefix(file.Data, []byte("Rar!\x1A")), bytes.HasPrefix(file.Data, []byte("7z\xBC\xAF")),
		bytes.HasPrefix(file.Data[min(tarMark, len(file.Data)):], []byte("ustar\x00")),
		bytes.HasPrefix(file.Data[min(tarMark, len(file.Data)):], []byte("ustar  \x00")):
		return words.M("this is a RAR, 7z or tar archive; unpack it, or pack it as .zip")
	case !IsPacked(file.Data):
		u.members = append(u.members, file)
		return nil
	case depth == deepest:
		return words.M("the archive holds others within others; unpack it")
	case isGzip(file.Data):
		return u.addGzip(file, depth)
	}
	return u.addZip(file, depth)
}

func brokenArchive() error { return words.M("the archive or workbook is damaged or cut short") }

func (u *unpacker) addGzip(file Member, depth int) error {
	reader, err := gzip.NewReader(bytes.NewReader(file.Data))
	if err != nil {
		return brokenArchive()
	}
	if extension := path.Ext(file.Name); strings.EqualFold(extension, ".gz") {
		file.Name = strings.TrimSuffix(file.Name, extension)
	}
	if file.Data, err = u.readAll(reader); err != nil {
		return err
	}
	return u.add(file, depth+1)
}

func (u *unpacker) addZip(file Member, depth int) error {
	archive, err := zip.NewReader(bytes.NewReader(file.Data), int64(len(file.Data)))
	if err != nil {
		return brokenArchive()
	}
	for _, packed := range archive.File {
		name := path.Base(strings.ReplaceAll(memberName(packed), `\`, "/"))
		if packed.FileInfo().IsDir() || isLitter(name) {
			continue
		}
		if packed.Flags&1 != 0 {
			return words.M("the archive is locked with a password; unpack it first")
		}
		reader, err := packed.Open()
		if err != nil {
			return words.M("“%s” is packed in a way that Plimsoll cannot read; unpack it first", name)
		}
		data, err := u.readAll(reader)
		if _ = reader.Close(); err == nil {
			err = u.add(Member{name, data}, depth+1)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// memberName shows a name in an unknown code page as far as it can be.
func memberName(file *zip.File) string { return strings.ToValidUTF8(file.Name, "\uFFFD") }

// isLitter knows the files that a desktop or an office program leaves in a folder.
func isLitter(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") ||
		strings.EqualFold(name, "thumbs.db") || strings.EqualFold(name, "desktop.ini")
}

func (u *unpacker) readAll(reader io.Reader) ([]byte, error) {
	const piece = 64 << 10
	var data bytes.Buffer
	for {
		n, err := io.CopyN(&data, reader, piece)
		switch u.room -= int(n); {
		case u.room < 0:
			return nil, words.M("the file unpacks to more than the limit of %d MB", Largest>>20)
		case errors.Is(err, io.EOF):
			return data.Bytes(), nil
		case err != nil:
			return nil, brokenArchive()
		}
		if err := pace.Yield(u.ctx); err != nil {
			return nil, err
		}
	}
}
