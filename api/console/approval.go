package console

import (
	"cmp"
	"strings"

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
		return v.done(nil, v.say("Approved, but it could no longer be carried out.")+" "+v.Refusal(failure))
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
		return v.say("Refund %s", v.Money(a.Amount))
	}
	units := v.Amount(a.Asset, a.Amount.Abs())
	switch {
	case a.Type == models.ApproveWithdrawal:
		return v.say("Withdraw %s", units)
	case a.Type == models.ApproveRedemption:
		return v.say("Redeem %s, over the limit", units)
	case a.Amount.IsNegative():
		return v.say("Deduct %s", units)
	default:
		return v.say("Add %s", units)
	}
}

// why is a request's reason. Scrip wrote that of a redemption, and the beginning of a refund's.
func (v *visit) why(a models.Approval) string {
	switch a.Type {
	case models.ApproveRedemption:
		return v.Tell(a.Reason)
	case models.ApproveRefund:
		for _, destination := range []phrase{"To the original payment", "As store credit"} {
			if rest, found := strings.CutPrefix(a.Reason, string(destination)); found {
				return v.say(destination) + rest
			}
		}
	}
	return a.Reason
}
