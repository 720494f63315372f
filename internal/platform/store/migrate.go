package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"time"

	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"

	"github.com/scrip-ledger/scrip/models"
)

// patience is how long migrating waits for others.
const patience = 10 * time.Minute

// Migrate applies the migrations that the database lacks. Processes that start together take turns.
func (db *DB) Migrate(ctx context.Context) (applied int, err error) {
	files, err := fs.Sub(models.Migrations, "migrations")
	if err != nil {
		return 0, err
	}
	provider, err := goose.NewProvider(goose.DialectPostgres, db.pool, files, goose.WithLocker(&turn{}))
	if err != nil {
		return 0, err
	}
	if applied, err = up(ctx, provider); err != nil {
		return 0, fmt.Errorf("migrate the database: %w", err)
	}
	current, newest, err := provider.GetVersions(ctx)
	if err == nil && current > newest {
		err = fmt.Errorf("the database is at schema %d and this Scrip knows only %d: run a newer Scrip", current, newest)
	}
	return applied, err
}

// up tries a migration again if it lost a deadlock. One that changes several tables can meet a request that is using them in another order.
func up(ctx context.Context, provider *goose.Provider) (applied int, err error) {
	for deadline := time.Now().Add(patience); ; time.Sleep(250 * time.Millisecond) {
		results, err := provider.Up(ctx)
		partial, ok := errors.AsType[*goose.PartialError](err)
		if !ok || !deadlocked(partial.Err) || time.Now().After(deadline) {
			return applied + len(results), err
		}
		applied += len(partial.Applied)
		slog.InfoContext(ctx, "a migration gave way to a request, and will be tried again", "version", partial.Failed.Source.Version)
	}
}

// turn is goose's own lock, but held by an open transaction, since behind a pooler no session lasts.
type turn struct{ holder *sql.Tx }

// Lock waits outside any transaction, so that those who wait leave a pooler's connections to the one who migrates.
func (t *turn) Lock(ctx context.Context, pool *sql.DB) (err error) {
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(250 * time.Millisecond) {
		if t.holder, err = pool.BeginTx(ctx, nil); err != nil {
			return err
		}
		var locked bool
		err = t.holder.QueryRowContext(ctx, `SELECT pg_try_advisory_xact_lock($1) FROM set_config('idle_in_transaction_session_timeout', '0', true)`,
			lock.DefaultLockID).Scan(&locked)
		if locked {
			return nil
		} else if err = errors.Join(err, t.holder.Rollback()); err != nil {
			return err
		}
	}
	return errors.New("another process has been migrating for ten minutes")
}

func (t *turn) Unlock(context.Context, *sql.DB) error { return t.holder.Rollback() }
