package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// MedusaStore is the Medusa server in which a business's carts live.
type MedusaStore struct {
	BusinessID      uuid.UUID `json:"-" gorm:"primaryKey"`
	URL             string    `json:"url"`
	PublishableKey  string    `json:"publishable_key"`
	SealedSecretKey []byte    `json:"-"`
	UpdatedAt       time.Time `json:"updated_at"`
	ConnectedAt     time.Time `json:"connected_at" doc:"Orders that were placed before this are not recorded."`
	// ListedTo is the time in Medusa up to which Scrip has been told of every order.
	ListedTo *time.Time `json:"-"`
}

// MedusaPromotion is a promotion, or for store credit a credit line, that Scrip asked Medusa to make. It
// is written before the call, so that whatever the call leaves behind can be found.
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
	// Value is the money that a redemption of an amount is worth. It is zero for one at coin prices.
	Value decimal.Decimal
	// LineIDs are the lines that a promotion with a Value is spread over.
	LineIDs []string `gorm:"serializer:json"`
	// Cleared is set once the promotion is gone from Medusa for good.
	Cleared   bool
	CreatedAt time.Time
}
