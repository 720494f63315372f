//go:build browser

package browser

import (
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/core/program"
)

func TestATillSellsByLineAndTakesOneBack(t *testing.T) {
	cafe, _ := program.Preset("cafe")
	w := world.New(t, cafe+"events: [{name: Big orders, days: [mon, tue], hours: 14:00-17:00, least_total: 50, earn: {stamps: {amount: 1, per: 10}}}]\n")
	w.Server.Put("/v1/customers/ana", `{"name": "Ana"}`).Is(200)
	w.Manager.Put("/v1/variant-prices/latte", `{"payment_type": "both", "point_price": 9}`).Is(200)
	w.Grant("ana", "stamps", 9)
	till := signIn(t, w, "cashier")
	till.visit(w.URL + "/console/sale?id=ana")

	till.fill("Variant ID, line 1", "mocha")
	till.fill("Quantity, line 1", "two")
	till.fill("Unit price, line 1", "5")
	till.fill("Name, line 1", markup)
	till.fill("Categories, line 1", "coffee")
	till.press("Add a line")
	till.fill("Variant ID, line 2", "mistake")
	till.press("Clear line 2")
	till.press("Complete sale")
	till.sees("Must be from 1 to")
	till.check("sale-lines-refused")

	till.fill("Quantity, line 1", "2")
	till.press("Add a line")
	till.fill("Variant ID, line 3", "latte")
	till.fill("Unit price, line 3", "4.50")
	till.fill("Categories, line 3", "coffee")
	till.sees("Amount due $14.50", "Coffee +3 stamps")
	till.reach("Pay with stamps, line 3")
	till.do(chromedp.KeyEvent(" "))
	till.sees("9 stamps −$4.50", "Amount due $10.00", "Coffee +2 stamps")
	till.check("sale-lines")
	till.press("Complete sale")
	till.sees("Print receipt", "2 × "+markup, "Earned 2 stamps")
	till.check("receipt-lines")
	w.Holds("ana", "stamps", 2, 2)

	till.fill("Return of line 1, "+markup, "1")
	till.press("Preview return")
	till.sees("Refund $5.00?", "Cash $5.00", "Earnings taken back 1 stamp")
	till.check("return-lines")
	till.press("Confirm refund")
	till.sees("Pay back $5.00 in cash.", "1 × "+markup)
	till.check("return-receipt")
	till.press("Open the order")
	till.sees("1 returned")
	till.check("returned-lines")
	w.Holds("ana", "stamps", 1, 1)
	for name, query := range map[string]string{"program-items": "", "program-limits": "?view=events"} {
		till.visit(w.URL + "/console/program" + query)
		till.check(name)
	}

	wallet, _ := openWallet(t, w, "ana")
	wallet.press("History")
	wallet.press("What you returned")
	wallet.press("What you bought")
	wallet.sees("1 × "+markup, "1 × latte 9 stamps", "Coffee +2 stamps")
	wallet.check("wallet-lines")
	wallet.press("How it works")
	wallet.sees("Coffee: earn 1 stamp for each one.", "Only on Monday or Tuesday")
	wallet.check("wallet-item-rules")
}

func TestATillSellsToAGuestWhoThenClaimsIt(t *testing.T) {
	w := member(t)
	till := signIn(t, w, "cashier")
	till.press("Sell to a guest")
	till.fill("Total", "100.000")
	till.sees("Amount due Rp100.000")
	till.check("sale-guest")
	till.press("Complete sale")
	till.sees("Print receipt")
	till.fill("Phone or member code", "0812-3456-7890")
	till.press("Find member")
	till.sees("Ana " + markup)
	till.check("claim")
	till.press("Claim for Ana " + markup)
	till.sees("who earned 100 points")
	w.Holds("ana", "points", 50100, 50100)
}
