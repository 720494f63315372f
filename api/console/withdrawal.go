package console

import (
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

func withdrawalRoutes(r routes) {
	r.page("/withdrawals", tenant.Decide, showWithdrawals)
	r.page("/withdrawal", tenant.Decide, showWithdrawal).
		action("decide", tenant.Decide, decide).
		repeatable("reveal", tenant.Decide, revealDestination).
		action("payout", tenant.Decide, recordPayout).
		action("resume", tenant.Decide, resumeWithdrawal).
		action("cancel", tenant.Decide, callOff)
}

func showWithdrawals(v *visit) error {
	_, status := v.tab()
	withdrawals, err := withdrawal.List(v.Read(), withdrawal.Filter{Status: status, Paging: v.paging()})
	if err != nil {
		return err
	}
	return v.render(v.say("Withdrawals"), withdrawalsPage(v, withdrawals))
}

func showWithdrawal(v *visit) error { return showPayment(v, nil) }

// showPayment shows the destination masked, unless it is given whole.
func showPayment(v *visit, revealed *withdrawal.Destination) error {
	w, err := withdrawal.Get(v.Read(), v.id())
	if err != nil {
		return err
	}
	var asked *models.Approval
	if w.Status == models.WithdrawalPending && w.ApprovalID != nil {
		if asked, err = approval.Get(v.Read(), *w.ApprovalID); err != nil {
			return err
		}
	}
	if revealed != nil {
		w.Destination = *revealed
	}
	background, err := withdrawal.BackgroundOf(v.Read(), w.ID)
	if err != nil {
		return err
	}
	return v.render(v.say("Withdrawal"), withdrawalPage(v, w, background, asked, revealed != nil))
}

// revealDestination shows the account each time that it is asked, and each showing goes in the audit log.
func revealDestination(v *visit) error {
	destination, err := withdrawal.Reveal(v, v.Scope, v.id())
	if err != nil {
		return err
	}
	return showPayment(v, &destination)
}

func recordPayout(v *visit) error {
	_, err := v.RecordPayout(v.id(), withdrawal.Payout{Outcome: v.sent("outcome"), Reference: v.sent("reference"), Note: v.sent("note")})
	return v.done(err, v.say("The payout is recorded."))
}

func resumeWithdrawal(v *visit) error {
	_, err := v.ResumeWithdrawal(v.id())
	return v.done(err, v.say("The withdrawal was resumed."))
}

// origin says how some of a withdrawal's value came to the customer.
func (v *visit) origin(source withdrawal.Source) string {
	text := v.In.Text("transaction." + source.Type)
	if source.Type == models.TypeConvert {
		return v.say("%s from %s", text, v.Name(source.FromAsset))
	}
	return text
}

// stage shows an approved withdrawal as unfinished, which its status alone does not say.
func stage(w *withdrawal.Masked) string {
	return either(w.Status == models.WithdrawalApproved, "to_pay", w.Status)
}
