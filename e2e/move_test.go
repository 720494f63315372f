package e2e

import (
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/records/export"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const waitingProgram = `currency: USD
time_zone: America/Santiago
assets:
  points: {value: 0.01, lifetime_months: 12, waiting_days: 14, earn: {amount: 1, per: 1}, redeem: {minimum: 1}}
  miles: {places: 3, earn: {amount: 1, per: 10}}
  credit: {kind: store_credit}
tiers:
  levels: [{name: gold, spend: 5000, multiplier: 1}]`

// awkward are IDs and names that a spreadsheet, or a reader that guesses, would change.
var awkward = []string{"0042", "12E3", "3-4", "+12025550143", "7210448301122334455", "42.0", "NULL", "Total", "=1+1", "'=2", "'7", `="x"`, "a_x0041_", "O'Neil, \"Bo\"; =3"}

// lived is a business with a little of everything that a move must carry.
func lived(t *testing.T) scene {
	s := start(t, waitingProgram)
	s.Manager.Put("/v1/customers/ana", `{"name": "Ana  Reyes", "phone": "2025550143", "email": "ana@example.com", "role": "both", "tier": "gold", "verified": true}`).Is(200)
	s.sell("pending", "ana", 80, 0).Is(201)
	s.Grant("ana", "points", 5)
	s.Grant("ana", "points", 5)
	s.grantUntil("ana", "credit", 20, 90*time.Minute+time.Millisecond).Is(201)
	s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "miles", "amount": "1.125", "reason": "x"}`).Is(201)
	s.sell("returned", "bob", 300, 0).Is(201)
	s.spend("bob", "miles", 25).Is(201)
	s.refund("returned", `{}`).Is(201)
	s.Manager.Put("/v1/customers/bob/accounts/credit", `{"frozen": true, "reason": "x"}`).Is(200)
	s.Manager.Put("/v1/customers/ana/accounts/points", `{"frozen": true, "reason": "x"}`).Is(200)
	for _, text := range awkward {
		s.Server.Put("/v1/customers/"+url.PathEscape(text), `{"name": `+strconv.Quote(text)+`}`).Is(200)
	}
	return s
}

func TestABusinessMovesWholeThroughItsExportInEitherFormat(t *testing.T) {
	s := lived(t)
	const columns = "customer_id name phone email member_code role tier verified asset balance currency expires_at pending_until held debt frozen"
	state := func(by testkit.Client) []string {
		rows := pick(t, by.Get("/v1/exports/customers").Is(200).Body, strings.Fields(columns)...) + "\n" + by.Get("/v1/exports/balances").Is(200).Body
		return slices.Sorted(strings.Lines(rows))
	}
	before := state(s.Manager)
	for _, format := range []string{"csv", "xlsx"} {
		file, other := s.Manager.Get("/v1/exports/customers?format=%s", format).Is(200).Body, s.Found(t, waitingProgram)
		upload(other.Manager, "", file).Is(200).Has(`{"layout": {"name": "Scrip's customers"}, "notes": [], "totals": {"records": 16, "assets": [
			{"asset": "credit", "added": "20"}, {"asset": "miles", "added": "9.125", "debt": "25"}, {"asset": "points", "added": "90", "pending": "80"}]}}`)
		assert.Equal(t, before, state(other.Manager), format)
		other.Manager.Get("/v1/customers/ana/balances").Has(`{"balances": [{}, {}, {"balance": "10", "pending": "80", "frozen": true}]}`)
		other.Manager.Get("/v1/customers/bob/balances").Has(`{"balances": [{"frozen": true}, {"balance": "0", "debt": "25"}, {}]}`)

		upload(other.Manager, "", file).Is(200).Has(`{"summary": "Imported 16 customers (0 new), with nothing to add to their balances."}`)
		assert.Equal(t, before, state(other.Manager), format)
	}

	for _, kind := range []string{"customers", "balances"} {
		upload(s.Manager, "", s.Manager.Get("/v1/exports/%s", kind).Body).Refused(422, "bad_rows").Says("own export")
	}

	other := s.Found(t, waitingProgram)
	upload(other.Manager, "", s.Manager.Get("/v1/exports/balances?customer_id=ana").Body).Is(200).Says("has no expiry dates")
	other.Manager.Get("/v1/customers/ana/balances").Has(`{"balances": [{}, {}, {"balance": "10", "pending": "80", "frozen": true}]}`)
	commands{t, s.Settings.DatabaseURL}.run(0, "verify")
}

