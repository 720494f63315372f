package edge

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// Withdraw requests a withdrawal.
func (c *Call) Withdraw(request withdrawal.Request) (withdrawal.Masked, error) {
	plan, err := withdrawal.Plan(c.Read(), request)
	requested, err := Run(c, plan, err)
	if err != nil {
		return withdrawal.Masked{}, err
	}
	stored, err := withdrawal.Get(c.Read(), requested.ID) // A first answer keeps no destination.
	if err != nil {
		return withdrawal.Masked{}, err
	}
	return withdrawal.Masked{Withdrawal: requested, Destination: stored.Destination}, nil
}

// CancelWithdrawal returns a withdrawal that nobody has decided.
func (c *Call) CancelWithdrawal(id uuid.UUID) (*withdrawal.Masked, error) {
	return c.afterWaking(withdrawal.Cancel(c, c.Scope, id))
}

// RecordPayout records what staff know of a payment.
func (c *Call) RecordPayout(id uuid.UUID, payout withdrawal.Payout) (*withdrawal.Masked, error) {
	return c.afterWaking(c.Backend.Payer.Record(c, c.Scope, id, payout))
}

// ResumeWithdrawal goes on with one that needed attention.
func (c *Call) ResumeWithdrawal(id uuid.UUID) (*withdrawal.Masked, error) {
	return c.afterWaking(c.Backend.Payer.Resume(c, c.Scope, id))
}

// CallbackURL is where a payout provider sends the business's callbacks.
func (c *Call) CallbackURL(provider string) string {
	return c.Backend.BaseURL(c.Gin) + "/callbacks/" + provider + "/" + c.Scope.BusinessID.String()
}

func (c *Call) afterWaking(op *models.Operation, err error) (*withdrawal.Masked, error) {
	if err != nil {
		return nil, err
	}
	c.Backend.Launcher.Resume(c, c.Scope, op)
	return withdrawal.Get(c.Read(), op.ID)
}
