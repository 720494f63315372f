package rig

import (
	"context"
	"errors"
	"net/url"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"

	"github.com/scrip-ledger/scrip/internal/app/devstack/postgres"
)

// Pair is a primary and its synchronous standby.
type Pair struct{ Primary, Standby *postgres.Cluster }

// Replicate starts a pair, on which later installs keep their databases. Temporal stays where it is.
func (r *Rig) Replicate(ctx context.Context) (*Pair, error) {
	config := func(name string) postgres.Config {
		// With these a standby is soon back after its primary's crash, and finds the WAL that it lacks.
		return postgres.Config{Dir: filepath.Join(r.Dir, name), Settings: []string{"wal_retrieve_retry_interval=100ms", "wal_keep_size=256MB"}}
	}
	primary, err := postgres.Start(ctx, config("postgres-a"))
	if err != nil {
		return nil, err
	}
	r.stops = append(r.stops, primary.Stop)
	standby, err := primary.Standby(ctx, config("postgres-b"))
	if err != nil {
		return nil, err
	}
	r.stops = append(r.stops, standby.Stop)
	both, _ := url.Parse(primary.URL) // The clusters wrote these.
	second, _ := url.Parse(standby.URL)
	both.Host += "," + second.Host
	r.serverURL = both.String() + "&target_session_attrs=read-write"
	return &Pair{primary, standby}, nil
}

// Failover kills the primary and promotes the standby. The old primary's data is thrown away, and it returns as the standby.
func (p *Pair) Failover(ctx context.Context) error {
	if err := KillPostgres(ctx, p.Primary); err != nil {
		return err
	}
	p.Primary, p.Standby = p.Standby, p.Primary
	if err := p.Primary.Promote(ctx); err != nil {
		return err
	}
	return p.Standby.Follow(ctx, p.Primary)
}

// KillPostgres kills every process of a server. Its first process is stopped beforehand, so that
// it neither starts children nor reaps them while they are listed.
func KillPostgres(ctx context.Context, cluster *postgres.Cluster) error {
	first := cluster.PID()
	if err := syscall.Kill(first, syscall.SIGSTOP); err != nil {
		return err
	}
	children, err := exec.CommandContext(ctx, "pgrep", "-P", strconv.Itoa(first)).Output() //nolint:gosec // The argument is a number.
	for child := range strings.FieldsSeq(string(children)) {
		if pid, err := strconv.Atoi(child); err == nil {
			_ = syscall.Kill(pid, syscall.SIGKILL) // It may have ended.
		}
	}
	if err := errors.Join(err, syscall.Kill(first, syscall.SIGKILL)); err != nil {
		return err
	}
	<-cluster.Ended()
	return nil
}
