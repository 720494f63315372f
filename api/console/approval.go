package console

import (
	"cmp"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

func approvalRoutes(r routes) {
	r.page("/approvals", tenant.Sell, showApprovals).action("decide", tenant.Decide, decide).action("cancel", tenant.Sell, callOff)
}

// tab is the status that a queue shows, which is pending unless another is asked for, and its filter.
func (v *visit) tab() (chosen, status string) {
	if chosen = cmp.Or(v.query("status"), "pending"); chosen == "all" {
		return chosen, ""
	}
	return chosen, chosen
}

func showApprovals(v *visit) error {
	_, status := v.tab()
	approvals, err := approval.List(v.Read(), approval.Filter{Status: status, Paging: v.paging()})
	if err != nil {
		return err
	}
	return v.render(v.say("Approvals"), approvalsPage(v, approvals))
}

func decide(v *visit) error {
	decided, failure, err := v.Decide(v.row(), approval.Decision{Decision: v.sent("decision"), Note: v.sent("note")})
	switch {
	case err != nil:
		return err
	case failure != nil:
		return v.done(nil, "Approved, but it could no longer be carried out. "+failure.Error())
	case decided.Status != models.ApprovalApproved:
		return v.done(nil, v.say("Rejected. Anything that was held is released."))
	case decided.Type == models.ApproveWithdrawal:
		return v.doneAt(withdrawalLink(decided.OperationID), nil, v.say("Approved."))
	default:
		return v.done(nil, v.say("Approved."))
	}
}

func callOff(v *visit) error {
	_, err := v.CancelApproval(v.row(), approval.Retraction{})
	return v.done(err, v.say("The request is called off. Anything that was held is released."))
}

func withdrawalLink(id uuid.UUID) string { return link("/withdrawal", "id", id.String()) }

// asks says what approving would do.
func (v *visit) asks(a models.Approval) string {
	if a.Type == models.ApproveRefund {
		return "Refund " + v.Money(a.Amount)
	}
	units := v.Amount(a.Asset, a.Amount.Abs())
	switch {
	case a.Type == models.ApproveWithdrawal:
		return "Withdraw " + units
	case a.Type == models.ApproveRedemption:
		return "Redeem " + units + ", over the limit"
	case a.Amount.IsNegative():
		return "Deduct " + units
	default:
		return "Add " + units
	}
}
