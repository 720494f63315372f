package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// shop has a mug at 500 coins, and ana with some coins and a cart "c" that holds the mug.
func shop(t *testing.T, coins int, options ...world.Option) scene {
	t.Helper()
	s := start(t, "shop", options...)
	s.price("mug", "both", 500)
	s.Grant("ana", "coins", coins)
	s.cart("c", "ana", "mug").Is(200).Has(`{"total": "20", "due": "20", "promotions": []}`)
	return s
}

func TestCoinsPayForACartAndAreSpentOnce(t *testing.T) {
	s := shop(t, 1000)
	redeemed := s.Customer("ana").Post("/v1/carts/c/redemption", `{"asset": "coins"}`).Is(200).
		Has(`{"total": "0", "due": "0", "metadata": {"points_cost": "500"}, "promotions": [{"value": "20"}]}`)
	assert.Regexp(t, `^COINS-[A-Z0-9]{6}$`, redeemed.Text("promotions.0.code"))
	assert.Equal(t, redeemed.Text("promotions.0.id"), redeemed.Text("metadata.points_promo_id"))
	s.Holds("ana", "coins", 1000, 500)

	first := s.Server.Post("/v1/carts/c/complete", `{}`).Is(201).
		Has(`{"status": "paid", "total": "20", "payments": [{"asset": "coins", "amount": "500", "value": "20"}]}`)
	assert.Equal(t, first.Body, s.Server.Post("/v1/carts/c/complete", ``).Is(201).Body)
	s.Server.Post("/v1/carts/c/complete", `{"order_id": "other"}`).Refused(409, "idempotency_conflict")
	s.Server.Get("/v1/orders").Has(`{"data": [{"cart_id": "c"}]}`)
	s.Holds("ana", "coins", 500, 500)
	s.Server.Get("/v1/customers/ana/transactions?direction=out").
		Has(`{"data": [{"type": "spend", "amount": "-500", "reference_type": "cart", "reference_id": "c", "balance_after": "500"}]}`)

	s.Server.Get("/v1/carts/c").Has(`{"status": "completed", "total": "0", "order_id": %q}`, first.Text("id"))
	s.redeem("c").Refused(409, "cart_completed")
	s.cart("c", "ana", "mug", "pen").Refused(409, "cart_completed")
	s.refund(first.Text("id"), `{}`).Is(201).Has(`{"money": "0", "returned": {"coins": "500"}}`)
}

func TestCompletingACartManyTimesAtOnceMakesOneOrder(t *testing.T) {
	s := shop(t, 1000)
	s.redeem("c").Is(200)
	replies := world.Together(8, func(int) testkit.Reply { return s.Server.Post("/v1/carts/c/complete", `{}`) })
	assert.Equal(t, map[int]int{201: 8}, world.Statuses(replies))
	assert.Equal(t, 1, s.Rows("orders"))
	s.Holds("ana", "coins", 500, 500)
}

func TestTwoCartsCannotRedeemTheSameCoins(t *testing.T) {
	s := shop(t, 500)
	s.cart("d", "ana", "mug").Is(200)
	replies := world.Together(2, func(i int) testkit.Reply { return s.redeem([]string{"c", "d"}[i]) })
	assert.Equal(t, map[int]int{200: 1, 422: 1}, world.Statuses(replies))
	s.Holds("ana", "coins", 500, 0)
	assert.Equal(t, 1, s.Rows("promotions"))
}

func TestADoubleClickRedeemsOnce(t *testing.T) {
	s := shop(t, 500)
	assert.Equal(t, map[int]int{200: 6}, world.Statuses(world.Together(6, func(int) testkit.Reply { return s.redeem("c") })))
	s.Holds("ana", "coins", 500, 0)
	assert.Equal(t, 1, s.Rows("promotions"))
}

