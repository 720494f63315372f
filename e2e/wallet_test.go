package e2e

import (
	"net/url"
	"os"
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
