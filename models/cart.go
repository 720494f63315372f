package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// How a variant can be paid for.
const (
	PayCurrency = "currency"
	PayPoints   = "points"
	PayBoth     = "both"
)

// VariantPrice is a variant's price in coins. A variant with no row is sold for money only.
type VariantPrice struct {
	BusinessID  uuid.UUID        `json:"-" gorm:"primaryKey"`
	VariantID   string           `json:"variant_id" gorm:"primaryKey"`
	PaymentType string           `json:"payment_type" enum:"currency,points,both"`
	PointPrice  *decimal.Decimal `json:"point_price"`
	UpdatedAt   time.Time        `json:"-"`
}

// Cart is a basket as the storefront's server last sent it.
type Cart struct {
	BusinessID uuid.UUID       `json:"-" gorm:"primaryKey"`
	ID         string          `json:"id" gorm:"primaryKey"`
	CustomerID string          `json:"customer_id" gorm:"default:null"`
	Currency   string          `json:"currency"`
	Items      []CartItem      `json:"items" gorm:"serializer:json"`
	Discount   decimal.Decimal `json:"discount" doc:"The storefront's own discount."`
	Tax        decimal.Decimal `json:"tax"`
	Shipping   decimal.Decimal `json:"shipping"`
	// Metadata is written for storefronts to read. Scrip decides nothing by it.
	Metadata map[string]string `json:"metadata" gorm:"serializer:json"`
	// GiftCards are those that are to pay, in order.
	GiftCards []CardUse `json:"-" gorm:"serializer:json"`
	// LockedBy is the operation that is changing the cart.
	LockedBy *uuid.UUID `json:"-"`
	InMedusa bool       `json:"in_medusa,omitempty" doc:"The cart lives in Medusa, and this is Scrip's latest copy."`
	// Storefront is half of the cart's Home.
	Storefront string `json:"-"`
	// CheckoutID names the latest check that a copied cart passed, unless its storefront has since said that it made no order.
	CheckoutID *uuid.UUID `json:"-"`
	// SyncAt is when the janitor next asks the storefront about the cart.
	SyncAt    *time.Time `json:"-"`
	OrderID   *string    `json:"order_id"`
	CreatedAt time.Time  `json:"created_at"`
	UpdatedAt time.Time  `json:"updated_at"`
}

// CartItem is one line of a cart.
type CartItem struct {
	VariantID     string           `json:"variant_id"`
	Quantity      int64            `json:"quantity"`
	UnitPrice     decimal.Decimal  `json:"unit_price"`
	ID            string           `json:"id,omitempty" doc:"The line's ID in the order. By default its position, from 1."`
	Name          string           `json:"name,omitempty"`
	Categories    []string         `json:"categories,omitempty"`
	Discount      decimal.Decimal  `json:"discount,omitzero" doc:"Off the whole line."`
	Tax           decimal.Decimal  `json:"tax,omitzero" doc:"On the whole line, on top of its price."`
	PayWith       string           `json:"pay_with,omitempty" doc:"The asset that is to pay the variant's coin price."`
	GiftCard      *CardLine        `json:"gift_card,omitempty"`
	TaxIncluded   bool             `json:"tax_included,omitempty" doc:"In a copied cart: the unit price and the discount include the tax."`
	NoDiscount    bool             `json:"no_discount,omitempty" doc:"In a copied cart: its storefront lets no promotion discount the line."`
	LineID        string           `json:"line_id,omitempty" doc:"Medusa's ID for the line."`
	OriginalTotal *decimal.Decimal `json:"original_total,omitempty" doc:"Medusa's total for the line, with tax and before discounts."`
}

// Statuses of a redemption. A releasing one has ended, but its promotion is not yet cleared away.
const (
	RedemptionPending   = "pending"
	RedemptionActive    = "active"
	RedemptionReleasing = "releasing"
	RedemptionReleased  = "released"
	RedemptionCaptured  = "captured"
)

// Redemption sets some of a customer's value against a cart.
type Redemption struct {
	ID         uuid.UUID       `json:"id"`
	BusinessID uuid.UUID       `json:"-"`
	CartID     string          `json:"-"`
	CustomerID string          `json:"-"`
	Asset      string          `json:"asset"`
	Amount     decimal.Decimal `json:"amount"`
	Value      decimal.Decimal `json:"value" doc:"The money that it covers."`
	VariantIDs []string        `json:"variant_ids" gorm:"serializer:json" doc:"The lines paid for at their coin prices."`
	// IsPayment marks store credit, which lowers what is due. Anything else is a promotion, which lowers the total.
	IsPayment bool       `json:"-"`
	HoldID    *uuid.UUID `json:"-"`
	Status    string     `json:"-"`
	// Kept marks a redemption that cannot end, even by timing out, until its storefront says whether it paid for an order.
	Kept      bool      `json:"-"`
	Reason    string    `json:"reason,omitempty" enum:"cancelled,cart_changed,timed_out,replaced" doc:"Why it was released."`
	ExpiresAt time.Time `json:"expires_at"`
	CreatedAt time.Time `json:"-"`
}

// Promotion is the single-use discount that a redemption puts on its cart.
type Promotion struct {
	ID         uuid.UUID       `json:"id"`
	BusinessID uuid.UUID       `json:"-"`
	Code       string          `json:"code"`
	Value      decimal.Decimal `json:"value"`
	// CartID is set while the promotion is applied.
	CartID    *string   `json:"-"`
	CreatedAt time.Time `json:"-"`
}
