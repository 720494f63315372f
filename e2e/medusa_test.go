package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.temporal.io/api/enums/v1"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/core/operation"
	"github.com/scrip-ledger/scrip/internal/testkit"
	"github.com/scrip-ledger/scrip/models"
)

// medusaShop is a shop whose carts are in a fake Medusa. Ana has 1000 coins, and a cart "c" with a mug at 500.
type medusaShop struct {
	scene
	medusa *fakeMedusa
	ana    testkit.Client
}

func startMedusaShop(t *testing.T, rules string, options ...world.Option) medusaShop {
	t.Helper()
	s := medusaShop{scene: start(t, rules, options...), medusa: newFakeMedusa(t)}
	s.connect(s.medusa.URL, medusaSecret, medusaPublishable).Is(200)
	s.price("mug", "both", 500)
	s.Grant("ana", "coins", 1000)
	s.ana = s.Server.With("X-Customer-Id", "ana")
	s.open("c", "mug")
	return s
}

func (s medusaShop) connect(url, secret, publishable string) testkit.Reply {
	return s.Owner.Put("/v1/medusa", `{"url": %q, "secret_key": %q, "publishable_key": %q}`, url, secret, publishable)
}

func (s medusaShop) open(id string, variants ...string) {
	c := &fakeCart{customer: "ana", currency: "usd", state: "open", quantities: map[string]float64{}, codes: map[string][]string{}, metadata: object{}}
	c.values, c.credit = map[string]float64{}, map[string]float64{}
	for _, variant := range variants {
		c.quantities[variant]++
	}
	s.medusa.with(func() { s.medusa.carts[id] = c })
}

func (s medusaShop) edit(id string, change func(*fakeCart)) {
	s.medusa.with(func() { change(s.medusa.carts[id]) })
}

func (s medusaShop) redeem(id string) testkit.Reply {
	return s.ana.Post("/v1/carts/"+id+"/redemption", `{"asset": "coins"}`)
}

func (s medusaShop) cancel(id string) testkit.Reply {
	return s.ana.Do("DELETE", "/v1/carts/"+id+"/redemption", ``)
}

// check sends what the plugin does when Medusa begins to complete a cart.
func (s medusaShop) check(id string) testkit.Reply {
	var body []byte
	s.edit(id, func(c *fakeCart) { body, _ = json.Marshal(c.render(id)) })
	return s.Server.Do("POST", "/v1/medusa/checks", string(body))
}

func (s medusaShop) place(id string) {
	s.edit(id, func(c *fakeCart) { c.state, c.order = "placed", object{"id": "order_" + id} })
}

func (s medusaShop) report(id string) testkit.Reply {
	return s.Server.Post("/v1/medusa/reports", `{"cart_id": %q}`, id)
}

// reportDue is how long a report leaves a cart due for, unless a sync finishes and puts it off.
const reportDue = 20 * time.Second

// synced reports a cart several times at once, and waits for a sync to finish.
func (s medusaShop) synced(id string) {
	s.t.Helper()
	require.Equal(s.t, map[int]int{200: 3}, world.Statuses(world.Together(3, func(int) testkit.Reply { return s.report(id) })))
	s.Eventually("the cart is synced", func() bool {
		return s.Rows("carts WHERE id = ? AND sync_at <= ?", id, s.Clock.Now().Add(reportDue)) == 0
	})
	s.Settle()
}

// swept runs the janitor until something has happened.
func (s medusaShop) swept(what string, happened func() bool) {
	s.t.Helper()
	s.Sweep()
	s.Eventually(what, happened)
	s.Settle()
}

// traces describes what Scrip has left in Medusa.
func (s medusaShop) traces() (text string) {
	s.edit("c", func(c *fakeCart) {
		text = fmt.Sprintf("promotions %d, codes %d, cost %v", len(s.medusa.promotions), len(c.codes), c.metadata["points_cost"])
	})
	return text
}

const noTraces, oneRedemption = "promotions 0, codes 0, cost <nil>", "promotions 1, codes 1, cost 500"

func (s medusaShop) isClean() bool { return s.traces() == noTraces }

