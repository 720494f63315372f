package v1

import (
	"github.com/danielgtaylor/huma/v2"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/erasure"
)

func erasureRoutes(s section) {
	route(s, changes("DELETE /v1/customers/{id}", tenant.Erase, "Erase a customer's personal data, for good"), eraseCustomer)
	route(s, reads("GET /v1/customers/{id}/export", tenant.Export, "Download all that is held about a customer"), exportPerson)
	s.api.OpenAPI().Paths["/v1/customers/{id}/export"].Get.Responses["200"] = &huma.Response{
		Description: "The customer, and a list of each kind of record, streamed. If the export fails midway, the connection is broken.",
		Content:     map[string]*huma.MediaType{"application/json": {Schema: &huma.Schema{Type: huma.TypeObject}}},
	}
}

func eraseCustomer(c *call, in *struct {
	ByID
	erasure.Request
},
) (*erasure.Erased, error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return nil, err
	}
	return erasure.Erase(c, c.Scope, id, in.Request)
}

func exportPerson(c *call, in *ByID) (func(huma.Context), error) {
	id, err := c.Customer(in.ID)
	return func(huma.Context) {
		if err := c.ExportPerson(id); err != nil {
			Fail(c.Gin, err)
		}
	}, err
}
