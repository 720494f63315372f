// Package adjustment lets staff correct a balance, with a reason and, where it is needed, an approval.
package adjustment

import (
	"cmp"
	"context"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

// Request adds to or deducts from a balance.
type Request struct {
	CustomerID    string         `json:"customer_id"`
	Asset         string         `json:"asset"`
	Amount        amount.Input   `json:"amount" doc:"Negative to deduct."`
	Reason        string         `json:"reason" doc:"A note for staff. The customer never sees it."`
	Message       string         `json:"message,omitempty" doc:"Words for the customer, who sees them in their wallet."`
	Reference     string         `json:"reference,omitempty"`
	ReferenceType string         `json:"reference_type,omitempty"`
	ExpiresAt     program.Moment `json:"expires_at,omitempty" doc:"For an addition: a time, or the last date of use."`
	BranchID      string         `json:"branch_id,omitempty"`
	OnBehalfOf    string         `json:"on_behalf_of,omitempty" doc:"Your own name for whoever asked, recorded beside the key."`
}

// Statuses of an adjustment.
const (
	Posted           = "posted"
	AwaitingApproval = "awaiting_approval"
)

// Adjusted is an adjustment that was posted, or that waits for a manager.
type Adjusted struct {
	Status      string          `json:"status" enum:"posted,awaiting_approval"`
	ApprovalID  *uuid.UUID      `json:"approval_id,omitempty"`
	Transaction *ledger.Line    `json:"transaction,omitempty"`
	Balance     decimal.Decimal `json:"balance"`
}

// Submit posts an adjustment at once if the actor may. Otherwise it returns the plan that asks a manager.
func Submit(ctx context.Context, scope *tenant.Scope, request Request) (*Adjusted, *operation.Plan[Adjusted], error) {
	asset, units, err := request.check(scope)
	if err != nil {
		return nil, nil, err
	}
	if limit := asset.ApproveAdjustmentsAbove; !scope.Actor.Can(tenant.Adjust) || (limit != nil && units.Abs().GreaterThan(*limit)) {
		return nil, &operation.Plan[Adjusted]{
			Kind: operation.AdjustmentApproval, CustomerID: request.CustomerID, Reference: request.Reference, Request: request,
			Newer: request.Message != "",
		}, nil
	}
	adjusted, err := once.Do(ctx, scope, once.Request{Kind: "adjustment", Body: request}, request.post)
	return adjusted, nil, err
}

func (r *Request) check(scope *tenant.Scope) (*program.Asset, decimal.Decimal, error) {
	asset, err := scope.Program.Asset(r.Asset)
	if err != nil {
		return nil, decimal.Zero, err
	}
	var p check.Problems
	r.CustomerID = p.Text(scope.Actor.Customer("customer_id", r.CustomerID))
	units, err := r.Amount.Signed("amount", asset.Places)
	if err == nil && units.IsZero() {
		err = refusal.Invalid("amount", "must not be zero")
	} else if units.IsNegative() && r.ExpiresAt != "" {
		err = refusal.Invalid("expires_at", "must be left out of a deduction")
	}
	p.Add(err, check.Reason("reason", r.Reason), check.Text("message", r.Message),
		check.OptionalID("reference", r.Reference), check.OptionalID("reference_type", r.ReferenceType),
		check.OptionalID("branch_id", r.BranchID), check.OptionalID("on_behalf_of", r.OnBehalfOf))
	return asset, units, p.Err()
}

// leg locks the account and works out the change, which a deduction may be refused.
func (r Request) leg(tx *tenant.Tx) (*ledger.Account, ledger.Leg, error) {
	_, units, err := r.check(tx.Scope)
	if err != nil {
		return nil, ledger.Leg{}, err
	}
	expiresAt, err := movement.Expiry(tx.Reader, "expires_at", r.ExpiresAt)
	if err := cmp.Or(err, customer.RefuseErased(tx.Reader, r.CustomerID)); err != nil {
		return nil, ledger.Leg{}, err
	}
	account, err := ledger.Lock(tx, r.CustomerID, r.Asset)
	if err != nil {
		return nil, ledger.Leg{}, err
	}
	if units.IsPositive() {
		return account, account.Credit(units, expiresAt), nil
	}
	leg := account.Deduct(units.Neg())
	return account, leg, leg.Err()
}

func (r Request) post(tx *tenant.Tx) (*Adjusted, error) {
	account, leg, err := r.leg(tx)
	if err != nil {
		return nil, err
	}
	posting, err := ledger.Post(ledger.Memo{
		Type: models.TypeAdjust, ReferenceType: cmp.Or(r.ReferenceType, "adjustment"), ReferenceID: r.Reference,
		BranchID: r.BranchID, Reason: r.Reason, Message: r.Message, OnBehalfOf: r.OnBehalfOf,
	}, leg)
	if err != nil {
		return nil, err
	}
	notification.Adjusted(tx, account, posting.Line)
	audit.Record(tx, "adjustment.posted", r.CustomerID, audit.Details{
		"transaction_id": posting.ID, "asset": r.Asset, "amount": posting.Amount, "reason": r.Reason, "branch_id": r.BranchID,
	})
	return &Adjusted{Status: Posted, Transaction: &posting.Line, Balance: account.Balance()}, nil
}

// Ask puts the adjustment to a manager, unless it could not be posted even now.
func Ask(run *operation.Run) error {
	request, err := operation.RequestOf[Request](run)
	if err != nil {
		return err
	}
	account, leg, err := request.leg(run.Tx)
	if err != nil {
		return err
	}
	asked, err := approval.Ask(run, models.Approval{
		Type: models.ApproveAdjustment, Asset: request.Asset, Amount: leg.Amount(), Reference: request.Reference, Reason: request.Reason,
		BranchID: request.BranchID,
	}, run.Program.Approvals.Deadline)
	if err != nil {
		return err
	}
	return run.Reply(Adjusted{Status: AwaitingApproval, ApprovalID: &asked.ID, Balance: account.Balance()})
}

// CloseApproval undoes Ask. A top-up has been paid for, so it may be sent again.
func CloseApproval(run *operation.Run) error {
	request, err := operation.RequestOf[stored](run)
	if err != nil {
		return err
	} else if request.Grant != nil {
		run.FreeKey(request.Grant.Natural())
	}
	_, err = approval.Outcome(run)
	return err
}

// Post carries out an adjustment that was approved.
func Post(run *operation.Run) error {
	request, err := operation.RequestOf[stored](run)
	if err != nil {
		return err
	}
	asked, err := approval.Require(run)
	if err != nil {
		return err
	}
	adjusted, err := request.post(run.Tx)
	if err != nil {
		return err
	}
	adjusted.ApprovalID = &asked.ID
	return run.Finish(adjusted)
}