func TestCoinsPayForAMedusaCartOnceAndComeBackWhenItsOrderIsCancelled(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.edit("c", func(c *fakeCart) { c.shipping = 5 })
	s.redeem("c").Is(200).Has(`{"in_medusa": true, "total": "5", "due": "5", "promotions": [{"value": "20"}]}`).Says("$5.00 is still due")
	s.ana.Post("/store/customers/me/points/redeem", `{"cart_id": "c"}`).Is(200).Has(`{"due": 5}`).Says("Shipping")
	s.Eventually("the replaced promotion is deleted", func() bool { return s.traces() == oneRedemption })
	s.Holds("ana", "coins", 1000, 500)
	s.cart("c", "ana", "pen").Refused(409, "cart_in_medusa")
	s.Server.Post("/v1/carts/c/complete", `{"payments": [{"method": "card", "amount": 5}]}`).Refused(409, "cart_in_medusa")

	s.edit("c", func(c *fakeCart) { c.shipping = 7.5 })
	s.check("c").Is(200).Has(`{"redemptions": [{"amount": "500"}]}`)
	s.place("c")
	s.cancel("c").Refused(409, "cart_completed")
	s.synced("c")
	s.Server.Get("/v1/orders").Has(`{"data": [{"id": "order_c", "total": "27.5", "payments": [{"amount": "500", "value": "20"}, {"value": "7.5"}]}]}`)
	s.Holds("ana", "coins", 500, 500)

	s.edit("c", func(c *fakeCart) { c.order["cancelled"] = true })
	s.Clock.Advance(5 * time.Minute) // Nobody reports it.
	s.swept("the order is voided", func() bool { return s.Rows("orders WHERE status = 'voided'") == 1 })
	s.synced("c")
	s.Holds("ana", "coins", 1000, 1000)
	s.report("no/cart").Has(`{"syncing": false}`)
}

func TestMedusaReturnsGiveCoinsBackAndRefundsTakeEarningsBack(t *testing.T) {
	s := startMedusaShop(t, edited(t, "shop", "names: {en: coins, id: koin}", "names: {en: coins, id: koin}\n    earn: {per: 1}"))
	s.open("money", "pen")
	s.check("money").Is(200)
	s.place("money")
	s.synced("money")
	s.Holds("ana", "coins", 1020, 1020)
	s.edit("money", func(c *fakeCart) { c.order["refunded"] = 5 })
	s.synced("money")
	s.Holds("ana", "coins", 1015, 1015)

	s.edit("c", func(c *fakeCart) { c.quantities["mug"], c.shipping = 2, 5 })
	s.redeem("c").Is(200)
	s.check("c").Is(200)
	s.place("c")
	for _, step := range []struct {
		change   object
		returned string
	}{{object{"refunded": 5}, "0"}, {object{"returned": object{"mug": 1}}, "500"}, {object{"returned": object{"mug": 3}}, "1000"}} {
		s.edit("c", func(c *fakeCart) { c.order, step.change["id"] = step.change, "order_c" })
		s.synced("c")
		s.Server.Get("/v1/orders/order_c").Has(`{"payments": [{"returned": %q}, {}]}`, step.returned)
	}
}

func TestACheckedHoldEndsOnlyAsMedusaSays(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.redeem("c").Is(200)
	s.check("c").Is(200)
	s.edit("c", func(c *fakeCart) { c.state = "completing" })
	s.cancel("c").Refused(409, "cart_busy")
	s.redeem("c").Refused(409, "cart_busy")
	s.medusa.fail("*", isDown)
	s.cancel("c").Refused(503, "unavailable")
	s.Clock.Advance(day)
	assert.Zero(t, s.Sweep().TimedOut)
	s.spend("ana", "coins", 501).Refused(422, "insufficient_balance")
	s.Owner.Do("DELETE", "/v1/medusa", ``).Refused(409, "medusa_in_use")

	s.place("c") // Its report is lost.
	s.medusa.fail("*", nil)
	s.Clock.Advance(time.Hour)
	s.swept("the order is found", func() bool { return s.Rows("orders WHERE status = 'paid'") == 1 })
	s.Holds("ana", "coins", 500, 500)
}

func TestAPaymentThatFailsAfterTheCheckTakesNoCoins(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.redeem("c").Is(200)
	s.check("c").Is(200)
	s.ana.Do("DELETE", "/store/customers/me/points/redeem", `{"cart_id": "c"}`).Is(200).Has(`{"due": 20, "cart": {"promotions": []}}`)
	assert.Equal(t, noTraces, s.traces())

	s.redeem("c").Is(200)
	s.check("c").Is(200)
	s.Clock.Advance(30 * time.Minute)
	s.Holds("ana", "coins", 1000, 500)
	s.swept("the discount is gone", s.isClean)
	s.Holds("ana", "coins", 1000, 1000)

	s.redeem("c").Is(200)
	s.check("c").Is(200)
	s.edit("c", func(c *fakeCart) { clear(c.codes) }) // The shopper tries again, with money.
	s.check("c").Is(200).Has(`{"redemptions": []}`)
	s.place("c")
	s.synced("c")
	s.Server.Get("/v1/orders/order_c").Has(`{"payments": [{"method": "other", "value": "20"}]}`)
	s.Holds("ana", "coins", 1000, 1000)
}

