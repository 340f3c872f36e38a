package sheets

import (
	"archive/zip"
	"context"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

func damaged(cause any) error {
	return words.M("the workbook is damaged, or is not an .xlsx file (%v)", cause)
}

// parts are the files in a workbook, by their names in lower case.
type parts map[string]*zip.File

func partsOf(archive *zip.Reader) (parts, error) {
	all := parts{}
	var unpacked uint64
	for _, file := range archive.File {
		// The zip reader itself stops a file that runs past its stated size.
		if unpacked += min(file.UncompressedSize64, MostUnpacked+1); unpacked > MostUnpacked {
			return nil, words.M("the workbook unpacks to more than the limit of %d MB", MostUnpacked>>20)
		}
		all[partName(file.Name)] = file
	}
	return all, nil
}

func partName(name string) string {
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))[1:]
}

// element is one that has just ended.
type element struct {
	xml.StartElement
	parent string
	// text is what stands in the value and text elements within it.
	text string
}

func (e element) attribute(name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// walk visits a part's elements as each ends. A part that is cut short or ill-formed is an error.
func (p parts) walk(ctx context.Context, name string, visit func(element) error) error {
	const deepest = 64
	if p[name] == nil {
		return damaged(name)
	}
	part, err := p[name].Open()
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = part.Close() }()
	type opened struct {
		xml.StartElement
		textFrom int
	}
	decoder, open, whole := xml.NewDecoder(part), []opened{{}}, false
	var text []byte
	for count := 0; ; count++ {
		if count%256 == 0 && pace.Yield(ctx) != nil {
			return pace.Yield(ctx)
		}
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && whole {
			return nil
		}
		if err != nil || len(open) > deepest {
			return damaged(name)
		}
		inner := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, opened{token, len(text)})
		case xml.CharData:
			if inner.Name.Local == "v" || inner.Name.Local == "t" {
				text = append(text, token...)
			}
		case xml.EndElement:
			open, whole = open[:len(open)-1], true
			ended := element{StartElement: inner.StartElement, parent: open[len(open)-1].Name.Local}
			switch inner.Name.Local {
			case "c", "si":
				ended.text = string(text[inner.textFrom:])
				fallthrough
			case "rPh": // a guide to pronunciation is no part of the text
				text = text[:inner.textFrom]
			}
			if err := visit(ended); err != nil {
				return err
			}
		}
	}
}
