package e2e

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

var schemes = flag.Uint64("schemes", 6, "how many seeds look for a way to gain by gift cards")

// schemer buys, pays, refunds, moves and waits at random. It keeps its own account of what the answers say, in money.
type schemer struct {
	scene
	*rand.Rand
	cards  []card
	orders []string
	// paid is all the money handed over less all paid back, and goods is what is kept of those.
	paid, goods decimal.Decimal
	// credited is the money that refunds made store credit, which never expires.
	credited decimal.Decimal
	// loaded is what was put on cards, by the moment at which it expires.
	loaded map[string]decimal.Decimal
	// cash is what refunds have left of the money paid for each order.
	cash map[string]decimal.Decimal
	did  map[string]bool
}

func figureAt(reply testkit.Reply, path string) decimal.Decimal {
	return decimal.RequireFromString(reply.Text(path))
}

func (r *schemer) cents(most int) decimal.Decimal { return decimal.New(int64(1+r.IntN(most)), -2) }

func (r *schemer) anyCard() card { return r.cards[max(0, len(r.cards)-1-r.IntN(4))] }

func (r *schemer) buy(id string) {
	var items, offered []string
	goods := decimal.Zero
	for range r.IntN(3) {
		quantity, price := 1+r.IntN(3), r.cents(1500)
		goods, items = goods.Add(price.Mul(decimal.NewFromInt(int64(quantity)))), append(items, fmt.Sprintf(`{"variant_id": "v", "quantity": %d, "unit_price": %s}`, quantity, price))
	}
	if reload := ""; items == nil || r.IntN(3) == 0 {
		if r.cards != nil && r.IntN(3) == 0 {
			reload = fmt.Sprintf(`"code": %q`, r.anyCard().code)
		}
		items = append(items, fmt.Sprintf(`{"quantity": %d, "unit_price": %s, "gift_card": {%s}}`, 1+r.IntN(2), r.cents(4000), reload))
	}
	for i := 0; r.cards != nil && i < r.IntN(4); i++ {
		offered = append(offered, fmt.Sprintf(`{"code": %q}`, r.anyCard().code))
	}
	credit := decimal.Min(figureAt(r.Balance("ana", "credit"), "available"), r.cents(3000)).Mul(decimal.NewFromInt(r.Int64N(2)))
	sold := r.Cashier.Post("/v1/orders", `{"id": %q, "customer_id": "ana", "items": [%s], "gift_cards": [%s], "redeem": [{"asset": "credit", "amount": %s}],
		"payments": [{"method": "cash", "amount": %d}]}`, id, strings.Join(items, ","), strings.Join(offered, ","), credit, []int{0, 500, 500, 500}[r.IntN(4)])
	if sold.Status != 201 {
		sold.Is(422)
		return
	}
	r.cash[id] = figureAt(sold, "receipt.tendered").Sub(figureAt(sold, "change"))
	r.orders, r.paid, r.goods = append(r.orders, id), r.paid.Add(r.cash[id]), r.goods.Add(goods)
	for i := 0; strings.Contains(sold.Body, "issued_gift_cards") && i < sold.Count("issued_gift_cards"); i++ {
		at := fmt.Sprint("issued_gift_cards.", i, ".")
		r.loaded[sold.Text(at+"expires_at")] = r.loaded[sold.Text(at+"expires_at")].Add(figureAt(sold, at+"amount"))
		if loaded, _ := sold.At(at[:len(at)-1]).(map[string]any); loaded["reload"] == nil {
			r.cards = append(r.cards, card{sold.Text(at + "id"), sold.Text(at + "code")})
		}
	}
}

func (r *schemer) giveBack(id, what string) {
	refund := r.refund(id, fmt.Sprintf(`{%s"to": %q}`, what, []string{"original", "store_credit"}[r.IntN(2)]))
	if refund.Status != 201 {
		require.Contains(r.t, []int{409, 422}, refund.Status, refund.Body)
		r.did[refund.Text("code")] = true
		return
	}
	r.paid, r.credited = r.paid.Sub(figureAt(refund, "money")), r.credited.Add(figureAt(refund, "store_credit"))
	r.cash[id] = r.cash[id].Sub(figureAt(refund, "money")).Sub(figureAt(refund, "store_credit"))
	require.False(r.t, r.cash[id].IsNegative(), "more money came back than was paid: %s", refund.Body)
	r.goods = r.goods.Sub(figureAt(refund, "amount"))
	for i := 0; strings.Contains(refund.Body, "gift_cards_taken_back") && i < refund.Count("gift_cards_taken_back"); i++ {
		r.goods, r.did["a card taken back"] = r.goods.Add(figureAt(refund, fmt.Sprint("gift_cards_taken_back.", i, ".amount"))), true
	}
	r.did["a return that had expired"] = r.did["a return that had expired"] || strings.Contains(refund.Body, `,"expired":"`)
}

