package ledger

import (
	"strings"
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

// The totals that a line can count towards.
const (
	Earned = "earned"
	Used   = "used"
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
	Reason         string           `json:"reason" doc:"A note for staff. It is empty for a customer's token, unless a customer wrote it."`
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

// IsMerge reports whether the line only moves value between two accounts of one person.
func (l *Line) IsMerge() bool {
	return l.Type == models.TypeTransfer && l.ReferenceType == mergeReference
}

// CountsAs is the total that an amount of some type of entry belongs to. What undoes something counts
// against that thing: a refund lowers what was used, and a take-back lowers what was earned.
func CountsAs(entryType, direction string) string {
	undoes := entryType == models.TypeReturn || entryType == models.TypeTakeBack || entryType == models.TypeReversal ||
		(entryType == models.TypeWithdraw && direction == In)
	if (direction == In) == undoes {
		return Used
	}
	return Earned
}

// ForCustomer takes staff's note off the line. A reason that a customer or an import wrote is none.
func (l *Line) ForCustomer() {
	if !strings.HasPrefix(l.Actor, "customer:") && !l.opens() {
		l.Reason = ""
	}
}

func (l *Line) opens() bool { return l.ReferenceType == "import" && l.Reason == models.OpeningReason }

// Title names the line's kind.
func (l *Line) Title(language i18n.Language) string {
	if own := l.ownTitle(); language.Has(own) {
		return language.Text(own)
	} else if l.Type == models.TypeWithdraw && l.Direction == In {
		return language.Text("transaction.withdraw_returned")
	}
	return language.Text("transaction." + l.Type)
}

func (l *Line) ownTitle() string { return "transaction." + l.ReferenceType + "_" + l.Type }

// Describe says what the line was for: its reason or, failing that, its kind, reference and message.
func (l *Line) Describe(language i18n.Language) string {
	if l.Reason != "" && !l.opens() {
		return l.Reason
	}
	text := l.Title(language)
	if _, err := uuid.Parse(l.ReferenceID); err != nil && l.ReferenceID != "" && !language.Has(l.ownTitle()) {
		text += " (" + l.ReferenceID + ")"
	}
	if l.Message != "" {
		text += ": " + l.Message
	}
	return text
}
