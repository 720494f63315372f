package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Statuses and destinations of a refund.
const (
	RefundReserved  = "reserved"
	RefundCompleted = "completed"

	ToOriginal    = "original"
	ToStoreCredit = "store_credit"
)

// Refund undoes a share of an order.
type Refund struct {
	ID                 uuid.UUID       `json:"id"`
	BusinessID         uuid.UUID       `json:"-"`
	OrderID            string          `json:"order_id"`
	Status             string          `json:"-"`
	Amount             decimal.Decimal `json:"amount" doc:"The share of the order's total."`
	Destination        string          `json:"to" enum:"original,store_credit"`
	Money              decimal.Decimal `json:"money" doc:"What the shop must pay back."`
	StoreCredit        decimal.Decimal `json:"store_credit" doc:"What was issued as store credit in place of money."`
	Returned           Amounts         `json:"returned" gorm:"serializer:json" doc:"Redeemed value given back, by asset."`
	Expired            Amounts         `json:"expired" gorm:"serializer:json" doc:"The part of returned that expired at once, because its lots had."`
	Reversed           Amounts         `json:"reversed" gorm:"serializer:json" doc:"Earnings taken back, by asset. Negative if a return in a storefront shows that the refund of its money took too much."`
	Items              []RefundItem    `json:"items,omitempty" gorm:"serializer:json" doc:"The lines that came back, in a refund by line."`
	Surcharges         decimal.Decimal `json:"surcharges,omitzero" doc:"The part of amount that is surcharges, in a refund by line."`
	MoneyByMethod      Amounts         `json:"money_by_method,omitzero" gorm:"serializer:json" doc:"The money to pay back to each method of payment."`
	Debt               Amounts         `json:"debt,omitzero" gorm:"serializer:json" doc:"The part of what was taken back that had been spent, and is now owed."`
	BadgesLost         []LostBadge     `json:"badges_lost,omitempty" gorm:"serializer:json" doc:"The milestones that the customer no longer reaches."`
	GiftCards          []CardAmount    `json:"gift_cards,omitempty" gorm:"serializer:json" doc:"What went back to the gift cards that paid. It is not in money."`
	GiftCardsTakenBack []CardAmount    `json:"gift_cards_taken_back,omitempty" gorm:"serializer:json" doc:"What came off the gift cards that the order sold."`
	ReferralReversed   Amounts         `json:"referral_reversed,omitzero" gorm:"serializer:json" doc:"Set if the order no longer earns a referral's rewards: what was taken back of the friend's."`

	Reason    string    `json:"reason" doc:"A note for staff. It is empty for a customer's token."`
	Message   string    `json:"message,omitempty" doc:"Words for the customer, who sees them in their wallet."`
	Actor     string    `json:"actor"`
	CreatedAt time.Time `json:"created_at"`
}

// RefundItem is some units of a line that came back.
type RefundItem struct {
	ID        string          `json:"id"`
	VariantID string          `json:"variant_id"`
	Name      string          `json:"name,omitempty"`
	Quantity  int64           `json:"quantity"`
	Amount    decimal.Decimal `json:"amount" doc:"Their share of the order's total."`
}

// LostBadge is a badge that a refund took away, with its bonus.
type LostBadge struct {
	Name     string  `json:"name"`
	Reversed Amounts `json:"reversed" doc:"What was taken back of its bonus."`
}
