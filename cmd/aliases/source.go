package main

import (
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"path"
	"path/filepath"
	"strings"
)

// source is the exported types of the folders, by names such as "model.Result".
type source struct {
	positions *token.FileSet
	types     map[string]*doc.Type
}

func readSource(root string) (source, error) {
	s := source{token.NewFileSet(), map[string]*doc.Type{}}
	for _, folder := range folders {
		paths, _ := filepath.Glob(filepath.Join(root, folder, "*.go"))
		var files []*ast.File
		for _, name := range paths {
			file, err := parser.ParseFile(s.positions, name, nil, parser.ParseComments)
			if err != nil {
				return s, err
			}
			files = append(files, file)
		}
		found, err := doc.NewFromFiles(s.positions, files, folder)
		if err != nil {
			return s, err
		}
		for _, t := range found.Types {
			s.types[path.Base(folder)+"."+t.Name] = t
		}
	}
	return s, nil
}

// reach adds a type, and every type in its fields and methods, to those that are met.
// On the way it changes each mention of a type to the public name.
func (s source) reach(name string, met map[string]bool) {
	if met[name] {
		return
	}
	met[name] = true
	own, _, _ := strings.Cut(name, ".")
	mention := func(id *ast.Ident, in string) {
		if name := in + "." + id.Name; s.types[name] != nil {
			id.Name = publicName(name)
			s.reach(name, met)
		}
	}
	var visit func(ast.Node) bool
	visit = func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Field:
			node.Tag = nil
			ast.Inspect(node.Type, visit)
		case *ast.SelectorExpr:
			mention(node.Sel, node.X.(*ast.Ident).Name)
		case *ast.Ident:
			mention(node, own)
		default:
			return true
		}
		return false
	}
	ast.Inspect(specOf(s.types[name]).Type, visit)
	for _, method := range s.types[name].Methods {
		ast.Inspect(method.Decl.Recv, visit)
		ast.Inspect(method.Decl.Type, visit)
	}
}

func specOf(t *doc.Type) *ast.TypeSpec { return t.Decl.Specs[0].(*ast.TypeSpec) }

// publicName keeps the survey's Report, Line and Roll apart from others of the name.
func publicName(name string) string {
	in, own, _ := strings.Cut(name, ".")
	if in == "survey" {
		return "Survey" + own
	}
	return own
}
