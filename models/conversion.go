package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Conversion turns one asset into another at a fixed rate.
type Conversion struct {
	ID             uuid.UUID       `json:"id"`
	BusinessID     uuid.UUID       `json:"-"`
	CustomerID     string          `json:"customer_id"`
	FromAsset      string          `json:"from"`
	ToAsset        string          `json:"to"`
	Debited        decimal.Decimal `json:"debited"`
	Credited       decimal.Decimal `json:"credited"`
	Rate           decimal.Decimal `json:"rate"`
	TransactionID  *uuid.UUID      `json:"transaction_id"`
	ProgramVersion int             `json:"program_version"`
	CreatedAt      time.Time       `json:"created_at"`
}
