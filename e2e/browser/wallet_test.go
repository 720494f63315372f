//go:build browser

package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

// line stands between a phone and Scrip. It notes each request, and can be made to fail.
type line struct {
	*httptest.Server
	mutex    sync.Mutex
	fault    func(scrip http.Handler) http.HandlerFunc
	requests []*http.Request
}

func cut(http.Handler) http.HandlerFunc {
	return func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }
}

func failing(http.Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusBadGateway) }
}

func losingAnswers(scrip http.Handler) http.HandlerFunc {
	return func(_ http.ResponseWriter, r *http.Request) {
		scrip.ServeHTTP(httptest.NewRecorder(), r)
		panic(http.ErrAbortHandler)
	}
}

// set changes how the line behaves, and gives the requests since it last did.
func (l *line) set(fault func(http.Handler) http.HandlerFunc) (requests []*http.Request) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.fault, requests, l.requests = fault, l.requests, nil
	return requests
}

func openWallet(t *testing.T, w *world.World, customer string) (*tab, *line) {
	t.Helper()
	target, err := url.Parse(w.URL)
	require.NoError(t, err)
	l := &line{}
	l.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var scrip http.Handler = httputil.NewSingleHostReverseProxy(target)
		l.mutex.Lock()
		if l.requests = append(l.requests, r); l.fault != nil {
			scrip = l.fault(scrip)
		}
		l.mutex.Unlock()
		scrip.ServeHTTP(w, r)
	}))
	t.Cleanup(l.Close)
	return open(t, phone, l.walletURL(w, customer)), l
}

func (l *line) walletURL(w *world.World, customer string) string {
	return strings.Replace(w.Server.Post("/v1/customers/"+customer+"/tokens", `{}`).Is(201).Text("wallet_url"), w.URL, l.URL, 1)
}

func (b *tab) setOffline(offline bool) {
	b.t.Helper()
	_, err := chromedp.Call(b.ctx, network.OverrideNetworkState, network.OverrideNetworkStateParams{Offline: offline, DownloadThroughput: -1, UploadThroughput: -1})
	require.NoError(b.t, err)
}

func TestAWithdrawalGoesFromTheWalletThroughTheConsole(t *testing.T) {
	w := world.New(t, "comics")
	w.Server.Put("/v1/customers/ana", `{"name": %q, "verified": true}`, markup).Is(200)
	w.Grant("ana", "reward", 1050)
	w.Grant("ana", "diamond", 15)
	wallet, l := openWallet(t, w, "ana")
	wallet.sees("15 diamonds = Rp15.000", "You can withdraw once you have 20 diamonds", markup)
	wallet.check("wallet-coins")

	wallet.press("Convert")
	wallet.fill("Reward coins to turn into diamonds", "1.050")
	wallet.check("wallet-convert")
	wallet.do(chromedp.KeyEvent("\r"))
	wallet.sees("You give 1.000 reward coins", "You get 10 diamonds")
	l.set(losingAnswers)
	wallet.press("Convert")
	wallet.sees("may or may not have gone through")
	l.set(nil)
	wallet.press("Convert")
	wallet.sees("You converted 1.000 reward coins to 10 diamonds.")
	assert.Equal(t, 1, w.Rows("conversions"))

	wallet.press("Withdraw")
	wallet.fill("Diamonds to withdraw", "19")
	wallet.fill("Bank", markup)
	wallet.fill("Account number", "1234567890")
	wallet.fill("Name on the account", "Ana")
	wallet.press("Continue")
	wallet.sees("The minimum is 20")
	wallet.check("wallet-withdraw")
	wallet.fill("Diamonds to withdraw", "22")
	wallet.press("Continue")
	wallet.sees("You get Rp22.000")
	wallet.check("wallet-confirm")
	wallet.press("Withdraw")
	wallet.sees("Waiting for approval")
	wallet.check("wallet-pending")
	w.Holds("ana", "diamond", 25, 3)

	desk := signIn(t, w, "manager")
	desk.press("Withdrawals")
	desk.sees("****7890")
	desk.check("withdrawals")
	desk.press("Rp22.000")
	desk.fill("Note", markup)
	desk.press("Approve")
	desk.press("Show bank account")
	desk.sees("1234567890")
	desk.check("withdrawal")
	desk.fill("Bank's reference", "TRX-1")
	desk.press("Record as paid")
	desk.sees("The payout is recorded.")
	w.Holds("ana", "diamond", 3, 3)

	wallet.press("History")
	wallet.until(`document.activeElement.matches("[data-view=history] h1")`)
	wallet.press("Notifications 1unread")
	wallet.sees("Your withdrawal of 22 diamonds was paid.")
	wallet.check("wallet-inbox")
	wallet.until(`!document.querySelector("nav .count")`)
	wallet.press("How it works")
	wallet.sees("100 reward coins = 1 diamond.")
	wallet.check("wallet-rules")
}

