// Package strictjson reads JSON into structs and lets nothing slip. Unlike
// encoding/json it refuses a key that is unknown, repeated, missing or in the
// wrong case, and a list of the wrong length; and it names the line and the path.
package strictjson

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"plimsoll/internal/engine/pace"
	"plimsoll/internal/words"
)

const (
	deepest   = 64
	pollEvery = 4096 // values
)

// Decode fills the struct that into points to from UTF-8 text.
func Decode(ctx context.Context, data []byte, into any) error {
	if err := checkSyntax(data); err != nil {
		return err
	}
	d := decoder{ctx: ctx, data: data}
	return d.value(reflect.ValueOf(into).Elem())
}

func checkSyntax(data []byte) error {
	if json.Valid(data) {
		return nil
	}
	if len(bytes.TrimSpace(data)) == 0 {
		return words.M("the file is empty")
	}
	err := json.Unmarshal(data, new(struct{}))
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return err
	}
	before := data[:syntax.Offset]
	line, column := Line(data, len(before)), len([]rune(string(before[bytes.LastIndexByte(before, '\n')+1:])))
	if strings.HasPrefix(syntax.Error(), "unexpected end") ||
		len(before) == len(data) && strings.Contains(syntax.Error(), "' '") {
		return words.M("line %d: the file is truncated: it ends in the middle of its JSON", line)
	}
	return words.M("line %d, column %d: this is not valid JSON (%s)", line, column, syntax.Error())
}

// Line is the number of the line that holds a byte.
func Line(data []byte, offset int) int { return 1 + bytes.Count(data[:offset], []byte("\n")) }

// decoder walks text that is known to be valid JSON.
type decoder struct {
	ctx    context.Context
	data   []byte
	at     int
	path   []step
	values int
}

type step struct {
	key   string
	index int
}

func (d *decoder) fault(offset int, cause words.Message) error {
	var path strings.Builder
	for _, s := range d.path {
		if s.key == "" {
			path.WriteString("[" + strconv.Itoa(s.index) + "]")
		} else {
			path.WriteString("." + s.key)
		}
	}
	if path.Len() == 0 {
		return words.M("line %d: %s", Line(d.data, offset), cause)
	}
	return words.M("line %d, %s: %s", Line(d.data, offset), strings.TrimPrefix(path.String(), "."), cause)
}

func (d *decoder) inside(s step, v reflect.Value) error {
	d.path = append(d.path, s)
	if len(d.path) > deepest {
		return d.fault(d.at, words.M("it is nested too deeply"))
	}
	err := d.value(v)
	d.path = d.path[:len(d.path)-1]
	return err
}

func (d *decoder) value(v reflect.Value) error {
	if d.values++; d.values%pollEvery == 0 {
		if err := pace.Yield(d.ctx); err != nil {
			return err
		}
	}
	first := d.peek()
	switch kind := v.Kind(); {
	case kind == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		return d.value(v.Elem())
	case kind == reflect.Struct && first == '{':
		return d.object(v)
	case (kind == reflect.Slice || kind == reflect.Array) && first == '[':
		return d.list(v)
	case kind == reflect.String && first == '"':
		return d.choice(v)
	case kind == reflect.Bool && (first == 't' || first == 'f'):
		v.SetBool(d.token()[0] == 't')
		return nil
	case (kind == reflect.Float64 || kind == reflect.Int) && (first == '-' || '0' <= first && first <= '9'):
		return d.number(v)
	}
	start := d.at
	return d.fault(start, words.M("expected %s, but found %s", expected(v.Kind()), d.found()))
}

func (d *decoder) object(v reflect.Value) error {
	start, fields := d.at, Fields(v.Type())
	seen, given := make([]bool, len(fields)), make([]bool, len(fields))
	for d.at++; d.peek() != '}'; {
		keyAt, key := d.at, d.text()
		i := slices.IndexFunc(fields, func(f Field) bool { return f.Key == key })
		switch {
		case i < 0 && key == "$schema" && len(d.path) == 0 && d.peek() == '"':
			d.text()
			continue
		case i < 0:
			return d.fault(keyAt, words.M("unknown key %q; the nearest known one is %q", key, nearestKey(key, fields)))
		case seen[i]:
			return d.fault(keyAt, words.M("the key %q is given twice", key))
		}
		seen[i], given[i] = true, d.peek() != 'n'
		if !given[i] {
			d.token()
		} else if err := d.inside(step{key: key}, v.FieldByIndex(fields[i].Index)); err != nil {
			return err
		}
	}
	d.at++
	object, minds := v.Addr().Interface().(tracksAbsentKeys)
	for i, f := range fields {
		if f.Required && !given[i] {
			return d.fault(start, missing(f.Key, v))
		}
		if minds && !given[i] {
			object.LeftOut(f.Key)
		}
	}
	return nil
}

// tracksAbsentKeys is a struct in which a key that is left out does not mean zero.
type tracksAbsentKeys interface{ LeftOut(key string) }

func nearestKey(key string, fields []Field) string {
	keys := make([]string, len(fields))
	for i, f := range fields {
		keys[i] = f.Key
	}
	return words.Nearest(key, slices.Values(keys))
}

func missing(key string, object reflect.Value) words.Message {
	if name := object.FieldByName("Name"); name.Kind() == reflect.String && name.String() != "" {
		return words.M("%q is missing from %q", key, name.String())
	}
	return words.M("%q is missing", key)
}

func (d *decoder) list(v reflect.Value) error {
	start, fixed := d.at, v.Kind() == reflect.Array
	if !fixed {
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	}
	n := 0
	for d.at++; d.peek() != ']'; n++ {
		if !fixed {
			v.Grow(1)
			v.SetLen(n + 1)
		} else if n == v.Len() {
			break
		}
		if err := d.inside(step{index: n}, v.Index(n)); err != nil {
			return err
		}
	}
	if n != v.Len() || d.peek() != ']' {
		return d.fault(start, words.M("this list must have exactly %d numbers", v.Len()))
	}
	d.at++
	return nil
}

func (d *decoder) choice(v reflect.Value) error {
	start, text := d.at, d.text()
	if choices := Choices(v.Type()); choices != nil && !slices.Contains(choices, text) {
		return d.fault(start, words.M("%q is not one of %s", text, strings.Join(choices, ", ")))
	}
	v.SetString(text)
	return nil
}

func (d *decoder) number(v reflect.Value) error {
	const largest = 1e15
	start, text := d.at, d.token()
	value, err := strconv.ParseFloat(string(text), 64)
	switch {
	case err != nil || value > largest || value < -largest:
		return d.fault(start, words.M("the number %s is too large", shorten(text)))
	case v.Kind() == reflect.Float64:
		v.SetFloat(value)
	case value == float64(int64(value)):
		v.SetInt(int64(value))
	default:
		return d.fault(start, words.M("%s is not a whole number", shorten(text)))
	}
	return nil
}
