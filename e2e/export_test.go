package e2e

import (
	"encoding/csv"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/records/export"
)

// pick gives some columns of a CSV file, with | between them.
func pick(t *testing.T, file string, headings ...string) string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(file)).ReadAll()
	require.NoError(t, err, file)
	var lines []string
	for _, row := range rows[1:] {
		var cells []string
		for _, heading := range headings {
			require.Contains(t, rows[0], heading)
			cells = append(cells, row[slices.Index(rows[0], heading)])
		}
		lines = append(lines, strings.Join(cells, "|"))
	}
	return strings.Join(lines, "\n")
}

func TestEveryExportHasItsRecordsAndNoFormulaAndIsAudited(t *testing.T) {
	s := creator(t, "comics")
	s.Server.Put("/v1/customers/@bob", `{"name": "-2+3"}`).Is(200)
	s.Server.Post("/v1/grants", `{"customer_id": "@bob", "asset": "reader", "amount": 9, "reason": " =1+1", "reference": "+x;=y"}`).Is(201)
	s.spend("@bob", "reader", 4).Is(201)
	requested := s.withdraw("diamond", "300").Is(202)
	s.decide(requested, "approve").Is(200)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "=T1"}`).Is(200)
	s.Settle()
	exported := func(query string, headings ...string) string {
		return pick(t, s.Manager.Get("/v1/exports/%s", query).Is(200).Body, headings...)
	}

	assert.Equal(t, "'@bob|-4|5|thing|\n'@bob|9|9|'+x;'=y| '=1+1",
		exported("transactions?customer_id=@bob", "customer_id", "amount", "balance_after", "reference_id", "reason"))
	assert.Equal(t, "withdraw|-300|-300000", exported("transactions?asset=diamond&type=withdraw", "type", "amount", "value"))
	assert.Equal(t, "'-2+3|5", exported("balances?customer_id=@bob&asset=reader", "name", "available"))
	assert.Equal(t, "0|1000|-300|700|700000", exported("summary?asset=diamond", "opening", "issued", "withdrawn", "closing", "closing_value"))
	assert.Equal(t, "ana|300|300000|'=T1", exported("withdrawals?status=paid", "customer_id", "amount", "payout_amount", "payout_reference"))
	assert.Empty(t, exported("withdrawals?to=2020-01-01", "amount"))
	assert.Equal(t, "'@bob\nana", exported("audit-log?action=customer.changed", "subject"))
	assert.Contains(t, exported("audit-log?action=export.requested", "subject", "details"), `summary|{"filters":{"asset":"diamond"}}`)
	assert.Equal(t, 8, s.Rows("audit_records WHERE action = 'export.requested' AND actor LIKE 'key%'"))

	download := s.Manager.Get("/v1/exports/balances?bom=true")
	assert.True(t, strings.HasPrefix(download.Body, "\ufeffcustomer_id,"))
	assert.Equal(t, "text/csv; charset=utf-8", download.Header.Get("Content-Type"))
	assert.Regexp(t, `^attachment; filename=balances-[0-9-]{10}\.csv$`, download.Header.Get("Content-Disposition"))
	for _, query := range []string{"orders", "balances?from=2027-01-01", "transactions?to=soon", "transactions?type=x", "summary?asset=gold", "withdrawals?status=x"} {
		assert.NotEmpty(t, s.Manager.Get("/v1/exports/%s", query).Is(422).Text("code"))
	}
	stranger := s.Found(t, "comics").Owner
	for _, kind := range export.Kinds() {
		assert.NotRegexp(t, `\b(ana|bob|700)\b[,"]`, stranger.Get("/v1/exports/%s", kind).Is(200).Body)
	}
}

// meddler is a reader of an export who changes the books as soon as it begins.
type meddler struct {
	strings.Builder
	meddle func()
}

func (m *meddler) Write(p []byte) (int, error) {
	if m.Len() == 0 {
		m.meddle()
	}
	return m.Builder.Write(p)
}

func TestAnExportOfManyPagesIsOfOneMoment(t *testing.T) {
	s := start(t, "shop")
	upload(s.Manager, "", tenCoinsEach(1100)).Is(200)
	out := &meddler{meddle: func() { s.Grant("c1099", "coins", 5) }}
	require.NoError(t, export.Write(t.Context(), s.Scope, "balances", export.Query{Asset: "coins"}, out))
	assert.Equal(t, tenCoinsEach(1100), "customer_id,coins\n"+strings.ReplaceAll(pick(t, out.String(), "customer_id", "balance"), "|", ",")+"\n")
	assert.Len(t, strings.Fields(pick(t, s.Manager.Get("/v1/exports/transactions").Body, "transaction_id")), 1101)
}

func TestAnExportThatFailsMidwayCannotPassForAWholeFile(t *testing.T) {
	s := start(t, "shop")
	// The oldest of these cannot be read, and is on the second page.
	s.SQL(`INSERT INTO audit_records (business_id, actor, action, subject, details, created_at)
		SELECT ?, 'x', 'x', 'x', CASE n WHEN 1 THEN '[]' ELSE '{}' END::jsonb, now() FROM generate_series(1, 1500) n`, s.Scope.BusinessID)

	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, s.URL+"/v1/exports/audit-log", nil)
	require.NoError(t, err)
	request.Header = s.Manager.Header
	response, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	body, err := io.ReadAll(response.Body)
	require.NoError(t, response.Body.Close())
	require.ErrorIs(t, err, io.ErrUnexpectedEOF)
	assert.True(t, strings.HasSuffix(string(body), "\n"+export.Incomplete))
	_, err = csv.NewReader(strings.NewReader(string(body))).ReadAll()
	require.ErrorIs(t, err, csv.ErrQuote)

	scrip, business, file := commands{t, s.Settings.DatabaseURL}, s.Scope.BusinessID.String(), s.saved("log.csv", "yesterday's")
	content := func() string {
		content, err := os.ReadFile(file)
		require.NoError(t, err)
		return string(content)
	}
	scrip.run(1, "export", "audit-log", "-b", business, "-o", file)
	assert.Equal(t, "yesterday's", content())
	scrip.run(0, "export", "summary", "-b", business, "-o", file)
	assert.Equal(t, "coins\ncredit", pick(t, content(), "asset"))
	left, err := os.ReadDir(filepath.Dir(file))
	require.NoError(t, err)
	assert.Len(t, left, 1)
}
