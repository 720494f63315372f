package e2e

import (
	"fmt"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

func startDev(t *testing.T, dir string) *testkit.Dev {
	t.Helper()
	dev, err := testkit.StartDev(dir, nil, "--demo")
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, dev.Stop()) })
	return dev
}

// runReadme runs the commands of the README's walk-through in one shell, and requires each answer
// to contain the JSON that the README shows after it.
func runReadme(t *testing.T, dataDir string) {
	t.Helper()
	readme, err := os.ReadFile(filepath.Join(testkit.Root(), "README.md"))
	require.NoError(t, err)
	_, walk, _ := strings.Cut(string(readme), "\n## Pay for a cart with coins\n")
	walk, _, _ = strings.Cut(walk, "\n## ")
	var script, shown []string
	for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(walk, -1) {
		for line := range strings.Lines(block[1]) {
			if answer, ok := strings.CutPrefix(line, "# {"); ok {
				shown = append(shown, "{"+strings.ReplaceAll(answer, ", …", ""))
			} else {
				script = append(script, strings.ReplaceAll(line, ".scrip/", dataDir+"/"))
			}
		}
	}
	command, err := testkit.Command(nil, "/bin/sh", "-ec", strings.Join(script, ""))
	require.NoError(t, err)
	out, err := command.CombinedOutput()
	require.NoError(t, err, "%s", out)
	answers := strings.Split(strings.TrimSpace(string(out)), "\n")
	require.NotEmpty(t, shown)
	require.Len(t, answers, len(shown), "%s", out)
	for i, answer := range answers {
		testkit.Printed(t, answer).Has(shown[i])
	}
}

func TestTheReadmesWalkThroughAndAWaitingWithdrawalSurviveAKill(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	dev := startDev(t, dir)
	runReadme(t, dir)
	comics := func(role string) testkit.Client {
		return testkit.NewClient(t, dev.API, dev.Businesses["comics"].Keys[role])
	}
	waiting := comics("manager").Get("/v1/withdrawals?status=pending").Has(`{"data": [{"amount": "300"}]}`)
	findWorkflows := func() {
		search := "/api/v1/namespaces/default/workflows?query=" + url.QueryEscape(`CustomerId = "ana" AND ExecutionStatus = "Completed"`)
		ui := testkit.NewClient(t, dev.TemporalUI, "").With("Authorization", "")
		require.Eventually(t, func() bool {
			found := ui.Get(search).Body
			return strings.Contains(found, `"CartRedemption"`) && strings.Contains(found, `"Checkout"`)
		}, time.Minute, 100*time.Millisecond)
	}
	findWorkflows()

	database, err := url.Parse(dev.DatabaseURL)
	require.NoError(t, err)
	keys := dev.Businesses
	dev.Kill()
	require.Eventually(t, func() bool {
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", database.Host)
		return err != nil || conn.Close() != nil
	}, time.Minute, 50*time.Millisecond, "PostgreSQL outlived scrip-dev")

	dev = startDev(t, dir)
	assert.Equal(t, keys, dev.Businesses)
	findWorkflows()
	testkit.NewClient(t, dev.API, keys["shop"].Keys["manager"]).Get("/admin/customers/ana/points").Has(`{"balance": 500}`)
	comics("manager").Post("/v1/approvals/"+waiting.Text("data.0.approval_id")+"/decision", `{"decision": "approve"}`).Is(200)
	require.Eventually(t, func() bool {
		return comics("manager").Post("/v1/withdrawals/"+waiting.Text("data.0.id")+"/payout", `{"outcome": "paid", "reference": "T1"}`).Status == 200
	}, time.Minute, 200*time.Millisecond)

	_, err = testkit.StartDev(dir, nil)
	require.ErrorContains(t, err, "another scrip-dev")
	assert.Contains(t, commands{t, dev.DatabaseURL}.run(0, "verify"), "ok    every transaction sums to zero")
}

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