func TestAnAnswerAboutOneCheckoutDoesNotReleaseTheNext(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.redeem("c").Is(200)
	s.check("c").Is(200)
	s.medusa.fail("GET /admin/scrip/carts/{id}/outcome", func(w http.ResponseWriter, _ *http.Request, serve func(http.ResponseWriter)) {
		serve(w)
		assert.Equal(t, 200, s.check("c").Status)
	})
	s.cancel("c").Refused(409, "cart_busy")
	s.Holds("ana", "coins", 1000, 500)
}

func TestMedusasCheckoutIsRefusedADiscountThatNoCoinsStandBehind(t *testing.T) {
	s := startMedusaShop(t, "shop")
	code := s.redeem("c").Is(200).Text("promotions.0.code")
	s.open("d", "mug")
	s.edit("d", func(c *fakeCart) { c.codes[code] = []string{"li_mug"} })
	s.check("d").Refused(422, "discount_of_another_cart")
	s.edit("c", func(c *fakeCart) { c.quantities["mug"] = 1.5 })
	s.check("c").Refused(422, "discount_outdated")
	s.Holds("ana", "coins", 1000, 1000)
	s.Eventually("the discount is gone", s.isClean)
	s.redeem("c").Refused(422, "no_coin_price")

	s.edit("c", func(c *fakeCart) { c.quantities["mug"] = 1 })
	s.redeem("c").Is(200)
	s.Clock.Advance(30 * time.Minute)
	s.check("c").Refused(422, "discount_ended")

	s.price("pin", "points", 100)
	s.open("e", "pin", "pen")
	s.check("e").Refused(422, "coins_only")
	s.edit("e", func(c *fakeCart) { c.customer = "" })
	s.check("e").Refused(422, "coins_only")
	s.edit("e", func(c *fakeCart) { c.customer = "ana" })
	s.ana.Post("/store/customers/me/points/redeem", `{"cart_id": "e", "variant_ids": ["pin"]}`).Is(200).Has(`{"due": 20}`)
	s.check("e").Is(200)
	s.Server.Post("/v1/medusa/checks", `{"id": "..", "currency_code": "usd", "total": "1e400", "items": []}`).Is(422).Says("id", "total")
}

func TestThePluginReadsAProductsPricesInOneCallAndNamesWhoAdjusts(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.Manager.Get("/v1/variant-prices?ids=pen,mug").
		Has(`{"data": [{"variant_id": "pen", "payment_type": "currency"}, {"variant_id": "mug", "point_price": "500"}]}`)
	s.Manager.Post("/admin/customers/ana/points", `{"action": "add", "points": 5, "on_behalf_of": "user_1"}`).Is(200)
	s.Manager.Get("/v1/customers/ana/transactions?limit=1").Has(`{"data": [{"on_behalf_of": "user_1"}]}`)
}

func TestARefusedMedusaRedemptionSaysWhyAndLeavesNothing(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.Customer("bob").Post("/v1/carts/c/redemption", `{"asset": "coins"}`).Refused(403, "not_owner")
	s.scene.redeem("c").Refused(400, "customer_required")
	s.redeem("nope").Refused(404, "not_found")
	s.redeem("a%3Fb").Refused(404, "not_found")
	s.ana.Post("/v1/carts/c/redemption", `{"asset": "credit"}`).Refused(422, "medusa_plugin_outdated")
	s.edit("c", func(c *fakeCart) { c.currency = "eur" })
	s.redeem("c").Refused(422, "wrong_currency")
	assert.Zero(t, s.Rows("carts"))

	s.price("giftcard", "both", 100)
	s.open("c", "mug", "giftcard")
	s.redeem("c").Refused(422, "discount_not_applied").Says("giftcard")
	assert.Equal(t, noTraces, s.traces())
	s.nothingLeft()
}

var medusaWrites = []string{"POST /admin/promotions", "POST /store/carts/{id}/promotions", "POST /store/carts/{id}"}

