package ledger

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/models"
)

const mergeReference = "merge"

// MergeMemo is that of what a merge posts. Its reason is in the audit log.
var MergeMemo = Memo{Type: models.TypeTransfer, ReferenceType: mergeReference}

// Absorbed is what one account took over from another.
type Absorbed struct {
	Asset  string          `json:"asset"`
	Amount decimal.Decimal `json:"amount" doc:"Pending value included."`
	Lots   int             `json:"lots"`
	Debt   decimal.Decimal `json:"debt"`
	Frozen bool            `json:"frozen" doc:"The account was frozen, so the one that is kept now is."`
}

// Absorb takes over another account's lots, debt and freeze, and closes it. Neither has a hold.
//
// The lots themselves move, spent ones too, so that a refund finds the lot that it is about. The
// entries stay where they are, and one transfer records the move.
func (a *Account) Absorb(old *Account) (Absorbed, error) {
	var shares []models.Share
	for lot, err := range old.freeLots() {
		if err != nil {
			return Absorbed{}, err
		}
		shares = append(shares, lot.Share)
	}
	moved := Absorbed{Asset: a.Asset.Code, Amount: total(shares), Lots: len(shares), Debt: old.row.Debt, Frozen: old.row.Frozen}
	if err := old.updateEveryLot(`account_id = $2`, a.row.ID); err != nil {
		return moved, err
	}
	// A merge is no activity, so the count goes on from the later of the two.
	activeAt, dormant := later(a.row.ActiveAt, old.row.ActiveAt), a.row.Dormant && old.row.Dormant
	_, err := post(MergeMemo, Leg{account: old, shares: negated(shares), debt: moved.Debt.Neg()}, Leg{account: a, shares: shares, debt: moved.Debt})
	if err != nil {
		return moved, err
	}
	a.row.ActiveAt, a.row.Dormant, a.row.Frozen = activeAt, dormant, a.row.Frozen || old.row.Frozen
	a.row.PendingUntil, old.row.Merged, old.row.Dormant = later(a.row.PendingUntil, old.row.PendingUntil), true, true
	a.save()
	old.save()
	delete(a.tx.Locked, AccountID(a.tx.BusinessID, Ref{old.row.CustomerID, old.row.Asset}))
	if err := a.settle(); err != nil {
		return moved, err
	}
	return moved, a.countPending()
}

// Held is what the account's open holds reserve.
func (a *Account) Held() decimal.Decimal { return a.row.Held }

func later(a, b *time.Time) *time.Time {
	if a == nil || (b != nil && b.After(*a)) {
		return b
	}
	return a
}
