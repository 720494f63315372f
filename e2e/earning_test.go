package e2e

import (
	"strings"
	"testing"
	"time"
)

func TestAQuoteAndAReceiptSayWhichRuleGaveHowMuch(t *testing.T) {
	s := start(t, grocer)
	body := sale("o", ``, line("latte", 1, "10.50", coffee), line("cigar", 1, "8", tobacco), line("beans", 1, "12.25"))
	const by = `[{"rule": "category", "name": "tobacco", "amount": "0"}, {"rule": "category", "name": "coffee", "amount": "21"},
		{"rule": "variant", "name": "beans", "amount": "62"}]`
	s.Cashier.Post("/v1/quotes", body).Has(`{"earnings": {"points": "83"}, "earned_by": %s}`, by)
	s.Cashier.Post("/v1/orders", body).Has(`{"receipt": {"points_earned": "83", "earned_by": %s}}`, by)
	s.takeBack("o", "2", 1).Has(`{"reversed": {"points": "0"}}`)
	s.takeBack("o", "3", 1).Has(`{"reversed": {"points": "62"}}`)
}

func TestAProgramCanEarnOnlyOnWhatPointsDidNotPay(t *testing.T) {
	s := start(t, `{currency: USD, assets: {points: {value: 1, earn: {per: 1, exclude_paid_with: [points]}, redeem: {}}}}`)
	s.Grant("ana", "points", 600)
	s.sell("total", "ana", 500, 300).Has(`{"receipt": {"points_earned": "200"}}`)
	s.sellLines("lines", `"redeem": [{"asset": "points", "amount": 300}]`, line("a", 1, "166.67"), line("b", 1, "166.67"), line("c", 1, "166.66")).
		Has(`{"receipt": {"points_earned": "200"}}`)
}

func TestPointsStayOffExcludedGoods(t *testing.T) {
	s := start(t, grocer)
	s.Grant("ana", "points", 5000)
	s.Grant("ana", "credit", 50)
	lines := []string{line("cigar", 1, "30", tobacco), line("pen", 1, "10")}
	s.Cashier.Post("/v1/quotes", sale("o", ``, lines...)).Has(`{"most_redeemable": {"points": "1000", "credit": "40"}}`)
	s.sellLines("o", `"redeem": [{"asset": "points", "amount": 1001}]`, lines...).Refused(422, "goods_excluded").Has(`{"figures": {"most": "1000", "excluded": "30"}}`)
	s.sellLines("o", `"redeem": [{"asset": "credit", "amount": 30}, {"asset": "points", "amount": 1000}]`, lines...).
		Has(`{"items": [{"redeemed": {"credit": "30"}}, {"redeemed": {"points": "1000"}}]}`)
	s.takeBack("o", "1", 1).Has(`{"money": "0", "returned": {"credit": "30", "points": "0"}}`)

	s.price("pen", "both", 5)
	s.Grant("ana", "coins", 5)
	s.Server.Put("/v1/carts/c", `{"customer_id": "ana", "currency": "USD", "items": [%s]}`, strings.Join(lines, ",")).Is(200)
	s.Server.Post("/v1/carts/c/redemption", `{"asset": "points"}`).Has(`{"due": "30"}`)
	s.Server.Post("/v1/carts/c/redemption", `{"asset": "coins", "variant_ids": ["pen"]}`).Is(200) // Which leaves the points only the cigar.
	s.Server.Post("/v1/carts/c/complete", `{"payments": [{"method": "cash", "amount": 30}]}`).Refused(422, "goods_excluded")
}

func TestNineCoffeesBuyTheTenth(t *testing.T) {
	s := start(t, "cafe")
	s.price("latte", "both", 9)
	tenth := line("latte", 1, "4.50", coffee, `"pay_with": "stamps"`)
	s.sellLines("eight", ``, line("latte", 8, "4.50", coffee), line("cake", 2, "3")).Has(`{"receipt": {"balance_after": "8"}}`)
	s.sellLines("free", ``, tenth).Refused(422, "insufficient_balance")
	s.sellLines("ninth", ``, line("espresso", 1, "2", coffee)).Is(201)
	s.sellLines("free", `"payments": []`, tenth).Has(`{"receipt": {"amount_due": "0", "points_earned": "0", "balance_after": "0"}}`)
	s.takeBack("free", "1", 1).Has(`{"money": "0", "balances": {"stamps": "9"}}`)
	s.takeBack("eight", "1", 3).Has(`{"money": "13.5", "balances": {"stamps": "6"}}`)
}

func TestAnEventCanBeForSomeHoursBranchesTiersAndTotals(t *testing.T) {
	s := start(t, grocer+`
tiers: {levels: [{name: gold, spend: 100000, multiplier: 1.5}]}
events:
  - {name: Late, days: [fri], hours: 22:00-02:00, branches: [harbour], tiers: [gold], least_total: 10, earn: {points: {amount: 2}}}`)
	s.Server.Put("/v1/customers/ana", `{"tier": "gold"}`).Is(200)
	s.Clock.Set(t, "2027-03-06T01:30:00+07:00") // The small hours of a Saturday.
	s.sellLines("in", `"branch_id": "harbour"`, line("pen", 1, "10")).Has(`{"receipt": {"points_earned": "30", "earned_by": [
		{"rule": "rate", "amount": "10"}, {"rule": "event", "name": "Late", "amount": "10"}, {"rule": "tier", "name": "gold", "amount": "10"}]}}`)
	s.sellLines("small", `"branch_id": "harbour"`, line("pen", 1, "8")).Has(`{"receipt": {"points_earned": "12"}}`)
	s.sellLines("elsewhere", `"branch_id": "north"`, line("pen", 1, "10")).Has(`{"receipt": {"points_earned": "15"}}`)
	s.sellLines("no tier", `"branch_id": "harbour", "customer_id": "bob"`, line("pen", 1, "10")).Has(`{"receipt": {"points_earned": "10"}}`)
	s.Clock.Advance(time.Hour)
	s.sellLines("over", `"branch_id": "harbour"`, line("pen", 1, "10")).Has(`{"receipt": {"points_earned": "15"}}`)
}
