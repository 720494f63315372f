package e2e

import (
	"fmt"
	"math"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// earningShop gives a point for each dollar that coins and points do not pay, and three for a book's.
const earningShop = `{currency: USD, carts: {priced_in: coins}, compatible: {coins: coins, points: points},
  orders: {cancel_within: 24h}, assets: {
  coins: {}, credit: {kind: store_credit},
  points: {value: 0.01, redeem: {}, earn: {per: 1, exclude_paid_with: [coins, points], items: [{category: books, multiplier: 3}]}}}}`

func startUpgradedMedusaShop(t *testing.T) medusaShop {
	t.Helper()
	s := startMedusaShop(t, earningShop)
	s.medusa.upgrade()
	return s
}

// placed is an order in a Medusa with today's plugin. Nothing that happens to it is reported.
type placed struct {
	medusaShop
	id    string
	order fakeOrder
}

func (s medusaShop) placeQuietly(id string) *placed {
	p := &placed{s, id, fakeOrder{returned: map[string]float64{}, added: map[string]float64{}}}
	s.medusa.with(func() { s.medusa.plugin.placed[id] = s.Clock.Now() })
	return p.then(func(*fakeOrder) {})
}

func (p *placed) then(change func(*fakeOrder)) *placed {
	change(&p.order)
	p.edit(p.id, func(c *fakeCart) { c.state, c.order = "placed", p.order.render(p.id, c, p.medusa.plugin.placed[p.id]) })
	return p
}

func (p *placed) capture(money float64) *placed {
	return p.then(func(o *fakeOrder) { o.captured, o.paid = o.captured+money, true })
}

// sync has Scrip read the order, and then requires some of its fields.
func (p *placed) sync(has string, args ...any) {
	p.t.Helper()
	p.synced(p.id)
	p.Server.Get("/v1/orders/order_%s", p.id).Has(has, args...)
}

func TestAMedusaOrderTakesItsCoinsWhenPlacedAndEarnsWhenCaptured(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	s.open("c", "mug", "pen", "book")
	s.ana.Post("/store/customers/me/points/redeem", `{"cart_id": "c", "variant_ids": ["mug"]}`).Is(200)
	s.check("c").Is(200)
	order := s.placeQuietly("c")
	order.sync(`{"status": "unpaid", "storefront": "Medusa", "total": "60"}`)
	s.Holds("ana", "coins", 500, 500)
	s.Holds("ana", "points", 0, 0)
	s.Server.Post("/v1/orders/order_c/payments", `{"payments": [{"method": "cash", "amount": 40}]}`).Refused(409, "paid_in_storefront")
	s.Customer("ana").Post("/api/points/refund", `{"bookingId": "order_c"}`).Is(409).Says("paid_in_storefront")
	page := s.SignIn(s.Hire("cashier")).Get("/console/order?id=order_c").Says("Waiting for payment in Medusa")
	assert.NotContains(t, page.Body, "Settle order")

	order.capture(40).sync(`{"status": "paid"}`)
	s.Holds("ana", "points", 80, 80)

	order.then(func(o *fakeOrder) { o.added["ink"], o.paid = 1, false }).sync(`{"total": "60"}`)
	order.capture(20).sync(`{"total": "80"}`)
	s.Holds("ana", "points", 100, 100)
	assert.Equal(t, 1, s.Rows("audit_records WHERE action = 'order.extended'"))

	order.then(func(o *fakeOrder) { o.cancelled = true }).sync(`{"status": "voided"}`)
	s.Holds("ana", "coins", 1000, 1000)
	s.Holds("ana", "points", 0, 0)
}

func TestAReturnRestoresWhatTheRefundOfItsMoneyTookFromOtherLines(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	s.open("c", "pen", "book")
	order := s.placeQuietly("c").capture(40)
	order.sync(`{"status": "paid"}`)
	s.SQL("UPDATE orders SET shares = NULL") // As a worker of v0.1.0 leaves it.
	order.then(func(o *fakeOrder) { o.refunded = 20 }).sync(`{"refunded": "20"}`)
	s.Holds("ana", "points", 40, 40)
	order.then(func(o *fakeOrder) { o.returned["pen"] = 1 }).sync(`{"refunded": "20", "money_refunded": "20"}`)
	s.Holds("ana", "points", 60, 60)
	s.SignIn(s.Hire("cashier")).Get("/console/order?id=order_c").Says("Earnings restored", "Make returns and refunds in Medusa")
}

func TestAnAdditionThatIsNeverPaidForHoldsUpNoReturn(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	order := s.bought("bob", []string{"mug", "pen"}, 0).capture(20)
	order.sync(`{"status": "paid"}`)
	order.then(func(o *fakeOrder) { o.added["book"], o.paid, o.returned["mug"], o.refunded = 1, false, 1, 5 }).sync(`{"total": "40", "refunded": "25"}`)
	s.Holds("bob", "coins", 2000, 2000)
	s.Holds("bob", "points", 2015, 2015)
}

func TestPointsStayWithTheLinesThatTheyPaidForWhenOthersAreAdded(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	order := s.bought("bob", []string{"pen"}, 2000)
	order.sync(`{"status": "unpaid"}`)
	order.then(func(o *fakeOrder) { o.added["ink"] = 1 }).capture(20).sync(`{"status": "paid", "total": "40"}`)
	s.Holds("bob", "points", 20, 20)
	order.then(func(o *fakeOrder) { o.returned["pen"] = 1 }).sync(`{"refunded": "20", "money_refunded": "0"}`)
	s.Holds("bob", "points", 2020, 2020)
}

func TestWhatAddedLinesEarnedIsTakenBackFromItsOwnLot(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	s.setProgram(strings.Replace(earningShop, "value: 0.01,", "value: 0.01, waiting_days: 14,", 1)).Is(200)
	order := s.bought("bob", []string{"pen"}, 0).capture(20)
	order.sync(`{"status": "paid"}`)
	order.then(func(o *fakeOrder) { o.added["ink"] = 2 }).capture(40).sync(`{"total": "60"}`)
	s.Balance("bob", "points").Has(`{"available": "2000", "pending": "60"}`)
	order.then(func(o *fakeOrder) { o.cancelled = true }).sync(`{"status": "voided"}`)
	s.Balance("bob", "points").Has(`{"available": "2000", "pending": "0"}`)
}

func TestAClaimBetweenARefundAndItsReturnCountsTheRefundOnce(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	s.open("c", "pen", "book")
	s.edit("c", func(c *fakeCart) { c.customer = "" })
	order := s.placeQuietly("c").capture(40)
	order.then(func(o *fakeOrder) { o.refunded = 20 }).sync(`{"refunded": "20"}`)
	s.Server.Post("/v1/orders/order_c/claim", `{"customer_id": "ana"}`).Is(200)
	s.swept("half is taken back", func() bool { return s.Rows("earnings WHERE reversed = 40") == 1 })
	order.then(func(o *fakeOrder) { o.returned["pen"] = 1 }).sync(`{"refunded": "20"}`)
	s.Holds("ana", "points", 60, 60)
}

func TestOrdersThatNobodyCheckedOrReportedAreFoundAndEarnOnce(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	for _, id := range []string{"a", "b", "c", "guest", "euros", "old"} {
		s.open(id, "pen")
		s.placeQuietly(id).capture(20)
	}
	s.edit("guest", func(c *fakeCart) { c.customer = "" })
	s.edit("euros", func(c *fakeCart) { c.currency = "eur" })
	s.edit("old", func(c *fakeCart) { c.order["placed_at"] = s.Clock.Now().Add(-day) })
	s.medusa.fail("GET /admin/scrip/orders", isDown)
	s.Sweep()
	require.Zero(t, s.Rows("carts"))

	s.medusa.fail("GET /admin/scrip/orders", nil)
	s.swept("every cart is synced", func() bool { return s.Rows("carts WHERE order_id IS NOT NULL OR sync_at IS NULL") == 6 })
	s.SQL("UPDATE medusa_stores SET listed_to = NULL") // The list is read again from its start.
	s.Clock.Advance(time.Hour)
	s.Sweep()
	s.synced("a")
	assert.Equal(t, 4, s.Rows("orders"), "neither another currency's order, nor one from before the store was connected")
	s.Holds("ana", "points", 60, 60)
	s.Server.Post("/v1/orders/order_guest/claim", `{"customer_id": "ana"}`).Is(200)
	s.synced("guest")
	s.Holds("ana", "points", 80, 80)
}

func TestMedusaIsToldWhichVariantsAreCoinsOnlyHoweverThePriceIsSet(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	listed := func() (ids []string) {
		s.medusa.with(func() { ids = s.medusa.plugin.coinsOnly })
		return ids
	}
	for variant, set := range map[string]func(){
		"one": func() { s.price("one", "points", 5) },
		"many": func() {
			s.Manager.Put("/v1/variant-prices", `{"prices": [{"variant_id": "many", "payment_type": "points", "point_price": 5}]}`)
		},
		"plugin": func() {
			s.Manager.Post("/admin/variants/plugin/point-config", `{"payment_type": "points", "point_price": 5}`)
		},
		"file": func() { upload(s.Manager, "kind=prices", "variant_id,payment_type,point_price\nfile,points,5\n") },
		"page": func() {
			s.SignIn(s.Hire("manager")).Send("/console/prices/save", "prices[0].variant_id", "page", "prices[0].payment_type", "points", "prices[0].point_price", "5")
		},
	} {
		set()
		assert.Contains(t, listed(), variant)
	}
	long := "variant_id,payment_type,point_price\n"
	for i := range 1001 {
		long += fmt.Sprintf("v%d,points,5\n", i)
	}
	upload(s.Manager, "kind=prices", long)
	s.Eventually("a long file's variants are listed", func() bool { return len(listed()) == 1006 })

	s.medusa.fail("*", isDown)
	s.price("one", "both", 5)
	require.Contains(t, listed(), "one")
	s.medusa.fail("*", nil)
	s.Sweep()
	assert.NotContains(t, listed(), "one")
	assert.NotContains(t, listed(), "mug")
}

func TestCreditThatMedusaTakesWithoutAnsweringIsTakenOffAgain(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	s.Grant("ana", "credit", 50)
	const route = "PUT /admin/scrip/carts/{id}/credit-lines/{code}"
	lines := func() (count int) {
		s.edit("c", func(c *fakeCart) { count = len(c.credit) })
		return count
	}
	s.medusa.fail(route, func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
		s.medusa.fail("*", isDown)
		losesTheAnswer(w, r, serve)
	})
	s.ana.Post("/v1/carts/c/redemption", `{"asset": "credit", "amount": 5}`).Refused(503, "unavailable")
	s.Holds("ana", "credit", 50, 50)
	s.check("c").Refused(422, "discount_ended")
	s.medusa.with(func() { clear(s.medusa.faults) })
	s.swept("the credit line is gone", func() bool { return lines() == 0 })

	s.medusa.fail("*", doesItTwice)
	s.ana.Post("/v1/carts/c/redemption", `{"asset": "credit", "amount": 5}`).Is(200).Has(`{"due": "15"}`)
	s.ana.Post("/v1/carts/c/redemption", `{"asset": "credit"}`).Is(200).Has(`{"due": "0"}`)
	assert.Equal(t, 1, lines())
	s.Holds("ana", "credit", 50, 30)
}

