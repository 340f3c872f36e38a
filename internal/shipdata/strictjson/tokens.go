package strictjson

import (
	"bytes"
	"encoding/json"
	"reflect"

	"plimsoll/internal/words"
)

// peek skips to the next value or closing bracket. Valid JSON needs no heed paid to commas and colons.
func (d *decoder) peek() byte {
	for d.data[d.at] <= ' ' || d.data[d.at] == ',' || d.data[d.at] == ':' {
		d.at++
	}
	return d.data[d.at]
}

// token reads a number, true, false or null.
func (d *decoder) token() []byte {
	start := d.at
	for d.at < len(d.data) && d.data[d.at] > ' ' && d.data[d.at] != ',' && d.data[d.at] != ']' && d.data[d.at] != '}' {
		d.at++
	}
	return d.data[start:d.at]
}

func (d *decoder) text() string {
	start := d.at
	for d.at++; d.data[d.at] != '"'; d.at++ {
		if d.data[d.at] == '\\' {
			d.at++
		}
	}
	d.at++
	quoted := d.data[start:d.at]
	var text string
	if bytes.IndexByte(quoted, '\\') < 0 || json.Unmarshal(quoted, &text) != nil {
		return string(quoted[1 : len(quoted)-1])
	}
	return text
}

func (d *decoder) found() words.Message {
	switch d.peek() {
	case '{':
		return expected(reflect.Struct)
	case '[':
		return expected(reflect.Slice)
	case '"':
		return words.M("the text %q", shorten([]byte(d.text())))
	}
	return words.M("%s", shorten(d.token()))
}

func expected(kind reflect.Kind) words.Message {
	switch kind {
	case reflect.Struct:
		return words.M("an object")
	case reflect.Slice, reflect.Array:
		return words.M("a list")
	case reflect.String:
		return words.M("text in quotes")
	case reflect.Bool:
		return words.M("true or false")
	}
	return words.M("a number")
}

func shorten(text []byte) string {
	const longest = 40
	if len(text) > longest {
		return string(bytes.ToValidUTF8(text[:longest], nil)) + "…"
	}
	return string(text)
}
