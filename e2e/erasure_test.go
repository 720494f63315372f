package e2e

import (
	"encoding/hex"
	"io"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) erase(id string) testkit.Reply {
	return s.Owner.Do("DELETE", "/v1/customers/"+url.PathEscape(id)+"?forfeit=true", ``)
}

// livedIn gives a customer, whose ID is her phone number, a record of every kind, with her details typed wherever they can be.
func (s scene) livedIn() (id string, signedIn testkit.Client) {
	const remark = "For Élodie Marchand, 415 555 0177, elodie@example.com"
	id = "+14155550177"
	box, hook := s.mailOn(`"receipts": true`), subscribe(s.t, s.Owner, ``)
	hook.Answer(500, "Unknown user "+id+" ELODIE@example.com")
	upload(s.Manager, "", "phone,name,points\n"+id+",Élodie Marchand,100\n").Is(200)
	s.Server.Put("/v1/customers/"+id, `{"email": "elodie@example.com", "birthday": "1987-06-23", "verified": true,
		"mail_consent": {"given": true, "source": "Signed by Lodie"}}`).Is(200)
	s.Server.Put("/v1/customers/earlier-id", `{"name": "Lodie Dupont", "email": "lodie@former.example", "phone": "415 555 0101"}`).Is(200)
	s.Server.Post("/v1/grants", `{"customer_id": "earlier-id", "asset": "credit", "amount": 5, "reason": "Sorry, Lodie"}`).Is(201)
	s.Manager.Post("/v1/customers/"+id+"/merge", `{"from": "earlier-id", "reason": "Lodie has married"}`).Is(200)
	her := s.Customer(id)

	s.Server.Once("welcome-elodie@example.com").Post("/v1/grants", `{"customer_id": %q, "asset": "diamond", "amount": 50, "reason": %q,
		"reference": "elodie@example.com", "on_behalf_of": "Lodie"}`, id, remark).Is(201)
	s.Server.Post("/v1/grants", `{"customer_id": "bob", "asset": "points", "amount": 50, "reason": %q}`, "Referred by elodie marchand (415) 555-0177").Is(201)
	s.Server.Once("friend-elodie@example.com").Post("/v1/grants", `{"customer_id": "bob", "asset": "credit", "amount": 1, "reference": "lodie@former.example",
		"reason": "Knows Lodie Dupont 4155550101", "message": "Thanks for bringing Lodie Dupont"}`).Is(201)
	s.Server.Post("/v1/actions", `{"customer_id": "bob", "action": "visit", "subject": "elodie@example.com"}`).Is(201)
	s.Server.Post("/v1/grants/bulk", `{"event": "elodie@example.com", "customer_ids": ["bob"], "asset": "credit", "amount": 1, "reason": "Party"}`).Is(201)
	s.Cashier.Post("/v1/orders", `{"id": "guest", "guest": true, "total": 0, "metadata": {"elodie@example.com": "invited"}}`).Is(201)
	s.Server.Post("/v1/grants/bulk", `{"event": "launch", "customer_ids": [%q, %[1]q], "asset": "points", "amount": 1, "reason": "Gift"}`, id).Is(201)
	s.Server.Post("/v1/actions", `{"customer_id": %q, "action": "visit", "subject": "elodie@example.com"}`, id).Is(201)
	s.Server.Once("sent").Post("/v1/transfers", `{"customer_id": "bob", "to_customer_id": %q, "asset": "points", "amount": 2, "reason": "For Lodie"}`, id).Is(201)
	s.Server.Post("/v1/spends", `{"customer_id": "bob", "seller_id": %q, "asset": "points", "amount": 10, "reference": "page"}`, id).Is(201)
	her.Once("mine").Post("/v1/spends", `{"asset": "points", "customer_id": "me", "amount": 1, "reference": "thing"}`).Is(201)
	const sale = `"items": [{"variant_id": "ring", "name": "Ring engraved ELODIE", "quantity": 2, "unit_price": 50}], "payments": [{"method": "cash", "amount": 90}],
		"redeem": [{"asset": "points", "amount": 10}], "metadata": {"born": "1987-06-23", "note": "Lodie"}`
	s.Cashier.Post("/v1/orders", `{"id": "o1", "customer_id": %q, %s}`, id, sale).Is(201)
	s.Cashier.Post("/v1/orders/batch", `{"orders": [{"id": "o2", "customer_id": %q, %s},
		{"id": "o4", "guest": true, "total": 0, "metadata": {"who": "Lodie"}},
		{"id": "bobs", "customer_id": "bob", "total": 0, "metadata": {"gift": "Bob's own"}}]}`, id, sale).Is(200)
	s.Cashier.Post("/v1/orders", `{"id": "o3", "guest": true, "total": 0, "metadata": {"who": "Lodie"}}`).Is(201)
	s.Cashier.Post("/v1/orders/o3/claim", `{"customer_id": %q}`, id).Is(200)
	s.Cashier.Post("/v1/orders/o4/claim", `{"customer_id": %q}`, id).Is(200)
	s.refund("o1", `{"items": [{"id": "1", "quantity": 1}], "reason": "Too small for Lodie", "message": "Sorry, Lodie"}`).Is(201)
	s.cart("k", id, "mug").Is(200)
	her.Post("/v1/carts/k/redemption", `{"asset": "points", "amount": 1}`).Is(200)
	her.Do("DELETE", "/v1/carts/k/redemption", ``).Is(200)
	asked := s.Cashier.Post("/v1/adjustments", `{"customer_id": %q, "asset": "points", "amount": 4, "reason": %q, "message": "For Lodie"}`, id, remark).Is(202)
	s.Manager.Post("/v1/approvals/"+asked.Text("approval_id")+"/decision", `{"decision": "approve", "note": "Lodie rang"}`).Is(200)
	requested := her.Post("/v1/withdrawals", `{"customer_id": "me", "asset": "diamond", "amount": 10,
		"destination": {"bank": "Banque", "account_number": "7700123456", "account_name": "Elodie Marchand"}}`).Is(202)
	s.decide(requested, "approve").Is(200)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "to Elodie 7700123456", "note": "Paid Lodie at 7700 123 456"}`).Is(200)
	s.Manager.Put("/v1/customers/"+id+"/accounts/diamond", `{"frozen": true, "reason": "Lodie asked"}`).Is(200)
	s.Manager.Get("/v1/exports/balances?customer_id=%s", url.QueryEscape(id)).Is(200)

	s.runExpiry()
	upload(s.Manager, "dry_run=true", "customer_id,name\n"+id+",Élodie Marchand\n").Is(200)
	upload(s.Manager, "", "customer_id,birthday\nx,Lodie\n").Is(422)
	_, err := importer.Check(s.t.Context(), s.Scope, io.NewSectionReader(strings.NewReader(remark), 0, int64(len(remark))), importer.Options{Kind: "customers"}, nil)
	require.NoError(s.t, err)
	s.askForLink("elodie@example.com").Is(200)
	box.await(5)
	s.awaitCalls(hook, 1)
	s.Eventually("a failure is logged", func() bool { return s.Rows("deliveries WHERE attempts::text LIKE '%Unknown user%'") > 0 })
	hook.Answer(200, "")
	s.Owner.Do("PATCH", hook.path, `{"enabled": false}`).Is(200)
	s.Eventually("the webhook rests", func() bool { return s.Rows("webhooks WHERE attended_until IS NULL") == 1 })
	s.Settle()
	return id, s.scanCode(id)
}

func TestAfterAnErasureADumpHasNothingOfThePerson(t *testing.T) {
	s := start(t, memberProgram)
	id, device := s.livedIn()
	token := s.Customer("earlier-id")
	traces := []string{"lodie", "marchand", "dupont", "555", "former.example", "1987-06-23", "7700", "earlier-id"}
	noise := regexp.MustCompile(`[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|\\\\x[0-9a-f]+|:\d\d\.\d+|"milliseconds": \d+|:\d{4,5}\b|"port": \d+|(pk_|erased-)\w+|\b(business |m)[a-z2-7]{8,12}\b|\t\w{4}\t20|"[0-9a-f]{64}"`)
	left := func() (found []string) {
		for line := range strings.Lines(noise.ReplaceAllString(strings.ToLower(dump(t, s.Settings.DatabaseURL, "--data-only")), "")) {
			if slices.ContainsFunc(traces, func(trace string) bool { return strings.Contains(line, trace) }) {
				found = append(found, line)
			}
		}
		return found
	}
	require.Greater(t, len(left()), 50)
	before := s.Manager.Get("/v1/reports/summary?asset=points").Text("assets.0.closing")
	has := s.Balance(id, "points").Text("balance")

	s.Owner.Do("DELETE", "/v1/customers/"+id, ``).Refused(409, "customer_has_value").Says(has + " points")
	s.Holds(id, "points", has, has)
	erased := s.Owner.Once("erase-"+id).Do("DELETE", "/v1/customers/"+id+"?forfeit=true", ``).
		Has(`{"forfeited": {"points": %q, "diamond": "40", "credit": "8"}, "written_off": {}}`, has)

	assert.Empty(t, left())
	for _, binary := range []string{"uploads", "upload_parts", "withdrawals WHERE sealed_destination <> ''", "devices", "links", "mails WHERE customer_id <> 'bob'",
		"operations WHERE request ->> 'sealed_destination' <> ''", "customers WHERE position('lodie' IN search_text) > 0"} {
		assert.Zero(t, s.Rows(binary), binary)
	}
	for _, stopped := range []testkit.Client{device, token} {
		stopped.Get("/v1/customers/me/balances").Is(401)
	}
	s.Server.Get("/v1/customers/" + id).Is(404)
	s.erase(id).Is(404)
	s.Server.Get("/v1/customers").Has(`{"data": [{"id": "bob"}]}`)
	s.Server.Get("/v1/orders/bobs").Has(`{"customer_id": "bob", "metadata": {"gift": "Bob's own"}}`)
	s.Server.Get("/v1/customers/bob/transactions?type=grant&asset=points").Has(`{"data": [{"reason": "Referred by [erased] [erased]"}]}`)
	s.Server.Get("/v1/orders/o1").Has(`{"customer_id": %q, "total": "100", "items": [{"name": "Ring engraved [erased]"}]}`, erased.Text("id"))
	s.Manager.Get("/v1/withdrawals").Has(`{"data": [{"status": "paid", "destination": {"account_number": ""}}]}`)
	s.Manager.Get("/v1/events?limit=200").Is(200).Says(hex.EncodeToString(tenant.Digest(s.Scope.BusinessID, id)))
	s.Manager.Get("/v1/reports/summary?asset=points").
		Has(`{"assets": [{"expired": "-%s", "closing": %q}]}`, has, decimal.RequireFromString(before).Sub(decimal.RequireFromString(has)))
}

func TestAPersonsExportHasAllThatIsHeldAboutThemAndNobodyElse(t *testing.T) {
	s := start(t, memberProgram)
	s.livedIn()
	copied := s.Manager.Get("/v1/customers/earlier-id/export").Is(200).Has(`{"customer": {"name": "Élodie Marchand", "birthday": "1987-06-23"},
		"orders": [{"id": "o3"}, {}, {}, {"id": "o1"}], "duplicates": [{"name": "Lodie Dupont"}], "refunds": [{"reason": "Too small for Lodie"}], "carts": [{"id": "k"}], "devices": [{"via": "code"}],
		"withdrawals": [{"destination": {"account_number": "7700123456"}}], "approvals": [{}, {}]}`).Says("Sorry, Lodie", "Lodie has married", `"kind":"receipt"`)
	assert.Equal(t, s.Rows("entries e JOIN accounts a ON a.id = e.account_id WHERE a.customer_id <> 'bob'"), copied.Count("transactions"))
	assert.NotContains(t, copied.Body, "Bob's own")
	s.Manager.Get("/v1/audit-log?action=customer.exported").Has(`{"data": [{}]}`)
}

func TestAnErasureWaitsForWhatIsOpen(t *testing.T) {
	s := start(t, memberProgram)
	s.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	s.Grant("ana", "diamond", 20)
	requested := s.withdraw("diamond", "20").Is(202)
	s.erase("ana").Refused(409, "withdrawal_open")
	s.decide(requested, "reject").Is(200)
	waiting := s.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "diamond", "amount": -20, "reason": "Count"}`).Is(202)
	s.erase("ana").Refused(409, "customer_busy")
	s.decide(waiting, "approve").Is(200)
	s.Settle()
	first := s.Owner.Once("erase").Do("DELETE", "/v1/customers/ana", ``).Is(200).Has(`{"forfeited": {}}`)
	s.Grant("ana", "diamond", 1)
	s.Owner.Once("erase").Do("DELETE", "/v1/customers/ana", ``).Has("%s", first.Body)
	s.Holds("ana", "diamond", 1, 1)
}