func TestARefusedRedemptionSaysWhyAndLeavesNothing(t *testing.T) {
	s := shop(t, 300)
	s.redeem("c").Refused(422, "insufficient_balance").Has(`{"figures": {"available": "300", "needed": "500", "shortfall": "200"}}`)
	s.cart("c", "ana", "mug", "pen").Is(200)
	s.redeem("c").Refused(422, "no_coin_price").Says("pen")
	s.cart("c", "ana").Is(200)
	s.redeem("c").Refused(422, "cart_empty")
	s.redeem("nope").Refused(404, "not_found")
	s.Customer("bob").Post("/v1/carts/c/redemption", `{"asset": "coins"}`).Refused(403, "not_owner")
	s.nothingLeft()
	s.Holds("ana", "coins", 300, 300)
}

func TestChangingACartReleasesItsRedemption(t *testing.T) {
	s := shop(t, 1000)
	s.redeem("c").Is(200)
	s.cart("c", "ana", "mug").Has(`{"total": "0"}`)

	s.cart("c", "ana", "mug", "pen").Has(`{"total": "40", "promotions": [], "released": [{"asset": "coins", "reason": "cart_changed"}]}`)
	s.Holds("ana", "coins", 1000, 1000)
	s.Server.Post("/v1/carts/c/complete", `{}`).Refused(422, "redemption_released").Says("$40.00")
	s.Settle()
	s.nothingLeft()
	s.Server.Post("/v1/carts/c/complete", `{"payments": [{"method": "card", "amount": 40}]}`).Is(201)
	s.Holds("ana", "coins", 1000, 1000)
}

func TestAShopperCancelsARedemption(t *testing.T) {
	s := shop(t, 1000)
	s.redeem("c").Is(200)
	s.Customer("bob").Do("DELETE", "/v1/carts/c/redemption", ``).Refused(403, "not_owner")
	s.Customer("ana").Do("DELETE", "/v1/carts/c/redemption", `{"asset": "coins"}`).Is(200).
		Has(`{"total": "20", "promotions": [], "released": [{"reason": "cancelled"}]}`)
	s.Server.Do("DELETE", "/v1/carts/c/redemption?asset=coins", ``).Is(200)
	s.nothingLeft()
}

func TestRedeemingAgainReplacesTheEarlierRedemption(t *testing.T) {
	s := shop(t, 600)
	first := s.redeem("c").Is(200)
	for _, price := range []int{500, 600, 100} {
		s.price("mug", "both", price)
		s.redeem("c").Is(200).Has(`{"total": "0", "metadata": {"points_cost": "%d"}, "promotions": [{}], "released": [{"reason": "replaced"}]}`, price)
		s.Holds("ana", "coins", 600, 600-price)
	}
	s.price("mug", "both", 601)
	s.redeem("c").Refused(422, "insufficient_balance").Has(`{"figures": {"available": "600"}}`)
	kept := s.Server.Get("/v1/carts/c").Has(`{"total": "0", "metadata": {"points_cost": "100"}}`)
	assert.NotEqual(t, first.Text("promotions.0.code"), kept.Text("promotions.0.code"))
	assert.Equal(t, 1, s.Rows("promotions"))
}

func TestATimedOutHoldBlocksNothingAndItsDiscountIsGone(t *testing.T) {
	s := shop(t, 500)
	s.redeem("c").Is(200)
	s.Clock.Advance(29 * time.Minute)
	s.Holds("ana", "coins", 500, 0)

	s.Clock.Advance(time.Minute)
	s.Holds("ana", "coins", 500, 500)
	assert.Empty(t, s.Server.Get("/v1/carts/c").Has(`{"total": "20", "promotions": []}`).At("metadata"))
	s.Server.Post("/v1/carts/c/complete", `{}`).Refused(422, "redemption_released").Says("timed_out")
	s.spend("ana", "coins", 500).Is(201)

	assert.Equal(t, 1, s.Sweep().TimedOut)
	s.Settle()
	s.nothingLeft()
}

