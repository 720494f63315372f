package ledger

import (
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// SetTimeout changes when a live hold times out. With nil it lasts until it is captured or released.
func (a *Account) SetTimeout(id uuid.UUID, expiresAt *time.Time) error {
	held, err := a.Holding(id)
	if err != nil {
		return err
	} else if held.IsZero() {
		return refusal.HoldEnded.New("asset", a.Asset.Code)
	}
	a.tx.Queue(`UPDATE holds SET expires_at = $2 WHERE id = $1`, id, expiresAt)
	return nil
}
