package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const everyContract = "carts: {priced_in: points}\ncompatible: {store_credit: credit, points: points, coins: points}"

func TestStaffsReasonsReachTheCustomerByNoRoad(t *testing.T) {
	s := start(t, strings.Replace(memberProgram, "compatible: {store_credit: credit}", everyContract, 1))
	s.subscriber("ana", `"verified": true`)
	box, ana := s.mailOn(``), s.Customer("ana")
	const notes = `"reason": "SECRET note", "message": "Kind words"`
	post := func(path, fields string) testkit.Reply {
		return s.Manager.Post(path, `{"customer_id": "ana", `+fields+`, `+notes+`}`).Is(201)
	}
	granted := post("/v1/grants", `"asset": "points", "amount": 100`)
	post("/v1/grants", `"asset": "credit", "amount": 5`)
	post("/v1/adjustments", `"asset": "points", "amount": -3`)
	post("/v1/spends", `"asset": "points", "amount": 1, "reference": "thing"`)
	s.Grant("bob", "points", 1)
	post("/v1/transfers", `"asset": "points", "amount": 1, "to_customer_id": "bob"`)
	s.Manager.Post("/v1/grants/bulk", `{"event": "fair", "customer_ids": ["ana"], "asset": "points", "amount": 1, `+notes+`}`).Is(201)
	s.Manager.Post("/v1/transactions/"+granted.Text("id")+"/reversal", `{"amount": 2, `+notes+`}`).Is(201)
	s.Manager.Post("/admin/customers/ana/points", `{"action": "add", "points": 1, `+notes+`}`).Is(200)
	s.Manager.Post("/store-credit/transactions", `{"customerId": "ana", "businessId": %q, "amount": 1, "createdBy": "sam",
		"note": "SECRET note", "message": "Kind words"}`, s.Scope.BusinessID).Is(201).Has(`{"transaction": {"note": "SECRET note", "message": "Kind words"}}`)
	s.decide(s.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 4, `+notes+`}`).Is(202), "approve").Is(200)
	s.sell("o", "ana", 100, 10).Is(201)
	s.refund("o", `{"amount": 50, "to": "store_credit", `+notes+`}`).Is(201).Has(`{` + notes + `}`)
	s.Cashier.Post("/v1/orders/o/void", `{`+notes+`}`).Is(200)
	s.Grant("ana", "diamond", 10)
	requested := s.withdraw("diamond", "10").Is(202)
	s.decide(requested, "approve").Is(200)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "failed", "note": "SECRET note"}`).Is(200)

	words := []string{
		"/v1/customers/me/transactions", "/v1/transactions/" + granted.Text("id"), "/v1/orders/o/refunds", "/v1/customers/me/notifications",
		"/api/points/history", "/store/customers/me/points", "/wallet/views/history", "/wallet/views/inbox",
	}
	for _, road := range words {
		assert.NotContains(t, ana.Get(road).Is(200).Says("Kind words").Body, "SECRET", road)
	}
	for _, road := range []string{"/v1/customers/me", "/v1/orders/o", "/v1/orders", "/v1/withdrawals", path(requested), "/wallet/views/home"} {
		assert.NotContains(t, ana.Get(road).Is(200).Body, "SECRET", road)
	}
	assert.NotContains(t, s.Customer("bob").Get("/wallet/views/history").Says("Received from ana", "Kind words").Body, "SECRET")
	for _, relayed := range []string{"/api/points/history", "/store/customers/me/points", "/wallet/views/history"} {
		assert.NotContains(t, s.Server.With("X-Customer-Id", "ana").Get(relayed).Is(200).Body, "SECRET", relayed)
	}
	s.Settle()
	box.await(9)
	for _, m := range box.Messages() {
		assert.NotContains(t, m.Subject+m.Text+m.HTML, "SECRET")
	}

	for _, road := range []string{"/v1/customers/ana/transactions", "/v1/orders/o/refunds", "/admin/customers/ana/points", "/v1/events", "/v1/exports/transactions"} {
		s.Manager.Get(road).Is(200).Says("SECRET note", "Kind words")
	}
	s.Server.Get(path(requested)).Says("SECRET note")
}

