//go:build browser

package browser

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

// member enrols a customer whose name is markup, with 50,000 points.
func member(t *testing.T) *world.World {
	t.Helper()
	w := world.New(t, "retail")
	w.Server.Put("/v1/customers/ana", `{"name": %q, "phone": "+62 812 3456 7890"}`, "Ana "+markup).Is(200)
	w.Grant("ana", "points", 50000)
	return w
}

func TestATillSellsForSplitPaymentAndTakesAReturnToStoreCredit(t *testing.T) {
	w := member(t)
	w.Grant("ana", "credit", 20000)
	till := signIn(t, w, "cashier")
	till.check("till")
	till.fill("Phone or member code", "0812-3456-7890")
	till.press("Find member")
	till.sees("Sale to Ana " + markup)

	till.fill("Total", "100.000")
	till.sees("Amount due Rp70.000", "Could use Rp20.000 store credit")
	till.fill("Store credit to use", "20000")
	till.sees("Amount due Rp50.000")
	till.fill("Handed over", "50000")
	till.press("Split with a second method")
	till.fill("Second amount", "15000")
	till.sees("Change due Rp15.000")
	till.check("sale")
	till.do(chromedp.DoubleClick(chromedp.CSS("button.big")))

	till.sees("Print receipt", "Change due Rp15.000", "Earned 100 points")
	till.check("receipt")
	assert.Equal(t, 1, w.Rows("orders"), "a double click sells once")
	w.Holds("ana", "points", 20100, 20100)
	w.Holds("ana", "credit", 0, 0)

	till.fill("Amount to refund", "50.000")
	till.choose("Refund to", "Store credit")
	till.press("Preview refund")
	till.sees("Issued as store credit Rp25.000", "Earnings taken back 50 points")
	till.check("return")
	w.Holds("ana", "credit", 0, 0)
	till.press("Confirm refund")
	till.sees("Refund of Rp50.000")
	w.Holds("ana", "credit", 35000, 35000)
	w.Holds("ana", "points", 35050, 35050)
}

func TestATillWaitsForAManagerOverTheLimit(t *testing.T) {
	w := member(t)
	till := signIn(t, w, "cashier")
	till.visit(w.URL + "/console/sale?id=ana")
	till.fill("Total", "100000")
	till.sees("Amount due Rp70.000")
	till.fill("Points to use", "45000")
	till.sees("Amount due Rp55.000", "it waits for a manager")
	till.press("Complete sale")
	till.sees("Waiting for a manager.")
	till.check("waiting")
	w.Holds("ana", "points", 50000, 5000)

	w.Manager.Post("/v1/approvals/"+w.Manager.Get("/v1/approvals").Text("data.0.id")+"/decision", `{"decision": "approve"}`).Is(200)
	till.sees("Print receipt")
	w.Holds("ana", "points", 5100, 5100)
}

func TestAManagerAdjustsABalanceAndDecidesACashiersRequest(t *testing.T) {
	w := member(t)
	w.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 70, "reason": %q}`, markup).Is(202)
	desk := signIn(t, w, "manager")
	desk.press("Customers")
	desk.press("Ana " + markup)
	desk.choose("Adjustment", "Deduct")
	desk.fill("Amount", "60000")
	desk.fill("Reason", "Wrong till "+markup)
	desk.press("Adjust balance")
	desk.sees("Not enough points")
	desk.check("customer-refused")
	desk.fill("Amount", "1.500")
	desk.press("Adjust balance")
	desk.sees("−1.500", "Wrong till "+markup)
	desk.check("customer")
	w.Holds("ana", "points", 48500, 48500)

	desk.visit(w.URL + "/console/approvals")
	desk.sees("Add 70 points", markup)
	desk.check("approvals")
	desk.fill("Note", markup)
	desk.press("Approve")
	desk.sees("Approved.")
	w.Holds("ana", "points", 48570, 48570)
}

func TestAManagerEditsPricesTogether(t *testing.T) {
	w := world.New(t, "shop")
	w.Manager.Put("/v1/variant-prices/mug", `{"payment_type": "both", "point_price": 500}`).Is(200)
	desk := signIn(t, w, "manager")
	desk.press("Coin pricing")
	desk.fill("Price of mug", "650")
	desk.fill("ID of new variant 1", markup)
	desk.choose("Payment for new variant 1", "Coins only")
	desk.fill("Price of new variant 1", "1,200")
	desk.check("prices")
	desk.press("Review changes")
	desk.sees("Change 2 prices?", "1,200 coins only")
	desk.check("prices-confirm")
	w.Manager.Get("/v1/variant-prices").Has(`{"data": [{"point_price": "500"}]}`)
	desk.press("Save prices")
	desk.sees("Saved 2 prices.")
	w.Manager.Get("/v1/variant-prices/mug").Has(`{"point_price": "650"}`)
	assert.Equal(t, 1, w.Rows("variant_prices WHERE variant_id = ? AND payment_type = 'points' AND point_price = 1200", markup))
}

func TestEveryPageInTheNavigationFitsAndIsLabelled(t *testing.T) {
	w := member(t)
	w.Cashier.Post("/v1/orders", `{"id": %q, "customer_id": "ana", "total": 9000, "branch_id": %[1]q, "payments": [{"method": "cash", "amount": 9000}]}`, markup).Is(201)
	w.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 70, "reason": %q}`, markup).Is(202)
	w.Owner.Post("/v1/keys", `{"name": %q, "role": "server"}`, markup).Is(201)
	w.Owner.Post("/v1/staff", `{"name": %q, "email": "x@example.com", "role": "cashier"}`, markup).Is(201)
	desk := signIn(t, w, "owner")
	links := func(selector string) []string {
		return strings.Fields(desk.ask(`[...document.querySelectorAll("` + selector + `")].map((a) => a.href).join(" ")`))
	}
	check := func(url string) {
		desk.visit(url)
		assert.NotContains(t, desk.ask("document.body.innerText"), "cannot be shown", url)
		desk.check(strings.NewReplacer(w.URL+"/console/", "page-", "?", "-", "=", "-").Replace(url))
	}
	sections := links("#sections a")
	assert.Greater(t, len(sections), 10)
	for _, section := range sections {
		check(section)
		for _, view := range links(".tabs a[href*='view=']:not([aria-current])") {
			check(view)
		}
	}
	desk.press("Sign out")
	desk.sees("Lost your password?")
	desk.check("sign-in")
}
