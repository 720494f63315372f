package testkit

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"

	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
)

// Pooled is whether the tests reach their databases through PgBouncer, in transaction mode.
var Pooled = os.Getenv("THROUGH_PGBOUNCER") != ""

// Each transaction gets the session that has been idle longest, so whatever Scrip leaves in one is missing from the next.
const bouncerSettings = `[databases]
* = host=%s port=%s
[pgbouncer]
listen_addr = %s
listen_port = %d
unix_socket_dir =
auth_type = scram-sha-256
auth_file = %s
pool_mode = transaction
server_round_robin = 1
server_idle_timeout = 3
default_pool_size = 8
max_client_conn = 900
log_connections = 0
log_disconnections = 0
`

// bouncer is the address of a PgBouncer in front of the shared cluster.
var bouncer = sync.OnceValues(func() (string, error) {
	ctx := context.Background()
	server, err := cluster()
	if err != nil {
		return "", err
	}
	address, _ := url.Parse(server.URL) // The cluster wrote it.
	password, _ := address.User.Password()
	port, portErr := ports.Pick(ctx, 0)
	dir, err := tempDir()
	if err := errors.Join(portErr, err); err != nil {
		return "", err
	}
	users, settings := filepath.Join(dir, "users"), filepath.Join(dir, "pgbouncer.ini")
	err = errors.Join(os.WriteFile(users, fmt.Appendf(nil, "%q %q\n", address.User.Username(), password), 0o600),
		os.WriteFile(settings, fmt.Appendf(nil, bouncerSettings, address.Hostname(), address.Port(), ports.Loopback, port, users), 0o600))
	if err != nil {
		return "", err
	}
	program, args := "pgbouncer", []string{settings}
	if _, err := exec.LookPath(program); err != nil {
		program = "/usr/sbin/pgbouncer"
	}
	if os.Geteuid() == 0 { // It refuses to run as root, and reads its files before it changes user.
		args = append(args, "--user", "nobody")
	}
	process, err := Launch(exec.CommandContext(ctx, program, args...)) //nolint:gosec // Named above.
	if err != nil {
		return "", err
	}
	cleanups = append(cleanups, func() error { process.Kill(); return nil })
	address.Host = ports.Address(port)
	return address.Host, process.Await(func() bool {
		conn, err := pgx.Connect(ctx, address.String())
		return err == nil && conn.Close(ctx) == nil
	})
})

// reach gives the URL by which tests use one of the shared cluster's databases.
func reach(direct string) (string, error) {
	address, err := url.Parse(direct)
	if err != nil || !Pooled {
		return direct, err
	}
	address.Host, err = bouncer()
	return address.String(), err
}

// bypass points any URLs past PgBouncer. pg_dump empties its session's search path, and would leave it so for Scrip.
func bypass(args []string) (direct []string) {
	if !Pooled {
		return args
	}
	server, _ := cluster() // Both have started, if any URL names them.
	pooler, _ := bouncer()
	address, _ := url.Parse(server.URL)
	for _, arg := range args {
		direct = append(direct, strings.Replace(arg, "@"+pooler+"/", "@"+address.Host+"/", 1))
	}
	return direct
}
