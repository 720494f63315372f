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

// Reversal ties a transaction to the first one that undid any of it.
type Reversal struct {
	TransactionID uuid.UUID `gorm:"primaryKey"`
	ReversalID    uuid.UUID
}

// ReversalPart is a transaction that undid all or some of another.
type ReversalPart struct {
	ID            uuid.UUID
	TransactionID uuid.UUID
	Amount        decimal.Decimal
	// Excused is the value that it did not take back, because that had expired.
	Excused decimal.Decimal
}
