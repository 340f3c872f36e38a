package kit

import (
	"reflect"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/strictjson"
)

// A form binds number fields to the figures of a record, such as a vessel, a load or a survey.
// Each is named by its place in the record's file: "towing.hook.x" or "shifts[2].readings[0]".

// FigureAt reads the figure at a place in the record that is pointed to. One that is left out is not known.
func FigureAt(record any, place string) model.Figure {
	v := reflect.ValueOf(record)
	for _, step := range stepsOf(place) {
		v = inside(reflect.Indirect(v), step)
	}
	if v = reflect.Indirect(v); !v.IsValid() {
		return model.Figure{}
	}
	return model.Known(v.Convert(reflect.TypeFor[float64]()).Float())
}

// SetFigure writes the figure at a place. One that is not known is left out if it can be, and else its Value is
// written. Each part on the way is copied, or made if it is missing, so no other record that shares the part is
// changed.
func SetFigure(record any, place string, figure model.Figure) {
	v := reflect.ValueOf(record).Elem()
	for _, step := range stepsOf(place) {
		v = inside(unshared(v), step)
	}
	if v.Kind() == reflect.Pointer && !figure.Known {
		v.SetZero()
		return
	}
	v = unshared(v)
	v.Set(reflect.ValueOf(figure.Value).Convert(v.Type()))
}

func stepsOf(place string) []string {
	return strings.FieldsFunc(place, func(r rune) bool { return r == '.' || r == '[' || r == ']' })
}

// inside is a key's field or a list's item, and is not valid if there is none.
func inside(v reflect.Value, step string) reflect.Value {
	if v.Kind() == reflect.Slice {
		if i, found := Index(step, v.Len()); found {
			return v.Index(i)
		}
	}
	if v.Kind() == reflect.Struct {
		for _, field := range strictjson.Fields(v.Type()) {
			if field.Key == step {
				return v.FieldByIndex(field.Index)
			}
		}
	}
	return reflect.Value{}
}

// unshared puts a copy in place of a list or of what a pointer leads to, and gives it. An empty list gains an item.
func unshared(v reflect.Value) reflect.Value {
	switch v.Kind() {
	case reflect.Pointer:
		fresh := reflect.New(v.Type().Elem())
		if !v.IsNil() {
			fresh.Elem().Set(v.Elem())
		}
		v.Set(fresh)
	case reflect.Slice:
		fresh := reflect.MakeSlice(v.Type(), max(1, v.Len()), max(1, v.Len()))
		reflect.Copy(fresh, v)
		v.Set(fresh)
	default:
	}
	return reflect.Indirect(v)
}
