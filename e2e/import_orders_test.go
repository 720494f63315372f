package e2e

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

var ranked = worth("0.01", "tiers: {levels: [{name: blue, multiplier: 1}, {name: gold, spend: 100, multiplier: 2}]}",
	"milestones: [{badge: Regular, measure: orders, reaches: 2, bonus: {asset: points, amount: 500}},",
	"  {badge: Loyal, measure: orders, reaches: 3, bonus: {asset: points, amount: 70}}]")

const pastLines = `InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID
100,mug,Blue mug,4,2016-11-01 10:00:00,10.00,17850.0
100,lamp,Desk lamp,1,2016-11-01 10:00:00,80.00,17850.0
101,mug,Blue mug,1,2016-12-01 10:00:00,12.00,17850.0
C102,mug,Blue mug,-2,2016-12-05 10:00:00,12.00,17850.0
103,lamp,Desk lamp,1,2016-12-20 10:00:00,75.00,
104,lamp,Desk lamp,1,2016-12-21 10:00:00,5.00,17850.0
105,vase,,-3,2016-12-22 10:00:00,0.0,
`

func TestImportedOrdersStartTiersAndMilestonesAndCanBeReturned(t *testing.T) {
	s := start(t, ranked)
	s.Clock.Set(t, "2017-01-10T10:00:00Z")
	s.sell("live", "bob", 10, 0).Is(201)
	const december = "from=2016-12-01&to=2016-12-31"
	reported := s.answers(december)

	preview := upload(s.Manager.With("Accept-Language", "id"), "kind=orders&dry_run=true", pastLines).Is(200).Says("Koreksi stok").
		Has(`{"status": "previewed", "rows": 7, "totals": {"records": 4, "new": 4, "left_out": 1},
			"orders": {"total": "212", "refunded": "22", "customers": 1, "new_customers": 1, "guests": 1}}`).Says("4 pesanan (4 baru)")
	assert.Equal(t, 1, s.Rows("orders"))
	s.Manager.Post("/v1/imports/"+preview.Text("id")+"/confirm", ``).Is(200).
		Has(`{"status": "completed", "summary": "Imported 4 orders (4 new), with $212.00 of sales and $22.00 of returns."}`)

	assert.Equal(t, 1, s.Rows("transactions"), "it moves no value")
	assert.Zero(t, s.Rows("notifications WHERE customer_id = '17850'"))
	assert.Equal(t, reported, s.answers(december))
	s.Manager.Get("/v1/reports/health").Has(`{"sales": "10", "orders": 1, "active_members": 2}`)
	s.Manager.Get("/v1/customers/17850").Has(`{"tier": "gold", "rolling_spend": "115"}`)
	s.Manager.Get("/v1/orders").Has(`{"data": [{"id": "live"}, {"id": "104"}, {"id": "103", "guest": true}, {"id": "101", "status": "refunded"},
		{"id": "100", "imported": true, "status": "partially_refunded", "refunded": "10", "items": [{"name": "Blue mug", "returned": 1}, {"returned": 0}]}]}`)

	// Regular was reached elsewhere, and brings no bonus. Loyal is reached here.
	s.sell("next", "17850", 20, 0).Is(201).Has(`{"receipt": {"points_earned": "40", "balance_after": "110"}}`)
	s.Manager.Get("/v1/reports/health").Has(`{"repeat_orders": 1}`)

	s.takeBack("100", "1", 4).Refused(422, "return_too_large")
	s.refund("100", `{"items": [{"id": "2", "quantity": 1}], "to": "store_credit"}`).Is(201).Has(`{"store_credit": "80", "reversed": {}}`)
	s.refund("100", `{"amount": 5}`).Is(201).Has(`{"money": "5"}`)
	s.takeBack("103", "1", 1).Is(201).Has(`{"money": "75"}`)
	s.sell("104", "bob", 5, 0).Refused(409, "idempotency_conflict")
	s.deskOfToday("cashier").Get("/console/order?id=100").Is(200).Says("This order was imported", "Blue mug")
}

func TestAnOrderIsImportedOnceOrNotAtAll(t *testing.T) {
	s := start(t, ranked)
	s.Clock.Set(t, "2037-01-10T10:00:00Z")
	const header = "order_id,customer_id,occurred_at,total\n"
	s.sell("live", "007", 10, 0).Is(201)
	upload(s.Manager, "kind=orders", header+"a,ana,2036-05-01,30\ng,,2037-01-09,9\n").Is(200)

	for row, problem := range map[string]string{
		"a,ana,2036-05-01,31": "already here, with the total 30", "a,ana,2036-06-01,30": "from another day", "a,bob,2036-05-01,30": "of another customer",
		"live,007,2037-01-10,11": "with the total 10", "c,7,2036-05-01,1": "leading zeros", "c,ana,2037-01-11,1": "is in the future",
		"c,ana,soon,1": "is not a date", "b,bob,2036-05-02,40": "is also on line 2, for another customer", "c,me,2036-05-01,1": "own ID",
	} {
		upload(s.Manager, "kind=orders", header+"b,ana,2036-05-02,40\n"+row+"\n").Refused(422, "bad_rows").Says(problem)
	}
	assert.Equal(t, 3, s.Rows("orders"))

	upload(s.Manager, "kind=orders", "Total;Order No;Date;Member ID\n40,00;b;2 May 2036;ana\n10,00;live;10 Jan 2037;007\n30,00;a;1 May 2036;ana\n").
		Is(200).Has(`{"totals": {"records": 3, "new": 1}, "orders": {"total": "40"}}`)
	assert.Equal(t, 4, s.Rows("orders"))
	s.Cashier.Post("/v1/orders/g/claim", `{"customer_id": "cara"}`).Refused(422, "claim_window_closed")
}

