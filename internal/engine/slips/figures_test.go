package slips_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
)

// figure is one number in a vessel or a condition.
type figure struct {
	path  string // such as "weights[2].vcg"
	field string // such as "weights[].vcg"
	list  string // the path of the innermost list that it is in, or ""
	value reflect.Value
}

func (f figure) get() float64 {
	if f.value.CanInt() {
		return float64(f.value.Int())
	}
	return f.value.Float()
}

func (f figure) set(value float64) {
	if f.value.CanInt() {
		f.value.SetInt(int64(math.Round(value)))
	} else {
		f.value.SetFloat(value)
	}
}

// fieldsOf gives every number but the zeros, which no factor changes, field by field.
func fieldsOf(data any) (fields [][]figure) {
	var walk func(figure)
	walk = func(f figure) {
		switch v := f.value; v.Kind() {
		case reflect.Float64, reflect.Int:
			if f.get() == 0 {
				return
			}
			f.path, f.field = f.path[1:], f.field[1:]
			if i := slices.IndexFunc(fields, func(same []figure) bool { return same[0].field == f.field }); i >= 0 {
				fields[i] = append(fields[i], f)
			} else {
				fields = append(fields, []figure{f})
			}
		case reflect.Pointer:
			walk(figure{f.path, f.field, f.list, v.Elem()})
		case reflect.Slice:
			for i := range v.Len() {
				walk(figure{fmt.Sprintf("%s[%d]", f.path, i), f.field + "[]", f.path, v.Index(i)})
			}
		case reflect.Array:
			for i := range v.Len() {
				walk(figure{fmt.Sprintf("%s[%d]", f.path, i), fmt.Sprintf("%s[%d]", f.field, i), f.list, v.Index(i)})
			}
		case reflect.Struct:
			for i := range v.NumField() {
				name, _, _ := strings.Cut(v.Type().Field(i).Tag.Get("json"), ",")
				if name != "" {
					name = "." + name
				}
				if name != ".-" {
					walk(figure{f.path + name, f.field + name, f.list, v.Field(i)})
				}
			}
		}
	}
	walk(figure{value: reflect.ValueOf(data)})
	return fields
}
