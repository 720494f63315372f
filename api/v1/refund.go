package v1

import (
	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

func refundRoutes(s section) {
	route(s, creates("POST /v1/orders/{id}/refunds", tenant.Sell, "Refund an order, in part or in full").byWorkflow().upToALimit(), refund)
	route(s, reads("POST /v1/orders/{id}/refunds/preview", tenant.Sell, "Preview a refund, moving nothing"), previewRefund)
	route(s, reads("GET /v1/orders/{id}/refunds", tenant.ReadCustomer, "List an order's refunds"), listRefunds)
	route(s, changes("POST /v1/orders/{id}/void", tenant.Sell, "Void an order").byWorkflow().upToALimit(), void)
}

func refund(c *call, in *byIDWith[order.RefundRequest]) (order.Refunded, error) {
	return c.Refund(order.PlanRefund(c.Read(), in.ID, in.Body))
}

func previewRefund(c *call, in *byIDWith[order.RefundRequest]) (*order.Refunded, error) {
	return order.PreviewRefund(c, c.Scope, in.ID, in.Body)
}

func listRefunds(c *call, in *struct {
	ByID
	store.Paging
},
) (store.Page[models.Refund], error) {
	return order.Refunds(c.Read(), in.ID, in.Paging)
}

// Voided is an order, and what voiding it gave back.
type Voided struct {
	models.Order
	RefundID    uuid.UUID       `json:"refund_id"`
	Money       decimal.Decimal `json:"money" doc:"What the shop must pay back."`
	StoreCredit decimal.Decimal `json:"store_credit"`
	Returned    models.Amounts  `json:"returned"`
	Reversed    models.Amounts  `json:"reversed"`

	MoneyByMethod models.Amounts     `json:"money_by_method,omitzero" doc:"The money to pay back to each method of payment."`
	Expired       models.Amounts     `json:"expired,omitzero"`
	Debt          models.Amounts     `json:"debt,omitzero"`
	BadgesLost    []models.LostBadge `json:"badges_lost,omitempty"`

	GiftCards          []models.CardAmount `json:"gift_cards,omitempty" doc:"What went back to the gift cards that paid. It is not in money."`
	GiftCardsTakenBack []models.CardAmount `json:"gift_cards_taken_back,omitempty"`
	ReferralReversed   models.Amounts      `json:"referral_reversed,omitzero"`
}

func void(c *call, in *byIDWith[order.VoidRequest]) (*Voided, error) {
	done, err := c.Refund(order.PlanVoid(c.Read(), in.ID, in.Body))
	if err != nil {
		return nil, err
	}
	return &Voided{
		Order: *done.Order, RefundID: done.ID, Money: done.Money, StoreCredit: done.StoreCredit, Returned: done.Returned, Reversed: done.Reversed,
		MoneyByMethod: done.MoneyByMethod, Expired: done.Expired, Debt: done.Debt, BadgesLost: done.BadgesLost,
		GiftCards: done.GiftCards, GiftCardsTakenBack: done.GiftCardsTakenBack, ReferralReversed: done.ReferralReversed,
	}, nil
}
