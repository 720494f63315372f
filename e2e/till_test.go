package e2e

import (
	"crypto/rand"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func TestATillSellsOnlyWhatTheCashierWasShown(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 50_000)
	till := s.desk("cashier")
	sale := []string{"_key", "first", "id", "T-1", "total", "100.000", "method", "cash", "second_method", "card", "redeem.points", "20000"}
	quoted := world.Hidden(till.Send("/console/sale/quote?id=ana", sale...).Says("Rp80.000"), "quoted")

	till.Send("/console/sale/sell?id=ana", append(sale, "total", "1.000.000", "quoted", quoted)...).Says("Check the amount due", "Rp980.000")
	till.Send("/console/sale/sell?id=ana", append(sale, "tendered", "70000", "quoted", quoted)...).Says("short by Rp10.000")
	assert.Zero(t, s.Rows("orders"))

	for _, receipt := range world.Together(3, func(int) testkit.Reply {
		return till.Send("/console/sale/sell?id=ana", append(sale, "tendered", "100000", "quoted", quoted)...)
	}) {
		receipt.Is(200).Says("Print receipt", "Rp20.000")
	}
	s.Holds("ana", "points", 30_100, 30_100)

	preview := till.Send("/console/order/preview?id=T-1", "to", "store_credit").Says("Confirm refund")
	for range 2 {
		till.Send("/console/order/refund?id=T-1", "_key", "once", "amount", world.Hidden(preview, "amount"), "to", "store_credit").Is(200)
	}
	s.Holds("ana", "credit", 80_000, 80_000)
	s.Holds("ana", "points", 50_000, 50_000)
	till.Get("/console/orders?customer=ana").Says("T-1", "Refunded")
	s.desk("manager").Get("/console/overview?interval=month").Is(200).Says("Rp130.000")
}

// cornerShop has a rule of each kind for an order's lines.
const cornerShop = `
currency: USD
time_zone: UTC
assets:
  points:
    names: {en: points, id: poin}
    singular: {en: point}
    value: 0.01
    earn:
      amount: 1
      per: 1
      exclude_paid_with: [points]
      items:
        - {category: tobacco, multiplier: 0}
        - {category: coffee, multiplier: 2}
        - {variant: beans, bonus: 50}
    redeem: {max_share: 0.5, exclude_categories: [tobacco, alcohol]}
  credit: {kind: store_credit}
carts: {priced_in: points}
`

// tillRow is one line of the till's form, from alternating names and values.
func tillRow(row int, fields ...string) []string {
	fields = slices.Clone(fields)
	for i := 0; i < len(fields); i += 2 {
		fields[i] = fmt.Sprintf("items[%d].%s", row, fields[i])
	}
	return fields
}

var hiddenField = regexp.MustCompile(`type="hidden" name="([^"]*)" value="([^"]*)"`)

// ringUp quotes a cash sale, and gives the summary with the form that would complete it.
func ringUp(till world.Desk, query, id string, fields ...[]string) (summary testkit.Reply, form []string) {
	form = append([]string{"_key", rand.Text(), "id", id, "method", "cash", "second_method", "card", "suggested.points", "none"}, slices.Concat(fields...)...)
	summary = till.Send("/console/sale/quote?"+query, form...).Is(200)
	for _, field := range hiddenField.FindAllStringSubmatch(summary.Body, -1) {
		form = append(form, field[1], html.UnescapeString(field[2]))
	}
	for _, filled := range regexp.MustCompile(`value="([^"]*)" data-fills="([^"]*)"`).FindAllStringSubmatch(summary.Body, -1) {
		form = append(form, filled[2], filled[1])
	}
	return summary, slices.Clip(form)
}

// formTo is the hidden fields of a page's form for an action, as a browser would send them.
func formTo(t *testing.T, page testkit.Reply, action string) (fields []string) {
	t.Helper()
	_, form, found := strings.Cut(page.Body, `action="/console/`+action+`?`)
	require.True(t, found, "no form for %s", action)
	form, _, _ = strings.Cut(form, "</form>")
	for _, field := range hiddenField.FindAllStringSubmatch(form, -1) {
		fields = append(fields, field[1], html.UnescapeString(field[2]))
	}
	return fields
}

// reads requires that a page shows each text, whatever elements it runs across.
func reads(t *testing.T, page testkit.Reply, texts ...string) {
	t.Helper()
	shown := strings.Join(strings.Fields(html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(page.Body, " "))), " ")
	for _, text := range texts {
		assert.Contains(t, shown, text)
	}
}

