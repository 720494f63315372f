package withdrawal

import (
	"log/slog"
	"slices"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// locked is a withdrawal whose operation a transaction has locked. Only its methods change a status.
type locked struct {
	*models.Withdrawal
	run *operation.Run
}

// onLocked makes work of something that is done to the operation's withdrawal.
func onLocked(work func(locked) error) operation.Work {
	return func(run *operation.Run) error {
		w, err := find(run.Reader, run.Op.ID)
		if err != nil {
			return err
		}
		return work(locked{w, run})
	}
}

// openStatuses are those in which the value is held.
var openStatuses = []string{models.WithdrawalPending, models.WithdrawalApproved, models.WithdrawalPaying, models.WithdrawalNeedsAttention}

// AnyOpen finds a withdrawal of a customer's that has not ended, or nil.
func AnyOpen(r tenant.Reader, customerID string) (*models.Withdrawal, error) {
	return store.Find[models.Withdrawal](r.Of(customerID).Where("status IN ?", openStatuses))
}

// AllOpen lists up to a number of a customer's withdrawals that have not ended, newest first.
func AllOpen(r tenant.Reader, customerID string, most int) ([]models.Withdrawal, error) {
	return store.All[models.Withdrawal](r.Of(customerID).Where("status IN ?", openStatuses).Order("id DESC").Limit(most))
}

func (w locked) open() bool { return slices.Contains(openStatuses, w.Status) }

// save leaves the time of the last update to changes that the log has.
func (w locked) save() error { return w.run.DB.Omit("updated_at").Save(w.Withdrawal).Error }

// note adds a line to the log, and announces an action.
func (w locked) note(action, actor, note string) error {
	w.Log = append(w.Log, models.WithdrawalEvent{Status: w.Status, Actor: actor, Note: note, At: w.run.Now})
	details := audit.Details{"customer_id": w.CustomerID, "asset": w.Asset, "amount": w.Amount, "rate": w.Rate, "payout_amount": w.PayoutAmount, "note": note}
	if w.Reason != "" {
		details["reason"] = w.Reason
	}
	audit.RecordAs(w.run.Tx, actor, "withdrawal."+action, w.ID.String(), details)
	return w.run.DB.Save(w.Withdrawal).Error
}

// move gives the withdrawal a new status. If that is final, it ends the hold and wakes the operation.
func (w locked) move(status, reason, actor, note string) error {
	w.Status, w.Reason = status, reason
	if err := w.note(status, actor, note); err != nil || w.open() {
		return err
	}
	w.run.Wake()
	account, err := ledger.Lock(w.run.Tx, w.CustomerID, w.Asset)
	if err != nil {
		return err
	}
	news := notification.WithdrawalReturned
	if status == models.WithdrawalPaid {
		news = notification.WithdrawalPaid
		_, err = ledger.Post(w.memo(), account.CapturePaid(w.ID))
	} else {
		err = account.Release(w.ID)
	}
	notification.Moved(w.run.Tx, news, account, w.Amount, w.ID.String())
	return err
}

func (w locked) memo() ledger.Memo {
	return ledger.Memo{Type: models.TypeWithdraw, ReferenceType: "withdrawal", ReferenceID: w.ID.String(), Rate: &w.Rate, Value: new(w.Gross())}
}

// giveBack returns the value of a paid withdrawal, fee and all, to the lots that it came from.
func (w locked) giveBack(actor, note string) error {
	account, err := ledger.Lock(w.run.Tx, w.CustomerID, w.Asset)
	if err != nil {
		return err
	}
	taken, err := account.Captured(w.ID)
	if err != nil {
		return err
	}
	leg := account.Restore(taken)
	posting, err := ledger.Post(w.memo(), leg)
	if err != nil {
		return err
	}
	if leg.Lapsed.IsPositive() {
		note += " (" + leg.Lapsed.String() + " of the " + w.Amount.String() + " had expired meanwhile)"
	}
	notification.Moved(w.run.Tx, notification.WithdrawalReturned, account, w.Amount, w.ID.String())
	w.Status, w.Reason, w.ReturnID, w.AskAt = models.WithdrawalFailed, models.PayoutBounced, &posting.ID, nil
	return w.note(w.Status, actor, note)
}

// flag asks staff to look at the withdrawal.
func (w locked) flag(reason, why string) error {
	w.run.Wait("attention: "+why, nil)
	return w.move(models.WithdrawalNeedsAttention, reason, tenant.System.ID, why)
}

// flagIfBarred is the check of the customer's standing, before anything that could make money leave.
func (w locked) flagIfBarred() (flagged bool, err error) {
	barred, err := customer.Standing(w.run.Reader, w.CustomerID)
	if err != nil || barred == nil {
		return false, err
	}
	sent := "Nothing has been paid."
	if w.Attempts > 0 {
		sent = "The payout service may or may not have paid already."
	}
	return true, w.flag(string(barred.Code), "The customer may no longer be paid. "+barred.Error()+" "+sent)
}

// contradict records, once, that a payout service disagrees with how staff ended the withdrawal. Only they can know who is right.
func (w locked) contradict(what string) error {
	if w.AskAt = nil; w.Reason == models.PayoutContradicted {
		return w.save()
	}
	slog.ErrorContext(w.run.DB.Statement.Context, "a payout service contradicts a withdrawal's outcome", "withdrawal", w.ID, "status", w.Status)
	w.Reason = models.PayoutContradicted
	return w.note("mismatch", tenant.System.ID, "The payout service now reports that "+what+". Check it, and correct the customer's balance.")
}
