package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"github.com/exaring/otelpgx"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/stdlib"
)

// Compiling a plan takes longer than any of Scrip's statements run, and a process that stalls inside a
// transaction must not keep an account locked.
const (
	setForSession = `SET jit = off; SET idle_in_transaction_session_timeout = '60s'`
	setLocally    = `SELECT set_config('jit', 'off', true), set_config('idle_in_transaction_session_timeout', '60s', true)`
)

// server is whatever the URL reaches, which a failover may change.
type server struct {
	config *pgx.ConnConfig
	// pooled means that a pooler such as PgBouncer is in between. It may give each transaction another
	// session, so nothing can be left in one: no setting, no lock and no prepared statement.
	pooled bool
	// era counts the times that the server has turned out to be read-only, or to be stopping. A connection from an earlier era is not used again.
	era atomic.Int64
}

// find makes a first connection, to learn what kind of server this is.
func find(ctx context.Context, config Config) (*server, error) {
	parsed, err := pgx.ParseConfig(config.URL)
	if err != nil {
		return nil, errors.New("DATABASE_URL is not a PostgreSQL connection string") // The cause may quote a password.
	}
	if parsed.ConnectTimeout == 0 {
		parsed.ConnectTimeout = 5 * time.Second
	}
	if config.Writable && parsed.ValidateConnect == nil {
		parsed.ValidateConnect = pgconn.ValidateConnectTargetSessionAttrsReadWrite
	}
	s := &server{config: parsed}
	if s.pooled, err = isPooled(ctx, parsed); err != nil {
		return nil, fmt.Errorf("connect to PostgreSQL: %w", err)
	}
	if s.pooled && !strings.Contains(config.URL, "default_query_exec_mode") {
		parsed.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	if config.Traces != nil {
		parsed.Tracer = otelpgx.NewTracer(otelpgx.WithTracerProvider(config.Traces), otelpgx.WithDisableConnectionDetailsInAttributes())
	}
	keeps := parsed.OnPgError
	parsed.OnPgError = func(conn *pgconn.PgConn, failure *pgconn.PgError) bool {
		if failure.Code == readOnly || failure.Code == shuttingDown {
			s.forsake()
		}
		return keeps(conn, failure)
	}
	return s, nil
}

// isPooled goes by the process ID that a connection is greeted with. A pooler makes one up, since it has no one process to name.
func isPooled(ctx context.Context, config *pgx.ConnConfig) (pooled bool, err error) {
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return false, err
	}
	var process int64
	err = conn.QueryRow(ctx, `SELECT pg_backend_pid()`, pgx.QueryExecModeExec).Scan(&process)
	return process != int64(conn.PgConn().PID()), errors.Join(err, conn.Close(ctx))
}

// forsake gives up every connection that is open. New ones look the server's name up again, and try each host of the URL.
func (s *server) forsake() { s.era.Add(1) }

const eraKey = "era"

func (s *server) pool() *sql.DB {
	return stdlib.OpenDB(*s.config, stdlib.OptionAfterConnect(s.prepare), stdlib.OptionResetSession(func(_ context.Context, conn *pgx.Conn) error {
		if conn.PgConn().CustomData()[eraKey] != s.era.Load() {
			return driver.ErrBadConn
		}
		return nil
	}))
}

// prepare readies a new connection.
func (s *server) prepare(ctx context.Context, conn *pgx.Conn) error {
	conn.PgConn().CustomData()[eraKey] = s.era.Load()
	conn.TypeMap().RegisterType(&pgtype.Type{
		Name: "timestamptz", OID: pgtype.TimestamptzOID, Codec: &pgtype.TimestamptzCodec{ScanLocation: time.UTC},
	})
	if s.pooled {
		return nil
	}
	_, err := conn.Exec(ctx, setForSession)
	return err
}
