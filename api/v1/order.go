package v1

import (
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

func orderRoutes(s section) {
	route(s, reads("POST /v1/quotes", tenant.Redeem, "Quote an order, moving nothing"), quote)
	route(s, creates("POST /v1/orders", tenant.Sell, "Sell, with any mix of points, store credit, gift cards and money").byWorkflow(), sell)
	route(s, reads("GET /v1/orders", tenant.ReadCustomer, "List orders"), list(order.List))
	route(s, reads("GET /v1/orders/{id}", tenant.ReadCustomer, "Read an order"), byName(order.Get))
	route(s, changes("POST /v1/orders/{id}/payments", tenant.Sell, "Settle an unpaid order"), settle)
	route(s, changes("POST /v1/orders/{id}/claim", tenant.Sell, "Attach a guest's order to a customer"), claim)
	batchRoutes(s)
	refundRoutes(s)
}

func quote(c *call, in *body[order.QuoteRequest]) (*order.Quote, error) {
	return order.GetQuote(c.Read(), in.Body.Terms, c.Language)
}

func sell(c *call, in *body[order.Request]) (models.Order, error) {
	sold, err := c.Sell(order.PlanSale(c.Read(), in.Body))
	c.accepted(sold.Status == models.OrderAwaitingApproval)
	return sold, err
}

func settle(c *call, in *byIDWith[order.Settlement]) (*models.Order, error) {
	settled, err := order.Settle(c, c.Scope, in.ID, in.Body)
	if err == nil {
		err = giftcard.Reveal(c.Read(), settled)
	}
	return settled, err
}

func claim(c *call, in *byIDWith[order.ClaimRequest]) (*models.Order, error) {
	return order.Claim(c, c.Scope, in.ID, in.Body)
}
