// Package store connects Scrip to PostgreSQL: the pool, transactions, migrations and paging.
package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
	"gorm.io/gorm/clause"
	"gorm.io/gorm/logger"

	"github.com/scrip-ledger/scrip/models"
)

// Config says where the database is.
type Config struct {
	URL string
	// MaxConnections bounds the pool. The default is 20.
	MaxConnections int
	// Clock is the time by which lots and holds fall due. The default is the system's.
	Clock func() time.Time
}

// DB is a pool of connections, and the clock that goes with it.
type DB struct {
	pool  *sql.DB
	orm   *gorm.DB
	clock func() time.Time
}

// Open connects to the database.
func Open(ctx context.Context, config Config) (*DB, error) {
	connection, err := pgx.ParseConfig(config.URL)
	if err != nil {
		return nil, errors.New("DATABASE_URL is not a PostgreSQL connection string") // The cause may quote a password.
	}
	if connection.ConnectTimeout == 0 {
		connection.ConnectTimeout = 5 * time.Second
	}
	db := &DB{pool: stdlib.OpenDB(*connection, stdlib.OptionAfterConnect(prepare)), clock: config.Clock}
	if db.clock == nil {
		db.clock = time.Now
	}
	if config.MaxConnections == 0 {
		config.MaxConnections = 20
	}
	db.pool.SetMaxOpenConns(config.MaxConnections)
	db.pool.SetMaxIdleConns(config.MaxConnections)
	db.pool.SetConnMaxLifetime(30 * time.Minute)

	db.orm, err = gorm.Open(postgres.New(postgres.Config{Conn: db.pool}), &gorm.Config{
		SkipDefaultTransaction: true,
		DisableAutomaticPing:   true,
		QueryFields:            true, // A prepared SELECT * fails once a later release's migration adds a column.
		NowFunc:                db.Now,
		Logger:                 logger.Discard, // It would log the values in a statement.
	})
	if err == nil {
		db.orm.ClauseBuilders["LIMIT"] = writeLimit
		err = db.Ping(ctx)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("connect to PostgreSQL: %w", err), db.Close())
	}
	return db, nil
}

// prepare readies a new connection. Compiling a plan takes longer than any of Scrip's statements
// run, and a process that stalls inside a transaction must not keep an account locked.
func prepare(ctx context.Context, conn *pgx.Conn) error {
	conn.TypeMap().RegisterType(&pgtype.Type{
		Name: "timestamptz", OID: pgtype.TimestamptzOID, Codec: &pgtype.TimestamptzCodec{ScanLocation: time.UTC},
	})
	_, err := conn.Exec(ctx, `SET jit = off; SET idle_in_transaction_session_timeout = '60s'`)
	return err
}

// writeLimit puts a limit in the statement's text. PostgreSQL takes a limit that is a parameter for a
// tenth of the rows, so once a table is large it distrusts its cached plan and makes a new one each time.
func writeLimit(c clause.Clause, builder clause.Builder) {
	limit, _ := c.Expression.(clause.Limit)
	if limit.Limit != nil && *limit.Limit >= 0 {
		_, _ = builder.WriteString("LIMIT " + strconv.Itoa(*limit.Limit) + " ") // It writes to memory.
	}
	clause.Limit{Offset: limit.Offset}.Build(builder)
}

// Close closes the pool.
func (db *DB) Close() error { return db.pool.Close() }

// Ping checks that the database answers.
func (db *DB) Ping(ctx context.Context) error { return db.pool.PingContext(ctx) }

// Now is the current time, at the precision that PostgreSQL keeps.
func (db *DB) Now() time.Time { return db.clock().UTC().Truncate(time.Microsecond) }

// Query starts a query outside any transaction.
func (db *DB) Query(ctx context.Context) *gorm.DB { return db.orm.WithContext(ctx) }

// Migrate applies the migrations that the database lacks. Processes that start together take turns.
func (db *DB) Migrate(ctx context.Context) (applied int, err error) {
	files, err := fs.Sub(models.Migrations, "migrations")
	if err != nil {
		return 0, err
	}
	locker, err := lock.NewPostgresSessionLocker(lock.WithLockTimeout(1, 600))
	if err != nil {
		return 0, err
	}
	provider, err := goose.NewProvider(goose.DialectPostgres, db.pool, files, goose.WithSessionLocker(locker))
	if err != nil {
		return 0, err
	}
	results, err := provider.Up(ctx)
	if err != nil {
		return 0, fmt.Errorf("migrate the database: %w", err)
	}
	current, newest, err := provider.GetVersions(ctx)
	if err == nil && current > newest {
		err = fmt.Errorf("the database is at schema %d and this Scrip knows only %d: run a newer Scrip", current, newest)
	}
	return len(results), err
}

// Violates reports whether err is a violation of the named constraint or unique index.
func Violates(err error, constraint string) bool {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	return ok && failure.ConstraintName == constraint
}

// Rejected reports whether PostgreSQL refused a statement's data, so that its transaction did not commit.
func Rejected(err error) bool {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	return ok && (strings.HasPrefix(failure.Code, "22") || strings.HasPrefix(failure.Code, "23"))
}

// Unreachable reports whether err means that the database is down or restarting.
func Unreachable(err error) bool {
	var connect *pgconn.ConnectError
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok && !errors.As(err, &connect) {
		class := failure.Code[:2]
		return class == "08" || class == "53" || strings.HasPrefix(failure.Code, "57P")
	}
	var network *net.OpError
	return errors.As(err, &connect) || errors.As(err, &network) || errors.Is(err, driver.ErrBadConn) ||
		errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, pgconn.ErrConnClosed)
}
