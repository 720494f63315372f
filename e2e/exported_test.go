package e2e

import (
	"flag"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var keepExported = flag.Bool("keep-exported", false, "add today's exported names to those of earlier releases: see make fixtures")

func TestEveryNameThatAReleaseExportedIsStillThere(t *testing.T) {
	t.Parallel()
	const file = "testdata/exported.txt"
	released, err := os.ReadFile(file)
	require.NoError(t, err)
	names := exportedNames(t)
	for name := range strings.FieldsSeq(string(released)) {
		assert.True(t, slices.Contains(names, name), "%s was released, and programs may use it", name)
	}
	if *keepExported && !t.Failed() {
		require.NoError(t, os.WriteFile(file, []byte(strings.Join(names, "\n")+"\n"), 0o600))
	}
}

// exportedNames lists what another module can name, such as models.Cart.ID. Activities and workflows are among them.
func exportedNames(t *testing.T) (names []string) {
	for _, pattern := range []string{"activities", "api", "api/*", "models", "worker", "workflows"} {
		for _, path := range glob(t, "..", pattern, "*.go") {
			if strings.HasSuffix(path, "_test.go") {
				continue
			}
			source, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
			require.NoError(t, err)
			for _, name := range declared(source) {
				if !slices.ContainsFunc(strings.Split(name, "."), func(part string) bool { return !token.IsExported(part) }) {
					names = append(names, strings.TrimPrefix(filepath.Dir(path), "../")+"."+name)
				}
			}
		}
	}
	slices.Sort(names)
	return names
}

func declared(source *ast.File) (names []string) {
	owner := ""
	ast.Inspect(source, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			if owner = ""; node.Recv != nil {
				owner = strings.TrimPrefix(types.ExprString(node.Recv.List[0].Type), "*") + "."
			}
			names = append(names, owner+node.Name.Name)
		case *ast.ValueSpec:
			for _, name := range node.Names {
				names = append(names, name.Name)
			}
		case *ast.TypeSpec:
			names, owner = append(names, node.Name.Name), node.Name.Name+"."
			return true
		case *ast.Field:
			for _, name := range node.Names {
				names = append(names, owner+name.Name)
			}
		default:
			return true
		}
		return false
	})
	return names
}
