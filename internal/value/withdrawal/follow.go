package withdrawal

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// A withdrawal's workflow sends it, and then only waits. From there the janitor follows it, which
// it must also do after the workflow has ended: a bank can send a payment back days later.

const (
	// firstAsk is how long after a payout is sent its service is first asked about it.
	firstAsk = 45 * time.Second
	// followFor is how long after its last change of status a withdrawal is still asked about.
	followFor = 30 * 24 * time.Hour
	// payWithin is the default for how long a payout may be pending.
	payWithin = 3 * 24 * time.Hour
)

// Due takes up to limit withdrawals, of any business, that should be followed now. Those that wait for staff are due every round.
func (p Payer) Due(ctx context.Context, limit int) (ids []uuid.UUID, err error) {
	now := p.Directory.Store.Now()
	err = p.Directory.Store.Query(ctx).Raw(`
		UPDATE withdrawals SET ask_at = ? WHERE id IN (
			SELECT id FROM withdrawals WHERE (ask_at IS NOT NULL OR status = 'approved') AND (ask_at IS NULL OR ask_at <= ?)
			ORDER BY status NOT IN ('paying', 'needs_attention'), ask_at NULLS FIRST LIMIT ? FOR NO KEY UPDATE SKIP LOCKED)
		RETURNING id`, now.Add(firstAsk), now, limit).Scan(&ids).Error
	return ids, err
}

// Follow does whatever is due for a withdrawal that no workflow is working on. If that ends it, the caller must signal its operation.
// It calls the payout back, if that can be done, when the customer may no longer be paid.
func (p Payer) Follow(ctx context.Context, id uuid.UUID) (op *models.Operation, err error) {
	var c *call
	var resend, recall bool
	op, err = p.with(ctx, id, func(w locked) (err error) {
		// The workflow's own attempts come first. An unsent one that waits is one that staff have asked to be sent again.
		resend = w.unsent() && w.run.Op.Status == models.OperationWaiting
		w.scheduleAsk(false)
		if c, err = p.prepareToAsk(w); err != nil {
			return err
		}
		if c != nil && w.PayoutMode == program.PayoutHTTP && w.sentElsewhere(c) {
			c = nil
			return w.flagMoved()
		}
		if c != nil && w.open() {
			var barred *refusal.Error
			barred, err = customer.Standing(w.run.Reader, w.CustomerID)
			recall = barred != nil
		}
		return cmp.Or(err, w.watch())
	})
	if err != nil || (c == nil && !resend) {
		return op, err
	}

	var verdict Verdict
	var callErr error
	if resend {
		callErr = p.Pay(ctx, id)
	} else {
		verdict, callErr = c.ask(ctx, recall)
	}
	op, err = p.with(context.WithoutCancel(ctx), id, func(w locked) error {
		if resend {
			return w.review()
		}
		if w.scheduleAsk(callErr == nil); verdict.Status == "" {
			return w.save()
		}
		return w.apply(verdict)
	})
	return op, cmp.Or(err, callErr)
}

// prepareToAsk returns no call if there is nothing to ask, or the business no longer has the service.
func (p Payer) prepareToAsk(w locked) (*call, error) {
	if !w.worthAsking() {
		return nil, nil
	}
	c, err := p.prepare(w)
	if errors.Is(err, ErrUnreachable) {
		return nil, nil
	}
	return c, err
}

func (c *call) ask(ctx context.Context, recall bool) (Verdict, error) {
	switch tracker, tracks := c.Service.(Tracker); {
	case !tracks:
		return c.Send(ctx, c.Instruction)
	case recall:
		return tracker.Recall(ctx, c.Instruction)
	default:
		return tracker.Ask(ctx, c.Instruction)
	}
}

// worthAsking reports whether the withdrawal's service may have news of it, and can be asked safely.
// A business's own service is asked by sending the payout again, so only while it has that in hand.
func (w locked) worthAsking() bool {
	switch w.PayoutMode {
	case program.PayoutManual:
		return false
	case program.PayoutHTTP:
		return w.AcceptedAt != nil && w.open()
	default:
		return w.Attempts > 0 && !w.unsent() && w.Reason != models.PayoutBounced
	}
}

// scheduleAsk asks less often as a withdrawal ages: at least hourly, or daily once it has ended and its service has answered.
func (w locked) scheduleAsk(answered bool) {
	age := w.run.Now.Sub(w.Log[len(w.Log)-1].At)
	switch {
	case w.Status == models.WithdrawalApproved, w.unsent():
		w.AskAt = new(w.run.Now.Add(firstAsk))
	case !w.worthAsking() || (age > followFor && w.Status != models.WithdrawalPaying):
		w.AskAt = nil
	case w.open() || !answered:
		w.AskAt = new(w.run.Now.Add(min(max(age/10, firstAsk), time.Hour)))
	default:
		w.AskAt = new(w.run.Now.Add(min(max(age, time.Hour), 24*time.Hour)))
	}
}

// watch asks for attention if a withdrawal that waits for staff or for its service has lost its standing, or a payout has been pending for too long.
func (w locked) watch() error {
	pending := w.Status == models.WithdrawalPaying && w.AcceptedAt != nil
	if (pending || w.Status == models.WithdrawalApproved) && w.run.Op.Status == models.OperationWaiting {
		if flagged, err := w.flagIfBarred(); flagged || err != nil {
			return err
		}
	}
	patience := cmp.Or(w.run.Program.Assets[w.Asset].Withdraw.PayWithin, program.Duration(payWithin))
	if pending && !w.run.Now.Before(patience.After(*w.AcceptedAt)) {
		return w.flag(models.PayoutOverdue, "The payout has been pending for too long, and may yet be paid. Check with the payout service. Scrip goes on asking it.")
	}
	return w.save()
}
