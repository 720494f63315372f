package e2e

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func cardsIn(sold testkit.Reply) (cards []card) {
	for i := range sold.Count("issued_gift_cards") {
		cards = append(cards, card{sold.Text(fmt.Sprint("issued_gift_cards.", i, ".id")), sold.Text(fmt.Sprint("issued_gift_cards.", i, ".code"))})
	}
	return cards
}

// sellCards sells Ana some cards for cash.
func (s scene) sellCards(id string, count, each int) []card {
	s.t.Helper()
	return cardsIn(s.Cashier.Post("/v1/orders", `{"id": %q, "customer_id": "ana", "items": [{"quantity": %d, "unit_price": %d, "gift_card": {}}],
		"payments": [{"method": "cash", "amount": %d}]}`, id, count, each, count*each).Is(201))
}

func TestCardsPayInTheOrderGivenAfterDiscountsAndTax(t *testing.T) {
	s := start(t, cardShop)
	ten, twenty := s.issueCard(10), s.issueCard(20)
	terms := `"guest": true, "items": [{"variant_id": "v", "quantity": 1, "unit_price": 30, "discount": 7, "tax": 2}], ` + offering(ten, twenty)
	s.Cashier.Post("/v1/quotes", `{%s}`, terms).Has(`{"due": "0", "gift_cards": [{"amount": "10", "balance": "0"}, {"amount": "15", "balance": "5"}]}`)
	s.Cashier.Post("/v1/orders", `{"id": "o", %s}`, terms).Is(201).Has(`{"total": "25", "change": "0",
		"payments": [{"method": "gift_card", "amount": "10", "gift_card_id": %q}, {"method": "gift_card", "amount": "15"}],
		"receipt": {"amount_due": "0", "gift_cards": [{"balance": "0"}, {"balance": "5"}]}}`, ten.id)
	s.cardHas(ten, 0, 0)
	s.cardHas(twenty, 5, 5)

	s.payByCards("short", 8, 2, ten, twenty).Refused(422, "underpaid")
	s.payByCards("twice", 8, 0, twenty, card{code: strings.ToLower(twenty.code)}).Refused(422, "invalid_request")
	s.Grant("ana", "points", 100)
	part := `{"id": "part", "customer_id": "ana", "total": 9, "redeem": [{"asset": "points", "amount": 100}],
		"gift_cards": [{"code": %q, "amount": %d}], "payments": [{"method": "cash", "amount": 10}]}`
	s.Cashier.Post("/v1/orders", part, twenty.code, 6).Refused(422, "gift_card_short")
	s.Cashier.Post("/v1/orders", part, twenty.code, 3).Is(201).Has(`{"change": "5", "receipt": {"earned": {"points": "9"}}}`)
	s.cardHas(twenty, 2, 2)
}

func TestSalesAtTheSameMomentCannotOverspendACard(t *testing.T) {
	s := start(t, cardShop)
	a, b := s.issueCard(25), s.issueCard(25)
	sold := world.Statuses(world.Together(12, func(i int) testkit.Reply {
		return s.Cashier.Post("/v1/orders", `{"id": "o%d", "guest": true, "total": 10, "gift_cards": [{"code": %q, "amount": 5}, {"code": %q, "amount": 5}]}`,
			i, []card{a, b}[i%2].code, []card{b, a}[i%2].code)
	}))
	assert.Equal(t, map[int]int{201: 5, 422: 7}, sold)
	s.cardHas(a, 0, 0)
	s.nothingLeft()
}

