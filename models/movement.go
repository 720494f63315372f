package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// ActionReward records that a customer was rewarded for doing something to one subject.
type ActionReward struct {
	BusinessID uuid.UUID `gorm:"primaryKey"`
	CustomerID string    `gorm:"primaryKey"`
	Action     string    `gorm:"primaryKey"`
	Subject    string    `gorm:"primaryKey"`
	Amount     decimal.Decimal
	CreatedAt  time.Time
}

// SellerCarry is the fraction of a seller's share that waits for the next sale.
type SellerCarry struct {
	AccountID uuid.UUID `gorm:"primaryKey"`
	Amount    decimal.Decimal
}

// Sale is the seller's side of a purchase. Share is exact, before any rounding.
type Sale struct {
	TransactionID uuid.UUID `gorm:"primaryKey"`
	SellerID      string
	Asset         string
	Share         decimal.Decimal
}

// Reversal ties a transaction to the one that undid it.
type Reversal struct {
	TransactionID uuid.UUID `gorm:"primaryKey"`
	ReversalID    uuid.UUID
}
