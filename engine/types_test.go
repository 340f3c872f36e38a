package engine

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os/exec"
	"path"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"plimsoll/internal/shipdata/fleet"
)

// met is the set of the project's types that a caller can come by.
type met map[reflect.Type]bool

func (m met) add(t reflect.Type) {
	own := strings.HasPrefix(t.PkgPath(), "plimsoll/")
	if m[t] || t.PkgPath() != "" && !own {
		return
	}
	if own {
		m[t] = true
		for method := range reflect.PointerTo(t).Methods() {
			m.add(method.Type)
		}
	}
	switch t.Kind() {
	case reflect.Map:
		m.add(t.Key())
		m.add(t.Elem())
	case reflect.Pointer, reflect.Slice, reflect.Array:
		m.add(t.Elem())
	case reflect.Struct:
		for field := range t.Fields() {
			if field.IsExported() {
				m.add(field.Type)
			}
		}
	case reflect.Func:
		for in := range t.Ins() {
			m.add(in)
		}
		for out := range t.Outs() {
			m.add(out)
		}
	default:
	}
}

func TestEveryTypeThatACallerMeetsCanBeNamed(t *testing.T) {
	types := met{}
	types.add(reflect.TypeOf(PrepareContext))
	// Result.Rules hides its types, so they are taken from real results.
	for _, id := range []string{"bulk-carrier", "coaster-1960", "frigate"} {
		ship := prepareBundled(t, id)
		samples, err := fleet.Samples(id)
		if err != nil {
			t.Fatal(err)
		}
		for _, condition := range samples {
			a, err := ship.ship.Calculate(condition)
			if err != nil {
				t.Fatal(err)
			}
			for _, figures := range a.Result.Rules {
				types.add(reflect.TypeOf(figures))
			}
		}
	}
	if !types[reflect.TypeFor[Grain]()] || !types[reflect.TypeFor[Move]()] {
		t.Fatalf("only %d types were met", len(types))
	}

	file, err := parser.ParseFile(token.NewFileSet(), "types.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	named := map[string]bool{}
	for node := range ast.Preorder(file) {
		if spec, ok := node.(*ast.TypeSpec); ok {
			target := spec.Type.(*ast.SelectorExpr)
			named[target.X.(*ast.Ident).Name+"."+target.Sel.Name] = true
		}
	}
	for met := range types {
		if in := path.Base(met.PkgPath()); in != "engine" && !named[in+"."+met.Name()] {
			t.Errorf("%s has no public name: run make schemas, or add it to the roots in cmd/aliases", met)
		}
	}
}

func TestGoDocListsTheFields(t *testing.T) {
	for _, value := range []any{Result{}, Condition{}, Vessel{}, Outcome{}} {
		of := reflect.TypeOf(value)
		text, err := exec.Command("go", "doc", "plimsoll/engine", of.Name()).Output()
		if err != nil {
			t.Fatal(err)
		}
		for field := range of.Fields() {
			if field.IsExported() && !regexp.MustCompile(`\t`+field.Name+`\b`).Match(text) {
				t.Errorf("go doc does not show %s.%s", of.Name(), field.Name)
			}
		}
	}
}
