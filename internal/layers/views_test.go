package layers

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// impure matches a call that reads storage, changes the state or calculates a loading.
var impure = regexp.MustCompile(`\.(Storage\.\w+|Library\.(List|All|Add\w*|Replace)|Aside\.\w+|Autosave\.Save\w*|` +
	`Jobs\.(Start|Study|Cancel)|Notices\.(Post|Notify\w*|Complain|Retract)|Router\.(Go|Follow|SetParam)|` +
	`Fields\.(Type|Refuse|RefuseBecause|Forget\w*)|Commit\w*|Ship\.(Calculate|Weigh))$|` +
	`^evaluate\.|^saved\.(Read|Change)Settings$`)

// isView reports a function that gives a node.
func isView(f *ast.FuncDecl) bool {
	results := f.Type.Results
	return results != nil && strings.HasPrefix(types.ExprString(results.List[0].Type), "g.")
}

func TestNoViewReadsStorageChangesStateOrCalculates(t *testing.T) {
	views, positions := 0, token.NewFileSet()
	err := filepath.WalkDir("../ui", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(positions, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, declaration := range file.Decls {
			f, isFunction := declaration.(*ast.FuncDecl)
			if !isFunction || !isView(f) {
				continue
			}
			views++
			for node := range ast.Preorder(f) {
				if call, isCall := node.(*ast.CallExpr); isCall && impure.MatchString(types.ExprString(call.Fun)) {
					t.Errorf("%s: %s calls %s", positions.Position(call.Pos()), f.Name, types.ExprString(call.Fun))
				}
			}
		}
		return nil
	})
	if err != nil || views < 100 {
		t.Fatalf("found %d views: %v", views, err)
	}
}
