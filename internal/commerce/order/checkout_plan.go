package order

import (
	"cmp"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/models"
)

// Request is a sale with the caller's own ID for it.
type Request struct {
	ID string `json:"id" doc:"Your ID for the order. Sending it again returns the first answer."`
	Terms
}

// Completion turns a cart into an order.
type Completion struct {
	OrderID   string         `json:"order_id,omitempty" doc:"Your ID for the order. By default Scrip makes one."`
	Payments  []Tender       `json:"payments,omitempty" maxItems:"20" doc:"The money that pays what is due."`
	GiftCards []giftcard.Use `json:"gift_cards,omitempty" maxItems:"20" doc:"In place of any that the cart has."`

	Metadata map[string]string `json:"metadata,omitempty" maxProperties:"20" doc:"For the order. Scrip only keeps it."`
}

// checkout is the request of a Checkout operation. With a cart, the bill and redemptions are the cart's.
type checkout struct {
	Request
	CartID string `json:"cart_id,omitempty"`
	// Storefront and PlacedAt are set if a remote storefront has made an order of the cart.
	Storefront string     `json:"storefront,omitempty"`
	PlacedAt   *time.Time `json:"placed_at,omitempty"`
}

// PlanSale checks what can be checked of a till's sale before its workflow starts.
func PlanSale(r tenant.Reader, request Request) (plan operation.Plan[models.Order], err error) {
	if err := request.conceal(r); err != nil {
		return plan, err
	}
	return planSale(r.Scope, request)
}

// planSale is PlanSale for a request that has been concealed.
func planSale(scope *tenant.Scope, request Request) (plan operation.Plan[models.Order], err error) {
	s, err := request.check(scope)
	if err := check.All(check.ID("id", request.ID), err); err != nil {
		return plan, err
	}
	request.CustomerID = s.CustomerID
	return operation.Plan[models.Order]{
		Kind: operation.Checkout, CustomerID: s.CustomerID, Reference: request.ID,
		Request: checkout{Request: request}, Natural: once.Name("order", request.ID),
		Newer: s.Items != nil || request.Guest || s.OccurredAt != nil || len(s.Metadata) > 0 || len(request.GiftCards) > 0,
	}, nil
}

// PlanCompletion checks what can be checked of a cart's checkout before its workflow starts.
func PlanCompletion(r tenant.Reader, cartID string, completion Completion) (plan operation.Plan[models.Order], err error) {
	_, err = checkTenders(r.Program, completion.Payments)
	if err := check.All(check.OptionalID("order_id", completion.OrderID), checkMetadata(completion.Metadata), err); err != nil {
		return plan, err
	}
	terms := Terms{Payments: completion.Payments, GiftCards: completion.GiftCards, Metadata: completion.Metadata}
	if err := terms.conceal(r); err != nil {
		return plan, err
	}
	owner, err := cart.OwnerOf(r, cartID)
	id := cmp.Or(completion.OrderID, "order_"+strings.ReplaceAll(models.DeriveID(r.BusinessID, "cart "+cartID).String(), "-", ""))
	return operation.Plan[models.Order]{
		Kind: operation.Checkout, CustomerID: owner, Reference: cartID, Natural: once.Name("cart", cartID),
		Request: checkout{CartID: cartID, Request: Request{ID: id, Terms: terms}}, Newer: len(terms.Metadata) > 0 || len(terms.GiftCards) > 0,
	}, err
}
