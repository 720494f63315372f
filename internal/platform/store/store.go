// Package store connects Scrip to PostgreSQL: the pool, transactions, migrations and paging.
package store

import (
	"context"
	"database/sql"
	"errors"
	"strconv"
	"time"

	"go.opentelemetry.io/otel/trace"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
	"gorm.io/gorm/clause"
	"gorm.io/gorm/logger"
)

// Config says where the database is.
type Config struct {
	URL string
	// MaxConnections bounds the pool. The default is 20.
	MaxConnections int
	// Writable passes over servers that are read-only, such as a standby.
	Writable bool
	// Traces, if set, gets a span for each statement that is run within another span.
	Traces trace.TracerProvider
	// Clock is the time by which lots and holds fall due. The default is the system's.
	Clock func() time.Time
}

// DB is a pool of connections, and the clock that goes with it.
type DB struct {
	server *server
	pool   *sql.DB
	orm    *gorm.DB
	clock  func() time.Time
}

// Open connects to the database.
func Open(ctx context.Context, config Config) (*DB, error) {
	server, err := find(ctx, config)
	if err != nil {
		return nil, err
	}
	db := &DB{server: server, pool: server.pool(), clock: config.Clock}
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
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	db.orm.ClauseBuilders["LIMIT"] = writeLimit
	return db, nil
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

// Ping checks that the database answers, and takes writes.
func (db *DB) Ping(ctx context.Context) error {
	var readOnly bool
	err := db.pool.QueryRowContext(ctx, `SELECT current_setting('transaction_read_only') = 'on'`).Scan(&readOnly)
	if readOnly {
		db.server.forsake()
		return errors.New("the database is read-only")
	}
	return err
}

// Now is the current time, at the precision that PostgreSQL keeps.
func (db *DB) Now() time.Time { return db.clock().UTC().Truncate(time.Microsecond) }

// Query starts a query outside any transaction.
func (db *DB) Query(ctx context.Context) *gorm.DB { return db.orm.WithContext(ctx) }
