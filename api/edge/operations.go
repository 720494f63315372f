package edge

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/internal/value/movement"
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

// Sell carries out a checkout, unless planning was refused, and gives the gift cards that it sold their codes.
func (c *Call) Sell(plan operation.Plan[models.Order], err error) (models.Order, error) {
	sold, err := Run(c, plan, err)
	if err == nil {
		err = giftcard.Reveal(c.Read(), &sold)
	}
	return sold, err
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

// CancelApproval calls a request off, and waits for what it held to be freed.
func (c *Call) CancelApproval(id uuid.UUID, retraction approval.Retraction) (*models.Approval, error) {
	op, err := approval.Cancel(c, c.Scope, id, retraction)
	if err != nil {
		return nil, err
	}
	c.Backend.Launcher.Resume(c, c.Scope, op)
	return approval.Get(c.Read(), id)
}

// Grant credits a customer. If a manager must approve that first, its error is an approval.Waiting.
func (c *Call) Grant(request movement.GrantRequest) (*movement.Result, error) {
	plan, needed, err := adjustment.PlanGrant(c.Scope, request)
	if err != nil {
		return nil, err
	}
	// A conflict may be a repeat of a request that went the other way, under an earlier limit.
	var conflict error
	if !needed {
		granted, err := movement.Grant(c, c.Scope, request)
		if !refusal.Is(err, refusal.IdempotencyConflict) {
			return granted, err
		}
		conflict = err
	}
	switch adjusted, err := Run(c, plan, nil); {
	case err != nil && conflict != nil && refusal.Is(err, refusal.Unavailable):
		return nil, conflict
	case refusal.Is(err, refusal.IdempotencyConflict):
		return movement.Granted(c, c.Scope, request, err)
	case err != nil:
		return nil, err
	case adjusted.Transaction == nil:
		return nil, approval.WaitingFor(*adjusted.ApprovalID)
	default:
		return &movement.Result{Posting: ledger.Posting{Line: *adjusted.Transaction}, Balance: adjusted.Balance}, nil
	}
}

// Refund carries out a refund or a void, unless planning was refused. If a manager must approve it first, its error is an approval.Waiting.
func (c *Call) Refund(plan operation.Plan[order.Refunded], err error) (order.Refunded, error) {
	done, err := Run(c, plan, err)
	if err == nil && done.Order == nil {
		return done, approval.WaitingFor(*done.ApprovalID)
	}
	return done, err
}
