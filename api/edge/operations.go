package edge

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// This file joins a domain call to its workflow, where more than one family of routes needs both.

// Run carries out a plan by its workflow, unless planning was refused.
func Run[A any](c *Call, plan operation.Plan[A], err error) (answer A, _ error) {
	if err != nil {
		return answer, err
	}
	return launch.Run(c, c.Backend.Launcher, c.Scope, plan)
}

// Redeem sets value against a cart, wherever that lives.
func (c *Call) Redeem(cartID string, request cart.RedemptionRequest) (cart.Basket, error) {
	plan, storefront, err := cart.PlanRedemption(c.Read(), c.Backend.Storefronts, cartID, request)
	basket, err := Run(c, plan, err)
	if err == nil {
		basket.Explain(storefront, c.Scope.Program, c.Language)
	}
	return basket, err
}

// CancelRedemption takes back a cart's redemption of an asset or, if that is empty, all of them.
func (c *Call) CancelRedemption(cartID, asset string) (cart.Basket, error) {
	plan, err := cart.PlanCancellation(c.Read(), cartID, asset)
	return Run(c, plan, err)
}

// SetPrices saves variants' coin prices, and tells the storefronts.
func (c *Call) SetPrices(requests ...cart.VariantPriceRequest) ([]models.VariantPrice, error) {
	prices, err := cart.SetPrices(c, c.Scope, requests...)
	if err == nil {
		c.Backend.Storefronts.PricesChanged(c, c.Scope)
	}
	return prices, err
}

// SetPrice is SetPrices for one variant.
func (c *Call) SetPrice(variantID string, request cart.PriceRequest) (models.VariantPrice, error) {
	prices, err := c.SetPrices(cart.VariantPriceRequest{VariantID: variantID, PriceRequest: request})
	if err != nil {
		return models.VariantPrice{}, err
	}
	return prices[0], nil
}

// Imported tells the storefronts of the prices in an import that has just begun. A short one finishes at once, with no workflow to do that.
func (c *Call) Imported(job *models.Import) {
	if job != nil && job.Kind == models.ImportPrices && job.Status == models.ImportCompleted {
		c.Backend.Storefronts.PricesChanged(c, c.Scope)
	}
}

// Adjust posts an adjustment, or asks a manager to approve it.
func (c *Call) Adjust(request adjustment.Request) (adjustment.Adjusted, error) {
	adjusted, plan, err := adjustment.Submit(c, c.Scope, request)
	switch {
	case err != nil:
		return adjustment.Adjusted{}, err
	case plan != nil:
		return Run(c, *plan, nil)
	default:
		return *adjusted, nil
	}
}

// Decide stores a decision and waits for it to take effect. If the request was approved and could then
// not be carried out, it also says why.
func (c *Call) Decide(id uuid.UUID, decision approval.Decision) (decided *models.Approval, failure *refusal.Error, err error) {
	op, err := approval.Decide(c, c.Scope, id, decision)
	if err != nil {
		return nil, nil, err
	}
	op = c.Backend.Launcher.Resume(c, c.Scope, op)
	if decided, err = approval.Get(c.Read(), id); err == nil && decided.Status == models.ApprovalApproved {
		failure = operation.Refusal(op)
	}
	return decided, failure, err
}

// Withdraw requests a withdrawal.
func (c *Call) Withdraw(request withdrawal.Request) (withdrawal.Masked, error) {
	plan, err := withdrawal.Plan(c.Scope, request)
	requested, err := Run(c, plan, err)
	return withdrawal.Masked{Withdrawal: requested, Destination: request.Destination.Masked()}, err
}

// CancelWithdrawal returns a withdrawal that nobody has decided.
func (c *Call) CancelWithdrawal(id uuid.UUID) (*withdrawal.Masked, error) {
	return c.afterWaking(withdrawal.Cancel(c, c.Scope, id))
}

// RecordPayout ends a withdrawal that staff have paid, or could not pay.
func (c *Call) RecordPayout(id uuid.UUID, payout withdrawal.Payout) (*withdrawal.Masked, error) {
	return c.afterWaking(withdrawal.RecordPayout(c, c.Scope, id, payout))
}

func (c *Call) afterWaking(op *models.Operation, err error) (*withdrawal.Masked, error) {
	if err != nil {
		return nil, err
	}
	c.Backend.Launcher.Resume(c, c.Scope, op)
	return withdrawal.Get(c.Read(), op.ID)
}
