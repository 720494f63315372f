package e2e

import (
	"encoding/hex"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/fakexendit"
	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

const xenditPath = "/v1/payout-providers/xendit"

func connectXendit(t *testing.T, owner testkit.Client, other bool) (fake *fakexendit.Fake, callbackURL string) {
	fake = fakexendit.Start(other)
	t.Cleanup(fake.Close)
	connected := owner.Put(xenditPath, `{"url": %q, "secret_key": %q, "callback_token": %q}`, fake.URL, fakexendit.SecretKey, fakexendit.CallbackToken)
	return fake, connected.Is(200).Text("callback_url")
}

// xenditShop has a creator whose withdrawals go at once to a fake Xendit.
type xenditShop struct {
	scene
	xendit      *fakexendit.Fake
	callbackURL string
}

func startXenditShop(t *testing.T, other bool) (s xenditShop) {
	s.scene = creator(t, comicsWith(t, "payout: xendit", "auto_approve_below: 90000000", "fee: 2500"),
		func(_ *app.Settings, options *app.Options) { options.OutboundTimeout = 3 * time.Second })
	s.withdrawTo("ID_BCA", "1234567890", 300).Refused(422, "not_offered")
	s.xendit, s.callbackURL = connectXendit(t, s.Owner, other)
	return s
}

func (s xenditShop) withdrawTo(bank, number string, units int) testkit.Reply {
	return s.Server.Post("/v1/withdrawals", `{"customer_id": "ana", "asset": "diamond", "amount": %d,
		"destination": {"bank": %q, "account_number": %q, "account_name": "Holder Example"}}`, units, bank, number)
}

// sent makes a withdrawal of 300, and waits for its workflow's attempts.
func (s xenditShop) sent() testkit.Reply {
	requested := s.withdrawTo("ID_BCA", accountNumber, 300).Is(201)
	s.Settle()
	return requested
}

// told sends a callback that claims a status, and requires the withdrawal's fields.
func (s xenditShop) told(requested testkit.Reply, claimed, has string) {
	s.t.Helper()
	require.Equal(s.t, 200, fakexendit.Callback(s.t.Context(), s.callbackURL, fakexendit.CallbackToken, requested.Text("id"), claimed))
	s.Settle()
	s.Server.Get(path(requested)).Has("%s", has)
}

func TestXenditPaysToItsChannelsWithinTheirLimits(t *testing.T) {
	s := startXenditShop(t, false)
	s.Server.Get("/v1/customers/ana/wallet").Has(`{"withdrawals": [{"fee": "2500", "channels": [
		{"code": "ID_BCA", "kind": "bank"}, {"code": "ID_OVO", "kind": "wallet", "minimum": "50000", "maximum": "500000", "increment": "500"}]}]}`)
	s.withdrawTo("ID_COUNTER", "1234567890", 300).Refused(422, "invalid_request").Says("destination.bank")
	s.withdrawTo("ID_BCA", "12345x7890", 300).Refused(422, "invalid_request").Says("destination.account_number")
	s.withdrawTo("ID_OVO", "1234567890", 300).Refused(422, "invalid_request").Says("mobile number")
	s.withdrawTo("ID_OVO", "081234567890", 600).Refused(422, "outside_channel_limits").Says("OVO", "Rp500.000", "Rp597.500")

	s.Grant("ana", "diamond", 20000)
	small, large := s.withdrawTo("id_ovo", "+62 812-3456-7890", 300).Is(201), s.withdrawTo("ID_BCA", "123 456 7890", 16781).Is(201)
	s.Settle()
	for id, want := range map[string][]string{small.Text("id"): {"ID_OVO", "081234567890", "297500"}, large.Text("id"): {"ID_BCA", "1234567890", "16778500"}} {
		made := s.xendit.Payouts(id)
		require.Len(t, made, 1)
		assert.Equal(t, want, []string{made[0].ChannelCode, made[0].Properties.AccountNumber, string(made[0].Amount)})
	}
	s.Owner.Do("DELETE", xenditPath, ``).Refused(409, "payout_provider_in_use")
}

func TestACallbackOnlyMakesScripAskHoweverItRepeatsOrCrosses(t *testing.T) {
	s := startXenditShop(t, false)
	w := s.sent()
	assert.Equal(t, 401, fakexendit.Callback(t.Context(), s.callbackURL, "wrong", w.Text("id"), "SUCCEEDED"))
	assert.Equal(t, 401, fakexendit.Callback(t.Context(), s.URL+"/callbacks/xendit/nobody", "", w.Text("id"), "SUCCEEDED"))
	assert.Equal(t, 200, fakexendit.Callback(t.Context(), s.callbackURL, fakexendit.CallbackToken, "the business's own payout", "SUCCEEDED"))
	s.told(w, "FAILED", `{"status": "paying"}`)
	s.xendit.Set(w.Text("id"), "A_NEW_STATUS", "")
	s.told(w, "SUCCEEDED", `{"status": "paying"}`)

	s.xendit.Set(w.Text("id"), "SUCCEEDED", "")
	s.told(w, "REVERSED", `{"status": "paid"}`)
	s.told(w, "SUCCEEDED", `{"status": "paid"}`)
	s.Holds("ana", "diamond", 700, 700)

	s.xendit.Set(w.Text("id"), "REVERSED", "")
	world.Together(4, func(int) testkit.Reply {
		return testkit.Reply{Status: fakexendit.Callback(t.Context(), s.callbackURL, fakexendit.CallbackToken, w.Text("id"), "REVERSED")}
	})
	s.told(w, "SUCCEEDED", `{"status": "failed", "reason": "returned"}`)
	s.Holds("ana", "diamond", 1000, 1000)
	assert.Len(t, s.xendit.Payouts(""), 1)
}

func TestPollingMakesUpForEveryLostCallback(t *testing.T) {
	s := startXenditShop(t, true)
	for _, c := range []struct{ status, code, has string }{
		{"FAILED", "INVALID_DESTINATION", `{"status": "failed", "reason": "invalid_destination"}`},
		{"COMPLIANCE_REJECTED", "", `{"status": "failed", "reason": "declined"}`},
		{"REVERSED", "", `{"status": "failed", "reason": "returned"}`},
		{"FAILED", "INSUFFICIENT_BALANCE", `{"status": "needs_attention", "reason": "provider_balance"}`},
	} {
		w := s.sent()
		s.xendit.Set(w.Text("id"), c.status, c.code)
		s.followed(0, w, "%s", c.has)
	}
	s.Customer("ana").Get("/wallet/views/home").Says("The bank did not accept the account")
	s.Holds("ana", "diamond", 1000, 700)

	w := s.sent()
	s.xendit.Set(w.Text("id"), "SUCCEEDED", "")
	s.followed(0, w, `{"status": "paid"}`)
	s.followed(5*day, w, `{"status": "paid"}`)
	s.xendit.Set(w.Text("id"), "REVERSED", "")
	s.followed(day, w, `{"status": "failed", "reason": "returned"}`)
	s.Holds("ana", "diamond", 1000, 700)
	assert.Zero(t, s.Rows("withdrawals WHERE ask_at IS NOT NULL"))
}

func refusing(status int, body string) fakexendit.Fault {
	return func(w http.ResponseWriter, _ *http.Request, _ func(http.ResponseWriter)) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func TestXenditIsPaidOnceWhateverHappensToTheCallThatCreates(t *testing.T) {
	t.Parallel()
	for name, fault := range map[string]fakexendit.Fault{
		"its answer is lost": losesTheAnswer,
		"it arrives twice":   doesItTwice,
		"it times out": func(_ http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
			<-r.Context().Done()
			serve(httptest.NewRecorder())
		},
		"a proxy refuses it": refusing(400, `{"message": "Bad gateway"}`),
		"it is throttled":    refusing(429, `{"error_code": "RATE_LIMIT_EXCEEDED"}`),
	} {
		t.Run(name, func(t *testing.T) {
			s := startXenditShop(t, len(name)%2 == 0)
			s.xendit.Fail(func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
				s.xendit.Fail(nil)
				fault(w, r, serve)
			})
			w := s.sent()
			s.xendit.Set(w.Text("id"), "SUCCEEDED", "")
			s.told(w, "SUCCEEDED", `{"status": "paid"}`)
			assert.Len(t, s.xendit.Payouts(""), 1)
		})
	}
}

func TestAPayoutWhoseEveryAnswerIsLostIsFoundByItsReference(t *testing.T) {
	s := startXenditShop(t, false)
	s.xendit.Fail(losesTheAnswer)
	w := s.sent()
	s.Server.Get(path(w)).Has(`{"status": "needs_attention", "reason": "outcome_unknown"}`)
	s.xendit.Fail(nil)
	s.xendit.Set(w.Text("id"), "SUCCEEDED", "")
	s.Manager.Post(path(w)+"/payout", `{"outcome": "failed"}`).Refused(409, "payout_provider_disagrees")
	s.followed(0, w, `{"status": "paid"}`)
	s.Holds("ana", "diamond", 700, 700)
	assert.Len(t, s.xendit.Payouts(""), 1)
}

func TestARefusedKeyOrRequestPaysNothing(t *testing.T) {
	s := startXenditShop(t, false)
	s.xendit.Fail(refusing(400, `{"error_code": "CHANNEL_CODE_NOT_SUPPORTED", "message": "`+accountNumber+`"}`))
	assert.NotContains(t, s.Server.Get(path(s.sent())).Has(`{"status": "failed"}`).Says("CHANNEL_CODE_NOT_SUPPORTED").Body, accountNumber)

	s.xendit.Fail(refusing(401, `{"error_code": "INVALID_API_KEY"}`))
	w := s.sent()
	s.Server.Get(path(w)).Has(`{"status": "needs_attention", "reason": "key_refused"}`).Says("Nothing has been paid")
	s.xendit.Fail(nil)
	s.followed(time.Hour, w, `{"status": "needs_attention"}`)
	assert.Empty(t, s.xendit.Payouts(""))
	s.Manager.Post(path(w)+"/resume", ``).Is(200).Has(`{"status": "paying"}`)
	s.xendit.Set(w.Text("id"), "SUCCEEDED", "")
	s.told(w, "SUCCEEDED", `{"status": "paid"}`)
}

func TestAPayoutIsCalledBackWhileItCanBeAndIsNeverFailedWhileItCannot(t *testing.T) {
	s := startXenditShop(t, false)
	fail := func(w testkit.Reply) testkit.Reply { return s.Manager.Post(path(w)+"/payout", `{"outcome": "failed"}`) }
	byStaff, atTheBank, byDebt := s.sent(), s.sent(), s.sent()
	s.Manager.Post(path(byStaff)+"/payout", `{"outcome": "failed", "reference": "ticket-1", "note": "Fraud"}`).Is(200).Has(`{"status": "failed"}`).Says("Fraud")
	assert.Equal(t, 1, s.Rows("audit_records WHERE action = 'withdrawal.failed' AND actor <> 'system'"))
	s.xendit.Set(atTheBank.Text("id"), "REQUESTED", "")
	fail(atTheBank).Refused(409, "payout_in_flight")
	s.xendit.Fail(isDown)
	fail(atTheBank).Refused(503, "unavailable")
	s.xendit.Fail(nil)
	s.chargeBack()
	s.followed(0, byDebt, `{"status": "failed"}`).Says("may no longer be paid")
	s.Server.Get(path(atTheBank)).Has(`{"status": "needs_attention", "reason": "in_debt"}`)
	for _, w := range []testkit.Reply{byStaff, byDebt} {
		assert.Equal(t, "CANCELLED", s.xendit.Payouts(w.Text("id"))[0].Status)
	}

	// Only when it needs attention, and Xendit cannot be asked, is the word of staff taken. They hear if it was wrong.
	s.xendit.Fail(isDown)
	fail(atTheBank).Is(200)
	s.xendit.Fail(nil)
	s.xendit.Set(atTheBank.Text("id"), "SUCCEEDED", "")
	s.followed(time.Hour, atTheBank, `{"status": "failed", "reason": "mismatch"}`)
	s.told(atTheBank, "SUCCEEDED", `{"reason": "mismatch"}`)
	assert.Equal(t, 1, s.Rows("audit_records WHERE action = 'withdrawal.mismatch'"))
}

func TestStaffCannotRecordWhatXenditsRecordDenies(t *testing.T) {
	s := startXenditShop(t, false)
	record := func(w testkit.Reply, outcome string) testkit.Reply {
		return s.Manager.Post(path(w)+"/payout", `{"outcome": %q, "reference": "BY-HAND"}`, outcome)
	}
	paid, unfunded, unseen := s.sent(), s.sent(), s.sent()
	s.followed(3*day, paid, `{"status": "needs_attention", "reason": "overdue"}`)
	record(paid, "paid").Refused(409, "payout_in_flight")
	s.xendit.Set(paid.Text("id"), "SUCCEEDED", "")
	record(paid, "paid").Is(200)
	record(paid, "returned").Refused(409, "payout_provider_disagrees")

	s.xendit.Set(unfunded.Text("id"), "FAILED", "INSUFFICIENT_BALANCE")
	record(unfunded, "paid").Refused(409, "payout_provider_disagrees")
	s.told(unfunded, "FAILED", `{"reason": "provider_balance"}`)
	record(unfunded, "paid").Is(200) // From the business's own bank.
	s.told(unfunded, "FAILED", `{"status": "paid"}`)
	assert.Zero(t, s.Rows("audit_records WHERE action = 'withdrawal.mismatch'"))

	s.xendit.Fail(isDown)
	record(unseen, "paid").Is(200)
	s.xendit.Fail(nil)
	s.xendit.Set(unseen.Text("id"), "FAILED", "INSUFFICIENT_BALANCE")
	s.told(unseen, "FAILED", `{"status": "paid", "reason": "mismatch"}`)
}

func TestAPayoutThatMayHaveBeenMadeIsNotSentToAnotherAccount(t *testing.T) {
	s := startXenditShop(t, false)
	s.xendit.Fail(losesTheAnswer)
	w := s.sent()
	other, _ := connectXendit(t, s.Owner, false)
	s.Manager.Post(path(w)+"/resume", ``).Has(`{"status": "needs_attention", "reason": "service_changed"}`)
	assert.Empty(t, other.Payouts(""))
}

func TestXenditsKeysAreTriedAndNeverShownOrStoredInTheClear(t *testing.T) {
	s := startXenditShop(t, false)
	s.Owner.Put(xenditPath, `{"url": %q, "secret_key": "xnd_wrong"}`, s.xendit.URL).Is(422).Says("secret_key")
	s.Owner.Put("/v1/payout-providers/nobody", `{"url": %q, "secret_key": "x"}`, s.xendit.URL).Is(404)
	s.sent()
	shown := s.Owner.Get(xenditPath).Is(200).Body + s.SignIn(s.Hire("owner")).Get("/console/xendit").Says("ID_OVO", s.callbackURL).Body +
		testkit.Log.String() + dump(t, s.Settings.DatabaseURL, "--data-only")
	for _, secret := range []string{fakexendit.SecretKey, fakexendit.CallbackToken, accountNumber} {
		assert.NotContains(t, shown, secret)
		assert.NotContains(t, shown, hex.EncodeToString([]byte(secret)))
	}

	s.xendit.Fail(refusing(200, `[{"channel_code": "ID_NEW", "channel_name": "New", "channel_category": "BANK", "currency": "IDR", "amount_limits": {}}]`))
	s.Clock.Advance(day)
	s.Sweep()
	s.Owner.Get(xenditPath).Has(`{"channels": [{"code": "ID_NEW", "increment": "1"}]}`)
	s.setProgram(edited(t, "shop", "singular: {en: coin}", "value: 1\n    withdraw: {minimum: {reader: 1}, payout: xendit}")).Is(422).Says("IDR")
}

func TestAWithdrawalGoesFromTheWalletToXenditThroughAKilledScripAndIsPaidOnce(t *testing.T) {
	t.Parallel()
	scrip := install(t, testkit.EmptyDatabase(t))
	first := scrip.start("serve")
	key := testkit.Printed(t, scrip.run(0, "business", "create", "Comics", "--preset", "comics")).Text("owner_key")
	owner := first.client(key)
	owner.Put("/v1/program", `{"yaml": %q, "reason": "Xendit"}`, comicsWith(t, "payout: xendit")).Is(200)
	owner.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	owner.Post("/v1/grants", `{"customer_id": "ana", "asset": "diamond", "amount": 100, "reason": "Sales"}`).Is(201)
	xendit, _ := connectXendit(t, owner, false)

	wallet := first.client(owner.Post("/v1/customers/ana/tokens", ``).Text("token")).With("Content-Type", "application/x-www-form-urlencoded")
	wallet.Do("POST", "/wallet/views/withdraw/confirm",
		"asset=diamond&amount=60&destination.bank=ID_OVO&destination.account_number=081234567890&destination.account_name=Ana").Says("Rp60.000")
	requested := owner.Get("/v1/withdrawals?status=pending")
	id := requested.Text("data.0.id")

	// Scrip dies after Xendit has made the payout, and before it can hear so.
	var creates atomic.Int64
	made := make(chan struct{})
	xendit.Fail(func(w http.ResponseWriter, r *http.Request, serve func(http.ResponseWriter)) {
		if r.Method != http.MethodPost || creates.Add(1) > 1 {
			serve(w)
			return
		}
		serve(httptest.NewRecorder())
		close(made)
		<-r.Context().Done()
	})
	decider := scrip.start("serve", "--no-worker")
	decided := make(chan testkit.Reply, 1)
	go func() {
		decided <- decider.client(key).Post("/v1/approvals/"+requested.Text("data.0.approval_id")+"/decision", `{"decision": "approve"}`)
	}()
	<-made
	first.Kill()
	xendit.Set(id, "SUCCEEDED", "")

	second := scrip.start("serve")
	owner = second.client(key)
	(<-decided).Is(200)
	second.until(func() bool { return owner.Get("/v1/withdrawals/"+id).Text("status") == "paid" })
	assert.Equal(t, int64(2), creates.Load())
	assert.Len(t, xendit.Payouts(""), 1)
	owner.Get("/v1/customers/ana/transactions?type=withdraw").Has(`{"data": [{"amount": "-60", "balance_after": "40"}]}`)
	scrip.run(0, "verify")
}