func TestAFailedOrRepeatedStepNeitherLosesNorDoublesACardsValue(t *testing.T) {
	s := start(t, cardShop)
	c := s.issueCard(50)
	sell := func() testkit.Reply {
		return s.Cashier.Post("/v1/orders", `{"id": "o", "guest": true, %s, "payments": [{"method": "cash", "amount": 20}],
			"items": [{"variant_id": "v", "quantity": 1, "unit_price": 30}, {"quantity": 1, "unit_price": 20, "gift_card": {}}]}`, offering(c))
	}
	for _, broken := range []struct {
		step  string
		fault world.Fault
	}{{"ValidateOrder", world.FailAfter}, {"HoldRedemptions", world.FailAfter}, {"CompleteOrder", world.FailBefore}} {
		s.Faults.Next(broken.step, broken.fault)
		sell().Refused(503, "abandoned")
		s.cardHas(c, 50, 50)
		assert.Equal(t, 1, s.Rows("gift_cards"), broken.step)
	}
	for _, step := range []string{"ValidateOrder", "HoldRedemptions", "CompleteOrder", "PostRefund"} {
		s.Faults.Next(step, func(ctx context.Context, run world.Run) (any, error) {
			if _, err := run(ctx); err != nil {
				return nil, err
			}
			return run(ctx)
		})
	}
	bought := cardsIn(sell().Is(201))[0]
	s.refund("o", `{"amount": 35}`).Is(201)
	s.cardHas(c, 50, 50)
	s.cardHas(bought, 15, 15)
}

func TestASoldCardIsLiveOnlyOnceItsOrderIsPaid(t *testing.T) {
	s := start(t, cardShop)
	later := func(id string) card {
		return cardsIn(s.Cashier.Post("/v1/orders", `{"id": %q, "customer_id": "ana", "pay_later": true,
			"items": [{"quantity": 1, "unit_price": 40, "gift_card": {}}, {"variant_id": "v", "quantity": 1, "unit_price": 10}]}`, id).Is(201))[0]
	}
	paid, never, other := later("paid"), later("never"), s.issueCard(100)
	s.lookUp(paid.code).Has(`{"status": "inactive", "balance": "0"}`)
	s.payByCards("early", 5, 0, paid).Refused(422, "gift_card_inactive")
	s.Manager.Post(paid.path()+"/reload", `{"amount": 1, "reason": "x"}`).Refused(422, "gift_card_inactive")

	s.Cashier.Post("/v1/orders/paid/payments", `{%s}`, offering(other)).Refused(422, "gift_card_needs_money")
	s.Cashier.Post("/v1/orders/paid/payments", `{"tax": 1, %s, "payments": [{"method": "cash", "amount": 40}]}`, offering(other)).Is(200)
	s.Cashier.Post("/v1/orders/never/void", `{}`).Has(`{"money": "0"}`)
	s.cardHas(paid, 40, 40)
	s.cardHas(other, 89, 89)
	s.lookUp(never.code).Has(`{"status": "inactive", "balance": "0"}`)
	s.Holds("ana", "points", 10, 10)
}

