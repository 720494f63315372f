package e2e

import (
	"bytes"
	"fmt"
	"io"
	"mime/multipart"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func upload(by testkit.Client, query, content string) testkit.Reply {
	return by.With("Content-Type", "text/csv").Do("POST", "/v1/imports?"+query, content)
}

func (s scene) saved(name, content string) string {
	s.t.Helper()
	file := filepath.Join(s.t.TempDir(), name)
	require.NoError(s.t, os.WriteFile(file, []byte(content), 0o600))
	return file
}

// tenCoinsEach is a file of customers from c0000 on.
func tenCoinsEach(customers int) string {
	var file strings.Builder
	file.WriteString("customer_id,coins\n")
	for i := range customers {
		fmt.Fprintf(&file, "c%04d,10\n", i)
	}
	return file.String()
}

func messyWorkbook(t *testing.T) string {
	f := excelize.NewFile()
	for cell, row := range map[string][]any{
		"A1": {"Saldo pelanggan per Desember"},
		"A3": {" ID Pelanggan", "NAMA", "No. HP", "Poin", "Poin berlaku hingga", "Kredit Toko (Rp)", "Kota"},
		"A4": {"0042", "Siti  Nurhaliza ", 81234567890, 1500, time.Date(2037, 4, 3, 0, 0, 0, 0, time.UTC), "Rp1.250.000,-", "Bogor"},
		"A6": {"0042", nil, nil, "2.000", "17 Agustus 2037"},
		"A7": {43, `=HYPERLINK("x")`, "+62 813-1111-2222", "-", nil, 75000.0},
		"A8": {"Jumlah", nil, nil, 3500, nil, 1325000},
	} {
		require.NoError(t, f.SetSheetRow("Sheet1", cell, &row))
	}
	file, err := f.WriteToBuffer()
	require.NoError(t, err)
	return file.String()
}

func TestAMessySpreadsheetImportsAndExportsToTheSameBalances(t *testing.T) {
	s := start(t, "retail")
	scrip, business := commands{t, s.Settings.DatabaseURL}, s.Scope.BusinessID.String()
	workbook := s.saved("saldo.xlsx", messyWorkbook(t))
	const balances = `0042|Siti Nurhaliza|'+6281234567890|credit|1250000
0042|Siti Nurhaliza|'+6281234567890|points|3500
43|'=HYPERLINK("x")|'+6281311112222|credit|75000
43|'=HYPERLINK("x")|'+6281311112222|points|0`
	holdings := func(file string) string { return pick(t, file, "customer_id", "name", "phone", "asset", "balance") }

	assert.Contains(t, scrip.run(0, "import", "customers", workbook, "-b", business, "--dry-run"), `"amount": "1325000"`)
	assert.Zero(t, s.Rows("customers"))
	assert.Contains(t, scrip.run(0, "import", "customers", workbook, "-b", business), `"added": "3500"`)
	exported := scrip.run(0, "export", "balances", "-b", business)
	assert.Equal(t, balances, holdings(exported))
	assert.Equal(t, "2037-04-03|1500\n|", pick(t, s.Manager.Get("/v1/exports/balances?asset=points").Body, "next_expiry", "next_expiry_amount"))

	text, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("Customer ID\tStore credit\tPoints\tPoints expiry\r\n\r\n" +
		"43\t75,000.00\t\t\r\n0042\t\t2,000\t17/08/2037\r\n0042\t1,250,000\t1500\t03/04/2037\r\n")
	require.NoError(t, err)
	upload(s.Manager, "", text).Is(200).Has(`{"status": "completed", "totals": {"new": 0, "assets": [
		{"asset": "credit", "already_imported": "1325000", "added": "0"}, {"asset": "points", "already_imported": "3500", "added": "0"}]}}`)
	assert.Equal(t, exported, s.Manager.Get("/v1/exports/balances").Body)

	other := s.Found(t, "retail")
	upload(other.Manager, "", exported).Is(200)
	assert.Equal(t, balances, holdings(other.Manager.Get("/v1/exports/balances").Body))
	assert.Equal(t, 4, s.Manager.Get("/v1/events?type=ledger.grant").Is(200).Count("data"))
	assert.Equal(t, 2, s.Manager.Get("/v1/events?type=import.completed").Count("data"))
	scrip.run(0, "verify")
}

func TestADryRunListsEveryBadRowAndAGoodOneCanBeConfirmed(t *testing.T) {
	s := start(t, "shop")
	bad := tenCoinsEach(1200) + strings.Repeat("x,1.500\n", 150)
	rejected := upload(s.Manager, "dry_run=true", bad).Is(200).
		Has(`{"status": "rejected", "rows": 1350, "bad_rows": 150, "totals": {"assets": [{"amount": "12000"}]}}`)
	assert.Equal(t, 100, rejected.Count("first_bad_rows"))
	url := "/v1/imports/" + rejected.Text("id")
	assert.Equal(t, "1351", s.Manager.Get("%s/bad-rows?limit=200", url).Text("data.149.line"))
	s.Manager.Post(url+"/confirm", ``).Refused(422, "bad_rows")
	upload(s.Manager, "", bad).Refused(422, "bad_rows").Says("line 1202", "set the option decimal")
	printed := commands{t, s.Settings.DatabaseURL}.run(1, "import", "customers", s.saved("bad.csv", bad), "-b", s.Scope.BusinessID.String())
	assert.Equal(t, 150, strings.Count(printed, "is ambiguous"))
	assert.Zero(t, s.Rows("customers"))

	url = "/v1/imports/" + upload(s.Manager, "dry_run=true&decimal=comma&column=Card%3Dcustomer_id&column=Left%3Dcoins", "Card,Left\nx,1.500").Is(200).Text("id")
	stranger := s.Found(t, "shop").Owner
	for _, reply := range []testkit.Reply{stranger.Get(url), stranger.Get(url + "/bad-rows"), stranger.Post(url+"/confirm", ``)} {
		reply.Is(404)
	}
	for range 2 {
		s.Manager2.Post(url+"/confirm", ``).Is(200).Has(`{"status": "completed"}`)
	}
	s.Holds("x", "coins", 1500, 1500)
	assert.Equal(t, 4, s.Manager.Get("/v1/imports").Count("data"))

	url = "/v1/imports/" + upload(s.Manager, "dry_run=true", tenCoinsEach(1)).Text("id")
	s.setProgram(edited(t, "shop", "hold: 30m", "hold: 20m")).Is(200)
	s.Manager.Post(url+"/confirm", ``).Refused(409, "preview_expired")
}

func TestAFileMayComeInAFormAndABadUploadSaysWhy(t *testing.T) {
	s := start(t, "shop")
	form := func(field string, cut int) testkit.Reply {
		var body bytes.Buffer
		parts := multipart.NewWriter(&body)
		file, err := parts.CreateFormFile("file", "prices.csv")
		require.NoError(t, err)
		_, err = file.Write([]byte("Variant ID;Coin price\nmug;250\n"))
		require.NoError(t, err)
		if field != "" {
			require.NoError(t, parts.WriteField(field, "true"))
		}
		require.NoError(t, parts.Close())
		return s.Manager.With("Content-Type", parts.FormDataContentType()).Do("POST", "/v1/imports?kind=prices", body.String()[:body.Len()-cut])
	}
	form("dry_run", 0).Refused(422, "invalid_request").Says("dry_run: must be in the query")
	form("", 70).Refused(400, "malformed_request")
	upload(s.Manager, "", "").Refused(422, "unreadable_file").Says("is empty")
	upload(s.Manager, "", `{"customers": []}`).Refused(422, "unreadable_file").Says("no column is headed customer_id")
	upload(s.Manager, "", "PK\x03\x04"+strings.Repeat("x", 32<<20)).Refused(413, "workbook_too_large")
	for _, query := range []string{"kind=orders", "decimal=dot", "encoding=klingon", "column=x", "asset=gold", "dryrun=true"} {
		upload(s.Manager, query, tenCoinsEach(1)).Is(422)
	}
	assert.Zero(t, s.Rows("imports"))

	form("", 0).Is(200).Has(`{"file_name": "prices.csv", "status": "completed"}`)
	s.Public.Get("/v1/variant-prices/mug").Has(`{"payment_type": "both", "point_price": "250"}`)
}

func TestALargeImportGoesOnAfterItsRequestIsAnswered(t *testing.T) {
	s := start(t, "shop", func(settings *app.Settings, _ *app.Options) { settings.WorkflowWait = 50 * time.Millisecond })
	_, resume := s.Faults.Pause("ImportBatches")
	defer resume()
	accepted := upload(s.Manager, "", tenCoinsEach(2500)).Is(202).Has(`{"status": "importing", "totals": {"done": 1000}}`)
	upload(s.Manager, "", tenCoinsEach(2500)).Is(202).Has(`{"id": %q}`, accepted.Text("id"))
	resume()
	s.Eventually("the import completes", func() bool { return s.Manager.Get("%s", accepted.Header.Get("Location")).Text("status") == "completed" })
	s.Manager.Get("/v1/reports/summary?asset=coins").Has(`{"assets": [{"closing": "25000"}]}`)
}

func TestWithoutTemporalASmallImportWorksAndTheCommandFinishesALargeOne(t *testing.T) {
	port, err := ports.Pick(t.Context(), 0)
	require.NoError(t, err)
	s := start(t, "shop", func(settings *app.Settings, _ *app.Options) { settings.Temporal.Address = ports.Address(port) })
	upload(s.Manager, "", tenCoinsEach(3)).Is(200)
	paused := upload(s.Manager, "", tenCoinsEach(1001)).Refused(503, "import_paused").Says("1000 of 1001")
	desk := s.desk("manager")
	desk.Send(s.target(s.sendFile(desk, "/console/imports/check", tenCoinsEach(1001)), "confirm")).Is(200).Says("paused until Temporal", "1,000 of 1,001")
	commands{t, s.Settings.DatabaseURL}.run(0, "import", "confirm", paused.Text("figures.import_id"), "-b", s.Scope.BusinessID.String())
	assert.Equal(t, 1001, s.Rows("lots"))
}

func TestAnImportThatIsKilledIsResumedAndAddsNothingTwice(t *testing.T) {
	s := start(t, "shop")
	s.Grant("c1500", "coins", 1)
	args := []string{"import", "customers", s.saved("members.csv", tenCoinsEach(2500)), "-b", s.Scope.BusinessID.String()}
	_, err := testkit.Command(nil, "scrip") // Any build must end before the lock below is taken.
	require.NoError(t, err)
	require.NoError(t, s.Scope.Transact(t.Context(), func(tx *tenant.Tx) error {
		_, err := ledger.Lock(tx, "c1500", "coins") // The second batch waits here, half written.
		require.NoError(t, err)
		running, err := testkit.Start([]string{"DATABASE_URL=" + s.Settings.DatabaseURL}, "scrip", args...)
		require.NoError(t, err)
		defer running.Kill()
		return running.Await(func() bool {
			return s.Rows("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") > 0
		})
	}))
	assert.Equal(t, 1+1000, s.Rows("lots"))

	printed := commands{t, s.Settings.DatabaseURL}.run(0, args...)
	assert.Contains(t, printed, "(2500/2500)")
	assert.Contains(t, printed, `"added": "25000"`)
	assert.Equal(t, 1+2500, s.Rows("lots"))
	assert.Equal(t, 1, s.Rows("imports"))
	s.Holds("c1500", "coins", 11, 11)
}

func TestTheJanitorFinishesAnImportWithNoWorkflowAndExpiresAnOldPreview(t *testing.T) {
	s := start(t, "shop")
	preview := "/v1/imports/" + upload(s.Manager, "dry_run=true", tenCoinsEach(1)).Is(200).Text("id")
	file := tenCoinsEach(1001)
	half, err := importer.Begin(t.Context(), s.Scope, io.NewSectionReader(strings.NewReader(file), 0, int64(len(file))), importer.Options{Kind: "customers"}, nil)
	require.NoError(t, err)
	require.Equal(t, 1000, s.Rows("lots"))

	s.Sweep()
	s.Eventually("the import completes", func() bool { return s.Manager.Get("/v1/imports/%s", half.ID).Text("status") == "completed" })
	assert.Equal(t, 1001, s.Rows("lots"))
	s.Manager.Get("%s", preview).Has(`{"status": "previewed"}`)

	s.Clock.Advance(day)
	s.Sweep()
	s.Manager.Get("%s", preview).Has(`{"status": "expired"}`)
	assert.Zero(t, s.Rows("import_rows"))

	rejected := "/v1/imports/" + upload(s.Manager, "dry_run=true", "id,phone\nana,ask her").Has(`{"first_bad_rows": [{"line": 2}]}`).Text("id")
	s.Clock.Advance(8 * day)
	s.Sweep()
	assert.NotEmpty(t, s.Manager.Get("%s", rejected).Has(`{"bad_rows": 1, "first_bad_rows": []}`).Text("bad_rows_deleted_at"))
}