// refusedFields names the controls that a page marks as wrong.
func refusedFields(page testkit.Reply) (names []string) {
	for _, field := range regexp.MustCompile(`aria-invalid="true"[^>]* name="([^"]*)"`).FindAllStringSubmatch(page.Body, -1) {
		names = append(names, field[1])
	}
	return names
}

func TestATillSellsByLineOnlyWhatTheCashierWasShown(t *testing.T) {
	s := start(t, cornerShop)
	s.Grant("ana", "points", 1000)
	s.price("mug", "both", 500)
	till := s.desk("cashier")
	till.Get("/console/sale?id=ana").Says("Tax on top", "Pay with points")
	summary, form := ringUp(till, "id=ana", "T-1", []string{"tax", "4", "redeem.credit", ""},
		tillRow(0, "variant_id", "latte", "name", "<b>Latte</b>", "categories", " hot, Coffee,", "quantity", "3", "unit_price", "4", "discount", "2"),
		tillRow(1, "variant_id", "", "quantity", ""),
		tillRow(2, "variant_id", "beans", "unit_price", "10"),
		tillRow(3, "variant_id", "mug", "unit_price", "20", "pay_with", "points"))
	lines := "3 × <b>Latte</b> $4.00 each · $2.00 off $10.00 1 × beans $10.00 1 × mug For 500 points $20.00 Tax $4.00 Total $44.00 500 points −$22.00 Amount due $22.00"
	reads(t, summary, lines, "Earns 80 points Coffee +20 points Item beans +60 points")

	for _, change := range [][]string{
		tillRow(0, "quantity", "4"), tillRow(0, "categories", "tea"), tillRow(2, "variant_id", "rice"), tillRow(3, "pay_with", ""),
		tillRow(1, "variant_id", "bag", "unit_price", "0"), {"tax", "5"}, {"redeem.points", "100"},
	} {
		till.Send("/console/sale/sell?id=ana", append(form, change...)...).Says("Check the amount due", `value="&lt;b&gt;Latte&lt;/b&gt;"`)
	}
	s.price("mug", "both", 600)
	till.Send("/console/sale/sell?id=ana", form...).Says("Check the amount due", "600 points", " checked")
	s.price("mug", "both", 500)
	assert.Zero(t, s.Rows("orders"))

	for _, receipt := range append(world.Together(3, func(int) testkit.Reply { return till.Send("/console/sale/sell?id=ana", form...) }),
		till.Send("/console/sale/sell?id=ana", form...)) {
		reads(t, receipt.Is(200), lines, "Cash $22.00", "Earned 80 points Coffee +20 points Item beans +60 points")
	}
	s.Holds("ana", "points", 580, 580)
}

func TestAMistakeInALineIsShownOnItsRow(t *testing.T) {
	s := start(t, cornerShop)
	s.Grant("ana", "points", 1)
	s.price("pin", "points", 5)
	till := s.desk("cashier")
	sell := func(fields ...[]string) testkit.Reply {
		_, form := ringUp(till, "id=ana", "T-1", fields...)
		return till.Send("/console/sale/sell?id=ana", form...)
	}
	rows := [][]string{
		tillRow(0, "variant_id", " "), tillRow(1, "variant_id", "tea", "unit_price", "2"),
		tillRow(3, "variant_id", "cake", "quantity", "1.5", "unit_price", "2"), tillRow(4, "unit_price", "2"),
	}
	summary, _ := ringUp(till, "id=ana", "T-1", rows...)
	summary.Says("Line 4: quantity must be from 1", "Line 5: variant ID is required.")
	assert.Equal(t, []string{"items[3].quantity", "items[4].variant_id"}, refusedFields(sell(rows...).Is(422).Says(`value="1.5"`, "Add a line")))
	assert.Equal(t, []string{"items[0].variant_id"}, refusedFields(sell(rows[0]).Is(422)))
	sell(rows[1], tillRow(999_999_999, "variant_id", "far", "unit_price", "1")).Is(422).Says("at most 500 lines")
	sell(tillRow(0, "variant_id", "pin", "unit_price", "1")).Says("Tick its line")
	assert.Zero(t, s.Rows("orders"))
}