// Two shoppers place the same order, and the same things happen to both. Scrip hears of each as it
// happens to one, in any order, and reads the other's only at the end.
func TestAMedusaOrderEndsAlikeInWhateverOrderItsReturnsAndRefundsAreSeen(t *testing.T) {
	s := startUpgradedMedusaShop(t)
	for seed := range uint64(12) {
		random := rand.New(rand.NewPCG(seed, 0))
		variants := []string{"pen", "book"}
		for range random.IntN(4) {
			variants = append(variants, []string{"pen", "book", "mug"}[random.IntN(3)])
		}
		points := random.IntN(2) * (1 + random.IntN(1500))
		events, due := eventsOf(random, variants, points)
		var ends []string
		for _, customer := range []string{fmt.Sprint("each", seed), fmt.Sprint("once", seed)} {
			order := s.bought(customer, variants, points).capture(due)
			for _, i := range random.Perm(len(events)) {
				if strings.HasPrefix(customer, "each") {
					s.synced(order.id)
				}
				order.then(events[i])
			}
			s.synced(order.id)
			sold := s.Server.Get("/v1/orders/order_%s", order.id).Is(200)
			ends = append(ends, fmt.Sprint(sold.Text("refunded"), sold.Text("money_refunded"), s.Balance(customer, "coins").At("balance"), s.Balance(customer, "points").At("balance")))
		}
		require.Equal(t, ends[1], ends[0], "seed %d: %v with %d points", seed, variants, points)
	}
}

