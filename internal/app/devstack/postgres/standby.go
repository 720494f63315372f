package postgres

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/jackc/pgx/v5"
)

// Standby copies the cluster into a new directory, and starts the copy as a standby that every commit waits for.
func (c *Cluster) Standby(ctx context.Context, config Config) (*Cluster, error) {
	if err := c.copyTo(ctx, &Cluster{config: config, bin: c.bin}); err != nil {
		return nil, err
	}
	standby, err := Start(ctx, config)
	if err != nil {
		return nil, err
	}
	return standby, c.awaitStandby(ctx)
}

// Follow throws away the data of a cluster that is not running, and starts it as a standby of another.
func (c *Cluster) Follow(ctx context.Context, primary *Cluster) error {
	if err := os.RemoveAll(c.path("data")); err != nil {
		return err
	}
	if err := primary.copyTo(ctx, c); err != nil {
		return err
	}
	if err := c.Restart(ctx); err != nil {
		return err
	}
	return primary.awaitStandby(ctx)
}

func (c *Cluster) copyTo(ctx context.Context, standby *Cluster) error {
	password, err := os.ReadFile(c.path("password"))
	if err != nil {
		return err
	}
	if err := errors.Join(os.MkdirAll(standby.path("data"), 0o700), os.WriteFile(standby.path("password"), password, 0o600)); err != nil { //nolint:gosec // The developer names the directory.
		return err
	}
	backup, done, err := standby.command(ctx, `exec "$@"`, "pg_basebackup", standby.path("data"), "--dbname", c.URL, "--write-recovery-conf", "--checkpoint=fast", "--no-sync")
	if err != nil {
		return err
	}
	defer done()
	if out, err := backup.CombinedOutput(); err != nil {
		return fmt.Errorf("pg_basebackup: %w\n%s", err, out)
	}
	return nil
}

// awaitStandby makes commits wait for a standby. It ends with one, so the standby then has all that came before.
func (c *Cluster) awaitStandby(ctx context.Context) error {
	if err := c.Set(ctx, "synchronous_standby_names", "*"); err != nil {
		return err
	}
	return c.run(ctx, `DO $$ BEGIN
		WHILE NOT EXISTS (SELECT FROM pg_stat_replication WHERE sync_state = 'sync') LOOP PERFORM pg_sleep(0.05), pg_stat_clear_snapshot(); END LOOP;
	END $$`, `SELECT pg_logical_emit_message(true, 'scrip', '')`)
}

// Set changes one of the server's parameters, for the sessions that are open too.
func (c *Cluster) Set(ctx context.Context, name, value string) error {
	return c.run(ctx, "SET default_transaction_read_only = off", "ALTER SYSTEM SET "+name+" = '"+value+"'", "SELECT pg_reload_conf()")
}

// Promote makes a standby a primary.
func (c *Cluster) Promote(ctx context.Context) error {
	return errors.Join(c.Set(ctx, "synchronous_standby_names", ""), c.run(ctx, "SELECT pg_promote()"))
}

// Demote restarts a primary as a standby.
func (c *Cluster) Demote(ctx context.Context) error {
	c.stopServer()
	if err := os.WriteFile(c.path("data", "standby.signal"), nil, 0o644); err != nil { //nolint:gosec // The server's user reads it.
		return err
	}
	return c.Restart(ctx)
}

func (c *Cluster) run(ctx context.Context, statements ...string) error {
	conn, err := pgx.Connect(ctx, c.URL)
	if err != nil {
		return err
	}
	for _, statement := range statements {
		if _, err = conn.Exec(ctx, statement); err != nil {
			break
		}
	}
	return errors.Join(err, conn.Close(ctx))
}