func TestACoinsOnlyVariantCannotBeBoughtForMoney(t *testing.T) {
	s := shop(t, 1000)
	s.price("pin", "points", 100)
	s.Server.Put("/v1/carts/c", `{"customer_id": "ana", "currency": "usd", "discount": 6, "tax": 3, "shipping": 5, "items": [
		{"variant_id": "pin", "quantity": 2, "unit_price": 5}, {"variant_id": "pen", "quantity": 1, "unit_price": 20}]}`).Has(`{"total": "32"}`)
	s.Server.Post("/v1/carts/c/complete", `{"payments": [{"method": "card", "amount": 32}]}`).Refused(422, "coins_only").Says("pin")

	s.Server.Post("/v1/carts/c/redemption", `{"asset": "coins", "variant_ids": ["cup"]}`).Refused(422, "invalid_request")
	s.Server.Post("/v1/carts/c/redemption", `{"asset": "coins", "variant_ids": ["pin"]}`).Has(`{"total": "23", "metadata": {"points_cost": "200"}}`)
	s.Server.Post("/v1/carts/c/complete", `{"order_id": "o", "payments": [{"method": "card", "amount": 23}]}`).Is(201).Has(`{"id": "o"}`)
	s.Holds("ana", "coins", 800, 800)
}

func TestStoreCreditIsAPayment(t *testing.T) {
	s := shop(t, 500)
	apply := func(amount string) testkit.Reply {
		return s.Server.Post("/v1/carts/c/redemption", `{"asset": "credit"%s}`, amount)
	}
	s.Grant("ana", "credit", "16.50")
	apply(`, "amount": 0`).Is(200).Has(`{"due": "20", "redemptions": []}`)
	s.Holds("ana", "credit", "16.5", "16.5")
	apply(`, "amount": "16.51"`).Refused(422, "insufficient_balance")
	apply(`, "amount": "4.25"`).Has(`{"total": "20", "due": "15.75", "promotions": []}`)
	apply(`, "amount": 0`).Has(`{"due": "20", "released": [{"amount": "4.25"}]}`)

	s.Grant("ana", "credit", "83.50")
	s.Server.Put("/v1/carts/c", `{"customer_id": "ana", "currency": "USD", "discount": 25,
		"items": [{"variant_id": "mug", "quantity": 1, "unit_price": 90}]}`).Is(200)
	apply(`, "amount": 100`).Has(`{"due": "0", "redemptions": [{"amount": "65"}]}`)
	s.redeem("c").Has(`{"total": "0", "due": "0", "redemptions": [{"asset": "coins"}], "released": [{"asset": "credit"}]}`)
	s.Server.Do("DELETE", "/v1/carts/c/redemption", ``).Is(200)
	apply(``).Has(`{"total": "65", "due": "0", "redemptions": [{"amount": "65"}]}`)
	s.Server.Post("/v1/carts/c/complete", `{}`).Is(201)
	s.Holds("ana", "credit", 35, 35)
}

func TestACartTakesAnAmountOfPointsWithinTheLimitAndEarns(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 50_000)
	s.Grant("ana", "credit", 10_000)
	s.Server.Put("/v1/carts/c", `{"customer_id": "ana", "currency": "IDR", "items": [{"variant_id": "v", "quantity": 2, "unit_price": 50000}]}`).Is(200)
	s.Server.Post("/v1/carts/c/redemption", `{"asset": "points", "amount": 30001}`).Refused(422, "over_limit")
	s.Server.Post("/v1/carts/c/redemption", `{"asset": "points"}`).Has(`{"total": "70000"}`)
	s.Server.Post("/v1/carts/c/redemption", `{"asset": "credit"}`).Has(`{"total": "70000", "due": "60000"}`)
	s.Server.Post("/v1/carts/c/complete", `{"payments": [{"method": "qris", "amount": 60000}]}`).Is(201).
		Has(`{"receipt": {"points_used": "30000", "store_credit_used": "10000", "points_earned": "100", "balance_after": "20100"}}`)
}
