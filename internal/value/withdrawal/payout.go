package withdrawal

import (
	"cmp"
	"context"
	"errors"
	"net/http"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// Payer makes the calls to payout services. None is made in a transaction.
type Payer struct {
	Directory *tenant.Directory
	// Client must come from package outbound.
	Client    *http.Client
	Providers []Provider
}

// call is what a transaction has readied for a service.
type call struct {
	Service
	Instruction
	// account tells this service, or this key at a provider, from any other.
	account string
}

func (p Payer) prepare(w locked) (c *call, err error) {
	c = &call{Instruction: Instruction{
		ID: w.ID, CustomerID: w.CustomerID, Amount: w.PayoutAmount, Currency: w.Currency, ProviderID: w.ProviderID, Accepted: w.AcceptedAt != nil,
	}}
	if c.Destination, err = unseal(w.run.Scope, w.CustomerID, w.SealedDestination); err != nil {
		return nil, err
	}
	if w.PayoutMode == program.PayoutHTTP {
		c.Service, c.account, err = openOwnService(w.run.Reader, p.Client)
	} else {
		c.Service, c.account, err = p.open(w.run.Reader, w.PayoutMode)
	}
	return c, err
}

func (p Payer) with(ctx context.Context, id uuid.UUID, work func(locked) error) (*models.Operation, error) {
	return operation.With(ctx, p.Directory, id, onLocked(work))
}

// unsent reports whether the withdrawal is to be paid, and its service is not known to have it.
func (w locked) unsent() bool { return w.Status == models.WithdrawalPaying && w.AcceptedAt == nil }

// sentElsewhere reports whether another service may have the payout. This one would not know its key, and would pay it again.
func (w locked) sentElsewhere(c *call) bool {
	return w.Attempts > 0 && w.SentTo != "" && w.SentTo != c.account
}

func (w locked) flagMoved() error {
	if w.Reason == models.PayoutMoved {
		return w.save()
	}
	return w.flag(models.PayoutMoved, "The payout service or its key has been changed since this was sent, and the old one may have paid. "+
		"Check with it before recording the outcome.")
}

// Pay sends a withdrawal to its service once, if the customer may still be paid, and records the answer.
// It returns an error while the service is not known to have it, and may then be called again.
func (p Payer) Pay(ctx context.Context, id uuid.UUID) error {
	var c *call
	_, err := p.with(ctx, id, func(w locked) (err error) {
		if !w.unsent() {
			return nil
		}
		if flagged, err := w.flagIfBarred(); flagged || err != nil {
			return err
		}
		if c, err = p.prepare(w); err != nil {
			return err
		} else if w.sentElsewhere(c) {
			c = nil
			return w.flagMoved()
		}
		// The attempt is counted before it is made, so that one cut short by a crash is still known of.
		w.Attempts, w.SentTo, w.AskAt = w.Attempts+1, c.account, new(w.run.Now.Add(firstAsk))
		return w.save()
	})
	if err != nil || c == nil {
		return err
	}

	verdict, callErr := c.Send(ctx, c.Instruction)
	_, err = p.with(context.WithoutCancel(ctx), id, func(w locked) error {
		switch keyRefused := errors.Is(callErr, ErrKeyRefused); {
		case keyRefused, errors.Is(callErr, ErrUnreachable):
			if w.Attempts = max(w.Attempts-1, 0); keyRefused && w.unsent() {
				w.Reason = models.PayoutKeyRefused
			}
			return w.save()
		case callErr != nil:
			return nil //nolint:nilerr // There is nothing to record. Pay returns the error.
		case verdict.Status == Failed && !verdict.OfRecord && w.Attempts > 1:
			// A service that paid an earlier attempt may call this one a failed duplicate.
			callErr = errors.New("the payout service reports failure, after an attempt whose outcome is unknown")
			return nil
		}
		return w.apply(verdict)
	})
	return errors.Join(callErr, err)
}

// apply acts on what a service says, which may be older than what Scrip knows.
func (w locked) apply(v Verdict) error {
	own := w.PayoutReference == w.ProviderID // Staff have not given it a reference of their own.
	if w.ProviderID = cmp.Or(v.Reference, w.ProviderID); w.open() {
		w.PayoutReference = w.ProviderID
		return w.applyToOpen(v)
	}
	switch {
	case v.Status == Pending, w.Attempts == 0, w.Reason == models.PayoutBounced:
	case w.Status == Paid && v.Status == Returned && own:
		return w.giveBack(tenant.System.ID, "The payout service reports that the bank sent the money back")
	case w.Status == Paid && v.Status != Paid:
		return w.contradict("the money did not arrive")
	case w.Status != Paid && v.Status == Paid:
		return w.contradict("it paid")
	case v.Status != Paid:
		w.AskAt = nil
	}
	return w.save()
}

func (w locked) applyToOpen(v Verdict) error {
	note := "Reported by the payout service"
	if v.Code != "" {
		note += ": " + v.Code
	}
	switch v.Status {
	case Pending:
		if w.AcceptedAt = cmp.Or(w.AcceptedAt, &w.run.Now); w.Status == models.WithdrawalPaying {
			w.Reason = ""
		}
		return w.save()
	case Paid:
		if !v.OfRecord {
			w.AskAt = nil // Only a service that keeps a record can say later that the money came back.
		}
		return w.move(Paid, "", tenant.System.ID, note)
	}
	switch w.AskAt = nil; {
	case v.Status == Returned:
		return w.move(Failed, models.PayoutBounced, tenant.System.ID, note)
	case v.Reason != models.PayoutUnfunded:
		return w.move(Failed, cmp.Or(v.Reason, models.PayoutDeclined), tenant.System.ID, note)
	case w.Reason == v.Reason:
		return w.save()
	default:
		w.Attempts = 0 // None can pay now, so the provider has no more to say.
		return w.flag(v.Reason, "The business's own balance at the provider is too low. Nothing has been paid, and this payout never will be. "+
			"Top the balance up, and record this one as failed so that the customer can ask again.")
	}
}
