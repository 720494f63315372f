package ledger

import (
	"slices"

	"github.com/scrip-ledger/scrip/models"
)

// front is an account's first free lots, in the order of spending. It follows the transaction's own
// changes, so that most postings read no lots. The zero front knows nothing, which is never wrong.
type front struct {
	lots []freeLot
	// whole means that the account has no others.
	whole bool
}

// change adds a share to what is free of its lot. It never writes to the list, which someone may be going through.
func (f *front) change(share models.Share) {
	i := slices.IndexFunc(f.lots, func(lot freeLot) bool { return lot.Lot == share.Lot })
	switch {
	case i >= 0:
		f.lots = slices.Clone(f.lots)
		if f.lots[i].Amount = f.lots[i].Amount.Add(share.Amount); f.lots[i].Amount.IsZero() {
			f.lots = slices.Delete(f.lots, i, i+1)
		}
	case share.Amount.IsPositive(): // A lot may have come free among them.
		*f = front{}
	}
}

// add notes a new lot, unless it comes after others that are not known.
func (f *front) add(lot models.Lot) {
	free := freeLot{models.Share{Lot: lot.ID, Amount: lot.Remaining, ExpiresAt: lot.ExpiresAt}, lot.SpendableAt}
	i, _ := slices.BinarySearchFunc(f.lots, free, func(a, b freeLot) int { return soonestFirst(a.Share, b.Share) })
	if lot.Remaining.IsPositive() && (f.whole || i < len(f.lots)) {
		f.lots = slices.Insert(slices.Clone(f.lots), i, free)
	}
}
