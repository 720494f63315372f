package v1

import (
	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/conversion"
	"github.com/scrip-ledger/scrip/models"
)

func conversionRoutes(s section) {
	route(s, creates("POST /v1/conversions", tenant.Spend, "Convert one asset to another").byWorkflow(), convert)
	route(s, reads("GET /v1/conversions", tenant.Spend, "List conversions"), listConversions)
	route(s, reads("GET /v1/conversions/{id}", tenant.Spend, "Read a conversion"), byUUID(conversion.Get))
}

func convert(c *call, in *body[conversion.Request]) (models.Conversion, error) {
	plan, err := conversion.Plan(c.Scope, in.Body)
	return edge.Run(c.Call, plan, err)
}

func listConversions(c *call, in *struct {
	CustomerID string `query:"customer_id"`
	store.Paging
},
) (store.Page[models.Conversion], error) {
	return conversion.List(c.Read(), in.CustomerID, in.Paging)
}
