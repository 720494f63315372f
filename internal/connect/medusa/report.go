package medusa

import (
	"context"
	"time"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// OrderReport says that something has happened to a cart's order. Scrip believes only what it then reads from Medusa.
type OrderReport struct {
	CartID string `json:"cart_id"`
}

// Reported is the answer to an OrderReport.
type Reported struct {
	Syncing bool `json:"syncing" doc:"False if the cart cannot be Medusa's, or no server is connected."`
}

// NoteReport makes a cart due for a sync, so that the janitor does it if the caller's start is lost.
func NoteReport(ctx context.Context, scope *tenant.Scope, report OrderReport) (Reported, error) {
	if err := check.ID("cart_id", report.CartID); err != nil {
		return Reported{}, err
	}
	r := scope.Read(ctx)
	if _, err := Store(r); refusal.Is(err, refusal.NotFound) || !IsID(report.CartID) {
		return Reported{}, nil
	} else if err != nil {
		return Reported{}, err
	}
	due, err := makeDue(r, []string{report.CartID}, r.Now.Add(cart.ReportDue), true)
	return Reported{Syncing: due > 0}, err
}

// makeDue has the janitor sync some carts at a time, and counts them. One that Scrip has not seen gets
// an empty copy. One whose order is recorded is left alone, unless that has changed.
func makeDue(r tenant.Reader, cartIDs []string, at time.Time, changed bool) (int64, error) {
	result := r.DB.Exec(`
		INSERT INTO carts (business_id, id, currency, items, discount, tax, shipping, metadata, in_medusa, sync_at, created_at, updated_at)
		SELECT DISTINCT CAST(@business AS uuid), id, '', CAST('[]' AS jsonb), 0, 0, 0, CAST('{}' AS jsonb), true,
			CAST(@at AS timestamptz), CAST(@now AS timestamptz), CAST(@now AS timestamptz)
		FROM unnest(CAST(@ids AS text[])) id ORDER BY id
		ON CONFLICT (business_id, id) DO UPDATE SET sync_at = excluded.sync_at WHERE carts.in_medusa AND (@changed OR carts.order_id IS NULL)`,
		map[string]any{"business": r.BusinessID, "ids": store.Texts(cartIDs), "at": at, "now": r.Now, "changed": changed})
	return result.RowsAffected, result.Error
}
