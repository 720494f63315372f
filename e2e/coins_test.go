package e2e

import (
	"fmt"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) act(action, subject string) testkit.Reply {
	return s.Server.Post("/v1/actions", `{"customer_id": "ana", "action": %q, "subject": %q}`, action, subject)
}

func (s scene) convert(from, to string, units int) testkit.Reply {
	return s.Server.Post("/v1/conversions", `{"customer_id": "ana", "from": %q, "to": %q, "amount": %d}`, from, to, units)
}

func (s scene) buy(buyer, seller string, units int) testkit.Reply {
	return s.Server.Post("/v1/spends", `{"customer_id": %q, "asset": "reader", "amount": %d, "reference": "comic", "seller_id": %q}`, buyer, units, seller)
}

func (s scene) reverse(posted testkit.Reply) testkit.Reply {
	return s.Server.Post("/v1/transactions/"+posted.Text("id")+"/reversal", `{"reason": "Mistake"}`)
}

func TestAPageIsRewardedOnceUpToTheDailyCap(t *testing.T) {
	s := start(t, edited(t, "comics", "amount: 1", "amount: 1\n    daily_cap: 3"))
	s.Clock.Set(t, "2027-05-01T23:00:00+07:00")
	assert.Equal(t, map[int]int{201: 4}, world.Statuses(world.Together(4, func(int) testkit.Reply { return s.act("page_read", "p") })))
	s.Holds("ana", "reward", 1, 1)
	replies := world.Together(5, func(i int) testkit.Reply { return s.act("page_read", fmt.Sprint(i)) })
	assert.Equal(t, map[int]int{201: 2, 422: 3}, world.Statuses(replies))
	s.act("page_read", "p").Is(201)
	s.act("page_read", "q").Refused(422, "daily_cap_reached")
	s.act("sneeze", "q").Refused(422, "unknown_action")
	s.Clock.Advance(time.Hour)
	s.act("page_read", "q").Is(201).Has(`{"balance": "4"}`)
}

func TestATopUpHappensOncePerPayment(t *testing.T) {
	s := start(t, "comics")
	const topup = `{"customer_id": %q, "asset": "reader", "amount": 100, "reason": "Pack", "type": "topup", "reference": %q}`
	first := s.Server.Once("a").Post("/v1/grants", topup, "ana", "pay-1").Is(201)
	assert.JSONEq(t, first.Body, s.Server.Once("b").Post("/v1/grants", topup, "ana", "pay-1").Is(201).Body)
	s.Server.Post("/v1/grants", topup, "bob", "pay-1").Refused(409, "idempotency_conflict")
	s.Server.Post("/v1/grants", topup, "bob", "").Refused(422, "invalid_request")

	s.spend("ana", "reader", 1).Is(201)
	s.reverse(first).Refused(422, "insufficient_balance")
	s.Grant("ana", "reader", 1)
	s.reverse(first).Is(201)
	s.reverse(s.reverse(first)).Refused(422, "not_reversible")
	s.Holds("ana", "reader", 0, 0)
}

func TestAnEventGrantsEachCustomerOnce(t *testing.T) {
	s := start(t, "comics")
	const bulk = `{"event": "launch", "asset": "reward", "amount": 50, "reason": "Launch", "customer_ids": %s}`
	s.Server.Post("/v1/grants/bulk", bulk, `["ana", " "]`).Refused(422, "invalid_request").Says("customer_ids[1]")
	s.Server.Post("/v1/grants/bulk", bulk, `["ana", "bob", "ana"]`).Has(`{"granted": 2, "total": "100", "skipped": ["ana"]}`)
	s.Server.Post("/v1/grants/bulk", bulk, `["bob", "cy"]`).Has(`{"granted": 1, "skipped": ["bob"]}`)
	s.Holds("bob", "reward", 50, 50)
}

func TestAConversionTakesOnlyWhatItNeeds(t *testing.T) {
	s := start(t, "comics")
	s.Grant("ana", "reward", 250)
	s.Grant("ana", "reader", 500)
	s.convert("reward", "diamond", 99).Refused(422, "yields_nothing").Has(`{"figures": {"minimum": "100"}}`)
	s.convert("reader", "diamond", 100).Refused(422, "conversion_not_listed")
	s.convert("reward", "creator", 1).Refused(422, "role_not_allowed")
	s.convert("reward", "diamond", 300).Refused(422, "insufficient_balance")
	s.spend("ana", "reward", 1).Refused(422, "not_spendable")

	ana := s.Customer("ana")
	done := ana.Post("/v1/conversions", `{"customer_id": "me", "from": "reward", "to": "diamond", "amount": 250, "expected_rate": "0.010"}`).
		Is(201).Has(`{"debited": "200", "credited": "2", "rate": "0.01"}`)
	ana.Get("/v1/conversions/" + done.Text("id")).Is(200)
	ana.Get("/v1/customers/me/wallet").Has(`{"role": "reader", "coins": {"reward": "50", "diamond": "2"},
		"conversions": [{"to": "reader"}, {"to": "diamond", "minimum": "100"}], "withdrawals": [{"minimum": "20", "allowed": false}]}`)
	s.Server.Put("/v1/customers/ana", `{"role": "both"}`).Is(200)
	s.convert("reward", "creator", 1).Is(201)
	s.convert("reward", "reader", 1).Is(201)
	assert.Equal(t, 3, ana.Get("/v1/conversions").Count("data"))
}

