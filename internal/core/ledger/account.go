// Package ledger is the only writer of value.
//
// To move value, lock the accounts, describe each one's side as a Leg, and Post the legs together:
//
//	account, err := ledger.Lock(tx, "customer-1", "coins")
//	posting, err := ledger.Post(memo, account.Debit(price))
//
// An account's row lock guards its lots and holds too. A transaction locks its operation first, then
// a cart, order or withdrawal, then accounts; LockAll takes accounts in one fixed order.
package ledger

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Account is an account that a transaction has locked and brought up to date: it has no overdue
// value and no timed-out hold.
type Account struct {
	Asset *program.Asset

	tx      *tenant.Tx
	row     models.Account
	loaded  bool
	pending decimal.Decimal
	// lapsesAt is when inactivity expires the balance, as that stood when the account was locked.
	lapsesAt *time.Time
	front    front
	// firstHolds were open when catchUp looked, or have been made since, so the one that a step is about to end is usually among them.
	firstHolds  []models.Hold
	lotsExpired int
}

// Ref names an account.
type Ref struct{ Customer, Asset string }

// AccountID is the ID that an account gets when it is first used, unless an erased customer's has it. See FindAccount.
func AccountID(businessID uuid.UUID, ref Ref) uuid.UUID {
	return models.DeriveID(businessID, ref.Asset+"/"+ref.Customer)
}

// LockAll locks several accounts in an order that cannot deadlock. Lock then returns each at no cost.
func LockAll(tx *tenant.Tx, refs ...Ref) error {
	refs = slices.SortedFunc(slices.Values(refs), func(a, b Ref) int {
		first, second := AccountID(tx.BusinessID, a), AccountID(tx.BusinessID, b)
		return bytes.Compare(first[:], second[:])
	})
	for _, ref := range refs {
		if _, err := Lock(tx, ref.Customer, ref.Asset); err != nil {
			return err
		}
	}
	return nil
}

// LockPair locks two accounts as LockAll does, and returns them.
func LockPair(tx *tenant.Tx, a, b Ref) (first, second *Account, err error) {
	if err = LockAll(tx, a, b); err == nil {
		first, err = Lock(tx, a.Customer, a.Asset)
	}
	if err == nil {
		second, err = Lock(tx, b.Customer, b.Asset)
	}
	return first, second, err
}

// Lock locks an account until the transaction ends, making it and its customer on first use. For an
// ID that has been merged, the account is that of the customer who was kept.
func Lock(tx *tenant.Tx, customerID, assetCode string) (*Account, error) {
	id := AccountID(tx.BusinessID, Ref{customerID, assetCode})
	if account, ok := tx.Locked[id].(*Account); ok {
		return account, nil
	}
	asset, err := tx.Program.AssetHeldBy(customerID, assetCode)
	if err != nil {
		return nil, err
	}
	account := &Account{Asset: asset, tx: tx, row: models.Account{ID: id, CustomerID: customerID, Asset: assetCode}}
	switch kept, err := account.open(); {
	case store.Violates(err, "accounts_asset"):
		return nil, errors.Join(refusal.UnknownAsset.New("asset", assetCode, "assets", "others, since it changed a moment ago"), err)
	case err != nil:
		return nil, err
	case kept != customerID:
		return Lock(tx, kept, assetCode)
	}
	tx.Locked[id] = account
	return account, account.catchUp()
}

// LockFree locks, in one round trip, those of some accounts that exist and that nobody else has locked.
func LockFree(tx *tenant.Tx, refs ...Ref) (locked map[Ref]bool, err error) {
	wanted, locked := map[Ref]*Account{}, map[Ref]bool{}
	for _, ref := range refs {
		if asset, err := tx.Program.AssetHeldBy(ref.Customer, ref.Asset); err == nil && wanted[ref] == nil {
			wanted[ref] = &Account{Asset: asset, tx: tx, row: models.Account{ID: AccountID(tx.BusinessID, ref), CustomerID: ref.Customer, Asset: ref.Asset}}
			wanted[ref].load(`FOR NO KEY UPDATE SKIP LOCKED`)
		}
	}
	err = tx.Flush()
	for ref, account := range wanted {
		if err == nil && account.loaded {
			tx.Locked[account.row.ID], locked[ref] = account, true
			err = account.catchUp()
		}
	}
	return locked, err
}

// open loads or makes the account, unless its customer has been merged. It returns the ID of the customer who was kept.
func (a *Account) open() (kept string, err error) {
	const attempts = 5
	kept = a.row.CustomerID
	for attempt := range attempts {
		a.load(`FOR NO KEY UPDATE`)
		if err := a.tx.Flush(); a.loaded || err != nil {
			return kept, err
		}
		if attempt > 0 { // It is not merely new.
			var id *uuid.UUID
			a.tx.Queue(`SELECT coalesce((SELECT merged_into FROM customers WHERE (business_id, id) = ($1, $2)), $2),
				(SELECT id FROM accounts WHERE (business_id, customer_id, asset) = ($1, $2, $3))`, a.tx.BusinessID, kept, a.Asset.Code).
				QueryRow(func(row pgx.Row) error { return row.Scan(&kept, &id) })
			if err := a.tx.Flush(); err != nil || kept != a.row.CustomerID {
				return kept, err
			}
			a.row.ID = *cmp.Or(id, new(models.NewID()))
		}
		a.create()
	}
	return kept, fmt.Errorf("cannot open account %s", a.row.ID)
}

