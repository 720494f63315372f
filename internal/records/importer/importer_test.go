package importer_test

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/models"
)

func TestMain(m *testing.M) { testkit.Main(m) }

var customers = importer.Options{Kind: models.ImportCustomers}

// books is a business whose ledger is audited when the test ends.
type books struct {
	*tenant.Scope
	t     *testing.T
	clock *testkit.Clock
}

func open(t *testing.T, preset string) books {
	t.Parallel()
	clock := &testkit.Clock{}
	clock.Set(t, "2027-01-15T05:00:00Z")
	return books{testkit.Business(t, testkit.Directory(t, clock.Now), preset), t, clock}
}

func (b books) preview(content string) *models.Import {
	b.t.Helper()
	job, err := importer.Preview(b.t.Context(), b.Scope, importer.File(content), customers, nil)
	require.NoError(b.t, err)
	return job
}

func (b books) begin(content string) *models.Import {
	b.t.Helper()
	job, err := importer.Begin(b.t.Context(), b.Scope, importer.File(content), customers, nil)
	require.NoError(b.t, err)
	return job
}

func (b books) finish(job *models.Import) *models.Import {
	for err := error(nil); job.Status == models.ImportImporting; {
		job, err = importer.Advance(b.t.Context(), b.Scope, job.ID)
		require.NoError(b.t, err)
	}
	return job
}

func (b books) ask(query string) (answer string) {
	b.t.Helper()
	require.NoError(b.t, b.Read(b.t.Context()).DB.Raw(query).Scan(&answer).Error)
	return answer
}

func (b books) causes(job *models.Import) string {
	page, err := importer.BadRows(b.Read(b.t.Context()), job.ID, store.Paging{})
	require.NoError(b.t, err)
	var causes []string
	for _, row := range page.Data {
		causes = append(causes, strings.Trim(fmt.Sprint(importer.Causes(row)), "[]"))
	}
	return strings.Join(causes, "\n")
}

func (b books) setPhone(id, phone string) {
	_, err := customer.Put(b.t.Context(), b.Scope, id, customer.Details{Phone: &phone})
	require.NoError(b.t, err)
}

func TestEachBalanceBecomesALotWithItsOwnExpiry(t *testing.T) {
	b := open(t, "retail")
	const file = "id,name,points,points expiry,credit\nana,Ana,100,2027-03-01,5000\nana,,20,,\nana,Ana,3,never,\nbob,Bob,,,"
	preview := b.preview(file)
	assert.Equal(t, "{2 2 0 [{credit 1 5000 5000 0 0 0 0 0} {points 1 123 123 0 0 0 0 0}] 0}", fmt.Sprint(preview.Totals))
	assert.Equal(t, "0", b.ask(`SELECT count(*) FROM customers`))

	job, err := importer.Confirm(t.Context(), b.Scope, preview.ID)
	require.NoError(t, err)
	assert.Equal(t, "completed {2 2 2 [{credit 1 5000 5000 0 0 5000 0 0} {points 1 123 123 0 0 123 0 0}] 0}", fmt.Sprint(job.Status, " ", job.Totals))
	assert.Equal(t, "3 -, 20 2028-01-15 17:00:00, 100 2027-03-01 17:00:00, 5000 -",
		b.ask(`SELECT string_agg(amount || ' ' || coalesce((expires_at AT TIME ZONE 'UTC')::text, '-'), ', ' ORDER BY amount) FROM lots`))
	assert.Equal(t, "Ana Bob 0", b.ask(`SELECT string_agg(name, ' ' ORDER BY id) || ' ' || (SELECT count(*) FROM import_rows) FROM customers`))
}