// eventsOf returns some units, mostly with their money, and perhaps refunds a little more. Due is the money that the order costs.
func eventsOf(random *rand.Rand, variants []string, points int) (events []func(*fakeOrder), due float64) {
	forMoney := float64(len(slices.DeleteFunc(slices.Clone(variants), func(variant string) bool { return variant == "mug" })))
	due = 20*forMoney - float64(points)/100
	refund := func(money float64) { events = append(events, func(o *fakeOrder) { o.refunded += money }) }
	for _, variant := range variants[1:] {
		if random.IntN(3) == 0 {
			continue
		}
		if events = append(events, func(o *fakeOrder) { o.returned[variant]++ }); variant != "mug" && random.IntN(4) > 0 {
			refund(math.Round(due/forMoney*100) / 100)
		}
	}
	refund(float64(random.IntN(500)) / 100)
	return events, due
}

// bought places a customer's order, in which coins pay for the mugs, and some points for part of the rest.
func (s medusaShop) bought(customer string, variants []string, points int) *placed {
	s.Grant(customer, "coins", 2000)
	s.Grant(customer, "points", 2000)
	s.open(customer, variants...)
	s.edit(customer, func(c *fakeCart) { c.customer = customer })
	redeem := func(body string, args ...any) {
		s.Server.With("X-Customer-Id", customer).Post("/v1/carts/"+customer+"/redemption", body, args...).Is(200)
	}
	if slices.Contains(variants, "mug") {
		redeem(`{"asset": "coins", "variant_ids": ["mug"]}`)
	}
	if points > 0 {
		redeem(`{"asset": "points", "amount": %d}`, points)
	}
	s.check(customer).Is(200)
	return s.placeQuietly(customer)
}
