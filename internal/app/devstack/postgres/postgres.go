// Package postgres runs a private PostgreSQL cluster on loopback, for development and tests.
package postgres

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
)

// Config describes a cluster.
type Config struct {
	// Dir holds the cluster, its password and its log. It is made on first use.
	Dir string
	// Port is used if it is free. Zero takes any.
	Port int
	// Settings are extra parameters for the server, such as "fsync=off".
	Settings []string
}

// Cluster is a running PostgreSQL.
type Cluster struct {
	// URL reaches the cluster's own database, postgres, as its superuser.
	URL string

	config   Config
	bin      string
	release  func() error
	server   *exec.Cmd
	lifeline io.Closer
	ended    chan struct{}
}

// watchdog becomes the server, leaving behind a subshell that stops it when standard input closes.
// That happens when this process ends, however it ends.
const watchdog = `exec 4<&0; (read -r _ <&4; kill -INT $$) >/dev/null 2>&1 & exec "$@" 4<&- </dev/null`

// Start makes the cluster if it is new, and starts it.
func Start(ctx context.Context, config Config) (c *Cluster, err error) {
	c = &Cluster{config: config}
	if err := os.MkdirAll(config.Dir, 0o700); err != nil {
		return nil, err
	}
	version, _ := os.ReadFile(c.path("data", "PG_VERSION"))
	major, _ := strconv.Atoi(strings.TrimSpace(string(version)))
	if c.bin, c.release, err = binaries(ctx, major); err != nil {
		return nil, err
	}
	if major == 0 {
		err = c.initialise(ctx)
	}
	if err == nil {
		c.config.Port, err = ports.Pick(ctx, config.Port)
	}
	if err == nil {
		err = c.Restart(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, c.release())
	}
	return c, nil
}

func (c *Cluster) path(names ...string) string {
	return filepath.Join(append([]string{c.config.Dir}, names...)...)
}

// initialise builds the cluster beside its place and then moves it there, so that an interrupted first start leaves none.
func (c *Cluster) initialise(ctx context.Context) error {
	fresh, password := c.path("new"), secret.Token("")
	if err := errors.Join(os.RemoveAll(fresh), os.Mkdir(fresh, 0o700), os.WriteFile(c.path("password"), []byte(password), 0o600)); err != nil {
		return err
	}
	// The shell writes the password where the unprivileged user can read it, and nobody else.
	script := `umask 077; file=$(mktemp) || exit; cat >"$file"; "$@" --pwfile="$file"; status=$?; rm -f "$file"; exit $status`
	command, done, err := c.command(ctx, script, "initdb", fresh,
		"--username=scrip", "--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", "--no-sync")
	if err != nil {
		return err
	}
	defer done()
	command.Stdin = strings.NewReader(password)
	if out, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("initdb: %w\n%s", err, out)
	}
	return os.Rename(fresh, c.path("data"))
}

// Restart starts a cluster that is not running. It waits for a server that is still shutting down.
func (c *Cluster) Restart(ctx context.Context) error {
	password, err := os.ReadFile(c.path("password"))
	if err != nil {
		return err
	}
	c.URL = "postgres://scrip:" + string(password) + "@" + ports.Address(c.config.Port) + "/postgres?sslmode=disable"
	for began := time.Now(); ; time.Sleep(300 * time.Millisecond) {
		if err := c.launch(ctx); err != nil {
			return err
		}
		if c.awaitReady(ctx) {
			return nil
		}
		c.stopServer()
		if ctx.Err() != nil || time.Since(began) > 15*time.Second {
			log, _ := os.ReadFile(c.path("postgres.log"))
			return fmt.Errorf("PostgreSQL did not start:\n%s", log[max(0, len(log)-2000):])
		}
	}
}

func (c *Cluster) launch(ctx context.Context) error {
	var args []string
	for _, setting := range append([]string{
		"listen_addresses=" + ports.Loopback, "port=" + strconv.Itoa(c.config.Port), "unix_socket_directories=", "max_connections=300",
	}, c.config.Settings...) {
		args = append(args, "-c", setting)
	}
	server, done, err := c.command(context.WithoutCancel(ctx), watchdog, "postgres", c.path("data"), args...)
	if err != nil {
		return err
	}
	defer done()
	log, err := os.Create(c.path("postgres.log"))
	if err != nil {
		return err
	}
	server.Stdout, server.Stderr = log, log
	if c.lifeline, err = server.StdinPipe(); err == nil {
		err = server.Start()
	}
	if err := errors.Join(err, log.Close()); err != nil {
		return err
	}
	ended := make(chan struct{})
	c.server, c.ended = server, ended
	go func() {
		_ = server.Wait() // The log says why it ended.
		close(ended)
	}()
	return nil
}

func (c *Cluster) awaitReady(ctx context.Context) bool {
	ctx, cancel := context.WithTimeout(ctx, 2*time.Minute) // Recovery after a crash takes a while.
	defer cancel()
	for {
		if conn, err := pgx.Connect(ctx, c.URL); err == nil {
			return conn.Close(ctx) == nil
		}
		select {
		case <-c.ended:
			return false
		case <-ctx.Done():
			return false
		case <-time.After(50 * time.Millisecond):
		}
	}
}

// Ended is closed when the server has stopped.
func (c *Cluster) Ended() <-chan struct{} { return c.ended }

// PID is the ID of the server's first process.
func (c *Cluster) PID() int { return c.server.Process.Pid }

// Stop shuts the server down cleanly.
func (c *Cluster) Stop() error {
	c.stopServer()
	return c.release()
}

func (c *Cluster) stopServer() {
	_ = c.lifeline.Close() // It is closed already if the server has ended.
	<-c.ended
}

// CreateDatabase makes a database on the server at serverURL if it has none of that name, and returns its URL.
func CreateDatabase(ctx context.Context, serverURL, name, template string) (string, error) {
	address, err := url.Parse(serverURL)
	if err != nil || address.Scheme == "" {
		return "", errors.New("DATABASE_URL must be a URL such as postgres://user:password@localhost/scrip")
	}
	conn, err := pgx.Connect(ctx, serverURL)
	if err != nil {
		return "", err
	}
	var exists bool
	err = conn.QueryRow(ctx, `SELECT EXISTS (SELECT FROM pg_database WHERE datname = $1)`, name).Scan(&exists)
	if err == nil && !exists {
		_, err = conn.Exec(ctx, "CREATE DATABASE "+pgx.Identifier{name}.Sanitize()+" TEMPLATE "+pgx.Identifier{template}.Sanitize())
	}
	address.Path = "/" + name
	return address.String(), errors.Join(err, conn.Close(ctx))
}
