package testkit

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/app/devstack/postgres"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/logging"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/verify"
)

const template = "migrated"

var (
	// SecretKey is this test run's SCRIP_SECRET_KEY.
	SecretKey = secret.Token("")
	// Log holds everything that this process has logged.
	Log Buffer

	cleanups  []func() error
	databases atomic.Int64
	cluster   = sync.OnceValues(startCluster)
)

// Main runs a package's tests, and then stops whatever they started between them.
func Main(m *testing.M) {
	slog.SetDefault(logging.New(&Log, slog.LevelInfo))
	status := m.Run()
	for i := len(cleanups) - 1; i >= 0; i-- {
		if err := cleanups[i](); err != nil {
			fmt.Fprintln(os.Stderr, err)
			status = 1
		}
	}
	os.Exit(status)
}

func tempDir() (string, error) {
	dir, err := os.MkdirTemp("", "scrip-test-")
	cleanups = append(cleanups, func() error { return os.RemoveAll(dir) })
	return dir, err
}

// startCluster trades durability for speed. Tests of crashes start clusters of their own.
func startCluster() (*postgres.Cluster, error) {
	ctx := context.Background()
	dir, err := tempDir()
	if err != nil {
		return nil, err
	}
	started, err := postgres.Start(ctx, postgres.Config{Dir: dir, Settings: []string{"fsync=off", "full_page_writes=off"}})
	if err != nil {
		return nil, err
	}
	cleanups = append(cleanups, started.Stop)
	url, err := postgres.CreateDatabase(ctx, started.URL, template, "template0")
	if err != nil {
		return nil, err
	}
	db, err := store.Open(ctx, store.Config{URL: url})
	if err != nil {
		return nil, err
	}
	_, err = db.Migrate(ctx)
	return started, errors.Join(err, db.Close())
}

// Database makes a migrated database of the test's own, and returns its URL.
func Database(t testing.TB) string { return database(t, template) }

// EmptyDatabase makes a database with no schema.
func EmptyDatabase(t testing.TB) string { return database(t, "template0") }

func database(t testing.TB, from string) string {
	t.Helper()
	server, err := cluster()
	require.NoError(t, err)
	url, err := postgres.CreateDatabase(t.Context(), server.URL, fmt.Sprint("test_", databases.Add(1)), from)
	require.NoError(t, err)
	url, err = reach(url)
	require.NoError(t, err)
	return url
}

// Clock runs with the system's, from wherever a test has put it.
type Clock struct{ offset atomic.Int64 }

// Now is the time.
func (c *Clock) Now() time.Time { return time.Now().Add(time.Duration(c.offset.Load())) }

// Advance moves the clock on.
func (c *Clock) Advance(by time.Duration) { c.offset.Add(int64(by)) }

// Set moves the clock to an RFC 3339 time.
func (c *Clock) Set(t testing.TB, when string) {
	t.Helper()
	moment, err := time.Parse(time.RFC3339, when)
	require.NoError(t, err)
	c.offset.Store(int64(time.Until(moment)))
}

// Directory opens a database of the test's own, and audits it when the test ends.
func Directory(t testing.TB, clock func() time.Time) *tenant.Directory {
	t.Helper()
	db, err := store.Open(t.Context(), store.Config{URL: Database(t), Clock: clock})
	require.NoError(t, err)
	t.Cleanup(func() {
		Audit(t, db)
		assert.NoError(t, db.Close())
	})
	box, err := secret.NewBox(SecretKey, "")
	require.NoError(t, err)
	return &tenant.Directory{Store: db, Secrets: box}
}

// Business makes a business from a preset's name or a program's source, and enters it as its owner.
func Business(t testing.TB, directory *tenant.Directory, rules string) *tenant.Scope {
	t.Helper()
	if preset, err := program.Preset(rules); err == nil {
		rules = preset
	}
	created, err := business.Create(t.Context(), directory, "Business "+secret.Code(8), rules)
	require.NoError(t, err)
	scope, err := directory.Enter(t.Context(), created.ID, tenant.CommandLine)
	require.NoError(t, err)
	return scope
}

// Audit fails the test unless the books are whole.
func Audit(t testing.TB, db *store.DB) {
	t.Helper()
	report, err := verify.Run(context.WithoutCancel(t.Context()), db)
	if assert.NoError(t, err) {
		assert.Empty(t, report.Broken(), "the ledger audit failed")
	}
}
