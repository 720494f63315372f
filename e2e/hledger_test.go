//go:build hledger

package e2e

import (
	"encoding/csv"
	"os/exec"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// hledger runs the real one on a journal.
func hledger(t *testing.T, journal string, args ...string) (string, error) {
	t.Helper()
	_, err := exec.LookPath("hledger")
	require.NoError(t, err, "these tests need hledger")
	command := exec.CommandContext(t.Context(), "hledger", append([]string{"-f", "-"}, args...)...)
	command.Stdin, command.Env = strings.NewReader(journal), []string{"LC_ALL=C.UTF-8"}
	out, err := command.CombinedOutput()
	return string(out), err
}

// checkedBalances requires that a journal passes hledger's checks, and gives what hledger makes of its accounts.
func checkedBalances(t *testing.T, journal string, query ...string) map[string]string {
	t.Helper()
	out, err := hledger(t, journal, "check", "--strict", "ordereddates", "payees")
	require.NoError(t, err, "%s\n%s", out, journal)
	out, err = hledger(t, journal, append([]string{"balance", "--output-format", "csv"}, query...)...)
	require.NoError(t, err, out)
	rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
	require.NoError(t, err)
	balances := map[string]string{}
	for _, row := range rows[1:] {
		balances[strings.ToLower(row[0])] = decimal.RequireFromString(strings.Fields(row[1])[0]).String()
	}
	return balances
}

func TestHledgerAcceptsTheJournalAndAgreesWithTheReport(t *testing.T) {
	s := busy(t)
	scrip := commands{t, s.Settings.DatabaseURL}
	journal := s.Manager.Get("/v1/exports/journal?format=hledger").Is(200).Says("At face value, with no estimate of breakage").Body
	assert.Equal(t, map[string]string{
		"equity:opening balances": "33.01", "expenses:loyalty:issued": "7.5", "assets:clearing:top-ups": "30", "income:loyalty:refunded as credit": "198.5",
		"income:loyalty:redeemed": "-1.5", "income:loyalty:expired": "-1.5", "expenses:loyalty:taken back": "-3", "expenses:loyalty:converted": "-5",
		"assets:clearing:payouts": "-5", "expenses:loyalty:written off": "-3.6", "expenses:loyalty:revalued": "2.5",
		"liabilities:loyalty:credit": "-228.5", "liabilities:loyalty:gems": "-7.5", "liabilities:loyalty:points": "-15.91", "total": "0",
	}, checkedBalances(t, journal))

	var months string
	for _, period := range []string{"from=2037-01-01&to=2037-01-31", "from=2037-02-01&to=2037-02-28", "", "to=2037-02-03", "from=2037-02-04", "asset=gems", "to=2001-01-01"} {
		part := s.Manager.Get("/v1/exports/journal?format=hledger&%s", period).Is(200).Body
		owed := decimal.RequireFromString(checkedBalances(t, part, "liabilities")["total"]).Neg().String()
		s.addsUp(period).Has(`{"liability": %q}`, owed)
		if strings.Contains(period, "&") {
			months += part
		}
	}
	assert.Equal(t, checkedBalances(t, journal), checkedBalances(t, months), "months that follow each other add up to the whole")

	out, err := hledger(t, strings.ReplaceAll(journal, "198.50", "198.51"), "check")
	assert.Error(t, err, out)
	assert.Contains(t, out, "balance assertion")

	written := scrip.run(0, "export", "journal", "-b", s.Scope.BusinessID.String(), "--format", "hledger", "--to", "2037-02-05")
	assert.Equal(t, checkedBalances(t, journal), checkedBalances(t, written))
	s.Manager.Get("/v1/exports/balances?format=hledger").Refused(422, "invalid_request")
}

func TestHledgerReadsAProgramsOwnAccountsInACurrencyWithNoCents(t *testing.T) {
	s := start(t, namedAccounts(t, `{liability: "Utang:Poin (café)", issued: 6100 Pemasaran}`))
	s.Grant("ana", "points", 1500)
	s.Grant("ana", "credit", 1000)
	assert.Equal(t, map[string]string{"utang:poin (café)": "-1500", "2410": "-1000", "6100 pemasaran": "2500", "total": "0"},
		checkedBalances(t, s.Manager.Get("/v1/exports/journal?format=hledger").Is(200).Body))
}
