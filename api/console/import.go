package console

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/gin-gonic/gin"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/records/export"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

func importRoutes(r routes) {
	r.page("/imports", tenant.Import, showImports).takingFiles().action("check", tenant.Import, checkFile)
	r.page("/import", tenant.Import, showImport).action("confirm", tenant.Import, confirmImport).
		takingFiles().action("check", tenant.Import, checkFile)
	r.page("/export", tenant.Export, download)
}

type receivedKey struct{}

// takingFiles has the actions after it stream their forms, each with one file.
func (p page) takingFiles() page {
	p.read = func(v *visit) error {
		if v.Gin.ContentType() != gin.MIMEMultipartPOSTForm {
			return readFields(v)
		}
		received, err := v.Receive()
		if err != nil {
			return err
		}
		context.AfterFunc(v.Gin.Request.Context(), received.Release)
		v.Gin.Request.PostForm = received.Form
		v.Gin.Set(receivedKey{}, received)
		return nil
	}
	return p
}

// readingOptions are the fields that settle what a file leaves open. Each is named as bad rows name it.
var readingOptions = []string{"decimal", "dates", "asset", "sheet", "encoding", "column"}

var (
	workItOut    = ui.Option{Label: "As the file shows"}
	decimalMarks = []ui.Option{workItOut, {Value: sheet.Point, Label: "Point: 1,500.50"}, {Value: sheet.Comma, Label: "Comma: 1.500,50"}}
	dateOrders   = []ui.Option{
		workItOut, {Value: sheet.DMY, Label: "dmy: 31/12/2037"}, {Value: sheet.MDY, Label: "mdy: 12/31/2037"}, {Value: sheet.YMD, Label: "ymd: 37/12/31"},
	}
	importKinds = []ui.Option{{Value: models.ImportCustomers, Label: "Customers and opening balances"}, {Value: models.ImportPrices, Label: "Coin prices"}}
	exportKinds = []ui.Option{
		{Value: "balances", Label: "Balances"}, {Value: "transactions", Label: "Transactions"}, {Value: "summary", Label: "Loyalty summary"},
		{Value: "withdrawals", Label: "Withdrawals"}, {Value: "audit-log", Label: "Audit log"},
	}
)

func showImports(v *visit) error {
	imports, err := importer.List(v.Read(), v.paging())
	if err != nil {
		return err
	}
	return v.render("Import and export", importsPage(v, imports))
}

func showImport(v *visit) error {
	job, err := importer.Get(v.Read(), v.id())
	if err != nil {
		return err
	}
	bad, err := importer.BadRows(v.Read(), job.ID, v.paging())
	if err != nil {
		return err
	}
	return v.render(fileName(job), importPage(v, job, bad))
}

// checkFile previews a file. Its options go along in the address, so that a second try begins with them.
func checkFile(v *visit) error {
	sent, _ := v.Gin.Get(receivedKey{})
	received, ok := sent.(*edge.Received)
	if !ok {
		return refusal.Invalid("file", "is required")
	}
	options := importer.Options{
		Kind: v.sent("kind"), FileName: received.Name, Decimal: v.sent("decimal"), Dates: v.sent("dates"),
		Asset: v.sent("asset"), Sheet: v.sent("sheet"), Encoding: v.sent("encoding"),
	}
	for line := range strings.Lines(v.sent("column")) {
		if line = strings.TrimSpace(line); line != "" {
			options.Columns = append(options.Columns, line)
		}
	}
	job, err := importer.Preview(v, v.Scope, received.File, options, nil)
	if err != nil {
		return err
	}
	query := []string{"id", job.ID.String()}
	for _, name := range readingOptions {
		query = append(query, name, v.sent(name))
	}
	return v.redirect(link("/import", query...))
}

func confirmImport(v *visit) error {
	job, err := importer.Confirm(v, v.Scope, v.id())
	if v.Imported(job); err == nil && job.Status == models.ImportImporting {
		_, err = v.Backend.Launcher.StartImport(context.WithoutCancel(v), job)
	}
	// The page lists any bad rows. The job may be an earlier one of the same file, which this one has joined.
	switch {
	case refusal.Is(err, refusal.ImportPaused):
		return v.doneAt(v.here("id", job.ID.String()), nil, "The import has begun. It is paused until Temporal can be reached, and then goes on by itself.")
	case err == nil, refusal.Is(err, refusal.BadRows):
		return v.redirect(v.here("id", job.ID.String()))
	}
	return err
}

// download serves one form with a button for each kind, so it passes on only the filters that the kind takes.
func download(v *visit) error {
	kind := v.query("kind")
	filter := func(name string) string {
		return either(slices.Contains(export.Filters(kind), name), v.query(name), "")
	}
	err := v.Export(kind, export.Query{From: filter("from"), To: filter("to"), Asset: filter("asset"), BOM: true})
	if err == nil {
		return nil
	}
	v.refused, v.page.path = edge.Explain(v.Gin, err), "/imports"
	return showImports(v)
}

// exportForm shows its mistakes if it was the form that was sent.
func (v *visit) exportForm() ui.Form {
	f := ui.Form{ID: "export", Sent: url.Values{}}
	if v.action == "" && v.refused != nil {
		f.Sent, f.Refused = v.Gin.Request.URL.Query(), v.refused
	}
	return f
}

func fileName(job *models.Import) string {
	return either(job.FileName == "", "Unnamed file", job.FileName)
}

func (v *visit) counted(n int) string { return v.Number(decimal.NewFromInt(int64(n))) }

// tally is such as 1,200 customers.
func (v *visit) tally(n int, noun string) string {
	return v.counted(n) + " " + noun + either(n == 1, "", "s")
}

func recordOf(job *models.Import) string {
	return either(job.Kind == models.ImportPrices, "price", "customer")
}