func TestAnErasedCustomersOrdersCanStillBeRefundedAndTheirIDUsedAgain(t *testing.T) {
	s := start(t, memberProgram)
	s.Grant("7", "points", 30)
	sold := s.sell("7", "7", 130, 30).Is(201)
	old := s.Customer("7")
	record := s.erase("7").Has(`{"forfeited": {"points": "13"}}`).Text("id")

	s.sell("7", "7", 130, 30).Has(`{"id": "7", "customer_id": %q, "created_at": %q}`, record, sold.Text("created_at"))
	s.refund("7", `{"to": "store_credit"}`).Refused(409, "customer_erased")
	s.refund("7", `{}`).Has(`{"money": "100", "expired": {"points": "30"}, "debt": {}}`)
	s.Balance(record, "points").Has(`{"balance": "0", "debt": "0"}`)
	s.Server.Put("/v1/customers/"+record, `{"name": "Back"}`).Refused(409, "customer_erased")
	upload(s.Manager, "", "customer_id,name,points\n7,Ana,30\n").Is(422).Says("has been erased")

	s.Grant("7", "points", 4).Has(`{"balance": "4"}`)
	s.spend("7", "points", 1).Is(201)
	upload(s.Manager, "", "customer_id,credit\n7,2\n").Is(422).Says("has been erased")
	s.Server.Put("/v1/customers/7", `{"name": "Ana"}`).Is(200)
	upload(s.Manager, "", "customer_id,credit\n7,2\n").Is(200)
	old.Get("/v1/customers/me").Is(401)
	s.Customer("7").Get("/v1/customers/me").Has(`{"badges": [], "balances": [{"balance": "2"}, {}, {"balance": "3"}]}`)
	s.Server.Get("/v1/customers/7/accounts/points/lots").Has(`{"data": [{"remaining": "3"}]}`)
	s.Server.Get("/v1/orders?customer_id=7").Has(`{"data": []}`)
	s.erase("7").Has(`{"forfeited": {"points": "3", "credit": "2"}}`)
}

