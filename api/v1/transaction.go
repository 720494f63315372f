package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/internal/value/movement"
)

func transactionRoutes(s section) {
	route(s, creates("POST /v1/grants", tenant.Credit, "Grant value, top it up, or issue store credit").upToALimit(), grant)
	route(s, creates("POST /v1/grants/bulk", tenant.Credit, "Grant to many customers for an event"), write(movement.GrantToMany))
	route(s, reads("POST /v1/grants/bulk/preview", tenant.Credit, "Say what a grant to many customers would do"), previewBulkGrant)
	route(s, creates("POST /v1/actions", tenant.Credit, "Reward an action"), write(movement.Reward))
	route(s, creates("POST /v1/spends", tenant.Spend, "Spend value, crediting any seller"), write(movement.Spend))
	route(s, creates("POST /v1/transfers", tenant.Spend, "Transfer value to another customer"), write(movement.Transfer))
	route(s, creates("POST /v1/adjustments", tenant.AskAdjustment, "Adjust a balance, or ask a manager to").byWorkflow(), adjust)
	route(s, reads("GET /v1/transactions", tenant.Audit, "List every customer's transactions"), listTransactions)
	route(s, reads("GET /v1/transactions/{id}", tenant.ReadCustomer, "Read a transaction"), byUUID(ledger.Find))
	route(s, creates("POST /v1/transactions/{id}/reversal", tenant.Credit, "Reverse a grant, top-up or spend, or a part of one"), writeTo(movement.Reverse))
}

func grant(c *call, in *body[movement.GrantRequest]) (*movement.Result, error) {
	return c.Grant(in.Body)
}

func previewBulkGrant(c *call, in *body[movement.BulkRequest]) (*movement.BulkPreview, error) {
	return movement.PreviewGrantToMany(c.Read(), in.Body)
}

func adjust(c *call, in *body[adjustment.Request]) (adjustment.Adjusted, error) {
	adjusted, err := c.Adjust(in.Body)
	c.accepted(adjusted.Status == adjustment.AwaitingApproval)
	return adjusted, err
}

func listTransactions(c *call, in *struct {
	CustomerID string `query:"customer_id"`
	ledger.Filter
	store.Paging
},
) (page store.Page[ledger.Line], err error) {
	id, err := c.Scope.Actor.CustomerFilter(in.CustomerID)
	if err != nil {
		return page, err
	}
	return ledger.History(c.Read(), id, in.Filter, in.Paging)
}
