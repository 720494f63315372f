//go:build browser

package browser

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAnOwnerImportsOrdersTriesADraftAndReadsTheBooks(t *testing.T) {
	w := member(t)
	w.Cashier.Post("/v1/orders", `{"id": "live", "customer_id": "ana", "total": 2000000, "redeem": [{"asset": "points", "amount": 13000}],
		"payments": [{"method": "cash", "amount": 1987000}]}`).Is(201)
	ago := func(days int) string { return time.Now().AddDate(0, 0, -days).Format(time.DateOnly) }
	file := filepath.Join(t.TempDir(), "orders.csv")
	require.NoError(t, os.WriteFile(file, []byte("Bon,Member ID,Tanggal,SKU,Nama Barang,Qty,Harga\nA1,ana,"+ago(200)+",kopi,\""+strings.ReplaceAll(markup, `"`, `""`)+"\",10,500000\n"+
		"A2,budi,"+ago(100)+",gula,Gula,4,250000\nR1,budi,"+ago(99)+",gula,Gula,-1,250000\n"), 0o600))

	owner := signIn(t, w, "owner")
	owner.press("Import and export")
	owner.choose("It holds", "Past orders")
	owner.do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), []string{file}))
	owner.press("Check file")
	owner.sees("No column is headed order_id")
	owner.choose("Bon", "Order's ID")
	owner.press("Check file")
	owner.sees("This will import 2 orders (2 new), with Rp6.000.000 of sales and Rp250.000 of returns.")
	owner.check("import-orders")
	owner.press("Import 2 orders")
	owner.sees("Imported 2 orders.")
	owner.visit(w.URL + "/console/order?id=A1")
	owner.sees("This order was imported.", markup)
	owner.check("imported-order")

	owner.visit(w.URL + "/console/program")
	owner.press("Edit: Points")
	owner.fill("Worth of one, in IDR", "2")
	owner.press("Review changes")
	owner.sees("What it would have done last year", "Points earned 7.750 (Rp15.500) 7.750 (Rp7.750)", "Points redeemed 5.000")
	owner.check("draft")
	owner.choose("If members redeem", "Never")
	owner.press("Try again")
	owner.sees("never redeem", "Points redeemed 0 0")
	owner.fill("Reason", "More generous")
	owner.press("Save as version 2")
	owner.sees("Version 2 is in force.")

	owner.press("Overview")
	owner.sees("Outstanding liability Rp78.000", "Repeat purchases", "+Rp39.000")
	owner.check("overview-revalued")
	owner.press("Journal")
	owner.sees("with no estimate of breakage", "liabilities:loyalty:points Rp0 Rp78.000", "Revalued: points")
	owner.check("journal")
	assert.Contains(t, owner.ask(`[...document.links].find((a) => a.textContent.includes("hledger")).href`), "format=hledger&kind=journal")
}