func TestAnEventOverridesRatesForItsDays(t *testing.T) {
	s := start(t, "comics")
	s.setProgram(edited(t, "comics", "actions:", `events:
  - {name: Festival, starts: 2027-08-17, ends: 2027-08-17, actions: {page_read: 5}, conversions: [{from: reward, to: diamond, rate: 0.02}]}
actions:`)).Is(200)
	s.Grant("ana", "reward", 1000)
	for when, reward := range map[string]int{"16T23:59:00": 1, "17T00:00:00": 5, "17T23:59:00": 5, "18T00:00:00": 1} {
		s.Clock.Set(t, "2027-08-"+when+"+07:00")
		s.act("page_read", when).Has(`{"amount": "%d"}`, reward)
		s.convert("reward", "diamond", 100).Has(`{"credited": "%d"}`, min(reward, 2))
	}
	s.Clock.Set(t, "2027-08-18T00:00:00+07:00")
	s.Server.Post("/v1/conversions", `{"customer_id": "ana", "from": "reward", "to": "diamond", "amount": 100, "expected_rate": 0.02}`).
		Refused(409, "rate_changed").Has(`{"figures": {"rate": "0.01"}}`)
}

func TestASellersFractionsCarryOverAndReverse(t *testing.T) {
	s := start(t, "comics")
	s.Grant("ana", "reader", 100)
	sales := []testkit.Reply{s.buy("ana", "maker", 7).Is(201), s.buy("ana", "maker", 7).Is(201), s.buy("ana", "maker", 7).Is(201)}
	sales[1].Has(`{"related": [{"customer_id": "maker", "type": "sale", "amount": "1"}]}`)
	s.Server.Get("/v1/customers/maker/wallet").Has(`{"coins": {"diamond": "2"}, "carried": {"diamond": "0.1"}}`)
	assert.NotContains(t, s.Customer("ana").Get("/v1/transactions/"+sales[1].Text("id")).Is(200).Body, "maker")

	s.buy("ana", "ana", 50).Is(201)
	s.Holds("ana", "diamond", 0, 0)
	s.buy("ana", "maker", 30).Refused(422, "insufficient_balance")
	s.Customer("ana").Post("/v1/spends", `{"customer_id": "me", "asset": "reader", "amount": 10, "reference": "x", "seller_id": "pal"}`).Is(403)

	adjust := `{"customer_id": "maker", "asset": "diamond", "amount": -1, "reason": "Gone"}`
	s.Manager.Post("/v1/adjustments", adjust).Is(201)
	for _, sale := range append(sales, sales...) {
		s.reverse(sale).Is(201)
	}
	s.Holds("ana", "reader", 50, 50)
	s.Server.Get("/v1/customers/maker/wallet").Has(`{"coins": {"diamond": "0"}, "carried": {"diamond": "0"}}`)
	s.Balance("maker", "diamond").Has(`{"debt": "1"}`)
}

// airline is a program that no preset resembles, defined in YAML alone.
func airline(t *testing.T) scene {
	t.Helper()
	source, err := os.ReadFile("testdata/airline.yaml")
	require.NoError(t, err)
	return start(t, string(source))
}

func (s scene) fly(id string, fare int) testkit.Reply {
	return s.Server.Post("/v1/orders", `{"id": %q, "customer_id": "ana", "total": %[2]d, "payments": [{"method": "card", "amount": %[2]d}]}`, id, fare)
}

func TestAFifthProgramRunsFromYAMLAlone(t *testing.T) {
	s := airline(t)
	s.fly("f1", 400).Has(`{"receipt": {"earned": {"miles": "2000", "carbon": "1"}}}`)
	s.Balance("ana", "miles").Has(`{"balance": "0", "pending": "2000"}`)
	s.spend("ana", "miles", 1).Refused(422, "insufficient_balance")
	s.Clock.Advance(14 * day)
	s.Balance("ana", "miles").Has(`{"available": "2000", "pending": "0", "value": "8"}`)

	s.act("survey", "s1").Has(`{"asset": "carbon", "amount": "0.125"}`)
	s.convert("miles", "voucher", 1001).Has(`{"debited": "1000", "credited": "3"}`)
	s.Server.Post("/v1/orders", `{"id": "f2", "customer_id": "ana", "total": "10.00", "payments": [{"method": "cash", "amount": 5}],
		"redeem": [{"asset": "voucher", "amount": 3}, {"asset": "miles", "amount": 502}]}`).Is(201).
		Has(`{"change": "0", "payments": [{"asset": "miles", "amount": "500", "value": "2"}, {"asset": "voucher"}, {}]}`)
	s.refund("f2", `{}`).Has(`{"money": "5", "returned": {"miles": "500", "voucher": "3"}, "reversed": {"miles": "50"}}`)
	s.Balance("ana", "miles").Has(`{"available": "1000", "pending": "0"}`)

	s.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	s.withdraw("carbon", "1.125").Is(201).Has(`{"status": "approved", "payout_amount": "22.5", "approval_id": null}`)
}

