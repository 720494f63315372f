package order

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// The limit is on all of an order's refunds together, so that many small ones do not get round it.

// refundLimit is nil if nothing limits the actor's refunds of an order. Nobody paid for one that is unpaid,
// and Scrip itself only follows a storefront, where the refund has already been made.
func refundLimit(r tenant.Reader, order *models.Order) *decimal.Decimal {
	if order.PaidAt == nil || r.Actor.ID == tenant.System.ID {
		return nil
	}
	return r.Program.Orders.ApproveRefundsAbove
}

// askIfOverLimit has a reserved refund wait for a manager. Share is what it reserved.
func (f refund) askIfOverLimit(run *operation.Run, order *models.Order, share decimal.Decimal) (err error) {
	limit := refundLimit(run.Reader, order)
	if limit == nil {
		return nil
	} else if f.byLine() {
		if share, err = f.worth(run.Tx, order.ID); err != nil {
			return err
		}
	}
	others, _, err := reserved(run.Reader, order, run.Op.ID)
	if err != nil || !order.Refunded.Add(others).Add(share).GreaterThan(*limit) {
		return err
	}
	reason := "To the original payment"
	if f.To == models.ToStoreCredit {
		reason = "As store credit"
	}
	if f.Reason != "" {
		reason += ": " + f.Reason
	}
	asked, err := approval.Ask(run, models.Approval{
		Type: models.ApproveRefund, Amount: share, Reference: order.ID, Reason: reason, BranchID: order.BranchID,
	}, run.Program.Approvals.Deadline)
	if err != nil {
		return err
	}
	return run.Reply(approval.WaitingFor(asked.ID))
}

// worth is the share of its order that a refund by line would be now.
func (f refund) worth(tx *tenant.Tx, orderID string) (decimal.Decimal, error) {
	order, err := lock(tx, orderID)
	if err == nil {
		err = ensureShares(tx, order)
	}
	if err != nil {
		return decimal.Zero, err
	}
	var trial models.Refund
	_, left, err := f.returnLines(tx.Program, order, runsOf(order), &trial)
	if err == nil {
		split(order, left, &trial)
	}
	return trial.Amount, err
}

// requireApproval returns a refund's approval, or nil if no manager was asked.
func requireApproval(run *operation.Run) (*models.Approval, error) {
	if !run.Op.Promised {
		return nil, nil
	}
	return approval.Require(run)
}

// checkAllowed refuses a refund that other refunds have changed while it ran. One of all that is left grows when
// another is called off, and one that nobody approved may have been taken over the limit.
func (done *Refunded) checkAllowed(r tenant.Reader, approved *models.Approval) error {
	switch limit := refundLimit(r, done.Order); {
	case approved != nil && done.Amount.GreaterThan(approved.Amount):
		return refusal.RefundGrew.New("requested", r.Program.Money(done.Amount), "approved", r.Program.Money(approved.Amount))
	case approved != nil:
		done.ApprovalID = &approved.ID
	case limit != nil && done.Order.Refunded.GreaterThan(*limit):
		return refusal.RefundNeedsApproval.New("limit", r.Program.Money(*limit))
	}
	return nil
}