func TestAMedusaThatFailsAtAnyCallHoldsNothingAndIsTidiedLater(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.medusa.fail("*", isDown)
	assert.NotContains(t, s.redeem("c").Refused(503, "unavailable").Says("Medusa").Body, medusaSecret)
	s.medusa.fail("*", nil)
	for _, route := range medusaWrites {
		s.medusa.fail(route, func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
			s.medusa.fail("*", isDown)
			losesTheAnswer(w, r, serve)
		})
		s.redeem("c").Refused(503, "unavailable")
		s.nothingLeft()
		require.NotEqual(t, noTraces, s.traces(), route)

		s.medusa.with(func() { clear(s.medusa.faults) })
		s.swept("Medusa is tidy after "+route, s.isClean)
	}
}

func TestAMedusaThatRepeatsEveryCallMakesOneDiscount(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.medusa.fail("*", doesItTwice)
	code := s.redeem("c").Is(200).Text("promotions.0.code")
	assert.Equal(t, oneRedemption, s.traces())

	s.Faults.Next("WriteMedusaMetadata", world.FailAfter)
	s.price("mug", "both", 700)
	s.redeem("c").Refused(503, "abandoned")
	assert.Equal(t, oneRedemption, s.traces(), "the earlier redemption survives a failed one")
	s.edit("c", func(c *fakeCart) { assert.Contains(t, c.codes, code) })
	s.Holds("ana", "coins", 1000, 500)
}

func TestAPromotionThatASlowMedusaMakesAfterItsCompensationIsDeleted(t *testing.T) {
	s := startMedusaShop(t, "shop", func(_ *app.Settings, options *app.Options) { options.OutboundTimeout = 2 * time.Second })
	late := make(chan func(http.ResponseWriter), 1)
	s.medusa.fail("POST /admin/promotions", func(_ http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
		s.medusa.fail(r.Pattern, isDown)
		late <- serve
		<-r.Context().Done()
	})
	s.redeem("c").Refused(503, "unavailable")
	s.nothingLeft()

	(<-late)(httptest.NewRecorder())
	require.NotEqual(t, noTraces, s.traces())
	s.Clock.Advance(5 * time.Minute)
	s.swept("the promotion is cleared for good", func() bool { return s.Rows("medusa_promotions WHERE cleared") == 1 })
	assert.Equal(t, noTraces, s.traces())
}

func TestMedusasKeysAreTriedAndTheSecretOneIsNeverShownOrStoredInTheClear(t *testing.T) {
	s := startMedusaShop(t, "shop")
	s.connect(s.medusa.URL, "sk_wrong", medusaPublishable).Is(422).Says("secret_key")
	s.connect(s.medusa.URL, medusaSecret, "pk_wrong").Is(422).Says("publishable_key")
	s.connect(s.medusa.URL+"/elsewhere", medusaSecret, medusaPublishable).Is(422).Says("plugin")
	s.connect("medusa", "a\nb", "").Is(422).Says("url", "secret_key", "publishable_key")
	shown := s.Owner.Get("/v1/medusa").Has(`{"url": %q}`, s.medusa.URL).Body + s.Owner.Get("/v1/audit-log").Body

	s.medusa.fail("POST /admin/promotions", isDown)
	s.redeem("c").Is(503)
	var op models.Operation
	require.NoError(t, s.Scope.Read(t.Context()).DB.Take(&op).Error)
	history := s.App.Launcher.Client.GetWorkflowHistory(t.Context(), operation.WorkflowID(&op), "", false, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT)
	for history.HasNext() {
		event, err := history.Next()
		require.NoError(t, err)
		shown += event.String()
	}
	assert.Contains(t, shown, "CreateMedusaPromotion")
	assert.NotContains(t, shown, medusaSecret)
	assert.Zero(t, s.Rows("medusa_stores WHERE position(convert_to(?, 'UTF8') IN sealed_secret_key) > 0", medusaSecret))

	s.Owner.Do("DELETE", "/v1/medusa", ``).Is(200)
	s.redeem("c").Refused(404, "not_found")
}

func TestAPrivateMedusaNeedsTheOperatorsLeave(t *testing.T) {
	s := medusaShop{scene: start(t, "shop", func(settings *app.Settings, _ *app.Options) { settings.AllowPrivateURLs = false })}
	s.connect(newFakeMedusa(t).URL, medusaSecret, medusaPublishable).Is(422).Says("SCRIP_ALLOW_PRIVATE_URLS")
}
