//go:build browser

package browser

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

func TestAManagerImportsAFileAndWatchesItsProgress(t *testing.T) {
	w := world.New(t, "retail")
	var rows strings.Builder
	rows.WriteString("Member ID;Nama;Poin;Saldo Deposit;Expiry;" + markup[1:] + "\nm1;Siti;1.500;;03/04/2037\nm2;Budi;20;250.000;05/06/2037\n")
	for i := range 2100 {
		fmt.Fprintf(&rows, "%05d;;10\n", i)
	}
	file := filepath.Join(t.TempDir(), "members.csv")
	require.NoError(t, os.WriteFile(file, []byte(rows.String()), 0o600))
	_, resume := w.Faults.Pause("ImportBatches")
	defer resume()

	b := signIn(t, w, "manager")
	b.press("Import and export")
	b.reach("CSV or xlsx file")
	b.do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), []string{file}))
	b.press("Check file")
	b.sees("may be a balance: choose “Balance of store credit” above Saldo Deposit", "250.000")
	require.NoError(t, os.Remove(file)) // It is not sent again.
	b.check("import-questions")
	b.choose("Saldo Deposit", "Balance of store credit")
	b.press("Check file")
	b.sees("2 bad rows, so nothing was imported", "set the option decimal")
	b.check("import-rejected")
	b.choose("Decimal", "Comma: 1.500,50")
	b.choose("Dates", "dmy: 31/12/2037")
	b.press("Check file")
	b.sees("This will import 2.102 customers (2.102 new), with Rp250.000 of store credit and 22.520 points worth Rp22.520.")
	b.check("import-preview")
	b.press("Import 2.102 customers")
	b.sees("Imported 1.000 of 2.102")
	b.check("import-progress")

	job := models.Import{}
	require.NoError(t, w.Scope.Read(t.Context()).Own().Take(&job, "status = ?", models.ImportImporting).Error)
	_, err := importer.Advance(t.Context(), w.Scope, job.ID)
	require.NoError(t, err)
	b.sees("Imported 2.000 of 2.102")
	resume()
	b.sees("Imported 2.102 customers.")
	b.check("import-completed")
	w.Holds("m1", "points", 1500, 1500)
	b.press("All imports")
	b.press("What a file needs")
	b.check("import-list")
}
