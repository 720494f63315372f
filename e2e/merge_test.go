package e2e

import (
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const memberProgram = `
currency: USD
assets:
  points:
    value: 1
    lifetime_months: 12
    earn: {amount: 1, per: 10}
    redeem: {}
    transfer: {daily_cap: 50}
    seller: {earns: points, rate: 0.3}
  credit: {kind: store_credit}
  diamond: {value: 1, withdraw: {minimum: {reader: 1}, daily_cap: 100}}
actions: {visit: {asset: points, amount: 5, daily_cap: 10}}
tiers: {window_days: 365, levels: [{name: gold, spend: 1000, multiplier: 2}]}
milestones: [{badge: Welcome, measure: orders, reaches: 1, bonus: {asset: credit, amount: 3}}]
compatible: {store_credit: credit}`

func (s scene) merge(kept, from string) testkit.Reply {
	return s.Manager.Post("/v1/customers/"+url.PathEscape(kept)+"/merge", `{"from": %q, "reason": "Same person"}`, from)
}

func TestAMergeBringsEverythingAlongAndChangesNoEntry(t *testing.T) {
	s := start(t, memberProgram)
	s.Server.Put("/v1/customers/ana", `{"name": "Ana", "phone": "+14155550101"}`).Is(200)
	card := s.Server.Put("/v1/customers/old", `{"name": "Anna", "email": "ana@example.com", "mail_consent": {"given": true}}`).Text("member_code")
	s.sell("first", "old", 600, 0).Is(201)
	s.grantUntil("old", "points", 7, 20*day)
	s.Clock.Advance(day)
	s.sell("second", "ana", 500, 0).Is(201)
	lots := s.Server.Get("/v1/customers/old/accounts/points/lots")
	const entries = "(SELECT * FROM entries ORDER BY id LIMIT 10) e WHERE md5(e::text) IN ?"
	var digests []string
	require.NoError(t, s.Scope.Read(t.Context()).DB.Raw("SELECT md5(e::text) FROM entries e").Scan(&digests).Error)

	const outcome = `{"customer_id": "ana", "from_customer_id": "old", "tier": "gold", "rolling_spend": "1100", "badges": [{"name": "Welcome"}],
		"moved": [{"asset": "credit", "amount": "3"}, {"asset": "points", "amount": "67", "lots": 2}], "details_taken": ["email"], "details_dropped": ["name"],
		"balances": [{"balance": "6"}, {}, {"balance": "117"}]}`
	s.Manager.Post("/v1/customers/ana/merge", `{"from": "old", "preview": true}`).Has(outcome).Has(`{"preview": true}`)
	s.Manager.Post("/v1/customers/ana/merge?dry_run=true", `{"from": "old"}`).Has(outcome)
	s.Manager.Post("/v1/customers/ana/merge", `{"from": "old"}`).Refused(422, "invalid_request")
	s.Holds("ana", "points", 50, 50)
	merged := s.merge("ana", "old").Has(outcome)
	s.merge("ana", "old").Has("%s", merged.Body)

	assert.Equal(t, 10, s.Rows(entries, digests))
	s.Server.Get("/v1/customers/ana/accounts/points/lots?limit=2").Has(`{"data": %s}`, lots.Body[len(`{"data":`):strings.Index(lots.Body, `,"next_cursor"`)])
	const person = `{"id": "ana", "merged_ids": ["old"], "name": "Ana", "email": "ana@example.com", "mail_consent": {"given": true}, "tier": "gold"}`
	s.Server.Get("/v1/customers/old").Has(person)
	for _, query := range []string{"", "q=old", "q=" + card, "member_code=" + card, "email=ana@example.com"} {
		s.Cashier.Get("/v1/customers?"+query).Has(`{"data": [%s]}`, person)
	}
	for _, caller := range []testkit.Client{s.Customer("ana"), s.Customer("old"), s.Server.With("X-Customer-Id", "old")} {
		caller.Get("/v1/orders").Has(`{"data": [{"id": "second"}, {"id": "first"}]}`)
		caller.Get("/v1/orders/first").Is(200)
		caller.Get("/v1/orders/second").Is(200)
		caller.Get("/v1/customers/me/notifications").Has(`{"unread_count": 6}`)
		caller.Get("/v1/customers/me/transactions?asset=points").
			Has(`{"data": [{"amount": "67", "balance_after": "117", "reference_type": "merge"}, {"amount": "-67"}, {"amount": "50"}, {"amount": "7"}, {"amount": "60"}]}`)
	}
	s.Manager.Get("/v1/reports/summary?asset=points").Has(`{"assets": [{"issued": "117", "closing": "117"}]}`)
	s.Manager.Get("/v1/events?type=customer.merged").Has(`{"data": [{"data": {"subject": "ana", "details": {"from_customer_id": "old", "reason": "Same person"}}}]}`)
	assert.NotContains(t, s.Manager.Get("/v1/exports/balances").Is(200).Body, "old,")

	s.SQL(`UPDATE lots SET remaining = remaining - 1 WHERE amount = 60`)
	s.runExpiry().Has(`{"mismatches": 1}`)
	s.Holds("old", "points", 117, 117)
}

func TestTheOldIDGoesOnWorkingAsTheSamePerson(t *testing.T) {
	s := start(t, memberProgram)
	s.grantUntil("old", "points", 30, 20*day)
	first := s.sell("first", "old", 130, 30).Is(201)
	s.sell("other", "ana", 100, 0).Is(201)
	waiting := s.Cashier.Post("/v1/adjustments", `{"customer_id": "old", "asset": "points", "amount": 4, "reason": "Count"}`).Is(202)
	s.merge("ana", "old").Is(200)

	s.sell("first", "old", 130, 30).Has("%s", first.Body)
	s.sell("late", "old", 100, 20).Is(201).Has(`{"receipt": {"balance_after": "13"}}`)
	s.decide(waiting, "approve").Is(200)
	s.refund("first", `{}`).Is(201).Has(`{"returned": {"points": "30"}, "reversed": {"points": "13"}, "debt": {}}`)
	s.Balance("ana", "points").Has(`{"balance": "34", "next_expiry": {"amount": "17"}}`)
	s.Holds("ana", "credit", 6, 6) // Neither the merge nor the late sale gave another welcome.
	s.Grant("old", "diamond", 9).Has(`{"customer_id": "ana", "balance": "9"}`)
	s.Server.Put("/v1/customers/old", `{"name": "Ana"}`).Has(`{"id": "ana", "name": "Ana"}`)
	s.Server.Get("/store-credit/accounts/customer/old").Is(200).Says(`"balance":6`)

	s.refund("other", `{}`).Is(201)
	s.refund("late", `{}`).Is(201).Has(`{"badges_lost": [{"name": "Welcome"}, {"name": "Welcome"}]}`)
	s.sell("again", "old", 100, 0).Is(201)
	s.Holds("ana", "credit", 3, 3)

	s.Grant("third", "points", 1)
	s.merge("third", "old").Refused(409, "already_merged")
	s.merge("old", "ana").Refused(409, "same_customer")
	s.merge("ana", "ana").Refused(409, "same_customer")
	s.merge("ana", "nobody").Refused(404, "not_found")
	s.merge("third", "ana").Is(200)
	s.refund("again", `{}`).Is(201)
	s.Server.Get("/v1/customers/old").Has(`{"id": "third", "merged_ids": ["ana", "old"], "badges": []}`)
}

func TestWhatAPersonGetsOnceTheyDoNotGetAgainUnderAnotherID(t *testing.T) {
	s := start(t, memberProgram)
	s.Clock.Set(t, "2027-03-01T10:00:00Z")
	visit := func(id, subject string) testkit.Reply {
		return s.Server.Post("/v1/actions", `{"customer_id": %q, "action": "visit", "subject": %q}`, id, subject)
	}
	event := func(name, ids string) testkit.Reply {
		return s.Server.Post("/v1/grants/bulk", `{"event": %q, "customer_ids": [%s], "asset": "points", "amount": 100, "reason": "Gift"}`, name, ids)
	}
	send := func(from, to string, units int) testkit.Reply {
		return s.Server.Post("/v1/transfers", `{"customer_id": %q, "to_customer_id": %q, "asset": "points", "amount": %d}`, from, to, units)
	}
	buy := func(buyer, seller string) testkit.Reply {
		return s.Server.Post("/v1/spends", `{"customer_id": %q, "seller_id": %q, "asset": "points", "amount": 2, "reference": "page"}`, buyer, seller).Is(201)
	}
	const file = "customer_id,email,points\nold,ana@example.com,1000\n"
	upload(s.Manager, "", file).Is(200)
	rewarded := visit("old", "a").Is(201)
	visit("ana", "b").Is(201)
	event("launch", `"old", "bob"`).Is(201)
	send("old", "bob", 40).Is(201)
	bought := buy("ana", "old")
	buy("bob", "ana")
	s.merge("ana", "old").Is(200)
	s.Holds("ana", "points", 1069, 1069) // Two carries of 0.6 have made one more.

	visit("ana", "a").Has(`{"id": %q}`, rewarded.Text("id"))
	visit("ana", "c").Refused(422, "daily_cap_reached")
	event("launch", `"ana"`).Has(`{"granted": 0}`)
	event("harvest", `"old", "ana"`).Has(`{"granted": 1, "skipped": ["ana"]}`)
	send("ana", "bob", 11).Refused(422, "daily_cap_reached")
	send("ana", "bob", 10).Is(201)
	send("ana", "old", 1).Refused(422, "invalid_request")
	buy("ana", "old")
	buy("ana", "old")
	s.Server.Post("/v1/transactions/"+bought.Text("id")+"/reversal", `{"reason": "Mistake"}`).Is(201)
	upload(s.Manager, "", file).Has(`{"totals": {"assets": [{"added": "0"}]}}`)
	upload(s.Manager, "", "email,points\nana@example.com,1000\n").Has(`{"totals": {"assets": [{"added": "0"}]}}`)
	upload(s.Manager, "", "customer_id,diamond\nold,8\n").Is(200)
	s.Holds("ana", "points", 1156, 1156)
	s.Holds("ana", "diamond", 8, 8)
}

func TestAFileReachesAMergedPersonOnceByAnyIDOrPhone(t *testing.T) {
	s := start(t, memberProgram)
	const byPhone = "phone,credit\n415 555 0101,5\n"
	s.Server.Put("/v1/customers/old", `{"phone": "+14155550101"}`).Is(200)
	s.Server.Put("/v1/customers/ana", `{"phone": "+14155550102", "email": "ana@example.com", "mail_consent": {"given": true}}`).Is(200)
	upload(s.Manager, "", byPhone).Is(200)
	s.merge("ana", "old").Has(`{"details_dropped": ["phone"]}`)

	for _, file := range []string{byPhone, "customer_id,credit\nana,5\n", "customer_id,points\nold,700\n", "customer_id,points\nana,700\n"} {
		upload(s.Manager, "", file).Is(200)
	}
	upload(s.Manager, "", "customer_id,points\nana,701\n").Is(422).Says("already has the opening balance 700")
	for range 2 { // The old system had the duplicate too.
		upload(s.Manager, "", "customer_id,diamond\nana,1\nold,2\n").Is(200)
	}
	upload(s.Manager, "", "customer_id,mail_consent\nold,no\n").Is(200)
	s.Server.Get("/v1/customers").Has(`{"data": [{"id": "ana", "phone": "+14155550102", "mail_consent": {"given": false},
		"balances": [{"balance": "5"}, {"balance": "3"}, {"balance": "700"}]}]}`)
}

func TestACartKeepsItsRedemptionUnderEitherID(t *testing.T) {
	s := start(t, memberProgram)
	s.Grant("old", "points", 10)
	s.Grant("ana", "points", 1)
	s.merge("ana", "old").Is(200)
	s.cart("k", "old", "mug").Is(200)
	s.Customer("ana").Post("/v1/carts/k/redemption", `{"asset": "points", "amount": 10}`).Is(200)
	s.cart("k", "ana", "mug").Is(200)
	s.Holds("ana", "points", 11, 1)
}

func TestAMergeSetsADebtAgainstTheOthersValueAndKeepsAFreeze(t *testing.T) {
	s := start(t, memberProgram)
	s.sell("o", "old", 500, 0).Is(201)
	s.spend("old", "points", 50).Is(201)
	s.refund("o", `{}`).Is(201)
	s.Manager.Put("/v1/customers/old/accounts/points", `{"frozen": true}`).Is(200)
	s.Grant("ana", "points", 20)
	s.merge("ana", "old").Has(`{"moved": [{"asset": "points", "debt": "50", "frozen": true}]}`)
	s.Balance("ana", "points").Has(`{"balance": "0", "debt": "30", "frozen": true}`)
}

func TestAMergeWaitsForHoldsAndWithdrawals(t *testing.T) {
	s := start(t, memberProgram)
	s.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	s.Grant("ana", "diamond", 200)
	s.Grant("bob", "points", 10)
	requested := s.withdraw("diamond", "60").Is(202)
	s.merge("bob", "ana").Refused(409, "withdrawal_open").Says(requested.Text("id"))
	s.decide(requested, "approve").Is(200)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "paid", "reference": "T1"}`).Is(200)

	s.cart("k", "bob", "mug").Is(200)
	s.Server.Post("/v1/carts/k/redemption", `{"asset": "points"}`).Is(200)
	s.merge("bob", "ana").Refused(409, "value_held").Says("bob has 10")
	s.merge("ana", "bob").Refused(409, "value_held")
	s.Clock.Advance(time.Hour)
	s.merge("bob", "ana").Is(200)

	again := `{"customer_id": "bob", "asset": "diamond", "amount": %d, "same_destination_as": %q}`
	s.Server.Post("/v1/withdrawals", again, 41, requested.Text("id")).Refused(422, "withdrawal_cap_reached")
	next := s.Server.Post("/v1/withdrawals", again, 40, requested.Text("id")).Is(202)
	s.Manager.Get(path(next) + "/background").Has(`{"new_destination": false, "earlier": [{"amount": "60"}], "sources": [{"type": "grant", "amount": "40"}]}`)
	s.Manager.Post(path(requested)+"/payout", `{"outcome": "returned"}`).Is(200)
	s.Holds("bob", "diamond", 200, 160)
}

func TestNothingThatRacesAMergeIsLeftBehind(t *testing.T) {
	s := start(t, memberProgram)
	for round := range 8 {
		kept, old := fmt.Sprint("kept", round), fmt.Sprint("old", round)
		s.Grant(kept, "points", 1)
		s.Grant(old, "points", 1)
		replies := world.Together(10, func(i int) testkit.Reply {
			switch i {
			case 4:
				return s.merge(kept, old)
			case 5:
				return s.merge(old, kept)
			}
			return s.Server.Post("/v1/grants", `{"customer_id": %q, "asset": %q, "amount": 1, "reason": "Race"}`, []string{kept, old}[i%2], []string{"points", "credit"}[i/5])
		})
		assert.Equal(t, map[int]int{201: 8, 200: 1, 409: 1}, world.Statuses(replies))
		s.Holds(old, "points", 6, 6)
		s.Holds(kept, "credit", 4, 4)
	}
}