func TestNineCoffeesBuyTheTenthAtTheTill(t *testing.T) {
	s := start(t, "cafe")
	s.Server.Put("/v1/customers/ana", `{}`).Is(200)
	s.price("latte", "both", 9)
	till := s.desk("cashier")
	latte := tillRow(0, "variant_id", "latte", "categories", "coffee", "unit_price", "4.50")
	free := tillRow(0, "pay_with", "stamps")

	_, form := ringUp(till, "id=ana", "T-1", latte, tillRow(0, "quantity", "8"))
	reads(t, till.Send("/console/sale/sell?id=ana", form...), "Earned 8 stamps")
	summary, form := ringUp(till, "id=ana", "T-2", latte, free)
	summary.Says("Not enough stamps")
	refused := till.Send("/console/sale/sell?id=ana", form...).Says("Not enough stamps")
	_, form = ringUp(till, "id=ana", "T-2", latte, formTo(t, refused, "sale/sell")[:4])
	reads(t, till.Send("/console/sale/sell?id=ana", form...), "Earned 1 stamp Coffee +1 stamp Balance after 9 stamps")

	summary, form = ringUp(till, "id=ana", "T-3", latte, free)
	reads(t, summary, "9 stamps −$4.50 Amount due $0.00")
	for range 2 {
		reads(t, till.Send("/console/sale/sell?id=ana", form...).Is(200), "Amount due $0.00", "Earned Nothing")
	}
	s.Holds("ana", "stamps", 0, 0)
}

func TestAGuestsSaleIsClaimedAtTheTill(t *testing.T) {
	s := start(t, cornerShop)
	s.Server.Put("/v1/customers/ana", `{"name": "<i>Ana</i>", "phone": "+1 202 555 0143"}`).Is(200)
	s.Server.Put("/v1/customers/bob", `{}`).Is(200)
	till := s.desk("cashier")
	till.Get("/console/till").Says("/console/sale?guest=true")
	assert.NotRegexp(t, "redeem|pay_with", till.Get("/console/sale?guest=true").Is(200).Says("Sale to a guest").Body)
	_, form := ringUp(till, "guest=true", "G-1", []string{"total", "30"})
	receipt := till.Send("/console/sale/sell?guest=true", form...).Is(200).Says("Claim for a member", "Guest")
	assert.NotRegexp(t, `Balance after|store_credit|/console/customer\?`, receipt.Body)
	assert.NotContains(t, till.Get("/console/orders").Says("G-1", "Guest").Body, "/console/customer?")

	till.Get("/console/order?id=G-1&q=nobody").Says("No member matches")
	till.Send("/console/order/claim?id=G-1", "row", "nobody").Is(404)
	claim := formTo(t, till.Get("/console/order?id=G-1&q=2025550143").Says("&lt;i&gt;Ana"), "order/claim")
	for range 2 {
		reads(t, till.Send("/console/order/claim?id=G-1", claim...).Is(200), "now belongs to <i>Ana</i>, who earned 30 points.", "Earned 30 points")
	}
	till.Send("/console/order/claim?id=G-1", "row", "bob").Says("already belongs to a customer")
	s.Holds("ana", "points", 30, 30)
}

func TestAnOrderSentLateShowsWhenItWasSold(t *testing.T) {
	s := start(t, cornerShop)
	sold := s.Clock.Now().Add(-3 * day).UTC()
	s.Cashier.Post("/v1/orders", `{"id": "G-1", "guest": true, "total": 0, "occurred_at": %q}`, sold.Format(time.RFC3339)).Is(201)
	till := s.desk("cashier")
	for _, page := range []string{"/console/orders", "/console/order?id=G-1"} {
		assert.NotContains(t, till.Get(page).Says(sold.Format("2 Jan 2006, 15:04")).Body, s.Clock.Now().UTC().Format(" 2 Jan 2006"))
	}
}