func TestWhatACustomerWroteStaysTheirsToRead(t *testing.T) {
	s := start(t, memberProgram)
	upload(s.Manager, "", "customer_id,points\nana,50\nbob,1\n").Is(200)
	s.Customer("ana").Post("/v1/transfers", `{"customer_id": "me", "to_customer_id": "bob", "asset": "points", "amount": 5, "reason": "For lunch"}`).Is(201)

	s.Customer("bob").Get("/v1/customers/me/transactions").Has(`{"data": [{"reason": "For lunch"}, {"reason": "Opening balance"}]}`)
	reads(t, s.Customer("ana").With("Accept-Language", "id").Get("/wallet/views/history"), "Dikirim ke bob", "−5 points For lunch Saldo awal")
}

func TestAMessageThatIsTooLongMovesNothing(t *testing.T) {
	s := start(t, memberProgram)
	granted := s.Grant("ana", "points", 50)
	s.sell("o", "ana", 100, 0).Is(201)
	const subject = `"customer_id": "ana", "asset": "points", "amount": 1, `
	for route, fields := range map[string]string{
		"/v1/grants": subject, "/v1/adjustments": subject, "/v1/spends": subject + `"reference": "x", `, "/v1/transfers": subject + `"to_customer_id": "bob", `,
		"/v1/grants/bulk":      `"event": "fair", "customer_ids": ["ana"], "asset": "points", "amount": 1, `,
		"/v1/orders/o/refunds": ``, "/v1/orders/o/void": ``, "/v1/transactions/" + granted.Text("id") + "/reversal": ``,
	} {
		s.Manager.Post(route, `{%s"reason": "r", "message": %q}`, fields, strings.Repeat("é", 1001)).Refused(422, "invalid_request").Says("message", "at most 1000")
	}
	s.Holds("ana", "points", 60, 60)
}

func TestAdjustmentsAndIssuedCreditNotifyTheCustomer(t *testing.T) {
	s := start(t, memberProgram)
	s.subscriber("ana", ``)
	s.subscriber("budi", `"language": "id"`)
	box, ana := s.mailOn(``), s.Customer("ana")

	s.Grant("ana", "points", 10)
	s.decide(s.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 9, "reason": "r"}`).Is(202), "reject").Is(200)
	ana.Get("/v1/customers/me/notifications").Has(`{"unread_count": 0}`)

	for range 2 {
		s.Manager.Once("sorry").Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 5, "reason": "r", "message": "Sorry <b>for</b> the wait"}`).Is(201)
	}
	added := box.await(1)
	assert.Contains(t, added.Subject, "added to your points")
	assert.Contains(t, added.Text, "We added 5 points to your balance.")
	assert.Contains(t, added.HTML, "Sorry &lt;b&gt;for&lt;/b&gt; the wait")
	s.Manager.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": -2, "reason": "r"}`).Is(201)
	assert.Contains(t, box.await(2).Text, "We took 2 points off your balance.")
	s.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "credit", "amount": 7, "reason": "r", "message": "Enjoy"}`).Is(201)
	assert.Contains(t, box.await(3).Text, ": Enjoy")
	ana.Get("/v1/customers/me/notifications").Has(`{"unread_count": 3, "data": [
		{"type": "earned", "cause": "credit", "message": "You were given $7.00 in credit. Your balance is now $7.00.", "remark": "Enjoy"},
		{"type": "taken_back", "cause": "deducted", "amount": "2", "message": "We took 2 points off your balance. It is now 13."},
		{"type": "earned", "cause": "added", "balance": "15", "remark": "Sorry <b>for</b> the wait"}]}`)

	s.Manager.Post("/v1/adjustments", `{"customer_id": "budi", "asset": "points", "amount": 5, "reason": "r", "message": "Maaf"}`).Is(201)
	assert.Regexp(t, `(?s)Kami menambahkan 5 points ke saldo Anda\..*Pesan dari .*: Maaf`, box.await(4).Text)
}

func TestReadingTheInboxMarksOnlyWhatWasShown(t *testing.T) {
	s := start(t, memberProgram)
	s.Grant("ana", "credit", 1)
	s.Grant("bob", "credit", 1)
	s.Grant("ana", "credit", 2)
	ana := s.Customer("ana")
	newest := ana.Get("/v1/customers/me/notifications").Text("data.0.id")
	ana.Get("/wallet/views/inbox").Says(`data-unread="` + newest)
	s.Grant("ana", "credit", 3)
	ana.Get("/v1/customers/me/notifications").Has(`{"unread_count": 3}`)

	world.Desk{Client: ana}.Send("/wallet/views/inbox/read", "through", newest).Is(200)
	ana.Get("/v1/customers/me/notifications?unread=true").Has(`{"data": [{"amount": "3"}]}`)
	s.Customer("bob").Get("/v1/customers/me/notifications").Has(`{"unread_count": 1}`)
}
