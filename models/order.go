package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Statuses of an order. It is pending only while its checkout runs.
const (
	OrderPending           = "pending"
	OrderAwaitingApproval  = "awaiting_approval"
	OrderRejected          = "rejected"
	OrderUnpaid            = "unpaid"
	OrderPaid              = "paid"
	OrderPartiallyRefunded = "partially_refunded"
	OrderRefunded          = "refunded"
	OrderVoided            = "voided"
)

// Order is a sale, from a cart or a till.
type Order struct {
	BusinessID  uuid.UUID `json:"-" gorm:"primaryKey"`
	ID          string    `json:"id" gorm:"primaryKey"`
	OperationID uuid.UUID `json:"-"`
	CustomerID  string    `json:"customer_id" gorm:"default:null" doc:"Empty for a guest's sale that nobody has claimed."`
	Guest       bool      `json:"guest,omitempty" gorm:"-" doc:"The order has no customer, and may be claimed."`
	CartID      string    `json:"cart_id,omitempty"`
	Storefront  string    `json:"storefront,omitempty" doc:"Where the order was placed and is paid, such as Medusa, if Scrip follows it there line by line."`
	// Revision counts the changes that Scrip has made in following the storefront.
	Revision   int             `json:"-"`
	BranchID   string          `json:"branch_id,omitempty"`
	Status     string          `json:"status" enum:"pending,awaiting_approval,rejected,unpaid,paid,partially_refunded,refunded,voided"`
	Currency   string          `json:"currency"`
	Total      decimal.Decimal `json:"total" doc:"With tax and surcharges, before redemptions."`
	Tax        decimal.Decimal `json:"tax"`
	Surcharges decimal.Decimal `json:"surcharges"`
	Change     decimal.Decimal `json:"change"`
	Refunded   decimal.Decimal `json:"refunded" doc:"How much of the total has been refunded."`
	// MoneyRefunded is the part of Refunded that was paid back as money or issued as store credit.
	MoneyRefunded   decimal.Decimal  `json:"money_refunded"`
	Waived          decimal.Decimal  `json:"waived,omitzero" doc:"The part of refunded that came off before the order was paid, so that nobody paid it."`
	PayLater        bool             `json:"pay_later"`
	ApprovalID      *uuid.UUID       `json:"approval_id,omitempty"`
	Items           []OrderItem      `json:"items,omitempty" gorm:"serializer:json"`
	IssuedGiftCards []IssuedGiftCard `json:"issued_gift_cards,omitempty" gorm:"serializer:json" doc:"The gift cards that its lines sell or reload."`
	// GiftCardsLeft is what refunds have left of the lines that sell those.
	GiftCardsLeft decimal.Decimal `json:"-"`
	// Shares is set when an order with lines is paid. One with none gets it when its surcharges are first refunded apart.
	Shares *LineShares `json:"-" gorm:"serializer:json"`
	// Returns is nil for as long as the order has been refunded only by amount.
	Returns        []ReturnRun       `json:"-" gorm:"serializer:json"`
	Metadata       map[string]string `json:"metadata,omitempty" gorm:"serializer:json"`
	Payments       []Payment         `json:"payments" gorm:"-"`
	Earnings       []Earning         `json:"earnings" gorm:"-"`
	Receipt        *Receipt          `json:"receipt,omitempty" gorm:"serializer:json"`
	Actor          string            `json:"actor"`
	ProgramVersion int               `json:"program_version"`
	CreatedAt      time.Time         `json:"created_at"`
	PaidAt         *time.Time        `json:"paid_at"`
	OccurredAt     *time.Time        `json:"occurred_at,omitempty" doc:"When the sale was made, if it was sent later."`
	ClaimedAt      *time.Time        `json:"claimed_at,omitempty"`
	Imported       bool              `json:"imported,omitempty" doc:"It was made elsewhere, and earns nothing here."`
}

// Spend is what the customer has kept of an order. Gift cards are not in it, since they count when they buy goods.
func (o *Order) Spend() decimal.Decimal { return o.Total.Sub(o.Refunded).Sub(o.GiftCardsLeft) }

// OrderSpend is SQL for an order's Spend.
const OrderSpend = `(total - refunded - gift_cards_left)`

// OrderHasGoods is SQL that is false of an order which only sold gift cards.
const OrderHasGoods = `(issued_gift_cards IS NULL OR total > (SELECT sum(amount) FROM jsonb_to_recordset(issued_gift_cards) AS sold (amount numeric)))`