// load queues the lock. The lots have a statement of their own, which sees what was committed while the first one waited.
func (a *Account) load(locking string) {
	row := &a.row
	a.tx.Queue(`SELECT net, held, debt, pending_until, frozen, active_at, dormant, `+LapsesAt+`
		FROM accounts a WHERE id = $1 AND customer_id = $2 AND NOT merged `+locking, row.ID, row.CustomerID).
		QueryRow(func(result pgx.Row) error {
			err := result.Scan(&row.Net, &row.Held, &row.Debt, &row.PendingUntil, &row.Frozen, &row.ActiveAt, &row.Dormant, &a.lapsesAt)
			if a.loaded = err == nil; errors.Is(err, pgx.ErrNoRows) {
				return nil
			}
			return err
		})
	a.readLots(nil, firstPage, &a.front)
}

// create waits for any merge of the customer, which must see all of their accounts.
func (a *Account) create() {
	tx := a.tx
	Enrol(tx, a.row.CustomerID)
	tx.Queue(`SELECT FROM customers WHERE (business_id, id) = ($1, $2) FOR KEY SHARE`, tx.BusinessID, a.row.CustomerID)
	tx.Queue(`INSERT INTO accounts (id, business_id, customer_id, asset, unit, places, dormant, created_at, updated_at)
		SELECT $1, business_id, id, $4, $5, $6, true, $7, $7 FROM customers WHERE (business_id, id) = ($2, $3) AND merged_into IS NULL
		ON CONFLICT DO NOTHING`,
		a.row.ID, tx.BusinessID, a.row.CustomerID, a.Asset.Code, Unit(tx.Program, a.Asset), a.Asset.Places, tx.Now)
}

// FindAccount reads the ID of the account that holds a customer's value. It is nil if they have never had one.
func FindAccount(r tenant.Reader, ref Ref) (uuid.UUID, error) {
	account, err := store.Find[models.Account](r.Own().Select("id").Where("asset = ? AND customer_id = "+tenant.KeptID, ref.Asset, r.BusinessID, ref.Customer))
	if account == nil {
		return uuid.Nil, err
	}
	return account.ID, nil
}

// accountsOf lists the accounts that have a customer's entries in an asset: their own, and any that were merged into it.
func accountsOf(r tenant.Reader, ref Ref) (ids []uuid.UUID, err error) {
	err = r.Of(ref.Customer).Model(&models.Account{}).Where("asset = ?", ref.Asset).Pluck("id", &ids).Error
	return ids, err
}

// Unit is what an asset's balances are measured in, besides its places.
func Unit(rules *program.Program, asset *program.Asset) string {
	return fmt.Sprintf("%s in %s to %d places", asset.Kind, rules.Currency, rules.Places())
}

// Enrol makes a customer if the business has none with that ID. Looking first is cheaper than meeting the conflict.
func Enrol(tx *tenant.Tx, customerID string) {
	tx.Queue(`INSERT INTO customers (business_id, id, member_code, created_at, welcome_due) SELECT $1, $2, $3, $4, $5
		WHERE NOT EXISTS (SELECT FROM customers WHERE (business_id, id) = ($1, $2)) ON CONFLICT (business_id, id) DO NOTHING`, tx.BusinessID, customerID, NewMemberCode(), tx.Now, tx.Program.Welcome != nil)
}

// NewMemberCode makes the code by which a till finds a customer.
func NewMemberCode() string { return "M" + secret.Code(12) }

// catchUp does what has fallen due, so that no rule depends on a background job having run.
func (a *Account) catchUp() error {
	if a.lapsesAt != nil && !a.lapsesAt.After(a.tx.Now) {
		if err := a.lapse(*a.lapsesAt); err != nil {
			return err
		}
	}
	if err := a.endTimedOutHolds(); err != nil {
		return err
	}
	if err := a.settle(); err != nil {
		return err
	}
	return a.countPending()
}

// settle expires overdue value, and pays any debt from value that has come free.
func (a *Account) settle() error {
	if err := a.expire(); err != nil {
		return err
	}
	return a.repay(a.tx.Now)
}

func (a *Account) countPending() error {
	if until := a.row.PendingUntil; until == nil || !until.After(a.tx.Now) {
		return nil
	}
	a.tx.Queue(`SELECT coalesce(sum(remaining - held), 0) FROM lots WHERE account_id = $1 AND open AND spendable_at > $2`,
		a.row.ID, a.tx.Now).QueryRow(func(row pgx.Row) error { return row.Scan(&a.pending) })
	return a.tx.Flush()
}

func (a *Account) save() {
	row := &a.row
	a.tx.QueueLatest(a, `UPDATE accounts SET net = $2, held = $3, debt = $4, pending_until = $5, frozen = $6, updated_at = $7,
		active_at = $8, dormant = $9, merged = $10 WHERE id = $1`,
		row.ID, row.Net, row.Held, row.Debt, row.PendingUntil, row.Frozen, a.tx.Now, row.ActiveAt, row.Dormant, row.Merged)
}

// ID is the account's ID.
func (a *Account) ID() uuid.UUID { return a.row.ID }

// CustomerID is the ID of the account's owner.
func (a *Account) CustomerID() string { return a.row.CustomerID }

// Balance is what the customer has, held value included and pending value not.
func (a *Account) Balance() decimal.Decimal { return a.row.Net.Add(a.row.Debt).Sub(a.pending) }

// Available is what the customer can spend now.
func (a *Account) Available() decimal.Decimal { return a.Balance().Sub(a.row.Held) }

// SetFrozen stops or restarts the account's spending.
func (a *Account) SetFrozen(frozen bool) {
	a.row.Frozen = frozen
	a.save()
}

// CanSpend refuses if the account is frozen.
func (a *Account) CanSpend() error {
	if a.row.Frozen {
		return refusal.AccountFrozen.New("asset", a.Asset.Code)
	}
	return nil
}
