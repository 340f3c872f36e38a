package main

import (
	"cmp"
	"reflect"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/shipdata/strictjson"
	"plimsoll/internal/words"
)

type format struct {
	name, version string // a result is output, and has no version of its own
	root          reflect.Type
}

type object = map[string]any

func (f format) fileName() string { return f.name + ".schema.json" }

func (f format) schema() ([]byte, error) {
	// Later releases add fields to a result, so its readers must allow them.
	d := definitions{types: object{}, closed: f.version != ""}
	schema := d.ofStruct(f.root)
	if properties := schema["properties"].(object); d.closed {
		properties["format"], properties["$schema"] = object{"const": f.version}, object{"type": "string"}
	}
	schema["$schema"], schema["$defs"] = "https://json-schema.org/draft/2020-12/schema", d.types
	schema["title"] = cmp.Or(f.version, "Plimsoll "+f.name)
	return strictjson.Encode(schema)
}

type definitions struct {
	types  object
	closed bool
}

var plainTypes = map[reflect.Kind]string{reflect.Float64: "number", reflect.Int: "integer", reflect.Bool: "boolean", reflect.String: "string"}

func (d definitions) of(t reflect.Type) object {
	switch kind := t.Kind(); {
	case t == reflect.TypeFor[model.Figure]():
		return object{"type": "number"}
	case t == reflect.TypeFor[words.Message]():
		return object{"type": "string"}
	case kind == reflect.String && strictjson.Choices(t) != nil:
		return object{"enum": strictjson.Choices(t)}
	case kind == reflect.Pointer:
		return d.of(t.Elem())
	case kind == reflect.Slice:
		return object{"type": "array", "items": d.of(t.Elem())}
	case kind == reflect.Array:
		return object{"type": "array", "items": d.of(t.Elem()), "minItems": t.Len(), "maxItems": t.Len()}
	case kind == reflect.Map:
		return object{"type": "object"}
	case kind == reflect.Struct:
		if _, known := d.types[t.Name()]; !known {
			d.types[t.Name()] = nil // a shape holds shapes
			d.types[t.Name()] = d.ofStruct(t)
		}
		return object{"$ref": "#/$defs/" + t.Name()}
	default:
		return object{"type": plainTypes[kind]}
	}
}

func (d definitions) ofStruct(t reflect.Type) object {
	properties, required := object{}, []string{}
	for _, field := range strictjson.Fields(t) {
		properties[field.Key] = d.of(field.Type)
		if field.Required {
			required = append(required, field.Key)
		}
	}
	return object{"type": "object", "properties": properties, "required": required, "additionalProperties": !d.closed}
}
