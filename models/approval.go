package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Types of approval.
const (
	ApproveRedemption = "points_redeem_over_limit"
	ApproveAdjustment = "points_manual_adjustment"
	ApproveWithdrawal = "withdrawal"
	ApproveRefund     = "refund"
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
	Type        string          `json:"type" enum:"points_redeem_over_limit,points_manual_adjustment,withdrawal,refund" doc:"A refund waits only if the program limits refunds. It has no asset, and its amount is money."`
	Status      string          `json:"status" enum:"pending,approved,rejected,expired,cancelled"`
	CustomerID  string          `json:"customer_id"`
	Asset       string          `json:"asset"`
	Amount      decimal.Decimal `json:"amount"`
	Reference   string          `json:"reference" doc:"The ID of the order or withdrawal."`
	Reason      string          `json:"reason"`
	BranchID    string          `json:"branch_id" doc:"Where it was asked for."`
	RequestedBy string          `json:"requested_by"`
	DecidedBy   string          `json:"decided_by"`
	Note        string          `json:"note"`
	Deadline    time.Time       `json:"deadline"`
	CreatedAt   time.Time       `json:"created_at"`
	DecidedAt   *time.Time      `json:"decided_at"`
}
