// Package reference renders the OpenAPI spec as one page that needs no script and no network.
package reference

import (
	_ "embed"
	"fmt"
	"maps"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/gin-gonic/gin"
)

//go:embed reference.css
var stylesheet []byte

// Register adds /docs.
func Register(router *gin.Engine, spec *huma.OpenAPI) {
	router.GET("/docs", func(g *gin.Context) {
		g.Header("Content-Security-Policy", "default-src 'none'; style-src 'self'")
		g.Header("Content-Type", "text/html; charset=utf-8")
		_ = page(spec).Render(g.Request.Context(), g.Writer) // It fails only when the reader has gone.
	})
	router.GET("/docs/reference.css", func(g *gin.Context) { g.Data(http.StatusOK, "text/css", stylesheet) })
}

func operations(spec *huma.OpenAPI, tag string) (ops []*huma.Operation) {
	for _, route := range sortedKeys(spec.Paths) {
		item := spec.Paths[route]
		for _, op := range []*huma.Operation{item.Post, item.Put, item.Patch, item.Get, item.Delete} {
			if op != nil && slices.Contains(op.Tags, tag) {
				ops = append(ops, op)
			}
		}
	}
	return ops
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

// fieldNames lists an object's required fields in their own order, and then the others.
func fieldNames(schema *huma.Schema) []string {
	optional := slices.DeleteFunc(sortedKeys(schema.Properties), func(name string) bool { return slices.Contains(schema.Required, name) })
	return slices.Concat(schema.Required, optional)
}

func schemaName(schema *huma.Schema) string { return path.Base(schema.Ref) }

// plainType names a schema that is neither a reference nor a container.
func plainType(schema *huma.Schema) string {
	name := schema.Type
	switch {
	case len(schema.Enum) > 0:
		name = strings.ReplaceAll(strings.Trim(fmt.Sprint(schema.Enum), "[]"), " ", " | ")
	case schema.Format != "" && schema.Type != huma.TypeInteger:
		name = schema.Format
	case name == "":
		name = "any"
	}
	if schema.Nullable {
		name += " or null"
	}
	return name
}

func valueSchema(schema *huma.Schema) *huma.Schema {
	values, _ := schema.AdditionalProperties.(*huma.Schema)
	return values
}
