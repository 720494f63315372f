package v1

import (
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

func giftCardRoutes(s section) {
	route(s, creates("POST /v1/gift-cards", tenant.ManageCards, "Issue a gift card that nobody pays for"), write(giftcard.Issue))
	route(s, reads("POST /v1/gift-cards/lookup", tenant.LookUpCard, "Read a gift card by its code"), lookUpCard)
	route(s, reads("GET /v1/gift-cards", tenant.ManageCards, "List gift cards"), list(giftcard.List))
	route(s, reads("GET /v1/gift-cards/{id}", tenant.ManageCards, "Read a gift card"), byUUID(giftcard.Get))
	route(s, reads("GET /v1/gift-cards/{id}/transactions", tenant.ManageCards, "List a gift card's transactions"), listCardTransactions)
	route(s, changes("PUT /v1/gift-cards/{id}", tenant.FreezeCard, "Freeze or unfreeze a gift card"), writeTo(giftcard.Freeze))
	route(s, changes("POST /v1/gift-cards/{id}/reload", tenant.ManageCards, "Add value that nobody pays for"), writeTo(giftcard.Reload))
	route(s, changes("POST /v1/gift-cards/{id}/replace", tenant.ManageCards, "Give a lost card a new code"), writeTo(giftcard.Replace))
	route(s, changes("POST /v1/gift-cards/{id}/mail", tenant.ManageCards, "Send a gift card by mail"), writeTo(giftcard.Send))
	route(s, creates("POST /v1/customers/{id}/gift-cards", tenant.Redeem, "Move a gift card into a customer's store credit"), moveCard)
}

func lookUpCard(c *call, in *body[giftcard.CodeRequest]) (*giftcard.Card, error) {
	return giftcard.Lookup(c.Read(), in.Body)
}

func listCardTransactions(c *call, in *struct {
	ByID
	store.Paging
},
) (store.Page[ledger.Line], error) {
	return giftcard.History(c.Read(), in.uuid(), in.Paging)
}

func moveCard(c *call, in *byIDWith[giftcard.MoveRequest]) (*giftcard.CardMove, error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return nil, err
	}
	return giftcard.Move(c, c.Scope, id, in.Body)
}
