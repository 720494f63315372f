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

// Withdrawal takes value out of the business as money.
type Withdrawal struct {
	ID                uuid.UUID       `json:"id"`
	BusinessID        uuid.UUID       `json:"-"`
	CustomerID        string          `json:"customer_id"`
	Asset             string          `json:"asset"`
	Amount            decimal.Decimal `json:"amount"`
	Rate              decimal.Decimal `json:"rate" doc:"Money for each unit, fixed at the request."`
	PayoutAmount      decimal.Decimal `json:"payout_amount"`
	Currency          string          `json:"currency"`
	PayoutMode        string          `json:"payout_mode" enum:"manual,http"`
	Status            string          `json:"status" enum:"pending,approved,paying,needs_attention,paid,failed,rejected,cancelled,expired"`
	SealedDestination []byte          `json:"-"`
	ApprovalID        *uuid.UUID      `json:"approval_id"`
	// Attempts counts the calls to the payout service that may have reached it.
	Attempts        int               `json:"-"`
	PayoutReference string            `json:"payout_reference"`
	Log             []WithdrawalEvent `json:"log" gorm:"serializer:json"`
	ProgramVersion  int               `json:"program_version"`
	CreatedAt       time.Time         `json:"created_at"`
	UpdatedAt       time.Time         `json:"updated_at"`
}

// WithdrawalEvent is one line of a withdrawal's log.
type WithdrawalEvent struct {
	Status string    `json:"status"`
	Actor  string    `json:"actor"`
	Note   string    `json:"note"`
	At     time.Time `json:"at"`
}
