package v1

import (
	"cmp"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

func cartRoutes(s section) {
	route(s, reads("GET /v1/variant-prices", tenant.ReadPrices, "List variants' coin prices"), listPrices)
	route(s, changes("PUT /v1/variant-prices", tenant.SetPrices, "Set many variants' coin prices together"), putPrices)
	route(s, reads("GET /v1/variant-prices/{id}", tenant.ReadPrices, "Read a variant's coin price"), byName(cart.PriceOf))
	route(s, changes("PUT /v1/variant-prices/{id}", tenant.SetPrices, "Set a variant's coin price"), putPrice)
	route(s, changes("PUT /v1/carts/{id}", tenant.SendCart, "Send a cart"), putCart)
	route(s, reads("GET /v1/carts/{id}", tenant.ReadCustomer, "Read a cart"), byName(cart.Get))
	route(s, changes("POST /v1/carts/{id}/redemption", tenant.Redeem, "Redeem value against a cart").byWorkflow(), redeem)
	route(s, changes("DELETE /v1/carts/{id}/redemption", tenant.Redeem, "Take a redemption back").byWorkflow(), cancelRedemption)
	route(s, creates("POST /v1/carts/{id}/complete", tenant.Sell, "Complete a cart as an order").byWorkflow(), completeCart)
}

func listPrices(c *call, in *struct {
	Prefix string   `query:"prefix" doc:"Only variants whose ID begins with this."`
	IDs    []string `query:"ids" maxItems:"100" doc:"Exactly these variants, in this order, whether or not they have been given a price."`
	store.Paging
},
) (store.Page[models.VariantPrice], error) {
	if len(in.IDs) > 0 {
		prices, err := cart.Prices(c.Read(), in.IDs...)
		page := store.Page[models.VariantPrice]{}
		for _, id := range in.IDs {
			page.Data = append(page.Data, prices[id])
		}
		return page, err
	}
	return cart.ListPrices(c.Read(), in.Prefix, in.Paging)
}

// PricesRequest sets many prices: all of them, or none.
type PricesRequest struct {
	Prices []cart.VariantPriceRequest `json:"prices" minItems:"1" maxItems:"1000"`
}

func putPrices(c *call, in *body[PricesRequest]) (store.Page[models.VariantPrice], error) {
	prices, err := c.SetPrices(in.Body.Prices...)
	return store.Page[models.VariantPrice]{Data: prices}, err
}

func putPrice(c *call, in *byIDWith[cart.PriceRequest]) (models.VariantPrice, error) {
	return c.SetPrice(in.ID, in.Body)
}

func putCart(c *call, in *byIDWith[cart.Contents]) (*cart.Basket, error) {
	basket, release, err := cart.Put(c, c.Scope, c.Backend.Storefronts, in.ID, in.Body)
	if err == nil && release != nil {
		c.Backend.Launcher.Proceed(c, release)
	}
	return basket, err
}

func redeem(c *call, in *byIDWith[cart.RedemptionRequest]) (cart.Basket, error) {
	return c.Redeem(in.ID, in.Body)
}

// Cancellation names the redemption to take back.
type Cancellation struct {
	Asset string `json:"asset,omitempty" doc:"Absent: every redemption."`
}

func cancelRedemption(c *call, in *struct {
	ByID
	Asset string `query:"asset" doc:"For clients that cannot send a body with DELETE."`
	Body  Cancellation
},
) (cart.Basket, error) {
	return c.CancelRedemption(in.ID, cmp.Or(in.Body.Asset, in.Asset))
}

func completeCart(c *call, in *byIDWith[order.Completion]) (models.Order, error) {
	return c.Sell(order.PlanCompletion(c.Read(), in.ID, in.Body))
}
