//go:build browser

package browser

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/fakexendit"
	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
)

func TestAnOwnerConnectsXenditAndAWalletIsPaidThroughIt(t *testing.T) {
	xendit := fakexendit.Start(false)
	t.Cleanup(xendit.Close)
	w := world.New(t, "comics", func(_ *app.Settings, options *app.Options) { options.XenditURL = xendit.URL })
	rules := strings.Replace(w.Owner.Get("/v1/program").Text("yaml"), "payout: manual", "payout: xendit\n      fee: 2500\n      daily_cap: 1000000", 1)
	w.Owner.Put("/v1/program", `{"yaml": %q, "reason": "Xendit"}`, rules).Is(200)
	w.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	w.Grant("bob", "reader", 2000)
	w.Server.Post("/v1/spends", `{"customer_id": "bob", "asset": "reader", "amount": 2000, "reference": "comic", "seller_id": "ana"}`).Is(201)

	desk := signIn(t, w, "owner")
	desk.press("Xendit")
	desk.fill("Secret key", fakexendit.SecretKey)
	desk.fill("Webhook verification token", fakexendit.CallbackToken)
	desk.press("Save keys")
	desk.sees("Xendit accepted the key", "ID_OVO")
	desk.check("xendit")

	wallet, _ := openWallet(t, w, "ana")
	wallet.press("Withdraw")
	wallet.fill("Diamonds to withdraw", "60")
	wallet.choose("Bank or wallet", "OVO (Rp50.000 to Rp500.000)")
	wallet.fill("Account number", "12345")
	wallet.fill("Name on the account", "Ana")
	wallet.press("Continue")
	wallet.sees("a mobile number such as")
	wallet.check("wallet-channel")
	wallet.fill("Account number", "+62 812 3456 7890")
	wallet.press("Continue")
	wallet.sees("Fee Rp2.500", "You get Rp57.500", "081234567890")
	wallet.press("Withdraw")
	wallet.sees("Waiting for approval")

	decide := func(note, decision string) {
		desk.visit(w.URL + "/console/approvals")
		desk.press("Review and decide")
		desk.sees("No, it is new", "Earned from a sale", "bob")
		desk.check("withdrawal-background")
		desk.fill("Note", note)
		desk.press(decision)
	}
	decide(markup, "Reject")
	desk.sees("Rejected.")
	wallet.press("History")
	wallet.until(`document.activeElement.matches("[data-view=history] h1")`)
	wallet.press("Balances")
	wallet.sees("Why: " + markup)
	wallet.check("wallet-rejected")

	wallet.press("Withdraw")
	wallet.sees("Pay to OVO ****7890")
	wallet.check("wallet-last-account")
	wallet.fill("Diamonds to withdraw", "70")
	wallet.press("Continue")
	wallet.sees("You get Rp67.500")
	wallet.press("Withdraw")
	wallet.sees("Waiting for approval")
	decide("Checked", "Approve")
	desk.sees("has had this in hand")

	made := xendit.Payouts("")
	require.Len(t, made, 1)
	assert.Equal(t, "081234567890", made[0].Properties.AccountNumber)
	xendit.Set(made[0].ReferenceID, "SUCCEEDED", "")
	w.Sweep()
	w.Holds("ana", "diamond", 130, 130)
	desk.visit(w.URL + "/console/withdrawal?id=" + made[0].ReferenceID)
	desk.sees("The bank sent the money back")
	desk.check("withdrawal-paid")
}

func TestACashierCancelsASaleThatWaitsForAManager(t *testing.T) {
	w := world.New(t, "retail")
	w.Grant("ana", "points", 9000)
	till := signIn(t, w, "cashier")
	till.visit(w.URL + "/console/sale?id=ana")
	till.fill("Total", "10000")
	till.fill("Points to use", "5000")
	till.sees("it waits for a manager")
	till.press("Complete sale")
	till.sees("Waiting for a manager")
	till.check("sale-waiting")
	w.Holds("ana", "points", 9000, 4000)
	till.until(`(window.confirm = () => true)()`)
	till.press("Cancel this sale")
	till.sees("Cancelled. Nothing was sold or redeemed.")
	w.Holds("ana", "points", 9000, 9000)
}
