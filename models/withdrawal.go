package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Statuses of a withdrawal. Its value is held in the first four, and only in those.
const (
	WithdrawalPending        = "pending"
	WithdrawalApproved       = "approved"
	WithdrawalPaying         = "paying"
	WithdrawalNeedsAttention = "needs_attention"
	WithdrawalPaid           = "paid"
	WithdrawalFailed         = "failed"
	WithdrawalRejected       = "rejected"
	WithdrawalCancelled      = "cancelled"
	WithdrawalExpired        = "expired"
)

// Reasons for which a withdrawal needs attention, or has failed. One that loses its standing has that refusal's code.
const (
	PayoutUnreachable  = "unreachable"
	PayoutKeyRefused   = "key_refused"
	PayoutUnknown      = "outcome_unknown"
	PayoutOverdue      = "overdue"
	PayoutMoved        = "service_changed"
	PayoutUnfunded     = "provider_balance"
	PayoutBadAccount   = "invalid_destination"
	PayoutDeclined     = "declined"
	PayoutBounced      = "returned"
	PayoutContradicted = "mismatch"
)

// Withdrawal takes value out of the business as money.
type Withdrawal struct {
	ID                uuid.UUID       `json:"id"`
	BusinessID        uuid.UUID       `json:"-"`
	CustomerID        string          `json:"customer_id"`
	Asset             string          `json:"asset"`
	Amount            decimal.Decimal `json:"amount"`
	Rate              decimal.Decimal `json:"rate" doc:"Money for each unit, fixed at the request."`
	PayoutAmount      decimal.Decimal `json:"payout_amount" doc:"The money that is sent: what the amount is worth, less the fee."`
	Fee               decimal.Decimal `json:"fee,omitzero"`
	Currency          string          `json:"currency"`
	PayoutMode        string          `json:"payout_mode" enum:"manual,http,xendit"`
	Status            string          `json:"status" enum:"pending,approved,paying,needs_attention,paid,failed,rejected,cancelled,expired"`
	Reason            string          `json:"reason,omitempty" doc:"A code for why it needs attention or has failed, such as in_debt or returned. The log has the words."`
	SealedDestination []byte          `json:"-"`
	ApprovalID        *uuid.UUID      `json:"approval_id"`
	// Attempts counts the calls to the payout service that may have reached it.
	Attempts int `json:"-"`
	// SentTo is a digest of the service's address, and of any key, that those calls went to.
	SentTo string `json:"-"`
	// ProviderID is the payout service's name for the payout.
	ProviderID string     `json:"-"`
	AcceptedAt *time.Time `json:"accepted_at,omitempty" doc:"When the payout service first said that it had the payout in hand."`
	// AskAt is when the janitor next looks at it.
	AskAt           *time.Time        `json:"-"`
	ReturnID        *uuid.UUID        `json:"return_id,omitempty" doc:"The transaction that gave the value back, after the bank returned a payment."`
	PayoutReference string            `json:"payout_reference"`
	Log             []WithdrawalEvent `json:"log" gorm:"serializer:json"`
	ProgramVersion  int               `json:"program_version"`
	CreatedAt       time.Time         `json:"created_at"`
	UpdatedAt       time.Time         `json:"updated_at"`
}

// Gross is the money that the withdrawal's value is worth.
func (w *Withdrawal) Gross() decimal.Decimal { return w.PayoutAmount.Add(w.Fee) }

// WithdrawalEvent is one line of a withdrawal's log.
type WithdrawalEvent struct {
	Status string    `json:"status"`
	Actor  string    `json:"actor"`
	Note   string    `json:"note"`
	At     time.Time `json:"at"`
}
