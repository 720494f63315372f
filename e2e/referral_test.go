package e2e

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const referringShop = cardShop + `
referrals:
  referrer: {asset: credit, amount: 10}
  friend: {asset: credit, amount: 5}
  least_order: 20
  most_per_year: 2
`

func (s scene) referralCode(id string) string {
	s.t.Helper()
	return s.Server.Put("/v1/customers/"+id, `{}`).Is(200).Text("referral_code")
}

func (s scene) refer(referrer, friend string) testkit.Reply {
	s.t.Helper()
	return s.Server.Post("/v1/customers/"+friend+"/referral", `{"code": %q}`, strings.ToLower(s.referralCode(referrer)))
}

func TestBothAreRewardedForTheFriendsFirstOrderThatIsLargeEnoughAndIsKept(t *testing.T) {
	s := start(t, referringShop)
	s.refer("bob", "ana").Is(200).Has(`{"referrer_customer_id": "bob", "order_id": null}`)
	rewarded := func(friend, referrer int) {
		t.Helper()
		s.Holds("ana", "credit", friend, friend)
		s.Holds("bob", "credit", referrer, referrer)
	}
	s.sell("small", "ana", 19, 0).Is(201)
	s.sellCards("gift", 1, 50)
	s.Cashier.Post("/v1/orders", `{"id": "first", "customer_id": "ana", "total": 30, "pay_later": true}`).Is(201)
	rewarded(0, 0)
	s.Cashier.Post("/v1/orders/first/payments", `{"payments": [{"method": "cash", "amount": 30}]}`).Is(200)
	s.sell("second", "ana", 30, 0).Is(201)
	rewarded(5, 10)
	s.Customer("bob").Get("/v1/customers/me/referral").Has(`{"friends": 1, "rewarded": 1, "earned": {"credit": "10"}, "left_this_year": 1, "referred_by": null}`)
	assert.NotContains(t, s.Customer("ana").Get("/v1/customers/me/referral").Has(`{"referred_by": {"order_id": "first"}, "can_name": false}`).Body, "bob")
	assert.NotContains(t, s.Customer("bob").Get("/v1/customers/me/transactions").Body, "first")

	s.refund("second", `{}`).Is(201)
	s.refund("first", `{"amount": 10}`).Is(201)
	rewarded(5, 10)
	s.spend("bob", "credit", 4).Is(201)
	s.refund("first", `{"amount": 0.01}`).Has(`{"referral_reversed": {"credit": "5"}}`)
	rewarded(0, 0)
	s.Balance("bob", "credit").Has(`{"debt": "4"}`)
	s.Customer("bob").With("Accept-Language", "id").Get("/v1/customers/me/notifications").Has(`{"data": [{"type": "referral_reversed"}, {"type": "referral"}]}`)

	world.Together(3, func(i int) testkit.Reply { return s.sell(fmt.Sprint("again", i), "ana", 20, 0) })
	rewarded(5, 6)
	s.Server.Get("/v1/events?limit=100").Says("referral.named", "referral.rewarded", "referral.reversed")
}

func TestARewardThatARefundCouldNotTakeBackIsNotGivenTwice(t *testing.T) {
	s := start(t, strings.Replace(referringShop, "kind: store_credit", "kind: store_credit, forgive_debt: true", 1))
	s.refer("bob", "ana").Is(200)
	s.sell("o", "ana", 30, 0).Is(201)
	s.spend("bob", "credit", 7).Is(201)
	s.refund("o", `{}`).Is(201)
	s.sell("again", "ana", 30, 0).Is(201)
	s.Holds("bob", "credit", 3, 3)

	s.spend("bob", "credit", 3).Is(201)
	s.refund("again", `{}`).Is(201)
	s.Server.Get("/v1/customers/bob/referral").Has(`{"rewarded": 0, "left_this_year": 1}`)
	assert.NotContains(t, s.Manager.Get("/v1/customers/ana/export").Says("referral.rewarded").Body, `"bob"`)
}

