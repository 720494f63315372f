package testkit

import (
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/app/devstack/postgres"
)

// Postgres runs one of PostgreSQL's client programs, and returns what it prints.
func Postgres(t testing.TB, program string, args ...string) string {
	t.Helper()
	// The client programs are beside the server's, which may be on the path without them.
	path := filepath.Join(postgres.Installed(t.Context(), 0), program)
	if _, err := exec.LookPath(path); err != nil {
		path = program
	}
	out, err := exec.CommandContext(t.Context(), path, bypass(args)...).CombinedOutput() //nolint:gosec // Tests name the program.
	require.NoError(t, err, "%s", out)
	return string(out)
}

// Backup dumps a database as docs/operations.md says to. Restore loads the dump into a new cluster, and returns its URL.
func Backup(t testing.TB, url string) (restore func() string) {
	t.Helper()
	dump := filepath.Join(t.TempDir(), "scrip.dump")
	Postgres(t, "pg_dump", "--format=custom", "--file", dump, url)
	return func() string {
		cluster, err := postgres.Start(t.Context(), postgres.Config{Dir: t.TempDir(), Settings: []string{"fsync=off"}})
		require.NoError(t, err)
		t.Cleanup(func() { require.NoError(t, cluster.Stop()) })
		Postgres(t, "pg_restore", "--no-owner", "--single-transaction", "--dbname", cluster.URL, dump)
		return cluster.URL
	}
}
