package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

// commands runs scrip against a database.
type commands struct {
	t           *testing.T
	databaseURL string
}

func (c commands) run(status int, args ...string) string {
	c.t.Helper()
	command, err := testkit.Command([]string{"DATABASE_URL=" + c.databaseURL}, "scrip", args...)
	require.NoError(c.t, err)
	out, _ := command.CombinedOutput()
	require.Equal(c.t, status, command.ProcessState.ExitCode(), "scrip %s: %s", args, out)
	return string(out)
}

func TestTheAdminCommands(t *testing.T) {
	s := start(t, "shop")
	scrip := commands{t, s.Settings.DatabaseURL}
	file := filepath.Join(t.TempDir(), "program.yaml")
	write := func(source string) { require.NoError(t, os.WriteFile(file, []byte(source), 0o600)) }

	write(scrip.run(0, "program", "preset", "parking"))
	owner := testkit.NewClient(t, s.URL, testkit.Printed(t, scrip.run(0, "business", "create", "Lot 9", "--program", file)).Text("owner_key"))
	assert.Contains(t, scrip.run(1, "business", "create", "Lot 9", "--preset", "shop"), "already")
	assert.Contains(t, scrip.run(0, "business", "list"), "Lot 9")

	write(edited(t, "parking", "per: 1000", "per: many"))
	assert.Contains(t, scrip.run(1, "program", "check", file), "line 14: assets.points.earn.per: must be a decimal number")
	write(edited(t, "parking", "per: 1000", "per: 500"))
	scrip.run(0, "program", "set", file, "-b", "Lot 9", "--reason", "Summer")
	owner.Get("/v1/program").Has(`{"version": 2, "reason": "Summer", "actor": "cli"}`)
	assert.Contains(t, scrip.run(0, "program", "show", "-b", "Lot 9", "--version", "1"), "per: 1000")
	assert.Contains(t, scrip.run(0, "program", "history", "-b", "Lot 9"), "assets.points.earn.per")

	key := testkit.Printed(t, scrip.run(0, "key", "create", "-b", "Lot 9", "--role", "cashier"))
	assert.NotContains(t, scrip.run(0, "key", "list", "-b", "Lot 9"), key.Text("key"))
	testkit.NewClient(t, s.URL, key.Text("key")).Get("/v1/customers").Is(200)
	scrip.run(0, "key", "revoke", key.Text("id"), "-b", "Lot 9")
	testkit.NewClient(t, s.URL, key.Text("key")).Get("/v1/customers").Is(401)

	s.Grant("ana", "coins", 5)
	for _, c := range []struct{ change, status int }{{+1, 1}, {-1, 0}} {
		s.SQL(fmt.Sprint("UPDATE accounts SET net = net + ", c.change))
		assert.Equal(t, c.status == 1, strings.Contains(scrip.run(c.status, "verify"), "FAIL  every account agrees"))
	}
	assert.Contains(t, scrip.run(1, "serve"), "SCRIP_SECRET_KEY must be set")
}

func TestAProgramThatPassesItsCheckCanBeSetAndAStoredOneKeepsItsMeaning(t *testing.T) {
	s := start(t, "parking")
	scrip, business := commands{t, s.Settings.DatabaseURL}, s.Scope.BusinessID.String()
	both := func(status int, source string) string {
		file := s.saved("program.yaml", source)
		scrip.run(status, "program", "check", file)
		return scrip.run(status, "program", "set", file, "-b", business, "--reason", "Saved on Windows")
	}
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(edited(t, "parking", "per: 1000", "per: 500 # é"))
	require.NoError(t, err)
	both(0, wide)
	s.Owner.Get("/v1/program").Has(`{"version": 2}`).Says("per: 500 # é")
	assert.Contains(t, both(1, wide[2:]), "UTF-8")
	doubtful := edited(t, "parking", "per: 1000", "per: 2.000")
	assert.Contains(t, both(1, doubtful), "line 14: assets.points.earn.per: 2.000 is ambiguous")

	require.NoError(t, s.Scope.Store.Query(t.Context()).Exec(`WITH stored AS (
		INSERT INTO program_versions (business_id, version, source, changes, reason, actor, created_at) VALUES (?, 3, ?, '[]', 'Earlier', 'cli', now()))
		UPDATE businesses SET program_version = 3`, business, doubtful).Error)
	s.Owner.Get("/v1/program").Has(`{"version": 3, "program": {"assets": {"points": {"earn": {"per": "2"}}}}}`)
	s.setProgram(doubtful).Is(200).Has(`{"version": 3}`)
	s.setProgram(doubtful+"\n# Changed.").Refused(422, "invalid_program").Says("2.000 is ambiguous")
}
