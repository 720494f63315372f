package v1

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
)

// Huma is configured through package variables.
func init() {
	huma.DefaultArrayNullable = false
	huma.ValidateStrictCasing = true
	huma.NewError = func(int, string, ...error) huma.StatusError { return &Problem{} } // Only its type is used, for the spec.
	huma.NewErrorWithContext = invalidInput
}

func config(version string) huma.Config {
	schemas := huma.NewMapRegistry("#/components/schemas/", schemaName)
	schemas.RegisterTypeAlias(reflect.TypeFor[amount.Input](), reflect.TypeFor[amountIn]())
	schemas.RegisterTypeAlias(reflect.TypeFor[decimal.Decimal](), reflect.TypeFor[amountOut]())
	schemas.RegisterTypeAlias(reflect.TypeFor[order.Surcharges](), reflect.TypeFor[amountOrAll]())
	format := huma.Format{
		Marshal:   func(w io.Writer, v any) error { return json.NewEncoder(w).Encode(v) },
		Unmarshal: edge.Unmarshal,
	}
	return huma.Config{
		OpenAPI: &huma.OpenAPI{
			OpenAPI: "3.1.0",
			Info: &huma.Info{
				Title: "Scrip", Version: version, License: &huma.License{Name: "Apache-2.0", Identifier: "Apache-2.0"},
				Description: "Loyalty points, app coins and store credit on one ledger. " +
					"Amounts are decimal strings in answers, and strings or numbers in requests. " +
					"A customer's token uses me as the customer's ID.",
			},
			Components: &huma.Components{Schemas: schemas, SecuritySchemes: map[string]*huma.SecurityScheme{
				"bearer":      {Type: "http", Scheme: "bearer", Description: "An API key, or a customer's token."},
				"publishable": {Type: "apiKey", In: "header", Name: "x-publishable-api-key"},
			}},
		},
		Formats:                      map[string]huma.Format{"application/json": format, "json": format},
		DefaultFormat:                "application/json",
		RejectUnknownQueryParameters: true,
	}
}

// amountIn has its type only in the spec. The operation checks it, and can say exactly what is wrong.
type amountIn struct{}

func (amountIn) Schema(huma.Registry) *huma.Schema {
	return &huma.Schema{Format: "decimal", Extensions: map[string]any{"type": []string{"string", "number"}}}
}

type amountOrAll struct{}

func (amountOrAll) Schema(huma.Registry) *huma.Schema {
	return &huma.Schema{Extensions: map[string]any{"type": []string{"boolean", "string", "number"}}}
}

type amountOut struct{}

func (amountOut) Schema(huma.Registry) *huma.Schema {
	return &huma.Schema{Type: huma.TypeString, Format: "decimal"}
}

// schemaName puts a type's package before a name that means little without it: order.Request is OrderRequest.
func schemaName(t reflect.Type, hint string) string {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	name, pkg := huma.DefaultSchemaNamer(t, hint), path.Base(t.PkgPath())
	vague := slices.Contains([]string{"Request", "Result", "Details", "Contents", "Masked", "Filter", "Setup", "Test", "Standing"}, name)
	if vague || (pkg == "program" && name != "Program") {
		return strings.ToUpper(pkg[:1]) + pkg[1:] + name
	}
	return name
}

var notWord = regexp.MustCompile(`[^a-z0-9]+`)

func (e endpoint) operation(s section) huma.Operation {
	method, route := e.split()
	roles := e.permission.Roles()
	op := huma.Operation{
		OperationID: strings.Trim(notWord.ReplaceAllString(strings.ToLower(method+strings.TrimPrefix(route, "/v1")), "-"), "-"),
		Method:      method, Path: route, Summary: e.summary, Tags: []string{s.tag},
		Description:     "Roles: " + strings.ReplaceAll(strings.Trim(fmt.Sprint(roles), "[]"), " ", ", ") + ".",
		DefaultStatus:   cmp.Or(e.status, http.StatusOK),
		Security:        []map[string][]string{{"bearer": {}}},
		Extensions:      map[string]any{"x-roles": roles},
		MaxBodyBytes:    -1, // screenBody has the limit.
		BodyReadTimeout: -1,
	}
	if slices.Contains(roles, tenant.Public) {
		op.Security = append(op.Security, map[string][]string{"publishable": {}})
	}
	return op
}

// document adds to the spec what the handler's types do not say.
func (e endpoint) document(s section) {
	method, route := e.split()
	item := s.api.OpenAPI().Paths[route]
	op := map[string]*huma.Operation{"GET": item.Get, "POST": item.Post, "PUT": item.Put, "PATCH": item.Patch, "DELETE": item.Delete}[method]
	header := func(name, description string, most int) {
		op.Parameters = append(op.Parameters, &huma.Param{
			Name: name, In: "header", Description: description, Schema: &huma.Schema{Type: huma.TypeString, MaxLength: &most},
		})
	}
	if slices.Contains(e.permission.Roles(), tenant.Customer) {
		header("X-Customer-Id", "With a key: act for this customer only.", check.MaxID)
	}
	if method == http.MethodPost && (e.workflow || e.status == http.StatusCreated) {
		header("Idempotency-Key", "A repeat with the same key gets the first answer, and moves nothing.", check.MaxKey)
	}
	if e.workflow || e.limited {
		done := op.Responses[strconv.Itoa(op.DefaultStatus)].Content["application/json"].Schema
		running := s.api.OpenAPI().Components.Schemas.Schema(reflect.TypeFor[Operation](), true, "")
		answers := []*huma.Schema{done, running}
		if e.limited {
			answers = append(answers, s.api.OpenAPI().Components.Schemas.Schema(reflect.TypeFor[approval.Waiting](), true, ""))
		}
		op.Responses["202"] = &huma.Response{
			Description: "Waiting for approval (with approval_id), or still running (an operation, with a url to poll).",
			Content:     map[string]*huma.MediaType{"application/json": {Schema: &huma.Schema{AnyOf: answers}}},
		}
	}
}

// finishSpec marks as nullable the pointer fields that Huma does not, and as optional the bodies that may be empty.
func finishSpec(spec *huma.OpenAPI) {
	registry := spec.Components.Schemas
	for name, schema := range registry.Map() {
		for _, field := range reflect.VisibleFields(registry.TypeFromRef("#/components/schemas/" + name)) {
			property := schema.Properties[field.Tag.Get("json")] // A tag with options, such as omitempty, finds nothing.
			switch {
			case property == nil || field.Type.Kind() != reflect.Pointer:
			case property.Ref == "":
				property.Nullable = true
			default:
				*property = huma.Schema{Description: property.Description, AnyOf: []*huma.Schema{{Ref: property.Ref}, {Type: "null"}}}
			}
		}
	}
	for _, item := range spec.Paths {
		for _, op := range []*huma.Operation{item.Post, item.Put, item.Patch, item.Delete} {
			if op != nil && op.RequestBody != nil && op.RequestBody.Content["application/json"] != nil {
				op.RequestBody.Required = len(registry.SchemaFromRef(op.RequestBody.Content["application/json"].Schema.Ref).Required) > 0
			}
		}
	}
}
