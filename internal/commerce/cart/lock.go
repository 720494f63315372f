package cart

import (
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Lock keeps everything else from changing the operation's cart until Unlock.
func Lock(run *operation.Run) error {
	if home := HomeOf(run.Op); home.Remote() {
		if err := ReserveCopy(run.Tx, home, run.Op.Reference, run.Op.CustomerID); err != nil {
			return err
		}
	}
	return lock(run, run.Op.Reference)
}

// Unlock undoes Lock.
func Unlock(run *operation.Run) error {
	if HomeOf(run.Op).Remote() { // A copy that was never filled in may be of no cart at all.
		run.Queue(`DELETE FROM carts WHERE business_id = $1 AND id = $2 AND locked_by = $3 AND currency = ''
			AND checkout_id IS NULL AND sync_at IS NULL`, run.BusinessID, run.Op.Reference, run.Op.ID)
	}
	return Free(run, run.Op.Reference)
}

func lock(run *operation.Run, id string) error {
	cart, err := store.Get[models.Cart](run.Own().Clauses(store.ForUpdate), "cart", id)
	if err != nil {
		return err
	}
	storefrontDecides := cart.Home().Remote() && cart.Home() == HomeOf(run.Op) // It says whose its carts are.
	if cart.CustomerID != run.Op.CustomerID && !storefrontDecides {
		return refusal.NotOwner.New("kind", "cart")
	}
	run.Queue(`UPDATE carts SET locked_by = $3 WHERE business_id = $1 AND id = $2`, run.BusinessID, id, run.Op.ID)
	return (&State{Cart: *cart}).Changeable()
}

// Free lifts the operation's lock from a cart.
func Free(run *operation.Run, id string) error {
	run.Queue(`UPDATE carts SET locked_by = NULL WHERE business_id = $1 AND id = $2 AND locked_by = $3`, run.BusinessID, id, run.Op.ID)
	return nil
}
