package verify

import (
	"context"
	"fmt"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// strayHolds lists the open holds that nothing needs. Nothing can come to need one later, since a
// hold is made in the same transaction as its owner.
const strayHolds = `
	SELECT a.business_id, h.id AS hold_id, h.amount, a.customer_id, a.asset FROM holds h JOIN accounts a ON a.id = h.account_id
	WHERE h.status = 'held' AND h.id NOT IN (
		SELECT hold_id FROM redemptions WHERE hold_id IS NOT NULL AND status IN ('pending', 'active')
		UNION ALL SELECT p.hold_id FROM payments p JOIN orders o ON (o.business_id, o.id) = (p.business_id, p.order_id)
			WHERE p.hold_id IS NOT NULL AND o.status IN ('pending', 'awaiting_approval')
		UNION ALL SELECT hold_id FROM carts, jsonb_to_recordset(gift_cards) AS card (hold_id uuid) WHERE order_id IS NULL AND hold_id IS NOT NULL
		UNION ALL SELECT id FROM operations WHERE NOT finished)`

type strayHold struct {
	BusinessID, HoldID uuid.UUID
	CustomerID, Asset  string
}

// FreeHolds lets customers spend again what is held for nothing, as v0.1.0 could leave it after a crash.
func FreeHolds(ctx context.Context, directory *tenant.Directory) error {
	var holds []strayHold
	if err := directory.Store.Query(ctx).Raw(strayHolds).Scan(&holds).Error; err != nil {
		return err
	}
	for _, hold := range holds {
		scope, err := directory.Enter(ctx, hold.BusinessID, tenant.CommandLine)
		if err == nil {
			err = scope.Transact(ctx, hold.free)
		}
		if err != nil {
			return fmt.Errorf("free hold %s: %w", hold.HoldID, err)
		}
	}
	return nil
}

func (h strayHold) free(tx *tenant.Tx) error {
	account, err := ledger.Lock(tx, h.CustomerID, h.Asset)
	if err != nil {
		return err
	}
	held, err := account.Holding(h.HoldID)
	if err != nil || held.IsZero() {
		return err
	}
	audit.Record(tx, "account.hold_freed", account.CustomerID(), audit.Details{"asset": h.Asset, "amount": held, "hold_id": h.HoldID})
	return account.Release(h.HoldID)
}