func TestOnlyMoneyBuysACardAndOnlyItsGoodsEarn(t *testing.T) {
	s := start(t, cardShop+`tiers: {levels: [{name: gold, spend: 50, multiplier: 2}]}
milestones: [{badge: First, measure: orders, reaches: 1}]`)
	other := s.issueCard(100)
	s.Grant("ana", "credit", 100)
	s.Grant("ana", "points", 10_000)
	sell := func(line, payment string) testkit.Reply {
		return s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "items": [{"quantity": 1, "unit_price": 50, "gift_card": {}%s}], %s}`, line, payment)
	}
	sell("", offering(other)).Refused(422, "gift_card_needs_money")
	for _, payment := range []string{`"redeem": [{"asset": "credit", "amount": 50}]`, `"redeem": [{"asset": "points", "amount": 5000}]`} {
		sell("", payment).Is(422)
	}
	for _, line := range []string{`, "discount": 1`, `, "tax": 1`} {
		sell(line, `"payments": [{"method": "cash", "amount": 60}]`).Refused(422, "invalid_request")
	}
	s.Cashier.Post("/v1/orders", `{"id": "o", "guest": true, "items": [{"quantity": 101, "unit_price": 1, "gift_card": {}}]}`).Says("at most 100 gift cards")

	bought := s.sellCards("gift", 1, 60)[0]
	s.Server.Get("/v1/customers/ana").Has(`{"tier": null, "badges": []}`)
	s.Holds("ana", "points", 10_000, 10_000)
	s.payByCards("goods", 60, 0, bought).Is(201)
	s.Server.Get("/v1/customers/ana").Has(`{"tier": "gold", "badges": [{"name": "First"}]}`)
	s.Holds("ana", "points", 10_060, 10_060)
}

func TestARefundGoesBackToTheCardsThatPaid(t *testing.T) {
	s := start(t, cardShop)
	ten, twenty := s.issueCard(10), s.issueCard(20)
	s.payByCards("o", 40, 10, ten, twenty).Is(201)
	s.refund("o", `{"amount": 20, "to": "store_credit"}`).Is(201).
		Has(`{"money": "0", "store_credit": "5", "gift_cards": [{"id": %q, "amount": "5"}, {"amount": "10", "balance": "10"}]}`, ten.id)
	s.Clock.Advance(367 * day)
	s.Cashier.Post("/v1/orders/o/void", `{}`).
		Has(`{"money": "5", "money_by_method": {"cash": "5"}, "gift_cards": [{"amount": "5", "expired": "5", "balance": "0"}, {"expired": "10"}]}`)
	s.cardHas(twenty, 0, 0)
	s.Holds("ana", "points", 0, 0)
}

func TestRefundingTheSaleOfACardNeverPaysOutWhatWasSpent(t *testing.T) {
	s := start(t, cardShop)
	cards := s.sellCards("gift", 3, 50)
	s.payByCards("goods", 30, 0, cards[2]).Is(201)
	s.Manager.Post(cards[2].path()+"/reload", `{"amount": 100, "reason": "Prize"}`).Is(200)
	s.Cashier.Post("/v1/orders/gift/void", `{}`).Refused(422, "gift_card_spent").Has(`{"figures": {"refundable": "120", "requested": "150"}}`)
	const one = `{"items": [{"id": "1", "quantity": 1, "gift_card_ids": [%q]}]}`
	s.refund("gift", fmt.Sprintf(one, cards[2].id)).Refused(422, "gift_card_spent")
	s.refund("gift", fmt.Sprintf(one, cards[0].id)).Is(201).Has(`{"money": "50", "gift_cards_taken_back": [{"id": %q, "balance": "0"}]}`, cards[0].id)
	s.refund("gift", `{"items": [{"id": "1", "quantity": 1}]}`).Is(201).Has(`{"gift_cards_taken_back": [{"id": %q}]}`, cards[1].id)
	s.refund("gift", `{"amount": 20.01}`).Refused(422, "gift_card_spent")
	s.refund("gift", `{"amount": 20}`).Is(201).Has(`{"money": "20"}`)
	s.cardHas(cards[2], 100, 100)

	s.refund("goods", `{}`).Is(201)
	s.refund("gift", `{}`).Is(201).Has(`{"money": "30", "order": {"status": "refunded"}}`)
	s.cardHas(cards[2], 100, 100)
}

func TestARefundOfPartOfACardComesOffThatCardAndNothingElse(t *testing.T) {
	s := start(t, cardShop)
	cards := cardsIn(s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "payments": [{"method": "card", "amount": 240}], "items": [
		{"quantity": 3, "unit_price": 50, "gift_card": {}}, {"quantity": 1, "unit_price": 50, "gift_card": {}}, {"variant_id": "v", "quantity": 1, "unit_price": 40}]}`).Is(201))
	s.payByCards("goods", 30, 0, cards[2]).Is(201)
	of := func(line, more string) testkit.Reply {
		return s.refund("o", `{"items": [{"id": "`+line+`", "quantity": 1`+more+`}]}`)
	}
	third := fmt.Sprintf(`, "gift_card_ids": [%q]`, cards[2].id)
	of("1", third).Refused(422, "gift_card_spent").Has(`{"figures": {"refundable": "20"}}`)
	of("1", `, "amount": 20`).Says("must be for one card")
	of("2", third).Says("must name one of the line's cards")
	of("3", `, "amount": 20`).Says("must be a line of gift cards")
	of("2", `, "amount": 50.01`).Refused(422, "refund_too_large")
	s.refund("o", `{"amount": 41}`).Says("one of several gift cards")

	till := s.desk("cashier")
	preview := till.Send("/console/order/preview?id=o", "row", "lines", "card", cards[2].id, "card_amount", "20", "to", "original")
	till.Send("/console/order/refund?id=o", formTo(t, preview, "order/refund")...).Says("Pay back $20.00 to the customer", "1 × Gift card")
	of("1", "").Has(`{"money": "50", "gift_cards_taken_back": [{"id": %q}], "order": {"items": [{"returned": 1}, {"returned": 0}, {"returned": 0}]}}`, cards[1].id)
	for i, left := range []int{50, 0, 0, 50} {
		s.cardHas(cards[i], left, left)
	}
	s.Holds("ana", "points", 70, 70)
	s.refund("goods", `{}`).Is(201)
	s.refund("o", `{"items": [{"id": "1", "quantity": 3}]}`).Refused(422, "return_too_large")
	s.refund("o", `{"items": [{"id": "1", "quantity": 2}]}`).Has(`{"money": "80"}`)
}

