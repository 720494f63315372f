package e2e

import (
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

	testkit.NewClient(t, dev.API, dev.Businesses["shop"].Keys["owner"]).Post("/v1/mail/test", `{"to": "me@shop.example"}`).Is(200)
	testkit.NewClient(t, dev.Mailbox, "").Get("/").Is(200).Says("me@shop.example")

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
