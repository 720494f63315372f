package models

import (
	"encoding/json"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Statuses of an operation.
const (
	OperationRunning = "running"
	OperationWaiting = "waiting"
	OperationUndoing = "undoing"
	OperationDone    = "done"
	OperationUndone  = "undone"
)

// Operation is the database's record of one request that a workflow carries out.
type Operation struct {
	ID             uuid.UUID
	BusinessID     uuid.UUID
	Kind           string
	CustomerID     string
	Reference      string
	Actor          json.RawMessage `gorm:"serializer:json"`
	ProgramVersion int
	Request        json.RawMessage `gorm:"serializer:json"`
	Status         string
	// Steps are those that have committed and have not been compensated.
	Steps []string `gorm:"serializer:json"`
	// Promised is set once someone relies on the operation going on. If its workflow is lost, the
	// janitor resumes a promised operation and undoes any other.
	Promised   bool
	WaitingFor string
	// WakeAt is when a waiting operation has something to do even if nobody acts.
	WakeAt    *time.Time
	Answer    json.RawMessage `gorm:"serializer:json"`
	Refusal   json.RawMessage `gorm:"serializer:json"`
	CreatedAt time.Time
	UpdatedAt time.Time
	CheckedAt *time.Time
}

// IdempotencyKey remembers a request, so that a repeat gets the first answer.
type IdempotencyKey struct {
	BusinessID  uuid.UUID `gorm:"primaryKey"`
	Key         string    `gorm:"primaryKey"`
	RequestHash []byte
	Answer      json.RawMessage `gorm:"serializer:json"`
	OperationID *uuid.UUID
	CreatedAt   time.Time
}

// Types of approval.
const (
	ApproveRedemption = "points_redeem_over_limit"
	ApproveAdjustment = "points_manual_adjustment"
	ApproveWithdrawal = "withdrawal"
)

// Statuses of an approval.
const (
	ApprovalPending   = "pending"
	ApprovalApproved  = "approved"
	ApprovalRejected  = "rejected"
	ApprovalExpired   = "expired"
	ApprovalCancelled = "cancelled"
)

// Approval asks a manager to decide whether an operation goes on.
type Approval struct {
	ID          uuid.UUID       `json:"id"`
	BusinessID  uuid.UUID       `json:"-"`
	OperationID uuid.UUID       `json:"operation_id"`
	Type        string          `json:"type" enum:"points_redeem_over_limit,points_manual_adjustment,withdrawal"`
	Status      string          `json:"status" enum:"pending,approved,rejected,expired,cancelled"`
	CustomerID  string          `json:"customer_id"`
	Asset       string          `json:"asset"`
	Amount      decimal.Decimal `json:"amount"`
	Reference   string          `json:"reference" doc:"The ID of the order or withdrawal."`
	Reason      string          `json:"reason"`
	RequestedBy string          `json:"requested_by"`
	DecidedBy   string          `json:"decided_by"`
	Note        string          `json:"note"`
	Deadline    time.Time       `json:"deadline"`
	CreatedAt   time.Time       `json:"created_at"`
	DecidedAt   *time.Time      `json:"decided_at"`
}