func TestTiersFollowSpendRefundsTimeAndStaff(t *testing.T) {
	s := airline(t)
	inTier := func(name string) { t.Helper(); s.Server.Get("/v1/customers/ana").Has(`{"tier": %q}`, name) }
	s.fly("f1", 1000).Has(`{"receipt": {"earned": {"miles": "5000"}}}`)
	inTier("gold")
	s.fly("f2", 11).Has(`{"receipt": {"earned": {"miles": "82"}}}`)
	s.refund("f1", `{"amount": 12}`).Is(201)
	inTier("blue")
	s.fly("f3", 1).Is(201)
	inTier("gold")
	s.Clock.Advance(366 * day)
	inTier("blue")

	s.Manager.Put("/v1/customers/ana", `{"tier": "tin"}`).Refused(422, "invalid_request")
	s.Manager.Put("/v1/customers/ana", `{"tier": "gold"}`).Has(`{"tier": "gold", "tier_fixed": true}`)
	s.fly("f4", 10).Has(`{"receipt": {"earned": {"miles": "75"}}}`)
	s.Manager.Put("/v1/customers/ana", `{"tier": ""}`).Has(`{"tier": "blue"}`)
}

func TestAMilestoneAwardsItsBadgeAndBonusOnce(t *testing.T) {
	s := airline(t)
	s.fly("first", 1).Is(201)
	s.Server.Get("/v1/customers/ana").Has(`{"badges": []}`)
	assert.Equal(t, map[int]int{201: 5}, world.Statuses(world.Together(5, func(i int) testkit.Reply { return s.fly(fmt.Sprint(i), 1) })))
	s.act("survey", "a").Is(201)
	s.act("survey", "b").Is(201)
	s.Server.Get("/v1/customers/ana").Has(`{"badges": [{"name": "Frequent flyer"}, {"name": "Critic"}]}`)
	s.Holds("ana", "voucher", 25, 25)
}

func TestATransferKeepsExpiryAndHasADailyCap(t *testing.T) {
	s := airline(t)
	s.Clock.Set(t, "2027-01-05T12:00:00+01:00")
	s.grantUntil("ana", "miles", 300, 2*day)
	s.Grant("ana", "miles", 5000)
	send := func(to, asset string, units int) testkit.Reply {
		return s.Customer("ana").Post("/v1/transfers", `{"customer_id": "me", "to_customer_id": %q, "asset": %q, "amount": %d}`, to, asset, units)
	}
	send("bob", "miles", 1).Refused(404, "not_found")
	s.Server.Put("/v1/customers/bob", `{}`).Is(200)
	send("ana", "miles", 1).Refused(422, "invalid_request")
	send("bob", "voucher", 1).Refused(422, "not_transferable")
	assert.NotContains(t, send("bob", "miles", 900).Is(201).Body, "related")
	send("bob", "miles", 101).Refused(422, "daily_cap_reached").Has(`{"figures": {"used": "900", "cap": "1000"}}`)

	s.Clock.Advance(3 * day)
	s.Holds("bob", "miles", 600, 600)
	send("bob", "miles", 1000).Is(201)
}

func TestAKeyIsUsedUpByARepeatOfANamedRequest(t *testing.T) {
	s := start(t, "retail")
	const topup = `{"customer_id": "ana", "asset": "points", "amount": 5, "type": "topup", "reference": %q, "reason": "Paid"}`
	s.Server.Post("/v1/grants", topup, "pay-1").Is(201)
	s.Server.Once("k").Post("/v1/grants", topup, "pay-1").Is(201)
	s.Server.Once("k").Post("/v1/grants", topup, "pay-2").Refused(409, "idempotency_conflict")

	const sale = `{"id": %q, "customer_id": "ana", "total": 0}`
	s.Server.Post("/v1/orders", sale, "o-1").Is(201)
	s.Server.Once("l").Post("/v1/orders", sale, "o-1").Is(201)
	s.Server.Once("l").Post("/v1/orders", sale, "o-2").Refused(409, "idempotency_conflict")
	s.Holds("ana", "points", 5, 5)
}

func TestFreeOrdersEarnNoBadgeAndPendingEarningsSaySo(t *testing.T) {
	s := start(t, edited(t, "retail", "value: 1", "value: 1\n    waiting_days: 3", "approvals:", "milestones: [{badge: First, reaches: 1}]\napprovals:"))
	s.sell("free", "ana", 0, 0).Is(201)
	s.Server.Get("/v1/customers/ana").Has(`{"badges": []}`)
	s.sell("paid", "ana", 1000, 0).Is(201)
	s.Server.Get("/v1/customers/ana/notifications").Says("badge First", "You earned 1 point, which will join your balance after a waiting period.")
}