func TestAnOldFileBringsBackNeitherAnErasedPersonNorTheirBalance(t *testing.T) {
	s := start(t, memberProgram)
	const file = "phone,name,points\n415 555 0177,Ana Lee,30\n"
	s.Server.Put("/v1/customers/ana", `{"phone": "+14155550177", "email": "ana@example.com"}`).Is(200)
	upload(s.Manager, "", file).Is(200)
	s.erase("ana").Has(`{"forfeited": {"points": "30"}}`)
	upload(s.Manager, "", file).Is(422).Says("has been erased")
	upload(s.Manager, "", "customer_id,email\nother,ANA@example.com\n").Is(422).Says("has been erased")
	s.Server.Put("/v1/customers/back", `{"phone": "+14155550177"}`).Is(200)
	upload(s.Manager, "", file).Is(422).Says("had an opening balance")
	upload(s.Manager, "", "phone,credit\n415 555 0177,2\n").Is(200)
}

func TestAnErasureLeavesWhatOnlyLooksLikeThePerson(t *testing.T) {
	s := start(t, memberProgram)
	upload(s.Manager, "", "customer_id,points\nbob,5\n").Is(200)
	for id, name := range map[string]string{"2000000": "Earl Grey", "joker": "Opening balance"} {
		s.Server.Put("/v1/customers/"+id, `{"name": %q}`, name).Is(200)
	}
	s.Server.Put("/v1/customers/2000000", `{"phone": "+14155550177"}`).Is(200)
	s.Server.Post("/v1/grants", `{"customer_id": "bob", "asset": "points", "amount": 1, "reason": "Spent 2.000.000"}`).Is(201)
	s.Cashier.Post("/v1/orders", `{"id": "tea", "customer_id": "bob", "items": [{"variant_id": "t", "name": "Earl Grey 250g", "quantity": 1, "unit_price": 0}]}`).Is(201)
	const byPhone = "chat-4155550177-1"
	s.sell(byPhone, "2000000", 100, 0).Is(201)

	record := s.erase("2000000").Text("id")
	s.erase("joker").Is(200)
	s.Server.Get("/v1/orders/tea").Has(`{"items": [{"name": "Earl Grey 250g"}]}`)
	s.Server.Get("/v1/customers/bob/transactions?asset=points").Has(`{"data": [{"reason": "Spent 2.000.000"}, {"reason": "Opening balance"}]}`)
	s.sell(byPhone, "2000000", 100, 0).Is(201).Has(`{"customer_id": %q}`, record)
	s.Server.Get("/v1/customers/%s/transactions?type=earn", record).Has(`{"data": [{"reference_id": %q}]}`, byPhone)
}

