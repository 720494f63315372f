package withdrawal

import (
	"cmp"
	"context"
	"strings"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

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
	verdict, err := p.consult(ctx, scope, id, payout.Outcome)
	if err != nil {
		return nil, err
	}
	record := func(w locked) error {
		if verdict.Status != "" {
			if w.ProviderID = verdict.Reference; w.Status == payout.Outcome {
				return nil // The janitor heard it first.
			}
		}
		return payout.record(w)
	}
	if payout.Outcome == Paid {
		return unlessBarred(ctx, scope, id, record)
	}
	return change(ctx, scope, id, record)
}

// consult refuses an outcome that a provider's record denies. For a failure it first has the payout called back. If
// the provider cannot be asked, the word of staff is taken only for a withdrawal that needs attention.
func (p Payer) consult(ctx context.Context, scope *tenant.Scope, id uuid.UUID, outcome string) (verdict Verdict, err error) {
	var c *call
	var asked *models.Withdrawal
	_, err = change(ctx, scope, id, func(w locked) (err error) {
		takesEffect := AwaitsStaff(w.Withdrawal)
		if asked = w.Withdrawal; outcome == Returned {
			takesEffect = w.Status == Paid
		}
		if takesEffect && w.PayoutMode != program.PayoutHTTP {
			c, err = p.prepareToAsk(w)
		}
		return err
	})
	if err != nil || c == nil {
		return verdict, err
	}
	switch verdict, err = c.ask(ctx, outcome == Failed); {
	case err != nil && asked.Status != models.WithdrawalNeedsAttention:
		return verdict, refusal.Unavailable.New("service", asked.PayoutMode)
	case verdict.Status == Pending:
		return verdict, refusal.PayoutInFlight.New()
	case verdict.Status != "" && (verdict.Status == Paid) != (outcome == Paid):
		return verdict, refusal.ProviderDisagrees.New("status", verdict.Status)
	}
	return verdict, nil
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
