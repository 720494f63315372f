package withdrawal

import (
	"fmt"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Hold reserves the value, fixes the rate and asks for approval. It promises the operation in the
// same transaction, so it has no compensation: from here the withdrawal only goes forward.
func Hold(run *operation.Run) error {
	w, err := hold(run)
	if err != nil {
		return err
	}
	rule := run.Program.Assets[w.Asset].Withdraw
	automatic, err := needsNoDecision(run.Reader, w.Withdrawal, rule)
	if err != nil {
		return err
	}
	if !automatic {
		asked, err := approval.Ask(run, models.Approval{
			Type: models.ApproveWithdrawal, Asset: w.Asset, Amount: w.Amount, Reference: w.ID.String(),
			Reason: "Pay out " + run.Program.FormatMoney(w.PayoutAmount),
		}, rule.Deadline)
		if err != nil {
			return err
		}
		w.ApprovalID = &asked.ID
	}
	if err = w.move(models.WithdrawalPending, "", run.Actor.ID, ""); err == nil && automatic {
		err = w.move(models.WithdrawalApproved, "", tenant.System.ID, "Below the amount that needs a decision")
	}
	if err != nil {
		return err
	}
	return run.Reply(w.Withdrawal)
}

func hold(run *operation.Run) (w locked, err error) {
	request, err := operation.RequestOf[sealedRequest](run)
	if err != nil {
		return w, err
	}
	destination, err := unseal(run.Scope, request.CustomerID, request.Destination)
	if err == nil {
		err = takeTurns(run.Tx, request.CustomerID)
	}
	if err != nil {
		return w, err
	}
	if w.Withdrawal, destination, err = draft(run.Reader, request.Subject, destination); err != nil {
		return w, err
	}
	w.run, w.ID = run, run.Op.ID
	if w.SealedDestination, _, err = destination.seal(run.Scope, w.CustomerID); err != nil {
		return w, err
	}
	account, err := ledger.Lock(run.Tx, w.CustomerID, w.Asset)
	if err != nil {
		return w, err
	}
	return w, account.Hold(w.ID, w.Amount, nil)
}

// ApplyDecision reads the stored decision and acts on it: a refused withdrawal is returned, and an
// approved one goes to the payout service or waits for staff to pay it.
func ApplyDecision(run *operation.Run) error {
	return onLocked(func(w locked) error {
		if w.Status == models.WithdrawalPending {
			decided, err := approval.Outcome(run)
			if err != nil {
				return err
			}
			// An approval and a withdrawal use the same words for the ways that a decision ends.
			if err := w.move(decided.Status, "", decided.DecidedBy, decided.Note); err != nil {
				return err
			}
		}
		if w.Status != models.WithdrawalApproved {
			return nil
		}
		if flagged, err := w.flagIfBarred(); flagged || err != nil {
			return err
		} else if w.PayoutMode != program.PayoutManual {
			return w.move(models.WithdrawalPaying, "", tenant.System.ID, "")
		}
		w.awaitStaff()
		return nil
	})(run)
}

func (w locked) awaitStaff() {
	w.run.Wait("staff to pay "+w.run.Program.FormatMoney(w.PayoutAmount)+" and record the payout", nil)
}

// Review waits for a payout that its service has in hand, and asks for attention if the service has not said so much.
func Review(run *operation.Run) error {
	if run.Op.Status == models.OperationWaiting { // Staff may already have resumed it, and Follow then reviews its own attempt.
		return nil
	}
	return onLocked(locked.review)(run)
}

func (w locked) review() error {
	switch {
	case w.Status != models.WithdrawalPaying:
		return nil
	case w.AcceptedAt != nil:
		w.run.Wait("the payout service to finish", nil)
		return nil
	case w.Attempts > 0:
		return w.flag(models.PayoutUnknown, "The payout service may or may not have paid. Check with it before recording the outcome.")
	case w.Reason == models.PayoutKeyRefused:
		return w.flag(w.Reason, "The payout service does not accept the business's key. Nothing has been paid.")
	default:
		return w.flag(models.PayoutUnreachable, "The payout service could not be reached. Nothing has been paid.")
	}
}

// Finish ends the operation of a withdrawal that has been paid or returned.
func Finish(run *operation.Run) error {
	return onLocked(func(w locked) error {
		if w.open() {
			return fmt.Errorf("withdrawal %s is still %s", w.ID, w.Status)
		}
		return run.Finish(nil)
	})(run)
}
