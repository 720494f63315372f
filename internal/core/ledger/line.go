package ledger

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/models"
)

// Directions of a line.
const (
	In  = "in"
	Out = "out"
)

// Line is a transaction as one customer's account saw it.
type Line struct {
	ID             uuid.UUID        `json:"id" doc:"The transaction's ID, which all of its lines share."`
	CustomerID     string           `json:"customer_id" doc:"Empty for a gift card's line."`
	GiftCardID     *uuid.UUID       `json:"gift_card_id,omitempty" gorm:"-"`
	Asset          string           `json:"asset"`
	Type           string           `json:"type" enum:"grant,topup,spend,sale,action,bonus,earn,redeem,return,take_back,issue,adjust,expire,convert,withdraw,transfer,reversal,repay"`
	Direction      string           `json:"direction" enum:"in,out"`
	Amount         decimal.Decimal  `json:"amount" doc:"Negative when value left the account."`
	Value          decimal.Decimal  `json:"value" doc:"The money that the amount was worth at the time."`
	BalanceAfter   decimal.Decimal  `json:"balance_after" doc:"The sum of the account's entries: its balance and pending value, less its debt."`
	Rate           *decimal.Decimal `json:"rate"`
	ReferenceType  string           `json:"reference_type"`
	ReferenceID    string           `json:"reference_id"`
	BranchID       string           `json:"branch_id"`
	Actor          string           `json:"actor"`
	OnBehalfOf     string           `json:"on_behalf_of,omitempty" doc:"Whom the actor said it acted for."`
	Reason         string           `json:"reason" doc:"A note for staff. The customer never sees it."`
	Message        string           `json:"message,omitempty" doc:"Words for the customer, who sees them in their wallet."`
	ExpiresAt      *time.Time       `json:"expires_at" doc:"When a credit falls due."`
	ProgramVersion int              `json:"program_version"`
	CreatedAt      time.Time        `json:"created_at"`

	// Sequence orders an account's lines. It and Lots are set on lines that are read back.
	Sequence int64          `json:"-"`
	Lots     []models.Share `json:"-" gorm:"serializer:json"`
}

// Posting is a transaction: the line of its first account, and those of any others.
type Posting struct {
	Line
	Related []Line `json:"related,omitempty" doc:"The other accounts' lines, such as the seller's."`
}

func newLine(t models.Transaction, entry models.Entry, customerID string) Line {
	line := Line{
		ID: t.ID, CustomerID: customerID, Asset: entry.Asset, Type: entry.Type, Amount: entry.Amount, Value: entry.Value,
		BalanceAfter: *entry.BalanceAfter, Rate: t.Rate, ReferenceType: t.ReferenceType, ReferenceID: t.ReferenceID,
		BranchID: t.BranchID, Actor: t.Actor, OnBehalfOf: t.OnBehalfOf, Reason: t.Reason, Message: t.Message,
		ProgramVersion: t.ProgramVersion, CreatedAt: t.CreatedAt, Lots: entry.Lots,
	}
	line.derive()
	return line
}

// derive fills in the fields that follow from the others.
func (l *Line) derive() {
	if l.GiftCardID = models.CardOf(l.CustomerID); l.GiftCardID != nil {
		l.CustomerID = ""
	}
	l.Direction = Out
	if !l.Amount.IsPositive() {
		return
	}
	l.Direction = In
	for _, share := range l.Lots {
		if share.ExpiresAt != nil && (l.ExpiresAt == nil || share.ExpiresAt.Before(*l.ExpiresAt)) {
			l.ExpiresAt = share.ExpiresAt
		}
	}
}

// Taken lists the lots that a debit took from.
func (l *Line) Taken() []models.Share { return negated(l.Lots) }

// Describe says what the line was for: its reason or, failing that, its type and reference.
func (l *Line) Describe(language i18n.Language) string {
	if l.Reason != "" {
		return l.Reason
	}
	if own := "transaction." + l.ReferenceType + "_" + l.Type; language.Has(own) {
		return language.Text(own)
	}
	text := language.Text("transaction." + l.Type)
	if l.Type == models.TypeWithdraw && l.Direction == In {
		text = language.Text("transaction.withdraw_returned")
	}

	if _, err := uuid.Parse(l.ReferenceID); err != nil && l.ReferenceID != "" {
		text += " (" + l.ReferenceID + ")"
	}
	return text
}
