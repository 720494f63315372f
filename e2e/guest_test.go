package e2e

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const guest = `"guest": true`

func (s scene) claim(order, customer string) testkit.Reply {
	return s.Cashier.Post("/v1/orders/"+order+"/claim", `{"customer_id": %q}`, customer)
}

func TestAGuestsSaleHasNoCustomerAndNoValue(t *testing.T) {
	s := start(t, grocer)
	pen := line("pen", 2, "10")
	s.sellLines("o", guest, pen).Is(201).Has(`{"guest": true, "customer_id": "", "status": "paid", "earnings": []}`)
	s.Cashier.Post("/v1/quotes", sale("o", guest, pen)).Is(200).Has(`{"due": "20"}`)
	s.previewed("o", `{"to": "store_credit"}`).Refused(422, "guest_order")
	s.takeBack("o", "1", 1).Has(`{"money": "10"}`)
	assert.Zero(t, s.Rows("customers"))

	s.sellLines("bad", guest+`, "customer_id": "ana"`, pen).Refused(422, "invalid_request")
	s.sellLines("bad", guest+`, "redeem": [{"asset": "points", "amount": 1}]`, pen).Refused(422, "invalid_request")
	s.sellLines("bad", guest, line("mug", 1, "1", withCoins)).Refused(422, "invalid_request")
	s.Customer("ana").Get("/v1/orders/o").Refused(403, "not_owner")
	s.Customer("ana").Get("/v1/orders").Has(`{"data": []}`)
}

func TestAClaimEarnsOnceOnWhatHasNotBeenRefunded(t *testing.T) {
	s := start(t, grocer+"\nmilestones: [{badge: First, reaches: 1}]")
	s.sellLines("o", guest, line("beans", 4, "10"), line("latte", 1, "10", coffee)).Is(201)
	s.takeBack("o", "1", 1).Is(201)
	s.setProgram(strings.Replace(grocer, "amount: 1", "amount: 9", 1) + "\nmilestones: [{badge: First, reaches: 1}]").Is(200)
	replies := world.Together(6, func(i int) testkit.Reply { return s.claim("o", []string{"ana", "bob"}[i%2]) })
	assert.Equal(t, map[int]int{200: 3, 409: 3}, world.Statuses(replies))
	owner := s.Server.Get("/v1/orders/o").Has(`{"receipt": {"points_earned": "200"}}`).Text("customer_id")
	s.claim("o", "cy").Refused(409, "already_claimed")
	s.Holds(owner, "points", 200, 200)
	s.Server.Get("/v1/customers/" + owner).Has(`{"badges": [{"name": "First"}]}`)
	s.Server.Get("/v1/events?type=order.claimed").Has(`{"data": [{"data": {"subject": "o"}}]}`)

	s.takeBack("o", "1", 1).Has(`{"money": "10", "reversed": {"points": "60"}}`)
	s.previewed("o", `{"to": "store_credit"}`).Has(`{"store_credit": "30", "reversed": {"points": "140"}, "badges_lost": [{"name": "First"}]}`)
}

func TestAClaimFollowsRefundsByAmountAndPayingLater(t *testing.T) {
	s := start(t, grocer)
	s.sellLines("total", guest+`, "total": 100`).Is(201)
	s.refund("total", `{"amount": 40}`).Is(201)
	s.claim("total", "ana").Has(`{"earnings": [{"amount": "60", "reversed": "0"}]}`)
	s.previewed("total", `{"amount": 30}`).Has(`{"reversed": {"points": "30"}}`)

	s.sellLines("bonus", guest, line("beans", 2, "10")).Is(201)
	s.refund("bonus", `{"amount": 15}`).Is(201)
	s.claim("bonus", "bob").Has(`{"earnings": [{"amount": "30"}]}`)

	s.sellLines("later", guest+`, "total": 100, "pay_later": true`).Is(201)
	s.claim("later", "cy").Has(`{"status": "unpaid", "earnings": []}`)
	s.Cashier.Post("/v1/orders/later/payments", `{"paid_elsewhere": true}`).Has(`{"earnings": [{"amount": "100"}]}`)
}

func TestOnlyAGuestsStandingOrderIsClaimedAndOnlyInTime(t *testing.T) {
	s := start(t, grocer+"\norders: {claim_within: 2d}")
	s.sellLines("hers", `"total": 1`).Is(201)
	s.claim("hers", "bob").Refused(409, "already_claimed")
	for _, id := range []string{"refunded", "old", "claimed"} {
		s.sellLines(id, guest+`, "total": 1`).Is(201)
	}
	s.refund("refunded", `{}`).Is(201)
	s.claim("refunded", "bob").Refused(409, "wrong_order_status")
	s.Customer("bob").Post("/v1/orders/old/claim", `{"customer_id": "me"}`).Refused(403, "forbidden")
	first := s.claim("claimed", "bob").Is(200)
	s.Clock.Advance(2*day + time.Second)
	s.claim("old", "bob").Refused(422, "claim_window_closed")
	s.claim("claimed", "bob").Is(200).Has("%s", first.Body)
}