func (r *schemer) step(n int) {
	switch choice := r.IntN(12); {
	case choice < 5 || r.cards == nil:
		r.buy(fmt.Sprint("o", n))
	case choice < 9:
		r.giveBack(r.orders[r.IntN(len(r.orders))],
			[]string{"", fmt.Sprintf(`"amount": %s, `, r.cents(2500)), fmt.Sprintf(`"items": [{"id": "%d", "quantity": 1}], `, 1+r.IntN(2)),
				fmt.Sprintf(`"items": [{"id": "1", "quantity": 1, "amount": %s}], `, r.cents(900))}[r.IntN(4)])
	case choice < 10:
		moved := r.Server.Post("/v1/customers/ana/gift-cards", `{"code": %q}`, r.anyCard().code).Status == 201
		r.did["a move"] = r.did["a move"] || moved
	default:
		r.Clock.Advance([]time.Duration{1, 9, 20}[r.IntN(3)] * day)
	}
}

// check holds at every moment. Lots and entries are read from the database, so that it does not rest on Scrip's reports.
func (r *schemer) check() {
	db := r.Scope.Read(r.t.Context()).DB
	var lots []struct {
		Expiry string
		Left   decimal.Decimal
	}
	require.NoError(r.t, db.Raw(`SELECT coalesce(to_char(l.expires_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"'), '') AS expiry, sum(remaining) AS left
		FROM lots l JOIN accounts a ON a.id = l.account_id WHERE a.asset <> 'points' GROUP BY 1`).Scan(&lots).Error)
	var owned decimal.Decimal
	require.NoError(r.t, db.Raw(`SELECT coalesce(-sum(amount), 0) FROM entries WHERE type = 'expire' AND account_id IS NOT NULL`).Row().Scan(&owned))
	r.loaded[""] = r.credited
	for _, lot := range lots {
		owned = owned.Add(lot.Left)
		require.True(r.t, lot.Left.LessThanOrEqual(r.loaded[lot.Expiry]), "%s lasts until %q, and only %s was to", lot.Left, lot.Expiry, r.loaded[lot.Expiry])
	}
	require.Equal(r.t, r.paid.String(), r.goods.Add(owned).String(), "money in is goods kept, value held and value expired")
	points := figureAt(r.Balance("ana", "points"), "balance")
	require.True(r.t, points.Sub(r.goods).Abs().LessThanOrEqual(decimal.New(int64(3*len(r.orders)), -2)), "%s points for %s of goods", points, r.goods)
}

func TestNoRoundOfBuyingPayingAndRefundingCardsMakesValueOrRenewsIt(t *testing.T) {
	t.Parallel()
	rules := strings.NewReplacer("lifetime_months: 12", "lifetime_months: 1", "value: 0.01, earn: {per: 1}", "places: 2, value: 1, earn: {amount: 0.01, per: 0.01}").Replace(cardShop)
	did := make([]map[string]bool, *schemes)
	t.Run("seed", func(t *testing.T) {
		for seed := range *schemes {
			t.Run(fmt.Sprint(seed), func(t *testing.T) {
				did[seed] = map[string]bool{}
				r := &schemer{
					scene: start(t, rules), Rand: rand.New(rand.NewPCG(seed, 0)), loaded: map[string]decimal.Decimal{}, cash: map[string]decimal.Decimal{}, did: did[seed],
				}
				for n := range 70 {
					r.step(n)
					r.check()
				}
				r.Clock.Advance(32 * day)
				for _, id := range r.orders {
					r.giveBack(id, "")
					r.check()
				}
				for _, c := range r.cards {
					r.cardHas(c, 0, 0)
				}
			})
		}
	})
	for _, name := range []string{"a move", "a card taken back", "gift_card_spent", "a return that had expired"} {
		assert.True(t, t.Failed() || slices.ContainsFunc(did, func(one map[string]bool) bool { return one[name] }), "no seed reached %s", name)
	}
}
