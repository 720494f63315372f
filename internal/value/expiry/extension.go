package expiry

import (
	"context"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

// Extension gives one lot a later date.
type Extension struct {
	ExpiresAt program.Moment `json:"expires_at" doc:"A time, or the last date of use."`
	Reason    string         `json:"reason"`
}

// Extend changes one lot's expiry, and nothing else. Giving it the date that it has is no change, so a repeat is safe.
func Extend(ctx context.Context, scope *tenant.Scope, ref ledger.Ref, id uuid.UUID, extension Extension) (*models.Lot, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.Lot, error) {
		until, err := movement.Expiry(tx.Reader, "expires_at", extension.ExpiresAt)
		if err := check.All(err, check.ID("expires_at", string(extension.ExpiresAt)), check.Reason("reason", extension.Reason)); err != nil {
			return nil, err
		}
		account, err := ledger.Lock(tx, ref.Customer, ref.Asset)
		if err != nil {
			return nil, err
		}
		lot, err := account.Extend(id, *until)
		if err != nil || lot.ExpiresAt.Equal(*until) {
			return lot, err
		}
		audit.Record(tx, "lot.extended", account.CustomerID(), audit.Details{
			"asset": ref.Asset, "lot_id": id, "remaining": lot.Remaining, "from": lot.ExpiresAt, "to": until, "reason": extension.Reason,
		})
		lot.ExpiresAt = until
		return lot, nil
	})
}
