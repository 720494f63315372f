package withdrawal

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Cancel returns a withdrawal that nobody has decided. The caller must then signal its operation.
func Cancel(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (*models.Operation, error) {
	return change(ctx, scope, id, func(tx *tenant.Tx, w *models.Withdrawal) error {
		switch w.Status {
		case models.WithdrawalCancelled:
			return nil
		case models.WithdrawalPending:
			if _, err := approval.End(tx, id, models.ApprovalCancelled, ""); err != nil {
				return err
			}
			return move(tx, w, models.WithdrawalCancelled, tx.Actor.ID, "")
		default:
			return refusal.WithdrawalState.New("status", w.Status, "needed", models.WithdrawalPending)
		}
	})
}

// Payout is what staff know about a payment.
type Payout struct {
	Outcome   string `json:"outcome" enum:"paid,failed" doc:"Record failed only when it is certain that no money left."`
	Reference string `json:"reference,omitempty" doc:"The bank's reference. Required when paid."`
	Note      string `json:"note,omitempty"`
}

// RecordPayout ends a withdrawal that is paid by hand, or that needs attention. It is refused while
// the payout service may still be called. The caller must then signal its operation.
func RecordPayout(ctx context.Context, scope *tenant.Scope, id uuid.UUID, payout Payout) (*models.Operation, error) {
	checkReference := check.OptionalID
	if payout.Outcome == models.WithdrawalPaid {
		checkReference = check.ID
	}
	err := check.All(check.OneOf("outcome", payout.Outcome, models.WithdrawalPaid, models.WithdrawalFailed),
		checkReference("reference", payout.Reference), check.Text("note", payout.Note))
	if err != nil {
		return nil, err
	}
	return change(ctx, scope, id, func(tx *tenant.Tx, w *models.Withdrawal) error {
		switch {
		case w.Status == payout.Outcome && w.PayoutReference == payout.Reference:
			return nil
		case w.Status == models.WithdrawalNeedsAttention, w.Status == models.WithdrawalApproved && w.PayoutMode == program.PayoutManual:
			w.PayoutReference = payout.Reference
			return move(tx, w, payout.Outcome, tx.Actor.ID, payout.Note)
		default:
			return refusal.WithdrawalState.New("status", w.Status, "needed", "approved for a manual payout, or needs_attention")
		}
	})
}

// change locks and wakes a withdrawal's operation, and then reads the withdrawal for work to change.
func change(ctx context.Context, scope *tenant.Scope, id uuid.UUID, work func(*tenant.Tx, *models.Withdrawal) error) (*models.Operation, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Operation, error) {
		if _, err := find(tx.Reader, id); err != nil {
			return nil, err
		}
		op, err := operation.Wake(tx, id)
		if err != nil {
			return nil, err
		}
		w, err := find(tx.Reader, id)
		if err != nil {
			return nil, err
		}
		return op, work(tx, w)
	})
}