func TestAnErasedRecordIsGivenNothingAndForfeitsWhatItEarnsLater(t *testing.T) {
	s := start(t, memberProgram)
	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 100, "pay_later": true}`).Is(201)
	record := s.erase("ana").Text("id")
	for _, route := range []string{"/v1/grants", "/v1/adjustments"} {
		s.Manager.Post(route, `{"customer_id": %q, "asset": "points", "amount": 1, "reason": "Sorry"}`, record).Refused(409, "customer_erased")
	}
	s.Cashier.Post("/v1/orders/o/payments", `{"payments": [{"method": "cash", "amount": 100}]}`).Is(200)
	s.erase(record).Has(`{"id": %q, "forfeited": {"points": "10"}}`, record)
	s.Holds(record, "points", 0, 0)
}

func TestErasingADebtorWritesTheDebtOff(t *testing.T) {
	s := start(t, memberProgram)
	s.sell("o", "ana", 500, 0).Is(201)
	s.spend("ana", "points", 50).Is(201)
	s.refund("o", `{}`).Is(201)
	s.Owner.Do("DELETE", "/v1/customers/ana", ``).Refused(409, "customer_has_value")
	s.erase("ana").Has(`{"written_off": {"points": "50"}}`)
	s.Manager.Get("/v1/reports/summary?asset=points").Has(`{"assets": [{"adjusted": "50", "closing": "0"}]}`)
}

func TestOnlyAnErasureRewritesARecordAndNeverItsFigures(t *testing.T) {
	s := start(t, memberProgram)
	s.Grant("ana", "points", 1)
	const erasing = "SET LOCAL scrip.erasing = on; "
	for _, statement := range []string{
		"UPDATE transactions SET reason = ''", "UPDATE audit_records SET details = '{}'",
		erasing + "UPDATE transactions SET created_at = now()", erasing + "UPDATE audit_records SET action = ''",
		erasing + "DELETE FROM audit_records", erasing + "UPDATE entries SET amount = 2",
	} {
		assert.ErrorContains(t, s.Scope.Read(t.Context()).DB.Exec("DO $$ BEGIN "+statement+"; END $$").Error, "append-only", statement)
	}
}
