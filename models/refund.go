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
	ID          uuid.UUID       `json:"id"`
	BusinessID  uuid.UUID       `json:"-"`
	OrderID     string          `json:"order_id"`
	Status      string          `json:"-"`
	Amount      decimal.Decimal `json:"amount" doc:"The share of the order's total."`
	Destination string          `json:"to" enum:"original,store_credit"`
	Money       decimal.Decimal `json:"money" doc:"What the shop must pay back."`
	StoreCredit decimal.Decimal `json:"store_credit" doc:"What was issued as store credit in place of money."`
	Returned    Amounts         `json:"returned" gorm:"serializer:json" doc:"Redeemed value given back, by asset."`
	Expired     Amounts         `json:"expired" gorm:"serializer:json" doc:"The part of returned that expired at once, because its lots had. A preview leaves it empty."`
	Reversed    Amounts         `json:"reversed" gorm:"serializer:json" doc:"Earnings taken back, by asset."`
	Reason      string          `json:"reason"`
	Actor       string          `json:"actor"`
	CreatedAt   time.Time       `json:"created_at"`
}
