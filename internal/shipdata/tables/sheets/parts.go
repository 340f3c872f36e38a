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
	return words.M("the workbook is damaged or cut short (%v)", cause)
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
	// formula is that of a cell, if it has one.
	formula *string
}

func (e element) attribute(name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// tokens visits a part's XML. A part that is cut short or ill-formed is an error.
func (p parts) tokens(ctx context.Context, name string, visit func(xml.Token) error) error {
	const deepest = 64
	if p[name] == nil {
		return damaged(name)
	}
	part, err := p[name].Open()
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = part.Close() }()
	decoder, depth, whole := xml.NewDecoder(part), 0, false
	for count := 0; ; count++ {
		if count%256 == 0 && pace.Yield(ctx) != nil {
			return pace.Yield(ctx)
		}
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && whole {
			return nil
		}
		switch token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			depth, whole = depth-1, true
		}
		if err != nil || depth > deepest {
			return damaged(name)
		}
		if err := visit(token); err != nil {
			return err
		}
	}
}

// walk visits the elements of an XLSX part as each ends.
func (p parts) walk(ctx context.Context, name string, visit func(element) error) error {
	type opened struct {
		xml.StartElement
		textFrom int
	}
	open := []opened{{}}
	var text []byte
	var formula *string
	return p.tokens(ctx, name, func(token xml.Token) error {
		inner := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if open = append(open, opened{token, len(text)}); token.Name.Local == "f" {
				formula = new(string)
			}
		case xml.CharData:
			if inner.Name.Local == "v" || inner.Name.Local == "t" {
				text = append(text, token...)
			} else if inner.Name.Local == "f" && formula != nil {
				*formula = string(token)
			}
		case xml.EndElement:
			open = open[:len(open)-1]
			ended := element{StartElement: inner.StartElement, parent: open[len(open)-1].Name.Local}
			switch inner.Name.Local {
			case "c", "si":
				ended.text, ended.formula, formula = string(text[inner.textFrom:]), formula, nil
				fallthrough
			case "rPh": // a guide to pronunciation is no part of the text
				text = text[:inner.textFrom]
			}
			return visit(ended)
		}
		return nil
	})
}
