package ledger

import (
	"bytes"
	"fmt"
	"iter"
	"strconv"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// An account may have any number of lots, so they are read in pages that grow from firstPage to lastPage.
const (
	firstPage = 4
	lastPage  = 1024
)

// freeLot is the part of a lot that no hold has reserved.
type freeLot struct {
	models.Share
	spendableAt *time.Time
}

// readLots queues the reading of a page.
func (a *Account) readLots(after *freeLot, limit int, page *front) {
	const columns = `SELECT id, remaining - held, expires_at, spendable_at FROM lots WHERE account_id = $1 AND open AND remaining > held`
	order := ` ORDER BY due_at, id LIMIT ` + strconv.Itoa(limit) // Not a parameter, so that the plan is cached.
	var query *pgx.QueuedQuery
	if after == nil {
		query = a.tx.Queue(columns+order, a.row.ID)
	} else {
		query = a.tx.Queue(columns+` AND (due_at, id) > (coalesce($2::timestamptz, 'infinity'), $3)`+order, a.row.ID, after.ExpiresAt, after.Lot)
	}
	query.Query(func(rows pgx.Rows) (err error) {
		page.lots, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (lot freeLot, err error) {
			err = row.Scan(&lot.Lot, &lot.Amount, &lot.ExpiresAt, &lot.spendableAt)
			return lot, err
		})
		page.whole = len(page.lots) < limit
		return err
	})
}

// freeLots yields the account's unreserved value, the soonest to expire first.
func (a *Account) freeLots() iter.Seq2[freeLot, error] {
	return func(yield func(freeLot, error) bool) {
		for size, page := firstPage, a.front; ; {
			for _, lot := range page.lots {
				if !yield(lot, nil) {
					return
				}
			}
			if page.whole {
				return
			}
			next := &a.front
			if size = min(size*8, lastPage); len(page.lots) == 0 {
				a.readLots(nil, size, next)
			} else {
				next = &front{}
				a.readLots(&page.lots[len(page.lots)-1], size, next)
			}
			if err := a.tx.Flush(); err != nil {
				yield(freeLot{}, err)
				return
			}
			page = *next
		}
	}
}

// choose picks up to want from the lots that usable accepts.
func (a *Account) choose(want decimal.Decimal, usable func(freeLot) bool) (shares []models.Share, err error) {
	if !want.IsPositive() {
		return nil, nil
	}
	for lot, err := range a.freeLots() {
		if err != nil {
			return nil, err
		}
		if !usable(lot) {
			continue
		}
		lot.Amount = decimal.Min(lot.Amount, want)
		shares = append(shares, lot.Share)
		if want = want.Sub(lot.Amount); want.IsZero() {
			break
		}
	}
	return shares, nil
}

// chooseAvailable picks exactly want from value that can be spent now, or refuses.
func (a *Account) chooseAvailable(want decimal.Decimal) ([]models.Share, error) {
	if available := a.Available(); want.GreaterThan(available) {
		return nil, a.tx.Program.Insufficient(a.Asset, available, want)
	}
	shares, err := a.choose(want, func(lot freeLot) bool { return lot.spendableAt == nil || !lot.spendableAt.After(a.tx.Now) })
	if err == nil && !total(shares).Equal(want) {
		err = fmt.Errorf("the lots of account %s disagree with its balance: run scrip verify", a.row.ID)
	}
	return shares, err
}

// expire removes what is left, and not held, of every overdue lot.
func (a *Account) expire() error { return a.expireAs(Memo{bySystem: true}) }

func (a *Account) expireAs(memo Memo) error {
	memo.Type = models.TypeExpire
	var due []models.Share
	flush := func() error {
		a.lotsExpired += len(due)
		_, err := post(memo, Leg{account: a, shares: negated(due), expires: true})
		due = nil
		return err
	}
	for lot, err := range a.freeLots() {
		if err != nil {
			return err
		}
		if !a.overdue(lot.Share) {
			break
		}
		if due = append(due, lot.Share); len(due) == lastPage {
			if err := flush(); err != nil {
				return err
			}
		}
	}
	return flush()
}

// LotsExpired counts the lots that a transaction has expired.
func LotsExpired(tx *tenant.Tx) (lots int) {
	for _, locked := range tx.Locked {
		if account, ok := locked.(*Account); ok {
			lots += account.lotsExpired
		}
	}
	return lots
}

// repay pays a debt from value that a hold kept out of reach when the debt arose, and that was not
// overdue when it came free.
func (a *Account) repay(freed time.Time) error {
	shares, err := a.choose(a.row.Debt, func(lot freeLot) bool { return !dueBy(lot.Share, freed) })
	if err != nil {
		return err
	}
	_, err = post(Memo{Type: models.TypeRepay, bySystem: true}, Leg{account: a, shares: negated(shares), debt: total(shares).Neg()})
	return err
}

func (a *Account) overdue(share models.Share) bool { return dueBy(share, a.tx.Now) }

// soonestFirst is the order in which lots are spent. Of those that expire together, the oldest has the lowest ID.
func soonestFirst(a, b models.Share) int {
	switch {
	case a.ExpiresAt != nil && !dueBy(b, *a.ExpiresAt):
		return -1
	case b.ExpiresAt != nil && !dueBy(a, *b.ExpiresAt):
		return 1
	}
	return bytes.Compare(a.Lot[:], b.Lot[:])
}

func dueBy(share models.Share, moment time.Time) bool {
	return share.ExpiresAt != nil && !share.ExpiresAt.After(moment)
}

// lotChange says which of a lot's figures a share is added to, as factors of -1, 0 or 1.
type lotChange struct{ remaining, held, expired int }

func (a *Account) changeLots(shares []models.Share, change lotChange) {
	freed := decimal.NewFromInt(int64(change.remaining - change.held))
	for _, share := range shares {
		a.front.change(models.Share{Lot: share.Lot, Amount: share.Amount.Mul(freed)})
		a.tx.Queue(`UPDATE lots SET remaining = remaining + $2::numeric * $3::int, held = held + $2::numeric * $4::int,
			expired = expired + $2::numeric * $5::int WHERE id = $1`,
			share.Lot, share.Amount, change.remaining, change.held, change.expired)
	}
}

func (a *Account) readLot(id uuid.UUID) (lot models.Lot, err error) {
	err = a.tx.DB.Take(&lot, "id = ? AND account_id = ?", id, a.row.ID).Error
	return lot, err
}

func total(shares []models.Share) decimal.Decimal {
	return amount.Sum(shares, func(share models.Share) decimal.Decimal { return share.Amount })
}

func negated(shares []models.Share) []models.Share {
	flipped := make([]models.Share, len(shares))
	for i, share := range shares {
		share.Amount = share.Amount.Neg()
		flipped[i] = share
	}
	return flipped
}

// Portion is the part of shares that a refund returns, when earlier ones have returned before.
// It counts from the end, so the value that lasts longest comes back first.
func Portion(shares []models.Share, before, size decimal.Decimal) []models.Share {
	var portion []models.Share
	for i := len(shares) - 1; i >= 0 && size.IsPositive(); i-- {
		share := shares[i]
		skipped := decimal.Min(before, share.Amount)
		before = before.Sub(skipped)
		if share.Amount = decimal.Min(share.Amount.Sub(skipped), size); share.Amount.IsPositive() {
			size = size.Sub(share.Amount)
			portion = append(portion, share)
		}
	}
	return portion
}
