package cart

import (
	"cmp"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// A remote storefront makes an order without Scrip in its transaction. So once a cart has passed its
// check, its hold is kept: nothing times it out, replaces it or cancels it until the storefront has
// said that there is no order.

// ReportDue is how long after a check the janitor waits for the storefront to report an order.
const ReportDue = 20 * time.Second

// AwaitOrder records that a copied cart has passed its check, and keeps the redemptions that pay for it.
func (c *State) AwaitOrder(tx *tenant.Tx, redemptions ...*models.Redemption) error {
	if err := c.lockAccounts(tx); err != nil {
		return err
	}
	for _, redemption := range redemptions {
		if err := setKept(tx, redemption, true); err != nil {
			return err
		}
	}
	c.CheckoutID, c.SyncAt = new(models.NewID()), new(tx.Now.Add(ReportDue))
	return c.Save(tx)
}

// KeepOnly records that the storefront has made an order of the cart. It keeps the redemptions that paid for it, and ends the rest.
func (c *State) KeepOnly(tx *tenant.Tx, used ...*models.Redemption) error {
	if err := c.lockAccounts(tx); err != nil {
		return err
	}
	for i := range c.redemptions {
		redemption := &c.redemptions[i]
		if keep := slices.Contains(used, redemption); redemption.Status == models.RedemptionActive && keep != redemption.Kept {
			if err := setKept(tx, redemption, keep); err != nil {
				return err
			}
		}
	}
	c.CheckoutID = cmp.Or(c.CheckoutID, new(models.NewID()))
	return c.Drop(tx, Cancelled, true)
}

// lockAccounts takes the accounts of the cart's redemptions in the ledger's order.
func (c *State) lockAccounts(tx *tenant.Tx) error {
	refs := make([]ledger.Ref, len(c.redemptions))
	for i, redemption := range c.redemptions {
		refs[i] = ledger.Ref{Customer: redemption.CustomerID, Asset: redemption.Asset}
	}
	return ledger.LockAll(tx, refs...)
}

// setKept stops a redemption's hold from timing out, or gives it back the time that it had.
func setKept(tx *tenant.Tx, redemption *models.Redemption, kept bool) error {
	account, err := ledger.Lock(tx, redemption.CustomerID, redemption.Asset)
	if err != nil {
		return err
	}
	timeout := &redemption.ExpiresAt
	if kept {
		if timeout, err = nil, account.CanSpend(); err != nil {
			return err
		}
	}
	redemption.Kept = kept
	tx.Queue(`UPDATE redemptions SET kept = $2 WHERE id = $1`, redemption.ID, kept)
	return account.SetTimeout(*redemption.HoldID, timeout)
}

// Reopen ends a checkout that the storefront says made no order. It refuses if another has passed its check
// since the storefront was asked, because the answer says nothing about that one.
func (c *State) Reopen(tx *tenant.Tx, askedAbout *uuid.UUID) error {
	if c.CheckoutID == nil {
		return nil
	} else if askedAbout == nil || *askedAbout != *c.CheckoutID || c.OrderID != nil {
		return refusal.CartBusy.New()
	}
	c.CheckoutID = nil
	tx.Queue(`UPDATE carts SET checkout_id = NULL WHERE business_id = $1 AND id = $2`, tx.BusinessID, c.ID)
	return c.stopKeeping(tx)
}

func (c *State) stopKeeping(tx *tenant.Tx) error {
	if err := c.lockAccounts(tx); err != nil {
		return err
	}
	for i, redemption := range c.redemptions {
		if redemption.Kept && redemption.Status == models.RedemptionActive {
			if err := setKept(tx, &c.redemptions[i], false); err != nil {
				return err
			}
		}
	}
	return nil
}

// Cancel finishes a cancellation that EndRedemptions had to leave. It is for a cart that its storefront has just said has no order.
func (v Visit) Cancel() operation.Work {
	return v.OnCart(func(run *operation.Run, c *State) error {
		if err := c.Reopen(run.Tx, v.Cart.CheckoutID); err != nil {
			return err
		}
		return EndRedemptions(run)
	})
}
