package store_test

import (
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func TestAMigrationThatLosesADeadlockIsTriedAgain(t *testing.T) {
	url := testkit.EmptyDatabase(t)
	testkit.Postgres(t, "psql", "--no-psqlrc", "--set", "ON_ERROR_STOP=1", "--dbname", url,
		"--file", filepath.Join(testkit.Root(), "e2e/testdata/releases/v0.1.0/database.sql"))
	db, err := store.Open(t.Context(), store.Config{URL: url})
	require.NoError(t, err)
	defer func() { assert.NoError(t, db.Close()) }()

	migrated := make(chan error, 1)
	require.NoError(t, db.Transact(t.Context(), func(tx *store.Tx) error {
		// Migration 009 changes orders and then refunds. This request goes the other way, and is the slower to give up.
		if err := tx.ORM().Exec(`SELECT set_config('deadlock_timeout', '1min', true), (SELECT count(*) FROM refunds)`).Error; err != nil {
			return err
		}
		go func() {
			_, err := db.Migrate(t.Context())
			migrated <- err
		}()
		require.Eventually(t, func() (waits bool) {
			return db.Query(t.Context()).Raw(`SELECT EXISTS (SELECT FROM pg_locks WHERE relation = 'refunds'::regclass AND NOT granted)`).Scan(&waits).Error == nil && waits
		}, time.Minute, 5*time.Millisecond)
		return tx.ORM().Exec(`SELECT count(*) FROM orders`).Error
	}))
	require.NoError(t, <-migrated)
	again, err := db.Migrate(t.Context())
	require.NoError(t, err)
	assert.Zero(t, again)
}
