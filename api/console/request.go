package console

import (
	"slices"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// request is an approval or a withdrawal of a customer's that has not ended.
type request struct {
	// what is such as: a deduction of 70 points.
	what, status, reason string
	actor, branchID      string
	at                   time.Time
	// address is where it is dealt with.
	address string
}

// requestsOf lists what a customer is waiting for, newest first. A cashier sees only what they asked for themselves.
func (v *visit) requestsOf(customerID string) (waiting []request, err error) {
	const most = 200
	approvals, err := approval.List(v.Read(), approval.Filter{CustomerID: customerID, Status: models.ApprovalPending, Paging: store.Paging{Limit: most}})
	if err != nil {
		return nil, err
	}
	for _, a := range approvals.Data {
		if a.Type == models.ApproveRedemption { // Scrip wrote it.
			a.Reason = v.In.Tell(a.Reason)
		}
		if a.Type != models.ApproveWithdrawal { // The withdrawal itself is listed, until it is paid.
			waiting = append(waiting, request{v.request(a), "awaiting_approval", a.Reason, a.RequestedBy, a.BranchID, a.CreatedAt, link("/approvals")})
		}
	}
	if !v.can(tenant.Decide) {
		return waiting, nil
	}
	open, err := withdrawal.AllOpen(v.Read(), customerID, most)
	for _, w := range open {
		waiting = append(waiting, request{
			what:   v.request(models.Approval{Type: models.ApproveWithdrawal, Asset: w.Asset, Amount: w.Amount}),
			status: stage(&withdrawal.Masked{Withdrawal: w}), actor: w.Log[0].Actor, at: w.CreatedAt, address: withdrawalLink(w.ID),
		})
	}
	slices.SortStableFunc(waiting, func(a, b request) int { return b.at.Compare(a.at) })
	return waiting, err
}

// request names what an approval is for, as part of a sentence.
func (v *visit) request(a models.Approval) string {
	if a.Type == models.ApproveRefund {
		return v.say("a refund of %s", v.Money(a.Amount))
	}
	switch units := v.Amount(a.Asset, a.Amount.Abs()); {
	case a.Type == models.ApproveWithdrawal:
		return v.say("a withdrawal of %s", units)
	case a.Type == models.ApproveRedemption:
		return v.say("a redemption of %s", units)
	case a.Amount.IsNegative():
		return v.say("a deduction of %s", units)
	default:
		return v.say("an addition of %s", units)
	}
}
