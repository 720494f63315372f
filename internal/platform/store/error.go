package store

import (
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
)

// PostgreSQL's codes for a write to a server which takes none, and for a session that it has ended.
const readOnly, shuttingDown = "25006", "57P01"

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

func deadlocked(err error) bool {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	return ok && failure.Code == "40P01"
}

// GaveUpWaiting reports whether a statement outwaited its transaction's lock_timeout, so that the transaction did not commit.
func GaveUpWaiting(err error) bool {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	return ok && failure.Code == "55P03"
}

// Unreachable reports whether err means that the database is down, restarting or failing over.
func Unreachable(err error) bool {
	var connect *pgconn.ConnectError
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok && !errors.As(err, &connect) {
		class := failure.Code[:2]
		return class == "08" || class == "53" || strings.HasPrefix(failure.Code, "57P") || failure.Code == readOnly
	}
	var network *net.OpError
	return errors.As(err, &connect) || errors.As(err, &network) || errors.Is(err, driver.ErrBadConn) ||
		errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, pgconn.ErrConnClosed)
}