func TestHistoryLoadsAsItScrollsAndFiltersInIndonesian(t *testing.T) {
	w := world.New(t, "parking")
	wallet, _ := openWallet(t, w, "ana")
	wallet.press("Bahasa Indonesia")
	wallet.sees("0 poin = Rp0")
	wallet.press("Riwayat")
	wallet.sees("Belum ada riwayat")
	wallet.check("wallet-empty")

	w.Server.Post("/v1/grants", `{"customer_id": "ana", "asset": "points", "amount": 56, "reason": "Prize", "message": %q}`, markup).Is(201)
	for range 44 {
		w.Grant("ana", "points", 1)
	}
	wallet.press("Saldo")
	wallet.sees("100 poin = Rp10.000")
	wallet.check("wallet-points")
	wallet.press("Riwayat")
	wallet.until(`document.querySelectorAll(".lines strong").length === 20`)
	wallet.until(`(scrollTo(0, 1e6), document.querySelectorAll(".lines strong").length === 45)`)

	wallet.press("Dipakai")
	wallet.sees("Tidak ada yang cocok")
	wallet.press("Didapat")
	wallet.sees("+1")
	wallet.press("Saring menurut tanggal atau jumlah")
	wallet.fill("Paling sedikit", "2")
	wallet.press("Terapkan")
	wallet.until(`document.querySelectorAll(".lines strong").length === 1`)
	wallet.sees(markup, "+56")
	wallet.check("wallet-history")
}

func TestTheWalletWorksOfflineForADayAndForgetsOnSignOut(t *testing.T) {
	w := world.New(t, "parking")
	w.Grant("ana", "points", 100)
	wallet, l := openWallet(t, w, "ana")
	wallet.sees("100 points = Rp10.000")
	wallet.until(`navigator.serviceWorker.controller && localStorage["scrip.view.en.rules"]`)
	token := wallet.ask(`localStorage["scrip.token"]`)
	assert.NotContains(t, wallet.ask("location"), token)
	for _, request := range l.set(cut) {
		assert.NotContains(t, request.RequestURI+request.Referer(), token)
	}

	wallet.do(chromedp.Reload())
	wallet.setOffline(true)
	wallet.sees("You are offline. This is how things stood on", "100 points = Rp10.000")
	wallet.check("wallet-offline")
	wallet.press("History")
	wallet.sees("+100", "You are offline")

	w.Grant("ana", "points", 5)
	l.set(nil)
	wallet.setOffline(false)
	wallet.sees("+5")
	wallet.until(`document.getElementById("message").hidden`)

	l.set(cut)
	wallet.ask(fmt.Sprintf(`Date.now = ((now) => () => now() + %d)(Date.now)`, (24*time.Hour + time.Minute).Milliseconds()))
	wallet.press("Balances")
	wallet.sees("There is no connection.")
	assert.NotContains(t, wallet.ask("document.body.innerText + JSON.stringify(localStorage)"), "Rp10")

	l.set(nil)
	wallet.press("Try again")
	wallet.sees("105 points")
	wallet.press("Sign out")
	wallet.sees("You are signed out")
	l.set(cut)
	wallet.do(chromedp.Reload())
	wallet.sees("Your session has ended.")
	assert.Equal(t, "false", wallet.ask(`Object.keys(localStorage).some((key) => key.startsWith("scrip."))`))
}

func TestAFailedReadIsTriedThreeMoreTimesAndAnEndedSessionIsNot(t *testing.T) {
	w := world.New(t, "parking")
	w.Grant("ana", "points", 100)
	wallet, l := openWallet(t, w, "ana")
	wallet.until(`localStorage["scrip.view.en.rules"]`)

	l.set(failing)
	began := time.Now()
	wallet.ask(`location.hash = "#/history?min_amount=5"`)
	wallet.sees("The service has a problem just now.")
	assert.Greater(t, time.Since(began), 2800*time.Millisecond)
	reads := func() (count int) {
		for _, request := range l.set(nil) {
			count += strings.Count(request.RequestURI, "/views/")
		}
		return count
	}
	assert.Equal(t, 4, reads())

	w.Clock.Advance(2 * time.Hour)
	wallet.press("Try again")
	wallet.sees("Your session has ended.")
	wallet.check("wallet-ended")
	assert.Equal(t, 1, reads())
	assert.NotContains(t, wallet.ask("JSON.stringify(localStorage)"), "Rp10")
}
