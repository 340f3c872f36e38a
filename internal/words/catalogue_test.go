package words

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

var (
	code    = regexp.MustCompile(`^[a-z][a-z0-9-]*(\.[a-z0-9-]+)+$`)
	verb    = regexp.MustCompile(`%(?:\[(\d+)\])?[-+#0]*\d*(?:\.\d+)?(?:\[(\d+)\])?([vsdfgqx%])`)
	letters = regexp.MustCompile(`[A-Za-z]{2}`)
)

func TestEveryMessageInTheSourceIsInTheCatalogues(t *testing.T) {
	for key, place := range keysInSource(t) {
		if _, ok := english()[key]; !ok && code.MatchString(key) {
			t.Errorf("%s: no English for %q", place, key)
		}
		if _, ok := chinese()[key]; !ok && letters.MatchString(key) {
			t.Errorf("%s: no Chinese for %q", place, key)
		}
	}
}

func TestTranslationsTakeTheSameArguments(t *testing.T) {
	for key := range english() {
		if _, ok := chinese()[key]; !ok {
			t.Errorf("no Chinese for %q", key)
		}
	}
	for key, format := range chinese() {
		if !maps.Equal(verbsByArgument(format), verbsByArgument(English.lookUp(key))) {
			t.Errorf("%q and %q take different arguments", English.lookUp(key), format)
		}
	}
}

// The catalogues are merged, so a key in two of them would be translated by whichever sorts last.
func TestNoKeyIsInTwoCatalogues(t *testing.T) {
	for _, l := range []Language{English, Chinese} {
		names, _ := fs.Glob(files, "catalogues/"+string(l)+"/*.json")
		homes := map[string]string{}
		for _, name := range names {
			var catalogue map[string]string
			data, _ := files.ReadFile(name)
			if err := json.Unmarshal(data, &catalogue); err != nil {
				t.Fatal(err)
			}
			for key := range catalogue {
				if home, taken := homes[key]; taken {
					t.Errorf("%q is in both %s and %s", key, home, name)
				}
				homes[key] = name
			}
		}
	}
}

// Dotted codes are left out, since many are put together as the program runs.
func TestEveryTranslatedSentenceIsInTheSource(t *testing.T) {
	used := keysInSource(t)
	for key := range chinese() {
		_, isCode := english()[key]
		if _, isUsed := used[key]; !isUsed && !isCode {
			t.Errorf("nothing says %q", key)
		}
	}
}

func verbsByArgument(format string) map[int]string {
	verbs, next := map[int]string{}, 1
	for _, match := range verb.FindAllStringSubmatch(format, -1) {
		if match[3] == "%" {
			continue
		}
		if index, err := strconv.Atoi(match[1] + match[2]); err == nil {
			next = index
		}
		verbs[next] = match[3]
		next++
	}
	return verbs
}

// keysInSource finds the literal first argument of every call to M or T.
func keysInSource(t *testing.T) map[string]token.Position {
	keys, positions := map[string]token.Position{}, token.NewFileSet()
	err := filepath.WalkDir("../..", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && (entry.Name() == "node_modules" || entry.Name() == ".git") {
			return filepath.SkipDir
		}
		if !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return nil
		}
		file, err := parser.ParseFile(positions, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			if key, ok := messageKey(node); ok {
				keys[key] = positions.Position(node.Pos())
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return keys
}

func messageKey(node ast.Node) (string, bool) {
	call, ok := node.(*ast.CallExpr)
	if !ok || len(call.Args) == 0 {
		return "", false
	}
	name, _ := call.Fun.(*ast.Ident)
	if selector, ok := call.Fun.(*ast.SelectorExpr); ok {
		name = selector.Sel
	}
	literal, ok := call.Args[0].(*ast.BasicLit)
	if !ok || name == nil || (name.Name != "M" && name.Name != "T") {
		return "", false
	}
	key, err := strconv.Unquote(literal.Value)
	return key, err == nil
}
