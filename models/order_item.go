package models

import "github.com/shopspring/decimal"

// ReceiptItem is one line of an order, as a receipt lists it.
type ReceiptItem struct {
	ID        string          `json:"id"`
	VariantID string          `json:"variant_id"`
	Name      string          `json:"name,omitempty"`
	Quantity  int64           `json:"quantity"`
	UnitPrice decimal.Decimal `json:"unit_price"`
	Discount  decimal.Decimal `json:"discount" doc:"With the line's part of a cart's discount."`
	Tax       decimal.Decimal `json:"tax" doc:"The line's own, or its part of the order's."`
	Total     decimal.Decimal `json:"total" doc:"After the discount, with tax."`
	PayWith   string          `json:"pay_with,omitempty" doc:"The asset that paid the variant's coin price."`
	Coins     decimal.Decimal `json:"coins,omitzero" doc:"How much of it the whole line cost."`

	TaxIncluded bool `json:"tax_included,omitempty" doc:"The unit price and the discount include the tax, as a storefront's may."`
}

// OrderItem is one line of an order. Its last three fields are not stored with it, but read from
// the order's Shares and Returns.
type OrderItem struct {
	ReceiptItem
	Categories []string  `json:"categories,omitempty"`
	GiftCard   *CardLine `json:"gift_card,omitempty"`
	NoDiscount bool      `json:"no_discount,omitempty" doc:"Its storefront lets no promotion discount the line."`
	Redeemed   Amounts   `json:"redeemed,omitempty" doc:"The line's share of each redemption."`
	Earned     Amounts   `json:"earned,omitempty" doc:"The line's share of each earning."`
	Returned   int64     `json:"returned" doc:"How many have come back in refunds by line."`
}

// Columns have a figure for each of an order's lines, by asset. The last is for its surcharges, and
// an order with no items has one line before that.
type Columns map[string][]decimal.Decimal

// LineShares divide an order's redemptions and earnings among its lines.
type LineShares struct {
	Redeemed Columns `json:"redeemed"`
	// Worth is the money that each share in Redeemed paid.
	Worth  Columns `json:"worth"`
	Earned Columns `json:"earned"`
}

// ReturnRun sums up refunds of one form that followed each other: by amount, or else by line.
type ReturnRun struct {
	// Refunded is the order's running total after them.
	Refunded decimal.Decimal `json:"refunded"`
	// Lines is what came back by line, by position from 0: units of an item, or money of the surcharges.
	Lines map[int]decimal.Decimal `json:"lines,omitempty"`
	// Claim marks, in place of refunds, the moment that an order earned on what they had left: a guest's when it was claimed, or one that was paid late.
	Claim bool `json:"claim,omitempty"`
	// Level is, in place of refunds, where they left an order that follows its storefront's.
	Level *Level `json:"level,omitempty"`
}

// Level is what is left of each line, and of its shares.
type Level struct {
	Value []decimal.Decimal `json:"value"`
	LineShares
}
