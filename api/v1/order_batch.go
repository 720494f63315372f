package v1

import (
	"encoding/json"
	"reflect"

	"github.com/danielgtaylor/huma/v2"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

func batchRoutes(s section) {
	schemas := s.api.OpenAPI().Components.Schemas
	sale := schemas.Schema(reflect.TypeFor[order.Request](), true, "")
	route(s, changes("POST /v1/orders/batch", tenant.Sell, "Make many sales, in order").byWorkflow().ofMany(), func(c *call, in *body[OrderBatch]) (BatchResults, error) {
		entries := make([]order.BatchEntry, len(in.Body.Orders))
		for i, sent := range in.Body.Orders {
			request, err := sent.read(schemas, sale)
			entries[i] = order.BatchEntry{Sale: request, Refusal: refusal.From(err)}
		}
		plan, err := order.PlanBatch(c.Read(), entries)
		results, err := edge.Run(c.Call, plan, err)
		if err != nil {
			return BatchResults{}, err
		}
		return showBatch(c, results)
	})
}

// OrderBatch is many sales.
type OrderBatch struct {
	Orders []unreadSale `json:"orders" minItems:"1" maxItems:"500"`
}

// unreadSale has its type only in the spec, so that Huma does not refuse a batch for one bad sale.
type unreadSale struct{ json.RawMessage }

func (unreadSale) Schema(schemas huma.Registry) *huma.Schema {
	return &huma.Schema{Extensions: map[string]any{"$ref": schemas.Schema(reflect.TypeFor[order.Request](), true, "").Ref}}
}

// read checks a sale as its own route would.
func (u unreadSale) read(schemas huma.Registry, schema *huma.Schema) (*order.Request, error) {
	var tree any
	if err := edge.Unmarshal(u.RawMessage, &tree); err != nil {
		return nil, refusal.Invalid("", "must be an order")
	}
	if err := edge.ScreenJSON(u.RawMessage); err != nil {
		return nil, err
	}
	var found huma.ValidateResult
	if huma.Validate(schemas, schema, huma.NewPathBuffer([]byte("body"), len("body")), huma.ModeWriteToServer, tree, &found); len(found.Errors) > 0 {
		return nil, refusalOf("must be an order", found.Errors)
	}
	var request order.Request
	if err := edge.Unmarshal(u.RawMessage, &request); err != nil {
		return nil, refusalOf("must be an order", []error{&huma.ErrorDetail{Message: err.Error()}})
	}
	return &request, nil
}

// BatchResults are what came of a batch's sales.
type BatchResults struct {
	Results []orderOrProblem `json:"results" doc:"In the order of the request. A problem has a code, and an order has none."`
}

type orderOrProblem struct{ either any }

func (o orderOrProblem) MarshalJSON() ([]byte, error) { return json.Marshal(o.either) }

func (orderOrProblem) Schema(schemas huma.Registry) *huma.Schema {
	return &huma.Schema{OneOf: []*huma.Schema{
		schemas.Schema(reflect.TypeFor[models.Order](), true, ""), schemas.Schema(reflect.TypeFor[Problem](), true, ""),
	}}
}

func showBatch(c *call, results []order.BatchResult) (shown BatchResults, err error) {
	if err := order.RevealBatch(c.Read(), results); err != nil {
		return shown, err
	}
	for _, result := range results {
		if result.Refusal != nil {
			shown.Results = append(shown.Results, orderOrProblem{describe(result.Refusal, c.Language)})
		} else {
			shown.Results = append(shown.Results, orderOrProblem{result.Order})
		}
	}
	return shown, nil
}

// showStoredBatch gives an operation's answer as the route does.
func showStoredBatch(c *call, answer json.RawMessage) (json.RawMessage, error) {
	var results []order.BatchResult
	if json.Unmarshal(answer, &results) != nil {
		return nil, nil //nolint:nilerr // It has none yet.
	}
	shown, err := showBatch(c, results)
	if err != nil {
		return nil, err
	}
	return json.Marshal(shown)
}
