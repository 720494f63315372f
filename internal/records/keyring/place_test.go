package keyring

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func TestEveryColumnOfBytesIsResealedOrIsKnownNotToBeSealed(t *testing.T) {
	unsealed := []string{
		"installation.key_check", "secret_keys.key_check", "api_keys.hash", "devices.hash", "idempotency_keys.request_hash", "staff.password_hash", "sessions.data",
		"password_tries.subject", "imports.fingerprint", "customers.search_text", "erased_ids.digest", "gift_card_codes.digest", "sent_forms.key", "sent_forms.content",
	}
	var columns []string
	require.NoError(t, testkit.Directory(t, nil).Store.Query(t.Context()).Raw(`SELECT table_name || '.' || column_name FROM information_schema.columns
		WHERE table_schema = 'public' AND data_type = 'bytea'`).Scan(&columns).Error)
	assert.ElementsMatch(t, unsealed, slices.DeleteFunc(columns, func(column string) bool {
		return slices.ContainsFunc(places, func(p place) bool { return p.table+"."+p.column == column })
	}))
}