func TestAnOpeningBalanceIsAddedOnceWhicheverFileBringsIt(t *testing.T) {
	b := open(t, "shop")
	b.begin("id,credit,expiry\n007,1500.50,2027-03-25\n007,2,\nbob,7,")
	b.clock.Advance(100 * 24 * time.Hour) // A date in the file has now passed.
	again := b.begin("Expiry;Store credit;ID\n;7,00;bob\n;2;007\n25.03.2027;1.500,5;007\n;1;cyd")
	assert.Equal(t, "{3 1 3 [{credit 1 1 1 0 1509.5 1 0 0}] 0}", fmt.Sprint(again.Totals))

	assert.Equal(t, `line 2: credit: this customer already has the opening balance 2, 1500.5 until 2027-03-25: an import adds one only once, so correct it with an adjustment
line 3: customer_id: is unknown, but the customer "007" exists: a spreadsheet may have dropped the leading zeros`,
		b.causes(b.preview("id,credit,expiry\n007,1500.50,2028-03-25\n7,2,")))
	assert.Equal(t, "1510.5", b.ask(`SELECT sum(amount) FROM lots`))
}

func TestRowsThatClashAreBadAndAFileWithAnyChangesNothing(t *testing.T) {
	b := open(t, "shop")
	b.setPhone("old", "202 555 0100")
	job, err := importer.Begin(t.Context(), b.Scope, importer.File(`id,name,phone,coins,expiry
a,Ana,202 555 0101,1,
a,Ana,,2,
a,Anna,,3,2028-01-01
b,,(202) 555-0101,4,
c,,2025550100,5,
d,,,6,2027-01-14
e,,,x,
old,,2025550100,8,2027-01-15`), customers, nil)
	require.True(t, refusal.Is(err, refusal.BadRows), err)
	assert.Equal(t, `line 3: customer_id: has the same customer, asset (coins) and expiry as line 2: remove one, or set the option sum to add them up
line 4: name: differs from line 2, which has the same customer
line 5: phone: is also on line 2, for another customer
line 6: phone: belongs to the customer "old"
line 7: expires_at: has passed: give it a later date, or set the option skip_expired to leave it out
line 8: coins_balance: "x" is not a number
line 9: phone: is also on line 6, for another customer`, b.causes(job))
	assert.Equal(t, "8 7 {1 1 0 [{coins 1 1 0 0 0 0 0 0}] 0}", fmt.Sprint(job.Rows, job.BadRows, job.Totals))
	assert.Equal(t, "1", b.ask(`SELECT (SELECT count(*) FROM customers) + (SELECT count(*) FROM accounts) + (SELECT count(*) FROM import_rows)`))

	many := "id,coins,expiry\n"
	for day := range 1001 {
		many += "a,1," + time.Date(2030, 1, day, 0, 0, 0, 0, time.UTC).Format(time.DateOnly) + "\n"
	}
	assert.Contains(t, b.causes(b.preview(many)), "has more than 1000 balances")
}

func TestAnAccountInUseKeepsItsValueAndPaysItsDebt(t *testing.T) {
	b := open(t, "shop")
	require.NoError(t, b.Transact(t.Context(), func(tx *tenant.Tx) error {
		ana, bob, err := ledger.LockPair(tx, ledger.Ref{Customer: "ana", Asset: "coins"}, ledger.Ref{Customer: "bob", Asset: "coins"})
		require.NoError(t, err)
		five := decimal.NewFromInt(5)
		_, err = ledger.Post(ledger.Memo{Type: models.TypeGrant}, ana.Credit(five, nil), bob.TakeBack(ledger.Recall{Amount: five, Earned: true}))
		return err
	}))
	b.setPhone("ana", "202 555 0100")
	job := b.begin("id,name,phone,coins,verified\nana,Ana,,10,yes\nbob,,,20,\ncyd,,,30,")
	assert.Equal(t, 2, job.Totals.Assets[0].InUse)
	assert.Equal(t, "15/0 15/0 30/0", b.ask(`SELECT string_agg(net || '/' || debt, ' ' ORDER BY customer_id) FROM accounts`))
	assert.Equal(t, "Ana +12025550100 t", b.ask(`SELECT concat_ws(' ', name, phone, verified) FROM customers WHERE id = 'ana'`))
}