// SoldAt is when the sale was made.
func (o *Order) SoldAt() time.Time {
	if o.OccurredAt != nil {
		return *o.OccurredAt
	}
	return o.CreatedAt
}

// Methods of payment. Those of redemptions are the kinds of asset.
const (
	MethodCash     = "cash"
	MethodOther    = "other"
	MethodGiftCard = "gift_card"
)

// Payment is one tender of an order: money, a gift card, or a redemption of one asset.
type Payment struct {
	ID         uuid.UUID       `json:"id"`
	BusinessID uuid.UUID       `json:"-"`
	OrderID    string          `json:"-"`
	Method     string          `json:"method" enum:"cash,card,qris,transfer,other,points,store_credit,gift_card"`
	Asset      string          `json:"asset,omitempty"`
	Amount     decimal.Decimal `json:"amount" doc:"What was handed over, in money or in the asset."`
	Value      decimal.Decimal `json:"value" doc:"The money that it paid, after change."`
	Returned   decimal.Decimal `json:"returned" doc:"How much refunds have returned of a redemption, or to a gift card."`
	HoldID     *uuid.UUID      `json:"-"`

	GiftCardID     *uuid.UUID `json:"gift_card_id,omitempty"`
	GiftCardHint   string     `json:"gift_card_hint,omitempty" doc:"The last characters of the card's code."`
	GiftCardCodeID *uuid.UUID `json:"-"`
}

// Earning is what an order earned in one asset.
type Earning struct {
	BusinessID uuid.UUID       `json:"-" gorm:"primaryKey"`
	OrderID    string          `json:"-" gorm:"primaryKey"`
	Asset      string          `json:"asset" gorm:"primaryKey"`
	Amount     decimal.Decimal `json:"amount"`
	Reversed   decimal.Decimal `json:"reversed" doc:"How much of it refunds have cancelled."`
	// Excused is the part of Reversed that had already expired, and so was not taken again.
	Excused decimal.Decimal `json:"-"`
	LotID   uuid.UUID       `json:"-"`
	// Added is the part of Amount that lines added later earned.
	Added decimal.Decimal `json:"-"`
	// LaterLots are those that were made after LotID's, for added lines and for earnings that were restored.
	LaterLots []EarnedLot `json:"-" gorm:"serializer:json"`
}

// EarnedLot is one of an earning's later lots.
type EarnedLot struct {
	Lot uuid.UUID `json:"lot"`
	// Left is the part of it that no refund has cancelled. Excused is as an Earning's.
	Left    decimal.Decimal `json:"left"`
	Excused decimal.Decimal `json:"excused"`
}

// Receipt is what a till prints. The points figures are those of the order's main asset: the
// points that it redeemed or earned. Redeemed, Earned and Balances give every asset.
type Receipt struct {
	OriginalTotal   decimal.Decimal `json:"original_total"`
	PointsUsed      decimal.Decimal `json:"points_used"`
	PointsValue     decimal.Decimal `json:"points_value"`
	StoreCreditUsed decimal.Decimal `json:"store_credit_used"`
	AmountDue       decimal.Decimal `json:"amount_due" doc:"The money left to pay after redemptions and gift cards."`
	Tendered        decimal.Decimal `json:"tendered"`
	Change          decimal.Decimal `json:"change"`
	PointsEarned    decimal.Decimal `json:"points_earned"`
	BalanceAfter    decimal.Decimal `json:"balance_after"`
	Redeemed        Amounts         `json:"redeemed"`
	Earned          Amounts         `json:"earned"`
	Balances        Amounts         `json:"balances"`
	GiftCards       []CardAmount    `json:"gift_cards,omitempty" doc:"The gift cards that paid."`
	Items           []ReceiptItem   `json:"items,omitempty"`
	EarnedBy        []EarnedBy      `json:"earned_by,omitempty" doc:"Which rule gave how much. For each asset they add up to what was earned."`
}

// The kinds of rule that an order earns by.
const (
	ByRate     = "rate"
	ByCategory = "category"
	ByVariant  = "variant"
	ByEvent    = "event"
	ByTier     = "tier"
)

// EarnedBy is what one rule gave an order.
type EarnedBy struct {
	Asset  string          `json:"asset"`
	Rule   string          `json:"rule" doc:"One of rate, for lines that no rule by item matched; category; variant; event; and tier."`
	Name   string          `json:"name,omitempty" doc:"The category, variant, event or tier."`
	Amount decimal.Decimal `json:"amount" doc:"For an event or a tier, the difference that it made."`
}

// Amounts are amounts by asset.
type Amounts map[string]decimal.Decimal
