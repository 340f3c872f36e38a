package strictjson

import (
	"reflect"
	"strings"
	"sync"
)

// Field is a key of a JSON object.
type Field struct {
	Key      string
	Index    []int
	Type     reflect.Type
	Required bool
}

var fieldsByType sync.Map

// Fields lists the keys of a struct, with those of the structs embedded in it.
// A key is required unless it may be omitted or is tagged file:"optional".
func Fields(t reflect.Type) []Field {
	if known, ok := fieldsByType.Load(t); ok {
		return known.([]Field)
	}
	var fields []Field
	for _, f := range reflect.VisibleFields(t) {
		key, options, _ := strings.Cut(f.Tag.Get("json"), ",")
		if key != "" && key != "-" {
			fields = append(fields, Field{key, f.Index, f.Type, options == "" && f.Tag.Get("file") != "optional"})
		}
	}
	fieldsByType.Store(t, fields)
	return fields
}