func TestWhatALostCodeBeganEndsWhenTheCardIsReplaced(t *testing.T) {
	s := start(t, strings.Replace(cardShop, "redeem: {}", "redeem: {max_share: 0.1, over_limit: approval}", 1))
	box, lost := s.mailOn(``), s.issueCard(400)
	s.Grant("eve", "points", 5000)
	waiting := s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "eve", "total": 150, "redeem": [{"asset": "points", "amount": 5000}], %s}`, offering(lost)).Is(202)
	s.Server.Put("/v1/carts/c", `{"guest": true, "currency": "USD", "items": [{"variant_id": "v", "quantity": 1, "unit_price": 200}], %s}`, offering(lost)).Is(200)
	s.Cashier.Post("/v1/orders", `{"id": "reload", "customer_id": "eve", "pay_later": true,
		"items": [{"quantity": 1, "unit_price": 1, "gift_card": {"code": %q, "email": "eve@example.com"}}]}`, lost.code).Is(201)

	found := card{code: s.Manager.Post(lost.path()+"/replace", `{"reason": "Stolen"}`).Has(`{"available": "400"}`).Text("code")}
	s.decide(waiting, "approve")
	s.Settle()
	s.Cashier.Get("/v1/orders/o").Has(`{"status": "rejected"}`)
	s.Server.Post("/v1/carts/c/complete", `{}`).Refused(404, "unknown_gift_card")
	s.Cashier.Post("/v1/orders/reload/payments", `{"payments": [{"method": "cash", "amount": 1}]}`).Is(200)
	s.cardHas(found, 401, 401)
	box.await(0)
}

func TestABatchThatIsThrottledDeniesNoSaleThatItMade(t *testing.T) {
	s := start(t, cardShop)
	var sales []string
	for i := range 11 {
		sales = append(sales, fmt.Sprintf(`{"id": "bad%d", "guest": true, "total": 1, %s}`, i, offering(card{code: "WRONG"})))
	}
	batch := `{"orders": [` + strings.Join(sales, ",") + `, {"id": "good", "guest": true, "total": 1, ` + offering(s.issueCard(5)) + `}]}`
	first := s.Cashier.Post("/v1/orders/batch", batch).Is(200).Says(`"status":"paid"`)
	s.Cashier.With("X-Shopper", "a till has none").Post("/v1/orders/batch", batch).Refused(429, "too_many_guesses")
	s.Clock.Advance(15 * time.Minute)
	assert.Equal(t, first.At("results.11"), s.Cashier.Post("/v1/orders/batch", batch).At("results.11"))
}

func TestAQuoteDoesNotCountACardTowardsAnEventsLeastTotal(t *testing.T) {
	s := start(t, cardShop+"events: [{name: Big, least_total: 100, earn: {points: {amount: 3}}}]")
	s.Cashier.Post("/v1/quotes", `{"customer_id": "ana", "items": [{"variant_id": "v", "quantity": 1, "unit_price": 20}, {"quantity": 1, "unit_price": 100, "gift_card": {}}]}`).
		Has(`{"earnings": {"points": "20"}}`)
}

func TestGoodwillOnAnOrderDoesNotComeOffTheCardThatWasBoughtWithIt(t *testing.T) {
	s := start(t, cardShop)
	paying := s.issueCard(10)
	bought := cardsIn(s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", %s, "payments": [{"method": "card", "amount": 60}],
		"items": [{"quantity": 1, "unit_price": 50, "gift_card": {}}, {"variant_id": "v", "quantity": 1, "unit_price": 20}]}`, offering(paying)).Is(201))[0]
	s.refund("o", `{"amount": 10}`).Has(`{"money": "5", "gift_cards": [{"amount": "5"}], "reversed": {"points": "10"}}`)
	s.cardHas(bought, 50, 50)
	s.refund("o", `{"items": [{"id": "1", "quantity": 1}]}`).Has(`{"money": "50", "reversed": {"points": "0"}}`)
	s.cardHas(paying, 5, 5)
}

