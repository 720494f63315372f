package e2e

import (
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func sendWalletForm(customer testkit.Client, action string, fields ...string) testkit.Reply {
	return world.Desk{Client: customer}.Send("/wallet/views/"+action, fields...)
}

func TestTheWalletPutsAnyProgramInSentences(t *testing.T) {
	rules, err := os.ReadFile("testdata/airline.yaml")
	require.NoError(t, err)
	s := start(t, string(rules)+"events: [{name: Always, starts: 2020-01-01, ends: 2120-01-31, earn: {miles: {amount: 7}}}]\n")
	ana := s.Customer("ana")

	ana.Get("/wallet/views/rules").Is(200).Says("Always runs until 31 Jan 2120.", "Earn 7 miles for each 1,00\u00a0€ that you spend.",
		"after a 14-day wait", "up to 50% of a purchase", "Send up to 1.000 miles a day", "a 36-month life", "Survey: earn 0,125 carbon.",
		"Gold: spend 1.000,00\u00a0€ in 365 days, and earn 1,5 times as much.", "Frequent flyer: reach purchase number 3. It comes with 25,00\u00a0€ voucher.")
	for _, view := range []string{"home", "history", "inbox", "rules", "convert", "withdraw"} {
		assert.NotRegexp(t, `wallet\.[a-z]|<no value>`, ana.With("Accept-Language", "id").Get("/wallet/views/"+view).Is(200).Says("Riwayat").Body)
	}
}

func TestTheWalletRefusesAConversionWhoseRateHasChanged(t *testing.T) {
	s := start(t, "comics")
	s.Grant("ana", "reward", 250)
	ana := s.Customer("ana")
	form := []string{"form", "reward-diamond", "from", "reward", "to", "diamond", "amount"}

	sendWalletForm(ana.With("Accept-Language", "id"), "convert/review", append(form, "lots")...).Is(422).Says("Masukkan angka", `value="lots"`)
	sendWalletForm(ana, "convert/review", append(form, "300")...).Says("Not enough reward coins")
	review := sendWalletForm(ana, "convert/review", append(form, "250")...).Is(200).Says("200 reward coins", "2 diamonds")
	s.setProgram(edited(t, "comics", "rate: 0.01", "rate: 0.005")).Is(200)
	sendWalletForm(ana, "convert/confirm", append(form, "250", "rate", world.Hidden(review, "rate"))...).Says("The rate is now 0.005")
	s.Holds("ana", "reward", 250, 250)
	sendWalletForm(ana, "convert/confirm", append(form, "250", "rate", "0.005")...).Is(200).Says("You converted 200 reward coins to 1 diamond.")
}

func TestOnlyItsOwnerCancelsAWithdrawalInTheWallet(t *testing.T) {
	s := start(t, "comics")
	s.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	s.Grant("ana", "diamond", 30)
	ana := s.Customer("ana")
	form := []string{"asset", "diamond", "destination.bank", "BCA", "destination.account_number", "1234567890", "destination.account_name", "Ana", "amount"}

	sendWalletForm(ana, "withdraw/review", append(form, "31")...).Says("Not enough diamonds")
	sendWalletForm(ana, "withdraw/review", append(form, "25")...).Is(200).Says("Rp25.000")
	s.Holds("ana", "diamond", 30, 30)
	home := sendWalletForm(ana, "withdraw/confirm", append(form, "25")...).Is(200).Says("Waiting for approval", "****7890")

	assert.NotContains(t, sendWalletForm(s.Customer("bob"), "home/cancel", "id", world.Hidden(home, "id")).Is(403).Body, "7890")
	s.Holds("ana", "diamond", 30, 5)
	sendWalletForm(ana, "home/cancel", "id", world.Hidden(home, "id")).Is(200).Says("The withdrawal is cancelled.")
	s.Holds("ana", "diamond", 30, 30)
}

func TestTheWalletsAddressCarriesItsTokenOnlyInTheFragment(t *testing.T) {
	s := start(t, "shop")
	minted := s.Server.Post("/v1/customers/ana/tokens", `{}`)
	address, err := url.Parse(minted.Text("wallet_url"))
	require.NoError(t, err)
	assert.Equal(t, "token="+minted.Text("token"), address.Fragment)
	assert.Equal(t, "no-referrer", s.stranger().Get(address.RequestURI()).Is(200).Header.Get("Referrer-Policy"))
}

func TestTheWalletPutsRulesByItemInSentences(t *testing.T) {
	s := start(t, cornerShop)
	ana := s.Customer("ana")
	indonesian := ana.With("Accept-Language", "id")
	reads(t, ana.Get("/wallet/views/rules"), "Tobacco: earn no points.", "Coffee: earn 2 times the standard rate.",
		"Item beans: earn 50 points extra for each one.", "only the first counts", "The part of a purchase that is paid with points earns no points.",
		"Points cannot pay for tobacco or alcohol, unless the item has a price in points. They can pay for up to 50% of the rest")
	reads(t, indonesian.Get("/wallet/views/rules"), "Tobacco: tidak menghasilkan poin.", "Barang beans: dapatkan tambahan 50 poin per barang.",
		"Poin tidak bisa dipakai untuk membayar tobacco atau alcohol")

	cafe := s.Found(t, "cafe").Customer("ana")
	assert.NotContains(t, cafe.Get("/wallet/views/rules").Says("Coffee: earn 1 stamp for each one.").Body, "$0.00")
	cafe.With("Accept-Language", "id").Get("/wallet/views/rules").Says("Coffee: dapatkan 1 cap per barang.")
}

func TestTheWalletSaysThatItsRatesIncludeAnEventOnlyWhenTheyDo(t *testing.T) {
	s := start(t, cornerShop)
	rules := func(language, limits string) testkit.Reply {
		s.setProgram(cornerShop + "events: [{name: <b>Treat, " + limits + ", earn: {points: {amount: 3}}}]\n").Is(200)
		return s.Customer("ana").With("Accept-Language", language).Get("/wallet/views/rules").Is(200)
	}
	weekday := func(days int) string { return s.Clock.Now().UTC().AddDate(0, 0, days).Weekday().String() }
	const treat = "<b>Treat: Earn 3 points for each $1.00 that you spend, before tax. "

	reads(t, rules("en", "days: ["+weekday(0)+", "+weekday(1)+"]"), treat, "It is on now, and the rates below include it. Points Earn 3 points")
	for limits, sentence := range map[string]string{
		"days: [" + weekday(3) + "]":          "Only on " + weekday(3) + ".",
		"branches: [north, south]":            "Only at the north or south branch.",
		"least_total: 20, ends: '2120-01-31'": "Only on purchases of $20.00 or more. It runs until 31 Jan 2120.",
	} {
		reads(t, rules("en", limits), treat+sentence+" Points Earn 1 point for")
	}
	assert.NotContains(t, rules("en", "days: [mon], ends: 2020-01-01").Body, "Treat")
	reads(t, rules("id", "days: [mon, sun], hours: 22:00-02:00, branches: [north]"), "Hanya pada hari Senin atau Minggu, pukul 22:00 sampai 02:00, di cabang north.")
}

func TestTheWalletsHistoryShowsWhatWasBoughtAndBroughtBack(t *testing.T) {
	s := start(t, cornerShop)
	s.Grant("ana", "points", 500)
	s.price("mug", "both", 500)
	s.Cashier.Post("/v1/orders", `{"id": "T-1", "customer_id": "ana", "payments": [{"method": "card", "amount": 12}], "items": [
		{"variant_id": "mug", "quantity": 1, "unit_price": 20, "pay_with": "points"},
		{"variant_id": "latte", "name": "<b>Latte</b>", "categories": ["coffee"], "quantity": 3, "unit_price": 4}]}`).Is(201)
	for _, body := range []string{`{"items": [{"id": "1", "quantity": 1}]}`, `{"items": [{"id": "2", "quantity": 2}]}`, `{"amount": 1}`} {
		s.refund("T-1", body).Is(201)
	}
	s.sellMany("T-2", 30)
	ana := s.Customer("ana")

	const bought = "What you bought 1 × mug 500 points 3 × <b>Latte</b> $12.00"
	page := ana.Get("/wallet/views/history").Is(200)
	reads(t, page, "Purchase $32.00 Order T-1", "Used −500 points Earned +24 points "+bought+" Coffee +24 points", "Given back to you +500 points What you returned 1 × mug $20.00",
		"No longer earned −16 points What you returned 2 × <b>Latte</b> $8.00", "1 × v9 $1.00 And 20 more. Standard rate +30 points")
	assert.Equal(t, 2, strings.Count(page.Body, "What you returned"), "a refund by amount has no lines")
	reads(t, ana.With("Accept-Language", "id").Get("/wallet/views/history"), "Yang Anda beli", "Yang Anda kembalikan", "Dan 20 lainnya.")
}

func TestTheWalletsHistoryShowsACartsLinesOnlyToItsOwner(t *testing.T) {
	s := start(t, "shop")
	s.Grant("ana", "coins", 500)
	s.Grant("bob", "coins", 500)
	s.price("mug", "both", 500)
	s.cart("c1", "ana", "mug").Is(200)
	s.redeem("c1")
	s.Server.Post("/v1/carts/c1/complete", `{}`).Is(201)
	s.Server.Post("/v1/spends", `{"customer_id": "bob", "asset": "coins", "amount": 1, "reference": "c1"}`).Is(201)

	reads(t, s.Customer("ana").Get("/wallet/views/history"), "−500 coins What you bought 1 × mug")
	assert.NotContains(t, s.Customer("bob").Get("/wallet/views/history").Is(200).Body, "mug")
}
