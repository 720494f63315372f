// Package rig runs Scrip as it is deployed, for the chaos run and the benchmarks: PostgreSQL with
// full durability, Temporal, and scrip serve, each a process of its own on loopback.
package rig

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/log"

	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
	"github.com/scrip-ledger/scrip/internal/app/devstack/postgres"
	"github.com/scrip-ledger/scrip/internal/platform/logging"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// Rig is a PostgreSQL server and a Temporal server, and whatever has been started on them.
type Rig struct {
	// Dir holds the data and the logs.
	Dir string
	// Cluster is nil if the PostgreSQL server is not the rig's own.
	Cluster  *postgres.Cluster
	Temporal *Server
	Client   client.Client

	serverURL string
	// temporalURL is the database after which Temporal names its own.
	temporalURL string
	// prefix begins the name of every database that the rig or its Temporal makes.
	prefix string
	stops  []func() error
}

// Main runs an experiment on a rig, and exits. The rig uses the PostgreSQL server at serverURL or, if
// that is empty, one of its own. A failed experiment's data and logs are kept.
func Main(serverURL string, experiment func(context.Context, *Rig) error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	r := &Rig{serverURL: serverURL, prefix: "scrip_rig_" + strings.ToLower(secret.Code(8)) + "_"}
	err := r.start(ctx)
	if err == nil {
		err = experiment(ctx, r)
	}
	for _, stop := range slices.Backward(r.stops) {
		err = errors.Join(err, stop())
	}
	if err == nil && r.Cluster == nil {
		err = r.dropDatabases(ctx)
	}
	if stop(); err == nil {
		err = os.RemoveAll(r.Dir)
	}
	if err != nil {
		fmt.Fprintf(os.Stderr, "FAIL: %v\nThe logs are in %s\n", err, r.Dir)
		os.Exit(1)
	}
}

func (r *Rig) start(ctx context.Context) (err error) {
	if r.Dir, err = os.MkdirTemp("", "scrip-rig-"); err != nil {
		return err
	}
	if r.serverURL == "" {
		if r.Cluster, err = postgres.Start(ctx, postgres.Config{Dir: filepath.Join(r.Dir, "postgres")}); err != nil {
			return err
		}
		r.serverURL, r.stops = r.Cluster.URL, append(r.stops, r.Cluster.Stop)
	}
	if r.temporalURL, err = r.createDatabase(ctx); err != nil {
		return err
	}
	r.Temporal, err = r.launch(ctx, func(port int) (*testkit.Process, error) {
		dev, err := testkit.StartDev(filepath.Join(r.Dir, "temporal"), []string{"DATABASE_URL=" + r.temporalURL}, "--no-service", "--temporal-port", strconv.Itoa(port))
		if dev == nil {
			return nil, err
		}
		return dev.Process, err
	})
	if err != nil {
		return err
	}
	logFile, err := r.log("client")
	if err != nil {
		return err
	}
	r.Client, err = client.DialContext(ctx, client.Options{
		HostPort: r.Temporal.Address(), Logger: log.NewStructuredLogger(logging.New(logFile, 0)),
		ConnectionOptions: client.ConnectionOptions{GrpcCompression: &client.GrpcCompressionNone{}}, // As Scrip's own, for a fair baseline.
	})
	return err
}

func (r *Rig) createDatabase(ctx context.Context) (string, error) {
	return postgres.CreateDatabase(ctx, r.serverURL, r.prefix+strings.ToLower(secret.Code(6)), "template0")
}

// TemporalDatabases gives the URL of each database that Temporal uses.
func (r *Rig) TemporalDatabases(ctx context.Context) (urls []string, err error) {
	db, err := store.Open(ctx, store.Config{URL: r.temporalURL})
	if err != nil {
		return nil, err
	}
	err = db.Query(ctx).Raw(`SELECT replace(?, current_database(), datname) FROM pg_database WHERE starts_with(datname, current_database() || '_')`,
		r.temporalURL).Scan(&urls).Error
	return urls, errors.Join(err, db.Close())
}

func (r *Rig) dropDatabases(ctx context.Context) error {
	db, err := store.Open(ctx, store.Config{URL: r.serverURL})
	if err != nil {
		return err
	}
	var drops []string
	err = db.Query(ctx).Raw(`SELECT format('DROP DATABASE %I WITH (FORCE)', datname) FROM pg_database WHERE starts_with(datname, ?)`, r.prefix).Scan(&drops).Error
	for _, drop := range drops {
		err = errors.Join(err, db.Query(ctx).Exec(drop).Error)
	}
	return errors.Join(err, db.Close())
}

func (r *Rig) log(name string) (*os.File, error) {
	file, err := os.Create(filepath.Join(r.Dir, name+".log")) //nolint:gosec // The rig made the directory.
	if err == nil {
		r.stops = append(r.stops, file.Close)
	}
	return file, err
}

// Server is a process that can be killed, and started again on the same port.
type Server struct {
	*testkit.Process
	port  int
	start func(port int) (*testkit.Process, error)
}

func (r *Rig) launch(ctx context.Context, start func(port int) (*testkit.Process, error)) (s *Server, err error) {
	s = &Server{start: start}
	if s.port, err = ports.Pick(ctx, 0); err != nil {
		return nil, err
	}
	r.stops = append(r.stops, func() error {
		if s.Process != nil {
			s.Kill()
		}
		return nil
	})
	return s, s.Restart()
}

// Restart starts a server that is not running, and waits until it is ready.
func (s *Server) Restart() error {
	process, err := s.start(s.port)
	s.Process = cmp.Or(process, s.Process)
	return err
}

// Address is where the server listens.
func (s *Server) Address() string { return ports.Address(s.port) }

// URL is where the server answers HTTP.
func (s *Server) URL() string { return "http://" + s.Address() }