func TestImportedOrdersFollowMergesContactsAndErasures(t *testing.T) {
	s := start(t, ranked)
	for id, details := range map[string]string{"ana": `{"email": "ana@example.com"}`, "anna": `{"email": "old@example.com"}`, "bob": `{"email": "bob@example.com"}`} {
		s.Manager.Put("/v1/customers/"+id, "%s", details).Is(200)
	}
	s.Manager.Post("/v1/customers/ana/merge", `{"from": "anna", "reason": "Twice"}`).Is(200)
	const byEmail = "order_id,email,occurred_at,total\n1,ANA@example.com,2020-01-01,1\n2,old@example.com,2020-01-02,1\n3,bob@example.com,2020-01-03,1\n4,new@example.com,2020-01-04,1\n"
	waiting := upload(s.Manager, "kind=orders&dry_run=true", "order_id,customer_id,occurred_at,total\n5,bob,2020-01-05,1\n").Is(200)
	upload(s.Manager, "kind=orders", byEmail).Is(200).Has(`{"orders": {"customers": 3, "new_customers": 1}}`)
	assert.Equal(t, 2, s.Rows("orders WHERE customer_id = 'ana'"))
	assert.Equal(t, 1, s.Rows("badges WHERE customer_id = 'ana'"))
	s.Manager.Get("/v1/customers/new@example.com").Has(`{"email": "new@example.com"}`)

	s.Owner.Do("DELETE", "/v1/customers/bob", ``).Is(200)
	s.Manager.Post("/v1/imports/"+waiting.Text("id")+"/confirm", ``).Refused(409, "preview_expired")
	upload(s.Manager, "kind=orders", byEmail+"6,bob@example.com,2020-01-06,1\n").Is(200).Says("have been erased were left out: 2").Has(`{"totals": {"new": 0}}`)
	upload(s.Manager, "kind=orders", "order_id,customer_id,occurred_at,total\n5,bob,2020-01-05,1\n").Is(200).Has(`{"status": "completed", "totals": {"records": 0}}`)
	upload(s.Manager, "kind=orders", "order_id,customer,occurred_at,total\n7,Bob@example.com,2020-01-07,1\n8,Ana@example.com,2020-01-08,1\n").
		Is(200).Has(`{"totals": {"records": 1}, "orders": {"new_customers": 0}}`)
	assert.NotContains(t, dump(t, s.Settings.DatabaseURL), "bob")
}

func TestAnInterruptedImportOfOrdersGoesOnAndGivesWayToALiveSale(t *testing.T) {
	s := start(t, ranked)
	var file strings.Builder
	file.WriteString("order_id,customer_id,occurred_at,total\n")
	for i := range 900 {
		fmt.Fprintf(&file, "o%03d,c%d,%s,2\n", i, i%50, s.Clock.Now().Add(-time.Duration(i+1)*time.Hour).Format(time.RFC3339))
	}
	content := strings.NewReader(file.String())
	spooled, release, err := importer.Spool(content)
	require.NoError(t, err)
	defer release()
	job, err := importer.Begin(t.Context(), s.Scope, spooled, importer.Options{Kind: models.ImportOrders}, nil)
	require.NoError(t, err)
	require.Equal(t, models.ImportImporting, job.Status)
	assert.Error(t, s.Scope.Read(t.Context()).DB.Exec(`UPDATE imports SET position = 'o399'`).Error, "as a v0.1.0 worker would")

	s.sell("o899", "walk-up", 77, 0).Is(201)
	s.Sweep()
	s.Eventually("the janitor has finished it", func() bool { return s.Rows("imports WHERE status = 'completed'") == 1 })
	s.Manager.Get("/v1/imports/%s", job.ID).Has(`{"bad_rows": 1, "totals": {"done": 900}}`).Says("with the total 77")
	assert.Equal(t, 899, s.Rows("orders WHERE imported"))
	assert.Equal(t, 100, s.Rows("badges"))

	again := commands{t, s.Settings.DatabaseURL}.run(0, "import", "orders", s.saved("orders.csv", strings.Replace(file.String(), "o899", "o900", 1)), "-b", s.Scope.BusinessID.String())
	assert.Contains(t, again, "Imported 900 orders (1 new)")
}
