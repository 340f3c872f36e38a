package kit

import "reflect"

// PartAt is FigureAt for a part of any type, such as a list. It is nil for one that is zero or left out.
func PartAt(record any, place string) any {
	v := reflect.ValueOf(record)
	for _, step := range stepsOf(place) {
		v = inside(reflect.Indirect(v), step)
	}
	if !v.IsValid() || v.IsZero() {
		return nil
	}
	return v.Interface()
}

// SetPart is SetFigure for such a part. fill gets a pointer to it, made blank.
// An optional part on the way that is left with nothing in it is left out.
func SetPart(record any, place string, fill func(blank any)) {
	setPart(reflect.ValueOf(record).Elem(), stepsOf(place), fill)
}

func setPart(v reflect.Value, steps []string, fill func(blank any)) {
	switch {
	case !v.IsValid():
	case len(steps) == 0:
		v.SetZero()
		fill(v.Addr().Interface())
	default:
		// One that was there with nothing in it says something by being there.
		wasEmpty := v.Kind() == reflect.Pointer && !v.IsNil() && v.Elem().IsZero()
		holder := unshared(v)
		if setPart(inside(holder, steps[0]), steps[1:], fill); holder.IsZero() && !wasEmpty {
			v.SetZero()
		}
	}
}
