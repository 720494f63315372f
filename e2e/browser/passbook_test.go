//go:build browser

package browser

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/core/program"
)

// aCustomersDay has ana buy, bring something back, and be given points and credit, in a shop with tiers and badges.
func aCustomersDay(t *testing.T, apology string) *world.World {
	t.Helper()
	retail, err := program.Preset("retail")
	require.NoError(t, err)
	w := world.New(t, retail+`
tiers: {levels: [{name: silver, spend: 250000, multiplier: 1}, {name: gold, spend: 2000000, multiplier: 1.5}]}
milestones: [{badge: Regular, measure: orders, reaches: 5, bonus: {asset: points, amount: 500}}]`)
	w.SQL(`UPDATE businesses SET name = 'Toko Batik'`)
	w.Server.Put("/v1/customers/ana", `{"name": "Ana Wijaya"}`).Is(200)
	w.Grant("ana", "points", 20_000)
	w.Cashier.Post("/v1/orders", `{"id": "0001", "customer_id": "ana", "redeem": [{"asset": "points", "amount": 10000}],
		"payments": [{"method": "cash", "amount": 790000}], "items": [{"variant_id": "shirt", "name": "Kemeja batik", "quantity": 2, "unit_price": 400000}]}`).Is(201)
	w.Cashier.Post("/v1/orders/0001/refunds", `{"items": [{"id": "1", "quantity": 1}], "to": "store_credit",
		"reason": "Wrong size, and she argued", "message": "Sampai jumpa lagi!"}`).Is(201)
	w.Manager.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": 250, "reason": "She argued again", "message": %q}`, apology).Is(201)
	w.Manager.Post("/v1/grants", `{"customer_id": "ana", "asset": "credit", "amount": 50000, "reason": "So she argued"}`).Is(201)
	return w
}

func TestACustomerReadsTheirDayInBothLanguages(t *testing.T) {
	wallet, _ := openWallet(t, aCustomersDay(t, "Maaf atas antreannya."), "ana")
	for _, words := range []struct {
		language, history, earned, used, balances, other string
		home, entries, sums                              []string
	}{
		{
			"en", "History", "Earned", "Used", "Balances", "Bahasa Indonesia",
			[]string{"Earned in all 20.650 Used 5.000", "Gold tier Rp400.000 of Rp2.000.000", "Make 4 more purchases."},
			[]string{"Return Rp400.000 Order 0001", "Given back to you +5.000 points Refunded as +Rp395.000 store credit No longer earned −400 points Sampai jumpa lagi!"},
			[]string{"Earned in all 20.650 points", "Used in all 5.000 points"},
		},
		{
			"id", "Riwayat", "Didapat", "Dipakai", "Saldo", "English",
			[]string{"Total didapat 20.650 Dipakai 5.000", "Tingkat Gold Rp400.000 dari Rp2.000.000", "Belanja 4 kali lagi."},
			[]string{"Retur Rp400.000 Pesanan 0001", "Kembali ke saldo +5.000 poin Diganti +Rp395.000 kredit toko Batal didapat −400 poin"},
			[]string{"Total didapat 20.650 poin", "Total dipakai 5.000 poin"},
		},
	} {
		wallet.sees(words.home...)
		wallet.check("wallet-home-" + words.language)
		wallet.press(words.history)
		wallet.sees(words.entries...)
		assert.Equal(t, "5", wallet.ask(`document.querySelectorAll(".lines > li").length`))
		assert.NotContains(t, wallet.ask("document.body.innerHTML"), "argued")
		wallet.check("wallet-entries-" + words.language)
		for i, tab := range []string{words.earned, words.used} {
			wallet.press(tab)
			wallet.sees(words.sums[i])
			wallet.check("wallet-" + strings.ToLower(tab))
		}
		wallet.press(words.balances)
		wallet.sees(words.home...) // A view takes the focus when it arrives.
		wallet.press(words.other)
	}
}

func TestOpeningTheNotificationsMarksThemRead(t *testing.T) {
	w := aCustomersDay(t, markup)
	wallet, l := openWallet(t, w, "ana")
	wallet.until(`localStorage["scrip.view.en.rules"]`)
	assert.Equal(t, 6, w.Rows("notifications WHERE read_at IS NULL"), "keeping a copy for later reads nothing")

	l.set(cut)
	wallet.press("Notifications 6unread")
	wallet.sees("You are offline", "We added 250 points to your balance.")
	assert.Equal(t, 6, w.Rows("notifications WHERE read_at IS NULL"))

	l.set(nil)
	wallet.press("Try again")
	wallet.until(`!document.querySelector("nav .count")`)
	assert.Zero(t, w.Rows("notifications WHERE read_at IS NULL"))
	assert.Equal(t, "6", wallet.ask(`document.querySelectorAll(".lines .count").length`), "what was new still says so")
	wallet.sees("You were given Rp50.000 in store credit.", markup)
	wallet.check("wallet-notifications-en")
	wallet.until(`!localStorage["scrip.view.en.home"].includes("unread")`)

	wallet.press("Bahasa Indonesia")
	wallet.sees("Kami menambahkan 250 poin ke saldo Anda.", "Anda menerima kredit toko sebesar Rp50.000.")
	assert.Equal(t, "0", wallet.ask(`document.querySelectorAll(".count").length`))
	wallet.check("wallet-notifications-id")
}
