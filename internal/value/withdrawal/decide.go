package withdrawal

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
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
		if w.open() {
			if err := w.requireStanding(); err != nil {
				return err
			}
		}
		audit.Record(w.run.Tx, "withdrawal.destination_read", id.String(), nil)
		destination, err = unseal(scope, w.CustomerID, w.SealedDestination)
		return err
	})
	return destination, err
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
		if err := w.requireStanding(); err != nil {
			return err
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

func (w locked) requireStanding() error {
	barred, err := customer.Standing(w.run.Reader, w.CustomerID)
	if err == nil && barred != nil {
		return barred
	}
	return err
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
