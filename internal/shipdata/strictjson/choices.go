package strictjson

import "reflect"

// Choices gives the values that a string type allows, or nil if it allows any.
func Choices(t reflect.Type) []string {
	if limited, ok := reflect.Zero(t).Interface().(interface{ Choices() []string }); ok {
		return limited.Choices()
	}
	return nil
}
