package ledger

import (
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// holdsPerPage is more than most accounts have open at once.
const holdsPerPage = 8

// Hold reserves available value under an ID until it is captured or released. If expiresAt is not
// nil, the hold times out then.
func (a *Account) Hold(id uuid.UUID, units decimal.Decimal, expiresAt *time.Time) error {
	if err := a.CanSpend(); err != nil {
		return err
	}
	shares, err := a.chooseAvailable(units)
	if err != nil {
		return err
	}
	a.tx.Queue(`INSERT INTO holds (id, account_id, amount, lots, status, expires_at, created_at)
		VALUES ($1, $2, $3, $4, 'held', $5, $6)`, id, a.row.ID, units, shares, expiresAt, a.tx.Now)
	a.firstHolds = append(a.firstHolds, models.Hold{ID: id, Amount: units, Lots: shares, Status: models.HoldHeld})
	a.changeLots(shares, lotChange{held: 1})
	a.row.Held = a.row.Held.Add(units)
	a.save()
	return nil
}

// Capture spends a live hold, even if its lots have fallen due since it was made.
func (a *Account) Capture(id uuid.UUID) Leg {
	if err := a.CanSpend(); err != nil {
		return Leg{err: err}
	}
	return a.CapturePaid(id)
}

// CapturePaid is a Capture that a freeze does not stop, because the money has already left.
func (a *Account) CapturePaid(id uuid.UUID) Leg {
	hold, err := a.readHold(id)
	if err != nil {
		return Leg{err: err}
	}
	if hold == nil || hold.Status != models.HoldHeld {
		return Leg{err: refusal.HoldEnded.New("asset", a.Asset.Code)}
	}
	return Leg{account: a, shares: negated(hold.Lots), captures: hold}
}

// Release frees a hold. One that has ended, or that was never made, is left alone.
func (a *Account) Release(id uuid.UUID) error {
	hold, err := a.readHold(id)
	if err != nil || hold == nil || hold.Status != models.HoldHeld {
		return err
	}
	a.free(hold, models.HoldReleased)
	if slices.ContainsFunc(hold.Lots, a.overdue) || a.row.Debt.IsPositive() {
		return a.settle()
	}
	return nil
}

// Holding is what a hold reserves now: zero once it has ended.
func (a *Account) Holding(id uuid.UUID) (decimal.Decimal, error) {
	hold, err := a.readHold(id)
	if err != nil || hold == nil || hold.Status != models.HoldHeld {
		return decimal.Zero, err
	}
	return hold.Amount, nil
}

// Captured lists the lots that a hold was spent from. The hold may be on an account that has since been merged into this one.
func (a *Account) Captured(id uuid.UUID) ([]models.Share, error) {
	var hold models.Hold
	err := a.tx.DB.Take(&hold, "id = ? AND status = 'captured'", id).Error
	return hold.Lots, err
}

func (a *Account) readHold(id uuid.UUID) (*models.Hold, error) {
	if i := slices.IndexFunc(a.firstHolds, func(hold models.Hold) bool { return hold.ID == id }); i >= 0 {
		return &a.firstHolds[i], nil
	}
	return store.Find[models.Hold](a.tx.DB.Where("id = ? AND account_id = ?", id, a.row.ID))
}

// ReleaseAll ends every hold that the account has.
func (a *Account) ReleaseAll() error {
	holds, err := store.All[models.Hold](a.tx.DB.Where("account_id = ? AND status = 'held'", a.row.ID).Order("id"))
	for i := 0; i < len(holds) && err == nil; i++ {
		err = a.Release(holds[i].ID)
	}
	return err
}

// endTimedOutHolds pays any debt as of each time-out, so that value which came free in time to pay
// it does not expire instead, merely because nobody used the account in between.
func (a *Account) endTimedOutHolds() (err error) {
	timedOut := func(hold models.Hold) bool { return hold.ExpiresAt != nil && !hold.ExpiresAt.After(a.tx.Now) }
	for more := true; more && a.row.Held.IsPositive(); {
		a.firstHolds, err = store.All[models.Hold](a.tx.DB.Where("account_id = ? AND status = 'held'", a.row.ID).
			Order("expires_at, id").Limit(holdsPerPage))
		if err != nil {
			return err
		}
		for i, hold := range a.firstHolds {
			if !timedOut(hold) {
				return nil
			}
			a.free(&a.firstHolds[i], models.HoldTimedOut)
			if err := a.repay(*hold.ExpiresAt); err != nil {
				return err
			}
		}
		more = len(a.firstHolds) == holdsPerPage
	}
	return nil
}

func (a *Account) free(hold *models.Hold, status string) {
	a.endHold(hold, status)
	a.changeLots(hold.Lots, lotChange{held: -1})
	a.save()
}

func (a *Account) endHold(hold *models.Hold, status string) {
	a.tx.Queue(`UPDATE holds SET status = $2, ended_at = $3 WHERE id = $1`, hold.ID, status, a.tx.Now)
	a.row.Held, hold.Status = a.row.Held.Sub(hold.Amount), status
}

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
