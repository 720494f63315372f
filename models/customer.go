package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Customer is someone who holds value, named by the business's own ID.
type Customer struct {
	BusinessID uuid.UUID `json:"-" gorm:"primaryKey"`
	ID         string    `json:"id" gorm:"primaryKey"`
	Name       string    `json:"name"`
	Phone      *string   `json:"phone" doc:"In E.164 form."`
	Email      *string   `json:"email" doc:"In lower case."`
	MemberCode string    `json:"member_code" doc:"What a till scans."`
	Role       string    `json:"role" enum:"reader,creator,both"`
	// FixedTier is a tier set by hand, which spending does not change.
	FixedTier string    `json:"-"`
	Verified  bool      `json:"verified"`
	CreatedAt time.Time `json:"created_at"`
}

// Badge records that a customer reached a milestone.
type Badge struct {
	BusinessID uuid.UUID `json:"-" gorm:"primaryKey"`
	CustomerID string    `json:"-" gorm:"primaryKey"`
	Name       string    `json:"name" gorm:"primaryKey"`
	AwardedAt  time.Time `json:"awarded_at"`
}

// Notification tells a customer of something. Its text is made when it is read, in the reader's language.
type Notification struct {
	ID         uuid.UUID        `json:"id"`
	BusinessID uuid.UUID        `json:"-"`
	CustomerID string           `json:"-"`
	Type       string           `json:"type" enum:"earned,refunded,taken_back,expiring,badge,withdrawal_paid,withdrawal_returned"`
	Message    string           `json:"message" gorm:"-"`
	Asset      string           `json:"asset"`
	Amount     decimal.Decimal  `json:"amount"`
	Balance    *decimal.Decimal `json:"balance"`
	Reference  string           `json:"reference"`
	ExpiresAt  *time.Time       `json:"expires_at"`
	CreatedAt  time.Time        `json:"created_at"`
	ReadAt     *time.Time       `json:"read_at"`
}