func TestAReferrerIsNamedOnceBeforeTheFirstOrderAndInNoCircle(t *testing.T) {
	s := start(t, referringShop)
	s.refer("ana", "ana").Refused(422, "self_referral")
	s.Server.Post("/v1/customers/ana/referral", `{"code": "NOBODY"}`).Refused(404, "unknown_referral_code")
	first := s.refer("ana", "bob").Is(200)
	s.refer("ana", "bob").Has(`{"id": %q}`, first.Text("id"))
	s.refer("cy", "bob").Refused(409, "already_referred")
	s.refer("bob", "cy").Is(200)
	s.refer("cy", "ana").Refused(422, "referral_circle")
	s.sell("o", "dee", 1, 0).Is(201)
	s.refund("o", `{}`).Is(201)
	s.refer("ana", "dee").Refused(409, "referral_too_late")
	for round := range 5 {
		pair := []string{fmt.Sprint("x", round), fmt.Sprint("y", round)}
		codes := []string{s.referralCode(pair[1]), s.referralCode(pair[0])}
		assert.Equal(t, map[int]int{200: 1, 422: 1}, world.Statuses(world.Together(2, func(i int) testkit.Reply {
			return s.Server.Post("/v1/customers/"+pair[i]+"/referral", `{"code": %q}`, codes[i])
		})))
	}
}

func TestAReferrerGetsOnlySoManyRewardsInAYear(t *testing.T) {
	s := start(t, referringShop)
	s.Clock.Set(t, "2037-12-30T10:00:00Z")
	for i := range 6 {
		s.refer("bob", fmt.Sprint("f", i)).Is(200)
	}
	world.Together(5, func(i int) testkit.Reply { return s.sell(fmt.Sprint("o", i), fmt.Sprint("f", i), 20, 0) })
	s.Holds("bob", "credit", 20, 20)
	s.Manager.Get("/v1/reports/summary?asset=credit").Has(`{"liability": "45"}`)
	s.Clock.Advance(2 * day)
	s.sell("next year", "f5", 20, 0).Is(201)
	s.Holds("bob", "credit", 30, 30)
}

func TestAMergeOrAnErasureMakesNoReferralPayMore(t *testing.T) {
	s := start(t, referringShop)
	s.refer("ana", "twin").Is(200)
	s.merge("ana", "twin").Is(200)
	s.sell("own", "twin", 30, 0).Is(201)
	s.Holds("ana", "credit", 0, 0)

	s.sell("old", "cy", 30, 0).Is(201)
	s.refer("bob", "new-cy").Is(200)
	s.merge("new-cy", "cy").Is(200)
	s.sell("regular", "cy", 30, 0).Is(201)
	s.Holds("bob", "credit", 0, 0)

	code := s.referralCode("leaver")
	s.refer("leaver", "dee").Is(200)
	s.refer("leaver", "eve").Is(200)
	s.sell("before", "eve", 30, 0).Is(201)
	s.erase("leaver").Is(200)
	s.Server.Post("/v1/customers/fay/referral", `{"code": %q}`, code).Is(404)
	s.sell("after", "dee", 30, 0).Is(201)
	s.refund("before", `{}`).Is(201)
	s.Manager.Get("/v1/reports/summary?asset=credit").Has(`{"liability": "5"}`)
	assert.NotContains(t, dump(t, s.Settings.DatabaseURL, "--data-only"), "leaver")
	s.refer("bob", "leaver").Refused(409, "referral_too_late")
}

func TestASharedLinkBringsAFriendWhoJoinsWithItsCode(t *testing.T) {
	s := start(t, referringShop+"welcome: {asset: points, amount: 100}")
	s.Server.Put("/v1/customers/bob", `{"name": "Bob Secret"}`).Is(200)
	shared := strings.TrimPrefix(s.Server.Get("/v1/customers/bob/referral").Text("url"), s.URL)
	s.Customer("bob").Get("/wallet/views/invite").Says(shared, "You get $10.00 credit")
	assert.NotContains(t, s.stranger().Get(shared).Is(200).Says(s.referralCode("bob"), "Get $5.00 credit for your first purchase of $20.00 or more.").Body, "Secret")
	s.stranger().Get(shared + "X").Is(404)

	box := s.mailOn(`"join": true`)
	s.stranger().Send(shared+"?lang=id", "email", "budi@example.com").Is(200)
	budi := s.enter(s.linkIn(box.await(1)), url.Values{"name": {"Budi"}})
	s.sell("o", budi.Get("/v1/customers/me").Text("id"), 20, 0).Is(201)
	budi.Get("/v1/customers/me/balances").Has(`{"balances": [{"balance": "5"}, {"balance": "120"}]}`)
	reads(t, s.Customer("bob").With("Accept-Language", "id").Get("/wallet/views/invite"), "Sudah Anda dapatkan $10.00")

	s.setProgram(referringShop + "  link: https://shop.example/join?ref={code}").Is(200)
	s.Server.Get("/v1/customers/bob/referral").Has(`{"url": "https://shop.example/join?ref=%s"}`, s.referralCode("bob"))
}
