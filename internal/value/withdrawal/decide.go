package withdrawal

import (
	"cmp"
	"context"
	"strings"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// This file has what people do to a withdrawal. Whatever returns an operation may have woken it, and the caller must then signal it.

// Cancel returns a withdrawal that nobody has decided.
func Cancel(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*models.Operation, error) {
	return change(ctx, scope, id, func(w locked) error {
		switch w.Status {
		case models.WithdrawalCancelled:
			return nil
		case models.WithdrawalPending:
			if _, err := approval.End(w.run.Tx, id, models.ApprovalCancelled, ""); err != nil {
				return err
			}
			return w.move(models.WithdrawalCancelled, "", scope.Actor.ID, "")
		default:
			return w.wrongStatus(models.WithdrawalPending)
		}
	})
}

func (w locked) wrongStatus(needed string) error {
	return refusal.WithdrawalState.New("status", w.Status, "needed", needed)
}

// Reveal gives the whole destination to someone who pays by hand, and logs that it did. It is Scrip's last chance to stop them.
func Reveal(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (destination Destination, err error) {
	_, err = unlessBarred(ctx, scope, id, func(w locked) (err error) {
		audit.Record(w.run.Tx, "withdrawal.destination_read", id.String(), nil)
		destination, err = unseal(scope, w.CustomerID, w.SealedDestination)
		return err
	})
	return destination, err
}

// Payout is what staff know about a payment.
type Payout struct {
	Outcome   string `json:"outcome" enum:"paid,failed,returned" doc:"Record failed only when it is certain that no money left, and returned when the bank has sent a payment back."`
	Reference string `json:"reference,omitempty" doc:"The bank's reference. Required when paid."`
	Note      string `json:"note,omitempty"`
}

// Record ends a withdrawal that is paid by hand, is pending at its service, or needs attention. It
// also records that a paid one came back. It is refused while the withdrawal may still be sent.
func (p Payer) Record(ctx context.Context, scope *tenant.Scope, id uuid.UUID, payout Payout) (*models.Operation, error) {
	checkReference := check.OptionalID
	if payout.Outcome == Paid {
		checkReference = check.ID
	}
	err := check.All(check.OneOf("outcome", payout.Outcome, Paid, Failed, Returned), checkReference("reference", payout.Reference), check.Text("note", payout.Note))
	if err != nil {
		return nil, err
	}
	if payout.Outcome == Paid {
		return unlessBarred(ctx, scope, id, payout.record)
	} else if payout.Outcome == Failed {
		if err := p.recall(ctx, scope, id); err != nil {
			return nil, err
		}
	}
	return change(ctx, scope, id, payout.record)
}

// recall keeps staff from failing a payout that a provider may yet make. If the provider cannot be
// asked, their word is taken only for a withdrawal that needs attention.
func (p Payer) recall(ctx context.Context, scope *tenant.Scope, id uuid.UUID) error {
	w, err := find(scope.Read(ctx), id)
	if err != nil || w.PayoutMode == program.PayoutManual || w.PayoutMode == program.PayoutHTTP || !AwaitsStaff(w) {
		return err
	}
	switch _, verdict, err := p.follow(ctx, id, true); {
	case verdict.Status == Pending:
		return refusal.PayoutInFlight.New()
	case err != nil && w.Status != models.WithdrawalNeedsAttention:
		return refusal.Unavailable.New("service", w.PayoutMode)
	}
	return nil
}

func (payout Payout) record(w locked) error {
	actor := w.run.Actor.ID
	switch {
	case payout.Outcome == Returned && w.Reason == models.PayoutBounced:
		return nil
	case payout.Outcome == Returned && w.Status == Paid:
		return w.giveBack(actor, strings.TrimSpace("The bank sent the money back. "+payout.Reference+" "+payout.Note))
	case payout.Outcome == Returned:
		return w.wrongStatus(Paid)
	case w.Status == payout.Outcome && w.PayoutReference == cmp.Or(payout.Reference, w.PayoutReference):
		return nil
	case AwaitsStaff(w.Withdrawal):
		w.PayoutReference = cmp.Or(payout.Reference, w.PayoutReference)
		return w.move(payout.Outcome, "", actor, payout.Note)
	default:
		return w.wrongStatus("approved for a manual payout, pending at its payout service, or needs_attention")
	}
}

// AwaitsStaff reports whether staff may record that a withdrawal was paid, or has failed.
func AwaitsStaff(w *models.Withdrawal) bool {
	return w.Status == models.WithdrawalNeedsAttention || (w.Status == models.WithdrawalPaying && w.AcceptedAt != nil) ||
		(w.Status == models.WithdrawalApproved && w.PayoutMode == program.PayoutManual)
}

// MayResume reports whether a withdrawal that needs attention can go on as it was approved.
func MayResume(w *models.Withdrawal) bool {
	return w.Status == models.WithdrawalNeedsAttention && w.AcceptedAt == nil && w.Reason != models.PayoutUnfunded
}

// Resume goes on with a withdrawal once what stopped it has been mended. A service is sent it under the same key as before.
func (p Payer) Resume(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*models.Operation, error) {
	_, err := change(ctx, scope, id, func(w locked) error {
		if !MayResume(w.Withdrawal) {
			return w.wrongStatus("needs_attention, with a payout that its service has neither taken nor ended")
		}
		if barred, err := customer.Standing(w.run.Reader, w.CustomerID); err != nil {
			return err
		} else if barred != nil {
			return barred
		}
		if w.AskAt = &w.run.Now; w.PayoutMode == program.PayoutManual {
			w.awaitStaff()
			return w.move(models.WithdrawalApproved, "", scope.Actor.ID, "Resumed")
		}
		w.run.Wait("the payout service to finish", nil)
		return w.move(models.WithdrawalPaying, "", scope.Actor.ID, "Resumed")
	})
	if err != nil {
		return nil, err
	}
	op, _ := p.Follow(context.WithoutCancel(ctx), id) // What came of it is in the withdrawal, or is left to the janitor.
	if op == nil {
		return operation.Get(scope.Read(ctx), id)
	}
	return op, nil
}

// unlessBarred is change, but if the withdrawal waits to be paid by hand and has lost its standing, it is flagged and the caller refused.
func unlessBarred(ctx context.Context, scope *tenant.Scope, id uuid.UUID, work func(locked) error) (*models.Operation, error) {
	var flagged bool
	op, err := change(ctx, scope, id, func(w locked) (err error) {
		if flagged = false; w.Status == models.WithdrawalApproved && w.PayoutMode == program.PayoutManual {
			flagged, err = w.flagIfBarred()
		}
		if flagged || err != nil {
			return err
		}
		return work(w)
	})
	if err == nil && flagged {
		return nil, refusal.StandingLost.New()
	}
	return op, err
}

// change runs work on a withdrawal as the scope's actor.
func change(ctx context.Context, scope *tenant.Scope, id uuid.UUID, work func(locked) error) (*models.Operation, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Operation, error) {
		if _, err := find(tx.Reader, id); err != nil {
			return nil, err
		}
		return operation.Amend(tx, id, onLocked(work))
	})
}
