package e2e

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) act(action, subject string) testkit.Reply {
	return s.Server.Post("/v1/actions", `{"customer_id": "ana", "action": %q, "subject": %q}`, action, subject)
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