func TestATillTakesBackLines(t *testing.T) {
	s := start(t, cornerShop)
	s.Grant("ana", "points", 500)
	s.price("mug", "both", 500)
	s.Cashier.Post("/v1/orders", `{"id": "T-1", "customer_id": "ana", "surcharges": 5, "payments": [{"method": "card", "amount": 35}], "items": [
		{"id": "<u>", "variant_id": "mug", "quantity": 1, "unit_price": 20, "pay_with": "points"},
		{"variant_id": "lamp", "name": "<b>Lamp</b>", "quantity": 3, "unit_price": 10}]}`).Is(201)
	till := s.desk("cashier")
	send := func(action string, fields ...string) testkit.Reply {
		return till.Send("/console/order/"+action+"?id=T-1", append([]string{"row", "lines"}, fields...)...)
	}
	for _, action := range []string{"preview", "refund"} {
		send(action).Is(422).Says("say what comes back")
		send(action, "items[0].quantity", "0", "items[1].quantity", "", "items[7].quantity", "1", "surcharges", "0").Is(422)
	}
	for _, wrong := range []string{"4", "-1", "1.5", "some"} {
		assert.Equal(t, []string{"items[1].quantity"}, refusedFields(send("preview", "items[1].quantity", wrong)), wrong)
	}
	assert.Zero(t, s.Rows("refunds"))

	preview := send("preview", "items[0].quantity", "1").Is(200)
	reads(t, preview, "1 × mug $20.00 Money to pay back $0.00 Redemptions returned 500 points")
	s.Holds("ana", "points", 35, 35)
	send("refund", formTo(t, preview, "order/refund")...).Says("no money to pay back", "T-1/R1")
	assert.NotContains(t, till.Get("/console/order?id=T-1").Is(200).Body, "items[0].quantity")

	s.spend("ana", "points", 535).Is(201)
	confirm := formTo(t, send("preview", "items[1].quantity", "2", "surcharges", "5"), "order/refund")
	for range 2 {
		reads(t, send("refund", confirm...).Is(200), "Pay back $25.00 to the customer's card.", "T-1/R2",
			"2 × <b>Lamp</b> $20.00 Surcharges $5.00 Money to pay back $25.00 Card $25.00", "Already spent, so now owed 25 points")
	}
	assert.Equal(t, 2, s.Rows("refunds"))
	reads(t, till.Get("/console/order?id=T-1"), "2 returned", "Line 2 · 1 left", "Return receipt")
	reads(t, till.Send("/console/order/preview?id=T-1", "amount", "4"), "Refund $4.00?")
}

func TestASlowReturnIsTriedAgainWithItsLines(t *testing.T) {
	s := start(t, cornerShop, impatient)
	s.Cashier.Post("/v1/orders", `{"id": "T-1", "customer_id": "ana", "payments": [{"method": "cash", "amount": 30}],
		"items": [{"variant_id": "lamp", "quantity": 3, "unit_price": 10}]}`)
	s.Settle()
	till := s.desk("cashier")
	_, resume := s.Faults.Pause("PostRefund")
	defer resume()
	confirm := formTo(t, till.Send("/console/order/preview?id=T-1", "row", "lines", "items[0].quantity", "1"), "order/refund")
	slow := till.Send("/console/order/refund?id=T-1", confirm...).Is(503).Says("Try that refund again")
	resume()
	s.Settle()
	till.Send("/console/order/refund?id=T-1", formTo(t, slow, "order/refund")...).Is(200).Says("Pay back $10.00 in cash.")
	s.Holds("ana", "points", 20, 20)
}

func TestARefundsCardShowsTheBadgeThatItCost(t *testing.T) {
	s := start(t, cornerShop+"milestones: [{badge: first_order, measure: orders, reaches: 1, bonus: {asset: points, amount: 7}}]\n")
	s.sell("T-1", "ana", 10, 0).Is(201)
	s.refund("T-1", `{}`).Is(201)
	reads(t, s.desk("cashier").Get("/console/order?id=T-1"), "Badge lost First order Bonus taken back 7 points")
}

// sellMany sells one of each of many variants for a dollar, on lines whose IDs are too long to send back in a form.
func (s scene) sellMany(id string, lines int) {
	s.t.Helper()
	items := make([]string, lines)
	for i := range items {
		items[i] = fmt.Sprintf(`{"id": "%s%04d", "variant_id": "v%[2]d", "quantity": 1, "unit_price": 1}`, strings.Repeat("é", 100), i)
	}
	s.Cashier.Post("/v1/orders", `{"id": %q, "customer_id": "ana", "payments": [{"method": "cash", "amount": %d}], "items": [%s]}`,
		id, lines, strings.Join(items, ",")).Is(201)
}

func TestATillTakesBackTheLongestOrderByLine(t *testing.T) {
	s := start(t, cornerShop)
	s.sellMany("T-1", 2000)
	till := s.desk("cashier")
	till.Get("/console/order?id=T-1").Is(200).Says("items[1999].quantity")
	form := []string{"row", "lines"}
	for row := 1; row < 2000; row++ {
		form = append(form, tillRow(row, "quantity", "1")...)
	}
	preview := till.Send("/console/order/preview?id=T-1", form...).Is(200)
	till.Send("/console/order/refund?id=T-1", formTo(t, preview, "order/refund")...).Is(200).Says("Pay back $1,999.00 in cash.")
	s.Holds("ana", "points", 1, 1)
}
