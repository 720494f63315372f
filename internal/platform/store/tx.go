package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"strings"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/shopspring/decimal"
	"gorm.io/gorm"
)

// Tx is a transaction that saves round trips. Statements given to Queue travel together, with BEGIN
// or COMMIT where they can. The queue is sent before any GORM statement, so order is always kept.
type Tx struct {
	ctx   context.Context //nolint:containedctx // A transaction lives inside one call, as sql.Tx does.
	conn  *sql.Conn
	orm   *gorm.DB
	queue *pgx.Batch
	// latest has the statements in the queue that QueueLatest or QueueRows may still change.
	latest map[any]*pgx.QueuedQuery
	err    error
}

// Transact runs work in a transaction, and runs it again if PostgreSQL broke a deadlock by aborting it,
// or if a customer was erased from under it.
func (db *DB) Transact(ctx context.Context, work func(*Tx) error) error {
	const attempts = 4
	for attempt := 1; ; attempt++ {
		err := db.transact(ctx, "BEGIN ISOLATION LEVEL READ COMMITTED", work)
		failure, ok := errors.AsType[*pgconn.PgError](err)
		if !ok || (!deadlocked(err) && !strings.HasSuffix(failure.ConstraintName, "_customer_id_fkey")) || attempt == attempts {
			return err
		}
	}
}

// Snapshot runs reads that must all see the database at one moment.
func (db *DB) Snapshot(ctx context.Context, read func(*Tx) error) error {
	return db.transact(ctx, "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", read)
}

func (db *DB) transact(ctx context.Context, begin string, work func(*Tx) error) error {
	conn, err := db.pool.Conn(ctx)
	if err != nil {
		return err
	}
	tx := &Tx{ctx: ctx, conn: conn, queue: &pgx.Batch{}, latest: map[any]*pgx.QueuedQuery{}}
	defer tx.close()
	tx.orm = db.orm.Session(&gorm.Session{Context: ctx, NewDB: true})
	tx.orm.Statement.ConnPool = flushFirst{tx}

	tx.Queue(begin)
	if db.server.pooled {
		tx.Queue(setLocally)
	}
	if err := work(tx); err != nil {
		if tx.err != nil && !errors.Is(err, tx.err) {
			return tx.err // What work saw may be only an echo of this.
		}
		return err
	}
	tx.Queue("COMMIT").Exec(func(tag pgconn.CommandTag) error {
		if tag.String() != "COMMIT" {
			return pgx.ErrTxCommitRollback // A statement failed, and work ignored it.
		}
		return nil
	})
	return tx.Flush()
}

// close rolls back whatever is still open. A connection that cannot roll back leaves the pool.
func (tx *Tx) close() {
	_ = tx.conn.Raw(func(raw any) error {
		conn := native(raw)
		if conn.PgConn().TxStatus() == 'I' && !conn.IsClosed() {
			return nil
		}
		ctx, cancel := context.WithTimeout(context.WithoutCancel(tx.ctx), 5*time.Second)
		defer cancel()
		if _, err := conn.Exec(ctx, "ROLLBACK"); err != nil {
			return driver.ErrBadConn
		}
		return nil
	})
	_ = tx.conn.Close()
}

// ORM starts a GORM statement in the transaction.
func (tx *Tx) ORM() *gorm.DB { return tx.orm }

// Queue adds a statement to the next round trip. Its error, if any, is that trip's error.
func (tx *Tx) Queue(statement string, args ...any) *pgx.QueuedQuery {
	return tx.queue.Queue(statement, plain(args)...)
}

// QueueLatest is Queue for a statement that overwrites a row. If the last one under the same key has
// not been sent, it takes these arguments instead. Nothing queued between them may read the row.
func (tx *Tx) QueueLatest(key any, statement string, args ...any) {
	if unsent := tx.latest[key]; unsent != nil {
		unsent.Arguments = plain(args)
	} else {
		tx.latest[key] = tx.Queue(statement, args...)
	}
}

// QueueRows is Queue for a statement that inserts the rows of a JSON array, its only parameter. PostgreSQL
// takes longer to start a statement than to insert a row, so these join any rows for it that have not been
// sent. They then go ahead of what was queued in between, on which they must not depend: see Divide.
func (tx *Tx) QueueRows(statement string, rows ...any) {
	if unsent := tx.latest[statement]; unsent != nil {
		earlier, _ := unsent.Arguments[0].([]any)
		unsent.Arguments[0] = append(earlier, rows...)
	} else {
		tx.latest[statement] = tx.Queue(statement, rows)
	}
}

// Divide keeps what is queued from now on behind what has been.
func (tx *Tx) Divide() { clear(tx.latest) }

// Flush sends the queued statements. After a failure, everything in the transaction fails.
func (tx *Tx) Flush() error {
	if tx.err == nil && tx.queue.Len() > 0 {
		queue := tx.queue
		tx.queue = &pgx.Batch{}
		clear(tx.latest)
		tx.err = tx.conn.Raw(func(raw any) error { return native(raw).SendBatch(tx.ctx, queue).Close() })
	}
	return tx.err
}

// plain replaces the commonest arguments with forms that pgx sends directly. Left to itself it has
// each one print itself, fails to send that text as binary, and parses it again.
func plain(args []any) []any {
	for i, arg := range args {
		switch arg := arg.(type) {
		case uuid.UUID:
			args[i] = pgtype.UUID{Bytes: arg, Valid: true}
		case decimal.Decimal:
			args[i] = arg.String()
		}
	}
	return args
}

func native(raw any) *pgx.Conn {
	return raw.(*stdlib.Conn).Conn() //nolint:forcetypeassert // Open uses no other driver.
}

// flushFirst is the connection as GORM sees it.
type flushFirst struct{ tx *Tx }

func (f flushFirst) PrepareContext(context.Context, string) (*sql.Stmt, error) {
	return nil, errors.ErrUnsupported // pgx prepares and caches statements by itself.
}

func (f flushFirst) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	if err := f.tx.Flush(); err != nil {
		return nil, err
	}
	return f.tx.conn.ExecContext(ctx, query, plain(args)...)
}

func (f flushFirst) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	if err := f.tx.Flush(); err != nil {
		return nil, err
	}
	return f.tx.conn.QueryContext(ctx, query, plain(args)...)
}

func (f flushFirst) QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row {
	if f.tx.Flush() != nil {
		// Only package sql can put an error in a Row, so have it refuse the statement.
		cancelled, cancel := context.WithCancel(ctx)
		cancel()
		ctx = cancelled
	}
	return f.tx.conn.QueryRowContext(ctx, query, plain(args)...)
}