func TestAPreviewIsCheckedAgainWhenItIsConfirmedAndDoesNotLast(t *testing.T) {
	b := open(t, "shop")
	const file = "id,phone,coins\nana,2025550100,1"
	clashing, stale, abandoned := b.preview(file), b.preview(file), b.preview(file)
	b.setPhone("bob", "2025550100")
	_, err := importer.Confirm(t.Context(), b.Scope, clashing.ID)
	require.ErrorContains(t, err, `line 2: phone: belongs to the customer "bob"`)

	b.clock.Advance(25 * time.Hour)
	_, err = importer.Confirm(t.Context(), b.Scope, stale.ID)
	require.True(t, refusal.Is(err, refusal.PreviewExpired), err)
	require.NoError(t, importer.ExpirePreviews(t.Context(), b.Store, 10))
	abandoned, err = importer.Get(b.Read(t.Context()), abandoned.ID)
	require.NoError(t, err)
	assert.Equal(t, models.ImportExpired, abandoned.Status)
	assert.Equal(t, "0", b.ask(`SELECT (SELECT count(*) FROM accounts) + (SELECT count(*) FROM import_rows)`))
}

// threeLotsEach has rows for 800 customers, so that a batch would end in the middle of one.
func threeLotsEach() (rows []string) {
	for i := range 2400 {
		rows = append(rows, fmt.Sprintf("c%03d,1,203%d-01-01", i/3, i%3))
	}
	return rows
}

func TestAnInterruptedImportIsResumedByTheSameDataAndRacedSafely(t *testing.T) {
	b := open(t, "shop")
	rows := threeLotsEach()
	interrupted := b.begin("id,coins,expiry\n" + strings.Join(rows, "\n"))
	assert.Equal(t, "1002", b.ask(`SELECT sum(net) FROM accounts`))

	slices.Reverse(rows)
	assert.Equal(t, interrupted.ID, b.begin(strings.ReplaceAll("id,coins,expiry\n"+strings.Join(rows, "\r\n"), ",", ";")).ID)
	overlapping := b.begin("id,coins,expiry\nextra,1,\n" + strings.Join(rows, "\n"))
	var racers sync.WaitGroup
	for _, job := range []*models.Import{interrupted, interrupted, overlapping} {
		racers.Go(func() { assert.Zero(t, b.finish(job).BadRows) })
	}
	racers.Wait()
	assert.Equal(t, "2401", b.ask(`SELECT sum(net) FROM accounts`))
	assert.Equal(t, "2401 2", b.ask(`SELECT sum((details->'added'->>'coins')::int) || ' ' || count(*) FROM audit_records WHERE action = 'import.completed'`))
}

func TestWhatChangesDuringAnImportIsLeftOutAndReported(t *testing.T) {
	b := open(t, "shop")
	job := b.begin("id,coins,expiry,phone\nyan,5,,\nzoe,6,,2025550100\n" + strings.Join(threeLotsEach(), "\n"))
	b.setPhone("other", "2025550100")
	b.begin("id,coins\nyan,9")
	job = b.finish(job)
	assert.Equal(t, `line 2: coins: was left out: this customer already has the opening balance 9: an import adds one only once, so correct it with an adjustment
line 3: phone: was left out: it now belongs to the customer "other"`, b.causes(job))
	assert.Equal(t, "2 2406", fmt.Sprint(job.BadRows, job.Totals.Assets[0].Added))
}

func TestPricesAreSetAllOrNone(t *testing.T) {
	b := open(t, "shop")
	load := func(content string) (*models.Import, error) {
		return importer.Begin(t.Context(), b.Scope, importer.File(content), importer.Options{Kind: models.ImportPrices}, nil)
	}
	_, err := cart.SetPrices(t.Context(), b.Scope, cart.VariantPriceRequest{VariantID: "mug", PriceRequest: cart.PriceRequest{PaymentType: models.PayPoints, PointPrice: "5"}})
	require.NoError(t, err)
	_, err = load("variant_id,point_price\nhat,1\ncap,2\nhat,3")
	require.ErrorContains(t, err, "line 4: variant_id: repeats line 2")
	job, err := load("variant_id,point_price,payment_type\nmug,7,\ncap,8,\npen,9,currency")
	require.NoError(t, err)
	assert.Equal(t, "{3 2 3 [] 0}", fmt.Sprint(job.Totals))
	assert.Equal(t, "cap both 8, mug points 7, pen currency",
		b.ask(`SELECT string_agg(concat_ws(' ', variant_id, payment_type, point_price), ', ' ORDER BY variant_id) FROM variant_prices`))
}
