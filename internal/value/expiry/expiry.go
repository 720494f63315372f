// Package expiry is the daily job: it reconciles a business's accounts, expires what is due, warns
// of what soon will be, and rewards birthdays.
//
// A run handles whatever is due when it reaches each account, and keeps its place in the database.
// So a run that is missed, doubled, or killed and resumed does no harm.
package expiry

import (
	"context"
	"log/slog"
	"slices"

	"github.com/google/uuid"
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/birthday"
	"github.com/scrip-ledger/scrip/models"
)

const (
	customersPerBatch = 500
	// accountsPerTransaction trades commits against how long a shopper may wait for an account's lock.
	accountsPerTransaction = 50
)

// Begin records a run, unless it is recorded already.
func Begin(ctx context.Context, scope *tenant.Scope, id uuid.UUID) error {
	r := scope.Read(ctx)
	run := models.ExpiryRun{ID: id, BusinessID: r.BusinessID, Actor: r.Actor.ID, StartedAt: r.Now}
	return r.DB.Clauses(clause.OnConflict{DoNothing: true}).Create(&run).Error
}

// Get reads a run.
func Get(r tenant.Reader, id uuid.UUID) (*models.ExpiryRun, error) {
	return store.Get[models.ExpiryRun](r.Own(), "expiry run", id)
}

// List reads runs, newest first.
func List(r tenant.Reader, paging store.Paging) (store.Page[models.ExpiryRun], error) {
	return store.Newest(r.Own(), paging, "id", func(run models.ExpiryRun) uuid.UUID { return run.ID })
}

// Batch takes a run through its next few hundred customers, and reports whether it has finished.
func Batch(ctx context.Context, scope *tenant.Scope, id uuid.UUID) (finished bool, err error) {
	r := scope.Read(ctx)
	run, err := Get(r, id)
	if err != nil || run.FinishedAt != nil {
		return err == nil, err
	}
	var customers []string
	err = r.Own().Table("customers").Where("id > ?", run.Position).Order("id").Limit(customersPerBatch).Pluck("id", &customers).Error
	if err != nil {
		return false, err
	} else if len(customers) == 0 {
		return true, finish(ctx, scope, id)
	}
	b, last := batch{scope: scope, run: id}, customers[len(customers)-1]
	err = r.Own().Table("accounts").Where("customer_id > ? AND customer_id <= ?", run.Position, last).Pluck("id", &b.accounts).Error
	if err != nil {
		return false, err
	}
	for _, step := range []func(context.Context) error{b.reconcile, b.expire, b.warn, b.warnInactive} {
		if err := step(ctx); err != nil {
			return false, err
		}
	}
	days, err := birthday.Due(r)
	if err == nil && days != nil {
		err = days.Reward(ctx, scope, run.Position, last)
	}
	if err != nil {
		return false, err
	}
	return false, r.DB.Exec(`UPDATE expiry_runs SET position = ?, accounts = accounts + ? WHERE id = ? AND position = ?`,
		last, len(b.accounts), id, run.Position).Error
}

func finish(ctx context.Context, scope *tenant.Scope, id uuid.UUID) error {
	return scope.Transact(ctx, func(tx *tenant.Tx) error {
		run, err := store.Get[models.ExpiryRun](tx.Own().Clauses(store.ForUpdate), "expiry run", id)
		if err != nil || run.FinishedAt != nil {
			return err
		}
		audit.RecordAs(tx, run.Actor, "expiry.ran", id.String(), audit.Details{
			"accounts": run.Accounts, "expired": run.Expired, "warned": run.Warned, "mismatches": run.Mismatches,
		})
		return tx.DB.Model(run).Update("finished_at", tx.Now).Error
	})
}

type batch struct {
	scope    *tenant.Scope
	run      uuid.UUID
	accounts []uuid.UUID
}

// reconcile comes first, so that nothing is posted on top of a wrong balance.
func (b *batch) reconcile(ctx context.Context) error {
	mismatches, err := ledger.Mismatches(b.scope.Read(ctx), b.accounts)
	if err != nil {
		return err
	}
	for _, mismatch := range mismatches {
		slog.ErrorContext(ctx, "an account disagrees with its entries; repairing it", "business", b.scope.BusinessID, "mismatch", mismatch)
		err := b.scope.Transact(ctx, func(tx *tenant.Tx) error {
			if err := ledger.Repair(tx, mismatch.AccountID); err != nil {
				return err
			}
			audit.Record(tx, "reconciliation.mismatch", mismatch.CustomerID, audit.Details{"run_id": b.run, "account": mismatch})
			tx.Queue(`UPDATE expiry_runs SET mismatches = mismatches + 1 WHERE id = $1`, b.run)
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// expire only has to lock each account that has something due: locking brings an account up to date.
func (b *batch) expire(ctx context.Context) error {
	r := b.scope.Read(ctx)
	var due []ledger.Ref
	err := r.DB.Raw(`SELECT customer_id AS customer, asset FROM accounts a WHERE id IN ? AND (
		(net + debt > held AND `+ledger.LapsesAt+` <= ?) OR
			(SELECT true FROM lots WHERE account_id = a.id AND open AND due_at <= ? AND remaining > held LIMIT 1) OR
			(SELECT true FROM holds WHERE account_id = a.id AND status = 'held' AND expires_at <= ? LIMIT 1))`,
		b.accounts, r.Now, r.Now, r.Now).Scan(&due).Error
	if err != nil {
		return err
	}
	for refs := range slices.Chunk(due, accountsPerTransaction) {
		err := b.scope.Transact(ctx, func(tx *tenant.Tx) error {
			if err := ledger.LockAll(tx, refs...); err != nil {
				return err
			}
			tx.Queue(`UPDATE expiry_runs SET expired = expired + $2 WHERE id = $1`, b.run, ledger.LotsExpired(tx))
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}
