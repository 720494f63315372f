package e2e

import (
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/records/verify"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// grocer has points worth a cent, coins that pay for mugs, and rules by item.
const grocer = `
currency: USD
time_zone: Asia/Jakarta
assets:
  points:
    value: 0.01
    earn:
      amount: 1
      per: 1
      items:
        - {category: tobacco, multiplier: 0}
        - {category: coffee, multiplier: 2}
        - {variant: beans, bonus: 50}
    redeem: {exclude_categories: [tobacco]}
  coins: {}
  credit: {kind: store_credit}
carts: {priced_in: coins}`

// line is one of an order's items. More is any other fields.
func line(variant string, quantity int, price string, more ...string) string {
	return fmt.Sprintf(`{"variant_id": %q, "quantity": %d, "unit_price": %q%s}`, variant, quantity, price, strings.Join(append([]string{""}, more...), ", "))
}

// sale is an order of Ana's with some lines, and enough cash.
func sale(id, more string, lines ...string) string {
	if more != "" {
		more += ", "
	}
	if !strings.Contains(more, `"guest"`) && !strings.Contains(more, `"customer_id"`) {
		more += `"customer_id": "ana", `
	}
	if !strings.Contains(more, `"pay`) {
		more += `"payments": [{"method": "cash", "amount": 1000000}], `
	}
	return fmt.Sprintf(`{"id": %q, %s"items": [%s]}`, id, more, strings.Join(lines, ", "))
}

func (s scene) sellLines(id, more string, lines ...string) testkit.Reply {
	return s.Cashier.Post("/v1/orders", sale(id, more, lines...))
}

// takeBack returns some units of a line, and requires the preview to have said the same.
func (s scene) takeBack(order, line string, quantity int) testkit.Reply {
	s.t.Helper()
	return s.previewed(order, fmt.Sprintf(`{"items": [{"id": %q, "quantity": %d}]}`, line, quantity))
}

func (s scene) previewed(order, body string) testkit.Reply {
	s.t.Helper()
	preview, done := s.Cashier.Post("/v1/orders/"+order+"/refunds/preview", body), s.refund(order, body)
	unique := regexp.MustCompile(`"(id|created_at|request_id)":"[^"]{20,}"`)
	require.JSONEq(s.t, unique.ReplaceAllString(done.Body, `"$1":""`), unique.ReplaceAllString(preview.Body, `"$1":""`))
	return done
}

const withCoins, coffee, tobacco = `"pay_with": "coins"`, `"categories": ["Coffee"]`, `"categories": ["gifts", "tobacco"]`

func TestAnOrdersTotalIsThatOfItsLines(t *testing.T) {
	s := start(t, grocer)
	lines := []string{line("pen", 3, "2.50", `"discount": 0.5`, `"tax": 0.7`, `"name": "<b>Pen</b>"`), line("pen", 1, "2.50", `"id": "x"`), line("bag", 1, "0")}
	const shown = `[{"id": "1", "name": "<b>Pen</b>", "total": "7.7"}, {"id": "x", "total": "2.5"}, {"id": "3", "total": "0"}]`
	const want = `{"total": "12.2", "tax": "0.7", "metadata": {"till": "4"}, "items": %[1]s, "receipt": {"items": %[1]s}}`
	s.sellLines("a", `"surcharges": 2, "metadata": {"till": "4"}`, lines...).Is(201).Has(want, shown)
	s.Server.Get("/v1/orders/a").Has(want, shown)
	s.sellLines("a", `"surcharges": 2, "metadata": {"till": "5"}`, lines...).Refused(409, "idempotency_conflict")
	s.sellLines("b", `"total": 10.2, "tax": 0.7`, lines...).Is(201)
	s.sellLines("c", `"tax": 1`, line("a", 1, "1"), line("b", 1, "1"), line("c", 1, "1")).
		Has(`{"total": "4", "items": [{"tax": "0.34"}, {"tax": "0.33"}, {"tax": "0.33"}]}`)
	s.sellLines("most", ``, slices.Repeat([]string{line("pen", 1, "1")}, 2000)...).Is(201).Has(`{"total": "2000"}`)
	s.takeBack("most", "2000", 1).Is(201).Has(`{"money": "1", "reversed": {"points": "1"}}`)

	pen := line("pen", 1, "1")
	for field, body := range map[string]string{
		"total":               sale("bad", `"total": 10`, lines...),
		"tax":                 sale("bad", `"tax": 1`, lines...),
		"items":               sale("bad", ``, slices.Repeat([]string{pen}, 2001)...),
		"items[1].id":         sale("bad", ``, line("pen", 1, "1", `"id": "2"`), pen),
		"items[0].quantity":   sale("bad", ``, line("pen", 0, "1")),
		"items[0].unit_price": sale("bad", ``, line("pen", 1, "0.001")),
		"items[0].discount":   sale("bad", ``, line("pen", 2, "1", `"discount": 2.01`)),
		"items[0].pay_with":   sale("bad", ``, line("pen", 1, "1", `"pay_with": "points"`)),
		"items[0].categories": sale("bad", ``, line("pen", 1, "1", `"categories": [""]`)),
		"metadata.note":       sale("bad", `"metadata": {"note": "`+strings.Repeat("x", 501)+`"}`, pen),
		"customer_id":         sale("bad", `"guest": false`, pen),
	} {
		s.Cashier.Post("/v1/orders", body).Refused(422, "invalid_request").Has(`{"errors": [{"field": %q}]}`, field)
	}
	s.sellLines("bad", ``).Is(422).Says("total", "is required")
	s.sellLines("bad", ``, line("pen", 1000000, "999999999999")).Is(422).Says("out of range")
}

func TestALineIsPaidForAtItsCoinPrice(t *testing.T) {
	s := start(t, grocer)
	const odd = `a"b\c,{NULL}`
	s.price("mug", "both", 500)
	s.price(url.PathEscape(odd), "points", 10)
	s.Grant("ana", "coins", 600)
	s.sellLines("o", ``, line("pen", 1, "1", withCoins)).Refused(422, "no_coin_price")
	s.sellLines("o", ``, line(odd, 1, "1")).Refused(422, "coins_only")
	s.sellLines("o", ``, line("mug", 2, "20", withCoins)).Refused(422, "insufficient_balance")
	s.Cashier.Post("/v1/quotes", sale("o", ``, line("mug", 2, "20", withCoins), line("mug", 1, "20"))).
		Has(`{"total": "60", "due": "20", "warnings": [{"code": "insufficient_balance"}]}`)
	s.sellLines("o", ``, line("mug", 1, "20", withCoins), line("mug", 1, "20"), line(odd, 2, "0", withCoins)).Is(201).
		Has(`{"items": [{"coins": "500"}, {}, {"coins": "20"}], "receipt": {"amount_due": "20", "redeemed": {"coins": "520"}}}`)
	s.Holds("ana", "coins", 80, 80)
}

func TestOneAssetPaysForALineAndForAnAmountWithinItsShare(t *testing.T) {
	s := start(t, `{currency: USD, assets: {miles: {value: 0.1, redeem: {max_share: 0.25}}}, carts: {priced_in: miles}}`)
	s.price("mug", "both", 500)
	s.Grant("ana", "miles", 1000)
	lines := []string{line("mug", 1, "20", `"pay_with": "miles"`), line("lamp", 1, "20")}
	s.sellLines("o", `"redeem": [{"asset": "miles", "amount": 101}]`, lines...).Refused(422, "over_limit")
	s.sellLines("o", `"redeem": [{"asset": "miles", "amount": 100}]`, lines...).Has(`{"receipt": {"amount_due": "10", "redeemed": {"miles": "600"}}}`)
	s.takeBack("o", "2", 1).Has(`{"money": "10", "returned": {"miles": "100"}}`)
	s.takeBack("o", "1", 1).Has(`{"money": "0", "returned": {"miles": "500"}}`)
}

func TestASettlementTakesTheFinalTaxAndSurcharges(t *testing.T) {
	s := start(t, "retail")
	s.Cashier.Post("/v1/orders", `{"id": "o", "customer_id": "ana", "total": 111000, "tax": 11000, "pay_later": true}`).Is(201)
	s.Cashier.Post("/v1/orders/o/payments", `{"tax": 111001, "paid_elsewhere": true}`).Refused(422, "invalid_request")
	const want = `{"total": "222000", "tax": "22000", "surcharges": "1000", "earnings": [{"amount": "200"}]}`
	s.Cashier.Post("/v1/orders/o/payments", `{"total": 222000, "tax": 22000, "surcharges": 1000, "paid_elsewhere": true}`).Has(want)
	s.Server.Get("/v1/orders/o").Has(want)
}

func TestASettlementTakesTheFinalLinesButNotOtherCoins(t *testing.T) {
	s := start(t, grocer)
	s.price("mug", "both", 500)
	s.Grant("ana", "coins", 500)
	s.Grant("ana", "points", 1000)
	mug := line("mug", 1, "20", withCoins)
	s.sellLines("o", `"pay_later": true, "redeem": [{"asset": "points", "amount": 1000}]`, mug, line("lamp", 1, "30")).Has(`{"status": "unpaid"}`)
	settle := func(more string, lines ...string) testkit.Reply {
		return s.Cashier.Post("/v1/orders/o/payments", `{%s "paid_elsewhere": true, "items": [%s]}`, more, strings.Join(lines, ","))
	}
	settle(`"total": 60,`).Is(422).Says("must be 50")
	settle(``, line("lamp", 1, "30")).Is(422).Says("coins are spent")
	settle(``, mug, line("cigar", 1, "30", tobacco)).Refused(422, "goods_excluded")
	s.price("mug", "both", 900)
	settle(`"tax": 8,`, line("lamp", 2, "30"), mug).Is(200).Has(`{"total": "88", "receipt": {"amount_due": "56", "earned": {"points": "80"}}}`)
	s.takeBack("o", "2", 1).Has(`{"amount": "22", "money": "0", "returned": {"coins": "500", "points": "0"}}`)
}

func TestASettlementKeepsTheRulesOfItsRedemptionsAndWhereTheTaxFell(t *testing.T) {
	s := start(t, strings.Replace(grocer, "exclude_categories: [tobacco]", "", 1))
	s.price("mug", "both", 500)
	s.Grant("ana", "coins", 1000)
	s.Grant("ana", "points", 6000)
	for id, when := range map[string]string{"now": ``, "late": s.occurred(day) + `, `} {
		s.sellLines(id, when+`"pay_later": true, "redeem": [{"asset": "points", "amount": 3000}]`,
			line("gum", 1, "1"), line("cigar", 1, "90", tobacco, `"tax": 8`), line("mug", 1, "20", withCoins)).Is(201)
	}
	s.setProgram(strings.Replace(grocer, "priced_in: coins", "priced_in: points", 1)).Is(200)
	for _, id := range []string{"now", "late"} {
		s.Cashier.Post("/v1/orders/"+id+"/payments", `{"tax": -1, "paid_elsewhere": true}`).Refused(422, "invalid_request")
		s.Cashier.Post("/v1/orders/"+id+"/payments", `{"tax": 9, "paid_elsewhere": true}`).Is(200).Has(`{"receipt": {"amount_due": "70"},
			"items": [{"redeemed": {"points": "30"}}, {"tax": "9"}, {"tax": "0", "redeemed": {"coins": "500"}}]}`)
	}
}

func TestACartsOrderHasItsLines(t *testing.T) {
	s := start(t, grocer)
	s.price("mug", "both", 500)
	s.Grant("ana", "coins", 2000)
	put := func(id, more string, lines ...string) testkit.Reply {
		return s.Server.Put("/v1/carts/"+id, `{"customer_id": "ana", "currency": "USD", %s "items": [%s]}`, more, strings.Join(lines, ",")).Is(200)
	}
	complete := func(id, card string) testkit.Reply {
		return s.Server.Post("/v1/carts/"+id+"/complete", `{"order_id": %q, "metadata": {"k": "v"}, "payments": [{"method": "card", "amount": %q}]}`, id, card)
	}

	free, bought := line("mug", 1, "20", withCoins, `"tax": 2`, `"id": "free"`), line("mug", 1, "25", coffee, `"discount": 5`, `"tax": 4`)
	put("marked", `"discount": 10, "shipping": 3,`, free, bought).Has(`{"subtotal": "40", "tax": "6", "total": "39"}`)
	complete("marked", "39").Refused(422, "line_not_redeemed")
	s.redeem("marked").Has(`{"due": "22", "redemptions": [{"amount": "500"}]}`)
	put("marked", `"discount": 10, "shipping": 3,`, bought, free).Has(`{"due": "22", "items": [{}, {"id": "free"}]}`)
	complete("marked", "22").Has(`{"metadata": {"k": "v"}, "earnings": [{"amount": "48"}],
		"items": [{"id": "1", "discount": "10", "total": "19"}, {"id": "free", "total": "17", "redeemed": {"coins": "500"}}]}`)
	s.takeBack("marked", "free", 1).Has(`{"money": "0", "returned": {"coins": "500"}}`)

	// The coins cover 6.66, where the mug's own part of the discount would leave it 6.67.
	put("rounded", `"discount": 10,`, line("mug", 1, "10"), line("pen", 1, "10"), line("pad", 1, "10"))
	s.Server.Post("/v1/carts/rounded/redemption", `{"asset": "coins", "variant_ids": ["mug"]}`).Has(`{"due": "13.34"}`)
	s.price("mug", "both", 700)
	complete("rounded", "13.34").Is(201)
	s.takeBack("rounded", "1", 1).Has(`{"amount": "6.66", "money": "0", "returned": {"coins": "500"}}`)

	put("whole", `"shipping": 5,`, line("mug", 2, "10"))
	s.redeem("whole").Has(`{"due": "0"}`)
	complete("whole", "0").Is(201)
	s.takeBack("whole", "1", 2).Has(`{"money": "0", "returned": {"coins": "1400"}, "surcharges": "5", "order": {"status": "refunded"}}`)
}

func TestTheAuditNoticesLinesAndReturnsThatDisagree(t *testing.T) {
	s := start(t, grocer+"\nmilestones: [{badge: First, reaches: 1, bonus: {asset: coins, amount: 5}}]")
	s.Grant("ana", "points", 100)
	s.Grant("bob", "points", 1)
	s.sellLines("o", `"redeem": [{"asset": "points", "amount": 100}]`, line("pen", 3, "10")).Is(201)
	s.takeBack("o", "1", 1).Is(201)
	set := func(table, column, path, value string) string {
		return fmt.Sprintf(`UPDATE %[1]s SET %[2]s = jsonb_set(%[2]s, '{%[3]s}', '%[4]s')`, table, column, path, value)
	}
	for _, c := range []struct{ invariant, harm, repair string }{
		{"lines add up to its total", set("orders", "items", "0,total", `"29"`), set("orders", "items", "0,total", `"30"`)},
		{"sum of its lines' shares", set("orders", "shares", "earned,points,1", `"1"`), set("orders", "shares", "earned,points,1", `"0"`)},
		{"its methods to its money", set("refunds", "money_by_method", "card", `"1"`), set("refunds", "money_by_method", "card", `"0"`)},
		{"no line has come back", set("orders", "returns", "0,lines,0", `"2"`), set("orders", "returns", "0,lines,0", `"1"`)},
		{"returned what its refunds say", set("refunds", "returned", "points", `"34"`), set("refunds", "returned", "points", `"33"`)},
		{"a guest has none", `UPDATE orders SET customer_id = NULL`, `UPDATE orders SET customer_id = 'ana'`},
		{"bonus has its badge", `UPDATE badges SET customer_id = 'bob'`, `UPDATE badges SET customer_id = 'ana'`},
	} {
		s.SQL(c.harm)
		report, err := verify.Run(t.Context(), s.App.Directory.Store)
		require.NoError(t, err)
		require.Len(t, report.Broken(), 1, c.invariant)
		assert.Contains(t, report.Broken()[0].Invariant, c.invariant)
		s.SQL(c.repair)
	}
}