func TestACartHoldsItsCardsUntilItIsSoldOrChangedOrTimesOut(t *testing.T) {
	s := start(t, cardShop)
	ten, twenty := s.issueCard(10), s.issueCard(20)
	put := func(id, buyer string, price int, cards ...card) testkit.Reply {
		return s.Server.Put("/v1/carts/"+id, `{%s, "currency": "USD", "shipping": 2, "items": [{"variant_id": "v", "quantity": 1, "unit_price": %d}], %s}`,
			buyer, price, offering(cards...))
	}
	const guest, ana = `"guest": true`, `"customer_id": "ana"`
	put("c", guest, 23, ten, twenty).Is(200).Has(`{"total": "25", "due": "0", "gift_cards": [{"amount": "10"}, {"amount": "15"}]}`)
	s.cardHas(twenty, 20, 5)
	s.payByCards("elsewhere", 6, 0, twenty).Refused(422, "underpaid")
	put("c", guest, 23, twenty).Has(`{"due": "5"}`)
	s.cardHas(ten, 10, 10)

	s.Clock.Advance(31 * time.Minute)
	s.payByCards("elsewhere", 6, 0, twenty).Is(201)
	s.Server.Post("/v1/carts/c/complete", `{"payments": [{"method": "card", "amount": 5}]}`).Refused(422, "gift_card_short")
	put("c", guest, 23, twenty).Has(`{"due": "11"}`)
	s.Server.Post("/v1/carts/c/complete", `{"payments": [{"method": "card", "amount": 11}]}`).Is(201).Has(`{"guest": true}`)
	s.Server.Get("/v1/carts/c").Has(`{"due": "11", "gift_cards": [{"amount": "14"}]}`)

	s.Grant("ana", "credit", 7)
	put("mine", ana, 8, ten).Is(200)
	s.Server.Post("/v1/carts/mine/redemption", `{"asset": "credit", "amount": 7}`).Has(`{"due": "0", "gift_cards": [{"amount": "3"}]}`)
	s.Server.Post("/v1/carts/mine/complete", `{}`).Is(201)
	s.cardHas(ten, 7, 7)
	assert.Zero(t, s.Rows("holds WHERE status = 'held'"))

	s.Server.Put("/v1/carts/gift", `{%s, "currency": "USD", "items": [{"quantity": 2, "unit_price": 5, "gift_card": {}}], %s}`, guest, offering(ten)).Has(`{"due": "10"}`)
	assert.Len(t, cardsIn(s.Server.Post("/v1/carts/gift/complete", `{"payments": [{"method": "card", "amount": 10}]}`).Is(201)), 2)
}
