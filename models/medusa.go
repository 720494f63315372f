package models

import (
	"time"

	"github.com/google/uuid"
)

// MedusaStore is the Medusa server in which a business's carts live.
type MedusaStore struct {
	BusinessID      uuid.UUID `json:"-" gorm:"primaryKey"`
	URL             string    `json:"url"`
	PublishableKey  string    `json:"publishable_key"`
	SealedSecretKey []byte    `json:"-"`
	UpdatedAt       time.Time `json:"updated_at"`
}

// MedusaPromotion is a promotion that Scrip asked Medusa to make. It is written before the call, so
// that whatever the call leaves behind can be found.
type MedusaPromotion struct {
	ID         uuid.UUID
	BusinessID uuid.UUID
	CartID     string
	CustomerID string
	Code       string
	// MedusaID is empty until Medusa has answered, and for lines that cost no money, which need no promotion.
	MedusaID string
	// Items are all of the cart's lines when it was redeemed.
	Items []CartItem `gorm:"serializer:json"`
	// PointPrices are those of the variants that the coins paid for.
	PointPrices Amounts `gorm:"serializer:json"`
	// Cleared is set once the promotion is gone from Medusa for good.
	Cleared   bool
	CreatedAt time.Time
}
