package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/value/merge"
)

func mergeRoutes(s section) {
	route(s, changes("POST /v1/customers/{id}/merge", tenant.Merge, "Merge a duplicate into a customer, or preview that"), mergeCustomers)
}

func mergeCustomers(c *call, in *struct {
	ByID
	DryRun bool `query:"dry_run" doc:"The same as preview in the body."`
	Body   merge.Request
},
) (*merge.Merged, error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return nil, err
	}
	in.Body.Preview = in.Body.Preview || in.DryRun
	return merge.Merge(c, c.Scope, id, in.Body)
}
