//go:build browser

package browser

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
)

// printsOnARoll requires that the page prints as its receipt alone, on one piece of 80 mm paper.
func (b *tab) printsOnARoll(name string) {
	b.t.Helper()
	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF(chromedp.PDFPaper(chromedp.PaperSize{Width: 80 / 25.4, Height: 6})))
	require.NoError(b.t, err)
	assert.Equal(b.t, 1, bytes.Count(pdf, []byte("/Type /Page\n")))
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		require.NoError(b.t, os.WriteFile(filepath.Join(dir, name+".pdf"), pdf, 0o600))
	}
	media := func(medium string) {
		_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: medium})
		require.NoError(b.t, err)
	}
	const printable = 272 // 72 mm
	media("print")
	b.do(chromedp.EmulateViewport(printable, 800))
	assert.Equal(b.t, "true", b.ask(`document.documentElement.scrollWidth <= innerWidth`), "%s is wider than the roll", name)
	assert.Equal(b.t, b.ask(`document.querySelector(".receipt").innerText.trim()`), b.ask(`document.body.innerText.trim()`))
	media("")
	b.do(chromedp.EmulateViewport(b.width, 800))
}

func TestASaleIsVoidedWithAReceiptThatSaysHowToPayBack(t *testing.T) {
	w := member(t)
	till := signIn(t, w, "cashier")
	till.visit(w.URL + "/console/sale?id=ana")
	till.fill("Total", "100000")
	till.press("Split with a second method")
	till.fill("Second amount", "45000")
	till.sees("Amount due Rp70.000")
	till.press("Complete sale")
	till.sees("Print receipt")
	till.printsOnARoll("receipt")

	till.until(`(window.confirm = () => true)()`)
	till.press("Void sale")
	till.sees("Pay back Rp45.000 to the customer's card. Pay back Rp25.000 in cash.", "Void of Rp100.000", "Redemptions returned 30.000 points")
	till.check("void-receipt")
	till.printsOnARoll("void-receipt")
	w.Holds("ana", "points", 50000, 50000)
}

func TestAnOwnerListsBranchesAndACashierWorksInOneInIndonesian(t *testing.T) {
	w := member(t)
	cashier := w.Hire("cashier")
	owner := signIn(t, w, "owner")
	owner.press("Branches")
	for _, branch := range []string{"Kemang", "Menteng " + markup} {
		owner.fill("Name", branch)
		owner.press("Add branch")
		owner.sees(branch + " is on the list.")
	}
	owner.check("branches")
	owner.press("Staff")
	owner.press("Cashier: change The cashier")
	owner.choose("Branch of The cashier", "Kemang")
	owner.press("Save")
	owner.sees("The cashier is now an active cashier at Kemang.")
	owner.speakIndonesian()
	owner.check("staff-id")

	till := open(t, phone, w.URL+"/console/sign-in?lang=id")
	till.check("sign-in-id")
	till.fill("Email", cashier)
	till.fill("Kata sandi", world.Password)
	till.press("Masuk")
	till.sees("Siap untuk pelanggan berikutnya")
	till.check("till-id")
	sell := func() {
		till.visit(w.URL + "/console/sale?id=ana")
		till.fill("Nomor struk", "0001")
		till.fill("Total", "40.000")
		till.fill("Poin yang dipakai", "10000")
		till.sees("Harus dibayar Rp30.000")
		till.press("Selesaikan penjualan")
	}
	sell()
	till.sees("Pesanan Kemang-0001", "dilayani oleh The cashier", "Tunai Rp30.000")
	till.check("receipt-id")
	till.fill("Jumlah yang dikembalikan", "20.000")
	till.press("Pratinjau pengembalian")
	till.press("Konfirmasi pengembalian")
	till.sees("Kembalikan Rp15.000 secara tunai.", "Retur Kemang-0001/R1")
	till.check("return-receipt-id")

	sell()
	till.until(`document.querySelector("[name=id][aria-invalid]")`)
	till.sees("Nomor struk sudah dipakai penjualan lain")
	till.fill("Poin yang dipakai", "90000")
	till.sees("Dibatasi menjadi 40.000 poin.", "dibayar dengan poin:")
	till.check("sale-refused-id")
	assert.Equal(t, 1, w.Rows("orders"))
}

func TestTheManagersQueueFollowsTheTills(t *testing.T) {
	w := member(t)
	desk := signIn(t, w, "manager")
	desk.visit(w.URL + "/console/approvals")
	desk.sees("Nothing here")
	ask := func(points int) string {
		return w.Cashier.Post("/v1/adjustments", `{"customer_id": "ana", "asset": "points", "amount": %d, "reason": "Missed"}`, points).Is(202).Text("approval_id")
	}
	ask(70)
	desk.fill("Note", "Half typed")
	second := ask(80)
	desk.sees("Add 80 points", "Approvals 2")
	w.Owner.Post("/v1/approvals/"+second+"/decision", `{"decision": "reject"}`).Is(200)
	desk.sees("It no longer waits", "Approvals 1")
	assert.Equal(t, "Half typed", desk.ask("document.activeElement.value"))
	desk.check("approvals-live")
	desk.press("Approve")
	desk.sees("Approved.")
	w.Holds("ana", "points", 50070, 50070)
}