func TestAMoveCountsValueOnHoldAndJoinsTheLotsOfAVeryBusyAccount(t *testing.T) {
	s := start(t, "shop")
	file := "customer_id,coins,lot_id,expires_at\n"
	for lot := range 1200 {
		file += fmt.Sprintf("ana,1,%d,203%d-01-01\n", lot, 7+lot%2)
	}
	upload(s.Manager, "", file).Is(200)
	s.price("mug", "both", 50)
	s.cart("c1", "ana", "mug").Is(200)
	s.redeem("c1").Is(200)
	exported, other := s.Manager.Get("/v1/exports/customers").Body, s.Found(t, "shop")
	assert.Equal(t, "600|2037-01-01|50\n600|2038-01-01|", pick(t, exported, "balance", "expires_at", "held"))
	upload(other.Manager, "", exported).Is(200).Says("value that was on hold")
	other.Holds("ana", "coins", 1200, 1200)
}

func TestInAWorkbookTextStaysTextAndAmountsAreNumbers(t *testing.T) {
	s := lived(t)
	saved := filepath.Join(t.TempDir(), "customers.xlsx")
	commands{t, s.Settings.DatabaseURL}.run(0, "export", "customers", "-b", s.Scope.BusinessID.String(), "-o", saved)
	book, err := excelize.OpenFile(saved)
	require.NoError(t, err)
	columns, err := book.GetCols("Sheet1")
	require.NoError(t, err)
	assert.Subset(t, columns[0], awkward[:9])
	for i, id := range columns[0] {
		row := strconv.Itoa(i + 1)
		text, _ := book.GetCellType("Sheet1", "A"+row)
		number, _ := book.GetCellType("Sheet1", "J"+row)
		assert.Equal(t, excelize.CellTypeInlineString, text, id)
		assert.Equal(t, i == 0, number == excelize.CellTypeInlineString, id)
	}
	for _, kind := range export.Kinds() {
		reply := s.Manager.Get("/v1/exports/%s?format=xlsx", kind).Is(200)
		assert.Equal(t, sheet.WorkbookType, reply.Header.Get("Content-Type"))
		book, err := excelize.OpenReader(strings.NewReader(reply.Body))
		require.NoError(t, err)
		rows, err := book.GetRows("Sheet1")
		require.NoError(t, err)
		assert.True(t, strings.HasPrefix(s.Manager.Get("/v1/exports/%s", kind).Body, strings.Join(rows[0], ",")+"\n"), kind)
	}
}

func TestQuestionsComeWithTheOptionsAndTheFlagsThatAnswerThem(t *testing.T) {
	s := start(t, "shop")
	const file = "Id,Name,Email,Balance,'Enabled?',Currency\n91,Ana,a@example.com,85,yes,USD\n92,Ana,A@example.com,5,yes,USD\n93,Ana,a@example.com,50,no,USD"
	upload(s.Manager, "", file).Refused(422, "unreadable_file").Has(`{"errors": [
		{"options": ["column=Email=customer_id"]}, {"options": ["column='Enabled?'=active"]}, {"options": ["asset=credit"]}]}`)

	scrip, command := commands{t, s.Settings.DatabaseURL}, []string{"import", "customers", s.saved("cards.csv", file), "-b", s.Scope.BusinessID.String()}
	assert.Contains(t, scrip.run(1, command...), "\n  --column Email=customer_id\n  --column ''\\''Enabled?'\\''=active'\n  --asset credit\n")
	command = append(command, "--column", "Email=customer_id", "--column", "'Enabled?'=active", "--asset", "credit")
	assert.Contains(t, scrip.run(1, command...), "\n  --sum\n")
	assert.Contains(t, scrip.run(0, append(command, "--sum")...), "Imported 1 customer (1 new), with $90.00 of store credit.")
	s.Cashier.Get("/v1/customers?email=A@example.com").Has(`{"data": [{"id": "a@example.com", "name": "Ana"}]}`)
	s.Holds("a@example.com", "credit", 90, 90)
}
