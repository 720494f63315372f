//go:build browser

package browser

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/people/branch"
)

// tradingDay is a shop with two branches, in which a cashier has changed a rich account's phone and asked to add to it.
func tradingDay(t *testing.T) *world.World {
	t.Helper()
	w := world.New(t, "retail")
	for _, id := range []string{"Kemang", "Senayan"} {
		_, err := branch.Put(t.Context(), w.Scope, id)
		require.NoError(t, err)
	}
	w.Server.Put("/v1/customers/c1", `{"name": "Ana Lestari", "phone": "0812-3456-7890"}`).Is(200)
	w.Server.Put("/v1/customers/c2", `{"name": %q, "email": "ana@example.com"}`, "Ana "+markup).Is(200)
	w.Grant("c1", "points", 50000)
	till := w.SignIn(w.Hire("cashier"))
	till.Send("/console/customer/details?id=c1", "name", "Ana Lestari", "phone", "0813-9999-0000").Is(200)
	w.Cashier.Post("/v1/orders", `{"id": "K-0001", "customer_id": "c1", "total": 100000, "branch_id": "Kemang",
		"redeem": [{"asset": "points", "amount": 30000}], "payments": [{"method": "cash", "amount": 70000}]}`).Is(201)
	w.Cashier.Post("/v1/orders/K-0001/refunds", `{"amount": 20000, "reason": "Wrong size"}`).Is(201)
	till.Send("/console/customer/adjust?id=c1", "change", "add", "asset", "points", "amount", "70", "reason", "Missed a receipt", "branch_id", "Kemang").Is(200)
	return w
}

func TestAManagerTracesAChangedPhoneAndPutsTheBalanceRight(t *testing.T) {
	w := tradingDay(t)
	desk := signIn(t, w, "manager")
	desk.press("Audit log")
	desk.fill("Customer", "ana"+kb.Enter)
	desk.sees("Which customer do you mean?")
	desk.check("audit-choice")
	desk.press("Ana Lestari")
	desk.sees("Showing only Ana Lestari", "Ana Lestari was enrolled.", "Order K-0001 of Ana Lestari was refunded in part: Rp20.000.")
	desk.check("audit-customer")
	desk.choose("Staff member", "The cashier")
	desk.press("Filter")
	desk.until(`!document.body.innerText.includes("was enrolled")`)
	desk.sees("The phone number of Ana Lestari was changed.")

	desk.press("Showing only Ana Lestari")
	desk.sees("Waiting requests An addition of 70 points Missed a receipt", "What staff did", "Only staff read this.")
	desk.fill("Amount", "24.000")
	desk.fill("Reason", "Spent by someone else")
	desk.fill("Message to the customer", "We have put your points back")
	desk.choose("Branch", "Senayan")
	desk.press("Adjust balance")
	desk.sees("Added 24.000 points.", "Message to the customer: We have put your points back", "The manager · Senayan")
	desk.check("customer-records")
	w.Holds("c1", "points", 50080, 50080)

	desk.press("Transactions")
	desk.sees("Every change to anyone's balance")
	desk.check("transactions")
	desk.choose("Branch", "Senayan")
	desk.press("Filter")
	desk.sees("Clear filters", "+24.000")
	assert.Equal(t, "1", desk.ask(`document.querySelectorAll("tbody tr").length`))

	desk.press("Overview")
	desk.sees("Gifts Given by staff or by your own systems +50.000")
	desk.check("overview-sources")
	desk.choose("Branch", "Kemang")
	desk.press("Show")
	desk.sees("Net movement of points −23.920")
	assert.NotRegexp(t, `(?i)outstanding`, desk.ask("document.body.innerText"))
	desk.check("overview-branch")
}

func TestAManagerRewardsManyCustomersAndReadsTheRecordsInIndonesian(t *testing.T) {
	w := tradingDay(t)
	desk := signIn(t, w, "manager")
	desk.speakIndonesian()
	desk.press("Transaksi")
	desk.press("Beri hadiah ke banyak pelanggan")
	desk.fill("Nama acara", "Ulang tahun toko")
	desk.fill("Jumlah per orang", "1.500")
	desk.fill("Daftar pelanggan", "0813-9999-0000"+kb.Enter+"ana@example.com"+kb.Enter+markup+kb.Enter+"c1")
	desk.fill("Alasan", "Datang ke pesta")
	desk.press("Pratinjau hadiah")
	desk.sees("1 baris tidak cocok", "Ana Lestari sudah ada di baris 1.", "3.000 poin")
	desk.check("id-reward-preview")
	desk.press("Kembali dan ubah")
	desk.fill("Pesan untuk pelanggan", "Terima kasih sudah datang")
	desk.check("id-reward")
	desk.press("Pratinjau hadiah")
	w.Holds("c2", "points", 0, 0)
	desk.press("Beri hadiah ke 2 pelanggan")
	desk.sees("3.000 poin diberikan kepada 2 pelanggan.", "Terima kasih sudah datang")
	desk.check("id-transactions")
	w.Holds("c2", "points", 1500, 1500)

	for _, page := range [][3]string{
		{"audit", "audit", "Nomor telepon Ana Lestari diubah."}, {"customer", "customer?id=c1", "Penambahan 70 poin"}, {"customers", "customers", "Daftarkan pelanggan"},
		{"overview", "overview", "Kewajiban beredar"}, {"overview-branch", "overview?branch=Kemang", "Mutasi bersih"},
	} {
		desk.visit(w.URL + "/console/" + page[1])
		desk.sees(page[2])
		desk.check("id-" + page[0])
	}
}
