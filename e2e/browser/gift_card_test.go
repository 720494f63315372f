//go:build browser

package browser

import (
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

const generous = `
currency: USD
assets:
  points: {value: 0.01, earn: {per: 1}}
  credit: {kind: store_credit, names: {en: store credit, id: kredit toko}}
gift_cards: {most: 500, lifetime_months: 12}
referrals: {referrer: {asset: credit, amount: 10}, friend: {asset: credit, amount: 5}, least_order: 20, most_per_year: 10}
welcome: {asset: points, amount: 100}
`

func TestATillSellsAGiftCardAndTakesItInPayment(t *testing.T) {
	w := world.New(t, generous)
	till := signIn(t, w, "cashier")
	till.visit(w.URL + "/console/gift-cards")
	till.press("Sell a gift card")
	till.fill("Value, in USD", "50")
	till.sees("Amount due $50.00")
	till.check("sale-gift-card")
	till.press("Complete sale")
	till.sees("Whoever has this code can spend the card.")
	till.check("receipt-gift-card")
	code := till.ask(`document.querySelector("[data-card-code]").textContent`)

	till.visit(w.URL + "/console/sale?guest=true")
	till.fill("Total", "65")
	till.press("Pay with gift cards")
	till.reach("Gift card 1")
	counted := w.Rows("password_tries WHERE tries > 0")
	for _, sign := range strings.ToLower(code) { // Slowly enough for the summary to follow each key, if it did.
		till.do(chromedp.KeyEvent(string(sign)), chromedp.Sleep(150*time.Millisecond))
	}
	till.fill("Handed over", "20")
	till.sees("−$50.00", "Amount due $15.00", "Change due $5.00")
	assert.Equal(t, counted, w.Rows("password_tries WHERE tries > 0"), "half a code was counted as a guess")
	till.check("sale-paid-by-card")
	till.press("Complete sale")
	till.sees("Print receipt", "Left on the card $0.00")

	manager := signIn(t, w, "manager")
	manager.visit(w.URL + "/console/gift-cards")
	manager.fill("Value, in USD", "5")
	manager.fill("Reason", markup)
	manager.press("Issue card")
	manager.sees("The new card's code.")
	manager.check("gift-cards")
	manager.fill("Code", manager.ask(`document.querySelector(".secret").textContent`))
	manager.press("Check balance")
	manager.sees("Replace a lost card", markup)
	manager.check("gift-card")
}

func TestAMemberMovesAGiftCardAndInvitesAFriend(t *testing.T) {
	w := world.New(t, generous)
	w.Server.Put("/v1/customers/ana", `{"name": "Ana"}`).Is(200)
	code := w.Manager.Post("/v1/gift-cards", `{"amount": 30, "reason": "Prize"}`).Text("code")
	phone := open(t, 375, w.Server.Post("/v1/customers/ana/tokens", ``).Text("wallet_url"))
	phone.press("I have a gift card")
	phone.fill("Gift card code", code)
	phone.press("Check the balance")
	phone.sees("$30.00")
	phone.check("wallet-gift-card")
	phone.press("Move it into my store credit")
	phone.sees("You moved $30.00")
	w.Holds("ana", "credit", 30, 30)

	standing := w.Server.Get("/v1/customers/ana/referral")
	phone.press("Invite friends")
	phone.sees(standing.Text("code"), "Rewards left this year 10")
	phone.check("wallet-invite")
	phone.visit(standing.Text("url") + "?lang=id")
	phone.sees("Dapatkan $5.00 kredit toko", standing.Text("code"))
	phone.check("invitation")
}
